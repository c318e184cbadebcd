// Words are not read, and no list can hold all that they may say. So a result names every text that speaks of what a
// check uses, and every column of words that is not known to be harmless. A schedule also names any other heading.
import { listed, plainWords, quote } from "../text";
import type { Table } from ".";
import type { Header } from "./schema";
import { nameKey } from "./titles";
import { type Remark, SHEET_NAME } from "./remarks";
import { likenessOf, nameOfColumn } from "./unread";

const anyStem = (...stems: string[]): RegExp => new RegExp(`(?<![a-z]|\\bnon?[- ])(${stems.join("|")})`);

const ON_FACTORS = anyStem(
  "factors?\\b|fator|fattor|unfactor|major[aá]|mayor|multipl|gamma|γ",
  "(dead|live|imposed|wind|char|[gq]k|[dl]l)\\b|[dg] ?\\+ ?[lq]\\b",
  "servi[cz]|esercizio|gebrauch|working|nominal (load|force)|[ck]h?ara[ckt]?teristi(?!c strength)|s\\.l\\.[se]|e\\.l\\.s|frequ|quasi|rar[ae]\\b|allowable|(sls|els|sle|gzg|asd)\\b",
);

const ON_THE_REST = anyStem(
  // Signs and further loads.
  "tension|tensile|uplift|hanger|tirante|trac(c?ao|cion|tion)|trazion|zug\\b|negativ|minus|compress(?!ion (is )?(positive|\\+)|ive str)|signs?\\b|sinal|segno|signo|vorzeichen",
  "add(s|ed|itional)?\\b|plus\\b|excl|without|not incl|increas|ex?c+entri|acrescent|aggiung|zuzug|per (met|m\\b|pair)",
  "envelop|envolt|invilupp|(?<!\\d )(max|min)(imum|imo)?\\W*$",
  // The member.
  "slender|esbelt|snell|schlank|sway|unbrac|unrestrain|cantilev|pinned|buckl|flamb|pandeo|knick|effective|curvatur",
  "length|height|(double|two|three|2|3).stor|comprimento|pe.direito|altura|altezza|lunghezza|longitud\\b",
  // Another code, or other national values.
  "(aci|nbr|ntc|din|bs|csa)\\b|annex|alpha|α",
  // The axes.
  "rotat|turned|girad|ruotat|gedreht|minor|major|weak|strong|ax[ie]s\\b|eixo|eje\\b|asse\\b|orient",
  // The section and its materials.
  "hollow|void|duct|pipe|rwp|opening|sleeve|corro|damag|reduc|notch|recess|hueco|furo|foro\\b|oco\\b",
  "light.?weight|cub(e|o|ic)|fcu|rck|mild|[a-z]?frp|stainless|timber|grade|fck|fyk?\\b|f.c\\b|[cm]\\d\\d (conc|mix)|cover\\b|as.built|omit|missing|lost|remov|replac|chang|except|only\\b|instead",
);

