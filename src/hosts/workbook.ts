import type { Control } from "../tasks/task";
import type { Cell, Grid } from "../tables/cells/cell";
import { InfeasibleError, InputError, type ToolkitError } from "../model/errors";
import type { Area, Block, Place, Report } from "../report/kit/description";
import type { SheetCells } from "../report/format";

export { errorNameOf, type Failure } from "./failures";

export interface Selection {
  address: string;
  cells: Grid;
  /** Counted from the first row and column of `cells`. */
  hiddenRows: number[];
  hiddenColumns: number[];
  date1904?: boolean;
  /** The name of the sheet or Excel Table, if it was read whole and not selected. */
  table?: string;
}

/** An Excel Table, or without `place` all of a sheet from A1. */
export interface TableName {
  name: string;
  sheet: string;
  place?: Area;
}

export interface TableHead extends TableName {
  /** As much of it as `HEAD` covers. */
  head: Grid;
}

/** The corner of each sheet in which a report or a scenario is looked for. */
export const SEARCHED: Area = { row: 0, column: 0, rows: 200, columns: 20 };

/** Enough of a table to tell what it is. */
export const HEAD = { rows: 60, columns: 80 };

export interface Renaming {
  from: string;
  to: string;
}

export interface Repairs {
  repaired: number;
  /** Protected sheets that hold formulas in need of repair. */
  locked: string[];
}

/** What some places hold at this moment. */
export interface Shown {
  cells: Cell[][][];
  /** Whether the workbook calculates only on request. */
  manual: boolean;
}

export interface HostFacts {
  host: string;
  version: string;
  /** That of the menus, such as "en-US". */
  language: string;
  /** That of numbers and dates. */
  locale: string;
  decimalSeparator: string;
}

/** What lies over a sheet's cells. */
export interface Inspection {
  /** The names of the series of each chart. */
  series: string[][];
  /** For each cell that was asked about, whether it keeps its rule. One with no rule does. */
  valid: boolean[];
}

/** All that the pane asks of a spreadsheet. A failure rejects with a message that says what to do. */
export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** The corner in which a scenario can be found, of every sheet or of those among `only`. */
  readCorners(only?: readonly string[]): Promise<SheetCells[]>;
  /** The selected cells, without the empty ones beyond those in use. One cell stands for its whole table. */
  readSelection(control?: Control): Promise<Selection>;
  /** The Excel Tables on the visible sheets, and each of those sheets that has cells and no Table. */
  findTables(control?: Control): Promise<TableHead[]>;
  readTable(table: TableName, control?: Control): Promise<Selection>;
  /**
   * Adds the report's sheets in front and shows the first. If it loses a cell or is cancelled, it adds
   * none. It resolves to what else the host refused, such as "the charts on Summary".
   */
  addReport(report: Report, control?: Control): Promise<string[]>;
  /** Writes values over some cells of a sheet, and leaves their look. */
  writeCells(sheet: string, blocks: readonly Block[]): Promise<void>;
  readCells(places: readonly Place[]): Promise<Shown>;
  inspect(sheet: string, cells: readonly Area[]): Promise<Inspection>;
  removeSheets(names: readonly string[]): Promise<void>;
  /** Formulas follow their sheets. A sheet that does not exist is passed over. */
  renameSheets(renamings: readonly Renaming[]): Promise<void>;
  describeHost(): Promise<HostFacts>;
  repairFormulas(control?: Control): Promise<Repairs>;
  /** Saves the report as an .xlsx file, where the host can. */
  download?(report: Report, control?: Control): Promise<void>;
}

export const POINTS_PER_PIXEL = 0.75;

/** The title of the alert that refuses an invalid entry. */
export const ALERT_TITLE = "Preservation Toolkit";

/** Excel reads at most five million cells. */
const MOST_SELECTED = 5_000_000;

export function checkSelection(rows: number, columns: number): void {
  if (rows * columns > MOST_SELECTED)
    throw new InputError("That is over the limit of 5,000,000 cells. Select only the table.");
}

export function nothingSelected(): InputError {
  return new InputError(
    "The selected cells are empty. Select the table on the sheet, with its header row, and try again.",
  );
}

export function errorCode(error: ToolkitError): "#N/A" | "#VALUE!" {
  return error instanceof InfeasibleError ? "#N/A" : "#VALUE!";
}

/** A block's values in runs of rows of at most `cells` cells. */
export function* slicesOf(block: Block, cells: number): Generator<Block> {
  const { row, values, formulas } = block;
  const step = Math.max(1, Math.floor(cells / values[0].length));
  for (let start = 0; start < values.length; start += step) {
    const end = start + step;
    yield {
      ...block,
      row: row + start,
      values: values.slice(start, end),
      formulas: formulas?.slice(start, end),
    };
  }
}

/** The cells that are written as values. */
export function countCells(report: Report): number {
  return report.sheets
    .flatMap(({ blocks }) => blocks)
    .filter(({ formula }) => !formula)
    .reduce((sum, { values }) => sum + values.length * values[0].length, 0);
}
