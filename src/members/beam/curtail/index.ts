import type { Truss } from "../../../codes/bending-rules";
import { type Beam, type ByFace, type Face, FACES } from "../beam";
import { type BeamSteel, compressionSteelFor, facesUnder } from "../bending";
import { type BarRun, barsFor, curtailFace, type FaceJob, tidied } from "./bars";
import { type Diagram, greatest, type Piece, piecesOf, runsOf, type Station, type Stretch } from "./diagram";
import { type StirrupZone, zonesOf } from "./stirrups";

/** A station's design for shear. */
export interface Web extends Pick<Truss, "cotTheta" | "isClassical" | "concreteShare"> {
  readonly spacing: number;
}

export interface CurtailJob {
  readonly beam: Beam;
  /** One for each case. They share their ends. */
  readonly diagrams: readonly Diagram[];
  readonly bar: FaceJob["bar"];
  readonly withMinimum: boolean;
  /** Bars end at multiples of this. */
  readonly step: number;
  /** Each of these throws where the section fails. */
  readonly steelAt: (station: Station) => BeamSteel;
  readonly webAt: (station: Station, tension: Face) => Web;
  readonly anchorage: (face: Face, ratio: number) => number;
  /** Throws, for a station at which the rounded bars lower φ and no compression steel makes up for it. */
  readonly failRounding: (station: Station) => never;
}

export interface Curtailment {
  readonly bars: ByFace<readonly BarRun[]>;
  readonly stirrups: readonly StirrupZone[];
  /** Whether the rounded bars lower φ so far that compression steel was added. */
  readonly addsCompressionSteel: boolean;
}

interface Designed extends Station {
  readonly steel: BeamSteel;
  readonly web: Web;
}

/** A diagram is designed at this many places or more. */
const PIECES = 100;
/** One in each corner of the stirrups. */
const FEWEST_BARS = 2;
const MOST_ROUNDS = 20;

/** The greatest shear over the stretch, of one sign, that each piece lies in. */
function peakShears(pieces: readonly Piece<Designed>[]): Map<Piece<Designed>, number> {
  const stretches = pieces.map((piece) => ({ start: piece[0].x, end: piece[1].x, piece }));
  const peaks = new Map<Piece<Designed>, number>();
  for (const sign of [-1, 0, 1]) {
    for (const { parts } of runsOf(stretches.filter(({ piece }) => Math.sign(piece[0].V + piece[1].V) === sign))) {
      const peak = greatest(parts, ({ piece }) => greatest(piece, ({ V }) => Math.abs(V)));
      for (const { piece } of parts) peaks.set(piece, peak);
    }
  }
  return peaks;
}

function designed({ diagrams, steelAt, webAt }: CurtailJob, span: Stretch): Piece<Designed>[] {
  return diagrams
    .flatMap((diagram) => piecesOf(diagram, (span.end - span.start) / PIECES))
    .map((piece) => {
      const tension = piece[0].M + piece[1].M < 0 ? "top" : "bottom";
      const [from, to] = piece.map((at) => ({ ...at, steel: steelAt(at), web: webAt(at, tension) }));
      return [from, to];
    });
}

