import Papa from "papaparse";
import { type Cell, isBlank, type Range } from "../../src/input/cell";
import { badInput } from "../../src/input/errors";
import { isNumeric } from "../../src/input/numbers";
import { SCHEDULE } from "../../src/input/schedule/schema";
import { countTitles } from "../../src/input/table/header";
import {
  asRectangle,
  FILLED_ROWS_IN_HEAD,
  filledLength,
  type HeaderFinder,
  MOST_CHARACTERS,
  NO_CELLS,
  requireSheetWidth,
  SHEET_ROWS,
  TableSize,
} from "./size";
import type { Text } from "./text";

export interface CsvTable {
  readonly table: Range;
  readonly expectCommas: boolean;
  /** Names a row that may have lost a cell. */
  readonly notice?: string;
}

type Row = readonly string[];

const DELIMITERS = [",", ";", "\t", "|"];
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t ]*(?:\n|$)/i;
const CHARACTERS_SAMPLED = 200_000;
const ROWS_SAMPLED = 1000;
const CLOSE_QUOTE = "Close it, and double any that is within a cell.";

const countWords = (row: readonly Cell[]): number =>
  row.filter((cell) => typeof cell === "string" && /^\s*\p{L}/u.test(cell)).length;

/** Where no title is known, the header is the first of the rows with the most words. */
function wordiestRow(rows: readonly Row[]): number | undefined {
  const counts = rows.map(countWords);
  const most = counts.reduce((one, other) => Math.max(one, other), 0);
  return most > 1 ? counts.indexOf(most) : undefined;
}

/** The cells of a CSV file, a row for each of its rows. No row is kept until the file is known to be within the limits. */
export async function readCsv(text: Text, findHeader: HeaderFinder): Promise<CsvTable> {
  const delimiter = await findDelimiter(text);
  const head = await readHead(text, delimiter);
  const headerRow = findHeader(head.rows) ?? wordiestRow(head.rows);
  const size = new TableSize(head.rows, headerRow);
  const shape = headerRow === undefined ? undefined : new RowShape(head, headerRow, delimiter);
  await visitRows(text, delimiter, (row, index) => {
    size.include(index, filledLength(row));
    shape?.observe(row, index);
    return true;
  });
  const rows: (readonly Cell[])[] = [];
  await visitRows(text, delimiter, (row, index) => {
    if (index >= size.rows) return false;
    const isEmpty = filledLength(row) === 0 || (index === 0 && DECLARED_DELIMITER.test(row.join(delimiter)));
    rows.push(isEmpty ? NO_CELLS : (shape?.checked(row, index) ?? row).slice(0, size.columns));
    return true;
  });
  const columns = rows.reduce((most, row) => Math.max(most, filledLength(row)), 0);
  // Excel separates by semicolons where the decimal mark is a comma.
  return { table: asRectangle(rows, columns, ""), expectCommas: delimiter === ";", notice: shape?.notice() };
}

/** Counting delimiters would be misled by decimal commas and titles. The right one reveals the header. */
async function findDelimiter(text: Text): Promise<string> {
  let sample = "";
  for await (const piece of text()) {
    sample += piece;
    if (sample.length >= CHARACTERS_SAMPLED) break;
  }
  const declared = DECLARED_DELIMITER.exec(sample);
  if (declared && !Papa.BAD_DELIMITERS.includes(declared[1])) return declared[1];
  const candidates = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: ROWS_SAMPLED });
    const most = (count: (row: Row) => number): number => Math.max(0, ...data.map(count));
    return { delimiter, titles: most((row) => countTitles(row, SCHEDULE)), words: most(countWords) };
  });
  return candidates.sort((one, other) => other.titles - one.titles || other.words - one.words)[0].delimiter;
}

interface Head {
  /** Without the empty cells at their ends. */
  readonly rows: readonly Row[];
  /** With those cells. */
  readonly lengths: readonly number[];
}

async function readHead(text: Text, delimiter: string): Promise<Head> {
  const rows: Row[] = [];
  const lengths: number[] = [];
  let filled = 0;
  await visitRows(text, delimiter, (row, index) => {
    const length = filledLength(row);
    rows.push(length === 0 ? NO_CELLS : row.slice(0, length));
    lengths.push(row.length);
    if (length > 0) filled++;
    return filled < FILLED_ROWS_IN_HEAD && index < SHEET_ROWS;
  });
  return { rows, lengths };
}

