import { designRulesOf } from "../../src/codes/design-rules";
import { isSteel, type Steel } from "../../src/materials/material";
import { type Beam, beamOf, type ByFace, FACES } from "../../src/members/beam/beam";
import { profileOf } from "../../src/members/column/profile";
import { findThinCover } from "../../src/members/section/placing";
import { badInput } from "../../src/input/errors";
import { inUnits, type Measured } from "../../src/input/measures";
import { rounded } from "../loads";
import type { Model } from "../notation/model";
import { withoutNotesOnBars } from "../notation/notes";

/** In mm. Nearer to the face than this, an edge is in the wrong unit. */
const LEAST_EDGE = 10;
/** Bars within this share of the depth from a layer are a second row of it. */
const SECOND_ROW = 0.15;

const UNSYMMETRICAL =
  "The outline is not symmetrical about y: the neutral axis is taken as level, as where a slab holds the beam sideways. " +
  "Check a free beam with UTIL.";

const NO_COVER =
  "The section's bars stick out of the concrete or have next to no cover, and the steel is taken at their depth. " +
  "Positions and edge are measured to a bar's axis: correct them, or give edge=.";

export interface BeamSection {
  readonly beam: Beam;
  /** What holds for every load. */
  readonly notes: readonly string[];
}

function steelOf({ parts, steel }: Model): Steel {
  const [first = steel, ...others] = parts.bars.map(({ material }) => material);
  if (!first || !isSteel(first)) throw badInput("section: It has no reinforcing steel. Give it one, such as B500B.");
  if (others.every((material) => material === first)) return first;
  throw badInput("section: Its bars are of several grades, and beam design covers one. Give them the same steel.");
}

/** Where the two layers lie, and what a checker should know of that. */
function layersOf({ surface, parts, units }: Model, edge: number | undefined): [ByFace<number>, ...notes: string[]] {
  const { centroid, extent } = surface.section;
  const { top, bottom } = extent.strainRange({ e0: 0, kx: 1, ky: 0 });
  const reach = { bottom: -bottom, top };
  const shown = (length: number): string => `${rounded(length / units.length)} ${units.symbols.length}`;
  const room = Math.min(top, -bottom);
  if (edge !== undefined) {
    const given = edge * units.length;
    if (given >= LEAST_EDGE && given < room) return [{ bottom: given, top: given }];
    throw badInput(
      `options: edge: ${shown(given)} makes no sense. Give the distance from a face to its bars' axis, ` +
        `from ${shown(LEAST_EDGE)} to less than ${shown(room)}.`,
    );
  }
  const depths = FACES.map((face) =>
    parts.bars
      .map(({ y }) => reach[face] - (face === "top" ? y - centroid.y : centroid.y - y))
      .filter((depth) => depth < reach[face] - 1e-6),
  );
  const own = depths.map((each) => Math.min(...each));
  const [low, high] = own.map((depth, i) => (depth < Infinity ? depth : own[1 - i]));
  if (!(low < reach.bottom && high < reach.top))
    throw badInput(
      "section: Its bars don't place a bottom and a top layer. Give it bars near both faces, or give edge=.",
    );
  const notes = FACES.flatMap((face, i) => {
    if (own[i] === Infinity) return `With no ${face} bars drawn, that layer is taken ${shown(low)} from its face.`;
    const hasRows = depths[i].some(
      (depth) => depth > own[i] + LEAST_EDGE && depth < own[i] + SECOND_ROW * (top - bottom),
    );
    return hasRows
      ? `All the ${face} steel is taken at its outer row. For several rows, give edge= to their centroid.`
      : [];
  });
  return [{ bottom: low, top: high }, ...(findThinCover(parts) ? [NO_COVER] : []), ...notes];
}

function survey(model: Model, edge: number | undefined): BeamSection {
  const { surface, parts, code, assumptions } = model;
  const { isOrdinary, concrete } = profileOf(surface);
  if (!isOrdinary || !concrete) {
    throw badInput(
      "section: Beam design covers one concrete with ordinary bars: no other materials, strips, tendons or stages. " +
        "Use ASREQ or UTIL for this section.",
    );
  }
  if (concrete.law.softens || concrete.law.branches[0].from < 0) {
    throw badInput(
      "section: Beam design needs a concrete that neither softens nor takes tension. Use the code's law, or ASREQ.",
    );
  }
  const rules = designRulesOf(code).bending;
  const inchPound = assumptions.inchPound === true;
  const steel = steelOf(model);
  const [edges, ...notes] = layersOf(model, edge);
  const beam = beamOf({ parts, concrete, steel, edges, rules, inchPound });
  const skin = rules.skinDepth(inchPound);
  if (!beam.isSymmetrical) notes.push(UNSYMMETRICAL);
  if (beam.faces.bottom.h > skin.value + 1e-6) notes.push(`The side faces need bars too (${skin.clause}).`);
  return { beam, notes: [...notes, ...(rules.note ? [rules.note] : []), ...withoutNotesOnBars(model).notes] };
}

const latest = new WeakMap<Model, BeamSection & { readonly edge: number | undefined }>();

/** `typed` is the option `edge`. */
export function beamSectionOf(model: Model, typed: Measured | undefined): BeamSection {
  const edge = typed === undefined ? undefined : inUnits("options: edge", typed, model.units, "length");
  let known = latest.get(model);
  if (!known || known.edge !== edge) latest.set(model, (known = { ...survey(model, edge), edge }));
  return known;
}
