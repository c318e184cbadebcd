import { isSymmetrical } from "../../../functions/schedule/checks";
import { type Cell, type Range, textOf } from "../../../src/input/cell";
import { badInput } from "../../../src/input/errors";
import { isWord } from "../../../src/input/numbers";
import { LOAD_KEYS, type LoadKey } from "../../../src/input/schedule/columns";
import { readLoadList } from "../../../src/input/schedule/load-list";
import { SCHEDULE } from "../../../src/input/schedule/schema";
import { findHeader } from "../../../src/input/table/header";
import { NAME_JOINT } from "../../../src/input/table/values";
import type { Model } from "../../../functions/notation/model";
import { type Source, unfollowedSources } from "../../blocks/sources";
import { cellAt } from "../../excel/places";
import type { Cells, Place } from "../../excel/workbook";

const MOST_LOADS = 5000;

/** A cell whose number, times `factor`, is in the section's units. */
export interface Origin {
  readonly place: Place;
  readonly factor: number;
}

/** In the section's units and with its sign for N. */
export interface NamedLoad extends Readonly<Record<LoadKey, number>> {
  readonly name: string;
  /** The cells that make up its name. */
  readonly namedBy?: readonly Place[];
  /** Where it was read from, if from cells. */
  readonly sheet?: string;
  /** The cells that a formula can follow. A number typed as text is left out, since Excel may read it differently. */
  readonly origins?: Partial<Record<LoadKey, Origin>>;
}

/** A row of a table of loads, with the forces that were asked for in their order. */
export interface ListedLoad extends Pick<NamedLoad, "name" | "namedBy" | "sheet"> {
  readonly forces: readonly number[];
  readonly origins: readonly (Origin | undefined)[];
}

/** What each column is taken to be, where there is no header to say. */
export function assumedTitles(values: Range): readonly LoadKey[] | undefined {
  const width = values[0].length;
  return findHeader(values, SCHEDULE) === undefined && (width === 2 || width === 3)
    ? LOAD_KEYS.slice(0, width)
    : undefined;
}

const canFollow = (cell: Cell): boolean => typeof cell === "number" || cell === "";

/** The loads in a range, and what has to be said of how it was read. `most` is the view's limit. */
export function listLoads(
  { values, place }: Cells,
  model: Model,
  kind: "section" | "member",
  most: number,
): { loads: ListedLoad[]; notes: readonly string[] } {
  const { units, axialSign } = model;
  const subject = { units, axialSign, isSymmetrical: () => isSymmetrical(model) };
  const { loads, namingColumns, notes } = readLoadList(values, kind, subject);
  if (loads.length > most) {
    const limit = most.toLocaleString("en");
    throw badInput(`There are ${loads.length} loads, and the limit is ${limit}. Select fewer, or use Schedule.`);
  }
  const placeOf = (row: number, column: number): Place => ({
    ...place,
    ...cellAt({ row: place.row + row, column: place.column + column }),
  });
  return {
    notes,
    loads: loads.map(({ row, forces, sources }) => {
      const cells = values[row];
      const named = namingColumns.filter(({ index, isMark }) =>
        isMark ? textOf(cells[index]).trim() : isWord(cells[index]),
      );
      return {
        name: named.map(({ index }) => textOf(cells[index]).trim()).join(NAME_JOINT) || `Row ${place.row + row + 1}`,
        namedBy: named.map(({ index }) => placeOf(row, index)),
        sheet: place.sheet,
        forces,
        origins: sources.map((source) =>
          source && canFollow(values[source.row][source.column])
            ? { place: placeOf(source.row, source.column), factor: source.factor }
            : undefined,
        ),
      };
    }),
  };
}

/** The loads in a range of N, Mx and My, with or without a header. */
export function readLoads(cells: Cells, model: Model): NamedLoad[] {
  return listLoads(cells, model, "section", MOST_LOADS).loads.map(({ forces: [N, Mx, My], origins, ...naming }) => ({
    ...{ ...naming, N, Mx, My },
    origins: Object.fromEntries(LOAD_KEYS.flatMap((key, at) => (origins[at] ? [[key, origins[at]]] : []))),
  }));
}

/** Loads on a section or on a member, as far as a sheet's formulas follow them. */
export type FollowedLoads = readonly { readonly origins?: NamedLoad["origins"] | ListedLoad["origins"] }[];

/** What a live sheet of these loads has to watch in their table. */
export function tableSources(table: Cells, loads: FollowedLoads): Source[] {
  const origins = loads.flatMap((load) => Object.values<Origin | undefined>({ ...load.origins }));
  return unfollowedSources(
    table,
    origins.flatMap((origin) => origin?.place ?? []),
  );
}

/** What the reader has to say of a range of loads. A range that it refuses has nothing to add to that. */
export function notesOnLoads(cells: Cells, model: Model, kind: "section" | "member"): readonly string[] {
  try {
    return listLoads(cells, model, kind, Infinity).notes;
  } catch {
    return [];
  }
}
