import type { Grid } from "../../../src/input/cell";
import { hasSameMargin } from "../../blocks/margins";
import type { Block, BlockCell, Styling } from "../../excel/block";
import { fullAddress } from "../../excel/places";
import type { Cells } from "../../excel/workbook";
import { shortAddress } from "../../ui/format";
import { literal } from "./block";

export const TAKEOFF_SHEET = "Take-off";

const OUT_OF_DATE = "OUT OF DATE: write it again.";

export interface Takeoff {
  readonly sizes: Grid;
  readonly marks: Grid;
}

/** The two tables side by side, so that either may grow. */
export function takeoffBlock(
  table: Cells,
  sections: Cells | undefined,
  options: string,
  { sizes, marks }: Takeoff,
  namespace: string,
): Block {
  const conditions = [table, sections ?? []].flat().flatMap((cells) => hasSameMargin(cells));
  function call(text: string, grid: Grid): BlockCell {
    const masses = `${namespace}.TAKEOFF(${fullAddress(table.place)}, ${literal(text)}${sections ? `, ${fullAddress(sections.place)}` : ""})`;
    const guarded = `IF(IFERROR(AND(${conditions.join(", ")}), FALSE), ${masses}, "${OUT_OF_DATE}")`;
    return {
      formula: conditions.length > 0 ? guarded : masses,
      spills: { rows: grid.length, columns: grid[0].length },
    };
  }
  const styled = (column: number, grid: Grid, masses: number): Styling[] => [
    { area: { row: 0, column, rows: 1, columns: grid[0].length }, role: "header" },
    { area: { row: 1, column: column + 1, rows: grid.length - 1, columns: masses }, numberFormat: "0.0" },
  ];
  return {
    key: "takeoff",
    destination: { sheet: TAKEOFF_SHEET },
    inputs: { "Take-off": `${shortAddress(table.address)} with ${options}` },
    cells: [[call(`${options}; by=size`, sizes), null, null, null, call(options, marks)]],
    columnWidths: [8, 11, 8, 3, 14, 11, 11, 11, 8, 8, 38, 30, 7],
    stylings: [...styled(0, sizes, 1), ...styled(sizes[0].length + 1, marks, 3)],
  };
}
