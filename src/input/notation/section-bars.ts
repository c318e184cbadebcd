import {
  circularLayout,
  type FaceCounts,
  lineLayout,
  rectangularLayout,
  spreadRoundRectangle,
} from "../../geometry/bar-layouts";
import type { Point } from "../../geometry/ring";
import type { Cell } from "../cell";
import { badInput, type CellError } from "../errors";
import { isNumeric } from "../numbers";
import { quote, unexpected } from "../text";
import type { UnitSystem } from "../units";
import { type BarSize, bundleOf, type CountedBar, findCountedBar, readBarSize } from "./bar-size";

/** So many single bars of one size. */
export interface BarCount {
  readonly count: number;
  readonly size: BarSize;
}

/** What the bar cell of a section or a layout says. */
export interface SectionBars {
  /** Whether it counts all the bars, as `8H20` does. If not, it gives what lies at each position: `20`, `2x25`. */
  readonly isWholeSection: boolean;
  /** As written. `2T25` has one too, though it is read as a bundle. Empty where no count is written. */
  readonly groups: readonly BarCount[];
  /** Whether it is written as two halves, as `4+4Ø16` is, which may be two faces or two layers. */
  readonly isHalved?: boolean;
  /** The sum of the groups' counts. */
  readonly count: number;
  /** The largest bar; or, if the cell doesn't count the whole section, the bar or bundle at each position. */
  readonly largest: BarSize;
  /** Text that reads back as the same bars under the same units, with no unit from a header. */
  readonly label: string;
}

/** A bar cell's bars at their positions, in the unit of the dimensions given. */
export interface PlacedBar extends Point {
  readonly size: BarSize;
}

const CORNERS = 4;
const WANTED = 'a bar size or the bars, such as 20, "H20", "#8", "8H20", "12-#9" or "4Ø16+4Ø12"';

export const atEachPosition = (size: BarSize): SectionBars => ({
  isWholeSection: false,
  groups: [],
  count: 0,
  largest: size,
  label: size.label,
});

export const labelOf = ({ count, size }: BarCount): string =>
  /^#|M$/.test(size.label) ? `${count}-${size.label}` : `${count}Ø${size.label}`;

/** `4+4Ø16`. Only an equal number is surely a count: in `20+4Ø16` it may be a diameter. */
function readHalves(text: string, units: UnitSystem, unitSize: number): SectionBars | undefined {
  const [, first, rest] = /^\s*(\d+)\s*\+([^+]+)$/.exec(text) ?? [];
  const half = rest === undefined ? undefined : findCountedBar(rest, units, unitSize);
  if (half?.form !== "count" || half.count !== Number(first)) return undefined;
  const [count, size] = [2 * half.count, half.bar];
  const label = `${half.count}+${labelOf({ count: half.count, size })}`;
  return { isWholeSection: true, isHalved: true, groups: [{ count, size }], count, largest: size, label };
}

/** `unitSize` is the size in mm of a plain number's unit, where a header gives it. */
export function readSectionBars(cell: Cell, units: UnitSystem, unitSize = units.diameter): SectionBars {
  if (isNumeric(cell)) return atEachPosition(readBarSize(cell, units, unitSize));
  if (typeof cell !== "string") throw unexpected(cell, WANTED);
  const halved = readHalves(cell, units, unitSize);
  if (halved) return halved;
  const terms = cell.split("+").map((term): CountedBar => {
    const counted = findCountedBar(term, units, unitSize);
    if (counted === undefined) throw unexpected(cell, WANTED);
    return counted;
  });
  const [first] = terms;
  if (terms.length === 1 && first.form === "bundle" && first.count > CORNERS) {
    const all = labelOf({ count: first.count, size: first.bar });
    throw badInput(
      `${quote(cell)} is a bundle of ${first.count}, and 4 is the most. For that many bars in all, write "${all}".`,
    );
  }
  if (terms.length === 1 && first.form !== "count") return atEachPosition(bundleOf(first, cell));
  if (terms.some(({ form }) => form !== "count")) {
    throw badInput(`${quote(cell)} needs a count and a size on each side of the plus sign, as in "4Ø16+4Ø12".`);
  }
  const groups = terms.map(({ count, bar }) => ({ count, size: bar }));
  const count = groups.reduce((sum, group) => sum + group.count, 0);
  // No section has fewer bars than a rectangle has corners.
  const isWholeSection = groups.length > 1 || count >= CORNERS;
  const largest = isWholeSection
    ? groups.map(({ size }) => size).reduce((a, b) => (b.diameter > a.diameter ? b : a))
    : bundleOf(first, cell);
  return { isWholeSection, groups, count, largest, label: groups.map(labelOf).join("+") };
}

const refusal = ({ label }: SectionBars, cause: string): CellError => badInput(`"${label}" ${cause}`);

/** `counted` names what else counts the bars, with its verb: "n is". */
function requireAgreement(bars: SectionBars, positions: number, counted: string): void {
  if (positions === bars.count) return;
  throw refusal(bars, `is ${bars.count} bars in all, but ${counted}. Correct one of them.`);
}

