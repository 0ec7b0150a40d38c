// From an item's lines to its series, with a word on all that was left out.
import type { Loaded, Tally } from "../../estimate/history";
import { oddZeros, onSale } from "../../estimate/on-sale";
import type { Timing } from "../../estimate/series";
import { supplyOf } from "../../estimate/supply";
import { InputError } from "../../model/errors";
import { count, rowList } from "../cells/phrases";
import type { Ledger } from "./ledger";
import { periodsOf, Rows, type Periods } from "./periods";
import type { Store } from "./stores";

/** What all items of a history share. */
export interface Setting {
  ledger: Ledger;
  dayOf: (line: number) => number;
  timing: Timing;
  /** Whether a trading day without a line is a day without sales. */
  till: boolean;
  /** The last day on which any store traded. */
  end: number;
}

/** A store that has reported nothing for this many days, while others have, has closed down. */
const CLOSED_DOWN = 56;

/** `lines` are the item's, in order of time. Throws an `InputError` if no sales are left. */
export function seriesOf(lines: Int32Array, { trading, shut }: Store, setting: Setting): Loaded {
  const { ledger, dayOf, timing, till, end } = setting;
  const { records } = ledger;
  const periods = periodsOf(ledger, lines, dayOf, shut);
  const named = (rows: number[]): string => rowList([...new Set(rows)].sort((x, y) => x - y));
  const notes = [
    periods.incomplete.length > 0 &&
      `Left out for lack of a price or a quantity: ${named(periods.incomplete)}.`,
    periods.returned.length > 0 &&
      `Left out, since returns exceed that period's sales: ${named(periods.returned)}.`,
  ].filter((text) => text !== false);
  const own = periods.rows.filled;
  if (!own.quantity.some((units) => units > 0))
    throw new InputError(["It has no sales.", ...notes].join(" "));

  const absent = absentDays(own.time, trading, periods.left, till);
  if (absent.length > 0 && !till)
    notes.push(`It has no row in ${count(absent.length, "period")} in which others do; those are left out.`);
  const { out, discount, ...rest } = withPrices(
    till && absent.length > 0 ? withZeros(periods, absent) : periods.rows,
  );
  const whole = {
    ...rest,
    ...(records.stock && { out }),
    ...(records.discounts && { discount }),
    ...(!records.prices && { unpriced: true }),
  };

  const { spacing = 7, ordered } = timing;
  const [last, closing] = [rest.time[rest.time.length - 1], trading[trading.length - 1]];
  const later = trading
    .subarray(placeOf(trading, last))
    .filter((day) => day > last && !periods.left.has(day));
  const after = later.length + (end - closing > CLOSED_DOWN ? Math.round((end - closing) / spacing) : 0);
  const { series, early, paused, silent } = ordered
    ? onSale(whole, spacing, { between: till ? 0 : absent.length, after })
    : { series: whole, early: 0, paused: 0, silent: undefined };
  const tally: Tally = {
    period: spacing === 1 ? "day" : timing.spacing === 7 ? "week" : "period",
    shut: periods.shut,
    early,
    paused,
    out: series.out?.reduce((rows, share) => rows + Number(share !== 0), 0) ?? 0,
    odd: oddZeros(series, spacing),
    cleared: Math.round(periods.cleared * 100) / 100,
  };
  const some = (number: number): string => count(number, tally.period);
  const told = [
    silent && `No longer sold: it sold nothing in the last ${some(silent)}.`,
    early && `Left out as before its launch: ${some(early)}.`,
    paused && `Left out as not on sale, being too long a time without a sale: ${some(paused)}.`,
    tally.shut && `Left out since the store was shut: ${some(tally.shut)}.`,
    tally.out &&
      `Out of stock for all or part of ${some(tally.out)}, whose sales are only a floor on demand.`,
    tally.odd &&
      `It sold nothing at all in ${some(tally.odd)}, unlike its others. If it was out of stock or the store was shut, mark them: they count as no demand.`,
    tally.cleared && `Left out as clearance sales: ${count(tally.cleared, "unit")}.`,
  ].filter((text) => typeof text === "string");
  const supply = silent ? {} : supplyOf(periods.flows, timing, records.waste);
  return { series, whole, notes: [...told, ...notes], tally, supply, ended: silent !== undefined };
}

function placeOf(days: Float64Array, day: number): number {
  let [low, high] = [0, days.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle] < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The trading days on which an item was on sale and has no line. It is on sale from its first line to
 * its last, and in till lines on to either end of the history if its own gaps are as long.
 */
function absentDays(
  time: Float64Array,
  trading: Float64Array,
  known: ReadonlySet<number>,
  till: boolean,
): number[] {
  let [first, last] = [placeOf(trading, time[0]), placeOf(trading, time[time.length - 1])];
  if (trading.length === 0 || (!till && last - first + 1 === time.length)) return [];
  const between = (): number[][] => {
    const gaps: number[][] = [[]];
    for (let place = first, row = 0; place <= last; place++) {
      while (time[row] < trading[place]) row++;
      if (trading[place] !== time[row] && !known.has(trading[place])) (gaps[row] ??= []).push(trading[place]);
    }
    return gaps;
  };
  if (till) {
    const longest = between().reduce((most, gap) => Math.max(most, gap.length), 1);
    if (first <= longest) first = 0;
    if (trading.length - 1 - last <= longest) last = trading.length - 1;
  }
  return between().flat();
}

/** Adds a row for each day without a line. After a day that left no stock, it is out of stock until a delivery. */
function withZeros({ rows: own, emptied, flows }: Periods, zeros: readonly number[]): Rows {
  const sold = own.filled;
  const rows = new Rows(own.size + zeros.length, sold.promotions.length);
  const { time, price, quantity, out } = rows.series;
  const deliveries = new Set(flows.filter(({ delivered }) => delivered > 0).map(({ day }) => day));
  let isEmpty = false;
  for (let row = 0, zero = 0; row <= own.size; row++) {
    for (; zero < zeros.length && !(zeros[zero] > sold.time[row]); zero++) {
      isEmpty = emptied.has(zeros[zero]) || (isEmpty && !deliveries.has(zeros[zero]));
      time[rows.size] = zeros[zero];
      out[rows.size] = Number(isEmpty);
      price[rows.size++] = NaN;
    }
    if (row === own.size) break;
    isEmpty = emptied.has(sold.time[row]);
    time[rows.size] = sold.time[row];
    quantity[rows.size] = sold.quantity[row];
    out[rows.size] = sold.out[row];
    rows.offer(rows.size++, sold, row);
  }
  return rows;
}

/** A day without sales keeps the last price, unless that was an offer which had ended by the next sale. */
function withPrices(rows: Rows): Rows["series"] {
  const series = rows.filled;
  const { price, promotions, discount } = series;
  const isOffer = (row: number): boolean => discount[row] > 0 || promotions.some((values) => values[row] > 0);
  for (let start = 0; start < price.length; start++) {
    if (!Number.isNaN(price[start])) continue;
    let next = start;
    while (Number.isNaN(price[next])) next++;
    const ended = next < price.length && (start === 0 || (isOffer(start - 1) && !isOffer(next)));
    for (let row = start; row < next; row++) rows.offer(row, series, ended ? next : start - 1);
  }
  return series;
}
