import type { DuctilityClass } from "../../../src/codes/design-code";
import { figure } from "../../../src/geometry/dimensions";
import type { Cell } from "../../../src/input/cell";
import { badInput } from "../../../src/input/errors";
import { isNumeric, readNumber } from "../../../src/input/numbers";
import { fold, quote, readText } from "../../../src/input/text";
import { findUnit } from "../../../src/input/unit-names";
import { KSI, type UnitSystem } from "../../../src/input/units";
import { writeNumber } from "../syntax";

/** A strength in MPa, with a name that means the same in any units. */
export interface Strength {
  readonly name: string;
  readonly strength: number;
  readonly ductility?: DuctilityClass;
  readonly isStructural?: boolean;
}

export interface Kind {
  readonly noun: string;
  /** In MPa. Narrow enough that a strength in ksi is never taken for one in MPa, nor the other way. */
  readonly least: number;
  readonly most: number;
  readonly examples: string;
  /** Reads a name that is in lower case, without spaces or hyphens. */
  readonly readName: (name: string) => Strength | undefined;
}

/** fck ÷ Rck: NTC 2018 11.2.10.1. */
const CYLINDER_SHARE = 0.83;

/** Grades that give the strength of a cube, as `M30`, `K300`, `B25`, `RC40` and `Grade 30` do. */
const CUBE_GRADE = /^(?:m|k|b|g|grade|rc|fcu)=?\d{2}$|^[mk]\d{3}$/;

/** What EN 206 adds to a strength class: exposure, consistence, aggregate size and chloride, as in `C28/35 XC3 S4`. */
const SPECIFICATION =
  /(?<=\d)(?:[(),;+/]*(?:x(?:0|[cdsfam][1-4])|s[1-5]|f[1-6]|d(?:max)?=?\d\d?(?:mm)?|cl[01][.,]\d\d?))+\)?$/;
/** Spain's `HA-25/B/20/IIa`: fck, consistence, aggregate size and exposure. */
const SPANISH = /^h[ap](\d{2,3})\/(?:[spbfl]|ac)\/\d\d?(?:\/[a-z][a-z\d+]*)?$/;

function readConcreteName(given: string): Strength | undefined {
  const name = given.replace(SPANISH, "ha$1").replace(SPECIFICATION, "");
  const Rck = Number(/^rck=?(\d{2,3})$/.exec(name)?.[1]);
  if (Rck > 0) return { name: `Rck${Rck}`, strength: figure(CYLINDER_SHARE * Rck) };
  const match = /^(?:c|ha|(?:rc)?(?=\d+\/))(\d{1,3})(?:\/(\d{1,3}))?$/.exec(name);
  if (match === null) return undefined;
  const [cylinder, cube] = [Number(match[1]), Number(match[2])];
  if (match[2] === undefined) return { name: `C${cylinder}`, strength: cylinder };
  if (cube >= 1.1 * cylinder && cube <= 1.35 * cylinder) return { name: `C${cylinder}/${cube}`, strength: cylinder };
  throw badInput(`C${cylinder}/${cube} is no strength class. Give the cylinder strength, then the cube's: C30/37.`);
}

/** Why a grade that is in use elsewhere is not taken, where the number in its name would mislead. */
function whyNotConcrete(name: string): string | undefined {
  if (CUBE_GRADE.test(name)) {
    return "names a cube strength, which is above the cylinder strength that is needed. Give the class with both, such as C25/30.";
  }
  return /^lc\d/.test(name)
    ? "is a lightweight concrete, which has rules of its own. They are not covered."
    : undefined;
}

/** Above this, a grade of ASTM A615 is the metric one. */
const HIGHEST_GRADE_IN_KSI = 150;

function readSteelName(given: string): Strength | undefined {
  const name = given.replace(/^(?:astm)?a(?:615|706)m?,?(?:gr(?:ade|\.)?)?(?=\d)/, "gr");
  // Read as a bar's metric grade, Grade 270 would have a seventh of its strength.
  const strand = name.startsWith("gr") && !name.endsWith("270") ? undefined : readStrandName(name);
  if (strand) throw badInput(`${strand.name} names a prestressing steel. Give STRAND("${strand.name}").`);
  const european = /^(?:b(\d{3})([abc])?|(\d{3})([abc]))$/.exec(name);
  if (european !== null) {
    const strength = Number(european[1] ?? european[3]);
    const ductility = (european[2] ?? european[4])?.toUpperCase() as DuctilityClass | undefined;
    return { name: `B${strength}${ductility ?? ""}`, strength, ductility };
  }
  // Spain's S is taken as the least ductile class, which is on the safe side.
  const [, spanish, isDuctile] = /^b([45]00)s(d)?$/.exec(name) ?? [];
  if (spanish) return { name: name.toUpperCase(), strength: Number(spanish), ductility: isDuctile ? "C" : "A" };
  // The ribbed bars of Italy's D.M. 9 January 1996. The number in the name is in kgf/mm².
  const italian = /^feb(38|44)k?$/.exec(name)?.[1];
  if (italian) return { name: `FeB${italian}k`, strength: italian === "44" ? 430 : 375, ductility: "A" };
  const structural = /^s(235|275|355|420|450|460|690)$/.exec(name);
  if (structural !== null) return { name: `S${structural[1]}`, strength: Number(structural[1]), isStructural: true };
  const brazilian = /^ca(25|50|60)[ab]?$/.exec(name);
  if (brazilian !== null) return { name: `CA-${brazilian[1]}`, strength: 10 * Number(brazilian[1]) };
  const grade = Number(/^gr(?:ade|\.)?(\d{2,3})$/.exec(name)?.[1]);
  return grade > 0 ? { name: `Gr${grade}`, strength: grade > HIGHEST_GRADE_IN_KSI ? grade : grade * KSI } : undefined;
}

