import type { Task } from "../../tasks/task";
import { clamp, exp, ln } from "../trial/arithmetic";
import { figuresOf, type RunFigures, type Objective } from "../trial/books";
import { breach, fillExcess, meetFill, SAFETY, type PolicyFamily, type PolicyParams } from "../trial/family";
import { COMMON_WEEKS } from "../trial/draws";
import type { Store } from "../trial/inputs";
import { climb } from "../trial/line";
import { heldPrice, priceRoom, type Prices } from "./prices";
import { playOut, topUpsOf } from "../trial/run";
import { dailyDemand } from "../trial/quantities";
import { Shelf } from "../trial/shelf";

const { abs, ceil, floor, max, min, round, sign } = Math;

/** A params that breaks a rule scores below this. */
export const BROKEN = -1e9;
/** Up to this share expired, profit is as smooth as with none. */
export const MULTIMODAL_EXPIRY = 0.004;

/** What the families of one search share. */
export interface Problem {
  store: Store;
  objective: Objective;
  prices: Prices;
  shelf: Shelf;
  /** About the revenue per period. Differences in profit are judged against it. */
  scale: number;
  /** Whether `T_max` rules out some pattern. Levels far apart would then dodge it, by leaving days without orders. */
  evenLevels: boolean;
}

/** For tuning levels alone, at one price. */
export function heldPriceProblem(store: Store, objective: Objective, p: number): Problem {
  const scale = p * dailyDemand(store, p) * store.periodDays;
  return { store, objective, prices: heldPrice(p), shelf: new Shelf(store), scale, evenLevels: false };
}

export interface Evaluation extends PolicyParams {
  figures: RunFigures;
  /** Whether stock expires, capacity cuts orders or days pass without one. Profit can then have several peaks. */
  multimodal: boolean;
  /** The delivery days that order less than half the time. */
  topUps: number[];
  /** The leader's profit over the scale. */
  merit: number;
  /** The merit, if the rules are kept. */
  score: number;
}

/** Tunes one family on one set of draws. Each method returns a params at least as good as the one it is given. */
export class LocalSearch {
  /** The merit that a rise of 1 in `fillExcess` cost when the levels were last moved for it. */
  private fillCost = 0;

  /** `step` is the first move of a level, in sigmas. The other moves and the tolerances follow it. */
  constructor(
    private readonly problem: Problem,
    private readonly family: PolicyFamily,
    private readonly draws: Float64Array,
    private readonly step: number,
  ) {}

  /** Plays a params as it is. */
  *play(params: PolicyParams): Task<Evaluation> {
    const { store, shelf, objective, scale } = this.problem;
    const { safety, offsets, p, tau } = params;
    const schedule = this.family.scheduleAt(params);
    shelf.open(schedule, this.family.shapeAt(tau).survival);
    shelf.warmUp(this.draws, 1);
    const tally = yield* playOut(shelf, this.draws);
    const figures = figuresOf(store, schedule, tally);
    const due = (offsets.length * tally.days) / (7 * schedule.weeks);
    const multimodal = figures.expired > MULTIMODAL_EXPIRY || tally.capped + due - tally.deliveries > due / 4;
    const broken = breach(store, figures);
    // A tie goes to fewer delivery days, and never to a last digit, which another currency would change.
    const merit = max(BROKEN, round((1e9 * figures[objective]) / scale) / 1e9 - 2e-5 * offsets.length);
    return {
      safety,
      offsets,
      p,
      tau,
      figures,
      multimodal,
      topUps: topUpsOf(schedule, shelf, tally),
      merit,
      score: broken > 0 ? BROKEN * (2 + broken) : merit,
    };
  }

  /**
   * Plays a params, raised to the least availability. Where that binds a `rival`, it also tries coming down to it,
   * unless it is bound to lose; its score is then a forecast.
   */
  *measure(params: PolicyParams, rival?: Evaluation): Task<Evaluation> {
    const { fill_min } = this.problem.store;
    const first = yield* this.play(params);
    const binds = rival !== undefined && this.fillBinds(rival);
    if (first.figures.fill >= fill_min && !binds) return first;
    const excess = fillExcess(first.figures.fill, fill_min);
    if (binds && this.fillCost > 0) {
      const score = first.merit + this.fillCost * excess;
      if (score + 0.2 * this.fillCost * abs(excess) < rival.score) return { ...first, score };
    }
    const at = (safety: number): Task<Evaluation> => this.play({ ...params, safety });
    const { value } = yield* meetFill(fill_min, at, { x: params.safety, value: first }, this.step / 50);
    const rise = fillExcess(value.figures.fill, fill_min) - excess;
    if (abs(rise) > 0.02 && abs(rise) < 0.5) this.fillCost = (first.merit - value.merit) / rise;
    return value.score > first.score ? value : first;
  }

