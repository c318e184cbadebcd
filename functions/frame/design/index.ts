import type { FrameModel } from "../../../src/frame";
import { totalsOf } from "../../../src/frame/loads";
import { unbracedRuns } from "../../../src/frame/member-kinds";
import { SwayCheck } from "../../../src/frame/sway-check";
import type { Grid } from "../../../src/input/cell";
import type { Work } from "../../cells/declaration";
import { badInput } from "../../../src/input/errors";
import { sharedNames, uncombinedNames, unfactoredNames } from "../../../src/input/loads/case-names";
import { listOf } from "../../../src/input/frame/ids";
import type { LoadCase } from "../../../src/input/frame/loads";
import { mayBeEmptyCell, USUAL } from "../../column/options";
import { DESIGN_OPTIONS, type FrameOptions } from "../options";
import { type FrameInput, separateCases } from "../read";
import { solveCase } from "./cases";
import { DESIGN_HEADER, type Doubt, MemberDesign } from "./member";

const FIRST_ORDER = "First-order forces.";
const SEPARATE = "Each case is taken alone, as a factored combination.";

function requireMembers({ models }: FrameInput, designs: readonly MemberDesign[], options: FrameOptions): void {
  if (!models.some(Boolean))
    throw badInput("members: Design needs sections, and no member has one. Add a column section.");
  for (const kind of ["beam", "column"] as const) {
    const stray = Object.keys(DESIGN_OPTIONS[kind]).find((name) => name in options);
    if (stray && !designs.some((design, member) => design.run.kind === kind && models[member])) {
      throw badInput(`options: ${stray} is for a ${kind}, and the frame has none with a section. Remove it.`);
    }
  }
}

/** Why the cases can't be taken as factored combinations, if they can't. */
function doubtAbout(
  { frame, cases: all, said }: FrameInput,
  cases: readonly LoadCase[],
  { factored }: FrameOptions,
): Doubt | undefined {
  const remedy = "Give each factored combination as one case, with all of its loads.";
  if (factored === false) return { loadCase: "", note: `The loads are not factored. ${remedy}` };
  if (said.reversed) {
    const note = `The table of loads says ${said.reversed}, but loads act only as typed.`;
    return { loadCase: "", note: `${note} Give each sense as a case, then remove the words.` };
  }
  if (factored) return undefined;
  const [shared] = sharedNames(all.map(({ name }) => name));
  if (shared) {
    const note = `The loads of ${listOf([shared])} seem to belong to other cases, and design takes each case alone.`;
    return { loadCase: shared, note: `${note} ${remedy} If each is one already, give factored=yes.` };
  }
  const names = unfactoredNames(cases.map((each) => ({ ...each, ...totalsOf(frame, each) })));
  if (names.length === 0) {
    const mixed = cases.find(({ kinds }) => uncombinedNames(kinds).length > 0);
    const words = said.scaled ?? said.unfactored;
    const sign = words
      ? `The table of loads says ${words}`
      : mixed && `One case has loads of the kinds ${listOf(mixed.kinds)}`;
    if (!sign) return undefined;
    const note = `${sign}, so the loads look unfactored, and design adds no factors.`;
    return { loadCase: mixed?.name ?? "", note: `${note} ${remedy} If each is one already, give factored=yes.` };
  }
  const subject =
    names.length > 1
      ? `The cases ${listOf(names)} look`
      : names[0]
        ? `The case ${listOf(names)} looks`
        : "The loads look";
  return {
    loadCase: names[0],
    note: `${subject} unfactored or not combined, and design takes each case alone. ${remedy} If each is one already, give factored=yes.`,
  };
}

/** The sway check takes the columns' long-term stiffness from these options, and every member's status from that. */
const emptyCellNotes = (options: FrameOptions): string[] =>
  (["creep", "sustained"] as const)
    .filter((name) => mayBeEmptyCell(options[name]))
    .flatMap((name) => [
      `The sway check takes ${name} as 0, but its cell may be empty.`,
      `Remove its row for the default of ${USUAL[name]}, or write "${name}=0" as text.`,
    ]);

/** A row for each member, from its envelope over the cases. */
export function* designTable(input: FrameInput, model: FrameModel, options: FrameOptions): Work<Grid> {
  const { analysis = "linear" } = options;
  const cases = separateCases(input, options.case);
  const designs = unbracedRuns(input.frame).map((run, member) => new MemberDesign(input, member, run, options));
  requireMembers(input, designs, options);
  const swayCheck = new SwayCheck(model, designs, {
    analysis,
    isStiffnessChosen: options.stiffness !== undefined,
    addsImperfection: options.imperfection !== false,
  });
  for (const loadCase of cases) {
    const solved = yield* solveCase(model, swayCheck, loadCase, options);
    for (const design of designs) {
      design.add(solved);
      yield;
    }
  }
  const shared = [
    ...(analysis === "linear" ? [FIRST_ORDER] : []),
    ...(input.cases.length > 1 ? [SEPARATE] : []),
    ...emptyCellNotes(options),
    ...input.unread,
  ];
  const unfactored = doubtAbout(input, cases, options);
  return [DESIGN_HEADER, ...designs.map((design) => design.row(shared, unfactored))];
}
