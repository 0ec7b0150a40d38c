import { finding, sentencesOf, thatApply } from "../findings";
import { InputError, show } from "../model/errors";
import type { Scenario } from "../model/inputs";
import { evaluate, goodOutput, goodUnitCost, type Outcome } from "../model/profit";
import { withDefaults, withValid } from "../model/scenario";
import { solve, type Structure } from "../solver/structures";

/** What the buyer pays the vendor, and what each then earns per period. */
export interface Contract {
  unitPrice: number;
  orderFee: number;
  /** Per period. */
  fixedFee: number;
  vendor: number;
  buyer: number;
  /** The integrated total less the fallback's. */
  gain: number;
  /** Whether the buyer's own best choice under these terms is the integrated policy. */
  coordinates: boolean;
  notes: string[];
}

/**
 * Terms that charge the buyer the vendor's marginal costs at the integrated delivery size Q*:
 *
 *     unit price = goodUnitCost + h_v Q* / R,   fee per order = k_v - h_v Q*² / (2 R)
 *
 * They leave the vendor nothing, so the fixed fee is its whole profit.
 */
export function contract(given: Scenario, fallback: Structure = "buyer", vendorShare = 0.5): Contract {
  if (given.accounting !== "cash") {
    throw new InputError(
      "A contract needs cash accounting: under the paper's, the buyer never pays for the goods. Set Accounting to cash.",
    );
  }
  if (!(vendorShare >= 0 && vendorShare <= 1))
    throw new InputError(`vendorShare is ${show(vendorShare)}; it must be from 0 to 1.`);
  const scenario = withValid(given, { t1: undefined });
  const together = solve(scenario, "integrated");
  const apart = solve(scenario, fallback);
  const holding = (scenario.h_v * together.Q) / goodOutput(scenario);
  const unitPrice = goodUnitCost(scenario) + holding;
  const orderFee = scenario.k_v - (holding * together.Q) / 2;
  const gain = Math.max(0, together.total - apart.total);
  const vendor = apart.vendor + vendorShare * gain;
  const buyer = together.total - vendor;
  const better = betterForBuyer(scenario, together, unitPrice, orderFee);

  const findings = thatApply([
    better ? finding("uncoordinated", better.T, better.p) : finding("coordinated"),
    orderFee < 0 && finding("feeIsRebate"),
    vendor < 0 && finding("vendorLosesAnyway"),
    buyer < 0 && finding("buyerLosesAnyway"),
    given.t1 !== undefined && finding("delayLeftOut"),
  ]);
  const notes = sentencesOf(findings);
  return { unitPrice, orderFee, fixedFee: vendor, vendor, buyer, gain, coordinates: !better, notes };
}

/** Solves the buyer's problem under the terms, and returns its answer if that beats the integrated policy. */
function betterForBuyer(
  scenario: Scenario,
  together: Outcome,
  unitPrice: number,
  orderFee: number,
): Outcome | undefined {
  const terms = withDefaults({ ...scenario, w: unitPrice, k_b: scenario.k_b + orderFee });
  // A rebate above the ordering cost, like no cost at all, favours the shortest cycle.
  const answer = solve({ ...terms, k_b: Math.max(terms.k_b, 0) }, "buyer");
  const advantage = evaluate(terms, answer).buyer - evaluate(terms, together).buyer;
  return advantage > 1e-9 * (together.p * together.demand + Math.abs(together.total)) ? answer : undefined;
}
