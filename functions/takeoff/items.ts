// The columns that a take-off weighs: each mark once in each storey, however many loads it has.
import { type Cell, isBlankOrDash, type Range, textOf } from "../../src/input/cell";
import { asCellError, badInput, naming } from "../../src/input/errors";
import { type Links, readLinks, readLinkSize } from "../../src/input/notation/links";
import { isWord, readNumber } from "../../src/input/numbers";
import { isSectionKey, type Key } from "../../src/input/schedule/columns";
import { LoadTable } from "../../src/input/schedule/load-table";
import { hasLoad, isRowOfTotals, isShortMark, markKey } from "../../src/input/schedule/places";
import {
  isEveryStorey,
  mayBeRun,
  storeyColumns,
  storeysIn,
  storeysOf,
  zoneColumns,
} from "../../src/input/schedule/storeys";
import type { Table } from "../../src/input/table";
import { columnsCalled, Reference } from "../../src/input/table/references";
import type { Row } from "../../src/input/table/row";
import { names } from "../../src/input/table/schema";
import { nameKey } from "../../src/input/table/titles";
import { holdsFigure, mayBeLoad, nameOfColumn } from "../../src/input/table/unread";
import { quote } from "../../src/input/text";
import type { UnitSystem } from "../../src/input/units";
import type { Model } from "../notation/model";
import { unitsOf } from "../notation/section-options";
import type { ScheduleOptions } from "../schedule/options";
import { type Defined, MarkedSections, Sections } from "../schedule/sections";
import { hasTitles, isGiven, only, readSectionTable, settleOptionColumns } from "../schedule/tables";
import type { TakeoffOptions } from "./options";

/** One mark in one storey, or in a run of storeys. */
export interface Item {
  readonly name: string;
  readonly row: number;
  readonly model: Model;
  /** In m or ft. */
  readonly height: number;
  /** The size of its ties, and their spacing in the section's unit, if the table gives them. */
  readonly tie?: string;
  readonly spacing?: number;
  /** How many such columns there are, in all its storeys. */
  readonly count: number;
  readonly notes: string[];
}

export interface Items {
  readonly items: readonly Item[];
  /** What the tables have that is not read. */
  readonly notes: readonly string[];
}

/** A row that speaks of a column. */
interface Mention {
  readonly row: Row<Key>;
  readonly storey: string;
  readonly mark: Cell;
  /** What else tells two columns of one mark apart. */
  readonly unique?: string;
  /** The row of words that it last came under. */
  readonly heading?: number;
  readonly define: () => Defined;
}

const COUNTS = names(`No. off, Nr off, Number off, No. of, Off, Count, Qty, Quantity, Number of columns, No. of columns,
  Quantidade, Qtd, Quantità, Cantidad`).map(nameKey);

const SEVERAL_MARKS = /\d\s*([,;=&]|\s(to|a|ao|bis|and)\s)\s*\p{L}*\d|\(\s*(x\s*)?\d+\s*(no|nr|off|x|\))/iu;
/** Harmless to a check, but not to a mass. */
const BEARS_ON_MASS = /^(n[or°º]|number|laps?|laplength|legs|from.*|to(level|storey)?|.*links?.*)$/;

/** The height is read as a schedule reads `lex`. */
const withHeight = (options: ScheduleOptions, height: TakeoffOptions["height"]): ScheduleOptions =>
  height instanceof Reference ? { ...options, named: { ...options.named, lex: height } } : options;

