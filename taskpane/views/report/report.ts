import type { Work } from "../../../functions/cells/declaration";
import { noAnswer } from "../../../src/input/errors";
import { degreesOf, loadIn } from "../../../functions/loads";
import type { Model } from "../../../functions/notation/model";
import type { ChosenMember } from "../../app/member";
import type { EnvelopeRequest } from "../../blocks/envelope";
import type { Exhibit } from "../../blocks/exhibit";
import type { SectionCells } from "../../blocks/sources";
import type { Cells } from "../../excel/workbook";
import type { MemberStudy } from "../column/study";
import type { NamedLoad } from "../envelopes/loads";
import type { Live } from "../envelopes/own-sheet";
import { checksOf, STATUS_COLUMN, type Study, studyOf, worstOf } from "../envelopes/study";
import type { Judged } from "./verdict";

export type Diagram = "cut" | "contours";

export interface Report {
  readonly project: string;
  readonly mark: string;
  readonly date: Date;
  readonly study: Study;
  /** The cell that holds the section, if one does. */
  readonly sectionAddress?: string;
  readonly sectionCells?: SectionCells;
  /** The member of a schedule whose loads the study has, if it does. */
  readonly scheduled?: ChosenMember;
  /** Or else the cells that they were read from, if any. */
  readonly table?: Cells;
  /** Without it, only the section is checked. */
  readonly member?: MemberStudy;
  /** The optional parts, which follow the results. */
  readonly exhibits?: readonly Exhibit[];
  /** Without it, the sheet holds values only. */
  readonly live?: Live;
}

const POINTS = 72;

/** The loads checked, with an envelope in whose plane the worst of them lies. */
export function* reportStudy(model: Model, loads: readonly NamedLoad[], diagram: Diagram): Work<Study> {
  const checks = yield* checksOf(model, loads);
  const { name, N, Mx, My } = loads[worstOf(checks).row];
  if (diagram === "contours" && !model.surface.spans(loadIn(model, N).N)) {
    throw noAnswer(
      `${name} fails: the section doesn't resist its N, so there is no Mx-My curve there. Chart N-M instead.`,
    );
  }
  const request: EnvelopeRequest =
    diagram === "cut"
      ? { kind: "cut", angle: Number(degreesOf(Mx, My).toFixed(2)), points: POINTS }
      : { kind: "contours", levels: [N], points: POINTS };
  return yield* studyOf(model, request, loads, checks);
}

export const judgedSection = ({ envelope, checks }: Study, scheduled: ChosenMember | undefined): Judged => ({
  checked: "section",
  model: envelope.model,
  statuses: checks.map((row) => row[STATUS_COLUMN]),
  scheduled,
});
