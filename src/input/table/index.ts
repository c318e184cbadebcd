/**
 * The one reader of users' tables. `readTable` takes a range and a schema, and gives the rows, each with its place,
 * and all that it did not read. The caller names that in its result, or refuses it with `requireAllRead`.
 */
import { type Cell, isBlank, isBlankOrZero, type Range, textOf } from "../cell";
import { badInput, type CellError } from "../errors";
import { isMeasurement, isWord } from "../numbers";
import { fold, quote } from "../text";
import { findUnit, type Unit, usualSize } from "../unit-names";
import type { UnitSystem } from "../units";
import {
  assignColumns,
  type Column,
  type Columns,
  countTitles,
  FEWEST_TITLES,
  findHeader,
  isEmptyCell,
} from "./header";
import { columnsCalled } from "./references";
import { findRemarks, type Remark } from "./remarks";
import { type Body, Row, type RowKind } from "./row";
import { type ColumnOptions, type Header, isLoad, type Schema } from "./schema";
import { nameKey, withoutBrackets } from "./titles";
import { type MeasuredColumn, unitDoubt } from "./unit-doubts";
import { describeUnread, holdsFigure, nameOfColumn, type UnreadColumn } from "./unread";
import { pointDoubt, readValues, type Values } from "./values";

export const MOST_ROWS = 200_000;

export interface TableOptions<Key extends string> extends ColumnOptions<Key> {
  /** Whether the decimal mark is likely to be a comma. */
  readonly expectCommas?: boolean;
  readonly sheetName?: string;
}

/** A unit that stands by itself in a measured column, away from the header. */
interface StrayUnit {
  readonly row: number;
  readonly values: Values;
  readonly unit: Unit;
}

const MAY_HOLD_UNITS = /^($|un$|unit|unid|einheit|remark|comment|not[ea]|obs)/;
const SPEAKS_OF_LOADS = /load|force|moment|value|carg|carich|esfor|esfuer|last|unit|unid/i;

export class Table<Key extends string> {
  /** Every row beneath the header, empty ones too. */
  readonly rows: readonly Row<Key>[];
  readonly columns: Columns<Key>;
  readonly supplied: Partial<Record<Key, Cell>>;
  readonly firstDataRow: number;
  /** The first row of a further header that differs from this table's. */
  foreignRow: number | undefined;
  private readonly body: Body<Key>;
  private readonly read: readonly Values[];
  private readonly measured: readonly Values[];
  /** Rows with words and no figures, wherever they are. */
  private readonly remarkRows: number[] = [];
  private readonly doubts = new Map<UnitSystem, string | undefined>();
  private knownRemarks: readonly Remark[] | undefined;
  private unreadColumns: readonly UnreadColumn[] | undefined;

  constructor(
    readonly range: Range,
    private readonly schema: Schema<Key>,
    /** Undefined where the columns go by their order. */
    readonly header: Header | undefined,
    private readonly options: TableOptions<Key>,
  ) {
    this.columns = header ? assignColumns(range, header, schema, options) : columnsInOrder(schema);
    this.firstDataRow = header?.firstDataRow ?? Math.max(0, range.findIndex(isPastTitles));
    if (range.length - this.firstDataRow > MOST_ROWS) {
      throw badInput(
        `It has ${range.length} rows, and the limit is 200,000 under the header. Select fewer, or split it.`,
      );
    }
    const entries = (Object.entries(this.columns) as [Key, Column][]).map(
      ([key, column]) => [key, column, schema.columns[key]] as const,
    );
    const values = readValues(range, this.firstDataRow, entries, options.expectCommas ?? false);
    const { supplied = {} } = options;
    this.supplied = schema.settleSupplied?.(supplied, (key) => key in this.columns) ?? supplied;
    const unused = new Set(Object.keys(this.supplied) as Key[]);
    this.body = { values, supplied: this.supplied, unused, quantityOf: (key) => schema.columns[key].quantity };
    this.read = Object.values<Values | undefined>(values) as Values[];
    this.measured = this.read.filter(({ quantity }) => quantity !== undefined);
    for (let row = 0; row < (header?.firstRow ?? this.firstDataRow); row++) this.remarkRows.push(row);
    this.rows = this.readRows();
  }

