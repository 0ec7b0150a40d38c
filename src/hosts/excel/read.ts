import { Cancelled, type Control } from "../../tasks/task";
import { repairedFormula } from "../repair";
import type { Place } from "../../report/kit/description";
import { literal } from "../../report/kit/formats";
import type { SheetCells } from "../../report/format";
import { withFormat } from "../../tables/cells/amounts";
import { CURRENCY } from "../../tables/cells/currencies";
import { checkSelection, nothingSelected, SEARCHED, type Repairs, type Selection } from "../workbook";
import { cellsOf, rangeOn, readPlaces, type Request } from "./cells";
import { CELLS_PER_SYNC } from "./write";

/** Up to this many cells, their formats and kinds are read too, which takes three times as long. */
const MOST_CLOSELY_READ = 500_000;
const YEAR_2000_FROM_1904 = 35_064;
export const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";
export const WHOLE = `address,rowHidden,columnHidden,${EXTENT}`;
const CORNERS_PER_SYNC = Math.floor(CELLS_PER_SYNC / (SEARCHED.rows * SEARCHED.columns));
/** So many of the longest formulas fit in one request. */
const REPAIRS_PER_SYNC = 200;

const bareValues: Request<unknown> = (range) => {
  range.load("values");
  return () => range.values as unknown[][];
};

const typedValues: Request<unknown> = (range) => {
  range.load("values,valueTypes");
  return () => cellsOf(range);
};

/** Group 1 is a dollar sign that is part of no tag such as `[$€-407]`, and of no longer text such as `"R$"`. */
const BARE_DOLLAR = /\[[^\]]*\]|("\$"|\\?\$)|"[^"]*"/g;
const SIGN = new RegExp(CURRENCY, "u");

