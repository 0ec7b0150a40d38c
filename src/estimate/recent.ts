// An item's price, demand and availability of late.
import { finding, type Finding } from "../findings";
import type { Series, Timing } from "./series";

export const RECENT_DAYS = 56;
/** A row with less than this taken off its list price is a regular one. */
const LEAST_DISCOUNT = 0.03;

export interface Recent {
  /** The recent regular price, and the demand at it under a given elasticity, per row. */
  price: number;
  salesAt: (elasticity: number) => number;
}

/** The median of the last regular prices, and the last eight weeks' regular demand brought to that price. */
export function recent(
  { price, quantity, promotions, discount }: Series,
  { spacing = 7 }: Timing,
  factorOf: (row: number) => number,
  findings: Finding[],
): Recent {
  const wanted = Math.max(3, Math.round(RECENT_DAYS / spacing));
  const latest = (counts: (row: number) => boolean): number[] => {
    const rows: number[] = [];
    // A slow seller may go eight weeks without a sale and still have demand, so the rows reach back to its last.
    for (let row = price.length - 1, sold = 0; row >= 0 && (rows.length < wanted || sold === 0); row--) {
      if (factorOf(row) === 0 || !counts(row)) continue;
      rows.push(row);
      sold += quantity[row];
    }
    return rows;
  };
  const isPlain = (row: number): boolean => promotions.every((values) => values[row] === 0);
  let rows = latest(isPlain);
  const full = discount ? latest((row) => isPlain(row) && discount[row] < LEAST_DISCOUNT) : [];
  // Where there is nearly always a discount, the price paid is the regular one.
  let listed = full.length > 0 && 5 * full.length >= rows.length ? discount : undefined;
  if (listed) rows = full;
  // A few days between long promotions are often those on which something else was amiss.
  if (rows.length === 0 || (spacing === 1 && rows.length < 7 && 10 * rows.length < price.length)) {
    findings.push(finding("alwaysPromoted", rows.length > 0 ? "some" : "none"));
    [rows, listed] = [latest(() => true), undefined];
  }
  const last = rows.slice(0, spacing === 1 ? 7 : 3).map((row) => price[row] / (1 - (listed?.[row] ?? 0)));
  const regular = Number(last.sort((x, y) => x - y)[last.length >> 1].toPrecision(listed ? 9 : 12));
  const sold = rows.reduce((sum, row) => sum + quantity[row], 0);
  // Only this is kept of the series, since the elasticity is known after all items have been seen.
  const exposure = new Map<number, number>();
  for (const row of rows) exposure.set(price[row], (exposure.get(price[row]) ?? 0) + factorOf(row));
  return { price: regular, salesAt: salesFunction(sold, regular, [...exposure].flat()) };
}

/** `exposure` alternates a price and the average rows spent at it. */
function salesFunction(sold: number, regular: number, exposure: number[]): Recent["salesAt"] {
  return (elasticity) => {
    let expected = 0;
    for (let index = 0; index < exposure.length; index += 2)
      expected += exposure[index + 1] * (exposure[index] / regular) ** -elasticity;
    return sold / expected;
  };
}

/**
 * The share of the last eight weeks' demand that was met. `demand` has a value for each row that had
 * stock at all, and `usual` gives one for a row that had none.
 */
export function recentFill(
  { time, quantity, timeOut }: Series,
  { spacing }: Timing,
  demand: Float64Array,
  usual: (row: number) => number,
): number {
  const since = spacing ? time[time.length - 1] - Math.max(RECENT_DAYS, 3 * spacing) : -Infinity;
  let [sold, wanted] = [0, 0];
  for (let row = 0, stocked = 0; row < time.length; row++) {
    const own = timeOut?.[row] === 1 ? usual(row) : demand[stocked++];
    if (time[row] <= since) continue;
    sold += quantity[row];
    wanted += Math.max(own, quantity[row]);
  }
  return wanted > 0 ? sold / wanted : 1;
}
