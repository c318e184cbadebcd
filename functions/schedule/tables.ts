// Reads a schedule's one or two tables, and settles whether it checks members or only sections.
import { type Cell, isBlankOrZero, type Range, textOf } from "../../src/input/cell";
import { badInput, CellError, naming } from "../../src/input/errors";
import type { Option, Schema } from "../../src/input/options";
import { type Caution, EVERY_ROW, readingCautions, unreadCautions } from "../../src/input/schedule/cautions";
import {
  END_KEYS,
  ENDS_OF,
  isMemberKey,
  isSectionKey,
  type Key,
  MEMBER_KEYS,
  MOMENTS,
} from "../../src/input/schedule/columns";
import { LoadTable } from "../../src/input/schedule/load-table";
import { remarkCautions } from "../../src/input/schedule/remarks";
import { scheduleSchema } from "../../src/input/schedule/schema";
import { readTable, type Table } from "../../src/input/table";
import { columnsCalled, Reference } from "../../src/input/table/references";
import { nameKey } from "../../src/input/table/titles";
import { holdsFigure } from "../../src/input/table/unread";
import { quote } from "../../src/input/text";
import { COLUMN_OPTIONS } from "../column/options";
import { codeOf, SECTION_OPTIONS, unitsOf } from "../notation/section-options";
import { type ScheduleOptions, USUAL_OPTIONS } from "./options";

export interface Extras {
  /** A table of sections, joined to the loads by mark. */
  readonly sections?: Range;
  /** The header, where the table is a later part of a schedule. */
  readonly header?: Range;
  /** The name of the table's sheet, whose words may bear on the loads. */
  readonly sheetName?: string;
  /** Whether the decimal mark is likely to be a comma. */
  readonly expectCommas?: boolean;
  readonly expectCommasInSections?: boolean;
}

/** A schedule whose headers have been read, ready for its rows to be answered. */
export interface Tables {
  readonly loads: LoadTable;
  /** Undefined where the table of loads holds the sections too. */
  readonly sections: Table<Key> | undefined;
  /** Whether it checks members, and not only sections. */
  readonly hasLengths: boolean;
  /** Whether a member's end moments come from its rows at several stations. */
  readonly isPaired: boolean;
  /** What the tables were read as, and what was not read. */
  readonly cautions: readonly Caution[];
}

const ROWS_SEARCHED = 50;

/** An argument that was left out is one empty cell. An empty range was meant to hold something. */
export const isGiven = (range: Range | undefined): range is Range =>
  range !== undefined && (range.length > 1 || range[0].length > 1 || !isBlankOrZero(range[0][0]));

export const only = <T>(
  record: Partial<Record<string, T>>,
  keep: (key: string) => boolean,
): Partial<Record<string, T>> => Object.fromEntries(Object.entries(record).filter(([key]) => keep(key)));

export const hasTitles = (range: Range, { titles }: Reference): boolean =>
  range.slice(0, ROWS_SEARCHED).some((row) => titles.every((title) => columnsCalled(title, row).length > 0));

const bracketed = (title: string): string => String(new Reference([title]));

export function readTables(part: Range, options: ScheduleOptions, extras: Extras = {}): Tables {
  const { header, sheetName, expectCommas } = extras;
  const range = isGiven(header) ? [...header, ...part] : part;
  const joined = isGiven(extras.sections) ? extras.sections : undefined;
  if (options.sectionMark && !joined) {
    throw badInput("options: sectionmark needs a table of sections. Give one, or leave it out.");
  }
  // A length may be named in either table.
  const isOfSections = (key: string): boolean => {
    const reference = options.named[key as Key];
    return (
      joined !== undefined && (isSectionKey(key) || (isMemberKey(key) && !!reference && !hasTitles(range, reference)))
    );
  };
  const loads = naming("table", () => {
    const [named, supplied] = [
      only(options.named, (key) => !isOfSections(key)),
      only(options.supplied, (key) => !isOfSections(key)),
    ];
    const { axial } = options.section;
    return readLoadTable(
      new LoadTable(range, joined ? "loads" : "both", { ...options, named, supplied, axial, sheetName, expectCommas }),
      !!joined,
    );
  });
  if (isGiven(header) && (loads.table.header?.row ?? 0) >= header.length) {
    throw badInput("header: It has no titles. Give the schedule's row of titles, and any row of units.");
  }
  const sections =
    joined &&
    naming("sections", () => {
      const own = {
        ...options,
        named: only(options.named, isOfSections),
        supplied: only(options.supplied, isSectionKey),
      };
      return readSectionTable(joined, own, { mark: options.named.mark, expectCommas: extras.expectCommasInSections });
    });
  // Loads without marks can only be those of a single section.
  if (sections && sections.records().length > 1) naming("table", () => requireMark(loads.table, "mark"));
  const tables = sections ? [loads.table, sections] : [loads.table];
  requireIgnored(options.ignored, tables);

  const has = (key: Key): boolean => tables.some((table) => table.gives(key));
  const hasLengths = has("lex");
  const isPaired = hasLengths && pairsStations(loads, options);
  if (hasLengths) requireMembers(loads, sections, options, isPaired);
  else refuseMembers(loads.table, options, has("ley"));

  const hasText = (sections ?? loads.table).gives("section");
  const chosen = Object.keys({ ...options.named, ...options.supplied });
  const cautions = tables.flatMap((table) =>
    naming(table === sections ? "sections" : "table", () => {
      const settled = settleOptionColumns(table, options, { hasText, hasLengths });
      table.refuseStrayUnits(hasText ? undefined : unitsOf(options.section));
      const scope = {
        hasLengths,
        chosen,
        settled,
        holdsLoads: table !== sections,
        offersOptions: true,
        axial: loads.axial,
        isFactored: options.isFactored === true,
      };
      return [...unreadCautions(table, scope), ...remarkCautions(table, scope)];
    }),
  );
  const ofMembers = hasLengths ? crossedAxes(tables, options) : endMomentCautions(loads.table);
  return { loads, sections, hasLengths, isPaired, cautions: [...readingCautions(loads), ...cautions, ...ofMembers] };
}

