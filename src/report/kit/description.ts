import { sum } from "../../model/lists";
import type { Table } from "../../tables/cells/cell";

/** A rectangle of cells. Rows and columns count from 0. */
export interface Area {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

/** An area of a named sheet. */
export interface Place extends Area {
  sheet: string;
}

/** A place, and what it holds when the report is made. */
export interface Source extends Place {
  value: Table;
}

/** Values, which are never formulas whatever they look like, or one formula and the values that it spills. */
export interface Block {
  row: number;
  column: number;
  values: Table;
  formula?: string;
  /** In place of `formula`, one for each cell that has one. They use only Excel's own functions. */
  formulas?: (string | undefined)[][];
  /** The columns of `values` whose numbers are dates that count from 1900. */
  dateColumns?: readonly number[];
}

export interface Style {
  bold?: boolean;
  size?: number;
  colour?: string;
  fill?: string;
  wrap?: boolean;
  align?: "left" | "center" | "right";
  indent?: boolean;
  vertical?: "center";
  /** The colour of a line under each row. */
  rule?: string;
  format?: string;
}

/** A custom rule is a formula that is true for a valid entry. */
export type Validation = { area: Area; message: string } & (
  { formula: string } | { choices: readonly string[] }
);

export interface Series {
  name: string;
  colour: string;
  x: Source;
  y: Source;
}

export interface Chart {
  /** `lines` has a numeric x axis. `bars` run sideways from 0, overlapping, with the first on top. */
  kind: "columns" | "bars" | "lines";
  title: string;
  xTitle?: string;
  yTitle: string;
  /** The number format of the value axis. */
  format: string;
  markers?: boolean;
  series: Series[];
  area: Area;
}

export interface Sheet {
  name: string;
  /** In pixels, as are row heights. */
  columnWidths: number[];
  rowHeights: Map<number, number>;
  /** The rows in use. */
  height: number;
  frozenRows: number;
  frozenColumns: number;
  /** How many columns are printed, where that is not all of them. */
  printedColumns?: number;
  /** Whether the last frozen row heads every printed page. */
  repeatsHeader?: boolean;
  blocks: Block[];
  /** A later style adds to an earlier one where they overlap. */
  styles: { area: Area; style: Style }[];
  merges: Area[];
  validations: Validation[];
  colourScales: Area[];
  charts: Chart[];
}

/** The cell of total profit, which shows whether a live report calculates, and what the solver says it must hold. */
export interface KeyFigure {
  cell: Place;
  value: number;
}

/** A report as plain data, which every host writes in its own way. */
export interface Report {
  title: string;
  sheets: Sheet[];
  /** The main sentences, for the pane to show beside the charts. */
  findings: string[];
  /** Whether it holds `PT.` formulas. */
  live: boolean;
  keyFigure?: KeyFigure;
  /** The verdict, where the plan failed its replay. */
  failedReplay?: string;
  /** The sheet that holds the scenario, in a report on one. */
  inputsSheet?: string;
  /** The items that have no plan, in a report on many. */
  failures?: number;
  /** Why the first of them has none, where no item has a plan. */
  noPlan?: string;
}

export const DEFAULT_ROW_HEIGHT = 20;

export function area(row: number, column: number, rows = 1, columns = 1): Area {
  return { row, column, rows, columns };
}

export function columnLetters(column: number): string {
  return (
    (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26))
  );
}

/** "A1" or "A1:C4"; `anchor` is "$" for an absolute address. */
export function addressOf({ row, column, rows, columns }: Area, anchor = ""): string {
  const corner = (y: number, x: number): string => `${anchor}${columnLetters(x)}${anchor}${y + 1}`;
  return rows * columns === 1
    ? corner(row, column)
    : `${corner(row, column)}:${corner(row + rows - 1, column + columns - 1)}`;
}

/** Allows a number that passes `tests`, such as ">0", or one of `words`. The formula is that of the first cell. */
export function numberRule(cells: Area, message: string, tests: string[], ...words: string[]): Validation {
  const x = addressOf(area(cells.row, cells.column));
  const passes = [`ISNUMBER(${x})`, ...tests.map((test) => x + test)].join();
  const number = tests.length > 0 ? `AND(${passes})` : passes;
  const any = [...words.map((word) => `${x}="${word}"`), number].join();
  return { area: cells, message, formula: words.length > 0 ? `=OR(${any})` : `=${any}` };
}

/** What goes before an address on this sheet. */
export function sheetPrefix(name: string): string {
  return /^(?!true$|false$)[a-z]{4,}$/i.test(name) ? `${name}!` : `'${name.replace(/'/g, "''")}'!`;
}

/** The first cell on a sheet in which a formula gives this number, if there is one. */
export function keyFigureOn(sheet: Sheet | undefined, value: unknown): KeyFigure | undefined {
  if (!sheet || typeof value !== "number") return undefined;
  for (const { row, column, values } of sheet.blocks.filter(({ formula }) => formula)) {
    const y = values.findIndex((line) => line.includes(value));
    if (y >= 0)
      return { value, cell: { sheet: sheet.name, ...area(row + y, column + values[y].indexOf(value)) } };
  }
  return undefined;
}

export function printedWidth({ columnWidths, printedColumns }: Sheet): number {
  return sum(columnWidths.slice(0, printedColumns));
}

/** Whether a sheet prints better in landscape. */
export function isWide(sheet: Sheet): boolean {
  return (sheet.height < 45 || sheet.printedColumns !== undefined) && printedWidth(sheet) > 1000;
}

/** Where and how a report is to be written. */
export interface Destination {
  /** Live formulas, or plain values. */
  live: boolean;
  /** The sheet names that the workbook already has. */
  taken?: readonly string[];
  /** A word for the end of every sheet name, such as "copy". */
  tag?: string;
}
