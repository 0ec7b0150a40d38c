// The lift of a promotion: the multiple of regular demand that it brings.
import type { Series } from "./series";

/** A fitted lift beyond these comes from too few promoted rows to be ordered for. */
const LIFTS = { least: 0.5, most: 10 };

/** What being on offer does to demand, in logarithms. */
export interface PromotionEffects {
  /** Of each kind of promotion at the same price, and of the price cut that usually comes with any. */
  kinds: number[];
  cut: number;
  /** The slope in ln(1 - discount). */
  discount: number;
}

/** The multiple of regular demand that a row's promotions and discount are expected to bring. */
export function liftOf(
  { kinds, cut, discount: slope }: PromotionEffects,
  { promotions, discount }: Series,
  row: number,
): number {
  let [log, any] = [discount?.[row] ? slope * Math.log(1 - Math.min(0.9, discount[row])) : 0, 0];
  for (let kind = 0; kind < kinds.length; kind++) {
    log += kinds[kind] * promotions[kind][row];
    any = Math.max(any, promotions[kind][row]);
  }
  log += any * cut;
  return log === 0 ? 1 : Math.min(LIFTS.most, Math.max(LIFTS.least, Math.exp(log)));
}

/** `kinds` are the fitted slopes of the promotions, and `slope` that of ln(price). */
export function effectsOf(
  { price, promotions, discount }: Series,
  kinds: number[],
  slope: number,
): PromotionEffects {
  const [sums, counts] = [
    [0, 0],
    [0, 0],
  ];
  for (let row = 0; slope !== 0 && kinds.length > 0 && row < price.length; row++) {
    let side = 0;
    for (const values of promotions) if (values[row] > 0) side = 1;
    sums[side] += price[row] / (1 - Math.min(0.9, discount?.[row] ?? 0));
    counts[side]++;
  }
  const cut = slope * Math.log(sums[1] / counts[1] / (sums[0] / counts[0]));
  return { kinds, cut: Number.isFinite(cut) ? cut : 0, discount: slope };
}
