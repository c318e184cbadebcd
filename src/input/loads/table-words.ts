// Words in or around a table of loads that say its figures are not what they are read as: they have other signs,
// still need a factor, or also act in reverse. `unreadWords` names whatever else could matter.
import { textOf } from "../cell";
import { badInput } from "../errors";
import type { Table } from "../table";
import { nameKey } from "../table/titles";
import { type Remark, titleOver } from "../table/remarks";
import { plainWords, quote, NO, YES } from "../text";
import { isUltimateName, namesAction, saysFactored, saysUnfactored } from "./case-names";
import { saysBothSenses } from "./words";

type Worded = Pick<Table<string>, "header" | "range" | "remarks">;

export const isInRow = ({ range }: Worded, { column, text, isInColumn }: Remark, row: number): boolean =>
  isInColumn && textOf(range[row][column]) === text;

/** The words for a message, with their column or their row. */
export function citing(table: Worded, remark: Remark): string {
  const title = titleOver(table, remark);
  return `${quote(remark.text.trim())} in ${title ? `column ${quote(title)}` : `row ${remark.row + 1}`}`;
}

type Axis = "up" | "right" | "anticlockwise" | "sagging" | "tension";

/** The sign with which a table's reader takes each sense, and the columns that have figures in that sense. */
export type Convention<Key extends string> = Partial<Record<Axis, readonly [sign: number, ...keys: Key[]]>>;

const FACE = (side: string): string =>
  `tension (at|on|in) (the )?${side}|${side} (face |fib(re|er)s? )?(is )?in tension`;

/** Each sense, with its sign along an axis. Where two begin at one place, the earlier counts. */
const SENSES: readonly (readonly [words: string, axis: Axis, sign: number])[] = [
  [`sag(ging|s)?|${FACE("bottom")}`, "sagging", 1],
  [`hog(ging|s)?|${FACE("top")}`, "sagging", -1],
  ["up(wards?|lift)?|↑|para cima|hacia arriba|verso l.alto|nach oben", "up", 1],
  ["down(wards?)?|gravity|↓|para baixo|hacia abajo|verso il basso|nach unten", "up", -1],
  ["(anti|counter)\\W?clockwise|ccw|anti\\W?h?orario", "anticlockwise", 1],
  ["clockwise|cw|h?orario", "anticlockwise", -1],
  ["tension|tensile|tracc?ao|traccion|trazione|zug", "tension", 1],
  ["compress?(ion|ive|ao|ione)|druck", "tension", -1],
  ["to the right|rightwards?|right(?= (is )?(pos|neg))|(?<=tive )right", "right", 1],
  ["to the left|leftwards?|left(?= (is )?(pos|neg))|(?<=tive )left", "right", -1],
];
const SENSE = new RegExp(`(?<![a-z])(?:${SENSES.map(([words], i) => `(?<s${i}>${words})`).join("|")})(?![a-z])`, "g");
const SIGN =
  /(?<plus>positiv|\bpos\b|\+ ?ve\b|> ?0(?![.,]?\d)|\+(?=\s*(\)|=|$)))|negativ|\bneg\b|minus|- ?ve\b|< ?0(?![.,]?\d)|-(?=\s*(\)|=|$))/g;
const WITHOUT_SIGNS =
  /absolute|magnitudes?\b|unsigned|(without|no|ignor\w+|opposite|revers\w+|chang\w+) (the )?signs?\b|signs? (is |are )?(revers|omit|opposite|ignor|chang|invert)|sem sinal|sin signo|senza segno/;
/** A sense without a sign describes the figures only where little else is said. */
const BARE_SENSE = /^\W*((all|net|max|in|acts?|acting|wind|loads?|forces?|moments?|are|is)\W*)*$/;

