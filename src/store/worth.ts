import { InfeasibleError } from "../model/errors";
import type { Structure } from "../solver/structures";
import type { Task } from "../tasks/task";
import type { Option } from "./search/candidates";
import type { Quote, Schedule, Store } from "./trial/inputs";
import { brokenRules, findingsOnBest } from "./notes";
import { gainOf, reportingDraws, run, trialOf, type Gain, type Run, type Trial } from "./trial/run";
import { objectiveOf, optionsOf } from "./schedule";
import { search } from "./search";
import type { Objective } from "./trial/books";
import { todaysRun, withToday } from "./today";

/** Figures are absent where there is a `problem`: no schedule keeps the rules with the quote, or none without. */
export interface QuoteValue extends Partial<Gain> {
  quote: Quote;
  /** The best schedule with this quote. */
  trial?: Trial;
  /** The whole cost at which the gain would be 0: all of it per period, or else all of it per unit received. */
  mostPerPeriod?: number;
  mostPerUnit?: number;
  problem?: string;
}

export type Change = "life" | "pack" | "lead";

export interface ChangeValue extends Gain {
  /** One more day of life, half the case size, or a day less of lead time. */
  change: Change;
}

/** The run behind some advice, which may be to order as today. */
function* runOf(store: Store, advice: Schedule & Pick<Trial, "asToday">, draws: Float64Array): Task<Run> {
  return (advice.asToday && (yield* todaysRun(store, draws))) || (yield* run(store, advice, draws));
}

/** Compares schedules on one set of draws. */
class Comparison {
  constructor(
    private readonly objective: Objective,
    private readonly draws: Float64Array,
  ) {}

  /** The run of a schedule, if it keeps the rules. */
  *play(store: Store, schedule: Schedule): Task<Run | undefined> {
    const played = yield* run(store, schedule, this.draws);
    return brokenRules(store, played).length === 0 ? played : undefined;
  }

  better(one: Run, other?: Run): Run {
    return other && other.figures[this.objective] > one.figures[this.objective] ? other : one;
  }

  /** A search, or the schedule in hand where that earns more, so that a search's near miss is not taken for a loss. */
  *best(store: Store, options: readonly Option[], inHand?: Schedule): Task<Run | InfeasibleError> {
    const kept = inHand && (yield* this.play(store, inHand));
    try {
      return this.better(yield* search(store, this.objective, options, this.draws), kept);
    } catch (error) {
      if (error instanceof InfeasibleError) return kept ?? error;
      throw error;
    }
  }
}

/**
 * Each quote's best schedule against the best without preservation, in the order given. `best` is what
 * `bestSchedule` found with these quotes; it stands for its own choice, so that the two agree.
 */
export function* quoteValues(
  given: Store,
  structure: Structure,
  quotes: readonly Quote[],
  best: Schedule,
): Task<QuoteValue[]> {
  const objective = objectiveOf(structure);
  if (quotes.length === 0) return [];
  const store = yield* withToday(given);
  const draws = yield* reportingDraws(store);
  const comparison = new Comparison(objective, draws);
  const bestWith = (quote: Quote | undefined, inHand: Schedule): Task<Run | InfeasibleError> =>
    quote?.name === best.quote?.name
      ? runOf(store, best, draws)
      : comparison.best(store, [quote ?? "none"], { ...inHand, quote });

  const without = yield* bestWith(undefined, best);
  const values: QuoteValue[] = [];
  for (const quote of quotes) {
    const inHand = without instanceof InfeasibleError ? best : without.schedule;
    const found = yield* bestWith(quote, inHand);
    if (found instanceof InfeasibleError) {
      values.push({ quote, problem: found.message });
      continue;
    }
    const trial = trialOf(found, findingsOnBest(store, objective, found, true));
    if (without instanceof InfeasibleError) {
      values.push({ quote, trial, problem: `Without a quote: ${without.message}` });
      continue;
    }
    const { gain, error } = gainOf(objective, found, without);
    const mostPerPeriod = Math.max(0, trial.spend + gain);
    values.push({ quote, trial, gain, error, mostPerPeriod, mostPerUnit: mostPerPeriod / trial.received });
  }
  return values;
}

/** The changes that apply: there is no half of no case, and no lead time below 0. */
function changedStores(store: Store): [Change, Store][] {
  const changes: [Change, Store][] = [["life", { ...store, life: store.life + 1 }]];
  if (store.pack > 0) changes.push(["pack", { ...store, pack: store.pack / 2 }]);
  if (store.lead > 0) changes.push(["lead", { ...store, lead: store.lead - 1 }]);
  return changes;
}

/**
 * What each change would add to `best`, with the schedule chosen anew. None is worth less than 0, since a
 * store could throw stock away a day early, order pairs of cases, or order a day before it must.
 */
export function* changeValues(
  given: Store,
  structure: Structure,
  quotes: readonly Quote[],
  best: Schedule,
): Task<ChangeValue[]> {
  const objective = objectiveOf(structure);
  const options = optionsOf(quotes);
  const store = yield* withToday(given);
  const draws = yield* reportingDraws(store);
  const comparison = new Comparison(objective, draws);
  const before = yield* runOf(store, best, draws);
  const values: ChangeValue[] = [];
  for (const [change, changed] of changedStores(store)) {
    const after = yield* comparison.best(changed, options, best);
    if (after instanceof InfeasibleError) {
      values.push({ change, gain: 0, error: 0 });
      continue;
    }
    // What the new schedule would gain without the change is luck in the search, not the change's worth.
    const unchanged = yield* comparison.play(store, after.schedule);
    const { gain, error } = gainOf(objective, after, comparison.better(before, unchanged));
    values.push({ change, gain: Math.max(0, gain), error });
  }
  return values;
}
