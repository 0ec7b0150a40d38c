import type { Scenario } from "./inputs";
import { goodOutput, netOfTax, type Outcome } from "./profit";

export type Party = "buyer" | "vendor";

/** Each line of the two parties' books, per period. Costs are negative. */
export const PROFIT_LINES = [
  { key: "sales", party: "buyer", name: "Sales", amount: (s, o) => netOfTax(s, o.p) * o.demand },
  {
    key: "purchases",
    party: "buyer",
    name: "Purchases",
    amount: (s, o) => (s.accounting === "cash" ? (-o.w * o.Q) / o.T : 0),
  },
  { key: "preservation", party: "buyer", name: "Preservation", amount: (_, o) => -o.tau },
  { key: "buyerHolding", party: "buyer", name: "Holding", amount: (s, o) => (-s.h_b * o.stockTime) / o.T },
  { key: "spoilage", party: "buyer", name: "Spoilage", amount: (s, o) => (-s.K_d * o.spoiled) / o.T },
  { key: "ordering", party: "buyer", name: "Ordering", amount: (s, o) => -s.k_b / o.T },
  { key: "billing", party: "vendor", name: "Sales to the buyer", amount: (_, o) => (o.w * o.billed) / o.T },
  { key: "production", party: "vendor", name: "Production", amount: (s, o) => (-s.c * o.billed) / o.T },
  { key: "defects", party: "vendor", name: "Defectives", amount: (s, o) => (-s.c * o.defectives) / o.T },
  {
    key: "vendorHolding",
    party: "vendor",
    name: "Holding",
    amount: (s, o) => (-s.h_v * o.billed * productionRun(s, o)) / 2 / o.T,
  },
  { key: "setup", party: "vendor", name: "Setup", amount: (s, o) => -s.k_v / o.T },
] as const satisfies readonly {
  key: string;
  party: Party;
  name: string;
  amount: (scenario: Scenario, outcome: Outcome) => number;
}[];

export type ProfitLineKey = (typeof PROFIT_LINES)[number]["key"];

/** s = G / R. Unlike T - t1, it keeps its digits when the run is short. */
export function productionRun(scenario: Scenario, outcome: Outcome): number {
  return outcome.billed / goodOutput(scenario);
}
