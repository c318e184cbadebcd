// What a schedule's result has to say about its tables: what they were read as, and what was not read.
import { type Cell, textOf } from "../cell";
import { isServiceName } from "../loads/case-names";
import { findKind } from "../loads/words";
import { isNumeric, readNumber } from "../numbers";
import type { Table } from "../table";
import { Reference } from "../table/references";
import type { Row } from "../table/row";
import { nameKey, splitTitle } from "../table/titles";
import { holdsFigure, nameOfColumn, type UnreadColumn } from "../table/unread";
import { listed, quote } from "../text";
import { END_KEYS, ENDS_OF, type Key, LOAD_KEYS, LONE_MOMENTS, MOMENTS } from "./columns";
import type { LoadTable } from "./load-table";

/** Something in a table that the check leaves out or assumes. */
export interface Caution {
  readonly note: string;
  /** Picks the rows of loads that can't be called OK because of it, by their index. Without it, the note is enough. */
  readonly withholds?: (row: number) => boolean;
}

export const EVERY_ROW = (): boolean => true;

export const ignoring = (title: string, { offersOptions }: Scope): string =>
  title && offersOptions ? `put ignore=${String(new Reference([title]))} in the options` : "leave it out";

export interface Scope {
  /** Whether the schedule checks members, and not only sections. */
  readonly hasLengths: boolean;
  /** The keys whose column the user chose, or whose value the user supplied. */
  readonly chosen: readonly string[];
  /** Whether the table's rows are those of the loads. */
  readonly holdsLoads: boolean;
  /** Titles that the caller has accounted for. */
  readonly settled: readonly string[];
  /** Whether a remedy may be an option. */
  readonly offersOptions: boolean;
  /** What a positive N is, where the options or the program say. */
  readonly axial: "tension" | "compression" | undefined;
  /** Whether the user says that the loads are factored. */
  readonly isFactored: boolean;
}

const isAboveOne = (cell: Cell): boolean => isNumeric(cell) && !/,\d{3}/.test(textOf(cell)) && readNumber(cell) > 1;

/** Beside an effective length, these need no note. */
const STOREY_HEIGHT =
  /^(l|h|(store?y|floor|clear|col(umn)?|member|elem(ent)?)?(length|height)|comprimento|lunghezza|longitud|pedireito|altura|altezza)$/;
/** In mm. */
const LEAST_LENGTH = 200;
const ON_TURNING = /^(rot|angle|angol|angul|orient|giro|roll)|(angle|rotation)$/;
const ON_HOLLOWS =
  /^(id|di|dint|void|hole|duct|pipe|opening|hueco|furo|foro)$|^(inner|inside|internal|void|hole|duct|pipe)/;
const ON_CONCRETE = /grade|class|mix|concret|fc[ku]|rck/i;

/** The first figure in a grade's name. NaN where there is none. */
export const strengthIn = (grade: Cell): number => Number(/[1-9][\d.]*/.exec(textOf(grade))?.[0]);

/** No effective length is under half the true one. A length of some hundreds is in centimetres or millimetres. */
const isFarLonger = (length: Cell, lex: Cell): boolean => Number(length) < 50 && Number(length) > 2 * Number(lex);

/** An effective length whose title says that it has no unit, or that would be a few millimetres. */
const lengthCautions = ({ columns, rows }: Table<Key>): Caution[] =>
  (["lex", "ley"] as const).flatMap((key) => {
    const { title = "", unit } = columns[key] ?? {};
    const isTiny = unit !== undefined && rows.some((row) => Number(row.cell(key)) * unit.size < LEAST_LENGTH);
    if (!isTiny && !/[([]-[)\]]/.test(title)) return [];
    return {
      note: `${quote(title)} does not seem to hold effective lengths in its unit. Correct it.`,
      withholds: EVERY_ROW,
    };
  });

/** Beside a circle's diameter, an `ID` that is a good share of it is no id. */
function boreCautions({ header, range, rows }: Table<Key>): Caution[] {
  const index = header?.titles.findIndex((title) => nameKey(title) === "id") ?? -1;
  const isBore = (row: Row<Key>): boolean =>
    Math.abs(Number(range[row.index][index]) / Number(row.cell("d")) - 0.6) < 0.35;
  const circles = index < 0 ? [] : rows.filter((row) => row.fills("d"));
  if (circles.length === 0 || !circles.every(isBore)) return [];
  return [
    {
      note: 'The column "ID" may be an inner diameter. Give a hollow section as section text, or rename the column.',
      withholds: EVERY_ROW,
    },
  ];
}

