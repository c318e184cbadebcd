import type { Station } from "../../members/beam/curtail/diagram";
import { type Range, textOf } from "../cell";
import { badInput } from "../errors";
import { readTable, type Table } from "../table";
import type { Row } from "../table/row";
import { type ColumnSpec, type KnownTitle, names, type Schema } from "../table/schema";
import { splitTitle } from "../table/titles";
import { mayBeLoad, nameOfColumn, type UnreadColumn } from "../table/unread";
import { unreadWords } from "../table/unread-words";
import { fold, quote, readText } from "../text";
import type { Quantity, UnitSystem } from "../units";
import {
  CASE_TITLES,
  caseKinds,
  isDitto,
  isServiceName,
  isUltimateName,
  uncombinedNames,
  withOneCase,
} from "./case-names";
import { citing, requireSigns, reversalWords, scalingWords, unfactoredWords } from "./table-words";

const MOST_ROWS = 5000;
const MOST_CASES = 100;

const measured = (quantity: Quantity, list: string): ColumnSpec => ({ quantity, synonyms: names(list) });
const bound = (quantity: Quantity, symbol: string, which: string): ColumnSpec => ({
  quantity,
  synonyms: ["", "d", "ed", "sd", "u"].flatMap((s) => [
    symbol + s + which,
    which + symbol + s,
    ...(which === "max" ? [`${symbol}${s}+`] : [`${symbol}${s}−`]),
  ]),
});

const COLUMNS = {
  x: measured("memberLength", "station, position, distance, location, s, abscissa, ascissa"),
  M: measured("moment", "moment, momento, mx, md, med, msd, mu, m3, my, mz, myed, mzed"),
  V: measured("force", "shear, cortante, taglio, vy, vd, ved, vsd, vu, v2, q, vz, vzed"),
  N: measured("force", "axial, normal, nd, ned, nsd, nu, p, pu"),
  Mmax: bound("moment", "m", "max"),
  Mmin: bound("moment", "m", "min"),
  Vmax: bound("force", "v", "max"),
  Vmin: bound("force", "v", "min"),
  Nmax: bound("force", "n", "max"),
  Nmin: bound("force", "n", "min"),
  T: measured("moment", "torsion, torque, td, ted, tsd, tu, mt"),
  member: { isName: true, synonyms: names("beam, viga, trave") },
  case: { isName: true, synonyms: CASE_TITLES },
} satisfies Record<string, ColumnSpec>;

type Key = keyof typeof COLUMNS;

const HAS_MINUS = /[-−]$/;

/** `M-` is the least M. `My`, `Mz` and `Vz` are the beam's own forces only where no other column gives those. */
function settle(titles: KnownTitle<Key>[]): KnownTitle<Key>[] {
  const isByAxis = ({ name }: KnownTitle<Key>): boolean => /^(m\W?[yz]|v\W?z)/.test(fold(name));
  return withOneCase(titles)
    .filter((title) => !isByAxis(title) || titles.every((other) => other.key[0] !== title.key[0] || isByAxis(other)))
    .map((title) => {
      const { key, name } = title;
      return (key === "M" || key === "V" || key === "N") && HAS_MINUS.test(name)
        ? { ...title, key: `${key}min` }
        : title;
    });
}

const DIAGRAM: Schema<Key> = {
  settle,
  otherTitles: names(
    "Mk, Vk, Mser, Vser, Msls, Vsls, Mg, Vg, Mq, Vq, MEk, VEk, M service, V service, M SLS, V SLS, M char, V char",
  ),
  columns: COLUMNS,
  headless: ["x", "M", "V", "N"],
  example: "x, M, V and N, or Mmax, Mmin, Vmax, Vmin, Nmax and Nmin with their signs",
};

export interface DiagramTable {
  /** One for each case, in order of x, in the user's units and signs. */
  readonly diagrams: readonly Station[][];
  /** Whether it has the columns of `FRAME`'s diagrams, whose N acts at the centroid. */
  readonly isFromFrame: boolean;
  /** The columns of figures that are no design forces, and so are left out. */
  readonly unread: readonly UnreadColumn[];
  /** The cases that may be single actions, though each is taken as a whole combination. */
  readonly doubtfulCases: readonly string[];
  /** A list of the other words that could matter, and are not read. */
  readonly words: string | undefined;
  /** The words, or the name of a case, by which the forces look unfactored, as a message cites them. */
  readonly unfactored: string | undefined;
}

const hasData = (rows: readonly Row<Key>[]): boolean => rows.some(({ kind }) => kind === "data");

