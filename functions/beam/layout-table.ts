import type { Grid } from "../../src/input/cell";
import { rounded } from "../loads";
import type { Model } from "../notation/model";
import type { BeamLayout } from "./curtail";

const HEADER = ["steel", "count", "bar", "start", "end", "spacing", "past start", "past end", "note"];

const UNCHECKED = "NOT CHECKED: the diagram has too few rows. See the note below.";
const ANCHOR = "These need anchoring past the end of the diagram: straight, or with a hook of the same worth.";

/** The table of `CURTAIL`. */
export function layoutTable(
  { units }: Model,
  { bar, bars, stirrup, legs, stirrups, isChecked, notes }: BeamLayout,
): Grid {
  const shown = ({ label }: { label: string }): string | number => Number(label) || label;
  const countIn = (length: number, spacing: number): number =>
    Math.ceil(rounded((length * units.memberLength) / (spacing * units.length)));
  return [
    HEADER,
    ...bars.map(({ face, count, start, end, beyond }) => [
      ...[face, count, shown(bar), start, end, "", ...beyond],
      [!isChecked && UNCHECKED, beyond[0] + beyond[1] > 0 && ANCHOR].filter(Boolean).join(" "),
    ]),
    // A zone counts the stirrup at its start, and the last zone that at its end too.
    ...stirrups.map(({ start, end, spacing }, i) => [
      "stirrups",
      countIn(end - start, spacing) + Number(i === stirrups.length - 1),
      ...[shown(stirrup), start, end, spacing, "", "", `${legs} legs.`],
    ]),
    ...notes.map((note) => ["note", "", "", "", "", "", "", "", note]),
  ];
}
