import { figure } from "../../geometry/dimensions";
import type { Cell } from "../cell";
import { badInput } from "../errors";
import { isNumeric, readNumber } from "../numbers";
import { quote, unexpected } from "../text";
import { INCH, type UnitSystem } from "../units";

export interface BarSize {
  /** Of the whole bundle, in mm². */
  readonly area: number;
  /** Of one bar, in mm. */
  readonly diameter: number;
  readonly count: number;
  /** A short designation that reads back as the same size under the same units. */
  readonly label: string;
  /** The word "bundle" was written, so the count can't be that of the positions. */
  readonly isConfirmed?: boolean;
}

const tabulated = (unit: number, sizes: Record<string, [diameter: number, area: number]>): Map<string, BarSize> =>
  new Map(
    Object.entries(sizes).map(([label, [diameter, area]]) => [
      label,
      { area: area * unit ** 2, diameter: diameter * unit, count: 1, label },
    ]),
  );

/** ASTM A615, Table 1, in inches. */
const ASTM_BARS = tabulated(INCH, {
  "#3": [0.375, 0.11],
  "#4": [0.5, 0.2],
  "#5": [0.625, 0.31],
  "#6": [0.75, 0.44],
  "#7": [0.875, 0.6],
  "#8": [1, 0.79],
  "#9": [1.128, 1],
  "#10": [1.27, 1.27],
  "#11": [1.41, 1.56],
  "#14": [1.693, 2.25],
  "#18": [2.257, 4],
});

/** ASTM A615M, Table 1, in mm. Its #10 is left out, since that name belongs to the 1.27 in bar. */
const ASTM_METRIC_BARS = tabulated(1, {
  "#13": [12.7, 129],
  "#16": [15.9, 199],
  "#19": [19.1, 284],
  "#22": [22.2, 387],
  "#25": [25.4, 510],
  "#29": [28.7, 645],
  "#32": [32.3, 819],
  "#36": [35.8, 1006],
  "#43": [43, 1452],
  "#57": [57.3, 2581],
});

/** CSA G30.18, Table 1, in mm. */
const CSA_BARS = tabulated(1, {
  "10M": [11.3, 100],
  "15M": [16, 200],
  "20M": [19.5, 300],
  "25M": [25.2, 500],
  "30M": [29.9, 700],
  "35M": [35.7, 1000],
  "45M": [43.7, 1500],
  "55M": [56.4, 2500],
});

const NAMED_BARS = [...ASTM_BARS.values(), ...ASTM_METRIC_BARS.values(), ...CSA_BARS.values()];

/** The standard's name for one bar of this diameter and area, in mm and mm². */
export const designationOf = (diameter: number, area: number): string | undefined =>
  NAMED_BARS.find((bar) => Math.abs(bar.diameter / diameter - 1) + Math.abs(bar.area / area - 1) < 1e-5)?.label;

/** EN 1992-1-1 8.9.1(2) and ACI 318-19 25.6.1.1. A larger count is more likely meant as all the section's bars. */
const LARGEST_BUNDLE = 4;
const DIAMETERS = { least: 3, greatest: 100 };
/** From 3 up, a plain number under US is more likely a bar number or millimetres. */
const INCHES_BELOW = 3;
const LONGEST_DESIGNATION = 40;
const WANTED = 'a bar size, such as 20, "H20", "#8", "25M" or "2x25"';

/** Every sign that is typed for a diameter. `%%c` is AutoCAD's. */
const DIAMETER_SIGNS = /[øφϕ⌀∅ф]|%%c|(?<![a-z])(?:phi|fi|dia(?:m(?:eter)?)?\.?)(?![a-z])/g;

/** The form in which bars, links and sizes are matched: lower case, with one kind of space, dash, times and ø. */
export const plainNotation = (text: string): string =>
  text
    .trim()
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2014\u2212]/g, "-")
    .replace(/[×*]/g, "x")
    .replace(/[″”]|''/g, '"')
    .replace(DIAMETER_SIGNS, "ø");

/** Letters that name a kind of steel, and so a diameter in mm. */
const GRADE_LETTERS = "ha|db|[htyrbn]";

/** `R20` is a plain bar of mild steel. */
export const namesPlainBar = (cell: Cell): boolean => typeof cell === "string" && /(?<![a-z])r ?\d/i.test(cell);

