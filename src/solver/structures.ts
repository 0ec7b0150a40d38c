import type { Scenario } from "../model/inputs";
import { evaluate, netOfTax, type Outcome, type Policy } from "../model/profit";
import { withDefaults } from "../model/scenario";
import { OwnerSearch, VendorSearch } from "./cycle";
import { WholesaleSearch } from "./wholesale";

export interface StructureDefinition {
  /** How a report names it. */
  title: string;
  description: string;
  /** The profit that the leader maximises. */
  objective: "total" | "vendor" | "buyer";
  /** Whether a fixed production delay `t1` enters the vendor's books. */
  usesDelay: boolean;
  /** Whether a comparison shows it without being asked. */
  standard: boolean;
  applies(scenario: Scenario): boolean;
  solve(scenario: Scenario): Outcome;
}

const ownerSearch = new OwnerSearch();
const vendorSearch = new VendorSearch();
const wholesaleSearch = new WholesaleSearch(ownerSearch);
const always = (): boolean => true;

const definitions = {
  integrated: {
    title: "Acting together",
    description: "Both companies decide as one, for the highest total profit.",
    objective: "total",
    usesDelay: false,
    standard: true,
    applies: always,
    solve: (scenario) => ownerSearch.solve(scenario, "chain"),
  },
  vendor: {
    title: "Vendor leads",
    description: "The vendor picks the cycle; the buyer answers with its best spend and price.",
    objective: "vendor",
    usesDelay: true,
    standard: true,
    applies: always,
    solve: (scenario) => vendorSearch.solve(scenario),
  },
  buyer: {
    title: "Buyer leads",
    description: "The buyer picks the cycle, spend and price; the vendor supplies.",
    objective: "buyer",
    usesDelay: true,
    standard: true,
    applies: always,
    solve: (scenario) => ownerSearch.solve(scenario, "buyer", scenario.t1),
  },
  wholesale: {
    title: "Vendor sets the price",
    description: "The vendor picks the wholesale price; the buyer answers with all three decisions.",
    objective: "vendor",
    usesDelay: false,
    standard: false,
    applies: (scenario) => scenario.accounting === "cash",
    solve: (scenario) => wholesaleSearch.solve(scenario),
  },
} satisfies Record<string, StructureDefinition>;

export type Structure = keyof typeof definitions;

export const STRUCTURE: Record<Structure, StructureDefinition> = definitions;
export const STRUCTURES = Object.keys(STRUCTURE) as Structure[];
export const STANDARD_STRUCTURES = STRUCTURES.filter((structure) => STRUCTURE[structure].standard);

/** The best policy under a structure, for a checked scenario. */
export function solve(scenario: Scenario, structure: Structure = "integrated"): Outcome {
  const { tax_rate: tax, b, p_min, p_max } = scenario;
  if (!tax) return STRUCTURE[structure].solve(scenario);
  // The searches know no tax, so they get demand and the limits in terms of the net price.
  const [low, high] = [p_min, p_max].map((limit) => limit && netOfTax(scenario, limit));
  const net = withDefaults({ ...scenario, tax_rate: 0, b: b * (1 + tax), p_min: low, p_max: high });
  const outcome = STRUCTURE[structure].solve(net);
  const limit = outcome.p === low ? p_min : outcome.p === high ? p_max : undefined;
  return { ...outcome, p: limit ?? outcome.p * (1 + tax) };
}

/** The fixed production delay that applies under a structure, if any. */
export function delayUnder(scenario: Scenario, structure: Structure): number | undefined {
  return STRUCTURE[structure].usesDelay ? scenario.t1 : undefined;
}

/** The outcome of any policy, by the books of a structure. */
export function evaluateUnder(
  scenario: Scenario,
  policy: Policy,
  structure: Structure = "integrated",
): Outcome {
  return evaluate(scenario, policy, delayUnder(scenario, structure));
}
