import { InputError, listOf, show } from "../model/errors";
import type { Structure } from "../solver/structures";
import { within, type Task } from "../tasks/task";
import type { Option } from "./search/entries";
import { checkQuotes, type Quote, type Store } from "./trial/inputs";
import { brokenRules, notesOnBest, notesOnTrial } from "./notes";
import { isPatternOf, patternOf } from "./trial/patterns";
import { deliveryDays } from "./trial/quantities";
import { gainOf, reportingDraws, run, trialOf, type Run, type Trial } from "./trial/run";
import { search } from "./search";
import { nearEnough } from "./search/simplest";
import type { Objective } from "./trial/books";
import { withToday } from "./today";

/** Whose profit counts under a structure. Throws an `InputError` for one that has no schedule. */
export function objectiveOf(structure: Structure): Objective {
  if (structure === "integrated") return "total";
  if (structure === "buyer") return "buyer";
  throw new InputError(`structure is ${show(structure)}; a schedule is for integrated or buyer.`);
}

/** With quotes, one of them or none; without, any `tau`. They go by name, so that their order changes nothing. */
export function optionsOf(quotes: readonly Quote[]): Option[] {
  checkQuotes(quotes);
  if (quotes.length === 0) return ["tau"];
  return ["none", ...[...quotes].sort((one, other) => (one.name < other.name ? -1 : 1))];
}

/** A schedule, beside today's policy where that is known. */
export interface Advice extends Trial {
  before?: Trial;
}

/** A run as advice. `today` is today's policy on the same draws. */
export function adviceOf(
  store: Store,
  objective: Objective,
  played: Run,
  quoted: boolean,
  today?: Run,
): Advice {
  const { doubts, notes } = notesOnBest(store, objective, played, quoted);
  if (!today) return trialOf(played, { doubts, notes });
  const cost = today.figures[objective] - played.figures[objective];
  const broken = brokenRules(store, today);
  if (played === today) notes.unshift("Keep today's schedule: no other earns measurably more.");
  else if (cost > 0 && broken.length > 0)
    doubts.push(
      `Today's policy breaks ${listOf(broken, "and")}. Keeping ${broken.length > 1 ? "those rules" : "that rule"} costs ${show(Number(cost.toPrecision(3)))} a ${store.given.period ?? "day"}.`,
    );
  return { ...trialOf(played, { doubts, notes }), before: trialOf(today, notesOnTrial(store, today)) };
}

/**
 * Today's policy, if it keeps the rules and the other gains no more than is near enough, or than chance could give.
 * Where today's levels were only taken to be the best, other levels alone are no gain either.
 */
export function betterOf(store: Store, objective: Objective, found: Run, today?: Run): Run {
  if (!today || brokenRules(store, today).length > 0) return found;
  const { levels, weeks, p, tau, quote } = found.schedule;
  const sameDays = isPatternOf(today.schedule, patternOf(deliveryDays(levels), weeks));
  if (store.inferred?.from === "best levels" && sameDays && p === today.schedule.p && !tau && !quote)
    return today;
  const { gain, error } = gainOf(objective, found, today);
  return gain > Math.max(2 * error, nearEnough(p, found.figures)) ? found : today;
}

/** The best delivery days, levels, price and preservation. Its figures are those of its `trial`. */
export function* bestSchedule(
  given: Store,
  structure: Structure = "integrated",
  quotes: readonly Quote[] = [],
): Task<Advice> {
  const objective = objectiveOf(structure);
  const options = optionsOf(quotes);
  const store = yield* within(0, 0.1, withToday(given));
  const draws = yield* within(0.1, 0.15, reportingDraws(store));
  const today = store.today && (yield* within(0.15, 0.15, run(store, store.today, draws)));
  const found = yield* within(0.15, 1, search(store, objective, options, draws));
  return adviceOf(store, objective, betterOf(store, objective, found, today), quotes.length > 0, today);
}
