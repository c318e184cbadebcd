// What a beam's row has to say beyond the steel that it needs.
import { designRulesOf } from "../../../src/codes/design-rules";
import { kindOf, type Run } from "../../../src/frame/member-kinds";
import type { Cut } from "../../../src/frame/solution";
import { type Face, FACES } from "../../../src/members/beam/beam";
import { compressionSteelFor, facesUnder } from "../../../src/members/beam/bending";
import { noAnswer } from "../../../src/input/errors";
import { beamSectionOf } from "../../beam/section";
import type { Span } from "../../../src/codes/bending-rules";
import { rounded } from "../../loads";
import type { Model } from "../../notation/model";
import type { FrameInput } from "../read";
import type { Envelope, Findings } from "./findings";

/** The forces along a beam under one case. */
export interface CaseForces {
  readonly loadCase: string;
  readonly cuts: readonly Cut[];
}

const ADDED_STEEL =
  "The tension steel of one load lowers φ under another, so compression steel is added. " +
  "Larger tension bars may fail: draw the bars that you choose in the section, and read this note again.";
const NO_COMMON_STEEL = "The tension steel of one load lowers φ so far that another load fails. Enlarge the section.";

function depthOf({ surface }: Model): number {
  const { top, bottom } = surface.section.extent.strainRange({ e0: 0, kx: 1, ky: 0 });
  return top - bottom;
}

/** Undefined unless both ends of the run are on a support or a column, and so for a cantilever and at a kink. */
function spanOf({ frame: { nodes, members }, models }: FrameInput, run: Run): Span | undefined {
  const ends = [run.nodes[0], run.nodes[run.nodes.length - 1]].map((node) => {
    const others = members.flatMap(({ start, end }, member) =>
      (start === node || end === node) && !run.members.includes(member) ? [member] : [],
    );
    const columns = others.filter((each) => kindOf(nodes[members[each].start], nodes[members[each].end]) === "column");
    const [, isHeldUp, isClamped] = nodes[node].held;
    return {
      isCarried: isHeldUp || columns.length > 0,
      isContinuous: isClamped || others.length > 0,
      width: Math.max(0, ...columns.flatMap((each) => models[each] ?? []).map(depthOf)),
    };
  });
  if (run.hasFreeEnd || !ends.every(({ isCarried }) => isCarried)) return undefined;
  const clear = run.length - (ends[0].width + ends[1].width) / 2;
  return { length: run.length, clear, isContinuous: ends.some(({ isContinuous }) => isContinuous) };
}

export function deepBeamNote(input: FrameInput, run: Run, model: Model): string | undefined {
  const [span, h] = [spanOf(input, run), depthOf(model)];
  const inDepths = (length: number): number => Number((length / h).toPrecision(9));
  const { bending } = designRulesOf(model.code);
  const clause =
    span && bending.deepBeamClause({ ...span, length: inDepths(span.length), clear: inDepths(span.clear) });
  if (!clause) return undefined;
  return (
    `Its span is ${Number((run.length / h).toPrecision(3))} times its depth, so it is a deep beam (${clause}), ` +
    "whose sections don't stay plane. Design it with struts and ties."
  );
}

/** Each face's area is that of its own worst load. Under a code with a φ, this raises them until they resist every load. */
export function reconcileAreas(
  model: Model,
  envelope: Envelope,
  forces: readonly CaseForces[],
  isUpsideDown: boolean,
): void {
  if (!model.parts.reduction) return;
  const { beam } = beamSectionOf(model, undefined);
  const inFrame = (face: Face): Face => ((face === "top") === isUpsideDown ? "bottom" : "top");
  for (let isRaised = true; isRaised;) {
    isRaised = false;
    for (const { loadCase, cuts } of forces) {
      for (const { N, M } of cuts) {
        if (envelope.governing?.fails) return;
        const [bottom, top] = FACES.map((face) => Number(envelope.worst[inFrame(face)]?.value) * model.units.area);
        const [provided, [, face]] = [{ bottom, top }, facesUnder(M)];
        const area = compressionSteelFor(beam, provided, N, M);
        if (area === provided[face]) continue;
        isRaised = true;
        if (area < Infinity) envelope.add(inFrame(face), area / model.units.area, loadCase, ["OK", ADDED_STEEL]);
        else envelope.add(inFrame(face), noAnswer(NO_COMMON_STEEL), loadCase, ["FAIL", NO_COMMON_STEEL]);
      }
    }
  }
}

/** Bars of enough area may still fail: they may lie far from the face, or be so many that they lower φ. */
function drawnBarsFailure(model: Model, forces: readonly CaseForces[]): string | undefined {
  // A slab is taken to hold an unsymmetrical beam sideways, which the section's own resistance leaves out.
  if (!beamSectionOf(model, undefined).beam.isSymmetrical) return undefined;
  const { surface } = model;
  const utilisation = forces
    .flatMap(({ cuts }) => cuts)
    .reduce((most, { N, M }) => Math.max(most, surface.utilisation(surface.aboutOrigin({ N, Mx: M, My: 0 }))), 0);
  if (utilisation <= 1 + 1e-6) return undefined;
  const shown =
    utilisation < Infinity ? `, with a utilisation of ${(Math.ceil(100 * utilisation) / 100).toFixed(2)}` : "";
  return `The bars drawn in its section do not resist these forces${shown}: provide the areas in this row, in the outer layers.`;
}

/** A beam is designed, so its status says nothing of the bars in each half of its section. */
export function drawnBarsNote(
  model: Model,
  needed: Findings,
  forces: readonly CaseForces[],
  isUpsideDown: boolean,
): string | undefined {
  const { parts, surface, units } = model;
  const shortfalls = FACES.flatMap((face) => {
    const side = (face === "top") === isUpsideDown ? -1 : 1;
    const bars = parts.bars.filter(({ y }) => side * (y - surface.section.centroid.y) > 1e-6);
    const drawn = bars.reduce((sum, { area }) => sum + area, 0) / units.area;
    const required = needed[face]?.value;
    const isShort = typeof required === "number" && required > drawn * (1 + 1e-6);
    return isShort ? `${rounded(drawn)} ${units.symbols.area} at the ${face}` : [];
  });
  if (shortfalls.length === 0) return drawnBarsFailure(model, forces);
  return `The bars drawn in its section are too few, with ${shortfalls.join(" and ")}: provide the areas in this row.`;
}
