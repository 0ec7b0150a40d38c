import { sum } from "../../model/lists";
import { goodOutput, goodUnitCost, netOfTax } from "../../model/profit";
import type { Objective } from "../trial/books";
import type { Cover } from "../trial/covers";
import type { Quote, Store } from "../trial/inputs";
import type { Pattern } from "../trial/patterns";
import { dailyDemand, smallestOrder } from "../trial/quantities";
import type { Prices } from "./prices";

const { min } = Math;

export interface Estimate {
  p: number;
  /** Per period. */
  profit: number;
}

/**
 * The best price for a pattern under certain demand, and an upper bound on its profit before `tau`. Over a cycle, at a
 * daily demand of D, that is (p sold - cost) D - curve D² less fixed costs: a parabola in D.
 */
export function steadyEstimate(
  store: Store,
  objective: Objective,
  prices: Prices,
  pattern: Pattern,
  covers: readonly Cover[],
  quote?: Quote,
): Estimate {
  const { scenario, periodDays } = store;
  const { a, b, w, K_d, h_b, h_v, k_b, k_v } = scenario;
  const together = objective === "total";
  const periods = (7 * pattern.weeks) / periodDays;
  const output = goodOutput(scenario);
  const size = sum(covers.map((cover) => cover.size));
  const sold = sum(covers.map((cover) => cover.sold));
  const unitCost = (together ? goodUnitCost(scenario) : w) + (quote?.perUnit ?? 0);
  const cost =
    unitCost * size + K_d * (size - sold) + (h_b * sum(covers.map(({ held }) => held))) / periodDays;
  const curve = together ? (h_v * sum(covers.map((cover) => cover.size * cover.size))) / (2 * output) : 0;
  const most = (output * periods) / size;
  const kept = netOfTax(scenario, sold);
  const vertex = ((kept * a) / b - cost) / (2 * ((kept * periodDays) / b + curve));
  const p = prices.nearest((a - min(vertex, most) * periodDays) / b);
  const demand = min(dailyDemand(store, p), most);
  // Where one order outlasts a gap, some delivery days pass without one.
  const deliveries = min(covers.length, (demand * size) / smallestOrder(store));
  const fixed = deliveries * (k_b + (together ? k_v : 0));
  const profit = ((p * kept - cost) * demand - curve * demand * demand - fixed) / periods;
  return { p, profit: profit - (quote?.perPeriod ?? 0) };
}
