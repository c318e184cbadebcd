import type { Model } from "../../functions/notation/model";
import type { Area, BlockCell } from "../excel/block";
import { cellAt } from "../excel/places";
import { type AddressOf, literal } from "./calls";
import type { Layout } from "./layout";
import { STALE } from "./verdicts";

type Piece = (addressOf: AddressOf) => string;

/** Shows `warning` over an area unless a condition holds. The block is then out of date. */
export function addWarning(layout: Layout, area: Area, unless: Piece, warning: string): void {
  layout.fill(area, [[{ formula: (at) => `IF(IFERROR(${unless(at)}, FALSE), "", "${warning}")` }]]);
  layout.highlight({ area, when: (cellIn) => `${cellIn(0)}<>""`, tone: "fail" });
  layout.warnings.push(cellAt(area));
}

/** A condition that holds while a block shows none of its warnings. It is for a formula, once all is laid out. */
export const isCurrent = ({ warnings }: Layout, at: AddressOf): string =>
  warnings.length > 0 ? `${warnings.map(at).join("&")}=""` : "TRUE";

/** A formula for the results of `call`, in which no OK outlasts a warning. A failure stays in sight. */
export const withoutStalePasses = (layout: Layout, call: string, at: AddressOf): string =>
  layout.warnings.length > 0
    ? `LET(results, ${call}, IF(${isCurrent(layout, at)}, results, IF(results="OK", "${STALE}", results)))`
    : call;

/** Words that pass something. They show only while the block shows no warning. */
export const passCell = (layout: Layout, text: string): BlockCell =>
  layout.warnings.length > 0 ? { formula: (at) => `IF(${isCurrent(layout, at)}, ${literal(text)}, "${STALE}")` } : text;

/** A cell of a table of values, which may be a status. */
export const statusCell = (layout: Layout, cell: BlockCell): BlockCell =>
  cell === "OK" ? passCell(layout, cell) : cell;

/** Shows `warning` over an area once the section's cell differs from the copy of it in the block. */
export function addChangeWarning(
  layout: Layout,
  area: Area,
  [sectionAddress, copyAt]: readonly [string, Piece],
  warning: string,
): void {
  addWarning(layout, area, (at) => `EXACT(${sectionAddress}, ${copyAt(at)})`, warning);
}

/** A condition that holds while a section has the units and the sign of N that a sheet's titles and loads have. */
export function hasBasis({ units, axialSign }: Model, section: Piece): Piece {
  return (at) => {
    const states = (option: string): string => `ISNUMBER(FIND("; ${option};", ${section(at)}))`;
    return `AND(${states(`units=${units.name}`)}, ${states("axial=tension")}=${axialSign < 0 ? "TRUE" : "FALSE"})`;
  };
}
