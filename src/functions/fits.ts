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

/**
 * Each item's price elasticity, regular price and sales, from a sales history or till lines. It allows for promotions, weekdays and season.
 * @customfunction FITHISTORY
 * @helpurl https://localhost:3000/help.html#ptfithistory
 * @param history A table with a header row, such as Date, Item, Price, Units sold and Promotion. If the workbook uses the 1904 date system, add 1462 to the dates.
 * @param [columns] Answers to the questions about the history, such as "item=Product; store=Branch", or rows of a name and a value.
 */
export function fitHistory(
  history: unknown[][],
  columns?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.FITHISTORY, [history, columns, invocation]);
}

/**
 * A scenario table for the other functions, from an item list with today's price, sales, cost, shelf life and waste.
 * @customfunction ESTIMATE
 * @helpurl https://localhost:3000/help.html#ptestimate
 * @param items A table with a header row and one item in each row.
 * @param [history] A sales history, which gives prices, sales and elasticities.
 * @param [shared] Rows of a name and a value for what the table lacks, such as Ordering cost and 60, and answers about the history.
 */
export function estimate(
  items: unknown[][],
  history?: unknown[][],
  shared?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.ESTIMATE, [items, history, shared, invocation]);
}
