// The three tables of a plane frame. Most of its outputs have no note, so a column that might count is refused.
import type { Range } from "../cell";
import { badInput } from "../errors";
import { CASE_TITLES, withOneCase } from "../loads/case-names";
import { type Convention, requireSigns } from "../loads/table-words";
import { readTable, type Table } from "../table";
import type { Row } from "../table/row";
import { type ColumnSpec, names, type Schema } from "../table/schema";
import { nameKey } from "../table/titles";
import { nameOfColumn } from "../table/unread";
import { unreadWords } from "../table/unread-words";
import type { Measure } from "../unit-names";
import type { UnitSystem } from "../units";
import {
  isRemarks,
  keyOfTitle,
  refuseUnmodelled,
  type SideColumn,
  sideColumns,
  textIn,
  type Unmodelled,
} from "./side-columns";

const named = (list: string): ColumnSpec => ({ isName: true, synonyms: names(list) });
const measured = (quantity: Measure, list: string): ColumnSpec => ({ quantity, synonyms: names(list) });

const NODE_COLUMNS = {
  id: named("node, node id, node no, node number, joint, point, no, number, name, label, nodo, nudo"),
  x: { ...measured("memberLength", "x coord, x coordinate, coord x"), unitGroup: "coordinates" },
  y: { ...measured("memberLength", "y coord, y coordinate, coord y"), unitGroup: "coordinates" },
  support: named("supports, support type, restraint, restraints, fixity, held, apoio, apoyo, vincolo, vínculo"),
};

const MEMBER_COLUMNS = {
  id: named("member, member id, member no, element, bar, no, number, name, label, mark, barra, elemento, asta"),
  start: named("start node, from, from node, i, node i, i node, node 1, n1, início, inizio, nó inicial"),
  end: named("end node, to, to node, j, node j, j node, node 2, n2, fim, fin, fine, nó final"),
  section: { ...named("section text, seção, secção, sección, sezione"), zeroIsEmpty: true },
  EA: { ...measured("force", "AE, axial stiffness"), zeroIsEmpty: true },
  EI: { ...measured("rigidity", "bending stiffness, flexural stiffness"), zeroIsEmpty: true },
  release: { ...named("releases, hinge, hinges, rótula, cerniera, articulación"), zeroIsEmpty: true },
  factor: {
    ...measured("ratio", "stiffness factor, stiffness, modifier, EI factor, fator, fattore"),
    zeroIsEmpty: true,
  },
  /** The nodes give it, so it is only held against them. */
  length: { ...measured("memberLength", "L, span, comprimento, lunghezza, longitud"), zeroIsEmpty: true },
};

const LOAD_COLUMNS = {
  case: { isName: true, synonyms: CASE_TITLES },
  kind: named("type, nature, tipo"),
  node: named("node id, node no, joint, nó, nodo, nudo"),
  Fx: measured("force", "Px, force x"),
  Fy: measured("force", "Py, force y"),
  M: measured("moment", "Mz, moment, momento"),
  member: named("member id, member no, element, bar, barra, elemento, asta"),
  qx: measured("lineLoad", "wx"),
  qy: measured("lineLoad", "wy"),
};

export type NodeRow = Row<keyof typeof NODE_COLUMNS>;
export type MemberKey = keyof typeof MEMBER_COLUMNS;
export type MemberRow = Row<MemberKey>;
export type LoadRow = Row<keyof typeof LOAD_COLUMNS>;

const NODES: Schema<keyof typeof NODE_COLUMNS> = {
  columns: NODE_COLUMNS,
  required: ["id", "x", "y", "support"],
  example: "id, x, y, support",
  lookalikes: /^(z$|k[xyr]$|f[xy]$|m$|support|restrain|spring|settlement|hinge|release|angle|mass|weight)/,
};

const MEMBERS: Schema<MemberKey> = {
  columns: MEMBER_COLUMNS,
  required: ["id", "start", "end"],
  example: "id, start, end, section, EA, EI, release, factor",
  lookalikes: /^(q[xy]?$|w$|udl|ga$|offset|spring|truss|load$)|releas|hinge|factor|modifier|weight/,
};

