// When an item was on sale: after its launch, before its end, and not in a long pause.
import { weekdayOf } from "../model/periods";
import { rowsOf, type Series } from "./series";

export interface OnSale {
  series: Series;
  /** The rows that were left out before its launch, and in pauses. */
  early: number;
  paused: number;
  /** If it is no longer sold, the periods since its last sale. */
  silent?: number;
}

/** A shorter silence is never a pause or an end, and a shelf may be empty for longer before it is one. */
const LEAST_DAYS = 7;
const LEAST_DAYS_EMPTY = 28;
/** The chances below which a silence is no accident. Leaving out a few first zeros does little harm. */
const UNLIKELY = { launch: 0.01, end: 0.001, pause: 1e-5 };
/** An item that sells fewer different amounts sells so few that a 0 is no surprise. */
const LEAST_AMOUNTS = 12;

/**
 * The chance of `run` periods in a row without a sale, after `zeros` such periods in `periods` that sold `sold`.
 * With Jeffreys' prior it is Π (zeros + ½ + i) / (periods + 1 + i), and zeros are at least as common as Poisson's.
 */
function chanceOf(run: number, zeros: number, periods: number, sold: number): number {
  const expected = Math.max(zeros, periods * Math.exp(-sold / periods));
  let chance = 1;
  for (let step = 0; step < run && chance > 1e-12; step++)
    chance *= (expected + 0.5 + step) / (periods + 1 + step);
  return chance;
}

/**
 * Cuts from a series the silences that are too long for its rate. `missing` counts the store's trading periods
 * for which it has no row: between its rows, and after the last.
 */
export function onSale(series: Series, spacing: number, missing: { between: number; after: number }): OnSale {
  const { quantity, out } = series;
  const runs: { start: number; end: number; zeros: number }[] = [];
  let [first, last, sold, periods, zeros, run] = [-1, -1, 0, missing.between, missing.between, 0];
  for (let row = 0; row < quantity.length; row++) {
    if (quantity[row] === 0) {
      if (!out?.[row]) run++;
      continue;
    }
    if (first < 0) [first, run] = [row, 0];
    if (run > 0) runs.push({ start: last + 1, end: row, zeros: run });
    sold += quantity[row];
    periods += run + 1;
    zeros += run;
    last = row;
    run = 0;
  }
  const isLong = (length: number, days = LEAST_DAYS): boolean => length > 1 && length * spacing >= days;
  runs.sort((x, y) => x.zeros - y.zeros);
  const pauses: typeof runs = [];
  for (let longest = runs.pop(); longest; longest = runs.pop()) {
    const length = longest.zeros;
    if (!isLong(length) || chanceOf(length, zeros - length, periods - length, sold) > UNLIKELY.pause) {
      runs.push(longest);
      break;
    }
    pauses.push(longest);
    [zeros, periods] = [zeros - length, periods - length];
  }
  const early = chanceOf(first, zeros, periods, sold) < UNLIKELY.launch ? first : 0;
  const silent = quantity.length - 1 - last + missing.after;
  const ended =
    (isLong(run + missing.after) || isLong(silent, LEAST_DAYS_EMPTY)) &&
    silent > (runs.pop()?.zeros ?? 0) &&
    chanceOf(silent, zeros, periods, sold) < UNLIKELY.end;
  const keeps = (row: number): boolean =>
    row >= early && (!ended || row <= last) && !pauses.some(({ start, end }) => row >= start && row < end);
  return {
    series: early > 0 || ended || pauses.length > 0 ? rowsOf(series, keeps) : series,
    early,
    paused: pauses.reduce((sum, { start, end }) => sum + end - start, 0),
    silent: ended ? silent : undefined,
  };
}

/**
 * The periods without a sale that are hardly chance, since those with sales never come near 0. They stay in the
 * fit: nothing says whether the shelf was empty, the store shut or the day dead.
 */
export function oddZeros({ time, quantity, out }: Series, spacing: number): number {
  const [zeros, selling] = [0, 0].map(() => new Array<number>(7).fill(0));
  if (!quantity.includes(0)) return 0;
  for (let row = 0; row < quantity.length; row++) {
    const weekday = spacing === 1 ? weekdayOf(time[row]) : 0;
    if (quantity[row] > 0) selling[weekday]++;
    else if (!out?.[row]) zeros[weekday]++;
  }
  const odd = zeros.reduce((sum, days, day) => sum + (days < selling[day] ? days : 0), 0);
  if (odd < Math.max(3, 0.02 * quantity.length)) return 0;
  const sales = quantity.filter((units) => units > 0).sort();
  const isSteady = 2 * sales[Math.floor(sales.length / 10)] > sales[sales.length >> 1];
  return isSteady && new Set(sales).size >= LEAST_AMOUNTS ? odd : 0;
}
