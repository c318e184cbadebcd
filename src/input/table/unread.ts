import { type Cell, isBlankOrDash, isErrorValue, textOf } from "../cell";
import { isMeasurement, splitUnit } from "../numbers";
import { quote } from "../text";
import { findUnit, type Measure, resemblesUnit } from "../unit-names";
import { nameKey, splitTitle } from "./titles";

/** What a column that is not read seems to hold. `notation` is sizes or bars, `displaced` is figures among remarks, and `figures` any other numbers. */
export type Likeness =
  | "axial force"
  | "moment"
  | "shear"
  | "torsion"
  | "load"
  | "effective length"
  | "length"
  | "factor"
  | "grade"
  | "notation"
  | "displaced"
  | "figures";

/** A column that has figures, is not read, and is not known to be harmless. */
export interface UnreadColumn {
  readonly index: number;
  /** `""` where it has none. */
  readonly title: string;
  readonly seems: Likeness;
}

const anyOf = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})$`);

const DESIGN = "(ed|sd|uls|elu|slu|ult|[duf*])";
const PLACE =
  "(top|bot|btm|bas|sup|inf|head|foot|mid|span|max|min|maj|strong|weak|pos|neg|sag|hog|start|end|left|right)";

const RESISTANCE = /rd|cap|resist|^φ?[pm]n|^total/;
const REMARKS = /^(remark|comment|note|nota|obs|descri)/;

/** Ids, remarks, counts of members, and results that a user keeps beside the input. */
const HARMLESS = anyOf(
  "#|n[oº°r]?[º°o]|nr|num(ber|ero)?|id|index|item|row|line|order|seq|pos|ref|rev(ision)?|tag|key|guid|date|data|page|sheet",
  "(unique|col(umn)?|member|elem(ent)?|frame|bar|node|joint|point|grid|job|project|drawing|dwg|load|case|combo|step|row|item|type|section|mode)(id|no|nr|num|number|name|label|ref)?",
  "mark|label|name|nome|nombre|zone|block|group|phase|stage|l/?c|(load|output)?(case|combo|comb|combination)s?|caso|combina[cz].*",
  "store?y|level|floor|pavimento|andar|piso|piano|planta|nivel|geschoss|ebene|etage|livello|lance|tramo|lift|tower|elev(ation)?",
  `${REMARKS.source}.*`,
  "count|qty|quantity|quantidade|qtde?|quantita|cantidad|n(o|r|umber)?off?",
  "util.*|ratio|dcr?|d/c|uc|unity.*|status|check|result|as(req|prov).*|(n|m|v|p)[xyz]?(rd|cap).*|φ?[pm]n[xy]?|capacity|resistance",
  "total(mx|my)|λ[xy]|(lap|anchorage)(length)?|legs|mass|weight|volume|cost|price",
);

/** In order: the first that fits a title's name says what its column seems to hold. */
const LIKENESSES: readonly (readonly [Likeness, RegExp])[] = [
  [
    "load",
    /(sls|els|sle|ser|char|unfact|dead|live|wind|perm|quasi)|^[gqwnpm][xy]?[kgq][xy\d]?$|^(dl|ll|sdl|wl|[gq]\d?)$/,
  ],
  ["torsion", anyOf(`m?t${DESIGN}?(max|min)?`, "(.*)(torsi|torque|torcao|torcent|torsor).*")],
  ["shear", anyOf(`[vq]${DESIGN}?[xyz23]{0,2}${DESIGN}?(${PLACE}.*)?`, ".*(shear|cortante|taglio|querkraft).*")],
  [
    "moment",
    anyOf(
      `(${PLACE}[a-z]*)?b?m[xyz\\d]{0,2}${DESIGN}?[abxyzij\\d]{0,3}${DESIGN}?(${PLACE}.*|\\W.*|add.*|extra)?`,
      "m[xyz].*",
      ".*(moment|bending|flexao|flettente|flector).*",
      "bm.*",
      `m[xyz]?${DESIGN}?[xyz]?(c|tot.*|2nd|eq|[xyz]?[ck]?mag.*)[xyz]?`,
      "e[xyz0-2i]|ecc.*|excentric.*",
    ),
  ],
  [
    "axial force",
    anyOf(
      `(${PLACE}[a-z]*)?[np]${DESIGN}?[tcz\\d]?${DESIGN}?(${PLACE}.*|\\W.*|tens.*|comp.*|add.*|extra)?`,
      ".*(axial|normal|tension|compression|uplift|tracao|traccion|trazione).*|zug|druck|(design|factored|ultimate|total|column)(load|force)",
      "f[xyz\\d]",
    ),
  ],
  [
    "effective length",
    anyOf(
      `(k\\W?l[u]?|l(e|0|o|k|cr|eff?|fl|b)|sk)[xyz23]{0,2}(${PLACE}.*|\\W.*|about.*)?`,
      `l[ucn]?([xyz23]{1,2}|${PLACE}.*)`,
      ".*(eff(ective)?|buckling|un(braced|supported|restrained))(length|height|ht).*",
      ".*(length|height)(about)?([xyz23]{1,2}|major|minor|strong|weak)(axis)?",
      ".*(flambagem|pandeo|inflessione|knick).*",
    ),
  ],
  [
    "length",
    anyOf(
      "l[ucn]?|h[cs]?|λ|slenderness",
      ".*(length|height|span|comprimento|lunghezza|longitud|pedireito|altura|altezza).*",
    ),
  ],
  [
    "factor",
    anyOf(
      `(k|β|beta)[xyz23]{0,2}(${PLACE}.*)?`,
      "(γ|gamma|ψ|psi|δ|delta|magnif).*|lf|sf|fos",
      ".*(factor|fator|fattore|coef|multipl|scale).*",
    ),
  ],
];

const BY_UNIT: readonly (readonly [Measure, Likeness])[] = [
  ["moment", "moment"],
  ["force", "load"],
  ["lineLoad", "load"],
];

/** `8H20`, `300x500` or `H10-200`, as opposed to a mark or a remark. */
const NOTATION =
  /^\s*(\(?\d+\)? ?-? ?[a-zøφ#]{1,2} ?\d+\s*(\+|$)|C?\d+"? ?[x×] ?\d+|[øφ⌀] ?\d+|[htøφ#]\d+ ?(@|c\/|-\d{3}))/i;
const GRADE = /^\s*(R?C\d\d\/\d\d|M[2-8][05]|B[45]\d0[A-CS]?|CA-?[256]\d|Gr\.? ?\d\d|\d{4,5} ?psi)\s*$/i;

export const namesGrade = (text: string): boolean => GRADE.test(text);

/** A figure that is not 0. An error may hide one. */
export const holdsFigure = (cell: Cell): boolean =>
  typeof cell === "string"
    ? !isBlankOrDash(cell) && isMeasurement(cell) && /[1-9]/.test(splitUnit(cell)?.figures ?? cell)
    : isErrorValue(cell) || (typeof cell === "number" && cell !== 0);

/** What a column seems to hold, by its title and its units. Undefined where that is harmless. */
export function likenessOf(title: string, unitNotes: readonly string[] = []): Likeness | undefined {
  // A small t is a thickness.
  if (/^t(\W|$)/.test(title)) return "figures";
  const { name, bracketed, ending = "" } = splitTitle(title.replace(/^(±|\+\/-)/, ""));
  const units = [ending, ...bracketed, ...unitNotes].filter((unit) => unit.length > 1);
  const byUnit = BY_UNIT.find(([measure]) => units.some((unit) => findUnit(unit, measure) !== undefined))?.[1];
  // After a space, a single letter is as likely to be a part of the name as a unit: "Max N".
  const keys = ending.length === 1 ? [nameKey(name + ending), nameKey(name)] : [nameKey(name)];
  // An id has no unit, so `ID (mm)` is an inner diameter.
  const isMeasured = byUnit ? !RESISTANCE.test(keys[0]) : keys[0] === "id" && units.some(resemblesUnit);
  // A schedule's own results are spelt `total Mx`.
  const endsInForce = / (N|M[xyz])$/.test(title) && !title.startsWith("total ");
  if (keys.some((key) => HARMLESS.test(key)) && !isMeasured && !endsInForce) return undefined;
  const isService = bracketed.some((note) => LIKENESSES[0][1].test(nameKey(note)));
  const byName = keys.flatMap((key) => LIKENESSES.find(([, pattern]) => pattern.test(key))?.[0] ?? []).at(0);
  return isService ? "load" : ((byUnit && byName === "length" ? undefined : byName) ?? byUnit ?? "figures");
}

/** Describes a column that is not read, unless it is harmless or holds no figures. */
export function describeUnread(
  index: number,
  title: string,
  unitNotes: readonly string[],
  cellsOf: () => readonly Cell[],
): UnreadColumn | undefined {
  // A column called "Load" names the case, unless its cells turn out to be forces.
  const isRemarks = REMARKS.test(nameKey(title));
  if (likenessOf(title, unitNotes) === undefined && !/^load$/i.test(title) && !isRemarks) return undefined;
  const cells = cellsOf();
  const figures = cells.filter(holdsFigure);
  // A figure among remarks may have been pushed there by a decimal comma in a CSV file.
  if (isRemarks)
    return figures.some((cell) => typeof cell === "string") ? { index, title, seems: "displaced" } : undefined;
  if (figures.length === 0) {
    const texts = [...new Set(cells)];
    const has = (pattern: RegExp): boolean => texts.some((cell) => typeof cell === "string" && pattern.test(cell));
    const seems = has(GRADE) ? "grade" : has(NOTATION) ? "notation" : undefined;
    return seems && { index, title, seems };
  }
  const isNumbering = figures.length > (title ? 2 : 1) && figures.every((cell, at) => Number(cell) === at + 1);
  const inCells = splitUnit(figures[0])?.unit ?? "";
  const isTooLargeForCase = /^load$/i.test(title) && figures.some((cell) => !/^\d{1,3}$/.test(textOf(cell)));
  const seems = isNumbering
    ? undefined
    : isTooLargeForCase
      ? "axial force"
      : likenessOf(title, [...unitNotes, inCells]);
  return seems && { index, title, seems };
}

/** Whether it might be a force, a moment or a factor on them. */
export const mayBeLoad = ({ seems }: UnreadColumn): boolean =>
  ["axial force", "moment", "shear", "torsion", "load", "factor"].includes(seems);

/** For a message, after the word "column". */
export const nameOfColumn = ({ index, title }: Pick<UnreadColumn, "index" | "title">): string =>
  title ? quote(title) : `number ${index + 1} (no title)`;
