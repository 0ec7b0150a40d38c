// What each pattern of deliveries would earn an item, at a small part of the cost of a search.
import type { Task } from "../../tasks/task";
import type { Objective } from "../trial/books";
import { drawDemand } from "../trial/draws";
import type { Store } from "../trial/inputs";
import { ALL_PATTERNS, allowedPatterns, isAmong, likeness, type Pattern } from "../trial/patterns";
import { weeksFor } from "../trial/run";
import { problemOf } from ".";
import { bestFirst, firstCandidates, type Candidate, type Evaluated, type Option } from "./candidates";
import type { Stage } from "./halving";
import { advantage, LocalSearch, type Evaluation, type Problem } from "./local-search";

/** Money is per day. */
export interface Survey {
  /** For each of `ALL_PATTERNS`; null where it breaks a rule or was not worth valuing. */
  profits: (number | null)[];
  /** With the best of them. */
  revenue: number;
  /** How far a close value may be from what a search finds. */
  errorBound: number;
}

const ROUGH: Stage = { seed: 400, tuning: 24, validation: 96, step: 0.8, sweeps: 0, moves: 0 };
const CLOSE: Stage = { seed: 402, tuning: 96, validation: 600, step: 0.5, sweeps: 2, moves: 3 };
/** As shares of revenue. Where profit is multimodal, tuning can stop on a lower peak than the search reaches. */
const ERROR_BOUND = { smooth: 0.003, multimodal: 0.012 };

type Valuer = (candidate: Candidate) => Task<Evaluation>;

/** Tunes a candidate on one set of draws, and validates it on another. */
function* valuerFor(problem: Problem, stage: Stage): Task<Valuer> {
  const { store } = problem;
  const tuning = yield* drawDemand(store, stage.seed, weeksFor(store, stage.tuning));
  const validation = yield* drawDemand(store, stage.seed + 1, weeksFor(store, stage.validation));
  return function* (candidate) {
    const tuned = yield* new LocalSearch(problem, candidate.family, tuning, stage.step).tune(
      candidate,
      stage,
    );
    return yield* new LocalSearch(problem, candidate.family, validation, stage.step / 2).measure(tuned);
  };
}

/** Each pattern's best option, roughly. With `prunes`, none for a pattern that some of its own days are sure to beat. */
function* roughly(
  problem: Problem,
  options: readonly Option[],
  patterns: readonly Pattern[],
  prunes: boolean,
): Task<Map<Pattern, Evaluated>> {
  const { objective } = problem;
  const candidates = yield* firstCandidates(problem, options, patterns);
  const value = yield* valuerFor(problem, ROUGH);
  const best = new Map<Pattern, Evaluated>();
  const valued: { pattern: Pattern; profit: number }[] = [];
  for (const candidate of candidates) {
    const { pattern } = candidate.family;
    // A truck does not skip weeks where this item would expire between its deliveries.
    const truck = problem.store.life < 7 * pattern.weeks ? { ...pattern, weeks: 1 } : pattern;
    if (
      prunes &&
      valued.some((other) => other.profit > candidate.upperBound && isAmong(other.pattern, truck))
    )
      continue;
    const params = yield* value(candidate);
    const rival = best.get(pattern);
    if (params.violation > 0 || (rival && advantage(params, rival.params) <= 0)) continue;
    best.set(pattern, { ...candidate, params });
    if (params.figures[objective] > 0) valued.push({ pattern, profit: params.figures[objective] });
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
  const problem = problemOf(store, objective);
  const wanted = chosen?.map((place) => ALL_PATTERNS[place]) ?? allowedPatterns(store);
  const firsts = new Map<string, Pattern>();
  const standIns = new Map(
    wanted.map((pattern) => {
      const key = likeness(store, pattern);
      if (!firsts.has(key)) firsts.set(key, pattern);
      return [pattern, firsts.get(key) ?? pattern];
    }),
  );
  const best = yield* roughly(problem, options, [...firsts.values()], !chosen);
  if (chosen) {
    const value = yield* valuerFor(problem, CLOSE);
    for (const [pattern, candidate] of [...best]) {
      const params = yield* value(candidate);
      if (params.violation > 0) best.delete(pattern);
      else best.set(pattern, { ...candidate, params });
    }
  }
  const [top] = [...best.values()].sort(bestFirst).map(({ params }) => params);
  const profits = ALL_PATTERNS.map((pattern) => {
    const standIn = standIns.get(pattern);
    const found = standIn && best.get(standIn);
    return found ? found.params.figures[objective] / store.periodDays : null;
  });
  const revenue = top ? (top.p * top.figures.sold) / store.periodDays : 0;
  return {
    profits,
    revenue,
    errorBound: revenue * (top?.multimodal ? ERROR_BOUND.multimodal : ERROR_BOUND.smooth),
  };
}
