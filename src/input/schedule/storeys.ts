import { type Cell, textOf } from "../cell";
import { isWord } from "../numbers";
import type { Table } from "../table";
import { columnsCalled } from "../table/references";
import { names } from "../table/schema";
import { holdsFigure } from "../table/unread";
import { fold } from "../text";
import type { Key } from "./columns";

const STOREYS = names(
  "Story, Storey, Level, Floor, Storeys, Stories, Levels, Floors, Pavimento, Andar, Piso, Piano, Planta, Nivel, Geschoss, Ebene, Etage, Niveau, Livello, Lance, Tramo, Lift, Floor Level, Lvl",
);

/** The two ends of a run of storeys, each in a column of its own. */
const RUN_ENDS = ["From, De, Da, Desde, Von", "To, Até, A, Hasta, Bis"].map((words) =>
  names(words).flatMap((word) => [word, ...STOREYS.flatMap((storey) => [`${word} ${storey}`, `${storey} ${word}`])]),
);

const ZONES = names("Tower, Block, Zone, Wing, Phase, Building, Torre, Bloco, Bloque");

const STOREY_WORD =
  /(store?ys?|stories|levels?|floors?|lvl|lev|pavimentos?|pav|andar|pisos?|pian[oi]|plantas?|nivel(es)?)/;
const HEADING = new RegExp(
  `\\b(${STOREY_WORD.source}|roof|ground|basement|podium|mezzanine|t[eé]rreo|cobertura|copertura|cubierta)(\\b|\\d)|^(l|b|gf|lg)\\s?\\d*$`,
  "i",
);
const LONGEST_HEADING = 40;
const EVERY_STOREY = /^(|all|allstore?ys|alllevels|allfloors|typical|typ|todos|tutti)$/;
const MOST_IN_A_RUN = 300;

const WORD_BEFORE = new RegExp(`^(${STOREY_WORD.source}|l(?=-?\\d))[.:]?`);
const WORD_AFTER = new RegExp(`(?<=\\d)((st|nd|rd|th|[oa°.])?(${STOREY_WORD.source}|og|/?f)|st|nd|rd|th|[o°.])$`);