function readStrandName(name: string): Strength | undefined {
  const [, european, brazilian, grade] =
    /^(?:y(\d{4})(?:s[237]|[ch])?|cp(\d{3})(?:r[bn])?|(?:(?:astm)?a416)?gr(?:ade)?(\d{3}))$/.exec(name) ?? [];
  if (european) return { name: `Y${european}`, strength: Number(european) };
  if (brazilian) return { name: `CP${brazilian}`, strength: 10 * Number(brazilian) };
  return grade ? { name: `Gr${grade}`, strength: Number(grade) * KSI } : undefined;
}

export const CONCRETE: Kind = {
  noun: "concrete",
  least: 8,
  most: 135,
  examples: "C30/37, C30 or 4000psi",
  readName: readConcreteName,
};

export const STEEL: Kind = {
  noun: "reinforcing steel",
  least: 150,
  most: 1200,
  examples: "B500B, CA-50, Gr60 or 420MPa",
  readName: readSteelName,
};

export const STRAND: Kind = {
  noun: "prestressing steel",
  least: 800,
  most: 2500,
  examples: "Y1860, CP190 or Gr270",
  readName: readStrandName,
};

const isWithin = ({ strength }: Strength, { least, most }: Kind): boolean => strength >= least && strength <= most;

/** Concrete or steel, by its strength. */
export const ANY_MATERIAL: Kind = {
  noun: "material",
  least: CONCRETE.least,
  most: STEEL.most,
  examples: "C30/37, S355 or B500B",
  readName: (name) =>
    [CONCRETE, STEEL].flatMap((kind) => [kind.readName(name)].filter((found) => found && isWithin(found, kind)))[0],
};

function strengthIn(value: number, unit: string): Strength | undefined {
  const size = findUnit(unit, "stress");
  if (size === undefined) return undefined;
  const symbol = ["psi", "ksi"].find((each) => each === fold(unit));
  return { name: symbol ? writeNumber(value) + symbol : `${writeNumber(value * size)}MPa`, strength: value * size };
}

/** `4000psi`, `30 N/mm²`. In psi a comma can only part the thousands. */
function readStrengthWithUnit(text: string): Strength | undefined {
  const match = /^([\d.,\s]{1,24}?)([a-z].{1,10})$/i.exec(text);
  if (match === null || !isNumeric(match[1])) return undefined;
  const digits = fold(match[2]) === "psi" ? match[1].replace(/,(?=\d{3}\b)/, "") : match[1];
  return strengthIn(readNumber(digits), match[2]);
}

/** No strength in ksi comes near this, so under US a number from here up is in psi. */
const LEAST_IN_PSI = 1000;

function readBareStrength(cell: Cell, units: UnitSystem): Strength | undefined {
  if (units.name !== "US") return strengthIn(readNumber(cell), units.symbols.stress);
  const value = readNumber(typeof cell === "string" ? cell.replace(/,(?=\d00\s*$)/, "") : cell);
  return strengthIn(value, value >= LEAST_IN_PSI ? "psi" : "ksi");
}

/** The code under which a grade is used, by its short name. `name` is that of a `Strength`. */
export function usualCodeOf(name: string): string | undefined {
  if (/^Gr|[pk]si$/.test(name)) return "ACI";
  if (/^(CA-|CP)/.test(name)) return "NBR";
  return /^(B450|Rck|FeB)/.test(name) ? "NTC" : undefined;
}

export function readStrength(cell: Cell, units: UnitSystem, kind: Kind): Strength {
  const wanted = `a strength in ${units.symbols.stress}, or a name such as ${kind.examples}`;
  const text = readText(cell, wanted);
  const name = fold(text).replace(/[-\u2010-\u2014]/g, "");
  const found = isNumeric(cell) ? readBareStrength(cell, units) : (kind.readName(name) ?? readStrengthWithUnit(text));
  if (found === undefined) {
    const cause = kind.least === CONCRETE.least ? whyNotConcrete(name) : undefined;
    throw badInput(`${quote(text)} ${cause ?? `is not a known ${kind.noun}. Give ${wanted}.`}`);
  }
  if (isWithin(found, kind)) return found;
  const [least, most] = [kind.least, kind.most].map((limit) => Number((limit / units.stress).toPrecision(3)));
  throw badInput(
    `${found.name} makes no sense as a strength of ${kind.noun}. ` +
      `Give ${least} to ${most} ${units.symbols.stress}, or a name such as ${kind.examples}.`,
  );
}