/** Whether the words contradict the convention. Undefined where they say nothing of it. */
function contradicts<Key extends string>(
  table: Table<Key>,
  remark: Remark,
  convention: Convention<Key>,
): boolean | undefined {
  const text = plainWords(remark.text);
  if (WITHOUT_SIGNS.test(text)) return true;
  const sensesIn = (words: string): (typeof SENSES)[number][] =>
    Array.from(words.matchAll(SENSE), ({ groups }) => SENSES[SENSES.findIndex((_, i) => groups?.[`s${i}`])]);
  const verdicts = text.split(/[;,]|\.\s/).flatMap((clause) => {
    const signs = Array.from(clause.matchAll(SIGN), ({ groups }) => (groups?.plus ? 1 : -1));
    return (signs.length > 0 ? sensesIn(clause) : []).flatMap(([, axis, sense], i) => {
      const [sign] = convention[axis] ?? [];
      return sign === undefined ? [] : sign * sense !== signs[Math.min(i, signs.length - 1)];
    });
  });
  if (verdicts.length > 0) return verdicts.includes(true);
  const [only, other] = sensesIn(text);
  if (!only || other || !BARE_SENSE.test(text.replace(SENSE, ""))) return undefined;
  const [sign = 0, ...keys] = convention[only[1]] ?? [];
  const figures = table.rows
    .filter(({ kind, index }) => kind === "data" && (!remark.isInColumn || isInRow(table, remark, index)))
    .flatMap((row) => keys.map((key) => Number(row.cell(key) ?? 0) * sign * only[2]))
    .filter(Boolean);
  return figures.length === 0 ? undefined : figures.every((figure) => figure < 0);
}

/** Refuses words that give the figures other signs, and returns those that agree. `rule` states the convention. */
export function requireSigns<Key extends string>(
  table: Table<Key>,
  convention: Convention<Key>,
  rule: string,
): Set<Remark> {
  const verdicts = table.remarks.map((remark) => contradicts(table, remark, convention));
  const against = table.remarks[verdicts.indexOf(true)];
  if (!against) return new Set(table.remarks.filter((_, i) => verdicts[i] === false));
  throw badInput(
    `It says ${citing(table, against)}, but ${rule}. Give the figures those signs, then remove the words.`,
  );
}

const SCALES =
  /multipl(y|ied|ier|icar|icare|izieren)|to be (factored|increased|scaled|doubled)|(apply|needs?|requires?|use|before|without|excl\w*)\b.{0,20}(factor|γ|gamma)|factors?\b.{0,16}\b(to be|not) (yet )?(appl|incl)|factor (up|by)|(increase|scale) .{0,12}by|add \d+ ?%|in thousands|per (floor|store?y)|each of \d+ |\ba ma[jy]orar|da (moltiplicare|amplificare)/;
const TIMES = /^\D*(?<![a-z])([x×*]|times) ?(\d[.,]\d+|10+)\W*$/;
const DONE = /already|(have|has) been|\bwere\b/;

/** Words that say that the figures have still to be multiplied. */
export const scalingWords = (table: Worded): Remark | undefined =>
  table.remarks.find(({ text, isInColumn }) => {
    const words = plainWords(text);
    const isBareFactor = TIMES.test(words) && !saysFactored(text) && (!isInColumn || !/[a-wyz]{2}/.test(words));
    return isBareFactor || (SCALES.test(words) && !DONE.test(words));
  });

/** Words that say that the loads also act in the opposite sense. */
export const reversalWords = ({ remarks, header }: Worded): Remark[] =>
  remarks.filter(
    ({ text, column, isInColumn }) =>
      saysBothSenses(text) ||
      (isInColumn &&
        /^(both|either|any)$/i.test(text) &&
        /^(dir|sense|sign|acts)/i.test(header?.titles[column] ?? "")) ||
      (isInColumn && saysBothSenses(header?.titles[column] ?? "") && YES.test(nameKey(text))),
  );

export interface CaseRows {
  readonly name: string;
  readonly rows: readonly { readonly index: number }[];
}

/** Words that say that the loads have no factors. A service case does no harm beside one that may be ultimate. */
export function unfactoredWords(table: Worded, cases: readonly CaseRows[]): Remark | undefined {
  const title = table.remarks.find(({ isInColumn, text }) => !isInColumn && saysUnfactored(text));
  const marks = cases.map(({ name, rows }) =>
    table.remarks.find((remark) => {
      const [over, text] = [nameKey(titleOver(table, remark)), remark.text];
      const isSaid = namesAction(text)
        ? !isUltimateName(name)
        : saysUnfactored(text) ||
          (/^(is)?(factored|uls|ultimate|factors?(applied|included))/.test(over) && NO.test(nameKey(text))) ||
          (/^(is)?(unfactored|sls|service|characteristic)/.test(over) && YES.test(nameKey(text)));
      return isSaid && rows.some(({ index }) => isInRow(table, remark, index));
    }),
  );
  return title ?? (marks.every(Boolean) ? marks[0] : undefined);
}
