// What each pattern of deliveries would earn an item, at a small part of the cost of a search.
import type { Task } from "../../tasks/task";
import type { Objective } from "../trial/books";
import { drawDemand, randomShares } from "../trial/draws";
import type { Store } from "../trial/inputs";
import { ALL_PATTERNS, allowedPatterns, likeness, type Pattern } from "../trial/patterns";
import { weeksFor } from "../trial/run";
import { isWithin, setOf } from "../trial/weekdays";
import { contestFor } from ".";
import { firstEntries, type Entry, type Option } from "./entries";
import { tune, type Effort } from "./rounds";
import { BROKEN, Tuner, type Contest, type Measured } from "./tuner";

/** Money is per day. */
export interface Survey {
  /** For each of `ALL_PATTERNS`; null where it breaks a rule or was not worth valuing. */
  profits: (number | null)[];
  /** With the best of them. */
  revenue: number;
  /** How far a close value may be from what a search finds. */
  doubt: number;
}

const ROUGH: Effort = { tuning: 24, judging: 96, step: 0.8, sweeps: 0, shakes: 0 };
const CLOSE: Effort = { tuning: 96, judging: 600, step: 0.5, sweeps: 2, shakes: 4 };
/** As shares of revenue. Where profit is rugged, tuning can stop on a lower peak than the search reaches. */
const DOUBT = { smooth: 0.003, rugged: 0.012 };
/** No other draws use seeds from here on. */
const FIRST_SEED = 400;

type Valuer = (entry: Entry) => Task<Measured>;

/** Tunes an entry on one set of draws, and judges it on another. */
function* valuerFor(contest: Contest, effort: Effort, seed: number): Task<Valuer> {
  const { store } = contest;
  const tuning = yield* drawDemand(store, seed, weeksFor(store, effort.tuning));
  const judging = yield* drawDemand(store, seed + 1, weeksFor(store, effort.judging));
  return function* (entry) {
    const tuner = new Tuner(contest, entry.candidate, tuning, effort.step);
    const tuned = yield* tune(contest, entry, tuner, effort, randomShares(-seed));
    return yield* new Tuner(contest, entry.candidate, judging, effort.step / 2).resume(tuned);
  };
}

/** Each pattern's best option, roughly. With `prunes`, none for a pattern that some of its own days are sure to beat. */
function* roughly(
  contest: Contest,
  options: readonly Option[],
  patterns: readonly Pattern[],
  prunes: boolean,
): Task<Map<Pattern, Entry<Measured>>> {
  const { objective } = contest;
  const entries = yield* firstEntries(contest, options, patterns);
  const value = yield* valuerFor(contest, ROUGH, FIRST_SEED);
  const best = new Map<Pattern, Entry<Measured>>();
  const valued: { set: number; profit: number }[] = [];
  for (const entry of entries) {
    const { pattern } = entry.candidate;
    const set = setOf(pattern.days);
    // Uncertain demand only costs, so the steady model's hope bounds what a trial can show.
    if (prunes && valued.some((other) => other.profit > entry.hope && isWithin(other.set, set))) continue;
    const setting = yield* value(entry);
    if (setting.score < BROKEN || setting.score <= (best.get(pattern)?.setting.score ?? -Infinity)) continue;
    best.set(pattern, { ...entry, setting });
    if (setting.figures[objective] > 0) valued.push({ set, profit: setting.figures[objective] });
  }
  return best;
}

/**
 * Values every allowed pattern roughly, or those at the `chosen` places in `ALL_PATTERNS` closely.
 * Throws an `InfeasibleError` where the rules allow no pattern or no price.
 */
export function* survey(
  store: Store,
  objective: Objective,
  options: readonly Option[],
  chosen?: readonly number[],
): Task<Survey> {
  const contest = contestFor(store, objective);
  const wanted = chosen?.map((place) => ALL_PATTERNS[place]) ?? allowedPatterns(store);
  const firsts = new Map<string, Pattern>();
  const standIns = new Map(
    wanted.map((pattern) => {
      const key = likeness(store, pattern);
      if (!firsts.has(key)) firsts.set(key, pattern);
      return [pattern, firsts.get(key) ?? pattern];
    }),
  );
  const best = yield* roughly(contest, options, [...firsts.values()], !chosen);
  if (chosen) {
    const value = yield* valuerFor(contest, CLOSE, FIRST_SEED + 2);
    for (const [pattern, entry] of [...best]) {
      const setting = yield* value(entry);
      if (setting.score < BROKEN) best.delete(pattern);
      else best.set(pattern, { ...entry, setting });
    }
  }
  const [top] = [...best.values()]
    .map(({ setting }) => setting)
    .sort((one, other) => other.score - one.score);
  const profits = ALL_PATTERNS.map((pattern) => {
    const standIn = standIns.get(pattern);
    const found = standIn && best.get(standIn);
    return found ? found.setting.figures[objective] / store.periodDays : null;
  });
  const revenue = top ? (top.p * top.figures.sold) / store.periodDays : 0;
  return { profits, revenue, doubt: revenue * (top?.rugged ? DOUBT.rugged : DOUBT.smooth) };
}
