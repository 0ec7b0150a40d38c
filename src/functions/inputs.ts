import { CATALOGUE } from "../results/catalogue";
import { spill } from "./invoke";

/**
 * A ready-made scenario, as two columns of names and values.
 * @customfunction EXAMPLE
 * @helpurl https://localhost:3000/help.html#ptexample
 * @param [name] paper (the default), strawberries, yoghurt, salmon or raspberries. "raspberries quotes" gives a table of quotes.
 */
export function example(name?: string): Promise<unknown[][]> {
  return spill(CATALOGUE.EXAMPLE, [name]);
}

/**
 * A scenario with some inputs replaced, for a what-if that leaves your cells alone.
 * @customfunction SET
 * @helpurl https://localhost:3000/help.html#ptset
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param changes A name, then its new value; repeat as needed. The value "none" unsets an optional input.
 */
export function set(
  scenario: unknown[][],
  changes: unknown[],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.SET, [scenario, changes, invocation]);
}

/**
 * Every problem and warning in a scenario, as rows that you can read.
 * @customfunction CHECK
 * @helpurl https://localhost:3000/help.html#ptcheck
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 */
export function check(
  scenario: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.CHECK, [scenario, invocation]);
}
