// When an item was on sale: after its launch, before its end, and not in a long pause.
import { sum } from "../model/lists";
import { weekdayOf } from "../model/periods";
import { isOffered, type Series } from "./series";

/** The periods that were found not to be on sale. */
export interface Absence {
  /** Before its launch, in pauses, and for lack of a row. */
  early: number;
  paused: number;
  missing: number;
  /** If it is no longer sold, the periods since its last sale. */
  silent?: number;
}

/** A shorter run without a sale is never a pause or an end, and a shelf may be empty for longer before it is one. */
const LEAST_DAYS = 7;
const LEAST_DAYS_EMPTY = 28;
/** The chances below which such a run is no accident. Leaving out a few first zeros does little harm. */
const UNLIKELY = { launch: 0.01, end: 0.001, pause: 1e-5, weekday: 0.005 };
/** At this many units, a Poisson count is 0 once in a thousand periods. */
export const SURE_SALES = 7;
/** Fewer days with a small sale than this may all fall on one weekday by chance. */
const LEAST_SALES = 4;
/** An item that sells fewer different amounts sells so few, or in such lots, that a 0 is no surprise. */
const LEAST_AMOUNTS = 12;
/** With a gap after fewer periods of sales than this, gaps are the item's habit. */
const PERIODS_PER_GAP = 4;
/** Fewer odd zeros than this many, or than this share of the rows, hardly move a fit. */
const LEAST_ODD = { periods: 3, share: 0.02 };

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
 * The weekdays on which an item was on sale, if some of them never had a sale and chance can explain that. Its sales
 * are then too few to show its week. Empty otherwise: a weekday without a sale then has no demand.
 */
export function sparseWeekdays({ time, quantity }: Series): number[] {
  const [days, selling] = [0, 0].map(() => new Array<number>(7).fill(0));
  for (let row = 0; row < time.length; row++) {
    days[weekdayOf(time[row])]++;
    if (quantity[row] > 0) selling[weekdayOf(time[row])]++;
  }
  const silent = sum(days.filter((_, day) => selling[day] === 0));
  const others = time.length - silent;
  const [sales, sold] = [sum(selling), sum(quantity)];
  const isChance =
    (sales < LEAST_SALES && sold < SURE_SALES * sales) ||
    chanceOf(silent, others - sales, others, sold) > UNLIKELY.weekday;
  return [...days.keys()].filter((day) => silent > 0 && isChance && days[day] > 0);
}

/** The lowest tenth of the periods with a sale, and whether that is over half their median. */
function lowSales({ quantity }: Series): { low: number; isSteady: boolean } {
  const sales = quantity.filter((units) => units > 0).sort();
  const low = sales[Math.floor(sales.length / 10)];
  const isVaried = new Set(sales).size >= Math.min(LEAST_AMOUNTS, sales.length / 2);
  return { low, isSteady: isVaried && 2 * low > sales[sales.length >> 1] };
}

/** Whether even one period without a row is too long a gap for the item's rate. */
function sellsWithoutFail(series: Series, spacing: number): boolean {
  const { quantity, state } = series;
  let [gaps, selling, inGap] = [0, 0, false];
  for (let row = 0; row < quantity.length; row++) {
    if (state[row] !== "onSale") continue;
    if (quantity[row] > 0 && selling++ > 0 && inGap) gaps++;
    inGap = !(quantity[row] > 0);
  }
  if (PERIODS_PER_GAP * gaps > selling) return false;
  const { low, isSteady } = lowSales(series);
  return low >= SURE_SALES && (spacing > 1 || isSteady);
}