/** An unread column that could turn the verdict. Where the user chose among the columns, the others are only named. */
function weightyColumn(table: Table<Key>, column: UnreadColumn, scope: Scope): Caution | undefined {
  const { hasLengths, chosen, holdsLoads } = scope;
  const { index, seems } = column;
  const caution = (suspicion: string, remedy: string, withholds: Caution["withholds"]): Caution => ({
    note: `The column ${nameOfColumn(column)} is not read, and may be ${suspicion}. ${remedy}, or ${ignoring(column.title, scope)}.`,
    withholds,
  });
  const inOwnRow = (row: number): boolean => holdsFigure(table.range[row][index]);
  const isChosen = (keys: readonly string[]): boolean => keys.some((key) => chosen.includes(key));
  if (seems === "axial force" && holdsLoads && !isChosen(["N"]))
    return caution("an axial force", "Give each load a row of its own", inOwnRow);
  if (/^P_?L\b/.test(column.title) && /^P_?D\b/.test(table.columns.N?.title ?? "") && !isChosen(["N"]))
    return caution("a live load, beside a dead load that is read as N", "Give the factored sum", EVERY_ROW);
  if (seems === "moment" && holdsLoads && !isChosen([...MOMENTS, ...END_KEYS]))
    return caution("a bending moment", "Give each load a row of its own, with its moments as Mx and My", inOwnRow);
  if (seems === "displaced")
    return caution(
      "holding figures that a comma in a number has pushed along the row",
      "Check that row's cells",
      undefined,
    );
  if (seems === "effective length" && !(isChosen(["lex"]) && table.gives("ley")))
    return caution("an effective length", "Call the length for Mx lex and that for My ley", EVERY_ROW);
  if (
    seems === "length" &&
    table.rows.some((row) => isFarLonger(table.range[row.index][index], row.cell("lex") ?? table.supplied.lex))
  )
    return caution("a length that lex is a factor on", "Give lex as a length", undefined);
  if (seems === "length" && !hasLengths)
    return caution("the member's length, so slenderness is not checked", "Give the effective length as lex", undefined);
  if (seems === "factor" && table.rows.some((row) => isAboveOne(table.range[row.index][index])))
    return caution("a factor on a load or a length", "Multiply by it in the table", EVERY_ROW);
  const name = nameKey(splitTitle(column.title).name);
  const inRows = (test: (row: number) => boolean): Caution["withholds"] => (holdsLoads ? test : EVERY_ROW);
  if (ON_TURNING.test(name)) return caution("a turn of the section", "Give b along x and h along y", inRows(inOwnRow));
  if (ON_HOLLOWS.test(name))
    return caution(
      "a hole",
      "Give a hollow section as section text",
      inRows((row) => /[1-9]/.test(textOf(table.range[row][index]))),
    );
  const isWeaker = (row: number): boolean => strengthIn(table.range[row][index]) < strengthIn(table.supplied.concrete);
  if ((seems === "grade" || ON_CONCRETE.test(column.title)) && table.rows.some((row) => isWeaker(row.index)))
    return caution("a weaker concrete", "Give each grade in a column called concrete", inRows(isWeaker));
  return undefined;
}

/** What one of a schedule's tables has that is not read. */
export function unreadCautions(table: Table<Key>, scope: Scope): Caution[] {
  const cautions = [...sideCautions(table, scope), ...lengthCautions(table), ...boreCautions(table)];
  const [shears, others]: UnreadColumn[][] = [[], []];
  for (const column of table.unread.filter(({ title }) => !scope.settled.includes(title))) {
    const weighty = weightyColumn(table, column, scope);
    if (weighty) cautions.push(weighty);
    else if (column.seems === "shear" || column.seems === "torsion") shears.push(column);
    else if (column.seems !== "length" || !STOREY_HEIGHT.test(nameKey(splitTitle(column.title).name)))
      others.push(column);
  }
  if (shears.length > 0)
    cautions.push({ note: `Shear and torsion are not checked: ${listed(shears.map(nameOfColumn))}.` });
  if (others.length > 0) {
    const subject =
      others.length > 1
        ? `The columns ${listed(others.map(nameOfColumn))} are`
        : `The column ${nameOfColumn(others[0])} is`;
    cautions.push({ note: `${subject} not read.` });
  }
  const above = table.rowsAbove.map((row) => String(row + 1));
  if (above.length > 0) cautions.push({ note: `The figures above the header are not read: row ${listed(above)}.` });
  return cautions;
}

const RENAMED_EXPORT: Caution = {
  note: "The table looks like an export, in which P may be positive in tension. Put axial=tension or axial=compression in the options.",
  withholds: EVERY_ROW,
};

/** With what stands beneath it. */
function wholeTitle({ columns, header }: Table<Key>, key: Key): string {
  const { title = "", index = -1 } = columns[key] ?? {};
  return `${title} ${header?.unitNotes[index]?.[1] ?? ""}`.trim();
}

const OTHER_AXIS = { Mx: /minor|weak/i, My: /major|strong/i };

