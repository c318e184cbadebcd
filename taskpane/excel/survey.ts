import type { Area, Block, Inputs } from "./block";
import { type Entry, spillAreas } from "./entries";
import { changedInputs, changedRows, isAbout, repointedRows } from "./memory";
import { cellAt, contains, enclosing, placeAt, within } from "./places";
import { isFormula, optionsIn } from "./references";
import { rangeOn } from "./session";
import type { Site } from "./site";
import { type InputChange, type Place, WorkbookFault } from "./workbook";

export interface Survey {
  /** The least area that holds all of the user's cells that a write would lose. */
  readonly occupied: Area | undefined;
  /** The options of an earlier formula that the write would change. */
  readonly lostOptions?: string;
  /** The earlier block is about something else than the new one. */
  readonly isOfAnother?: boolean;
  readonly changes?: readonly InputChange[];
  /** Where the whole block is asked about, the cells of the user's that are in it too. */
  readonly edited?: Area;
  readonly staleCharts: readonly Excel.Chart[];
}

interface Filled {
  readonly cell: Area;
  readonly entry: Entry;
}

/** A formula that shows nothing has an entry, and a cell that is spilled into has a type. */
function filledCells(used: Excel.Range): Filled[] {
  if (used.isNullObject) return [];
  const { address, formulas, valueTypes } = used;
  const place = placeAt(address);
  return (formulas as Entry[][]).flatMap((entries, row) =>
    entries.flatMap((entry, column) =>
      entry === "" && String(valueTypes[row][column]) === "Empty"
        ? []
        : [{ cell: within(place, cellAt({ row, column })), entry }],
    ),
  );
}

/** Only a formula with a value beside or below it can be spilling, which spares asking about each of thousands. */
function possibleAnchors(filled: readonly Filled[]): Filled[] {
  const values = new Set(
    filled.filter(({ entry }) => !isFormula(entry)).map(({ cell }) => `${cell.row},${cell.column}`),
  );
  return filled
    .filter(({ entry }) => isFormula(entry))
    .filter(({ cell: { row, column } }) => values.has(`${row + 1},${column}`) || values.has(`${row},${column + 1}`));
}

/** Leaves out what the earlier block's formulas now spill into, which may be more or less than when they were written. */
async function withoutSpills(sheet: Excel.Worksheet, filled: readonly Filled[], earlier: Place): Promise<Filled[]> {
  const anchors = possibleAnchors(filled).filter(({ cell }) => contains(earlier, cell));
  const ranges = anchors.map(({ cell }) => rangeOn(sheet, cell).getSpillingToRangeOrNullObject().load("address"));
  await sheet.context.sync();
  const spills = ranges.filter((range) => !range.isNullObject).map((range) => placeAt(range.address));
  const isSpilled = (cell: Area): boolean =>
    spills.some((spill) => contains(spill, cell) && !contains(cellAt(spill), cell));
  return filled.filter(({ cell }) => !isSpilled(cell));
}

function usersCells(
  filled: readonly Filled[],
  { place, earlier, memory, anchors }: Site,
  next: readonly Entry[][],
): Area[] {
  const isEarlier = (cell: Area): boolean => earlier !== undefined && contains(earlier, cell);
  const rows = new Map<number, Entry[]>();
  for (const { cell, entry } of filled) {
    if (isEarlier(cell)) rows.set(cell.row, [...(rows.get(cell.row) ?? []), entry]);
  }
  const rowNumbers = [...rows.keys()];
  const entries = [...rows.values()];
  const repointed = earlier ? repointedRows(entries, memory, { block: earlier, anchors }, next) : [];
  const changed = new Set([...changedRows(entries, memory), ...repointed].map((index) => rowNumbers[index]));
  return filled
    .filter(({ cell, entry }) => (isEarlier(cell) ? entry === "" || changed.has(cell.row) : contains(place, cell)))
    .map(({ cell }) => cell);
}

/** The earlier block's formulas that have options which the new block does not know of. */
function withOtherOptions(filled: readonly Filled[], { knownOptions }: Block, { earlier }: Site): Filled[] {
  if (!knownOptions || !earlier) return [];
  const known = ["", ...knownOptions];
  return filled.filter(
    ({ cell, entry }) => contains(earlier, cell) && isFormula(entry) && !known.includes(optionsIn(entry)),
  );
}

/** Looks at the site and changes nothing. It throws where a write could only fail. */
export async function survey(
  context: Excel.RequestContext,
  block: Block,
  entries: readonly Entry[][],
  site: Site,
  seen: Inputs | undefined,
): Promise<Survey> {
  if (site.isNewSheet) return { occupied: undefined, staleCharts: [] };
  const { place, earlier } = site;
  const sheet = context.workbook.worksheets.getItem(place.sheet);
  const protection = sheet.protection.load("protected");
  const charts = sheet.charts.load("items/name");
  const tables = spillAreas(block).map((area) =>
    rangeOn(sheet, within(place, area)).getTables(false).load("items/name"),
  );
  const used = rangeOn(sheet, enclosing([place, earlier ?? place]))
    .getUsedRangeOrNullObject(true)
    .load("address, formulas, valueTypes");
  await context.sync();

  if (protection.protected) {
    throw new WorkbookFault(
      `The sheet "${place.sheet}" is protected. Unprotect it on the Review tab, or choose another.`,
    );
  }
  const [table] = tables.flatMap((each) => each.items);
  if (table) {
    throw new WorkbookFault(
      `A formula can't spill inside the table "${table.name}". Choose a cell outside it, with an empty column between.`,
    );
  }
  const filled = filledCells(used);
  const users = usersCells(earlier ? await withoutSpills(sheet, filled, earlier) : filled, site, entries);
  const others = withOtherOptions(filled, block, site);
  const isReplaced = earlier !== undefined && filled.length > 0;
  const isOfAnother = isReplaced && !isAbout(site.memory, site.sources, block.subject);
  const changes = isReplaced ? changedInputs(site.memory, block, seen) : [];
  const whole = isReplaced && (isOfAnother || changes.length > 0) ? [earlier] : [];
  const lost = [...users, ...others.map(({ cell }) => cell), ...whole];
  return {
    occupied: lost.length > 0 ? enclosing(lost) : undefined,
    lostOptions: users.length === 0 && others.length > 0 ? optionsIn(String(others[0].entry)) : undefined,
    isOfAnother,
    changes,
    edited: whole.length > 0 && users.length > 0 ? enclosing(users) : undefined,
    staleCharts: charts.items.filter((chart) =>
      [site.name, ...site.supplanted].some((name) => chart.name.startsWith(`${name} `)),
    ),
  };
}
