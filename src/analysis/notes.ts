import { holdsPrice, lacksElasticity } from "../estimate/inputs";
import { percent, show } from "../model/errors";
import type { Figures } from "../model/figures";
import type { Scenario } from "../model/inputs";
import { goodOutput, type Outcome } from "../model/profit";
import { delayUnder, STRUCTURE, type Structure } from "../solver/structures";
import { DOUBTFUL } from "../store/notes";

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

export const PAPER_NOTE = "Paper accounting: the buyer never pays for the goods.";

export const UNPROFITABLE = "No policy is profitable";
export const HEAVY_WASTE = `Over ${percent(DOUBTFUL.waste)} of each delivery spoils.`;

function at(value: number, limit: number | undefined): boolean {
  return limit !== undefined && Math.abs(value - limit) <= 1e-7 * limit;
}

function bindingNotes(scenario: Scenario, { T, tau, p, Q }: Outcome): (string | false)[] {
  const held = holdsPrice(scenario);
  return [
    at(Q / T, goodOutput(scenario)) && "Capacity binds: the vendor produces all the time.",
    at(T, scenario.l) && "Shelf life binds: the cycle runs to expiry.",
    at(T, scenario.T_min) && "The shortest cycle limit (T_min) binds.",
    at(T, scenario.T_max) && "The longest cycle limit (T_max) binds.",
    held && "The price is held: its two limits are the same.",
    !held && at(p, scenario.p_min) && "The lowest price limit (p_min) binds.",
    !held && at(p, scenario.p_max) && "The highest price limit (p_max) binds.",
    p === 0 && "The price is at its floor of 0.",
    at(tau, scenario.tau_max) && "The preservation budget limit (tau_max) binds.",
    tau === 0 &&
      (scenario.y0 > 0 ? "Preservation does not pay." : "Preservation does not pay: none is on offer."),
  ];
}

function lossNotes(structure: Structure, outcome: Outcome): (string | false)[] {
  const { objective } = STRUCTURE[structure];
  const hopeless = outcome[objective] <= 0;
  if (hopeless && objective === "total") return [`${UNPROFITABLE}; this one loses least.`];
  const parties = (["vendor", "buyer"] as const).filter(
    (party) => outcome[party] < 0 && !(hopeless && party === objective),
  );
  return [
    hopeless && `${UNPROFITABLE} for the ${objective}; this one loses least.`,
    ...parties.map((party) => `The ${party} loses money.`),
  ];
}

export function unfoundedPrice(scenario: Scenario): string | undefined {
  if (!lacksElasticity(scenario) || holdsPrice(scenario)) return undefined;
  return "Sales here hardly fall with price, so this price is no advice: give an elasticity, or hold the price.";
}

/** What a reader should know about an optimum: what binds, who loses, and any flaw that applies. */
export function notesOn(scenario: Scenario, structure: Structure, outcome: Outcome): string[] {
  const delay = delayUnder(scenario, structure);
  const vanishing =
    structure === "vendor" &&
    scenario.k_v === 0 &&
    scenario.T_min === undefined &&
    outcome.T < 1e-6 * scenario.l;
  return [
    unfoundedPrice(scenario),
    ...lossNotes(structure, outcome),
    scenario.accounting === "cash" && outcome.spoiled_share > DOUBTFUL.waste && HEAVY_WASTE,
    ...(outcome.demand > 0 ? bindingNotes(scenario, outcome) : ["Nothing is sold."]),
    vanishing && "With no setup cost the vendor gains from ever shorter cycles: set Shortest cycle.",
    at(outcome.T, delay) && "The fixed production delay (t1) binds the cycle.",
    delay !== undefined &&
      `With a fixed delay (t1) the vendor bills ${outcome.billed.toFixed(1)} units a cycle, but ${outcome.Q.toFixed(1)} are delivered.`,
    scenario.accounting === "paper" && PAPER_NOTE,
  ].filter((note) => typeof note === "string");
}

export const UNTRIED_PRICE = "outside the prices observed";

/** A warning if a price lies beyond those that the demand was fitted to. */
export function untriedPrice(price: number, { p_lowest, p_highest, p_today }: Figures): string | undefined {
  if (!p_lowest || !p_highest || price === p_today || (price >= p_lowest && price <= p_highest))
    return undefined;
  const shown = (one: number): string => show(Number(one < 1 ? one.toPrecision(3) : one.toFixed(2)));
  const [best, lowest, highest] = [price, p_lowest, p_highest].map(shown);
  if (best === lowest || best === highest) return undefined;
  return `The best price, ${best}, lies ${UNTRIED_PRICE}, ${lowest === highest ? `which were all ${lowest}` : `${lowest} to ${highest}`}.`;
}
