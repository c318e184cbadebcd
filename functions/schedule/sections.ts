// Finds the section of each row of loads: in the row itself, above it, or in a table of sections.
import { type Cell, isErrorValue, textOf } from "../../src/input/cell";
import { badInput, CellError } from "../../src/input/errors";
import { namesPlainBar } from "../../src/input/notation/bar-size";
import { HEIGHTS, isSectionKey, type Key, MEMBER_KEYS, SECTION_KEYS } from "../../src/input/schedule/columns";
import type { LoadTable } from "../../src/input/schedule/load-table";
import { isDitto, markKey, marksIn, markStem, mayInclude, type Place } from "../../src/input/schedule/places";
import {
  isEveryStorey,
  isNumberedStorey,
  mayBeRun,
  storeyColumns,
  storeyKey,
  storeysIn,
  storeysOf,
  zoneColumns,
} from "../../src/input/schedule/storeys";
import { differsFromRow } from "../../src/input/schedule/section-names";
import type { Table } from "../../src/input/table";
import type { Row } from "../../src/input/table/row";
import { fold, quote, unexpected } from "../../src/input/text";
import type { Model } from "../notation/model";
import { RIBBED } from "../notation/notes";
import type { SectionOptions } from "../notation/section-options";
import { defineRow } from "./define";

export interface ScheduledSection {
  /** It takes N with the table's sign, which may not be that of its text. Its notes are kept apart. */
  readonly model: Model;
  readonly notes: readonly string[];
  /** Why a load on it can't be called OK, if there is a reason. */
  readonly doubt: string | undefined;
  /** In the section's units. */
  readonly steelArea: number;
  readonly steelRatio: number;
}

/** A section, and the row that defines it. */
export interface Defined {
  readonly section: ScheduledSection;
  readonly row: Row<Key>;
  /** Why it may not be the section of the load in hand. */
  readonly doubt?: string;
  /** How it was matched, where that is not plain. */
  readonly note?: string;
}

/** Bounds the memory of a table in which every row has a section of its own. */
const MOST_REMEMBERED = 4096;

/** In mm. A "height" of this much, and several times the width, is more likely the storey's than the section's. */
const STOREY_HEIGHT = { least: 2000, widths: 4 };

/** A table's sections. Each is defined once, however many rows repeat its cells. */
export class Sections {
  private readonly keys: readonly Key[];
  private readonly known = new Map<Cell, ScheduledSection>();
  private readonly heightTitle: string | undefined;
  private latest?: Defined;

  constructor(
    private readonly table: Table<Key>,
    private readonly options: SectionOptions,
    private readonly axial: SectionOptions["axial"],
  ) {
    this.keys = SECTION_KEYS.filter((key) => key in table.columns);
    const title = table.columns.h?.title;
    this.heightTitle = HEIGHTS.some((name) => fold(title ?? "").startsWith(name)) ? title : undefined;
  }

  /** Whether the options give the whole section. */
  get isSupplied(): boolean {
    return this.keys.length === 0;
  }

  /** Whether a row has any section cell filled. */
  startsAt(row: Row<Key>): boolean {
    return this.keys.some((key) => row.fills(key));
  }

  of(row: Row<Key>): ScheduledSection {
    const { latest, keys } = this;
    if (latest && row.repeats(latest.row, keys)) return latest.section;
    const id =
      keys.length === 1 && keys[0] === "section"
        ? row.cell("section")
        : keys.map((key) => `${textOf(row.cell(key))}\0${row.unit(key)?.size ?? ""}`).join("\0");
    let section = this.known.get(id);
    if (section === undefined) {
      section = this.define(row);
      if (this.known.size === MOST_REMEMBERED) this.known.clear();
      this.known.set(id, section);
    }
    this.latest = { section, row };
    return section;
  }

