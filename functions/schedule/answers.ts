import { type Cell, type Range, textOf } from "../../src/input/cell";
import { asCellError, badInput, type CellError } from "../../src/input/errors";
import { END_KEYS, type Key, LOAD_KEYS, MEMBER_KEYS, MOMENTS } from "../../src/input/schedule/columns";
import type { Forces, LoadTable } from "../../src/input/schedule/load-table";
import {
  type EndForces,
  memberLoads,
  missingBound,
  sectionLoads,
  stationLoads,
} from "../../src/input/schedule/pairings";
import { hasLoad, isShortMark, markKey, type Place } from "../../src/input/schedule/places";
import { SectionNames } from "../../src/input/schedule/section-names";
import type { Row } from "../../src/input/table/row";
import { quote } from "../../src/input/text";
import type { UnitSystem } from "../../src/input/units";
import { COLUMN_OPTIONS, type MemberOptions } from "../column/options";
import type { Model } from "../notation/model";
import { notesOnCode } from "../notation/notes";
import { checkOnMember, checkOnSection, isSymmetrical, type Outcome, type Status } from "./checks";
import type { ScheduleOptions } from "./options";
import { type Defined, inSections, MarkedSections, type ScheduledSection, Sections } from "./sections";
import { type Extras, readTables, type Tables } from "./tables";

/** What a schedule says of one row of its table. */
export interface Answer {
  readonly isHeader?: boolean;
  /** The row's mark; or, for one more load on a section, the mark above. */
  readonly mark?: Cell;
  readonly place?: Place;
  /** Undefined for a row that is no load. */
  readonly status?: Status;
  /** The first load has those on the tables too. */
  readonly notes: readonly string[];
  readonly outcome?: Outcome;
  readonly section?: ScheduledSection;
  /** The index of the row that defines the section: in the table of sections, if there is one. */
  readonly sectionRow?: number;
  /** What makes the row an ERROR. */
  readonly error?: CellError;
}

/** What a row says of its member. Lengths are in the section's units, and whatever is not said is absent. */
interface Member extends Pick<MemberOptions, "method" | "support"> {
  readonly lex?: number;
  readonly ley?: number;
}

/** The last row that had section cells. Its section is undefined if they can't be read. */
interface SectionAbove {
  readonly row: Row<Key>;
  readonly mark: Cell;
  readonly storey: string;
  section: ScheduledSection | undefined;
}

const NO_NOTES: readonly string[] = [];
const NOTHING: Answer = { notes: NO_NOTES };
const HEADER: Answer = { isHeader: true, notes: NO_NOTES };
const SUMMARY: Answer = { notes: ["A row that sums up others is no load, and is not checked."] };

const BOTH_SIGNS = "The section is unsymmetrical and this program's signs are unconfirmed, so both signs are checked.";
const EMPTY_FORCE = "A force of this row is empty, which it never is in an export. Fill it in.";
const LEY_DROPPED = "This row repeats the lex above it, but not its longer ley. Fill in ley, or empty lex.";
const NO_COMBINATION =
  "This member has load cases or service loads, but no ultimate combination. " +
  "Give its combinations, or put factored=yes in the options if these are factored.";

/** As a share of the squash load. Below it, a column's own weight may turn the sign of N. */
const SLIGHT_FORCE = 0.01;

/** A storey of one tower is not that of another. */
const whereabouts = ({ zone, storey }: Place): string => (zone === "" ? storey : `${zone} ${storey}`.trim());

function readMember(row: Row<Key>, units: UnitSystem): Member {
  return {
    ...(row.has("lex") && { lex: row.number("lex", units) }),
    ...(row.has("ley") && { ley: row.number("ley", units) }),
    ...(row.has("method") && { method: row.read("method", COLUMN_OPTIONS.method) }),
    ...(row.has("support") && { support: row.read("support", COLUMN_OPTIONS.support) }),
  };
}

