import type { Beam } from "../../src/members/beam/beam";
import type { Diagram, Station, Stretch } from "../../src/members/beam/curtail/diagram";
import {
  isSwapped,
  looksUpsideDown,
  lowShear,
  missingCurve,
  missingPeaks,
  missingShear,
} from "../../src/members/beam/curtail/statics";
import type { Range } from "../../src/input/cell";
import { badInput, type CellError, noAnswer } from "../../src/input/errors";
import { nameOfColumn } from "../../src/input/table/unread";
import { listed, quote } from "../../src/input/text";
import { rounded } from "../loads";
import type { Model } from "../notation/model";
import { readDiagrams } from "../../src/input/loads/diagram-table";
import { beamLoadIn } from "./row";

/** Span ÷ depth. A longer beam has its x in the wrong unit. */
const MOST_SLENDERNESS = 500;

const UPSIDE_DOWN =
  "The moments are those of an upward load, so the main steel may be in the wrong face. A sagging M is positive here. " +
  "In FRAME, draw the beam from left to right.";

interface Doubts {
  /** Why the bars or the stirrups can't be relied on, if so. */
  readonly unchecked: string | undefined;
  readonly notes: string[];
}

/** Refuses diagrams whose M and V can't belong together or that miss a peak, and gives notes on lesser doubts. */
function checkStatics({ units }: Model, diagrams: readonly Diagram[]): Doubts {
  const { symbols } = units;
  const between = ({ start, end }: Stretch): string =>
    `between x = ${rounded(start / units.memberLength)} and ${rounded(end / units.memberLength)} ${symbols.memberLength}`;
  if (diagrams.some((diagram) => isSwapped(diagram, units.moment / units.force))) {
    throw badInput(
      "M and V seem to have changed places. Give the columns in the order x, M, V, or under their titles.",
    );
  }
  const [steep] = diagrams.flatMap((diagram) => missingShear(diagram) ?? []);
  if (steep) {
    throw badInput(
      `The slope of M ${between(steep)} is a shear of ${rounded(steep.V / units.force)} ${symbols.force}, and V is ` +
        "far less. Give V at every x, and check the units of x, M and V.",
    );
  }
  const all = diagrams.flat();
  const peaks = diagrams.flatMap((diagram) => missingPeaks(diagram, all)).sort((a, b) => Math.abs(b.M) - Math.abs(a.M));
  const [peak] = peaks;
  if (peak) {
    throw badInput(
      `V changes its sign ${between(peak)}, so M peaks there at about ${Number((peak.M / units.moment).toPrecision(3))} ` +
        `${symbols.moment}. M is taken as straight between rows: add rows there, with one at the peak.`,
    );
  }
  const [curve] = diagrams.flatMap((diagram) => missingCurve(diagram, all) ?? []);
  const [low] = diagrams.flatMap((diagram) => lowShear(diagram) ?? []);
  const unchecked = low
    ? `The slope of M ${between(low)} shows more shear than V gives, so the stirrups may be too few. ` +
      "Give two rows at each point load, and factor M and V alike."
    : curve &&
      `V shows that M is curved ${between(curve)}, but M is taken as straight between rows, so bars may be cut too ` +
        "short. Give more rows: ten a span or more.";
  return { unchecked, notes: diagrams.every(looksUpsideDown) ? [UPSIDE_DOWN] : [] };
}

/** A table of forces as the core takes it: a diagram for each case, and notes on what is doubtful or was not read. */
export function diagramsIn(
  model: Model,
  beam: Beam,
  table: Range,
  member: string | undefined,
): Doubts & { diagrams: Diagram[] } {
  const { memberLength, symbols } = model.units;
  const {
    diagrams: typed,
    isFromFrame,
    unread,
    words,
    doubtfulCases,
    unfactored,
  } = readDiagrams(table, model.units, member, model.axialSign);
  if (unfactored) {
    throw badInput(
      `It says ${unfactored}, so its forces look unfactored, and no factor is added. Give factored forces. ` +
        "If they are factored already, write ULS in place of those words.",
    );
  }
  const { origin, section } = model.surface;
  if (isFromFrame && Math.abs(origin.y) > 1e-9 * section.metric.l11) {
    throw badInput("A frame's forces act at the centroid, and this section's at another origin. Use origin=centroid.");
  }
  const diagrams = typed.map((stations) =>
    stations.map(({ x, M, V, N, isBound }): Station => {
      const load = beamLoadIn(model, M, N);
      return { x: x * memberLength, M: load.Mx, V: V * model.units.force, N: load.N, isBound };
    }),
  );
  const spans = diagrams.map((diagram) => [diagram[0].x, diagram[diagram.length - 1].x]);
  const [start, end] = spans[0] ?? [0, 0];
  if (!(end > start)) throw badInput("It needs two places or more. Give a row of x, M and V for each.");
  if (spans.some(([from, to]) => from !== start || to !== end))
    throw badInput("Its cases cover different stretches. Give each from one end of the beam to the other.");
  if (end - start > MOST_SLENDERNESS * beam.faces.bottom.h) {
    const unit = symbols.memberLength;
    throw badInput(
      `It is ${rounded((end - start) / memberLength)} ${unit} long. Give x in ${unit}, or its unit in the header.`,
    );
  }
  const notRead = unread.map((column) => `Column ${nameOfColumn(column)} of the diagram is not read.`);
  if (doubtfulCases.length > 1)
    notRead.push(
      `The cases ${listed(doubtfulCases.map(quote))} are enveloped and not added, so each has to be a whole combination.`,
    );
  const { unchecked, notes } = checkStatics(model, diagrams);
  return {
    diagrams,
    unchecked,
    notes: [...notes, ...notRead, ...(words ? [`These words of the diagram are not read: ${words}.`] : [])],
  };
}

export const failingAt = ({ units }: Model, { x }: Station, reason: string): CellError =>
  noAnswer(`At x = ${rounded(x / units.memberLength)} ${units.symbols.memberLength}: ${reason}`);
