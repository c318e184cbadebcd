// People keep a section's size, bars and grades beside its text. Design follows the text, so they have to agree.
import { bounds, boxOf } from "../../../src/geometry/bounds";
import { keyOfTitle, type SideColumn } from "../../../src/input/frame/side-columns";
import { nameKey } from "../../../src/input/table/titles";
import { quote } from "../../../src/input/text";
import { isConcrete, isSteel } from "../../../src/materials/material";
import type { Model } from "../../notation/model";

/** Figures are rounded, and a bar's nominal area is not quite that of its diameter. */
const TOLERANCE = 0.025;
/** In mm and MPa. A figure agrees if it does so in any usual unit. */
const LENGTHS = [1, 10, 1000, 25.4];
const STRESSES = [1, 0.0980665, 6.89476, 0.00689476];

const figuresIn = (text: string): number[] =>
  (text.match(/\d+([.,]\d+)?/g) ?? []).map((figure) => Number(figure.replace(",", ".")));

const isAmong = (figure: number, known: readonly number[], sizes: readonly number[]): boolean =>
  known.some((value) => sizes.some((size) => Math.abs((figure * size) / value - 1) <= TOLERANCE));

function agreesWithBars(text: string, { parts }: Model): boolean {
  const diameters = parts.bars.map(({ area }) => Math.sqrt((4 * area) / Math.PI));
  const groups = text.split(/[+&;]/).map(figuresIn);
  const sizes = text.includes("#") ? [25.4 / 8] : LENGTHS;
  return groups.every((figures) => figures.length === 0 || isAmong(figures[figures.length - 1], diameters, sizes));
}

/** In a rectangle or a circle. More bars, or less cover, than the section has do no harm. */
function agreesWithLayout(key: string, figure: number, { parts: { bars, regions }, units }: Model): boolean {
  const [box, cage] = [bounds(regions[0].outline), boxOf(bars)];
  if (bars.length === 0) return true;
  if (key === "n") return figure >= bars.length;
  if (key === "nx") return figure >= bars.filter(({ y }) => Math.abs(y - cage.minY) < 1).length;
  if (key === "ny") return figure >= bars.filter(({ x }) => Math.abs(x - cage.minX) < 1).length;
  const edge = Math.min(cage.minY - box.minY, box.maxY - cage.maxY, box.maxX - cage.maxX);
  // A figure of 10 or more is in millimetres, whatever the section's unit.
  return figure * (figure < 10 ? units.length : 1) <= (1 + TOLERANCE) * edge;
}

/** Whether a cell agrees with the section. What can't be compared, such as its links, does. */
function agrees(title: string, text: string, model: Model, isColumn: boolean): boolean {
  const key = keyOfTitle(title);
  const { definition, units, concrete, steel, parts } = model;
  const figures = figuresIn(text);
  const { outline } = definition;
  const sides = outline.kind === "paths" ? [] : outline.values.map((side) => side * units.length);
  const isSide = (figure: number, at: number): boolean =>
    isAmong(figure, [sides[Math.min(at, sides.length - 1)]], LENGTHS);
  if (figures.length === 0) return true;
  if (/^(bw?|width|breadth|size|b[x×][hd])$/.test(key)) return sides.length === 0 || figures.every(isSide);
  const size = /(\d+) ?[x×] ?(\d+)/i.exec(text);
  if (size && /^(sec|profil|dim|prop|group|type)/.test(key))
    return sides.length === 0 || size.slice(1).map(Number).every(isSide);
  if (/^(h|depth|height)$/.test(key)) return sides.length === 0 || isSide(figures[0], 1);
  if (/^(d|dia(meter)?)$/.test(key) && sides.length === 1) return isSide(figures[0], 0) || agreesWithBars(text, model);
  if (key === "d" && title.startsWith("D") && sides.length > 1) return isSide(figures[0], 1);
  // An effective depth is less than the whole, but not by much.
  if (key === "d" && sides.length > 1)
    return LENGTHS.some((size) => Math.abs((figures[0] * size) / sides[1] - 0.9) <= 0.11);
  if (/^(cover|edge|n[xy]?)$/.test(key)) return sides.length === 0 || agreesWithLayout(key, figures[0], model);
  if (/^(fck?|concrete)$/.test(key) || (/^(grade|material|class)$/.test(key) && /^[cm]/i.test(text))) {
    return !isConcrete(concrete) || text === definition.concrete.name || isAmong(figures[0], [concrete.fck], STRESSES);
  }
  if (/^(fyk?|steel)$/.test(key)) {
    // CA-50 is in kN/cm².
    return !steel || !isSteel(steel) || isAmong(figures[0], [steel.fyk], [...STRESSES, 10]);
  }
  if (!/^((re)?bars?(size|dia(meter)?)?|dia(meter)?|reinforcement)$/.test(key) || parts.bars.length === 0) return true;
  // A beam's count may be that of one face, and 2x25 may be a bundle.
  const counts = text.split(/[+&;]/).map((group) => (figuresIn(group).length === 2 ? figuresIn(group)[0] : NaN));
  const count = counts.reduce((sum, each) => sum + each);
  if (definition.bars.some(({ size }) => size.count > 1)) return true;
  return agreesWithBars(text, model) && (!isColumn || !(count >= 4) || count === parts.bars.length);
}

const saysUnbraced = (key: string, word: string): boolean =>
  (/^(is)?(brac|non?sway|restrained)/.test(key) && /^(n|no|none|false|nao)$/.test(word)) ||
  /^(unbraced|unrestrained|notbraced)(outofplane)?$/.test(word) ||
  (/^(is)?unbraced/.test(key) && /^(y|yes|true|x|1|sim?)$/.test(word));

/** Why the columns that are not read put in doubt the member in that row of the table, if they do. */
export function doubtFromSide(
  side: readonly SideColumn[],
  row: number,
  model: Model,
  isColumn: boolean,
): string | undefined {
  for (const { title, texts } of side) {
    const [key, text] = [keyOfTitle(title), texts[row]];
    const said = `Column ${quote(title)} of the members says ${quote(text)}`;
    if (!agrees(title, text, model, isColumn)) {
      return `${said}, but the member's section differs, and design uses the section. Make them agree.`;
    }
    if (isColumn && saysUnbraced(key, nameKey(text))) {
      return `${said}, but design takes a column as braced out of the plane. If it is, remove those words. If not, check it with COLUMN.`;
    }
  }
  return undefined;
}
