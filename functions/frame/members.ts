import { designRulesOf } from "../../src/codes/design-rules";
import type { Member } from "../../src/frame/frame";
import { isConcrete } from "../../src/materials/material";
import { kindOf, type MemberKind } from "../../src/frame/member-kinds";
import { grossStiffness } from "../../src/section/gross-stiffness";
import { badInput } from "../../src/input/errors";
import type { Table } from "../../src/input/table";
import { nameKey } from "../../src/input/table/titles";
import { quote, readText } from "../../src/input/text";
import type { UnitSystem } from "../../src/input/units";
import { rounded } from "../loads";
import type { Model } from "../notation/model";
import { sectionParameter } from "../notation/section-parameter";
import { Ids } from "../../src/input/frame/ids";
import type { Nodes } from "../../src/input/frame/nodes";
import { measureIn, type MemberKey, type MemberRow, placeOf } from "../../src/input/frame/tables";

const MOST_MEMBERS = 2000;
/** In mm. */
const SHORTEST = 0.01;
/** A member that is both longer and more slender than this was measured in the wrong unit. */
const SUSPECT = { length: 50_000, slenderness: 400 };
/** Anything more is a percentage without its sign. */
const GREATEST_FACTOR = 10;

/** A length that is given beside the nodes may be rounded by this share. */
const LENGTH_ROUNDING = 0.02;

export function memberRows(table: Table<MemberKey>): MemberRow[] {
  const rows = table.records();
  if (rows.length === 0) throw badInput("There is no member under the header. Give a row for each.");
  if (rows.length <= MOST_MEMBERS) return rows;
  const [most, given] = [MOST_MEMBERS, rows.length].map((count) => count.toLocaleString("en"));
  throw badInput(`The limit is ${most} members a frame, and there are ${given}. Analyse it in parts.`);
}

export const sectionOf = (row: MemberRow): Model | undefined =>
  row.fills("section") ? row.read("section", (cell) => sectionParameter.read(cell)) : undefined;

const RELEASES: readonly (readonly [names: RegExp, released: Member["released"]])[] = [
  [/^(none|no|fixed|rigid|fix(ed)?fix(ed)?)$/, [false, false]],
  [/^(start|i|(pin(ned)?|hinged?)fix(ed)?)$/, [true, false]],
  [/^(end|j|fix(ed)?(pin(ned)?|hinged?))$/, [false, true]],
  [/^(both|bothends|ij|start(and)?end|(pin(ned)?|hinged?){2}|simplysupported)$/, [true, true]],
];

/** `pinned`, `yes` and `2` don't say which end, so nothing is suggested. */
function readRelease(row: MemberRow): Member["released"] {
  const text = row.fills("release")
    ? row.read("release", (cell) => readText(cell, "start, end, both or none"))
    : "none";
  const found = RELEASES.find(([names]) => names.test(nameKey(text)));
  if (found) return found[1];
  throw row.refusal(`${quote(text)} doesn't say which ends are hinged. Give start, end, both or none.`, "release");
}

function readFactor(row: MemberRow, units: UnitSystem): number | undefined {
  const factor = row.optionalNumber("factor", units);
  if (factor === undefined || (factor > 0 && factor <= GREATEST_FACTOR)) return factor;
  throw row.refusal(
    `${factor} is out of range. Give more than 0 and at most ${GREATEST_FACTOR}: 70% is 0.7.`,
    "factor",
  );
}

function codeFactor({ code, concrete }: Model, kind: MemberKind): number {
  if (isConcrete(concrete)) return designRulesOf(code).frameStiffness[kind];
  throw badInput("stiffness=code has no factor for a section that is not of concrete. Give this member its factor.");
}

function readStiffness(row: MemberRow, name: "EA" | "EI", units: UnitSystem, model: Model | undefined): number {
  const value =
    measureIn(row, name, units, name === "EA" ? "force" : "rigidity") ||
    (model && grossStiffness(model.surface.section)[name]);
  if (value === undefined) throw badInput(`The member has no section and no ${name}. Give a section, or EA and EI.`);
  if (value > 0) return value;
  throw badInput(`${name} is not greater than 0. Give the member's stiffness.`);
}

function requireLength(id: string, length: number, units: UnitSystem, model: Model | undefined): void {
  if (length < SHORTEST) {
    throw badInput(`Member ${quote(id)} has no length: it starts where it ends. Check its nodes and their x and y.`);
  }
  const gross = model?.surface.section.gross;
  if (!gross || length < Math.max(SUSPECT.length, SUSPECT.slenderness * Math.sqrt(gross.Ixx / gross.area))) return;
  const unit = units.symbols.memberLength;
  throw badInput(
    `Member ${quote(id)} is ${Math.round(length / units.memberLength)} ${unit} long, too long for its section. ` +
      `Give x and y in ${unit}, or put their unit in the header.`,
  );
}

/** A length that differs from the nodes' may be an effective one, which would be left out. */
function requireSameLength(row: MemberRow, length: number, units: UnitSystem): void {
  const given = measureIn(row, "length", units, "memberLength");
  if (given === undefined || Math.abs(given / length - 1) <= LENGTH_ROUNDING) return;
  const between = `${rounded(length / units.memberLength)} ${units.symbols.memberLength}`;
  throw row.refusal(
    `The nodes are ${between} apart, and they alone give the length. Correct or remove this column.`,
    "length",
  );
}

export function readMembers(
  rows: readonly MemberRow[],
  models: readonly (Model | undefined)[],
  { nodes, ids: nodeIds }: Nodes,
  { units, isByCode }: { units: UnitSystem; isByCode: boolean },
): { members: Member[]; ids: Ids } {
  const ids = new Ids("member");
  const members = rows.map((row, i) =>
    row.naming((): Member => {
      const model = models[i];
      const id = row.read("id", (cell) => ids.add(cell, placeOf(row)));
      const [start, end] = (["start", "end"] as const).map((key) => row.read(key, (cell) => nodeIds.indexOf(cell)));
      const length = Math.hypot(nodes[end].x - nodes[start].x, nodes[end].y - nodes[start].y);
      requireLength(id, length, units, model);
      requireSameLength(row, length, units);
      const takesCodeFactor = isByCode && model && !row.fills("EI");
      const factor =
        readFactor(row, units) ?? (takesCodeFactor ? codeFactor(model, kindOf(nodes[start], nodes[end])) : 1);
      const [EA, EI] = [readStiffness(row, "EA", units, model), factor * readStiffness(row, "EI", units, model)];
      return { id, start, end, EA, EI, surface: model?.surface, released: readRelease(row) };
    }),
  );
  return { members, ids };
}
