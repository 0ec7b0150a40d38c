import type { Answer } from "../../analysis/fields";
import { Cancelled, type Control } from "../../tasks/task";
import { listOf, ToolkitError } from "../../model/errors";
import type { Report, Sheet } from "../../report/kit/description";
import { countCells, errorCode, slicesOf, type Renaming } from "../workbook";
import { explain, PROTECTED } from "./errors";
import { finishSheets } from "./finish";
import { inOrderOfUse } from "./order";

/** Keeps a request well under the 5 MB that Excel on the web accepts. */
export const CELLS_PER_SYNC = 20_000;

/** Excel reads a written text as if it were typed. An apostrophe keeps one that could be a formula, number or date as text. */
function entryFor(value: Answer): string | number {
  if (value instanceof ToolkitError) return errorCode(value);
  if (typeof value === "number" || value === "") return value;
  const plain =
    /^\p{L}/u.test(value) && !/^(true|false)$/i.test(value) && (value.length > 24 || !/\d/.test(value));
  return plain ? value : `'${value}`;
}

async function writeValues(
  worksheet: Excel.Worksheet,
  sheet: Sheet,
  sync: (cells: number) => Promise<void>,
): Promise<void> {
  let queued = 0;
  for (const block of sheet.blocks.filter(({ formula }) => !formula)) {
    for (const { row, column, values } of slicesOf(block, CELLS_PER_SYNC)) {
      worksheet.getRangeByIndexes(row, column, values.length, values[0].length).values = values.map((line) =>
        line.map(entryFor),
      );
      queued += values.length * values[0].length;
      if (queued < CELLS_PER_SYNC / 2) continue;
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
      for (const [index, sheet] of report.sheets.entries()) await writeValues(added[index], sheet, sync);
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
