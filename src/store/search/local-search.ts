// Improves the levels, price and preservation of one family of schedules. Every schedule is played on the same
// demands (common random numbers), so that short runs can tell small differences.
import type { Task } from "../../tasks/task";
import { clamp, exp, ln } from "../trial/arithmetic";
import { figuresOf, type Objective, type RunFigures } from "../trial/books";
import { COMMON_WEEKS, randomShares } from "../trial/draws";
import { breach, fillExcess, meetFill, SAFETY, type PolicyFamily, type PolicyParams } from "../trial/family";
import type { Store } from "../trial/inputs";
import { lineSearch } from "../trial/line";
import { dailyDemand } from "../trial/quantities";
import { playOut, topUpsOf } from "../trial/run";
import { Shelf } from "../trial/shelf";
import { heldPrice, priceRoom, type Prices } from "./prices";

const { abs, ceil, floor, max, min, round, sign } = Math;

/** Up to this share expired, profit is as smooth as with none. */
const NEGLIGIBLE_EXPIRY = 0.004;
/** With levels of more cases than this, it matters little whether they are whole. */
const FEW_CASES = 12;

/** What is maximised, and within which limits. */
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

/** Parameters, and what they gave on one set of draws. */
export interface Evaluation extends PolicyParams {
  figures: RunFigures;
  /** Whether profit may have several peaks: stock expires, capacity cuts orders or days pass without one. */
  multimodal: boolean;
  /** The delivery days that order less than half the time. */
  topUps: number[];
  /** The objective, as a share of the problem's `scale`. */
  merit: number;
  /** How far it breaks the least availability and the budget; 0 if it is feasible. */
  violation: number;
}

/** The difference in merit. Feasibility comes first: a smaller violation is infinitely better. */
export function advantage(one: Evaluation, other: Evaluation): number {
  if (one.violation === other.violation) return one.merit - other.merit;
  return one.violation < other.violation ? Infinity : -Infinity;
}

/** Where tuning starts, and which decisions it may move. */
export interface Start {
  params: PolicyParams | Evaluation;
  tunesSpend?: boolean;
  /** Whether the levels only move together. */
  even?: boolean;
}

export interface Effort {
  /** Passes over all the decisions. With none, only the price and the safety factor move. */
  sweeps: number;
  /** Random moves in a pass for each decision, where profit is multimodal. */
  moves: number;
}

/** Each method that takes an evaluation `from` these draws returns one that is at least as good. */
export class LocalSearch {
  /** The shadow price of the least availability: the merit that a rise of 1 in `fillExcess` cost when last seen. */
  private shadowPrice = 0;

  /** `step` is the first move of a level, in standard deviations. The other moves and the tolerances follow it. */
  constructor(
    private readonly problem: Problem,
    private readonly family: PolicyFamily,
    private readonly draws: Float64Array,
    private readonly step: number,
  ) {}

  /** Plays parameters as they are. */
  *play(params: PolicyParams): Task<Evaluation> {
    const { store, shelf, objective, scale } = this.problem;
    const { safety, offsets, p, tau } = params;
    const schedule = this.family.scheduleAt(params);
    shelf.open(schedule, this.family.shapeAt(tau).survival);
    shelf.warmUp(this.draws, 1);
    const tally = yield* playOut(shelf, this.draws);
    const figures = figuresOf(store, schedule, tally);
    const due = (offsets.length * tally.days) / (7 * schedule.weeks);
    const multimodal = figures.expired > NEGLIGIBLE_EXPIRY || tally.capped + due - tally.deliveries > due / 4;
    const topUps = topUpsOf(schedule, shelf, tally);
    // A tie goes to fewer delivery days, and never to a last digit, which another currency would change.
    const merit = round((1e9 * figures[objective]) / scale) / 1e9 - 2e-5 * offsets.length;
    return { safety, offsets, p, tau, figures, multimodal, topUps, merit, violation: breach(store, figures) };
  }

  /**
   * Plays parameters, with the safety factor raised to the least availability. If they come with an evaluation in
   * which that binds, the factor may also come down to it.
   */
  *measure(params: PolicyParams | Evaluation): Task<Evaluation> {
    return yield* this.repaired(yield* this.play(params), "figures" in params && this.fillBinds(params));
  }

