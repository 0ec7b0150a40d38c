import type { Task } from "../../tasks/task";
import { drawDemand, randomShares } from "../trial/draws";
import {
  entriesWithoutADay,
  evenEntries,
  leanerEntries,
  lopsidedEntries,
  todaysEntries,
  type Entry,
} from "./entries";
import { evolvedEntries, needOfEvolution, type Evolution } from "./evolution";
import { weeksFor } from "../trial/run";
import { byScore, hopefuls, leaders, type Ranked } from "./leaders";
import { Tuner, type Contest, type Measured } from "./tuner";

const { max } = Math;

export interface Effort {
  /** The lengths of the draws on which entries are tuned, and of the others on which they are then judged. */
  tuning: number;
  judging: number;
  /** The first move of a level, in spreads. */
  step: number;
  /** Passes over all the decisions. With none, only the price and the shared safety factor move. */
  sweeps: number;
  /** Random moves in a pass, for each delivery day, where profit is rugged. */
  shakes: number;
}

interface Round extends Effort {
  /** At most this many go on, and only those within this share of revenue of the best (four times it if rugged). */
  keep: number;
  margin: number;
  /** Further starts that each of those brings along. */
  forks?: (entry: Ranked, place: number) => Entry[];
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

/** Lopsided starts are many, and seldom lift an entry from further down. */
const MOST_LOPSIDED = 8;

function firstForks(entry: Ranked, place: number): Entry[] {
  return [...evenEntries(entry), ...(place < MOST_LOPSIDED ? lopsidedEntries(entry) : [])];
}

/** Each round has fewer entries, longer draws and finer moves. Lengths are in weeks. */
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

/** On islands, luck in availability earns bred entries much, so their judging lasts this many times longer, and their tuning its root. */
const CARE = 4;

export function* tune(
  contest: Contest,
  entry: Entry,
  tuner: Tuner,
  round: Effort,
  random: () => number,
): Task<Measured> {
  let best = yield* tuner.resume(entry.setting);
  if (round.sweeps === 0) return yield* tuner.safety(yield* tuner.price(best));
  const count = best.offsets.length;
  for (let sweep = 0; sweep < round.sweeps; sweep++) {
    const before = best.score;
    if (count > 1 && !entry.even)
      for (let index = 0; index < count; index++) best = yield* tuner.level(best, index);
    const moves = round.shakes * count * (best.figures.expired > HEAVY_EXPIRY ? 4 : 1);
    if (best.rugged && !contest.evenLevels && !entry.even) best = yield* tuner.shake(best, moves, random);
    best = yield* tuner.price(yield* tuner.safety(best));
    if (entry.tunesSpend) best = yield* tuner.spend(best);
    if (best.score - before < 1e-3 * round.step) break;
  }
  return best;
}

function tuningDraws({ store }: Contest, number: number, care: number): Task<Float64Array> {
  const weeks = weeksFor(store, Math.sqrt(care) * ROUNDS[number].tuning);
  return drawDemand(store, 2 * number + 1, weeks);
}

/** Tuning fits the luck of its draws, so the leaders are ranked on others, where each may also go back to its start. */
function* playRound(
  contest: Contest,
  entries: readonly Entry[],
  number: number,
  care: number,
): Task<Ranked[]> {
  const { store, scale } = contest;
  const round = ROUNDS[number];
  const tuning = yield* tuningDraws(contest, number, care);
  const judging = yield* drawDemand(store, 2 * number + 2, weeksFor(store, care * round.judging));
  const random = randomShares(-1 - number);
  const tuned: (Ranked & { start: Entry["setting"] })[] = [];
  let top = -Infinity;
  for (const entry of entries) {
    // Uncertain demand only costs, so a pattern that falls short under certain demand needs no trial.
    if (number === 0 && top > 0 && entry.hope / scale < top - 0.01) break;
    const tuner = new Tuner(contest, entry.candidate, tuning, round.step);
    const setting = yield* tune(contest, entry, tuner, round, random);
    tuned.push({ ...entry, setting, start: entry.setting });
    top = max(top, setting.score);
  }

  const judged: Ranked[] = [];
  const ahead = leaders(contest, tuned.sort(byScore), 2 * round.keep + 12, 2 * round.margin + 0.003);
  for (const { start, ...entry } of number === 0 ? new Set([...ahead, ...hopefuls(tuned)]) : ahead) {
    const judge = new Tuner(contest, entry.candidate, judging, round.step / 2);
    let setting = yield* judge.resume(entry.setting);
    if (number > 0 && "score" in start) {
      const before = yield* judge.resume(start);
      if (before.score > setting.score) setting = before;
    }
    judged.push({ ...entry, setting });
  }
  return judged.sort(byScore);
}

/** A round's entries, joined by the simplest of them with one top-up day fewer, and so on while that is near enough. */
function* shed(contest: Contest, first: Ranked[], number: number, care: number): Task<Ranked[]> {
  let ranked = first;
  for (let last: Ranked | undefined; ;) {
    const [simplest] = leaders(contest, ranked, 1, 0);
    const starts = simplest && simplest !== last ? entriesWithoutADay(simplest) : [];
    if (starts.length === 0) return ranked;
    last = simplest;
    const draws = yield* tuningDraws(contest, number, care);
    const tried: Ranked[] = [];
    for (const entry of starts) {
      const tuner = new Tuner(contest, entry.candidate, draws, ROUNDS[number].step);
      tried.push({ ...entry, setting: yield* tuner.measure(entry.setting) });
    }
    const leaner = yield* playRound(contest, tried.sort(byScore).slice(0, 2), number, care);
    ranked = [...ranked, ...leaner].sort(byScore);
  }
}

/** Every entry that was judged in some round: the winner first, then those that lasted longest. */
export function* playRounds(contest: Contest, first: readonly Entry[]): Task<Ranked[]> {
  const finalists: Ranked[] = [];
  let entries = first;
  let care = 1;
  for (const [number, { keep, margin, forks, evolutions, sheds }] of ROUNDS.entries()) {
    let ranked = yield* playRound(contest, entries, number, care);
    if (sheds) ranked = yield* shed(contest, ranked, number, care);
    const ahead = leaders(contest, ranked, keep, margin);
    if (ahead.length === 0) break;
    const kept = number === 0 ? [...new Set([...ahead, ...hopefuls(ranked)])] : ahead;
    entries =
      forks && !contest.evenLevels ? kept.flatMap((entry, place) => [entry, ...forks(entry, place)]) : kept;
    if (number === 0 && !contest.evenLevels)
      entries = [...entries, ...todaysEntries(contest, first, kept[0])];
    const need = needOfEvolution(contest, kept[0]);
    const evolution = evolutions?.[need];
    if (evolution) {
      entries = [...entries, ...(yield* evolvedEntries(contest, kept[0], evolution))];
      if (need === "islands") care = CARE;
    }
    finalists.unshift(...ranked);
  }
  return finalists;
}
