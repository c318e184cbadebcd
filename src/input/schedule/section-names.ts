// What the names beside a load say about its section: a type, a size or a grade.
import { bounds } from "../../geometry/bounds";
import { isConcrete } from "../../materials/material";
import type { Parts } from "../../section/parts";
import { type Cell, textOf } from "../cell";
import type { Table } from "../table";
import { columnsCalled, Reference } from "../table/references";
import type { Row } from "../table/row";
import { quote } from "../text";
import type { UnitSystem } from "../units";
import type { Key } from "./columns";
import { markKey, placeColumns } from "./places";

const SIZE = /(?<![\d.x×])(\d+(?:\.\d+)?)"? ?(?:[x×]|by|(?<=\d{3}|(?<![c\d])\d\d)\/) ?(\d+(?:\.\d+)?)(?![\d.]| ?[x×])/i;
/** One side or a diameter, as in `300SQ` or `Ø300`. A steel's grade is none. */
const SIDE = /(?<![\d.]|\b[bs]|fe)[1-9]\d{1,2}0(?![\d.])/i;
const SIZED_MARK = /\d\d ?[x×] ?\d\d|[ (]\d\d+\/\d\d|\d\d0 ?(sq|dia|ø)|(ø|dia|circ) ?\d\d0/i;
const GRADE = /C(\d\d)\/\d\d/i;
const NAMES_A_SIZE = /se[cçz]|size|prop|profil|querschnitt/i;
const NAMES_A_SECTION = new RegExp(`${NAMES_A_SIZE.source}|^name$|type|tipo|material|grade|concret`, "i");

/** In mm: the units that a section's name may be in. */
const NAME_UNITS = [1, 10, 25.4, 1000];
/** As a share of a side, for sizes that were rounded to another unit. */
const ROUNDING = 0.025;

function sidesIn(text: string): number[] | undefined {
  const side = Number(SIDE.exec(text)?.[0]);
  return side ? (/circ|round|sq|dia|[øφ⌀]|\bd ?\d/i.test(text) ? [side, side] : [side]) : undefined;
}

/** A name such as `C300x500` says neither its unit, nor which side comes first. */
function hasSides({ regions }: Parts, named: readonly number[]): boolean {
  const { minX, maxX, minY, maxY } = bounds(regions.flatMap(({ outline }) => outline));
  const sides = [maxX - minX, maxY - minY];
  const fits = (own: readonly number[], unit: number): boolean =>
    named.every((side, at) => Math.abs(side * unit - own[at]) <= ROUNDING * own[at]);
  return NAME_UNITS.some((unit) => fits(sides, unit) || fits([sides[1], sides[0]], unit));
}

const isStrongerThan = ({ regions }: Parts, fck: number): boolean =>
  regions.every(({ material }) => !isConcrete(material) || material.fck > (1 + ROUNDING) * fck);

/** The size in `8H20`, the cylinder strength in `C30/37`, or a plain number. */
const figureIn = (cell: Cell): number => Number(/(?<![#\d])\d[\d.]*(?=\D*$|\/)/.exec(textOf(cell))?.[0]);

/** Whether the sides, the bar or the concrete that a row gives beside its section text are not those of the text. */
export function differsFromRow(parts: Parts, row: Row<Key>, units: UnitSystem): boolean {
  const sides = [figureIn(row.cell("b")), figureIn(row.cell("h"))];
  if (sides.every(Boolean) && !hasSides(parts, sides)) return true;
  if (units.name === "US") return false;
  const [bar, fck] = [figureIn(row.cell("bar") ?? row.cell("bars")), figureIn(row.cell("concrete"))];
  return (
    (fck > 0 && isStrongerThan(parts, fck)) ||
    (bar > 0 && parts.bars.every(({ diameter = 0 }) => diameter > (1 + ROUNDING) * bar))
  );
}

const IDENTIFIES = new RegExp(`${NAMES_A_SIZE.source}|^(type|tipo|grid|location|position|ax[ie]s|area|stage)`, "i");

interface Disagreement {
  readonly note: string;
  /** Whether it is the section's own name that differs. */
  readonly isOnSection: boolean;
}

/** In mm². */
const AREA_UNITS = [1, 100, 645.16];

export class SectionNames {
  /** Columns that hold nothing but marks of the table of sections, and so may be the ones to join by. */
  private readonly ofMarks: readonly number[];
  /** The column of the steel provided, if there is one. */
  private readonly provided: number;
  private readonly identifying: readonly number[];
  private readonly worded: readonly number[];
  private readonly describing: readonly number[];
  private readonly agreed = new WeakMap<Parts, Set<Cell>>();

  /** `isMark` is undefined where there is no table of sections, or the user has chosen the mark's column. */
  constructor(
    private readonly table: Table<Key>,
    isMark: ((text: string) => boolean) | undefined,
  ) {
    const placed = placeColumns(table);
    const words = table.remarks.filter(
      ({ isInColumn, isInName, column }) => isInColumn && !isInName && !placed.includes(column),
    );
    const columns = [...new Set(words.map(({ column }) => column))];
    this.worded = columns;
    this.identifying = columns.filter((index) => IDENTIFIES.test(this.titleOf(index)));
    this.provided = (table.header?.titles ?? []).findIndex((title) => /^as\W*prov/i.test(title));
    this.ofMarks = columns.filter(
      (index) => isMark && words.every(({ column, text }) => column !== index || isMark(text)),
    );
    const mark = table.columns.mark?.index;
    const isSized =
      mark !== undefined &&
      table.range.some((cells) => typeof cells[mark] === "string" && SIZED_MARK.test(cells[mark]));
    this.describing = [
      ...columns.filter((index) => NAMES_A_SECTION.test(this.titleOf(index))),
      ...(isSized ? [mark] : []),
    ];
  }

  get hasWords(): boolean {
    return this.worded.length > 0;
  }

  /** Whether a row has words in common with `one` row, where it differs from the `other`. */
  goesWith(row: number, one: number, other: number): boolean {
    const { range } = this.table;
    return this.worded.some(
      (at) => range[row][at] && range[row][at] === range[one][at] && range[row][at] !== range[other][at],
    );
  }

  /** A note, if the row says that the section has other steel than its `area` in mm². */
  noteOnSteel(row: number, area: number): string | undefined {
    const stated = this.provided < 0 ? NaN : Number(this.table.range[row][this.provided]);
    if (!(stated > 0) || AREA_UNITS.some((unit) => Math.abs(stated * unit - area) <= ROUNDING * area)) return undefined;
    return `The column ${quote(this.titleOf(this.provided))} is not read, and differs from the area of the bars.`;
  }

  /** What a load and the row of its section say differently under one title, such as `Grid` or `Type`. */
  disagreement(row: number, sections: Table<Key>, sectionRow: number): Disagreement | undefined {
    for (const index of sections === this.table ? this.describing : this.identifying) {
      const title = this.titleOf(index);
      const [other] = columnsCalled(title, sections.header?.titles ?? []);
      const [own, theirs] = [this.table.range[row][index], sections.range[sectionRow][other]];
      if (!own || !theirs || sections.accountsFor(other) || markKey(own) === markKey(theirs)) continue;
      return {
        note: `Under ${quote(title)}, this load has ${quote(textOf(own))}, but its section has ${quote(textOf(theirs))}.`,
        isOnSection: NAMES_A_SIZE.test(title),
      };
    }
    return undefined;
  }

  /** Why `parts`, which are those of `mark`, may not be the section that the row means. */
  doubtOn(row: number, mark: Cell, parts: Parts): string | undefined {
    if (this.ofMarks.length + this.describing.length === 0) return undefined;
    const cells = this.table.range[row];
    const rival = this.ofMarks.find((index) => cells[index] && markKey(cells[index]) !== markKey(mark));
    if (rival !== undefined) {
      const [own, other] = [this.table.columns.mark?.title ?? "", this.titleOf(rival)].map(
        (title) => `mark=${String(new Reference([title]))}`,
      );
      return `The section is that of ${quote(textOf(mark))}, but this row names ${quote(textOf(cells[rival]))} too. Put ${own} or ${other} in the options.`;
    }
    const differing = this.describing.find(
      (index) => !this.agrees(cells[index], parts, NAMES_A_SIZE.test(this.titleOf(index))),
    );
    if (differing === undefined) return undefined;
    return `${quote(textOf(cells[differing]))} in this row differs from the section that is checked. Make them agree.`;
  }

  private agrees(cell: Cell, parts: Parts, isOfSize: boolean): boolean {
    const agreed = this.agreed.get(parts) ?? new Set();
    if (agreed.has(cell)) return true;
    const text = textOf(cell);
    const [pair, grade] = [SIZE, GRADE].map((pattern) => pattern.exec(text)?.slice(1).map(Number));
    const size =
      pair ?? ((isOfSize || SIZED_MARK.test(text)) && !/\d ?[x×] ?\d/i.test(text) ? sidesIn(text) : undefined);
    if ((size && !hasSides(parts, size)) || (grade && isStrongerThan(parts, grade[0]))) return false;
    this.agreed.set(parts, agreed.add(cell));
    return true;
  }

  private titleOf(index: number): string {
    return this.table.header?.titles[index] ?? "";
  }
}
