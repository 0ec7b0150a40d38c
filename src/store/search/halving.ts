// Successive halving: each round tunes fewer candidates, on longer draws and with finer moves.
import type { Task } from "../../tasks/task";
import { drawDemand } from "../trial/draws";
import { weeksFor } from "../trial/run";
import { bestFirst, withEvenLevels, withoutATopUp, type Candidate, type Evaluated } from "./candidates";
import { evolved, MUCH_EXPIRY, type Region } from "./evolution";
import { advantage, LocalSearch, type Effort, type Problem } from "./local-search";
import { everSimpler } from "./simplest";

export interface Stage extends Effort {
  /** Candidates are tuned on this seed's draws, and then validated on the next seed's. */
  seed: number;
  /** The lengths of those draws, in weeks. */
  tuning: number;
  validation: number;
  /** The first move of a level, in standard deviations. */
  step: number;
}

interface Round extends Stage {
  /** At most this many go on, and only those within this share of revenue of the best. */
  keep: number;
  margin: number;
  /** Whether its choice is also tried on fewer days. */
  dropsDays?: boolean;
  /** Where differential evolution then looks for further candidates. */
  evolves?: Region;
}

// prettier-ignore
const ROUNDS: readonly Round[] = [
  { seed: 1, tuning: 24, validation: 96, step: 0.8, sweeps: 0, moves: 0, keep: 12, margin: 0.02 },
  { seed: 3, tuning: 48, validation: 240, step: 0.8, sweeps: 1, moves: 2, keep: 5, margin: 0.005, evolves: "global" },
  { seed: 5, tuning: 240, validation: 1200, step: 0.3, sweeps: 1, moves: 2, keep: 1, margin: 0, dropsDays: true, evolves: "local" },
  { seed: 7, tuning: 600, validation: 1440, step: 0.2, sweeps: 2, moves: 2, keep: 1, margin: 0 },
];

/** Where much expires, two schedules soon hold different stock, and common random numbers cancel less of the noise. */
function lengthened(round: Round): Round {
  return { ...round, tuning: 2 * round.tuning, validation: 4 * round.validation };
}

/** The best few of a ranking, and simpler ones that may yet do as well. With room for one, the simplest that does. */
function survivors<T extends Evaluated>(
  problem: Problem,
  ranked: readonly T[],
  keep: number,
  margin: number,
): T[] {
  if (keep === 1) return everSimpler(problem, ranked, 1).slice(-1);
  const near = ranked.filter(({ params }) => advantage(ranked[0].params, params) <= margin);
  return [...new Set([...near.slice(0, keep), ...everSimpler(problem, ranked, 1 + 200 * margin)])];
}

/** Tuning overfits its draws, so the leaders are ranked on others, where each may also go back to its start. */
function* ranking(problem: Problem, candidates: readonly Candidate[], round: Round): Task<Evaluated[]> {
  const { store, scale } = problem;
  const { seed, step, keep, margin } = round;
  const isFirst = round.sweeps === 0;
  const tuning = yield* drawDemand(store, seed, weeksFor(store, round.tuning));
  const tuned: (Evaluated & { start: Candidate["params"] })[] = [];
  let top = 0;
  for (const candidate of candidates) {
    // At first they come by falling bound, so once a bound is clearly beaten, the rest need no run.
    if (isFirst && top > 0 && candidate.upperBound / scale < top - margin / 2) break;
    const params = yield* new LocalSearch(problem, candidate.family, tuning, step).tune(candidate, round);
    tuned.push({ ...candidate, params, start: candidate.params });
    if (params.violation === 0) top = Math.max(top, params.merit);
  }

  const validation = yield* drawDemand(store, seed + 1, weeksFor(store, round.validation));
  const leaders = survivors(problem, tuned.sort(bestFirst), 2 * keep + 4, 2 * margin + 0.003);
  const validated: Evaluated[] = [];
  for (const { start, ...candidate } of leaders) {
    const local = new LocalSearch(problem, candidate.family, validation, step / 2);
    const after = yield* local.measure(candidate.params);
    const before = isFirst ? after : yield* local.measure(start);
    validated.push({ ...candidate, params: advantage(before, after) > 0 ? before : after });
  }
  return validated.sort(bestFirst);
}

/** Backward elimination: a ranking's choice is tried without a top-up day, for as long as that gives a new choice. */
function* withFewerDays(problem: Problem, ranked: Evaluated[], round: Round): Task<Evaluated[]> {
  const { store } = problem;
  const [choice] = survivors(problem, ranked, 1, 0);
  const starts = withoutATopUp(choice);
  if (starts.length === 0) return ranked;
  const draws = yield* drawDemand(store, round.seed, weeksFor(store, round.tuning));
  const tried: Evaluated[] = [];
  for (const start of starts) {
    const local = new LocalSearch(problem, start.family, draws, round.step);
    tried.push({ ...start, params: yield* local.measure(start.params) });
  }
  const fewer = yield* ranking(problem, tried.sort(bestFirst).slice(0, 2), round);
  const all = [...ranked, ...fewer].sort(bestFirst);
  return survivors(problem, all, 1, 0)[0] === choice ? all : yield* withFewerDays(problem, all, round);
}

/**
 * What joins the survivors of the first round. That round moves all levels together, which can fail a pattern whose
 * stock expires within a gap, so the two best under certain demand go on in any case.
 */
function variantsOf(first: readonly Candidate[], kept: readonly Evaluated[]): Candidate[] {
  const dropped = first.slice(0, 2).filter(({ family }) => kept.every((other) => other.family !== family));
  return [...dropped, ...kept.flatMap(withEvenLevels)];
}

/** Every candidate that was validated in some round: the winner first, then those that lasted longest. */
export function* successiveHalving(problem: Problem, first: readonly Candidate[]): Task<Evaluated[]> {
  if (first.length === 0) return [];
  const finalists: Evaluated[] = [];
  let candidates = first;
  let isNoisy = false;
  for (const planned of ROUNDS) {
    const round: Round = isNoisy ? lengthened(planned) : planned;
    let ranked = yield* ranking(problem, candidates, round);
    if (round.dropsDays) ranked = yield* withFewerDays(problem, ranked, round);
    finalists.unshift(...ranked);
    const kept: Evaluated[] = survivors(problem, ranked, round.keep, round.margin);
    const variants = round.sweeps === 0 && !problem.evenLevels ? variantsOf(first, kept) : [];
    const fittest = round.evolves ? yield* evolved(problem, kept[0], round.evolves) : [];
    candidates = [...kept, ...variants, ...fittest];
    isNoisy = kept[0].params.figures.expired > MUCH_EXPIRY;
  }
  return finalists;
}