/** Rows by the name in a column, which an empty cell takes from above. */
function groupedBy(rows: readonly Row<Key>[], key: "member" | "case"): Map<string, Row<Key>[]> {
  const groups = new Map<string, Row<Key>[]>();
  let name = "";
  for (const row of rows) {
    const own = row.fills(key) && (row.cell(key) !== 0 || name === "") ? row.read(key, readText) : undefined;
    if (own !== undefined && !isDitto(own)) name = fold(own);
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(row);
  }
  return new Map([...groups].filter(([, own]) => hasData(own)));
}

function rowsOfMember(rows: readonly Row<Key>[], member: string | undefined): Row<Key>[] {
  const members = groupedBy(rows, "member");
  if (member === undefined && members.size <= 1) return [...members.values()].flat();
  if (member === undefined) throw badInput(`It holds ${members.size} members. Pick one with the option member=.`);
  const own = members.get(fold(member));
  if (own) return own;
  throw badInput(`It has no rows of member ${quote(member)}. Check the option member= against its member column.`);
}

const runs = (places: readonly number[], way: 1 | -1): boolean =>
  places.every((x, i) => i === 0 || way * (x - places[i - 1]) >= 0);

/** A row of zeros is a free end at x = 0 where that fits among the places. Any other is an empty row. */
function withoutEmptyRows(rows: readonly Row<Key>[], units: UnitSystem): Row<Key>[] {
  const data = rows.filter(({ kind }) => kind === "data");
  const places = data.map((row) => row.number("x", units));
  if (places.includes(0)) return data;
  const [rises, falls] = [runs(places, 1), runs(places, -1)];
  let passed = 0;
  const origin = rows.find(({ kind }) => {
    if (kind === "data") passed++;
    if (kind === "data") return false;
    if (passed === places.length) return !rises && places[passed - 1] > 0 && places[passed - 1] < places[0];
    if (!rises && !falls) return true;
    return passed === 0
      ? (rises && places[0] > 0) || (falls && places[0] < 0)
      : places[passed - 1] * places[passed] < 0;
  });
  return rows.filter((row) => row.kind === "data" || row === origin);
}

function inOrder(stations: Station[]): Station[] {
  const all = stations.map(({ x }) => x);
  if (runs(all, 1)) return stations;
  if (runs(all, -1)) return stations.reverse();
  const places = all.filter((x, i) => x !== all[i - 1]);
  if (new Set(places).size === places.length) return stations.sort((a, b) => a.x - b.x);
  throw badInput(
    "x starts again partway down. Measure it from one end of the beam, or name each case in a column case.",
  );
}

function stationsIn(row: Row<Key>, units: UnitSystem): Station[] {
  const values = (name: "M" | "V" | "N"): number[] => {
    const all = ([name, `${name}max`, `${name}min`] as const).flatMap((key) => row.optionalNumber(key, units) ?? []);
    if (all.length > 0) return all;
    if (name === "N") return [0];
    throw row.refusal(`${name} is empty. Give it at every x, as 0 where there is none.`);
  };
  if (row.optionalNumber("T", units)) {
    throw row.refusal("Torsion is not covered. Remove its column, and add the steel that SHEAR gives for it.");
  }
  // A hogging moment without its sign would get its steel in the wrong face.
  const [most, least] = [row.optionalNumber("Mmax", units), row.optionalNumber("Mmin", units)];
  if (most !== undefined && least !== undefined && least > Math.max(0, most)) {
    throw row.refusal("Mmin is greater than Mmax. Give a hogging moment as a negative number.");
  }
  const x = row.number("x", units);
  // An envelope doesn't say which forces act together, so each is taken with every other.
  const stations = values("M").flatMap((M) => values("V").flatMap((V) => values("N").map((N) => ({ x, M, V, N }))));
  return stations.map((station) => ({ ...station, isBound: stations.length > 1 }));
}

/** A column that seems to be a load on the beam, or a force in service, is no part of its diagram. */
const mayBeDesignForce = (column: UnreadColumn): boolean =>
  column.title === "" || (mayBeLoad(column) && column.seems !== "load");

function requireColumns(table: Table<Key>): void {
  const keys = Object.keys(table.columns);
  const missing = (["x", "M", "V"] as const).find((name) => !keys.some((key) => key[0] === name));
  const service = table.unread.find(({ title, seems }) => seems === "load" || /^[mv]\W?e?[kgq]\b/i.test(title));
  if (missing && missing !== "x" && service) {
    throw badInput(
      `Column ${nameOfColumn(service)} seems to hold unfactored values. Give the factored forces, headed M and V.`,
    );
  }
  if (missing) throw badInput(`It has no column ${missing}. Head the columns x, M, V and, if there is any, N.`);
  if (!table.header && table.unread.length > 0) {
    throw badInput("It has more than four columns and no header. Head them x, M, V and N.");
  }
}

