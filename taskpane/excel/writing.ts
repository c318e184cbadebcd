import type { Area, Block } from "./block";
import { refuseTooManySeries, startChart } from "./charts";
import { asTyped, cellsArea, entriesOf, type Entry } from "./entries";
import { startFormats } from "./formats";
import { nameOfAnchor, nameOfSource, remember } from "./memory";
import { beyond, fullAddress, within } from "./places";
import { readBack } from "./read-back";
import { anchorsOf } from "./references";
import { rangeOn, TOO_LARGE } from "./session";
import { findSite, type Site } from "./site";
import { survey } from "./survey";
import { type Place, WorkbookFault, type WriteOptions, type WriteOutcome } from "./workbook";

/** Excel on the web takes 5 MB a request, and formats and charts go with the cells. */
const MOST_BYTES_ON_THE_WEB = 4_500_000;

function refuseTooLarge(typed: readonly Entry[][]): void {
  if (Office.context.platform !== Office.PlatformType.OfficeOnline) return;
  if (new Blob([JSON.stringify(typed)]).size > MOST_BYTES_ON_THE_WEB) throw new WorkbookFault(TOO_LARGE);
}

/** A batch stops at its first failure and undoes nothing, so no cell is emptied until Excel has taken the new ones. */
function replaceCells(sheet: Excel.Worksheet, { place, earlier }: Site, given: Area, typed: Entry[][]): void {
  // Formats go first, since the apostrophe that keeps text as text is one of them.
  if (earlier) {
    rangeOn(sheet, earlier).conditionalFormats.clearAll();
    rangeOn(sheet, earlier).clear("Formats");
  }
  const range = rangeOn(sheet, given);
  // In a cell formatted as text, a formula would stay text.
  range.numberFormat = [["General"]];
  range.formulas = typed;
  for (const area of earlier ? [place, earlier] : [place]) {
    beyond(area, given).forEach((rest) => rangeOn(sheet, rest).clear("Contents"));
  }
}

/** Excel keeps a name on its cells through insertions, moves and renaming. */
function record(workbook: Excel.Workbook, site: Site, block: Block, entries: readonly Entry[][]): void {
  function addName(name: string, place: Place): void {
    workbook.names.add(name, rangeOn(workbook.worksheets.getItem(place.sheet), place)).visible = false;
  }
  [...site.supplanted, ...site.staleAnchors].forEach((name) => workbook.names.getItem(name).delete());
  addName(site.name, site.place);
  const anchors = anchorsOf(entries, site.place);
  anchors.forEach((anchor, index) => addName(nameOfAnchor(site.name, index), anchor));
  block.subject?.sources.forEach((source, index) => addName(nameOfSource(site.name, index), source));
  workbook.settings.add(site.name, remember(entries, { block: site.place, anchors }, block));
}

export async function write(
  context: Excel.RequestContext,
  block: Block,
  { overwrite, seen }: WriteOptions,
): Promise<WriteOutcome> {
  const site = await findSite(context, block);
  const { place } = site;
  const entries = entriesOf(block, place);
  const typed = asTyped(block, entries);
  refuseTooLarge(typed);
  block.charts?.forEach(refuseTooManySeries);
  const {
    occupied,
    lostOptions,
    isOfAnother,
    changes = [],
    edited,
    staleCharts,
  } = await survey(context, block, entries, site, seen);
  if (occupied && !overwrite) {
    return {
      written: false,
      occupied: fullAddress({ ...occupied, sheet: place.sheet }),
      ...(lostOptions && { lostOptions }),
      ...(isOfAnother && { isOfAnother }),
      ...(changes.length > 0 && { changes }),
      ...(edited && { edited: fullAddress({ ...edited, sheet: place.sheet }) }),
    };
  }

  const { worksheets } = context.workbook;
  const sheet = site.isNewSheet ? worksheets.add(place.sheet) : worksheets.getItem(place.sheet);
  const rangeOf = (area: Area): Excel.Range => rangeOn(sheet, within(place, area));
  replaceCells(sheet, site, within(place, cellsArea(block)), typed);
  staleCharts.forEach((chart) => chart.delete());
  record(context.workbook, site, block, entries);
  const completeFormats = startFormats(sheet, place, block);
  const charts = (block.charts ?? []).map((chart, index) =>
    startChart(sheet, `${site.name} ${index + 1}`, chart, rangeOf),
  );
  await context.sync();

  completeFormats();
  charts.forEach((complete) => complete());
  if ("sheet" in block.destination) sheet.activate();
  await context.sync();
  return { written: true, place, trouble: await readBack(block, entries, place) };
}
