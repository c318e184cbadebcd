import type { Cell } from "../../src/input/cell";
import { type Archive, type Attributes, damaged, type XmlReader } from "./archive";
import { DATE, type Formats } from "./formats";
import { NO_CELLS, requireSheetWidth, SHEET_ROWS, type TableSize } from "./size";

const UNCALCULATED = {
  code: "#N/A",
  message: "The formula was saved without its value. Open the workbook in Excel, calculate it and save it again.",
};

/** Collects the text of a string, which may be in several runs. Its phonetic guide is no part of it. */
class StringReader {
  private parts = "";
  private isInText = false;
  private isInGuide = false;
  /** Whether a run of the string in hand is struck out. */
  isStruck = false;

  enter(name: string, isInside: boolean): void {
    if (name === "t") this.isInText = isInside;
    else if (name === "strike") this.isStruck = true;
    else if (name === "rPh") this.isInGuide = isInside;
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) this.parts += text;
  }

  take(): string {
    const text = this.parts;
    this.parts = "";
    this.isStruck = false;
    return text;
  }
}

/** The text is copied, since a slice would keep the whole piece of XML in memory. */
const textOf = (stored: string): string =>
  Buffer.from(stored)
    .toString()
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** Holds a cell's place until its text has been fetched. */
class SharedString {
  text?: string;
  isStruck = false;
}

export type StoredRow = readonly (Cell | SharedString)[];

/** All the sheets share one list of strings, which may be huge. Only those that the rows use are kept. */
export class SharedStrings {
  private readonly wanted = new Map<number, SharedString>();

  at(index: number): SharedString {
    const shared = this.wanted.get(index) ?? new SharedString();
    this.wanted.set(index, shared);
    return shared;
  }

  async fetch(archive: Archive, part: string | undefined): Promise<void> {
    let missing = this.wanted.size;
    if (missing === 0) return;
    if (part === undefined) throw damaged("it has no list of strings");
    const string = new StringReader();
    let index = 0;
    await archive.read(part, {
      open: (name) => string.enter(name, true),
      text: (text) => string.add(text),
      close: (name) => {
        if (name !== "si") return string.enter(name, false);
        const { isStruck } = string;
        const text = string.take();
        const shared = this.wanted.get(index++);
        if (!shared) return;
        Object.assign(shared, { text: textOf(text), isStruck });
        missing--;
      },
      isDone: () => missing === 0,
    });
    if (missing > 0) throw damaged("its list of strings is incomplete");
  }
}

/** The rows, changed in place once their shared strings have been fetched. */
export function withStrings(rows: readonly StoredRow[]): Cell[][] {
  for (const row of rows as (Cell | SharedString)[][]) {
    row.forEach((cell, column) => {
      if (cell instanceof SharedString) row[column] = cell.text;
    });
  }
  return rows as Cell[][];
}

/** The index of the column in an address such as `AB12`. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

export interface Extent {
  /** Reading stops at this row, or after `filledRows` rows that hold a value. */
  readonly rows?: number;
  readonly filledRows?: number;
  readonly size?: TableSize;
}

/** What a workbook says of how its values are to be taken. */
export interface Conventions {
  readonly formats: Formats;
  /** Whether the program that wrote it did not calculate it, and saved 0 for every formula. */
  readonly isUncalculated: boolean;
}

/** Reads the values of a sheet, from A1. A row ends at its last value. */
export class RowReader implements XmlReader {
  readonly rows: StoredRow[] = [];
  /** The words that number formats show beside its figures. */
  readonly unreadWords = new Set<string>();
  private hasStruckStyle = false;
  private readonly inline = new StringReader();
  private cells: (Cell | SharedString)[] = [];
  private row = -1;
  private column = -1;
  private filledRows = 0;
  private cell?: Attributes;
  private value = "";
  private isInValue = false;
  private hasFormula = false;
  private hasValue = false;
  private hasEnded = false;

  constructor(
    private readonly strings: SharedStrings,
    private readonly conventions: Conventions,
    private readonly extent: Extent,
  ) {}

  /** To be asked before the rows get their strings. */
  get hasStruckCells(): boolean {
    return (
      this.hasStruckStyle || this.rows.some((row) => row.some((cell) => cell instanceof SharedString && cell.isStruck))
    );
  }

  isDone(): boolean {
    return this.hasEnded;
  }

  open(name: string, attributes: () => Attributes): void {
    if (this.hasEnded) return;
    if (name === "c") this.openCell(attributes());
    else if (name === "v") this.isInValue = this.hasValue = true;
    else if (name === "f") this.hasFormula = true;
    else if (name === "row") this.openRow(attributes());
    else this.inline.enter(name, true);
  }

  text(text: string): void {
    if (this.isInValue) this.value += text;
    else this.inline.add(text);
  }