/** A row that repeats its member's `lex` starts afresh, though it may be meant to keep the `ley` too. */
const dropsLongerLey = (above: Member, own: Member): boolean =>
  own.ley === undefined && own.lex !== undefined && own.lex === above.lex && (above.ley ?? 0) > own.lex;

/** An answer for each row of the table, in order. A fault in a whole table is thrown. */
export const answerRows = (part: Range, options: ScheduleOptions, extras: Extras = {}): Generator<Answer> =>
  answerTables(readTables(part, options, extras), options, part.length);

/** The same for the last `rows` of tables that have been read. */
export function* answerTables(tables: Tables, options: ScheduleOptions, rows = Infinity): Generator<Answer> {
  const { table } = tables.loads;
  const schedule = new Schedule(tables, options);
  const { length } = table.range;
  for (let index = 0; index < length; index++) {
    const row = table.rowAt(index);
    const answer = row ? schedule.answer(row) : index === table.header?.row ? HEADER : NOTHING;
    if (index >= length - rows) yield answer;
  }
  schedule.requireOptionsUsed();
}

/** Answers rows from the top down, since a row may depend on those above. */
class Schedule {
  private readonly loads: LoadTable;
  private readonly sections: Sections;
  private readonly marked?: MarkedSections;
  private readonly names: SectionNames;
  private readonly hasLoadColumns: boolean;
  private mark: Cell;
  private above?: SectionAbove;
  /** The place of the last load that had an axial force. */
  private lastLoaded?: Place;
  /** The last section of each earlier mark, in a table that holds its own. */
  private readonly byMark = new Map<string, Row<Key>>();
  /** The row of each section that a mark has had in a storey. */
  private readonly sectionRows = new Map<string, Map<ScheduledSection | undefined, number>>();
  /** What the rows above have said of this member; null if one of them couldn't be read. */
  private member: Member | null = {};
  /** The notes on the tables, until the first load has carried them. */
  private unsaid: readonly string[];
  /** The notes that have been said, each with its subject. */
  private readonly said = new Set<string>();
  private anyChecked = false;
  private anyError = false;

  constructor(
    private readonly tables: Tables,
    private readonly options: ScheduleOptions,
  ) {
    const { loads, sections, cautions } = tables;
    this.loads = loads;
    this.sections = new Sections(loads.table, options.section, loads.axial);
    const marked = sections && new MarkedSections(sections, options.section, loads);
    this.marked = marked;
    this.names = new SectionNames(loads.table, marked && !options.named.mark ? (text) => marked.has(text) : undefined);
    this.hasLoadColumns = [...LOAD_KEYS, ...END_KEYS].some((key) => key in loads.table.columns);
    this.unsaid = cautions.map(({ note }) => note);
  }

  answer(row: Row<Key>): Answer {
    if (row.kind === "header") return HEADER;
    if (row.kind === "empty" || row.kind === "units" || (row.kind === "zeros" && !this.marked)) return NOTHING;
    const place = this.loads.placeOf(row);
    try {
      if (row.kind !== "foreign") return this.answerData(row, place);
      this.mark = row.index === this.loads.table.foreignRow ? undefined : (row.cell("mark") ?? this.mark);
      throw this.loads.table.foreignHeader();
    } catch (thrown) {
      this.anyError = true;
      const error = row.placed(thrown);
      const note = error.message[0].toUpperCase() + error.message.slice(1);
      return { mark: this.mark, place, status: "ERROR", notes: [note], error };
    }
  }

  /** Where a row failed, it may have been the one that needed the option. */
  requireOptionsUsed(): void {
    const [option] = [...this.loads.table.unused, ...(this.tables.sections?.unused ?? [])];
    if (option === undefined || this.anyError || !this.anyChecked) return;
    throw badInput(`No row uses the option ${option}. Leave it out.`).at("options");
  }

