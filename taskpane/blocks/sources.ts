import { type Cell, isErrorValue } from "../../src/input/cell";
import type { Area, BlockCell } from "../excel/block";
import { fullAddress } from "../excel/places";
import type { Cells } from "../excel/workbook";
import { shortAddress } from "../ui/format";
import { type AddressOf, literal } from "./calls";
import { columnOf, type Layout } from "./layout";
import { hasSameMargin } from "./margins";

/** How often a value occurs in a range that is too long to copy. */
export interface Occurrences {
  readonly address: string;
  readonly value: string | number;
  readonly count: number;
}

/** A condition on the cells at an address, as a formula. */
export interface Condition {
  readonly address: string;
  readonly holds: string;
}

/** Something that a result was worked out from, as it was then. */
export type Source = Cells | Occurrences | Condition;

/** The cells around a table, in which a new row, column or caption would belong to it. */
export function marginSources(table: Cells): Condition[] {
  const { surroundings } = table;
  if (!surroundings) return [];
  return [{ address: fullAddress(surroundings.margin.place), holds: `AND(${hasSameMargin(table).join(", ")})` }];
}

/** Stands for any error, since an error can't be compared. */
const ERROR = "#";

function copyOf(cell: Cell): BlockCell {
  if (isErrorValue(cell)) return ERROR;
  return typeof cell === "boolean" ? { formula: String(cell).toUpperCase() } : cell === "" ? null : (cell ?? null);
}

function sameAsCopy({ address, values }: Cells, copy: string): string {
  const now = values.some((row) => row.some(isErrorValue)) ? `IFERROR(${address}, "${ERROR}")` : address;
  const sizes = `ROWS(${address})=${values.length}, COLUMNS(${address})=${values[0].length}`;
  return `AND(${sizes}, SUMPRODUCT(--(${now}<>${copy}))=0)`;
}

/**
 * Lets a sheet say when it is out of date, where its formulas can't follow the user's cells. The sheet keeps a copy of
 * those cells and compares the two.
 */
export class SourceWatch {
  private flags: Area | undefined;

  constructor(private readonly sources: readonly Source[]) {}

  /** A condition for a formula. It holds while no source has changed. */
  readonly isUnchanged = (at: AddressOf): string => `SUM(${at(this.flags as Area)})=${this.sources.length}`;

  /** Adds the copies to the current band, each beside a flag that is 1 while it is true. */
  addCopies(layout: Layout): void {
    const copies = this.sources.map((source) =>
      "values" in source ? source.values : [["value" in source ? source.value : ""]],
    );
    const body = layout.reserve({
      rows: copies.reduce((sum, { length }) => sum + length, 1),
      columns: 2 + Math.max(...copies.map(([{ length }]) => length)),
    });
    layout.fill(body, [["The inputs as written. A 1 means that they are unchanged."]]);
    layout.style({ area: { ...body, rows: 1 }, role: "heading" });
    this.flags = columnOf({ ...body, row: body.row + 1, rows: body.rows - 1 }, 1);

    let { row } = this.flags;
    this.sources.forEach((source, index) => {
      const values = copies[index];
      const copy = { row, column: body.column + 2, rows: values.length, columns: values[0].length };
      function holds(at: AddressOf): string {
        if ("holds" in source) return source.holds;
        if ("values" in source) return sameAsCopy(source, at(copy));
        return `SUMPRODUCT(--(${source.address}=${at(copy)}))=${literal(source.count)}`;
      }
      const flag = { formula: (at: AddressOf) => `IFERROR(IF(${holds(at)}, 1, 0), 0)` };
      layout.fill({ ...body, row }, [[shortAddress(source.address), flag]]);
      layout.fill(
        copy,
        values.map((cells) => cells.map(copyOf)),
      );
      row += values.length;
    });
  }
}
