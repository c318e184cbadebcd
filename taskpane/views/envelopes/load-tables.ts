import type { Grid } from "../../../src/input/cell";
import { CHECK_HEADER } from "../../../functions/checks";
import { LOAD_KEYS, type LoadKey } from "../../../src/input/schedule/columns";
import { type AddressOf, formulaOf, type Link, literal, LONGEST_TEXT, spillOr } from "../../blocks/calls";
import { withoutStalePasses } from "../../blocks/change-warning";
import { FORCE_FORMAT } from "../../blocks/envelope-chart";
import { columnOf, type Layout, type Rows, withHeader } from "../../blocks/layout";
import { forceTitle, momentTitle } from "../../blocks/titles";
import { STALE, verdictHighlights } from "../../blocks/verdicts";
import type { Area, BlockCell, Series } from "../../excel/block";
import { fullAddress } from "../../excel/places";
import { NAME_JOINT } from "../../../src/input/table/values";
import { type NamedLoad, type Origin } from "./loads";
import { type LoadGroup, STATUS_COLUMN, type Study } from "./study";

/** Size as well as colour tells a failure from a pass. A projected load is paler. */
const MARKERS = {
  pass: { markerSize: 6, color: "#107C10", pale: "#8CCB8C" },
  fail: { markerSize: 10, color: "#C50F1F", pale: "#F1919A" },
};

/** The loads table: a name, then the forces, then the columns of `CHECK`. */
const FIRST = { force: 1, check: 4 };

export const statusesIn = (loads: Area): Area => columnOf(loads, FIRST.check + STATUS_COLUMN);

const rangesIn = (loads: Area, addressOf: AddressOf): Record<LoadKey, string> => {
  const [N, Mx, My] = LOAD_KEYS.map((_, index) => addressOf(columnOf(loads, FIRST.force + index)));
  return { N, Mx, My };
};

/** A name follows its cells as the forces do, or sorting the loads would put each name on another's forces. */
export const nameCell = ({ name, namedBy = [] }: Pick<NamedLoad, "name" | "namedBy">, link?: Link): BlockCell =>
  link && namedBy.length > 0 ? { formula: `${namedBy.map(fullAddress).join(`&"${NAME_JOINT}"&`)}&""` } : name;

export function forceCell(force: number, origin: Origin | undefined, link?: Link): BlockCell {
  // Even a factor of 1 is needed: it turns a word typed there into an error, where a chart would plot it as 0.
  return link && origin ? { formula: `${origin.factor}*${fullAddress(origin.place)}` } : force;
}

/** The section's own notes. A sheet states them once, so they are left off a row that has nothing else to say. */
function statedNotes({ envelope: { model }, loads }: Study): string {
  const notes = model.notes.join(" ");
  return loads.length > 1 && notes.length <= LONGEST_TEXT ? notes : "";
}

export function checksAsWritten(study: Study): Grid {
  const stated = statedNotes(study);
  return study.checks.map((row) => row.map((cell) => (cell === stated ? "" : cell)));
}

/** Adds the loads with their verdicts, and gives the area of those rows. */
export function addLoads(layout: Layout, study: Study, link?: Link): Area {
  const {
    envelope: { model },
    loads,
  } = study;
  const { moment, area } = model.units.symbols;
  const checkUnits = ["", "", ` (${moment})`, ` (${area})`, ""];
  const body = layout.table({
    title: "Loads and results",
    headers: [
      ...["load", forceTitle(model), momentTitle(model, "Mx"), momentTitle(model, "My")],
      ...CHECK_HEADER.map((title, index) => title + checkUnits[index]),
    ],
    rows: loads.map((load) => [
      nameCell(load, link),
      ...LOAD_KEYS.map((key) => forceCell(load[key], load.origins?.[key], link)),
    ]),
    numberFormat: FORCE_FORMAT,
  });
  const utilisations = columnOf(body, FIRST.check);
  const stated = statedNotes(study);
  const unless = (call: string): string =>
    stated ? `LET(checks, ${call}, IF(checks=${literal(stated)}, "", checks))` : call;
  const check =
    link &&
    ((at: AddressOf) =>
      withoutStalePasses(layout, unless(formulaOf(link, "CHECK", Object.values(rangesIn(body, at)), at)), at));
  layout.fill(utilisations, spillOr(checksAsWritten(study), check));
  layout.style({ area: utilisations, numberFormat: "0.000" });
  const status = statusesIn(body);
  layout.style({ area: status, align: "right" });
  layout.style({
    area: { row: body.row - 1, column: body.column + 1, rows: 1, columns: body.columns - 2 },
    align: "right",
  });
  layout.style({ area: withHeader(columnOf(body, body.columns - 1)), align: "indented" });
  layout.style({ area: columnOf(body, 0), wrap: true });
  verdictHighlights(status).forEach((highlight) => layout.highlight(highlight));
  return body;
}

/** A column of x, and one of y for each group, where the loads of other groups are left out. */
export function addLoadPoints(layout: Layout, study: Study, table: Area, link?: Link): Series[] {
  const { envelope, loads, placing } = study;
  const groups = study.groups.filter((group) => link || group.loads.length > 0);
  const body = layout.table({
    title: `Loads as charted: ${envelope.xTitle}, then ${envelope.yTitle} by verdict`,
    headers: [envelope.xTitle, ...groups.map(({ name }) => name)],
    rows: loads.map(() => []),
    numberFormat: FORCE_FORMAT,
  });
  const live = (formula: (at: AddressOf) => string): Rows =>
    spillOr(
      loads.map(() => [0]),
      formula,
    );

  function membership({ verdict, projected }: LoadGroup, at: AddressOf): string {
    const statuses = at(statusesIn(table));
    const status = verdict === "pass" ? `${statuses}="OK"` : `(${statuses}<>"OK")*(${statuses}<>"${STALE}")`;
    const inPlane = placing.inPlane?.formula(rangesIn(table, at));
    return inPlane ? `(${status})*(${projected ? `1-(${inPlane})` : inPlane})` : status;
  }

  const xs = link ? live((at) => placing.x.formula(rangesIn(table, at))) : loads.map((load) => [placing.x.of(load)]);
  layout.fill(body, xs);
  return groups.map((group, index) => {
    const [y, members] = [columnOf(body, index + 1), new Set(group.loads)];
    const ys = link
      ? live((at) => `IF(${membership(group, at)}, ${placing.y.formula(rangesIn(table, at))}, NA())`)
      : loads.map((load) => [members.has(load) ? placing.y.of(load) : null]);
    layout.fill(y, ys);
    const { markerSize, color, pale } = MARKERS[group.verdict];
    return {
      name: group.name,
      x: columnOf(body, 0),
      y,
      look: "markers",
      markerSize,
      color: group.projected ? pale : color,
    };
  });
}
