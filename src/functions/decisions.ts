import { CATALOGUE } from "../results/catalogue";
import { single, spill } from "./invoke";

/**
 * The value of an input at which a re-optimised result reaches a target. Use it in place of Goal Seek, which does not work over add-in functions.
 * @customfunction BREAKEVEN
 * @helpurl https://localhost:3000/help.html#ptbreakeven
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param input The input to change, such as "c".
 * @param field The result to watch, such as "vendor". With "tau" and a target of 0: where preservation starts to pay.
 * @param target The value that the result should reach.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 */
export function breakEven(
  scenario: unknown[][],
  input: unknown,
  field: unknown,
  target: unknown,
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<number> {
  return single(CATALOGUE.BREAKEVEN, [scenario, input, field, target, structure, invocation]);
}

/**
 * Terms under which the buyer freely picks the integrated policy and both parties gain. It needs cash accounting.
 * @customfunction CONTRACT
 * @helpurl https://localhost:3000/help.html#ptcontract
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [fallback] The structure that applies without a deal. The default is buyer.
 * @param [vendorShare] The vendor's share of the gain, from 0 to 1. The default is 0.5.
 */
export function contract(
  scenario: unknown[][],
  fallback?: string,
  vendorShare?: unknown,
): Promise<unknown[][]> {
  return spill(CATALOGUE.CONTRACT, [scenario, fallback, vendorShare]);
}

/**
 * The spread of each party's profit when inputs are uncertain and the recommended policy is held fixed.
 * @customfunction SIMULATE
 * @helpurl https://localhost:3000/help.html#ptsimulate
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param uncertainty Rows of input, low, likely and high.
 * @param [draws] How many draws, up to 200,000. The default is 10,000.
 * @param [seed] A whole number. The same seed gives the same result. The default is 0.
 * @param [structure] Who decides: integrated (the default), vendor, buyer or wholesale.
 */
export function simulate(
  scenario: unknown[][],
  uncertainty: unknown[][],
  draws?: unknown,
  seed?: unknown,
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.SIMULATE, [scenario, uncertainty, draws, seed, structure, invocation]);
}
