import { type Cell, isBlankOrDash, isErrorValue, type Range, textOf } from "../cell";
import { isNumeric, mayRunToThousands, settleColumn, showsDecimalComma, splitUnit } from "../numbers";
import { quote } from "../text";
import { findUnit, type Unit } from "../unit-names";
import type { Column } from "./header";
import { type ColumnSpec, isLoad } from "./schema";

/** A column's cells by row, with numbers as numbers and whatever is empty as undefined. */
export interface Values extends Column, ColumnSpec {
  cells: Cell[];
  /** The unit of each cell that has its own. The cell then holds the bare number. */
  readonly ownUnits: ReadonlyMap<number, Unit>;
  /** The different units among those. */
  readonly cellUnits: readonly Unit[];
  /** Whether it has no unit anywhere, and keeps its sign. */
  readonly isPlain: boolean;
}

export const NAME_JOINT = " / ";

const cleaned = (cell: Cell): Cell => (typeof cell !== "number" && isBlankOrDash(cell) ? undefined : cell);

/** `Story2 / C4`. */
function jointName(cells: readonly Cell[]): Cell {
  const parts = cells.map((cell) => cleaned(cell) || "");
  if (parts.every((part) => part === "")) return undefined;
  return parts.find(isErrorValue) ?? parts.map((part) => textOf(part).trim()).join(NAME_JOINT);
}

/** A bar such as `20mm` is a name, which its own reader takes apart. */
const keepsItsUnit = ({ quantity }: ColumnSpec): boolean => quantity === "diameter";

function valuesOf(range: Range, firstRow: number, column: Column, spec: ColumnSpec): Values {
  const { index, joined } = column;
  const { quantity } = spec;
  const ownUnits = new Map<number, Unit>();
  const cells = range.map((cells, row) => {
    if (row < firstRow) return undefined;
    if (joined.length > 0) return jointName([index, ...joined].map((each) => cells[each]));
    const cell = cleaned(cells[index]);
    if (typeof cell === "number") return cell === 0 && spec.zeroIsEmpty ? undefined : cell;
    const split = quantity && !keepsItsUnit(spec) && typeof cell === "string" ? splitUnit(cell) : undefined;
    const size = split && quantity && findUnit(split.unit, quantity);
    if (!split || !size) return cell;
    ownUnits.set(row, { name: split.unit, size });
    return split.figures;
  });
  const cellUnits = [...new Map([...ownUnits.values()].map((unit) => [unit.size, unit])).values()];
  const { title, unit, sign } = column;
  const isPlain = unit === undefined && cellUnits.length === 0 && sign === 1;
  const { isName, mayHoldRemarks, zeroIsEmpty, unitGroup } = spec;
  // Spelt out, so that every column has one shape, which is quicker to read.
  return {
    index,
    joined,
    title,
    unit,
    sign,
    quantity,
    isName,
    mayHoldRemarks,
    zeroIsEmpty,
    unitGroup,
    cells,
    ownUnits,
    cellUnits,
    isPlain,
  };
}

/** The cells of the columns that are read. `expectCommas` says that the decimal mark is likely to be a comma. */
export function readValues<Key extends string>(
  range: Range,
  firstRow: number,
  columns: readonly (readonly [Key, Column, ColumnSpec])[],
  expectCommas: boolean,
): Partial<Record<Key, Values>> {
  const entries = columns.map(([key, column, spec]) => [key, valuesOf(range, firstRow, column, spec)] as const);
  const all = entries.map(([, values]) => values);
  const inText = all.filter(
    ({ isName, cells }) => !isName && cells.some((cell) => typeof cell === "string" && isNumeric(cell)),
  );
  const amongCommas = expectCommas || inText.some(({ cells }) => showsDecimalComma(cells));
  for (const values of inText) {
    const isPointInDoubt = amongCommas || values.cellUnits.some(({ name }) => mayRunToThousands(name));
    const settled = settleColumn(values.cells, isPointInDoubt);
    values.cells = values.zeroIsEmpty ? settled.map((cell) => (cell === 0 ? undefined : cell)) : settled;
  }
  return Object.fromEntries(entries) as Partial<Record<Key, Values>>;
}

const MAY_BE_THOUSANDS = /^\s*-?[1-9]\d?\.\d{3}\s*$/;

/** Among whole numbers, and with nothing else to show the decimal mark, a load of `3.900` may well be 3900. */
export function pointDoubt(range: Range, columns: readonly Values[]): string | undefined {
  let doubtful: string | undefined;
  let hasWholeNumbers = false;
  for (const { index, cells } of columns.filter(({ quantity }) => isLoad(quantity))) {
    for (let row = 0; row < cells.length; row++) {
      const [value, typed] = [cells[row], range[row][index]];
      if (typeof value !== "number" || value === 0) continue;
      if (typeof typed === "string" && MAY_BE_THOUSANDS.test(typed) && Number(typed) === value) doubtful ??= typed;
      else if (typeof typed === "string" ? typed.includes(".") : !Number.isInteger(value)) return undefined;
      else hasWholeNumbers = true;
    }
  }
  if (doubtful === undefined || !hasWholeNumbers) return undefined;
  return `${quote(doubtful.trim())} is read as ${Number(doubtful)}, but may mean ${Math.round(1000 * Number(doubtful))}. Enter it as a number.`;
}
