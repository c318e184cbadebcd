import type { Composition, LooseBar } from "../../src/analysis/composition/composition";
import { isConcrete, type Material } from "../../src/materials/material";
import { hasLooseStrip } from "../../src/analysis/composition/loose-strips";
import {
  findDetached,
  findMisplacedRegion,
  findOverlap,
  findThinCover,
  type PlacingFinding,
} from "../../src/members/section/placing";
import {
  findLightColumn,
  findOverstress,
  findSteelOutOfLimits,
  type SteelFinding,
} from "../../src/members/section/steel";
import { isTendon, type Parts } from "../../src/section/parts";
import type { Limit } from "../../src/codes/detailing-rules";
import type { Point } from "../../src/geometry/ring";
import { designationOf } from "../../src/input/notation/bar-size";
import { mayBeStrand } from "../../src/input/notation/strands";
import type { UnitSystem } from "../../src/input/units";
import type { BarGroup, Definition } from "./definition";
import type { Model } from "./model";
import { unitsOf } from "./section-options";

const BLOCK_REPLACED = "A stress block doesn't suit this section, so a parabola-rectangle of the same peak stands in.";
const BONDED = "External tendons are taken as bonded. An unbonded one gains less stress than this.";
const SLACK = "Some strand has no prestress.";
const COMPOSITE = "Steel shapes act fully with the rest: no slip, local buckling or confinement is counted.";
const LOOSE = "A strip lies mostly clear of the section, and is still taken as fully bonded. Check its coordinates.";

const NOMINAL = "With nominal=yes the strengths have no partial factors or φ, so this is not a design check.";

const hasStrand = (bars: readonly LooseBar[]): boolean => bars.some(({ material }) => material.kind === "strand");
const isStructural = (material: Material | undefined): boolean => material?.kind === "structural";

/** What the analysis of a composed section assumes, where an engineer might expect otherwise. */
export function notesOn({ material, bars, steps }: Composition, parts: Parts, isBlockReplaced: boolean): string[] {
  const notes: string[] = [];
  if (isBlockReplaced) notes.push(BLOCK_REPLACED);
  if (steps.some((step) => step.kind === "bars" && step.external && step.prestrain > 0)) notes.push(BONDED);
  if (hasStrand(bars) || steps.some((step) => step.kind === "bars" && step.prestrain === 0 && hasStrand(step.bars)))
    notes.push(SLACK);
  if (isStructural(material) || steps.some((step) => step.kind === "region" && isStructural(step.material)))
    notes.push(COMPOSITE);
  if (hasLooseStrip(parts)) notes.push(LOOSE);
  return notes;
}

const inDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));
const percent = (share: number): string => `${inDigits(100 * share, 3)}%`;
const cited = ({ value, clause }: Limit): string => `${percent(value)} (${clause})`;

function wordingOf(finding: PlacingFinding | SteelFinding, units: UnitSystem): string {
  const length = (value: number, digits = 6): number => inDigits(Math.round(100 * value) / 100 / units.length, digits);
  const place = ({ x, y }: Point): string => `(${length(x)}, ${length(y)})`;
  const stress = (value: number): string => `${inDigits(value / units.stress, 4)} ${units.symbols.stress}`;
  switch (finding.kind) {
    case "overlap":
      return `${finding.count} bars overlap or coincide, the first at ${place(finding.at)}. All are counted, so remove any that is given twice.`;
    case "cover": {
      const { at, count, cover } = finding;
      const amount = `${length(Math.abs(cover), 2)} ${units.symbols.length}`;
      const fault = cover < 0 ? `sticks ${amount} out of the concrete` : `has only ${amount} of cover`;
      const others = count > 1 ? `, and ${count} bars in all have next to no cover` : "";
      return `The bar at ${place(at)} ${fault}${others}. Positions and edge are measured to a bar's axis.`;
    }
    case "detached":
      return (
        `The section is ${finding.count} separate parts, which are taken as acting together. ` +
        `The part at ${place(finding.at)} is detached: check its coordinates.`
      );
    case "replaced":
      return (
        `Added region ${finding.region} replaces the whole of ` +
        `${finding.earlier === 0 ? "the first outline" : `added region ${finding.earlier}`}, whose material no longer counts. ` +
        "Draw a jacket or a tube with its hole, or give the outer region first."
      );
    case "offCentre":
      return (
        `Added region ${finding.region} is centred on (0, 0), which is on the edge of the section, so it lies partly ` +
        `outside. The section's middle is at ${place(finding.at)}: give both outlines the same origin.`
      );
    case "minimumSteel": {
      const { ratio, column, other } = finding;
      const member = other.member === "beam" ? "on a beam's tension side" : "in a wall or a slab";
      return (
        `The steel is ${percent(ratio)} of the section, which is below the minimum: ` +
        `${cited(column)} in a column, and ${cited(other)} ${member}.`
      );
    }
    case "minimumColumnSteel":
      return `The steel is ${percent(finding.ratio)} of the section, which is below a column's minimum of ${cited(finding.column)}.`;
    case "maximumSteel":
      return `The steel is ${percent(finding.ratio)} of the section, which is above a column's maximum of ${cited(finding.column)}.`;
    case "jacking":
      return (
        `A prestress of ${stress(finding.stress)} is above the ${stress(finding.limit.value)} to which this steel ` +
        `may be stressed (${finding.limit.clause}).`
      );
    case "yielded":
      return (
        `A prestress of ${stress(finding.stress)} after losses is above the steel's design yield stress of ` +
        `${stress(finding.strength)}. Check the prestress and its loss.`
      );
  }
}

