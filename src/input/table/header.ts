import { type Cell, isBlankOrDash, isBlankOrZero, type Range } from "../cell";
import { badInput, naming } from "../errors";
import { isMeasurement, isWord } from "../numbers";
import { quote } from "../text";
import { findUnit, type Measure, readUnit, resemblesUnit, type Unit } from "../unit-names";
import { columnsCalled, theColumnCalled } from "./references";
import {
  type ColumnOptions,
  type ColumnSpec,
  type Header,
  isLoad,
  type KnownTitle,
  knownTitle,
  knownTitles,
  type Schema,
} from "./schema";
import { isRemark, nameKey, notesIn, splitTitle, withoutBrackets } from "./titles";

export interface Column {
  readonly index: number;
  /** Further columns that, with this one, make a name. */
  readonly joined: readonly number[];
  readonly title: string;
  /** The unit that the header gives it. */
  readonly unit: Unit | undefined;
  /** −1 where an option reverses it. */
  readonly sign: 1 | -1;
}

export type Columns<Key extends string> = Partial<Record<Key, Column>>;

export const FEWEST_TITLES = 2;
const MOST_ROWS_ABOVE = 50;

const wordIn = (cell: Cell): string => (isWord(cell) ? cell.trim() : "");
export const isEmptyCell = (cell: Cell): boolean => cell === 0 || isBlankOrDash(cell);
const hasFigures = (cells: readonly Cell[]): boolean => cells.some((cell) => cell !== 0 && isMeasurement(cell));

const otherKeys = new WeakMap<readonly string[], ReadonlySet<string>>();

function isOtherTitle(title: string, others: readonly string[] | undefined): boolean {
  if (others === undefined) return false;
  if (!otherKeys.has(others)) otherKeys.set(others, new Set(others.map(nameKey)));
  return otherKeys.get(others)?.has(nameKey(splitTitle(title).name)) === true;
}

/** How many different columns a row names. */
export function countTitles<Key extends string>(
  row: readonly Cell[],
  schema: Schema<Key>,
  { named = {} }: ColumnOptions<Key> = {},
): number {
  const references = Object.values<{ titles: readonly string[] } | undefined>(named);
  const chosen = new Set(
    references.flatMap((each) => each?.titles.flatMap((title) => columnsCalled(title, row)) ?? []),
  );
  const found = new Set<string | number>(chosen);
  row.forEach((cell, index) => {
    if (chosen.has(index) || !isWord(cell)) return;
    const key = knownTitle(cell, index, schema.columns)?.key;
    if (key !== undefined || isOtherTitle(cell, schema.otherTitles)) found.add(key ?? index);
  });
  return found.size;
}

/** Excel gives a merged cell's text in its first column alone. */
function spreadRight(cells: readonly Cell[], width: number): string[] {
  let last = "";
  return Array.from({ length: width }, (_, index) => (last = isEmptyCell(cells[index]) ? last : wordIn(cells[index])));
}

/** The titles in a row, completed from the row above: `Mx` over `top`, `Member` over `No.`, or `mark` over nothing. */
function titlesAt<Key extends string>(range: Range, row: number, schema: Schema<Key>): string[] {
  const [above, cells] = [range[row - 1] ?? [], range[row]];
  const own = Array.from({ length: Math.max(cells.length, above.length) }, (_, index) => wordIn(cells[index]));
  if (above.filter(isWord).length < FEWEST_TITLES || hasFigures(above) || hasFigures(cells)) return own;
  const groups = spreadRight(above, own.length);
  const isKnown = (title: string): boolean => knownTitle(title, 0, schema.columns) !== undefined;
  return own.map((title, index) => {
    const upper = wordIn(above[index]);
    if (title === "") return isKnown(upper) || !resemblesUnit(withoutBrackets(upper)) ? upper : "";
    const joint = `${groups[index]} ${title}`.trim();
    const isRepeated = !isKnown(title) && own.indexOf(title) !== own.lastIndexOf(title);
    return isKnown(joint) || isRepeated ? joint : title;
  });
}