/** Titles of a distributed load that don't say which way it acts. */
const UNDIRECTED = names("w, wd, wu, wEd, q, qd, qu, qEd, UDL, line load, uniform load, distributed load");

const LOADS: Schema<keyof typeof LOAD_COLUMNS> = {
  columns: LOAD_COLUMNS,
  settle: withOneCase,
  otherTitles: UNDIRECTED,
  example: "case, node, Fx, Fy, M, member, qx, qy",
  lookalikes:
    /^([fpqwgmhvnat][xyz]?\d?|load|force|value|x\d?|from|to|start|end|gamma|γ|count|qty|quantity|times|n(o|r|umber)?off|floors|store?ys)$|^([qw][xyz]|udl|temp|settle|direction|position|case)|factor|weight|mass/,
};

const OF_NODES: Unmodelled = {
  titles: /^[udrkδθ][xyzr]$|fixity|condition|inclin|skew|rotation/,
  words: /\b(pin(ned)?|hinged?|roller|sliding|spring|elastic|inclined|settle\w*)\b/i,
  assumed: /^(no|none|false|global)$/,
  remedy: "Supports are rigid and act along x and y. Give them under support, and hinges under the members' release.",
};

const OF_MEMBERS: Unmodelled = {
  titles: /fixity|condition|connection|pinned|^ends$|orient|rotat|^ax[ie]s$|^m[xyz3]?(i|j|start|end)$/,
  words:
    /\b(pin(ned)?|hinged?|released?|truss|cable|spring|semi\W?rigid|simply|weak|minor|rotated|tapered|haunched|(tension|compression)\W?only|r[oó]tula\w*|articulad[oa]|cerniera|treli[cç]a|biella)\b/i,
  assumed:
    /^(no|none|false|(fixed|rigid|continuous|moment){1,2}|(strong|major)(axis)?|beam|column|rafter|frame|horizontal|vertical|viga|pilar|trave|pilastro|columna)$/,
  remedy: "Give hinges under release, as start, end or both. A member has one section, which bends about its x axis.",
};

const OF_LOADS: Unmodelled = {
  titles: /^ax[ie]s$|^dir$|coord|system|distribution|shape/,
  words:
    /\b(point|concentra\w+|pontual|puntual|triang\w+|trapez\w+|varying|partial|patch|local[ei]?|proje[ct]\w+|perpendicular)\b/i,
  assumed: /^(global[exy]?|udl|uniform(e|lydistributed)?|distributed|line|nodal|full)$/,
  remedy:
    "qx and qy are uniform over the member's own length, along the frame's x and y. Give other loads in those terms, " +
    "with a node at each point load.",
};

/** Beside the members, people keep the figures from which they make the sections, or EA and EI. */
const OF_A_SECTION =
  /^([bhdt][wf]?|width|breadth|depth|height|thickness|size|dia(meter)?|edge|cover|n[xy]?|(re)?bars?(size|dia(meter)?)?|ties?|links?|concrete|steel|grade|f[cy]k?)$/;
/** Design compares the others with the section. */
const UNCOMPARED = /^(t[wf]?|[bhd]f|[hd]w|thickness|ties?|links?)$/;
const OF_A_STIFFNESS = /^(e(c[ms]?)?|modulus|a[cg]?|area|i[cgxyz]{1,2}|inertia)$/;

/** What a table holds besides the model. */
export interface Unread {
  readonly side: readonly SideColumn[];
  /** A list of the words that could matter, but for the side columns that are named by their titles. */
  readonly words: string | undefined;
}

interface Rows<Each> extends Unread {
  readonly rows: Each[];
}

const AXES = "x is positive to the right, y upward and M anticlockwise, so a downward load is negative";

/** Refuses words that give the axes other senses. `vertical` are the columns of loads along y. */
function unreadOf<Key extends string>(table: Table<Key>, side: readonly SideColumn[], vertical: Key[] = []): Unread {
  // To those who think of a column's load, compression is downward.
  const axes: Convention<Key> = {
    up: [1, ...vertical],
    right: [1],
    anticlockwise: [1],
    ...(vertical.length > 0 && { tension: [1] }),
  };
  const remarks = requireSigns(table, axes, AXES);
  const columns = side.filter(({ isHarmless, title }) => !isHarmless || !isRemarks(title)).map(({ index }) => index);
  return { side, words: unreadWords(table, { columns, remarks, factors: vertical.length === 0, isThorough: true }) };
}

