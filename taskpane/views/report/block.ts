import { memberSubject } from "../../app/member";
import { exhibitInput, loadsInput, NONE, sectionRecord } from "../../blocks/inputs";
import type { Block, BlockSubject, Inputs } from "../../excel/block";
import { placeAt, sheetName } from "../../excel/places";
import { memberInputs } from "../column/sheet";
import { liveOn, refuseLoadsOn } from "../envelopes/own-sheet";
import { Page } from "./page";
import { assumptions } from "./parts/assumptions";
import { exhibits } from "./parts/exhibits";
import { figures } from "./parts/figures";
import { inputs } from "./parts/inputs";
import { materials } from "./parts/materials";
import { member } from "./parts/member";
import { results } from "./parts/results";
import { title } from "./parts/title";
import type { Report } from "./report";

/** From the top of the page down. */
const PARTS: readonly ((page: Page) => void)[] = [
  title,
  inputs,
  figures,
  assumptions,
  materials,
  results,
  member,
  exhibits,
];

function subjectOf({ member, scheduled = member?.scheduled, table, sectionAddress }: Report): BlockSubject {
  if (scheduled) return memberSubject(scheduled);
  const sources = [sectionAddress && placeAt(sectionAddress), table?.place, member?.table?.place];
  return { name: "", sources: sources.filter((place) => typeof place === "object") };
}

function inputsOf({ project, study, scheduled, table, member, exhibits = [] }: Report): Inputs {
  const [{ N, Mx, My }] = study.loads;
  return {
    Project: project || NONE,
    Loads: loadsInput(scheduled, table, [N, Mx, My]),
    ...memberInputs(member),
    "Further parts": exhibits.map(exhibitInput).join(". ") || NONE,
  };
}

/** Each mark has a sheet of its own, and another for its copy of values. */
export function reportBlock(report: Report): Block {
  const { mark, live, study } = report;
  const sheet = sheetName(`${live ? "Report" : "Report values"} ${mark}`);
  refuseLoadsOn(sheet, [...study.loads, ...(report.member?.loads ?? [])]);

  const page = new Page({ ...report, live: liveOn(sheet, live) });
  PARTS.forEach((addPart) => addPart(page));
  const block = page.block(`report ${live ? "formulas" : "values"} of ${mark.toLowerCase()}`, sheet);
  return { ...block, subject: subjectOf(report), section: sectionRecord(page.model), inputs: inputsOf(report) };
}
