import type { Loading } from "../../frame/frame";
import { type Cell, isBlank, isBlankOrZero, type Range } from "../cell";
import { badInput, type CellError } from "../errors";
import { CASE_TITLES, caseKey, isDitto, looksLikeCase, uncombinedNames } from "../loads/case-names";
import { citing, reversalWords, scalingWords, unfactoredWords } from "../loads/table-words";
import { nameKey } from "../table/titles";
import { nameOfColumn } from "../table/unread";
import { quote, readText } from "../text";
import type { UnitSystem } from "../units";
import type { Ids } from "./ids";
import { keyOfTitle, type SideColumn, textIn } from "./side-columns";
import { type LoadRow, loadRows, measureIn, placeOf, type Unread } from "./tables";

export interface LoadCase extends Loading {
  /** Empty where the table names none. */
  readonly name: string;
  /** The different words that its rows have in a column `kind`, or in another that tells dead from live load. */
  readonly kinds: readonly string[];
}

export interface Loads {
  /** In the order of the table. */
  readonly cases: readonly LoadCase[];
  /** Why the cases can't be told apart for sure, if so. It doesn't matter while they all act together. */
  readonly doubt?: CellError;
  /** Words that say that the loads have no factors, are still to be multiplied, or reverse, as a message cites them. */
  readonly said: Readonly<Partial<Record<"unfactored" | "scaled" | "reversed", string>>>;
}

type Targets = Readonly<Record<"node" | "member", Ids>>;

/** What a row's figures act on. A 0 is an id only beside such figures, and where the row names nothing else. */
function targetOf(row: LoadRow, kind: keyof Targets, ids: Targets, isLoaded: Record<keyof Targets, boolean>): number {
  const other = kind === "node" ? "member" : "node";
  const cell = row.cell(kind);
  if (!isLoaded[kind] && isBlankOrZero(cell)) return -1;
  if (isBlank(cell) || (isBlankOrZero(cell) && !isLoaded[other] && !isBlankOrZero(row.cell(other)))) {
    throw badInput(
      kind === "node"
        ? "Fx, Fy and M act on a node, and the row names none. For a point load within a member, put a node there."
        : "qx and qy act on a member, and the row names none. Give its id.",
    );
  }
  return row.read(kind, () => ids[kind].indexOf(cell));
}

function readLoad(row: LoadRow, ids: Targets, units: UnitSystem): Loading {
  const [Fx, Fy] = (["Fx", "Fy"] as const).map((key) => measureIn(row, key, units, "force") ?? 0);
  const [qx, qy] = (["qx", "qy"] as const).map((key) => measureIn(row, key, units, "lineLoad") ?? 0);
  const M = measureIn(row, "M", units, "moment") ?? 0;
  const isLoaded = { node: Boolean(Fx || Fy || M), member: Boolean(qx || qy) };
  const [node, member] = [targetOf(row, "node", ids, isLoaded), targetOf(row, "member", ids, isLoaded)];
  return {
    nodal: isLoaded.node ? [{ node, forces: [Fx, Fy, M] }] : [],
    distributed: isLoaded.member ? [{ member, qx, qy }] : [],
  };
}

/** For each case, the different texts that its rows have in a column. */
const textsByCase = ({ texts }: SideColumn, cases: readonly (readonly LoadRow[])[]): string[][] =>
  cases.map((rows) => [...new Set(rows.map(({ index }) => texts[index]))].filter((text) => text && !isDitto(text)));

/** Whether a column that is not read may name the cases, and would group the rows in another way. */
function mayRegroup(column: SideColumn, cases: readonly (readonly LoadRow[])[], hasNames: boolean): boolean {
  const texts = textsByCase(column, cases);
  const title = keyOfTitle(column.title);
  const isCaseTitle = CASE_TITLES.some((each) => nameKey(each) === title) && !/pattern|situation/.test(title);
  const parts = (own: readonly string[]): boolean =>
    (isCaseTitle || (!hasNames && !column.isHarmless) ? own : own.filter(looksLikeCase)).length > 1;
  const joins = new Set(texts.flat()).size < texts.flat().length;
  return texts.some(parts) || (isCaseTitle && joins);
}

/** What each case is, where a column beside names such as LC1 and LC2 calls them dead and live load. */
function actionsOf(side: readonly SideColumn[], cases: readonly (readonly LoadRow[])[]): (string | undefined)[] {
  const described = side.map((column) => textsByCase(column, cases).map((texts) => texts.join(", ")));
  const actions = described.map((texts) => {
    const parts = uncombinedNames(texts);
    return texts.map((text) => (parts.includes(text) ? text : undefined));
  });
  return actions.find((each) => each.some(Boolean)) ?? [];
}

/** A row with no case, or with a ditto mark, belongs to the case above it. */
export function readLoads(range: Range, ids: Targets, units: UnitSystem): Loads & Unread {
  const { rows, side, words, table } = loadRows(range, units);
  const cases = new Map<string, { name: string; kinds: Set<string>; parts: Loading[]; rows: LoadRow[] }>();
  let doubt: CellError | undefined;
  let above: Cell;
  for (const row of rows) {
    row.naming(() => {
      const cell = isDitto(textIn(row.cell("case"))) ? undefined : row.cell("case");
      if (cell === 0 && typeof above === "number" && above !== 0) {
        doubt ??= badInput(`${placeOf(row)}: The case could be 0, or empty and so ${above}. Name the case in words.`);
      }
      if (!isBlankOrZero(cell) || (cell === 0 && above === undefined)) above = cell;
      const name = above === undefined ? "" : row.read("case", () => readText(above, "a case's name"));
      const loadCase = cases.get(caseKey(name)) ?? { name, kinds: new Set(), parts: [], rows: [] };
      cases.set(caseKey(name), loadCase);
      loadCase.rows.push(row);
      const kind = row.cell("kind");
      if (typeof kind === "string") loadCase.kinds.add(kind);
      loadCase.parts.push(readLoad(row, ids, units));
    });
  }
  const grouped = [...cases.values()].map((each) => each.rows);
  const actions = actionsOf(side, grouped);
  const [first, ...rest] = [...cases.values()].map(({ name, kinds, parts }, i) => ({
    name,
    kinds: actions[i] ? [actions[i]] : [...kinds],
    ...together(parts),
  }));
  if (!first) throw badInput("There is no load under the header. Give a row for each.");
  const isNameless = first.name === "" || (first.name === "0" && rest.some(({ name }) => isNaN(Number(name))));
  if (isNameless && rest.length > 0) {
    doubt = badInput(
      `${placeOf(rows[0])}: The load has no case, though others have, such as ${quote(rest[0].name)}. Give it one.`,
    );
  }
  const rival = side.find((column) => mayRegroup(column, grouped, above !== undefined));
  if (rival) {
    doubt ??= badInput(
      `Column ${nameOfColumn(rival)} may name the combinations. If it does, make it the only column titled case. ` +
        "If it doesn't, leave it out.",
    );
  }
  const [unfactored, scaled, reversed] = [
    unfactoredWords(table, [...cases.values()]),
    scalingWords(table),
    reversalWords(table).at(0),
  ].map((remark) => remark && citing(table, remark));
  return { cases: [first, ...rest], doubt: doubt?.at("loads"), side, words, said: { unfactored, scaled, reversed } };
}

export const together = (loadings: readonly Loading[]): Loading => ({
  nodal: loadings.flatMap(({ nodal }) => nodal),
  distributed: loadings.flatMap(({ distributed }) => distributed),
});
