import { CATALOGUE } from "../results/catalogue";
import { single, spill } from "./invoke";

/**
 * The demand inputs a and b that best fit a history of prices and sales, and how good the fit is.
 * @customfunction FITDEMAND
 * @helpurl https://localhost:3000/help.html#ptfitdemand
 * @param prices The price in each period.
 * @param quantities The units sold in each period.
 */
export function fitDemand(
  prices: unknown[][],
  quantities: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.FITDEMAND, [prices, quantities, invocation]);
}

/**
 * The spoilage scale, kappa, at which a given share of each delivery spoils without preservation.
 * @customfunction FITSPOILAGE
 * @helpurl https://localhost:3000/help.html#ptfitspoilage
 * @param spoiledShare The share of a delivery that spoils today, such as 8%.
 * @param T Today's time between deliveries.
 * @param l The shelf life, in the same periods.
 */
export function fitSpoilage(spoiledShare: unknown, T: unknown, l: unknown): Promise<number> {
  return single(CATALOGUE.FITSPOILAGE, [spoiledShare, T, l]);
}

/**
 * The preservation effectiveness, y0, that best fits one or more quotes.
 * @customfunction FITPRESERVATION
 * @helpurl https://localhost:3000/help.html#ptfitpreservation
 * @param spends What each quote costs per period.
 * @param reductions The share of the spoilage rate that each removes, such as 40%.
 */
export function fitPreservation(spends: unknown[][], reductions: unknown[][]): Promise<number> {
  return single(CATALOGUE.FITPRESERVATION, [spends, reductions]);
}
