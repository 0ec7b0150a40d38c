// Moves one unknown at a time, until a run of today's days agrees with one figure of the store's books.
import type { Task } from "../../tasks/task";
import { heldPrice } from "../search/prices";
import { Tuner, type Measured } from "../search/tuner";
import { sum } from "../trial/arithmetic";
import { Candidate, meetFill, type Setting } from "../trial/candidate";
import { coversOf } from "../trial/covers";
import type { Store } from "../trial/inputs";
import { findCrossing } from "../trial/line";
import type { Pattern } from "../trial/patterns";
import { dailyDemand, survivalOf } from "../trial/quantities";
import { Shelf } from "../trial/shelf";

const { abs, min } = Math;

export const NO_DECAY = 1e-12;
/**
 * The best levels are taken to meet at least this share of the demand that their days can reach. Those of an item that
 * hardly pays would be next to nothing, and its demand would then seem to be many times its sales.
 */
const LEAST_BEST_FILL = 0.8;
/** Levels come down no further than this availability to match today's waste. */
const LEAST_FILL = 0.25;

/** A guess at the store, and today's levels as played in it. */
export interface Guess {
  store: Store;
  setting: Measured;
}

/** How levels answer to a change in the store: they stay as they are in spreads, become the best, or meet an availability. */
export type Levels = "kept" | "best" | number;

export class Fitting {
  /** Shares of waste, and lost sales as a share of themselves, are matched to `tolerance`. */
  constructor(
    private readonly pattern: Pattern,
    private readonly drawsFor: (store: Store) => Task<Float64Array>,
    private readonly tolerance: number,
  ) {}

  private drawn?: { cv: number; draws: Float64Array };

  /** Today's days are given, so what a delivery costs must not tempt a level to skip one. */
  private *tunerFor(store: Store, { p }: Setting, floor = 0): Task<Tuner> {
    if (this.drawn?.cv !== store.cv) this.drawn = { cv: store.cv, draws: yield* this.drawsFor(store) };
    const scenario = { ...store.scenario, k_b: 0, k_v: 0, tau_max: undefined };
    const free = { ...store, scenario, fill_min: floor };
    const contest = {
      store: free,
      objective: "total",
      prices: heldPrice(p),
      shelf: new Shelf(free),
      scale: p * dailyDemand(store, p) * store.periodDays,
      evenLevels: false,
    } as const;
    return new Tuner(contest, new Candidate(free, this.pattern), this.drawn.draws, 0.4);
  }

  *play(store: Store, from: Setting, levels: Levels): Task<Guess> {
    const { safety, offsets, p, tau } = from;
    const start = { safety, offsets, p, tau };
    if (levels === "best") {
      const tuner = yield* this.tunerFor(store, start, LEAST_BEST_FILL * this.reach(store));
      return { store, setting: yield* tuner.safety(yield* tuner.measure(start)) };
    }
    const tuner = yield* this.tunerFor(store, start);
    const first = { x: safety, value: yield* tuner.play(start) };
    if (levels === "kept") return { store, setting: first.value };
    const at = (x: number): Task<Measured> => tuner.play({ ...start, safety: x });
    let { value } = yield* meetFill(levels, at, first, this.tolerance);
    // Out of reach, the levels have run off to where they add only waste. Stay just short of the most there is.
    if (value.figures.fill < levels)
      ({ value } = yield* meetFill(0.99 * value.figures.fill, at, first, this.tolerance));
    return { store, setting: value };
  }

  /** The best levels, each day's on its own. */
  *eachDayBest({ store, setting }: Guess): Task<Guess> {
    const tuner = yield* this.tunerFor(store, setting, LEAST_BEST_FILL * this.reach(store));
    let best = yield* tuner.measure(setting);
    const count = best.offsets.length;
    for (let sweep = 0; sweep < 3 && count > 1; sweep++) {
      const before = best.score;
      for (let day = 0; day < count; day++) best = yield* tuner.level(best, day);
      if (best.score - before < 2e-4) break;
    }
    return { store, setting: yield* tuner.safety(best) };
  }

  /** Demand at every price, scaled so that the run sells so much per period. */
  *withSales(guess: Guess, sales: number | undefined, levels: Levels): Task<Guess> {
    const { store, setting } = guess;
    const ratio = (sales ?? NaN) / setting.figures.sold;
    if (!(abs(ratio - 1) > this.tolerance && ratio < Infinity)) return guess;
    const { a, b } = store.scenario;
    const scenario = { ...store.scenario, a: a * ratio, b: b * ratio };
    return yield* this.play({ ...store, scenario }, setting, levels);
  }

  withDecay(guess: Guess, waste: number, levels: Levels): Task<Guess> {
    const { store, setting } = guess;
    // A unit is about one gap old when it sells, and by then has lost about kappa gap / (d + life).
    const gap = (7 * this.pattern.weeks) / this.pattern.days.length;
    const slope = min(gap, store.life) / (store.periodDays + store.life);
    const at = (kappa: number): Task<Guess> => this.play({ ...store, kappa }, setting, levels);
    return this.wasting(waste, at, { x: store.kappa, value: guess }, slope, NO_DECAY, 10 / slope);
  }

  /** A variability of at most the present one, to two decimals. */
  *withLessVariability(guess: Guess, waste: number, levels: Levels): Task<Guess> {
    const { store, setting } = guess;
    const at = (cv: number): Task<Guess> => this.play({ ...store, cv }, setting, levels);
    const slope = setting.figures.waste / store.cv;
    const { store: found } = yield* this.wasting(
      waste,
      at,
      { x: store.cv, value: guess },
      slope,
      0,
      store.cv,
    );
    return yield* at(Math.floor(100 * found.cv) / 100);
  }

  *withLowerLevels(guess: Guess, waste: number): Task<Guess> {
    const { store, setting } = guess;
    const { setting: lowest } = yield* this.play(store, setting, LEAST_FILL * this.reach(store));
    const at = (safety: number): Task<Guess> => this.play(store, { ...setting, safety }, "kept");
    const start = { x: setting.safety, value: guess };
    return yield* this.wasting(waste, at, start, setting.figures.waste, min(lowest.safety, start.x), start.x);
  }

  private *wasting(
    waste: number,
    valueAt: (x: number) => Task<Guess>,
    start: { x: number; value: Guess },
    slope: number,
    low: number,
    high: number,
  ): Task<Guess> {
    const { tolerance } = this;
    const excess = ({ setting }: Guess): number => setting.figures.waste - waste + tolerance / 2;
    return (yield* findCrossing({ valueAt, excess, slope, tolerance, low, high }, start)).value;
  }

  /** The share of demand that comes before stock expires. */
  private reach(store: Store): number {
    const covers = coversOf(store, this.pattern, survivalOf(store, 0));
    return sum(covers.map(({ sold }) => sold)) / (7 * this.pattern.weeks);
  }
}
