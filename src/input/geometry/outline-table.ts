import { areaProperties } from "../../geometry/area-properties";
import { locator } from "../../geometry/locate";
import { buildOutline } from "../../geometry/outline";
import { OutlineFault } from "../../geometry/outline-fault";
import type { Outline, Point } from "../../geometry/ring";
import { type Range, textOf } from "../cell";
import { asCellError, badInput, CellError } from "../errors";
import type { Table } from "../table";
import type { Row } from "../table/row";
import { names, type Schema } from "../table/schema";
import { mayBeLoad } from "../table/unread";
import { fold, quote } from "../text";
import { UNIT_SYSTEMS, type UnitSystem } from "../units";
import { COORDINATES, readPoints, refuseNumbering } from "./coordinates";
import { ringsOf, type VertexRow } from "./outline-rings";

type Key = "x" | "y" | "arc" | "ring";

/** A row that is empty is undefined. */
type Vertices = readonly (VertexRow | undefined)[];

export const OUTLINE: Schema<Key> = {
  columns: {
    ...COORDINATES,
    arc: {
      quantity: "angle",
      synonyms: names("arco, angle, angulo, angolo, arc angle, included angle, sweep, theta, θ"),
    },
    ring: { isName: true, synonyms: names("part, loop, contour, polygon, boundary, ring no, part no, contorno, anel") },
  },
  headless: ["x", "y", "arc"],
  example: "x, y, arc",
  settle: (titles) =>
    titles.filter((title) => title.key !== "ring" || title === titles.find(({ key }) => key === "ring")),
};

/** To ignore a column of radii or bulges would be to straighten the arcs in silence. */
const SHAPES_AN_EDGE = /^(r(\W|$)|arc|ang|bulge|radi|raio|raggio|fillet|chamfer)/;

const NAMES_A_HOLE = /hole|void|opening|furo|vazio|hueco|foro/;

/** An outline table whose rings are at fault. It keeps them as they were given, so that a drawing can mark the edges. */
export class FaultyRings extends CellError {
  constructor(
    readonly rings: readonly (readonly VertexRow[])[],
    readonly fault: OutlineFault,
  ) {
    super(
      "#VALUE!",
      fault.describe(
        ({ ring, from, to }) => `the edge from row ${rings[ring][from].row} to row ${rings[ring][to].row}`,
      ),
    );
  }
}

export function outlineTable(range: Range, units: UnitSystem): Table<Key> {
  const table = readPoints(range, OUTLINE);
  refuseNumbering(table, "x, y and arc");
  const shaping = table.columns.arc ? undefined : table.unread.find(({ title }) => SHAPES_AN_EDGE.test(fold(title)));
  if (shaping) {
    throw badInput(
      `Column ${quote(shaping.title)} can't be read. Give each arc's included angle in degrees, headed "arc".`,
    );
  }
  return table.requireAllRead(
    units,
    (column) => table.header === undefined || mayBeLoad(column) || NAMES_A_HOLE.test(fold(column.title)),
  );
}

function vertexOf(row: Row<Key>, units: UnitSystem): VertexRow | undefined {
  if (!row.fills("x") && !row.fills("y") && !row.cell("arc")) return undefined;
  return { row: row.index + 1, x: row.number("x", units), y: row.number("y", units), arc: readArc(row, units) };
}

interface Listing {
  readonly listed: Vertices;
  readonly parted: Vertices;
  /** Without the rings whose names call them holes, if there are any. */
  readonly solid?: Vertices;
}

/**
 * The vertices as they are listed, and as a column of ring names parts them. A name may stand on its first row alone.
 * Names that leave a ring with fewer than `fewest` vertices only describe the corners, and part nothing.
 */
function readListing(range: Range, units: UnitSystem, fewest: number): Listing {
  const rows = outlineTable(range, units).records("zeros", "empty");
  const listed = rows.map((row) => vertexOf(row, units));
  const runs: (VertexRow | undefined)[][] = [[]];
  const holes = new Set<Vertices>();
  let current: string | undefined;
  // Where every vertex names its ring, zeros with no name are empty cells.
  const isEachNamed = rows.every((row) => row.kind !== "data" || row.cell("ring"));
  rows.forEach((row, index) => {
    if (isEachNamed && row.kind === "zeros") return;
    const name = row.cell("ring") ? fold(textOf(row.cell("ring"))) : current;
    if (name !== current && runs[runs.length - 1].some(Boolean)) runs.push([]);
    current = name;
    if (NAMES_A_HOLE.test(name ?? "")) holes.add(runs[runs.length - 1]);
    runs[runs.length - 1].push(listed[index]);
  });
  const isRing = (run: Vertices): boolean => run.filter(Boolean).length >= (run.some((row) => row?.arc) ? 2 : fewest);
  const isParted = runs.length > 1 && runs.every(isRing);
  if (!isParted) return { listed, parted: listed };
  const apart = (rings: readonly Vertices[]): Vertices => rings.flatMap((run) => [...run, undefined]);
  return {
    listed,
    parted: apart(runs),
    solid: holes.size > 0 ? apart(runs.filter((run) => !holes.has(run))) : undefined,
  };
}

/** `fewest` is the number of vertices that make a ring, or a line. */
export const readVertices = (range: Range, units: UnitSystem, fewest = 3): Vertices =>
  readListing(range, units, fewest).parted;