/** Above the titles, a bare unit is its own column's, and that of a group such as `Forces [kN]` is the whole group's. */
function unitsAbove(above: readonly Cell[], cells: readonly Cell[], titles: readonly string[]): (string | undefined)[] {
  if (hasFigures(above)) return [];
  const isHeadingAlone = above.filter(isWord).length === 1 && isWord(above[0]);
  return spreadRight(above, titles.length).map((group, index) => {
    const bare = withoutBrackets(group);
    // `N` over `Ed` is a part of the title, and not newtons.
    if (bare === group && titles[index] === `${group} ${wordIn(cells[index])}`) return undefined;
    if (isUnitWord(bare)) return isWord(above[index]) && wordIn(cells[index]) !== "" ? bare : undefined;
    return isHeadingAlone || titles[index].includes(group) ? undefined : splitTitle(group).bracketed.find(isUnitWord);
  });
}

const MEASURES: readonly Measure[] = ["force", "moment", "length", "area", "stress", "lineLoad", "rigidity", "ratio"];

const isUnitWord = (text: string): boolean =>
  MEASURES.some((measure) => findUnit(text, measure) !== undefined) ||
  /^(tons?\b|deg|rad\b|°)|^\S+\/(m|ft)$/i.test(text);

/** Whether a row holds the units of the columns that have `titles`, and no figures. */
function isRowOfUnits<Key extends string>(
  cells: readonly Cell[],
  titles: readonly string[],
  schema: Schema<Key>,
): boolean {
  const known = knownTitles(titles, schema.columns);
  const isOfNames = (index: number): boolean =>
    known.some((each) => each.index === index && !schema.columns[each.key].quantity);
  const isUnit = (cell: Cell): boolean => isWord(cell) && (/^\s*[([]/.test(cell) || resemblesUnit(cell));
  // In a row that has names, "(roof)" under a title that is not known is a remark on a row of the table.
  const hasNames = cells.some((cell, index) => isOfNames(index) && isWord(cell));
  const isRemarked = (cell: Cell, index: number): boolean =>
    hasNames && !known.some((each) => each.index === index) && !isUnitWord(withoutBrackets(wordIn(cell)));
  const units = cells.filter(
    (cell, index) => titles[index] && !isOfNames(index) && isUnit(cell) && !isRemarked(cell, index),
  );
  return units.length > 0 && cells.every((cell) => isEmptyCell(cell) || isWord(cell));
}

/** The first of the rows that name the most columns, since a title block may name a few too. */
export function findHeader<Key extends string>(
  range: Range,
  schema: Schema<Key>,
  options: ColumnOptions<Key> = {},
): Header | undefined {
  let best: { row: number; titles: string[]; hasLoads: boolean } | undefined;
  let most = FEWEST_TITLES - 1;
  for (let row = 0, seen = 0; row < range.length && seen <= MOST_ROWS_ABOVE; row++) {
    if (range[row].every(isBlankOrZero)) continue;
    if (best && (best.hasLoads || schema.isOpen) && hasFigures(range[row])) break;
    seen++;
    const words = range[row].filter(isWord);
    // Among units, `N` and `m` are no titles.
    if (words.length === 0 || (best?.row === row - 1 && words.filter(resemblesUnit).length > words.length / 2))
      continue;
    const titles = titlesAt(range, row, schema);
    const count = countTitles(titles, schema, options);
    // An open table's header may name as few columns as its title block does, so of equals the last is taken.
    const mayTie =
      schema.isOpen &&
      range[row].filter(isWord).length >= FEWEST_TITLES &&
      !hasFigures(range[row]) &&
      countTitles(range[row], schema) > 0;
    if (count < most || (count === most && !mayTie)) continue;
    const hasLoads = knownTitles(titles, schema.columns).some(({ key }) => isLoad(schema.columns[key].quantity));
    [best, most] = [{ row, titles, hasLoads }, count];
  }
  return best && headerAt(range, best.row, best.titles, schema);
}

function headerAt<Key extends string>(range: Range, row: number, titles: string[], schema: Schema<Key>): Header {
  let next = row + 1;
  while (next < range.length && range[next].every(isBlankOrZero)) next++;
  const hasUnitsBeneath = next < range.length && isRowOfUnits(range[next], titles, schema);
  const above = unitsAbove(range[row - 1] ?? [], range[row], titles);
  const usesAbove = above.some(Boolean) || titles.some((title, index) => title !== wordIn(range[row][index]));
  return {
    row,
    firstRow: usesAbove ? row - 1 : row,
    firstDataRow: hasUnitsBeneath ? next + 1 : row + 1,
    titles,
    unitNotes: titles.map((_, index) => {
      const beneath = hasUnitsBeneath ? withoutBrackets(wordIn(range[next][index])) : "";
      return [above[index] ?? "", beneath];
    }),
  };
}

function unitOf(
  { text, notes }: KnownTitle<string>,
  { quantity }: ColumnSpec,
  [above, beneath]: readonly string[],
): Unit | undefined {
  if (quantity === undefined) return undefined;
  const own = [...notes, beneath].filter((note) => !isRemark(note));
  // A group's unit may reach past the group, so it counts only where it fits. One per metre never reaches by chance.
  const named = findUnit(above, quantity) === undefined && !/\/ ?(m|ft)$/.test(above) ? own : [...own, above];
  const [unit, ...others] = named.map((name) => naming(`Column ${quote(text)}`, () => readUnit(name, quantity)));
  if (others.every(({ size }) => size === unit.size)) return unit;
  throw badInput(`Column ${quote(text)} has two units, ${named.join(" and ")}. Keep one.`);
}

/** A title for each column that the options name. */
function namedTitles<Key extends string>(
  { titles }: Header,
  { columns }: Schema<Key>,
  named: NonNullable<ColumnOptions<Key>["named"]>,
): KnownTitle<Key>[] {
  const chosen = (Object.keys(named) as Key[]).flatMap((key) =>
    (named[key]?.titles ?? []).map((title) =>
      naming(`${key}=${String(named[key])}`, () => {
        const index = theColumnCalled(title, titles);
        const { quantity } = columns[key];
        const text = titles[index];
        const known = knownTitle(text, index, columns)?.notes;
        const isSound = quantity && known?.every((note) => findUnit(note, quantity) !== undefined);
        const notes = quantity === undefined ? [] : isSound && known ? known : notesIn(text, quantity);
        return { text, index, key, name: key, notes, doubtful: false };
      }),
    ),
  );
  for (const title of chosen) {
    const first = chosen.find(({ index }) => index === title.index) ?? title;
    if (first === title) continue;
    throw badInput(`The column ${quote(title.text)} is named for both ${first.key} and ${title.key}. Choose another.`);
  }
  return chosen;
}

/** The column that gives each key, with its unit and sign. */
export function assignColumns<Key extends string>(
  range: Range,
  header: Header,
  schema: Schema<Key>,
  { named = {}, ignored = [] }: ColumnOptions<Key>,
): Columns<Key> {
  const chosen = namedTitles(header, schema, named);
  const taken = [
    ...chosen.map(({ index }) => index),
    ...ignored.flatMap((title) => columnsCalled(title, header.titles)),
  ];
  const free = knownTitles(header.titles, schema.columns).filter(({ index }) => !taken.includes(index));
  const body = range.slice(header.firstDataRow);
  const cellsUnder = (index: number): Cell[] =>
    body.map((cells) => cells[index]).filter((cell) => !isEmptyCell(cell) && cell !== range[header.row][index]);
  const recognised = (schema.settle?.(free, cellsUnder, header) ?? free).filter(({ key }) => !(key in named));

  const columns: Columns<Key> = {};
  for (const title of [...chosen, ...recognised]) {
    const { key, index, text } = title;
    const earlier = columns[key];
    if (earlier && key in named) columns[key] = { ...earlier, joined: [...earlier.joined, index] };
    else if (earlier) {
      throw badInput(`Columns ${quote(earlier.title)} and ${quote(text)} both give ${key}. Rename or remove one.`);
    } else {
      const unit = unitOf(title, schema.columns[key], header.unitNotes[index]);
      columns[key] = { index, joined: [], title: text, unit, sign: named[key]?.reversed ? -1 : 1 };
    }
  }
  return columns;
}