  /** Plays a params from other draws. If the least availability bound it there, it comes down to it here too. */
  resume(params: PolicyParams | Evaluation): Task<Evaluation> {
    return this.measure(params, "score" in params ? { ...params, score: -Infinity } : undefined);
  }

  private fillBinds({ figures }: Evaluation): boolean {
    const { fill_min } = this.problem.store;
    return fill_min > 0 && fillExcess(figures.fill, fill_min) < this.step / 10;
  }

  private along(
    from: Evaluation,
    x: number,
    step: number,
    snap: (x: number) => number,
    at: (x: number) => Task<Evaluation>,
  ): Task<Evaluation> {
    const height = ({ score }: Evaluation): number => score;
    return climb({ snap, valueAt: at, height, negligible: 1e-4 * this.step }, { x, value: from }, step);
  }

  safety(from: Evaluation): Task<Evaluation> {
    const low = this.fillBinds(from) ? from.safety : SAFETY.low;
    const snap = (safety: number): number => clamp(safety, low, SAFETY.high);
    return this.along(from, from.safety, this.step, snap, (safety) => this.measure({ ...from, safety }));
  }

  /** A step changes demand by a few percent, or is one price step if that is more. */
  price(from: Evaluation): Task<Evaluation> {
    const { prices, store } = this.problem;
    const step = max(prices.step, 0.08 * this.step * priceRoom(store, from.p));
    const snap = (p: number): number => prices.nearest(p);
    return this.along(from, from.p, step, snap, (p) => this.measure({ ...from, p }, from));
  }

  /** Moves in ln(1 + y0 tau), the log of the factor by which spoilage slows. */
  spend(from: Evaluation): Task<Evaluation> {
    const { y0, tau_max = this.problem.scale } = this.problem.store.scenario;
    const most = ln(1 + y0 * tau_max);
    const snap = (x: number): number => clamp(x, 0, most);
    const tauAt = (x: number): number => (x < most ? min((exp(x) - 1) / y0, tau_max) : tau_max);
    const at = (x: number): Task<Evaluation> => this.measure({ ...from, tau: tauAt(x) }, from);
    return this.along(from, ln(1 + y0 * from.tau), this.step / 2, snap, at);
  }

  level(from: Evaluation, index: number): Task<Evaluation> {
    const reach = this.problem.evenLevels ? 0.5 : Infinity;
    const snap = (offset: number): number => clamp(offset, -reach, reach);
    const at = (offset: number): Task<Evaluation> =>
      this.measure(
        { ...from, offsets: from.offsets.map((old, day) => (day === index ? offset : old)) },
        from,
      );
    return this.along(from, from.offsets[index], this.step, snap, at);
  }

  /** Tries random moves, long and short, which cross the dips and follow the ridges that stop a climb. */
  *randomSearch(from: Evaluation, moves: number, random: () => number): Task<Evaluation> {
    // Most moves are bad enough to show it on the first sixth of the draws.
    const glance = this.draws.subarray(
      0,
      7 * COMMON_WEEKS * ceil(this.draws.length / (6 * 7 * COMMON_WEEKS)),
    );
    const scout = new LocalSearch(this.problem, this.family, glance, this.step);
    let best = from;
    let seen: Evaluation | undefined;
    for (let move = 0; move < moves; move++) {
      const params = this.jolted(best, random);
      seen ??= yield* scout.resume(best);
      if ((yield* scout.measure(params, seen)).score < seen.score - 0.004 * this.step) continue;
      const next = yield* this.measure(params, best);
      if (next.score > best.score + 1e-5) [best, seen] = [next, undefined];
    }
    return best;
  }

  /** Moves one, two or many levels, or else the price, with or without the levels. */
  private jolted(from: PolicyParams, random: () => number): PolicyParams {
    const { prices, store } = this.problem;
    const { days } = this.family.pattern;
    const levels = [...this.family.scheduleAt(from).levels];
    const reach = this.step * exp(-3 * random());
    const jolt = (): number => reach * (2 * random() - 1);
    const kind = random();
    let { p } = from;
    if (kind < 0.15 && prices.low < prices.high) {
      const change = 0.3 * jolt() * priceRoom(store, p);
      p = prices.nearest(p + change + sign(change) * prices.step);
      const growth = ((1 + jolt() / 2) * dailyDemand(store, p)) / dailyDemand(store, from.p);
      if (kind > 0.08) for (const day of days) levels[day] *= growth;
    } else {
      const size = max(...levels);
      for (let count = kind < 0.55 ? 1 : kind < 0.85 ? 2 : days.length; count > 0; count--) {
        const day = days[floor(random() * days.length)];
        levels[day] += jolt() * size;
        // Profit often has a corner at a whole number of cases.
        if (store.pack > size / 4 && random() < 0.25)
          levels[day] = store.pack * round(levels[day] / store.pack);
      }
    }
    return this.family.paramsOf({ levels, p, tau: from.tau }, from.safety);
  }
}