  /** Whether a column or an option gives it. */
  gives(key: Key): boolean {
    return key in this.columns || key in this.supplied;
  }

  /** The row with that index in the range, if it lies beneath the header. */
  rowAt(index: number): Row<Key> | undefined {
    return this.rows[index - this.firstDataRow];
  }

  /** The supplied values that no row has needed yet. */
  get unused(): ReadonlySet<Key> {
    return this.body.unused;
  }

  /** The rows that have something to read. A different header among them is refused. */
  records(...alsoKinds: RowKind[]): Row<Key>[] {
    if (this.foreignRow !== undefined) throw this.foreignHeader();
    return this.rows.filter(({ kind }) => kind === "data" || alsoKinds.includes(kind));
  }

  foreignHeader(): CellError {
    const [other, first] = [this.foreignRow ?? 0, this.header?.row ?? 0].map((row) => row + 1);
    return badInput(`The header in row ${other} differs from that in row ${first}. Give each table on its own.`);
  }

  /** The columns that have figures and are not read, but for those that are harmless or that the options ignore. */
  get unread(): readonly UnreadColumn[] {
    return (this.unreadColumns ??= this.findUnread());
  }

  /** Whether a column is read, or the options say to ignore it. */
  accountsFor(index: number): boolean {
    const { ignored = [] } = this.options;
    return (
      this.read.some((values) => values.index === index || values.joined.includes(index)) ||
      ignored.some((title) => columnsCalled(title, this.header?.titles ?? []).includes(index))
    );
  }

  /** The rows above the header that look like rows of the table. */
  get rowsAbove(): number[] {
    const loads = this.measured.filter(({ quantity }) => isLoad(quantity));
    const telling = loads.length > 0 ? loads : this.measured;
    const isLabels = (cells: readonly Cell[] = []): boolean =>
      telling.every(({ index }) => isWord(cells[index])) && countTitles(cells, this.schema) < FEWEST_TITLES;
    return Array.from({ length: this.header?.firstRow ?? 0 }, (_, row) => row).filter((row) => {
      const cells = telling.map(({ index }) => this.range[row][index]);
      const fits = cells.length > 1 && cells.every((cell) => isMeasurement(cell) || isBlank(cell));
      return fits && cells.filter(holdsFigure).length > 1 && !isLabels(this.range[row - 1]);
    });
  }

  /** The words that are not read. In a column, each different one is listed once. */
  get remarks(): readonly Remark[] {
    return (this.knownRemarks ??= findRemarks({
      range: this.range,
      header: this.header,
      read: this.read,
      data: this.rows.filter(({ kind }) => kind === "data"),
      wordyRows: this.remarkRows,
      sheetName: this.options.sheetName,
      accountsFor: (column) => this.accountsFor(column),
    }));
  }

  /**
   * Why some figures may not be what they are read as under `units`, if there is a reason. The remarks of a table
   * that goes with this one, its `companion`, count too.
   */
  unitDoubt(units: UnitSystem, companion?: Pick<Table<Key>, "remarks">): string | undefined {
    if (!this.doubts.has(units)) {
      const columns = this.measured.map(({ title, quantity, unitGroup, unit, cellUnits, cells }): MeasuredColumn => ({
        title: title || "the table",
        quantity: quantity ?? "ratio",
        unitGroup,
        units: unit ? [unit] : cellUnits,
        isBare: !unit && cellUnits.length === 0 && cells.some((cell) => typeof cell === "number" && cell !== 0),
      }));
      const onUnits = this.remarks.filter(
        ({ isInColumn, isInName, column }) =>
          !isInColumn || isInName || MAY_HOLD_UNITS.test(nameKey(this.header?.titles[column] ?? "")),
      );
      const others =
        companion?.remarks.filter(({ isInColumn, text }) => !isInColumn && SPEAKS_OF_LOADS.test(text)) ?? [];
      this.doubts.set(
        units,
        unitDoubt(columns, [...onUnits, ...others], units) ?? pointDoubt(this.range, this.measured),
      );
    }
    return this.doubts.get(units);
  }

