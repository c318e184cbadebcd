// Columns of a bar table that say whether a row counts, or that it counts as something other than a whole, bonded bar.
import { type Cell, isBlankOrDash, textOf } from "../cell";
import { badInput } from "../errors";
import { isNumeric, splitUnit } from "../numbers";
import type { Table } from "../table";
import type { Row } from "../table/row";
import { nameKey } from "../table/titles";
import { nameOfColumn, namesGrade } from "../table/unread";
import { fold, quote } from "../text";
import type { UnitSystem } from "../units";

const YES = /^(yes|y|true|on|x|sim|si|s|✓|✔)$/;
const NO = /^(no|n|false|off|nao)$/;

/** Undefined for a cell that says neither. */
function yesOrNo(cell: Cell): boolean | undefined {
  const text = fold(textOf(cell));
  return YES.test(text) ? true : NO.test(text) ? false : undefined;
}

const OTHER_MATERIAL = /^\s*([abcg]?frp|[gc]rp|glass|carbon|basalt|stainless|mild|S[2-6]\d[05]\b|Y1\d{3}|Fe ?B?\d{2})/i;

export const namesMaterial = (cell: Cell): boolean =>
  typeof cell === "string" && (namesGrade(cell) || OTHER_MATERIAL.test(cell));

/** Ids, remarks and ticks, which may say anything. */
const FREE_TEXT =
  /^(remark|comment|note|nota|obs|descri|check|verif|ok|corner|lap|splice)|^(bar)?(mark|id|ref|label|name|no|tag)$/;
const UNBONDED = /^((un|de|non|not)bond|(nao|non|no|not)ad[eh]+r|sleeved|sheathed|greased)/;
const ABSENT =
  /^(omit|exclu|ignor|remov|delet|links?$|stirrup|missing|lost|severed|broken|inactive|disabled|cut(off)?$|not(used|includ|activ|count))/;
const SPEAKS_OF_LOSS =
  /loss|corro|reduc|residual|remaining|measured|actual|asbuilt|asfound|effective(ness|area)|efficien|%/;

const AS_BONDED =
  "Every bar and tendon is taken as fully bonded, which overstates an unbonded one. Leave out any that is debonded " +
  "at this section. To take the rest as bonded, remove the column.";
const AS_PRESENT =
  'If it says which bars count, call it "include", with yes for those that do. If not, remove it or call it "remark".';
const AS_WHOLE =
  'If it reduces the bars, give what is left of each under "area". If not, remove it or call it "remark".';
const AS_MATERIAL = 'If it gives each bar its material, call it "material". If not, remove it or call it "remark".';

/** A yes or a no speaks through its title: no under "bonded" says "notbonded". */
function statementOf(cell: Cell, title: string): string {
  const answer = cell === 1 || yesOrNo(cell);
  return answer === undefined ? nameKey(textOf(cell)) : answer ? title : `not${title}`;
}

/** Excel passes 20% as 0.2. Other figures that small are lengths in metres or inches, or have a unit in their title. */
function holdsShares(cells: readonly Cell[], title: string, units: UnitSystem): boolean {
  if (cells.some((cell) => splitUnit(cell)?.unit === "%")) return true;
  const figures = cells
    .filter((cell) => cell !== 0 && isNumeric(cell))
    .map((cell) => Number(textOf(cell).replace(",", ".")));
  if (SPEAKS_OF_LOSS.test(title)) return figures.length > 0;
  const mayBeMeasure = units.name === "m" || units.name === "US" || /[([/]/.test(title);
  return !mayBeMeasure && figures.some((value) => value < 1) && figures.every((value) => value > 0 && value <= 1);
}

/** The remedy, if the cells say anything that would change the section. */
function remedyFor(cells: readonly Cell[], title: string, hasFigures: boolean, units: UnitSystem): string | undefined {
  const statements = cells.map((cell) => statementOf(cell, title));
  if (statements.some((each) => UNBONDED.test(each))) return AS_BONDED;
  if (statements.some((each) => ABSENT.test(each))) return AS_PRESENT;
  if (cells.some(namesMaterial)) return AS_MATERIAL;
  // Whatever its title, a column that says yes of some bars and no of others may be a switch.
  const answers = new Set(cells.map((cell) => (cell === 1 || cell === 0 ? cell === 1 : yesOrNo(cell))));
  if (answers.size === 2 && !answers.has(undefined) && cells.some((cell) => yesOrNo(cell) === false)) return AS_PRESENT;
  return hasFigures && holdsShares(cells, title, units) ? AS_WHOLE : undefined;
}

/** Under `No.`, a 0 among figures that repeat is a count, and no numbering. */
const isCount = (title: string, cells: readonly Cell[]): boolean =>
  /^(no|nr|num|number)$/.test(nameKey(title)) &&
  cells.length > 2 &&
  cells.includes(0) &&
  new Set(cells).size > 1 &&
  new Set(cells).size < cells.length;

/** Judges each column that is not read by what it says of the bars in `rows`, and not by its title alone. */
export function refuseUnreadQualifiers<Key extends string>(
  table: Table<Key>,
  rows: readonly Row<Key>[],
  units: UnitSystem,
): void {
  const width = rows.reduce((widest, { index }) => Math.max(widest, table.range[index].length), 0);
  for (let index = 0; index < width; index++) {
    const title = table.header?.titles[index] ?? "";
    const cells = rows.map((row) => table.range[row.index][index]).filter((cell) => !isBlankOrDash(cell));
    if (table.accountsFor(index) || (FREE_TEXT.test(nameKey(title)) && !isCount(title, cells))) continue;
    const hasFigures = table.unread.some((column) => column.index === index);
    const remedy = isCount(title, cells) ? AS_PRESENT : remedyFor(cells, nameKey(title), hasFigures, units);
    if (remedy) throw badInput(`Column ${nameOfColumn({ index, title })} would be left out. ${remedy}`);
  }
}

/**
 * The rows that their counts and switches leave in. A column of zeros alone is an empty one, which Excel passed as 0.
 */
export function includedRows<Key extends string>(
  table: Table<Key | "count" | "include">,
  rows: readonly Row<Key | "count" | "include">[],
): Row<Key | "count" | "include">[] {
  const keys = (["count", "include"] as const).filter(
    (key) => new Set(rows.map((row) => row.cell(key))).size > 1 || rows.some((row) => row.cell(key)),
  );
  return rows.filter((row) =>
    keys.every((key) => {
      const cell = row.cell(key);
      if (cell === undefined)
        throw row.refusal(`The cell is empty. Give ${key === "count" ? "1 or 0" : "yes or no"}.`, key);
      const answer = cell === 1 || (cell !== 0 && yesOrNo(cell));
      if (answer !== undefined) return answer;
      if (key === "include") throw row.refusal(`${quote(textOf(cell))} is neither yes nor no. Give one of them.`, key);
      throw badInput(
        `Row ${row.index + 1} counts ${Number(cell) > 1 ? "several bars" : quote(textOf(cell))} under ` +
          `${quote(table.columns.count?.title ?? "")}, but a row is one position. ` +
          'Remove that column, and give a row for each bar, a bundle such as "2x25", or the whole area.',
      );
    }),
  );
}