function barsOn(face: Face, job: CurtailJob, span: Stretch, peaks: Map<Piece<Designed>, number>): BarRun[] {
  const { beam, bar } = job;
  const rules = beam.rules.curtailment;
  const { d, least } = beam.faces[face];
  const demands = [...peaks].map(([stations, peakShear]) => {
    const [from, to] = stations.map(({ x, steel }) => ({ x, area: steel.required[face] }));
    const shift = greatest(stations, ({ web }) => rules.shift({ ...web, d, diameter: bar.diameter, peakShear }));
    const isPulled = stations.some(({ steel }) => steel.pulled.includes(face));
    return { piece: [from, to] as const, shift, stations, isPulled };
  });
  const pulled = demands.filter(({ isPulled }) => isPulled);
  const endArea = (end: number): number => {
    const pull = greatest(demands, ({ stations, shift, isPulled }) => {
      // The shear pulls on the face that is in tension beside the end: the bottom, unless the beam hogs there.
      const isHogging = stations[0].M + stations[1].M < 0;
      if (isHogging !== (face === "top") || (isHogging && !isPulled)) return 0;
      return greatest(stations, ({ x, V, N }) =>
        x === end ? rules.endPull(Math.abs(V), shift, d) + Math.max(0, -N) : 0,
      );
    });
    return pull / beam.steel.strength;
  };
  const endAreas = [endArea(span.start), endArea(span.end)] as const;
  const peak = greatest(demands, ({ piece }) => greatest(piece, ({ area }) => area));
  const throughArea = Math.max(
    rules.through[face] * barsFor(peak, bar) * bar.area,
    job.withMinimum && pulled.length > 0 ? least.value : 0,
    // A moment at the end brings its own bars, which need not run through.
    ...endAreas.filter((area) => face === "bottom" || area > peak),
  );
  const through = Math.max(FEWEST_BARS, barsFor(throughArea, bar));
  const anchorage = (ratio: number): number => job.anchorage(face, ratio);
  return tidied(curtailFace({ span, demands, rules, bar, through, endAreas, anchorage }), span, job.step);
}

const countOver = (runs: readonly BarRun[], { start, end }: Stretch): number =>
  runs.reduce((sum, run) => sum + (run.start <= start && end <= run.end ? run.count : 0), 0);

/** The station itself if it resists with those bars, or else with the compression steel that it then needs. */
function withRoundedBars(station: Designed, bars: Curtailment["bars"], job: CurtailJob, span: Stretch): Designed {
  const { x, N, M, steel } = station;
  const { beam, bar } = job;
  if (steel.zone === "A" || steel.zone === "E") return station;
  const [face, other] = facesUnder(M);
  // Near its end a bar may or may not be anchored. So it is not counted in compression, and is tried both ways in tension.
  const anchored = Math.max(steel.required[other], countOver(bars[other], span) * bar.area);
  let needed = anchored;
  const fewest = Math.max(countOver(bars[face], span), barsFor(steel.required[face], bar));
  for (let count = countOver(bars[face], { start: x, end: x }); count >= fewest; count--) {
    const [bottom, top] = FACES.map((each) => (each === face ? count * bar.area : needed));
    needed = compressionSteelFor(beam, { bottom, top }, N, M);
    if (needed === Infinity) job.failRounding(station);
  }
  if (needed === anchored) return station;
  return { ...station, steel: { ...steel, required: { ...steel.required, [other]: needed } } };
}

/** Bars added to one face may lower φ where that face is in tension, so the check is repeated until none are added. */
function resistingBars(
  job: CurtailJob,
  span: Stretch,
  pieces: readonly Piece<Designed>[],
): Omit<Curtailment, "stirrups"> {
  for (let round = 0; ; round++) {
    const peaks = peakShears(pieces);
    const [bottom, top] = FACES.map((face) => barsOn(face, job, span, peaks));
    const result = { bars: { bottom, top }, addsCompressionSteel: round > 0 };
    if (!job.beam.parts.reduction) return result;
    const checked = (station: Designed): Designed => withRoundedBars(station, result.bars, job, span);
    const revised = pieces.map(([from, to]): Piece<Designed> => [checked(from), checked(to)]);
    const before = pieces.flat();
    const raised = revised.flat().find((station, i) => station !== before[i]);
    if (!raised) return result;
    if (round === MOST_ROUNDS) job.failRounding(raised);
    pieces = revised;
  }
}

/** The bars and stirrups of a beam of one section, from its force diagrams. */
export function curtailBeam(job: CurtailJob): Curtailment {
  const [first] = job.diagrams;
  const span = { start: first[0].x, end: first[first.length - 1].x };
  const pieces = designed(job, span);
  const spacings = pieces
    .filter(([from, to]) => to.x > from.x)
    .map(([from, to]) => ({ start: from.x, end: to.x, spacing: Math.min(from.web.spacing, to.web.spacing) }));
  return { ...resistingBars(job, span, pieces), stirrups: zonesOf(spacings) };
}
