import type { Argument } from "../../../src/input/cell";
import { RC } from "../../../functions/library";
import type { Layout } from "../../blocks/layout";
import type { Cells, Place } from "../../excel/workbook";
import type { Settings } from "./settings";

/** A section that the form describes, and that is not in the workbook yet. */
export interface Draft {
  /** What its formula will give. */
  readonly text: string;
  /** The user's cells that the formula reads. */
  readonly sources: readonly Place[];
  /** Those of them that are tables of vertices or bars. */
  readonly tables?: readonly Cells[];
  readonly layOut: (namespace: string) => Layout;
}

/** All the options but the units. */
export const optionsOf = ({ code, options }: Settings): string =>
  options.trim() === "" ? `code=${code}` : `code=${code}; ${options.trim()}`;

export const unitsPrefix = ({ units }: Settings): string => `units=${units}; `;

/** The arguments that every function for a section ends with. */
export const materialArguments = (settings: Settings): Argument[] => [
  settings.concrete,
  settings.steel,
  unitsPrefix(settings) + optionsOf(settings),
];

export const sectionText = (outline: Argument, bars: Argument, settings: Settings): string =>
  RC.SECTION(outline, bars, ...materialArguments(settings)) as string;
