import { type Cell, type Range, textOf } from "../cell";
import { badInput, naming } from "../errors";
import { type Export, programsFitting, recogniseExport } from "../exports/recognise";
import { isNumeric, readNumber } from "../numbers";
import { readTable, type Table, type TableOptions } from "../table";
import { findHeader } from "../table/header";
import { columnsCalled, Reference, theColumnCalled } from "../table/references";
import type { Row } from "../table/row";
import { holdsFigure } from "../table/unread";
import { fold, quote } from "../text";
import type { UnitSystem } from "../units";
import { ENDS_OF, type Key, type LoadKey, MOMENTS } from "./columns";
import { hasLoad, markKey, type Place, placesOf, stationColumns } from "./places";
import { SCHEDULE, scheduleSchema } from "./schema";

export interface LoadOptions extends TableOptions<Key> {
  /** The program that wrote the table, where its titles can't tell. */
  readonly from?: string;
  readonly axial?: "tension" | "compression";
  /** The column that says where along its member a row is. */
  readonly station?: Reference;
  /** The columns that, with the mark, tell which stations go together. */
  readonly loadCase?: Reference;
  /** Whether every row is a factored load, whatever its case is called. */
  readonly isFactored?: boolean;
  /** The order of the columns, where there may be no header. */
  readonly headless?: readonly Key[];
}

export type Forces = Readonly<Record<LoadKey, number>>;

/** The rows of one member at one station: one, or an envelope's Max and Min. */
export interface Station {
  /** The distance along the member, or else the station's order. */
  readonly place: number;
  readonly rows: Row<Key>[];
}

const NAMED_ENDS = new Map(Object.entries({ bottom: 0, base: 0, i: 0, start: 0, top: 1, j: 1, end: 1 }));

/** `3.2`, `Top`, `J[12]` or `2/4`. */
function placeAlong(cell: Cell): number {
  if (isNumeric(cell)) return readNumber(cell);
  const [, part, whole] = /^\s*(\d+)\/([1-9]\d*)\s*$/.exec(textOf(cell)) ?? [];
  return part
    ? Number(part) / Number(whole)
    : (NAMED_ENDS.get(fold(textOf(cell)).replace(/\[.*\]$/, "")) ?? readNumber(cell));
}

