import { Cancelled, runTask, settle, type Task } from "../analysis/task";
import type { Table } from "../cells/cell";
import { InfeasibleError, ToolkitError } from "../model/errors";
import { tooExtreme } from "../model/profit";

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
async function invoke<T extends Table | number>(work: Work<T>, given: unknown[]): Promise<T> {
  const signal = { aborted: false };
  const invocation = given.find(isInvocation);
  if (invocation) {
    invocation.onCanceled = (): void => {
      signal.aborted = true;
    };
  }
  try {
    const result = work(...given.map((argument) => (argument === invocation ? undefined : argument)));
    return await runTask(settle(result), { signal });
  } catch (error) {
    throw error instanceof Error ? excelError(error) : error;
  }
}

/** Answers with a matrix in which each failed cell is an Excel error. */
export async function spill(work: Work<Table>, given: unknown[]): Promise<unknown[][]> {
  const table: unknown[][] = await invoke(work, given);
  const converted = new Map<string, CustomFunctions.Error>();
  const convert = (error: ToolkitError): CustomFunctions.Error => {
    if (!converted.has(error.message)) converted.set(error.message, excelError(error));
    return converted.get(error.message) as CustomFunctions.Error;
  };
  for (const row of table) {
    for (let column = 0; column < row.length; column++) {
      const cell = row[column];
      if (typeof cell === "number" ? cell - cell !== 0 : typeof cell !== "string") {
        row[column] = convert(cell instanceof ToolkitError ? cell : tooExtreme());
      }
    }
  }
  // A lone error is thrown, since only then does every build of Excel show its message.
  const [error] = converted.values();
  if (error && table.length === 1 && table[0].length === 1) throw error;
  return table;
}

/** Answers with one number. */
export async function single(work: Work<number>, given: unknown[]): Promise<number> {
  const value = await invoke(work, given);
  if (!Number.isFinite(value)) throw excelError(tooExtreme());
  return value;
}
