// Kept apart from the other expressions, since it brings every function's code with it.
import { ToolkitError } from "../../model/errors";
import { CATALOGUE } from "../../results/catalogue";
import type { FunctionName } from "../../results/names";
import type { Table } from "../../tables/cells/cell";
import { settle, type Task } from "../../tasks/task";
import { callText, lift, type Expression, type Operand } from "./expression";

/** A call of one of our functions, computed by the code that answers it in a cell. */
export function* call(
  name: FunctionName,
  ...operands: (Operand | Expression<Table>)[]
): Task<Expression<Table>> {
  const parts = operands.map((operand) => (typeof operand === "object" ? operand : lift(operand)));
  const text = callText(name, ...parts.map((part) => part.text));
  const work: (...given: unknown[]) => Table | number | Task<Table | number> = CATALOGUE[name];
  try {
    const result = yield* settle(work(...parts.map((part) => part.value)));
    return { text, value: typeof result === "number" ? [[result]] : result };
  } catch (error) {
    if (error instanceof ToolkitError) return { text, value: [[error]] };
    throw error;
  }
}
