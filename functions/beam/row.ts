import { type Beam, FACES } from "../../src/members/beam/beam";
import { type BeamSteel, designBending, failingTensionSteel } from "../../src/members/beam/bending";
import type { Forces } from "../../src/section/state";
import type { Value } from "../../src/input/cell";
import { badInput, type CellError, noAnswer } from "../../src/input/errors";
import { type Measured, measureOption } from "../../src/input/measures";
import { isNumeric } from "../../src/input/numbers";
import { numberOption, type Option, type Options, yesNoOption } from "../../src/input/options";
import { shownAreas } from "../bar-sizing";
import { loadIn, rounded } from "../loads";
import type { Model } from "../notation/model";
import { beamSectionOf } from "./section";

const edgeOption: Option<Measured> = (cell) =>
  isNumeric(cell) ? numberOption({ least: 0.001, most: 10_000 })(cell) : measureOption(cell);

export const BEAM_OPTIONS = {
  edge: edgeOption,
  minimum: yesNoOption(true),
} as const;

export type BeamOptions = Options<typeof BEAM_OPTIONS>;

export const BEAM_HEADER = ["bottom area", "top area", "x/d", "zone", "status", "note"];

export const COLUMN_LIKE = "Compression governs: check it as a column, for slenderness and a column's least steel.";

/** A load as typed, about the centroid. */
export function beamLoadIn(model: Model, M: number, N: number): Forces {
  const { surface } = model;
  const load = surface.aboutCentroid(loadIn(model, N, M));
  if (Math.abs(load.My) <= 1e-6 * Math.abs(load.N) * surface.section.metric.l22) return load;
  throw badInput(
    "section: Its origin lies to one side of the centroid, so N would bend the beam sideways. Use origin=centroid, or ASREQ.",
  );
}

/** Why that steel won't do, if it won't. */
export function failureOf({ units }: Model, { most }: Beam, { areas, isTooMuch }: BeamSteel): string | undefined {
  if (areas.bottom + areas.top === Infinity)
    return "It needs compression steel, and that layer lies too deep to be compressed. Deepen the section.";
  if (!isTooMuch) return undefined;
  const limit = `${rounded(most.value / units.area)} ${units.symbols.area} ${most.isPerLayer ? "a layer" : "in all"}`;
  return `The steel is over the most allowed, ${limit} (${most.clause}). Enlarge the section.`;
}

function largerBarsNotes(model: Model, beam: Beam, steel: BeamSteel, { N, Mx }: Forces): string[] {
  const failing = failingTensionSteel(beam, steel, N, Mx);
  if (!failing) return [];
  const [from, to] = shownAreas(model, failing);
  const cause = `Larger bars in the ${failing.face} layer alone lower φ, and fail this load`;
  return [
    to
      ? `${cause} between ${from} and ${to}. Every area from ${to} up passes.`
      : `${cause} from ${from}, as does the maximum steel. Enlarge both layers, and check them with UTIL.`,
  ];
}

/** A row of `BEAM`, from loads as typed. */
export function beamRow(model: Model, M: number, N: number, options: BeamOptions): Value[] {
  const { beam, notes } = beamSectionOf(model, options.edge);
  const load = beamLoadIn(model, M, N);
  const steel = designBending(beam, load.N, load.Mx, options.minimum ?? true);
  const { zone, areas, required, depthRatio } = steel;
  const failure = failureOf(model, beam, steel);
  const isColumn = zone === "A" || zone === "B" || (zone === "O" && load.N > 0);
  const raised = FACES.filter((face) => areas[face] > required[face]).map(
    (face) => `The ${face} steel is the least allowed (${beam.faces[face].least.clause}).`,
  );
  const isImpossible = failure !== undefined && areas.bottom + areas.top === Infinity;
  return [
    ...FACES.map((face) => (isImpossible ? noAnswer(failure) : areas[face] / model.units.area)),
    depthRatio ?? "",
    zone,
    failure ? "FAIL" : "OK",
    [
      ...(failure ? [failure] : []),
      ...raised,
      ...largerBarsNotes(model, beam, steel, load),
      ...(isColumn ? [COLUMN_LIKE] : []),
      ...notes,
    ].join(" "),
  ];
}

export const failedBeam = (error: CellError): Value[] => [error, error, "", "", "ERROR", error.message];
