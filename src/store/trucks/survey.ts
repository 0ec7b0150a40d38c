// The work on one item of a truck, from and to plain data. Its store has been through `withToday`.
import type { Task } from "../../tasks/task";
import { objectiveOf, optionsOf, type ItemProblem } from "../schedule";
import { search } from "../search";
import { survey, type Survey } from "../search/survey";
import { ALL_PATTERNS, isPatternOf } from "../trial/patterns";
import { reportingDraws } from "../trial/run";

/** Where no pattern keeps the rules roughly, the full search finds one that does, or throws the reason. */
export function* surveyOf({
  store,
  structure,
  quotes,
  chosen,
}: ItemProblem & { chosen?: number[] }): Task<Survey> {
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