/** Case, spaces and the word for a storey don't matter: `Story 01`, `Level 1`, `L1` and `1` are one. */
export const storeyKey = (name: string): string =>
  fold(name)
    .replace(WORD_BEFORE, "")
    .replace(WORD_AFTER, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");

export const isEveryStorey = (name: string): boolean => EVERY_STOREY.test(fold(name));

/** The columns with those titles, but for one that is a part of the mark or that the options ignore. */
const freeColumns = (titles: readonly string[], table: Table<Key>): number[] =>
  titles.flatMap((title) => columnsCalled(title, table.header?.titles ?? [])).filter((at) => !table.accountsFor(at));

/** These give a storey or a zone only where their cells name one. */
const PLACES = names("Location, Position, Extent, Range, Where, Applies to");
const ELEVATIONS = names("Elevation, Elev, Cota, Quota");
const NAMES_A_STOREY = new RegExp(`^(${STOREY_WORD.source}|l)-?\\d`);

const NAMES_A_ZONE = /^(tower|block|zone|wing|building)/;

const placesThatSay = (words: RegExp, table: Table<Key>): number[] =>
  freeColumns(PLACES, table).filter((index) =>
    table.remarks.some(({ column, isInColumn, text }) => isInColumn && column === index && words.test(fold(text))),
  );

/** The columns that give the storey. */
export function storeyColumns(table: Table<Key>): number[] {
  const titled = freeColumns(STOREYS, table);
  return titled.length > 0 ? titled : [...placesThatSay(NAMES_A_STOREY, table), ...freeColumns(ELEVATIONS, table)];
}

export const zoneColumns = (table: Table<Key>): number[] => [
  ...freeColumns(ZONES, table),
  ...placesThatSay(NAMES_A_ZONE, table),
];

/** The columns `From` and `To` of a table of sections that has no column of storeys. */
export function runColumns(table: Table<Key>): [from: number, to: number] | undefined {
  if (table.gives("N") || storeyColumns(table).length > 0) return undefined;
  const [[from], [to]] = RUN_ENDS.map((titles) => freeColumns(titles, table));
  return from === undefined || to === undefined ? undefined : [from, to];
}

/** The text of a row's only cell, if that is a few words; otherwise `""`. */
function wordsAlone(cells: readonly Cell[]): string {
  const words = cells.filter(isWord);
  return words.length === 1 && words[0].length <= LONGEST_HEADING && !cells.some(holdsFigure) ? words[0].trim() : "";
}

/** The storey that a row names, if it has one cell of words such as `Level 2` and no figures. */
function headingIn(cells: readonly Cell[]): string | undefined {
  const text = wordsAlone(cells);
  return HEADING.test(text) ? text : undefined;
}

/** Among storeys' headings, a short one such as `Plant room` is a storey too, unless it is the mark of the rows under it. */
function furtherHeading({ range, rows }: Table<Key>, at: number): string | undefined {
  const text = wordsAlone(range[rows[at].index]);
  const isName = /^(?!see|not[ae]|ver\b|rev|uls|sls|total)\p{L}+( [\p{L}\d]+)?$/iu.test(text);
  return isName && rows[at + 1]?.cell("mark") ? text : undefined;
}

/** A run that lacks an end is left in words that match no storey, so that it raises a doubt. */
function runBetween([from, to]: readonly string[]): string {
  if (from === to) return from === "0" ? "" : from;
  return from && to ? `${from} to ${to}` : from ? `${from} and above` : `${to} and below`;
}

/** The storey of each row beneath the header, from its own cell, a cell above it or a heading. `""` where none is given. */
export function storeysOf(table: Table<Key>, { fillsDown }: { fillsDown: boolean }): string[] {
  const { range, header, rows } = table;
  const ends = runColumns(table);
  if (ends) return rows.map(({ index }) => runBetween(ends.map((at) => textOf(range[index][at]).trim())));
  const [column] = storeyColumns(table);
  let storey = column === undefined ? (headingIn(range[(header?.firstRow ?? 0) - 1] ?? []) ?? "") : "";
  const hasFirstHeading = storey !== "";
  let headings = 0;
  const storeys = rows.map((row, at) => {
    if (row.kind === "header" || row.kind === "units") return storey;
    const cells = range[row.index];
    if (column === undefined) {
      const heading = row.cell("N")
        ? undefined
        : (headingIn(cells) ?? (storey ? furtherHeading(table, at) : undefined));
      if (heading !== undefined) headings++;
      return (storey = heading ?? storey);
    }
    // Among numbered storeys a 0 is the ground floor, and among named ones an empty cell.
    const isEmpty = cells[column] === 0 && storey !== "" && !/^-?\d+$/.test(storey);
    const own = isEmpty ? "" : textOf(cells[column]).trim();
    return (storey = own || (fillsDown ? storey : ""));
  });
  // Alone above the header, a heading is the table's title.
  return hasFirstHeading && headings === 0 ? storeys.map(() => "") : storeys;
}

const RUN = /^(.+?)(?:\s+(?:to|a|ao|al|até|bis|through|thru)\s+|\s*(?:[–—~]|\.\.+|(?<=[\da-z])-)\s*)(.+)$/i;

/** `L1 to L4` or `1-4`; or any two of the `known` storeys, with those between them. */
function runOf(text: string, known: readonly string[]): string[] | undefined {
  const [, ...ends] = RUN.exec(text) ?? [];
  if (ends.length === 0) return undefined;
  const [from, to] = ends.map(storeyKey);
  const [first, last] = [from, to].map((key) => /^(\D*?)(-?\d+)$/.exec(key));
  if (first && last && (first[1] === last[1] || /^\d+$/.test(ends[1]))) {
    const [low, high] = [Number(first[2]), Number(last[2])].sort((one, other) => one - other);
    if (high - low < MOST_IN_A_RUN) return Array.from({ length: high - low + 1 }, (_, step) => first[1] + (low + step));
  }
  const [low, high] = [known.indexOf(from), known.indexOf(to)].sort((one, other) => one - other);
  return low < 0 ? undefined : known.slice(low, high + 1);
}

/** The keys of the storeys that a cell covers: one name, a run, or a list of those. `known` are keys, in order. */
export function storeysIn(text: string, known: readonly string[]): string[] {
  if (known.includes(storeyKey(text))) return [storeyKey(text)];
  return text
    .split(/\s*(?:[,;&]|\band\b(?! (?:above|below|up))|\/(?!f$))\s*/i)
    .flatMap((part) => runOf(part, known) ?? storeyKey(part));
}

/** Whether a name is one storey with a number, such as `L4` or `B2`, and so can't stand for another. */
export const isNumberedStorey = (name: string): boolean => /^\p{L}{0,3}-?\d{1,3}$/u.test(storeyKey(name));

/** Whether a name that `storeysIn` does not take apart may yet stand for several storeys, or a numbered one. */
export const mayBeRun = (name: string): boolean =>
  !isNumberedStorey(name) && !/^(roof|cobertura|copertura|cubierta|dach)$/.test(storeyKey(name));
