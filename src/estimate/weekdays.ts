// Weekday factors, shrunk towards those of similar items by their own uncertainty (empirical Bayes).
import { sum } from "../model/lists";

export interface OwnWeek {
  /** Monday first, averaging 1. A day that is always shut has 0. */
  factors: readonly number[];
  /** The variance of a factor's error, relative to the mean of the open days. */
  errorVariance: number;
}

/** What a set of items says about the week of any one of their kind. */
export interface WeekPool {
  /** Relative to the mean of the open days. */
  mean: number[];
  /** The variance of true factors around it. */
  betweenVariance: number;
}

const DAYS = [0, 1, 2, 3, 4, 5, 6];
/** A few items cannot show that they are alike, so the variance between them is at least this squared over their count. */
const LEAST_DEVIATION = 0.15;

function overOpenDays({ factors }: OwnWeek): number[] {
  const open = factors.filter(Boolean).length;
  return factors.map((factor) => (factor * open) / 7);
}

/** The variance of an item's factors around a pattern, beyond what its own error explains. */
function excessOver(mean: readonly number[], week: OwnWeek): number {
  const own = overOpenDays(week);
  const open = DAYS.filter((day) => own[day] > 0);
  const squares = sum(open.map((day) => (own[day] - mean[day]) ** 2));
  return squares / Math.max(1, open.length - 1) - week.errorVariance;
}

/** Items count by their precision. A lone item's pool is an even week. */
export function weekPoolOf(weeks: readonly OwnWeek[]): WeekPool {
  const weights = weeks.map(({ errorVariance }) => 1 / (errorVariance + LEAST_DEVIATION ** 2 / 4));
  const [sums, totals] = [DAYS.map(() => 0), DAYS.map(() => 0)];
  weeks.forEach((week, index) =>
    overOpenDays(week).forEach((factor, day) => {
      sums[day] += weights[index] * factor;
      totals[day] += factor > 0 ? weights[index] : 0;
    }),
  );
  const mean = DAYS.map((day) => (weeks.length > 1 && totals[day] > 0 ? sums[day] / totals[day] : 1));
  const excess = sum(weeks.map((week, index) => weights[index] ** 2 * excessOver(mean, week)));
  const total = sum(weights.map((weight) => weight ** 2));
  return { mean, betweenVariance: Math.max(excess / total, LEAST_DEVIATION ** 2 / weeks.length) };
}

/**
 * The factors, and the share of them that is the item's own. An item that is plainly unlike the others, by more than
 * twice what chance gives, keeps its own pattern.
 */
export function shrunkWeek(
  week: OwnWeek,
  { mean, betweenVariance }: WeekPool,
): { factors: number[]; own: number } {
  const apart = Math.max(betweenVariance, excessOver(mean, week) - 2 * week.errorVariance);
  const own = apart / (apart + week.errorVariance);
  const mixed = overOpenDays(week).map((factor, day) => factor && own * factor + (1 - own) * mean[day]);
  const total = sum(mixed);
  return { factors: mixed.map((factor) => (7 * factor) / total), own };
}
