import { InfeasibleError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming } from "../../model/message";
import { ROUNDING } from "../../model/profit";
import { clamp } from "../trial/arithmetic";
import { checked, type Store } from "../trial/inputs";

const { ceil, floor, max, min, round } = Math;

/** The prices that the rules allow. */
export interface Prices {
  low: number;
  high: number;
  /** 0 where any price between will do. */
  step: number;
  nearest(price: number): number;
}

/** What moves of a price are measured in: its distance to where demand ends, unless demand hardly falls with it. */
export function priceRoom({ scenario: { a, b, w } }: Store, price: number): number {
  return min(a / b - price, 4 * (max(price, w) || a / b));
}

export function heldPrice(price: number): Prices {
  return { low: price, high: price, step: 0, nearest: () => price };
}

/** An ending alone repeats with the next power of ten: 0.99 every 1, and 0.09 every 0.1. */
export function priceStep({ given }: Store): number {
  const ending = checked(mention("p_ending"), given.p_ending ?? 0);
  const step = checked(mention("p_step"), given.p_step ?? 0);
  if (step > 0 || ending === 0) return step;
  return Number(`1e${Number(ending.toExponential().split("e")[1]) + 1}`);
}

/**
 * Where no price with the step and ending lies within the limits but today's does, the price stays as it is.
 * Throws an `InfeasibleError` that names the rule that leaves no price with any demand.
 */
export function allowedPrices(store: Store): Prices {
  const { a, b, p_min = 0, p_max = Infinity } = store.scenario;
  if (p_min >= a / b)
    throw new InfeasibleError(
      naming`${mention("p_min")} is ${show(p_min)}, but demand ends at a price of ${show(a / b)}.`,
    );
  const top = min(p_max, max(p_min, (0.9999 * a) / b));
  const step = priceStep(store);
  if (step === 0) return { low: p_min, high: top, step, nearest: (price) => clamp(price, p_min, top) };

  const ending = store.given.p_ending ?? 0;
  const first = max(ending > 0 ? 0 : 1, ceil((p_min - ending) / step - ROUNDING));
  const last = floor((top - ending) / step + ROUNDING);
  if (first > last) {
    const { p_today = NaN } = store.given;
    if (p_today >= p_min && p_today <= top) return heldPrice(p_today);
    const range =
      top === p_min ? `equals the held price of ${show(top)}` : `lies from ${show(p_min)} to ${show(top)}`;
    throw new InfeasibleError(
      naming`No price with a ${mention("p_step")} of ${show(step)} and a ${mention("p_ending")} of ${show(ending)} ${range}.`,
    );
  }
  // 0.09 + 46 × 0.1 should read 4.69.
  const at = (count: number): number => clamp(Number((ending + count * step).toPrecision(14)), p_min, top);
  const nearest = (price: number): number => at(clamp(round((price - ending) / step), first, last));
  return { low: at(first), high: at(last), step, nearest };
}