  private define(row: Row<Key>): ScheduledSection {
    const own = row.naming(() => defineRow(row, this.options));
    const axialSign = this.axial === undefined ? own.axialSign : this.axial === "tension" ? -1 : 1;
    const area = own.parts.bars.reduce((sum, bar) => sum + bar.area, 0);
    return {
      model: { ...own, axialSign, notes: [] },
      notes: [...notesOnRow(row, own), ...own.notes],
      doubt: this.table.unitDoubt(own.units) ?? this.heightDoubt(row, own) ?? coverDoubt(row, own),
      steelArea: area / own.units.area,
      steelRatio: own.surface.section.steelRatio,
    };
  }

  private heightDoubt(row: Row<Key>, { units }: Model): string | undefined {
    if (this.heightTitle === undefined || row.has("section") || !row.has("b") || !row.has("h")) return undefined;
    const [b, h] = [row.number("b", units), row.number("h", units)];
    if (h * units.length < STOREY_HEIGHT.least || h < STOREY_HEIGHT.widths * b) return undefined;
    return `${quote(this.heightTitle)} is read as the section's depth, but may be the storey's height. Call the depth h.`;
  }
}

const OVERRULES = "The section text is used, and the size, bar or concrete beside it differs. Make them agree.";

function notesOnRow(row: Row<Key>, { parts, units }: Model): string[] {
  if (row.fills("section")) return differsFromRow(parts, row, units) ? [OVERRULES] : [];
  return namesPlainBar(row.cell("bars") ?? row.cell("bar")) ? [RIBBED] : [];
}

/** In mm. No code allows less, and a cover in centimetres or inches is always below it. */
const LEAST_COVER = 10;

function coverDoubt(row: Row<Key>, { units }: Model): string | undefined {
  const cover = row.has("section") ? undefined : row.optionalNumber("cover", units);
  if (cover === undefined || cover * units.length >= LEAST_COVER) return undefined;
  return `A cover of ${cover} ${units.symbols.length} is too small to be meant. Put its unit in its title.`;
}

type Whereabouts = Pick<Place, "storey" | "zone">;

/** A row of a table of sections, and the storeys that it is for. */
interface Entry {
  readonly row: Row<Key>;
  /** As typed; `""` for every storey. */
  readonly storey: string;
  readonly covers: readonly string[];
  /** Whether it names a storey that the loads don't have, and whether that may be a run which was not understood. */
  readonly isUnmatched: boolean;
  readonly mayHideRun: boolean;
  /** The storey above an empty cell that may have been merged with it. */
  readonly storeyAbove: string;
  readonly zone: string;
}

const NO_MARK =
  "has no mark, and may be another section of the mark above. Give it a mark, and a storey in a column called storey.";
const LENGTH_ALONE = "has a length or a support, but no section. Move that to the row of its section.";

/** A table of sections, looked up by mark and storey. A section is defined when a load first needs it. */
export class MarkedSections {
  private readonly sections: Sections;
  private readonly entries = new Map<string, Entry[]>();
  /** The entries whose mark is a list or a run, by each mark in it. */
  private readonly shared = new Map<string, Entry[]>();
  private readonly found = new Map<string, Defined | CellError>();
  /** Why another row may be meant for a mark, by the mark's key. */
  private readonly rivals = new Map<string, string>();
  /** The rows whose marks no load has, by their marks' stems. */
  private readonly unused = new Map<string, Row<Key>>();
  /** Whether a mark of 0 makes an empty cell among the loads' marks doubtful. */
  private hasMarkZero = false;