const BUNDLE = /^(\d+) ?x ?(.+?)( bundle[ds]?)?$/;
/** `(12) #9`; `8 No. H20`; `8H20` and `12-#9`; `8-25M` and `8-20Ø`. A bare `8-20` may be a size and a spacing. */
const COUNTS = [
  /^\((\d+)\) ?-? ?(.+)$/,
  /^(\d+) ?(?:nos\.?|nr\.?|no\.?(?= ?(?:[#a-zø]|[\d.,]+ ?(?:mm|ø)))) ?-? ?(.+)$/,
  new RegExp(`^(\\d+) ?-? ?((?:#|no\\.?|ø|d|${GRADE_LETTERS}) ?[\\d.].*)$`),
  /^(\d+)(?: ?- ?| )([\d.,]+ ?(?:m|mm|ø|mm ?ø))$/,
];
const ASTM_NUMBER = /^(?:#|no\.?) ?(\d+)$/;
const CSA_NUMBER = /^(\d+) ?m$/;
const DIAMETER = new RegExp(`^(?:(${GRADE_LETTERS})|[ød])? ?([\\d.,]+)(?:/([1-9]\\d?))? ?(mm|in|")? ?ø?$`);

/** One bar and the count that is written before it. What that counts depends on where it is written. */
export interface CountedBar {
  readonly bar: BarSize;
  readonly count: number;
  /** `20`, `2x20` or `2H20`. */
  readonly form: "single" | "bundle" | "count";
  readonly isConfirmed?: boolean;
}

/** Undefined if the text is no bar at all. `unitSize` is the size in mm of a plain number's unit. */
export function findCountedBar(typed: string, units: UnitSystem, unitSize: number): CountedBar | undefined {
  if (typed.trim().length > LONGEST_DESIGNATION) return undefined;
  const text = plainNotation(typed);
  const bundle = BUNDLE.exec(text);
  const match = bundle ?? COUNTS.find((pattern) => pattern.test(text))?.exec(text);
  const bar = readDesignation(match?.[2] ?? text, unitSize, units);
  const count = Number(match?.[1] ?? 1);
  if (bar === undefined || count < 1) return undefined;
  if (bundle?.[3]) return { bar, count, form: "bundle", isConfirmed: true };
  return { bar, count, form: bundle ? "bundle" : match ? "count" : "single" };
}

/** The bars together at one position. `typed` is how they were written. */
export function bundleOf({ bar, count, isConfirmed }: CountedBar, typed: string): BarSize {
  if (count > LARGEST_BUNDLE) {
    throw badInput(`${quote(typed)} is a bundle of ${count}. Give the size at one position, with 4 bars at most.`);
  }
  if (count === 1) return bar;
  const bundle = { ...bar, area: count * bar.area, count, label: `${count}x${bar.label}` };
  return isConfirmed ? { ...bundle, label: `${bundle.label} bundle`, isConfirmed } : bundle;
}

/**
 * What lies at one position: a diameter, a designation or a bundle. `unitSize` is the size in mm of a plain number's
 * unit, where a header gives it.
 */
export function readBarSize(cell: Cell, units: UnitSystem, unitSize = units.diameter): BarSize {
  if (isNumeric(cell)) return roundBar(readNumber(cell), unitSize, units);
  const counted = typeof cell === "string" ? findCountedBar(cell, units, unitSize) : undefined;
  if (counted === undefined) throw unexpected(cell, WANTED);
  return bundleOf(counted, cell as string);
}

/** One bar, where the calculation itself chooses how many there are. */
export function readSingleBar(cell: Cell, units: UnitSystem): BarSize {
  const counted = typeof cell === "string" && !isNumeric(cell) && findCountedBar(cell, units, units.diameter);
  if (!counted || counted.count === 1) return readBarSize(cell, units);
  const found = counted.form === "bundle" ? "a bundle" : "a number of bars or a bundle";
  throw badInput(`${quote(cell)} is ${found}. Give a single bar: "${counted.bar.label}".`);
}

function readDesignation(text: string, unitSize: number, units: UnitSystem): BarSize | undefined {
  const astm = ASTM_NUMBER.exec(text);
  if (astm) return astmBar(astm[1]);
  const csa = CSA_NUMBER.exec(text);
  if (csa) return csaBar(csa[1]);
  const [, metricGrade, figures, denominator, unit] = DIAMETER.exec(text) ?? [];
  if (!isNumeric(figures)) return undefined;
  const ownUnit = unit ? (unit === "mm" ? 1 : INCH) : metricGrade ? 1 : unitSize;
  // Only inches come in fractions: "20/2" is something else.
  if (denominator && (ownUnit !== INCH || !/^\d$/.test(figures))) return undefined;
  return roundBar(readNumber(figures) / Number(denominator ?? 1), ownUnit, units);
}

// No nearest size is offered: the name that is nearest in spelling may be a bar of ten times the area.

const namesOf = (sizes: ReadonlyMap<string, BarSize>): string => [...sizes.keys()].join(", ");

function astmBar(number: string): BarSize {
  const size = ASTM_BARS.get(`#${number}`) ?? ASTM_METRIC_BARS.get(`#${number}`);
  if (size) return size;
  throw badInput(
    `There is no bar #${number}. Give a diameter with its unit, or one of ${namesOf(ASTM_BARS)}, ` +
      `or of the metric ${namesOf(ASTM_METRIC_BARS)}.`,
  );
}

function csaBar(number: string): BarSize {
  const size = CSA_BARS.get(`${number}M`);
  if (size) return size;
  throw badInput(`There is no bar ${number}M. Give a diameter with its unit, or one of ${namesOf(CSA_BARS)}.`);
}

function roundBar(value: number, unitSize: number, units: UnitSystem): BarSize {
  const isInches = unitSize === INCH;
  if (!isInches && unitSize !== 1) return roundBar(figure(value * unitSize), 1, units);
  const diameter = value * unitSize;
  const symbol = isInches ? "in" : "mm";
  if (diameter < DIAMETERS.least || (isInches ? value >= INCHES_BELOW : value > DIAMETERS.greatest)) {
    const remedy = isInches
      ? 'Give the diameter in inches, a number such as "#8", or millimetres as "20mm".'
      : 'Give the diameter in mm, from 3 to 100, whatever the unit of length; for areas, head the column "area".';
    throw badInput(`A bar of ${value} ${symbol} makes no sense. ${remedy}`);
  }
  const label = unitSize === units.diameter ? `${value}` : `${value}${symbol}`;
  return { area: (Math.PI * diameter ** 2) / 4, diameter, count: 1, label };
}
