// What lies behind a cell: the cell that it repeats, and the tables that its formula reads.
import type { Entry } from "./entries";
import { isBlockName } from "./memory";
import { fullAddress, overlaps } from "./places";
import { readableRange, readRanges, readTable } from "./reading";
import { isWithin, placesIn, repeatedCell } from "./references";
import { locate } from "./site";
import type { Cells, Place, SourceCell, TablesBehind } from "./workbook";

/** How many cells are followed, one behind another. It also ends a circular reference. */
const MAX_DEPTH = 12;

async function readEntries(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<SourceCell[]> {
  ranges.forEach((range) => range.load("formulas"));
  const cells = await readRanges(context, ranges);
  return cells.map((cell, index) => ({ ...cell, formula: String(ranges[index].formulas[0][0] as Entry) }));
}

const rangeOf = (context: Excel.RequestContext, place: Place): Excel.Range =>
  readableRange(context, fullAddress(place));

async function isInBlock(context: Excel.RequestContext, cell: Place): Promise<boolean> {
  const names = context.workbook.names.load("items/name");
  await context.sync();
  const blocks = await locate(context, names.items.map(({ name }) => name).filter(isBlockName));
  return [...blocks.values()].some((block) => block !== undefined && isWithin(block, cell));
}

/** The active cell. Where the pane wrote it to repeat another, it gives that other, which the next write will keep. */
export async function readActiveCell(context: Excel.RequestContext): Promise<SourceCell> {
  let [cell] = await readEntries(context, [context.workbook.getActiveCell()]);
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const repeated = repeatedCell(cell.formula, cell.place.sheet);
    if (!repeated || !(await isInBlock(context, cell.place))) break;
    [cell] = await readEntries(context, [rangeOf(context, repeated)]);
  }
  return cell;
}

/** The formulas in some ranges that give text, as that of a section does. */
async function textFormulas(context: Excel.RequestContext, ranges: readonly Excel.Range[]): Promise<[Entry, string][]> {
  ranges.forEach((range) => range.load("formulas"));
  return (await readRanges(context, ranges)).flatMap(({ values, place }, index) => {
    const isText = values.flat().map((value) => typeof value === "string");
    const entries = (ranges[index].formulas as Entry[][]).flat().filter((_, at) => isText[at]);
    return entries.map((entry): [Entry, string] => [entry, place.sheet]);
  });
}

export async function tablesBehind(context: Excel.RequestContext, range: Excel.Range): Promise<TablesBehind> {
  const found = new Map<string, Place>();
  let ranges = [range];
  for (let depth = 0; depth < MAX_DEPTH && ranges.length > 0; depth++) {
    const places = (await textFormulas(context, ranges)).flatMap(([entry, sheet]) => placesIn(entry, sheet));
    ranges = [];
    for (const place of places) {
      if (!found.has(fullAddress(place)) && place.rows * place.columns === 1) ranges.push(rangeOf(context, place));
      found.set(fullAddress(place), place);
    }
  }

  const all = [...found.values()];
  const read = all.filter(({ columns }) => columns > 1);
  const tables: Cells[] = [];
  const leftOut: Place[] = [];
  for (const place of read) {
    const table = await readTable(context, place, true);
    const rest = { ...table.place, row: place.row + place.rows, rows: table.place.rows - place.rows };
    tables.push(table);
    if (rest.rows > 0 && !all.some((other) => overlaps(other, rest))) leftOut.push(rest);
  }
  return { read, tables, leftOut };
}
