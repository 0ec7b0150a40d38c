// Each item's forecast, a moving average times a weekday factor: its window, its factors and its error.
import { sum } from "../model/lists";
import { DEFAULT_WINDOW } from "../store/trial/inputs";
import { mapTask, type Task } from "../tasks/task";
import type { SeriesFit } from "./series-fit";
import { bestWindow, ForecastErrors, variabilityOver, WINDOWS } from "./forecast-errors";
import { shrunkWeek, weekPoolOf, type OwnWeek } from "./weekdays";

export interface Forecast {
  /** The forecast's error as a day's cv, for orders that cover three days. */
  cv?: number;
  /** The same for other spans; see `variabilityOver`. */
  cvs?: number[];
  /** The length of the moving average with the least error, in days. */
  window?: number;
  /** Monday first, averaging 1. */
  weekdays?: number[];
}

type Own = Pick<SeriesFit, "week" | "record" | "unexplained" | "periods">;

/** `kinds` groups the fits into those that are alike; one that is undefined is like all others. */
export function* forecastsOf(
  fits: readonly (Own | undefined)[],
  kinds: readonly (string | undefined)[],
): Task<Forecast[]> {
  const groups = new Map<string | undefined, OwnWeek[]>([[undefined, []]]);
  fits.forEach((fit, index) => {
    if (!fit?.week) return;
    for (const kind of new Set([undefined, kinds[index]]))
      if (!groups.get(kind)?.push(fit.week)) groups.set(kind, [fit.week]);
  });
  const pools = new Map([...groups].map(([kind, weeks]) => [kind, weekPoolOf(weeks)]));
  const measured = yield* mapTask(fits, (fit, index) => {
    const pool = pools.get(kinds[index]);
    const week = fit?.week && pool && shrunkWeek(fit.week, pool);
    const ratios = fit?.record && new ForecastErrors(fit.record, week?.factors).ratios();
    return { week, ratios };
  });
  const all = measured.map(({ ratios }) => ratios).filter((ratios) => ratios !== undefined);
  const mean = WINDOWS.map((_, window) => sum(all.map((ratios) => ratios[window])) / all.length);
  return yield* mapTask(fits, (fit, index): Forecast => {
    const { week, ratios } = measured[index];
    const weekdays = week?.factors;
    if (!fit?.record) return { cv: fit?.unexplained, weekdays };
    const { demand, spacing } = fit.record;
    const window = ratios ? bestWindow(ratios, demand.length * spacing, mean) : DEFAULT_WINDOW;
    const cvs = new ForecastErrors(fit.record, weekdays).variabilities(
      window,
      (6 * (week?.own ?? 0)) / fit.periods,
    );
    return { cv: cvs ? variabilityOver(cvs) : fit.unexplained, cvs, window, weekdays };
  });
}