/** In `numberFormat`, a bare $ stands for the machine's own currency. Only the local format says which that is. */
function withOwnCurrency(format: string, local: string): string {
  if (!format.includes("$")) return format;
  const [sign] = SIGN.exec(local.replace(/\[\$-[^\]]*\]|\[\$|"/g, "")) ?? [""];
  return sign === "$" ? format : format.replace(BARE_DOLLAR, (tag, bare) => (bare ? literal(sign) : tag));
}

export const formattedValues: Request<unknown> = (range) => {
  range.load("values,valueTypes,numberFormat,numberFormatLocal");
  return () => {
    const [formats, locals] = [range.numberFormat, range.numberFormatLocal] as string[][][];
    return cellsOf(range).map((line, y) =>
      line.map((cell, x) => withFormat(cell, withOwnCurrency(formats[y][x], locals[y][x]))),
    );
  };
};

const rowsHidden: Request<boolean> = (range) => {
  const rows = range.getRowProperties({ rowHidden: true });
  return () => rows.value.map(({ rowHidden }) => [Boolean(rowHidden)]);
};

const repairs: Request<string | undefined> = (range) => {
  range.load("formulas,values,valueTypes");
  return () => {
    const { formulas } = range;
    return cellsOf(range).map((line, y) => line.map((cell, x) => repairedFormula(formulas[y][x], cell)));
  };
};

/** A loaded range in runs of rows, each of which usually fits in one response. */
function* runsOf(
  sheet: string,
  { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range,
  { signal, onProgress }: Control,
): Generator<Place> {
  const step = Math.max(1, Math.floor(CELLS_PER_SYNC / columnCount));
  for (let start = 0; start < rowCount; start += step) {
    if (signal?.aborted) throw new Cancelled();
    onProgress?.(start / rowCount, `Reading ${sheet}`);
    yield {
      sheet,
      row: rowIndex + start,
      column: columnIndex,
      rows: Math.min(step, rowCount - start),
      columns: columnCount,
    };
  }
}

export async function sheetNames(context: Excel.RequestContext): Promise<string[]> {
  const sheets = context.workbook.worksheets.load("items/name");
  await context.sync();
  return sheets.items.map(({ name }) => name);
}

export async function readCorners(
  context: Excel.RequestContext,
  only?: readonly string[],
): Promise<SheetCells[]> {
  const names = (await sheetNames(context)).filter((name) => only?.includes(name) ?? true);
  const corners: unknown[][][] = [];
  for (let start = 0; start < names.length; start += CORNERS_PER_SYNC) {
    const places = names.slice(start, start + CORNERS_PER_SYNC).map((sheet) => ({ ...SEARCHED, sheet }));
    corners.push(...(await readPlaces(context, places, typedValues)));
  }
  return names.map((name, index) => ({ name, cells: corners[index] }));
}

/** The selected cells that are in use; for one cell, the table around it. */
async function selectedTable(context: Excel.RequestContext): Promise<Excel.Range> {
  const used = context.workbook.getSelectedRange().getUsedRangeOrNullObject(true).load(WHOLE);
  await context.sync();
  if (used.isNullObject) throw nothingSelected();
  if (used.rowCount * used.columnCount > 1) return used;
  const region = used.getSurroundingRegion().load(WHOLE);
  await context.sync();
  return region;
}

/** `columnHidden` is null where only some columns are. */
async function hiddenColumnsOf(context: Excel.RequestContext, table: Excel.Range): Promise<number[]> {
  if (table.columnHidden === false) return [];
  const columns = table.getColumnProperties({ columnHidden: true });
  await context.sync();
  return columns.value.flatMap(({ columnHidden }, x) => (columnHidden ? [x] : []));
}

/** No property tells the date system, but the number that the workbook gives a known day does. */
async function countsFrom1904(context: Excel.RequestContext): Promise<boolean> {
  const serial = context.workbook.functions.date(2000, 1, 1).load("value");
  await context.sync();
  return serial.value === YEAR_2000_FROM_1904;
}

export async function readSelection(context: Excel.RequestContext, control: Control): Promise<Selection> {
  const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  const table = await selectedTable(context);
  return readRange(context, worksheet.name, table, control);
}

/** `table` has `WHOLE` loaded. */
export async function readRange(
  context: Excel.RequestContext,
  sheet: string,
  table: Excel.Range,
  control: Control,
): Promise<Selection> {
  const { address, rowHidden, rowCount, columnCount } = table;
  checkSelection(rowCount, columnCount);
  const request = rowCount * columnCount <= MOST_CLOSELY_READ ? formattedValues : bareValues;
  const [cells, hiddenRows]: [unknown[][], number[]] = [[], []];
  for (const run of runsOf(sheet, table, control)) {
    // `rowHidden` is null where only some rows are.
    const [rows] =
      rowHidden === false ? [[]] : await readPlaces(context, [{ ...run, columns: 1 }], rowsHidden);
    rows.forEach(([hidden], y) => hidden && hiddenRows.push(cells.length + y));
    const [read] = await readPlaces(context, [run], request);
    cells.push(...read);
  }
  const hiddenColumns = await hiddenColumnsOf(context, table);
  return { address, cells, hiddenRows, hiddenColumns, date1904: await countsFrom1904(context) };
}

/** Enters each broken formula again, cell by cell, since writing a block back would retype its neighbours. */
export async function repairFormulas(context: Excel.RequestContext, control: Control): Promise<Repairs> {
  const sheets = (await sheetNames(context)).map((name) => {
    const worksheet = context.workbook.worksheets.getItem(name);
    return {
      name,
      protection: worksheet.protection.load("protected"),
      used: worksheet.getUsedRangeOrNullObject(true).load(EXTENT),
    };
  });
  await context.sync();

  let repaired = 0;
  const locked = new Set<string>();
  for (const { name, protection, used } of sheets) {
    for (const run of used.isNullObject ? [] : runsOf(name, used, control)) {
      const [entries] = await readPlaces(context, [run], repairs);
      const broken = entries.flatMap((line, y) =>
        line.flatMap((entry, x) => (entry ? { entry, row: run.row + y, column: run.column + x } : [])),
      );
      if (broken.length > 0 && protection.protected) {
        locked.add(name);
        break;
      }
      while (broken.length > 0) {
        for (const { entry, row, column } of broken.splice(0, REPAIRS_PER_SYNC)) {
          rangeOn(context, { sheet: name, row, column, rows: 1, columns: 1 }).formulas = [[entry]];
          repaired++;
        }
        await context.sync();
      }
    }
  }
  return { repaired, locked: [...locked] };
}