  /** Refuses a unit that stands in a column, away from the header, and would change its meaning. */
  refuseStrayUnits(units: UnitSystem | undefined): void {
    for (const { row, values, unit } of this.strayUnits()) {
      const inForce = values.unit?.size ?? (units && values.quantity && usualSize(values.quantity, units));
      if (unit.size === inForce) continue;
      throw badInput(
        `Row ${row + 1} gives ${quote(values.title)} in ${unit.name}, but is not next to the titles. ` +
          "Move the units there, and give rows in other units a table of their own.",
      );
    }
  }

  /** For a result that has no note. `matters` picks the unread columns that could change it. */
  requireAllRead(units: UnitSystem, matters: (column: UnreadColumn) => boolean = () => true): this {
    this.refuseStrayUnits(units);
    const doubt = this.unitDoubt(units);
    if (doubt) throw badInput(doubt);
    const negated = this.measured.find(({ title, quantity }) => isLoad(quantity) && /^[-−–]/.test(title));
    if (negated) throw badInput(`The minus in ${quote(negated.title)} is not read. Give the figures their own signs.`);
    const [above] = this.rowsAbove;
    if (above !== undefined) throw badInput(`Row ${above + 1} is above the header. Move it beneath, or leave it out.`);
    const column = this.unread.find(matters) ?? this.findLookalike();
    if (column === undefined) return this;
    throw badInput(
      `Column ${nameOfColumn(column)} would be left out. The columns are ${this.schema.example}: rename or remove it.`,
    );
  }

