import { type ActionKind, isPermanent } from "../../codes/combination-rules";
import { type KnownTitle, names } from "../table/schema";
import { nameKey } from "../table/titles";
import { fold } from "../text";
import { findKind } from "./words";

/** What a column that names each row's case may be called, in any table. */
export const CASE_TITLES = names(`Output Case, Load Case/Combo, Load Case, Load Combination, Load Combo, Case, Combo,
  Comb, Combination, L/C, LC, LC/CO, Combinação, Combinazione, Combinación, Caso, Case Name, Combination Name,
  Combo Name, Load Comb, Design Case, Design Combination, Scenario, Situation, Hipótese, Hipótesis, Load Pattern,
  Lastfall, Kombination, Condizione`);

const PLAIN_TITLE = /^((load)?case|casename|lc|caso|comb(o|ination|inacao|inacion|inazione)?)$/;

/** Of several columns that could name the case, the one with the plainest title does, and the others are not read. */
export function withOneCase<Key extends string>(titles: KnownTitle<Key>[]): KnownTitle<Key>[] {
  const own = titles.filter(({ key }) => key === "case");
  const plain = own.filter(({ name }) => PLAIN_TITLE.test(nameKey(name)));
  const kept = plain.length > 0 ? plain : [own.find(({ name }) => !/pattern|situation/i.test(name)) ?? own[0]];
  return titles.filter((title) => title.key !== "case" || kept.includes(title));
}

/** Capitals and spaces don't part two cases, unless the space stands between figures. */
export const caseKey = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/[\s_]+/g, " ")
    .replace(/(?<!\d) | (?!\d)/g, "");

