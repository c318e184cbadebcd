import { type FailingAreas, failingAbove, type Outcome } from "../../analysis/larger-steel";
import { Surface } from "../../analysis/surface";
import { findRoot } from "../../numerics/roots";
import type { Bar, Parts, StrengthReduction } from "../../section/parts";
import { type Plane, Planes } from "./planes";
import { type Areas, type Levers, limitShareOf, solveZones, type ZoneSteel } from "./zones";

/** In mm². It gives a layer that needs no steel its say in φ. */
const TRACE = 1e-3;
/** A shortfall below this is rounding. */
const PASSES = 1 - 1e-6;
const TOLERANCE = { x: 1e-14, f: 0 };

/** Where the ray to a load meets the resistance of two given layers. */
interface LevelCrossing extends Outcome {
  readonly plane: Plane;
  readonly depthRatio: number;
}

const totalOf = ({ areas }: ZoneSteel): number => areas[0] + areas[1];

/**
 * Bending of a section whose code reduces its resistance by φ, and caps its compression. φ follows the strain in the
 * tension layer, so it needs bars there, and it falls as they grow.
 */
export class ReducedBending {
  private readonly byStrain: Planes;
  /** With the minimum φ throughout. Steel that resists on these planes still does with more added. */
  private readonly cautious: Planes;
  private readonly cautiousLimit: Plane;
  private readonly minimumPhi: number;
  /** The axial cap with no bars, and what it gains for a unit of their area. */
  private readonly bareCap: number;
  private readonly capStress: number;

  constructor(
    private readonly parts: Parts,
    reduction: StrengthReduction,
    private readonly bars: readonly [Bar, Bar],
    private readonly up: 1 | -1,
    private readonly levers: Levers,
  ) {
    this.minimumPhi = reduction.compressionControlled;
    this.byStrain = new Planes(parts, bars, up, false);
    this.cautious = new Planes(
      { ...parts, reduction: { ...reduction, tensionControlled: this.minimumPhi } },
      bars,
      up,
      false,
    );
    this.cautiousLimit = this.cautious.at(limitShareOf(levers));
    const [bare, reinforced] = [[], [bars[0]]].map((held) => new Surface({ ...parts, bars: held }).cap);
    this.bareCap = bare;
    this.capStress = (reinforced - bare) / bars[0].area;
  }

  /** The steel that equilibrium asks for, if the tension layer has some bars. */
  solve(N: number, M: number): ZoneSteel {
    const balanced = solveZones(this.byStrain, this.levers, N, M);
    const found = this.capped(balanced, N);
    if (N <= 0 || (found === balanced && found.zone !== "O")) return found;
    // φ folds the surface, so a load that isn't on the plane found may meet it at a lower φ.
    const cautious = this.solveCautiously(N, M);
    return cautious.zone !== "O" && this.resists(found, N, M) ? found : cautious;
  }

  /**
   * Steel that resists the load as it is given; undefined if `found`, with its tension layer raised to `tension`, does.
   * That layer gets `minimum` if φ counts on it and it has none.
   */
  revised(found: ZoneSteel, tension: number, minimum: number, N: number, M: number): ZoneSteel | undefined {
    const { zone, areas, plane } = found;
    const isAsSolved = tension === areas[0] && (tension > 0 || N <= 0);
    const countsOnPhi = !found.isCautious && (zone === "O" || plane.phi > this.minimumPhi);
    if (isAsSolved || !countsOnPhi || zone === "A" || zone === "E" || areas[1] === Infinity) return undefined;
    if (tension > 0 && this.isFarFromLimit(N, M)) return undefined;
    if (this.crossing([tension, areas[1]], N, M).factor >= PASSES) return undefined;

    const cautious = this.solveCautiously(N, M);
    const raised = this.withCompressionSteel([tension || minimum, areas[1]], totalOf(cautious) + minimum, N, M);
    const cautiousTotal = cautious.areas[1] + (cautious.areas[0] > 0 ? Math.max(cautious.areas[0], tension) : 0);
    return raised && totalOf(raised) < cautiousTotal ? raised : cautious;
  }

  /** The areas of the tension layer, above the one given and up to `most`, that fail with the other layer as it is. */
  failingAreas([tension, other]: Areas, most: number, N: number, M: number): FailingAreas | undefined {
    if (this.isFarFromLimit(N, M)) return undefined;
    const outcomeWith = (area: number): Outcome => this.crossing([area, other], N, M);
    const trials = { outcomeWith, first: most / 100, most, minimumPhi: this.minimumPhi, canWeaken: false };
    return failingAbove(tension, outcomeWith(tension), trials);
  }

