import type { Workbook } from "../workbook";
import { explain } from "./errors";
import { describeHost, inspect, readCells } from "./inspect";
import { readCorners, readSelection, repairFormulas, sheetNames } from "./read";
import { findTables, readTable } from "./tables";
import { addReport, remove, rename, writeBlocks } from "./write";

async function run<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  delayForCellEdit = false,
): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit }, batch);
  } catch (error) {
    throw explain(error);
  }
}

/** The open workbook, through Office.js. It uses nothing above ExcelApi 1.12. */
export const excelWorkbook: Workbook = {
  sheetNames: () => run(sheetNames),
  readCorners: (only) => run((context) => readCorners(context, only)),
  readSelection: (control = {}) => run((context) => readSelection(context, control)),
  findTables: (control = {}) => run((context) => findTables(context, control)),
  readTable: (table, control = {}) => run((context) => readTable(context, table, control)),
  addReport,
  writeCells: (sheet, blocks) =>
    run((context) => writeBlocks(context.workbook.worksheets.getItem(sheet), blocks, () => context.sync())),
  readCells: (places) => run((context) => readCells(context, places)),
  inspect: (sheet, cells) => run((context) => inspect(context, sheet, cells)),
  removeSheets: (names) => remove(names, true).catch((error: unknown) => Promise.reject(explain(error))),
  renameSheets: (renamings) => run((context) => rename(context, renamings), true),
  describeHost: () => run(describeHost),
  repairFormulas: (control = {}) => run((context) => repairFormulas(context, control)),
};