export function readItems(range: Range, sections: Range | undefined, { table: given, height }: TakeoffOptions): Items {
  const options = withHeight(given, height);
  if (!isGiven(sections)) {
    return naming("table", () => {
      const table = readSectionTable(range, { ...options, sectionMark: given.named.mark }, { markOption: "mark" });
      return itemsOf(ownMentions(table, options), table, options, height);
    });
  }
  const isOfSections = (key: string): boolean =>
    isSectionKey(key) || (key === "lex" && height instanceof Reference && !hasTitles(range, height));
  const loads = naming("table", () => {
    const named = only(options.named, (key) => !isOfSections(key));
    const read = new LoadTable(range, "loads", { ...options, named, supplied: {} });
    if (read.table.columns.mark) return read;
    throw badInput("No column gives the mark. Call it mark, or name it with mark=[title].");
  });
  const table = naming("sections", () =>
    readSectionTable(sections, { ...options, named: only(options.named, isOfSections) }, { mark: options.named.mark }),
  );
  const marked = new MarkedSections(table, options.section, loads);
  const mentions = loads.table.records().flatMap((row): Mention[] => {
    const place = loads.placeOf(row);
    const { mark, storey, unique, zone, isSummary } = place;
    return isSummary || !(hasLoad(row) || storey)
      ? []
      : [{ row, mark, storey, unique: zone + unique, define: () => marked.find(mark, place) }];
  });
  return naming("table", () => itemsOf(mentions, table, options, height));
}

/** The rows of a table that holds its own sections. */
function ownMentions(table: Table<Key>, options: ScheduleOptions): Mention[] {
  const sections = new Sections(table, options.section, undefined);
  const storeys = storeysOf(table, { fillsDown: true });
  const [storeyColumn] = storeyColumns(table);
  const telling = [
    ...zoneColumns(table),
    ...columnsCalled("Grid", table.header?.titles ?? []).filter((index) => !table.accountsFor(index)),
  ];
  let unique = "";
  let [mark, defining, heading]: [Cell, Row<Key> | undefined, number | undefined] = [undefined, undefined, undefined];
  return table.rows.flatMap((row, at): Mention[] => {
    const own = row.cell("mark") || undefined;
    if (row.kind === "header" || row.kind === "units" || isRowOfTotals(own)) return [];
    const starts = sections.startsAt(row);
    const cells = table.range[row.index];
    // Alone in its row, a storey or a mark such as C2 is one more column, and other words are a heading or a note.
    const isNamed = isWord(cells[storeyColumn]) || (isShortMark(own) && storeys[at] !== own);
    if (!starts && !cells.some(holdsFigure) && !(isNamed && (defining !== undefined || sections.isSupplied))) {
      if (!cells.every(isBlankOrDash)) heading = row.index;
      return [];
    }
    mark = own ?? mark;
    unique =
      telling
        .map((index) => textOf(cells[index] || ""))
        .join(" ")
        .trim() || unique;
    const source = (defining = starts || sections.isSupplied ? row : defining);
    const define = (): Defined => {
      if (source === undefined) throw badInput("This row has no section above it. Fill in the section's cells.");
      return { section: sections.of(source), row: source };
    };
    return [{ row, mark, storey: storeys[at], unique, heading: starts ? heading : undefined, define }];
  });
}

function itemsOf(
  mentions: readonly Mention[],
  table: Table<Key>,
  options: ScheduleOptions,
  height: TakeoffOptions["height"],
): Items {
  const hasText = table.gives("section");
  table.refuseStrayUnits(hasText ? undefined : unitsOf(options.section));
  const settled = settleOptionColumns(table, options, { hasText, hasLengths: false });
  const titles = table.header?.titles ?? [];
  const countColumn = titles.findIndex((title, index) => COUNTS.includes(nameKey(title)) && !table.accountsFor(index));
  const items = new Map<string, Item & Pick<Mention, "heading">>();
  for (const mention of mentions) {
    mention.row.naming(() => {
      const key = [mention.storey, mention.mark, mention.unique].map(markKey).join("\0");
      const known = items.get(key);
      const item = itemOf(mention, height, known, (row) =>
        countColumn < 0 ? 1 : countIn(row, table.range[row.index][countColumn]),
      );
      if (!known) items.set(key, { ...item, heading: mention.heading });
      else if (known.model.text !== item.model.text || known.height !== item.height || known.count !== item.count) {
        throw badInput(
          `${quote(item.name)} has another section, height or count in row ${known.row + 1}. Give each column its own mark.`,
        );
      } else if (mention.heading !== undefined && mention.heading !== known.heading && !known.notes.includes(RECURS)) {
        known.notes.push(RECURS);
      }
    });
  }
  if (items.size === 0) throw badInput("There are no sections under the header.");
  const [unused] = table.unused;
  if (unused) throw badInput(`No row uses the option ${unused}. Leave it out.`);
  const rows = table.records().map(({ index }) => table.range[index]);
  const isFilled = (index: number): boolean => rows.some((cells) => cells[index]);
  const isNumbering = (index: number): boolean => rows.every((cells, at) => Number(cells[index]) === at + 1);
  const unread = [
    ...table.unread.filter(
      (column) => (column.seems === "factor" || !mayBeLoad(column)) && column.seems !== "effective length",
    ),
    ...titles.flatMap((title, index) =>
      BEARS_ON_MASS.test(nameKey(title)) && !table.accountsFor(index) && isFilled(index) && !isNumbering(index)
        ? { title, index }
        : [],
    ),
  ].filter(({ title, index }) => index !== countColumn && !settled.includes(title));
  return {
    items: [...items.values()],
    notes: [...new Set(unread.map((column) => `The column ${nameOfColumn(column)} is not read.`))],
  };
}

