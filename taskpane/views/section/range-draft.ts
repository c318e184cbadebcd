import type { Range } from "../../../src/input/cell";
import { badInput, naming } from "../../../src/input/errors";
import type { VertexRow } from "../../../src/input/geometry/outline-rings";
import { readOutline, readRings } from "../../../src/input/geometry/outline-table";
import { UNIT_SYSTEMS, type UnitSystem } from "../../../src/input/units";
import { areaProperties } from "../../../src/geometry/area-properties";
import { edgesOf } from "../../../src/geometry/edge";
import type { Outline } from "../../../src/geometry/ring";
import type { Layout } from "../../blocks/layout";
import { addressIn, locating } from "../../excel/located";
import type { Cells } from "../../excel/workbook";
import { type Draft, sectionText } from "./draft";
import { requireBarsInside, requireSoundOutline, SketchedFault } from "./faults";
import { guarded, joinedHeaders, joinedRows, type NamedCells } from "./joined-outline";
import type { Settings } from "./settings";
import { type Piece, SectionSheet } from "./sheet";

export interface RangeForm {
  readonly outline?: Cells;
  readonly holes: readonly Cells[];
  readonly bars?: Cells;
}

interface OutlineSource {
  readonly values: Range;
  readonly finish: (sheet: SectionSheet, bars: Piece) => Layout;
}

export const holeName = (index: number): string => `Hole ${index + 1}`;

/** Each range is read alone first, so that a message gives the user's own cells. */
function readAlone({ name, place, values }: NamedCells, units: UnitSystem): Outline {
  if (naming(name, () => locating(place, () => readRings(values, units))).length === 0) {
    throw badInput(`${name}: It has no vertices. Select two columns, x and y.`);
  }
  const vertexAt = ({ row }: VertexRow): string => addressIn(place, row - 1);
  requireSoundOutline(values, units, (from, to) => `the edge from ${vertexAt(from)} to ${vertexAt(to)}`);
  return readOutline(values, units);
}

/** In one table, a ring outside the outline is another solid, and one inside a hole an island. Each would add concrete. */
function requireHolesRemove([solid, ...holes]: readonly Outline[], joined: Outline): void {
  const area = (outline: Outline): number => areaProperties(outline).area;
  const expected = holes.reduce((left, hole) => left - area(hole), area(solid));
  if (Math.abs(area(joined) - expected) <= 1e-6 * area(solid)) return;
  throw new SketchedFault("A hole is not within the concrete. Give it the outline's origin, and keep holes apart.", {
    rings: [...solid, ...holes.flat()],
    bars: [],
    edges: holes.flat().flatMap(edgesOf),
    strays: [],
  });
}

function outlineSource(ranges: readonly NamedCells[], units: UnitSystem): OutlineSource {
  const outlines = ranges.map((range) => readAlone(range, units));
  if (ranges.length === 1) {
    const [{ address, values }] = ranges;
    return { values, finish: (sheet, bars) => sheet.finish("SECTION", [() => address, bars]) };
  }
  const headers = joinedHeaders(ranges, units);
  const rows = ranges.flatMap((range) => joinedRows(range, units));
  const values = [headers, ...rows.map((row) => row.values)];
  requireSoundOutline(values, units, (from) => {
    const { place, row } = rows[from.row - 2].source;
    return `the edge from ${addressIn(place, row - 1)}`;
  });
  requireHolesRemove(outlines, readOutline(values, units));
  return {
    values,
    finish(sheet, bars) {
      const table = sheet.table({
        title: "Outline and holes, from their cells",
        headers,
        rows: rows.map(({ cells }) => cells),
      });
      return sheet.finish("SECTION", [table, bars], (call) => guarded(call, ranges));
    },
  };
}

/** A section whose formula refers to the user's own cells. */
export function rangeDraft(outline: Cells, { holes, bars }: RangeForm, settings: Settings): Draft {
  const units = UNIT_SYSTEMS[settings.units];
  const ranges = [{ ...outline, name: "Outline" }, ...holes.map((hole, i) => ({ ...hole, name: holeName(i) }))];
  const { values, finish } = outlineSource(ranges, units);
  if (bars) {
    const remedy = (row: number): string => `Check ${addressIn(bars.place, row - 1)}, and the bars' origin and unit.`;
    locating(bars.place, () => requireBarsInside(values, bars.values, units, remedy));
  }
  const tables = [...ranges, ...(bars ? [bars] : [])];
  return {
    text: locating({ bars: bars?.place }, () => sectionText(values, bars?.values ?? "", settings)),
    sources: tables.map(({ place }) => place),
    tables,
    layOut: (namespace) => finish(new SectionSheet(namespace, settings), () => bars?.address ?? '""'),
  };
}
