// How a formula tells that a row, a column or a caption has been typed next to a table that it reads.
import { CHECK_HEADER } from "../../functions/checks";
import type { Area } from "../excel/block";
import { cellAt, contains, fullAddress, localAddress, overlaps } from "../excel/places";
import type { Cells, Place } from "../excel/workbook";
import { literal, LONGEST_TEXT } from "./calls";

/** Few enough to share one formula. */
const MAX_CAPTIONS = 12;
/** A section or a material. Such a cell is no caption, and changes with its own inputs. */
const STORED_TEXT = /^RC\d+;/;

/** Unlike COUNTA, it takes a formula that shows nothing as empty, as the pane does. */
export const filledCount = (address: string): string => `SUMPRODUCT(--(IFERROR(LEN(${address}), 1)>0))`;

/** The margin, cut off on the side where `other` lies. */
function clearOf(margin: Place, table: Area, other: Place): Place {
  if (!overlaps(margin, other)) return margin;
  for (const [start, size] of [
    ["column", "columns"],
    ["row", "rows"],
  ] as const) {
    const end = other[start] + other[size];
    if (other[start] >= table[start] + table[size]) return { ...margin, [size]: other[start] - margin[start] };
    if (end <= table[start]) return { ...margin, [start]: end, [size]: margin[start] + margin[size] - end };
  }
  return { ...margin, ...table };
}

/**
 * Conditions that hold while the cells around a table are as they were. The table itself may change and grow. They
 * keep clear of `own`, the cells of the formula that uses them, which would otherwise depend on itself.
 */
export function hasSameMargin({ place, surroundings }: Cells, own?: Place): string[] {
  if (!surroundings) return [];
  const { margin } = surroundings;
  const outer = own ? clearOf(margin.place, place, own) : margin.place;
  const addressOf = (area: Place): string => (area.sheet === own?.sheet ? localAddress : fullAddress)(area);
  const filled = margin.filled.filter((cell) => contains(outer, cell.place));
  const captions = filled.flatMap(({ place: cell, value }) => {
    const isLevel = cell.row >= place.row && cell.row < place.row + place.rows;
    const isCaption = !isLevel && typeof value === "string" && value.length <= LONGEST_TEXT && !STORED_TEXT.test(value);
    return isCaption ? `EXACT(${addressOf(cell)}, ${literal(value)})` : [];
  });
  // The results of a schedule may be written there later.
  const titles = margin.titles
    .filter((cell) => !own || !overlaps(own, cell))
    .map((cell) => `OR(${addressOf(cell)}="", ${addressOf(cell)}=${literal(CHECK_HEADER[0])})`);
  const corner = addressOf({ ...outer, ...cellAt(outer) });
  return [
    `${filledCount(addressOf(outer))}-${filledCount(addressOf(place))}=${filled.length}`,
    ...captions.slice(0, MAX_CAPTIONS),
    ...titles,
    // No reference reaches a row or a column that is inserted at the edge of the sheet.
    ...(outer.row === 0 ? [`ROW(${corner})=1`] : []),
    ...(place.column === 0 ? [`COLUMN(${corner})=1`] : []),
  ];
}
