import { attempt, ToolkitError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import type { Outcome } from "../model/profit";
import { withDefaults } from "../model/scenario";
import { solve, type Structure } from "../solver/structures";
import type { Task } from "../tasks/task";
import { spendOf, type RunFigures } from "./trial/books";
import type { Option } from "./search/candidates";
import type { Quote, Store } from "./trial/inputs";
import { objectiveOf, optionsOf } from "./schedule";
import { withToday } from "./today";

/** The paper's optimum, in a trial's terms. */
export interface Ideal
  extends Omit<RunFigures, "deliveries" | "stock">, Pick<Outcome, "T" | "Q" | "p" | "tau"> {
  quote?: Quote;
}

/** A quote's unit cost raises w, and c by as much for each good unit, so that the vendor's margin stays. */
function scenarioWith({ scenario, kappa, periodDays }: Store, option: Option): Scenario {
  const cash: Scenario = { ...scenario, kappa, accounting: "cash", t1: undefined };
  if (option === "tau") return cash;
  if (option === "none") return { ...cash, y0: 0 };
  return {
    ...cash,
    y0: 0,
    kappa: kappa * (1 - option.removes),
    l: scenario.l + option.days / periodDays,
    w: scenario.w + option.perUnit,
    c: scenario.c + option.perUnit * (1 - scenario.delta / 2),
  };
}

function idealWith(store: Store, structure: Structure, option: Option): Ideal {
  const outcome = solve(withDefaults(scenarioWith(store, option)), structure);
  const { T, Q, p, tau, vendor, demand: sold, spoiled_share: waste } = outcome;
  const quote = typeof option === "string" ? undefined : option;
  const received = Q / T;
  const spend = spendOf(tau, quote, received);
  const buyer = outcome.buyer - (quote?.perPeriod ?? 0);
  return {
    T,
    Q,
    p,
    tau,
    quote,
    spend,
    vendor,
    buyer,
    total: vendor + buyer,
    sold,
    received,
    fill: 1,
    waste,
    expired: 0,
  };
}

/**
 * What the same item would earn with certain, even demand and any cycle and quantity: the paper's model under
 * cash accounting, with the trial's `kappa` and the same choice of preservation.
 */
export function* steadyIdeal(
  given: Store,
  structure: Structure = "integrated",
  quotes: readonly Quote[] = [],
): Task<Ideal> {
  const objective = objectiveOf(structure);
  const options = optionsOf(quotes);
  const store = yield* withToday(given);
  const [plain, ...quoted] = options.map((option) => attempt(() => idealWith(store, structure, option)));
  let best = plain;
  for (const ideal of quoted) {
    if (ideal instanceof ToolkitError || ideal.spend > (store.scenario.tau_max ?? Infinity)) continue;
    if (best instanceof ToolkitError || ideal[objective] > best[objective]) best = ideal;
  }
  if (best instanceof ToolkitError) throw best;
  return best;
}