  /** The other layer's area, raised if the load fails with that tension layer. Infinite if `most` is not enough. */
  compressionSteelBeside(areas: Areas, most: number, N: number, M: number): number {
    if (areas[0] === 0 || this.isFarFromLimit(N, M)) return areas[1];
    const { factor } = this.crossing(areas, N, M);
    if (factor === 0 || factor >= PASSES) return areas[1];
    const area = this.withCompressionSteel(areas, most, N, M)?.areas[1] ?? Infinity;
    return area <= most ? area : Infinity;
  }

  /** Whether tension steel alone would resist the load at the minimum φ before φ begins to fall. */
  private isFarFromLimit(N: number, M: number): boolean {
    const { cautiousLimit: limit, levers } = this;
    return limit.M + limit.C * levers.e1 >= M + N * levers.e1;
  }

  private solveCautiously(N: number, M: number): ZoneSteel {
    return { ...this.capped(solveZones(this.cautious, this.levers, N, M), N), isCautious: true };
  }

  /** What the cap adds is centred on the section, so that it takes no moment. */
  private capped(found: ZoneSteel, N: number): ZoneSteel {
    const { e1, e2 } = this.levers;
    const [first, second] = found.areas;
    const extra = (N - this.bareCap) / this.capStress - first - second;
    if (!(extra > 0)) return found;
    const areas = [first + (extra * e2) / (e1 + e2), second + (extra * e1) / (e1 + e2)] as const;
    return { zone: "A", areas, plane: found.plane };
  }

  private resists({ areas }: ZoneSteel, N: number, M: number): boolean {
    const bars = this.bars.map((bar, i) => ({ ...bar, area: Math.max(areas[i], TRACE) }));
    const surface = new Surface({ ...this.parts, origin: "centroid", bars });
    return PASSES * surface.utilisation({ N, Mx: this.up * M, My: 0 }) <= 1;
  }

  /** The least compression steel, up to `most`, that resists with that tension steel. It lifts the neutral axis, and so φ. */
  private withCompressionSteel([tension, other]: Areas, most: number, N: number, M: number): ZoneSteel | undefined {
    const surplus = (area: number): number => this.crossing([tension, area], N, M).factor - 1;
    let low = { x: other, f: surplus(other) };
    let high = low;
    for (let step = tension / 4; high.f < 0; step *= 1.5) {
      if (high.x > Math.min(most, 1e3 * tension)) return undefined;
      low = high;
      high = { x: low.x + step, f: surplus(low.x + step) };
    }
    const areas = [
      tension,
      high === low ? low.x : findRoot(surplus, low, high, { x: 1e-9 * high.x, f: 1e-10 }).x,
    ] as const;
    const { plane, depthRatio } = this.crossing(areas, N, M);
    const zone = depthRatio > this.levers.ductility ? "B" : areas[1] > 0 ? "C" : "D";
    return { zone, areas, depthRatio, plane };
  }

  /** With a level neutral axis. The factor is 0 if the load needs the other face to be the compressed one. */
  private crossing([first, second]: Areas, N: number, M: number): LevelCrossing {
    const { h, d, e1, e2 } = this.levers;
    const planes = first > 0 ? this.byStrain : this.cautious;
    const resisted = (plane: Plane): { N: number; M: number } => {
      const [lower, upper] = [first * plane.stress(0), second * plane.stress(1)];
      return { N: plane.C + lower + upper, M: plane.M + upper * e2 - lower * e1 };
    };
    // From the axis of N: 0 in pure compression and π in pure tension, each give or take the layers' offset.
    const bearing = (forces: { N: number; M: number }): number => Math.PI / 2 - Math.atan2(forces.N * h, forces.M);
    const sought = bearing({ N, M });
    const miss = (share: number): number => sought - bearing(resisted(planes.at(share)));
    const [low, high] = [1e-6, 1].map((x) => ({ x, f: miss(x) }));
    const isMet = low.f <= 0 && high.f >= 0;
    const share = isMet ? findRoot(miss, low, high, TOLERANCE).x : 0.5;
    const plane = planes.at(share);
    const point = resisted(plane);
    const factor = isMet ? Math.hypot(point.N * h, point.M) / Math.hypot(N * h, M) : 0;
    return { factor, phi: plane.phi, plane, depthRatio: (h * share) / (1 - share) / d };
  }
}