  close(name: string): void {
    if (this.hasEnded) return;
    if (name === "c") this.closeCell();
    else if (name === "v") this.isInValue = false;
    else if (name === "row") this.closeRow();
    else if (name === "sheetData") this.hasEnded = true;
    else this.inline.enter(name, false);
  }

  private openRow({ r }: Attributes): void {
    const row = r === undefined ? this.row + 1 : Number(r) - 1;
    if (!Number.isInteger(row) || row <= this.row) throw damaged(`its row ${r} is out of order`);
    this.row = row;
    this.column = -1;
    this.hasEnded = row >= (this.extent.rows ?? SHEET_ROWS);
  }

  private closeRow(): void {
    if (this.cells.length === 0) return;
    this.extent.size?.include(this.row, this.cells.length);
    while (this.rows.length < this.row) this.rows.push(NO_CELLS);
    // A copy has no spare capacity.
    this.rows.push(this.cells.slice());
    this.cells = [];
    this.hasEnded = ++this.filledRows === this.extent.filledRows;
  }

  private openCell(cell: Attributes): void {
    this.cell = cell;
    this.column = cell.r === undefined ? this.column + 1 : columnOf(cell.r);
    if (this.column < 0) throw damaged(`it has a cell at "${cell.r}"`);
    requireSheetWidth(this.row, this.column + 1);
    this.value = "";
    this.hasFormula = this.hasValue = false;
  }

  private closeCell(): void {
    this.hasStruckStyle ||= this.inline.isStruck;
    const value = this.valueOf(this.cell ?? {}, this.value, this.inline.take());
    if (value === null || value === "") return;
    while (this.cells.length < this.column) this.cells.push(null);
    this.cells[this.column] = value;
  }

  private valueOf({ t: type = "n", s: style = "0" }: Attributes, value: string, inline: string): Cell | SharedString {
    const format = this.conventions.formats.get(Number(style));
    this.hasStruckStyle ||= format?.isStruck === true && (inline || value) !== "";
    if (format?.words && (inline || value)) this.unreadWords.add(format.words);
    if (inline !== "") return textOf(inline);
    if (type === "inlineStr" || (type === "str" && this.hasValue)) return textOf(value);
    if (value.trim() === "") return this.hasFormula ? UNCALCULATED : null;
    if (type === "s") return this.strings.at(Number(value));
    if (type === "b") return value === "1" || value === "true";
    if (type === "e") return { code: textOf(value) };
    if (type === "d") return DATE;
    const number = Number(value);
    if (Number.isNaN(number)) return textOf(value);
    if (number === 0 && this.hasFormula && this.conventions.isUncalculated) return UNCALCULATED;
    return format?.read?.(number) ?? number;
  }
}

/** Cells that are merged. Both ends are included. */
export interface Merge {
  readonly column: number;
  readonly lastColumn: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

const SURVEYED =
  /<(?:\w+:)?(?:(row|mergeCell)\b([^>]*)|odd(?:Header|Footer)>([^<]+)|(f)[\s/>]|[vt](?:\s[^>/]*)?>[^<])/g;
/** Fonts, fields and the numbering of pages, in a printed header. */
const PRINT_CODES = /&amp;(&quot;.*?&quot;|"[^"]*"|K\w{6}|\w)|\b(page|of)\b/gi;
const ROW_NUMBER = /\sr\s*=\s*["'](\d+)/;
const MERGED_RANGE = /\sref\s*=\s*["']([A-Z]+)(\d+):([A-Z]+)(\d+)/i;

/**
 * Measures a sheet and keeps none of it. The dimension that a sheet states is often false, so the rows are counted.
 * A search for a few tags is several times faster than parsing. `rows` reaches the last value or formula.
 */
export async function surveySheet(
  archive: Archive,
  part: string,
  size: TableSize,
): Promise<{ rows: number; merges: Merge[]; hasPrintedWords: boolean }> {
  let hasPrintedWords = false;
  const merges: Merge[] = [];
  let row = -1;
  let values = 0;
  let rows = 0;
  for await (const piece of archive.pieces(part)) {
    for (const [, element, attributes, printed, formula] of piece.matchAll(SURVEYED)) {
      if (element === "row") {
        row = Number(ROW_NUMBER.exec(attributes)?.[1] ?? row + 2) - 1;
        values = 0;
      } else if (element === "mergeCell") {
        const [, left, first, right, last] = MERGED_RANGE.exec(attributes) ?? [];
        if (left)
          merges.push({
            column: columnOf(left),
            lastColumn: columnOf(right),
            firstRow: +first - 1,
            lastRow: +last - 1,
          });
      } else if (printed !== undefined) {
        hasPrintedWords ||= /\p{L}/u.test(printed.replace(PRINT_CODES, ""));
      } else {
        rows = Math.max(rows, row + 1);
        if (formula === undefined && values++ === 0) size.include(row, 1);
      }
    }
  }
  return { rows, merges, hasPrintedWords };
}
