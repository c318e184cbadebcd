import { designRulesOf } from "../../src/codes/design-rules";
import { shearMember, type ShearMember } from "../../src/members/shear";
import { readLinkBar } from "../../src/input/notation/links";
import { badInput, naming } from "../../src/input/errors";
import { inUnits, type Measured, measureOption } from "../../src/input/measures";
import { choiceOption, numberOption, type Options, textOption } from "../../src/input/options";
import type { Model } from "../notation/model";

export const SHEAR_OPTIONS = {
  model: choiceOption(["I", "II"], { 1: "I", 2: "II" }),
  theta: numberOption({ least: 1, most: 90 }),
  fywk: measureOption,
  moment: measureOption,
  face: choiceOption(["bottom", "top"]),
  edge: measureOption,
  stirrup: textOption,
} as const;

export type ShearOptions = Options<typeof SHEAR_OPTIONS>;

/** A #3 bar, in mm. A thicker stirrup on the same bars encloses more. */
const THINNEST_STIRRUP = 9.5;
/** In MPa. A strength in the wrong unit is outside these. */
const STRENGTHS = { least: 200, most: 700 };

function stirrupStrength({ units }: Model, given: Measured): number {
  const typed = inUnits("fywk", given, units, "stress");
  const fywk = typed * units.stress;
  if (fywk >= STRENGTHS.least && fywk <= STRENGTHS.most) return fywk;
  const [least, most] = [Math.ceil(STRENGTHS.least / units.stress), Math.floor(STRENGTHS.most / units.stress)];
  throw badInput(`fywk=${given} is no stirrup's strength. Give ${least} to ${most} ${units.symbols.stress}.`);
}

function measure(model: Model, { face = "bottom", edge, fywk, stirrup }: ShearOptions): ShearMember {
  const { units, assumptions } = model;
  return shearMember(model.parts, {
    rules: designRulesOf(model.code).shear,
    steel: model.steel,
    face,
    edge: edge === undefined ? undefined : inUnits("edge", edge, units, "length") * units.length,
    fywk: fywk === undefined ? undefined : stirrupStrength(model, fywk),
    stirrup: stirrup === undefined ? THINNEST_STIRRUP : naming("stirrup", () => readLinkBar(stirrup, units).diameter),
    inchPound: assumptions.inchPound === true,
    isNominal: assumptions.nominal === true,
  });
}

/** The last measures of each section, one for each face. */
const measured = new WeakMap<Model, Partial<Record<"bottom" | "top", { key: string; member: ShearMember }>>>();

export function shearMemberOf(model: Model, options: ShearOptions): ShearMember {
  const { choices } = designRulesOf(model.code).shear;
  const stray = (["model", "theta", "moment", "stirrup"] as const).find(
    (name) => options[name] !== undefined && !choices.includes(name),
  );
  if (stray) throw badInput(`The option ${stray} has no effect under ${model.code.title}. Remove it.`);

  const { face = "bottom", edge, fywk, stirrup } = options;
  const key = [edge, fywk, stirrup].join(";");
  const faces = measured.get(model) ?? {};
  const last = faces[face];
  if (last?.key === key) return last.member;
  const member = measure(model, options);
  measured.set(model, { ...faces, [face]: { key, member } });
  return member;
}