/** Settles the periods without a row. Returns how many were not on sale: between the item's rows, and after them. */
export function fillGaps(
  series: Series,
  spacing: number,
  writesZeros: boolean,
): { between: number; after: number } {
  const { quantity, state } = series;
  let [between, after, hasBegun] = [0, 0, false];
  let isAbsent: boolean | undefined;
  for (let row = 0; row < quantity.length; row++) {
    if (!Number.isNaN(quantity[row])) {
      [between, after, hasBegun] = [between + (hasBegun ? after : 0), 0, true];
      continue;
    }
    if (state[row] === "onSale" && (isAbsent ??= writesZeros || sellsWithoutFail(series, spacing))) {
      state[row] = "notOnSale";
      after++;
    }
    quantity[row] = 0;
  }
  return { between, after };
}

/**
 * Completes an item's calendar, in place. A period without a row comes with a quantity of NaN. It sold 0, unless the
 * file `writesZeros` or the item never sells that little. A run without a sale that is too long for the item's rate
 * was not on sale. `closedFor` counts the periods since its store closed down.
 */
export function completeCalendar(
  series: Series,
  { spacing, writesZeros, closedFor }: { spacing: number; writesZeros: boolean; closedFor: number },
): Absence {
  const gaps = fillGaps(series, spacing, writesZeros);
  const { quantity, state } = series;
  const runs: { start: number; end: number; zeros: number }[] = [];
  let [first, last, sold, periods, zeros, run, idle, before] = [-1, -1, 0, 0, 0, 0, 0, 0];
  for (let row = 0; row < quantity.length; row++) {
    if (!isOffered(state[row])) continue;
    if (quantity[row] === 0) {
      idle++;
      if (state[row] === "onSale") run++;
      continue;
    }
    if (first < 0) [first, before, run] = [row, idle, 0];
    if (run > 0) runs.push({ start: last + 1, end: row, zeros: run });
    sold += quantity[row];
    periods += run + 1;
    zeros += run;
    last = row;
    run = idle = 0;
  }
  const withdraw = (start: number, end: number): number => {
    const offered = state.slice(start, end).filter(isOffered).length;
    state.fill("notOnSale", start, end);
    return offered;
  };
  const isLong = (length: number, days = LEAST_DAYS): boolean => length > 1 && length * spacing >= days;
  let paused = 0;
  let longestKept = 0;
  for (const { start, end, zeros: length } of runs.sort((x, y) => y.zeros - x.zeros)) {
    if (!isLong(length) || chanceOf(length, zeros - length, periods - length, sold) > UNLIKELY.pause) {
      longestKept = length;
      break;
    }
    paused += withdraw(start, end);
    [zeros, periods] = [zeros - length, periods - length];
  }
  const early = chanceOf(before, zeros, periods, sold) < UNLIKELY.launch ? withdraw(0, first) : 0;
  const after = gaps.after + closedFor;
  const silent = idle + after;
  const hasEnded =
    (isLong(run + after) || isLong(silent, LEAST_DAYS_EMPTY)) &&
    silent > longestKept &&
    chanceOf(silent, zeros, periods, sold) < UNLIKELY.end;
  if (hasEnded) withdraw(last + 1, state.length);
  return { early, paused, missing: gaps.between, silent: hasEnded ? silent : undefined };
}

/**
 * The periods without a sale that are hardly chance, since those with sales never come near 0. They stay in the
 * fit: nothing says whether the shelf was empty, the store shut or the day dead.
 */
export function oddZeros(series: Series, spacing: number): number {
  const { time, quantity, state } = series;
  if (!quantity.includes(0)) return 0;
  const [zeros, selling] = [0, 0].map(() => new Array<number>(7).fill(0));
  for (let row = 0; row < quantity.length; row++) {
    const weekday = spacing === 1 ? weekdayOf(time[row]) : 0;
    if (quantity[row] > 0) selling[weekday]++;
    else if (state[row] === "onSale") zeros[weekday]++;
  }
  const odd = sum(zeros.filter((days, day) => days < selling[day]));
  return odd >= Math.max(LEAST_ODD.periods, LEAST_ODD.share * quantity.length) && lowSales(series).isSteady
    ? odd
    : 0;
}
