import { CATALOGUE } from "../results/catalogue";
import { spill } from "./invoke";

/**
 * The best delivery days, order-up-to levels, shelf price and preservation for a store with uncertain demand, for one item or a table of items.
 * @customfunction SCHEDULE
 * @helpurl https://localhost:3000/help.html#ptschedule
 * @param scenario The inputs, with any of the store's: variability, weekday demand, lead time, case pack and rules.
 * @param [structure] Who decides: integrated (the default) or buyer.
 * @param [quotes] A table of offers: Name, Cost per period, Cost per unit, Spoilage that it removes, Days of life added, and optionally Item.
 * @param [fields] Results to show, such as "days,p,total". Among them: days, order, cover, mon to sun, p, tau, quote, spend, vendor, buyer, total, sold, fill, waste, today, gain, doubts and notes. The manual lists them all.
 */
export function schedule(
  scenario: unknown[][],
  structure?: string,
  quotes?: unknown[][],
  fields?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.SCHEDULE, [scenario, structure, quotes, fields, invocation]);
}

/**
 * Plays a schedule of your own out day by day, and gives both parties' profit, availability and waste.
 * @customfunction TRIAL
 * @helpurl https://localhost:3000/help.html#pttrial
 * @param levels Seven order-up-to levels in units, Monday first. Empty or 0 is no delivery.
 * @param tau The preservation spend per period.
 * @param p The shelf price.
 * @param scenario The inputs, with any of the store's: variability, weekday demand, lead time and case pack.
 * @param [weeks] For a single delivery day: 2, 3 or 4 weeks between deliveries. The default is 1.
 * @param [quote] A table of quotes with one offer in it.
 * @param [fields] Results to show, as in PT.SCHEDULE.
 */
export function trial(
  levels: unknown[][],
  tau: unknown,
  p: unknown,
  scenario: unknown[][],
  weeks?: unknown,
  quote?: unknown[][],
  fields?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.TRIAL, [levels, tau, p, scenario, weeks, quote, fields, invocation]);
}

/**
 * A closer look at one item's best schedule: against other policies, the worth of quotes and changes, or points for a chart.
 * @customfunction SCHEDULEVIEW
 * @helpurl https://localhost:3000/help.html#ptscheduleview
 * @param scenario The inputs, as in PT.SCHEDULE.
 * @param view compare, quotes, changes, levels or weeks.
 * @param [quotes] A table of offers, as in PT.SCHEDULE.
 */
export function scheduleView(
  scenario: unknown[][],
  view: unknown,
  quotes?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.SCHEDULEVIEW, [scenario, view, quotes, invocation]);
}

/**
 * What the plan would have done: it is made from the earlier days of a daily sales history, and played on the later ones.
 * @customfunction REPLAY
 * @helpurl https://localhost:3000/help.html#ptreplay
 * @param items An item list, as in PT.ESTIMATE.
 * @param history Daily sales: the days to replay, and 4 weeks or more before them.
 * @param [shared] Rows of a name and a value for what the list lacks, and answers about the history.
 * @param [days] How many of the last days to replay. The default is the last quarter of the history, from 4 to 13 weeks.
 * @param [quotes] A table of offers, as in PT.SCHEDULE.
 */
export function replay(
  items: unknown[][],
  history: unknown[][],
  shared?: unknown[][],
  days?: unknown,
  quotes?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.REPLAY, [items, history, shared, days, quotes, invocation]);
}

/**
 * This morning's order for each item, from agreed schedules, recent sales and a count of the stock.
 * @customfunction ORDER
 * @helpurl https://localhost:3000/help.html#ptorder
 * @param plan The table on a report's Agreed sheet, with its header. An item list is planned first.
 * @param history Sales up to yesterday, with their dates.
 * @param stock A table of Item and On hand, and optionally On order and Lift.
 * @param [date] The day of the order. The default is the day after the history's last.
 * @param [shared] Rows of a name and a value: answers to questions about the history, or what an item list lacks.
 */
export function order(
  plan: unknown[][],
  history: unknown[][],
  stock: unknown[][],
  date?: unknown,
  shared?: unknown[][],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  return spill(CATALOGUE.ORDER, [plan, history, stock, date, shared, invocation]);
}