const nameOfBar = ({ size: { diameter, area } }: BarGroup, units: UnitSystem): string | undefined =>
  diameter && area ? designationOf(diameter * units.diameter, area * units.area) : undefined;

/** What in a section belongs to another code than the default, and that code's short name if the add-in has it. */
export function signOfOtherCode(definition: Definition): { sign: string; code?: string } | undefined {
  const { options, concrete, steel, bars } = definition;
  const units = unitsOf(options);
  if (units.name === "US") return { sign: "its units are US", code: "ACI" };
  const material = concrete.usualCode
    ? concrete
    : steel?.usualCode
      ? steel
      : bars.find((each) => each.steel?.usualCode)?.steel;
  if (material) return { sign: `it is made of ${material.name}`, code: material.usualCode };
  const named = bars.find((group) => nameOfBar(group, units));
  const bar = named && nameOfBar(named, units);
  return bar ? { sign: `it has ${bar} bars`, code: bar.startsWith("#") ? "ACI" : undefined } : undefined;
}

function noteOnCode({ definition, code }: Model): string | undefined {
  const other = signOfOtherCode(definition);
  if (other === undefined) return undefined;
  const remedy = other.code ? `Give code=${other.code}, or code=EC2 to confirm.` : "Give code= to confirm.";
  return `No code was given, so the section follows ${code.title}, but ${other.sign}. ${remedy}`;
}

function noteOnBundles({ parts: { bars } }: Model): string | undefined {
  const counts = [...new Set(bars.map(({ bundle = 1 }) => bundle))].filter((count) => count > 1);
  if (counts.length === 0) return undefined;
  return (
    `The count before the bar's size is read as a bundle of ${counts.join(" or ")} at every position, which makes ` +
    `${bars.reduce((sum, { bundle = 1 }) => sum + bundle, 0)} bars in all. For single bars give the size alone. ` +
    `To confirm bundles, write ${counts[0]}x, the size and the word "bundle".`
  );
}

function noteOnSolidStrand({ parts: { bars }, units }: Model): string | undefined {
  const solid = bars.find((bar) => {
    const { diameter = 0, bundle = 1, area } = bar;
    return isTendon(bar) && mayBeStrand(diameter) && area > 0.95 * bundle * (Math.PI / 4) * diameter ** 2;
  });
  if (solid === undefined) return undefined;
  return (
    `A tendon given by its diameter is taken as a solid bar of ${inDigits(solid.area / (solid.bundle ?? 1) / units.area, 3)} ` +
    `${units.symbols.area}. A strand has about a quarter less: give its area, in a column headed "area".`
  );
}

function noteOnFaces({ definition }: Model): string | undefined {
  const layout = definition.bars.at(0)?.layout;
  if (layout?.kind === "rect" && layout.values[3] >= layout.values[4]) return undefined;
  return "The bars of this square can lie two ways, and the faces along y were given one more. Give nx and ny to choose.";
}

export const RIBBED =
  "An R bar is plain mild steel, but it is taken as ribbed and of the steel that is given. Check its grade.";

