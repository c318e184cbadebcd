import { DIRECTIONS, type FrameNode, type Triple } from "../../frame/frame";
import { type Cell, isBlankOrZero, type Range } from "../cell";
import { badInput } from "../errors";
import { fold, quote, readText } from "../text";
import type { UnitSystem } from "../units";
import { Ids } from "./ids";
import { measureIn, type NodeRow, nodeRows, placeOf, type Unread } from "./tables";

const SUPPORTS: readonly (readonly [names: RegExp, held: string])[] = [
  [/^(fixed|fix|clamped|encastre|builtin|engaste|engastado|incastro|empotrado|empotramiento)$/, "xyr"],
  [/^(pinned|pin|hinged|hinge|rotula|rotulado|articulado|cerniera)$/, "xy"],
  [/^(roller|rolete|movel|carrello|rodillo)$/, "y"],
  [/^(free|none|no|livre|libre|libero)$/, ""],
];

/** Such words don't say whether this node is held along x. */
const OF_A_SPAN = /^(simpl[ey](support(ed)?)?|ss|biapoiad[ao]|(pin(ned)?|hinged?|roller|fix(ed)?|free){2})$/;

function readSupport(cell: Cell): Triple<boolean> {
  const text = isBlankOrZero(cell) ? "" : readText(cell, "a support");
  const word = fold(text).replace(/[-,;+&/]/g, "");
  if (OF_A_SPAN.test(word)) {
    throw badInput(
      `${quote(text)} describes a span, and this row is one node. Give each end its own support: ` +
        "for a simply supported beam, pinned at one node and roller at the other.",
    );
  }
  // "rx" is a reaction to some and a rotation to others.
  const held = SUPPORTS.find(([names]) => names.test(word))?.[1] ?? word.replace(/rz/, "r").replace(/u([xy])/g, "$1");
  if (!/^[xyr]*$/.test(held) || new Set(held).size < held.length || /^r[xy]$/i.test(text)) {
    throw badInput(`${quote(text)} is no support. Give fixed, pinned, roller, or the held directions, such as "x r".`);
  }
  const [x, y, r] = DIRECTIONS.map((direction) => held.includes(direction));
  return [x, y, r];
}

/** A free node 0 at the origin looks like an empty row passed as zeros, unless it comes first or has a true blank. */
function originRow(rows: readonly NodeRow[]): NodeRow | undefined {
  if (rows.some((row) => row.kind === "data" && [0, "0"].includes(row.cell("id") as number))) return undefined;
  const isAtOrigin = (row: NodeRow): boolean => row.cell("id") === 0 && row.cell("x") === 0 && row.cell("y") === 0;
  return rows.find((row, i) => isAtOrigin(row) && (i === 0 || !row.fills("support")));
}

export interface Nodes extends Unread {
  readonly nodes: readonly FrameNode[];
  readonly ids: Ids;
  readonly places: readonly string[];
}

export function readNodes(range: Range, units: UnitSystem, isZeroJoined: boolean): Nodes {
  const { rows: all, side, words } = nodeRows(range, units);
  const origin = isZeroJoined ? originRow(all) : undefined;
  const rows = all.filter((row) => row.kind === "data" || row === origin);
  if (rows.length === 0) throw badInput("There is no node under the header. Give a row for each.");
  const ids = new Ids("node");
  const nodes = rows.map((row) =>
    row.naming(() => {
      const id = row.read("id", (cell) => ids.add(cell, placeOf(row)));
      const [x, y] = (["x", "y"] as const).map((key) => measureIn(row, key, units, "memberLength"));
      if (x === undefined || y === undefined) {
        throw badInput(`Node ${quote(id)} has no ${x === undefined ? "x" : "y"}. Give both coordinates, even if 0.`);
      }
      return { id, x, y, held: readSupport(row.cell("support")) };
    }),
  );
  return { nodes, ids, places: rows.map(placeOf), side, words };
}
