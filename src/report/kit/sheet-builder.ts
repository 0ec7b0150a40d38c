import { FIELD, type Field } from "../../analysis/fields";
import { sum } from "../../model/lists";
import type { Table } from "../../tables/cells/cell";
import {
  area,
  DEFAULT_ROW_HEIGHT,
  sheetPrefix,
  type Area,
  type Block,
  type Chart,
  type Sheet,
  type Style,
} from "./description";
import { guarded, ifError, rangeOf, type Expression, type Operand, type Range } from "./expression";
import { axisFormat, numberFormat, widthFor, type Kind } from "./formats";
import { COLOUR, FONT_SIZE, STYLE } from "./theme";

/** The rows that a chart takes. */
export const CHART_ROWS = 15;

/** It must not sound like a finding: the cause may be the inputs, a missing add-in, or a formula that is still busy. */
export const NOT_CALCULATED =
  "Not calculated: a formula that this depends on shows an error, or is still busy.";

/** Starts the cell that says which sheet of a report this is. It stands unseen in the first row. */
export const KIND_LABEL = "Report sheet: ";
/** The pixels to the left of that cell, in which a title can run on, and its last possible column. */
const [TITLE_ROOM, LAST_KIND_COLUMN] = [700, 9];

/** Lays out one sheet from the top down. `row` is the next free row. */
export class SheetBuilder {
  readonly sheet: Sheet;
  row = 0;

  /** Unless `live`, formulas are left out and their values stay. */
  constructor(
    name: string,
    columnWidths: number[],
    readonly live: boolean,
    /** Shown with every amount of money. */
    private readonly currency = "",
  ) {
    // prettier-ignore
    this.sheet = {
      name, columnWidths: [...columnWidths], rowHeights: new Map(), height: 0, frozenRows: 2, frozenColumns: 0,
      blocks: [], styles: [], merges: [], validations: [], colourScales: [], charts: [],
    };
  }

  get width(): number {
    return this.sheet.columnWidths.length;
  }

  values(row: number, column: number, values: Table, more?: Pick<Block, "formulas" | "dateColumns">): Range {
    this.sheet.blocks.push({ row, column, values, ...more });
    return this.claim(area(row, column, values.length, values[0].length), values);
  }

  /** One formula that fills `rows` by `columns` cells at most. */
  spill(
    row: number,
    column: number,
    { text, value }: Expression<Table>,
    rows: number,
    columns: number,
  ): Range {
    this.sheet.blocks.push({
      row,
      column,
      values: value,
      formula: this.live ? `=${this.local(text)}` : undefined,
    });
    return {
      ...this.claim(area(row, column, rows, columns), value),
      anchors: [this.claim(area(row, column), value).text],
    };
  }

  /** A formula of Excel's own functions, which stays one among plain values. */
  formula(row: number, column: number, { text, value }: Expression): Range {
    this.sheet.blocks.push({ row, column, values: [[value]], formula: `=${this.local(text)}` });
    return this.claim(area(row, column), [[value]]);
  }

  /** Constants and one-cell formulas. */
  cells(row: number, column: number, operands: Operand[][]): Range {
    const values = operands.map((line) =>
      line.map((operand) => (typeof operand === "object" ? operand.value : operand)),
    );
    if (!this.live || operands.flat().every((operand) => typeof operand !== "object"))
      return this.values(row, column, values);
    operands.forEach((line, y) =>
      line.forEach((operand, x) => {
        if (typeof operand === "object")
          this.spill(row + y, column + x, { text: guarded(operand), value: [[operand.value]] }, 1, 1);
        else if (operand !== "") this.values(row + y, column + x, [[operand]]);
      }),
    );
    return this.claim(area(row, column, values.length, values[0].length), values);
  }

  style({ row, column, rows, columns }: Area, style: Style): void {
    this.sheet.styles.push({ area: area(row, column, rows, columns), style });
  }

  /** A number format that suits the values in a range, and columns wide enough for it. */
  format(range: Range, kind: Kind): void {
    const values = range.value.slice(0, 1000).flat();
    this.style(
      range,
      kind === "text"
        ? { wrap: true, align: "left" }
        : { format: numberFormat(kind, values, this.currency), align: "right" },
    );
    const { columnWidths } = this.sheet;
    for (let column = range.column; column < range.column + range.columns; column++) {
      columnWidths[column] = Math.max(columnWidths[column], widthFor(kind, values, this.currency));
    }
  }

  /** Styles a header row and the rows below it, with each column formatted for its kind. Moves on past them. */
  table(range: Range, kinds: readonly Kind[], headerHeight = 36): void {
    const { row, column, rows, columns } = range;
    this.style(area(row, column, 1, columns), STYLE.header);
    this.style(area(row + 1, column, rows - 1, columns), STYLE.row);
    this.sheet.rowHeights.set(row, headerHeight);
    kinds.forEach((kind, x) => {
      this.format(
        {
          ...range,
          ...area(row + 1, column + x, rows - 1),
          value: range.value.slice(0, 1000).map((line) => [line[x]]),
        },
        kind,
      );
      if (kind !== "text") this.style(area(row, column + x), { align: "right" });
    });
    this.row = Math.max(this.row, row + rows);
  }

  /** A table of constants and one-cell formulas, at the next free row. */
  list(operands: Operand[][], kinds: readonly Kind[], headerHeight = 22): Range {
    const range = this.cells(this.row, 0, operands);
    this.table(range, kinds, headerHeight);
    return range;
  }

