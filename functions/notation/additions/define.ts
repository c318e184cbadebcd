import { isStrand } from "../../../src/materials/material";
import { type BarRow, BARS, readBarsOrTendons } from "../../../src/input/geometry/bar-table";
import { type Cell, isBlankOrZero, type Range } from "../../../src/input/cell";
import { badInput, naming } from "../../../src/input/errors";
import { readLines } from "../../../src/input/geometry/line-table";
import { leavesUnread } from "../../../src/input/geometry/coordinates";
import { OUTLINE, readOutline } from "../../../src/input/geometry/outline-table";
import { mayCountPositions } from "../../../src/input/notation/section-bars";
import { strandArea } from "../../../src/input/notation/strands";
import { fold } from "../../../src/input/text";
import { modelOf } from "../cache";
import type { AddedBars, Assumed, Addition, BarGroup, Definition } from "../definition";
import { type NamedMaterial, readMaterial, readSteel } from "../materials";
import type { Model } from "../model";
import { VOID } from "../syntax";
import { groupOf } from "../tabulated-section";
import { writeSection } from "../write";
import type { BarOptions, RegionOptions, StripOptions } from "./options";

/** The section's text with more clauses. It is compiled at once, so a fault shows here and not where it is used. */
function extended(definition: Definition, added: readonly Addition[], barRows?: readonly number[]): string {
  return modelOf(writeSection({ ...definition, additions: [...definition.additions, ...added] }), barRows).text;
}

const assuming = (definition: Definition, doubt: Assumed, isInDoubt: boolean): Definition =>
  isInDoubt && !definition.assumed.includes(doubt)
    ? { ...definition, assumed: [...definition.assumed, doubt] }
    : definition;

export function addRegion(model: Model, table: Range, cell: Cell, options: RegionOptions): string {
  const rings = naming("outline", () => readOutline(table, model.units));
  const isVoid = typeof cell === "string" && fold(cell) === VOID;
  const material = isVoid ? undefined : naming("material", () => readMaterial(cell, model.units));
  const definition = assuming(model.definition, "unread", leavesUnread(table, OUTLINE));
  return extended(definition, [{ kind: "addregion", outline: { kind: "paths", rings }, material, options }]);
}

export function addStrip(model: Model, table: Range, thickness: number, cell: Cell, options: StripOptions): string {
  const lines = naming("line", () => readLines(table, model.units));
  const material = naming("material", () => readMaterial(cell, model.units));
  return extended(
    model.definition,
    lines.map((line) => ({ kind: "addstrip", line, thickness, material, options })),
  );
}

export const addStage = (model: Model, N: number, Mx: number, My: number): string =>
  extended(model.definition, [{ kind: "stage", load: [N, Mx, My] }]);

export function addBars(model: Model, table: Range, cell: Cell, options: BarOptions): string {
  const { units } = model;
  const rows = naming("bars", () => readBarsOrTendons(table, units));
  if (rows.length === 0) throw badInput("bars: It has no bars. Give x, y and a size for each.");
  const material = isBlankOrZero(cell) ? undefined : naming("material", () => readSteel(cell, units));
  const batches = batchesOf(rows, options);
  const added = batches.map((batch): AddedBars => ({
    kind: "addbars",
    bars: batch.rows.map((row) => withStrandArea(groupOf(row, units), material, model)),
    material,
    options: batch.options,
  }));
  const definition = assuming(model.definition, "bundle", mayCountPositions(rows));
  return extended(
    assuming(definition, "unread", leavesUnread(table, BARS)),
    added,
    batches.flatMap((batch) => batch.rows.map(({ row }) => row)),
  );
}

/** The area goes into the text, so text that has a diameter alone still means a solid bar. */
function withStrandArea(group: BarGroup, usual: NamedMaterial | undefined, model: Model): BarGroup {
  const { size, steel = usual } = group;
  const { code, assumptions, units, definition } = model;
  const diameter = (size.diameter ?? 0) * units.diameter;
  if (!steel || size.area !== undefined || strandArea(diameter) === undefined) return group;
  const material = steel.make({ code, assumptions, units, concrete: definition.concrete, steel: definition.steel });
  const area = isStrand(material) ? strandArea(diameter, material.fpu) : undefined;
  return area === undefined ? group : { ...group, size: { ...size, area: area / units.area } };
}

interface Batch {
  readonly options: BarOptions;
  readonly rows: BarRow[];
}

/** Bars that are stressed alike. */
function batchesOf(rows: readonly BarRow[], given: BarOptions): Batch[] {
  const hasColumn = (name: "prestrain" | "prestress" | "loss"): boolean => rows.some(({ tendon }) => tendon[name]);
  const isStressedByRow = hasColumn("prestrain") || hasColumn("prestress");
  if ((isStressedByRow && (given.prestrain || given.prestress)) || (hasColumn("loss") && given.loss)) {
    throw badInput("The prestress or its loss is given both in the table and as an option. Keep one.");
  }
  const batches = new Map<string, Batch>();
  for (const row of rows) {
    const stressed = { ...given, ...row.tendon };
    // Among tendons, a row without prestress is an ordinary bar, and has nothing to lose.
    const options =
      isStressedByRow && !stressed.prestrain && !stressed.prestress ? { ...stressed, loss: undefined } : stressed;
    const key = JSON.stringify([options, options.prestress && row.material]);
    if (!batches.has(key)) batches.set(key, { options, rows: [] });
    batches.get(key)?.rows.push(row);
  }
  return [...batches.values()];
}
