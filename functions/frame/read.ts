import type { Frame, Loading } from "../../src/frame/frame";
import type { Range } from "../../src/input/cell";
import { badInput, naming } from "../../src/input/errors";
import { caseKey, sharedNames } from "../../src/input/loads/case-names";
import { nameOfColumn } from "../../src/input/table/unread";
import { quote } from "../../src/input/text";
import { UNIT_SYSTEMS, type UnitSystem } from "../../src/input/units";
import type { Model } from "../notation/model";
import { type Ids, listOf } from "../../src/input/frame/ids";
import { type LoadCase, type Loads, readLoads, together } from "../../src/input/frame/loads";
import type { SideColumn } from "../../src/input/frame/side-columns";
import { type MemberRow, memberTable, placeOf, requireMembersRead } from "../../src/input/frame/tables";
import { memberRows, readMembers, sectionOf } from "./members";
import { readNodes } from "../../src/input/frame/nodes";
import type { FrameOptions } from "./options";

/** The three tables, read and checked. The frame and its loads are in N and mm. */
export interface FrameInput extends Loads {
  readonly frame: Frame;
  /** What acts: the case that `case=` picks, or else all together. */
  readonly loading: Loading;
  /** Each member's section, if it has one. */
  readonly models: readonly (Model | undefined)[];
  readonly ids: Readonly<Record<"node" | "member", Ids>>;
  /** Its force, moment and member length are the frame's. */
  readonly units: UnitSystem;
  /** −1 where the sections have `axial=tension`. */
  readonly axialSign: 1 | -1;
  /** The columns of the members that are not read, and each member's row in them. */
  readonly memberSide: { readonly columns: readonly SideColumn[]; readonly rows: readonly number[] };
  /** Notes on the columns and the words that are not read, and are not known to be harmless. */
  readonly unread: readonly string[];
}

type Models = FrameInput["models"];

/** What all the sections say of something, since the frame can follow only one. */
function agreed<T extends string>(rows: readonly MemberRow[], models: Models, say: (model: Model) => T): T | undefined {
  const said = models.map((model) => model && say(model));
  const first = said.findIndex((each) => each !== undefined);
  const other = said.findIndex((each) => each !== undefined && each !== said[first]);
  if (other < 0) return said[first];
  throw badInput(
    `members, ${placeOf(rows[other])}: The section has ${said[other]}, but that of ${placeOf(rows[first])} has ${said[first]}. Make them agree.`,
  );
}

function unitsOf(rows: readonly MemberRow[], models: Models, { units: asked }: FrameOptions): UnitSystem {
  const own = agreed(rows, models, ({ units }) => (units.name === "US" ? "US units" : "SI units"));
  if (own && asked && own !== `${asked} units`) {
    throw badInput(`options: The sections have ${own}, and the frame follows them. Remove units=${asked}.`);
  }
  return own === "US units" || asked === "US" ? UNIT_SYSTEMS.US : UNIT_SYSTEMS.m;
}

function requireSections(models: Models, { analysis, stiffness }: FrameOptions): void {
  if (stiffness && analysis === "nonlinear") {
    throw badInput("options: A nonlinear analysis takes its stiffness from the sections' laws. Remove stiffness.");
  }
  const needy = analysis === "nonlinear" ? "analysis=nonlinear" : stiffness === "code" && "stiffness=code";
  if (needy && !models.some(Boolean)) {
    throw badInput(`options: ${needy} needs sections, and no member has one. Add a column section to members.`);
  }
}

/** The cases one by one, or the one that `case=` picks. */
export function separateCases({ cases, doubt }: Loads, picked: string | undefined): readonly LoadCase[] {
  if (doubt) throw doubt;
  if (picked === undefined) return cases;
  const found = cases.find(({ name }) => caseKey(name) === caseKey(picked));
  if (found) return [found];
  const known = cases[0].name ? `Give one of ${listOf(cases.map(({ name }) => name))}.` : "Add a column case to loads.";
  throw badInput(`options: There is no case ${quote(picked)}. ${known}`);
}

/** Refuses to pick one case where another, such as `All`, seems to hold some of its loads. */
export function requireWholeCase(loads: Loads, picked: string): void {
  const [{ name }] = separateCases(loads, picked);
  const others = loads.cases.map((each) => each.name).filter((each) => each !== name);
  const shared = sharedNames([name, ...others]).find((each) => each !== name);
  if (shared === undefined) return;
  throw badInput(
    `loads: The loads of ${quote(shared)} seem to belong to other cases, and case=${name} would leave them out. ` +
      `Repeat them in each case that they belong to. If ${quote(shared)} is a case of its own, rename it.`,
  );
}

/** For an output that has no note: refuses words that say that the loads are not as typed. */
export function requireLoadsAsTyped({ said }: Loads): void {
  const words = said.scaled ?? said.reversed;
  if (words === undefined) return;
  throw badInput(`loads: It says ${words}, but loads act only as typed. Give them as they act, then remove the words.`);
}

export function readFrame(nodeRange: Range, memberRange: Range, loadRange: Range, options: FrameOptions): FrameInput {
  const table = naming("members", () => memberTable(memberRange));
  const rows = naming("members", () => memberRows(table));
  const models = naming("members", () => rows.map(sectionOf));
  const units = unitsOf(rows, models, options);
  const ofMembers = naming("members", () => requireMembersRead(table, units));
  const axial = agreed(rows, models, ({ axialSign }) => (axialSign < 0 ? "axial=tension" : "axial=compression"));
  requireSections(models, options);

  const isZeroJoined = rows.some((row) => [row.cell("start"), row.cell("end")].some((id) => id === 0 || id === "0"));
  const read = naming("nodes", () => readNodes(nodeRange, units, isZeroJoined));
  const { nodes, places } = read;
  const { members, ids: memberIds } = naming("members", () =>
    readMembers(rows, models, read, { units, isByCode: options.stiffness === "code" }),
  );
  const joined = new Set(members.flatMap(({ start, end }) => [start, end]));
  const loose = nodes.findIndex((_, node) => !joined.has(node));
  if (loose >= 0) {
    throw badInput(
      `nodes, ${places[loose]}: No member joins node ${quote(nodes[loose].id)}. Start or end one there, or remove the node.`,
    );
  }

  const ids = { node: read.ids, member: memberIds };
  const { side, words, ...loads } = naming("loads", () => readLoads(loadRange, ids, units));
  const loading = together(options.case === undefined ? loads.cases : separateCases(loads, options.case));
  const tables = Object.entries({ nodes: read, members: ofMembers, loads: { side, words } });
  const unread = tables.flatMap(([name, table]) => [
    ...table.side.flatMap((column) =>
      column.isHarmless ? [] : `Column ${nameOfColumn(column)} of the ${name} is not read.`,
    ),
    ...(table.words ? [`These words of the ${name} are not read: ${table.words}.`] : []),
  ]);
  return {
    ...loads,
    unread,
    memberSide: { columns: ofMembers.side, rows: rows.map(({ index }) => index) },
    frame: { nodes, members },
    loading,
    models,
    ids,
    units,
    axialSign: axial === "axial=tension" ? -1 : 1,
  };
}
