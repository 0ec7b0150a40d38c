import { Cancelled, type Control } from "../../tasks/task";
import { repairedFormula } from "../repair";
import type { Area } from "../../report/kit/description";
import { SEARCHED, type SheetCells } from "../../report/scenario/discovery";
import { withFormat } from "../../tables/cells/amounts";
import { checkSelection, nothingSelected, type Repairs, type Selection } from "../workbook";
import { rangeAt } from "./format";
import { cellsOf } from "./inspect";
import { CELLS_PER_SYNC } from "./write";

/** Up to this many cells, their formats and kinds are read too, which takes three times as long. */
const MOST_CLOSELY_READ = 500_000;
const EXTENT = "rowIndex,columnIndex,rowCount,columnCount";

/** A loaded range in runs of rows that are small enough for one response. */
function* runsOf(
  { rowIndex, columnIndex, rowCount, columnCount }: Excel.Range,
  { signal, onProgress }: Control,
): Generator<Area> {
  const step = Math.max(1, Math.floor(CELLS_PER_SYNC / columnCount));
  for (let start = 0; start < rowCount; start += step) {
    if (signal?.aborted) throw new Cancelled();
    onProgress?.(start / rowCount);
    yield {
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

export async function readCorners(context: Excel.RequestContext): Promise<SheetCells[]> {
  const names = await sheetNames(context);
  const ranges = names.map((name) =>
    rangeAt(context.workbook.worksheets.getItem(name), SEARCHED).load("values,valueTypes"),
  );
  await context.sync();
  return names.map((name, index) => ({ name, cells: cellsOf(ranges[index]) }));
}

/** The selected cells that are in use; for one cell, the table around it. */
async function selectedTable(context: Excel.RequestContext): Promise<Excel.Range> {
  const used = context.workbook.getSelectedRange().getUsedRangeOrNullObject(true);
  used.load("address,rowHidden,rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  if (used.isNullObject) throw nothingSelected();
  if (used.rowCount * used.columnCount > 1) return used;
  const region = used.getSurroundingRegion();
  region.load("address,rowHidden,rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  return region;
}

export async function readSelection(context: Excel.RequestContext, control: Control): Promise<Selection> {
  const worksheet = context.workbook.worksheets.getActiveWorksheet();
  const table = await selectedTable(context);
  const { address, rowHidden, rowCount, columnCount } = table;
  checkSelection(rowCount, columnCount);
  const closely = rowCount * columnCount <= MOST_CLOSELY_READ;
  const [cells, hiddenRows]: [unknown[][], number[]] = [[], []];
  for (const run of runsOf(table, control)) {
    const range = rangeAt(worksheet, run);
    range.load(closely ? "values,valueTypes,numberFormat" : "values");
    // `rowHidden` is null where only some rows are.
    const rows = rowHidden === false ? undefined : range.getRowProperties({ rowHidden: true });
    await context.sync();
    rows?.value.forEach((row, y) => row.rowHidden && hiddenRows.push(cells.length + y));
    const formats = closely ? (range.numberFormat as string[][]) : [];
    const read = closely
      ? cellsOf(range).map((line, y) => line.map((cell, x) => withFormat(cell, formats[y][x])))
      : range.values;
    cells.push(...(read as unknown[][]));
  }
  return { address, cells, hiddenRows };
}

/** Enters each broken formula again, cell by cell, since writing a block back would retype its neighbours. */
export async function repairFormulas(context: Excel.RequestContext, control: Control): Promise<Repairs> {
  const sheets = (await sheetNames(context)).map((name) => {
    const worksheet = context.workbook.worksheets.getItem(name);
    return {
      name,
      worksheet,
      protection: worksheet.protection.load("protected"),
      used: worksheet.getUsedRangeOrNullObject(true).load(EXTENT),
    };
  });
  await context.sync();

  let repaired = 0;
  const locked = new Set<string>();
  for (const { name, worksheet, protection, used } of sheets) {
    for (const run of used.isNullObject ? [] : runsOf(used, control)) {
      const range = rangeAt(worksheet, run);
      range.load("formulas,values,valueTypes");
      await context.sync();
      const { formulas } = range;
      const values = cellsOf(range);
      formulas.forEach((line, y) =>
        line.forEach((formula, x) => {
          const entry = repairedFormula(formula, values[y][x]);
          if (!entry) return;
          if (protection.protected) {
            locked.add(name);
            return;
          }
          worksheet.getRangeByIndexes(run.row + y, run.column + x, 1, 1).formulas = [[entry]];
          repaired++;
        }),
      );
    }
  }
  await context.sync();
  return { repaired, locked: [...locked] };
}
