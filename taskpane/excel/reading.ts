import type { Cell } from "../../src/input/cell";
import type { Area } from "./block";
import { contains, enclosing, fullAddress, placeAt, withMargin } from "./places";
import { rangeOn } from "./session";
import { MAX_GAP, tableAround, tableAt } from "./tables";
import { type Cells, type Place, WorkbookFault } from "./workbook";

/** Excel reads no more than this at once, and gives null in place of the values. */
const MOST_CELLS = 5_000_000;

/** How much of the sheet around a table is read with it. */
const FIRST_MARGIN = { rows: 5 * MAX_GAP, columns: 3 };

const isError = (type: Excel.RangeValueType): boolean => String(type) === "Error";

function rangeAt(context: Excel.RequestContext, address: string): Excel.Range {
  const { worksheets } = context.workbook;
  const place = placeAt(address);
  return rangeOn(place.sheet ? worksheets.getItem(place.sheet) : worksheets.getActiveWorksheet(), place);
}

function refuseTooMany(place: Place): void {
  if (place.rows * place.columns <= MOST_CELLS && place.rows < 1_000_000) return;
  throw new WorkbookFault(`${fullAddress(place)} has too many cells to read. Select just those of the table.`);
}

function cellsOf(range: Excel.Range): Cells {
  const { address, values, valueTypes } = range;
  const place = placeAt(address);
  const cellOf = (value: Cell, type: Excel.RangeValueType): Cell => (isError(type) ? { code: value as string } : value);
  return {
    place,
    address: fullAddress(place),
    values: (values as Cell[][]).map((row, r) => row.map((value, c) => cellOf(value, valueTypes[r][c]))),
  };
}

export async function readRanges(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<Cells[]> {
  ranges.forEach((range) => range.load("address, values, valueTypes"));
  await context.sync();
  return ranges.map(cellsOf);
}

/** The range at an address that is about to be read. */
export function readableRange(context: Excel.RequestContext, address: string): Excel.Range {
  refuseTooMany(placeAt(address));
  return rangeAt(context, address);
}

/** Reads the sheet around `start`, and further out for as long as the table that `find` gives comes near the edge. */
async function readAround(context: Excel.RequestContext, start: Place, find: (sheet: Cells) => Cells): Promise<Cells> {
  for (let [table, rows]: [Area, number] = [start, FIRST_MARGIN.rows]; ; rows *= 4) {
    const place = { ...withMargin(table, rows, FIRST_MARGIN.columns), sheet: start.sheet };
    const [sheet] = await readRanges(context, [readableRange(context, fullAddress(place))]);
    const found = find(sheet);
    if (contains(place, withMargin(found.place, 2 * MAX_GAP, FIRST_MARGIN.columns))) return found;
    table = enclosing([table, found.place]);
  }
}

/** The cells at a place, with their surroundings. With `grow`, they take in the rows that continue them. */
export const readTable = (context: Excel.RequestContext, place: Place, grow: boolean): Promise<Cells> =>
  readAround(context, place, (sheet) => tableAt(sheet, place, grow));

/** The Excel table or the spill that a cell is in. */
async function rangeHolding(context: Excel.RequestContext, cell: Excel.Range): Promise<Excel.Range | undefined> {
  const tables = cell.getTables(false).load("items/name");
  const parent = cell.getSpillParentOrNullObject().load("address");
  const spill = cell.getSpillingToRangeOrNullObject().load("address");
  await context.sync();
  if (tables.items.length > 0) return context.workbook.tables.getItem(tables.items[0].name).getRange();
  if (!spill.isNullObject) return spill;
  return parent.isNullObject ? undefined : parent.getSpillingToRangeOrNullObject();
}

export async function readSelection(context: Excel.RequestContext, around: boolean): Promise<Cells> {
  const selected = context.workbook.getSelectedRange().load("address");
  await context.sync();
  const selection = placeAt(selected.address);
  const widens = around && selection.rows * selection.columns === 1;
  const bounded = widens ? await rangeHolding(context, selected) : selected;
  const used = (bounded ?? selected.getSurroundingRegion()).getUsedRangeOrNullObject(true).load("address");
  await context.sync();
  const place = used.isNullObject ? { ...selection, rows: 1, columns: 1 } : placeAt(used.address);
  if (!around || used.isNullObject) return (await readRanges(context, [readableRange(context, fullAddress(place))]))[0];
  if (bounded) return readTable(context, place, false);
  return readAround(context, place, (sheet) => tableAt(sheet, tableAround(sheet, place), true));
}
