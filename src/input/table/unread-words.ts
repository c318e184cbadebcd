// Words are not read, and no list can hold all that they may say. So the result names those that could matter:
// every column of words that is not known to be harmless, and every other text that speaks of what the check uses.
import { listed, quote } from "../text";
import type { Table } from ".";
import { nameKey } from "./titles";
import { type Remark, SHEET_NAME } from "./unit-doubts";
import { likenessOf, nameOfColumn } from "./unread";

const anyStem = (...stems: string[]): RegExp => new RegExp(`(?<![a-z])(${stems.join("|")})`);

const ON_FACTORS = anyStem(
  "factors?\\b|fator|fattor|unfactor|major[aá]|mayor|multipl|gamma|γ",
  "servi[cz]|esercizio|gebrauch|working|nominal (load|force)|[ck]h?ara[ckt]?teristi(?!c strength)|(sls|els|sle|gzg)\\b",
);

const ON_THE_REST = anyStem(
  // Signs and further loads.
  "tension|tensile|uplift|trac(c?ao|cion|tion)|trazion|zug\\b|negativ|minus|compress(?!ion (is )?(positive|\\+)|ive str)|signs?\\b|sinal|segno|signo|vorzeichen",
  "add(s|ed|itional)?\\b|plus\\b|exclu|not incl|increas|ex?c+entri|acrescent|aggiung|zuzug|per (met|m\\b|pair)",
  "envelop|envolt|invilupp|(max|min)(imum|imo)?\\W*$",
  // The member.
  "slender|esbelt|snell|schlank|sway|unbrac|unrestrain|cantilev|pinned|buckl|flamb|pandeo|knick|effective",
  "length|height|(double|two|three|2|3).stor|comprimento|pe.direito|altura|altezza|lunghezza|longitud\\b",
  // The axes.
  "rotat|turned|girad|ruotat|gedreht|minor|major|weak|strong|ax[ie]s\\b|eixo|eje\\b|asse\\b|orient",
  // The section and its materials.
  "hollow|void|duct|pipe|rwp|opening|sleeve|corro|damag|reduc|notch|recess|hueco|furo|foro\\b|oco\\b",
  "light.?weight|cub(e|o|ic)|fcu|rck|mild|as.built|omit|missing|instead",
);

/** A figure with a unit, a share, a factor, a size, some bars, or an equation. */
const WITH_FIGURES =
  /\d ?(%|[km]n|kip|tf?\b|mpa|n\/mm|[kp]si)|\d ?[x×*] ?\d|[x×*] ?\d[.,]\d|(?<![a-z\d])\d+ ?[htyn#øφ] ?\d\d\b|[=<>] ?-?\d/;
const NOTE = /^\W*(not[ea]s?|nb|n\.b|obs|hinweis|anm)\b|^\s*\*/;

/** Titles over words that describe a member and have no bearing on its check. */
const DESCRIBES =
  /^(by|(checked|designed|drawn|approved)by|engineer|designer|checker|author|initials|location|position|grid.*|axis|axes|area|room|use|kind|tipo|category|drawing|dwg|detail|source|resulton|project|job|governs|verdict|pass.*|ok|fire.*|exposure.*|finish)$/;

const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase();

export interface Accounted {
  /** The columns that the caller reads by itself. */
  readonly columns: readonly number[];
  /** The remarks that another note names, or that the table agrees with. */
  readonly remarks?: ReadonlySet<Remark>;
  /** Whether words about load factors have no bearing. */
  readonly factors: boolean;
}

function mayMatter({ text, isInColumn }: Remark, accounted: Accounted): boolean {
  const words = plain(text);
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
  const strange = [...new Set(remarks.filter(({ isInColumn }) => isInColumn).map(({ column }) => column))].filter(
    (index) => isStrange(titleAt(index)),
  );
  const telling = remarks.filter(
    (remark) => !(remark.isInColumn && strange.includes(remark.column)) && mayMatter(remark, accounted),
  );
  const subjects = [
    ...strange.map((index) => `the column ${nameOfColumn({ index, title: titleAt(index) })}`),
    ...telling.map(
      ({ text, row }) => `${quote(text.trim())} in ${row === SHEET_NAME ? "the sheet's name" : `row ${row + 1}`}`,
    ),
  ];
  return subjects.length === 0 ? undefined : listed(subjects);
}
