// Finds the words of a table that are not read: around it, in its header, and in its columns.
import { type Cell, isBlank, type Range, textOf } from "../cell";
import { isWord } from "../numbers";
import { resemblesUnit } from "../unit-names";
import { isEmptyCell } from "./header";
import type { Row } from "./row";
import type { Header } from "./schema";
import { nameKey, splitTitle } from "./titles";
import { holdsFigure } from "./unread";
import type { Values } from "./values";

/** Words that are not read: in a title, a heading or a footnote, or in a column beside the figures. */
export interface Remark {
  readonly row: number;
  readonly column: number;
  readonly text: string;
  readonly isInColumn: boolean;
  /** Whether it is a part of a cell that is read as a name. */
  readonly isInName?: boolean;
}

/** The `row` of a remark that is the name of the table's sheet. */
export const SHEET_NAME = -1;

/** Where a remark stands, as the subject of a sentence. */
export const placeOfRemark = ({ row }: Remark): string => (row === SHEET_NAME ? "The sheet's name" : `Row ${row + 1}`);

/** The title of a remark's column; `""` for one that stands outside the columns. */
export const titleOver = ({ header }: Pick<Reading, "header">, { column, isInColumn }: Remark): string =>
  isInColumn ? (header?.titles[column] ?? "") : "";

/** What the reader has made of a table. */
export interface Reading {
  readonly range: Range;
  readonly header: Header | undefined;
  readonly read: readonly Values[];
  readonly data: readonly Pick<Row<string>, "index">[];
  /** The rows with words and no figures in the measured columns, wherever they are. */
  readonly wordyRows: readonly number[];
  readonly sheetName: string | undefined;
  readonly accountsFor: (column: number) => boolean;
}

/** A column with more different words than this holds names. */
const MOST_DIFFERENT_REMARKS = 2000;
/** Under these titles, 1 and 0 are yes and no. */
const SWITCHES =
  /^(is)?((un)?braced|(non?)?sway|cantilever|(un)?factored|signs?|tension|uplift|hollow|rotated|circular)\??$/;
const AFTER_NAME = /^\S*\d\p{L}?[ (_-]+([^)]*\p{L}[^)]*)/u;
const WORDY_NAME = /^(?=.*\p{L}{3})\D+/u;
const SENTENCE = /\S+ \S+ \S+/;

const outside = (row: number, column: number, text: string): Remark => ({ row, column, text, isInColumn: false });

function remarksInRow({ range, header, read }: Reading, row: number): Remark[] {
  const cells = range[row];
  const filled = read.filter((values) => values.cells[row] !== undefined);
  const stated = filled.filter((values) => values.cells[row] !== 0);
  if (stated.length > 1 || (stated.some(({ isName }) => !isName) && cells.filter(isWord).length > 1)) return [];
  // A label and its value, such as `le` and 9, are one statement.
  if (stated.length === 0 && cells.some(holdsFigure) && cells.some(isWord)) {
    const text = cells.flatMap((cell) => (isEmptyCell(cell) ? [] : textOf(cell).trim())).join(" ");
    return [outside(row, cells.findIndex(isWord), text)];
  }
  const isUnit = (text: string, column: number): boolean =>
    row === header?.firstRow &&
    !read.some(({ index, unit }) => index === column && !unit) &&
    header.unitNotes[column]?.some((note) => note !== "" && text.includes(note));
  const isId = (text: string): boolean =>
    filled.length > 0 && !resemblesUnit(text) && !/\p{L}{3}|[=×*%\t|([]|[,;] ?-?\d|\d\s+-?\d/u.test(text);
  return cells.flatMap((text, column) =>
    isWord(text) && !isUnit(text, column) && !isId(text) ? outside(row, column, text) : [],
  );
}

/** A measured column's brackets have to hold a unit. Any other's may say anything, and so may a title over no figures. */
function remarksInHeader({ range, header, read, data, accountsFor }: Reading): Remark[] {
  if (header === undefined) return [];
  return header.titles.flatMap((title, column) => {
    const own = read.find(({ index }) => index === column);
    const isSentence = !own && SENTENCE.test(title);
    const beneath = header.unitNotes[column][1];
    if (own ? own.quantity : accountsFor(column) || !(isSentence || beneath || /[([]/.test(title))) return [];
    if (!own && data.some(({ index }) => holdsFigure(range[index][column]))) return [];
    const texts = [...(isSentence ? [title] : splitTitle(title).bracketed), beneath];
    return texts.filter(isWord).map((text) => outside(header.row, column, text));
  });
}

/** The words in a name, as in `C1 (tension)` or `Hanger H1`. */
function remarksInNames({ range, data }: Reading, column: number): Remark[] {
  const found = new Map<string, Remark>();
  for (const { index: row } of data) {
    const cell = range[row][column];
    const text = typeof cell === "string" ? (AFTER_NAME.exec(cell)?.[1] ?? WORDY_NAME.exec(cell)?.[0]) : undefined;
    if (text && !found.has(text)) found.set(text, { row, column, text, isInColumn: true, isInName: true });
  }
  return [...found.values()];
}

/** Each different cell is listed once. */
function remarksInColumn({ range, header, data }: Reading, column: number): Remark[] {
  const isSwitch = SWITCHES.test(nameKey(header?.titles[column] ?? ""));
  const seen = new Set<Cell>();
  const remarks: Remark[] = [];
  for (const { index: row } of data) {
    const cell = range[row][column];
    if ((typeof cell === "number" && !isSwitch) || seen.has(cell) || seen.size > MOST_DIFFERENT_REMARKS) continue;
    seen.add(cell);
    if (isWord(cell) || typeof cell === "boolean" || (isSwitch && !isBlank(cell)))
      remarks.push({ row, column, text: textOf(cell), isInColumn: true });
  }
  return remarks;
}

export function findRemarks(reading: Reading): Remark[] {
  const { range, header, read, data, wordyRows, sheetName, accountsFor } = reading;
  const rows = new Set([...wordyRows, ...(header && header.row > 0 ? [header.row - 1] : [])]);
  const width = data.reduce((widest, { index }) => Math.max(widest, range[index].length), 0);
  const unread = Array.from({ length: width }, (_, column) => column).filter((column) => !accountsFor(column));
  return [
    ...[...rows].flatMap((row) => remarksInRow(reading, row)),
    ...remarksInHeader(reading),
    ...(sheetName ? [outside(SHEET_NAME, 0, sheetName)] : []),
    ...read.flatMap(({ index, mayHoldRemarks }) => (mayHoldRemarks ? remarksInNames(reading, index) : [])),
    ...unread.flatMap((column) => remarksInColumn(reading, column)),
  ];
}
