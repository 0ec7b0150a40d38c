import type { Task } from "../../tasks/task";
import { drawDemand, randomShares } from "../trial/draws";
import {
  entriesWithoutADay,
  evenEntries,
  leanerEntries,
  lopsidedEntries,
  todaysEntries,
  type Candidate,
} from "./candidates";
import { evolvedEntries, needOfEvolution, type Evolution } from "./evolution";
import { weeksFor } from "../trial/run";
import { byScore, hopefuls, leaders, type Ranked } from "./leaders";
import { LocalSearch, type Problem, type Evaluation } from "./local-search";

const { max } = Math;

export interface Effort {
  /** The lengths of the draws on which candidates are tuned, and of the others on which they are then judged. */
  tuning: number;
  judging: number;
  /** The first move of a level, in sigmas. */
  step: number;
  /** Passes over all the decisions. With none, only the price and the shared safety factor move. */
  sweeps: number;
  /** Random moves in a pass, for each delivery day, where profit is multimodal. */
  shakes: number;
}

interface Round extends Effort {
  /** At most this many go on, and only those within this share of revenue of the best (four times it if multimodal). */
  keep: number;
  margin: number;
  /** Further starts that each of those brings along. */
  forks?: (candidate: Ranked, place: number) => Candidate[];
  /** How further starts are bred from the best, for each need. */
  evolutions?: Partial<Record<ReturnType<typeof needOfEvolution>, Evolution>>;
  /** Whether the simplest leader sheds top-up days, for as long as it stays near enough. */
  sheds?: boolean;
}

const BRIEF: Evolution = { seeds: [100], members: 24, generations: 40, weeks: 72, start: "anywhere" };
// prettier-ignore
const WIDE: Evolution = { seeds: [100, 101, 102], members: 32, generations: 80, weeks: 144, start: "anywhere" };
const NEAR: Evolution = {
  seeds: [150, 151],
  members: 20,
  generations: 50,
  weeks: 360,
  start: "near the leader",
};
const FINE: Evolution = { seeds: [200], members: 16, generations: 40, weeks: 960, start: "near the leader" };

/** Lopsided starts are many, and seldom lift an candidate from further down. */
const MOST_LOPSIDED = 8;

function firstForks(candidate: Ranked, place: number): Candidate[] {
  return [...evenEntries(candidate), ...(place < MOST_LOPSIDED ? lopsidedEntries(candidate) : [])];
}

/** Each round has fewer candidates, longer draws and finer moves. Lengths are in weeks. */
// prettier-ignore
const ROUNDS: readonly Round[] = [
  { tuning: 36, judging: 144, step: 0.8, sweeps: 0, shakes: 0, keep: 20, margin: 0.02, forks: firstForks },
  { tuning: 48, judging: 240, step: 0.8, sweeps: 1, shakes: 3, keep: 9, margin: 0.005, evolutions: { peaks: BRIEF, islands: WIDE } },
  { tuning: 120, judging: 600, step: 0.5, sweeps: 2, shakes: 5, keep: 4, margin: 0.002, forks: leanerEntries, evolutions: { islands: NEAR } },
  { tuning: 360, judging: 1440, step: 0.3, sweeps: 1, shakes: 5, keep: 1, margin: 0, evolutions: { islands: FINE }, sheds: true },
  { tuning: 840, judging: 1440, step: 0.2, sweeps: 2, shakes: 5, keep: 1, margin: 0 },
];

/** Where more than this share expires, peaks are many and far apart in height, and get four times the random moves. */
const HEAVY_EXPIRY = 0.08;

/** On islands, luck in availability earns bred candidates much, so their judging lasts this many times longer, and their tuning its root. */
const CARE = 4;

export function* tune(
  problem: Problem,
  candidate: Candidate,
  local: LocalSearch,
  round: Effort,
  random: () => number,
): Task<Evaluation> {
  let best = yield* local.resume(candidate.params);
  if (round.sweeps === 0) return yield* local.safety(yield* local.price(best));
  const count = best.offsets.length;
  for (let sweep = 0; sweep < round.sweeps; sweep++) {
    const before = best.score;
    if (count > 1 && !candidate.even)
      for (let index = 0; index < count; index++) best = yield* local.level(best, index);
    const moves = round.shakes * count * (best.figures.expired > HEAVY_EXPIRY ? 4 : 1);
    if (best.multimodal && !problem.evenLevels && !candidate.even)
      best = yield* local.randomSearch(best, moves, random);
    best = yield* local.price(yield* local.safety(best));
    if (candidate.tunesSpend) best = yield* local.spend(best);
    if (best.score - before < 1e-3 * round.step) break;
  }
  return best;
}