const UNREAD =
  "A table of this section has columns or words that are not read. Only coordinates, arcs, and the bars' sizes and " +
  'materials count. Leave the rest out of the range, or title such a column "remark".';

const DOUBTS = {
  code: noteOnCode,
  bundle: noteOnBundles,
  faces: noteOnFaces,
  ribbed: () => RIBBED,
  unread: () => UNREAD,
};

/** In ACI 318M the same name is a bar of 9.5 mm, with a twelfth of the area. */
const NUMBER_10 =
  'A #10 is the American bar of 32.3 mm. For the metric No. 10 write "#3", and to confirm this one "#32".';

function hasNumber10({ definition: { bars, additions }, units }: Model): boolean {
  const isNumber10 = (group: BarGroup): boolean => nameOfBar(group, units) === "#10";
  return (
    units.name !== "US" &&
    (bars.some(isNumber10) || additions.some((each) => each.kind === "addbars" && each.bars.some(isNumber10)))
  );
}

/** The first tendon that is stressed too far. Each addition is one step. */
function overstressIn({ definition, composition, code }: Model): SteelFinding | undefined {
  for (const [index, step] of composition.steps.entries()) {
    const addition = definition.additions[index];
    if (step.kind !== "bars" || addition.kind !== "addbars" || step.prestrain === 0) continue;
    for (const material of new Set(step.bars.map((bar) => bar.material))) {
      const finding = findOverstress(material, step.prestrain, addition.options.loss ?? 0, code);
      if (finding) return finding;
    }
  }
  return undefined;
}

/** What may be wrong with a section, though it can be analysed. */
function warningsOn(model: Model): string[] {
  const { parts, definition, units } = model;
  const warnings: string[] = [];
  for (const assumed of definition.assumed) {
    const note = DOUBTS[assumed](model);
    if (note) warnings.push(note);
  }
  const onStrength = noteOnStrength(model);
  if (onStrength) warnings.push(onStrength);
  if (model.assumptions.nominal) warnings.push(NOMINAL);
  if (hasNumber10(model)) warnings.push(NUMBER_10);
  const onStrand = noteOnSolidStrand(model);
  if (onStrand) warnings.push(onStrand);
  const findings = [
    findMisplacedRegion(model.composition),
    findDetached(parts),
    findOverlap(parts),
    findThinCover(parts),
    overstressIn(model),
    findSteelOutOfLimits(model),
  ];
  for (const finding of findings) if (finding) warnings.push(wordingOf(finding, units));
  return warnings;
}

/** The note on a column's minimum steel under N, in newtons, unless the section's own notes already give a minimum. */
export function noteOnColumnSteel(model: Model, N: number): string | undefined {
  const finding = findLightColumn(model, N);
  return finding && findSteelOutOfLimits(model)?.kind !== "minimumSteel" ? wordingOf(finding, model.units) : undefined;
}

const noteOnStrength = ({ code, concrete, assumptions }: Model): string | undefined =>
  isConcrete(concrete) ? code.concreteNote?.(concrete, assumptions) : undefined;

/** The notes on its code, which the other sections of a job are likely to share. */
export const notesOnCode = (model: Model): string[] =>
  [
    model.definition.assumed.includes("code") ? noteOnCode(model) : undefined,
    noteOnStrength(model),
    model.assumptions.nominal ? NOMINAL : undefined,
  ].filter((note) => note !== undefined);

/** For a design, in which the section's own bars only mark places, or are replaced. */
export function withoutNotesOnBars(model: Model): Model {
  const onOutline = [findMisplacedRegion(model.composition), findDetached(model.parts)].flatMap((finding) =>
    finding ? wordingOf(finding, model.units) : [],
  );
  return {
    ...model,
    notes: [...onOutline, ...notesOnCode(model), ...model.assumptionNotes],
  };
}

interface Noted extends Model {
  allNotes?: readonly string[];
}

// One getter for all models keeps them of one shape, and so as fast to read as plain objects.
const NOTES = {
  enumerable: true,
  get(this: Noted): readonly string[] {
    return (this.allNotes ??= warningsOn(this).concat(this.assumptionNotes));
  },
};

/** Most calls never ask for a section's notes, so they are worked out when one first does. */
export const withNotes = (model: Omit<Model, "notes">): Model => Object.defineProperty(model, "notes", NOTES) as Model;
