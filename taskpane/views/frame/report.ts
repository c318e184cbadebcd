import type { Grid } from "../../../src/input/cell";
import type { Work } from "../../../functions/cells/declaration";
import { CellError } from "../../../src/input/errors";
import type { Model } from "../../../functions/notation/model";
import { spillOr } from "../../blocks/calls";
import { passCell, statusCell } from "../../blocks/change-warning";
import { NONE } from "../../blocks/inputs";
import type { SectionCells } from "../../blocks/sources";
import { summaryOf } from "../../description/summary";
import type { Block } from "../../excel/block";
import { sheetName } from "../../excel/places";
import { COLUMNS, Paper, Printout } from "../report/paper";
import { addTitleBlock, type Titles } from "../report/parts/title";
import type { BeamPart } from "./beam";
import { addPicture } from "./chart";
import { echoOf, sectionMarks } from "./echo";
import { type Finding, formatTable } from "./finding";
import { frameInputs, frameSubject, OUT_OF_DATE, refuseTablesOn, SNAPSHOT, sourcesOf } from "./inputs";
import { basisOf, type Subject } from "./subject";
import { type Topic, TOPICS } from "./topics";

export interface ChosenBeam {
  readonly id: string;
  readonly model: Model;
  readonly part: BeamPart;
}

const CHART_ROWS = 20;

/** A table that is wider than the page goes in pieces, each with the first column. Its notes go beneath. */
function addTable(paper: Printout, title: string, whole: Grid): void {
  const { layout } = paper;
  const hasNotes = whole[0].at(-1) === "note";
  const values = hasNotes ? whole.map((row) => row.slice(0, -1)) : whole;
  for (let from = 1; from < values[0].length; from += COLUMNS - 1) {
    const piece = values.map((row) => [row[0], ...row.slice(from, from + COLUMNS - 1)]);
    const rows = spillOr(piece.slice(1)).map((row) =>
      row.map((cell) => (cell === "" ? null : statusCell(layout, cell))),
    );
    layout.nextBand();
    const body = layout.table({
      title: from === 1 ? title : `${title}, continued`,
      headers: piece[0].map(String),
      rows,
    });
    formatTable(layout, body, piece);
    layout.nextBand(0);
  }
  if (!hasNotes) return;
  paper.heading("Notes");
  whole.slice(1).forEach((row) => paper.entry(String(row[0]), String(row.at(-1))));
}

function addFinding(paper: Printout, { title, picture, verdict, figures, notes, tables }: Finding): void {
  paper.heading(title);
  if (verdict?.status === "OK") paper.layout.line([passCell(paper.layout, `As written: ${verdict.text}`)], "heading");
  else if (verdict) paper.paragraph(`As written: ${verdict.text}`, "heading");
  figures.forEach(([name, value]) => paper.layout.line([name, null, value]));
  if (picture) {
    const over = paper.band(CHART_ROWS);
    paper.appendix.push(() => addPicture(paper.layout, picture, over));
  }
  notes.forEach((note) => paper.paragraph(note, "note"));
  tables.forEach((table) => table.isBrief && addTable(paper, table.title, table.values));
}

/** A frame that can be analysed may still have no design, and the sheet says why. */
function* addUnlessRefused(paper: Printout, subject: Subject, topic: Topic): Work<void> {
  try {
    addFinding(paper, yield* TOPICS[topic].find(subject));
  } catch (thrown) {
    if (!(thrown instanceof CellError)) throw thrown;
    paper.heading(TOPICS[topic].label);
    paper.paragraph(`No result. ${thrown.message}`);
  }
}

const ANALYSED: readonly Topic[] = ["loads", "shape", "N", "V", "M", "forces", "reactions", "stability"];

/** The calculation sheet, in values. It yields the share of its parts that it has done. */
export function* frameReport(
  subject: Subject,
  titles: Titles,
  {
    hasPath,
    beam,
    sectionCells,
  }: { readonly hasPath: boolean; readonly beam?: ChosenBeam; readonly sectionCells?: SectionCells },
): Generator<number | void, Block, void> {
  const sheet = sheetName(`Frame report ${titles.mark}`);
  refuseTablesOn(sheet, subject);
  const paper = beam ? new Paper(beam.model, undefined) : new Printout();
  addTitleBlock(paper, "Plane frame: analysis and design", titles);
  paper.entry("Basis", basisOf(subject));
  paper.entry("Not checked", "Anything out of the frame's plane, and the joints. Imperfections count only as loads.");
  paper.paragraph(SNAPSHOT, "note");
  paper.watchSources(sourcesOf(subject), OUT_OF_DATE);
  paper.addSectionCells(sectionCells);
  echoOf(subject).forEach(({ title, values }) => addTable(paper, title, values));
  const sections = sectionMarks(subject.models);
  if (sections.size > 0) paper.heading("Sections");
  for (const [text, { mark, model }] of sections) {
    paper.entry(mark, summaryOf(model));
    paper.entry("", text);
    model.notes.forEach((note) => paper.entry("", note));
  }

  const topics: Topic[] = [...ANALYSED, "design", ...(hasPath ? (["path"] as const) : [])];
  for (const [done, topic] of topics.entries()) {
    yield done / topics.length;
    if (ANALYSED.includes(topic)) addFinding(paper, yield* TOPICS[topic].find(subject));
    else yield* addUnlessRefused(paper, subject, topic);
  }
  if (paper instanceof Paper) beam?.part.add(paper);
  const inputs = {
    Project: titles.project || NONE,
    ...frameInputs(subject),
    Beam: beam ? `${beam.id}: ${beam.part.bars}` : NONE,
    "Load path": hasPath ? "included" : NONE,
  };
  return {
    ...paper.block(`frame report of ${titles.mark.toLowerCase()}`, sheet),
    subject: frameSubject(subject),
    inputs,
  };
}