/** A figure with a unit, a share, a factor, a size, some bars, or an equation. */
const WITH_FIGURES =
  /\bc\d\d[-_/]\d\d|\b(s|fe)[2-6]\d[05]\b|(steel|concrete) \d|\d ?(%|[km]n|kip|tf?\b|mpa|n\/mm|[kp]si)|\d ?[x×*] ?\d|[x×*] ?\d[.,]\d|(?<![a-z\d])\d+ ?[htyn#øφ] ?\d\d\b|[=<>øφ⌀] ?-?\d/;
const MAY_BE_GRADE = /^[cmk]\d[05]0?$|^c1[26]$/;
const NOTE = /^\W*(not[ea]s?|nb|n\.b|obs|hinweis|anm)\b|^\s*\*/;

/** Titles over words that describe a member and have no bearing on its check. */
const DESCRIBES =
  /^(by|(checked|designed|drawn|approved)by|engineer|designer|checker|author|initials|location|position|grid.*|axis|axes|area|room|use|braced|shape|kind|tipo|category|drawing|dwg|detail|source|resulton|project|job|governs|verdict|pass.*|ok|fire.*|exposure.*|finish)$/;

/** Under these titles, a word may change what a row is. The usual ones don't. */
const CLASSIFIES = /^(.*type|shape|kind|tipo|category|status)$/;

/** The words of ordinary titles and headings, with their plurals. Units are judged elsewhere. */
const ORDINARY = new Set(
  `a all and at by de do da e for in of on per the to y no nr table list summary report issued schedule check input output result data detail value general information identification
   column col pier pile wall core member element frame portal span support applied nodal diagram envelope beam bar rebar node joint point outline vertex coordinate rc
   section size dimension geometry property properties reinforcement main link tie material concrete steel reinforced
   load loading force action moment axial bending biaxial shear torsion internal design ultimate factored case combination
   uls elu slu ed end top bottom location station positive compression is are provided required
   level floor storey story stories ground roof basement podium first second third typical
   corner edge interior exterior external inner outer middle centre center side face left right longitudinal vertical existing perimeter rect rectangular square braced
   ok pass fail checked done new proposed mm m kn knm mpa unit
   viga trave portico pilar pilare esforco carga secao secoe armadura pavimento terreo cobertura canto extremidade intermediario calculo
   pilastro pilastri sollecitazioni sezione sezioni piano esfuerzo seccion planta stutze stutzen schnittgrossen`.split(
    /\s+/,
  ),
);

/** These head a line of a title block, which names the job. */
const TITLE_BLOCK = anyStem(
  "(project|source|job|client|title|drawing|dwg|rev|revision|date|sheet|page|building|tower|block|phase)\\b",
  "table ?\\d*:|(checked|designed|drawn|prepared|approved|printed|exported|generated)\\b|engineer|projeto|obra\\b|progetto|proyecto|projekt",
);
/** `Riverside` in `Riverside column schedule`. */
const NAME_OF_SCHEDULE = /^\s*(\p{Lu}\p{Ll}{2,} )+(?=.*([Ss]chedule|[Rr]eport))/u;
/** `Riverside Hotel`. */
const PROPER_NAME = /^\p{Lu}\p{Ll}{2,}( \p{Lu}\p{Ll}{2,})+$/u;

export interface Accounted {
  /** The columns that the caller reads by itself. */
  readonly columns: readonly number[];
  /** The remarks that another note names, or that the table agrees with. */
  readonly remarks?: ReadonlySet<Remark>;
  /** Whether words about load factors have no bearing. */
  readonly factors: boolean;
  /** Whether to name every text outside the table but ordinary titles, whatever it speaks of. */
  readonly isThorough?: boolean;
}

const isOrdinary = (text: string): boolean =>
  plainWords(text)
    .replace(/(?<=^(beam|frame|viga|trave|portico) )[a-z]{0,2}-?\d+[a-z]?\b/, "")
    .replace(/(\b(level|floor|store?y|pavimento|piano|planta) ?|\b[lb])-?\d+( ?(-|to) ?l?\d+)?|\d+(st|nd|rd|th)\b/g, "")
    .split(/[^\p{L}\d+]+/u)
    .every((word) => word === "" || ORDINARY.has(word) || ORDINARY.has(word.replace(/s$/, "")));

/** A type such as `A` or `T12` is an id, but `R` is mild steel. */
const isUnusualClass = (text: string): boolean => /\p{L}{3}|^R$/u.test(text) && !isOrdinary(text);

const namesTheJob = (phrase: string): boolean =>
  isOrdinary(phrase.replace(NAME_OF_SCHEDULE, "")) ||
  PROPER_NAME.test(phrase.trim()) ||
  TITLE_BLOCK.test(plainWords(phrase));

/** Whether nothing shows a title, a heading or a footnote to be harmless. */
function isUnknownHeading({ text, row, isInColumn }: Remark, header: Header | undefined): boolean {
  if (isInColumn || row === SHEET_NAME || row === header?.row || isOrdinary(text)) return false;
  if (header === undefined || row > header.row) return true;
  const isPartOfTitle = row === header.firstRow && header.titles.some((title) => title.includes(text.trim()));
  return !isPartOfTitle && !text.split(/[,;()[\]]| [-–—] /).every(namesTheJob);
}

function mayMatter({ text, isInColumn, isInName }: Remark, accounted: Accounted): boolean {
  const words = plainWords(text);
  if (isInName && MAY_BE_GRADE.test(words)) return true;
  if (ON_THE_REST.test(words) || WITH_FIGURES.test(words)) return true;
  return (!accounted.factors && ON_FACTORS.test(words)) || (!isInColumn && NOTE.test(words));
}

/** A list of the words that could matter, for a note; undefined if there are none. */
export function unreadWords(
  table: Pick<Table<string>, "header" | "unread" | "remarks">,
  accounted: Accounted,
): string | undefined {
  const titleAt = (index: number): string => table.header?.titles[index] ?? "";
  const known = new Set([...accounted.columns, ...table.unread.map(({ index }) => index)]);
  const remarks = table.remarks.filter(
    (remark) => !accounted.remarks?.has(remark) && !(remark.isInColumn && known.has(remark.column)),
  );
  const isStrange = (title: string): boolean =>
    title !== "" && likenessOf(title) !== undefined && !DESCRIBES.test(nameKey(title));
  const strange = [
    ...new Set(remarks.filter(({ isInColumn, isInName }) => isInColumn && !isInName).map(({ column }) => column)),
  ].filter((index) => isStrange(titleAt(index)));
  const isUnknown = (remark: Remark): boolean =>
    remark.isInColumn
      ? !remark.isInName && CLASSIFIES.test(nameKey(titleAt(remark.column))) && isUnusualClass(remark.text)
      : accounted.isThorough === true && isUnknownHeading(remark, table.header);
  const telling = remarks.filter(
    (remark) =>
      !(remark.isInColumn && strange.includes(remark.column)) && (mayMatter(remark, accounted) || isUnknown(remark)),
  );
  const subjects = [
    ...strange.map((index) => `the column ${nameOfColumn({ index, title: titleAt(index) })}`),
    ...telling.map(
      ({ text, row }) => `${quote(text.trim())} in ${row === SHEET_NAME ? "the sheet's name" : `row ${row + 1}`}`,
    ),
  ];
  return subjects.length === 0 ? undefined : listed([...new Set(subjects)]);
}
