// Censored demand: a day that ran out of stock sold less than was wanted, so its demand is imputed.
import { sum } from "../model/lists";
import { stepper, type Design } from "./poisson";
import type { Series } from "./series";

/** What is expected of a row's demand, given what it sold. */
interface Moments {
  mean: number;
  variance: number;
}

export interface ImputedDemand {
  /** Each row's sales, or its expected demand if it ran out. */
  y: Float64Array;
  /** The variance of true demand around those expectations, summed over the rows. */
  imputedVariance: number;
  /** Close to the slopes that fit `y` best. */
  slopes?: number[];
}

const MOST_ROUNDS = 25;
/** Aitken's extrapolation: every few rounds, while this share of the sales is still to be imputed, and by so many steps at most. */
const AITKEN = { every: 4, from: 0.03, most: 20 };
/** A rate of sale beyond this multiple of the usual one shows a wrong record of the hours, and not a busy day. */
const MOST_RATE = 3;
/** The rounds end when less than this share of the sales is still to be imputed. */
const PRECISION = 0.003;

/**
 * Demand given that it was at least `sold`. It is negative binomial in lots of `lot`, whose chances obey
 * p(j + 1) / p(j) = (a j + b) / (j + 1), with a = 1 - mean / variance and b = mean² / variance.
 * Large numbers are counted in coarser lots, so that the sum stays short.
 */
function atLeast(sold: number, mean: number, dispersion: number, lot: number): Moments {
  const variance = Math.max(lot * mean + dispersion * mean * mean, (0.05 * mean) ** 2);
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
 * z = dispersion mean open / (dispersion mean open + lot), its expectation is (1 - z) mean + z sold / open.
 * That holds whether or not a busy day is what emptied the shelf.
 */
function partly(sold: number, open: number, mean: number, dispersion: number, lot: number): Moments {
  const z = (dispersion * mean * open) / (dispersion * mean * open + lot);
  const rate = open > 0 ? Math.min(sold / open, Math.max(sold, MOST_RATE * mean)) : mean;
  const lost = (1 - open) * ((1 - z) * mean + z * rate);
  return { mean: sold + lost, variance: lost * lot * (1 + (z * (1 - open)) / open) };
}

/** The demand of a row that ran out and would usually have been `mean`. `timeOut` is the share of it that is known to have had no stock. */
export function expectedDemand(
  sold: number,
  timeOut: number,
  mean: number,
  dispersion: number,
  lot: number,
): Moments {
  return timeOut > 0
    ? partly(sold, 1 - timeOut, mean, dispersion, lot)
    : atLeast(sold, mean, dispersion, lot);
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
 * The EM algorithm: fits the demand, puts its expectation in each row that ran out, and repeats.
 * A row's variance is lot mean + dispersion mean², and `dispersion` is found on the way. No row may be out all day.
 */
export function imputeDemand(design: Design, { state, timeOut }: Series): ImputedDemand {
  const sold = design.y;
  const y = sold.slice();
  const moves = new Float64Array(y.length);
  const lot = lotOf(sold);
  const total = sum(sold);
  const step = stepper({ ...design, y });
  let slopes: number[] | undefined;
  let [imputedVariance, before] = [0, NaN];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { means, slopes: next } = step();
    slopes = next;
    let [excess, squares] = [imputedVariance, 0];
    for (let row = 0; row < y.length; row++) {
      excess += (y[row] - means[row]) ** 2 - lot * means[row];
      squares += means[row] ** 2;
    }
    const dispersion = Math.max(0, excess / squares);
    let moved = 0;
    imputedVariance = 0;
    for (let row = 0; row < y.length; row++) {
      if (state[row] !== "ranOut" || !(means[row] > 0)) continue;
      const { mean, variance } = expectedDemand(sold[row], timeOut?.[row] ?? 0, means[row], dispersion, lot);
      moves[row] = mean - y[row];
      moved += Math.abs(moves[row]);
      y[row] = mean;
      imputedVariance += variance;
    }
    // The moves shrink by a steady ratio r, so r / (1 - r) of the last one is still to come.
    const rest = moved < before ? (moved * moved) / (before - moved) : Infinity;
    if (rest <= PRECISION * total || moved <= 1e-6 * total) break;
    before = moved;
    if ((round + 1) % AITKEN.every > 0 || rest === Infinity || rest < AITKEN.from * total) continue;
    const factor = Math.min(AITKEN.most, rest / moved);
    for (let row = 0; row < y.length; row++) y[row] = Math.max(sold[row], y[row] + factor * moves[row]);
    before = NaN;
  }
  return { y, imputedVariance, slopes };
}