/** Whether a cell says "as above". */
export const isDitto = (text: string): boolean =>
  /^(-*["“”„″〃'’^]+-*|,,|ditto|dito|do\.|idem|id\.|same|(same)?asabove|cs\.)\.?$/.test(caseKey(text));

/**
 * What a name says its loads are. `single` is one action, such as dead load, and neither a `sum`, such as G+Q, nor
 * `service` has load factors.
 */
type Reading = "single" | "sum" | "service" | "ultimate" | "unknown";

const ULTIMATE =
  /^(uls|elu|slu|slv|gzt|str|geo|equ|lrfd|ult|ultimate|strength|factored|design|comb\p{L}*|co|envelope|env)$/u;
const SERVICE =
  /^(sls|els|sle|gzg|asd|serv|service|char|qp|cqp|unfact|wsd|svc|allowable|deflection|freq|rara|serviceability|characteristic|unfactored|nominal|working|rare|frequente?|quasi|servico|servicio|servizio|esercizio|caracteristica|caratteristica)$/;

/** ASCE 7-16, 2.4.1: a dead load of 0.6, or of 1 with a factor of 0.45, 0.6, 0.7 or 0.75 beside it. */
const ALLOWABLE_STRESS = /^(0[.,]6\s*\*?\s*DL?\b|DL?\s*\+\s*0[.,](45|6|75?)0?\s*\*?\s*[(A-Z])/;

const wordsOf = (name: string): string[] =>
  name
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

/** The kinds that a word, or two words together, name. */
const kindsIn = (words: readonly string[]): ActionKind[] =>
  words.flatMap((word, i) => findKind(`${word} ${words[i + 1] ?? ""}`) ?? findKind(word) ?? []);

/** `G+0.3Q`: the permanent load has no factor and nothing is increased. With an earthquake, that is ultimate. */
function isServiceSum(name: string): boolean {
  const terms = name
    .replace(/^[^+]*[:=]/, "")
    .split(/[+±]/)
    .map((term) => {
      const [, figures = "1", action] = /^[\s(]*(\d+(?:[.,]\d+)?)?[\s*×·]*(.*)$/s.exec(term) ?? [];
      const factor = Number(figures.replace(",", "."));
      // A reduced S is snow. A whole one may be an earthquake.
      return { factor, kind: factor < 1 && /^s\W*$/i.test(action) ? "snow" : kindsIn(wordsOf(action)).at(0) };
    });
  return (
    !/[1-9][.,]\d*[1-9]/.test(name) &&
    terms.some(({ kind }) => kind && isPermanent(kind)) &&
    terms.every(({ kind, factor }) => kind && kind !== "seismic" && (isPermanent(kind) ? factor === 1 : factor <= 1))
  );
}

/** `S.L.S.` and `Not factored`; and `DSls`, with which ETABS begins its own service combinations. */
const SERVICE_IN_PARTS = /\b(s\.l\.[se]|e\.l\.s)\b|\b(un|non|not)[- ]factored|^dsls/i;

function readName(name: string): Reading {
  const words = wordsOf(name);
  if (SERVICE_IN_PARTS.test(name)) return "service";
  if (words.some((word) => SERVICE.test(word.replace(/^(sls|els|sle)(char|qp|freq|rar).*/, "$1")))) return "service";
  if (words.some((word) => ULTIMATE.test(word))) return "ultimate";
  const kinds = kindsIn(words);
  const hasFactor = /(^|[\s+(_:=−-])(1[.,]\d*[1-9]|0[.,]\d+)/.test(name);
  if (!hasFactor) return kinds.length > 1 && name.includes("+") ? "sum" : kinds.length > 0 ? "single" : "unknown";
  if (ALLOWABLE_STRESS.test(name) || isServiceSum(name)) return "service";
  // 1.4 D is a combination, but 1.5 Q is only a part of one.
  const isPart = kinds.length === 1 && !/\+/.test(name) && !/permanent|self-weight|superimposed/.test(kinds[0]);
  return isPart ? "single" : "ultimate";
}

export const isUltimateName = (name: string): boolean => readName(name) === "ultimate";

/** Whether a name is that of a service combination, or of a sum without factors that has no earthquake in it. */
export const isServiceName = (name: string): boolean =>
  readName(name) === "service" || (readName(name) === "sum" && !kindsIn(wordsOf(name)).includes("seismic"));

/** Whether a remark is only the name of a dead or a live load, such as `Gk`, or of their sum. */
export const namesAction = (text: string): boolean =>
  /^(permanent|imposed)$/.test(findKind(text) ?? "") ? text.trim().length > 1 : /\+/.test(text) && isServiceName(text);

const NO_FACTORS =
  /un-?factored|notfactored|sinmayorar|naomajorad|nonfattorizzat|characteristic|caracteristic|caratteristic|charakteristisch|(service|working)(loads?|forces|values)|deservi[cç]i?o|diesercizio/;
const SERVICE_WORD = /(?<![a-z])(SLS|ELS|SLE|GZG)(?![a-z])|^\s*(dead|live|service)( loads?)?\s*$/i;
const ULTIMATE_WORD = /(?<![a-z])(ULS|ELU|SLU|GZT|ultimate|(?<!un-|not )factored)(?![a-z])/i;

export const saysFactored = (text: string): boolean => ULTIMATE_WORD.test(text);

/** Whether a title or a remark says that the loads have no factors. */
export const saysUnfactored = (text: string): boolean =>
  (NO_FACTORS.test(fold(text)) || SERVICE_WORD.test(text)) &&
  !saysFactored(text) &&
  !/strength|fck|fyk|resist/i.test(text);

/** A case, with the sum of its downward loads and that of the sizes of its horizontal ones. */
export interface WeighedCase {
  readonly name: string;
  /** What the table says its loads are, if it does. */
  readonly kinds: readonly string[];
  readonly downward: number;
  readonly horizontal: number;
}

const isLateral = (name: string): boolean => kindsIn(wordsOf(name)).every((kind) => /wind|seismic/.test(kind));
const describe = ({ name, kinds }: WeighedCase): string => (kinds.length === 1 ? `${name} ${kinds[0]}` : name);
const LETTER = /^(\p{L}+\s+)?\p{L}$/u;

/** Among A, B and C, a D is only the next letter. */
const isLettered = (names: readonly string[]): boolean =>
  names.some((name) => LETTER.test(name) && /\b[abc]$/i.test(name));

/** The one action that a name speaks of, factored or not. `Roof dead` is dead load. */
function actionIn(name: string): ActionKind | undefined {
  const all = kindsIn(wordsOf(name));
  const kinds = all.some(isPermanent) ? all.filter((kind) => kind !== "roof") : all;
  const isOne = kinds.every(isPermanent) || new Set(kinds).size === 1;
  return isOne && !name.includes("+") ? kinds.at(0) : undefined;
}

/**
 * The names that are a dead load and other single actions beside it, such as `ULS dead` and `ULS live`. Without a dead
 * load among them, they may be combinations that are named after their leading action.
 */
export function uncombinedNames(names: readonly string[]): string[] {
  const lettered = isLettered(names);
  const parts = names.flatMap((name) => {
    const kind = actionIn(name);
    const isWhole = (lettered && LETTER.test(name)) || (isLateral(name) && readName(name) === "ultimate");
    return kind && !isWhole && readName(name) !== "service" ? [{ name, kind }] : [];
  });
  const isSplit = parts.some(({ kind }) => isPermanent(kind)) && parts.some(({ kind }) => kind !== parts[0].kind);
  return isSplit ? parts.map(({ name }) => name) : [];
}

/** Whether a text is the name of a case or a combination, such as `ULS2` or `LC3`. */
export const looksLikeCase = (text: string): boolean =>
  /^(lc|case|caso)\W*\d/i.test(text) ||
  wordsOf(text)
    .slice(0, 1)
    .some((word) => isLimitState(word));

const isLimitState = (word: string): boolean =>
  !/^(design|factored|working|nominal)$/.test(word) && (ULTIMATE.test(word) || SERVICE.test(word));

const EVERY_CASE = /^(\*|(all|every|each|both|common|always|tod[oa]s|tutt[ie])(uls|(load)?cases?|comb\p{L}*)?)$/u;

const CONTINUED = /(?<=.)[\s(,-]+(cont(inued|inua\p{L}*|['’]?d)?|segue|part \d+)[.)\s]*$/iu;

/** The names that seem to stand for other cases of the table: `All`, `ULS1, ULS2`, or `ULS-1` beside `ULS1`. */
export function sharedNames(names: readonly string[]): string[] {
  const loosely = (name: string): string =>
    caseKey(name.replace(CONTINUED, "")).replace(/(?<=\p{L})[-.#]?0*(?=\d)|[.,:;]$/gu, "");
  const stemOf = (key: string): string => key.replace(/\d+$/, "");
  const keys = names.map(loosely);
  return names.filter((name, i) => {
    if (names.length > 1 && EVERY_CASE.test(keys[i])) return true;
    if (keys.indexOf(keys[i]) !== i) return true;
    const parts = name.split(/[,;&/]|\s(?:and|to|e|y)\s|(?<=\d)\s?[-–]\s?(?=\p{L})/iu).map(loosely);
    const isCase = (part: string): boolean => keys.includes(part) || ["", stemOf(parts[0])].includes(stemOf(part));
    return parts.length > 1 && parts.some((part) => keys.includes(part)) && parts.every(isCase);
  });
}

/** `Gk+Qk`, `DL+LL` and `1.0 G + 1.0 Q`. A seismic combination has no factors, and is ultimate. */
const isPlainSum = (name: string): boolean =>
  /^\s*(1[.,]0|Gk|DL)/i.test(name) && !kindsIn(wordsOf(name)).includes("seismic");

/** What a row's forces come from. Only an ultimate combination gives the verdict on a member. */
export type CaseKind = "ultimate" | "service" | "load case" | "mode";

/**
 * Tells the kind of each of a table's cases from its name, and from its `type` where a column such as `Case Type` gives
 * one. People call a combination "wind" or "G+Q", so in a typed table such a name counts only beside a plain dead or
 * live load.
 */
export function caseKinds(names: readonly string[], isExport: boolean): (name: string, type: string) => CaseKind {
  const lettered = isLettered(names);
  const isSingle = (name: string): boolean => readName(name) === "single" && !(lettered && LETTER.test(name));
  const trustsNames = isExport || names.some((name) => isSingle(name) && !isLateral(name));
  return (name, type) => {
    if (
      /modal(?!.*(history|fna|spectrum))|buckling|^mode|^linmod(eigen|ritz)/i.test(type) ||
      /^(modal|modes?|modo|eigen)\W*\d*$/i.test(name)
    )
      return "mode";
    const reading = isServiceSum(name) && !/\d/.test(name) && !saysUnfactored(name) ? "sum" : readName(name);
    if (reading === "service" || readName(type) === "service" || (reading === "sum" && (isExport || isPlainSum(name))))
      return "service";
    if (/comb/i.test(type) || reading === "ultimate") return "ultimate";
    // A nonlinear case has to hold factored loads, since its results can't be added together.
    return /^lin|load ?case|spec|hist/i.test(type) || (trustsNames && isSingle(name)) ? "load case" : "ultimate";
  };
}

/** The names of the cases that look as if they are not factored combinations. */
export function unfactoredNames(cases: readonly WeighedCase[]): string[] {
  const readings = cases.map((each) => readName(describe(each)));
  const heaviest = Math.max(...cases.map(({ downward }) => downward));
  const lettered = isLettered(cases.map(({ name }) => name));
  const isPart = (each: WeighedCase, i: number): boolean => {
    const [name, { downward, horizontal }] = [describe(each), each];
    // Every combination has the weight in it, whatever its name.
    if (downward === 0 && horizontal > 0 && heaviest > 0) return true;
    if (readings[i] !== "single" || (lettered && LETTER.test(name))) return false;
    // A combination is often named after its wind.
    return !(isLateral(name) && downward > horizontal && downward >= heaviest / 2);
  };
  const uncombined = uncombinedNames(cases.map(describe));
  // Dead load alone is a combination, and so is one that is named after its wind and holds the weight.
  const isBesideWind = uncombined.filter((name) => !isLateral(name)).length < 2;
  const parts = cases.filter(
    (each, i) =>
      isPart(each, i) || (uncombined.includes(describe(each)) && !isLateral(describe(each)) && !isBesideWind),
  );
  // A service combination does no harm beside one that may be ultimate.
  const suspects =
    parts.length === 0 && readings.every((reading) => reading === "service" || reading === "sum") ? cases : parts;
  return suspects.map(({ name }) => name);
}
