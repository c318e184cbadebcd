import type { Work } from "../../../functions/cells/declaration";
import { columnOf } from "../../blocks/layout";
import { asStatus, type Verdict, verdictFormula, verdictOn } from "../../blocks/verdicts";
import type { Finding } from "./finding";
import { analyse, type Answer, basisOf, type Subject, TOGETHER } from "./subject";

const WORDING = { passed: "OK: every member passes. Each one's note says what that covers.", noun: "member" };
const MEMBERS_NAMED = 8;

/** Over every case, whichever is shown. */
const design = (subject: Subject): Work<Answer> => analyse({ ...subject, loadCase: TOGETHER }, "design");

export function* designOf(subject: Subject): Work<Partial<Finding>> {
  const answer = yield* design(subject);
  const [header, ...rows] = answer.values;
  const column = header.indexOf("status");
  const { status, text } = verdictOn(
    rows.map((row) => row[column]),
    WORDING,
  );
  const others = rows.filter((row) => row[column] !== "OK").map(([member]) => String(member));
  const more = others.length > MEMBERS_NAMED ? ` and ${others.length - MEMBERS_NAMED} more` : "";
  return {
    basis: basisOf(subject, subject.cases.length > 0),
    verdict: {
      status,
      text: status === "OK" ? text : `${text} Not OK: ${others.slice(0, MEMBERS_NAMED).join(", ")}${more}.`,
    },
    liveVerdict: (body, at, isCurrent) => verdictFormula(at(columnOf(body, column)), body.rows, WORDING, isCurrent),
    notes: ["Each member is designed for its envelope over all the cases."],
    tables: [{ ...answer, title: "Members", isBrief: true }],
  };
}

/** One member's status and note, as the design of the frame gives them. */
export function* memberVerdict(subject: Subject, id: string): Work<Verdict> {
  const [header, ...rows] = (yield* design(subject)).values;
  const row = rows[subject.frame.members.findIndex((member) => member.id === id)];
  return { status: asStatus(row[header.indexOf("status")]), text: String(row[header.indexOf("note")]) };
}
