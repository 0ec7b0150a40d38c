// What the rule by which levels follow sales needs of each item: its week, its window and its variability.
import { DEFAULT_WINDOW } from "../store/trial/inputs";
import { mapTask, type Task } from "../tasks/task";
import type { OwnFit } from "./series";
import { bestWindow, RuleErrors, variabilityOver, WINDOWS } from "./variability";
import { pulledWeek, weekPoolOf, type OwnWeek } from "./weekdays";

export interface Following {
  /** The rule's error as a day's cv, for orders that cover three days. */
  cv?: number;
  /** The same for other spans; see `variabilityOver`. */
  cvs?: number[];
  /** The days of recent sales that foretold demand best. */
  window?: number;
  /** Monday first, averaging 1. */
  weekdays?: number[];
}

type Own = Pick<OwnFit, "week" | "track" | "unexplained" | "periods">;

/** `kinds` groups the fits into those that are alike; one that is undefined is like all others. */
export function* followingOf(
  fits: readonly (Own | undefined)[],
  kinds: readonly (string | undefined)[],
): Task<Following[]> {
  const groups = new Map<string | undefined, OwnWeek[]>([[undefined, []]]);
  fits.forEach((fit, index) => {
    if (!fit?.week) return;
    for (const kind of new Set([undefined, kinds[index]]))
      if (!groups.get(kind)?.push(fit.week)) groups.set(kind, [fit.week]);
  });
  const pools = new Map([...groups].map(([kind, weeks]) => [kind, weekPoolOf(weeks)]));
  const usual = WINDOWS.map(() => 0);
  let counted = 0;
  const measured = yield* mapTask(fits, (fit, index) => {
    const pool = pools.get(kinds[index]);
    const week = fit?.week && pool && pulledWeek(fit.week, pool);
    const ratios = fit?.track && new RuleErrors(fit.track, week?.factors).ratios();
    ratios?.forEach((ratio, window) => (usual[window] += ratio));
    if (ratios) counted++;
    return { week, ratios };
  });
  const mean = usual.map((sum) => sum / counted);
  return yield* mapTask(fits, (fit, index): Following => {
    const { week, ratios } = measured[index];
    const weekdays = week?.factors;
    if (!fit?.track) return { cv: fit?.unexplained, weekdays };
    const { demand, spacing } = fit.track;
    const window = ratios ? bestWindow(ratios, demand.length * spacing, mean) : DEFAULT_WINDOW;
    const cvs = new RuleErrors(fit.track, weekdays).variabilities(
      window,
      (6 * (week?.own ?? 0)) / fit.periods,
    );
    return { cv: cvs ? variabilityOver(cvs) : fit.unexplained, cvs, window, weekdays };
  });
}
