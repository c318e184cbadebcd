import { USUAL } from "../../../functions/column/options";
import { codeOf, unitsOf } from "../../../functions/notation/section-options";
import { textOf } from "../../../src/input/cell";
import { listed } from "../../../src/input/text";
import { COLUMNS, ENDS_OF, type Key, LOAD_KEYS, type LoadKey, MOMENTS } from "../../../src/input/schedule/columns";
import type { Table } from "../../../src/input/table";
import { quote } from "../../../src/input/text";
import { type Plan, sectionTableOf } from "./plan";

const FACES: Partial<Record<LoadKey, string>> = {
  Mx: "+y face, bending the depth h",
  My: "+x face, bending the width b",
};

const OF_SECTIONS =
  "Each row is a factored load on a section. Nothing is added for slenderness or minimum eccentricity.";

const hasText = (plan: Plan): boolean => sectionTableOf(plan).read.gives("section");

/** The table that gives `key`. */
const homeOf = ({ tables: { loads, sections } }: Plan, key: Key): Table<Key> =>
  sections?.columns[key] ? sections : loads.table;

function sourceOf(plan: Plan, key: Key): string | undefined {
  const { columns, supplied } = homeOf(plan, key);
  const column = columns[key];
  return column ? quote(column.title) : supplied[key] ? `${textOf(supplied[key])} in every row` : undefined;
}

function unitOf(plan: Plan, key: Key): string {
  const table = homeOf(plan, key);
  const unit = table.columns[key]?.unit;
  if (unit) return `in ${unit.name}`;
  const { symbols } = unitsOf(plan.options.section);
  const usual = hasText(plan) ? "each section's units" : symbols[COLUMNS[key].quantity as keyof typeof symbols];
  return `taken to be in ${usual}${table.rows.some((row) => row.unit(key)) ? " unless its cell has a unit" : ""}`;
}

function signOf(plan: Plan, key: Key): string {
  const { axial, table, exported, unsignedMoments } = plan.tables.loads;
  if (key === "N") {
    const usual = hasText(plan) ? "compression, unless the section has axial=tension" : "compression";
    return `Positive is ${axial ?? usual}${exported?.program.hasEndForces ? " at a member's start" : ""}.`;
  }
  const face = FACES[key.slice(0, 2) as LoadKey];
  const sense = `${table.columns[key]?.sign === -1 ? "Negative" : "Positive"} compresses the ${face}.`;
  const isUnconfirmed = unsignedMoments.some((each) => each === key);
  return isUnconfirmed ? `${sense} An unsymmetrical section is checked with both signs.` : sense;
}

/** The results' titles give no units, and theirs need not be those of the loads. */
function resultUnits(plan: Plan): string {
  if (hasText(plan)) return "MRd and As are in each section's units.";
  const { moment, area } = unitsOf(plan.options.section).symbols;
  return `MRd is in ${moment}, and As in ${area}.`;
}

function ofMembers(plan: Plan): string[] {
  const { member, section } = plan.options;
  const lengths = (["lex", "ley"] as const).map((key) => {
    const source = sourceOf(plan, key);
    return source ? `The effective length ${key} is ${source}, ${unitOf(plan, key)}.` : "ley is the same as lex.";
  });
  const ends = plan.tables.isPaired
    ? ["Rows of one mark, storey and case are one member. Its first station is the bottom."]
    : MOMENTS.filter((key) => sourceOf(plan, key)).map((key) => `${key} is the same at both ends.`);
  const method = sourceOf(plan, "method") ?? (hasText(plan) ? "the code's first" : codeOf(section).columns.methods[0]);
  const { creep, sustained } = { ...USUAL, ...member };
  return [
    ...lengths,
    ...ends,
    plan.tables.loads.exported?.program.hasEndForces
      ? "Moments are of the first order, and act on the member's ends. Equal signs mean double curvature."
      : "Moments are of the first order. Equal signs at the two ends mean single curvature.",
    `Method: ${method}. Support: ${sourceOf(plan, "support") ?? "braced"}. Creep: ${creep}. Sustained share: ${sustained}.`,
  ];
}

/** How the formula reads each load, from what its reader found. */
export function assumptionsOf(plan: Plan): string[] {
  const { loads, hasLengths } = plan.tables;
  const withEnds = (key: "Mx" | "My"): readonly Key[] =>
    loads.table.gives(ENDS_OF[key][0]) ? [key, ...ENDS_OF[key]].filter((each) => loads.table.gives(each)) : [key];
  const forces = (hasLengths ? (["N", ...MOMENTS.flatMap(withEnds)] as const) : LOAD_KEYS).map((key) => {
    const source = sourceOf(plan, key);
    return source ? `${key} is ${source}, ${unitOf(plan, key)}. ${signOf(plan, key)}` : `${key} is 0 in every row.`;
  });
  const storeys = loads.storeys().map(quote);
  return [
    ...forces,
    ...(storeys.length > 0 ? [`A mark is a member of its own in each storey: ${listed(storeys)}.`] : []),
    resultUnits(plan),
    hasText(plan)
      ? "Section text brings its own code and units."
      : `The code is ${codeOf(plan.options.section).title}.`,
    ...(hasLengths ? ofMembers(plan) : [OF_SECTIONS]),
  ];
}
