import { figure } from "../../src/geometry/dimensions";
import { readBarSize } from "../../src/input/notation/bar-size";
import type { Grid } from "../../src/input/cell";
import { badInput, naming } from "../../src/input/errors";
import { UNIT_SYSTEMS } from "../../src/input/units";
import { cageOf, type SectionCage } from "../column-design/cage";
import { lengthIn } from "../column-design/job";
import type { DetailingOptions } from "../column-design/options";
import type { Item } from "./items";

export interface Weighed extends Item {
  readonly cage: SectionCage;
  readonly bars: number;
  readonly ties: number;
}

/** Each mass is that of all the item's columns. */
export interface Weighing {
  readonly items: readonly Weighed[];
  readonly notes: readonly string[];
}

const ASTM_SIZES = [3, 4, 5, 6, 7, 8, 9, 10, 11, 14, 18].map((number) => readBarSize(`#${number}`, UNIT_SYSTEMS.US));

const sizeName = (diameter: number): string =>
  ASTM_SIZES.find((size) => figure(size.diameter) === figure(diameter))?.label ?? `Ø${figure(diameter)}`;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function weigh(item: Item, options: DetailingOptions): Weighed {
  return naming(`Row ${item.row + 1}`, () => {
    lengthIn(item.model, "height", item.height);
    const cage = cageOf(item.model, { ...options, tie: item.tie, spacing: options.spacing ?? item.spacing });
    if (!cage) throw badInput("The section has no bars, or one has only an area. Give each bar's size.");
    const { bars, ties } = cage.massOf(item.height);
    const [ofTable, ofOption] = [item.spacing, options.spacing].map((given) => lengthIn(item.model, "spacing", given));
    const isOverruled = ofTable !== undefined && ofOption !== undefined && figure(ofOption) !== figure(ofTable);
    const notes = [
      ...item.notes,
      ...(isOverruled ? ["The option spacing is used instead of the spacing in the table."] : []),
    ];
    return { ...item, cage, notes, bars: item.count * bars, ties: item.count * ties };
  });
}

function massUnit(items: readonly Item[]): string {
  const units = new Set(items.map(({ model }) => (model.units.name === "US" ? "lb" : "kg")));
  if (units.size > 1) throw badInput("Some sections are in US units and some are not. Take off each kind on its own.");
  return [...units][0];
}

function noteOn({ cage: { lines }, notes }: Weighed): string {
  return [
    ...(lines.tie ? [] : ["One tie can't follow this outline, so no ties are counted."]),
    ...(lines.tie && !lines.crossTies ? ["Cross-ties are not counted."] : []),
    ...notes,
  ].join(" ");
}

const noteOnAll = ({ items, notes }: Weighing): string =>
  [...(items.some(({ cage }) => !cage.lines.crossTies) ? ["Some ties are not counted."] : []), ...notes].join(" ");

export function byMark(weighing: Weighing): Grid {
  const { items } = weighing;
  const unit = massUnit(items);
  const [bars, ties] = [sum(items.map((item) => item.bars)), sum(items.map((item) => item.ties))];
  return [
    ["mark", `mass (${unit})`, `bars (${unit})`, `ties (${unit})`, "height", "lap", "ties", "note", "count"],
    ...items.map((item) => [
      item.name,
      item.bars + item.ties,
      item.bars,
      item.ties,
      item.height,
      item.cage.laps.tension,
      item.cage.ties,
      noteOn(item),
      item.count,
    ]),
    ["Total", bars + ties, bars, ties, "", "", "", noteOnAll(weighing), sum(items.map(({ count }) => count))],
  ];
}

export function bySize(weighing: Weighing): Grid {
  const { items } = weighing;
  const masses = new Map<number, number>();
  const add = (diameter: number, mass: number): unknown =>
    masses.set(figure(diameter), (masses.get(figure(diameter)) ?? 0) + mass);
  for (const { model, cage, bars, ties } of items) {
    const area = sum(model.parts.bars.map((bar) => bar.area));
    for (const bar of model.parts.bars) add(bar.diameter ?? 0, (bars * bar.area) / area);
    if (ties > 0) add(cage.lines.diameter, ties);
  }
  return [
    ["size", `mass (${massUnit(items)})`, "note"],
    ...[...masses].sort(([one], [other]) => one - other).map(([diameter, mass]) => [sizeName(diameter), mass, ""]),
    ["Total", sum([...masses.values()]), noteOnAll(weighing)],
  ];
}
