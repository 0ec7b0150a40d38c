import type { Scenario } from "../model/inputs";
import { demandAt, goodOutput, goodUnitCost } from "../model/profit";
import { Spoilage } from "../model/spoilage";

const { max, min, abs } = Math;

/** Whose profit is maximised: the whole chain's or the buyer's. */
export type Owner = "chain" | "buyer";

/** What sets demand: the margin, a limit on the price, or the vendor's capacity. */
export const FREE = 0;
export const AT_LEAST = 1;
export const AT_MOST = 2;
export const AT_CAPACITY = 3;

/**
 * The best price for a given cycle and spoilage rate. With q = 1 + waste, either profit is
 *
 *     V - tau - K / T,   V = D (a/b - m) - D² (1/b + n)
 *     m = unitCost + wasteCost waste + h_b stock,   n = runCost T q²
 *
 * so the best D is a parabola's vertex, clipped to the price limits and to D q <= R.
 * Suffixes name derivatives of V at that best D: G in the rate g, T in ln T.
 */
export class Market {
  readonly spoilage = new Spoilage();

  /** a / b, the price at which demand ends. */
  chokePrice = 0.5;
  /** 1 / b. */
  priceDrop = 0.5;
  /** The owner's net outlay per unit delivered. Negative for the chain under the paper's accounting. */
  unitCost = 0.5;
  /** unitCost + K_d. Where this is negative, spoilage earns money. */
  wasteCost = 0.5;
  holdingCost = 0.5;
  /** h_v / (2 R) for the chain, 0 for the buyer. */
  runCost = 0.5;
  /** K, the owner's fixed cost per cycle. */
  fixedCost = 0.5;
  /** R. */
  output = 0.5;
  leastDemand = 0.5;
  mostDemand = 0.5;

  demand = 0.5;
  regime = FREE;
  value = 0.5;
  /** The size of the terms of `value`, for judging its rounding. */
  size = 0.5;
  valueG = 0.5;
  valueGG = 0.5;
  demandG = 0.5;

  valueT = 0.5;
  valueTT = 0.5;
  valueGT = 0.5;
  demandT = 0.5;
  wasteT = 0.5;
  wasteTT = 0.5;
  wasteGT = 0.5;

  /** ∂V/∂D, ∂²V/∂D² and ∂²V/∂D∂g at a fixed D. */
  private margin = 0.5;
  private bend = 0.5;
  private marginG = 0.5;

  configure(scenario: Scenario, owner: Owner): void {
    const payment = scenario.accounting === "cash" ? scenario.w : 0;
    const chain = owner === "chain";
    this.output = goodOutput(scenario);
    this.chokePrice = scenario.a / scenario.b;
    this.priceDrop = 1 / scenario.b;
    this.unitCost = chain ? goodUnitCost(scenario) - (scenario.w - payment) : payment;
    this.wasteCost = this.unitCost + scenario.K_d;
    this.holdingCost = scenario.h_b;
    this.runCost = chain ? scenario.h_v / (2 * this.output) : 0;
    this.fixedCost = chain ? scenario.k_b + scenario.k_v : scenario.k_b;
    this.leastDemand = scenario.p_max === undefined ? 0 : demandAt(scenario, scenario.p_max);
    this.mostDemand = demandAt(scenario, scenario.p_min ?? 0);
  }

  /** The best demand if nothing spoiled in a cycle of this length. */
  idealDemand(cycle: number): number {
    const vertex =
      (this.chokePrice - this.unitCost - (this.holdingCost * cycle) / 2) /
      (2 * (this.priceDrop + this.runCost * cycle));
    return max(this.leastDemand, min(vertex, this.mostDemand, this.output));
  }

  /** V if nothing spoiled in a cycle of this length. */
  idealValue(cycle: number): number {
    const demand = this.idealDemand(cycle);
    const margin = this.chokePrice - this.unitCost - (this.holdingCost * cycle) / 2;
    return demand * (margin - demand * (this.priceDrop + this.runCost * cycle));
  }

  /** The most by which this much waste can lift V above the ideal. */
  wasteReward(waste: number): number {
    const { wasteCost, output } = this;
    return wasteCost >= 0 ? 0 : -wasteCost * min(output, min(this.mostDemand, output) * waste);
  }

