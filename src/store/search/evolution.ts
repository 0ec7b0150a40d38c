// Differential evolution of all seven levels, the price and `tau` at once, in which delivery days come and go.
// Where stock expires, a higher level can lower availability: old stock stands in for an order, and is then thrown
// away. Profit then has peaks far apart, which a local search does not leave.
import type { Task } from "../../tasks/task";
import { clamp } from "../trial/arithmetic";
import { drawDemand, randomShares } from "../trial/draws";
import { fillExcess, PolicyFamily } from "../trial/family";
import { keepsCapacity, keepsShortestGap, patternOf } from "../trial/patterns";
import { dailyDemand } from "../trial/quantities";
import { weeksFor } from "../trial/run";
import type { Evaluated } from "./candidates";
import { LocalSearch, type Problem } from "./local-search";
import { priceRoom } from "./prices";

const { floor, max, min } = Math;

/** Where a population starts: anywhere, or near the best candidate so far. */
export type Region = "global" | "local";

interface Evolution {
  /** One population for each, on `weeks` of that seed's draws. */
  seeds: readonly number[];
  weeks: number;
  members: number;
  generations: number;
}

const BRIEF: Partial<Record<Region, Evolution>> = {
  global: { seeds: [100], weeks: 72, members: 24, generations: 40 },
};
/** For a least availability that nearly binds. The feasible levels then lie in small regions, apart from each other. */
const THOROUGH: Record<Region, Evolution> = {
  global: { seeds: [100, 101, 102, 103, 104], weeks: 144, members: 32, generations: 80 },
  local: { seeds: [200, 201], weeks: 600, members: 16, generations: 40 },
};

/** Up to this share expired, a local search does as well without evolution. */
export const MUCH_EXPIRY = 0.04;
/** A level under this share of a day's demand is no delivery. */
const LEAST_LEVEL = 0.05;
/** As shares of revenue: for losing e times the sales that the least availability allows, and for overspending by all of it. */
const PENALTY = { fill: 0.5, spend: 10 };
const [PRICE, SPEND] = [7, 8];

/** Seven levels in days of demand, Monday first, then the price and `tau`. */
type Genes = readonly number[];

interface Member {
  genes: Genes;
  fitness: number;
  /** Absent where the rules do not allow its days. */
  candidate?: Evaluated;
}

function fittest(members: readonly Member[]): Member {
  return members.reduce((best, member) => (member.fitness > best.fitness ? member : best));
}

/** Schedules with the leader's quote, played on one set of draws. */
class Population {
  private readonly members: Member[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly leader: Evaluated,
    private readonly draws: Float64Array,
    private readonly random: () => number,
  ) {}

  /** A broken rule has a penalty here, so that a member can break it on the way to another peak. */
  private *memberOf(genes: Genes): Task<Member> {
    const { problem, leader } = this;
    const { store, prices, scale } = problem;
    const { tau_max = Infinity } = store.scenario;
    const days = store.allowed.filter((day) => genes[day] > LEAST_LEVEL);
    const pattern = patternOf(days, 1);
    if (days.length === 0 || !keepsShortestGap(store, pattern) || !keepsCapacity(store, pattern))
      return { genes, fitness: -Infinity };
    const p = prices.nearest(genes[PRICE]);
    const levels = genes.slice(0, PRICE).map((level) => level * dailyDemand(store, p));
    const family = new PolicyFamily(store, pattern, leader.family.quote);
    const params = yield* new LocalSearch(problem, family, this.draws, 0).play(
      family.paramsOf({ levels, p, tau: clamp(genes[SPEND], 0, tau_max) }),
    );
    const { fill, spend } = params.figures;
    const penalty =
      PENALTY.fill * max(0, -fillExcess(fill, store.fill_min)) +
      (PENALTY.spend * max(0, spend - tau_max)) / scale;
    return { genes, fitness: params.merit - penalty, candidate: { ...leader, family, params } };
  }

  private firstGenes(region: Region): Genes {
    const { random, leader } = this;
    const { store } = this.problem;
    const { levels, p, tau } = leader.family.scheduleAt(leader.params);
    const covers = levels.map((level) => level / dailyDemand(store, p));
    const room = priceRoom(store, p);
    if (region === "local") {
      const shift = (): number => (this.members.length === 0 ? 0 : random() - 0.5);
      return [...covers.map((cover) => cover + shift()), p + 0.1 * room * shift(), tau * (1 + shift())];
    }
    // A leader that cannot meet the least availability has raised its levels past all use.
    const top = min(1.3 * max(...covers), 3 * (store.lead + store.life + (leader.family.quote?.days ?? 0)));
    const scattered = covers.map(() => (random() < 0.2 ? 0 : top * random()));
    return [...scattered, p + 0.3 * room * (2 * random() - 1), 2 * random() * tau];
  }

  /** Current-to-best mutation, towards the fittest of four members, with binomial crossover. */
  private offspring(genes: Genes): Genes {
    const { random, members } = this;
    const anyone = (): Member => members[floor(random() * members.length)];
    const guide = fittest([anyone(), anyone(), anyone(), anyone()]).genes;
    const [one, other] = [anyone().genes, anyone().genes];
    const weight = 0.4 + 0.5 * random();
    const crossover = random() < 0.5 ? 0.9 : 0.3;
    return genes.map((gene, at) => {
      if (random() >= crossover) return gene;
      const moved = gene + weight * (guide[at] - gene + one[at] - other[at]);
      // A day without a delivery stays within reach of having one again.
      return at < PRICE ? max(-0.3, moved) : moved;
    });
  }

  *evolve({ members: count, generations }: Evolution, region: Region): Task<Member> {
    const { members } = this;
    while (members.length < count) members.push(yield* this.memberOf(this.firstGenes(region)));
    for (let generation = 0; generation < generations; generation++) {
      for (const [index, { genes, fitness }] of members.entries()) {
        const child = yield* this.memberOf(this.offspring(genes));
        if (child.fitness > fitness) members[index] = child;
      }
    }
    return fittest(members);
  }
}

/** The fittest of each population, or none where the leader needs no evolution. */
export function* evolved(problem: Problem, leader: Evaluated, region: Region): Task<Evaluated[]> {
  const { store, evenLevels } = problem;
  const { fill, expired } = leader.params.figures;
  const nearlyBinds = store.fill_min > 0 && fillExcess(fill, store.fill_min) < 1;
  const evolution = (nearlyBinds ? THOROUGH : BRIEF)[region];
  if (!evolution || expired <= MUCH_EXPIRY || leader.family.pattern.weeks > 1 || evenLevels) return [];
  const candidates: Evaluated[] = [];
  for (const seed of evolution.seeds) {
    const draws = yield* drawDemand(store, seed, weeksFor(store, evolution.weeks, 2));
    const population = new Population(problem, leader, draws, randomShares(-seed));
    const { candidate } = yield* population.evolve(evolution, region);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}
