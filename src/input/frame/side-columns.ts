// The filled columns of a frame's table that the model has no place for. Each is harmless, named in a note, or refused.
import { type Cell, isBlankOrDash, textOf } from "../cell";
import { badInput } from "../errors";
import type { Table } from "../table";
import { nameKey, splitTitle } from "../table/titles";
import { likenessOf, nameOfColumn } from "../table/unread";
import { quote } from "../text";

export interface SideColumn {
  readonly index: number;
  readonly title: string;
  /** By the row's index in the range, and `""` for an empty cell. */
  readonly texts: readonly string[];
  /** Whether its title or its words show that it has no bearing on the model. */
  readonly isHarmless: boolean;
}

/** How a table would say something that the model can't follow. */
export interface Unmodelled {
  /** Titles that describe the model, whatever stands under them. */
  readonly titles: RegExp;
  /** Words that do so under any title but that of remarks. */
  readonly words: RegExp;
  /** Whole cells that say only what the model assumes. */
  readonly assumed: RegExp;
  readonly remedy: string;
}

const REMARKS = /^(remark|comment|note|nota|obs|descri|(name|nome|nombre|label|mark)$)/;

export const keyOfTitle = (title: string): string => nameKey(splitTitle(title).name);

export const isRemarks = (title: string): boolean => title === "" || REMARKS.test(keyOfTitle(title));

export const textIn = (cell: Cell): string => (cell === 0 || isBlankOrDash(cell) ? "" : textOf(cell).trim());

export function sideColumns<Key extends string>(table: Table<Key>, { assumed }: Unmodelled): SideColumn[] {
  const { range, header } = table;
  const width = range.reduce((widest, { length }) => Math.max(widest, length), 0);
  return Array.from({ length: width }, (_, index) => index).flatMap((index) => {
    if (table.accountsFor(index)) return [];
    const texts = range.map((cells, row) => (table.rowAt(row)?.kind === "data" ? textIn(cells[index]) : ""));
    const filled = [...new Set(texts)].filter(Boolean);
    const title = header?.titles[index] ?? "";
    const isHarmless =
      (likenessOf(title) === undefined && !/type/i.test(title)) || filled.every((text) => assumed.test(nameKey(text)));
    return filled.length > 0 ? [{ index, title, texts, isHarmless }] : [];
  });
}

/** `textOfRow` gives what the row's own column says, since to repeat that changes nothing. */
export function refuseUnmodelled(
  columns: readonly Omit<SideColumn, "isHarmless">[],
  { titles, words, assumed, remedy }: Unmodelled,
  textOfRow: (row: number) => string = () => "",
): void {
  for (const column of columns) {
    const key = keyOfTitle(column.title);
    if (REMARKS.test(key)) continue;
    const row = column.texts.findIndex(
      (text, at) =>
        text !== "" &&
        (titles.test(key) || words.test(text)) &&
        !assumed.test(nameKey(text)) &&
        nameKey(text) !== nameKey(textOfRow(at)),
    );
    if (row < 0) continue;
    throw badInput(
      `Column ${nameOfColumn(column)} says ${quote(column.texts[row])} in row ${row + 1}, which would be left out. ` +
        `${remedy} Then remove the column, or title it remarks.`,
    );
  }
}
