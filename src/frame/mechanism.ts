import { largest } from "../numerics/vectors";
import { DIRECTIONS, type Frame, NoEquilibrium } from "./frame";
import { Mesh } from "./mesh";
import { assembleStiffness, deformationsOf } from "./small-displacements";

/**
 * A motion is free if the members' strains and bends add up to less than this share of it. A sound frame's add up to
 * about all of it, however tall. Three hinges are in line if one is off by less than about 1/1000 of its members'
 * length, which takes in coordinates rounded to the millimetre.
 */
const FREE = 2e-3;
/** Of the diagonal, added to it so that a singular matrix can be factored. */
const SHIFT = 1e-14;
const ITERATIONS = 6;

/** Whether a frame is a mechanism depends on its geometry alone, so it is tried with members that are all alike. */
export function requireNoMechanism({ nodes, members }: Frame): void {
  const alike = members.map((member) => {
    const length = Math.hypot(nodes[member.end].x - nodes[member.start].x, nodes[member.end].y - nodes[member.start].y);
    return { ...member, EA: length, EI: length ** 3 / 12 };
  });
  const mesh = new Mesh({ nodes, members: alike }, 1);
  const motion = softestMotion(mesh);
  if (!isFree(mesh, motion)) return;

  // The first of the nodes that move most. No member can turn without moving one.
  const travels = Float64Array.from(mesh.nodeUnknowns, (unknown) =>
    mesh.isTranslation[unknown] ? motion[unknown] : 0,
  );
  const most = largest(travels);
  const at = travels.findIndex((travel) => Math.abs(travel) >= (1 - FREE) * most);
  const [{ id }, direction] = [nodes[Math.floor(at / 3)], DIRECTIONS[at % 3]];
  throw new NoEquilibrium(
    `The frame is a mechanism: node ${id} is free to move in direction ${direction}. ` +
      "Add a support or a member, or remove a release.",
  );
}

/** By inverse iteration. The pivots alone won't do: a tall mechanism's rounding exceeds a tall mast's stiffness. */
function softestMotion(mesh: Mesh): Float64Array {
  const { matrix, levers } = mesh;
  assembleStiffness(mesh);
  const diagonal = levers.map((_, i) => (matrix.values[matrix.slotOf(i, i)] *= 1 + SHIFT));
  matrix.factor();
  // Any start will do that has no symmetry.
  let motion: Float64Array = levers.map((lever, i) => (2 + Math.sin(i * i)) / lever);
  for (let count = 0; count < ITERATIONS; count++) {
    const size = largest(motion);
    for (let i = 0; i < motion.length; i++) motion[i] = (diagonal[i] * motion[i]) / size;
    motion = matrix.solve(motion);
  }
  return motion;
}

function isFree(mesh: Mesh, motion: Float64Array): boolean {
  let deformed = 0;
  let moved = largest(motion.map((each, i) => each * mesh.isTranslation[i])) / mesh.extent;
  mesh.shapes.forEach(({ length }, member) => {
    const { stretch, turn, start, end } = deformationsOf(mesh, member, motion);
    deformed += Math.abs(stretch) / length + Math.abs(start) + Math.abs(end);
    moved = Math.max(moved, Math.abs(turn));
  });
  return deformed < FREE * moved;
}
