// Which member, case and station each row of loads belongs to. An empty cell means "as above".
import { type Cell, isBlankOrDash, isErrorValue, textOf } from "../cell";
import type { Program } from "../exports/programs";
import { CASE_TITLES, type CaseKind, caseKinds } from "../loads/case-names";
import type { Table } from "../table";
import { columnsCalled } from "../table/references";
import type { Row } from "../table/row";
import { names } from "../table/schema";
import { fold } from "../text";
import { END_KEYS, type Key, LOAD_KEYS } from "./columns";
import { runColumns, storeyColumns, storeysOf, zoneColumns } from "./storeys";

/** An envelope's row holds the greatest or the least of each force, or the greater in size. */
export type Bound = "max" | "min" | "all";

export interface Place {
  /** The row's own mark, if it has one. */
  readonly ownMark: Cell;
  /** That, or else the mark above. */
  readonly mark: Cell;
  readonly storey: string;
  /** The tower or the block. */
  readonly zone: string;
  /** Without any `Max` or `Min`. */
  readonly loadCase: string;
  readonly kind: CaseKind;
  readonly bound: Bound | undefined;
  readonly station: Cell;
  /** What tells apart two members of one mark and storey, or two steps of one case. */
  readonly unique: string;
  readonly step: string;
  /** Whether the row sums up others, and so is no load. */
  readonly isSummary: boolean;
}

export interface PlaceColumns {
  readonly program: Program | undefined;
  readonly station: number | undefined;
  /** Further columns that name a case. */
  readonly cases: readonly number[];
  /** Whether the user says that every row is a factored load. */
  readonly isFactored: boolean;
}

const CASES = [...CASE_TITLES, ...names("Load, Loading, Load Type, Carregamento")];
/** These name a case only where they hold a dead load. */
const LOOSE_CASES = names("Type, Action, Kind, Tipo, Description");
const DEAD_LOAD = /^(dead( load)?|dl|gk?|permanente?|eigengewicht|self.?weight)$/i;
const TYPES = names("Case Type, Result for, Limit State");
const BOUNDS = names("Step Type, Step, Max/Min, Envelope, Extreme");
const STEPS = names("Step Number, Step Num, Step Label, Combination key, Component");
const UNIQUE_NAMES = names("Unique Name");

const STATIONS = names("Station, Location, Loc, End, Position");

/** The columns that may say where along its member a row is. */
export const stationColumns = (titles: readonly string[]): number[] =>
  STATIONS.flatMap((title) => columnsCalled(title, titles));

/** The columns that are read for a row's storey and case. */
export const placeColumns = (table: Table<Key>): number[] => [
  ...[...CASES, ...TYPES, ...BOUNDS, ...STEPS, ...UNIQUE_NAMES, "End", "Loc"].flatMap((title) =>
    columnsCalled(title, table.header?.titles ?? []),
  ),
  ...storeyColumns(table),
  ...(runColumns(table) ?? []),
  ...zoneColumns(table),
];

const TOTALS = /^((sub-?|grand)?tota(l|ls|le|li|is|les)|sum|suma|somm?a|σ):?$/;
const BOUND_AS_STEP = /^(?:env[a-z]*?|uls|elu|slu)?(max|min)(\.|imum|im[oa])?$/;
const BOUNDS_BY_SIGN = new Map<string, Bound>([
  ...names("+, +ve, pos, positive, upper").map((word) => [word, "max"] as const),
  ...names("-ve, neg, negative, lower").map((word) => [word, "min"] as const),
]);
const BOUND_AT_END = /(?:[\s_(-]+|(?<=^env))(m[aá]x|m[ií]n|all)(?:\.|imum|im[oa])?\)?$/i;

/** Case and stray spaces don't part two marks, and 12 is "12" and "12.0". */
export const markKey = (mark: Cell): string =>
  textOf(mark)
    .normalize()
    .trim()
    .replace(/\s+/g, " ")
    .replace(/^(\d+)\.0$/, "$1")
    .toLowerCase();

const MOST_IN_A_RUN = 500;
const RUN_OF_MARKS = /^(\p{L}+[-.]?)(\d+) ?(?:-|–|~|to|thru|through|a|ao|bis) ?\1(\d+)$/u;

