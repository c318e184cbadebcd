import { inUnits } from "../../src/input/measures";
import { designRulesOf } from "../../src/codes/design-rules";
import type { ShearLoad } from "../../src/codes/shear-rules";
import { designShear, type ShearDesign } from "../../src/members/shear";
import { wallShear, type WallShear } from "../../src/members/shear/wall";
import type { Value } from "../../src/input/cell";
import { type CellError, noAnswer } from "../../src/input/errors";
import { loadIn, rounded } from "../loads";
import type { Model } from "../notation/model";
import { shearMemberOf, type ShearOptions } from "./options";

export const SHEAR_HEADER = ["stirrups", "concrete share", "strut limit", "spacing", "torsion steel", "status", "note"];

/** From loads as the user typed them, to N and mm. */
function shearLoadIn(model: Model, V: number, N: number, T: number, { moment }: ShearOptions): ShearLoad {
  const forces = loadIn(model, N, T);
  return {
    V: loadIn(model, V).N,
    N: forces.N,
    T: forces.Mx,
    moment: moment === undefined ? undefined : inUnits("moment", moment, model.units, "moment") * model.units.moment,
  };
}

/** From mm² per mm, to the user's area per metre or foot. */
const stirrupsOut = ({ units }: Model, stirrups: number): number => (stirrups * units.memberLength) / units.area;

const brief = (value: number): number => Number(value.toPrecision(3));

export function crushedStruts(model: Model, design: ShearDesign, options: ShearOptions): CellError {
  const { strutUsage, cotTheta, torsion } = design;
  const clause = designRulesOf(model.code).shear.strutClauses[torsion ? 1 : 0];
  // Rounded up, so that a failure never reads as 100%.
  const cause =
    strutUsage < Infinity
      ? `${torsion ? "V and T use" : "V uses"} ${Math.ceil(100 * strutUsage)}% of their strength`
      : "N alone uses all their strength";
  const steeper = options.theta !== undefined && cotTheta > 1.001 ? "raise theta, " : "";
  return noAnswer(
    `The concrete struts crush: ${cause} (${clause}). More stirrups won't help: ${steeper}enlarge the section or use stronger concrete.`,
  );
}

function trussNotes(model: Model, { cotTheta, torsion }: ShearDesign, options: ShearOptions): string[] {
  const { area, memberLength } = model.units.symbols;
  const notes = [];
  if (options.theta === undefined && cotTheta > 1)
    notes.push(`θ = ${brief((Math.atan(1 / cotTheta) * 180) / Math.PI)}°.`);
  if (torsion) {
    const leg = `${brief(stirrupsOut(model, torsion.leg))} ${area}/${memberLength}`;
    notes.push(`Torsion takes ${leg} in each leg of a closed outer stirrup.`);
  }
  return notes;
}

function wallNotes({ code, units }: Model, wall: WallShear | undefined): string[] {
  if (!wall) return [];
  const { isCertain, exceeded } = wall;
  const excess =
    exceeded &&
    `V exceeds a wall's limit of ${rounded(exceeded.value / units.force)} ${units.symbols.force} (${exceeded.clause})`;
  if (!isCertain) return excess ? [`It is taken as a beam. If it is a wall, it fails: ${excess}.`] : [];
  const kind = `This is a wall (${code.columns.wall.clause})`;
  if (excess) return [`${kind}, and ${excess}. Thicken or lengthen it, or use stronger concrete.`];
  return [`${kind}, designed here as a beam. A wall's own rules for shear and for its least steel are not checked.`];
}

/** For a `moment=` that the engineer typed, where the code takes compression's gain from the unfactored N. */
export function unfactoredAxialNotes(model: Model, N: number, { moment }: ShearOptions): string[] {
  if (moment === undefined || !(model.axialSign * N > 0)) return [];
  const { axialLoadFactor } = designRulesOf(model.code).shear;
  if (axialLoadFactor === undefined) return [];
  return [
    `M0 is from N as given, but ${model.code.title} takes it from the unfactored N, which gives less Vc. ` +
      `To allow for that, moment= must be the design moment times N's load factor, usually ${axialLoadFactor}.`,
  ];
}

/** A row of `SHEAR`. A section that no stirrups can save has `#N/A` for its steel. */
export function shearRow(
  model: Model,
  V: number,
  N: number,
  T: number,
  options: ShearOptions,
  loadNotes: readonly string[] = [],
): Value[] {
  const { units, code } = model;
  const member = shearMemberOf(model, options);
  const load = shearLoadIn(model, V, N, T, options);
  const design = designShear(member, load, options);
  const wall = wallShear(member, load, code.columns.wall);
  const onWall = wallNotes(model, wall);
  const notes = [...onWall, ...design.notes, ...loadNotes, ...model.notes];
  const limits = [design.concreteShare / units.force, design.strutLimit / units.force];
  if (design.isCrushed) {
    const none = crushedStruts(model, design, options);
    return [none, ...limits, none, none, "FAIL", [none.message, ...notes].join(" ")];
  }
  if (wall?.isCertain && wall.exceeded) {
    const none = noAnswer(onWall[0]);
    return [none, ...limits, none, none, "FAIL", notes.join(" ")];
  }
  return [
    stirrupsOut(model, design.stirrups),
    ...limits,
    design.spacing / units.length,
    (design.torsion?.longitudinal ?? 0) / units.area,
    design.isStrutInDoubt ? "NOT CHECKED" : "OK",
    [...trussNotes(model, design, options), ...notes].join(" "),
  ];
}

export const failedShear = (error: CellError): Value[] => ["", "", "", "", "", "ERROR", error.message];
