import type { Grid } from "../../../src/input/cell";
import type { AddressOf } from "../../blocks/calls";
import { columnOf, type Layout, withHeader } from "../../blocks/layout";
import { type Verdict, verdictHighlights } from "../../blocks/verdicts";
import type { Area } from "../../excel/block";
import type { Picture } from "./pictures/picture";
import type { Answer } from "./subject";

export interface Table extends Answer {
  /** With the units of its columns. */
  readonly title: string;
  /** It is short enough to list in the pane and to print. */
  readonly isBrief?: boolean;
}

/** One thing that is known of a frame. The pane, a sheet and the report all show this. */
export interface Finding {
  readonly title: string;
  /** The case and the analysis. */
  readonly basis: string;
  readonly verdict?: Verdict;
  /** The verdict as a formula, from the rows of the first table. */
  readonly liveVerdict?: (body: Area, at: AddressOf, isCurrent: string) => string;
  readonly picture?: Picture;
  readonly figures: readonly (readonly [name: string, value: string])[];
  readonly notes: readonly string[];
  readonly tables: readonly Table[];
}

/** Enough decimals to show four figures of each column's greatest number. */
export function formatTable(layout: Layout, body: Area, [header, ...rows]: Grid): void {
  header.forEach((title, column) => {
    const numbers = rows.map((row) => row[column]).filter((value) => typeof value === "number");
    const area = columnOf(body, column);
    const isId = /^(member|node|start|end|case)$/.test(String(title));
    const align = title === "note" ? "indented" : isId && column === 0 ? "left" : "right";
    layout.style({ area: withHeader(area), align });
    if (!isId && numbers.length > 0) {
      const greatest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 100;
      const decimals = Math.min(8, 3 - Math.floor(Math.log10(greatest)));
      const numberFormat = greatest >= 1e9 ? "0.00E+0" : decimals > 0 ? `0.${"0".repeat(decimals)}` : "0";
      layout.style({ area, numberFormat });
    }
    if (title === "status") verdictHighlights(area).forEach((highlight) => layout.highlight(highlight));
  });
}
