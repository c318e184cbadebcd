import type { Model } from "../../../functions/notation/model";
import type { Value } from "../../../src/input/cell";
import { type ChosenMember, hasOwnSection } from "../../app/member";
import type { AddressOf } from "../../blocks/calls";
import { isCurrent } from "../../blocks/change-warning";
import { type Verdict, verdictFormula, verdictHighlights, verdictOn, type Wording } from "../../blocks/verdicts";
import type { Area } from "../../excel/block";
import type { Paper } from "./paper";

/** What a verdict is on. */
export interface Judged {
  readonly checked: "section" | "column";
  readonly model: Model;
  /** One for each load. */
  readonly statuses: readonly Value[];
  /** The member of a schedule whose loads these are, if they are. */
  readonly scheduled: ChosenMember | undefined;
}

/** The schedule's verdict, if it is on the same thing and is no pass. It knows of input that was not read. */
function objectionTo({ checked, model, scheduled }: Judged): Verdict | undefined {
  if (!scheduled || !hasOwnSection(scheduled, model) || scheduled.verdict.status === "OK") return undefined;
  const isSameCheck = (checked === "column") === (scheduled.lengths !== undefined);
  return isSameCheck || scheduled.verdict.status !== "FAIL" ? scheduled.verdict : undefined;
}

function wordingOf(judged: Judged): Wording {
  const objection = objectionTo(judged);
  const passed = objection
    ? `${objection.status}: these loads pass, but the schedule does not pass this member. Its note says why.`
    : `OK: the ${judged.checked} resists every load.`;
  return { passed, noun: "load" };
}

export function verdictOf(judged: Judged): Verdict {
  const { status, text } = verdictOn(judged.statuses, wordingOf(judged));
  return { status: status === "OK" ? (objectionTo(judged)?.status ?? status) : status, text };
}

/** One line beneath a table, on the statuses that lie in `area`. */
export function addVerdict(paper: Paper, judged: Judged, area: Area): void {
  const { layout, link } = paper;
  // The statuses spill from the column before them. With that in its range, the verdict is calculated after them.
  const spill = { ...area, column: area.column - 1, columns: 2 };
  const formula = (at: AddressOf): string =>
    verdictFormula(
      at(spill),
      area.rows,
      wordingOf(judged),
      layout.warnings.length > 0 ? isCurrent(layout, at) : undefined,
    );
  layout.nextBand(0);
  const line = paper.band(1);
  layout.fill(line, [[link ? { formula } : verdictOf(judged).text]]);
  layout.style({ area: line, role: "heading" });
  verdictHighlights(line).forEach((highlight) => layout.highlight(highlight));
}