  constructor(table: Table<Key>, options: SectionOptions, loads: LoadTable) {
    this.sections = new Sections(table, options, loads.axial);
    const known = loads.storeys().map(storeyKey);
    const used = loads.markKeys();
    const own = storeysOf(table, { fillsDown: false });
    const isSupplied = !Object.keys(table.columns).some(isSectionKey);
    const [[storeyColumn], [zoneColumn]] = [storeyColumns(table), zoneColumns(table)];
    const above = storeyColumn < (table.columns.mark?.index ?? 0) ? storeysOf(table, { fillsDown: true }) : [];
    let mark: Cell;
    let markAbove: Cell;
    let zone = "";
    table.rows.forEach((row, at) => {
      if (row.kind !== "data" && row.kind !== "zeros") return;
      const typed = isDitto(row.cell("mark")) ? undefined : row.cell("mark");
      if (!isSupplied && !this.sections.startsAt(row)) {
        if (MEMBER_KEYS.some((key) => row.fills(key))) this.addRival(typed || markAbove, row, LENGTH_ALONE);
        return;
      }
      const storey = isEveryStorey(own[at]) ? "" : own[at];
      // Only another storey of the mark above may leave its mark out.
      mark = storey && !typed ? mark : typed;
      if (mark === 0) this.hasMarkZero = true;
      if (mark) markAbove = mark;
      else if (!isSupplied) this.addRival(markAbove, row, NO_MARK);
      if (mark && !used.has(markKey(mark)) && marksIn(mark).length === 0) this.unused.set(markStem(mark), row);
      const covers = storey ? storeysIn(storey, known) : [];
      const isUnmatched = covers.some((key) => !known.includes(key));
      const mayHideRun = covers.some((key) => !known.includes(key) && mayBeRun(key));
      zone = markKey(table.range[row.index][zoneColumn] || "") || zone;
      const storeyAbove = own[at] === "" ? (above[at] ?? "") : "";
      const entry = { row, storey, covers, isUnmatched, mayHideRun, storeyAbove, zone };
      addTo(this.entries, markKey(mark), entry);
      for (const key of marksIn(mark)) addTo(this.shared, key, entry);
    });
  }

  has(mark: Cell): boolean {
    return this.entriesOf(mark).length > 0;
  }

  find(mark: Cell, place: Whereabouts): Defined {
    if (isErrorValue(mark)) throw unexpected(mark, "a mark");
    const key = `${place.zone}\0${place.storey}\0${textOf(mark)}`;
    const found = this.found.get(key) ?? this.attempt(mark, place);
    this.found.set(key, found);
    if (found instanceof CellError) throw found;
    return found;
  }

  /** The section of a load that has no mark, and so goes with the `mark` above it. */
  findAbove(mark: Cell, place: Whereabouts): Defined {
    if (this.hasMarkZero) throw badInput("A mark of 0 can't be told from an empty cell. Give every load another mark.");
    if (mark === undefined) throw badInput("This load has no mark, and there is none above it. Fill in the mark.");
    return this.find(mark, place);
  }

  /** The section of loads that have no column of marks, where the table holds no other. */
  findOnly(place: Whereabouts): Defined {
    const [[entry] = []] = this.entries.values();
    return this.find(entry?.row.cell("mark"), place);
  }

  private addRival(mark: Cell, { index }: Row<Key>, fault: string): void {
    for (const key of mark ? [markKey(mark), ...marksIn(mark)] : [])
      this.rivals.set(key, `Row ${index + 1} of the sections ${fault}`);
  }

  /** In any one storey, a mark's own row comes before a list that includes it. */
  private entriesOf(mark: Cell): Entry[] {
    const own = this.entries.get(markKey(mark)) ?? [];
    const isOverruled = (entry: Entry): boolean => own.some(({ storey }) => storey === "" || storey === entry.storey);
    return [...own, ...(this.shared.get(markKey(mark)) ?? []).filter((entry) => !isOverruled(entry))];
  }

