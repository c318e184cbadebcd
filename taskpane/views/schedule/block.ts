import { resultHeader, SECTION_ONLY } from "../../../functions/schedule/results";
import { LONGEST_TEXT } from "../../blocks/calls";
import { hasSameMargin } from "../../blocks/margins";
import { STALE, TONES } from "../../blocks/verdicts";
import type { Area, Block, BlockCell, Styling } from "../../excel/block";
import { fullAddress, localAddress, within } from "../../excel/places";
import type { Cells, Place } from "../../excel/workbook";
import type { Part } from "./parts";
import { headerOf, type Plan } from "./plan";

export const SCHEDULE_KEY = "schedule";

/** A longer text than Excel allows in a formula is joined from pieces, cut between options where possible. */
const TEXT_PIECES = /.{1,120}(?:; |$)|.{1,120}/gsu;

/** Three figures or more, in any units. */
const AREA = "[>=100]0;[>=1]0.00;General";
const MOMENT = "[>=10]0.0;[>=1]0.00;General";
const NUMBER_FORMATS = {
  utilisation: "0.000",
  MRd: MOMENT,
  "As required": AREA,
  "As provided": AREA,
  Ratio: "0.00%",
  "total Mx": "0.0",
  "total My": "0.0",
  λx: "0.0",
  λy: "0.0",
};
/** In characters. A note is cut off by the figures beside it, so it has room for its first words. */
const WIDEST: Readonly<Partial<Record<string, number>>> = {
  status: "NOT CHECKED".length + 2,
  MRd: 9,
  check: SECTION_ONLY.length,
  note: 24,
};

export function literal(text: string): string {
  const pieces = text.length > LONGEST_TEXT ? (text.match(TEXT_PIECES) ?? []) : [text];
  return pieces.map((piece) => `"${piece.replaceAll('"', '""')}"`).join(" & ");
}

export function formulaOf(plan: Plan, part: Part, namespace: string): string {
  const { place } = plan.table;
  const addressOf = (rows: Part): string => localAddress(within(place, { ...rows, column: 0, columns: place.columns }));
  const sections = plan.sections?.place;
  const args = [
    addressOf(part),
    literal(plan.optionsText),
    sections ? (sections.sheet === place.sheet ? localAddress : fullAddress)(sections) : '""',
    part.row > 0 ? addressOf(headerOf(plan.tables.loads.table)) : '""',
  ];
  while (args.at(-1) === '""') args.pop();
  return `${namespace}.SCHEDULE(${args.join(", ")})`;
}

/** Level with the table. An empty column keeps it out of an Excel table, and out of the next selection. */
export function resultCorner(plan: Plan): Place {
  const {
    table: { place, surroundings },
    sections,
  } = plan;
  if (surroundings?.hasResultsBeside) return { ...place, column: place.column + place.columns, rows: 1, columns: 1 };
  const beside = (other: Place): number => other.column + other.columns + 1;
  const other = sections?.place;
  const isInTheWay =
    other?.sheet === place.sheet &&
    other.column >= place.column &&
    other.column <= beside(place) + resultHeader(plan.tables).length &&
    other.row < place.row + place.rows &&
    other.row + other.rows > place.row;
  return { ...place, column: Math.max(beside(place), isInTheWay ? beside(other) : 0), rows: 1, columns: 1 };
}

/** Once something is typed next to its tables, a schedule says so in place of each OK and of the title `status`. */
function guarded(call: string, plan: Plan): string {
  const own = { ...resultCorner(plan), rows: plan.table.place.rows, columns: resultHeader(plan.tables).length };
  const tables: Cells[] = plan.sections ? [plan.table, plan.sections] : [plan.table];
  const conditions = tables.flatMap((table) => hasSameMargin(table, own));
  if (conditions.length === 0) return call;
  const stale = `IF((results="OK")+(results="status"), "${STALE}", results)`;
  return `LET(results, ${call}, IF(IFERROR(AND(${conditions.join(", ")}), FALSE), results, ${stale}))`;
}

/** `earlierOptions` are those that the view wrote last, which the user has changed knowingly. */
export function scheduleBlock(plan: Plan, namespace: string, earlierOptions = plan.optionsText): Block {
  const { parts, table } = plan;
  const { header: titles, firstDataRow } = plan.tables.loads.table;
  const titleRow = titles?.row ?? 0;
  const header = resultHeader(plan.tables);
  const cells: BlockCell[][] = Array.from({ length: (parts.at(-1)?.row ?? 0) + 1 }, () => [null]);
  for (const part of parts) {
    const spills = { rows: part.rows, columns: header.length };
    cells[part.row] = [{ formula: guarded(formulaOf(plan, part, namespace), plan), spills }];
  }
  const body = { row: firstDataRow, rows: table.values.length - firstDataRow };
  const columnOf = (title: string): Area => ({ ...body, column: header.indexOf(title), columns: 1 });
  const cell = fullAddress(resultCorner(plan));
  return {
    key: SCHEDULE_KEY,
    destination: { cell },
    cells,
    knownOptions: [plan.optionsText, earlierOptions],
    columnWidths: header.map((title) => Math.max(title.length, WIDEST[title] ?? 0) + 2),
    stylings: [
      { area: { row: titleRow, column: 0, rows: 1, columns: header.length }, role: "header" },
      ...Object.entries(NUMBER_FORMATS)
        .filter(([title]) => header.includes(title))
        .map(([title, numberFormat]) => ({ area: columnOf(title), numberFormat })),
      ...header.map((title, column): Styling => ({
        area: { row: titleRow, column, rows: 1, columns: 1 },
        align: title in NUMBER_FORMATS ? "right" : "indented",
      })),
      ...header
        .filter((title) => !(title in NUMBER_FORMATS))
        .map((title): Styling => ({ area: columnOf(title), align: "indented" })),
    ],
    highlights: Object.entries({ ...TONES, [STALE]: TONES["NOT CHECKED"] }).map(([status, tone]) => ({
      area: { ...columnOf("utilisation"), columns: 2 },
      when: (cellIn) => `${cellIn(header.indexOf("status"))}="${status}"`,
      tone,
    })),
  };
}
