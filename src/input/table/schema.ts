import type { Cell } from "../cell";
import type { Measure } from "../unit-names";
import type { Reference } from "./references";
import { nameKey, readTitle, type Title } from "./titles";

export interface ColumnSpec {
  /** What the column may be called besides its key. Case, spaces, accents and punctuation don't matter. */
  readonly synonyms?: readonly string[];
  /** What its numbers measure. Without it, whatever the header has in brackets is a remark. */
  readonly quantity?: Measure;
  /** Its cells are names and stay as typed, since the ids 1.1 and 1.10 differ. */
  readonly isName?: boolean;
  /** People add remarks to these names. */
  readonly mayHoldRemarks?: boolean;
  /** 0 has no meaning here, so it is an empty cell that Excel passed as 0. */
  readonly zeroIsEmpty?: boolean;
  /** Columns that people give one unit, such as b and h, share this name. Forces and moments always go together. */
  readonly unitGroup?: string;
}

export type ColumnSpecs<Key extends string> = Readonly<Record<Key, ColumnSpec>>;

/** A title, and the column of the schema that it stands for. */
export interface KnownTitle<Key extends string> extends Title {
  readonly key: Key;
}

/** Rows are counted from 0 within the range. */
export interface Header {
  /** The row of titles. */
  readonly row: number;
  /** The header's first row, which is above `row` where that holds units or a part of the titles. */
  readonly firstRow: number;
  readonly firstDataRow: number;
  /** Each column's title; `""` where it has none. */
  readonly titles: readonly string[];
  /** What stands above and beneath each title, if it may be a unit. */
  readonly unitNotes: readonly (readonly string[])[];
}

/** A kind of table. */
export interface Schema<Key extends string> {
  readonly columns: ColumnSpecs<Key>;
  /** The header, as a message shows it: `x, y, diameter`. */
  readonly example: string;
  readonly required?: readonly NoInfer<Key>[];
  /** The order of the columns in a table that has no header. Without it, there has to be a header. */
  readonly headless?: readonly NoInfer<Key>[];
  /** Titles that show a row to be the header, though they name none of the columns. */
  readonly otherTitles?: readonly string[];
  /** Any word may head a further column, so one known title beside other words makes a header. */
  readonly isOpen?: boolean;
  /** Titles that the user surely means to count, even over words. `requireAllRead` refuses one that is not read. */
  readonly lookalikes?: RegExp;
  /** Gives each title its one meaning, where that depends on the other titles or on the filled cells beneath them. */
  settle?(titles: KnownTitle<Key>[], cellsUnder: (index: number) => readonly Cell[], header: Header): KnownTitle<Key>[];
  /** The same for the values that the options supply. */
  settleSupplied?(supplied: Partial<Record<Key, Cell>>, isColumn: (key: Key) => boolean): Partial<Record<Key, Cell>>;
}

/** What the user's options say about a table's columns. */
export interface ColumnOptions<Key extends string> {
  /** The column to read for a key, in place of any that has a usual title. A name may be joined from several. */
  readonly named?: Partial<Record<Key, Reference>>;
  /** One value for every row, in place of a column. */
  readonly supplied?: Partial<Record<Key, Cell>>;
  /** The titles of columns that are not to be read. */
  readonly ignored?: readonly string[];
}

/** `"width, breadth"` as a list. */
export const names = (list: string): string[] => list.split(/,\s+/);

const indexes = new WeakMap<ColumnSpecs<string>, ReadonlyMap<string, string>>();

/** Each column's key by each of its names, worked out once for a kind of table. Of two keys, the later has the name. */
function keysByName<Key extends string>(specs: ColumnSpecs<Key>): ReadonlyMap<string, Key> {
  if (!indexes.has(specs)) {
    const entries = Object.entries<ColumnSpec>(specs).flatMap(([key, { synonyms = [] }]) =>
      [key, ...synonyms].map((name) => [nameKey(name), key] as const),
    );
    indexes.set(specs, new Map(entries));
  }
  return indexes.get(specs) as ReadonlyMap<string, Key>;
}

export function knownTitle<Key extends string>(
  cell: Cell,
  index: number,
  specs: ColumnSpecs<Key>,
): KnownTitle<Key> | undefined {
  const keys = keysByName(specs);
  const title = typeof cell === "string" ? readTitle(cell, index, (name) => keys.has(name)) : undefined;
  return title && !title.doubtful ? { ...title, key: keys.get(nameKey(title.name)) as Key } : undefined;
}

export const knownTitles = <Key extends string>(row: readonly Cell[], specs: ColumnSpecs<Key>): KnownTitle<Key>[] =>
  row.flatMap((cell, index) => knownTitle(cell, index, specs) ?? []);

export const isLoad = (measure: Measure | undefined): boolean =>
  measure === "force" || measure === "moment" || measure === "lineLoad";