  /** `subject` is what the report is on, such as a scenario's name. */
  title(kind: string, note: string, subject = ""): void {
    const { columnWidths } = this.sheet;
    if (sum(columnWidths.slice(0, -1)) < TITLE_ROOM) columnWidths.push(4);
    this.values(0, 0, [[subject ? `${kind}: ${subject}` : kind], [note]]);
    const label = this.values(0, Math.min(this.width - 1, LAST_KIND_COLUMN), [[KIND_LABEL + kind]]);
    this.style(label, { format: ";;;", colour: COLOUR.white });
    this.style(area(0, 0), STYLE.title);
    this.style(area(1, 0), STYLE.note);
    this.sheet.rowHeights.set(0, 36);
    this.row = 2;
  }

  /** A heading after an empty row. */
  heading(text: string): void {
    this.gap();
    this.values(this.row, 0, [[text]]);
    this.style(area(this.row, 0, 1, this.width), STYLE.heading);
    this.sheet.rowHeights.set(this.row++, 24);
  }

  gap(): void {
    this.sheet.rowHeights.set(this.row++, 10);
  }

  /** Wrapped text across the sheet, with room for `longest` characters if it can grow. Returns the text. */
  paragraph(text: Expression | string, style: Style = {}, longest = 0, columns = this.width): string {
    const cell = this.cells(this.row, 0, [[typeof text === "string" ? text : ifError(text, NOT_CALCULATED)]]);
    const words = String(cell.value[0][0]);
    const merged = area(this.row, 0, 1, columns);
    const length =
      this.live && typeof text !== "string" ? Math.max(longest, 1.1 * words.length) : words.length;
    this.sheet.merges.push(merged);
    this.style(merged, { wrap: true, vertical: "center", align: "left", ...style });
    this.fitText(this.row++, length, merged, style.size);
    return words;
  }

  /** Makes a row at least tall enough for this many characters in these columns. Excel does not fit merged or spilled cells itself. */
  fitText(row: number, characters: number, { column, columns }: Area, size = FONT_SIZE): void {
    const pixels = sum(this.sheet.columnWidths.slice(column, column + columns));
    const lines = Math.max(1, Math.ceil((characters * size * 0.6) / pixels));
    const { rowHeights } = this.sheet;
    const least = rowHeights.get(row) ?? DEFAULT_ROW_HEIGHT;
    rowHeights.set(row, Math.min(400, Math.max(least, Math.ceil(lines * size * 1.65 + 6))));
  }

  /** A header and, under it, a formula that spills `rows` rows of these fields. Returns the spill. */
  results(
    column: number,
    fields: readonly { header: string; kind: Kind }[],
    formula: Expression<Table>,
    rows: number,
    headerHeight?: number,
  ): Range {
    const header = this.values(this.row, column, [fields.map((field) => field.header)]);
    const spill = this.spill(this.row + 1, column, formula, rows, fields.length);
    const value = [...header.value, ...formula.value.slice(0, 1000)];
    const kinds = fields.map(({ kind }) => kind);
    this.table({ ...header, rows: rows + 1, value }, kinds, headerHeight);
    return spill;
  }

  /** Wraps a table's column of notes, whose header is in the row above. `least` is the characters to leave room for. */
  notes(notes: Range, least = 0): void {
    this.style(area(notes.row - 1, notes.column), { indent: true });
    this.wrapNotes(notes, notes.value.slice(0, 1000).flat(), least);
  }

  /** Wraps a column of notes, in rows tall enough for them. Past 1,000 rows they stay on one line. */
  wrapNotes(notes: Area, texts: readonly unknown[], least = 0): void {
    const wrap = notes.rows <= 1000;
    this.style(notes, { ...STYLE.note, indent: true, wrap });
    for (let row = 0; wrap && row < notes.rows; row++) {
      const length = Math.max(least, String(texts[row]).length);
      if (length * FONT_SIZE * 0.6 > this.sheet.columnWidths[notes.column])
        this.fitText(notes.row + row, length, notes);
    }
  }

  chart(place: Area, chart: Omit<Chart, "area" | "format">): void {
    this.sheet.charts.push({
      ...chart,
      area: place,
      format: axisFormat(chart.series.flatMap(({ y }) => y.value.flat())),
    });
    this.claim(place, []);
  }

  /** A chart under what has been written so far. */
  chartBelow(chart: Omit<Chart, "area" | "format">, columns = this.width): void {
    this.chart(this.reserveChart(columns), chart);
  }

  /** Room for a chart whose figures come further down. */
  reserveChart(columns = this.width): Area {
    this.gap();
    this.row += CHART_ROWS;
    return area(this.row - CHART_ROWS, 0, CHART_ROWS, columns);
  }

  private claim(place: Area, value: Table): Range {
    this.sheet.height = Math.max(this.sheet.height, place.row + place.rows);
    return rangeOf({ ...place, sheet: this.sheet.name, value });
  }

  /** A formula names its own sheet nowhere. Text constants, the odd pieces of the split, stay as they are. */
  private local(formula: string): string {
    const prefix = sheetPrefix(this.sheet.name);
    return formula
      .split(/("(?:[^"]|"")*")/)
      .map((piece, index) =>
        index % 2 === 1
          ? piece
          : piece.replace(/(?:'(?:[^']|'')*'|\w+)!/g, (name) => (name === prefix ? "" : name)),
      )
      .join("");
  }
}

export function kindsOf(fields: readonly Field[]): Kind[] {
  return fields.map((field) => FIELD[field].kind);
}

/** The width of a column of numbers, in pixels. */
export const NUMBER_WIDTH = 86;

export function numberColumns(count: number): number[] {
  return Array<number>(count).fill(NUMBER_WIDTH);
}
