import { type Cell, isErrorValue } from "../../src/input/cell";
import type { Area, BlockCell } from "../excel/block";
import { fullAddress, within } from "../excel/places";
import type { Cells, Place } from "../excel/workbook";
import { shortAddress } from "../ui/format";
import type { AddressOf } from "./calls";
import { columnOf, type Layout } from "./layout";
import { filledCount, hasSameMargin } from "./margins";

/** A run of names down a column, as one text. A long column takes too many cells to copy. */
export interface Names {
  readonly address: string;
  readonly joined: string;
}

/** A condition on the cells at an address, as a formula. */
export interface Condition {
  readonly address: string;
  readonly holds: string;
}

/** A table in which the formulas of a sheet follow some cells. Its values have `FOLLOWED` in their place. */
interface PartlyFollowed extends Cells {
  readonly isPartlyFollowed: true;
}

const FOLLOWED = "(followed)";

/** Something that a result was worked out from, as it was then. */
export type Source = Cells | PartlyFollowed | Names | Condition;

/** The cells that a section was read from, where its own cell would not show a change in them. */
export interface SectionCells {
  readonly sources: readonly Source[];
  /** Names the rows next to them that the section leaves out, if there are any. */
  readonly note?: string;
}

export const SECTION_CELLS_CHANGED =
  "OUT OF DATE: a cell in or next to the tables of the section has changed. Check its ranges, and write this sheet again.";
export const NO_SECTION_CELLS: SectionCells = { sources: [] };

/** A cell holds 32,767 characters. */
const MAX_JOINED = 30_000;

/** A number goes in thousandths, so that its text has no decimal mark, which depends on the computer. */
function nameText(cell: Cell): string {
  if (typeof cell !== "number") return typeof cell === "string" ? cell : "";
  return String(Math.sign(cell) * Math.round(Number(Math.abs(1000 * cell).toPrecision(15))));
}

const joinedAt = (address: string): string =>
  `TEXTJOIN("|", FALSE, IF(ISNUMBER(${address}), ROUND(1000*${address}, 0), IF(ISTEXT(${address}), ${address}, "")))`;

/** A whole column of a table. Its runs overlap by a row, so that no row can be inserted between two of them. */
export function columnSources({ place, values }: Cells, column: number): Names[] {
  const texts = values.map((row) => nameText(row[column]));
  const runs: Names[] = [];
  for (let row = 0, end = 0; end < texts.length; row = end - 1) {
    let length = 0;
    for (end = row; end < texts.length && (end < row + 2 || length + texts[end].length < MAX_JOINED); end++) {
      length += texts[end].length + 1;
    }
    const address = fullAddress(within(place, { row, rows: end - row, column, columns: 1 }));
    runs.push({ address, joined: texts.slice(row, end).join("|") });
  }
  return runs;
}

/** The cells around a table, in which a new row, column or caption would belong to it. */
export function marginSources(table: Cells): Condition[] {
  const { surroundings } = table;
  if (!surroundings) return [];
  return [{ address: fullAddress(surroundings.margin.place), holds: `AND(${hasSameMargin(table).join(", ")})` }];
}

/**
 * For a sheet that follows some numbers of a table by their cells. Any other cell may change what those mean: a title,
 * a unit, the name of a case or a column that is not read. So may a new entry, in the table or next to it.
 */
export function unfollowedSources(table: Cells, followed: readonly Place[]): Source[] {
  const { place, address } = table;
  const values = table.values.map((row) => [...row]);
  const filled = values.flat().filter((cell) => cell !== "").length;
  for (const { row, column } of followed) values[row - place.row][column - place.column] = FOLLOWED;
  return [
    { address, holds: `${filledCount(address)}=${filled}` },
    ...marginSources(table),
    { place, address, values, isPartlyFollowed: true },
  ];
}

/** Stands for any error, since an error can't be compared. */
const ERROR = "#";

function copyOf(cell: Cell): BlockCell {
  if (isErrorValue(cell)) return ERROR;
  return typeof cell === "boolean" ? { formula: String(cell).toUpperCase() } : cell === "" ? null : (cell ?? null);
}

function sameAsCopy(source: Cells | PartlyFollowed, copy: string): string {
  const { address, values } = source;
  const now = values.some((row) => row.some(isErrorValue)) ? `IFERROR(${address}, "${ERROR}")` : address;
  const sizes = `ROWS(${address})=${values.length}, COLUMNS(${address})=${values[0].length}`;
  const differs =
    "isPartlyFollowed" in source ? `(${copy}<>"${FOLLOWED}")*(1-EXACT(${now}, ${copy}))` : `--(${now}<>${copy})`;
  return `AND(${sizes}, SUMPRODUCT(${differs})=0)`;
}

/**
 * Lets a sheet say when it is out of date, where its formulas can't follow the user's cells. The sheet keeps a copy of
 * those cells and compares the two.
 */
export class SourceWatch {
  private flags: Area | undefined;

  private readonly sources: readonly Source[];

  constructor(sources: readonly Source[]) {
    this.sources = [...new Set(sources)];
  }

  /** A condition for a formula. It holds while no source has changed. */
  readonly isUnchanged = (at: AddressOf): string =>
    this.sources.length > 0 ? `SUM(${at(this.flags as Area)})=${this.sources.length}` : "TRUE";

  /** Adds the copies to the current band, each beside a flag that is 1 while it is true. */
  addCopies(layout: Layout): void {
    if (this.sources.length === 0) return;
    const copies = this.sources.map((source) =>
      "values" in source ? source.values : [["joined" in source ? source.joined : ""]],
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
        return `EXACT(${joinedAt(source.address)}, ${at(copy)})`;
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
