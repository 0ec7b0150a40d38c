// Differential evolution of all seven levels and the price at once, in which delivery days come and go.
import type { Task } from "../../tasks/task";
import { clamp } from "../trial/arithmetic";
import { PolicyFamily, fillExcess } from "../trial/family";
import { drawDemand, randomShares } from "../trial/draws";
import type { Candidate } from "./candidates";
import { keepsCapacity, keepsShortestGap, patternOf } from "../trial/patterns";
import { dailyDemand } from "../trial/quantities";
import { weeksFor } from "../trial/run";
import { priceRoom } from "./prices";
import { MULTIMODAL_EXPIRY, LocalSearch, type Problem, type Evaluation } from "./local-search";

const { floor, max, min } = Math;

export interface Evolution {
  /** One population for each, on draws of its own. */
  seeds: readonly number[];
  members: number;
  generations: number;
  /** The length of the draws. */
  weeks: number;
  start: "anywhere" | "near the leader";
}

const MUCH_EXPIRY = 0.04;
/** A level under this share of a day's demand is no delivery. */
const LEAST_LEVEL = 0.05;
/** The share of revenue that it costs a member to lose e times the sales that the least availability allows. */
const SHORTFALL_COST = 0.5;
const [PRICE, SPEND] = [7, 8];

/** Seven levels in days of demand, Monday first, then the price and `tau`. */
type Genes = readonly number[];

interface Member {
  genes: Genes;
  fitness: number;
  /** Absent where the rules do not allow its days. */
  candidate?: Candidate<Evaluation>;
}

function fittest(members: readonly Member[]): Member {
  return members.reduce((best, member) => (member.fitness > best.fitness ? member : best));
}

/** Schedules with the leader's quote, judged on one set of draws. */
class Population {
  private readonly members: Member[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly leader: Candidate,
    private readonly draws: Float64Array,
    private readonly random: () => number,
  ) {}

  /** A broken rule has a price here, so that a member can break it on the way to another peak. */
  private *judged(genes: Genes): Task<Member> {
    const { problem, leader } = this;
    const { store, prices, scale } = problem;
    const { tau_max = Infinity } = store.scenario;
    const pattern = patternOf(
      store.allowed.filter((day) => genes[day] > LEAST_LEVEL),
      1,
    );
    if (pattern.days.length === 0 || !keepsShortestGap(store, pattern) || !keepsCapacity(store, pattern))
      return { genes, fitness: -Infinity };
    const p = prices.nearest(genes[PRICE]);
    const levels = genes.slice(0, PRICE).map((level) => level * dailyDemand(store, p));
    const family = new PolicyFamily(store, pattern, leader.family.quote);
    const params = yield* new LocalSearch(problem, family, this.draws, 0).play(
      family.paramsOf({ levels, p, tau: clamp(genes[SPEND], 0, tau_max) }),
    );
    const { fill, spend } = params.figures;
    const shortfall = max(0, -fillExcess(fill, store.fill_min));
    const fitness = params.merit - SHORTFALL_COST * shortfall - (10 * max(0, spend - tau_max)) / scale;
    return { genes, fitness, candidate: { ...leader, family, params } };
  }

  private founder(start: Evolution["start"]): Genes {
    const { random, leader } = this;
    const { store } = this.problem;
    const { levels, p, tau } = leader.family.scheduleAt(leader.params);
    const covers = levels.map((level) => level / dailyDemand(store, p));
    const room = priceRoom(store, p);
    if (start === "near the leader") {
      const jolt = (): number => (this.members.length === 0 ? 0 : random() - 0.5);
      return [...covers.map((cover) => cover + jolt()), p + 0.1 * room * jolt(), tau * (1 + jolt())];
    }
    // A leader that cannot meet the least availability has raised its levels past all use.
    const top = min(1.3 * max(...covers), 3 * (store.lead + store.life + (leader.family.quote?.days ?? 0)));
    const scattered = covers.map(() => (random() < 0.2 ? 0 : top * random()));
    return [...scattered, p + 0.3 * room * (2 * random() - 1), 2 * random() * tau];
  }

  /** Some of the genes move towards the fittest of four members, and by the difference between two others. */
  private offspring(genes: Genes): Genes {
    const { random, members } = this;
    const anyone = (): Member => members[floor(random() * members.length)];
    const guide = fittest([anyone(), anyone(), anyone(), anyone()]).genes;
    const [one, other] = [anyone().genes, anyone().genes];
    const stride = 0.4 + 0.5 * random();
    const share = random() < 0.5 ? 0.9 : 0.3;
    return genes.map((gene, at) => {
      if (random() >= share) return gene;
      const moved = gene + stride * (guide[at] - gene + one[at] - other[at]);
      // A day without a delivery stays within reach of having one again.
      return at < PRICE ? max(-0.3, moved) : moved;
    });
  }

  *evolve({ members: count, generations, start }: Evolution): Task<Member> {
    const { members } = this;
    while (members.length < count) members.push(yield* this.judged(this.founder(start)));
    for (let generation = 0; generation < generations; generation++) {
      for (const [index, { genes, fitness }] of members.entries()) {
        const child = yield* this.judged(this.offspring(genes));
        if (child.fitness > fitness) members[index] = child;
      }
    }
    return fittest(members);
  }
}

/**
 * Where stock expires, a higher level can lower availability: old stock stands in for an order, and is then thrown
 * away. Profit then has peaks that tuning does not leave. Where much expires and a least availability presses, the
 * schedules that meet it lie on islands, and take far more finding.
 */
export function needOfEvolution(
  { store, evenLevels }: Problem,
  { family, params }: Candidate<Evaluation>,
): "none" | "peaks" | "islands" {
  const { fill, expired } = params.figures;
  if (expired <= MULTIMODAL_EXPIRY || family.pattern.weeks > 1 || evenLevels) return "none";
  const pressed = store.fill_min > 0 && fillExcess(fill, store.fill_min) < 1;
  return pressed && expired >= MUCH_EXPIRY ? "islands" : "peaks";
}

/** Further starts: the fittest of each population. */
export function* evolvedEntries(
  problem: Problem,
  leader: Candidate,
  evolution: Evolution,
): Task<Candidate[]> {
  const { store } = problem;
  const { seeds, weeks } = evolution;
  const candidates: Candidate[] = [];
  for (const seed of seeds) {
    const draws = yield* drawDemand(store, seed, weeksFor(store, weeks, 2));
    const population = new Population(problem, leader, draws, randomShares(-seed));
    const { candidate } = yield* population.evolve(evolution);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}
