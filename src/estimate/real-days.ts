// An item's recorded days for a replay: each day's demand, and the moving average as it was known that morning.
import { mean } from "../model/lists";
import { weekdayOf } from "../model/periods";
import type { RealDays } from "../store/replay";
import { expectedDemand, lotOf } from "./censored-demand";
import type { HistoryFit } from "./history";
import { liftOf } from "./lift";
import { daysOf, isOffered, type Series, type Timing } from "./series";

/** The days before the first that are read, so that it has recent sales. */
const RUN_UP = 56;

export interface Rule {
  window: number;
  /** Monday first, averaging 1. */
  factors: readonly number[];
}

/**
 * The days from `first` to `last`. Recent sales are the last `window` days' regular demand over their
 * weekday factors, so a day that was shut or not on sale does not count, a promotion counts without its lift, and a
 * day that ran out counts with its estimated demand. The fit must come from before the day `judged`.
 */
export function realDays(
  series: Series,
  { effects, sales = 0, cv = 0, unexplained = cv }: HistoryFit,
  { window, factors }: Rule,
  first: number,
  judged: number,
  last = series.time[series.time.length - 1],
): Required<RealDays> & Record<"counted" | "ranOut" | "shut", number> {
  const { time, quantity, timeOut } = series;
  const lot = series.state.includes("ranOut") ? lotOf(quantity.filter((_, row) => time[row] < judged)) : 1;
  const dispersion = Math.max(0, unexplained ** 2 - lot / sales);
  const days: ReturnType<typeof realDays> = {
    ...{ first, demand: [], recent: [], lift: [], onSale: [] },
    ...{ counted: 0, ranOut: 0, shut: 0 },
  };
  const seen: { regular: number; factor: number }[] = [];
  let recent = sales;
  let wasOnSale = true;
  for (const { day, state, row = 0, sold } of daysOf(series, first - RUN_UP, last)) {
    let [regular, open] = [0, 0];
    for (let back = Math.max(0, seen.length - window); back < seen.length; back++) {
      regular += seen[back].regular;
      open += seen[back].factor;
    }
    if (open > 0) recent = regular / open;
    const usual = factors[weekdayOf(day)];
    const offered = isOffered(state);
    const lift = offered && effects ? liftOf(effects, series, row) : 1;
    const share = timeOut?.[row] ?? 0;
    let demand = offered ? sold : 0;
    if (state === "ranOut" && recent * usual > 0)
      demand = Math.max(sold, expectedDemand(sold, share, recent * usual * lift, dispersion, lot).mean);
    seen.push(offered && share < 1 ? { regular: demand / lift, factor: usual } : { regular: 0, factor: 0 });
    // A shut day, or a weekday on which the item never sells, neither begins nor ends a pause.
    if (offered || (state === "notOnSale" && usual > 0)) wasOnSale = offered;
    if (day < first) continue;
    days.demand.push(demand);
    days.recent.push(recent);
    days.lift.push(lift);
    days.onSale.push(wasOnSale);
    if (day < judged || !wasOnSale) continue;
    days.counted++;
    if (state === "ranOut") days.ranOut++;
    if (state === "shut" && usual > 0) days.shut++;
  }
  return days;
}

/**
 * Recent daily sales on the morning of `day`, and the last day that they take in. Undefined if the item was not yet
 * on sale. Of weeks or months they are the mean of as many whole rows as the window needs.
 */
export function recentSalesOn(
  series: Series,
  fit: HistoryFit,
  { length = 1 }: Timing,
  rule: Rule,
  day: number,
): { recent: number; until: number } | undefined {
  const { time, state, quantity } = series;
  const span = Math.round(length);
  const rows: number[] = [];
  for (let row = time.length - 1; row >= 0 && rows.length * span < rule.window; row--)
    if (isOffered(state[row]) && time[row] + span <= day) rows.push(row);
  if (rows.length === 0) return undefined;
  const until = time[rows[0]] + span - 1;
  const morning = Math.min(day, time[time.length - 1] + 1);
  if (span === 1) return { recent: realDays(series, fit, rule, morning, morning, morning).recent[0], until };
  const regular = rows.map((row) => quantity[row] / (fit.effects ? liftOf(fit.effects, series, row) : 1));
  return { recent: mean(regular) / length, until };
}
