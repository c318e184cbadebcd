import type { Area } from "./block";
import type { Entry } from "./entries";
import { changedRows, choicesIn, nameOfBlock } from "./memory";
import { contains, overlaps, placeAt, SHEET, within } from "./places";
import { isFormula, optionsIn, placesIn } from "./references";
import { rangeOn } from "./session";
import { locate } from "./site";
import type { Place, WrittenCall } from "./workbook";

/** How far to the right of a table a formula that the user typed is looked for. */
const COLUMNS_BESIDE = 3;

/** The cells that are level with the first row of a table, on its right. */
const cellsBeside = (table: Place): Place[] =>
  Array.from({ length: COLUMNS_BESIDE }, (_, gap): Area => ({
    row: 0,
    rows: 1,
    column: table.columns + gap,
    columns: 1,
  }))
    .map((area) => within(table, area))
    .filter((place) => contains(SHEET, place));

export async function recallCalls(
  context: Excel.RequestContext,
  key: string,
  functionName: string,
  table: Place,
): Promise<WrittenCall[]> {
  const { names, settings, worksheets } = context.workbook;
  const all = names.load("items/name");
  await context.sync();
  const own = all.items.map(({ name }) => name).filter((name) => name.startsWith(nameOfBlock(key)));
  const blocks = [...(await locate(context, own))].flatMap(([name, place]) =>
    place ? { place, setting: settings.getItemOrNullObject(name).load("value") } : [],
  );
  const typed = cellsBeside(table)
    .filter((cell) => !blocks.some(({ place }) => overlaps(place, cell)))
    .map((place) => ({ place, setting: undefined }));
  const sites = [...blocks, ...typed].map(({ place, setting }) => ({
    setting,
    range: rangeOn(worksheets.getItem(place.sheet), { ...place, columns: 1 }).load("address, formulas"),
  }));
  await context.sync();

  return sites.flatMap(({ setting, range }) => {
    const place = placeAt(range.address);
    const formulas = (range.formulas as Entry[][]).map(([entry]) => entry).filter(isFormula);
    const formula = formulas.find((each) => each.toUpperCase().includes(`.${functionName}(`));
    const reads = formula ? placesIn(formula, place.sheet) : [];
    if (!formula || !reads.some((each) => overlaps(each, table))) return [];
    const stored: unknown = setting?.isNullObject === false ? setting.value : undefined;
    const rows = formulas.map((each) => [each]);
    const isAsWritten = changedRows(rows, stored).length === 0;
    return { place, formula, reads, options: optionsIn(formula), isAsWritten, choices: choicesIn(stored) };
  });
}
