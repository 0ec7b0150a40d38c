import type { Task } from "../../tasks/task";
import { ln } from "./arithmetic";
import type { RunFigures } from "./books";
import type { Quote, Schedule, Store } from "./inputs";
import { findCrossing, type Point } from "./line";
import type { Pattern } from "./patterns";
import { dailyDemand, survivalOf } from "./quantities";
import { coversOf, levelScale, type Cover, type LevelScale } from "./covers";

const { max } = Math;

/** The range of the safety factor, in standard deviations. */
export const SAFETY = { low: -200, high: 200 };

/**
 * A schedule in terms that still suit it when its price or preservation moves. Each order-up-to level is
 * mean + (safety + offset) sigma, with the mean and standard deviation of the demand that it covers.
 */
export interface PolicyParams {
  safety: number;
  /** One for each delivery day. */
  offsets: readonly number[];
  p: number;
  tau: number;
}

/** What follows from a spend on preservation, whatever the price and levels. */
interface Shape {
  tau: number;
  survival: Float64Array;
  covers: Cover[];
}

/** All schedules with one pattern of deliveries, and one quote or none. `PolicyParams` pick one of them. */
export class PolicyFamily {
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

  scalesAt({ p, tau }: Pick<PolicyParams, "p" | "tau">): LevelScale[] {
    const demand = dailyDemand(this.store, p);
    return this.shapeAt(tau).covers.map((cover) => levelScale(this.store, cover, demand));
  }

  scheduleAt(params: PolicyParams): Schedule {
    const { safety, offsets, p, tau } = params;
    const { days, weeks } = this.pattern;
    // A level of 0 would drop the day. One just above it orders when all is gone.
    const least = dailyDemand(this.store, p) / 100;
    const levels = [0, 0, 0, 0, 0, 0, 0];
    this.scalesAt(params).forEach(({ mean, sigma }, index) => {
      levels[days[index]] = max(mean + (safety + offsets[index]) * sigma, least);
    });
    return { levels, weeks, p, tau, quote: this.quote };
  }

  /** The parameters that give these levels, with the safety factor as given. */
  paramsOf({ levels, p, tau }: Pick<Schedule, "levels" | "p" | "tau">, safety = 0): PolicyParams {
    const offsets = this.scalesAt({ p, tau }).map(
      ({ mean, sigma }, index) => (max(0, levels[this.pattern.days[index]]) - mean) / sigma - safety,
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
export function meetFill<T extends { figures: RunFigures }>(
  target: number,
  at: (safety: number) => Task<T>,
  start: Point<T>,
  tolerance: number,
): Task<Point<T>> {
  const excess = ({ figures }: T): number => fillExcess(figures.fill, target);
  return findCrossing({ valueAt: at, excess, slope: 1.5, tolerance, ...SAFETY }, start);
}

/** The share by which figures break the rules on availability and on the budget; 0 if they keep both. */
export function breach({ fill_min, scenario }: Store, { fill, spend }: RunFigures): number {
  const { tau_max = Infinity } = scenario;
  return max(0, fill_min - fill) + (spend <= tau_max ? 0 : tau_max > 0 ? spend / tau_max - 1 : 1);
}
