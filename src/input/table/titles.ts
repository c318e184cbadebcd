import { badInput } from "../errors";
import { fold, quote } from "../text";
import { findUnit, type Measure, resemblesUnit } from "../unit-names";

/** A header cell, taken apart. */
export interface Title {
  readonly text: string;
  readonly index: number;
  /** The part that names a column, as typed. */
  readonly name: string;
  /** What stands in brackets or after the name: units, or remarks. */
  readonly notes: readonly string[];
  /** The name is followed by words that are no unit, as in `Mx top`, so this may be some other column. */
  readonly doubtful: boolean;
}

const LONGEST_TITLE = 80;
const LONGEST_TEXT = 255;
export const BRACKETED = /[([{]([^()[\]{}]*)[)\]}]/g;
const GAPS = /[\s_,/]+|(?<=\p{L})(?=[%‰°])/gu;

/** Notes that change nothing. Any other might, as "tension +" and "x1000" would, so it has to be a unit. */
const REMARKS = new Set(
  `uls elu slu design factored ultimate ed sd d max min total axial compression major minor strong weak
   width height depth breadth main long longitudinal each perbar size dia diameter grade class fck fyk fc fy`.split(
    /\s+/,
  ),
);

/** `M,Ed`, `M_Ed` and `med` are one name. */
export const nameKey = (name: string): string => fold(name).replace(/[-.,:'’]/g, "");

export const isRemark = (note: string): boolean => /^[-–—]?$/.test(note.trim()) || REMARKS.has(nameKey(note));

export const withoutBrackets = (text: string): string => text.replace(BRACKETED, "$1").trim();

const splitBrackets = (text: string): { bare: string; bracketed: string[] } => ({
  bare: text.replace(BRACKETED, " ").trim(),
  bracketed: Array.from(text.matchAll(BRACKETED), ([, note]) => note.trim()),
});

/** Reads `N`, `N (kN)`, `Mx [kN.m]`, `b mm`, `N_kN` and `N in kN`, where `isName` knows the name. */
export function readTitle(text: string, index: number, isName: (key: string) => boolean): Title | undefined {
  if (text.length > LONGEST_TITLE) return undefined;
  // Most words that are tried are ids, which have nothing to take apart.
  if (/^[a-z\d]+$/i.test(text))
    return isName(nameKey(text)) ? { text, index, name: text, notes: [], doubtful: false } : undefined;
  const { bare, bracketed: notes } = splitBrackets(text);
  // In "M (x)" the brackets are part of the name.
  for (let used = notes.length; used >= 0; used--) {
    const name = bare + notes.slice(0, used).join("");
    if (notes.slice(0, used).some(resemblesUnit) || !isName(nameKey(name))) continue;
    return { text, index, name, notes: notes.slice(used), doubtful: false };
  }
  for (const gap of Array.from(bare.matchAll(GAPS)).reverse()) {
    const name = bare.slice(0, gap.index);
    if (!isName(nameKey(name))) continue;
    const rest = bare.slice(gap.index + gap[0].length).replace(/^(in|em|en)\s+(?!(kip|lb|k\b))/i, "");
    return { text, index, name, notes: [rest, ...notes], doubtful: !resemblesUnit(rest) };
  }
  return undefined;
}

/** A title that is no known one, as its name and what may be units: `M3 (kNm)`, `M3 kN-m`, `M3_kNm`. */
export function splitTitle(text: string): { name: string; bracketed: string[]; ending?: string } {
  // A file that is split at the wrong delimiter is one huge cell, and the search below is quadratic.
  if (text.length > LONGEST_TEXT) return { name: text, bracketed: [] };
  const { bare, bracketed } = splitBrackets(text);
  for (const gap of bare.matchAll(GAPS)) {
    const ending = bare.slice(gap.index + gap[0].length);
    if (resemblesUnit(ending)) return { name: bare.slice(0, gap.index), bracketed, ending };
  }
  return { name: bare, bracketed };
}

/** The notes in the title of a column that an option names. */
export function notesIn(text: string, measure: Measure): string[] {
  const { bracketed, ending } = splitTitle(text);
  if (ending === undefined) return bracketed;
  if (ending.length > 1) return [ending, ...bracketed];
  if (bracketed.length > 0 || findUnit(ending, measure) === undefined) return bracketed;
  throw badInput(`In ${quote(text)}, ${ending} may or may not be the unit. Add the unit in brackets.`);
}
