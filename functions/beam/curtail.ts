import { type Beam, type Face, FACES } from "../../src/members/beam/beam";
import { namesPlainBar } from "../../src/input/notation/bar-size";
import { RIBBED } from "../notation/notes";
import { designBending } from "../../src/members/beam/bending";
import { curtailBeam, type CurtailJob } from "../../src/members/beam/curtail";
import type { BarRun } from "../../src/members/beam/curtail/bars";
import { greatest } from "../../src/members/beam/curtail/diagram";
import { designShear } from "../../src/members/shear";
import { anchorageOf } from "../anchorage";
import { type BarSize, readSingleBar } from "../../src/input/notation/bar-size";
import { readLinkBar } from "../../src/input/notation/links";
import type { Cell, Range } from "../../src/input/cell";
import { badInput, naming } from "../../src/input/errors";
import { numberOption, type Options, textOption } from "../../src/input/options";
import { INCH } from "../../src/input/units";
import { rounded } from "../loads";
import type { Model } from "../notation/model";
import { SHEAR_OPTIONS, shearMemberOf } from "../shear/options";
import { crushedStruts } from "../shear/results";
import { diagramsIn, failingAt } from "./diagrams";
import { BEAM_OPTIONS, COLUMN_LIKE, failureOf } from "./row";
import { beamSectionOf } from "./section";

export const CURTAIL_OPTIONS = {
  ...BEAM_OPTIONS,
  stirrup: SHEAR_OPTIONS.stirrup,
  legs: numberOption({ least: 2, most: 20 }),
  model: SHEAR_OPTIONS.model,
  theta: SHEAR_OPTIONS.theta,
  fywk: SHEAR_OPTIONS.fywk,
  member: textOption,
} as const;

export type CurtailOptions = Options<typeof CURTAIL_OPTIONS>;

/** A beam's steel in the user's units: places and `beyond` in member lengths, and spacings in the section's. */
export interface BeamLayout {
  readonly bar: BarSize;
  readonly bars: readonly (BarRun & { readonly face: Face })[];
  readonly stirrup: BarSize;
  readonly legs: number;
  readonly stirrups: readonly { readonly start: number; readonly end: number; readonly spacing: number }[];
  /** False where the bars may be too short. The first note then says why. */
  readonly isChecked: boolean;
  readonly notes: readonly string[];
}

/** In mm: what lengths and spacings are rounded to, and the closest that stirrups may be. */
const METRIC = { stirrup: "8mm", length: 10, spacing: 10, closest: 50 };
const IMPERIAL = { stirrup: "#3", length: INCH, spacing: INCH / 2, closest: 2 * INCH };
/** Bars over this height of fresh concrete bond poorly. It is EN 1992-1-1 Figure 8.2's; the other codes have 300. */
const POOR_BOND = 250;
/** The least clear gap between bars, in mm, if their diameter is less. */
const GAP = 25;

const MILD_STIRRUPS =
  "An R bar is usually mild steel, but the stirrups are taken as the section's steel. Give their strength with fywk=.";

const ROUNDED_BARS =
  "Whole bars give more tension steel than is needed, which lowers φ, so compression steel is added to resist the load.";
const ROUNDED_BARS_FAIL =
  "Whole bars of this size lower φ so far that the section fails. Give a smaller bar, or enlarge the section.";

/** Designs a station's stirrups, of that area in all their legs. */
function webDesigner(
  model: Model,
  beam: Beam,
  bar: BarSize,
  area: number,
  options: CurtailOptions,
  notes: Set<string>,
): CurtailJob["webAt"] {
  const { spacing: step, closest } = model.units.name === "US" ? IMPERIAL : METRIC;
  const choices = { model: options.model, theta: options.theta, fywk: options.fywk };
  const [bottom, top] = FACES.map((face) => {
    const member = shearMemberOf(model, { ...choices, face, edge: beam.edges[face] / model.units.length });
    // The concrete's share may count on the two bars that are sure to run through, and not on those drawn.
    return { ...member, web: { ...member.web, steelArea: 2 * bar.area } };
  });
  return (station, tension) => {
    const design = designShear({ bottom, top }[tension], { V: station.V, N: station.N, T: 0 }, choices);
    if (design.isCrushed) throw failingAt(model, station, crushedStruts(model, design, choices).message);
    const spacing = step * Math.floor(Math.min(design.spacing, area / design.stirrups) / step + 1e-9);
    if (spacing < closest - 1e-9)
      throw failingAt(model, station, "The stirrups would be too close to cast. Give a larger stirrup= or more legs=.");
    for (const note of design.notes) notes.add(note);
    const { cotTheta, concreteShare } = design;
    return { spacing, cotTheta, concreteShare, isClassical: options.model !== "II" && cotTheta < 1.0001 };
  };
}

