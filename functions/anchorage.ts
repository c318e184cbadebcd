import type { Anchorage } from "../src/codes/anchorage-rules";
import { namesPlainBar } from "../src/input/notation/bar-size";
import { RIBBED } from "./notation/notes";
import { designRulesOf } from "../src/codes/design-rules";
import { anchorBar } from "../src/members/anchorage";
import { requireFactoredBond } from "./bond";
import type { BarSize } from "../src/input/notation/bar-size";
import { readSectionBars } from "../src/input/notation/section-bars";
import type { Cell } from "../src/input/cell";
import { rowwise } from "./cells/declaration";
import { badInput, naming, noAnswer } from "../src/input/errors";
import { readNumber } from "../src/input/numbers";
import { choiceOption, type Options, ratioOption, yesNoOption } from "../src/input/options";
import { optionsParameter, withUnits } from "./cells/parameters";
import type { Model } from "./notation/model";
import { withoutNotesOnBars } from "./notation/notes";
import { sectionParameter } from "./notation/section-parameter";

/** A cell shown as 100% holds 1, which must not be read as 1%. */
function percentOption(cell: Cell): number | undefined {
  if (cell === 0) return undefined;
  const percent = readNumber(typeof cell === "string" ? cell.replace(/%\s*$/, "") : cell);
  if (percent > 1 && percent <= 100) return percent;
  throw badInput(`${percent} is out of range. Give a percentage over 1 and up to 100: half the bars is 50.`);
}

const ANCHORAGE_OPTIONS = {
  bond: choiceOption(["good", "poor"]),
  hook: yesNoOption(false),
  ratio: ratioOption({ least: 0.01, most: 1, example: "80% is 0.8" }),
  lapped: percentOption,
} as const;

export type AnchorageOptions = Options<typeof ANCHORAGE_OPTIONS>;

/** In mm, for a bar of the section's steel in its concrete. */
export function anchorageOf(model: Model, bar: BarSize, options: AnchorageOptions): Anchorage {
  requireFactoredBond(model);
  return anchorBar(designRulesOf(model.code).anchorage, {
    concrete: model.concrete,
    steel: model.steel,
    diameter: bar.diameter,
    count: bar.count,
    isPoorBond: options.bond === "poor",
    hasHook: options.hook ?? false,
    ratio: options.ratio ?? 1,
    lapped: options.lapped ?? 100,
    inchPound: model.assumptions.inchPound === true,
  });
}

export const ANCHORAGE = rowwise({
  name: "ANCHORAGE",
  summary: "The anchorage and lap lengths of a bar in tension: a row for each bar.",
  details:
    "Basic length, required length, lap and a note, in the section's unit of length. The lap is `#N/A` for a bar " +
    "too thick to be lapped. See [Shear, torsion and anchorage](shear.md#anchorage-and-laps) for the rules and options.",
  example: 'A1, 16, "bond=poor"',
  parameters: [
    sectionParameter,
    { ...withUnits("bar", 'A diameter in mm (inches under US), or a size such as "#6".'), role: "subject" },
    optionsParameter(ANCHORAGE_OPTIONS, 'Such as "bond=poor; hook=yes; ratio=0.8; lapped=50".'),
  ],
  width: 4,
  run(model, size, options) {
    const { units, code } = model;
    const { largest: bar, groups } = naming("bar", () => readSectionBars(size, units));
    if (groups.length > 1) throw badInput("bar: It has several sizes, and each has its own lengths. Give one size.");
    const { basic, required, lap, notes: assumed } = anchorageOf(model, bar, options);
    const notes = [...assumed, ...(namesPlainBar(size) ? [RIBBED] : []), ...withoutNotesOnBars(model).notes];
    const lengths = [basic / units.length, required / units.length];
    if (lap !== undefined) return [...lengths, lap / units.length, notes.join(" ")];
    const clause = designRulesOf(code).anchorage.lapClause;
    const none = noAnswer(`A bar this thick may not be lapped (${clause}). Use couplers, or thinner bars.`);
    return [...lengths, none, [none.message, ...notes].join(" ")];
  },
});
