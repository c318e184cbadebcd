import type { Cut, Solution } from "../../src/frame/solution";
import type { Grid, Value } from "../../src/input/cell";
import { unlessNoise } from "../loads";
import type { FrameOptions } from "./options";
import type { FrameInput } from "./read";

type Table = (input: FrameInput, solution: Solution, options: FrameOptions) => Grid;

const greatest = (values: readonly number[]): number =>
  values.reduce((most, each) => Math.max(most, Math.abs(each)), 0);

/** The longest member, over which a turn compares with a movement, and a moment with a force. */
const leverOf = ({ mesh }: Solution): number => mesh.segments * greatest(mesh.shapes.map(({ length }) => length));

const sizeOf = (x: number, y: number, last: number, lever: number): number =>
  Math.max(Math.abs(x), Math.abs(y), Math.abs(last) / lever);

/** Rounding would show as 1E-15 where there should be 0. In each triple the last is `lever` times the others' kind. */
function cleaner(triples: readonly (readonly number[])[], lever: number): (triple: readonly number[]) => number[] {
  const size = triples.reduce((most, [x, y, last]) => Math.max(most, sizeOf(x, y, last, lever)), 0);
  return ([x, y, last]) => [unlessNoise(x, size), unlessNoise(y, size), unlessNoise(last, size * lever)];
}

/** Each member's cuts, in N and mm, without rounding's noise. */
export function cleanDiagrams(solution: Solution): Cut[][] {
  const diagrams = solution.mesh.frame.members.map((_, member) => solution.diagramOf(member));
  const lever = leverOf(solution);
  // A large frame has many thousands of cuts, so no triple is made for each.
  let size = 0;
  for (const cuts of diagrams) for (const { N, V, M } of cuts) size = Math.max(size, sizeOf(N, V, M, lever));
  return diagrams.map((cuts, member) => {
    const rounding = solution.roundingOf(member);
    const real = (force: number): number => unlessNoise(Math.abs(force) > rounding ? force : 0, size);
    return cuts.map(({ x, N, V, M }) => ({ x, N: real(N), V: real(V), M: unlessNoise(M, size * lever) }));
  });
}

const cutOut = ({ units, axialSign }: FrameInput, { N, V, M }: Cut): Value[] => [
  (axialSign * N) / units.force,
  V / units.force,
  M / units.moment,
];

const displacements: Table = ({ frame, ids, units }, solution) => {
  const moved = frame.nodes.map((_, node) => solution.displacementOf(node));
  const rows = moved.map(cleaner(moved, 1 / leverOf(solution)));
  return [
    ["node", "ux", "uy", "rz"],
    ...rows.map(([ux, uy, rz], node) => [ids.node.typed[node], ux / units.memberLength, uy / units.memberLength, rz]),
  ];
};

const reactions: Table = ({ frame, ids, units }, solution) => {
  const all = solution.reactions();
  const triples = frame.nodes.map((_, node) => [...all.subarray(3 * node, 3 * node + 3)]);
  const rows = triples
    .map(cleaner(triples, leverOf(solution)))
    .map(([Fx, Fy, M], node) => [ids.node.typed[node], Fx / units.force, Fy / units.force, M / units.moment]);
  return [["node", "Fx", "Fy", "M"], ...rows.filter((_, node) => frame.nodes[node].held.includes(true))];
};

const forces: Table = (input, solution) => [
  ["member", "N1", "V1", "M1", "N2", "V2", "M2"],
  ...cleanDiagrams(solution).map((cuts, member) => [
    input.ids.member.typed[member],
    ...cutOut(input, cuts[0]),
    ...cutOut(input, cuts[cuts.length - 1]),
  ]),
];

const diagrams: Table = (input, solution) => [
  ["member", "x", "N", "V", "M"],
  ...cleanDiagrams(solution).flatMap((cuts, member) =>
    cuts.map((cut) => [input.ids.member.typed[member], cut.x / input.units.memberLength, ...cutOut(input, cut)]),
  ),
];

const shape: Table = ({ frame, ids, units }, solution, { scale = 1 }) => {
  const shapes = frame.members.map((_, member) => solution.shapeOf(member));
  const clean = cleaner(shapes.flat(), 1 / leverOf(solution));
  const rows = frame.members.flatMap(({ start, end }, member) =>
    shapes[member].map(clean).map(([ux, uy], joint) => {
      const [from, to, share] = [frame.nodes[start], frame.nodes[end], joint / solution.mesh.segments];
      const [x, y] = [from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)];
      const lengths = [x + scale * ux, y + scale * uy, ux, uy];
      return [ids.member.typed[member], ...lengths.map((length) => length / units.memberLength)];
    }),
  );
  return [["member", "x", "y", "ux", "uy"], ...rows];
};

/** The outputs that describe one state of equilibrium. */
export const STATE_TABLES = { displacements, reactions, forces, diagrams, shape } as const;