function readLoadTable(loads: LoadTable, isJoined: boolean): LoadTable {
  const { table } = loads;
  loads.requireLoads({ takesEnds: true, offersOptions: true });
  const stray = isJoined && Object.entries(table.columns).find(([key]) => isSectionKey(key));
  if (stray) {
    const [key, { title }] = stray;
    throw badInput(
      `The column ${quote(title)} gives ${key}, but the sections have a table of their own. ` +
        `Move it there, or put ignore=${bracketed(title)} in the options.`,
    );
  }
  refuseRepeats(table);
  if (!isJoined) requireSection(table);
  return loads;
}

interface SectionTableHints {
  /** The columns of the loads' mark, which this table may have too. */
  readonly mark?: Reference;
  /** The option that names this table's mark. */
  readonly markOption?: string;
  readonly expectCommas?: boolean;
}

/** A table of sections, by mark. Any loads in it are not read. */
export function readSectionTable(range: Range, options: ScheduleOptions, hints: SectionTableHints): Table<Key> {
  const { markOption = "sectionmark", expectCommas } = hints;
  const mark = options.sectionMark ?? (hints.mark && hasTitles(range, hints.mark) ? hints.mark : undefined);
  const named = { ...only(options.named, (key) => key !== "mark"), ...(mark && { mark }) };
  const { supplied, ignored } = options;
  const schema = scheduleSchema("sections", Object.keys({ ...named, ...supplied }));
  const table = readTable(range, { ...schema, settleSupplied: undefined }, { named, supplied, ignored, expectCommas });
  refuseRepeats(table);
  requireSection(table);
  requireMark(table, markOption);
  if (table.foreignRow !== undefined) throw table.foreignHeader();
  return table;
}

function refuseRepeats({ columns, supplied }: Table<Key>): void {
  for (const [key, { title }] of Object.entries(columns)) {
    const isOverruled = "section" in supplied && isSectionKey(key);
    if (isOverruled || key in supplied)
      throw badInput(`Both the options and the column ${quote(title)} give ${key}. Keep one.`);
  }
}

function requireSection(table: Table<Key>): void {
  if ((["section", "size", "b", "h", "d"] as const).some((key) => table.gives(key))) return;
  throw badInput(
    "No column gives the section. Add one called section or size, or b and h, or d; or give a table of sections.",
  );
}

function requireMark({ columns }: Table<Key>, option: string): void {
  if (columns.mark) return;
  throw badInput(`No column gives the mark. Call it mark, or name it with ${option}=[title].`);
}

function requireIgnored(titles: readonly string[], tables: readonly Table<Key>[]): void {
  const absent = titles.find((title) =>
    tables.every(({ header }) => columnsCalled(title, header?.titles ?? []).length === 0),
  );
  if (absent !== undefined) throw badInput(`options: There is no column ${quote(absent)} to ignore. Leave it out.`);
}

/** An export's stations pair up by themselves. Where the options name its moments, only a `Station` column does. */
function pairsStations(loads: LoadTable, { station, named }: ScheduleOptions): boolean {
  if (station) return true;
  if (!loads.hasStations || END_KEYS.some((key) => loads.table.gives(key))) return false;
  return !MOMENTS.some((key) => key in named) || /^station/i.test(loads.titles[loads.stationColumn ?? -1] ?? "");
}

/** Without a length, whatever belongs to a member would be ignored. */
function refuseMembers(table: Table<Key>, options: ScheduleOptions, hasLey: boolean): void {
  const { member, named, supplied, station, loadCase } = options;
  const [needy] = [
    ...(hasLey ? ["ley"] : []),
    ...MOMENTS.flatMap((key) => ENDS_OF[key].filter((end) => !table.gives(key) && table.gives(end))),
    ...[...END_KEYS, ...MEMBER_KEYS].filter((key) => key in named || key in supplied),
    ...Object.keys(member),
    ...(station ? ["station"] : loadCase ? ["case"] : []),
  ];
  if (needy === undefined) return;
  throw badInput(
    `${needy} belongs to the check of a member, which needs its effective length. ` +
      "Add a column lex, name one with lex=[title], or put a length such as lex=3 in the options.",
  );
}

