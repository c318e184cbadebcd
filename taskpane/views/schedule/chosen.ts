// A member of the schedule, as the other views take it.
import { CHECK_HEADER } from "../../../functions/checks";
import { modelOf } from "../../../functions/notation/cache";
import { type Cell, isBlank } from "../../../src/input/cell";
import type { Key } from "../../../src/input/schedule/columns";
import { placeColumns } from "../../../src/input/schedule/places";
import type { Table } from "../../../src/input/table";
import type { ChosenMember, MemberLoad } from "../../app/member";
import { literal } from "../../blocks/calls";
import { columnSources, marginSources, type Source } from "../../blocks/sources";
import { tableOrigin } from "../../description/origins";
import type { Area } from "../../excel/block";
import { cellAt, fullAddress, within } from "../../excel/places";
import type { Cells } from "../../excel/workbook";
import { resultCorner } from "./block";
import { type Findings, lengthsOf, type Loaded, type Member, notesOn, sheetRow } from "./findings";
import type { Part } from "./parts";
import { headerOf, type Plan, sectionTableOf } from "./plan";
import { detailingOf, editsFor } from "./put-back";

function loadOf(plan: Plan, { row, loadName, checked }: Loaded): MemberLoad {
  const { model } = checked;
  // The other views take N with the sign that the section's own text gives it.
  const N = checked.N * model.axialSign * modelOf(model.text).axialSign;
  const [, ...moments] =
    "member" in checked ? checked.member.load : ([N, checked.Mx, checked.Mx, checked.My, checked.My] as const);
  return { name: loadName || `Row ${sheetRow(plan, row)}`, sheet: plan.table.place.sheet, forces: [N, ...moments] };
}

/** The cell that holds a load's section as text, if one does. */
function sectionCell(plan: Plan, { sectionRow }: Loaded): string | undefined {
  const { cells, read } = sectionTableOf(plan);
  const column = read.rowAt(sectionRow)?.fills("section") ? read.columns.section?.index : undefined;
  return column === undefined ? undefined : fullAddress(within(cells.place, cellAt({ row: sectionRow, column })));
}

/** The cells in an area of a table. Those beyond its last row are empty. */
function cellsIn({ place, values }: Cells, area: Area): Cells {
  const rowAt = (row: number): Cell[] =>
    Array.from({ length: area.columns }, (_, column) => values[row]?.[area.column + column] ?? "");
  const own = within(place, area);
  return {
    place: own,
    address: fullAddress(own),
    values: Array.from({ length: area.rows }, (_, row) => rowAt(area.row + row)),
  };
}

/** Rows that follow each other go together, with any empty rows after them. */
function runsOf({ values }: Cells, rows: readonly number[]): Part[] {
  const runs: Part[] = [];
  for (const row of [...new Set(rows)].sort((one, other) => one - other)) {
    const last = runs.at(-1);
    const first = last && last.row + last.rows === row ? (runs.pop() as Part).row : row;
    let end = row + 1;
    while (values[end]?.every(isBlank)) end++;
    runs.push({ row: first, rows: end - first });
  }
  return runs;
}

/** The columns that may tell which member a row belongs to: the marks, storeys, zones and cases, and any other words. */
function namingColumns({ values }: Cells, read: Table<Key>): number[] {
  const { mark, ...others } = read.columns;
  const inputs = Object.values(others).map(({ index }) => index);
  const body = values.slice(read.firstDataRow);
  const worded = [...values[0].keys()].filter(
    (column) => !inputs.includes(column) && body.some((row) => typeof row[column] === "string" && row[column] !== ""),
  );
  return [...new Set([...(mark ? [mark.index, ...mark.joined] : []), ...placeColumns(read), ...worded])];
}

/**
 * The header, a member's own rows, and whatever would show that it has gained a row: the cells around the table, and
 * the names in every row. The other members' numbers are left out, so that a change to one doesn't outdate every sheet.
 */
function sourcesIn(cells: Cells, read: Table<Key>, rows: readonly number[]): Source[] {
  const own = [headerOf(read), ...runsOf(cells, rows)].map((run) =>
    cellsIn(cells, { ...run, column: 0, columns: cells.place.columns }),
  );
  const names = namingColumns(cells, read).flatMap((column) => columnSources(cells, column));
  return [...own, ...marginSources(cells), ...names];
}

