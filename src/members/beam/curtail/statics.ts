// Whether a diagram's M and V can belong together. Envelopes and coarse rows obey V = dM/dx only roughly, and V may have
// either sign convention, so only a gross misfit counts.
import { type Diagram, greatest, intervalsOf, type Station, type Stretch } from "./diagram";

/** A moment under this share of the diagram's greatest is too small to tell anything. */
const SLIGHT = 0.1;
const ROUNDING = 0.02;
/** Under a uniform load, straight lines miss 1% of M with ten stretches a span, and 6% with four. */
const COARSE = 0.05;

const largest = (stations: readonly Station[], key: "M" | "V"): number =>
  greatest(stations, (station) => Math.abs(station[key]));

const least = (stations: readonly Station[], value: (station: Station) => number): number =>
  -greatest(stations, (station) => -value(station));

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const mean = (side: readonly Station[], key: "M" | "V"): number => sum(side.map((at) => at[key])) / side.length;

/** From 0, where `slope` is the slope of `value` in size, to 1. */
function misfit(diagram: Diagram, value: (at: Station) => number, slope: (at: Station) => number): number {
  const parts = diagram.slice(1).flatMap((to, i) => {
    const from = diagram[i];
    const area = ((slope(from) + slope(to)) / 2) * (to.x - from.x);
    return to.x > from.x ? [[Math.abs(value(to) - value(from)), Math.abs(area)]] : [];
  });
  return sum(parts.map(([rise, area]) => Math.abs(rise - area))) / sum(parts.map((part) => Math.max(...part)));
}

/** Whether the figures fit only if M and V change places. `lever` is the unit of M over that of V. */
export function isSwapped(diagram: Diagram, lever: number): boolean {
  const asGiven = misfit(
    diagram,
    ({ M }) => M,
    ({ V }) => V,
  );
  const swapped = misfit(
    diagram,
    ({ V }) => V * lever,
    ({ M }) => M / lever,
  );
  // A few rows may fit roughly by chance.
  return asGiven > 0.3 && swapped < (diagram.length > 4 ? SLIGHT : ROUNDING);
}

/** The stretches in which the slope of M exceeds what `allowed` makes of the greatest V at their two ends. */
function steepStretches(
  diagram: Diagram,
  allowed: (left: number, right: number) => number,
): (Stretch & { readonly rise: number; readonly V: number })[] {
  const allowance = SLIGHT * largest(diagram, "V");
  return intervalsOf(diagram).flatMap(([left, right]) => {
    const [start, end] = [left[0].x, right[0].x];
    const rises = [1, -1].map((sign) =>
      Math.abs(greatest(right, ({ M }) => sign * M) - greatest(left, ({ M }) => sign * M)),
    );
    const rise = left.length === right.length ? Math.max(...rises) : Math.min(...rises);
    const V = rise / (end - start);
    return V > allowed(largest(left, "V"), largest(right, "V")) + allowance ? [{ start, end, rise, V }] : [];
  });
}

/** A long stretch in which V, taken as straight between its rows, is clearly less than the slope of M. */
export function lowShear(diagram: Diagram): Stretch | undefined {
  const length = diagram[diagram.length - 1].x - diagram[0].x;
  return steepStretches(diagram, (left, right) => ((1 + SLIGHT) * (left + right)) / 2).find(
    ({ start, end }) => end - start > length / 6,
  );
}

/** The steepest stretch, with its shear, if M is more than twice as steep as V allows over much of the beam. */
export function missingShear(diagram: Diagram): (Stretch & { readonly V: number }) | undefined {
  const steep = steepStretches(diagram, (left, right) => 2 * Math.max(left, right));
  // A concentrated moment makes one short stretch steep.
  const isWide = sum(steep.map(({ start, end }) => end - start)) > (diagram[diagram.length - 1].x - diagram[0].x) / 4;
  const isLarge = sum(steep.map(({ rise }) => rise)) > SLIGHT * largest(diagram, "M");
  return isWide && isLarge ? steep.sort((a, b) => b.V - a.V)[0] : undefined;
}

export interface MissingPeak extends Stretch {
  readonly M: number;
}

/**
 * The peaks of M that lie between two rows, where V changes its sign, and that no row of `all` the cases covers. The
 * load between the rows is taken as uniform.
 */
export function missingPeaks(diagram: Diagram, all: Diagram): MissingPeak[] {
  const intervals = intervalsOf(diagram);
  const agreement = sum(intervals.map(([a, b]) => (mean(b, "M") - mean(a, "M")) * (mean(a, "V") + mean(b, "V"))));
  const convention = agreement < 0 ? -1 : 1;
  const scale = largest(all, "M");
  return intervals.flatMap(([left, right]) =>
    [1, -1].flatMap((sign) => {
      const rising = least(left, ({ V }) => sign * convention * V);
      const falling = least(right, ({ V }) => -sign * convention * V);
      if (rising <= 0 || falling <= 0) return [];
      const [start, end] = [left[0].x, right[0].x];
      const reached = (side: readonly Station[], V: number): number =>
        least(side, ({ M }) => sign * M) + (V * V * (end - start)) / (2 * (rising + falling));
      const peak = Math.min(reached(left, rising), reached(right, falling));
      const given = Math.max(
        0,
        greatest(all, ({ x, M }) => (x >= start && x <= end ? sign * M : 0)),
      );
      if (peak - given <= ROUNDING * scale) return [];
      return [{ start, end, M: sign * peak }];
    }),
  );
}

/**
 * The first stretch in whose middle M, by the change in V, is well beyond the straight line between its rows. The load
 * between the rows is taken as uniform, and `all` the cases give the scale.
 */
export function missingCurve(diagram: Diagram, all: Diagram): Stretch | undefined {
  const allowance = COARSE * largest(all, "M");
  const curved = intervalsOf(diagram).find(([left, right]) => {
    const length = right[0].x - left[0].x;
    const slope = (mean(right, "M") - mean(left, "M")) / length;
    const convention = Math.sign(slope * (mean(left, "V") + mean(right, "V")));
    const [before, after] = [convention * mean(left, "V") - slope, slope - convention * mean(right, "V")];
    // Where one end's V is the slope itself, a point load stands at the other end and M is straight.
    if (before * after <= 0) return false;
    const bulge = (Math.min(Math.abs(before), Math.abs(after)) * length) / 4;
    const chord = (Math.sign(before) * (mean(left, "M") + mean(right, "M"))) / 2;
    return Math.min(bulge, chord + bulge) > allowance;
  });
  return curved && { start: curved[0][0].x, end: curved[1][0].x };
}

/** Whether it is the diagram of a span or a cantilever under upward load, as it is when M has the wrong sign. */
export function looksUpsideDown(diagram: Diagram): boolean {
  const [first, last] = [diagram[0], diagram[diagram.length - 1]];
  const rounding = ROUNDING * largest(diagram, "M");
  const ends = [first, last].map(({ x }) => diagram.filter((station) => station.x === x));
  if (rounding === 0 || ends.flat().some(({ M }) => M < -rounding)) return false;
  const [from, to] = ends.map((end) => greatest(end, ({ M }) => M));
  const overChord = diagram.map(({ x, M }) => M - from - ((to - from) * (x - first.x)) / (last.x - first.x));
  if (overChord.some((M) => M > rounding)) return false;
  return Math.min(from, to) <= rounding || overChord.some((M) => M < -rounding);
}