/** `ULS Max` or `ENV+`, but not `N max` or `Max N`, whose forces act together. */
const MAY_BE_BOUND =
  /^(?!(.*[\s_])?[NPMVF][xyz23]?(?![\p{L}\d]))(.*[\s_(\d-]|uls|elu|slu)?(m[aá]x|m[ií]n)(imum|im[oa])?(?!\p{L})|\b(env(el|ol|\b|\d)|invil)/iu;

const bracketed = (title: string): string => String(new Reference([title]));

/** A table of loads, as a person typed it or an analysis program wrote it. It may hold the sections too. */
export class LoadTable {
  readonly table: Table<Key>;
  readonly exported: Export | undefined;
  /** What a positive N is, where the options or the program say. */
  readonly axial: LoadOptions["axial"];
  /** The column of stations, if rows are to be paired by it. */
  readonly stationColumn: number | undefined;
  private readonly places: readonly Place[];
  private latest: { readonly rows: readonly Row<Key>[]; readonly stations: Station[] } | undefined;
  private groups: { readonly byCase: Map<string, Row<Key>[]>; readonly withUltimate: Set<string> } | undefined;

  constructor(
    range: Range,
    holding: "both" | "loads",
    readonly options: LoadOptions,
  ) {
    const titles = findHeader(range, SCHEDULE, options)?.titles ?? [];
    const exported = recogniseExport(titles, options, options.from);
    const named = { ...exported?.named, ...options.named };
    const ignored = [...(options.ignored ?? []), ...(exported?.ignored ?? [])];
    const schema = scheduleSchema(holding, Object.keys({ ...named, ...options.supplied }));
    this.table = readTable(range, { ...schema, headless: options.headless }, { ...options, named, ignored });
    this.exported = exported;
    this.axial = options.axial ?? exported?.program.axial;

    const { station, loadCase, isFactored = false } = options;
    if (station && station.titles.length > 1) throw badInput("station: Name one column.");
    this.stationColumn = station
      ? naming("station", () => theColumnCalled(station.titles[0], titles))
      : exported?.station;
    const cases = naming("case", () => loadCase?.titles.map((title) => theColumnCalled(title, titles)) ?? []);
    // An envelope's rows go together by station, even where nothing says that the stations pair up as ends.
    const [unpaired] = stationColumns(titles);
    const program = exported?.program;
    this.places = placesOf(this.table, { program, station: this.stationColumn ?? unpaired, cases, isFactored });
  }

  get titles(): readonly string[] {
    return this.table.header?.titles ?? [];
  }

  /** Whether the rows say where along their member they are. */
  get hasStations(): boolean {
    return this.stationColumn !== undefined || this.exported?.program.path !== undefined;
  }

  /** The moments whose sign the program's manual does not confirm. */
  get unsignedMoments(): ("Mx" | "My")[] {
    const { exported } = this;
    return exported && !exported.program.confirmsSigns ? MOMENTS.filter((key) => key in exported.named) : [];
  }

  placeOf(row: Row<Key>): Place {
    return this.places[row.index - this.table.firstDataRow];
  }

  /** The storeys, in the order of the table. */
  storeys(): string[] {
    return [...new Set(this.places.map(({ storey }) => storey))].filter(Boolean);
  }

  markKeys(): Set<string> {
    return new Set([...new Set(this.places.map(({ mark }) => mark))].map(markKey));
  }

  /** The names of the cases that are not ultimate combinations, or that are modes. */
  casesOfKind(...kinds: Place["kind"][]): string[] {
    const places = this.places.filter(({ kind }) => kinds.includes(kind));
    return [...new Set(places.map(({ loadCase }) => loadCase))];
  }

  /** The cases whose names speak of an envelope, but which are not taken as the rows of an envelope. */
  unpairedBounds(): string[] {
    const unpaired = this.places.filter(({ kind, bound }) => kind === "ultimate" && bound === undefined);
    return [...new Set(unpaired.map(({ loadCase }) => loadCase))].filter((name) => MAY_BE_BOUND.test(name));
  }

  /** A load is never taken as 0 because its column went unrecognised, nor a torsion as a bending moment. */
  requireLoads({ takesEnds, offersOptions }: { takesEnds: boolean; offersOptions: boolean }): void {
    const { table, titles, options } = this;
    const fitting = this.exported ? [] : programsFitting(titles);
    const advice = (withOptions: string, without = "Rename the columns, or use Schedule."): string =>
      offersOptions ? withOptions : without;
    const from =
      fitting.length > 0
        ? ` If it is an export, put ${fitting.map((id) => `from=${id}`).join(" or ")} in the options.`
        : "";
    if (!table.gives("N")) {
      const likely = table.unread.find(
        ({ seems, title }) => title !== "" && (seems === "axial force" || seems === "load"),
      );
      const inOptions = likely
        ? `If it is ${quote(likely.title)}, and factored, name it with N=${bracketed(likely.title)}.`
        : "Call it N or NEd, or put N=0 in the options if there is none.";
      throw badInput(`No column gives the axial force. ${advice(from ? from.trim() : inOptions, "Call it N or NEd.")}`);
    }
    const [Mx, My] = MOMENTS.map((key) => table.columns[key] ?? table.columns[ENDS_OF[key][0]]);
    const third = columnsCalled("Mz", titles).find((index) => !table.accountsFor(index));
    if (third !== undefined && (Mx || My) && !this.exported && !options.named?.Mx && !options.named?.MxTop) {
      const [y, z] = [My?.title ?? "title", titles[third]].map(bracketed);
      const naming = `Name the moment that bends the depth h as Mx and the other as My, as in Mx=${y}; My=${z}`;
      throw badInput(
        `${Mx ? `Beside ${quote(titles[third])}, ${quote(Mx.title)} may be the torsion.` : "No column gives Mx."} ` +
          advice(`${naming}, or put ignore=${z} in the options.${from}`),
      );
    }
    const { N } = table.columns;
    if (N && this.axial === undefined && [Mx, My].some((moment) => /^M(2|3)/i.test(moment?.title ?? ""))) {
      throw badInput(
        `Beside M2 and M3, ${quote(N.title)} may be positive in tension. ` +
          "Put axial=tension in the options, as for ETABS and SAP2000, or else axial=compression.",
      );
    }
    const absent = MOMENTS.filter(
      (key) => ![key, ...(takesEnds ? ENDS_OF[key] : [])].some((each) => table.gives(each)),
    );
    if (absent.length === 0) return;
    const [unread] = [
      ...absent.flatMap((key) => ENDS_OF[key].flatMap((each) => table.columns[each]?.title ?? [])),
      ...table.unread
        .filter(({ seems, title }) => seems === "moment" || (seems === "load" && /^m/i.test(title)))
        .map(({ title }) => title),
    ];
    const zeros = `put ${absent.map((key) => `${key}=0`).join("; ")} in the options if there is none.`;
    if (unread !== undefined) {
      const remedy = advice(`Name the column of each bending moment, as in ${absent[0]}=[title], or ${zeros}${from}`);
      throw badInput(`No column gives ${absent.join(" or ")}, and ${quote(unread)} is not read. ${remedy}`);
    }
    if (absent.length === 2)
      throw badInput(`No column gives a moment. Call them Mx and My${advice(`, or ${zeros}`, ".")}`);
  }

  /** A row's internal forces in `units`, with the table's own sign for N. An empty one is 0. */
  forcesIn(row: Row<Key>, units: UnitSystem): Forces {
    const sign = this.signAt(row);
    return {
      N: sign * (row.optionalNumber("N", units) ?? 0),
      Mx: sign * (row.optionalNumber("Mx", units) ?? 0),
      My: sign * (row.optionalNumber("My", units) ?? 0),
    };
  }

  /** −1 for the far end of a member, where the table gives the forces on the ends. */
  signAt(row: Row<Key>): 1 | -1 {
    if (!this.exported?.program.hasEndForces) return 1;
    const ends = this.rowsOfCase(row);
    const between = ends.length === 2 && this.table.range.slice(ends[0].index + 1, ends[1].index);
    if (between && !between.some((cells) => cells.some(holdsFigure))) return row === ends[0] ? 1 : -1;
    throw row.refusal(
      "The sign of an end's forces depends on which end it is. " +
        "Give the two rows of each member and case together, in the order of the export.",
    );
  }

  /** Whether any row of this row's member is an ultimate combination. */
  hasUltimate(row: Row<Key>): boolean {
    return this.grouped().withUltimate.has(this.memberKey(this.placeOf(row)));
  }

  /** The Max and Min rows of this row's member, case and station. */
  boundsAt(row: Row<Key>): Row<Key>[] {
    const { station } = this.placeOf(row);
    return this.rowsOfCase(row).filter((other) => markKey(this.placeOf(other).station) === markKey(station));
  }

  /** The stations of this row's member under its case, from the bottom up. */
  stationsOf(row: Row<Key>): Station[] {
    const rows = this.rowsOfCase(row);
    if (this.latest?.rows !== rows) this.latest = { rows, stations: this.stationsIn(rows) };
    return this.latest.stations;
  }

  private stationsIn(rows: readonly Row<Key>[]): Station[] {
    const stations = new Map<string | number, Station>();
    for (const each of rows) {
      const { station } = this.placeOf(each);
      const isNode = this.exported?.program.hasNodes === true;
      const key = isNode ? markKey(station) : naming(`The station in row ${each.index + 1}`, () => placeAlong(station));
      const found = stations.get(key) ?? { place: typeof key === "number" ? key : stations.size, rows: [] };
      found.rows.push(each);
      stations.set(key, found);
    }
    return [...stations.values()].sort((one, other) => one.place - other.place);
  }

  private memberKey({ storey, mark, unique, zone }: Place): string {
    return [storey, mark, unique, zone].map(markKey).join("\0");
  }

  private caseKey(place: Place): string {
    const isBound = place.bound === "max" || place.bound === "min";
    return [this.memberKey(place), markKey(place.loadCase), place.step, isBound || place.bound].join("\0");
  }

  private rowsOfCase(row: Row<Key>): Row<Key>[] {
    return this.grouped().byCase.get(this.caseKey(this.placeOf(row))) ?? [row];
  }

  private grouped(): NonNullable<LoadTable["groups"]> {
    if (this.groups) return this.groups;
    const [byCase, withUltimate] = [new Map<string, Row<Key>[]>(), new Set<string>()];
    for (const row of this.table.rows) {
      const place = this.placeOf(row);
      const isLoad = row.kind === "data" || (row.kind === "zeros" && Boolean(place.station));
      if (!isLoad || place.isSummary || !hasLoad(row)) continue;
      const key = this.caseKey(place);
      const rows = byCase.get(key) ?? [];
      rows.push(row);
      byCase.set(key, rows);
      if (place.kind === "ultimate") withUltimate.add(this.memberKey(place));
    }
    return (this.groups = { byCase, withUltimate });
  }
}
