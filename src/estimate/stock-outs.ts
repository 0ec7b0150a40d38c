// The demand of days that ran out of stock, whose sales are only a floor on it.
import { stepper, type Design } from "./poisson";

/** In place of a share of the day out of stock: it ran out, but the history does not say when. */
export const RAN_OUT = -1;

/** What is expected of a row's demand, given what it sold. */
interface Moments {
  mean: number;
  variance: number;
}

export interface Demand {
  /** Each row's sales, or its expected demand if it ran out. */
  y: Float64Array;
  /** The variance that is left in those expectations, summed. */
  doubt: number;
  /** Close to the slopes that fit `y` best. */
  slopes?: number[];
}

const MOST_ROUNDS = 25;
/** A slow search leaps ahead every few rounds, while this share of the sales is still to come, by so many moves at most. */
const LEAP = { every: 4, from: 0.03, most: 20 };
const MOST_RUSH = 3;
const PRECISION = 0.003;

/**
 * Demand given that it was at least `sold`. It is negative binomial in lots of `lot`, whose chances obey
 * p(j + 1) / p(j) = (a j + b) / (j + 1), with a = 1 - mean / variance and b = mean² / variance.
 * Large numbers are counted in coarser lots, so that the sum stays short.
 */
function atLeast(sold: number, mean: number, spread: number, lot: number): Moments {
  const variance = Math.max(lot * mean + spread * mean * mean, (0.05 * mean) ** 2);
  const step = Math.max(lot, Math.sqrt(variance) / 3);
  const [a, b] = [1 - (step * mean) / variance, (mean * mean) / variance];
  let [total, first, second] = [0, 0, 0];
  for (let j = (sold + (step - lot) / 2) / step, chance = 1; chance > 1e-4 * total; j++) {
    total += chance;
    first += chance * j;
    second += chance * j * j;
    chance *= (a * j + b) / (j + 1);
  }
  return { mean: (step * first) / total, variance: step * step * (second / total - (first / total) ** 2) };
}

/**
 * Demand given the sales in the `open` share of the day. The day's rate is gamma, so with the credibility
 * z = spread mean open / (spread mean open + lot), its expectation is (1 - z) mean + z sold / open.
 * That holds whether or not a busy day is what emptied the shelf.
 */
function partly(sold: number, open: number, mean: number, spread: number, lot: number): Moments {
  const z = (spread * mean * open) / (spread * mean * open + lot);
  // A day's usual sales in what is recorded as its one hour in stock show a wrong record, more than a rush.
  const rate = open > 0 ? Math.min(sold / open, Math.max(sold, MOST_RUSH * mean)) : mean;
  const lost = (1 - open) * ((1 - z) * mean + z * rate);
  return { mean: sold + lost, variance: lost * lot * (1 + (z * (1 - open)) / open) };
}

/** The demand of a row that was out of stock for the share `out`, or `RAN_OUT`, and would usually have been `mean`. */
export function expectedDemand(
  sold: number,
  out: number,
  mean: number,
  spread: number,
  lot: number,
): Moments {
  return out === RAN_OUT ? atLeast(sold, mean, spread, lot) : partly(sold, 1 - out, mean, spread, lot);
}

/** The step in which sales are counted: 1, or less for goods sold by weight. */
export function lotOf(sold: Float64Array): number {
  let least = 1;
  for (const units of sold) if (units > 0 && units < least) least = units;
  const divides = (lot: number): boolean =>
    sold.every((units) => Math.abs(units / lot - Math.round(units / lot)) < 1e-6);
  return [1, 0.1].find(divides) ?? least;
}

/**
 * Expectation and maximisation: fits the demand, puts its expectation in each row that ran out, and repeats.
 * A row's variance is lot mean + spread mean², and `spread` is found on the way. No row may be out all day.
 */
export function demandOf(design: Design, out: Float64Array): Demand {
  const sold = design.y;
  const y = sold.slice();
  const moves = new Float64Array(y.length);
  const lot = lotOf(sold);
  const total = sold.reduce((sum, units) => sum + units);
  const step = stepper({ ...design, y });
  let slopes: number[] | undefined;
  let [doubt, before] = [0, NaN];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { means, slopes: next } = step();
    slopes = next;
    let [excess, squares] = [doubt, 0];
    for (let row = 0; row < y.length; row++) {
      excess += (y[row] - means[row]) ** 2 - lot * means[row];
      squares += means[row] ** 2;
    }
    const spread = Math.max(0, excess / squares);
    let moved = 0;
    doubt = 0;
    for (let row = 0; row < y.length; row++) {
      if (out[row] === 0 || !(means[row] > 0)) continue;
      const { mean, variance } = expectedDemand(sold[row], out[row], means[row], spread, lot);
      moves[row] = mean - y[row];
      moved += Math.abs(moves[row]);
      y[row] = mean;
      doubt += variance;
    }
    // The moves shrink by a steady ratio r, so r / (1 - r) of the last one is still to come.
    const rest = moved < before ? (moved * moved) / (before - moved) : Infinity;
    if (rest <= PRECISION * total || moved <= 1e-6 * total) break;
    before = moved;
    if ((round + 1) % LEAP.every > 0 || rest === Infinity || rest < LEAP.from * total) continue;
    const leap = Math.min(LEAP.most, rest / moved);
    for (let row = 0; row < y.length; row++) y[row] = Math.max(sold[row], y[row] + leap * moves[row]);
    before = NaN;
  }
  return { y, doubt, slopes };
}
