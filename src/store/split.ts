// A schedule's gain over today, by decision. The price comes last, so that only its part rests on an elasticity.
import { combinedQuote } from "../model/quote";
import type { Task } from "../tasks/task";
import type { Advice, Gains } from "./advice";
import { objectiveOf, type ItemProblem } from "./schedule";
import { nearEnough } from "./search/simplest";
import { heldPriceProblem, LocalSearch } from "./search/local-search";
import type { Objective, RunFigures } from "./trial/books";
import { breach, PolicyFamily } from "./trial/family";
import { drawDemand } from "./trial/draws";
import type { Schedule, Store } from "./trial/inputs";
import { isPatternOf, patternIn } from "./trial/patterns";
import { reportingDraws, run, weeksFor } from "./trial/run";

const TUNING = { seed: 400, weeks: 360, step: 0.4 };

/** What a schedule's days earn at another price or preservation, with its levels tuned to that. */
function* retuned(
  store: Store,
  objective: Objective,
  from: Schedule,
  { p, tau, quote }: Pick<Schedule, "p" | "tau" | "quote">,
): Task<RunFigures> {
  const pattern = patternIn(from);
  const family = new PolicyFamily(store, pattern, quote);
  const draws = yield* drawDemand(store, TUNING.seed, weeksFor(store, TUNING.weeks));
  const local = new LocalSearch(heldPriceProblem(store, objective, p), family, draws, TUNING.step);
  const start = { ...new PolicyFamily(store, pattern, from.quote).paramsOf(from), p, tau };
  let best = yield* local.safety(yield* local.measure(start));
  if (best.multimodal) best = yield* local.tune({ params: best }, { sweeps: 1, moves: 0 });
  // Where these days cannot meet the least availability, the levels have run off to where they add only waste.
  if (breach(store, best.figures) > 0)
    return yield* retuned({ ...store, fill_min: 0 }, objective, from, { p, tau, quote });
  return (yield* run(store, family.scheduleAt(best), yield* reportingDraws(store))).figures;
}

/** Each step takes one more of the plan's decisions. A step that changes nothing gains exactly 0. */
export function* gainsOf({
  store,
  structure,
  advice,
}: Omit<ItemProblem, "quotes"> & { advice: Advice & Required<Pick<Advice, "before">> }): Task<Gains> {
  const { before } = advice;
  const objective = objectiveOf(structure);
  const free = { ...store, scenario: { ...store.scenario, tau_max: undefined } };
  const plan = { ...advice, quote: combinedQuote(advice.quote, advice.shared) };
  const plain = { p: before.p, tau: 0 };
  const [today, planned] = [before[objective], advice[objective]];
  const moves = !isPatternOf(before, patternIn(plan));
  const preserves = plan.tau > 0 || plan.quote !== undefined;
  // A price that rounds to today's is no new price.
  const reprices = advice.p.toFixed(2) !== before.p.toFixed(2) || Math.abs(advice.p / before.p - 1) > 0.01;
  /** A step that only tuning separates from today would show noise, where it shows so little. */
  const beyondNoise = (profit: number): number =>
    Math.abs(profit - today) > nearEnough(before.p, before) ? profit : today;

  let atHeld: RunFigures = advice;
  let held = planned;
  if (reprices && !moves && !preserves && !store.levelsKnown) held = today;
  else if (reprices) {
    atHeld = yield* retuned(free, objective, plan, { ...plan, p: before.p });
    held = beyondNoise(atHeld[objective] - advice.overhead);
  }
  let [atLevels, levelled] = [atHeld, moves || preserves ? today : held];
  if (store.levelsKnown && (moves || preserves)) {
    atLevels = yield* retuned(free, objective, before, plain);
    levelled = Math.max(today, beyondNoise(atLevels[objective] - before.overhead));
  }
  let moved = moves ? held : levelled;
  if (moves && preserves) {
    const unpreserved = (yield* retuned(free, objective, plan, plain))[objective] - advice.truckPart;
    // Days that suit only the preserved goods owe their gain to preservation, and are no loss of their own.
    moved = Math.min(
      held,
      Math.max(unpreserved, levelled + Math.min(0, before.truckPart - advice.truckPart)),
    );
  }
  const wastedIn = ({ received, sold }: RunFigures): number => received - sold;
  const saved = store.scenario.w * (wastedIn(before) - wastedIn(atLevels));
  const won = (before.p - store.scenario.w) * (atLevels.sold - before.sold);
  return {
    availability: levelled - today,
    orderingLess: saved > won ? levelled - today : 0,
    days: moved - levelled,
    preservation: held - moved,
    price: planned - held,
  };
}
