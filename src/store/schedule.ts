import type { Rule } from "../findings/schedule";
import { InfeasibleError, InputError, show } from "../model/errors";
import type { Structure } from "../solver/structures";
import { attemptTask, type Task } from "../tasks/task";
import type { Option } from "./search/candidates";
import { checkQuotes, type Pattern, type Quote, type Store } from "./trial/inputs";
import { gainOf, reportingDraws } from "./trial/run";
import { brokenRules } from "./notes";
import { search } from "./search";
import type { Objective } from "./trial/books";
import { adviceOf, betterOf, type Advice } from "./advice";
import { todaysRun, withToday } from "./today";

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

/** One item's problem as plain data, which can be handed to another thread. */
export interface ItemProblem {
  store: Store;
  structure: Structure;
  /** Its own, and not those that it shares. */
  quotes: readonly Quote[];
}

export interface Scheduled extends Advice {
  /**
   * On a truck, whether today's policy stays is decided for all its items at once. This is the advice if it does,
   * the rules that it breaks, and the standard error of the gain over it.
   */
  ifKept?: { advice: Advice; broken: Rule[]; error: number };
}

/**
 * The best delivery days, levels, price and preservation, with the figures of their trial. The days are among those
 * of the `truck`, unless the item's rules cannot be kept on those.
 */
export function* bestSchedule(
  given: Store,
  structure: Structure = "integrated",
  quotes: readonly Quote[] = [],
  truck?: Pattern,
): Task<Scheduled> {
  const [objective, options] = [objectiveOf(structure), optionsOf(quotes)];
  const store = yield* withToday(given);
  const draws = yield* reportingDraws(store);
  const today = yield* todaysRun(store, draws);
  const allowed = store.allowed.filter((day) => truck?.days.includes(day));
  let bound = truck ? { ...store, allowed, truckWeeks: truck.weeks } : store;
  let found = yield* attemptTask(search(bound, objective, options, draws));
  if (found instanceof InfeasibleError && truck) {
    bound = store;
    found = yield* search(store, objective, options, draws);
  }
  if (found instanceof Error) throw found;
  const played = betterOf(bound, objective, found, today);
  const advice = adviceOf(store, objective, played, quotes, today, truck !== undefined);
  if (!truck || !today) return advice;
  const kept = adviceOf(store, objective, today, quotes, today);
  const { error } = gainOf(objective, played, today);
  return { ...advice, ifKept: { advice: kept, broken: brokenRules(store, today), error } };
}
