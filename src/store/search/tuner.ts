import type { Task } from "../../tasks/task";
import { clamp, exp, ln } from "../trial/arithmetic";
import { figuresOf, type Figures, type Objective } from "../trial/books";
import { breach, fillExcess, meetFill, SAFETY, type Candidate, type Setting } from "../trial/candidate";
import { COMMON_WEEKS } from "../trial/draws";
import type { Store } from "../trial/inputs";
import { climb } from "../trial/line";
import { heldPrice, priceRoom, type Prices } from "./prices";
import { playOut, topUpsOf } from "../trial/run";
import { dailyDemand } from "../trial/quantities";
import { Shelf } from "../trial/shelf";

const { abs, ceil, floor, max, min, round, sign } = Math;

/** A setting that breaks a rule scores below this. */
export const BROKEN = -1e9;
/** Up to this share expired, profit is as smooth as with none. */
export const RUGGED_EXPIRY = 0.004;

/** What the candidates of one search share. */
export interface Contest {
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
export function heldContest(store: Store, objective: Objective, p: number): Contest {
  const scale = p * dailyDemand(store, p) * store.periodDays;
  return { store, objective, prices: heldPrice(p), shelf: new Shelf(store), scale, evenLevels: false };
}

export interface Measured extends Setting {
  figures: Figures;
  /** Whether stock expires, capacity cuts orders or days pass without one. Profit can then have several peaks. */
  rugged: boolean;
  /** The delivery days that order less than half the time. */
  topUps: number[];
  /** The leader's profit over the scale. */
  merit: number;
  /** The merit, if the rules are kept. */
  score: number;
}

/** Tunes one candidate on one set of draws. Each method returns a setting at least as good as the one it is given. */
export class Tuner {
  /** The merit that a rise of 1 in `fillExcess` cost when the levels were last moved for it. */
  private fillCost = 0;

  /** `step` is the first move of a level, in spreads. The other moves and the tolerances follow it. */
  constructor(
    private readonly contest: Contest,
    private readonly candidate: Candidate,
    private readonly draws: Float64Array,
    private readonly step: number,
  ) {}

  /** Plays a setting as it is. */
  *play(setting: Setting): Task<Measured> {
    const { store, shelf, objective, scale } = this.contest;
    const { safety, offsets, p, tau } = setting;
    const schedule = this.candidate.scheduleAt(setting);
    shelf.open(schedule, this.candidate.shapeAt(tau).survival);
    shelf.warmUp(this.draws, 1);
    const tally = yield* playOut(shelf, this.draws);
    const figures = figuresOf(store, schedule, tally);
    const due = (offsets.length * tally.days) / (7 * schedule.weeks);
    const rugged = figures.expired > RUGGED_EXPIRY || tally.capped + due - tally.deliveries > due / 4;
    const broken = breach(store, figures);
    // A tie goes to fewer delivery days, and never to a last digit, which another currency would change.
    const merit = max(BROKEN, round((1e9 * figures[objective]) / scale) / 1e9 - 2e-5 * offsets.length);
    return {
      safety,
      offsets,
      p,
      tau,
      figures,
      rugged,
      topUps: topUpsOf(schedule, shelf, tally),
      merit,
      score: broken > 0 ? BROKEN * (2 + broken) : merit,
    };
  }

  /**
   * Plays a setting, raised to the least availability. Where that binds a `rival`, it also tries coming down to it,
   * unless it is bound to lose; its score is then a forecast.
   */
  *measure(setting: Setting, rival?: Measured): Task<Measured> {
    const { fill_min } = this.contest.store;
    const first = yield* this.play(setting);
    const binds = rival !== undefined && this.fillBinds(rival);
    if (first.figures.fill >= fill_min && !binds) return first;
    const excess = fillExcess(first.figures.fill, fill_min);
    if (binds && this.fillCost > 0) {
      const score = first.merit + this.fillCost * excess;
      if (score + 0.2 * this.fillCost * abs(excess) < rival.score) return { ...first, score };
    }
    const at = (safety: number): Task<Measured> => this.play({ ...setting, safety });
    const { value } = yield* meetFill(fill_min, at, { x: setting.safety, value: first }, this.step / 50);
    const rise = fillExcess(value.figures.fill, fill_min) - excess;
    if (abs(rise) > 0.02 && abs(rise) < 0.5) this.fillCost = (first.merit - value.merit) / rise;
    return value.score > first.score ? value : first;
  }