function tuningDraws({ store }: Problem, number: number, care: number): Task<Float64Array> {
  const weeks = weeksFor(store, Math.sqrt(care) * ROUNDS[number].tuning);
  return drawDemand(store, 2 * number + 1, weeks);
}

/** Tuning fits the luck of its draws, so the leaders are ranked on others, where each may also go back to its start. */
function* playRound(
  problem: Problem,
  candidates: readonly Candidate[],
  number: number,
  care: number,
): Task<Ranked[]> {
  const { store, scale } = problem;
  const round = ROUNDS[number];
  const tuning = yield* tuningDraws(problem, number, care);
  const judging = yield* drawDemand(store, 2 * number + 2, weeksFor(store, care * round.judging));
  const random = randomShares(-1 - number);
  const tuned: (Ranked & { start: Candidate["params"] })[] = [];
  let top = -Infinity;
  for (const candidate of candidates) {
    // Uncertain demand only costs, so a pattern that falls short under certain demand needs no trial.
    if (number === 0 && top > 0 && candidate.upperBound / scale < top - 0.01) break;
    const local = new LocalSearch(problem, candidate.family, tuning, round.step);
    const params = yield* tune(problem, candidate, local, round, random);
    tuned.push({ ...candidate, params, start: candidate.params });
    top = max(top, params.score);
  }

  const judged: Ranked[] = [];
  const ahead = leaders(problem, tuned.sort(byScore), 2 * round.keep + 12, 2 * round.margin + 0.003);
  for (const { start, ...candidate } of number === 0 ? new Set([...ahead, ...hopefuls(tuned)]) : ahead) {
    const judge = new LocalSearch(problem, candidate.family, judging, round.step / 2);
    let params = yield* judge.resume(candidate.params);
    if (number > 0 && "score" in start) {
      const before = yield* judge.resume(start);
      if (before.score > params.score) params = before;
    }
    judged.push({ ...candidate, params });
  }
  return judged.sort(byScore);
}

/** A round's candidates, joined by the simplest of them with one top-up day fewer, and so on while that is near enough. */
function* shed(problem: Problem, first: Ranked[], number: number, care: number): Task<Ranked[]> {
  let ranked = first;
  for (let last: Ranked | undefined; ;) {
    const [simplest] = leaders(problem, ranked, 1, 0);
    const starts = simplest && simplest !== last ? entriesWithoutADay(simplest) : [];
    if (starts.length === 0) return ranked;
    last = simplest;
    const draws = yield* tuningDraws(problem, number, care);
    const tried: Ranked[] = [];
    for (const candidate of starts) {
      const local = new LocalSearch(problem, candidate.family, draws, ROUNDS[number].step);
      tried.push({ ...candidate, params: yield* local.measure(candidate.params) });
    }
    const leaner = yield* playRound(problem, tried.sort(byScore).slice(0, 2), number, care);
    ranked = [...ranked, ...leaner].sort(byScore);
  }
}

/** Every candidate that was judged in some round: the winner first, then those that lasted longest. */
export function* playRounds(problem: Problem, first: readonly Candidate[]): Task<Ranked[]> {
  const finalists: Ranked[] = [];
  let candidates = first;
  let care = 1;
  for (const [number, { keep, margin, forks, evolutions, sheds }] of ROUNDS.entries()) {
    let ranked = yield* playRound(problem, candidates, number, care);
    if (sheds) ranked = yield* shed(problem, ranked, number, care);
    const ahead = leaders(problem, ranked, keep, margin);
    if (ahead.length === 0) break;
    const kept = number === 0 ? [...new Set([...ahead, ...hopefuls(ranked)])] : ahead;
    candidates =
      forks && !problem.evenLevels
        ? kept.flatMap((candidate, place) => [candidate, ...forks(candidate, place)])
        : kept;
    if (number === 0 && !problem.evenLevels)
      candidates = [...candidates, ...todaysEntries(problem, first, kept[0])];
    const need = needOfEvolution(problem, kept[0]);
    const evolution = evolutions?.[need];
    if (evolution) {
      candidates = [...candidates, ...(yield* evolvedEntries(problem, kept[0], evolution))];
      if (need === "islands") care = CARE;
    }
    finalists.unshift(...ranked);
  }
  return finalists;
}
