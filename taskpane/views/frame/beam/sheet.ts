import { spillOr } from "../../../blocks/calls";
import { statusCell } from "../../../blocks/change-warning";
import { ExhibitWriter } from "../../../blocks/exhibit-writer";
import { sectionRecord } from "../../../blocks/inputs";
import { columnOf, type Rows } from "../../../blocks/layout";
import type { SectionCells } from "../../../blocks/sources";
import { summaryOf } from "../../../description/summary";
import type { Block } from "../../../excel/block";
import { sheetName } from "../../../excel/places";
import { Paper } from "../../report/paper";
import { chartAreas } from "../../report/parts/exhibits";
import { frameInputs, frameSubject, OUT_OF_DATE, refuseTablesOn, SNAPSHOT, sourcesOf } from "../inputs";
import { basisOf } from "../subject";
import { elevationOf } from "./elevation";
import { beamExhibit } from "./exhibit";
import type { BeamStudy } from "./study";

const ELEVATION_ROWS = 20;

/** The table of `CURTAIL`, with the units in its header. Its notes are printed as prose. */
function addSchedule({ layout }: Paper, { model, call }: BeamStudy): void {
  const { memberLength, length } = model.units.symbols;
  const [header, ...rows] = call.values.filter(([steel]) => steel !== "note");
  const headers = header.map(String).map((name) => {
    if (name === "spacing") return `${name} (${length})`;
    return /start|end/.test(name) ? `${name} (${memberLength})` : name;
  });
  const cells: Rows = spillOr(rows).map((row) => row.map((cell) => (cell === "" ? null : cell)));
  const body = layout.table({ title: "Bars and stirrups", headers, rows: cells });
  const figures = { row: body.row - 1, rows: body.rows + 1, column: body.column + 1, columns: body.columns - 2 };
  layout.style({ area: figures, align: "right" });
  headers.forEach((name, column) => {
    if (name.endsWith(`(${memberLength})`)) layout.style({ area: columnOf(body, column), numberFormat: "0.00" });
  });
  layout.style({ area: columnOf(body, body.columns - 1), wrap: true });
  layout.nextBand();
}

export const barsOf = ({ call }: BeamStudy): string => `bar=${call.bar}; ${call.options}`;

export function addBeam(paper: Paper, study: BeamStudy): void {
  const { model, id, diagrams, verdict, call, notes } = study;
  const exhibit = beamExhibit(study, elevationOf(study));
  paper.heading(`Reinforcement of ${id}`);
  paper.layout.line(["Frame design", statusCell(paper.layout, verdict.status)]);
  paper.entry("", verdict.text);
  paper.entry("Section", `${summaryOf(model)}. Its own bars only place the two layers.`);
  paper.entry("Cases", diagrams.map(({ name }, index) => `${index + 1}: ${name}`).join("; "));
  paper.entry("Bars", barsOf(study));
  const elevation = paper.band(ELEVATION_ROWS);
  paper.layout.nextBand();
  addSchedule(paper, study);
  const areas = [elevation, ...chartAreas(paper, 2)];
  notes.forEach((note) => paper.paragraph(note, "note"));
  paper.appendix.push(() => {
    const [header, ...rows] = call.forces;
    const body = paper.layout.table({ title: `Forces in ${id}`, headers: header.map(String), rows: spillOr(rows) });
    paper.layout.style({ area: { ...body, row: body.row - 1, rows: 1 }, align: "right" });
    paper.layout.style({ area: { ...body, column: body.column + 1, columns: 4 }, numberFormat: "0.00" });
    const writer = new ExhibitWriter(paper.layout, exhibit, undefined);
    writer.addTables();
    exhibit.graphs.forEach((graph, index) => writer.addChart(graph, areas[index]));
  });
}

/** The report's part on the beam, as a sheet of its own. */
export function beamBlock(study: BeamStudy, sectionCells?: SectionCells): Block {
  const { subject, model, id } = study;
  const sheet = sheetName(`Beam ${id}`);
  refuseTablesOn(sheet, subject);
  const paper = new Paper(model, undefined);
  paper.layout.line([`Beam ${id}`], "title");
  paper.entry("Code", model.code.title);
  paper.entry("Basis", basisOf(subject, true));
  paper.paragraph(SNAPSHOT, "note");
  paper.watchSources(sourcesOf(subject), OUT_OF_DATE);
  paper.addSectionCells(sectionCells);
  addBeam(paper, study);
  const inputs = { ...frameInputs(subject, true), "Beam's bars": barsOf(study) };
  return { ...paper.block(`beam ${id}`, sheet), subject: frameSubject(subject), section: sectionRecord(model), inputs };
}