  private answerData(row: Row<Key>, place: Place): Answer {
    const { hasLengths } = this.tables;
    const { ownMark } = place;
    const starts = this.marked ? ownMark !== undefined : this.sections.startsAt(row);
    const isZero = (key: Key): boolean => !row.cell(key);
    // Zeros with no section or length beside them are padding, but a mark alone heads the loads beneath it.
    const isPadding =
      !starts && (!hasLengths || MEMBER_KEYS.every(isZero)) && LOAD_KEYS.every(isZero) && END_KEYS.every(isZero);
    if (isPadding && this.isHeading(place)) [this.mark, this.member] = [ownMark, {}];
    if (isPadding) return NOTHING;
    if (place.isSummary) return hasLoad(row) ? SUMMARY : NOTHING;
    if (hasLengths && (ownMark === undefined ? starts : markKey(ownMark) !== markKey(this.mark))) this.member = {};
    if (starts || ownMark !== undefined) this.mark = ownMark;
    const isUnloaded = this.hasLoadColumns && !hasLoad(row);
    if (isUnloaded && hasLengths) this.refuseLateLength(row, starts);
    // Among loads, a mark alone is a heading or a note.
    if (isUnloaded && this.marked && !row.fills("lex")) return NOTHING;
    if (place.kind === "mode") return NOTHING;

    const notes: string[] = [];
    const defined = this.sectionOf(row, place, starts, notes);
    const { section } = defined;
    const above = this.member;
    const member = hasLengths ? this.memberOf(row, defined) : undefined;
    const { mark } = this;
    const sectionRow = defined.row.index;
    if (isUnloaded) return { mark, place, section, sectionRow, notes: NO_NOTES };

    const outcome = this.check(row, section.model, member, notes);
    this.anyChecked = true;
    for (const note of section.notes) {
      const isGeneral = notesOnCode(section.model).includes(note);
      this.sayOnce(note, notes, isGeneral ? "" : `${markKey(mark)}\0${section.model.text}`);
    }
    const onSteel = this.names.noteOnSteel(row.index, section.steelArea * section.model.units.area);
    if (onSteel) this.sayOnce(onSteel, notes, markKey(mark));
    const other = this.names.disagreement(row.index, this.tables.sections ?? this.loads.table, sectionRow);
    if (other) this.sayOnce(other.note, notes);
    if (defined.note) this.sayOnce(defined.note, notes);
    if (this.mayLackForce(row, place)) this.sayOnce("N is empty or 0, and is taken as 0.", notes, markKey(mark));
    const doubts = this.doubtsOn(row, place, defined);
    if (other?.isOnSection) doubts.push(other.note);
    if (member && above && dropsLongerLey(above, member)) doubts.push(LEY_DROPPED);
    const status = outcome.status === "OK" && doubts.length > 0 ? "NOT CHECKED" : outcome.status;
    return { mark, place, section, sectionRow, outcome, status, notes: this.withUnsaid(doubts, outcome.notes, notes) };
  }

  /** Whether a mark that stands alone is another member's, and no storey or note. */
  private isHeading({ ownMark, storey }: Place): boolean {
    if (ownMark === undefined || markKey(ownMark) === markKey(this.mark) || textOf(ownMark).trim() === storey)
      return false;
    return isShortMark(ownMark) || this.byMark.has(markKey(ownMark));
  }

  /** A length reaches only the loads from its own row down, so beneath its member's last load it would be lost. */
  private refuseLateLength(row: Row<Key>, starts: boolean): void {
    const key = MEMBER_KEYS.find((each) => row.fills(each));
    if (key === undefined || (starts && !this.marked)) return;
    const next = this.loads.table.rowAt(row.index + 1);
    const isFollowed = next !== undefined && hasLoad(next) && !next.fills("lex") && !this.sections.startsAt(next);
    if (row.fills("lex") && isFollowed && markKey(this.loads.placeOf(next).mark) === markKey(this.mark)) return;
    if (this.lastLoaded === undefined || markKey(this.lastLoaded.mark) !== markKey(this.mark)) return;
    throw row.refusal("It does not reach the loads above it. Move it to the member's first row.", key);
  }