/** The keys of the marks in a list or a run: `C1, C2 & C5`, `P1=P2`, `C1-C4`. A single mark gives none. */
export function marksIn(cell: Cell): string[] {
  if (typeof cell !== "string" || !/[-–,;&=/+\s]/.test(cell)) return [];
  const marks = markKey(cell)
    .split(/ ?[,;&=] ?| (?:and|e|y) |(?<=\d) ?[/+] ?(?=\p{L}+\d)/u)
    .map((part, _, [first]) => (/^\d+$/.test(part) ? first.replace(/\d.*/, "") + part : part))
    .flatMap((part) => {
      const [, letters, first, last] = RUN_OF_MARKS.exec(part) ?? [];
      const length = Number(last) - Number(first) + 1;
      if (!(length > 1 && length <= MOST_IN_A_RUN)) return part;
      return Array.from({ length }, (_, step) => letters + String(Number(first) + step).padStart(first.length, "0"));
    });
  // `C2/L3` is a mark and its storey.
  const isMixed = /[/+]/.test(cell) && marks.some((mark) => mark[0] !== marks[0][0]);
  return marks.length > 1 && !isMixed ? marks : [];
}

/** What a mark has in common with its other spellings: `C 2`, `C02`, `C2*` and `C2 above L3` all give `c2`. */
export const markStem = (mark: Cell): string =>
  /^\p{L}+ ?\d+[^\s*†(/@_]*/u.exec(markKey(mark))?.[0].replace(/ |(?<!\d)0+(?=\d)/g, "") ?? markKey(mark);

/** Whether a text such as `C-5`, `Col 5` or `C4..6` may take in a mark such as `C5`. */
export function mayInclude(text: Cell, mark: Cell): boolean {
  const [other, own] = [text, mark].map((cell) => markKey(cell).match(/\d+/g)?.map(Number) ?? []);
  const mayBeAlike = markKey(text)[0] === markKey(mark)[0] || /^\d/.test(markKey(text));
  return mayBeAlike && Math.min(...other) <= own[0] && own[0] <= Math.max(...other);
}

/** `C2` or `P-12a`, as opposed to a heading or a note. */
export const isShortMark = (cell: Cell): boolean =>
  typeof cell === "string" && /^\s*\p{L}{1,3}[-.]?\d+\p{L}?\s*$/u.test(cell);

export const isDitto = (cell: Cell): boolean =>
  /^\s*(["“”″〃]|''|,,|do\.?|ditto|idem|same|as above)\s*$/i.test(textOf(cell));

export const isRowOfTotals = (mark: Cell): boolean => typeof mark === "string" && TOTALS.test(fold(mark));

export const hasLoad = (row: Row<Key>): boolean =>
  LOAD_KEYS.some((key) => row.fills(key)) || END_KEYS.some((key) => row.fills(key));

function splitBound(name: string, bounds: Program["bounds"]): { name: string; bound?: Bound } {
  const own = (["max", "min"] as const).find((bound) => bounds?.[bound].test(name));
  if (own && bounds) return { name: name.replace(bounds[own], ""), bound: own };
  const found = BOUND_AT_END.exec(name);
  return found ? { name: name.slice(0, found.index), bound: fold(found[1]) as Bound } : { name };
}

const textIn = (cell: Cell): string => (cell === 0 || isBlankOrDash(cell) ? "" : textOf(cell).trim());

const textAt = (cells: readonly Cell[], columns: readonly number[]): string =>
  columns.length === 0
    ? ""
    : columns
        .map((index) => textIn(cells[index]))
        .join(" ")
        .trim();

const says = (cell: Cell, pattern: RegExp | undefined): boolean => pattern !== undefined && pattern.test(textIn(cell));

/** A place whose kind is not settled yet, since that depends on all the table's cases. */
type Draft = Omit<Place, "kind"> & { kind: CaseKind; readonly type: string };

/** Reads the rows' places from the top down, keeping what the rows above have said. */
class PlaceReader {
  private readonly naming: readonly number[];
  private readonly types: readonly number[];
  private readonly bounds: readonly number[];
  private readonly steps: readonly number[];
  private readonly uniques: readonly number[];
  private readonly zones: readonly number[];
  private zone = "";
  private station: Cell;
  private followsSummary = false;
  private mark: Cell;
  private unique = "";
  private type = "";
  private typedCase = "";
  private caseParts: readonly string[] = [];

  constructor(
    private readonly table: Table<Key>,
    private readonly columns: PlaceColumns,
  ) {
    const titled = (wanted: readonly string[]): number[] =>
      [...new Set(wanted.flatMap((title) => columnsCalled(title, table.header?.titles ?? [])))].filter(
        (index) => !table.accountsFor(index),
      );
    const holdsDeadLoad = (index: number): boolean =>
      table.remarks.some(({ column, text }) => column === index && DEAD_LOAD.test(text.trim()));
    this.naming = [...new Set([...columns.cases, ...titled(CASES), ...titled(LOOSE_CASES).filter(holdsDeadLoad)])];
    this.zones = zoneColumns(table);
    [this.types, this.bounds, this.steps, this.uniques] = [TYPES, BOUNDS, STEPS, UNIQUE_NAMES].map(titled);
  }

  read(row: Row<Key>, storey: string): Draft {
    const { program, station: stationColumn } = this.columns;
    const cells = this.table.range[row.index];
    const isData = row.kind === "data";
    const typedMark = isData ? row.cell("mark") || undefined : undefined;
    const path = isErrorValue(typedMark) ? undefined : program?.path?.exec(textOf(typedMark))?.groups;
    const typedStation = path?.station.trim() ?? (stationColumn === undefined ? undefined : cells[stationColumn]);
    // RFEM gives a station once for all its rows, and ends a member's totals with a row that has none.
    const lacksStation = program?.sameMember !== undefined && isBlankOrDash(typedStation);
    const station = lacksStation ? this.station : typedStation;
    const startsSummary = says(typedMark, program?.summary);
    const isSummary =
      startsSummary || (lacksStation && this.followsSummary) || (typedMark !== this.mark && isRowOfTotals(typedMark));
    this.followsSummary = startsSummary;
    const ownMark = says(typedMark, program?.sameMember) ? undefined : (path?.mark.trim() ?? typedMark);
    if (isData && !isSummary) {
      this.unique = textAt(cells, this.uniques) || (ownMark === undefined ? this.unique : "");
      this.mark = ownMark ?? this.mark;
      this.zone = textAt(cells, this.zones) || this.zone;
      this.station = station;
      if (path || textAt(cells, this.naming) + textAt(cells, this.types) !== "")
        this.readCase(cells, path?.case.trim());
    }
    const step = textAt(cells, this.bounds);
    const ofStep =
      step === ""
        ? undefined
        : ((BOUND_AS_STEP.exec(fold(step))?.[1] as Bound | undefined) ?? BOUNDS_BY_SIGN.get(fold(step)));
    const mayEndInBound =
      (this.bounds.length === 0 && program !== undefined) || (step === "" && /^env/i.test(this.typedCase));
    const split = mayEndInBound ? splitBound(this.typedCase, program?.bounds) : undefined;
    return {
      ownMark,
      mark: this.mark,
      storey,
      zone: this.zone,
      loadCase: split?.name ?? this.typedCase,
      kind: "ultimate",
      bound: split?.bound ?? ofStep,
      station,
      unique: this.unique,
      step: (ofStep ? "" : step) + textAt(cells, this.steps),
      isSummary,
      type: step.toLowerCase() === "mode" ? step : this.type,
    };
  }

  /** The columns that the user names are parts of one name. Others, such as case and combination, are alternatives. */
  private readCase(cells: readonly Cell[], inPath: string | undefined): void {
    const above = this.columns.cases.length > 0 ? this.caseParts : [];
    this.caseParts = this.naming.map((index, part) => textIn(cells[index]) || (above[part] ?? ""));
    this.typedCase = [...this.caseParts, inPath].join(" ").trim();
    this.type = textAt(cells, this.types);
  }
}

/** A place for each row beneath the header. */
export function placesOf(table: Table<Key>, columns: PlaceColumns): Place[] {
  const { program, isFactored } = columns;
  const reader = new PlaceReader(table, columns);
  const storeys = storeysOf(table, { fillsDown: true });
  const places = table.rows.map((row, at) => reader.read(row, storeys[at]));

  const known = [...new Set(places.map(({ loadCase }) => loadCase))].filter(Boolean);
  const kindOf = caseKinds(known, program !== undefined);
  const typeOf = (name: string): string => (program?.combination?.test(name) === false ? "load case" : "");
  const kinds = new Map<string, CaseKind>();
  for (const place of places) {
    if (place.loadCase === "" && place.type === "") continue;
    const key = `${place.type}\0${place.loadCase}`;
    const kind = kinds.get(key) ?? kindOf(place.loadCase, place.type || typeOf(place.loadCase));
    kinds.set(key, kind);
    place.kind = isFactored && kind !== "mode" ? "ultimate" : kind;
  }
  return places;
}
