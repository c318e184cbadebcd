import { figure, requireBarCount } from "../../geometry/dimensions";
import { namesPlainBar } from "../notation/bar-size";
import { type Cell, isBlankOrZero, type Range, textOf } from "../cell";
import { asCellError, badInput } from "../errors";
import { type BarSize, readBarSize } from "../notation/bar-size";
import { strandArea } from "../notation/strands";
import type { Table } from "../table";
import type { Row } from "../table/row";
import { names, type Schema } from "../table/schema";
import { mayBeLoad, type UnreadColumn } from "../table/unread";
import { fold, quote } from "../text";
import type { UnitSystem } from "../units";
import { includedRows, namesMaterial, refuseUnreadQualifiers } from "./bar-qualifiers";
import { COORDINATES, readPoints, refuseNumbering } from "./coordinates";
import { readTendon, refuseUnreadStressing, type Tendon, TENDON_COLUMNS } from "./tendon-columns";

/** Lengths and areas are in the section's own units. */
export interface BarRow {
  /** Whether its size is written with an R. */
  readonly isPlain: boolean;
  /** From 1, in the user's range. */
  readonly row: number;
  readonly x: number;
  readonly y: number;
  /** Undefined where the area was typed. */
  readonly size: BarSize | undefined;
  readonly area: number;
  readonly material: Cell;
  readonly tendon: Tendon;
}

const COLUMNS = {
  ...COORDINATES,
  diameter: {
    quantity: "diameter",
    synonyms: names(
      "d, db, dia, diam, diametro, size, bar size, bar diameter, bar dia, bitola, calibre, Ø, φ, ⌀, phi, fi",
    ),
  },
  bar: { quantity: "diameter", synonyms: names("bars, rebar, barra, barre, ferro, varilla, varão") },
  area: {
    quantity: "area",
    synonyms: names("A, As, Ab, Ap, Aps, Asi, bar area, steel area, área de aço, área de acero"),
  },
  count: { synonyms: names("qty, quantity, number of bars, no of bars, no off, quantidade, qtd, quantità, cantidad") },
  material: { synonyms: names("materiale, mat, steel, grade, steel grade, aço, acciaio, acero, fy, fyk") },
  type: { isName: true, synonyms: names("steel type, bar type, tipo, tipo de aço, tipo de acero, class") },
  include: { synonyms: names("included, active, use, used, enabled, incluir, ativo, attivo, activo") },
  ...TENDON_COLUMNS,
} as const;

type Key = keyof typeof COLUMNS;

export const BARS: Schema<Key> = {
  columns: COLUMNS,
  headless: ["x", "y", "diameter"],
  example: "x, y, diameter or area, material",
  // "Bar" heads a column of marks as often as one of sizes, so it counts only when nothing else gives the size.
  // "Type" counts only over materials, and not over words such as "main" and "corner".
  settle(titles, cellsUnder) {
    const has = (...keys: Key[]): boolean => titles.some(({ key }) => keys.includes(key));
    return titles.flatMap((title) => {
      if (title.key === "bar") return has("diameter", "area") ? [] : { ...title, key: "diameter" };
      if (title.key !== "type") return title;
      return !has("material") && cellsUnder(title.index).some(namesMaterial) ? { ...title, key: "material" } : [];
    });
  },
};

/** Tables round their areas, so one that stands beside a size may differ from it by this much. */
const AREA_ROUNDING = 0.03;
const SUM_ROUNDING = 0.002;

/** Titles of a row of bars, or of another strength, which would change the section. */
const DESCRIBES_STEEL = /^([xy](2|end|to)|spacing|pitch|layers?|bundle|f[yp]|strength|es?(\W|$))/;

/** The bars of a table. Empty rows and bars of size 0 are left out. */
export const readBars = (range: Range, units: UnitSystem): BarRow[] => barsIn(readPoints(range, BARS), units);

/** The same, where the bars may be tendons. */
export function readBarsOrTendons(range: Range, units: UnitSystem): BarRow[] {
  const table = readPoints(range, BARS);
  refuseUnreadStressing(table);
  return barsIn(table, units);
}

