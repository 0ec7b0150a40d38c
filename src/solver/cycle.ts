import type { Scenario } from "../model/inputs";
import { demandAt, evaluate, goodUnitCost, tooExtreme, type Outcome } from "../model/profit";
import { longestCycle, shortestCycle } from "./bounds";
import { AT_CAPACITY, AT_LEAST, AT_MOST, type Owner } from "./market";
import { Maximiser, type Curve, type Sample, type Spacing } from "./maximiser";
import { PRECISION, SpendSearch } from "./spend";

const { abs, exp, log, max, min } = Math;
const { EPSILON } = Number;

/**
 * A search over the cycle time, with the owner's best spend and price at every point. It runs over
 * x = ln(T / (L - T)), which spreads points by ratio for short cycles and crowds them towards expiry.
 */
abstract class CycleSearch implements Curve {
  protected readonly response = new SpendSearch();
  private readonly maximiser: Maximiser;
  private shelfLife = 0.5;
  private shortest = 0.5;
  private longest = 0.5;

  constructor(spacing: Spacing) {
    this.maximiser = new Maximiser(this, spacing);
  }

  /** Which limits bound the last answer. */
  get regime(): number {
    const { cycle } = this.response.market.spoilage;
    return this.response.regime + (cycle === this.longest ? 32 : cycle === this.shortest ? 64 : 0);
  }

  abstract measure(sample: Sample): void;

  protected respondAt(sample: Sample): void {
    const { maximiser, shelfLife, shortest, longest, response } = this;
    const { x } = sample;
    const cycle =
      x >= maximiser.high ? longest : x <= maximiser.low ? shortest : (1 + shelfLife) / (1 + exp(-x));
    response.market.spoilage.setCycle(max(shortest, min(cycle, longest)), shelfLife);
    response.run();
    sample.regime = response.regime;
  }

  protected search(scenario: Scenario, owner: Owner, delay: number | undefined): Outcome {
    const { maximiser, response } = this;
    const { l } = scenario;
    this.shelfLife = l;
    this.longest = longestCycle(scenario, delay);
    this.shortest = shortestCycle(scenario, delay);
    response.configure(scenario, owner);
    maximiser.low = log(this.shortest / (1 + (l - this.shortest)));
    maximiser.high = log(this.longest / (1 + (l - this.longest)));
    maximiser.run();

    const { market, spend } = response;
    const { cycle } = market.spoilage;
    const fixed = market.fixedCost / cycle;
    const expected = market.value - spend - fixed;
    if (!(cycle > 0 && abs(expected) < 1e300)) throw tooExtreme();
    const outcome = evaluate(scenario, { T: cycle, tau: spend, p: this.price(scenario) }, delay);

    // Demand can be too small a part of `a` for any price to express it.
    const found = owner === "chain" ? outcome.total : outcome.buyer;
    const size = market.size + spend + fixed + abs(outcome.vendor);
    if (!(abs(found - expected) <= 1e-6 * size)) throw tooExtreme();
    return outcome;
  }

  /** The price that gives the best demand, rounded so that it breaks no limit. */
  private price(scenario: Scenario): number {
    const { regime, demand, chokePrice, priceDrop } = this.response.market;
    const lowest = scenario.p_min ?? 0;
    const highest = min(chokePrice, scenario.p_max ?? chokePrice);
    if (regime === AT_LEAST) return highest;
    if (regime === AT_MOST) return lowest;
    let price = chokePrice - demand * priceDrop;
    const rounding = regime === AT_CAPACITY ? 0 : 1e-10 * demand;
    for (let nudge = 0; nudge < 8 && demandAt(scenario, price) > demand + rounding; nudge++)
      price += EPSILON * chokePrice;
    return max(lowest, min(price, highest));
  }
}

/** One owner takes all three decisions for its own profit. */
export class OwnerSearch extends CycleSearch {
  constructor() {
    super({ stride: 0.8, grain: 0.25, tolerance: 1e-10 });
  }

  solve(scenario: Scenario, owner: Owner, delay?: number): Outcome {
    return this.search(scenario, owner, delay);
  }

  measure(sample: Sample): void {
    this.respondAt(sample);
    const { response } = this;
    const { market } = response;
    const { cycle, remaining, horizon } = market.spoilage;
    const fixed = market.fixedCost / cycle;
    const slope = response.slope + fixed;
    // d ln T / dx = (L - T) / L.
    const stretch = remaining / horizon;
    const curvature = (response.curvature - fixed) * stretch - slope * (1 - stretch);
    sample.value = market.value - response.spend - fixed;
    sample.slope = slope * stretch;
    sample.step = curvature < 0 ? -slope / curvature : 0;
    sample.ceiling = market.idealValue(0) + market.wasteReward(response.mostWaste) - fixed;
    sample.noise = PRECISION * (market.size + response.spend + fixed);
  }
}

/**
 * The vendor picks the cycle and the buyer answers. With Y good units billed per period,
 *
 *     TPV = (w - goodUnitCost) Y - h_v T Y² / (2 R) - k_v / T
 *
 * where Y = D q, or R (1 - t1 / T) under a fixed delay.
 */
export class VendorSearch extends CycleSearch {
  private margin = 0.5;
  private holdingCost = 0.5;
  private setupCost = 0.5;
  private delay = 0.5;

  constructor() {
    // Under heavy spoilage, deliveries can fall from capacity to nothing within a sliver of cycle time.
    super({ stride: 0.25, grain: 1e-6, tolerance: 1e-9 });
  }

  solve(scenario: Scenario): Outcome {
    this.margin = scenario.w - goodUnitCost(scenario);
    this.holdingCost = scenario.h_v;
    this.setupCost = scenario.k_v;
    this.delay = scenario.t1 ?? 0;
    return this.search(scenario, "buyer", scenario.t1);
  }

  measure(sample: Sample): void {
    this.respondAt(sample);
    const { response, margin, delay } = this;
    const { market } = response;
    const { demand, output } = market;
    const { cycle, remaining, horizon, waste, wasteG } = market.spoilage;

    let billed = demand * (1 + waste);
    let billedT =
      (market.demandT + market.demandG * response.drift) * (1 + waste) +
      demand * (market.wasteT + wasteG * response.drift);
    // The most favourable Y for this cycle or any shorter one.
    let bound =
      margin > 0 ? min(output, market.idealDemand(0) * (1 + response.mostWaste)) : response.lowestDemand;
    if (delay > 0) {
      billedT = (output * delay) / cycle;
      billed = output - billedT;
      bound = margin > 0 ? billed : 0;
    }
    const holding = (this.holdingCost * cycle * billed) / (2 * output);
    const setup = this.setupCost / cycle;
    sample.value = (margin - holding) * billed - setup;
    sample.slope = (((margin - 2 * holding) * billedT - holding * billed + setup) * remaining) / horizon;
    sample.step = 0;
    sample.ceiling = margin * bound - setup;
    // The buyer's answer is only as exact as its search.
    sample.noise = 1e-11 * ((abs(margin) + holding) * billed + setup);
  }
}
