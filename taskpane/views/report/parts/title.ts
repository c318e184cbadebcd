import packageJson from "../../../../package.json";
import { addChangeWarning } from "../../../blocks/change-warning";
import type { Page } from "../page";
import type { Link } from "../../../blocks/calls";
import type { Paper, Printout } from "../paper";
import type { Report } from "../report";
import { addLoadTable, addScheduled } from "./origins";

const OUT_OF_DATE = "OUT OF DATE: the section has changed since this sheet was written. Write it again.";
const LIVE = "Live formulas, which need the add-in. Write this sheet again after changing the section or adding loads.";
const SECTION_COPIED = "The section has no cell of its own, so this sheet holds a copy of it.";
const SNAPSHOT = "Values only: a snapshot, which needs no add-in and does not follow the section or the loads.";

const BLANK = "_".repeat(24);

/** Year first, which no reader can take for another day. */
const isoDate = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0")).join("-");

export type Titles = Pick<Report, "project" | "mark" | "date">;

export function addTitleBlock(page: Printout, heading: string, { project, mark, date }: Titles, link?: Link): void {
  const { layout } = page;
  layout.line([heading], "title");
  page.entry("Project", project);
  page.entry("Mark", mark);
  page.entry("Date", isoDate(date));
  layout.line(["Calculated by", BLANK, null, null, "Checked by", BLANK]);
  layout.line([
    "Release",
    link ? { formula: `"rc-excel "&${link.namespace}.VERSION()` } : `rc-excel ${packageJson.version}`,
  ]);
}

/** Says whether a sheet is live. Its figures then follow the section, but its words and units can't. */
export function addLiveness(paper: Paper, sectionAddress: string | undefined): void {
  if (!paper.link) return paper.paragraph(SNAPSHOT, "note");
  paper.paragraph(LIVE, "note");
  if (sectionAddress === undefined) return paper.paragraph(SECTION_COPIED, "note");
  addChangeWarning(paper.layout, paper.band(1), [sectionAddress, (at) => paper.definitionAt(at)], OUT_OF_DATE);
}

export function title(page: Page): void {
  const { live, table, member, scheduled = member?.scheduled } = page.report;
  const { definition, concrete } = page.model;
  const isPlain = definition.additions.length === 0 && concrete.kind === "concrete";
  const subject = member ? "Column" : "Section";
  addTitleBlock(
    page,
    `${isPlain ? `Reinforced concrete ${subject.toLowerCase()}` : subject}: ultimate resistance`,
    page.report,
    page.link,
  );
  if (scheduled) addScheduled(page, scheduled);
  if (table) addLoadTable(page, table, "section", page.report.study.loads);
  if (member?.table) addLoadTable(page, member.table, "member", member.loads);
  page.addSectionCells(page.report.sectionCells, live !== undefined);
  addLiveness(page, live?.sectionAddress);
}
