// What a sheet records of its inputs, in the words that the pane uses when it asks before replacing them.
import { rounded } from "../../functions/loads";
import type { Model } from "../../functions/notation/model";
import { summaryOf } from "../description/summary";
import type { BlockSection } from "../excel/block";
import type { Cells } from "../excel/workbook";
import { formatNumber, shortAddress } from "../ui/format";
import type { Exhibit } from "./exhibit";

/** For an input that is not given. */
export const NONE = "none";

export function sectionRecord(model: Model): BlockSection {
  const { parts, units, definition, text } = model;
  const area = parts.bars.reduce((sum, bar) => sum + bar.area, 0) / units.length ** 2;
  const steel = definition.steel ? [definition.steel.name] : [];
  return { text, words: [summaryOf(model), ...steel, `As = ${formatNumber(area)} ${units.symbols.area}`].join(" · ") };
}

/** Loads are known by their member or their cells. Only a typed load is known by its numbers. */
export function loadsInput(
  member: { readonly name: string } | undefined,
  table: Cells | undefined,
  typed: readonly number[] | undefined,
): string {
  if (member) return `those of ${member.name}`;
  return table ? shortAddress(table.address) : (typed?.map(rounded).join(", ") ?? NONE);
}

export const exhibitInput = ({ title, settings }: Exhibit): string => (settings ? `${title} (${settings})` : title);