function barsIn(table: Table<Key>, units: UnitSystem): BarRow[] {
  const { header, columns } = table;
  if (header && !columns.diameter && !columns.area) {
    throw badInput(`The header in row ${header.row + 1} gives no size. Call that column diameter or area.`);
  }
  refuseNumbering(table, "x, y and diameter");
  const matters = (column: UnreadColumn): boolean =>
    header === undefined || DESCRIBES_STEEL.test(fold(column.title)) || column.seems === "grade" || mayBeLoad(column);
  const listed = table
    .requireAllRead(units, matters)
    .records()
    .filter((row) => holdsBar(row) && !isTotal(table, row));
  const rows = includedRows(table, listed);
  refuseUnreadQualifiers(table, rows, units);
  refuseBareTotal(listed);
  refuseSecondSize(table, rows);
  try {
    requireBarCount(rows.length);
  } catch (thrown) {
    throw asCellError(thrown);
  }
  return rows.map((row) => ({
    row: row.index + 1,
    x: row.number("x", units),
    y: row.number("y", units),
    ...readSteel(row, units),
    isPlain: namesPlainBar(row.cell("diameter")),
    material: row.cell("material"),
    tendon: readTendon(row, units),
  }));
}

const NAMES_A_SIZE = /^[HTYØ](8|10|12|16|20|25|32|40)$/;

/** A column of marks may hold sizes, and then has to agree with the diameters. */
function refuseSecondSize({ remarks, range }: Table<Key>, rows: readonly Row<Key>[]): void {
  for (const column of new Set(remarks.filter(({ isInColumn }) => isInColumn).map((remark) => remark.column))) {
    const sizes = rows.map(({ index }) => Number(NAMES_A_SIZE.exec(textOf(range[index][column]))?.[1]));
    const larger = sizes.every(Boolean) && rows.find((row, at) => Number(row.cell("diameter")) > sizes[at]);
    if (larger)
      throw larger.refusal(`It also says ${quote(textOf(range[larger.index][column]))}. Make them agree.`, "diameter");
  }
}

const TOTAL = /^((sub|grand)-?)?(tota(l[es]?|is)|sum|som+a|suma|σ|∑)(area|steel|as)?[:=]?$/;

const isTotal = ({ range }: Table<Key>, { index }: Row<Key>): boolean =>
  range[index].some((cell) => typeof cell === "string" && TOTAL.test(fold(cell)));

/** A sum with no label, whose empty x and y came as 0, would be a bar at the origin. */
function refuseBareTotal(rows: readonly Row<Key>[]): void {
  const last = rows.at(-1);
  if (!last || rows.length < 3 || last.cell("x") !== 0 || last.cell("y") !== 0) return;
  const isSum = (key: Key): boolean => {
    const sum = rows.slice(0, -1).reduce((total, row) => total + Number(row.cell(key) ?? 0), 0);
    return Math.abs(Number(last.cell(key)) / sum - 1) < SUM_ROUNDING;
  };
  if (!isSum("area") && !isSum("diameter")) return;
  throw last.refusal(
    "It is the sum of the rows above. If it is their total, leave it out. If it is a bar at (0, 0), move it to the top.",
  );
}

function holdsBar(row: Row<Key>): boolean {
  if (row.cell("diameter") || row.cell("area")) return true;
  // A position whose size is missing is a slip, to be refused, unless the size is plainly 0.
  return (
    !row.fills("diameter") && !row.fills("area") && !(isBlankOrZero(row.cell("x")) && isBlankOrZero(row.cell("y")))
  );
}

function readSteel(row: Row<Key>, units: UnitSystem): Pick<BarRow, "size" | "area"> {
  const size = isBlankOrZero(row.cell("diameter"))
    ? undefined
    : row.read("diameter", (cell) => readBarSize(cell, units, row.unit("diameter")?.size));
  const nominal = size && size.area / units.area;
  if (isBlankOrZero(row.cell("area"))) {
    if (nominal !== undefined) return { size, area: nominal };
    throw row.refusal("The bar has no size. Give x, y and a size for each bar, or a size of 0 for no bar.");
  }
  const area = row.number("area", units);
  if (area <= 0) throw row.refusal(`${area} is no area. Give a positive one, or 0 for no bar.`, "area");
  const isAbout = (other: number): boolean => Math.abs(area / other - 1) <= AREA_ROUNDING;
  const isStrand = size && isAbout((size.count * (strandArea(size.diameter) ?? NaN)) / units.area);
  if (nominal !== undefined && !isAbout(nominal) && !isStrand) {
    throw row.refusal(`The area is ${figure(area)}, but the size gives ${figure(nominal)}. Keep one of the two.`);
  }
  return { size: undefined, area };
}
