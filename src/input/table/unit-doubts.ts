import { quote } from "../text";
import { findUnit, forceWithin, type Measure, type Unit, usualSize } from "../unit-names";
import type { UnitSystem } from "../units";
import { placeOfRemark, type Remark } from "./remarks";
import { type ColumnSpec, isLoad } from "./schema";
import { withoutBrackets } from "./titles";

/** A column of measurements that is read, and the units that it names anywhere. */
export interface MeasuredColumn extends Pick<ColumnSpec, "unitGroup"> {
  readonly title: string;
  readonly quantity: Measure;
  readonly units: readonly Unit[];
  /** Whether it has figures, and no unit for them. */
  readonly isBare: boolean;
}

const goTogether = (one: MeasuredColumn, other: MeasuredColumn): boolean =>
  (isLoad(one.quantity) && isLoad(other.quantity)) ||
  (one.unitGroup !== undefined && one.unitGroup === other.unitGroup);

/** Whether a `unit` of one measure suggests that a `bare` column is not in its usual unit either. */
export function castsDoubt(unit: Unit, measure: Measure, bare: Measure, units: UnitSystem): boolean {
  return measure === bare ? unit.size !== usualSize(measure, units) : forceWithin(unit) !== units.force;
}

const REMEDY = "Put its unit in its title.";

/** Beside a force in tonnes, a moment without a unit is hardly in kNm. */
function doubtFromColumns(columns: readonly MeasuredColumn[], units: UnitSystem): string | undefined {
  for (const bare of columns.filter(({ isBare }) => isBare)) {
    for (const other of columns.filter((each) => each !== bare && goTogether(each, bare))) {
      const unit = other.units.find((each) => castsDoubt(each, other.quantity, bare.quantity, units));
      if (unit) return `${quote(other.title)} is in ${unit.name}, but ${quote(bare.title)} has no unit. ${REMEDY}`;
    }
  }
  // In `Axial load (N)` the N may be the symbol, and a moment in kNm beside it says that it is.
  const symbol = columns.find(({ title }) => /^(?=.*(axi|normal)).*[([]N[)\]]/i.test(title));
  const other =
    symbol && columns.find((each) => each.quantity === "moment" && each.units.some((unit) => forceWithin(unit) !== 1));
  return other && symbol.units[0]?.size === 1
    ? `${quote(symbol.title)} is read as newtons. If it is in kN, say so in its title.`
    : undefined;
}

/** Without one of these before it, `Dan` or `MN` is somebody's name. */
const INTRODUCES_UNITS = /(\b(units?|unidades?|unit[aà]|in|em|en|are)\b|[([:])(.*)$/is;
/** These are units wherever they stand. */
const PLAIN_UNITS = /(?<![\p{L}\d] ?\d+ ?|\p{L})(kips?|kgf|tf|tonf|tonnes?|lbf?s?)(?!\p{L})/gu;
const BARE_TONS = /^((mt|tons?|toneladas?|tonnellate)([-.·/]?(m|ft))?|t(\/m)?)$/i;
/** A lone t counts only where nothing else can be meant. */
const LONE_T =
  /^\s*t\s*$|(^|[([]|\s(in|en|em) )\s*t\s*([,;] ?(t[-.·]?)?m\b|[)\]]|$)|(loads?|forces?|cargas?|carichi|esfuerzos|esfor[cç]os|units?|unidades?)\s*(in|en|em|:)\s*t(?![\p{L}\d=])(?!\s*=)/iu;
const LENGTH_WORDS: Readonly<Record<string, string>> = { millimet: "mm", centimet: "cm", inche: "in" };

/** The words of a remark that may be units: `All forces in tf`, `Units: kip, ft`, or a unit alone. */
function unitWordsIn(cell: string): string[] {
  if (LONE_T.test(cell)) return ["t"];
  const text = /(?<!,) /.test(withoutBrackets(cell)) ? (INTRODUCES_UNITS.exec(cell)?.[3] ?? "") : cell;
  const words = [...text.split(/[\s,;:()[\]]+|\.(?=\s|$)/), ...(cell.toLowerCase().match(PLAIN_UNITS) ?? [])].filter(
    (word) => word.length > 1 && word !== "in",
  );
  return words.map((word) => LENGTH_WORDS[/^(millimet|centimet|inche)/i.exec(word)?.[1].toLowerCase() ?? ""] ?? word);
}

function contradicts(word: string, bare: Measure, units: UnitSystem): boolean {
  if (bare === "length") {
    const size = findUnit(word, "length");
    return size !== undefined && size !== units.length && size !== units.memberLength;
  }
  const measure = (["force", "moment", "lineLoad"] as const).find((each) => findUnit(word, each) !== undefined);
  const size = measure && findUnit(word, measure);
  if (!isLoad(bare) || /^(dan|Dan|DAN|kg|KG|Kg|ft|FT)$/.test(word)) return false;
  return measure && size ? castsDoubt({ name: word, size }, measure, bare, units) : BARE_TONS.test(word);
}

/** A title block or a footnote may give the units of the whole table. */
function doubtFromRemarks(
  columns: readonly MeasuredColumn[],
  remarks: readonly Remark[],
  units: UnitSystem,
): string | undefined {
  const bare = columns.filter(({ isBare }) => isBare);
  for (const remark of bare.length > 0 ? remarks : []) {
    for (const word of unitWordsIn(remark.text)) {
      const column = bare.find(({ quantity }) => contradicts(word, quantity, units));
      if (column)
        return `${placeOfRemark(remark)} speaks of ${word}, but ${quote(column.title)} has no unit. ${REMEDY}`;
    }
  }
  return undefined;
}

/** Why a column without a unit may not be in the usual one of `units`, if there is a reason. */
export const unitDoubt = (
  columns: readonly MeasuredColumn[],
  remarks: readonly Remark[],
  units: UnitSystem,
): string | undefined => doubtFromColumns(columns, units) ?? doubtFromRemarks(columns, remarks, units);
