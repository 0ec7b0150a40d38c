import { CATALOGUE } from "../results/catalogue";
import { spill } from "./invoke";

/**
 * The whole supply chain's profit per period under a policy. Give a column and a row of decisions to spill a profit surface.
 * @customfunction TPS
 * @helpurl https://localhost:3000/help.html#pttps
 * @param T Cycle time: the periods between deliveries.
 * @param tau Preservation spend per period.
 * @param p Selling price.
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [structure] Matters only when t1 is set: integrated (the default), vendor, buyer or wholesale.
 */
export function chainProfit(
  T: unknown[][],
  tau: unknown[][],
  p: unknown[][],
  scenario: unknown[][],
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.TPS, [T, tau, p, scenario, structure, invocation]);
}

/**
 * The buyer's profit per period under a policy. Give a column and a row of decisions to spill a profit surface.
 * @customfunction TPB
 * @helpurl https://localhost:3000/help.html#pttpb
 * @param T Cycle time: the periods between deliveries.
 * @param tau Preservation spend per period.
 * @param p Selling price.
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [structure] Matters only when t1 is set: integrated (the default), vendor, buyer or wholesale.
 */
export function buyerProfit(
  T: unknown[][],
  tau: unknown[][],
  p: unknown[][],
  scenario: unknown[][],
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.TPB, [T, tau, p, scenario, structure, invocation]);
}

/**
 * The vendor's profit per period under a policy. Give a column and a row of decisions to spill a profit surface.
 * @customfunction TPV
 * @helpurl https://localhost:3000/help.html#pttpv
 * @param T Cycle time: the periods between deliveries.
 * @param tau Preservation spend per period.
 * @param p Selling price.
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [structure] Matters only when t1 is set: integrated (the default), vendor, buyer or wholesale.
 */
export function vendorProfit(
  T: unknown[][],
  tau: unknown[][],
  p: unknown[][],
  scenario: unknown[][],
  structure?: string,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.TPV, [T, tau, p, scenario, structure, invocation]);
}

/**
 * Each revenue and cost line of the buyer and the vendor under a policy. Costs are negative, so the lines add up to the profits.
 * @customfunction BREAKDOWN
 * @helpurl https://localhost:3000/help.html#ptbreakdown
 * @param T Cycle time: the periods between deliveries.
 * @param tau Preservation spend per period.
 * @param p Selling price.
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [structure] Matters only when t1 is set: integrated (the default), vendor, buyer or wholesale.
 */
export function breakdown(
  T: unknown,
  tau: unknown,
  p: unknown,
  scenario: unknown[][],
  structure?: string,
): Promise<unknown[][]> {
  return spill(CATALOGUE.BREAKDOWN, [T, tau, p, scenario, structure]);
}

/**
 * The buyer's and the vendor's stock over one cycle, ready for a chart.
 * @customfunction STOCK
 * @helpurl https://localhost:3000/help.html#ptstock
 * @param T Cycle time: the periods between deliveries.
 * @param tau Preservation spend per period.
 * @param p Selling price.
 * @param scenario The inputs: a range of names and values, or PT.EXAMPLE().
 * @param [points] How many moments to show. The default is 41.
 */
export function stock(
  T: unknown,
  tau: unknown,
  p: unknown,
  scenario: unknown[][],
  points?: unknown,
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.STOCK, [T, tau, p, scenario, points, invocation]);
}
