import type { Scenario } from "./inputs";
import { goodOutput, spoilageRate, type Outcome } from "./profit";
import { Spoilage } from "./spoilage";

export interface StockLevel {
  time: number;
  buyer: number;
  vendor: number;
}

/**
 * Both parties' stock at `time` after a delivery. The buyer holds what a cycle of T - t with a
 * shelf life of l - t would need. The vendor idles until t1 and then builds the next delivery.
 */
export function stockAt(scenario: Scenario, outcome: Outcome, time: number): StockLevel {
  const left = outcome.T - time;
  const rest = new Spoilage();
  rest.setCycle(left, scenario.l - time);
  rest.rate = spoilageRate(scenario, outcome.tau);
  rest.update();
  return {
    time,
    buyer: outcome.demand * left * (1 + rest.waste),
    vendor: Math.max(0, outcome.billed - goodOutput(scenario) * left),
  };
}

/** The share of a unit's worth that is lost by `age` without preservation: 1 - (1 - t/L)^kappa. */
export function lossByAge({ l, kappa }: Pick<Scenario, "l" | "kappa">, age: number): number {
  return -Math.expm1(kappa * Math.log1p(-age / (1 + l)));
}
