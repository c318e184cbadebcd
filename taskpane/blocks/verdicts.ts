import type { Value } from "../../src/input/cell";
import type { Area, Highlight } from "../excel/block";

/** From the worst to the best. */
export const STATUSES = ["FAIL", "ERROR", "NOT CHECKED", "OK"] as const;
export type Status = (typeof STATUSES)[number];

export interface Verdict {
  readonly status: Status;
  readonly text: string;
}

/** Takes the place of OK on a sheet that no longer has the user's inputs. */
export const STALE = "OUT OF DATE";

/** How many results have each status. */
export type Tally = Record<Status, number>;

export const INTENTS = { FAIL: "error", ERROR: "error", "NOT CHECKED": "warning", OK: "success" } as const;
export const TONES: Readonly<Record<Status, Highlight["tone"]>> = {
  FAIL: "fail",
  ERROR: "warning",
  "NOT CHECKED": "warning",
  OK: "pass",
};

/** Whatever is not a status counts as an error, so that it is never taken for a pass. */
export const asStatus = (value: Value): Status => STATUSES.find((status) => status === value) ?? "ERROR";

export function tallyOf(statuses: readonly Value[]): Tally {
  const tally = { FAIL: 0, ERROR: 0, "NOT CHECKED": 0, OK: 0 };
  statuses.forEach((status) => tally[asStatus(status)]++);
  return tally;
}

export const totalOf = (tally: Tally): number => STATUSES.reduce((sum, status) => sum + tally[status], 0);

/** With no results, nothing was checked. */
export const worstStatus = (tally: Tally): Status => STATUSES.find((status) => tally[status] > 0) ?? "NOT CHECKED";

export const isWorse = (one: Status, other: Status): boolean => STATUSES.indexOf(one) < STATUSES.indexOf(other);

/** How a verdict on several results is worded. */
export interface Wording {
  /** The whole sentence for when every result is OK. */
  readonly passed: string;
  /** What each result is of, such as `load`. */
  readonly noun: string;
}

const OUTCOMES = { FAIL: "did not pass", ERROR: "gave no result", "NOT CHECKED": "could not be fully checked" };

const sentence = (status: keyof typeof OUTCOMES, count: string, total: number, noun: string): string =>
  `${status}: ${count} of ${total} ${noun}${total === 1 ? "" : "s"} ${OUTCOMES[status]}.`;

/** The worst status leads. Any other that is not a pass follows it. */
export function verdictOn(statuses: readonly Value[], { passed, noun }: Wording): Verdict {
  const tally = tallyOf(statuses);
  const sentences = STATUSES.flatMap((status) =>
    status !== "OK" && tally[status] > 0 ? sentence(status, String(tally[status]), statuses.length, noun) : [],
  );
  return { status: worstStatus(tally), text: sentences.join(" ") || passed };
}

/**
 * A formula for the text of `verdictOn`, from the `total` statuses at an address. Unless `isCurrent` holds, it only
 * counts the failures.
 */
export function verdictFormula(address: string, total: number, { passed, noun }: Wording, isCurrent?: string): string {
  const counted = (status: Status): string => `COUNTIF(${address}, "${status}")`;
  const counts = {
    FAIL: counted("FAIL"),
    ERROR: `(${total}-${counted("OK")}-${counted("FAIL")}-${counted("NOT CHECKED")})`,
    "NOT CHECKED": counted("NOT CHECKED"),
  };
  const sentences = (Object.keys(counts) as (keyof typeof counts)[]).map(
    (status) => `IF(${counts[status]}>0, "${sentence(status, `"&${counts[status]}&"`, total, noun)} ", "")`,
  );
  const verdict = `IF(${counted("OK")}=${total}, "${passed}", TRIM(${sentences.join("&")}))`;
  const stale = `TRIM("${STALE}: there is no verdict. Write this sheet again. "&${sentences[0]})`;
  return isCurrent ? `IF(${isCurrent}, ${verdict}, ${stale})` : verdict;
}

/** Colours an area by the status or the verdict in its first column. */
export function verdictHighlights(area: Area): Highlight[] {
  const starts = (cell: string, status: Status): string => `LEFT(${cell}, ${status.length})="${status}"`;
  const tests = {
    pass: (cell: string) => starts(cell, "OK"),
    warning: (cell: string) => starts(cell, "NOT CHECKED"),
    fail: (cell: string) => `NOT(OR(${starts(cell, "OK")}, ${starts(cell, "NOT CHECKED")}))`,
  };
  return (["pass", "warning", "fail"] as const).map((tone) => ({
    area,
    when: (cellIn) => tests[tone](cellIn(area.column)),
    tone,
  }));
}
