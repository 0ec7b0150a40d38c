// A schedule played on real days, through the same shelf as its trial.
import { weekdayOf } from "../model/periods";
import { figuresOf, type RunFigures } from "./trial/books";
import type { Schedule, Store } from "./trial/inputs";
import { deliveryDays, gapsBefore, survivalOf } from "./trial/quantities";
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

/** The days that the level for each weekday's delivery covers, counted from its order. */
function coveredDays({ lead }: Store, { levels, weeks }: Schedule, life: number): number[][] {
  const days = deliveryDays(levels);
  const gaps = gapsBefore(days, weeks);
  const covered: number[][] = [];
  days.forEach((day, index) => {
    const last = lead + Math.min(life, gaps[(index + 1) % days.length]);
    covered[day] = Array.from({ length: last }, (_, ahead) => ahead).slice(life === 1 ? lead : 0);
  });
  return covered;
}

/**
 * Each order goes up to its weekday's level × recent sales / `basis`, lifted by the promotions that it covers.
 * `basis` is the mean daily demand at which the levels were found. The days after the warm-up are counted.
 */
export function replayed(
  store: Store,
  schedule: Schedule,
  basis: number,
  { first, demand, recent, lift, onSale = [] }: RealDays,
): { figures: RunFigures; days: PlayedDay[] } {
  const survival = survivalOf(store, schedule.tau, schedule.quote);
  const covered = coveredDays(store, schedule, survival.length >> 1);
  const shelf = new Shelf(store);
  shelf.open(schedule, survival);
  const tally = new Tally();
  // A shelf opens on a Monday.
  for (let idle = 0; idle < weekdayOf(first); idle++) shelf.playGiven(0, 0, new Tally());
  const days: PlayedDay[] = [];
  demand.forEach((wanted, index) => {
    let [lifted, usual] = [0, 0];
    for (const ahead of covered[weekdayOf(first + index + store.lead)] ?? []) {
      const factor = store.factors[weekdayOf(first + index + ahead)];
      lifted += factor * (lift[index + ahead] ?? 1);
      usual += factor;
    }
    const isWanted = onSale[index + store.lead] ?? onSale[index] ?? true;
    const scale = isWanted ? (recent[index] / basis) * (usual > 0 ? lifted / usual : 1) : 0;
    if (index < WARM_UP) return shelf.playGiven(wanted, scale, new Tally());
    const before = { ...tally };
    shelf.playGiven(wanted, scale, onSale[index] === false ? new Tally() : tally);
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