function readArc(row: Row<Key>, units: UnitSystem): number {
  const degrees = row.optionalNumber("arc", units) ?? 0;
  if (Math.abs(degrees) < 360) return (degrees / 180) * Math.PI;
  throw row.refusal(`${degrees}° is a full turn or more. Give less than 360, and a circle as two half arcs.`, "arc");
}

/** The rings as they are given, in the section's length unit, with no check on how they lie. */
export const readRings = (range: Range, units: UnitSystem): VertexRow[][] => ringsOf(readVertices(range, units));

export const isEmptyOrZero = (row: VertexRow | undefined): boolean =>
  !row || (row.x === 0 && row.y === 0 && row.arc === 0);

/** An outline in the section's own length unit. */
export function readOutline(range: Range, units: UnitSystem): Outline {
  const { listed, parted, solid } = readListing(range, units, 3);
  if (solid) requireHolesWithin(parted, solid);
  if (parted === listed) return outlineBetween(listed);
  const [asParted, asListed] = [parted, listed].map((rows) => attempt(rows, outlineBetween));
  if (asListed instanceof CellError) return outlineBetween(parted);
  if (asParted instanceof CellError || hasSameArea(asParted, asListed)) return asListed;
  throw badInput(
    "The names beside the vertices may start new rings, or only describe one. " +
      "End each ring by repeating its first vertex, and remove that column.",
  );
}

/** A ring is a hole only where it lies within another. Beside that, it would count as concrete. */
function requireHolesWithin(all: Vertices, solid: Vertices): void {
  const [withHoles, without] = [all, solid].map((rows) => attempt(rows, outlineBetween));
  if (withHoles instanceof CellError || without instanceof CellError) return;
  if (areaProperties(withHoles).area < areaProperties(without).area) return;
  throw badInput("A ring is named as a hole, but lies outside the concrete. Correct its coordinates, or leave it out.");
}

const hasSameArea = (one: Outline, other: Outline): boolean =>
  Math.abs(areaProperties(one).area / areaProperties(other).area - 1) <= 1e-9;

/** The outline between any rows of padding. */
function outlineBetween(rows: Vertices): Outline {
  const isFilled = rows.map((row) => !isEmptyOrZero(row));
  const [start, end] = [Math.max(0, isFilled.indexOf(true)), isFilled.lastIndexOf(true) + 1];
  const [leading, trailing] = [rows.slice(0, start), rows.slice(end)].map((part) =>
    part.filter((row) => row !== undefined),
  );
  if (leading.length + trailing.length === 0) return outlineOf(rows);

  // Rows of zeros at either end may be empty cells, or a vertex at the origin.
  const whole = attempt(rows);
  if (whole instanceof CellError) {
    if (trailing.length > 0) return outlineBetween(rows.slice(0, end));
    if (leading.length > 1) return outlineOf(rows.slice(start));
    throw whole;
  }
  const vertices = rows.slice(start, end).filter((row) => row !== undefined);
  const [first, last] = [vertices[0], vertices[vertices.length - 1]];
  const closesSquarely = isSquare(last, first);
  // A corner at the origin is plain to see where an edge runs to it along an axis.
  if (!closesSquarely && (isSquare(last, ORIGIN) || isSquare(ORIGIN, first))) return whole;
  const trimmed = attempt(rows.slice(start, end));
  if (trimmed instanceof CellError) return whole;
  const isInside = locator(trimmed)(0, 0) === "inside";
  const startsAndEndsThere = leading.length === 1 && trailing.length > 0;
  const isInDoubt = startsAndEndsThere
    ? closesSquarely && isInside
    : closesSquarely || isInside || leading.length > 1 || trailing.length > 1;
  if (!isInDoubt || hasSameArea(whole, trimmed)) return whole;
  throw badInput(
    `Row ${[...trailing, ...leading][0].row} has only zeros, which may be empty cells or a vertex at (0, 0). ` +
      "Select the outline's own rows only, and end the ring by repeating its first vertex.",
  );
}

const ORIGIN: Point = { x: 0, y: 0 };
const isSquare = (from: Point, to: Point): boolean => from.x === to.x || from.y === to.y;

/** For a function that knows no units, and whose result has no header to pass the outline's unit on. */
export function readUnitlessOutline(range: Range): Outline {
  const { rows, columns } = readPoints(range, OUTLINE);
  const isConverted = (key: Key): boolean => rows.some((row) => (row.unit(key)?.size ?? 1) !== 1);
  const converted = (["x", "y"] as const).find(isConverted);
  if (converted === undefined) return readOutline(range, UNIT_SYSTEMS.mm);
  throw badInput(
    `Column ${quote(columns[converted]?.title || converted)} has a unit, which the result can't carry. ` +
      "Select the coordinates without their header, in the section's unit.",
  );
}

function attempt(rows: Vertices, read = outlineOf): Outline | CellError {
  try {
    return read(rows);
  } catch (thrown) {
    return asCellError(thrown);
  }
}

function outlineOf(rows: Vertices): Outline {
  let rings: VertexRow[][] = [];
  try {
    rings = ringsOf(rows);
    if (rings.length === 0) throw badInput("It has no vertices. Give x and y in two columns, a row for each corner.");
    return buildOutline(rings);
  } catch (thrown) {
    throw thrown instanceof OutlineFault ? new FaultyRings(rings, thrown) : asCellError(thrown);
  }
}