/** Mx is about the major axis of a section that is deeper than it is wide. */
const axisCautions = ({ table, options }: LoadTable): Caution[] =>
  MOMENTS.flatMap((key) => {
    const title = wholeTitle(table, key);
    if (options.named?.[key] || !OTHER_AXIS[key].test(title)) return [];
    const side = key === "Mx" ? "depth h" : "width b";
    const note = `${quote(title)} is read as ${key}, which bends the ${side}. Name each moment's column in the options, as in Mx=[title].`;
    return { note, withholds: EVERY_ROW };
  });

/** Punctuation in a title is otherwise ignored. */
const minusCautions = ({ table, options }: LoadTable): Caution[] =>
  [...LOAD_KEYS, ...END_KEYS].flatMap((key) => {
    const title = table.columns[key]?.title ?? "";
    if (options.named?.[key] || !/^[-−–]|^\w+ ?[-−–]\s*($|[([])/.test(title)) return [];
    const note = `The minus in ${quote(title)} is not read. Give the figures their own signs, and remove it.`;
    return { note, withholds: EVERY_ROW };
  });

const OTHER_SIDE = { b: /depth|height/i, h: /width|breadth/i };

const sideCautions = (table: Table<Key>, { chosen }: Scope): Caution[] =>
  (["b", "h"] as const).flatMap((key) => {
    const title = wholeTitle(table, key);
    if (chosen.includes(key) || !OTHER_SIDE[key].test(title)) return [];
    const side = key === "b" ? "width, which My" : "depth, which Mx";
    return {
      note: `${quote(title)} is read as the ${side} bends. Call the width b and the depth h.`,
      withholds: EVERY_ROW,
    };
  });

/** What the table of loads was read as, where its own titles don't say. */
export function readingCautions(loads: LoadTable): Caution[] {
  const { table, exported, axial } = loads;
  const notes: string[] = [];
  if (exported) {
    const sources = LOAD_KEYS.flatMap((key) =>
      table.columns[key] ? `${key} is ${quote(table.columns[key].title)}` : [],
    );
    const ends = exported.program.hasEndForces ? " at a member's start" : "";
    notes.push(`Read as an export of ${exported.program.title}: ${listed(sources)}. N is positive in ${axial}${ends}.`);
    const [first] = table.rows.filter(({ kind }) => kind === "data");
    if (first && table.columns.N && !first.unit("N"))
      notes.push("It gives no units, so they are taken as the sections'.");
    if (exported.unchecked.length > 0) notes.push("Shear and torsion are not checked.");
  }
  const lone = table.columns.Mx?.title ?? "";
  if (
    !loads.options.named?.Mx &&
    LONE_MOMENTS.some((name) => nameKey(lone.replace(/[\s([].*/, "")) === nameKey(name) && !/x/i.test(lone))
  )
    notes.push(`${quote(lone)} is read as Mx, which bends the depth h.`);
  const [unfactored, modes] = [loads.casesOfKind("load case", "service"), loads.casesOfKind("mode")].map((cases) =>
    cases.map(quote),
  );
  if (unfactored.length > 0)
    notes.push(
      `These look like load cases or service combinations, and are checked with no factor: ${listed(unfactored)}.`,
    );
  const ultimate = loads.options.isFactored ? [] : loads.casesOfKind("ultimate").filter(Boolean);
  if (ultimate.length > 0 && ultimate.every((name) => isServiceName(name) || findKind(name) || /^[npm]k$/i.test(name)))
    notes.push(`The loads of ${listed(ultimate.map(quote))} are taken as factored and combined already.`);
  if (modes.length > 0) notes.push(`The rows of modes are left out: ${listed(modes)}.`);
  const [envelope] = loads.unpairedBounds();
  if (envelope) {
    notes.push(
      `${quote(envelope)} is checked as one load. If it is a row of an envelope, put Max or Min in a column Step Type, to check every pairing.`,
    );
  }
  const isRenamed =
    axial === undefined &&
    table.columns.N &&
    table.header?.titles.some((title) => /^(V[23]\b|Output ?Case|Load Case\/Combo|Unique Name)/i.test(title));
  const signs = isRenamed && /^P\b/.test(table.columns.N?.title ?? "") ? [RENAMED_EXPORT] : [];
  const isUnguided = exported && MOMENTS.some((key) => key in exported.named);
  const lacking = isUnguided ? MOMENTS.filter((key) => !table.gives(key) && !table.gives(ENDS_OF[key][0])) : [];
  return [
    ...notes.map((note) => ({ note })),
    ...signs,
    ...minusCautions(loads),
    ...axisCautions(loads),
    ...lacking.map((key) => ({
      note: `The export has no column ${exported?.program.titles[key][0]}. Include it, or put ${key}=0 in the options.`,
      withholds: EVERY_ROW,
    })),
  ];
}
