import { type Cell, isBlankOrDash, type Range } from "./cell";
import { badInput, type CellError } from "./errors";
import { quote, unexpected } from "./text";
import { resemblesUnit } from "./unit-names";

type Mark = "." | ",";
const BOTH_MARKS: readonly Mark[] = [".", ","];

/** What a text is worth under each decimal mark: NaN where it is no number under that mark. */
type Readings = Readonly<Record<Mark, number>>;

/** Far beyond any structure's figures, and far within those whose products would overflow or vanish. */
export const LARGEST_NUMBER = 1e30;
const SMALLEST_NUMBER = 1e-30;

const LONGEST_NUMBER = 64;
/** Words and ids are told from a number at once, by a character that no number has. */
const NOT_IN_A_NUMBER = /[a-df-z/]/i;
const MINUS_SIGNS = /[\u2010-\u2014\u2212]/g;
/** An accountant's negative number. */
const IN_BRACKETS = /^\(\s*([\d.,][^()]*?)\s*\)$/;
const WITH_POINT = /^(?:[+-] ?)?(?:(?:\d+|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^(?:[+-] ?)?(?:(?:\d+|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*)(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i;

function readingsOf(typed: string): Readings | undefined {
  if (typed.length > 4 * LONGEST_NUMBER || NOT_IN_A_NUMBER.test(typed)) return undefined;
  const trimmed = typed.trim().replace(IN_BRACKETS, "-$1");
  if (trimmed.length > LONGEST_NUMBER || !/\d[.]?$/.test(trimmed)) return undefined;
  const text = trimmed.replace(MINUS_SIGNS, "-").replace(/\s/g, " ");
  const point = WITH_POINT.test(text) ? Number(text.replace(/[, '’]/g, "")) : NaN;
  const comma = WITH_COMMA.test(text) ? Number(text.replace(/[. '’]/g, "").replace(",", ".")) : NaN;
  return Number.isFinite(point) || Number.isFinite(comma) ? { ".": point, ",": comma } : undefined;
}

/** The decimal mark that a number gives away, as `12,5` and `1,250.5` do, and `1,250` doesn't. */
const markShownBy = (readings: Readings): Mark | undefined =>
  Number.isNaN(readings[","]) ? "." : Number.isNaN(readings["."]) ? "," : undefined;

/** `marks` are those that the rest of the column shows. */
function settle(text: string, readings: Readings, marks: readonly Mark[]): number | CellError {
  const own = markShownBy(readings);
  if (own !== undefined) return readings[own];
  if (readings["."] === readings[","]) return readings["."];
  if (marks.length === 1) return readings[marks[0]];
  if (marks.length === 0 && !text.includes(",")) return readings["."];
  return badInput(
    `${quote(text.trim())} could mean ${readings["."]} or ${readings[","]}. Enter it as a number, with no thousands separator.`,
  );
}

/** Whether a cell holds a number, as such or as text. */
export const isNumeric = (cell: Cell): boolean =>
  typeof cell === "number" || (typeof cell === "string" && readingsOf(cell) !== undefined);

const WITH_UNIT = /^(\(?)(.*?\d\.?\)?)\s*([\p{L}%‰°"][^()\s]*(?: [a-z]+)?)(\)?)$/u;

/** A quick test, which most ids and words fail. */
const MAY_HAVE_UNIT = /^(?![a-z]).*[^\d/]/is;

const FEET_AND_INCHES =
  /^([-−]?)(\d+(?:\.\d+)?) ?['’′](?: ?[-–]? ?(\d+(?:\.\d+)?)(?:[ -](\d+)\/(\d+))? ?(?:["”″]|''))?$/;

/** `20'`, `20'-6"` and `20' 6 1/2"`, as a number of feet. */
function splitFeet(text: string): { figures: string; unit: string } | undefined {
  const [, minus, feet, whole = 0, numerator = 0, denominator = 1] = FEET_AND_INCHES.exec(text) ?? [];
  const fraction = Number(numerator) / Number(denominator);
  const inches = Number(whole) + fraction;
  if (feet === undefined || !(fraction < 1 && inches < 12)) return undefined;
  // With so many decimals, the point can't be taken for a thousands separator.
  return { figures: (minus && "-") + (Number(feet) + inches / 12).toFixed(16), unit: "ft" };
}

/** Takes `110 tf` or `(150 kNm)` apart. Undefined for anything but a number and its unit. */
export function splitUnit(cell: Cell): { figures: string; unit: string } | undefined {
  if (typeof cell !== "string" || cell.length > LONGEST_NUMBER || !MAY_HAVE_UNIT.test(cell)) return undefined;
  const inFeet = splitFeet(cell.trim());
  if (inFeet) return inFeet;
  const [, open = "", number = "", unit, close = ""] = WITH_UNIT.exec(cell.trim()) ?? [];
  const figures = open + number + close;
  return unit !== undefined && isNumeric(figures) && resemblesUnit(unit) ? { figures, unit } : undefined;
}

/** Nothing in a structure measures a thousand of these, so `3.500 m` can only be a decimal. */
const NEVER_IN_THOUSANDS = /^(m|ft|in|"|%|‰|°)$/i;

/** Whether `4.500` before this unit may mean 4500. */
export const mayRunToThousands = (unit: string): boolean => !NEVER_IN_THOUSANDS.test(unit);

/** The number of a lone `110 tf`, in its own unit. */
export const readFigures = ({ figures, unit }: { figures: string; unit: string }): number =>
  readNumber(settleColumn([figures], mayRunToThousands(unit))[0]);

/** Whether a cell holds a number, with or without a unit. */
export const isMeasurement = (cell: Cell): boolean => isNumeric(cell) || splitUnit(cell) !== undefined;

/** Whether a cell holds text that is no number. */
export const isWord = (cell: Cell): cell is string =>
  typeof cell === "string" && !isBlankOrDash(cell) && !isMeasurement(cell);

/** Whether `readNumber` gives a number back as it is. */
export const isOrdinary = (value: number): boolean =>
  Math.abs(value) >= SMALLEST_NUMBER && Math.abs(value) <= LARGEST_NUMBER;

/** A finite number, which may be stored as text: `"12,5"`, `"1 250"`, `"−3"`. */
export function readNumber(cell: Cell): number {
  const value = typeof cell === "number" && Number.isFinite(cell) ? cell : readNumberFromText(cell);
  const size = Math.abs(value);
  if (size > LARGEST_NUMBER) throw badInput(`${value} is too large for any structure. Check its units.`);
  return size < SMALLEST_NUMBER ? 0 : value;
}

function readNumberFromText(cell: Cell): number {
  const readings = typeof cell === "string" ? readingsOf(cell) : undefined;
  if (readings === undefined) throw unexpected(cell, "a number");
  const value = settle(cell as string, readings, []);
  if (typeof value !== "number") throw value;
  return value;
}

/** The decimal marks that each column's text numbers show. A column that has no text number has no entry. */
function marksByColumn(range: Range): Mark[][] {
  const marks: Mark[][] = [];
  for (const row of range) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      const readings = typeof cell === "string" ? readingsOf(cell) : undefined;
      if (readings === undefined) continue;
      const shown = (marks[column] ??= []);
      const mark = markShownBy(readings);
      if (mark !== undefined && !shown.includes(mark)) shown.push(mark);
    }
  }
  return marks;
}

/**
 * Turns numbers stored as text into numbers, reading `1,250` and `1.250` as the rest of their column shows.
 * One that its column doesn't settle becomes an error, except that `1.250` alone is the ordinary decimal.
 * With `isPointInDoubt`, as where decimal commas are about, that is an error too: it is likely to be 1250.
 */
export function settleNumbers(range: Range, isPointInDoubt = false): Range {
  const marks = marksByColumn(range);
  if (marks.length === 0) return range;
  return range.map((row) =>
    row.map((cell, column) => {
      if (typeof cell !== "string" || marks[column] === undefined) return cell;
      const readings = readingsOf(cell);
      const shown = isPointInDoubt && marks[column].length === 0 ? BOTH_MARKS : marks[column];
      return readings === undefined ? cell : settle(cell, readings, shown);
    }),
  );
}

export const settleColumn = (cells: readonly Cell[], isPointInDoubt: boolean): Cell[] =>
  settleNumbers(
    cells.map((cell) => [cell]),
    isPointInDoubt,
  ).map(([cell]) => cell);

const SHOWS_COMMA = /\d,(\d\d?|\d{4,})\)?\s*$/;

export const showsDecimalComma = (cells: readonly Cell[]): boolean =>
  cells.some((cell) => typeof cell === "string" && SHOWS_COMMA.test(cell) && isNumeric(cell));
