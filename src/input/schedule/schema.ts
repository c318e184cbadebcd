// Gives each of a schedule's titles its one meaning, where that depends on the other titles or on the cells beneath.
import { type Cell, textOf } from "../cell";
import { badInput } from "../errors";
import { EXPORTED_TITLES } from "../exports/recognise";
import { isSize } from "../notation/size";
import { isMeasurement, isNumeric } from "../numbers";
import type { Header, KnownTitle, Schema } from "../table/schema";
import { nameKey } from "../table/titles";
import { likenessOf } from "../table/unread";
import { findUnit } from "../unit-names";
import { COLUMNS, END_KEYS, GRADES, HEIGHTS, isLoadKey, type Key, LONE_MOMENTS } from "./columns";

type Title = KnownTitle<Key>;

/** The columns that the options stand in for. */
export type Supplied = Partial<Record<Key, Cell>>;

/** A schedule holds both sections and loads, or each has a table of its own. */
export type Holding = "both" | "loads" | "sections";

interface Context {
  readonly header: Header;
  readonly cellsUnder: (index: number) => readonly Cell[];
  /** The keys that the options name a column for or supply. */
  readonly spokenFor: ReadonlySet<Key>;
  readonly holding: Holding;
}

type Rule = (titles: Title[], context: Context) => Title[];

