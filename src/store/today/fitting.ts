// Moves one unknown at a time, until a run of today's days agrees with one figure of the store's books.
import { sum } from "../../model/lists";
import type { Task } from "../../tasks/task";
import { heldPriceProblem, LocalSearch, type Evaluation } from "../search/local-search";
import { PolicyFamily, meetFill, SAFETY, type PolicyParams } from "../trial/family";
import type { RunFigures } from "../trial/books";
import { coversOf } from "../trial/covers";
import type { Schedule, Store } from "../trial/inputs";
import { findCrossing, type Crossing, type Point } from "../trial/line";
import type { Pattern } from "../trial/patterns";
import { dailyDemand, smallestOrder, survivalOf } from "../trial/quantities";

const { abs, min } = Math;

/**
 * Today is never inferred to meet less than this share of the demand that its days can reach. Demand would otherwise
 * seem to be far above sales, and meeting it would pass for a gain.
 */
export const LEAST_FILL = 0.8;
/** What an assumed variability may be lowered to. */
const LOWER_CV = [0.01, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25];

/** A guess at the store, and today's levels as played in it. */
export interface Guess {
  store: Store;
  params: Evaluation;
}

/**
 * How levels answer to a change in the store: they stay as they are in units or in sigmas, move together to be the
 * best, or move together to meet an availability.
 */
export type Levels = "fixed" | "kept" | "best" | number;

const wasteIn = ({ waste }: RunFigures): number => waste;

/** The levels that a fit starts from. */
export function startOf({ days }: Pattern, p: number): PolicyParams {
  return { safety: 0.8, offsets: days.map(() => 0), p, tau: 0 };
}

/** The share of demand that comes before stock expires. */
export function reachOf(store: Store, pattern: Pattern): number {
  return sum(coversOf(store, pattern, survivalOf(store, 0)).map(({ sold }) => sold)) / (7 * pattern.weeks);
}

/** The store with its demand scaled at every price. */
export function scaled(store: Store, scale: number): Store {
  return {
    ...store,
    scenario: { ...store.scenario, a: store.scenario.a * scale, b: store.scenario.b * scale },
  };
}

export class Fitting {
  private drawn?: { cv: number; draws: Float64Array };

  /** Shares of waste, and lost sales as a share of themselves, are matched to `tolerance`. */
  constructor(
    private readonly pattern: Pattern,
    private readonly drawsFor: (store: Store) => Task<Float64Array>,
    private readonly tolerance: number,
  ) {}

  /** Today's days are given, so what a delivery costs must not tempt a level to skip one. */
  private *localSearchFor(store: Store, { p }: PolicyParams, floor = 0): Task<LocalSearch> {
    if (this.drawn?.cv !== store.cv) this.drawn = { cv: store.cv, draws: yield* this.drawsFor(store) };
    const scenario = { ...store.scenario, k_b: 0, k_v: 0, tau_max: undefined };
    const free = { ...store, scenario, fill_min: floor };
    return new LocalSearch(
      heldPriceProblem(free, "total", p),
      new PolicyFamily(free, this.pattern),
      this.drawn.draws,
      0.5,
    );
  }

  /** The levels of one guess in another store. */
  *play(store: Store, from: { store: Store; params: PolicyParams }, levels: Levels): Task<Guess> {
    const start =
      levels === "fixed"
        ? new PolicyFamily(store, this.pattern).paramsOf(this.scheduleOf(from), from.params.safety)
        : from.params;
    if (levels === "best") {
      const local = yield* this.localSearchFor(store, start, LEAST_FILL * reachOf(store, this.pattern));
      return { store, params: yield* local.safety(yield* local.measure(start)) };
    }
    const local = yield* this.localSearchFor(store, start);
    const first = { x: start.safety, value: yield* local.play(start) };
    if (typeof levels === "string") return { store, params: first.value };
    const at = (safety: number): Task<Evaluation> => local.play({ ...start, safety });
    const target = min(
      levels,
      reachOf(store, this.pattern) < 0.999 ? 0.99 * reachOf(store, this.pattern) : 1,
    );
    const { value } = yield* meetFill(target, at, first, this.tolerance);
    // Out of reach, the levels have run off to where they add only waste.
    return value.figures.fill < target - 0.005
      ? yield* this.play(store, from, "best")
      : { store, params: value };
  }

  scheduleOf({ store, params }: { store: Store; params: PolicyParams }): Schedule {
    return new PolicyFamily(store, this.pattern).scheduleAt(params);
  }

