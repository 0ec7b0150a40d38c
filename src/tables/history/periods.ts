// An item's lines, added up by period.
import type { DayState, Series } from "../../estimate/series";
import { eachPeriod, type Lines } from "./line-table";
import type { Store } from "./stores";

/** An item's series with no sales yet. One buffer holds it, since a history may have 100,000 short ones. */
function emptySeries(
  lines: Lines,
  { first, last, shut }: Store,
): Series & Record<"discount" | "timeOut" | "cleared", Float64Array> {
  const size = last - first + 1;
  const extras = lines.promotions.length + Number(Boolean(lines.wasted)) + Number(Boolean(lines.delivered));
  const buffer = new Float64Array(size * (5 + extras));
  let used = 0;
  const column = (): Float64Array => buffer.subarray(used, (used += size));
  const state = new Array<DayState>(size);
  for (let row = 0; row < size; row++) state[row] = shut[first + row] ? "shut" : "onSale";
  return {
    time: lines.days.subarray(first, last + 1),
    state,
    price: column().fill(NaN),
    quantity: column().fill(NaN),
    promotions: lines.promotions.map(column),
    discount: column(),
    timeOut: column(),
    cleared: column(),
    wasted: lines.wasted && column(),
    delivered: lines.delivered && column(),
  };
}

/**
 * The series of an item's own lines, with a quantity of NaN for a period that has no line of sales. Returns are
 * netted; price, discount and promotions are weighted by what was sold.
 */
export function periodsOf(lines: Lines, own: Int32Array, store: Store, writesZeros: boolean): Series {
  const { fate, units, paid, shelf } = lines;
  const series = emptySeries(lines, store);
  const { state, price, quantity, promotions, discount, timeOut, cleared, wasted, delivered } = series;
  // After a day that left no stock, the days without a line had none to sell.
  let emptied: number | undefined;
  const stayEmptyUntil = (end: number): void => {
    for (let row = (emptied ?? end) + 1; row < end; row++)
      if (state[row] === "onSale") [state[row], timeOut[row], quantity[row]] = ["ranOut", 1, 0];
  };
  eachPeriod(lines, own, (start, end, place) => {
    const row = place - store.first;
    if (place < store.first || place > store.last) return;
    let net = 0;
    let weights = 0;
    let takings = 0;
    let listed = 0;
    let only = NaN;
    let hasSales = false;
    let isUnusable = false;
    let ranOut = false;
    let isEmpty = false;
    for (let at = start; at < end; at++) {
      const line = own[at];
      const kind = fate[line];
      const sold = units[line];
      if (wasted) wasted[row] += lines.wasted?.[line] ?? 0;
      if (delivered) delivered[row] += lines.delivered?.[line] ?? 0;
      if (shelf?.[line] === "ranOut") ranOut = true;
      else if (shelf?.[line] === "empty") isEmpty = true;
      if (lines.timeOut) timeOut[row] = Math.max(timeOut[row], lines.timeOut[line]);
      if (kind === "shut") state[row] = "shut";
      else if (kind === "clearance") cleared[row] += sold || 0;
      else if (kind === "incomplete" || kind === "overReturned") isUnusable = true;
      if ((kind !== "sale" && kind !== "return") || Number.isNaN(sold)) continue;
      hasSales = true;
      net += sold;
      if (sold < 0 || Number.isNaN(paid[line])) continue;
      // A line that sold nothing still tells the price, if no other does.
      const weight = sold || 1e-30;
      only = weights === 0 || only === paid[line] ? paid[line] : NaN;
      weights += weight;
      takings += weight * paid[line];
      listed += (weight * paid[line]) / (1 - (lines.discount?.[line] ?? 0));
      for (let part = 0; part < promotions.length; part++)
        promotions[part][row] += weight * lines.promotions[part].values[lines.promotions[part].codes[line]];
    }
    stayEmptyUntil(row);
    // A shelf that was emptied into the bin did not run out.
    ranOut ||= isEmpty && !wasted?.[row];
    emptied = isEmpty && !writesZeros ? row : undefined;
    if (hasSales || ranOut || isUnusable || cleared[row] > 0) quantity[row] = Math.max(0, net);
    if (state[row] !== "shut")
      state[row] = isUnusable && !hasSales ? "notOnSale" : ranOut ? "ranOut" : "onSale";
    if (ranOut && timeOut[row] === 0 && net + cleared[row] <= 0) timeOut[row] = 1;
    if (weights === 0) return;
    // Lines at one price give it back to the last digit.
    price[row] = only || Math.round((takings / weights) * 1e10) / 1e10;
    discount[row] = Math.max(0, 1 - takings / listed);
    for (const values of promotions) values[row] /= weights;
  });
  stayEmptyUntil(state.length);
  fillPrices(series);
  return {
    ...series,
    timeOut: shelf && timeOut,
    discount: lines.discount && discount,
    cleared: cleared.some(Boolean) ? cleared : undefined,
    unpriced: !lines.priced,
  };
}

/** A period without sales keeps the last price, unless that was an offer which had ended by the next sale. */
function fillPrices({ price, promotions, discount }: ReturnType<typeof emptySeries>): void {
  const isOffer = (row: number): boolean => discount[row] > 0 || promotions.some((values) => values[row] > 0);
  for (let start = 0; start < price.length; start++) {
    if (!Number.isNaN(price[start])) continue;
    let next = start;
    while (Number.isNaN(price[next])) next++;
    const hasEnded = next < price.length && (start === 0 || (isOffer(start - 1) && !isOffer(next)));
    for (const values of [price, discount, ...promotions])
      values.fill(values[hasEnded ? next : start - 1], start, next);
    start = next;
  }
}
