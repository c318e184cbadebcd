import { posix } from "node:path";
import type { Cell, Range } from "../../src/input/cell";
import { asCellError } from "../../src/input/errors";
import { Archive, damaged } from "./archive";
import { type Formats, readFormats } from "./formats";
import { asRectangle, FILLED_ROWS_IN_HEAD, type HeaderFinder, TableSize } from "./size";
import type { Source } from "./source";
import { type Extent, type Merge, RowReader, SharedStrings, surveySheet, withStrings } from "./worksheet";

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
    private readonly formats: Formats,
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
      return await read(new Workbook(archive, sheets, partOf("sharedStrings"), formats));
    } finally {
      archive.close();
    }
  }

  async heads(sheets: readonly Sheet[], findHeader: HeaderFinder): Promise<SheetHead[]> {
    const tables = await this.rowsOf(sheets, { filledRows: FILLED_ROWS_IN_HEAD });
    return tables.map((rows, index) => ({ sheet: sheets[index], rows, headerRow: findHeader(rows) }));
  }

  async hasComments({ part }: Sheet): Promise<boolean> {
    const { dir, base } = posix.parse(part);
    if (!this.archive.has(posix.join(dir, "_rels", `${base}.rels`))) return false;
    return (await relationshipsOf(this.archive, part)).some(({ kind }) => kind === "comments");
  }

  /** The values of a sheet, from A1. No more than its head is kept until it is known to be within the limits. */
  async table({ sheet, rows: head, headerRow }: SheetHead): Promise<Range> {
    const [size, { rows, merges }] = await inSheet(sheet, async () => {
      const size = new TableSize(head, headerRow);
      return [size, await surveySheet(this.archive, sheet.part, size)] as const;
    });
    const [table] = await this.rowsOf([sheet], { rows, size });
    if (headerRow !== undefined) spreadMergedCells(table, merges, headerRow);
    return asRectangle(table, size.columns, null);
  }

  private async rowsOf(sheets: readonly Sheet[], extent: Extent): Promise<Cell[][][]> {
    const strings = new SharedStrings();
    const readers = sheets.map(() => new RowReader(strings, this.formats, extent));
    for (const [index, sheet] of sheets.entries()) {
      await inSheet(sheet, () => this.archive.read(sheet.part, readers[index]));
    }
    await strings.fetch(this.archive, this.stringsPart);
    return readers.map(({ rows }) => withStrings(rows));
  }
}

const inSheet = <T>({ name }: Sheet, read: () => Promise<T>): Promise<T> =>
  read().catch((thrown) => {
    throw asCellError(thrown).at(`Sheet "${name}"`);
  });

/** The parts that `owner` refers to. The archive itself is the owner "". */
async function relationshipsOf(archive: Archive, owner: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(owner);
  const listed = await archive.elements(posix.join(dir, "_rels", `${base}.rels`), "Relationship");
  return listed.map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    kind: posix.basename(Type),
    part: posix.resolve("/", dir, Target).slice(1),
  }));
}

/** A load or a length that is merged over several rows belongs to each, though the file has it in the first alone. */
function spreadMergedCells(table: Cell[][], merges: readonly Merge[], headerRow: number): void {
  for (const { column, firstRow, lastRow } of merges) {
    const cell = table[firstRow]?.[column];
    const isTitle = firstRow <= headerRow || cell === table[headerRow][column];
    if (isTitle || cell === undefined) continue;
    for (let row = firstRow + 1; row <= lastRow && row < table.length; row++) {
      if (table[row].length === 0) table[row] = [];
      while (table[row].length < column) table[row].push(null);
      table[row][column] = cell;
    }
  }
}