function crowding(beam: Beam, face: Face, runs: readonly BarRun[], { diameter }: BarSize): string[] {
  const countAt = (x: number): number =>
    runs.reduce((sum, run) => sum + (run.start <= x && x < run.end ? run.count : 0), 0);
  const count = greatest(runs, ({ start }) => countAt(start));
  const room = beam.faces[face].layerWidth - 2 * Math.min(beam.edges[face], 50);
  if ((count - 1) * (diameter + Math.max(diameter, GAP)) <= room) return [];
  return [`${count} ${face} bars may not fit in one row. For more rows, give edge= to their centroid.`];
}

/** The bars and stirrups of a beam, from a table of its forces as typed. It throws where the section fails. */
export function curtail(model: Model, diagram: Range, size: Cell, options: CurtailOptions): BeamLayout {
  const { units } = model;
  const { legs = 2, minimum: withMinimum = true } = options;
  if (!Number.isInteger(legs))
    throw badInput(`options: legs: ${legs} is not a whole number. Count the stirrup's legs.`);
  const usual = units.name === "US" ? IMPERIAL : METRIC;
  const { beam, notes: sectionNotes } = beamSectionOf(model, options.edge);
  const bar = naming("bar", () => readSingleBar(size, model.units));
  const stirrup = naming("options: stirrup", () => readLinkBar(options.stirrup ?? usual.stirrup, model.units));
  const {
    diagrams,
    unchecked,
    notes: tableNotes,
  } = naming("diagram", () => diagramsIn(model, beam, diagram, options.member));
  const notes = new Set([...tableNotes, ...sectionNotes]);
  if (options.fywk === undefined && namesPlainBar(options.stirrup)) notes.add(MILD_STIRRUPS);
  if (namesPlainBar(size)) notes.add(RIBBED);
  const { bars, stirrups, addsCompressionSteel } = curtailBeam({
    beam,
    diagrams,
    bar,
    withMinimum,
    step: usual.length,
    steelAt(station) {
      const steel = designBending(beam, station.N, station.M, withMinimum);
      const failure = failureOf(model, beam, steel);
      if (failure) throw failingAt(model, station, failure);
      if (steel.zone === "A" || steel.zone === "B") notes.add(COLUMN_LIKE);
      return steel;
    },
    webAt: webDesigner(model, beam, bar, legs * stirrup.area, options, notes),
    anchorage(face, ratio) {
      const isPoor = face === "top" && beam.faces.top.d > POOR_BOND;
      const anchorage = anchorageOf(model, bar, { bond: isPoor ? "poor" : "good", ratio });
      for (const note of anchorage.notes) notes.add(note);
      return anchorage.required;
    },
    failRounding(station) {
      throw failingAt(model, station, ROUNDED_BARS_FAIL);
    },
  });
  if (addsCompressionSteel) notes.add(ROUNDED_BARS);
  const along = (length: number): number => Number((length / units.memberLength).toPrecision(12));
  const { note } = beam.rules.curtailment;
  return {
    bar,
    bars: FACES.flatMap((face) =>
      bars[face].map(({ count, start, end, beyond }) => ({
        face,
        count,
        start: along(start),
        end: along(end),
        beyond: [along(beyond[0]), along(beyond[1])] as const,
      })),
    ),
    stirrup,
    legs,
    stirrups: stirrups.map(({ start, end, spacing }) => ({
      start: along(start),
      end: along(end),
      spacing: rounded(spacing / units.length),
    })),
    isChecked: unchecked === undefined,
    notes: [
      ...(unchecked ? [`NOT CHECKED: ${unchecked}`] : []),
      ...FACES.flatMap((face) => crowding(beam, face, bars[face], bar)),
      ...notes,
      ...(note ? [note] : []),
    ],
  };
}
