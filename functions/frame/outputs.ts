import { FrameModel } from "../../src/frame";
import { NoEquilibrium } from "../../src/frame/frame";
import type { Grid } from "../../src/input/cell";
import type { Work } from "../cells/declaration";
import { noAnswer } from "../../src/input/errors";
import { designTable } from "./design";
import { type FrameOptions, type Output, segmentsFor } from "./options";
import { pathTable } from "./path";
import { type FrameInput, requireLoadsAsTyped, requireWholeCase } from "./read";
import { STATE_TABLES } from "./results";
import { solutionOf } from "./solutions";

function* stabilityTable({ loading }: FrameInput, model: FrameModel): Work<Grid> {
  const { critical, gammaZ } = yield* model.stability(loading);
  return [
    ["name", "value", "note"],
    [
      "critical",
      critical ?? "",
      critical ? "Elastic, on a linear analysis's axial forces." : "No load factor buckles it.",
    ],
    [
      "gammaz",
      gammaZ ?? "",
      gammaZ ? "NBR 6118 15.5.3, on a linear analysis." : "There is no overturning moment, or the sway has no end.",
    ],
  ];
}

/** One output of `FRAME`. */
export function* frameTable(input: FrameInput, output: Output, options: FrameOptions): Work<Grid> {
  // Design has a status in which to say so.
  if (options.case !== undefined && output !== "design") requireWholeCase(input, options.case);
  if (output !== "design") requireLoadsAsTyped(input);
  try {
    yield;
    const model = new FrameModel(input.frame, segmentsFor(options, output));
    if (output === "stability") return yield* stabilityTable(input, model);
    if (output === "design") return yield* designTable(input, model, options);
    if (output === "path") return yield* pathTable(input, model, options);
    return STATE_TABLES[output](input, yield* solutionOf(model, input.loading, options.analysis), options);
  } catch (thrown) {
    throw thrown instanceof NoEquilibrium ? noAnswer(thrown.message) : thrown;
  }
}
