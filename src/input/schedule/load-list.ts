// A table of loads that all act on one section or member, for a caller that has no options to settle a doubt with.
import type { Range } from "../cell";
import { badInput } from "../errors";
import { findHeader } from "../table/header";
import type { Row } from "../table/row";
import { listed, quote } from "../text";
import { usualSize } from "../unit-names";
import type { UnitSystem } from "../units";
import { readingCautions, unreadCautions } from "./cautions";
import { END_KEYS, ENDS_OF, isLoadKey, isMemberKey, type Key, LOAD_KEYS, MOMENTS } from "./columns";
import { LoadTable } from "./load-table";
import { hasLoad } from "./places";
import { remarkCautions } from "./remarks";
import { SCHEDULE } from "./schema";

/** The cell that gives a force, and the factor that turns its number into the section's unit and sign. */
export interface ForceSource {
  readonly row: number;
  readonly column: number;
  readonly factor: number;
}

export interface ListedLoad {
  readonly row: number;
  /** N, Mx and My on a section; N, MxTop, MxBottom, MyTop and MyBottom on a member. */
  readonly forces: readonly number[];
  readonly sources: readonly (ForceSource | undefined)[];
}

export interface LoadList {
  readonly loads: readonly ListedLoad[];
  /** The mark's column, and those before the forces, whose words may name a load. */
  readonly namingColumns: readonly { readonly index: number; readonly isMark: boolean }[];
  /** What the table was read as, and what was not read. */
  readonly notes: readonly string[];
}

/** The section that the loads act on. */
interface Subject {
  readonly units: UnitSystem;
  /** −1 where its N is positive in tension. */
  readonly axialSign: 1 | -1;
  /** Whether the signs of the moments make no difference. */
  readonly isSymmetrical: () => boolean;
}

const ORDERS = { section: LOAD_KEYS, member: ["N", ...END_KEYS] } as const;
const WIDTHS = { section: [2, 3], member: [3, 5] };
const HEADLESS = {
  section: "Select two or three columns, N, Mx and My, or include a header that gives those names.",
  member:
    "Select three or five columns, N, Mx top, Mx bottom, My top and My bottom, or include a header with those names.",
};

export function readLoadList(range: Range, kind: "section" | "member", subject: Subject): LoadList {
  const hasHeader = findHeader(range, SCHEDULE) !== undefined;
  if (!hasHeader && !WIDTHS[kind].includes(range[0].length)) throw badInput(HEADLESS[kind]);
  const loads = new LoadTable(range, "loads", { headless: ORDERS[kind].slice(0, range[0].length) });
  const { table } = loads;
  loads.requireLoads({ takesEnds: kind === "member", offersOptions: false });
  const keys = forceKeys(loads, kind);
  const rows = table.records("zeros").filter((row) => hasLoad(row) && !loads.placeOf(row).isSummary);
  if (rows.length === 0) throw badInput("These cells hold no loads. Select rows of N and moments.");
  const notes = settledCautions(loads, rows, subject.units, kind === "member");
  if (hasHeader) notes.push(...judgeAsSchedule(loads, rows, subject));

  const tableSign = loads.axial === undefined ? subject.axialSign : loads.axial === "tension" ? -1 : 1;
  const signOf = (row: Row<Key>, key: Key): number =>
    loads.signAt(row) * (key === "N" ? tableSign * subject.axialSign : 1);
  const sourceOf = (row: Row<Key>, key: Key): ForceSource | undefined => {
    const usual = usualSize(key === "N" ? "force" : "moment", subject.units);
    const column = table.columns[key]?.index;
    const factor = (signOf(row, key) * (row.unit(key)?.size ?? usual)) / usual;
    return column === undefined ? undefined : { row: row.index, column, factor };
  };
  const firstForce = Math.min(...keys.map((key) => table.columns[key]?.index ?? Infinity));
  const mark = table.columns.mark?.index;
  const others = Array.from({ length: firstForce }, (_, index) => index).filter((index) => index !== mark);
  return {
    loads: rows.map((row) => ({
      row: row.index,
      forces: keys.map((key) => signOf(row, key) * (row.optionalNumber(key, subject.units) ?? 0) + 0),
      sources: keys.map((key) => sourceOf(row, key)),
    })),
    namingColumns: [
      ...(mark === undefined ? [] : [{ index: mark, isMark: true }]),
      ...others.map((index) => ({ index, isMark: false })),
    ],
    notes,
  };
}

