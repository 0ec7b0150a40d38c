import { holdsPrice } from "../estimate/inputs";
import { finding, thatApply, type Finding } from "../findings";
import type { Figures } from "../model/figures";
import type { Scenario } from "../model/inputs";
import { goodOutput, type Outcome } from "../model/profit";
import { lacksElasticity } from "../model/stand-ins";
import { delayUnder, STRUCTURE, type Structure } from "../solver/structures";
import { WARNING_LIMIT } from "../store/notes";

/** The two flaws of the published model, in plain words, and the change that corrects each. */
export const FLAWS = [
  {
    applies: (scenario: Scenario): boolean => scenario.accounting === "paper",
    text: "Under the paper's accounting the buyer never pays for the goods, though the vendor books each sale. That overstates profit and sets the price too low.",
    remedy: "Set Accounting to cash.",
  },
  {
    applies: (scenario: Scenario): boolean => scenario.t1 !== undefined,
    text: "A fixed production delay (t1) bills goods that are never delivered. That can make one party leading seem to beat acting together.",
    remedy: "Set Fixed production delay to none.",
  },
] as const;

function at(value: number, limit: number | undefined): boolean {
  return limit !== undefined && Math.abs(value - limit) <= 1e-7 * limit;
}

function bindingLimits(scenario: Scenario, { T, tau, p, Q }: Outcome): Finding[] {
  const held = holdsPrice(scenario);
  return thatApply([
    at(Q / T, goodOutput(scenario)) && finding("capacityBinds"),
    at(T, scenario.l) && finding("shelfLifeBinds"),
    at(T, scenario.T_min) && finding("limitBinds", "T_min"),
    at(T, scenario.T_max) && finding("limitBinds", "T_max"),
    held && finding("equalPriceLimits"),
    !held && at(p, scenario.p_min) && finding("limitBinds", "p_min"),
    !held && at(p, scenario.p_max) && finding("limitBinds", "p_max"),
    p === 0 && finding("zeroPrice"),
    at(tau, scenario.tau_max) && finding("limitBinds", "tau_max"),
    tau === 0 && scenario.tau_max !== 0 && finding("noPreservation", scenario.y0 > 0),
  ]);
}

function losses(structure: Structure, outcome: Outcome): Finding[] {
  const { objective } = STRUCTURE[structure];
  const unprofitable = outcome[objective] <= 0;
  const told = (party: string): boolean => unprofitable && (objective === "total" || objective === party);
  return thatApply([
    unprofitable && finding("noProfitablePolicy", objective),
    ...(["vendor", "buyer"] as const).map(
      (party) => outcome[party] < 0 && !told(party) && finding("losesMoney", party),
    ),
  ]);
}

export function unfoundedPrice(scenario: Scenario): Finding | undefined {
  return lacksElasticity(scenario) && !holdsPrice(scenario) ? finding("unfoundedPrice") : undefined;
}

/** What a table says of an item beside its scenario. */
export interface Listed {
  values?: Figures;
  truckShare?: number;
}

/** What a reader should know about an optimum: what binds, who loses, and any flaw that applies. */
export function findingsOn(
  scenario: Scenario,
  structure: Structure,
  outcome: Outcome,
  { values = {}, truckShare = 0 }: Listed = {},
): Finding[] {
  const delay = delayUnder(scenario, structure);
  const vanishing =
    structure === "vendor" &&
    scenario.k_v === 0 &&
    scenario.T_min === undefined &&
    outcome.T < 1e-6 * scenario.l;
  const spoils = scenario.accounting === "cash" && outcome.spoiled_share > WARNING_LIMIT.waste;
  return thatApply([
    untriedPrice(outcome.p, values),
    unfoundedPrice(scenario),
    ...losses(structure, outcome),
    spoils && finding("heavySpoilage", WARNING_LIMIT.waste),
    ...(outcome.demand > 0 ? bindingLimits(scenario, outcome) : [finding("nothingSold")]),
    vanishing && finding("vanishingCycle"),
    at(outcome.T, delay) && finding("delayBinds"),
    delay !== undefined && finding("overbilled", outcome.billed, outcome.Q),
    scenario.accounting === "paper" && finding("paperAccounting"),
    truckShare > 0 && finding("truckShare", truckShare),
  ]);
}

/** A warning if a price lies beyond those that the demand was fitted to. */
export function untriedPrice(price: number, { p_lowest, p_highest, p_today }: Figures): Finding | undefined {
  if (!p_lowest || !p_highest || price === p_today || (price >= p_lowest && price <= p_highest))
    return undefined;
  const rounded = (one: number): number => Number(one < 1 ? one.toPrecision(3) : one.toFixed(2));
  const [best, lowest, highest] = [price, p_lowest, p_highest].map(rounded);
  return best === lowest || best === highest ? undefined : finding("untriedPrice", best, lowest, highest);
}
