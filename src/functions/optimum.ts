import { CATALOGUE } from "../results/catalogue";
import { spill } from "./invoke";

/**
 * The best cycle time, preservation spend and price, with the profits, for one item or a table of items. It needs no starting guess and no Solver.
 * @customfunction OPTIMIZE
 * @helpurl https://localhost:3000/help.html#ptoptimize
 * @param scenario The inputs: names and values down two columns, or a header row with one item per row.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 * @param [fields] Results to show, such as "p,total". From T, tau, p, vendor, buyer, total, demand, Q, t1, w, spoiled, spoiled_share, defectives, preservation_gain, notes; and against today, gain and its parts.
 */
export function optimize(
  scenario: unknown[][],
  structure?: string,
  fields?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.OPTIMIZE, [scenario, structure, fields, invocation]);
}

/**
 * The best policy and the profits under each leadership structure, side by side.
 * @customfunction COMPARE
 * @helpurl https://localhost:3000/help.html#ptcompare
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [structures] A list such as "integrated,buyer", or "all". The default is integrated, vendor and buyer.
 */
export function compare(scenario: unknown[][], structures?: unknown[][]): Promise<unknown[][]> {
  return spill(CATALOGUE.COMPARE, [scenario, structures]);
}

/**
 * The best policy for each value of one input. Use it in place of a one-way Data Table.
 * @customfunction SENSITIVITY
 * @helpurl https://localhost:3000/help.html#ptsensitivity
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param input The input to vary, by symbol or name, such as "l" or "Shelf life".
 * @param values The values to try.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 * @param [fields] Results to show, such as "p,total". From T, tau, p, vendor, buyer, total, demand, Q, t1, w, spoiled, spoiled_share, defectives, preservation_gain, notes.
 */
export function sensitivity(
  scenario: unknown[][],
  input: unknown,
  values: unknown[][],
  structure?: string,
  fields?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.SENSITIVITY, [scenario, input, values, structure, fields, invocation]);
}

/**
 * A re-optimised result for each pair of values of two inputs, without the axes. Use it in place of a two-way Data Table.
 * @customfunction GRID
 * @helpurl https://localhost:3000/help.html#ptgrid
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param rowInput The input that changes down the rows.
 * @param rowValues Its values.
 * @param columnInput The input that changes across the columns.
 * @param columnValues Its values.
 * @param [field] The result to show, such as "p" or "tau". The default is total.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 */
export function grid(
  scenario: unknown[][],
  rowInput: unknown,
  rowValues: unknown[][],
  columnInput: unknown,
  columnValues: unknown[][],
  field?: unknown,
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.GRID, [
    scenario,
    rowInput,
    rowValues,
    columnInput,
    columnValues,
    field,
    structure,
    invocation,
  ]);
}

/**
 * A re-optimised result with each input lowered and raised in turn, the input that matters most first.
 * @customfunction TORNADO
 * @helpurl https://localhost:3000/help.html#pttornado
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [swing] How far to move each input. The default is 10%.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 * @param [field] The result to show. The default is total.
 */
export function tornado(
  scenario: unknown[][],
  swing?: unknown,
  structure?: string,
  field?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.TORNADO, [scenario, swing, structure, field, invocation]);
}
