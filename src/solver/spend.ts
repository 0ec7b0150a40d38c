import type { Scenario } from "../model/inputs";
import { LARGEST_EXPONENT } from "../model/spoilage";
import { Market, type Owner } from "./market";
import { Maximiser, type Curve, type Sample } from "./maximiser";

const { abs, exp, expm1, log, log1p, max, min } = Math;
const UNLIMITED = Number.POSITIVE_INFINITY;

/** The relative rounding error of a profit. */
export const PRECISION = 2e-14;

/** What sets the spend. Multiples of 4, to be added to the market's regime. */
const BALANCED = 0;
const NOTHING = 4;
const BUDGET = 8;
/** Just enough to serve, within capacity, the demand at the highest or the lowest price. */
const SERVES_LEAST = 12;
const SERVES_MOST = 16;

/**
 * The best preservation spend, and with it the best price, for one cycle time. The search runs
 * over z = ln(g / kappa) = -ln(1 + y0 tau), which has no units.
 */
export class SpendSearch implements Curve {
  readonly market = new Market();

  spend = 0.5;
  regime = 0;
  /** dg / d ln T along the best spends. */
  drift = 0.5;
  /** The first two derivatives of V - tau in ln T, along the best spends. */
  slope = 0.5;
  curvature = 0.5;
  /** Waste and demand at the smallest feasible spend: bounds for every shorter cycle too. */
  mostWaste = 0.5;
  lowestDemand = 0.5;

  private readonly maximiser = new Maximiser(this, { stride: 1, grain: 0.3, tolerance: 1e-10 });
  private kappa = 0.5;
  private effectiveness = 0.5;
  private budget = 0.5;
  private floor = 0.5;
  private top = 0.5;
  private ideal = 0.5;
  private hasCorner = false;

  configure(scenario: Scenario, owner: Owner): void {
    const { market } = this;
    market.configure(scenario, owner);
    this.kappa = scenario.kappa;
    this.effectiveness = scenario.y0;
    this.budget = scenario.y0 > 0 ? (scenario.tau_max ?? UNLIMITED) : 0;
    this.floor = -log1p(scenario.y0 * this.budget);
    // Profit has a corner where capacity takes over from the lowest price, if demand gets that far.
    const { mostDemand, output } = market;
    const cheapest = market.unitCost + min(0, market.wasteCost) * (output / mostDemand - 1);
    this.hasCorner =
      mostDemand > market.leastDemand &&
      mostDemand < output &&
      market.chokePrice - cheapest > 2 * mostDemand * market.priceDrop;
  }

  measure(sample: Sample): void {
    const { market, effectiveness } = this;
    const z = sample.x;
    const strength = z === 0 ? 0 : expm1(-z);
    const spend = z <= this.floor ? this.budget : strength / effectiveness;
    const g = this.kappa / (1 + strength);
    market.spoilage.rate = g;
    market.update();

    // At a peak the saving from a lower rate equals its cost. Their ratio is close to a power of
    // g, so Newton's method on its logarithm (here in Padé form) takes few steps.
    const cost = (1 + strength) / effectiveness;
    const saving = -g * market.valueG;
    const power = 2 + (g * market.valueGG) / market.valueG;
    sample.value = market.value - spend;
    sample.slope = cost - saving;
    sample.step = saving > 0 && power > 0 ? (2 * (cost - saving)) / ((cost + saving) * power) : 0;
    sample.ceiling = this.ideal + market.wasteReward(market.spoilage.waste) - spend;
    sample.noise = PRECISION * (market.size + spend);
    sample.regime = market.regime;
    this.spend = spend;
    if (z === this.top) {
      this.mostWaste = market.spoilage.waste;
      this.lowestDemand = market.demand;
    }
  }

  /** Solves for the cycle that is set in `market.spoilage`, and leaves `market` at the answer. */
  run(): void {
    const { market, floor } = this;
    this.ideal = market.idealValue(market.spoilage.cycle);
    const top = market.leastDemand > 0 ? max(floor, this.highestServing(market.leastDemand)) : 0;
    const corner = this.hasCorner ? this.highestServing(market.mostDemand) : top;
    const atTop = top < 0 ? SERVES_LEAST : NOTHING;
    this.top = top;
    if (corner <= floor || corner >= top) {
      this.search(floor, top, BUDGET, atTop);
    } else {
      const above = this.searchAboveCorner(corner, atTop);
      if (this.searchBelowCorner(corner) < above) this.searchAboveCorner(corner, atTop);
    }
    this.differentiate();
  }

  // Each side of the corner lifts the limit that is slack there, so its end has a true slope.
  private searchAboveCorner(corner: number, atTop: number): number {
    const { market } = this;
    const { mostDemand } = market;
    market.mostDemand = UNLIMITED;
    const value = this.search(corner, this.top, SERVES_MOST, atTop);
    market.mostDemand = mostDemand;
    return value;
  }

  private searchBelowCorner(corner: number): number {
    const { market } = this;
    const { output } = market;
    market.output = UNLIMITED;
    const value = this.search(this.floor, corner, BUDGET, SERVES_MOST);
    market.output = output;
    return value;
  }

  private search(low: number, high: number, atLow: number, atHigh: number): number {
    this.maximiser.low = low;
    this.maximiser.high = high;
    const best = this.maximiser.run();
    // At the longest feasible cycle the two ends meet, within rounding, and the slope tells them apart.
    const limit = high - best.x < 1e-12 && best.slope > 0 ? atHigh : best.x === low ? atLow : BALANCED;
    this.regime = limit >= SERVES_LEAST ? limit : limit + this.market.regime;
    return best.value;
  }

  /** The highest z at which this demand fits capacity. ln(waste) is convex in z, so Newton's method descends to it. */
  private highestServing(demand: number): number {
    const { spoilage, output } = this.market;
    const allowed = (output - demand) / demand;
    let z = min(0, log((0.75 * LARGEST_EXPONENT) / (this.kappa * spoilage.ageing)));
    for (let iteration = 0; iteration < 60; iteration++) {
      spoilage.rate = this.kappa * exp(z);
      spoilage.update();
      if (spoilage.waste <= allowed) break;
      const step = (log(allowed / spoilage.waste) * spoilage.waste) / (spoilage.rate * spoilage.wasteG);
      z += step;
      if (!(abs(step) > 1e-9)) break;
    }
    return z;
  }

  /** The envelope theorem, with the implicit function theorem for how g moves. */
  private differentiate(): void {
    const { market, regime } = this;
    market.differentiateInCycle();
    this.drift = 0;
    this.slope = market.valueT;
    this.curvature = market.valueTT;
    if (regime >= NOTHING && regime < SERVES_LEAST) return;

    const { rate, wasteG, wasteGG } = market.spoilage;
    const costG = this.kappa / (this.effectiveness * rate * rate);
    const profitGG = market.valueGG - (2 * costG) / rate;
    if (regime < NOTHING) {
      this.drift = -market.valueGT / profitGG;
      this.curvature += market.valueGT * this.drift;
      return;
    }
    // Waste stays constant along a capacity limit.
    const drift = -market.wasteT / wasteG;
    const driftT = -(market.wasteTT + drift * (2 * market.wasteGT + wasteGG * drift)) / wasteG;
    const profitG = market.valueG + costG;
    this.drift = drift;
    this.slope += profitG * drift;
    this.curvature += drift * (2 * market.valueGT + profitGG * drift) + profitG * driftT;
  }
}
