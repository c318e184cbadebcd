import { memberSubject } from "../../app/member";
import { sectionRecord } from "../../blocks/inputs";
import { summaryOf } from "../../description/summary";
import type { Block } from "../../excel/block";
import type { Output } from "../envelopes/block";
import { liveOn, refuseLoadsOn } from "../envelopes/own-sheet";
import { Paper } from "../report/paper";
import { addLoadTable, addScheduled } from "../report/parts/origins";
import { addLiveness } from "../report/parts/title";
import { addMemberCheck, memberInputs } from "./sheet";
import type { MemberStudy } from "./study";

/** The report's part on the member, as a sheet of its own. */
export function columnBlock(study: MemberStudy, { sheet, live, sectionCells }: Output): Block {
  refuseLoadsOn(sheet, study.loads);
  const followed = liveOn(sheet, live);
  const paper = new Paper(study.model, followed);
  paper.layout.line([study.scheduled ? `Column check: ${study.scheduled.name}` : "Column check"], "title");
  paper.entry("Code", study.model.code.title);
  paper.entry("Section", summaryOf(study.model));
  paper.entry("Not checked", "Shear, detailing, fire, sway of the frame, and any load between the ends.");
  if (study.scheduled) addScheduled(paper, study.scheduled);
  if (study.table) addLoadTable(paper, study.table, "member", study.loads);
  paper.addSectionCells(sectionCells, live !== undefined);
  addLiveness(paper, followed?.sectionAddress);
  addMemberCheck(paper, study);
  return {
    ...paper.block("column", sheet),
    subject: study.scheduled && memberSubject(study.scheduled),
    section: sectionRecord(study.model),
    inputs: memberInputs(study),
  };
}
