import { badInput, naming } from "./errors";
import { readFigures, readNumber, splitUnit } from "./numbers";
import { type Option, ratioOption } from "./options";
import { readUnit } from "./unit-names";
import type { Quantity, UnitSystem } from "./units";

/** A number in the section's units, or text with a unit of its own, such as `30cm`. */
export type Measured = number | string;

/** A stress, a length or a moment. Its range depends on the units, so it is checked with them. */
export const measureOption: Option<Measured> = (cell) => {
  const split = splitUnit(cell);
  if (split) return `${readFigures(split)}${split.unit}`;
  return cell === 0 ? undefined : readNumber(cell);
};

/** The value of the option `name`, as a number in the section's units. */
export function inUnits(name: string, value: Measured, units: UnitSystem, quantity: Quantity): number {
  if (typeof value === "number") return value;
  const split = splitUnit(value);
  return naming(name, () =>
    split
      ? Number(((readNumber(split.figures) * readUnit(split.unit, quantity).size) / units[quantity]).toPrecision(15))
      : readNumber(value),
  );
}

export const strainOption = (least: number, most: number): Option<number> =>
  ratioOption({ least, most, example: "3.5‰ is 0.0035" });

interface Measure {
  (name: string, value: Measured, least: number, most: number): number;
  (name: string, value: Measured | undefined, least: number, most: number): number | undefined;
}

/** Converts a number to N and mm, if it lies in a range that is given in those. */
export function measurer(units: UnitSystem, quantity: "stress" | "length" | "diameter"): Measure {
  return ((name, given, least, most) => {
    if (given === undefined) return undefined;
    const value = inUnits(name, given, units, quantity);
    const converted = value * units[quantity];
    if (converted >= least && converted <= most) return converted;
    const [from, to] = [least, most].map((limit) => Number((limit / units[quantity]).toPrecision(3)));
    const symbol = units.symbols[quantity];
    throw badInput(`${name}: ${value} ${symbol} makes no sense. Give ${from} to ${to} ${symbol}.`);
  }) as Measure;
}
