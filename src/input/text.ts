import { distance } from "fastest-levenshtein";
import { type Cell, isBlank, isErrorValue } from "./cell";
import { badInput, type CellError } from "./errors";

const LONGEST_QUOTE = 40;

/** The form in which names are compared: without case, accents, spaces or underscores. */
export const fold = (text: string): string =>
  /^[a-z\d/-]*$/i.test(text)
    ? text.toLowerCase()
    : text
        .normalize("NFKD")
        .toLowerCase()
        .replace(/[\s_\u200b]|\p{Mark}/gu, "");

/** The user's own text, as a message shows it. */
export const quote = (text: string): string =>
  `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text}"`;

/** Says why a cell is not what was `wanted`: "a number", "a section". */
export function unexpected(cell: Cell, wanted: string): CellError {
  if (isErrorValue(cell)) return badInput(cell.message || `The cell holds the error ${cell.code}. Correct that first.`);
  if (isBlank(cell)) return badInput(`It is empty. Give ${wanted}.`);
  if (typeof cell === "string") return badInput(`${quote(cell.trim())} is not ${wanted}. Give ${wanted}.`);
  if (typeof cell === "number" || typeof cell === "boolean") {
    return badInput(`${typeof cell === "number" ? cell : cell ? "TRUE" : "FALSE"} is not ${wanted}. Give ${wanted}.`);
  }
  return badInput(`It holds neither text nor a number. Give ${wanted}.`);
}

/** A cell's text or number, as trimmed text. */
export function readText(cell: Cell, wanted = "text"): string {
  if (typeof cell === "string" && !isBlank(cell)) return cell.trim();
  if (typeof cell === "number" && Number.isFinite(cell)) return String(cell);
  throw unexpected(cell, wanted);
}

/** One letter makes another symbol of a name shorter than this: fck, fyk. */
const SHORTEST_WORD = 4;
/** From this length, two wrong letters still leave a word plain to see. */
const LONG_WORD = 8;
/** What a slip doesn't change: a Greek letter's subscript, an axis or a number at the end, min and max. */
const TELLING_PARTS = /(?<=^(?:alpha|beta|gamma|psi)[a-z]*)[a-z]$|[xyz]$|\d|min|max/g;

const withoutDoubles = (name: string): string => name.replace(/(.)\1+/g, "$1");
const swapped = (name: string, at: number): string =>
  name.slice(0, at) + name.charAt(at + 1) + name[at] + name.slice(at + 2);

/** Whether `typed` is plainly `name` mistyped, and no other word. An opposite, as "unbraced" is, starts differently. */
function isSlipFor(typed: string, name: string): boolean {
  if (withoutDoubles(typed) === withoutDoubles(name)) return true;
  if (name.length > 2 && Array.from(name, (_, at) => swapped(name, at)).includes(typed)) return true;
  if (name.length < SHORTEST_WORD || typed[0] !== name[0]) return false;
  const [own, wanted] = [typed, name].map((each) => each.match(TELLING_PARTS)?.join());
  return (!own || !wanted || own === wanted) && distance(typed, name) <= (name.length < LONG_WORD ? 1 : 2);
}

/** Refuses a name that is none of those `known`, and suggests the one that it is a typing slip for. */
export function unknownName(kind: string, given: string, known: readonly string[]): CellError {
  const folded = fold(given).slice(0, LONGEST_QUOTE);
  const slips = known.filter((name) => isSlipFor(folded, fold(name)));
  const distances = slips.map((name) => distance(folded, fold(name)));
  const nearest = slips.filter((_, index) => distances[index] === Math.min(...distances));
  const suggestion = nearest.length === 1 ? ` Did you mean "${nearest[0]}"?` : "";
  return badInput(`Unknown ${kind} ${quote(given)}.${suggestion} The choices are ${known.join(", ")}.`);
}

/** Splits at each `separator` that lies outside round brackets. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  if (!text.includes("(")) return text.split(separator);
  const pieces: string[] = [];
  let depth = 0;
  let start = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "(") depth++;
    else if (text[at] === ")") depth--;
    else if (text[at] === separator && depth === 0) {
      pieces.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return [...pieces, text.slice(start)];
}

const MOST_LISTED = 6;

/** `a, b and c`. A long list ends with a count of the rest. */
export function listed(items: readonly string[]): string {
  const shown =
    items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), `${items.length - MOST_LISTED + 1} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}` : shown[0];
}

/** In lower case and without accents, but with its spaces, for a search by words. */
export const plainWords = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/\p{Mark}/gu, "")
    .replace(/[−–]/g, "-")
    .toLowerCase();

/** A whole cell of a column of switches, once it is folded. */
export const YES = /^(y|yes|true|on|x|1|sim?|✓|✔)$/;
export const NO = /^(n|no|false|off|0|nao)$/;
