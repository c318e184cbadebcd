import { posix } from "node:path";
import type { Cell, Range } from "../../src/input/cell";
import { asCellError } from "../../src/input/errors";
import { isMeasurement } from "../../src/input/numbers";
import { Archive, damaged } from "./archive";
import { readFormats } from "./formats";
import { asRectangle, FILLED_ROWS_IN_HEAD, type HeaderFinder, TableSize } from "./size";
import type { Source } from "./source";
import {
  type Conventions,
  type Extent,
  type Merge,
  RowReader,
  SharedStrings,
  surveySheet,
  withStrings,
} from "./worksheet";

export interface Sheet {
  readonly name: string;
  readonly hidden: boolean;
  /** Where it is in the archive. */
  readonly part: string;
}

/** The first rows of a sheet. */
export interface SheetHead {
  readonly sheet: Sheet;
  readonly rows: Range;
  readonly headerRow?: number;
}

interface SheetContents {
  /** The values, from A1. */
  readonly table: Range;
  /** The text that it has outside its cells' values, by kind. */
  readonly unread: readonly string[];
}

interface Relationship {
  readonly id?: string;
  /** The last word of its type, which the strict and the transitional formats share. */
  readonly kind: string;
  readonly part: string;
}

/** An xlsx file. Opening it reads no sheet. */
export class Workbook {
  private constructor(
    private readonly archive: Archive,
    readonly sheets: readonly Sheet[],
    private readonly stringsPart: string | undefined,
    private readonly conventions: Conventions,
  ) {}

  /** Runs `read` on the workbook, and closes its file. */
  static async use<T>(source: Source, read: (workbook: Workbook) => Promise<T>): Promise<T> {
    const archive = await Archive.open(source);
    try {
      const main = (await relationshipsOf(archive, "")).find(({ kind }) => kind === "officeDocument");
      if (!main?.part.endsWith(".xml")) throw damaged("it has no workbook in XML");
      const related = await relationshipsOf(archive, main.part);
      const partOf = (wanted: string): string | undefined =>
        related.find(({ kind, part }) => kind === wanted && archive.has(part))?.part;
      const sheets = (await archive.elements(main.part, "sheet")).flatMap(({ name = "", state = "visible", id }) => {
        const target = related.find((each) => each.id === id);
        if (!target) throw damaged(`the sheet "${name}" is missing`);
        return target.kind === "worksheet" ? [{ name, hidden: state !== "visible", part: target.part }] : [];
      });
      if (sheets.length === 0) throw damaged("it has no worksheet");
      const formats = await readFormats(archive, partOf("styles"));
      const [{ fullCalcOnLoad = "0" } = {}] = await archive.elements(main.part, "calcPr");
      const isUncalculated = /^(1|true)$/.test(fullCalcOnLoad);
      return await read(new Workbook(archive, sheets, partOf("sharedStrings"), { formats, isUncalculated }));
    } finally {
      archive.close();
    }
  }

  async heads(sheets: readonly Sheet[], findHeader: HeaderFinder): Promise<SheetHead[]> {
    const readers = await this.read(sheets, { filledRows: FILLED_ROWS_IN_HEAD });
    return readers
      .map(({ rows }) => withStrings(rows))
      .map((rows, index) => ({ sheet: sheets[index], rows, headerRow: findHeader(rows) }));
  }

  /** No more than a sheet's head is kept until it is known to be within the limits. */
  async contents({ sheet, rows: head, headerRow }: SheetHead): Promise<SheetContents> {
    const [size, { rows, merges, hasPrintedWords }] = await inSheet(sheet, async () => {
      const size = new TableSize(head, headerRow);
      return [size, await surveySheet(this.archive, sheet.part, size)] as const;
    });
    const [reader] = await this.read([sheet], { rows, size });
    const { hasStruckCells } = reader;
    const table = withStrings(reader.rows);
    if (headerRow !== undefined) spreadMergedCells(table, merges, headerRow);
    const unread = [
      ...(await this.attachedTo(sheet)),
      ...(hasPrintedWords ? ["the printed header and footer"] : []),
      ...(hasStruckCells ? ["the lines through struck-out cells, which count as any other"] : []),
      ...[...reader.unreadWords].map((words) => `"${words}" in a number format`),
    ];
    return { table: asRectangle(table, size.columns, null), unread };
  }

  /** The kinds of text that float over a sheet. */
  private async attachedTo(sheet: Sheet): Promise<string[]> {
    if (!this.archive.has(relationshipsPart(sheet.part))) return [];
    const kinds = new Set<string>();
    for (const { kind, part } of await relationshipsOf(this.archive, sheet.part)) {
      if (kind === "comments") kinds.add("comments");
      const isDrawing = kind === "drawing" && this.archive.has(part);
      if (isDrawing && (await this.archive.elements(part, "txBody")).length > 0) kinds.add("text boxes");
    }
    return [...kinds];
  }

  private async read(sheets: readonly Sheet[], extent: Extent): Promise<RowReader[]> {
    const strings = new SharedStrings();
    const readers = sheets.map(() => new RowReader(strings, this.conventions, extent));
    for (const [index, sheet] of sheets.entries()) {
      await inSheet(sheet, () => this.archive.read(sheet.part, readers[index]));
    }
    await strings.fetch(this.archive, this.stringsPart);
    return readers;
  }
}

const relationshipsPart = (owner: string): string =>
  posix.join(posix.dirname(owner), "_rels", `${posix.basename(owner)}.rels`);

const inSheet = <T>({ name }: Sheet, read: () => Promise<T>): Promise<T> =>
  read().catch((thrown) => {
    throw asCellError(thrown).at(`Sheet "${name}"`);
  });

/** The parts that `owner` refers to. The archive itself is the owner "". */
async function relationshipsOf(archive: Archive, owner: string): Promise<Relationship[]> {
  const listed = await archive.elements(relationshipsPart(owner), "Relationship");
  return listed.map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    kind: posix.basename(Type),
    part: posix.resolve("/", posix.dirname(owner), Target).slice(1),
  }));
}

/** A value that is merged over several rows belongs to each, and a number to each column too. The file has it once. */
function spreadMergedCells(table: Cell[][], merges: readonly Merge[], headerRow: number): void {
  for (const { column, lastColumn, firstRow, lastRow } of merges) {
    const cell = table[firstRow]?.[column];
    const isTitle = firstRow <= headerRow || cell === table[headerRow][column];
    if (isTitle || cell === undefined) continue;
    const end = isMeasurement(cell) ? Math.min(lastColumn, table[headerRow].length - 1) : column;
    for (let row = firstRow; row <= lastRow && row < table.length; row++) {
      if (table[row].length === 0) table[row] = [];
      while (table[row].length < column) table[row].push(null);
      for (let at = column; at <= Math.max(column, end); at++) table[row][at] = cell;
    }
  }
}
