// Where a sheet's loads came from, and how it tells that they have changed.
import { type ChosenMember, hasOwnSection } from "../../../app/member";
import { tableOrigin } from "../../../description/origins";
import type { Cells } from "../../../excel/workbook";
import { type FollowedLoads, notesOnLoads, tableSources } from "../../envelopes/loads";
import type { Paper } from "../paper";

const MEMBER_CHANGED =
  "OUT OF DATE: the schedule no longer has the inputs or the results that this sheet has. Write it again.";
const TABLE_CHANGED =
  "OUT OF DATE: the table of loads has other rows, columns, names, titles or captions. Write this sheet again.";

/** Names the member of a schedule that a sheet is of. A live sheet holds a copy of it, so it watches its cells. */
export function addScheduled(paper: Paper, member: ChosenMember): void {
  const { name, origin, options, verdict, sources } = member;
  paper.entry("Loads", `All those of ${origin}.${options && ` The schedule's options: ${options}.`}`);
  if (!hasOwnSection(member, paper.model)) {
    paper.entry("Trial", `This is not the section that the schedule gives ${name}.`);
  } else if (verdict.text) paper.entry("Schedule", verdict.text);
  if (paper.link) paper.watchSources(sources, MEMBER_CHANGED);
}

/** Names the cells that loads were read from. A live sheet follows their numbers, and watches all the rest. */
export function addLoadTable(paper: Paper, table: Cells, kind: "section" | "member", loads: FollowedLoads): void {
  const notes = notesOnLoads(table, paper.model, kind);
  paper.entry(kind === "member" ? "End loads" : "Loads", [`In ${tableOrigin(table)}.`, ...notes].join(" "));
  if (paper.link) paper.watchSources(tableSources(table, loads), TABLE_CHANGED);
}
