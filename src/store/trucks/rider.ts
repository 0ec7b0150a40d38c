// The work on one item of a truck, from and to plain data. Its store has been through `withToday`.
import { InfeasibleError } from "../../model/errors";
import type { Structure } from "../../solver/structures";
import { attemptTask, type Task } from "../../tasks/task";
import { adviceOf, betterOf, type Advice } from "../advice";
import { brokenRules } from "../notes";
import { objectiveOf, optionsOf } from "../schedule";
import { search } from "../search";
import { survey, type Survey } from "../search/survey";
import { todaysRun } from "../today";
import type { Quote, Store } from "../trial/inputs";
import { ALL_PATTERNS, isPatternOf } from "../trial/patterns";
import { gainOf, reportingDraws } from "../trial/run";
import { daysIn, setOf, type DaySet } from "../trial/weekdays";

export interface Rider {
  store: Store;
  structure: Structure;
  /** Its own. */
  quotes: readonly Quote[];
}

export interface Settled {
  advice: Advice;
  /** Today's policy as advice, the rules that it breaks, and the standard error of the gain over it. */
  today?: { advice: Advice; broken: string[]; error: number };
}

/** Where no pattern keeps the rules roughly, the full search finds one that does, or throws the reason. */
export function* surveyOf({ store, structure, quotes, chosen }: Rider & { chosen?: number[] }): Task<Survey> {
  const [objective, options] = [objectiveOf(structure), optionsOf(quotes)];
  const found = yield* survey(store, objective, options, chosen);
  if (chosen || found.profits.some((profit) => profit !== null)) return found;
  const draws = yield* reportingDraws(store);
  const { schedule, figures } = yield* search(store, objective, options, draws);
  return {
    profits: ALL_PATTERNS.map((pattern) =>
      isPatternOf(schedule, pattern) ? figures[objective] / store.periodDays : null,
    ),
    revenue: (schedule.p * figures.sold) / store.periodDays,
    errorBound: 0,
  };
}

/** The best schedule on some of a truck's `days`. Where its rules cannot be kept on those, it is on any days. */
export function* settledOn({ store, structure, quotes, days }: Rider & { days?: DaySet }): Task<Settled> {
  const [objective, options] = [objectiveOf(structure), optionsOf(quotes)];
  const draws = yield* reportingDraws(store);
  const today = yield* todaysRun(store, draws);
  let bound = days === undefined ? store : { ...store, allowed: daysIn(days & setOf(store.allowed)) };
  let found = yield* attemptTask(search(bound, objective, options, draws));
  if (found instanceof InfeasibleError && bound !== store) {
    bound = store;
    found = yield* search(store, objective, options, draws);
  }
  if (found instanceof Error) throw found;
  const played = betterOf(bound, objective, found, today);
  return {
    advice: adviceOf(store, objective, played, quotes, today, days !== undefined),
    today: today && {
      advice: adviceOf(store, objective, today, quotes, today),
      broken: brokenRules(store, today),
      error: gainOf(objective, played, today).error,
    },
  };
}