const BARS: readonly Key[] = ["nx", "ny", "bar"];
const MOMENTS: readonly Key[] = ["Mx", "My", ...END_KEYS];
const COUNTED_BARS = /^\s*\(?\d+\)? ?-? ?(?:[a-zøφϕ⌀#]{1,2}\.? ?\d|\d+m\b)/i;
const STEEL_GRADE = /^\s*(b\d{3}|ca\W?\d|gr|a[67]\d\d|fe)/i;

const rekey = (titles: Title[], chosen: Title | undefined, key: Key): Title[] =>
  titles.map((title) => (title === chosen ? { ...title, key } : title));

const without = (titles: Title[], dropped: Title | undefined): Title[] => titles.filter((title) => title !== dropped);

const isCalled = ({ name }: Title, list: readonly string[]): boolean =>
  list.some((each) => nameKey(each) === nameKey(name));

/** Whether the options, or a title other than `own`, give a key. */
const givenBesides =
  (own: Title | undefined, titles: Title[], { spokenFor }: Context) =>
  (key: Key): boolean =>
    spokenFor.has(key) || titles.some((title) => title !== own && title.key === key);

const isDiameter = ({ key, name }: Title): boolean => key === "d" && /^di/.test(nameKey(name));

const isSectionText = (cell: Cell): boolean => /^\s*(RC\d+\s*;|#)/.test(textOf(cell));

const keepOneMark: Rule = (titles) => {
  const rank = ({ name }: Title): number => (COLUMNS.mark.synonyms ?? []).map(nameKey).indexOf(nameKey(name));
  const [best] = titles
    .filter(({ key, notes }) => key === "mark" && !notes.some((note) => findUnit(note, "length")))
    .sort((one, other) => rank(one) - rank(other));
  return titles.filter((title) => title.key !== "mark" || title === best);
};

/** Beside Fx or Fz, `Fy` is a force and not the steel's strength. */
const settleFy: Rule = (titles, { header }) => {
  const hasSiblings = header.titles.some((title) => /^f[xz]\b/i.test(title));
  return titles.filter(({ name }) => !(hasSiblings && nameKey(name) === "fy"));
};

/** A column called "section" may hold names. Those such as `300x500` are the size where nothing else gives it. */
const settleSectionNames: Rule = (titles, context) => {
  const section = titles.find(({ key }) => key === "section");
  const cells = section ? context.cellsUnder(section.index) : [];
  if (cells.some(isSectionText)) return titles;
  const isGiven = givenBesides(section, titles, context);
  if (context.holding === "loads" || isGiven("b") || isGiven("d") || isGiven("size")) return without(titles, section);
  return cells.some(isSize) ? rekey(titles, section, "size") : titles;
};

/** Titles such as `Size`, `Bars` and `Grade` have other meanings too, so their cells have to bear them out. */
const settleLooseTitles: Rule = (titles, context) =>
  titles.flatMap((title): Title | Title[] => {
    const isGrade = isCalled(title, GRADES);
    if (!isGrade && !["steel", "size", "bars"].includes(title.key)) return title;
    const cells = context.cellsUnder(title.index);
    const isGiven = givenBesides(title, titles, context);
    if (title.key === "steel" && cells.length > 0 && cells.every((cell) => COUNTED_BARS.test(textOf(cell))))
      return { ...title, key: "bars" };
    if (title.key === "steel") return title;
    if (context.holding === "loads" || isGiven("section")) return [];
    if (isGrade) {
      const key = cells.some((cell) => STEEL_GRADE.test(textOf(cell))) ? "steel" : "concrete";
      const plain = titles.filter((other) => !isCalled(other, GRADES));
      return givenBesides(title, plain, context)(key) ? [] : { ...title, key };
    }
    if (title.key === "size") return cells.some(isSize) || !(isGiven("b") || isGiven("d")) ? title : [];
    if (cells.some((cell) => COUNTED_BARS.test(textOf(cell)))) return title;
    if (!cells.every(isNumeric)) return isGiven("bar") ? [] : title;
    return (isGiven("bar") || titles.some(isDiameter)) && !isGiven("n") ? { ...title, key: "n", name: "bars" } : [];
  });

/** "Diameter" is the bars' where nothing else gives their size, and another column gives the section's. */
const settleDiameter: Rule = (titles, context) => {
  const diameter = titles.find(isDiameter);
  const isGiven = givenBesides(diameter, titles, context);
  const hasSection = isGiven("b") || isGiven("d") || isGiven("size");
  return !isGiven("bar") && !isGiven("bars") && hasSection ? rekey(titles, diameter, "bar") : titles;
};

/** An effective depth is at least this share of the whole depth. */
export const LEAST_EFFECTIVE_DEPTH = 0.5;

/** In `B` and `D`, as British and Indian drawings have them, D is the depth. An H beside them is then the storey's. */
const settleLetterD: Rule = (titles, { cellsUnder, spokenFor }) => {
  const [b, h] = (["b", "h"] as const).map((wanted) => titles.find(({ key }) => key === wanted));
  const d = titles.find(({ name }) => name === "D");
  if (!b || !d || spokenFor.has("h") || (h && h.name !== "H" && !isCalled(h, HEIGHTS))) return titles;
  const [widths, depths] = [cellsUnder(b.index), cellsUnder(d.index)];
  if (widths.length !== depths.length) return titles;
  const heights = h ? cellsUnder(h.index) : [];
  if (h && heights.length !== 0 && heights.length < depths.length) return titles;
  const share = Number(depths[0]) / Number(heights[0]);
  const isEffective = h && !isCalled(h, HEIGHTS) && share >= LEAST_EFFECTIVE_DEPTH && share < 1;
  return isEffective ? titles : rekey(without(titles, h), d, "h");
};

/** "Height" is the storey's where something else gives the section's depth. */
const settleHeight: Rule = (titles, context) => {
  const height = titles.find((title) => title.key === "h" && isCalled(title, HEIGHTS));
  const isGiven = givenBesides(height, titles, context);
  const hasDepth = isGiven("h") || isGiven("size") || (!isGiven("b") && (isGiven("d") || isGiven("section")));
  return hasDepth || context.holding === "loads" ? without(titles, height) : titles;
};

/** A plain `M` is Mx only where the table has no other moment. */
const settleLoneMoment: Rule = (titles, context) => {
  const lone = titles.filter((title) => isCalled(title, LONE_MOMENTS));
  if (lone.length === 0) return titles;
  const others = context.header.titles.filter(
    (title, index) => index !== lone[0]?.index && likenessOf(title) === "moment",
  );
  const hasFigures = lone.length === 1 && context.cellsUnder(lone[0].index).every(isMeasurement);
  const isAlone = hasFigures && others.length === 0 && !context.spokenFor.has("Mx");
  return isAlone ? titles : titles.filter((title) => !lone.includes(title));
};

/** Finds the `N` or `n` that counts bars. Any other stays the axial force. */
const settleLetterN: Rule = (titles, context) => {
  const hasForceUnit = ({ notes, index }: Title): boolean =>
    [...notes, ...context.header.unitNotes[index]].some((note) => findUnit(note, "force") !== undefined);
  const bare = titles.filter((title) => nameKey(title.name) === "n" && !hasForceUnit(title));
  if (bare.length === 2) return rekey(titles, countOfTwo(bare, titles), "n");
  return bare.length === 1 && countsBars(bare[0], titles, context) ? rekey(titles, bare[0], "n") : titles;
};

const isBeside = (title: Title, keys: readonly Key[], titles: Title[]): boolean =>
  titles.some(({ key, index }) => keys.includes(key) && Math.abs(index - title.index) === 1);

const isSmall = ({ name }: Title): boolean => name.startsWith("n");

function countOfTwo([first, second]: Title[], titles: Title[]): Title {
  if (isSmall(first) !== isSmall(second)) return isSmall(first) ? first : second;
  const apart = [first, second].filter((title) => !isBeside(title, MOMENTS, titles));
  if (apart.length === 1 && second.index - first.index > 1) return apart[0];
  throw badInput(`Two columns are called ${first.name}. Call the axial force NEd, and the number of bars n.`);
}

function countsBars(title: Title, titles: Title[], context: Context): boolean {
  const { spokenFor, holding } = context;
  const isGiven = givenBesides(title, titles, context);
  const isPointedlySmall = isSmall(title) && titles.some(({ name }) => /^[A-Z]/.test(name));
  const isForceSpokenFor = spokenFor.has("N") || holding === "sections";
  if (isPointedlySmall && spokenFor.has("n") && !isGiven("N") && !isForceSpokenFor) {
    throw badInput("Both the options and a column give n. Call the axial force N, and the number of bars n.");
  }
  if (isGiven("n")) return false;
  if (titles.some((other) => other !== title && other.key === "N")) return isSmall(title) || isGiven("d");
  const needsCount = isGiven("d") || (isGiven("bar") && !isGiven("nx") && holding === "sections");
  if (isForceSpokenFor) return needsCount && (isSmall(title) || !isBeside(title, MOMENTS, titles));
  if (isPointedlySmall && isBeside(title, BARS, titles)) return true;
  return isSmall(title) && isGiven("d") && !isBeside(title, MOMENTS, titles);
}

const leaveOutLoads: Rule = (titles, { holding }) =>
  holding === "sections" ? titles.filter(({ key }) => !isLoadKey(key)) : titles;

/** Punctuation is otherwise ignored, but d′ is the distance to the bars. */
const settlePrime: Rule = (titles) =>
  rekey(
    titles,
    titles.find(({ name }) => /^d\s*['’]$/i.test(name)),
    "edge",
  );

const RULES: readonly Rule[] = [
  ...[keepOneMark, settlePrime, settleFy, settleSectionNames, settleLooseTitles, settleDiameter],
  ...[settleLetterD, settleHeight, settleLoneMoment, settleLetterN, leaveOutLoads],
];

/** Enough to find a schedule's header. */
export const SCHEDULE: Schema<Key> = {
  columns: COLUMNS,
  otherTitles: EXPORTED_TITLES,
  example: "mark, section, N, Mx, My",
};

/** `spokenFor` are the keys that the options name a column for or supply. */
export const scheduleSchema = (holding: Holding, spokenFor: readonly string[]): Schema<Key> => ({
  ...SCHEDULE,
  settle(titles, cellsUnder, header) {
    const context = { header, cellsUnder, holding, spokenFor: new Set(spokenFor as Key[]) };
    return RULES.reduce((settled, rule) => rule(settled, context), titles);
  },
  settleSupplied,
});

/** Case doesn't matter in options, so a lone `n` or `N` there is whichever of the two the table lacks. */
function settleSupplied(supplied: Supplied, inTable: (key: Key) => boolean): Supplied {
  const { n, N, ...others } = supplied;
  if ((n === undefined) === (N === undefined)) return supplied;
  const needsCount = (inTable("d") || "d" in supplied) && !inTable("n");
  if (needsCount === !inTable("N")) return supplied;
  return { ...others, [needsCount ? "n" : "N"]: n ?? N };
}