  /** The best levels, each day's on its own, and then moved together to an availability if there is one. */
  *tuned({ store, params }: Guess, fill: number | undefined): Task<Guess> {
    const floor = min(fill ?? 0, params.figures.fill) || LEAST_FILL * reachOf(store, this.pattern);
    const local = yield* this.localSearchFor(store, params, floor);
    const guess = { store, params: yield* local.tune({ params }, { sweeps: 3, moves: 4 }) };
    return fill ? yield* this.play(store, guess, fill) : guess;
  }

  /** Demand at every price, scaled so that the run sells so much per period. */
  *withSales(guess: Guess, sales: number | undefined, levels: Levels): Task<Guess> {
    const ratio = (sales ?? NaN) / guess.params.figures.sold;
    if (!sales || !(abs(ratio - 1) > this.tolerance && ratio < Infinity)) return guess;
    const valueAt = (scale: number): Task<Guess> => this.play(scaled(guess.store, scale), guess, levels);
    if (levels !== "fixed") return yield* valueAt(ratio);
    const { tolerance } = this;
    const excess = (one: Guess): number => one.params.figures.sold / sales - 1 + tolerance / 2;
    const curve = { valueAt, excess, slope: 0.8, tolerance, low: 0.9, high: 1.1 };
    return (yield* findCrossing(curve, { x: 1, value: guess })).value;
  }

  /** Spoilage at which this share of what is received is wasted, or else has another `figure`. */
  withDecay(guess: Guess, waste: number, levels: Levels, figure = wasteIn): Task<Guess> {
    const { store } = guess;
    // A unit is about one gap old when it sells, and by then has lost about kappa gap / (d + life).
    const gap = (7 * this.pattern.weeks) / this.pattern.days.length;
    const slope = min(gap, store.life) / (store.periodDays + store.life);
    const valueAt = (kappa: number): Task<Guess> => this.play({ ...store, kappa }, guess, levels);
    return this.crossing(
      figure,
      waste,
      { valueAt, slope, low: 0, high: 10 / slope },
      { x: store.kappa, value: guess },
    );
  }

  /** The levels moved together, no lower than the safety factor `low`, until this share of what is received is wasted. */
  withWastefulLevels(guess: Guess, waste: number, low = SAFETY.low): Task<Guess> {
    const { store, params } = guess;
    const valueAt = (safety: number): Task<Guess> =>
      this.play(store, { store, params: { ...params, safety } }, "kept");
    const curve = { valueAt, slope: Math.max(waste, params.figures.waste) / 2, low, high: SAFETY.high };
    return this.crossing(wasteIn, waste, curve, { x: params.safety, value: guess });
  }

  /** The highest variability at which tuned levels waste no more, or else the lowest that is tried. */
  *withLessVariability(guess: Guess, waste: number, fill: number | undefined): Task<Guess> {
    const { store, params } = guess;
    const even = { store, params: { ...params, safety: 0, offsets: params.offsets.map(() => 0) } };
    let [fits, wastes] = [-1, LOWER_CV.length];
    let found: Guess | undefined;
    while (wastes - fits > 1) {
      const middle = (fits + wastes) >> 1;
      const next = yield* this.tuned(
        yield* this.play({ ...store, cv: LOWER_CV[middle] }, even, fill ?? "best"),
        fill,
      );
      if (next.params.figures.waste <= waste) [fits, found] = [middle, next];
      else [wastes, found] = [middle, fits < 0 ? next : found];
    }
    return found ?? guess;
  }

  /** Undefined where levels would have to come down too far, or whole cases are what expires. */
  *withLowerLevels(from: Guess, waste: number, sales: number | undefined): Task<Guess | undefined> {
    const least = min(LEAST_FILL * reachOf(from.store, this.pattern), from.params.figures.fill);
    if (2 * smallestOrder(from.store) > from.store.life * dailyDemand(from.store, from.params.p))
      return undefined;
    let guess = from;
    // Cases do not grow with demand, so more of it changes the waste again.
    for (let pass = 0; pass < (from.store.pack || from.store.q_min ? 3 : 1); pass++) {
      const { params: lowest } = yield* this.play(guess.store, guess, least);
      guess = yield* this.withWastefulLevels(guess, waste, min(lowest.safety, guess.params.safety));
      guess = yield* this.withSales(guess, sales, "kept");
    }
    const { figures } = guess.params;
    return figures.waste < waste + 0.01 && figures.fill > 0.99 * least ? guess : undefined;
  }

  private *crossing(
    figure: typeof wasteIn,
    target: number,
    curve: Omit<Crossing<Guess>, "excess" | "tolerance">,
    start: Point<Guess>,
  ): Task<Guess> {
    const { tolerance } = this;
    const excess = ({ params }: Guess): number => figure(params.figures) - target + tolerance / 2;
    return (yield* findCrossing({ ...curve, excess, tolerance }, start)).value;
  }
}
