import { isWarning, type Finding } from "../../findings";
import { sum } from "../../model/lists";
import { tooExtreme } from "../../model/profit";
import type { Task } from "../../tasks/task";
import { clamp, standardError } from "./arithmetic";
import { figuresOf, type RunFigures, type Objective } from "./books";
import { COMMON_WEEKS, drawDemand } from "./draws";
import { DEFAULT_WINDOW, type Schedule, type Store } from "./inputs";
import { dailyDemand, deliveryDays, survivalOf } from "./quantities";
import { Shelf, Tally } from "./shelf";
import { formatDays } from "./weekdays";

/** A reported run has this many independent blocks, whose spread gives its error. */
const BLOCKS = 16;
/** Days between pauses: a few milliseconds, even with a year's batches on the shelf. */
const SLICE_DAYS = 8192;
/** No round of the search uses this seed. */
const REPORTING_SEED = 0;

/** A schedule, and what it earns. */
export interface Trial extends Schedule, RunFigures {
  /** Such as "Mon Wed Fri". */
  days: string;
  /** The mean daily demand at which the levels hold. They follow the mean sales of the last `window` days from there. */
  demand: number;
  window: number;
  /** The spoilage scale of the run, which is fitted to today's waste where that is given. */
  kappa: number;
  cv: number;
  /** The units in a case; 0 if there are none. */
  pack: number;
  /** The days from an order to its delivery. */
  lead: number;
  /** The delivery days that order less than half the time. 0 is Monday. */
  topUps: number[];
  /** Present where the figures are the store's own books. No levels give those, so `levels` tells only the days. */
  asToday?: true;
  /** The standard error of `total`. */
  error: number;
  findings: Finding[];
}

/** A schedule played on the draws that are reported. */
export interface Run extends Pick<Trial, "asToday"> {
  store: Store;
  schedule: Schedule;
  figures: RunFigures;
  tally: Tally;
  topUps: number[];
  blocks: RunFigures[];
}

/** `weeks` for a steady item; more for an erratic or long-lived one, whose figures settle slowly. */
export function weeksFor({ cv, life }: Store, weeks: number, mostStretch = 6): number {
  const stretch = clamp(Math.max(4 * cv * cv, life / 90), 1, mostStretch);
  return COMMON_WEEKS * Math.ceil((weeks * stretch) / COMMON_WEEKS);
}

/** The draws behind every reported figure. They last at least `days`, if that is given. */
export function reportingDraws(store: Store, days?: number): Task<Float64Array> {
  const weeks = days
    ? COMMON_WEEKS * Math.ceil(days / (7 * BLOCKS * COMMON_WEEKS))
    : weeksFor(store, 720, 12);
  return drawDemand(store, REPORTING_SEED, weeks, BLOCKS);
}

/** Plays draws with pauses. */
export function* playOut(shelf: Shelf, draws: Float64Array, start = 0, end = draws.length): Task<Tally> {
  const tally = new Tally();
  for (let day = start; day < end; day += SLICE_DAYS) {
    shelf.play(draws, day, Math.min(end, day + SLICE_DAYS), tally);
    yield;
  }
  return tally;
}

/** A shelf that has run a schedule for long enough to be in its stride, on a Monday. */
export function settledShelf(store: Store, schedule: Schedule, draws: Float64Array): Shelf {
  const shelf = new Shelf(store);
  shelf.open(schedule, survivalOf(store, schedule.tau, schedule.quote));
  shelf.warmUp(draws, 8);
  return shelf;
}

export function* run(store: Store, schedule: Schedule, draws: Float64Array): Task<Run> {
  const shelf = settledShelf(store, schedule, draws);
  const length = draws.length / BLOCKS;
  const tallies: Tally[] = [];
  for (let start = 0; start < draws.length; start += length)
    tallies.push(yield* playOut(shelf, draws, start, start + length));
  const tally = new Tally();
  for (const key of Object.keys(tally) as (keyof Tally)[]) tally[key] = sum(tallies.map((part) => part[key]));
  const figures = figuresOf(store, schedule, tally);
  if (!Number.isFinite(figures.total)) throw tooExtreme();
  const blocks = tallies.map((part) => figuresOf(store, schedule, part));
  return { store, schedule, figures, tally, topUps: topUpsOf(schedule, shelf, tally), blocks };
}

export function topUpsOf({ levels, weeks }: Schedule, { delivered }: Shelf, { days }: Tally): number[] {
  return deliveryDays(levels).filter((day) => 2 * delivered[day] < days / (7 * weeks));
}

/** A difference in the profit of whoever decides, per period, on shared draws. */
export interface Gain {
  gain: number;
  /** The standard error of `gain`. */
  error: number;
}

export function gainOf(objective: Objective, to: Run, from: Run): Gain {
  const error = standardError(
    to.blocks.map((block, index) => block[objective] - from.blocks[index][objective]),
  );
  return { gain: to.figures[objective] - from.figures[objective], error };
}

export function trialOf(
  { store, schedule, figures, topUps, blocks, asToday }: Run,
  findings: readonly Finding[],
): Trial {
  const { levels, weeks, p, tau, quote } = schedule;
  const days = formatDays(deliveryDays(levels));
  const basis = {
    demand: dailyDemand(store, p),
    window: store.given.window ?? DEFAULT_WINDOW,
    kappa: store.kappa,
    cv: store.cv,
    pack: store.pack,
    lead: store.lead,
  };
  const error = standardError(blocks.map(({ total }) => total));
  return {
    days,
    weeks,
    levels,
    p,
    tau,
    quote,
    ...basis,
    ...figures,
    topUps,
    ...(asToday && { asToday }),
    error,
    findings: [...findings.filter(isWarning), ...findings.filter((one) => !isWarning(one))],
  };
}
