import { COLUMN_HEADER } from "../../../functions/column/results";
import { rounded } from "../../../functions/loads";
import { textOf } from "../../../src/input/cell";
import { type AddressOf, formulaOf, literal, spillOr } from "../../blocks/calls";
import { addWarning, statusCell, withoutStalePasses } from "../../blocks/change-warning";
import { loadsInput, NONE } from "../../blocks/inputs";
import { columnOf, withHeader } from "../../blocks/layout";
import { axialSense, forceTitle, momentTitle } from "../../blocks/titles";
import type { Area, Inputs } from "../../excel/block";
import { FORMATS } from "../behaviour/formats";
import { forceCell, nameCell } from "../envelopes/load-tables";
import { COLUMN_WIDTHS, COLUMNS, linesOf, type Paper } from "../report/paper";
import { addExhibit } from "../report/parts/exhibits";
import { fitNotes } from "../report/parts/results";
import { addVerdict } from "../report/verdict";
import { FORCE_NAMES } from "./loads";
import { judgedColumn, type MemberStudy, STATUS, TOTAL_MX, TOTAL_MY, UTILISATION } from "./study";

const OUT_OF_DATE = "OUT OF DATE: the section or this load has changed since the diagrams and steps were written.";
const AS_WRITTEN =
  "The figures above are live. The diagrams and steps are values: write this sheet again after a change.";

/** A step's name runs across the columns before its value. */
const STEP_VALUE = 6;
const STEP_LENGTH = 68;

function addLoads({ layout, link, model }: Paper, { loads, origin }: MemberStudy): Area {
  layout.nextBand();
  const body = layout.table({
    title: `End loads: ${origin}`,
    headers: ["load", forceTitle(model), ...FORCE_NAMES.slice(1).map((name) => momentTitle(model, name))],
    rows: loads.map((load) => [
      nameCell(load, link),
      ...load.forces.map((force, i) => forceCell(force, load.origins?.[i], link)),
    ]),
    numberFormat: FORMATS.moment,
  });
  layout.style({ area: columnOf(body, 0), wrap: true });
  layout.style({ area: { row: body.row - 1, column: 1, rows: 1, columns: FORCE_NAMES.length }, align: "right" });
  return body;
}

function addResults(paper: Paper, study: MemberStudy, forces: Area): void {
  const { loads, rows, lengths, options } = study;
  const { layout, link, model } = paper;
  layout.nextBand();
  const body = layout.table({
    title: "Results for the member",
    headers: [
      "load",
      ...COLUMN_HEADER.map((title, i) => (i === TOTAL_MX || i === TOTAL_MY ? momentTitle(model, title) : title)),
    ],
    rows: loads.map((load) => [nameCell(load, link)]),
    numberFormat: FORMATS.moment,
  });
  const argumentsAt = (at: AddressOf): string[] => [
    ...lengths.map(literal),
    ...FORCE_NAMES.map((_, i) => at(columnOf(forces, 1 + i))),
    ...(options ? [literal(options)] : []),
  ];
  const call =
    link && ((at: AddressOf) => withoutStalePasses(layout, formulaOf(link, "COLUMN", argumentsAt(at), at), at));
  layout.fill(columnOf(body, 1), spillOr(rows, call));
  layout.style({ area: columnOf(body, 0), wrap: true });
  layout.style({ area: columnOf(body, 1 + UTILISATION), numberFormat: "0.000" });
  layout.style({ area: { row: body.row - 1, column: 1, rows: body.rows + 1, columns: COLUMNS - 2 }, align: "right" });
  layout.style({ area: withHeader(columnOf(body, COLUMNS - 1)), align: "indented" });
  fitNotes(paper, columnOf(body, COLUMNS - 1), rows);
  addVerdict(paper, judgedColumn(study), columnOf(body, 1 + STATUS));
}

/** No formula gives the diagrams, and the number of steps depends on the load. So they say when they are stale. */
function warnOfChange(paper: Paper, { loads, shown }: MemberStudy, forces: Area): void {
  const { layout, link } = paper;
  if (!link) return;
  paper.paragraph(AS_WRITTEN, "note");
  const unchanged = (at: AddressOf): string[] => [
    `EXACT(${link.section(at)}, ${paper.definitionAt(at)})`,
    ...loads[shown].forces.map(
      (force, i) =>
        `ABS(${at({ row: forces.row + shown, column: 1 + i, rows: 1, columns: 1 })}-(${literal(force)}))<0.000001`,
    ),
  ];
  addWarning(layout, paper.band(1), (at) => `AND(${unchanged(at).join(", ")})`, OUT_OF_DATE);
}

function addSteps(paper: Paper, { steps }: MemberStudy): void {
  const { layout } = paper;
  const gap = Array<null>(STEP_VALUE - 1).fill(null);
  const header = layout.line(["step", ...gap, "value", "unit", "clause"]);
  layout.style({ area: header, role: "header" });
  let last = header;
  for (const step of steps) {
    const [name, words, unit, clause] = step.map(textOf);
    const value = typeof step[1] === "number" ? step[1] : words;
    const isProse = typeof value === "string" && value.length > COLUMN_WIDTHS[STEP_VALUE];
    if (isProse) paper.paragraph(`${name}: ${value}${clause ? ` (${clause})` : ""}`);
    else {
      const lines = linesOf(name, STEP_LENGTH);
      lines.slice(0, -1).forEach((line) => layout.line([line]));
      last = layout.line([lines[lines.length - 1], ...gap, statusCell(layout, value), unit || null, clause || null]);
      if (typeof value === "number" && Math.abs(value) >= 1e7)
        layout.style({ area: columnOf(last, STEP_VALUE), numberFormat: "0.00E+0" });
    }
  }
  layout.style({ area: { ...columnOf(header, STEP_VALUE), rows: last.row - header.row + 1 }, align: "right" });
  layout.style({ area: { ...columnOf(header, STEP_VALUE + 1), rows: last.row - header.row + 1 }, align: "indented" });
}

/** What was given in the pane for the check of a member, if a sheet has one. */
export function memberInputs(study: MemberStudy | undefined): Inputs {
  if (!study) return { "Member check": NONE, "End loads": NONE };
  const { model, lengths, options, scheduled, table, loads } = study;
  const [lex, ley] = lengths.map((length) => `${rounded(length)} ${model.units.symbols.memberLength}`);
  return {
    "Member check": [`lex = ${lex}`, `ley = ${ley}`, options].filter(Boolean).join("; "),
    "End loads": loadsInput(scheduled, table, loads[0].forces),
  };
}

/** The member, its loads and results, and then the steps and diagrams of the load that is shown. */
export function addMemberCheck(paper: Paper, study: MemberStudy): void {
  const { model, lengths, options, loads, shown, diagrams } = study;
  const [lex, ley] = lengths.map((length) => `${rounded(length)} ${model.units.symbols.memberLength}`);
  paper.entry("Lengths", `Effective: ${lex} for Mx, and ${ley} for My.`);
  paper.entry("Options", options || "None: braced, by the code's usual method.");
  paper.entry("Signs", `N is positive in ${axialSense(model)}. End moments of equal sign bend it in single curvature.`);
  const forces = addLoads(paper, study);
  addResults(paper, study, forces);
  if (!diagrams) return;

  const under = loads.length > 1 ? ` under ${loads[shown].name}` : "";
  warnOfChange(paper, study, forces);
  addExhibit(paper, { ...diagrams, title: diagrams.title + under });
  paper.heading(`Steps${under}`);
  addSteps(paper, study);
}
