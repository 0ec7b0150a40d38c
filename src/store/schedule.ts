import { InputError, show } from "../model/errors";
import type { Structure } from "../solver/structures";
import type { Task } from "../tasks/task";
import type { Option } from "./search/candidates";
import { checkQuotes, type Quote, type Store } from "./trial/inputs";
import { reportingDraws } from "./trial/run";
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

/** The best delivery days, levels, price and preservation. Its figures are those of its `trial`. */
export function* bestSchedule(
  given: Store,
  structure: Structure = "integrated",
  quotes: readonly Quote[] = [],
): Task<Advice> {
  const objective = objectiveOf(structure);
  const options = optionsOf(quotes);
  const store = yield* withToday(given);
  const draws = yield* reportingDraws(store);
  const today = yield* todaysRun(store, draws);
  const found = yield* search(store, objective, options, draws);
  return adviceOf(store, objective, betterOf(store, objective, found, today), quotes, today);
}
