// Which column gives what. The schedule's own reader decides that, and the user's choices become its options.
import { readScheduleOptions, SECTION_TABLE_OPTIONS } from "../../../functions/schedule/options";
import { asRange, type Range } from "../../../src/input/cell";
import { CellError } from "../../../src/input/errors";
import { isWord } from "../../../src/input/numbers";
import { COLUMNS, isMemberKey, isSectionKey, type Key } from "../../../src/input/schedule/columns";
import { LoadTable } from "../../../src/input/schedule/load-table";
import { SCHEDULE, scheduleSchema } from "../../../src/input/schedule/schema";
import { readTable } from "../../../src/input/table";
import { type Columns, findHeader } from "../../../src/input/table/header";
import { columnsCalled, Reference } from "../../../src/input/table/references";

/** A schedule's columns, the mark in its table of sections, and the station. Each is the name of an option. */
export type Field = Key | "sectionmark" | "station";

/** Columns, or one value for every row. */
export type Source = Reference | string | undefined;
export type Sources = Partial<Record<Field, Source>>;

export interface Mapping {
  readonly sources: Sources;
  /** Options by name. One that is empty is left out. */
  readonly settings: Readonly<Partial<Record<"axial" | "code" | "units", string>>>;
  /** Further options, as typed. */
  readonly more?: string;
}

export const NO_CHOICES: Mapping = { sources: {}, settings: {} };

/** The two tables as the schedule reads them before the user has chosen any column. */
export interface Reading {
  /** The titles of each table. A column without one has `""`. */
  readonly loads: readonly string[];
  readonly sections: readonly string[] | undefined;
  readonly sources: Sources;
  /** What a positive N is, where the table's program says. */
  readonly axial: string | undefined;
}

/** Enough for a header, and for the cells that settle what its titles mean. */
const ROWS_READ = 120;

const FIELDS = ["mark", "sectionmark", ...Object.keys(COLUMNS).filter((key) => key !== "mark"), "station"] as Field[];

const entriesOf = (sources: Sources): [Field, Source][] =>
  FIELDS.filter((field) => field in sources).map((field) => [field, sources[field]]);

/** A header that is refused still gives titles to choose from. The schedule itself says why it was refused. */
function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown instanceof CellError) return undefined;
    throw thrown;
  }
}

/** The titles that the schedule would find, or else the first of the rows with the most words. */
export function titlesIn(values: Range): readonly string[] {
  const top = values.slice(0, ROWS_READ);
  const words = top.map((cells) => cells.filter(isWord).length);
  const wordiest = top[words.indexOf(Math.max(...words))];
  return findHeader(top, SCHEDULE)?.titles ?? wordiest.map((cell) => (isWord(cell) ? cell.trim() : ""));
}

const sourcesIn = (columns: Columns<Key> = {}): Sources =>
  Object.fromEntries(Object.entries(columns).map(([key, { title }]) => [key, new Reference([title])]));

/** Of the options typed in `more`, only `from=` bears on it. */
export function readingOf(loads: Range, sections: Range | undefined, more = ""): Reading {
  const from = unlessRefused(() => readScheduleOptions(asRange(more)).from);
  const read = unlessRefused(() => new LoadTable(loads.slice(0, ROWS_READ), sections ? "loads" : "both", { from }));
  const defining =
    sections && unlessRefused(() => readTable(sections.slice(0, ROWS_READ), scheduleSchema("sections", [])));
  const { mark: sectionmark, ...ofSections } = sourcesIn(defining?.columns);
  const ofLoads = sourcesIn(read?.table.columns);
  // Beside an Mz, the user says whether Mx is a bending moment or the torsion.
  if (read && !read.exported && columnsCalled("Mz", read.titles).length > 0) delete ofLoads.Mx;
  const station = read?.stationColumn === undefined ? undefined : new Reference([read.titles[read.stationColumn]]);
  return {
    loads: titlesIn(loads),
    sections: sections && titlesIn(sections),
    sources: { ...ofLoads, ...ofSections, sectionmark, station },
    axial: read?.axial,
  };
}

