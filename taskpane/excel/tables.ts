// Where a table on a sheet ends. Excel's own idea of that stops at the first empty row, and never looks again.
import { resultHeader } from "../../functions/schedule/results";
import { type Cell, isBlank, isErrorValue } from "../../src/input/cell";
import type { Area } from "./block";
import { bearsOnLoads, loadKeysIn } from "./load-words";
import { cellAt, contains, enclosing, fullAddress } from "./places";
import type { Cells, Margin, Place, Surroundings } from "./workbook";

/** The most empty rows that a table may have between two of its rows. */
export const MAX_GAP = 10;
/** How many rows of a table show which of its columns hold figures. */
const SAMPLE_ROWS = 200;
/** Two tables headed `x, y` are an outline and a hole, but wider titles that repeat head the floors of one table. */
const MIN_REPEATED_TITLES = 3;
/** How many of a table's first rows may hold its titles. */
const TITLE_ROWS = 10;
/** How far from a table a caption or a footnote may be. */
const NOTE_ROWS = 4;

type Row = readonly Cell[];

/** A number, an error in a number's place, or text such as `110 tf`, `8H20` and `Ø500`. */
const isFigure = (cell: Cell): boolean =>
  typeof cell === "string" ? /^[\s(+\-−#Ø]*[.,]?\d/.test(cell) : typeof cell === "number" || isErrorValue(cell);

const hasDigit = (cell: Cell): boolean => isFigure(cell) || (typeof cell === "string" && /\d/.test(cell));
const filledIn = (row: Row): Row => row.filter((cell) => !isBlank(cell));
const wording = (row: Row): string => JSON.stringify(filledIn(row)).toLowerCase();
const endOf = ({ row, rows }: Area): number => row + rows;

const titleRowsOf = ({ row, rows }: Area): number[] =>
  Array.from({ length: Math.min(rows, TITLE_ROWS) }, (_, index) => row + index);
const hasNumber = (cells: Row): boolean => cells.some((cell) => typeof cell === "number");

/** The part of `sheet` that is at `area`. */
function cellsIn(sheet: Cells, area: Area): Cells {
  const place = { ...area, sheet: sheet.place.sheet };
  const [top, left] = [area.row - sheet.place.row, area.column - sheet.place.column];
  const values = sheet.values.slice(top, top + area.rows).map((row) => row.slice(left, left + area.columns));
  return { place, address: fullAddress(place), values };
}

const cellOf = ({ place, values }: Cells, row: number, column: number): Cell =>
  values[row - place.row]?.[column - place.column];

const rowOf = (sheet: Cells, { column, columns }: Area, row: number): Row =>
  Array.from({ length: columns }, (_, index) => cellOf(sheet, row, column + index) ?? "");

const columnOf = (sheet: Cells, { row, rows }: Area, column: number): Row =>
  Array.from({ length: rows }, (_, index) => cellOf(sheet, row + index, column) ?? "");

/** A `heading` is a label or the table's own titles again. A `stray` row has figures, but too few to be sure of. */
type Kind = "empty" | "heading" | "data" | "stray" | "other titles";

/** Tells what a row is to the table whose first rows are given. */
function classifier(rows: readonly Row[]): (row: Row) => Kind {
  const body = rows.filter((row) => row.some(isFigure));
  const titles = rows.filter((row) => !row.some(isFigure) && filledIn(row).length > 1);
  const repeatable = new Set(titles.filter((row) => filledIn(row).length >= MIN_REPEATED_TITLES).map(wording));
  const figureColumns = [...rows[0].keys()].filter((column) => {
    const filled = filledIn(body.map((row) => row[column]));
    return filled.length > 0 && 2 * filled.filter(isFigure).length >= filled.length;
  });
  // With no titles to go by, a shorter row may well start another table, as a hole does under the bars.
  const minFigures = titles.length > 0 ? Math.min(2, figureColumns.length) : figureColumns.length;
  return (row) => {
    const filled = filledIn(row);
    if (filled.length === 0) return "empty";
    if (!filled.some(isFigure) && (filled.length === 1 || repeatable.has(wording(row)))) return "heading";
    if (figureColumns.length === 0) return filled.some(hasDigit) ? "data" : "other titles";
    const expected = filledIn(figureColumns.map((column) => row[column]));
    const figures = expected.filter(isFigure).length;
    if (figures === 0 && expected.length > 0 && !filled.some(isFigure)) return "other titles";
    if (!filled.some(isFigure)) return "heading";
    return figures >= minFigures ? "data" : "stray";
  };
}

interface Reach {
  /** The table, with all the rows under it that are its own. */
  readonly table: Area;
  /** Rows of figures under that, which have no titles of their own. */
  readonly strays: Area | undefined;
}

/** Follows a table down the sheet, past empty rows and headings, until something else begins. */
function reachOf(sheet: Cells, start: Area): Reach {
  const sample = Array.from({ length: Math.min(start.rows, SAMPLE_ROWS) }, (_, i) =>
    rowOf(sheet, start, start.row + i),
  );
  const kindOf = classifier(sample);
  const beside = start.column + start.columns;
  const hasNeighbour = columnOf(sheet, start, beside).some((cell) => !isBlank(cell));
  const isWider = (row: number): boolean => !hasNeighbour && typeof cellOf(sheet, row, beside) === "number";

  let end = endOf(start);
  let strays: Area | undefined;
  for (let row = end, gap = 0; row < endOf(sheet.place); row++) {
    const kind = kindOf(rowOf(sheet, start, row));
    if (kind === "other titles" || (kind === "empty" && strays)) break;
    if (kind === "empty") gap++;
    if (kind === "empty" || kind === "heading") continue;
    if (!strays && (gap === 0 || (kind === "data" && gap <= MAX_GAP && !isWider(row)))) [end, gap] = [row + 1, 0];
    else strays = enclosing([{ ...start, row, rows: 1 }, ...(strays ? [strays] : [])]);
  }
  return { table: { ...start, rows: end - start.row }, strays };
}

/** The area with the columns on each side of it, as far as an empty one. */
function widened(sheet: Cells, area: Area): Area {
  const isFilled = (column: number): boolean => columnOf(sheet, area, column).some((cell) => !isBlank(cell));
  let [first, end] = [area.column, area.column + area.columns];
  while (isFilled(first - 1)) first--;
  while (isFilled(end)) end++;
  return { ...area, column: first, columns: end - first };
}

/** The rows from `row` to the next empty one, without empty columns at their sides. */
function runFrom(sheet: Cells, columns: Area, row: number): Area | undefined {
  let end = row;
  while (filledIn(rowOf(sheet, columns, end)).length > 0) end++;
  if (end === row) return undefined;
  const run = widened(sheet, { ...columns, row, rows: end - row });
  const filled = Array.from({ length: run.columns }, (_, index) => run.column + index).filter((column) =>
    columnOf(sheet, run, column).some((cell) => !isBlank(cell)),
  );
  return { ...run, column: filled[0], columns: filled[filled.length - 1] - filled[0] + 1 };
}

/** Whether a schedule's results start in a column, level with a table. Their second title may be a warning. */
function resultsStartIn(sheet: Cells, table: Area, column: number, titles: readonly string[]): boolean {
  const area = { ...table, column, columns: titles.length };
  return titleRowsOf(table).some((row) =>
    rowOf(sheet, area, row).every((cell, index) => cell === titles[index] || titles[index] === "status"),
  );
}

/** A schedule's results touch their table once the column between them is filled. They are no part of it. */
function withoutResults(sheet: Cells, table: Area): Area {
  const titles = [true, false]
    .map((hasLengths) => resultHeader({ hasLengths }))
    .filter(({ length }) => length < table.columns)
    .find((each) => resultsStartIn(sheet, table, table.column + table.columns - each.length, each));
  return { ...table, columns: table.columns - (titles?.length ?? 0) };
}

/** The whole table that `region` is a part of, with the rows that lie beyond empty ones, above it and below. */
export const tableAround = (sheet: Cells, region: Area): Area => withoutResults(sheet, rowsAround(sheet, region));

function rowsAround(sheet: Cells, region: Area): Area {
  for (let row = sheet.place.row; row < region.row; row++) {
    const run = runFrom(sheet, region, row);
    if (!run) continue;
    const { table } = run.columns > 1 ? reachOf(sheet, run) : { table: run };
    if (endOf(table) > region.row) return enclosing([table, region]);
    row = endOf(table) - 1;
  }
  return reachOf(sheet, region).table;
}

/** Rows of figures that touch the top of a table, unless it starts with its titles. */
function rowsAbove(sheet: Cells, table: Area): Area | undefined {
  const hasFigures = (row: number): boolean => rowOf(sheet, table, row).some(isFigure);
  let top = table.row;
  while (hasFigures(top) && hasFigures(top - 1)) top--;
  return top < table.row ? { ...table, row: top, rows: table.row - top } : undefined;
}

/** The column on each side of a table, if it holds numbers. */
const columnsBeside = (sheet: Cells, table: Area): Area[] =>
  [table.column - 1, table.column + table.columns]
    .filter((column) => hasNumber(columnOf(sheet, table, column)))
    .map((column) => ({ ...table, column, columns: 1 }));

/** Whether a column's title is that of a load or a length which the table lacks. */
function isLackingLoad(sheet: Cells, table: Area, titleRow: number, column: number): boolean {
  const own = loadKeysIn(rowOf(sheet, table, titleRow));
  return loadKeysIn([cellOf(sheet, titleRow, column) ?? ""]).some((key) => !own.includes(key));
}

/** The column beyond an empty one on each side, if it holds a load that the table lacks. */
function loadsBeyondSpacer(sheet: Cells, table: Area, titleRow: number): Area[] {
  const sides = [
    [table.column - 1, table.column - 2],
    [table.column + table.columns, table.column + table.columns + 1],
  ];
  return sides
    .filter(([spacer]) => !hasNumber(columnOf(sheet, table, spacer)))
    .filter(([, column]) => isLackingLoad(sheet, table, titleRow, column))
    .filter(([, column]) => columnOf(sheet, table, column).some(isFigure))
    .map(([, column]) => ({ ...table, column, columns: 1 }));
}

/** The rows of a caption, of units or of a footnote that bear on the loads, going from `start` by `step`. */
function notesFrom(sheet: Cells, table: Area, start: number, step: 1 | -1): Area | undefined {
  const notes: Area[] = [];
  for (let row = start; Math.abs(row - start) < NOTE_ROWS; row += step) {
    const cells = rowOf(sheet, table, row);
    // Another table begins here. The words just over its titles are its own caption.
    if (hasNumber(cells)) break;
    if (step > 0 && loadKeysIn(cells).length > 1) {
      if (notes.at(-1)?.row === row - 1) notes.pop();
      break;
    }
    if (cells.some(bearsOnLoads)) notes.push({ ...table, row, rows: 1 });
  }
  return notes.length > 0 ? enclosing(notes) : undefined;
}

/** What lies apart from a table of loads and would change how it is read, and the words that show it. */
function apartFromLoads(sheet: Cells, table: Area, titleRow: number, beside: Area[]): [Area[], string[]] {
  const columns = loadsBeyondSpacer(sheet, table, titleRow);
  const notes = [notesFrom(sheet, table, table.row - 1, -1), notesFrom(sheet, table, endOf(table), 1)].filter(
    (area) => area !== undefined,
  );
  const words = [
    ...[...beside.filter(({ column }) => isLackingLoad(sheet, table, titleRow, column)), ...columns].map(({ column }) =>
      cellOf(sheet, titleRow, column),
    ),
    ...notes.flatMap((area) => cellsIn(sheet, area).values.flat().filter(bearsOnLoads)),
  ];
  return [[...columns, ...notes], [...new Set(words.filter((cell) => typeof cell === "string"))]];
}

function emptyRowsUnder(sheet: Cells, table: Area): number {
  let count = 0;
  while (count <= MAX_GAP && filledIn(rowOf(sheet, table, endOf(table) + count)).length === 0) count++;
  return count;
}

/** How many rows from `start`, going by `step`, could take a caption. Another table's numbers or titles end them. */
function roomFrom(sheet: Cells, table: Area, start: number, step: 1 | -1): number {
  let count = 0;
  for (let row = start; count < NOTE_ROWS && row >= 0; row += step, count++) {
    const cells = rowOf(sheet, table, row);
    if (hasNumber(cells) || (step > 0 && count > 0 && filledIn(cells).length > 1)) break;
  }
  return count;
}

function marginOf(sheet: Cells, table: Area, emptyRows: number, titleRow: number | undefined): Margin {
  const [left, right] = [table.column - 1, table.column + table.columns];
  const sides = [left, right].filter((column) => column >= 0 && !hasNumber(columnOf(sheet, table, column)));
  const above = roomFrom(sheet, table, table.row - 1, -1);
  const rows = above + table.rows + Math.max(emptyRows, roomFrom(sheet, table, endOf(table), 1));
  const area = enclosing([
    { ...table, row: table.row - above, rows },
    ...sides.map((column) => ({ ...table, column, columns: 1 })),
  ]);
  const placeOf = (row: number, column: number): Place => ({ ...cellAt({ row, column }), sheet: sheet.place.sheet });
  const filled: Margin["filled"][number][] = [];
  for (let row = area.row; row < endOf(area); row++) {
    const isLevel = row >= table.row && row < endOf(table);
    for (const column of isLevel ? sides : Array.from({ length: area.columns }, (_, index) => area.column + index)) {
      const value = cellOf(sheet, row, column) ?? "";
      if (value !== "") filled.push({ place: placeOf(row, column), value });
    }
  }
  const beyond = sides.map((column) => (column === left ? left - 1 : right + 1)).filter((column) => column >= 0);
  const titles = titleRow === undefined ? [] : beyond.map((column) => placeOf(titleRow, column));
  return {
    place: { ...area, sheet: sheet.place.sheet },
    filled,
    titles: titles.filter(({ row, column }) => (cellOf(sheet, row, column) ?? "") === ""),
  };
}

/** The cells at `chosen`, and what lies around them. With `grow`, they take in the rows that continue them. */
export function tableAt(sheet: Cells, chosen: Area, grow: boolean): Cells {
  const { table: whole, strays } = reachOf(sheet, chosen);
  const table = grow ? whole : chosen;
  const isPart = !contains(table, whole);
  const below = isPart ? { ...whole, row: endOf(table), rows: whole.rows - table.rows } : strays;
  const right = table.column + table.columns;
  const hasResultsBeside = resultsStartIn(sheet, table, right, resultHeader({ hasLengths: false }).slice(0, 3));
  const beside = columnsBeside(sheet, table).filter(({ column }) => !hasResultsBeside || column !== right);
  const titleRow = titleRowsOf(table).find((row) => loadKeysIn(rowOf(sheet, table, row)).length > 0);
  const [apart, doubts] = titleRow === undefined ? [[], []] : apartFromLoads(sheet, table, titleRow, beside);
  const surroundings: Surroundings = {
    isPart,
    leftOut: [rowsAbove(sheet, table), below, ...beside, ...apart].flatMap((area) =>
      area ? [{ ...area, sheet: sheet.place.sheet }] : [],
    ),
    doubts,
    hasResultsBeside,
    margin: marginOf(sheet, table, isPart ? 0 : emptyRowsUnder(sheet, table), titleRow),
  };
  return { ...cellsIn(sheet, table), surroundings };
}