/** The first name, if all are of service or one action is alone. Several may be named after their leading action. */
function unfactoredCase(cases: readonly string[]): string | undefined {
  const kindOf = caseKinds(cases, false);
  const kinds = cases.map((name) => kindOf(name, ""));
  const isUnfactored = kinds.length === 1 ? kinds[0] !== "ultimate" : kinds.every((kind) => kind === "service");
  return cases.length > 0 && (isUnfactored || cases.every(isServiceName)) ? quote(cases[0]) : undefined;
}

/** The cases are enveloped, so each has to be a whole combination. */
function requireCombined(cases: readonly string[]): void {
  const parts = uncombinedNames(cases);
  if (parts.length === 0) return;
  throw badInput(
    `The cases ${parts.slice(0, 4).map(quote).join(", ")} look like single actions, and cases are not added together. ` +
      "Give each factored combination as one case. If each is one already, name them ULS1, ULS2 and so on.",
  );
}

/** Under `M-`, figures that are all positive may be hogging moments without their sign. */
function requireSigned({ columns }: Table<Key>, rows: readonly Row<Key>[], units: UnitSystem): void {
  const title = columns.Mmin?.title ?? "";
  if (!HAS_MINUS.test(splitTitle(title).name)) return;
  const moments = rows.map((row) => row.optionalNumber("Mmin", units) ?? 0);
  if (moments.some((M) => M > 0) && !moments.some((M) => M < 0)) {
    throw badInput(`Column ${quote(title)} has no negative figure. Give a hogging moment as a negative number.`);
  }
}

/** Refuses words that contradict the signs or reverse the forces, and lists the others that could matter. */
function wordsAround(table: Table<Key>, axialSign: number): string | undefined {
  const hasN = Object.keys(table.columns).some((key) => key[0] === "N");
  const agreed = requireSigns(
    table,
    { sagging: [1, "M", "Mmax", "Mmin"], tension: hasN ? [-axialSign, "N", "Nmax", "Nmin"] : undefined },
    `a sagging M is positive here${hasN ? `, and N is positive in ${axialSign > 0 ? "compression" : "tension"}` : ""}`,
  );
  const [reversal] = table.gives("Mmin") ? [] : reversalWords(table);
  if (reversal) {
    throw badInput(
      `It says ${citing(table, reversal)}, but forces act only as typed. Give each sense as a case, then remove the words.`,
    );
  }
  return unreadWords(table, { columns: [], remarks: agreed, factors: false, isThorough: true });
}

/** Reads a table of x, M, V and N. `axialSign` is −1 where N is positive in tension. */
export function readDiagrams(
  range: Range,
  units: UnitSystem,
  member: string | undefined,
  axialSign: number,
): DiagramTable {
  const table = readTable(range, DIAGRAM);
  requireColumns(table);
  const own = rowsOfMember(table.requireAllRead(units, mayBeDesignForce).records("zeros"), member);
  const groups = [...groupedBy(own, "case").values()];
  const caseNames = groups.map(([first]) => textOf(first.cell("case") ?? ""));
  requireCombined(caseNames);
  requireSigned(table, own, units);
  const cases = groups.map((rows) => withoutEmptyRows(rows, units));
  if (cases.flat().length > MOST_ROWS) {
    throw badInput("The limit is 5,000 rows a beam. Give fewer stations, or an envelope.");
  }
  if (cases.length > MOST_CASES) throw badInput("The limit is 100 cases a beam. Give their envelope.");
  const unfactored =
    scalingWords(table) ??
    unfactoredWords(
      table,
      groups.map((rows, i) => ({ name: caseNames[i], rows })),
    );
  return {
    diagrams: cases.map((rows) => inOrder(rows.flatMap((row) => stationsIn(row, units)))),
    isFromFrame: table.gives("member") && table.gives("N"),
    unread: table.unread,
    doubtfulCases:
      caseNames.length > 1
        ? caseNames.filter((name) => /^\D{2,}$/.test(name) && !/max|min/i.test(name) && !isUltimateName(name))
        : [],
    words: wordsAround(table, axialSign),
    unfactored: unfactored ? citing(table, unfactored) : unfactoredCase(caseNames),
  };
}
