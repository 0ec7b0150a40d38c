import { InfeasibleError, InputError, show } from "./errors";
import type { Scenario } from "./inputs";
import { Spoilage } from "./spoilage";

const { isFinite } = Number;

/** The three decisions. */
export interface Policy {
  /** Time between deliveries. */
  T: number;
  /** Preservation spend per period. */
  tau: number;
  /** Selling price. */
  p: number;
}

/** A policy and all that follows from it. Profits are per period and quantities per cycle. */
export interface Outcome extends Policy {
  vendor: number;
  buyer: number;
  total: number;
  /** D, units sold per period. */
  demand: number;
  /** Delivery size. */
  Q: number;
  /** The vendor's idle time before each production run. */
  t1: number;
  /** Wholesale price. */
  w: number;
  /** W, units spoiled. */
  spoiled: number;
  /** W / Q. */
  spoiled_share: number;
  /** N, expected defective units. */
  defectives: number;
  /** H, the buyer's stock integrated over the cycle. */
  stockTime: number;
  /** G, the good units that the vendor books. Only a fixed delay makes this differ from Q. */
  billed: number;
}

/** Forgives the rounding in a policy that sits exactly on a limit. */
export const ROUNDING = 1e-9;

const spoilage = new Spoilage();

/** R = P (1 - delta/2). */
export function goodOutput({ P, delta }: Scenario): number {
  return P * (1 - delta / 2);
}

/** The cost of a good unit, with its share of defectives: c + c delta / (2 - delta). */
export function goodUnitCost({ c, delta }: Scenario): number {
  return c / (1 - delta / 2);
}

/** D = a - b p, and nothing from the price a / b on. */
export function demandAt({ a, b }: Scenario, price: number): number {
  const demand = a - b * price;
  return price >= a / b || demand < 0 ? 0 : demand;
}

/** What the buyer keeps of a shelf price. */
export function netOfTax({ tax_rate: tax = 0 }: Scenario, price: number): number {
  return price / (1 + tax);
}

/** g = kappa / (1 + y0 tau). */
export function spoilageRate({ kappa, y0 }: Scenario, spend: number): number {
  return kappa / (1 + y0 * spend);
}

/** The cycle's spoilage per unit sold. The result is overwritten by the next call. */
export function spoilageOf(scenario: Scenario, cycle: number, spend: number): Readonly<Spoilage> {
  spoilage.setCycle(cycle, scenario.l);
  spoilage.rate = spoilageRate(scenario, spend);
  spoilage.update();
  return spoilage;
}

/**
 * The books at a given demand, with no check of feasibility. `delay` fixes the vendor's idle time.
 *
 *     TPB = p D / (1 + tax) - tau - (h_b H + K_d W + k_b) / T, and under cash accounting - w Q / T
 *     TPV = ((w - c) G - c N - h_v G s / 2 - k_v) / T, with s = Q / R or T - delay
 */
export function outcomeAt(
  scenario: Scenario,
  { T, tau, p }: Policy,
  demand: number,
  delay?: number,
): Outcome {
  const { w, c } = scenario;
  const { waste, stock } = spoilageOf(scenario, T, tau);
  const spoiled = demand * T * waste;
  const Q = demand * T + spoiled;
  const stockTime = demand * T * stock;
  const payment = scenario.accounting === "cash" ? w * Q : 0;
  const buyer =
    netOfTax(scenario, p) * demand -
    tau -
    (scenario.h_b * stockTime + scenario.K_d * spoiled + scenario.k_b + payment) / T;

  const output = goodOutput(scenario);
  const run = delay === undefined ? Q / output : T - delay;
  const billed = output * run;
  const defectives = (scenario.delta * scenario.P * run) / 2;
  const vendor = ((w - c) * billed - c * defectives - (scenario.h_v * billed * run) / 2 - scenario.k_v) / T;

  const total = vendor + buyer;
  const t1 = delay ?? (run < T ? T - run : 0);
  const spoiled_share = Q > 0 ? spoiled / Q : 0;
  // prettier-ignore
  return { T, tau, p, vendor, buyer, total, demand, Q, t1, w, spoiled, spoiled_share, defectives, stockTime, billed };
}

/** The outcome of a policy. Throws an `InfeasibleError` that names the limit it breaks. */
export function evaluate(scenario: Scenario, policy: Policy, delay?: number): Outcome {
  const { T, tau, p } = policy;
  const { l, a, b } = scenario;
  if (!(T > 0 && T <= l)) {
    throw new InfeasibleError(
      `Cycle time (T) is ${show(T)}; it must be above 0 and within the shelf life of ${show(l)}.`,
    );
  }
  if (!(tau >= 0))
    throw new InfeasibleError(`Preservation spend (tau) is ${show(tau)}; it must be 0 or more.`);
  if (!(p >= 0 && p <= (a / b) * (1 + ROUNDING))) {
    throw new InfeasibleError(
      `Price (p) is ${show(p)}; it must be from 0 to a/b = ${show(a / b)}, where demand ends.`,
    );
  }
  if (delay !== undefined && T <= delay) {
    throw new InfeasibleError(
      `Cycle time (T) is ${show(T)}; it must be longer than the fixed production delay (t1) of ${show(delay)}.`,
    );
  }
  const outcome = outcomeAt(scenario, policy, demandAt(scenario, p), delay);
  const capacity = goodOutput(scenario) * T;
  if (outcome.Q > capacity * (1 + ROUNDING)) {
    throw new InfeasibleError(
      `The delivery of ${show(outcome.Q)} units is over the vendor's capacity of ${show(capacity)} a cycle. Raise the price or the production rate.`,
    );
  }
  if (!isFinite(outcome.total)) throw tooExtreme();
  return outcome;
}

export function tooExtreme(): InputError {
  return new InputError(
    "The inputs are too far apart in size to compute with. Check them, or restate them in other units.",
  );
}
