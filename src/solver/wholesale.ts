import { InfeasibleError, InputError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import { goodUnitCost, type Outcome } from "../model/profit";
import { withDefaults } from "../model/scenario";
import type { OwnerSearch } from "./cycle";
import { Maximiser, type Curve, type Sample } from "./maximiser";

const { abs, max, min } = Math;

/** The step for the slope, as a share of the range of prices. */
const DIFFERENCE = 1e-7;

/**
 * The vendor sets the wholesale price and the buyer answers with all three decisions. The search
 * runs over a scale x on which 1 is the highest price worth trying and 0 is about the unit cost.
 */
export class WholesaleSearch implements Curve {
  private readonly maximiser = new Maximiser(this, { stride: 1 / 7, grain: 0.01, tolerance: 1e-7 });
  private scenario!: Scenario;
  private outcome!: Outcome;
  private highest = 0;
  private range = 0;
  private mostDelivered = 0;

  constructor(private readonly buyer: OwnerSearch) {}

  solve(scenario: Scenario): Outcome {
    if (scenario.accounting !== "cash") {
      throw new InputError(
        "The wholesale structure needs cash accounting: under the paper's, the buyer never pays, so no price is too high. Set Accounting to cash.",
      );
    }
    this.scenario = withDefaults(scenario);
    const cost = goodUnitCost(scenario);
    let start = this.answer(cost);
    if (start.buyer < 0) start = this.answer(0);
    if (start.buyer < 0) {
      throw new InfeasibleError("No wholesale price, not even 0, leaves the buyer a profit of 0 or more.");
    }
    this.mostDelivered = start.Q / start.T;
    this.highest = this.highestPrice(start);
    if (this.highest === 0) return start;

    this.range = max(this.highest - start.w, this.highest / 8);
    this.maximiser.low = 1 - this.highest / this.range;
    this.maximiser.high = 1;
    this.maximiser.run();
    return this.outcome;
  }

  measure(sample: Sample): void {
    const w = max(0, this.highest - (1 - sample.x) * this.range);
    const outcome = this.answer(w);
    const { regime } = this.buyer;
    // Take the difference on a side where the buyer's answer stays in its regime.
    let difference = w > DIFFERENCE * this.range ? -DIFFERENCE : DIFFERENCE;
    let beside = this.answer(w + difference * this.range);
    if (this.buyer.regime !== regime) {
      difference = DIFFERENCE;
      beside = this.answer(w + difference * this.range);
    }
    const cost = goodUnitCost(this.scenario);
    sample.value = outcome.vendor;
    sample.slope = (beside.vendor - outcome.vendor) / difference;
    sample.step = 0;
    sample.regime = regime;
    sample.ceiling = max(0, w - cost) * this.mostDelivered - this.scenario.k_v / this.scenario.l;
    sample.noise = 1e-10 * (abs(outcome.vendor) + (w * outcome.Q) / outcome.T);
    this.outcome = outcome;
  }

  private answer(price: number): Outcome {
    this.scenario.w = price;
    return this.buyer.solve(this.scenario, "buyer");
  }

  /**
   * The buyer's profit is convex in w with slope -Q/T, so Newton's method climbs to its zero and
   * never passes it. Deliveries fall as w rises, so the climb ends once no higher price can win.
   */
  private highestPrice(start: Outcome): number {
    const { a, b, p_max, k_v, l } = this.scenario;
    const widestMargin = max(0, min(a / b, p_max ?? a / b) - goodUnitCost(this.scenario));
    let best = start.vendor;
    let here = start;
    for (let iteration = 0; iteration < 60; iteration++) {
      const delivered = here.Q / here.T;
      const spare = here.buyer - 1e-12 * here.p * here.demand;
      if (spare <= 1e-12 * here.p * here.demand || widestMargin * delivered - k_v / l < best) break;
      const next = this.answer(here.w + spare / delivered);
      if (next.buyer < 0) break;
      here = next;
      best = max(best, here.vendor);
    }
    return here.w;
  }
}