/** The titles to choose from. A length may be in either table. */
export function titlesFor(field: Field, { loads, sections }: Reading): readonly string[] {
  if (isMemberKey(field)) return [...new Set([...loads, ...(sections ?? [])])];
  return sections && (field === "sectionmark" || isSectionKey(field)) ? sections : loads;
}

const titlesOf = (source: Source): readonly string[] => (source instanceof Reference ? source.titles : []);

/** The choices that differ from the reading, but for any whose column is no longer there. */
function choicesIn({ sources }: Mapping, reading: Reading): [Field, Source][] {
  return entriesOf(sources).filter(
    ([field, source]) =>
      String(source) !== String(reading.sources[field]) &&
      (field !== "sectionmark" || reading.sections !== undefined) &&
      titlesOf(source).every((title) => titlesFor(field, reading).includes(title)),
  );
}

/** What is in force: the reading, with the user's choices in its place. */
export function mappingOf(reading: Reading, chosen: Mapping): Mapping {
  const choices = choicesIn(chosen, reading);
  const isTaken = (field: Field, title: string): boolean =>
    choices.some(
      ([other, source]) => titlesFor(other, reading) === titlesFor(field, reading) && titlesOf(source).includes(title),
    );
  const kept = entriesOf(reading.sources).filter(
    ([field, source]) => !titlesOf(source).some((title) => isTaken(field, title)),
  );
  return {
    ...chosen,
    sources: Object.fromEntries([...kept, ...choices]),
    settings: { axial: reading.axial, ...chosen.settings },
  };
}

/** A column that the reader would take is ignored once the user has put something else in its place. */
function optionsFor(choices: readonly [Field, Source][], reading: Reading, { settings, more = "" }: Mapping): string {
  const used = choices.flatMap(([, source]) => titlesOf(source));
  const replaced = choices.flatMap(([field]) => titlesOf(reading.sources[field]));
  const ignored = [...new Set(replaced)].filter((title) => !used.includes(title));
  return [
    ...choices.flatMap(([field, source]) => (source === undefined ? [] : `${field}=${String(source).trim()}`)),
    ...(ignored.length > 0 ? [`ignore=${String(new Reference(ignored))}`] : []),
    ...Object.entries(settings).flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])),
    ...(more.trim() ? [more.trim()] : []),
  ].join("; ");
}

/** The options of `RC.SCHEDULE` for the user's choices. With no choices there are none. */
export const optionsOf = (reading: Reading, chosen: Mapping): string =>
  optionsFor(choicesIn(chosen, reading), reading, chosen);

const isOfSections = (option: string): boolean =>
  Object.keys(SECTION_TABLE_OPTIONS).includes(option.split("=")[0].trim().toLowerCase());

/** Those of them that bear on the sections, for `RC.TAKEOFF`. */
export function sectionOptionsOf(reading: Reading, chosen: Mapping): string {
  const choices = choicesIn(chosen, reading).filter(([field]) => isSectionKey(field) || field.endsWith("mark"));
  const more = (chosen.more ?? "").split(";").filter(isOfSections).join(";");
  return optionsFor(choices, reading, { ...chosen, settings: { ...chosen.settings, axial: "" }, more });
}

/** Saved workbooks hold this form: docs/workbook-memory.md. JSON has no `undefined`, so no column is `null`. */
export const storedChoices = ({ sources, ...rest }: Mapping): object => ({
  ...rest,
  sources: Object.fromEntries(Object.entries(sources).map(([field, source]) => [field, source ?? null])),
});

const isText = (value: unknown): value is string => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** Gives `undefined` for choices that are missing or damaged. */
export function restoredChoices(stored: unknown): Mapping | undefined {
  if (!isRecord(stored)) return undefined;
  const { sources, settings, more = "" } = stored;
  if (!isRecord(sources) || !isRecord(settings) || !Object.values(settings).every(isText) || !isText(more)) {
    return undefined;
  }
  const restored: Record<string, Reference | string | undefined> = {};
  for (const [field, source] of Object.entries(sources)) {
    if (source === null || isText(source)) restored[field] = source ?? undefined;
    else if (isRecord(source) && Array.isArray(source.titles) && source.titles.every(isText)) {
      restored[field] = new Reference(source.titles, source.reversed === true);
    } else return undefined;
  }
  return { sources: restored, settings, more };
}