/** A schedule's options are in its formula. Where that is written, it has to give the member the same results. */
function resultSources(plan: Plan, { loads }: Member): Source[] {
  const corner = resultCorner(plan);
  const addressOf = ({ row, rows }: Part, column: number): string =>
    fullAddress(within(corner, { row, rows, column, columns: 1 }));
  const title = addressOf({ row: plan.tables.loads.table.header?.row ?? 0, rows: 1 }, 0);
  const loadRows = loads.map(({ row }) => row);
  return runsOf(plan.table, loadRows).map((run) => {
    const own = loads.filter(({ row }) => row >= run.row && row < run.row + run.rows);
    const sum = own.reduce((total, { utilisation }) => total + (Number.isFinite(utilisation) ? utilisation : 0), 0);
    const [utilisations, statuses] = [addressOf(run, 0), addressOf(run, 1)];
    const others = ["FAIL", "ERROR", "NOT CHECKED"].map((status) => `COUNTIF(${statuses}, "${status}")`).join("+");
    const isSame = [
      `ABS(SUM(${utilisations})-${literal(Number(sum.toPrecision(9)))})<${literal(Number((1e-6 * (1 + sum)).toPrecision(1)))}`,
      `${others}=${own.filter(({ status }) => status !== "OK").length}`,
    ];
    return {
      address: utilisations,
      holds: `IF(${title}=${literal(CHECK_HEADER[0])}, AND(${isSame.join(", ")}), TRUE)`,
    };
  });
}

function sourcesOf({ table, sections, tables }: Plan, { rows, loads }: Member): Source[] {
  const sectionRows = loads.map(({ sectionRow }) => sectionRow);
  if (!sections || !tables.sections) return sourcesIn(table, tables.loads.table, [...rows, ...sectionRows]);
  return [...sourcesIn(table, tables.loads.table, rows), ...sourcesIn(sections, tables.sections, sectionRows)];
}

/** The other members that have its lengths, and take their section from one of its rows of sections. */
function sharersOf({ members }: Findings, member: Member): Member[] {
  const rows = new Set(member.loads.map(({ sectionRow }) => sectionRow));
  const lengthsIn = ({ worst }: Member): string => JSON.stringify(lengthsOf(worst.checked));
  return members.filter(
    (other) =>
      other !== member &&
      other.loads.some(({ sectionRow }) => rows.has(sectionRow)) &&
      lengthsIn(other) === lengthsIn(member),
  );
}

export function chosenMember(findings: Findings, member: Member, choice: symbol): ChosenMember {
  const { plan } = findings;
  const { name, worst, unread, status } = member;
  const loadsOf = ({ loads }: Member): MemberLoad[] => loads.map((load) => loadOf(plan, load));
  const [lost] = unread;
  const model = modelOf(worst.checked.model.text);
  const all = new Set([...notesOn(member), ...plan.tables.cautions.map(({ note }) => note)]);
  // The other views give the section's own notes themselves.
  const notes = [...all].filter((note) => !model.notes.includes(note));
  return {
    choice,
    name,
    model,
    address: sectionCell(plan, worst),
    lengths: lengthsOf(worst.checked),
    loads: loadsOf(member),
    worst: loadOf(plan, worst),
    verdict: { status, text: notes.join(" ") },
    origin: `${name} in ${tableOrigin(plan.table)}`,
    table: plan.table.place,
    options: plan.optionsText,
    sources: [...sourcesOf(plan, member), ...resultSources(plan, member)],
    redesign: {
      sharers: sharersOf(findings, member).map((other) => ({ name: other.name, loads: loadsOf(other) })),
      detailing: detailingOf(plan, worst),
      editsFor: (layout) => editsFor(plan, member, layout),
    },
    fault: lost && `Not all the loads of ${name} could be read. ${lost.notes.join(" ")}`,
  };
}

/** The same member after a change to the schedule. Without `findings`, the schedule has no answer yet. */
export function followed(last: ChosenMember, findings: Findings | undefined): ChosenMember {
  const { name, choice } = last;
  if (!findings)
    return { ...last, fault: `The schedule has changed, and ${name} has not been read again yet. See Schedule.` };
  const member = findings.members.find((each) => each.name === name);
  if (member) return chosenMember(findings, member, choice);
  return { ...last, fault: `The schedule no longer gives a section and loads for ${name}. See Schedule.` };
}
