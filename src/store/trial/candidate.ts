import type { Task } from "../../tasks/task";
import { ln } from "./arithmetic";
import type { Figures } from "./books";
import type { Quote, Schedule, Store } from "./inputs";
import { findCrossing, type Point } from "./line";
import type { Pattern } from "./patterns";
import { dailyDemand, survivalOf } from "./quantities";
import { coversOf, levelScale, type Cover, type LevelScale } from "./covers";

const { max } = Math;

/** The range of the safety factor, in spreads. */
export const SAFETY = { low: -200, high: 200 };

/** A schedule in terms that stay apt when its price or preservation moves: level = mean + (safety + offset) spread. */
export interface Setting {
  safety: number;
  /** One for each delivery day. */
  offsets: readonly number[];
  p: number;
  tau: number;
}

interface Shape {
  tau: number;
  survival: Float64Array;
  covers: Cover[];
}

/** A pattern of deliveries with a quote or none. A setting makes it a schedule. */
export class Candidate {
  private shape?: Shape;

  constructor(
    readonly store: Store,
    readonly pattern: Pattern,
    readonly quote?: Quote,
  ) {}

  shapeAt(tau: number): Shape {
    if (this.shape?.tau !== tau) {
      const survival = survivalOf(this.store, tau, this.quote);
      this.shape = { tau, survival, covers: coversOf(this.store, this.pattern, survival) };
    }
    return this.shape;
  }

  scalesAt({ p, tau }: Pick<Setting, "p" | "tau">): LevelScale[] {
    const demand = dailyDemand(this.store, p);
    return this.shapeAt(tau).covers.map((cover) => levelScale(this.store, cover, demand));
  }

  scheduleAt(setting: Setting): Schedule {
    const { safety, offsets, p, tau } = setting;
    const { days, weeks } = this.pattern;
    // A level of 0 would drop the day. One just above it orders when all is gone.
    const least = dailyDemand(this.store, p) / 100;
    const levels = [0, 0, 0, 0, 0, 0, 0];
    this.scalesAt(setting).forEach(({ mean, spread }, index) => {
      levels[days[index]] = max(mean + (safety + offsets[index]) * spread, least);
    });
    return { levels, weeks, p, tau, quote: this.quote };
  }

  /** The setting that gives these levels, with the safety factor as given. */
  settingOf({ levels, p, tau }: Pick<Schedule, "levels" | "p" | "tau">, safety = 0): Setting {
    const offsets = this.scalesAt({ p, tau }).map(
      ({ mean, spread }, index) => (max(0, levels[this.pattern.days[index]]) - mean) / spread - safety,
    );
    return { safety, offsets, p, tau };
  }
}

/** How far availability is over a target, as the log of the ratio of lost sales: nearly straight in safety. */
export function fillExcess(fill: number, target: number): number {
  if (fill >= 1) return 3;
  return ln(max(1 - target, 1e-17) / (1 - fill));
}

/** Moves the safety factor until availability just meets a target, or comes as close as it can. */
export function meetFill<T extends { figures: Figures }>(
  target: number,
  at: (safety: number) => Task<T>,
  start: Point<T>,
  tolerance: number,
): Task<Point<T>> {
  const excess = ({ figures }: T): number => fillExcess(figures.fill, target);
  return findCrossing({ valueAt: at, excess, slope: 1.5, tolerance, ...SAFETY }, start);
}

/** The share by which figures break the rules on availability and on the budget; 0 if they keep both. */
export function breach({ fill_min, scenario }: Store, { fill, spend }: Figures): number {
  return max(0, fill_min - fill) + max(0, spend / (scenario.tau_max ?? Infinity) - 1);
}