/** The bars on each face. nx and ny are 0 where they are not given. */
export function faceCountsOf(
  bars: SectionBars,
  b: number,
  h: number,
  edge: number,
  nx: number,
  ny: number,
): FaceCounts {
  const { count, groups } = bars;
  if (!bars.isWholeSection) {
    if (nx !== 0 || ny !== 0) return { nx, ny };
    const cause = count > 0 ? "is too few bars for the four corners" : "doesn't say how many bars there are";
    throw refusal(bars, `${cause}. Give nx and ny, or count all the section's bars, as in "8H20".`);
  }
  if (groups.length > 2 || (groups.length === 2 && groups[0].count !== CORNERS)) {
    throw refusal(
      bars,
      'doesn\'t say where each size lies. Give the 4 corner bars and then the rest, as in "4Ø16+4Ø12", ' +
        "or give SECTION a table of bars, such as one LINEBARS for each layer.",
    );
  }
  if (bars.isHalved && count > CORNERS && nx === 0 && ny === 0) {
    throw refusal(
      bars,
      `doesn't say which faces the bars lie on. Give nx = ${count / 2} for the top and bottom, or ny = ${count / 2} for the sides.`,
    );
  }
  if (count % 2 === 1) {
    throw refusal(
      bars,
      "can't lie symmetrically in a rectangle. Give an even number, or give SECTION a table of bars.",
    );
  }
  if (nx === 0 && ny === 0) return spreadRoundRectangle(b, h, edge, count);
  const rest = (given: number): number => Math.max(2, count / 2 + 2 - given);
  const faces = { nx: nx || rest(ny), ny: ny || rest(nx) };
  const positions = 2 * (faces.nx + faces.ny) - CORNERS;
  requireAgreement(
    bars,
    positions,
    `nx = ${faces.nx} and ny = ${faces.ny} make ${positions}, as each counts the corners`,
  );
  return faces;
}

/** The first of two sizes goes where `isFirst` says. */
const place = (bars: SectionBars, points: readonly Point[], isFirst: (index: number) => boolean): PlacedBar[] =>
  points.map(({ x, y }, index) => ({
    x,
    y,
    size: bars.groups.length === 2 ? bars.groups[isFirst(index) ? 0 : 1].size : bars.largest,
  }));

export function placeRoundRectangle(
  bars: SectionBars,
  b: number,
  h: number,
  edge: number,
  { nx, ny }: FaceCounts,
): PlacedBar[] {
  const points = rectangularLayout(b, h, edge, nx, ny);
  const corners = [0, nx - 1, points.length - nx, points.length - 1];
  return place(bars, points, (index) => corners.includes(index));
}

/** The number of positions on a circle or a line. `n` is 0 where it is not given. */
function positionCountOf(bars: SectionBars, n: number): number {
  if (bars.isHalved && n === 0) {
    throw refusal(bars, `may mean two layers. For one layer, give n = ${bars.count}. For two, give each on its own.`);
  }
  if (bars.isWholeSection) {
    if (n !== 0) requireAgreement(bars, n, `n is ${n}`);
    return bars.count;
  }
  if (n === 0 && bars.count === 0) {
    throw refusal(bars, 'doesn\'t say how many bars there are. Give n, or count all the bars, as in "8H20".');
  }
  if (bars.count < 2 || (n !== 0 && n !== bars.count)) return n || bars.count;
  throw refusal(
    bars,
    `could mean ${bars.count} bars in all, or a bundle at each position. ` +
      `Give n with the size "${bars.groups[0].size.label}", or with "${bars.largest.label} bundle".`,
  );
}

function requireOneSize(bars: SectionBars): void {
  if (bars.groups.length < 2) return;
  throw refusal(bars, "doesn't say where each size lies. Give one size here, or give SECTION a table of bars.");
}

export function ringCountOf(bars: SectionBars, n: number): number {
  requireOneSize(bars);
  return positionCountOf(bars, n);
}

export const placeRoundCircle = (bars: SectionBars, d: number, edge: number, n: number): PlacedBar[] =>
  place(bars, circularLayout(d, edge, ringCountOf(bars, n)), () => true);

/** In `2Ø20+1Ø16` the first two lie at the ends. With no n, `3H20` is three bars. */
export function placeAlongLine(bars: SectionBars, from: Point, to: Point, n: number): PlacedBar[] {
  const { groups } = bars;
  if (groups.length !== 2 || groups[0].count !== 2) requireOneSize(bars);
  const counted = n === 0 && groups.length === 1 ? { ...bars, isWholeSection: true, largest: groups[0].size } : bars;
  const count = positionCountOf(counted, n);
  return place(counted, lineLayout(from, to, count), (index) => index === 0 || index === count - 1);
}

/** What lies at each of so many positions, which a spacing or a section has fixed. */
export function sizeAtEach(bars: SectionBars, positions: number): BarSize {
  requireOneSize(bars);
  if (bars.isWholeSection) requireAgreement(bars, positions, `there are ${positions} positions`);
  return bars.largest;
}

/**
 * Whether some bundle has as many bars as it has positions, or as each of its layers has, so that `3x20` may have
 * meant three bars there. Pairs in layers of two are the usual corner bundles.
 */
export function mayCountPositions(bars: readonly { y: number; size: BarSize | undefined }[]): boolean {
  const levelsBySize = new Map<string, { count: number; levels: number[] }>();
  for (const { y, size } of bars) {
    if (!size || size.count === 1 || size.isConfirmed) continue;
    if (!levelsBySize.has(size.label)) levelsBySize.set(size.label, { count: size.count, levels: [] });
    levelsBySize.get(size.label)?.levels.push(y);
  }
  return [...levelsBySize.values()].some(({ count, levels }) => {
    const isFullLayer = (level: number): boolean => levels.filter((y) => y === level).length === count;
    return levels.length === count || (count > 2 && levels.every(isFullLayer));
  });
}
