import type { Cell, Range } from "../../src/input/cell";
import type { Block, Inputs } from "./block";

/** A rectangle of cells. `row` and `column` count from 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** Cells as a function would get them: an empty one is `""`, and an error is an object with its code. */
export interface Cells {
  readonly place: Place;
  /** Absolute, with its sheet, fit for a formula: `'My sheet'!$A$1:$B$5`. */
  readonly address: string;
  readonly values: Range;
  /** Known for cells that were picked or watched as a table. */
  readonly surroundings?: Surroundings;
}

export interface Surroundings {
  /** The user chose only the upper rows of a table, so the cells don't take in the rows under them. */
  readonly isPart: boolean;
  /** Figures, or words on the loads, above, under or beside the cells that may belong with them, and are not among them. */
  readonly leftOut: readonly Place[];
  /** The words of the captions, units and titles among those. They would change how the loads are read. */
  readonly doubts: readonly string[];
  /** The results of a schedule touch the cells on the right. */
  readonly hasResultsBeside: boolean;
  readonly margin: Margin;
}

/** Where a new row, column or caption would belong to a table. */
export interface Margin {
  /** The table, with the rows above and under it and the column on each side. */
  readonly place: Place;
  /** The cells there, outside the table, that hold something. */
  readonly filled: readonly { readonly place: Place; readonly value: Cell }[];
  /** The empty cells that would hold the title of a column beyond an empty one. */
  readonly titles: readonly Place[];
}

/** One cell, with what was typed in it. */
export interface SourceCell extends Cells {
  readonly formula: string;
}

/** A written formula that shows an error in place of its result. */
export interface Trouble {
  readonly address: string;
  readonly code: string;
  /** Excel was still calculating it when the pane stopped waiting. */
  readonly isBusy: boolean;
}

/** Something that Excel would not do. The message says what the user can do about it. */
export class WorkbookFault extends Error {
  override readonly name = "WorkbookFault";
}

export type WriteOutcome =
  | { readonly written: true; readonly place: Place; readonly trouble?: Trouble }
  /** Nothing was changed, because something is in the way. */
  | ({ readonly written: false } & Obstacle);

export interface Obstacle {
  /** The address of the cells that a write would lose. */
  readonly occupied: string;
  /** The options of the formula there, if they differ from those to be written. */
  readonly lostOptions?: string;
  /** The pane wrote those cells, but for another member or other tables. */
  readonly isOfAnother?: boolean;
  /** The pane wrote those cells, but from another section or other inputs. */
  readonly changes?: readonly InputChange[];
  /** With either of those, the address of cells among them that the user has changed. */
  readonly edited?: string;
}

export interface InputChange {
  readonly name: string;
  /** An earlier release did not record it. */
  readonly from: string | undefined;
  /** It equals `from` where a section differs in something that its words leave out. */
  readonly to: string;
}

export interface WriteOptions {
  readonly overwrite?: boolean;
  /** Inputs that the user has seen in the pane. An earlier block that has them loses them unasked. */
  readonly seen?: Inputs;
}

/** The tables that formulas read, themselves or through the text of other cells. */
export interface TablesBehind {
  /** As the formulas give them. */
  readonly read: readonly Place[];
  /** The same, with the rows that continue them. */
  readonly tables: readonly Cells[];
  /** Those rows, where no formula reads them. */
  readonly leftOut: readonly Place[];
}

/** A formula on a sheet that calls one of our functions on a table. */
export interface WrittenCall {
  readonly place: Place;
  readonly formula: string;
  /** The cells that it refers to. */
  readonly reads: readonly Place[];
  /** Its options, as far as they are typed into it. They are only compared and shown. */
  readonly options: string;
  /** The pane wrote it, and nobody has edited it since. */
  readonly isAsWritten: boolean;
  /** Those of the block that it was written in, if the workbook has them. */
  readonly choices: unknown;
}

/** A new value for one of the user's own cells. */
export interface Edit {
  readonly place: Place;
  /** What the cell held when the edit was worked out. */
  readonly from: Cell;
  readonly to: string | number;
}

/** A range that is followed as the user edits it, moves it or deletes it. */
export interface Watch {
  stop(): void;
}

/** All that the pane asks of Excel. Each call is a fixed handful of round trips, and fails with a `WorkbookFault`. */
export interface Workbook {
  /** The selected cells, trimmed to those in use. `around` reads them as a table: one cell stands for all of it. */
  readSelection(options?: { readonly around?: boolean }): Promise<Cells>;
  read(addresses: readonly string[]): Promise<Cells[]>;
  readTablesBehind(address: string): Promise<TablesBehind>;
  /** The calls of a function on a table: in the blocks that have this key, and typed beside the table's first row. */
  recallCalls(key: string, functionName: string, table: Place): Promise<WrittenCall[]>;
  select(place: Place): Promise<void>;
  /**
   * Reports the active cell, now and whenever the selection or its value changes. A cell that the pane wrote to repeat
   * another stands for that other.
   */
  watchActiveCell(report: (cell: SourceCell) => void): Watch;
  /** Reports the rows that continue the tables which a cell's formula reads, and that it does not read. */
  watchRowsLeftOut(address: string, report: (rows: readonly Place[]) => void): Watch;
  /** Reports those cells now and after each edit, or a fault once they are gone. */
  watch(address: string, report: (cells: Cells | WorkbookFault) => void): Watch;
  /** As `watch`, and a row that is typed under the cells joins them, unless they are only a part of their table. */
  watchTable(table: Cells, report: (cells: Cells | WorkbookFault) => void): Watch;
  write(block: Block, options?: WriteOptions): Promise<WriteOutcome>;
  /** Sets all the cells or none, and keeps their formats. It gives those with formulas, which need `overwrite`. */
  edit(edits: readonly Edit[], options?: { readonly overwrite?: boolean }): Promise<Place[]>;
}
