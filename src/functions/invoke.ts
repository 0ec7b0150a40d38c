import { inExcel } from "../tasks/pace";
import { Cancelled, runTask, settle, type Task } from "../tasks/task";
import type { Table } from "../tables/cells/cell";
import { InfeasibleError, InputError, ToolkitError } from "../model/errors";
import { tooExtreme } from "../model/profit";

const { isFinite } = Number;

const MOST_BYTES = 5_000_000;

type Work<T> = (...args: unknown[]) => T | Task<T>;

/** Only #VALUE! and #N/A can carry a message. */
function excelError(error: Error): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  const code = error instanceof InfeasibleError || error instanceof Cancelled ? notAvailable : invalidValue;
  return new CustomFunctions.Error(code, error.message);
}

/** Ranges are arrays, and errors and rich values have a code or a type. Any other object is the invocation. */
function isInvocation(argument: unknown): argument is CustomFunctions.CancelableInvocation {
  return (
    typeof argument === "object" &&
    argument !== null &&
    !Array.isArray(argument) &&
    !("code" in argument || "type" in argument)
  );
}

/**
 * Excel appends the invocation to the arguments it knows of. With metadata cached from an older
 * release that is the slot of a newer argument, so it is looked for in all of them.
 */
async function invoke<T>(work: (...args: unknown[]) => Task<T>, given: unknown[]): Promise<T> {
  const signal = { aborted: false };
  const invocation = given.find(isInvocation);
  if (invocation) {
    invocation.onCanceled = (): void => {
      signal.aborted = true;
    };
  }
  try {
    return await runTask(work(...given.map((argument) => (argument === invocation ? undefined : argument))), {
      signal,
    });
  } catch (error) {
    throw error instanceof Error ? excelError(error) : error;
  }
}

/** Turns each failed cell, and each number that is not finite, into an Excel error. */
function* withExcelErrors(result: Table | Task<Table>): Task<unknown[][]> {
  const table: unknown[][] = yield* settle(result);
  let failures = 0;
  for (const row of table) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell === "string" || isFinite(cell)) continue;
      row[column] = excelError(cell instanceof ToolkitError ? cell : tooExtreme());
      if (++failures % 1000 === 0) yield;
    }
  }
  return table;
}

/** A larger result may leave its cell busy for ever. Arguments that are too large never get here. */
function checkSize(table: unknown[][]): void {
  const json = JSON.stringify(table);
  // A character takes at most three bytes.
  const bytes = 3 * json.length > MOST_BYTES ? new Blob([json]).size : 0;
  if (bytes > MOST_BYTES)
    throw excelError(
      new InputError(
        `The result is ${Math.ceil(bytes / 1e5) / 10} MB, and Excel takes 5 MB from a function. Ask for fewer items or fields, or use plain values from the pane or pt-excel.`,
      ),
    );
}

/** Answers with a matrix. */
export async function spill(work: Work<Table>, given: unknown[]): Promise<unknown[][]> {
  const table = await invoke((...args) => withExcelErrors(work(...args)), given);
  // A lone error is thrown, since an error inside a matrix may lose its message.
  if (table.length === 1 && table[0].length === 1 && typeof table[0][0] === "object")
    throw table[0][0] as CustomFunctions.Error;
  if (inExcel()) checkSize(table);
  return table;
}

/** Answers with one number. */
export async function single(work: Work<number>, given: unknown[]): Promise<number> {
  const value = await invoke((...args) => settle(work(...args)), given);
  if (!isFinite(value)) throw excelError(tooExtreme());
  return value;
}
