// A schedule's gain over today, by decision. The price comes last, so that only its part rests on an elasticity.
import type { Scenario } from "../model/inputs";
import { combinedQuote } from "../model/quote";
import type { Structure } from "../solver/structures";
import type { Task } from "../tasks/task";
import type { Advice, Gains } from "./advice";
import { objectiveOf } from "./schedule";
import { heldPriceProblem, LocalSearch } from "./search/local-search";
import type { Objective } from "./trial/books";
import { breach, PolicyFamily } from "./trial/family";
import { drawDemand } from "./trial/draws";
import { createStore, type Schedule, type Store, type StoreInputs } from "./trial/inputs";
import { isPatternOf, patternOf } from "./trial/patterns";
import { dailyDemand, deliveryDays } from "./trial/quantities";
import { reportingDraws, run, weeksFor } from "./trial/run";

const TUNING = { seed: 400, weeks: 360, step: 0.4 };

export interface Comparison {
  scenario: Scenario;
  given: StoreInputs;
  structure: Structure;
  advice: Advice;
}

/** The store as it was fitted to today's books for this advice. */
function storeOf({ scenario, given, advice: { kappa, cv, demand, p } }: Comparison): Store {
  const store = createStore(scenario, given);
  const scale = demand / dailyDemand(store, p);
  return {
    ...store,
    kappa,
    cv,
    scenario: { ...scenario, a: scale * scenario.a, b: scale * scenario.b, tau_max: undefined },
  };
}

/** What a schedule's days earn at another price or preservation, with its levels tuned to that. */
function* retuned(
  store: Store,
  objective: Objective,
  from: Schedule,
  { p, tau, quote }: Pick<Schedule, "p" | "tau" | "quote">,
): Task<number> {
  const pattern = patternOf(deliveryDays(from.levels), from.weeks);
  const family = new PolicyFamily(store, pattern, quote);
  const draws = yield* drawDemand(store, TUNING.seed, weeksFor(store, TUNING.weeks));
  const local = new LocalSearch(heldPriceProblem(store, objective, p), family, draws, TUNING.step);
  const start = { ...new PolicyFamily(store, pattern, from.quote).paramsOf(from), p, tau };
  let best = yield* local.safety(yield* local.measure(start));
  if (best.multimodal) for (const day of pattern.days.keys()) best = yield* local.level(best, day);
  // Where these days cannot meet the least availability, the levels have run off to where they add only waste.
  if (breach(store, best.figures) > 0)
    return yield* retuned({ ...store, fill_min: 0 }, objective, from, { p, tau, quote });
  return (yield* run(store, family.scheduleAt(best), yield* reportingDraws(store))).figures[objective];
}

/** Each step takes one more of the plan's decisions. A step that changes nothing gains exactly 0. */
export function* gainsOf(comparison: Comparison): Task<Gains | false> {
  const { advice, structure } = comparison;
  const { before, tau, levelsKnown } = advice;
  if (!before) return false;
  const objective = objectiveOf(structure);
  const store = storeOf(comparison);
  const plan = { ...advice, quote: combinedQuote(advice.quote, advice.shared) };
  const plain = { p: before.p, tau: 0 };
  const at = (from: Schedule, changes: Pick<Schedule, "p" | "tau" | "quote">): Task<number> =>
    retuned(store, objective, from, changes);
  const [today, planned] = [before[objective], advice[objective]];
  const sameDays = isPatternOf(before, patternOf(deliveryDays(plan.levels), plan.weeks));
  const preserves = tau > 0 || plan.quote !== undefined;
  const truckSaving = before.truckPart - advice.truckPart;

  // A price that rounds to today's is no new price.
  const reprices = advice.p.toFixed(2) !== before.p.toFixed(2) || Math.abs(advice.p / before.p - 1) > 0.01;

  let held = planned;
  if (reprices) held = (yield* at(plan, { ...plan, p: before.p })) - advice.overhead;
  // Today's levels were taken to be the best, so tuning them again would show only noise.
  if (reprices && sameDays && !preserves && !levelsKnown) held = today + truckSaving;
  let levelled = today;
  if (levelsKnown)
    levelled = sameDays && !preserves ? held - truckSaving : (yield* at(before, plain)) - before.overhead;
  let moved = held;
  if (preserves) {
    const unpreserved = sameDays ? levelled + truckSaving : (yield* at(plan, plain)) - advice.truckPart;
    // Days that suit only the preserved goods owe their gain to preservation, and are no loss of their own.
    moved = Math.min(held, Math.max(unpreserved, levelled + Math.min(0, truckSaving)));
  }
  return {
    availability: levelled - today,
    days: moved - levelled,
    preservation: held - moved,
    price: planned - held,
  };
}