  /** Plays a setting from other draws. If the least availability bound it there, it comes down to it here too. */
  resume(setting: Setting | Measured): Task<Measured> {
    return this.measure(setting, "score" in setting ? { ...setting, score: -Infinity } : undefined);
  }

  private fillBinds({ figures }: Measured): boolean {
    const { fill_min } = this.contest.store;
    return fill_min > 0 && fillExcess(figures.fill, fill_min) < this.step / 10;
  }

  private along(
    from: Measured,
    x: number,
    step: number,
    snap: (x: number) => number,
    at: (x: number) => Task<Measured>,
  ): Task<Measured> {
    const height = ({ score }: Measured): number => score;
    return climb({ snap, valueAt: at, height, negligible: 1e-4 * this.step }, { x, value: from }, step);
  }

  safety(from: Measured): Task<Measured> {
    const low = this.fillBinds(from) ? from.safety : SAFETY.low;
    const snap = (safety: number): number => clamp(safety, low, SAFETY.high);
    return this.along(from, from.safety, this.step, snap, (safety) => this.measure({ ...from, safety }));
  }

  /** A step changes demand by a few percent, or is one price step if that is more. */
  price(from: Measured): Task<Measured> {
    const { prices, store } = this.contest;
    const step = max(prices.step, 0.08 * this.step * priceRoom(store, from.p));
    const snap = (p: number): number => prices.nearest(p);
    return this.along(from, from.p, step, snap, (p) => this.measure({ ...from, p }, from));
  }

  /** Moves in ln(1 + y0 tau), the log of the factor by which spoilage slows. */
  spend(from: Measured): Task<Measured> {
    const { y0, tau_max = this.contest.scale } = this.contest.store.scenario;
    const most = ln(1 + y0 * tau_max);
    const snap = (x: number): number => clamp(x, 0, most);
    const tauAt = (x: number): number => (x < most ? min((exp(x) - 1) / y0, tau_max) : tau_max);
    const at = (x: number): Task<Measured> => this.measure({ ...from, tau: tauAt(x) }, from);
    return this.along(from, ln(1 + y0 * from.tau), this.step / 2, snap, at);
  }

  level(from: Measured, index: number): Task<Measured> {
    const reach = this.contest.evenLevels ? 0.5 : Infinity;
    const snap = (offset: number): number => clamp(offset, -reach, reach);
    const at = (offset: number): Task<Measured> =>
      this.measure(
        { ...from, offsets: from.offsets.map((old, day) => (day === index ? offset : old)) },
        from,
      );
    return this.along(from, from.offsets[index], this.step, snap, at);
  }

  /** Tries random moves, long and short, which cross the dips and follow the ridges that stop a climb. */
  *shake(from: Measured, moves: number, random: () => number): Task<Measured> {
    // Most moves are bad enough to show it on the first sixth of the draws.
    const glance = this.draws.subarray(
      0,
      7 * COMMON_WEEKS * ceil(this.draws.length / (6 * 7 * COMMON_WEEKS)),
    );
    const scout = new Tuner(this.contest, this.candidate, glance, this.step);
    let best = from;
    let seen: Measured | undefined;
    for (let move = 0; move < moves; move++) {
      const setting = this.jolted(best, random);
      seen ??= yield* scout.resume(best);
      if ((yield* scout.measure(setting, seen)).score < seen.score - 0.004 * this.step) continue;
      const next = yield* this.measure(setting, best);
      if (next.score > best.score + 1e-5) [best, seen] = [next, undefined];
    }
    return best;
  }

  /** Moves one, two or many levels, or else the price, with or without the levels. */
  private jolted(from: Setting, random: () => number): Setting {
    const { prices, store } = this.contest;
    const { days } = this.candidate.pattern;
    const levels = [...this.candidate.scheduleAt(from).levels];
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
    return this.candidate.settingOf({ levels, p, tau: from.tau }, from.safety);
  }
}
