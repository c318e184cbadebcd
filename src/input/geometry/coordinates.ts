// What outline and bar tables have in common: a point a row, under a header or under none.
import type { Range } from "../cell";
import { badInput } from "../errors";
import { isWord } from "../numbers";
import { readTable, type Table } from "../table";
import type { ColumnSpec, Schema } from "../table/schema";
import { nameKey } from "../table/titles";
import { unreadWords } from "../table/unread-words";
import { quote } from "../text";

const coordinate = (axis: string): ColumnSpec => ({
  quantity: "length",
  unitGroup: "coordinates",
  synonyms: ["coord", "coordinate", "coordenada", "coordinata", "pos", "position", "i", "s"].flatMap((word) =>
    word.length > 1 ? [axis + word, word + axis] : [axis + word],
  ),
});

export const COORDINATES = { x: coordinate("x"), y: coordinate("y") };

/** A table of points. Its coordinates must be x and y, and no second pair may stand beside them. */
export function readPoints<Key extends string>(range: Range, schema: Schema<Key | "x" | "y">): Table<Key | "x" | "y"> {
  const table = readTable(range, { ...schema, otherTitles: OTHER_AXES });
  const missing = (["x", "y"] as const).find((key) => !table.gives(key));
  if (missing) {
    throw badInput(
      `There is no column ${missing}. Here x runs across the width and y up the depth, so the Eurocode's y becomes x ` +
        `and its z becomes y. Title the columns ${schema.example}.`,
    );
  }
  refuseSecondPair(table);
  return table;
}

const OTHER_AXES = ["z"];

/** Two titles that differ only as x does from y, such as `x hole` and `y hole`, head more points. */
function refuseSecondPair<Key extends string>({ unread }: Table<Key>): void {
  for (const first of unread) {
    const name = nameKey(first.title);
    const twins = Array.from(name.matchAll(/x/g), ({ index }) => `${name.slice(0, index)}y${name.slice(index + 1)}`);
    const second = unread.find(({ title }) => twins.includes(nameKey(title)));
    if (second === undefined) continue;
    throw badInput(
      `Columns ${quote(first.title)} and ${quote(second.title)} would be left out. If they are a hole or more bars, ` +
        "put those points beneath the others, under x and y. If not, remove the columns.",
    );
  }
}

/** Without a header, numbers 1, 2, 3 in the first column would be taken for x, and each x for y. */
export function refuseNumbering<Key extends string>(table: Table<Key | "x">, titles: string): void {
  const rows = table.header ? [] : table.records();
  const isNumbered = rows.length > 1 && rows.every((row, at) => row.cell("x") === at + 1);
  if (!isNumbered || table.unread.length === 0) return;
  throw badInput(`The first column seems to number the rows. Leave it out, or head the columns ${titles}.`);
}

/** Whether a table has figures or words that are not read, and that might change the section. */
export function leavesUnread<Key extends string>(range: Range, schema: Schema<Key | "x" | "y">): boolean {
  // Without a header, any further column is refused.
  if (!range.some((cells) => cells.some(isWord))) return false;
  const table = readPoints(range, schema);
  return table.unread.length > 0 || unreadWords(table, { columns: [], factors: true }) !== undefined;
}