  /** An N that is merged over several rows reaches only the first, and the others may get a 0 for it. */
  private mayLackForce(row: Row<Key>, place: Place): boolean {
    const N = row.cell("N");
    if (N) this.lastLoaded = place;
    if (N !== 0) return N === undefined && this.loads.table.columns.N !== undefined;
    const isFurtherLoad =
      place.ownMark === undefined && place.mark !== undefined && this.lastLoaded?.mark === place.mark;
    return isFurtherLoad && !this.loads.exported;
  }

  private withUnsaid(...lists: (readonly string[])[]): readonly string[] {
    if (this.unsaid.length === 0 && lists.every((list) => list.length === 0)) return NO_NOTES;
    const notes = new Set([...lists.flat(), ...this.unsaid]);
    this.unsaid = [];
    return [...notes];
  }

  /** Adds a note to the first load of each `subject`, or without one to the first that has it. */
  private sayOnce(note: string, notes: string[], subject = ""): void {
    const key = `${subject}\0${note}`;
    if (!this.said.has(key)) notes.push(note);
    this.said.add(key);
  }

  private sectionOf(row: Row<Key>, place: Place, starts: boolean, notes: string[]): Defined {
    const { marked, mark } = this;
    if (marked) {
      if (!this.loads.table.columns.mark) return marked.findOnly(place);
      return starts ? marked.find(mark, place) : marked.findAbove(mark, place);
    }
    if (this.sections.isSupplied) return { section: this.sections.of(row), row };
    const storey = whereabouts(place);
    const own = starts ? row : mark === undefined ? undefined : this.lastSectionOf(mark, storey);
    if (own !== undefined && own !== this.above?.row) {
      if (this.above && (mark !== this.above.mark || storey !== this.above.storey)) this.remember(this.above);
      this.above = { row: own, mark, storey: whereabouts(this.loads.placeOf(own)), section: undefined };
      this.above.section = this.sections.of(own);
    }
    const { above } = this;
    if (above === undefined) throw badInput("This load has no section above it. Fill in the section's cells.");
    if (above.section === undefined) {
      throw badInput(
        `This load is on the section in row ${above.row.index + 1}, which has an error. Correct that row.`,
      );
    }
    if (own === undefined && mark !== undefined) {
      const source = `${above.mark === undefined ? "" : `of ${quote(textOf(above.mark))} `}above, in row ${above.row.index + 1}`;
      this.sayOnce(`${quote(textOf(mark))} has no section of its own, so it is checked on that ${source}.`, notes);
    } else if (own !== undefined && storey !== above.storey && above.storey !== "") {
      const note = `${quote(textOf(mark))} has no section of its own in this storey, so it is checked on that of ${quote(above.storey)}.`;
      this.sayOnce(note, notes);
    }
    return { section: above.section, row: above.row, doubt: this.doubtAmongSections(row, above) };
  }

  /** Where a mark has several sections, words in a column that is not read may say which one a further load is on. */
  private doubtAmongSections(row: Row<Key>, above: SectionAbove): string | undefined {
    if (above.mark === undefined || !this.names.hasWords) return undefined;
    const key = `${markKey(above.mark)}\0${above.storey}`;
    const defining = this.sectionRows.get(key) ?? new Map<ScheduledSection | undefined, number>();
    this.sectionRows.set(key, defining.set(above.section, above.row.index));
    const other = [...defining.values()].find((index) => this.names.goesWith(row.index, index, above.row.index));
    return other === undefined
      ? undefined
      : `This load is checked on the section in row ${above.row.index + 1}, but may be on that in row ${other + 1}. Fill in its section.`;
  }

  private remember({ row, mark, storey }: SectionAbove): void {
    if (mark !== undefined) this.byMark.set(markKey(mark), row).set(`${markKey(mark)}\0${storey}`, row);
  }

  /** The last row that gave this mark a section: in this storey, or else in any. */
  private lastSectionOf(mark: Cell, storey: string): Row<Key> | undefined {
    const { above } = this;
    const isAbove = above !== undefined && (mark === above.mark || markKey(mark) === markKey(above.mark));
    if (isAbove && storey === above.storey) return above.row;
    return this.byMark.get(`${markKey(mark)}\0${storey}`) ?? (isAbove ? above.row : this.byMark.get(markKey(mark)));
  }

