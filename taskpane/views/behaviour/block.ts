import { type AddressOf, addSectionLine } from "../../blocks/calls";
import { addWarning, hasBasis } from "../../blocks/change-warning";
import type { Exhibit } from "../../blocks/exhibit";
import { ExhibitWriter } from "../../blocks/exhibit-writer";
import { exhibitInput, sectionRecord } from "../../blocks/inputs";
import { columnOf, Layout } from "../../blocks/layout";
import { NO_SECTION_CELLS, SourceWatch } from "../../blocks/sources";
import type { Block } from "../../excel/block";
import type { Output } from "../envelopes/block";
import { type Live, liveOn } from "../envelopes/own-sheet";
import type { Topic } from "./topics";

const COLUMN_WIDTH = 15;
const CHART = { rows: 20, columns: 5 };
const FIGURE_COLUMNS = 4;

const OUT_OF_DATE = "OUT OF DATE: the section, or a cell next to its tables, has changed. Write it again.";

/** What the formulas can't follow. A curve has the same rows whatever the section. */
const LIMITS: Readonly<Record<Topic, string>> = {
  laws: "They name each material, so they don't follow the section. A law that LAWCURVE can't give is in values.",
  curvature: "They follow the section.",
  service: "The figures follow the section, but the charts keep the points and direction that they were written with.",
};

const stateOf = (topic: Topic, live: Live | undefined): string =>
  live ? `Live formulas. ${LIMITS[topic]}` : "Values: they don't follow changes to the section.";

/** Notes, then the figures beside the charts, then the tables side by side. */
export function behaviourBlock(topic: Topic, exhibit: Exhibit, output: Output): Block {
  const [{ model, title, notes, figures, graphs }, { sheet }] = [exhibit, output];
  const live = liveOn(sheet, output.live);

  const layout = new Layout();
  layout.line([title], "title");
  const section = addSectionLine(layout, model, live?.sectionAddress);
  const writer = new ExhibitWriter(layout, exhibit, live && { namespace: live.namespace, section });
  const isWatched = live?.sectionAddress !== undefined && topic !== "curvature";
  const copy = isWatched ? addSectionLine(layout, model, undefined, "As written") : undefined;
  const origin = output.origin ? [`Written for ${output.origin}.`] : [];
  const { sources, note } = output.sectionCells ?? NO_SECTION_CELLS;
  for (const text of [...origin, ...(note ? [note] : []), ...notes, stateOf(topic, live)]) layout.line([text], "note");
  const watch = new SourceWatch(live ? sources : []);
  if (live) {
    const isSame = copy ? (at: AddressOf) => `EXACT(${section(at)}, ${copy(at)})` : hasBasis(model, section);
    const holds = (at: AddressOf): string => `AND(${isSame(at)}, ${watch.isUnchanged(at)})`;
    addWarning(layout, layout.reserve({ rows: 1, columns: 8 }), holds, OUT_OF_DATE);
  }

  layout.nextBand(live ? 0 : 1);
  if (figures.length > 0) {
    const area = layout.reserve({ rows: figures.length, columns: FIGURE_COLUMNS });
    figures.forEach((figure, index) => {
      const line = { ...area, row: area.row + index, rows: 1 };
      layout.fill(line, [[figure.label, null, writer.cellOf(figure), figure.unit ?? null]]);
      layout.style({ area: columnOf(line, 2), numberFormat: figure.format, align: "right" });
      writer.watch(figure, columnOf(line, 2));
    });
  }
  const areas = graphs.map(() => layout.reserve(CHART));
  layout.nextBand();
  writer.addTables();
  graphs.forEach((graph, index) => writer.addChart(graph, areas[index]));
  watch.addCopies(layout);

  const block = layout.block("behaviour", { sheet });
  return {
    ...block,
    section: sectionRecord(model),
    inputs: { Plot: exhibitInput(exhibit) },
    columnWidths: block.cells[0].map(() => COLUMN_WIDTH),
  };
}