const RECURS = "It recurs under another heading, and counts once. If that is another storey, add a column storey.";

function countIn(row: Row<Key>, cell: Cell): number {
  // A 0 may be an empty cell.
  const count = isBlankOrDash(cell) ? 1 : readNumber(cell) || 1;
  if (Number.isInteger(count) && count > 0) return count;
  throw row.refusal(`${count} is no number of columns. Give a whole number.`);
}

/** A spacing that makes no sense does not stop the take-off. `fault` says why it is not used. */
function linksIn(row: Row<Key>, units: UnitSystem): (Links & { fault?: string }) | undefined {
  return row.read("tie", (cell) => {
    if (cell === 0) return undefined;
    const unitSize = row.unit("tie")?.size;
    const size = readLinkSize(cell, units, unitSize);
    try {
      return readLinks(cell, units, unitSize);
    } catch (thrown) {
      return { size, fault: asCellError(thrown).message };
    }
  });
}

function itemOf(
  { row, storey, mark, define }: Mention,
  height: TakeoffOptions["height"],
  known: Item | undefined,
  countAt: (row: Row<Key>) => number,
): Item {
  if (mark === undefined) throw badInput("This section has no mark. Fill it in.");
  const name = [storey, textOf(mark).trim()].filter(Boolean).join(" / ");
  const { section, row: defining, doubt = section.doubt } = define();
  if (doubt) throw badInput(doubt);
  const { model } = section;
  const { units } = model;
  const giving = [row, defining].find((each) => each.fills("lex"));
  const own = height instanceof Reference ? (giving?.number("lex", units) ?? known?.height) : height;
  if (own === undefined) throw badInput(`${quote(name)} has no height. Fill it in.`);
  const links = defining.has("tie") ? linksIn(defining, units) : undefined;
  const storeys = isEveryStorey(storey) ? 1 : storeysIn(storey, []).length;
  const notes = [
    ...(storeys > 1 ? [`${quote(storey)} counts as ${storeys} storeys.`] : []),
    ...(storeys === 1 && mayBeRun(storey) ? [`${quote(storey)} counts as one storey. Give each its own row.`] : []),
    ...(SEVERAL_MARKS.test(textOf(mark)) && countAt(defining) === 1
      ? ["This mark counts as one column. Give their number in a column count."]
      : []),
    ...(links?.fault ? [`${links.fault} The code's widest spacing is used instead.`] : []),
    ...(links?.legs ? ["The legs are not read: the cross-ties are those that the code asks for."] : []),
  ];
  const spacing = links?.spacing === undefined ? undefined : links.spacing / units.length;
  return {
    name,
    row: row.index,
    model,
    height: own,
    tie: links?.size.label,
    spacing,
    count: storeys * countAt(defining),
    notes,
  };
}
