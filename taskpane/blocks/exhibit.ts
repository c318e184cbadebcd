import type { Grid } from "../../src/input/cell";
import type { Model } from "../../functions/notation/model";
import type { Point } from "../../src/geometry/ring";
import type { StrainPlane } from "../../src/section/parts";
import type { Area } from "../excel/block";
import { type AddressOf, type Call, type Link, rowsOf } from "./calls";
import type { Rows } from "./layout";

/** A run of cells down one column of a table. It is one cell unless `rows` says otherwise. */
export interface Cells {
  readonly table: Table;
  readonly row: number;
  readonly column: number;
  readonly rows?: number;
}

/** Where cells have gone. It may be asked only once the whole block is laid out, as a formula does. */
export type Locate = (cells: Cells) => Area;

export interface Table {
  readonly title: string;
  /** Without them, the first row of the values is the header. */
  readonly headers?: readonly string[];
  readonly values: Grid;
  /** By column. */
  readonly formats: readonly string[];
  /** The same values as formulas, if any gives them. */
  readonly live?: (link: Link, locate: Locate) => Rows;
}

/** A series, whose x and y are as long as each other. */
export interface Trace {
  readonly name: string;
  readonly look: "line" | "markers";
  /** On the sheet, for a point that another may cover. */
  readonly markerSize?: number;
  readonly x: Cells;
  readonly y: Cells;
}

export interface Graph {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly traces: readonly Trace[];
  /** It keeps its full height in the pane, even among others. */
  readonly isTall?: boolean;
}

export interface Figure {
  readonly label: string;
  readonly cell: Cells;
  readonly unit?: string;
  readonly format: string;
  /** Above this it fails. */
  readonly limit?: number;
}

/** Tables, with the figures and graphs that are read from them. The pane, a sheet and the report all show this. */
export interface Exhibit {
  readonly model: Model;
  readonly title: string;
  /** The choices that its title leaves out. */
  readonly settings?: string;
  readonly notes: readonly string[];
  readonly figures: readonly Figure[];
  readonly graphs: readonly Graph[];
  readonly tables: readonly Table[];
  /** About the centroid, if one plane gives the strains of every region. */
  readonly plane?: StrainPlane;
}

/** A number that is worked out from other cells. Undefined is a point that isn't there. */
export interface Derived {
  readonly value: number | undefined;
  readonly formula: (address: (cells: Cells) => string) => string;
}

export function numberIn({ table, row, column }: Cells): number | undefined {
  const value = table.values[row][column];
  return typeof value === "number" ? value : undefined;
}

export const tableOf = (call: Call, table: Omit<Table, "values" | "live">): Table => ({
  ...table,
  values: call.values,
  live: (link) => rowsOf(call, link),
});

/** One text among a chart's x values makes Excel number its points instead, whereas it passes over #N/A. */
export const copyOf = (cell: Cells): Derived => ({
  value: numberIn(cell),
  formula: (address) => `IF(ISNUMBER(${address(cell)}), ${address(cell)}, NA())`,
});

export function derivedTable(
  rows: readonly (readonly (Derived | string)[])[],
  table: Omit<Table, "values" | "live">,
): Table {
  const live = (cell: Derived, locate: Locate): { formula: (addressOf: AddressOf) => string } => ({
    formula: (addressOf) => cell.formula((cells) => addressOf(locate(cells))),
  });
  return {
    ...table,
    values: rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : (cell.value ?? "")))),
    live: (_, locate) => rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : live(cell, locate)))),
  };
}

/** Two columns of a table, from `column` on. */
export const columnsOf = (table: Table, column = 0, row = 0, rows = table.values.length): Pick<Trace, "x" | "y"> => ({
  x: { table, row, column, rows },
  y: { table, row, column: column + 1, rows },
});

export const pointsOf = (trace: Trace): Point[] =>
  Array.from({ length: trace.x.rows ?? 1 }).flatMap((_, down) => {
    const [x, y] = [trace.x, trace.y].map((cells) => numberIn({ ...cells, row: cells.row + down }));
    return x === undefined || y === undefined ? [] : [{ x, y }];
  });