  private attempt(mark: Cell, { storey, zone }: Whereabouts): Defined | CellError {
    const marked = this.entriesOf(mark);
    const name = quote(textOf(mark).trim());
    if (marked.length === 0)
      return badInput(`The table of sections has no section marked ${name}. Add it, or correct the mark.`);
    const inZone = marked.filter((entry) => zone === "" || entry.zone === "" || entry.zone === markKey(zone));
    const all = inZone.length > 0 ? inZone : marked;
    const fitting = fittingEntries(all, storey);
    if (fitting.length === 0 && all.length > 1) {
      return badInput(
        `The table of sections has no ${name} in the storey ${quote(storey)}. Add it, or correct the storey.`,
      );
    }
    const [entry, again] = fitting.length > 0 ? fitting : all;
    if (again !== undefined) {
      const [one, other] = [entry, again].map(({ row }) => row.index + 1);
      const remedy = storey === "" && again.storey ? "Give the loads their storeys" : "Keep one";
      return badInput(`The table of sections has ${name} in both row ${one} and row ${other}. ${remedy}.`);
    }
    const isGeneral = entry.storey === "" && storey !== "";
    // Another row may be meant for this storey, under a name or a run that could not be matched.
    const mayTakeStorey = (other: Entry): boolean =>
      isGeneral
        ? other.mayHideRun || (other.isUnmatched && (!isNumberedStorey(storey) || sharesNumber(other, storey)))
        : other.mayHideRun && entry.covers.length > 1 && /\d/.test(other.storey);
    const rival = all.find((other) => other !== entry && mayTakeStorey(other));
    const isOfRun = markKey(entry.row.cell("mark")) !== markKey(mark) && this.shared.has(markKey(mark));
    const alike =
      this.unused.get(markStem(mark)) ??
      (isOfRun ? [...this.unused.values()].find((row) => mayInclude(row.cell("mark"), mark)) : undefined);
    const doubts = [
      this.rivals.get(markKey(mark)),
      alike &&
        `${quote(textOf(alike.cell("mark")))} in row ${alike.index + 1} of the sections may be ${name} too. Spell a mark in one way, and give its storeys in a column called storey.`,
      inZone.length === 0 && `The table of sections has ${name} only outside ${quote(zone)}. Add it there.`,
      fitting.length === 0 &&
        `The section of ${name} is that of ${quote(entry.storey)}, not ${quote(storey)}. Give it this storey, or none.`,
      rival &&
        `${name} has another section for ${quote(rival.storey)}, which may include ${quote(storey)}. Name its storeys as the loads do.`,
    ];
    const mayBeMerged = isGeneral && entry.storeyAbove !== "" && !isUnder(entry, storey);
    const note = mayBeMerged
      ? `The section of ${name} has no storey, so it is used for every storey, and not only for ${quote(entry.storeyAbove)}.`
      : undefined;
    try {
      return {
        section: this.sections.of(entry.row),
        row: entry.row,
        doubt: doubts.find((doubt) => typeof doubt === "string"),
        note,
      };
    } catch (thrown) {
      return inSections(entry.row.placed(thrown), mark);
    }
  }
}

function addTo(entries: Map<string, Entry[]>, key: string, entry: Entry): void {
  const list = entries.get(key) ?? [];
  list.push(entry);
  entries.set(key, list);
}

/** `B1` and `-1` may be one storey. */
const sharesNumber = ({ covers }: Entry, storey: string): boolean =>
  covers.some((key) => key.replace(/\D/g, "") === storeyKey(storey).replace(/\D/g, ""));

const isUnder = ({ storeyAbove }: Entry, storey: string): boolean =>
  storeysIn(storeyAbove, []).includes(storeyKey(storey));

/** The entries for that storey; or else those for every storey, which can only be several if their cells were merged. */
function fittingEntries(all: readonly Entry[], storey: string): readonly Entry[] {
  if (storey === "") return all;
  const covering = all.filter(({ covers }) => covers.includes(storeyKey(storey)));
  if (covering.length > 0) return covering;
  const general = all.filter((entry) => entry.storey === "");
  return general.length > 1 && general.every(({ storeyAbove }) => storeyAbove)
    ? general.filter((entry) => isUnder(entry, storey))
    : general;
}

/** A failure in the table of sections, as a row of loads reports it. */
export function inSections({ code, message, source }: CellError, mark: Cell): CellError {
  const place = `Section ${quote(textOf(mark).trim())} in the table of sections`;
  return new CellError(code, `${place}, ${message}`, source && { ...source, argument: "sections" });
}
