import { demandAt, goodOutput, ROUNDING } from "../../model/profit";
import { exp, ln } from "./arithmetic";
import { wholeDays, type Quote, type Store } from "./inputs";
import { EVERY_DAY } from "./weekdays";

const { ceil, floor, max } = Math;

/**
 * The share of a delivery that decay leaves, by half days of age up to n = floor(life) days:
 * (1 - t / (d + life))^g, with g = kappa (1 - removes) / (1 + y0 tau).
 */
export function survivalOf(store: Store, tau: number, quote?: Quote): Float64Array {
  const life = store.life + (quote?.days ?? 0);
  const rate = (store.kappa * (1 - (quote?.removes ?? 0))) / (1 + store.scenario.y0 * tau);
  return new Float64Array(2 * wholeDays(life) + 1).map((_, half) =>
    exp(rate * ln(1 - half / 2 / (store.periodDays + life))),
  );
}

export function dailyDemand({ scenario, periodDays }: Store, price: number): number {
  return demandAt(scenario, price) / periodDays;
}

export function deliveryDays(levels: readonly number[]): number[] {
  return EVERY_DAY.filter((day) => levels[day] > 0);
}

/** For each delivery day, the days since the one before. */
export function gapsBefore(days: readonly number[], weeks: number): number[] {
  return days.map((day, index) => day - (index > 0 ? days[index - 1] : days[days.length - 1] - 7 * weeks));
}

/** The minimum order, in whole cases. */
export function smallestOrder({ pack, q_min }: Pick<Store, "pack" | "q_min">): number {
  return pack > 0 ? pack * max(1, ceil(q_min / pack - ROUNDING)) : q_min;
}

/**
 * What brings the stock on hand and on order up to a level, in whole cases and at least the smallest order.
 * Rounding errors are forgiven, lest one call for a delivery or a further case.
 */
export function roundedOrder(level: number, position: number, pack: number, smallest: number): number {
  const [shortfall, noise] = [level - position, level * ROUNDING];
  if (!(shortfall > noise)) return 0;
  return max(smallest, pack > 0 ? pack * ceil((shortfall - noise) / pack) : shortfall);
}

/** The vendor's good output over a gap, in whole cases; 0 if that is under the minimum order. */
export function largestOrder(store: Store, gap: number): number {
  const output = (goodOutput(store.scenario) * gap) / store.periodDays;
  const cap = store.pack > 0 ? store.pack * floor(output / store.pack + ROUNDING) : output;
  return cap < store.q_min * (1 - ROUNDING) ? 0 : cap;
}
