import { spillOr } from "../../blocks/calls";
import { addWarning, isCurrent, passCell, statusCell, withoutStalePasses } from "../../blocks/change-warning";
import { Layout, type Rows } from "../../blocks/layout";
import { NO_SECTION_CELLS, SourceWatch } from "../../blocks/sources";
import type { Area, Block } from "../../excel/block";
import type { Output } from "../envelopes/block";
import { addPicture } from "./chart";
import { type Finding, formatTable, type Table } from "./finding";
import { frameInputs, OUT_OF_DATE, refuseTablesOn, SNAPSHOT, sourcesOf } from "./inputs";
import type { Subject } from "./subject";

const COLUMN_WIDTH = 14;
const CHART = { rows: 24, columns: 7 };

const PARTLY_LIVE = "The tables of results and their verdict are live formulas. The rest is a snapshot.";

/** Notes, the chart, and then the tables side by side, so that each has room to spill further down. */
export function findingBlock(
  subject: Subject,
  finding: Finding,
  { sheet, live, sectionCells = NO_SECTION_CELLS }: Output,
): Block {
  refuseTablesOn(sheet, subject);
  const { title, basis, picture, verdict, liveVerdict, figures, notes, tables } = finding;
  const layout = new Layout();
  function cellsOf({ args, values }: Table): Rows {
    if (!live) return spillOr(values).map((row) => row.map((cell) => statusCell(layout, cell)));
    const call = `${live.namespace}.FRAME(${args.join(", ")})`;
    return spillOr(values, values[0].includes("status") ? (at) => withoutStalePasses(layout, call, at) : call);
  }

  layout.line([title], "title");
  const state = live && tables.length > 0 ? PARTLY_LIVE : SNAPSHOT;
  for (const note of [basis, ...(sectionCells.note ? [sectionCells.note] : []), ...notes, state])
    layout.line([note], "note");
  const watch = new SourceWatch([...sourcesOf(subject), ...sectionCells.sources]);
  addWarning(layout, layout.reserve({ rows: 1, columns: CHART.columns }), watch.isUnchanged, OUT_OF_DATE);
  layout.nextBand(0);
  const bodies: Area[] = [];
  if (live && liveVerdict) {
    layout.line([{ formula: (at) => liveVerdict(bodies[0], at, isCurrent(layout, at)) }], "heading");
  } else if (verdict) {
    const text = `As written: ${verdict.text}`;
    layout.line([verdict.status === "OK" ? passCell(layout, text) : text], "heading");
  }
  for (const [name, value] of figures) layout.line([name, null, value]);
  const over = picture && layout.reserve(CHART);
  layout.nextBand();
  for (const table of tables) {
    const [header, ...rows] = cellsOf(table);
    const body = layout.table({ title: table.title, headers: table.values[0].map(String), rows });
    layout.fill({ ...body, row: body.row - 1 }, [header]);
    formatTable(layout, body, table.values);
    bodies.push(body);
  }
  if (picture && over) addPicture(layout, picture, over);
  watch.addCopies(layout);

  const block = layout.block("frame", { sheet });
  return { ...block, inputs: frameInputs(subject), columnWidths: block.cells[0].map(() => COLUMN_WIDTH) };
}