  /** Sets demand, V and its derivatives in g, for the cycle and rate in `spoilage`. */
  update(): void {
    const { spoilage, wasteCost, holdingCost } = this;
    spoilage.update();
    const { waste, wasteG, wasteGG, stock, horizon } = spoilage;
    const q = 1 + waste;
    const perRate = 1 / (1 + spoilage.rate);
    const stockG = (horizon * wasteG - stock) * perRate;
    const stockGG = (horizon * wasteGG - 2 * stockG) * perRate;
    const run = this.runCost * spoilage.cycle;

    const m = this.unitCost + wasteCost * waste + holdingCost * stock;
    const mG = wasteCost * wasteG + holdingCost * stockG;
    const mGG = wasteCost * wasteGG + holdingCost * stockGG;
    const nG = 2 * run * q * wasteG;
    const nGG = 2 * run * (wasteG * wasteG + q * wasteGG);
    const bend = -2 * (this.priceDrop + run * q * q);

    let D = (m - this.chokePrice) / bend;
    let regime = FREE;
    if (D > this.mostDemand) {
      D = this.mostDemand;
      regime = AT_MOST;
    }
    if (D <= this.leastDemand) {
      D = this.leastDemand;
      regime = AT_LEAST;
    } else if (D * q > this.output) {
      D = this.output / q;
      regime = AT_CAPACITY;
    }

    const margin = regime === FREE ? 0 : this.chokePrice - m + bend * D;
    const marginG = -mG - 2 * D * nG;
    let DG = 0;
    let DGG = 0;
    if (regime === FREE) {
      DG = -marginG / bend;
    } else if (regime === AT_CAPACITY) {
      DG = (-D * wasteG) / q;
      DGG = (-2 * DG * wasteG - D * wasteGG) / q;
    }

    this.demand = D;
    this.regime = regime;
    this.value = D * (this.chokePrice - m + (bend * D) / 2);
    this.size = D * (this.chokePrice + abs(m) - bend * D);
    this.valueG = -D * (mG + D * nG) + margin * DG;
    this.valueGG = -D * (mGG + D * nGG) + DG * (2 * marginG + bend * DG) + margin * DGG;
    this.demandG = DG;
    this.margin = margin;
    this.bend = bend;
    this.marginG = marginG;
  }

  /** Adds the derivatives in ln T at the point of the last `update`. */
  differentiateInCycle(): void {
    const { spoilage, wasteCost, holdingCost, demand: D, demandG: DG, margin, bend } = this;
    const { waste, wasteG, lastWaste, stock, horizon, cycle, rate } = spoilage;
    const q = 1 + waste;
    const perRate = 1 / (1 + rate);

    // T q and T stock are integrals up to T, so their derivatives are the integrands at T.
    const lastWasteT = (rate * (1 + lastWaste) * cycle) / spoilage.remaining;
    const qT = lastWaste - waste;
    const qTT = lastWasteT - qT;
    const qGT = spoilage.ageing * (1 + lastWaste) - wasteG;
    const stockT = (horizon * lastWaste + cycle) * perRate - stock;
    const stockTT = (horizon * lastWasteT + cycle) * perRate - stockT;
    const stockGT = (horizon * qGT - stockT) * perRate;

    const run = this.runCost * cycle;
    const mT = wasteCost * qT + holdingCost * stockT;
    const mTT = wasteCost * qTT + holdingCost * stockTT;
    const mGT = wasteCost * qGT + holdingCost * stockGT;
    const nT = run * q * (q + 2 * qT);
    const nTT = nT + 2 * run * (qT * (q + qT) + q * qTT);
    const nGT = 2 * run * (wasteG * (q + qT) + q * qGT);
    const marginT = -mT - 2 * D * nT;

    let DT = 0;
    let DTT = 0;
    let DGT = 0;
    if (this.regime === FREE) {
      DT = -marginT / bend;
    } else if (this.regime === AT_CAPACITY) {
      DT = (-D * qT) / q;
      DTT = (-2 * DT * qT - D * qTT) / q;
      DGT = (-2 * DT * wasteG - D * qGT) / q;
    }

    this.valueT = -D * (mT + D * nT) + margin * DT;
    this.valueTT = -D * (mTT + D * nTT) + DT * (2 * marginT + bend * DT) + margin * DTT;
    this.valueGT = -D * (mGT + D * nGT) + this.marginG * DT + marginT * DG + bend * DG * DT + margin * DGT;
    this.demandT = DT;
    this.wasteT = qT;
    this.wasteTT = qTT;
    this.wasteGT = qGT;
  }
}
