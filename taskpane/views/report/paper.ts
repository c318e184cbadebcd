import type { Model } from "../../../functions/notation/model";
import type { AddressOf, Link } from "../../blocks/calls";
import { addWarning } from "../../blocks/change-warning";
import { columnOf, Layout } from "../../blocks/layout";
import {
  NO_SECTION_CELLS,
  SECTION_CELLS_CHANGED,
  type SectionCells,
  type Source,
  SourceWatch,
} from "../../blocks/sources";
import type { Area, Block, BlockCell, Styling } from "../../excel/block";
import type { Live } from "../envelopes/own-sheet";

/** In characters. They suit the table of results, and everything else fits in with them. */
export const COLUMN_WIDTHS = [14, 10, 14, 10, 11, 14, 10, 12, 32];
export const COLUMNS = COLUMN_WIDTHS.length;

const LINE_LENGTH = 115;
const VALUE_COLUMN = 4;

type Condition = (addressOf: AddressOf) => string;

/** A line of a list of figures: what it is, its value, and its unit. */
export type Fact = readonly [label: string, value: BlockCell, unit?: string, numberFormat?: string];

/** A row's height doesn't follow text that runs across cells, so prose is broken into lines of its own. */
export function linesOf(text: string, length: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${length - 1}}(?= |$)|\\S{${length}}`, "g"));
  return lines ?? [""];
}

/** A sheet that prints one page wide, written from top to bottom. */
export class Printout {
  /** Steps that add what is not printed, such as the points of the charts, once every part has been laid out. */
  readonly appendix: (() => void)[] = [];
  readonly layout = new Layout();
  private readonly watches: SourceWatch[] = [];
  private readonly watched = new Set<Source>();

  /** Ends the printed page, and gives all that was written. */
  block(key: string, sheet: string): Block {
    const { row: rows } = this.band(1);
    this.openAppendix();
    this.layout.nextBand();
    this.appendix.forEach((add) => add());
    this.watches.forEach((watch) => watch.addCopies(this.layout));

    const printArea = { row: 0, column: 0, rows, columns: COLUMNS };
    const block = this.layout.block(key, { sheet });
    // An earlier one may have left tall rows elsewhere.
    const fitted = { area: { ...printArea, rows: block.cells.length }, lines: "auto" } as const;
    return { ...block, stylings: [fitted, ...(block.stylings ?? [])], columnWidths: COLUMN_WIDTHS, printArea };
  }

  heading(text: string): void {
    this.layout.nextBand();
    this.layout.line([text], "heading");
  }

  paragraph(text: string, role?: Styling["role"]): void {
    linesOf(text, LINE_LENGTH).forEach((line) => this.layout.line([line], role));
  }

  /** Text with a short label to its left. */
  entry(label: string, text: string): void {
    linesOf(text, LINE_LENGTH - COLUMN_WIDTHS[0]).forEach((line, index) =>
      this.layout.line([index === 0 ? label : null, line]),
    );
  }

  /** Gives the cell of each value. */
  facts(facts: readonly Fact[]): Area[] {
    return facts.map(([label, value, unit, numberFormat]) => {
      const line = this.layout.line([label, ...Array<null>(VALUE_COLUMN - 1).fill(null), value, unit ?? null]);
      const area = columnOf(line, VALUE_COLUMN);
      if (unit) this.layout.style({ area: columnOf(line, VALUE_COLUMN + 1), align: "indented" });
      if (numberFormat) this.layout.style({ area, numberFormat });
      return area;
    });
  }

  /** Adds a line that shows `warning` once any of the sources has changed. */
  watchSources(sources: readonly Source[], warning: string): void {
    const fresh = sources.filter((source) => !this.watched.has(source));
    if (fresh.length === 0) return;
    fresh.forEach((source) => this.watched.add(source));
    const watch = new SourceWatch(fresh);
    this.watches.push(watch);
    this.require(watch.isUnchanged, warning);
  }

  /** Names what the section leaves out of its cells, and watches them unless the sheet is a snapshot. */
  addSectionCells({ sources, note }: SectionCells = NO_SECTION_CELLS, isWatched = true): void {
    if (note) this.paragraph(note, "heading");
    if (isWatched) this.watchSources(sources, SECTION_CELLS_CHANGED);
  }

  /** Adds a line that shows `warning` unless the condition holds. */
  require(condition: Condition, warning: string): void {
    addWarning(this.layout, this.band(1), condition, warning);
  }

  /** A band as wide as the page. */
  band(rows: number): Area {
    const area = this.layout.reserve({ rows, columns: COLUMNS });
    this.layout.nextBand(0);
    return area;
  }

  protected openAppendix(): void {
    this.heading("Not printed: the points of the charts");
  }
}

/** A printout about one section. */
export class Paper extends Printout {
  /** Absent from a copy of values. */
  readonly link: Link | undefined;
  private definition: Area | undefined;

  constructor(
    readonly model: Model,
    live: Live | undefined,
  ) {
    super();
    this.link = live && {
      namespace: live.namespace,
      section: (addressOf) => live.sectionAddress ?? this.definitionAt(addressOf),
    };
  }

  /** The cell that holds the section as it was when the sheet was written. */
  definitionAt(addressOf: AddressOf): string {
    return addressOf(this.definition as Area);
  }

  protected override openAppendix(): void {
    this.heading("Not printed: the section's text, and the points of the charts");
    this.definition = columnOf(this.layout.line(["Section", this.model.text]), 1);
  }
}
