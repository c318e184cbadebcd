import type { ActionKind } from "../src/codes/combination-rules";
import { designRulesOf } from "../src/codes/design-rules";
import { combine, type Term } from "../src/members/loads/combinations";
import { type Family, whole } from "./cells/declaration";
import { badInput, noAnswer } from "../src/input/errors";
import { choiceOption } from "../src/input/options";
import { optionsParameter } from "./cells/parameters";
import { findKind } from "../src/input/loads/words";
import { quote } from "../src/input/text";
import { readCases } from "../src/input/loads/case-table";
import { rounded } from "./loads";
import { codeOf, SECTION_OPTIONS } from "./notation/section-options";

const OPTIONS = {
  code: SECTION_OPTIONS.code,
  state: choiceOption(["ultimate", "characteristic", "frequent", "quasi-permanent"], {
    ULS: "ultimate",
    rare: "characteristic",
    quasipermanent: "quasi-permanent",
  }),
  reverse: choiceOption(["seismic", "wind", "both", "none"]),
  wind: choiceOption(["strength", "service"]),
} as const;

const REVERSED: Record<string, readonly ActionKind[]> = {
  seismic: ["seismic"],
  wind: ["wind"],
  both: ["seismic", "wind"],
  none: [],
};

/** `1.35 G + 1.5 Q − 0.9 Wind`, then any assumption in brackets. */
function nameOf(terms: readonly Term[], reverse: string): string {
  const sum = terms.map(({ value, loadCase: { name } }, i) => {
    const size = rounded(Math.abs(value));
    const sign = value < 0 ? "− " : i > 0 ? "+ " : "";
    return `${sign}${Number.isInteger(size) ? size.toFixed(1) : size} ${/^[\d.,+−-]/.test(name) ? `[${name}]` : name}`;
  });
  const assumptions = new Set(terms.flatMap(({ assumption }) => assumption ?? []));
  // Whoever asks to reverse the wind may not know that this ends the default.
  for (const { loadCase } of reverse === "wind" ? terms : []) {
    if (loadCase.kind !== "seismic" || loadCase.reverses) continue;
    assumptions.add(`${loadCase.name} is not reversed: give reverse=both`);
  }
  return sum.join(" ") + (assumptions.size > 0 ? ` (${[...assumptions].join("; ")})` : "");
}

const COMBINATIONS = whole({
  name: "COMBINATIONS",
  summary: "The factored combinations of a table of service load cases.",
  details:
    "A header, then a row for each combination: its name, and the effects under their own titles. Permanent load " +
    "is unfavourable or favourable, each variable action leads, accompanies or is absent, and wind comes from one " +
    "direction at a time. A name ends with whatever had to be assumed. See [Load combinations](combinations.md).",
  example: '{"case", "kind", "N", "Mx"; "G", "dead", 800, 20; "Q", "live", 300, 15}',
  parameters: [
    {
      takes: "table",
      name: "cases",
      help: "A row for each case, under a header: case, kind, any of category, group and ψ0, then the effects.",
      read: readCases,
    },
    optionsParameter(OPTIONS, 'Such as "code=NBR; reverse=wind" or "state=frequent".'),
  ],
  run({ titles, cases, reversal, hasBarePsi, otherCode }, { code, state = "ultimate", reverse: asked, wind }) {
    if (otherCode && code === undefined) {
      throw badInput(`cases: It says ${otherCode}, and the default factors are the Eurocode's. Give the option code=.`);
    }
    if (hasBarePsi && /^(frequent|quasi)/.test(state)) {
      throw badInput(`cases: A ${state} combination uses ψ1 or ψ2. Title the column ψ0, ψ1 or ψ2.`);
    }
    const missed = cases.find(
      ({ name, kind }) =>
        asked && !REVERSED[asked].includes(kind) && REVERSED[asked].some((each) => each === findKind(name)),
    );
    if (missed)
      throw badInput(`cases: reverse=${asked} goes by kind, and misses ${quote(missed.name)}. Correct its kind.`);
    const isOneWay =
      cases.some(({ kind, reverses }) => kind === "wind" && !reverses) ||
      cases.every(({ kind, reverses }) => kind !== "seismic" && !reverses);
    if (reversal && asked === undefined && isOneWay) {
      throw badInput(
        `cases: It says ${reversal}, but not which cases reverse. Put ± in their names and remove the words, or give the option reverse=.`,
      );
    }
    const reverse = asked ?? "seismic";
    const signed = cases.map((each) => ({
      ...each,
      reverses: (each.reverses && reverse !== "none") || REVERSED[reverse].includes(each.kind),
    }));
    const found = combine(signed, designRulesOf(codeOf({ code })).combinations, { state, wind });
    if (found.length === 0)
      throw noAnswer(`None of these cases acts in a ${state} combination. Add the permanent load.`);
    return [["combination", ...titles], ...found.map(({ terms, effects }) => [nameOf(terms, reverse), ...effects])];
  },
});

export const combinations: Family = { title: "Load combinations", functions: [COMBINATIONS] };
