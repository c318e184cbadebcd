import type { FailingAreas } from "../../analysis/larger-steel";
import { type Beam, type ByFace, type Face, FACES } from "./beam";
import type { Zone, ZoneSteel } from "./zones";

export interface BeamSteel {
  readonly zone: Zone;
  /** One is infinite where compression steel is needed, and its layer lies too deep to be compressed. */
  readonly areas: ByFace<number>;
  /** Those that equilibrium alone asks for. */
  readonly required: ByFace<number>;
  /** The faces whose steel is in tension. */
  readonly pulled: readonly Face[];
  readonly depthRatio?: number;
  readonly isTooMuch: boolean;
}

/** The face that a moment puts in tension, then the other. */
export const facesUnder = (M: number): readonly Face[] => (M >= 0 ? ["bottom", "top"] : ["top", "bottom"]);

/** The steel for N and a moment about the centroid, which compresses the top where it is positive. */
export function designBending(beam: Beam, N: number, M: number, withMinimum: boolean): BeamSteel {
  const [face] = facesUnder(M);
  const bending = beam.faces[face];
  const found = bending.solve(N, Math.abs(M));
  const steel = steelOf(beam, found, M, withMinimum);
  const revised = bending.reduced?.revised(found, steel.areas[face], bending.least.value, N, Math.abs(M));
  return revised ? steelOf(beam, revised, M, withMinimum) : steel;
}

function steelOf(
  beam: Beam,
  { zone, depthRatio, areas: [first, second] }: ZoneSteel,
  M: number,
  withMinimum: boolean,
): BeamSteel {
  const [face, other] = facesUnder(M);
  const required = face === "bottom" ? { bottom: first, top: second } : { bottom: second, top: first };
  const stretched = zone === "E" ? [face, other] : zone === "A" ? [] : [face];
  const pulled = stretched.filter((each) => required[each] > 0);
  const [bottom, top] = FACES.map((each) =>
    withMinimum && pulled.includes(each) ? Math.max(required[each], beam.faces[each].least.value) : required[each],
  );
  const isTooMuch = (beam.most.isPerLayer ? Math.max(bottom, top) : bottom + top) > beam.most.value;
  return { zone, areas: { bottom, top }, required, pulled, depthRatio, isTooMuch };
}

/**
 * The area that the compressed face needs where more steel is provided than the design for this load asks for, since
 * more tension steel lowers φ. It is the area provided if that will do, and infinite if the maximum steel will not.
 */
export function compressionSteelFor(beam: Beam, provided: ByFace<number>, N: number, M: number): number {
  const [face, other] = facesUnder(M);
  const most = beam.most.value - provided[face];
  const areas = [provided[face], provided[other]] as const;
  return beam.faces[face].reduced?.compressionSteelBeside(areas, most, N, Math.abs(M)) ?? provided[other];
}

/** Areas of the tension layer that fail although the design's smaller one passes, since they lower φ. */
export function failingTensionSteel(
  beam: Beam,
  { zone, areas, pulled, isTooMuch }: BeamSteel,
  N: number,
  M: number,
): (FailingAreas & { readonly face: Face }) | undefined {
  const [face, other] = facesUnder(M);
  if (isTooMuch || zone === "E" || !pulled.includes(face)) return undefined;
  const most = beam.most.value - areas[other];
  const failing = beam.faces[face].reduced?.failingAreas([areas[face], areas[other]], most, N, Math.abs(M));
  return failing && { ...failing, face };
}