  /** Coordinate search: a line search in each decision in turn, and random search where that can stall. */
  *tune({ params, tunesSpend, even }: Start, { sweeps, moves }: Effort): Task<Evaluation> {
    let best = yield* this.measure(params);
    if (sweeps === 0) return yield* this.safety(yield* this.price(best));
    const count = best.offsets.length;
    const isFree = !even && !this.problem.evenLevels;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const before = best;
      if (count > 1 && !even)
        for (let index = 0; index < count; index++) best = yield* this.level(best, index);
      if (isFree && sweep === 0) best = yield* this.wholeCases(best);
      if (isFree && best.multimodal) best = yield* this.randomSearch(best, moves * (count + 2), sweep);
      best = yield* this.price(yield* this.safety(best));
      if (tunesSpend) best = yield* this.spend(best);
      if (advantage(best, before) < 1e-3 * this.step) break;
    }
    return best;
  }

  /** Moves all levels together. */
  safety(from: Evaluation): Task<Evaluation> {
    const low = this.fillBinds(from) ? from.safety : SAFETY.low;
    const snap = (safety: number): number => clamp(safety, low, SAFETY.high);
    const { offsets, p, tau } = from;
    return this.along(from, from.safety, this.step, snap, (safety) =>
      this.measure({ safety, offsets, p, tau }),
    );
  }

  private level(from: Evaluation, index: number): Task<Evaluation> {
    const reach = this.problem.evenLevels ? 0.5 : Infinity;
    const snap = (offset: number): number => clamp(offset, -reach, reach);
    const at = (offset: number): Task<Evaluation> =>
      this.neighbour(from, { offsets: from.offsets.map((old, day) => (day === index ? offset : old)) });
    return this.along(from, from.offsets[index], this.step, snap, at);
  }

  /**
   * Coordinate search among levels of whole cases. Where stock expires, the shelf is often bare when an order is
   * placed, and a level just above a whole case then orders one more. So profit has narrow peaks at those levels.
   */
  private *wholeCases(from: Evaluation): Task<Evaluation> {
    const { pack } = this.problem.store;
    const { days } = this.family.pattern;
    if (
      from.figures.expired <= NEGLIGIBLE_EXPIRY ||
      max(...this.family.scheduleAt(from).levels) > FEW_CASES * pack
    )
      return from;
    const moved = (base: Evaluation, some: readonly number[], cases: number): PolicyParams => {
      const { levels, p, tau } = this.family.scheduleAt(base);
      const whole = levels.map(
        (level, day) => pack * (round(level / pack) + (some.includes(day) ? cases : 0)),
      );
      return this.family.paramsOf({ levels: whole, p, tau }, base.safety);
    };
    // The best price differs from peak to peak, so each is compared at its own.
    const together = (cases: number): Task<Evaluation> => this.repriced(moved(from, days, cases));
    let best = yield* this.along(yield* together(0), 0, 1, round, together);
    for (const day of days) {
      const base = best;
      best = yield* this.along(base, 0, 1, round, (cases) => this.neighbour(base, moved(base, [day], cases)));
    }
    return advantage(best, from) > 0 ? best : from;
  }

  private *repriced(params: PolicyParams): Task<Evaluation> {
    return yield* this.price(yield* this.measure(params), true);
  }

  /** A step changes demand by a few percent, or is one price step if that is more. Levels follow demand unless held. */
  private price(from: Evaluation, holdsLevels = false): Task<Evaluation> {
    const { prices, store } = this.problem;
    const step = max(prices.step, 0.08 * this.step * priceRoom(store, from.p));
    const snap = (p: number): number => prices.nearest(p);
    const schedule = this.family.scheduleAt(from);
    const at = (p: number): Task<Evaluation> =>
      this.neighbour(from, holdsLevels ? this.family.paramsOf({ ...schedule, p }, from.safety) : { p });
    return this.along(from, from.p, step, snap, at);
  }

  /** Moves in ln(1 + y0 tau), the log of the factor by which spoilage slows. */
  private spend(from: Evaluation): Task<Evaluation> {
    const { y0, tau_max = this.problem.scale } = this.problem.store.scenario;
    const most = ln(1 + y0 * tau_max);
    const snap = (x: number): number => clamp(x, 0, most);
    const tauAt = (x: number): number => (x < most ? min((exp(x) - 1) / y0, tau_max) : tau_max);
    const at = (x: number): Task<Evaluation> => this.neighbour(from, { tau: tauAt(x) });
    return this.along(from, ln(1 + y0 * from.tau), this.step / 2, snap, at);
  }

  private along(
    from: Evaluation,
    x: number,
    step: number,
    snap: (x: number) => number,
    valueAt: (x: number) => Task<Evaluation>,
  ): Task<Evaluation> {
    return lineSearch(
      { snap, valueAt, rise: advantage, negligible: 1e-4 * this.step },
      { x, value: from },
      step,
    );
  }

  private fillBinds({ figures }: Evaluation): boolean {
    const { fill_min } = this.problem.store;
    return fill_min > 0 && fillExcess(figures.fill, fill_min) < this.step / 10;
  }

  /** Moves the safety factor until the least availability is just met: up, or with `mayLower` either way. */
  private *repaired(first: Evaluation, mayLower: boolean): Task<Evaluation> {
    const { fill_min } = this.problem.store;
    if (first.figures.fill >= fill_min && !mayLower) return first;
    const at = (safety: number): Task<Evaluation> => this.play({ ...first, safety });
    const { value } = yield* meetFill(fill_min, at, { x: first.safety, value: first }, this.step / 50);
    const rise = fillExcess(value.figures.fill, fill_min) - fillExcess(first.figures.fill, fill_min);
    if (abs(rise) > 0.02 && abs(rise) < 0.5) this.shadowPrice = (first.merit - value.merit) / rise;
    return advantage(value, first) > 0 ? value : first;
  }

  /**
   * Plays a change to the incumbent. Where the least availability binds, the shadow price forecasts its merit after
   * repair, and a change that is bound to lose is returned with that forecast, which saves the runs of the repair.
   */
  private *neighbour(incumbent: Evaluation, change: Partial<PolicyParams>): Task<Evaluation> {
    const {
      safety = incumbent.safety,
      offsets = incumbent.offsets,
      p = incumbent.p,
      tau = incumbent.tau,
    } = change;
    const first = yield* this.play({ safety, offsets, p, tau });
    const binds = this.fillBinds(incumbent);
    if (binds && this.shadowPrice > 0 && incumbent.violation === 0) {
      const slack = this.shadowPrice * fillExcess(first.figures.fill, this.problem.store.fill_min);
      const merit = first.merit + slack;
      if (merit + 0.2 * abs(slack) < incumbent.merit) return { ...first, merit, violation: 0 };
    }
    return yield* this.repaired(first, binds);
  }

  /** Random moves, long and short, cross the dips and follow the ridges that stop a line search. */
  private *randomSearch(from: Evaluation, moves: number, sweep: number): Task<Evaluation> {
    const random = randomShares(-this.draws.length - sweep);
    // Most moves are bad enough to show it on the first sixth of the draws.
    const days = 7 * COMMON_WEEKS * ceil(this.draws.length / (6 * 7 * COMMON_WEEKS));
    const screen = new LocalSearch(this.problem, this.family, this.draws.subarray(0, days), this.step);
    let best = from;
    let screened: Evaluation | undefined;
    for (let move = 0; move < moves; move++) {
      const params = this.perturbed(best, random);
      screened ??= yield* screen.measure(best);
      if (advantage(yield* screen.neighbour(screened, params), screened) < -0.004 * this.step) continue;
      const next = yield* this.neighbour(best, params);
      if (advantage(next, best) > 1e-5) [best, screened] = [next, undefined];
    }
    return best;
  }

  /** Moves one, two or many levels, or else the price, with or without the levels. */
  private perturbed(from: PolicyParams, random: () => number): PolicyParams {
    const { prices, store } = this.problem;
    const { days } = this.family.pattern;
    const levels = [...this.family.scheduleAt(from).levels];
    const reach = this.step * exp(-3 * random());
    const shift = (): number => reach * (2 * random() - 1);
    const kind = random();
    let { p } = from;
    if (kind < 0.15 && prices.low < prices.high) {
      const change = 0.3 * shift() * priceRoom(store, p);
      p = prices.nearest(p + change + sign(change) * prices.step);
      const growth = ((1 + shift() / 2) * dailyDemand(store, p)) / dailyDemand(store, from.p);
      if (kind > 0.08) for (const day of days) levels[day] *= growth;
    } else {
      const size = max(...levels);
      for (let count = kind < 0.55 ? 1 : kind < 0.85 ? 2 : days.length; count > 0; count--) {
        const day = days[floor(random() * days.length)];
        levels[day] += shift() * size;
      }
    }
    return this.family.paramsOf({ levels, p, tau: from.tau }, from.safety);
  }
}
