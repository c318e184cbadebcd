// The cells that formulas refer to, and how to tell a reference that Excel moved from one that the user changed.
import type { Area } from "./block";
import type { Entry } from "./entries";
import { contains, enclosing, overlaps, placeAt, SHEET, withMargin } from "./places";
import { type Place, WorkbookFault } from "./workbook";

const TEXT = /"(?:[^"]|"")*"/;
const REFERENCE =
  /(?:(?:'(?:[^']|'')+'|[\p{L}\p{N}_.]+)!)?(?:\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(.])|#REF!)/u;
const NAME = /[\p{L}_][\p{L}\p{N}_.]*/u;
const NUMBER = /\d*\.?\d+(?:E[+-]?\d+)?/;

/** Its groups are a formula's quoted text, references, names and numerals. It also matches spaces. */
export const TOKEN = new RegExp(
  `(${TEXT.source})|(${REFERENCE.source})|(${NAME.source})|(${NUMBER.source})|\\s+`,
  "giu",
);

const ONE_REFERENCE = new RegExp(`^=\\s*${REFERENCE.source}\\s*$`, "iu");

/** Each takes a hidden name in the workbook. */
const MAX_ANCHORS = 12;

export const isFormula = (entry: Entry): entry is string => typeof entry === "string" && entry.startsWith("=");

function placeOrNothing(reference: string, sheet: string): Place | undefined {
  try {
    const place = placeAt(reference, sheet);
    return place.sheet.includes("[") ? undefined : place;
  } catch (thrown) {
    if (thrown instanceof WorkbookFault) return undefined;
    throw thrown;
  }
}

/** What an entry on `sheet` refers to, in order. `undefined` is for deleted cells, or those of another workbook. */
export const referencesIn = (entry: Entry, sheet: string): (Place | undefined)[] =>
  isFormula(entry)
    ? [...entry.matchAll(TOKEN)].flatMap(([, , reference]) => (reference ? [placeOrNothing(reference, sheet)] : []))
    : [];

/** The quoted texts of a formula up to its first closing bracket, joined. Those are the options of a schedule. */
export function optionsIn(formula: string): string {
  const end = formula.replace(TOKEN, (token) => " ".repeat(token.length)).indexOf(")");
  const tokens = [...formula.slice(0, end < 0 ? undefined : end).matchAll(TOKEN)];
  return tokens.map(([, text]) => text?.slice(1, -1).replaceAll('""', '"') ?? "").join("");
}

export const placesIn = (entry: Entry, sheet: string): Place[] =>
  referencesIn(entry, sheet).filter((place) => place !== undefined);

/** The cell that an entry such as `=Sheet1!$B$1` repeats. */
export function repeatedCell(entry: Entry, sheet: string): Place | undefined {
  const [place] = ONE_REFERENCE.test(String(entry)) ? placesIn(entry, sheet) : [];
  return place && place.rows * place.columns === 1 ? place : undefined;
}

export const isWithin = (outer: Place, inner: Place): boolean =>
  outer.sheet.toLowerCase() === inner.sheet.toLowerCase() && contains(outer, inner);

/** Joins the places of each sheet that are no more than `reach` cells apart. It gives up once there are far too many. */
function gathered(places: readonly Place[], reach: number): Place[] | undefined {
  let groups: Place[] = [];
  for (const place of places) {
    const reached = { ...place, ...withMargin(place, reach, reach) };
    const near = groups.filter((group) => overlaps(reached, group));
    groups = [...groups.filter((group) => !near.includes(group)), { ...place, ...enclosing([place, ...near]) }];
    if (groups.length > 4 * MAX_ANCHORS && reach < SHEET.rows) return undefined;
  }
  return groups;
}

/** A few ranges that hold all that a block refers to outside itself. Excel moves them as it moves the references. */
export function anchorsOf(entries: readonly Entry[][], block: Place): Place[] {
  const outside = entries
    .flat()
    .flatMap((entry) => placesIn(entry, block.sheet))
    .filter((place) => !isWithin(block, place));
  for (let reach = 1; ; reach *= 16) {
    const anchors = gathered(outside, reach);
    if (anchors && (anchors.length <= MAX_ANCHORS || reach >= SHEET.rows)) return anchors;
  }
}

/** Where a block is, and where its anchors are. An anchor is `undefined` once its cells have been deleted. */
export interface Whereabouts {
  readonly block: Place;
  readonly anchors: readonly (Place | undefined)[];
}

const offsetIn = (outer: Area, { row, column, rows, columns }: Area): string =>
  String([row - outer.row, column - outer.column, rows, columns]);

/** Gives each row, or each column, its rank among those at which the areas start and end. */
function ranking(areas: readonly Area[], start: "row" | "column", size: "rows" | "columns"): (area: Area) => string {
  const endsOf = (area: Area): number[] => [area[start], area[start] + area[size] - 1];
  const lines = [...new Set(areas.flatMap(endsOf))].sort((a, b) => a - b);
  const ranks = new Map(lines.map((line, rank) => [line, rank === lines.length - 1 ? "last" : rank]));
  return (area) => String(endsOf(area).map((line) => ranks.get(line)));
}

/** How a reference is placed within its anchor. A rank is less exact, but it outlasts the insertion of a row. */
export type Measure = "offset" | "rank";

/** The references of each row, in terms that stay the same when Excel moves the block or its anchors. */
export function bearingsOf(entries: readonly Entry[][], { block, anchors }: Whereabouts, by: Measure): string[][] {
  const rows = entries.map((row) => row.flatMap((entry) => referencesIn(entry, block.sheet)));
  const places = rows.flat().filter((place) => place !== undefined);
  const frames = anchors.flatMap((anchor, index) => {
    if (!anchor) return [];
    const areas = [anchor, ...places.filter((place) => isWithin(anchor, place))];
    return [{ anchor, index, row: ranking(areas, "row", "rows"), column: ranking(areas, "column", "columns") }];
  });
  function bearing(place: Place | undefined): string {
    if (!place) return "lost";
    if (isWithin(block, place)) return offsetIn(block, place);
    const frame = frames.find(({ anchor }) => isWithin(anchor, place));
    if (!frame) return "elsewhere";
    return `${frame.index}:${by === "offset" ? offsetIn(frame.anchor, place) : `${frame.row(place)}:${frame.column(place)}`}`;
  }
  return rows.map((references) => references.map(bearing));
}