/** Refuses loads that a schedule would not call OK on this section alone, and notes the columns that it would use. */
function judgeAsSchedule(loads: LoadTable, rows: readonly Row<Key>[], subject: Subject): string[] {
  const { table, exported } = loads;
  const uncombined = rows.filter((row) => loads.placeOf(row).kind !== "ultimate" && !loads.hasUltimate(row));
  if (uncombined.length > 0) {
    const cases = listed([...new Set(uncombined.map((row) => quote(loads.placeOf(row).loadCase)))]);
    throw badInput(
      `NOT CHECKED: there are load cases or service loads, ${cases}, but no ultimate combination. ` +
        "Give the combinations. If these loads are factored, use Schedule with the option factored=yes.",
    );
  }
  const gap = exported && rows.find((row) => LOAD_KEYS.some((key) => key in table.columns && !row.fills(key)));
  if (gap) throw gap.refusal("A force of this row is empty, which it never is in an export. Fill it in.");
  if (loads.unsignedMoments.length > 0 && !subject.isSymmetrical()) {
    throw badInput(
      "NOT CHECKED: the signs of this program's moments are unconfirmed, and the section is not symmetrical. " +
        "Use Schedule, which checks both signs.",
    );
  }
  const others = Object.entries(table.columns).filter(([key]) => key !== "mark" && !isLoadKey(key));
  const [, length] = others.find(([key]) => isMemberKey(key)) ?? [];
  if (length) {
    throw badInput(
      `NOT CHECKED: the column ${quote(length.title)} is for a slender column, and this is a check of the section alone. ` +
        "Use Schedule, or select the loads without that column.",
    );
  }
  const titles = others.map(([, { title }]) => quote(title));
  return titles.length > 0 ? [`Every load acts on the current section. Not read: ${listed(titles)}.`] : [];
}

/** The column of each force. On a member, a lone moment acts at both ends. */
function forceKeys({ table }: LoadTable, kind: "section" | "member"): Key[] {
  const keys: Key[] =
    kind === "section"
      ? [...LOAD_KEYS]
      : ["N", ...MOMENTS.flatMap((key) => (table.gives(key) ? [key, key] : ENDS_OF[key]))];
  for (const [key, { title }] of Object.entries(table.columns)) {
    if (keys.includes(key as Key) || key === "mark" || (kind === "section" && !isLoadKey(key))) continue;
    throw badInput(`The column ${quote(title)} would be left out. Remove it, or use Schedule.`);
  }
  const lacking = Object.values(ENDS_OF).find(([top, bottom]) => table.gives(top) !== table.gives(bottom));
  if (lacking === undefined) return keys;
  throw badInput(`There is no column ${lacking.find((key) => !table.gives(key))}. Add it, with 0 where there is none.`);
}

/** Whatever would keep a schedule's row from being OK is refused. The rest are notes. */
function settledCautions(
  loads: LoadTable,
  rows: readonly Row<Key>[],
  units: UnitSystem,
  hasLengths: boolean,
): string[] {
  const { table } = loads;
  table.refuseStrayUnits(units);
  const doubt = table.unitDoubt(units);
  if (doubt) throw badInput(doubt);
  if (rows.some((row) => loads.placeOf(row).bound !== undefined))
    throw badInput(
      "The forces of an envelope's Max and Min rows don't act together. Use Schedule, which checks every pairing.",
    );
  const scope = {
    hasLengths,
    chosen: [],
    holdsLoads: true,
    settled: [],
    offersOptions: false,
    axial: loads.axial,
    isFactored: false,
  };
  const cautions = [...readingCautions(loads), ...unreadCautions(table, scope), ...remarkCautions(table, scope)];
  const weighty = cautions.find(({ withholds }) => withholds && rows.some(({ index }) => withholds(index)));
  if (weighty) throw badInput(weighty.note);
  const unsigned =
    loads.unsignedMoments.length > 0
      ? ["The signs of this program's moments are unconfirmed. On an unsymmetrical section, use Schedule."]
      : [];
  return [...cautions.map(({ note }) => note), ...unsigned];
}
