// An item's recorded days for a replay: each day's demand, and the moving average as it was known that morning.
import { weekdayOf } from "../model/periods";
import type { RealDays } from "../store/replay";
import { sum } from "../store/trial/arithmetic";
import type { HistoryFit } from "./history";
import type { Series } from "./series";
import { expectedDemand, lotOf } from "./censored-demand";
import { liftOf } from "./lift";

/** The days before the first that are read, so that it has recent sales. */
const RUN_UP = 56;

export interface Rule {
  window: number;
  /** Monday first, averaging 1. */
  factors: readonly number[];
}

/**
 * The days from `first` to the series' last. Recent sales are the last `window` days' regular demand over their
 * weekday factors, so a shut day does not count, a promotion counts without its lift, and a day that ran out counts
 * with its estimated demand. The fit must come from before the day `judged`.
 */
export function realDays(
  whole: Series,
  { effects, sales = 0, cv = 0, unexplained = cv }: HistoryFit,
  { window, factors }: Rule,
  first: number,
  judged: number,
): RealDays & { ranOut: number; missing: number } {
  const { time, quantity, out } = whole;
  const lot = lotOf(quantity.filter((_, row) => time[row] < judged));
  const dispersion = Math.max(0, unexplained ** 2 - lot / sales);
  const days = {
    first,
    demand: [] as number[],
    recent: [] as number[],
    lift: [] as number[],
    ranOut: 0,
    missing: 0,
  };
  const seen: { regular: number; factor: number }[] = [];
  let recent = sales;
  let row = time.findIndex((day) => day >= first - RUN_UP);
  for (let day = first - RUN_UP; row >= 0 && row < time.length; day++) {
    const lately = seen.slice(-window);
    const open = sum(lately.map(({ factor }) => factor));
    if (open > 0) recent = sum(lately.map(({ regular }) => regular)) / open;
    const usual = factors[weekdayOf(day)];
    const own = time[row] === day ? row++ : -1;
    const lift = own >= 0 && effects ? liftOf(effects, whole, own) : 1;
    const short = out?.[own] ?? 0;
    let demand = quantity[own] ?? 0;
    if (short !== 0 && recent * usual > 0)
      demand = Math.max(demand, expectedDemand(demand, short, recent * usual * lift, dispersion, lot).mean);
    seen.push(own < 0 || short === 1 ? { regular: 0, factor: 0 } : { regular: demand / lift, factor: usual });
    if (day < first) continue;
    days.demand.push(demand);
    days.recent.push(recent);
    days.lift.push(lift);
    if (day >= judged && short !== 0) days.ranOut++;
    if (day >= judged && own < 0 && usual > 0) days.missing++;
  }
  return days;
}
