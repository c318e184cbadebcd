import type { Place } from "./workbook";

/** Rows and columns, counted from 0 at a block's top left cell. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A formula in English, without its `=`. One that refers to its own block is given the addresses it needs. */
export interface Formula {
  readonly formula: string | ((addressOf: (area: Area) => string) => string);
  /** The size of its result, if it spills. */
  readonly spills?: { readonly rows: number; readonly columns: number };
}

/** A string is always written as text, whatever it looks like. `null` is an empty cell. */
export type BlockCell = string | number | Formula | null;

export interface Styling {
  readonly area: Area;
  readonly role?: "title" | "heading" | "header" | "input" | "note";
  readonly numberFormat?: string;
  readonly wrap?: boolean;
  /** The height of its rows, in lines of text. A row doesn't grow by itself to fit a formula's result. */
  readonly lines?: number | "auto";
  /** Words that follow a column of figures are indented, or the two would run together. */
  readonly align?: "left" | "indented" | "right";
}

/** A conditional format. `when` gives its formula, without `=`, for the area's first row. */
export interface Highlight {
  readonly area: Area;
  readonly when: (cellIn: (column: number) => string) => string;
  readonly tone: "pass" | "fail" | "warning";
}

export interface Series {
  readonly name: string;
  readonly x: Area;
  readonly y: Area;
  readonly look: "line" | "markers";
  readonly color?: string;
  readonly markerSize?: number;
}

export interface Axis {
  readonly title: string;
  readonly least?: number;
  readonly most?: number;
}

/** A native XY scatter chart. */
export interface Chart {
  readonly title: string;
  readonly over: Area;
  readonly x: Axis;
  readonly y: Axis;
  /** Both axes to one scale, as for a drawing. It needs the limits of both. */
  readonly toScale?: boolean;
  readonly legend?: boolean;
  readonly series: readonly Series[];
}

/** Where a block goes: at a cell that the user chose, or on a sheet of its own, which is added if need be. */
export type Destination = { readonly cell: string } | { readonly sheet: string };

/** A mark is unique only within its schedule, so the cells that it was read from are a part of its identity. */
export interface BlockSubject {
  readonly name: string;
  readonly sources: readonly Place[];
}

export interface BlockSection {
  readonly text: string;
  /** Enough to tell it from most others. */
  readonly words: string;
}

/** What was typed or chosen in the pane, in words, by the name of each input. */
export type Inputs = Readonly<Record<string, string>>;

/**
 * All that one click writes. It takes the place of an earlier block with its key, if that is now at the destination.
 * One that has been moved elsewhere, or whose sheet has been renamed, is left as it is.
 */
export interface Block {
  readonly key: string;
  readonly destination: Destination;
  readonly cells: readonly (readonly BlockCell[])[];
  /**
   * For formulas whose first call has no text but its options: those that may be replaced unasked. An earlier formula with other
   * options holds choices that the user has not seen in the pane.
   */
  readonly knownOptions?: readonly string[];
  /** What it is about. An earlier block that was about something else is replaced only if the user agrees. */
  readonly subject?: BlockSubject;
  /** An earlier block of another section is replaced only if the user agrees. */
  readonly section?: BlockSection;
  /** So is one with other inputs, unless the user has just changed those in the pane. */
  readonly inputs?: Inputs;
  /** What a view needs to show the same choices again, as JSON data. The workbook keeps it with the block. */
  readonly choices?: unknown;
  readonly stylings?: readonly Styling[];
  /** In characters, from the block's first column. Among the user's own cells, they only widen a column. */
  readonly columnWidths?: readonly number[];
  readonly highlights?: readonly Highlight[];
  readonly charts?: readonly Chart[];
  /** Sets the sheet to print this part of the block, one page wide. */
  readonly printArea?: Area;
}
