import { type BarRow, BARS, readBars } from "../../src/input/geometry/bar-table";
import { type Cell, isBlankOrZero, type Range } from "../../src/input/cell";
import { badInput, naming } from "../../src/input/errors";
import { leavesUnread } from "../../src/input/geometry/coordinates";
import { OUTLINE, readOutline } from "../../src/input/geometry/outline-table";
import { mayCountPositions } from "../../src/input/notation/section-bars";
import type { UnitSystem } from "../../src/input/units";
import { defineSection } from "./define";
import type { BarGroup } from "./definition";
import { sizeOf } from "./geometry";
import { readSteel } from "./materials";
import { type SectionOptions, unitsOf } from "./section-options";

export function groupOf({ row, x, y, size, area, material }: BarRow, units: UnitSystem): BarGroup {
  return {
    layout: { kind: "point", values: [x, y] },
    size: size === undefined ? { count: 1, area } : sizeOf(size, units),
    steel: isBlankOrZero(material) ? undefined : naming(`bars, row ${row}, material`, () => readSteel(material, units)),
  };
}

/** The text of a section whose outline and bars are tables. */
export function tabulatedSection(
  outlineTable: Range,
  barTable: Range,
  concrete: Cell,
  steel: Cell,
  options: SectionOptions,
): string {
  const units = unitsOf(options);
  const rings = naming("outline", () => readOutline(outlineTable, units));
  const rows = naming("bars", () => readBars(barTable, units));
  if (rows.some(({ tendon }) => Object.keys(tendon).length > 0)) {
    throw badInput("bars: The table has prestressed bars. Leave those out here, and add them with ADDBARS.");
  }
  return defineSection({
    outline: { kind: "paths", rings },
    bars: rows.map((row) => groupOf(row, units)),
    barRows: rows.map(({ row }) => row),
    concrete,
    steel,
    options,
    assumed: [
      ...(mayCountPositions(rows) ? (["bundle"] as const) : []),
      ...(rows.some(({ isPlain }) => isPlain) ? (["ribbed"] as const) : []),
      ...(leavesUnread(outlineTable, OUTLINE) || leavesUnread(barTable, BARS) ? (["unread"] as const) : []),
    ],
  });
}
