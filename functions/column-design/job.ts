import { isWall } from "../../src/codes/column-rules";
import { designRulesOf } from "../../src/codes/design-rules";
import type { Member } from "../../src/codes/detailing-rules";
import { figure } from "../../src/geometry/dimensions";
import { isSteel, type Steel } from "../../src/materials/material";
import { profileOf } from "../../src/members/column/profile";
import type { Job, Stock } from "../../src/members/layout/job";
import { type Shape, shapeOf } from "../../src/members/layout/shape";
import { requireFactoredBond } from "../bond";
import { readSingleBar } from "../../src/input/notation/bar-size";
import { readLinks } from "../../src/input/notation/links";
import type { Cell } from "../../src/input/cell";
import { inUnits, type Measured } from "../../src/input/measures";
import { badInput, naming } from "../../src/input/errors";
import { INCH } from "../../src/input/units";
import type { Model } from "../notation/model";
import type { DetailingOptions } from "./options";

const US_TIES = ["#3", "#4", "#5"];

/** In mm. A figure outside these is in the wrong unit. */
const PLAUSIBLE = {
  cover: { least: 10, most: 150, quantity: "length" },
  aggregate: { least: 4, most: 80, quantity: "diameter" },
  spacing: { least: 25, most: 1000, quantity: "length" },
  height: { least: 200, most: 100_000, quantity: "memberLength" },
} as const;

export function lengthIn(
  { units }: Model,
  name: keyof typeof PLAUSIBLE,
  given: Measured | undefined,
): number | undefined {
  if (given === undefined) return undefined;
  const { least, most, quantity } = PLAUSIBLE[name];
  const typed = inUnits(name, given, units, quantity);
  const [unit, symbol] = [units[quantity], units.symbols[quantity]];
  if (typed * unit >= least && typed * unit <= most) return typed * unit;
  const [from, to] = [least, most].map((length) => Number((length / unit).toPrecision(2)));
  throw badInput(`options: ${name}: ${typed} ${symbol} makes no sense. Give it in ${symbol}, from ${from} to ${to}.`);
}

export const stockIn = ({ units }: Model, name: string, size: Cell): Stock =>
  naming(`options: ${name}`, () => readSingleBar(size, units));

/** `tie=H10-200` gives the spacing too. */
function givenTie(model: Model, options: DetailingOptions): { size?: Stock; spacing?: number } {
  const spacing = lengthIn(model, "spacing", options.spacing);
  if (options.tie === undefined) return { spacing };
  const links = naming("options: tie", () => readLinks(options.tie, model.units));
  if (links.legs) throw badInput("options: tie: The legs follow from the bars. Give the size and the spacing alone.");
  if (spacing && links.spacing && figure(spacing) !== links.spacing) {
    throw badInput("options: tie and spacing give different spacings. Keep one.");
  }
  return { size: links.size, spacing: spacing ?? links.spacing };
}

/** The bars' steel, or the section's if it has none. */
function steelOf({ parts, steel }: Model): Steel {
  const steels = (parts.bars.length > 0 ? parts.bars.map(({ material }) => material) : steel ? [steel] : []).filter(
    isSteel,
  );
  if (steels.length === 0) throw badInput("section: It has no reinforcing steel. Give it one, such as B500B.");
  if (steels.some(({ fyk }) => fyk !== steels[0].fyk)) {
    throw badInput("section: Its bars are of several grades, and detailing covers one. Give them the same steel.");
  }
  return steels[0];
}

/** A rectangle may be turned, which the column's own thickness doesn't allow for. */
const thicknessOf = ({ kind, b, h }: Shape, usual: number): number =>
  kind === "rectangle" || kind === "circle" ? Math.min(b, h) : usual;

export function jobOf(model: Model, options: DetailingOptions): Job {
  const { surface, parts, code, units, assumptions } = model;
  const { isOrdinary, concrete, area, thickness, elongation } = profileOf(surface);
  if (!isOrdinary || !concrete || parts.regions.length > 1) {
    throw badInput(
      "section: Detailing covers one outline of concrete with ordinary bars: no added regions, strips, tendons or stages. " +
        "Check this section with COLUMN, and detail it by hand.",
    );
  }
  if (options.gamman !== undefined && !code.columns.choices.includes("gammaN")) {
    throw badInput(`The option gamman has no effect under ${code.title}. Remove it.`);
  }
  const { detailing } = designRulesOf(code);
  requireFactoredBond(model);
  const shape = shapeOf(parts.regions[0].outline);
  const isUS = units.name === "US";
  const member: Member = {
    area,
    thickness: thicknessOf(shape, thickness),
    isCircle: shape.isRound,
    concrete,
    steel: steelOf(model),
    aggregate: lengthIn(model, "aggregate", options.aggregate) ?? (isUS ? 0.75 * INCH : 20),
    isSpiral: assumptions.spiral === true,
    inchPound: isUS,
    gammaN: options.gamman ?? !assumptions.nominal,
  };
  const tie = givenTie(model, options);
  const usualTies: readonly Cell[] = isUS ? US_TIES : detailing.tieDiameters;
  return {
    shape,
    member,
    limits: detailing.limitsOn(member),
    wallClause: isWall(elongation, code.columns.wall) ? code.columns.wall.clause : undefined,
    ties: tie.size ? [tie.size] : usualTies.map((size) => stockIn(model, "tie", size)),
    cover: lengthIn(model, "cover", options.cover),
    tieSpacing: tie.spacing,
    isLapped: options.splice !== "coupler",
  };
}