/** Where the table's My bends the depth, as in the Eurocode's axes, its `l0y` is the length for our Mx. */
function crossedAxes(tables: readonly Table<Key>[], { named }: ScheduleOptions): Caution[] {
  const isAboutY = (reference: Reference | undefined): boolean => /^M\S*y/i.test(reference?.titles[0] ?? "");
  const length = tables.find(({ columns }) => columns.ley)?.columns.ley?.title ?? "ley";
  if (!isAboutY(named.Mx ?? named.MxTop) || named.ley || /^ley\b/.test(length)) return [];
  const remedy = `Name the length for each moment, as in lex=${bracketed(length)}; ley=[title]`;
  return [
    {
      note: `${quote(length)} is read as the length for My, but the table's My is Mx here. ${remedy}.`,
      withholds: EVERY_ROW,
    },
  ];
}

function endMomentCautions({ columns, range }: Table<Key>): Caution[] {
  return END_KEYS.flatMap((key) => columns[key] ?? []).map(({ title, index }) => ({
    note: `The column ${quote(title)} is not read. Give a length, lex, or put ignore=${bracketed(title)} in the options.`,
    withholds: (row) => holdsFigure(range[row][index]),
  }));
}

function requireMembers(
  loads: LoadTable,
  sections: Table<Key> | undefined,
  options: ScheduleOptions,
  isPaired: boolean,
): void {
  const { table } = loads;
  const twice = sections && MEMBER_KEYS.find((key) => table.gives(key) && sections.gives(key));
  if (twice) throw badInput(`The table of sections gives ${twice}, and so do the loads or the options. Keep one.`);
  naming("table", () => {
    for (const ends of Object.values(ENDS_OF)) {
      const [given, absent] = table.gives(ends[0]) ? ends : [ends[1], ends[0]];
      if (!table.gives(given)) continue;
      if (isPaired) throw badInput(`Both ${given} and the stations give the end moments. Keep one.`);
      if (table.gives(absent)) continue;
      throw badInput(
        `There is ${given} but no ${absent}. Name it with ${absent}=[title], or put ${absent}=0 in the options.`,
      );
    }
    if (isPaired && !table.columns.mark)
      throw badInput("Stations are paired by mark. Name its column with mark=[title].");
    if (isPaired) return;
    if (options.loadCase) throw badInput("The option case pairs stations. Add station=[title], or leave it out.");
    const index = columnsCalled("Station", loads.titles).find((each) => !table.accountsFor(each));
    if (index === undefined) return;
    const reference = bracketed(loads.titles[index]);
    throw badInput(
      `The rows have stations. Put station=${reference} in the options if equal signs at the two ends mean single ` +
        `curvature, as in ETABS and SAP2000; or else ignore=${reference}, to take each row's moments at both ends.`,
    );
  });
}

/** Undefined for what is no value of the option, as in a column of product codes. */
function valueIn(cell: Cell, read: Option<unknown>): unknown {
  try {
    return isBlankOrZero(cell) ? undefined : read(cell);
  } catch (thrown) {
    if (thrown instanceof CellError) return undefined;
    throw thrown;
  }
}

/**
 * To ignore a column `code` that says NBR would be to check by another code in silence, so a column that is named
 * after an option has to agree with it. Gives the titles of those that do.
 */
export function settleOptionColumns(
  table: Table<Key>,
  { section, member }: ScheduleOptions,
  { hasText, hasLengths }: { hasText: boolean; hasLengths: boolean },
): string[] {
  const schema: Schema = { ...SECTION_OPTIONS, ...(hasLengths && COLUMN_OPTIONS) };
  const inForce: Record<string, unknown> = {
    ...{ ...USUAL_OPTIONS, ...section, ...member },
    ...{ code: codeOf(section).id, units: unitsOf(section).name },
  };
  return (table.header?.titles ?? []).filter((title, index) => {
    const option = Object.keys(schema).find((name) => nameKey(name) === nameKey(title));
    if (option === undefined || table.accountsFor(index)) return false;
    // Section text holds its own options, which may well have come from such a column.
    if (hasText && option in SECTION_OPTIONS) return true;
    const cells = [...new Set(table.rows.map((row) => table.range[row.index][index]))];
    const other = cells.find((cell) => ![undefined, inForce[option]].includes(valueIn(cell, schema[option])));
    if (other === undefined) return cells.some((cell) => valueIn(cell, schema[option]) !== undefined);
    throw badInput(
      `The column ${quote(title)} is not read, but it says ${textOf(other)}. ` +
        `Put ${option}=${textOf(other)} in the options, and give rows that differ a table of their own.`,
    );
  });
}