  private findLookalike(): Pick<UnreadColumn, "index" | "title"> | undefined {
    const { lookalikes } = this.schema;
    const titles = lookalikes && this.header ? this.header.titles : [];
    const index = titles.findIndex(
      (title, at) =>
        lookalikes?.test(nameKey(title.replace(/[([].*/s, ""))) &&
        !this.accountsFor(at) &&
        this.rows.some(({ index, kind }) => kind === "data" && !isEmptyCell(this.range[index][at])),
    );
    return index < 0 ? undefined : { index, title: titles[index] };
  }

  private readRows(): Row<Key>[] {
    const rows: Row<Key>[] = [];
    for (let index = this.firstDataRow; index < this.range.length; index++) {
      const kind = this.kindOf(index);
      rows.push(new Row(this.body, index, kind));
    }
    return rows;
  }

  private kindOf(row: number): RowKind {
    const hasFigures = this.measured.some(({ cells }) => typeof cells[row] === "number" && cells[row] !== 0);
    if (hasFigures) return this.foreignRow === undefined ? "data" : "foreign";
    const cells = this.range[row];
    if (cells.some(isWord)) {
      if (this.repeatsHeader(row)) return row === this.repeatedTitles(row) ? "header" : "units";
      if (this.isForeignHeader(row)) this.foreignRow ??= row;
      else if (this.foreignRow === undefined) this.remarkRows.push(row);
      if (this.foreignRow === undefined && this.measured.some((values) => this.unitAt(row, values))) return "units";
    }
    if (this.read.every(({ cells }) => cells[row] === undefined)) return "empty";
    if (this.read.every(({ cells }) => isBlankOrZero(cells[row]))) return "zeros";
    return this.foreignRow === undefined ? "data" : "foreign";
  }

  private repeatsHeader(row: number): boolean {
    return this.repeatedTitles(row) !== undefined;
  }

  /** The row of titles of a repeat of the header, units and all, that `row` is a part of. */
  private repeatedTitles(row: number): number | undefined {
    const { header, range } = this;
    if (header === undefined) return undefined;
    const text = (at: number, index: number): string =>
      isEmptyCell(range[at]?.[index]) ? "" : fold(textOf(range[at][index]));
    const same = (one: number, other: number): boolean =>
      this.read.every(({ index }) => text(one, index) === text(other, index));
    const height = header.firstDataRow - header.firstRow;
    const offsets = Array.from({ length: height }, (_, offset) => offset);
    const top = offsets
      .map((offset) => row - offset)
      .find(
        (at) => at >= header.firstDataRow && offsets.every((offset) => same(at + offset, header.firstRow + offset)),
      );
    if (top === undefined || this.measured.some((values) => this.unitAt(top + height, values))) return undefined;
    return top + header.row - header.firstRow;
  }

  /** A row of ids may well hold two words that are titles too, so a header has to stand where figures belong. */
  private isForeignHeader(row: number): boolean {
    const cells = this.range[row];
    if (this.header === undefined || cells.some((cell) => cell !== 0 && isMeasurement(cell))) return false;
    const isOverFigures = this.measured.some(({ index }) => isWord(cells[index]));
    const fewest = isOverFigures ? FEWEST_TITLES : Math.max(FEWEST_TITLES, this.read.length);
    return cells.length >= fewest && countTitles(cells, this.schema, this.options) >= fewest;
  }

  private unitAt(row: number, { index, quantity }: Values): Unit | undefined {
    const cell = this.range[row]?.[index];
    if (quantity === undefined || !isWord(cell)) return undefined;
    const name = withoutBrackets(cell);
    const size = findUnit(name, quantity);
    return size === undefined ? undefined : { name, size };
  }

  private strayUnits(): StrayUnit[] {
    const rows = this.remarkRows.filter(
      (row) =>
        this.measured.some((values) => this.unitAt(row, values)) &&
        countTitles(this.range[row], this.schema) < FEWEST_TITLES,
    );
    return rows.flatMap((row) =>
      this.measured.flatMap((values) => {
        const unit = this.unitAt(row, values);
        return unit ? [{ row, values, unit }] : [];
      }),
    );
  }

  private findUnread(): UnreadColumn[] {
    const { header, range } = this;
    const rows = this.rows
      .filter(({ kind }) => kind !== "header" && kind !== "foreign")
      .map(({ index }) => range[index]);
    const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
    return Array.from({ length: width }, (_, index) => index).flatMap((index) => {
      if (this.accountsFor(index)) return [];
      const cells = (): Cell[] => rows.map((row) => row[index]);
      return describeUnread(index, header?.titles[index] ?? "", header?.unitNotes[index] ?? [], cells) ?? [];
    });
  }
}

function columnsInOrder<Key extends string>({ headless = [] }: Schema<Key>): Columns<Key> {
  const entries = headless.map((key, index) => [key, { index, joined: [], title: "", unit: undefined, sign: 1 }]);
  return Object.fromEntries(entries) as Columns<Key>;
}

/** In a table without a header, a title is a word alone in its row. */
function isPastTitles(cells: readonly Cell[]): boolean {
  const [only, ...others] = cells.filter((cell) => !isBlank(cell));
  if (only === undefined) return false;
  return !(typeof only === "string" && /^\s*\p{L}{3}/u.test(only) && others.every((cell) => cell === 0));
}

export function readTable<Key extends string>(
  range: Range,
  schema: Schema<Key>,
  options: TableOptions<Key> = {},
): Table<Key> {
  const header = findHeader(range, schema, options);
  if (header === undefined && schema.headless === undefined) {
    throw badInput(`No header was found. Include a row of titles, such as ${schema.example}.`);
  }
  const table = new Table(range, schema, header, options);
  const missing = schema.required?.find((key) => !table.gives(key));
  if (missing) throw badInput(`There is no column ${missing}. Title the columns ${schema.example}.`);
  return table;
}