/** Under `w` or `UDL` a downward load is usually positive, so to rename the column would turn the load upward. */
function refuseUndirectedLoad({ unread }: Pick<Table<string>, "unread">, remedy: string): void {
  const column = unread.find(({ title }) => UNDIRECTED.some((name) => nameKey(name) === keyOfTitle(title)));
  if (!column) return;
  throw badInput(
    `Column ${nameOfColumn(column)} doesn't say which way the load acts. ${remedy}, and give a downward load as a negative number.`,
  );
}

/** Rows of zeros are among them, since one may be a node 0 at the origin. */
export function nodeRows(range: Range, units: UnitSystem): Rows<NodeRow> {
  const table = readTable(range, NODES).requireAllRead(units, ({ seems }) => seems !== "grade" && seems !== "notation");
  const side = sideColumns(table, OF_NODES);
  refuseUnmodelled(side, OF_NODES, (row) => textIn(table.rowAt(row)?.cell("support")));
  return { rows: table.records("zeros"), ...unreadOf(table, side) };
}

/** The sections in this table settle the units, so `requireMembersRead` has to follow. */
export const memberTable = (range: Range): Table<MemberKey> => readTable(range, MEMBERS);

export function requireMembersRead(table: Table<MemberKey>, units: UnitSystem): Unread {
  refuseUndirectedLoad(table, "Move it to the table of loads, under member and qy");
  const hasStiffness = table.gives("EA") && table.gives("EI");
  const isSource = (title: string): boolean =>
    (OF_A_SECTION.test(keyOfTitle(title)) && !/^[NT]\b(?!.*\b[cm]m\b)/.test(title)) ||
    (hasStiffness && OF_A_STIFFNESS.test(keyOfTitle(title)));
  table.requireAllRead(units, ({ title, seems }) => !isSource(title) && seems !== "grade" && seems !== "notation");
  const side = sideColumns(table, OF_MEMBERS);
  refuseUnmodelled(
    side.filter(({ title }) => !isSource(title)),
    OF_MEMBERS,
  );
  return unreadOf(
    table,
    side.map((column) =>
      isSource(column.title) && !UNCOMPARED.test(keyOfTitle(column.title)) ? { ...column, isHarmless: true } : column,
    ),
  );
}

/** Any figure beside a load may be a part of it. Words can change only a load on a member. */
export function loadRows(
  range: Range,
  units: UnitSystem,
): Rows<LoadRow> & { readonly table: Table<keyof typeof LOAD_COLUMNS> } {
  const table = readTable(range, LOADS);
  refuseUndirectedLoad(table, "Title it qy");
  table.requireAllRead(units);
  const side = sideColumns(table, OF_LOADS);
  const isOnMember = (row: LoadRow | undefined): boolean =>
    row?.kind === "data" && !!(row.cell("qx") || row.cell("qy"));
  const worded = [...side, ...(table.columns.kind ? [table.columns.kind] : [])].map(({ index, title }) => ({
    index,
    title,
    texts: range.map((cells, row) => (isOnMember(table.rowAt(row)) ? textIn(cells[index]) : "")),
  }));
  refuseUnmodelled(worded, OF_LOADS);
  return { rows: table.records(), table, ...unreadOf(table, side, ["Fy", "qy"]) };
}

/** In N and mm. Undefined for an empty cell. */
export function measureIn<Key extends string>(
  row: Row<Key>,
  key: Key,
  units: UnitSystem,
  quantity: "force" | "moment" | "lineLoad" | "rigidity" | "memberLength",
): number | undefined {
  const value = row.optionalNumber(key, units);
  return value && value * units[quantity];
}

/** As a message names it: `row 3`. */
export const placeOf = ({ index }: { readonly index: number }): string => `row ${index + 1}`;
