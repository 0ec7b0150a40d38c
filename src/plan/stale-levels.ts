// Levels in units rest on eight weeks' sales, which a season may have left behind.
import { recentSalesOn } from "../estimate/real-days";
import { finding } from "../findings";
import { ToolkitError } from "../model/errors";
import type { Advice } from "../store/advice";
import type { Items } from "./items";
import { daysInPeriod } from "../model/periods";

/** The share of the basis by which recent sales may differ from it. */
const MOST_DRIFT = 0.2;

/** Adds a warning where recent sales have left the basis by more than that, and by more than a slow seller's do by chance. */
export function withStaleLevels(
  schedules: (Advice | ToolkitError)[],
  items: Items,
): (Advice | ToolkitError)[] {
  const { history } = items;
  if (!history?.timing.dated || !history.timing.length) return schedules;
  return schedules.map((advice, index) => {
    const { sold, values, findings } = items.item(index);
    if (!sold || sold.fit.problem || findings.some(({ kind }) => kind === "salesFromList")) return advice;
    if (advice instanceof ToolkitError || advice.asToday || !values.sales_today) return advice;
    const { fit } = sold;
    const rule = { window: advice.window, factors: fit.weekdays ?? Array<number>(7).fill(1) };
    const { recent } = recentSalesOn(sold.series(), fit, history.timing, rule, Infinity) ?? {};
    const basis = values.sales_today / (fit.fill || 1) / daysInPeriod(values.period);
    const noise = Math.min(fit.unexplained ?? 0, 1 / Math.sqrt(basis)) / Math.sqrt(advice.window);
    const allowed = Math.max(MOST_DRIFT, 2 * noise);
    if (recent === undefined || Math.abs(recent / basis - 1) <= allowed) return advice;
    return { ...advice, findings: [finding("staleLevels", recent, basis), ...advice.findings] };
  });
}
