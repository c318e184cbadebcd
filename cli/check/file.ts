import type { Range } from "../../src/input/cell";
import { asCellError, badInput, CellError } from "../../src/input/errors";
import { listed } from "../../src/input/text";
import { SCHEDULE } from "../../src/input/schedule/schema";
import { findHeader as findHeaderOf } from "../../src/input/table/header";
import type { ScheduleOptions } from "../../functions/schedule/options";
import { readCsv } from "./csv";
import type { HeaderFinder } from "./size";
import { hasSignature, openSource } from "./source";
import { readText } from "./text";
import { type Sheet, type SheetHead, Workbook } from "./xlsx";

export interface ScheduleFile {
  readonly table: Range;
  readonly sheetName?: string;
  /** Whether the decimal mark is likely to be a comma. */
  readonly expectCommas?: boolean;
  /** What the user should know about how the file was read. */
  readonly notice?: string;
}

const ZIP = "504b0304";

export interface SheetChoice {
  readonly sheet?: string;
  /** The flag that chooses it. */
  readonly flag?: string;
  /** A sheet that holds the other table. */
  readonly taken?: string;
}

/** The table in a CSV or xlsx file, which is told by its content and not by its name. */
export async function readScheduleFile(
  file: string,
  { named }: ScheduleOptions,
  { sheet, flag = "--sheet", taken }: SheetChoice = {},
): Promise<ScheduleFile> {
  const findHeader: HeaderFinder = (table) => findHeaderOf(table, SCHEDULE, { named })?.row;
  const source = await openSource(file);
  try {
    if (hasSignature(source.start, ZIP)) {
      return await Workbook.use(source, async (workbook) => {
        if (sheet === undefined) return firstSchedule(workbook, findHeader, flag, taken);
        const [head] = await workbook.heads([sheetNamed(workbook.sheets, sheet, flag)], findHeader);
        return readSheet(workbook, head);
      });
    }
    const { result, notice } = await readText(source, async (text) => {
      if (sheet !== undefined) throw badInput(`A CSV file has no sheets. Leave out ${flag}.`);
      return readCsv(text, findHeader);
    });
    return { ...result, notice: [notice, result.notice].filter(Boolean).join(" ") || undefined };
  } finally {
    source.close();
  }
}

const namesOf = (sheets: readonly Sheet[]): string => sheets.map(({ name }) => `"${name}"`).join(", ");

const plain = (name: string): string => name.normalize().trim().toLowerCase();

function sheetNamed(sheets: readonly Sheet[], wanted: string, flag: string): Sheet {
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => plain(name) === plain(wanted));
  if (!sheet) throw badInput(`There is no sheet "${wanted}". Give ${flag} one of ${namesOf(sheets)}.`);
  return sheet;
}

async function firstSchedule(
  workbook: Workbook,
  findHeader: HeaderFinder,
  flag: string,
  taken = "",
): Promise<ScheduleFile> {
  const free = workbook.sheets.filter(({ name }) => plain(name) !== plain(taken));
  const heads = await workbook.heads(free, findHeader);
  const [first, ...rest] = heads
    .filter(({ headerRow }) => headerRow !== undefined)
    .sort((one, other) => Number(one.sheet.hidden) - Number(other.sheet.hidden));
  if (!first) {
    const remedy = "Add one, such as mark, section, N, Mx, My.";
    throw badInput(`No sheet (${namesOf(free)}) has a schedule's header. ${remedy}`);
  }
  const headless = heads.filter(({ headerRow, rows }) => headerRow === undefined && rows.length > 0);
  if (rest.length + headless.length === 0) return readSheet(workbook, first);
  const others = [
    rest.length > 0 ? `Use ${flag} for the schedule in ${namesOf(rest.map(({ sheet }) => sheet))}.` : [],
    headless.length > 0 ? `There is no schedule's header in ${namesOf(headless.map(({ sheet }) => sheet))}.` : [],
  ]
    .flat()
    .join(" ");
  const read = await readSheet(workbook, first).catch((thrown) => {
    const { code, message } = asCellError(thrown);
    throw new CellError(code, `${message} ${others}`);
  });
  return { ...read, notice: `Only the sheet "${first.sheet.name}" is checked. ${others} ${read.notice ?? ""}`.trim() };
}

async function readSheet(workbook: Workbook, head: SheetHead): Promise<ScheduleFile> {
  const { name } = head.sheet;
  const { table, unread } = await workbook.contents(head);
  return {
    table,
    sheetName: name,
    notice: unread.length > 0 ? `Not read in "${name}": ${listed(unread)}.` : undefined,
  };
}
