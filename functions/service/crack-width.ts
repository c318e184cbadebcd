import { hasYielded, stretchedBars } from "../../src/analysis/cracks/stretched-bars";
import { isReinforced, isWorseWithin, reachesCracking, tensionFaces } from "../../src/analysis/cracks/tension-faces";
import type { CrackRule } from "../../src/codes/crack-rule";
import { designRulesOf } from "../../src/codes/design-rules";
import type { Forces } from "../../src/section/state";
import { isTendon } from "../../src/section/parts";
import { badInput, noAnswer } from "../../src/input/errors";
import { measureOption, measurer } from "../../src/input/measures";
import { choiceOption, numberOption, type Options, yesNoOption } from "../../src/input/options";
import { refuseUnused } from "../../src/input/unused-options";
import type { Model } from "../notation/model";
import { concreteModulus, MODULUS_OPTIONS, stateUnder } from "./state";

export const CRACK_OPTIONS = {
  duration: choiceOption(["long", "short"]),
  bond: choiceOption(["ribbed", "plain"]),
  cover: measureOption,
  xi: numberOption({ least: 0.1, most: 1 }),
  tendons: yesNoOption(true),
  ...MODULUS_OPTIONS,
} as const;

type Given = Options<typeof CRACK_OPTIONS>;

const BARE_CRACK = "The concrete cracks where no bonded bar is in tension to control it. Add bars near that face.";
const INNER_CRACK =
  "The widest crack is in a pour that doesn't reach the tension face, which the rule doesn't cover. See STRESSES.";

function ruleFor({ code, concrete, parts }: Model, options: Given): CrackRule {
  if (concrete.kind !== "concrete") throw noAnswer("The section has no concrete to crack. For a LAW, see STRESS.");
  const { crackRule } = designRulesOf(code);
  if (!crackRule) {
    throw badInput(
      `section: rc-excel has no rule for crack width under ${code.title}. To use that of EN 1992-1-1:2004 or ` +
        "NBR 6118, define the section with code=EC2 or code=NBR.",
    );
  }
  refuseUnused(options, crackRule.unused, `under ${code.title}`);
  if (!parts.bars.some(isTendon)) refuseUnused(options, ["xi", "tendons"], "on a section with no tendons");
  if (options.tendons === false) refuseUnused(options, ["xi"], "with tendons=no");
  return crackRule;
}

/** In mm, by the rule of the section's code. */
export function crackWidth(model: Model, load: Forces, options: Given): number {
  const rule = ruleFor(model, options);
  if (options.bond === undefined && model.definition.assumed.includes("ribbed"))
    throw badInput("options: The section has R bars, which are usually plain. Give bond=plain or bond=ribbed.");
  const assumptions = { ...options, cover: measurer(model.units, "length")("cover", options.cover, 5, 300) };
  const { section, plane } = stateUnder(model, load, options);
  if (hasYielded(section, plane)) {
    throw noAnswer("The steel yields under this load, so no rule gives the crack's width. Give service loads.");
  }
  const faces = tensionFaces(section, plane, stretchedBars(section, plane, options.tendons ?? true));
  const isHidden = isWorseWithin(section, plane, faces);
  if (isHidden || !faces.every(isReinforced)) {
    const whole = stateUnder(model, load, { ...options, state: "uncracked" });
    const { crackingStress } = designRulesOf(model.code);
    if (reachesCracking(whole.section, whole.plane, crackingStress))
      throw noAnswer(isHidden ? INNER_CRACK : BARE_CRACK);
  }
  const withoutCreep = concreteModulus(model, { Ec: options.Ec });
  const widths = faces.filter(isReinforced).map((face) => {
    const region = section.parts.regions.findIndex(({ material }) => material === face.concrete);
    return rule.width(face, withoutCreep(model.parts.regions[region].material.modulus), assumptions);
  });
  return Math.max(0, ...widths);
}