  /** A row's lengths hold for the loads below it, until one has its own `lex`. */
  private memberOf(row: Row<Key>, { section, row: defining }: Defined): Member {
    const { units } = section.model;
    const above = row.fills("lex") ? {} : this.member;
    this.member = null;
    const own = readMember(row, units);
    if (above === null)
      throw badInput("A row above has an error, and may give this member's length. Correct that row.");
    this.member = { ...above, ...own };
    if (!this.marked) {
      // A mark that comes back after another has the lengths of the row that gave it its section.
      if (this.member.lex === undefined && markKey(defining.cell("mark")) === markKey(this.mark))
        this.member = { ...readMember(defining, units), ...this.member };
      return this.member;
    }
    try {
      return { ...readMember(defining, units), ...this.member };
    } catch (thrown) {
      throw inSections(asCellError(thrown), this.mark);
    }
  }

  private check(row: Row<Key>, model: Model, member: Member | undefined, notes: string[]): Outcome {
    const { loads } = this;
    const { isPaired } = this.tables;
    const { units } = model;
    const signs = this.signsOn(model, notes);
    if (member?.lex !== undefined) {
      const { lex, ley = 0, ...choices } = member;
      const slight = isPaired ? (SLIGHT_FORCE * model.surface.extreme(1).N) / units.force : 0;
      const given = isPaired ? stationLoads(loads, row, units, slight) : memberLoads(loads, row, units);
      const signed = signs?.flatMap(([x, y]) =>
        given.map(([N, ...M]): EndForces => [N, x * M[0], x * M[1], y * M[2], y * M[3]]),
      );
      return checkOnMember(model, signed ?? given, { lex, ley, options: { ...this.options.member, ...choices } });
    }
    if (member) {
      const hasLone = row.has("Mx") || row.has("My");
      if (member.ley || isPaired || !hasLone || END_KEYS.some((key) => row.optionalNumber(key, units))) {
        throw row.refusal("This member has no effective length. Fill it in.", "lex");
      }
      notes.push("This row has no length, so its slenderness is not checked.");
    }
    const given = sectionLoads(loads, row, units);
    const signed = signs?.flatMap(([x, y]) => given.map(({ N, Mx, My }): Forces => ({ N, Mx: x * Mx, My: y * My })));
    return checkOnSection(model, signed ?? given);
  }

  /** Every pair of signs for Mx and My, where the program's are unconfirmed and make a difference. */
  private signsOn(model: Model, notes: string[]): (readonly [number, number])[] | undefined {
    const unsigned = this.loads.unsignedMoments;
    if (unsigned.length === 0 || isSymmetrical(model)) return undefined;
    this.sayOnce(BOTH_SIGNS, notes, markKey(this.mark));
    const [ofMx, ofMy] = MOMENTS.map((key) => (unsigned.includes(key) ? [1, -1] : [1]));
    return ofMx.flatMap((x) => ofMy.map((y) => [x, y] as const));
  }

  /** Why the row can't be called OK, though it passes. */
  private doubtsOn(row: Row<Key>, { kind, bound }: Place, { section, doubt }: Defined): string[] {
    const { loads } = this;
    const doubts = [
      doubt,
      section.doubt,
      this.names.doubtOn(row.index, this.mark, section.model.parts),
      this.marked && loads.table.unitDoubt(section.model.units, this.tables.sections),
      bound && missingBound(loads, row),
      loads.exported && LOAD_KEYS.some((key) => key in loads.table.columns && !row.fills(key)) && EMPTY_FORCE,
      kind !== "ultimate" && !loads.hasUltimate(row) && NO_COMBINATION,
    ].filter((each) => typeof each === "string");
    for (const { note, withholds } of this.tables.cautions) if (withholds?.(row.index)) doubts.push(note);
    return doubts;
  }
}
