import { badInput } from "../../../src/input/errors";
import { marginSources, type Source } from "../../blocks/sources";
import type { BlockSubject, Inputs } from "../../excel/block";
import { shortAddress } from "../../ui/format";
import { basisOf, type Subject } from "./subject";

export const OUT_OF_DATE = "OUT OF DATE: the frame's tables have changed since this sheet was written. Write it again.";
export const SNAPSHOT = "Values only: a snapshot, which needs no add-in and does not follow changes to the frame.";

/** A block takes a whole sheet, so it would write over any table that is there. */
export function refuseTablesOn(sheet: string, { ranges }: Subject): void {
  if (ranges.every(({ place }) => place.sheet.toLowerCase() !== sheet.toLowerCase())) return;
  throw badInput(`The frame's tables are on the sheet "${sheet}", which would be written over. Name another sheet.`);
}

/** The three tables, and the cells around them in which the user would add to them. */
export const sourcesOf = ({ ranges }: Subject): Source[] => ranges.flatMap((table) => [table, ...marginSources(table)]);

export const frameInputs = (subject: Subject, isEveryCase = false): Inputs => ({
  "Frame's tables": subject.ranges.map(({ address }) => shortAddress(address)).join(", "),
  Analysis: basisOf(subject, isEveryCase),
});

/** Another frame may have a beam of the same name. */
export const frameSubject = ({ ranges }: Subject): BlockSubject => ({
  name: "",
  sources: ranges.map(({ place }) => place),
});
