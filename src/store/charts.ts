import type { Task } from "../tasks/task";
import type { RunFigures } from "./trial/books";
import { PolicyFamily } from "./trial/family";
import type { Schedule, Store } from "./trial/inputs";
import { patternIn } from "./trial/patterns";
import { reportingDraws, run, settledShelf } from "./trial/run";
import { Tally } from "./trial/shelf";

/** How far the levels move from the schedule's own, in standard deviations of the demand that they cover. */
const SHIFTS = [-2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2];

export interface TradeOff extends RunFigures {
  levels: readonly number[];
  /** Whether this is the schedule itself. */
  own: boolean;
}

/** One day, in units. */
export interface Day {
  /** 0 is Monday. */
  weekday: number;
  received: number;
  demand: number;
  sold: number;
  /** Decayed or thrown away. */
  wasted: number;
  /** At the end of the day, after anything is thrown away. */
  stock: number;
}

/** Waste against availability: the schedule with lower and higher levels, lowest first, on shared draws. */
export function* tradeOffs(store: Store, schedule: Schedule): Task<TradeOff[]> {
  const draws = yield* reportingDraws(store);
  const family = new PolicyFamily(store, patternIn(schedule), schedule.quote);
  const params = family.paramsOf(schedule);
  const points: TradeOff[] = [];
  for (const safety of SHIFTS) {
    const own = safety === 0;
    const moved = own ? schedule : family.scheduleAt({ ...params, safety });
    const { figures } = yield* run(store, moved, draws);
    points.push({ ...figures, levels: moved.levels, own });
  }
  return points;
}

/** The first weeks of a schedule's trial, day by day from a Monday. */
export function* trace(store: Store, schedule: Schedule, weeks = 4): Task<Day[]> {
  const draws = yield* reportingDraws(store);
  const shelf = settledShelf(store, schedule, draws);
  return Array.from({ length: 7 * weeks }, (_, day) => {
    const tally = new Tally();
    shelf.play(draws, day, day + 1, tally);
    const { received, demand, sold, decayed, expired } = tally;
    const wasted = Math.max(0, decayed) + expired;
    return { weekday: day % 7, received, demand, sold, wasted, stock: Math.max(0, shelf.stock) };
  });
}
