// A schedule played on real days, through the same shelf as its trial.
import { weekdayOf } from "../model/periods";
import { deliversOn, nextDelivery, orderOn, ruleOf, type OrderRule } from "./order";
import { figuresOf, type RunFigures } from "./trial/books";
import type { Schedule, Store } from "./trial/inputs";
import { survivalOf } from "./trial/quantities";
import { Shelf, Tally } from "./trial/shelf";

/** The days before the counted ones, in which the shelf fills from empty. */
export const WARM_UP = 14;

/** A value for each day from `first`, which counts from 1 January 1970. */
export interface RealDays {
  first: number;
  demand: number[];
  /** The mean of recent sales, as it is known in the morning. */
  recent: number[];
  /** The multiple of regular demand that the day's promotion is expected to bring. */
  lift: number[];
  /** False while the item is not on sale, which is known ahead. Nothing is then delivered, and nothing counted. */
  onSale?: boolean[];
}

/** In units. */
export interface PlayedDay {
  demand: number;
  sold: number;
  wasted: number;
  received: number;
}

/** The lift over the days that an order covers: until the next delivery or the end of its life, by their usual demand. */
function liftFor(
  rule: OrderRule,
  { factors }: Store,
  life: number,
  day: number,
  { first, lift }: RealDays,
): number {
  const arrival = day + rule.lead;
  if (!deliversOn(rule, arrival)) return 1;
  const end = Math.min(arrival + life, nextDelivery(rule, arrival + 1));
  let [lifted, usual] = [0, 0];
  for (let covered = rule.standing ? arrival : day; covered < end; covered++) {
    lifted += factors[weekdayOf(covered)] * (lift[covered - first] ?? 1);
    usual += factors[weekdayOf(covered)];
  }
  return usual > 0 ? lifted / usual : 1;
}

/**
 * Each morning's order is the one that a store would be told to place, with the promotions that it covers as its lift.
 * `basis` is the mean daily demand at which the levels were found. The days after the warm-up are counted.
 */
export function replayed(
  store: Store,
  schedule: Schedule,
  basis: number,
  real: RealDays,
): { figures: RunFigures; days: PlayedDay[] } {
  const { first, demand, recent, onSale = [] } = real;
  const survival = survivalOf(store, schedule.tau, schedule.quote);
  const rule = ruleOf(store, schedule, basis);
  const shelf = new Shelf(store);
  shelf.open({ ...schedule, levels: [] }, survival);
  const play = (index: number, wanted: number, tally: Tally): void => {
    const isWanted = onSale[index + store.lead] ?? onSale[Math.max(0, index)] ?? true;
    const lift = liftFor(rule, store, survival.length >> 1, first + index, real);
    const morning = { recent: recent[Math.max(0, index)], lift, onHand: shelf.stock, onOrder: shelf.onOrder };
    shelf.playGiven(wanted, isWanted ? orderOn(rule, first + index, morning).units : 0, tally);
  };
  // Where the warm-up is too short for a delivery to be sure to come, days of mean demand go before it.
  for (let index = WARM_UP - 7 * rule.weeks - rule.lead; index < 0; index++)
    play(index, recent[0] * store.factors[weekdayOf(first + index)], new Tally());
  const tally = new Tally();
  const days: PlayedDay[] = [];
  demand.forEach((wanted, index) => {
    if (index < WARM_UP) return play(index, wanted, new Tally());
    const before = { ...tally };
    play(index, wanted, onSale[index] === false ? new Tally() : tally);
    const wasted = Math.max(0, tally.decayed + tally.expired - before.decayed - before.expired);
    days.push({
      demand: wanted,
      sold: tally.sold - before.sold,
      wasted,
      received: tally.received - before.received,
    });
  });
  return { figures: figuresOf(store, schedule, tally), days };
}
