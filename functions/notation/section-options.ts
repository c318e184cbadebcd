import { DESIGN_CODES } from "../../src/codes";
import type { Assumptions, DesignCode } from "../../src/codes/design-code";
import { badInput } from "../../src/input/errors";
import { inUnits, measureOption } from "../../src/input/measures";
import { readCodeName } from "../../src/input/notation/code-names";
import { choiceOption, numberOption, type Options, ratioOption, yesNoOption } from "../../src/input/options";
import type { TableParameter } from "../cells/declaration";
import { optionsParameter } from "../cells/parameters";
import { UNIT_SYSTEMS, type UnitSystem } from "../../src/input/units";

const STEEL_MODULI = { least: 100_000, most: 300_000 };

/** Below 1 it is more likely a resistance factor, such as 0.65, which would raise the strength. */
const partialFactorOption = numberOption({ least: 1, most: 3 });

/** In the order in which section text lists them. */
export const SECTION_OPTIONS = {
  code: readCodeName,
  units: choiceOption(["mm", "cm", "m", "US"]),
  gammac: partialFactorOption,
  gammas: partialFactorOption,
  alphacc: ratioOption({ least: 0.3, most: 1.5, example: "85% is 0.85" }),
  Es: measureOption,
  esu: ratioOption({ least: 0.001, most: 0.25, example: "10‰ is 0.01" }),
  law: choiceOption(["parabola", "bilinear", "block"]),
  hardening: yesNoOption(false),
  displace: yesNoOption(true),
  pivot: yesNoOption(true),
  nominal: yesNoOption(false),
  ties: choiceOption(["tied", "spiral"]),
  origin: choiceOption(["centroid", "plastic", "drawing"]),
  axial: choiceOption(["compression", "tension"]),
  ultimate: choiceOption(["limit", "peak"]),
  limits: yesNoOption(true),
} as const;

const { code, units, gammac, gammas, alphacc, Es, esu, law, hardening, nominal } = SECTION_OPTIONS;

/** Those that shape a material's law. */
export const MATERIAL_ASSUMPTIONS = { code, units, gammac, gammas, alphacc, Es, esu, law, hardening, nominal } as const;

export type SectionOptions = Options<typeof SECTION_OPTIONS>;

export const sectionOptionsParameter: TableParameter<SectionOptions> = {
  ...optionsParameter(SECTION_OPTIONS, 'Text such as "code=ACI; units=US", or a range of names and values.'),
  unitsOf: (range) => unitsOf(sectionOptionsParameter.read(range)),
};

export const unitsOf = (options: SectionOptions): UnitSystem => UNIT_SYSTEMS[options.units ?? "mm"];

export const codeOf = (options: SectionOptions): DesignCode =>
  DESIGN_CODES.find(({ id }) => id === options.code) ?? DESIGN_CODES[0];

function steelModulus(Es: number, units: UnitSystem): number {
  const modulus = Es * units.stress;
  if (modulus >= STEEL_MODULI.least && modulus <= STEEL_MODULI.most) return modulus;
  const usual = units.name === "US" ? 29_000 : 200_000;
  throw badInput(
    `Es: ${Es} ${units.symbols.stress} is not a modulus of steel. Give it in ${units.symbols.stress}: about ${usual}.`,
  );
}

/** Only what was asked for, since a code refuses an assumption that doesn't apply to it. */
export function assumptionsOf(options: SectionOptions): Assumptions {
  const units = unitsOf(options);
  const assumptions: { -readonly [Name in keyof Assumptions]: Assumptions[Name] } = {};
  if (options.gammac !== undefined) assumptions.gammaC = options.gammac;
  if (options.gammas !== undefined) assumptions.gammaS = options.gammas;
  if (options.alphacc !== undefined) assumptions.alphaCC = options.alphacc;
  if (options.Es !== undefined) assumptions.Es = steelModulus(inUnits("Es", options.Es, units, "stress"), units);
  if (options.esu !== undefined) assumptions.steelStrainLimit = options.esu;
  if (options.law !== undefined) assumptions.law = options.law;
  if (options.hardening !== undefined) assumptions.hardening = options.hardening;
  if (options.pivot !== undefined) assumptions.pivot = options.pivot;
  if (options.nominal !== undefined) assumptions.nominal = options.nominal;
  if (options.ties !== undefined) assumptions.spiral = options.ties === "spiral";
  if (units.name === "US") assumptions.inchPound = true;
  return assumptions;
}
