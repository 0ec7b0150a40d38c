// Among schedules that earn all but the same, the simplest is the advice: today's days, then fewer days, and today's price.
import type { Task } from "../../tasks/task";
import type { RunFigures } from "../trial/books";
import { breach } from "../trial/family";
import type { Store } from "../trial/inputs";
import { isPatternOf } from "../trial/patterns";
import { dailyDemand, smallestOrder } from "../trial/quantities";
import { run, type Run } from "../trial/run";
import type { Evaluated } from "./candidates";
import type { Problem } from "./local-search";

/** A difference in profit that is not worth a change or a further day, as a share of revenue. */
export const NEAR_ENOUGH = 0.001;

/** A price this close to today's must earn this share of revenue to be worth a new label. */
const SMALL_MOVE = { share: 0.02, gain: 0.0002 };

export function nearEnough(price: number, { sold }: RunFigures): number {
  return NEAR_ENOUGH * price * sold;
}

/**
 * Delivery days a week, or 0 for today's days. Levels that leave some of today's days mostly idle are a change of
 * days, unless a case outlasts a day, so that any levels do.
 */
function complexity(store: Store, { family: { pattern }, params }: Evaluated): number {
  const usesAll = params.topUps.length === 0 || smallestOrder(store) > dailyDemand(store, params.p);
  return store.today && usesAll && isPatternOf(store.today, pattern)
    ? 0
    : pattern.days.length / pattern.weeks;
}

/**
 * From candidates ranked best first: the best, and then each that is simpler than all before it and falls short by at
 * most `reach` times what is near enough. The last is the simplest.
 */
export function everSimpler<T extends Evaluated>(
  { store, objective }: Problem,
  ranked: readonly T[],
  reach: number,
): T[] {
  const [best] = ranked;
  const { p, figures } = best.params;
  const least = figures[objective] - reach * nearEnough(p, figures);
  const chain = [best];
  for (const candidate of ranked) {
    const simplest = complexity(store, chain[chain.length - 1]);
    const isNear = candidate.params.violation === 0 && candidate.params.figures[objective] >= least;
    if (isNear && complexity(store, candidate) < simplest) chain.push(candidate);
  }
  return chain;
}

/** The same schedule at today's price, where its own is a `SMALL_MOVE` that gains too little. */
export function* preferringTodaysPrice(
  { store, objective, prices }: Problem,
  found: Run,
  draws: Float64Array,
): Task<Run> {
  const { schedule, figures } = found;
  const p = store.today?.p;
  if (!p || p === schedule.p || prices.nearest(p) !== p || Math.abs(schedule.p / p - 1) > SMALL_MOVE.share)
    return found;
  const growth = dailyDemand(store, p) / dailyDemand(store, schedule.p);
  const held = yield* run(
    store,
    { ...schedule, p, levels: schedule.levels.map((level) => level * growth) },
    draws,
  );
  const loss = figures[objective] - held.figures[objective];
  return breach(store, held.figures) === 0 && loss < SMALL_MOVE.gain * p * figures.sold ? held : found;
}
