import { figure } from "../../geometry/dimensions";
import type { Cell } from "../cell";
import { badInput } from "../errors";
import { isNumeric, readNumber } from "../numbers";
import { quote, unexpected } from "../text";
import { readUnit } from "../unit-names";
import type { UnitSystem } from "../units";
import { plainNotation } from "./bar-size";

/** In the section's unit of length. */
export type SectionSize = { readonly b: number; readonly h: number } | { readonly d: number };

const WANTED = 'a size, such as "300x500" (b, then h) or "Ø500"';
const LONGEST_TEXT = 40;

/** In mm. Where no unit is written, a least side outside these is more likely in another unit than the section's. */
const LEAST_SIDES = { least: 75, below: 2000 };

const LENGTH = String.raw`([\d.,]+) ?(mm|cm|m|in|"|ft|')?`;
/** Letters for a column or a beam. Others, as in `W14x90` and `L100x100`, name a shape that is no rectangle. */
const MEMBER = "(?:(?:col|rect|[cbprv])[ _-]?)?";
const PATTERNS = [
  new RegExp(`^${MEMBER}${LENGTH} ?x ?${LENGTH}$`),
  new RegExp(`^${MEMBER}(?:ø|d) ?=? ?${LENGTH}$`),
  new RegExp(`^${MEMBER}${LENGTH} ?(?:ø|dia\\.?)$`),
  new RegExp(`^${MEMBER}${LENGTH} ?\\(?[wb]\\)? ?x ?${LENGTH} ?\\(?[dh]\\)?$`),
];

interface Side {
  readonly figures: string;
  readonly unit: string | undefined;
}

/** Two sides or one diameter. A unit after the last side holds for both. */
function sidesOf(cell: Cell): Side[] | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_TEXT) return undefined;
  const text = plainNotation(cell).replace(/^(.+?) ?sq(uare|\.)?$/, "$1x$1");
  const match = PATTERNS.find((pattern) => pattern.test(text))?.exec(text);
  if (!match) return undefined;
  const [, first, firstUnit, second, secondUnit] = match as (string | undefined)[];
  const sides = [{ figures: first ?? "", unit: firstUnit ?? secondUnit }];
  if (second !== undefined) sides.push({ figures: second, unit: secondUnit ?? firstUnit });
  return sides.every(({ figures }) => isNumeric(figures)) ? sides : undefined;
}

/** Whether a cell is spelt as a size. So are the bar `Ø20` and the bundle `2x25`: its column has to tell them apart. */
export const isSize = (cell: Cell): boolean => sidesOf(cell) !== undefined;

/** `unitSize` is the size in mm of a plain number's unit, where a header gives it. */
export function readSize(cell: Cell, units: UnitSystem, unitSize?: number): SectionSize {
  const sides = sidesOf(cell);
  if (sides === undefined) {
    if (!isNumeric(cell)) throw unexpected(cell, WANTED);
    const side = readNumber(cell);
    throw badInput(`${side} could be a square or a circle. Write "${side}x${side}" or "Ø${side}".`);
  }
  const lengths = sides.map(
    ({ figures, unit }) =>
      readNumber(figures) * (unit ? readUnit(unit === "'" ? "ft" : unit, "length").size : (unitSize ?? units.length)),
  );
  const least = Math.min(...lengths);
  if (least === 0) throw unexpected(cell, WANTED);
  const isAssumed = sides[0].unit === undefined && unitSize === undefined;
  // Nothing is smaller than a millimetre, so a large size in mm is no slip.
  if (isAssumed && (least < LEAST_SIDES.least || (least >= LEAST_SIDES.below && units.name !== "mm"))) {
    throw badInput(
      `${quote(cell as string)} is an unlikely size in ${units.symbols.length}. ` +
        'Write its unit, as in "300x500 mm", or set units=.',
    );
  }
  const [first, second] = lengths.map((length) => figure(length / units.length));
  return lengths.length === 1 ? { d: first } : { b: first, h: second };
}
