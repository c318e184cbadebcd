import type { Area, Block, BlockCell, Chart, Destination, Highlight, Styling } from "../excel/block";

export type Rows = readonly (readonly BlockCell[])[];

export interface Table {
  readonly title: string;
  readonly headers: readonly string[];
  readonly rows: Rows;
  readonly numberFormat?: string;
}

export const columnOf = (area: Area, index: number): Area => ({ ...area, column: area.column + index, columns: 1 });

/** A table's rows, and the header over them. */
export const withHeader = (body: Area): Area => ({ ...body, row: body.row - 1, rows: body.rows + 1 });

const CHART = { rows: 20, columns: 7 };

/** Lays a block out in bands: things go side by side until `nextBand` starts again beneath them all. */
export class Layout {
  /** The cells that are empty until they say that the block is out of date. */
  readonly warnings: Area[] = [];
  private readonly cells: BlockCell[][] = [];
  private readonly stylings: Styling[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly charts: Chart[] = [];
  private readonly cursor = { row: 0, column: 0 };
  private readonly size = { rows: 0, columns: 0 };

  nextBand(gap = 1): void {
    Object.assign(this.cursor, { row: this.size.rows + gap, column: 0 });
  }

  /** Empty cells, as for a chart to lie over. An empty column follows them. */
  reserve({ rows, columns } = CHART): Area {
    const area = { ...this.cursor, rows, columns };
    this.cursor.column += columns + 1;
    this.size.rows = Math.max(this.size.rows, area.row + rows);
    this.size.columns = Math.max(this.size.columns, area.column + columns);
    return area;
  }

  /** A band of one row, whose first cell has the role. */
  line(cells: readonly BlockCell[], role?: Styling["role"]): Area {
    const area = this.reserve({ rows: 1, columns: cells.length });
    this.fill(area, [cells]);
    if (role) this.style({ area: columnOf(area, 0), role });
    this.nextBand(0);
    return area;
  }

  /** Gives the area of the table's rows, without its title and headers. */
  table({ title, headers, rows, numberFormat }: Table): Area {
    const area = this.reserve({ rows: rows.length + 2, columns: headers.length });
    const body = { ...area, row: area.row + 2, rows: rows.length };
    this.fill(area, [[title], headers, ...rows]);
    this.style({ area: { ...area, rows: 1 }, role: "heading" });
    this.style({ area: { ...area, row: area.row + 1, rows: 1 }, role: "header", wrap: true });
    if (numberFormat) this.style({ area: body, numberFormat });
    return body;
  }

  /** Sets cells within an area that has been laid out, as for formulas that need its position. */
  fill({ row, column }: Area, rows: Rows): void {
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => ((this.cells[row + down] ??= [])[column + across] = cell)),
    );
  }

  style(styling: Styling): void {
    this.stylings.push(styling);
  }

  highlight(highlight: Highlight): void {
    this.highlights.push(highlight);
  }

  chart(chart: Chart): void {
    this.charts.push(chart);
  }

  block(key: string, destination: Destination): Block {
    const { size, stylings, highlights, charts } = this;
    const cells = Array.from({ length: size.rows }, (_, row) =>
      Array.from({ length: size.columns }, (_, column) => this.cells[row]?.[column] ?? null),
    );
    return { key, destination, cells, stylings, highlights, charts };
  }
}
