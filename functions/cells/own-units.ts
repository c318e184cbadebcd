// A number may carry its unit, as in "110 tf". It is converted before the argument is read.
import type { Cell, Range } from "../../src/input/cell";
import { asCellError, badInput } from "../../src/input/errors";
import {
  isNumeric,
  isWord,
  mayRunToThousands,
  readNumber,
  settleNumbers,
  showsDecimalComma,
  splitUnit,
} from "../../src/input/numbers";
import { isLoad } from "../../src/input/table/schema";
import { splitTitle } from "../../src/input/table/titles";
import { castsDoubt } from "../../src/input/table/unit-doubts";
import { findUnit, type Measure, readUnit, resemblesUnit, usualSize } from "../../src/input/unit-names";
import type { UnitSystem } from "../../src/input/units";
import { isSingle } from "./arguments";
import type { Parameter } from "./declaration";

type UnitsAt = (row: number, column: number) => UnitSystem | undefined;

/** The units in force at each cell. Where the section or the options can't be read, their own failure is reported. */
function unitsAt(parameters: readonly Parameter[], ranges: readonly Range[]): UnitsAt {
  const index = parameters.findIndex(({ unitsOf }) => unitsOf !== undefined);
  return (row, column) => {
    if (index < 0) return undefined;
    const [{ takes, unitsOf }, range] = [parameters[index], ranges[index]];
    try {
      return unitsOf?.(takes === "table" || isSingle(range) ? range : [[range[row]?.[column]]]);
    } catch {
      return undefined;
    }
  };
}

/** A single letter, such as N, is the title itself. */
function unitInTitle(title: string): string | undefined {
  const { name, bracketed, ending = "" } = splitTitle(title);
  return [...bracketed, ...[ending, name].filter((word) => word.length > 1)].find(resemblesUnit);
}

/** The unit of a figure, or of a title that was selected with its column. */
const unitIn = (cell: Cell): string | undefined =>
  splitUnit(cell)?.unit ?? (isWord(cell) ? unitInTitle(cell) : undefined);

/** A unit that one of a call's loads carries. */
interface LoadUnit {
  readonly argument: string;
  readonly measure: Measure;
  readonly name: string;
}

function loadUnitsOf(parameters: readonly Parameter[], ranges: readonly Range[]): LoadUnit[] {
  return parameters.flatMap(({ name: argument, measure }, index) => {
    if (measure === undefined || !isLoad(measure) || !ranges[index].some((cells) => cells.some(hasOwnUnit))) return [];
    const named = new Set(ranges[index].flat().flatMap((cell) => unitIn(cell) ?? []));
    return [...named].map((name) => ({ argument, measure, name }));
  });
}

/** Beside a force in tonnes, a moment without a unit is hardly in kNm. */
function putsInDoubt({ name, measure }: LoadUnit, bare: Measure, units: UnitSystem): boolean {
  const size = findUnit(name, measure);
  return size !== undefined && castsDoubt({ name, size }, measure, bare, units);
}

function converted(
  range: Range,
  measure: Measure,
  unitsIn: UnitsAt,
  amongCommas: boolean,
  beside: readonly LoadUnit[],
): Range {
  const splits = range.map((cells) => cells.map(splitUnit));
  const named = [...new Set(range.flat().flatMap((cell) => unitIn(cell) ?? []))];
  const figures = settleNumbers(
    range.map((cells, row) => cells.map((cell, column) => splits[row][column]?.figures ?? cell)),
    amongCommas || named.some(mayRunToThousands),
  );
  return range.map((cells, row) =>
    cells.map((cell, column): Cell => {
      const [split, units] = [splits[row][column], unitsIn(row, column)];
      if (units === undefined || cell === 0 || !(split || isNumeric(cell))) return cell;
      try {
        const [value, usual] = [readNumber(figures[row][column]), usualSize(measure, units)];
        if (split) return value * (readUnit(split.unit, measure).size / usual);
        const other = named.find((unit) => (findUnit(unit, measure) ?? usual) !== usual);
        if (other !== undefined) return badInput(`${value} has no unit, but other cells are in ${other}. Give it one.`);
        const load = value === 0 ? undefined : beside.find((unit) => putsInDoubt(unit, measure, units));
        return load ? badInput(`${value} has no unit, but ${load.argument} is in ${load.name}. Give it one.`) : value;
      } catch (thrown) {
        return asCellError(thrown);
      }
    }),
  );
}

const hasOwnUnit = (cell: Cell): boolean => typeof cell === "string" && unitIn(cell) !== undefined;

const hasDecimalComma = (cell: Cell): boolean =>
  typeof cell === "string" && showsDecimalComma([splitUnit(cell)?.figures ?? cell]);

/**
 * The arguments, with each number that carries a unit turned into a plain one in the section's units. As between the
 * columns of a table, a decimal comma in one argument puts `4.500` in doubt in the others.
 */
export function inSectionUnits(parameters: readonly Parameter[], ranges: readonly Range[]): Range[] {
  const amongCommas = ranges.some(
    (range, index) => parameters[index].measure !== undefined && range.some((cells) => cells.some(hasDecimalComma)),
  );
  const loadUnits = loadUnitsOf(parameters, ranges);
  return ranges.map((range, index) => {
    const { measure, takes } = parameters[index];
    if (measure === undefined) return range;
    const beside = isLoad(measure) ? loadUnits : [];
    const mayChange = (cell: Cell): boolean => hasOwnUnit(cell) || (beside.length > 0 && cell !== 0 && isNumeric(cell));
    if (!range.some((cells) => cells.some(mayChange))) return amongCommas ? settleNumbers(range, true) : range;
    // Each of several sections may have other units, so a single value is converted for each.
    const sections = ranges.find((_, at) => parameters[at].unitsOf && parameters[at].takes === "cell") ?? range;
    const spread = takes === "cell" && isSingle(range) ? sections.map((cells) => cells.map(() => range[0][0])) : range;
    return converted(spread, measure, unitsAt(parameters, ranges), amongCommas, beside);
  });
}
