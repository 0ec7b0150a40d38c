import { goodOutput, goodUnitCost, netOfTax } from "../../model/profit";
import type { Books, Quote, Schedule, Store } from "./inputs";
import type { Tally } from "./shelf";

/** Whose profit a schedule is for. */
export type Objective = "total" | "buyer";

/** Long-run means. Money and units are per period. */
export interface RunFigures {
  /** All preservation cost. */
  spend: number;
  vendor: number;
  buyer: number;
  total: number;
  sold: number;
  received: number;
  deliveries: number;
  /** The mean units on hand. */
  stock: number;
  /** The share of demand that is met. */
  fill: number;
  /** The share of what is received that decays or expires. */
  waste: number;
  expired: number;
}

/** All preservation cost per period, at so many units received. */
export function spendOf(tau: number, quote: Quote | undefined, received: number): number {
  return tau + (quote ? quote.perPeriod + quote.perUnit * received : 0);
}

/** The same accounts as a run has, for a store that spends nothing on preservation and whose deliveries are alike. */
export function bookedFigures(store: Store, p: number, books: Books): RunFigures {
  const { demand, sold, wasted, deliveries, stock } = books;
  const [days, received] = [store.periodDays, sold + wasted];
  const expired = Math.min(wasted, books.expired * received);
  const squares = deliveries > 0 ? (received * received) / deliveries : 0;
  const flows = { demand, sold, received, expired, decayed: wasted - expired };
  return figuresOf(
    store,
    { p, tau: 0 },
    { ...flows, days, deliveries, squares, held: stock * days, capped: 0 },
  );
}

/**
 * The cash books of a run. What is received counts as it leaves, sold or wasted, so that the stock
 * with which a run happens to begin or end is neither a gift nor a loss.
 *
 *     buyer  = p sold / (1 + tax) - w received - K_d wasted - k_b deliveries - h_b stock - spend
 *     vendor = Σ ((w - c / (1 - delta/2)) Q - h_v Q² / (2 R) - k_v)
 */
export function figuresOf(
  { scenario, periodDays }: Store,
  { p, tau, quote }: Pick<Schedule, "p" | "tau" | "quote">,
  tally: Tally,
): RunFigures {
  const { w, K_d, k_b, h_b, h_v, k_v } = scenario;
  const periods = tally.days / periodDays;
  const sold = tally.sold / periods;
  const wasted = (Math.max(0, tally.decayed) + tally.expired) / periods;
  const received = sold + wasted;
  const deliveries = tally.deliveries / periods;
  const spend = spendOf(tau, quote, received);
  const buyer =
    netOfTax(scenario, p) * sold -
    w * received -
    K_d * wasted -
    k_b * deliveries -
    (h_b * tally.held) / tally.days -
    spend;
  const holding = (h_v * tally.squares) / (2 * goodOutput(scenario)) / periods;
  const vendor = (w - goodUnitCost(scenario)) * received - holding - k_v * deliveries;
  return {
    spend,
    vendor,
    buyer,
    total: vendor + buyer,
    sold,
    received,
    deliveries,
    stock: tally.held / tally.days,
    fill: tally.demand > 0 ? tally.sold / tally.demand : 1,
    waste: received > 0 ? wasted / received : 0,
    expired: received > 0 ? tally.expired / periods / received : 0,
  };
}
