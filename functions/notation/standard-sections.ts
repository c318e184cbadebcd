import type { FaceCounts } from "../../src/geometry/bar-layouts";
import { namesPlainBar } from "../../src/input/notation/bar-size";
import { type Cell, isBlankOrZero } from "../../src/input/cell";
import { naming } from "../../src/input/errors";
import {
  faceCountsOf,
  mayCountPositions,
  placeRoundRectangle,
  readSectionBars,
  ringCountOf,
  type SectionBars,
} from "../../src/input/notation/section-bars";
import { defineSection } from "./define";
import type { Assumed, BarGroup, Shape } from "./definition";
import { sizeOf } from "./geometry";
import { type SectionOptions, unitsOf } from "./section-options";

/** The cells that can't be read without the section's units. An empty or 0 bar leaves the concrete plain. */
interface BarAndMaterials {
  /** What lies at each position, such as `20`, or all the bars, such as `8H20`. */
  readonly bar: Cell;
  readonly concrete: Cell;
  readonly steel: Cell;
}

/** Lengths are in the section's units. A count is undefined or 0 where it is not given. */
export interface RectangularSection extends BarAndMaterials {
  readonly b: number;
  readonly h: number;
  readonly edge: number;
  readonly nx?: number;
  readonly ny?: number;
}

export interface CircularSection extends BarAndMaterials {
  readonly d: number;
  readonly edge: number;
  readonly n?: number;
}

const barsIn = (bar: Cell, options: SectionOptions): SectionBars | undefined =>
  isBlankOrZero(bar) ? undefined : naming("bar", () => readSectionBars(bar, unitsOf(options)));

/** A beam's `3H20` beside nx = 3 may well mean three bars on a face, and a square has no longer side. */
function doubtsOn(section: RectangularSection, bars: SectionBars, { nx, ny }: FaceCounts): Assumed[] {
  if (!bars.isWholeSection) {
    if (bars.largest.count === 1) return [];
    const placed = placeRoundRectangle(bars, section.b, section.h, section.edge, { nx, ny });
    return bars.count === nx || bars.count === ny || mayCountPositions(placed) ? ["bundle"] : [];
  }
  return section.b === section.h && nx !== ny && !section.nx && !section.ny ? ["faces"] : [];
}

const doubtsOnKind = ({ bar }: BarAndMaterials): Assumed[] => (namesPlainBar(bar) ? ["ribbed"] : []);

/** The text of a rectangle with bars round its faces. */
export function rectangularSection(section: RectangularSection, options: SectionOptions): string {
  const { b, h, edge, concrete, steel } = section;
  const outline: Shape = { kind: "rect", values: [b, h] };
  const bars = barsIn(section.bar, options);
  if (bars === undefined) return defineSection({ outline, bars: [], concrete, steel, options });
  const faces = naming("bar", () => faceCountsOf(bars, b, h, edge, section.nx ?? 0, section.ny ?? 0));
  const units = unitsOf(options);
  const groups: BarGroup[] =
    bars.groups.length > 1
      ? placeRoundRectangle(bars, b, h, edge, faces)
          .sort((first, second) => second.size.area - first.size.area)
          .map(({ x, y, size }) => ({ layout: { kind: "point", values: [x, y] }, size: sizeOf(size, units) }))
      : [{ layout: { kind: "rect", values: [b, h, edge, faces.nx, faces.ny] }, size: sizeOf(bars.largest, units) }];
  return defineSection({
    outline,
    bars: groups,
    concrete,
    steel,
    options,
    assumed: [...doubtsOn(section, bars, faces), ...doubtsOnKind(section)],
  });
}

/** The text of a circle with a ring of bars. */
export function circularSection(section: CircularSection, options: SectionOptions): string {
  const { d, edge, n = 0, concrete, steel } = section;
  const bars = barsIn(section.bar, options);
  const groups: BarGroup[] = bars
    ? [
        {
          layout: { kind: "circle", values: [d, edge, naming("bar", () => ringCountOf(bars, n))] },
          size: sizeOf(bars.largest, unitsOf(options)),
        },
      ]
    : [];
  const isInDoubt = bars && n > 1 && bars.largest.count === n && !bars.largest.isConfirmed;
  const assumed: Assumed[] = [...(isInDoubt ? (["bundle"] as const) : []), ...doubtsOnKind(section)];
  return defineSection({ outline: { kind: "circle", values: [d] }, bars: groups, concrete, steel, options, assumed });
}
