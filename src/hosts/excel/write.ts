import type { Answer } from "../../analysis/fields";
import { Cancelled, type Control } from "../../tasks/task";
import { listOf, ToolkitError } from "../../model/errors";
import { isoDate } from "../../model/periods";
import type { Block, Report } from "../../report/kit/description";
import { EXCEL_EPOCH } from "../../tables/cells/dates";
import { countCells, errorCode, slicesOf, type Renaming } from "../workbook";
import { explain, PROTECTED } from "./errors";
import { finishSheets } from "./finish";
import { inOrderOfUse } from "./order";

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
export const CELLS_PER_SYNC = 20_000;

/** A formula takes about as much of a request as so many values. */
const FORMULA_WEIGHT = 4;

/** Excel reads a written text as if it were typed. An apostrophe keeps one that could be a formula, number or date as text. */
function entryFor(value: Answer): string | number {
  if (value instanceof ToolkitError) return errorCode(value);
  if (typeof value === "number" || value === "") return value;
  const plain =
    /^\p{L}/u.test(value) && !/^(true|false)$/i.test(value) && (value.length > 24 || !/\d/.test(value));
  return plain ? value : `'${value}`;
}

/** Excel reads a date that is written as 2026-12-21 in the workbook's own date system, which may count from 1904. */
function entriesOf({ values, formulas, dateColumns = [] }: Block): (string | number)[][] {
  return values.map((line, y) =>
    line.map((value, x) => {
      const isDate = typeof value === "number" && dateColumns.includes(x);
      return formulas?.[y][x] ?? (isDate ? isoDate(Math.floor(value) - EXCEL_EPOCH) : entryFor(value));
    }),
  );
}

export async function writeBlocks(
  worksheet: Excel.Worksheet,
  blocks: readonly Block[],
  sync: (cells: number) => Promise<void>,
): Promise<void> {
  let queued = 0;
  for (const block of blocks) {
    for (const slice of slicesOf(block, CELLS_PER_SYNC / (block.formulas ? FORMULA_WEIGHT : 1))) {
      const { row, column, values, formulas } = slice;
      const range = worksheet.getRangeByIndexes(row, column, values.length, values[0].length);
      range[formulas ? "formulas" : "values"] = entriesOf(slice);
      queued += values.length * values[0].length;
      if (!formulas && queued < CELLS_PER_SYNC / 2) continue;
      await sync(queued);
      queued = 0;
    }
  }
  await sync(queued);
}

/** Deletes the sheets with these ids or names, if they exist. */
export function remove(keys: readonly string[], delayForCellEdit: boolean): Promise<void> {
  return Excel.run({ delayForCellEdit }, async (context) => {
    const sheets = context.workbook.worksheets.load("items/id,items/name");
    await context.sync();
    for (const sheet of sheets.items)
      if (keys.includes(sheet.id) || keys.includes(sheet.name)) sheet.delete();
    await context.sync();
  });
}

export async function rename(context: Excel.RequestContext, renamings: readonly Renaming[]): Promise<void> {
  const sheets = context.workbook.worksheets.load("items/id,items/name");
  const protection = context.workbook.protection.load("protected");
  await context.sync();
  for (const { from, to } of renamings) {
    const sheet = sheets.items.find(({ name }) => name === from);
    if (sheet && protection.protected) throw new Error(PROTECTED);
    if (sheet) sheet.name = to;
  }
  await context.sync();
}

/**
 * Excel does not undo a batch that fails, so this does, if a cell would be lost. Sheets are born under
 * names that nobody else can have, and are known by id before they get their real ones: only ours are
 * ever deleted.
 */
export async function addReport(report: Report, control: Control = {}): Promise<string[]> {
  const { signal, onProgress } = control;
  const stamp = Math.random().toString(36).slice(2, 10);
  const ours: string[] = [];
  const total = countCells(report);
  let written = 0;
  try {
    await Excel.run(async (context) => {
      const sync = async (cells: number): Promise<void> => {
        await context.sync();
        if (signal?.aborted) throw new Cancelled();
        onProgress?.((written += cells) / total, "Writing");
      };
      const { protection, worksheets } = context.workbook;
      protection.load("protected");
      await context.sync();
      if (protection.protected) throw new Error(PROTECTED);

      ours.push(...report.sheets.map((_, index) => `Writing ${stamp} ${index + 1}`));
      const added = ours.map((name) => worksheets.add(name).load("id"));
      await context.sync();
      ours.push(...added.map((worksheet) => worksheet.id));
      added.forEach((worksheet, index) => {
        worksheet.name = report.sheets[index].name;
        worksheet.position = index;
      });
      await sync(0);

      // Values go first, so that no function is called on inputs that are still empty.
      for (const hasFormulas of [false, true])
        for (const [index, { blocks }] of report.sheets.entries()) {
          const own = blocks.filter(({ formula, formulas }) => !formula && Boolean(formulas) === hasFormulas);
          if (own.length > 0) await writeBlocks(added[index], own, sync);
        }
      // Only the first cell of a spill is written.
      for (const { sheet, row, column, formula } of inOrderOfUse(report))
        added[sheet].getRangeByIndexes(row, column, 1, 1).formulas = [[formula]];
      await sync(0);
    });
    return await finishSheets(report, control);
  } catch (error) {
    throw await undo(explain(error), ours, report);
  }
}

async function undo(error: Error, ours: readonly string[], report: Report): Promise<Error> {
  if (ours.length === 0) return error;
  try {
    await remove(ours, false);
    return error;
  } catch {
    // Excel may be in edit mode: ask again for when it is free. The message covers a second failure.
    remove(ours, true).catch(() => undefined);
    const names = listOf(
      report.sheets.map(({ name }) => name),
      "and",
    );
    return new Error(
      `${error.message} The unfinished sheets will be removed as soon as Excel allows; if new sheets named ${names} remain, delete them.`,
      { cause: error },
    );
  }
}
