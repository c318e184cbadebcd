import type { Polyline, Ring } from "../../src/geometry/ring";
import type { BarOptions, RegionOptions, StripOptions } from "./additions/options";
import type { NamedMaterial } from "./materials";
import type { SectionOptions } from "./section-options";

/** A figure given by its dimensions, in the order of the worksheet function that makes it. */
interface Figure<Kind extends string> {
  readonly kind: Kind;
  readonly values: readonly number[];
}

/** b, h for a rectangle, and d for a circle. */
export type Shape = Figure<"rect" | "circle"> | { readonly kind: "paths"; readonly rings: readonly Ring[] };

/** x, y for a point; b, h, edge, nx, ny for a rectangle; d, edge, n for a circle. */
export type Layout = Figure<"point" | "rect" | "circle">;

/** What lies at one position. It has a diameter, an area, or both where a standard gives a nominal area. */
export interface Size {
  /** The bars in the bundle. */
  readonly count: number;
  readonly diameter?: number;
  /** Of one bar. */
  readonly area?: number;
}

export interface BarGroup {
  readonly layout: Layout;
  readonly size: Size;
  /** Where it is not the section's. */
  readonly steel?: NamedMaterial;
}

/** With no material, it is a void. */
export interface AddedRegion {
  readonly kind: "addregion";
  readonly outline: Shape;
  readonly material: NamedMaterial | undefined;
  readonly options: RegionOptions;
}

export interface AddedBars {
  readonly kind: "addbars";
  readonly bars: readonly BarGroup[];
  /** Of the bars that name no other. */
  readonly material: NamedMaterial | undefined;
  readonly options: BarOptions;
}

export interface AddedStrip {
  readonly kind: "addstrip";
  readonly line: Polyline;
  readonly thickness: number;
  readonly material: NamedMaterial;
  readonly options: StripOptions;
}

export interface AddedStage {
  readonly kind: "stage";
  readonly load: readonly [N: number, Mx: number, My: number];
}

export type Addition = AddedRegion | AddedBars | AddedStrip | AddedStage;

/**
 * What was left open and has been settled by a default that may not be what was meant: the code, whether a count is
 * a bundle, which faces of a square have more bars, whether an `R` bar is ribbed, and whether what a table left unread matters.
 * It gives a note, and changes no number.
 */
export const ASSUMED = ["code", "bundle", "faces", "ribbed", "unread"] as const;
export type Assumed = (typeof ASSUMED)[number];

/** What a section text says, in the section's own units. Arcs are in radians. */
export interface Definition {
  readonly options: SectionOptions;
  readonly assumed: readonly Assumed[];
  readonly concrete: NamedMaterial;
  readonly steel: NamedMaterial | undefined;
  readonly outline: Shape;
  readonly bars: readonly BarGroup[];
  readonly additions: readonly Addition[];
}