/** Gives each row to `visit`, for as long as it returns true. */
async function visitRows(text: Text, delimiter: string, visit: (row: Row, index: number) => boolean): Promise<void> {
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  let unfinished = "";
  let count = 0;

  function parse(piece: string, hasMore: boolean): boolean {
    const input = unfinished + piece;
    const { data, errors, meta } = parser.parse(input, 0, hasMore) as Papa.ParseResult<string[]>;
    const hasQuotes = input.includes('"');
    const misquoted = errors[0]?.row;
    for (let at = 0; at < data.length; at++, count++) {
      if (at === misquoted) throw badInput(`Row ${count + 1} has an unmatched quotation mark. ${CLOSE_QUOTE}`);
      if (hasQuotes) requireNoRowWithin(data[at], count, delimiter);
      requireSheetWidth(count, data[at].length);
      if (!visit(data[at], count)) return false;
    }
    unfinished = input.slice(meta.cursor);
    if (unfinished.length <= MOST_CHARACTERS) return true;
    const remedy = unfinished.includes("\n")
      ? `It has an unmatched quotation mark. ${CLOSE_QUOTE}`
      : "Check that each row of the table is on a line of its own.";
    throw badInput(`Row ${count + 1} is longer than the limit of 1,000,000 characters. ${remedy}`);
  }

  for await (const piece of text()) if (!parse(piece, true)) return;
  parse("", false);
}

/** Two ditto marks, typed as bare quotation marks, make one cell of all that lies between them. */
function requireNoRowWithin(row: Row, index: number, delimiter: string): void {
  const isRow = (line: string): boolean => line.split(delimiter).filter(isNumeric).length > 1;
  if (!row.some((cell) => cell.includes("\n") && cell.split("\n").slice(1).some(isRow))) return;
  throw badInput(`Row ${index + 1} has a quotation mark that takes in the next row. ${CLOSE_QUOTE}`);
}

/** Compares each row with the header. A stray delimiter, as in `150,5`, or a missing one, misplaces a row's numbers. */
class RowShape {
  private readonly width: number;
  private readonly lastHeaderRow: number;
  private readonly endsInCase: boolean;
  private hasNamedCase = false;
  private firstNumberedCase?: number;
  private hasRowOfWidth = false;
  private firstShort?: { readonly index: number; readonly length: number };

  constructor(
    { rows, lengths }: Head,
    headerRow: number,
    private readonly delimiter: string,
  ) {
    // In a header of two rows, a title of the upper row spans several columns, and leaves empty cells after it.
    const isPair = (upper: number): boolean =>
      upper >= 0 &&
      upper + 1 < rows.length &&
      rows[upper].some(isBlank) &&
      ![...rows[upper], ...rows[upper + 1]].some(isNumeric);
    this.lastHeaderRow = isPair(headerRow) ? headerRow + 1 : headerRow;
    const above = isPair(headerRow - 1) ? rows[headerRow - 1].length : 0;
    this.width = Math.max(lengths[headerRow], above, rows[this.lastHeaderRow].length);
    this.endsInCase = delimiter === "," && /case|comb/i.test(rows[headerRow][this.width - 1] ?? "");
  }

  observe(row: Row, index: number): void {
    if (index <= this.lastHeaderRow) return;
    if (this.endsInCase && row.length === this.width) this.observeCase(row[this.width - 1], index);
    if (row.length === this.width) this.hasRowOfWidth ||= filledLength(row) > 0;
    else if (row.length < this.width && !this.firstShort && row.length > 1 && row.some(isNumeric)) {
      this.firstShort = { index, length: row.length };
    }
  }

  /** A row with no case keeps its length when a comma splits one of its numbers. */
  private observeCase(cell: string, index: number): void {
    if (isNumeric(cell)) this.firstNumberedCase ??= index;
    else this.hasNamedCase ||= !isBlank(cell);
  }

  /** The row, or errors in its place if it is longer than the header. Every row may end in a spare delimiter. */
  checked(row: Row, index: number): readonly Cell[] {
    if (index <= this.lastHeaderRow) return row;
    if (row.length === 1 && this.width > 1 && row[0].split(/[,;\t|]/).filter(isNumeric).length > 2) {
      const message = `The row is one cell. Part its cells with ${JSON.stringify(this.delimiter)}, as the header does.`;
      return new Array<Cell>(this.width).fill({ code: "#VALUE!", message });
    }
    if (row.length <= this.width) return row;
    if (!this.hasRowOfWidth && filledLength(row) <= this.width) return row;
    const remedy = `Remove the extra ${JSON.stringify(this.delimiter)}, or quote the cell that holds it.`;
    const error = {
      code: "#VALUE!",
      message: `The row has ${row.length} cells and the header ${this.width}. ${remedy}`,
    };
    return row.slice(0, this.width).map((cell, column) => (column === 0 ? cell : error));
  }

  notice(): string | undefined {
    if (this.hasNamedCase && this.firstNumberedCase !== undefined)
      return `Row ${this.firstNumberedCase + 1} has a number as its case. Check that no comma has split one of its figures.`;
    if (!this.firstShort) return undefined;
    const { index, length } = this.firstShort;
    const reading = "The last cells of such a row are read as empty. Check that its values are under the right titles.";
    return `Row ${index + 1} has ${length} cells and the header ${this.width}. ${reading}`;
  }
}
