import { LOAD_KEYS } from "../../../src/input/schedule/columns";
import type { ChosenMember } from "../../app/member";
import { type AddressOf, addSectionLine } from "../../blocks/calls";
import { addWarning, hasBasis } from "../../blocks/change-warning";
import { type EnvelopeRequest, senseOf } from "../../blocks/envelope";
import { addEnvelopeChart, addEnvelopeTables } from "../../blocks/envelope-chart";
import { loadsInput, sectionRecord } from "../../blocks/inputs";
import { Layout } from "../../blocks/layout";
import { addSectionChart } from "../../blocks/section-chart";
import { type SectionCells, SourceWatch } from "../../blocks/sources";
import type { Block } from "../../excel/block";
import type { Cells } from "../../excel/workbook";
import { addLoadPoints, addLoads, statusesIn } from "./load-tables";
import { notesOnLoads, tableSources } from "./loads";
import { type Live, liveOn, refuseLoadsOn } from "./own-sheet";
import { KINDS } from "./request";
import type { Study } from "./study";

export interface Output {
  readonly sheet: string;
  /** Without it, the block holds values only. */
  readonly live?: Live;
  /** Where the section and the loads came from, in words. */
  readonly origin?: string;
  readonly sectionCells?: SectionCells;
}

const COLUMN_WIDTH = 11;
const STATUS_WIDTH = 14;
const OUT_OF_DATE = "OUT OF DATE: the loads, the section's cells or its units have changed. Write this sheet again.";
const SECTION_CHART = { rows: 20, columns: 4 };

/** Why Excel would not take a name for a sheet, if it wouldn't. */
export const sheetNameFault = (name: string): string | undefined =>
  /^(?!'|history$)[^\\/?*[\]:]{1,31}(?<!')$/i.test(name)
    ? undefined
    : "Give a name of 1 to 31 characters, without \\ / ? * [ ] or a colon.";

function notesOn(
  { envelope, loads, placing }: Study,
  { live, origin, sectionCells }: Output,
  table: Cells | undefined,
): string[] {
  const section = live?.sectionAddress ? "the section's cell" : "the copy of the section above";
  const hasCopies = loads.some((load) => LOAD_KEYS.some((key) => load[key] !== 0 && !load.origins?.[key]));
  const state = live
    ? [
        `Live formulas, which follow ${section}.`,
        ...(hasCopies ? ["A force that is a plain number below is a copy, and follows no other cell."] : []),
        "Write it again after a change of the section's size, or of its number of vertices or bars.",
      ]
    : ["Values: they don't follow changes to the section or the loads."];
  return [
    ...(origin ? [`Written for ${origin}.`] : []),
    ...(sectionCells?.note ? [sectionCells.note] : []),
    senseOf(envelope),
    ...envelope.model.notes,
    ...(table ? notesOnLoads(table, envelope.model, "section") : []),
    ...state,
    ...(loads.length > 0 ? placing.caveat : []),
  ];
}

const requestInput = ({ kind, ...values }: EnvelopeRequest): string =>
  [KINDS[kind].sheet, ...Object.entries(values).map(([name, value]) => `${name} = ${String(value)}`)].join("; ");

/**
 * Notes, then the charts, then their tables side by side, so that each has room to grow downwards. `table` is the
 * cells that the loads were read from, and `member` the member of a schedule that they belong to.
 */
export function envelopeBlock(study: Study, output: Output, table?: Cells, member?: ChosenMember): Block {
  const [{ envelope }, { sheet }] = [study, output];
  refuseLoadsOn(sheet, study.loads);
  const live = liveOn(sheet, output.live);

  const layout = new Layout();
  layout.line([envelope.title], "title");
  const section = addSectionLine(layout, envelope.model, live?.sectionAddress);
  const link = live && { namespace: live.namespace, section };
  for (const note of notesOn(study, output, table)) layout.line([note], "note");
  const ofLoads = table ? tableSources(table, study.loads) : [];
  const watch = new SourceWatch(
    live ? [...(output.sectionCells?.sources ?? []), ...(member?.sources ?? []), ...ofLoads] : [],
  );
  if (live) {
    const conditions = [watch.isUnchanged, hasBasis(envelope.model, section)];
    const holds = (at: AddressOf): string => `AND(${conditions.map((condition) => condition(at)).join(", ")})`;
    addWarning(layout, layout.reserve({ rows: 1, columns: 8 }), holds, OUT_OF_DATE);
  }

  layout.nextBand(live ? 0 : 1);
  const [chartArea, drawingArea] = [layout.reserve(), layout.reserve(SECTION_CHART)];
  layout.nextBand();
  const loads = study.loads.length > 0 ? addLoads(layout, study, link) : undefined;
  const curves = addEnvelopeTables(layout, envelope, link);
  const points = loads ? addLoadPoints(layout, study, loads, link) : [];
  addEnvelopeChart(layout, envelope, chartArea, [...curves, ...points]);
  addSectionChart(layout, envelope.model, drawingArea, link);
  watch.addCopies(layout);

  const block = layout.block("envelope", { sheet });
  const first = study.loads.at(0);
  const status = loads && statusesIn(loads).column;
  return {
    ...block,
    section: sectionRecord(envelope.model),
    inputs: {
      Envelope: requestInput(envelope.request),
      Loads: loadsInput(member, table, first && LOAD_KEYS.map((key) => first[key])),
    },
    columnWidths: block.cells[0].map((_, column) => (column === status ? STATUS_WIDTH : COLUMN_WIDTH)),
  };
}
