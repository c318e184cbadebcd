import { asRange, type Cell } from "../../src/input/cell";
import { asCellError, badInput, naming } from "../../src/input/errors";
import { type Answer, answerTables } from "../../functions/schedule/answers";
import { readScheduleOptions, type ScheduleOptions } from "../../functions/schedule/options";
import type { Status } from "../../functions/schedule/checks";
import { resultHeader, resultRow } from "../../functions/schedule/results";
import { type Extras, readTables, type Tables } from "../../functions/schedule/tables";
import { listed } from "../../src/input/text";
import { readScheduleFile } from "./file";
import { formatCsv, formatMessages, print } from "./output";

const ALL_PASS = 0;
const SOME_FAIL = 1;
const BAD_INPUT = 2;

const EXIT_STATUSES: Readonly<Record<Status, number>> = {
  OK: ALL_PASS,
  FAIL: SOME_FAIL,
  "NOT CHECKED": SOME_FAIL,
  ERROR: BAD_INPUT,
};

const ERRORS_LISTED = 10;

interface Report {
  readonly lines: Cell[][];
  readonly errors: string[];
  /** On the rows that get no line. */
  readonly omissions: string[];
  readonly status: number;
}

export interface Settings {
  readonly options?: string;
  readonly sheet?: string;
  /** The file that holds a table of sections. */
  readonly sections?: string;
  readonly sectionsSheet?: string;
}

/** `rc-excel check`: prints a line for each load in the file, and gives the exit status. */
export async function check(file: string, settings: Settings): Promise<number> {
  try {
    const options = naming("--options", () => readScheduleOptions(asRange(settings.options)));
    const choice = { sheet: settings.sheet, taken: settings.sections ? undefined : settings.sectionsSheet };
    const { table, sheetName, expectCommas, notice } = await readScheduleFile(file, options, choice);
    if (notice) await print(process.stderr, formatMessages(file, [notice]));
    const sections = await readSections(file, options, settings);
    const tables = readTables(table, options, { sheetName, expectCommas, ...sections });
    await print(
      process.stderr,
      formatMessages(
        file,
        tables.cautions.map(({ note }) => note),
      ),
    );
    const { lines, errors, omissions, status } = reportOn(tables, options);
    await print(process.stdout, formatCsv(lines));
    await print(process.stderr, formatMessages(file, [...omissions, ...abridged(errors)]));
    return status;
  } catch (thrown) {
    await print(process.stderr, formatMessages(file, [asCellError(thrown).message]));
    return BAD_INPUT;
  }
}

/** From a file of their own, or from another sheet of the loads' `file`. */
async function readSections(
  file: string,
  options: ScheduleOptions,
  { sections, sectionsSheet }: Settings,
): Promise<Extras> {
  if (sections === undefined && sectionsSheet === undefined) return {};
  const source = sections ?? file;
  try {
    const { table, expectCommas, notice } = await readScheduleFile(source, options, {
      sheet: sectionsSheet,
      flag: "--sections-sheet",
    });
    if (notice) await print(process.stderr, formatMessages(source, [notice]));
    if (table.flat().length < 2) throw badInput("It has no table. Give a header and a row for each mark.");
    return { sections: table, expectCommasInSections: expectCommas };
  } catch (thrown) {
    throw asCellError(thrown).at(`The sections in ${source}`);
  }
}

/** Where the table gives storeys or cases, two last columns tell one mark's lines apart. */
function reportOn(tables: Tables, options: ScheduleOptions): Report {
  const header = resultHeader(tables);
  const all = [...answerTables(tables, options)];
  const answers = all.filter((answer) => answer.status !== undefined);
  if (answers.length === 0) throw badInput("There are no loads to check. Fill in N, Mx and My under the header.");
  const isPlaced = answers.some(({ place }) => place?.storey || place?.loadCase);
  const placeOf = ({ place }: Answer): Cell[] =>
    isPlaced ? [place?.storey, [place?.loadCase, place?.bound].join(" ")] : [];
  return {
    lines: [
      ["mark", ...header, ...(isPlaced ? ["storey", "case"] : [])],
      ...answers.map((answer) => [answer.mark, ...resultRow(answer, header), ...placeOf(answer)]),
    ],
    omissions: omissionsIn(all),
    errors: answers.filter(({ error }) => error).flatMap(({ notes }) => notes),
    status: answers.reduce((worst, { status = "OK" }) => Math.max(worst, EXIT_STATUSES[status]), ALL_PASS),
  };
}

function omissionsIn(answers: readonly Answer[]): string[] {
  const loaded = new Set(answers.filter(({ status }) => status).map(({ sectionRow }) => sectionRow));
  const rowsWhere = (test: (answer: Answer) => unknown): string[] =>
    answers.flatMap((answer, row) => (answer.status === undefined && test(answer) ? String(row + 1) : []));
  const summaries = rowsWhere(({ notes }) => notes.length > 0);
  const unloaded = rowsWhere(({ section, sectionRow }) => section && !loaded.has(sectionRow));
  return [
    ...(summaries.length > 0 ? [`Rows that sum up others are not checked: ${listed(summaries)}.`] : []),
    ...(unloaded.length > 0 ? [`Sections without loads are not checked: row ${listed(unloaded)}.`] : []),
  ];
}

function abridged(errors: string[]): string[] {
  const more = errors.length - ERRORS_LISTED;
  return more > 0 ? [...errors.slice(0, ERRORS_LISTED), `${more} more rows have errors: see their notes.`] : errors;
}
