import type { MemberOptions, TypedLoad } from "../../functions/column/options";
import type { Model } from "../../functions/notation/model";
import { badInput } from "../../src/input/errors";
import type { Source } from "../blocks/sources";
import type { Verdict } from "../blocks/verdicts";
import type { BlockSubject } from "../excel/block";
import type { Edit, Place } from "../excel/workbook";

/** In the units of its member's section, and with that section's sign for N. */
export interface MemberLoad {
  readonly name: string;
  readonly sheet: string;
  /** A load on a section has the same moments at both ends. */
  readonly forces: TypedLoad;
}

/** The arguments of `COLUMN` that lie between its section and its loads, and its options. */
export interface Lengths {
  readonly lex: number;
  /** 0 for the same as `lex`. */
  readonly ley: number;
  readonly options: MemberOptions;
}

/** A section with new bars. The cover is to its ties, in its own unit. */
export interface NewLayout {
  readonly model: Model;
  readonly cover: number;
}

/** What a new layout for a member has to allow for, and how it gets into the schedule. */
export interface Redesign {
  /** The other members that take their section from the same cells, and have the same lengths. */
  readonly sharers: readonly { readonly name: string; readonly loads: readonly MemberLoad[] }[];
  /** The cover and the ties that the schedule gives, as options of `COLUMNDESIGN`. */
  readonly detailing: { readonly cover?: number; readonly tie?: string; readonly spacing?: number };
  /** It throws unless the schedule would then have that very section, and no load on it would fail. */
  readonly editsFor: (layout: NewLayout) => Generator<number, Edit[], void>;
}

/**
 * A member that was chosen in a schedule. Its name, section, lengths and loads travel as one value, so that no view
 * can put one member's loads on another's section.
 */
export interface ChosenMember {
  /** It stays the same while the member follows the schedule, and is new at each click. */
  readonly choice: symbol;
  readonly name: string;
  readonly model: Model;
  /** The cell that holds the section as text, if one does. */
  readonly address: string | undefined;
  /** Without them, the schedule checks only its section. */
  readonly lengths: Lengths | undefined;
  readonly loads: readonly MemberLoad[];
  readonly worst: MemberLoad;
  /** What the schedule finds, which takes in what it could not read or check. */
  readonly verdict: Verdict;
  /** Where it was read from, in words. */
  readonly origin: string;
  /** Its schedule's table of loads. */
  readonly table: Place;
  /** The options that its schedule was read with. */
  readonly options: string;
  /** The cells that it was read from, as they then were. */
  readonly sources: readonly Source[];
  readonly redesign: Redesign;
  /** Why it can't be used now: one of its rows has an error, or the schedule has changed and is being read again. */
  readonly fault?: string;
}

/** Another schedule may have a member of the same name. */
export const memberSubject = ({ name, table }: ChosenMember): BlockSubject => ({ name, sources: [table] });

/** The user may try a member's loads on another section. The result is then not that member's. */
export const hasOwnSection = (member: ChosenMember, model: Model): boolean => member.model.text === model.text;

/** All of a member's loads, with the sign of N that `model` takes. It throws unless all of them are known. */
export function loadsOn(model: Model, { name, model: own, loads, fault }: ChosenMember): MemberLoad[] {
  if (fault) throw badInput(fault);
  const [here, there] = [model, own].map(({ units: { symbols } }) => `${symbols.force} and ${symbols.moment}`);
  if (here !== there) {
    throw badInput(`The loads of ${name} are in ${there}, and this section takes ${here}. Choose other loads.`);
  }
  const sign = own.axialSign * model.axialSign;
  return loads.map(({ forces: [N, ...moments], ...load }) => ({ ...load, forces: [sign * N, ...moments] }));
}

/** The same as loads on the section. A whole column gives one at each end. */
export function sectionLoadsOn(
  model: Model,
  member: ChosenMember,
): { name: string; sheet: string; N: number; Mx: number; My: number }[] {
  const ends = member.lengths ? [", top", ", bottom"] : [""];
  return loadsOn(model, member).flatMap(({ name, sheet, forces }) =>
    ends.map((end, i) => ({ name: name + end, sheet, N: forces[0], Mx: forces[1 + i], My: forces[3 + i] })),
  );
}
