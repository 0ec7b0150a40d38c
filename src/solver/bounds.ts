import { InfeasibleError, show } from "../model/errors";
import { mention } from "../model/figures";
import { type Scenario } from "../model/inputs";
import { naming } from "../model/message";
import { demandAt, goodOutput, ROUNDING, spoilageOf } from "../model/profit";

const { max, min, sqrt } = Math;
const UNLIMITED = Number.POSITIVE_INFINITY;

/** The shortest cycle that the limits allow; 0 when there is none. */
export function shortestCycle(scenario: Scenario, delay: number | undefined): number {
  return max(scenario.T_min ?? 0, (delay ?? 0) * (1 + ROUNDING));
}

/** The longest cycle with a feasible policy. Throws an `InfeasibleError` when no cycle has one. */
export function longestCycle(scenario: Scenario, delay: number | undefined): number {
  const { l, a, b, p_min, p_max, T_min, T_max } = scenario;
  const shortest = shortestCycle(scenario, delay);
  const longest = min(l, T_max ?? l);
  if (p_min !== undefined && p_min > a / b) {
    throw new InfeasibleError(
      naming`${mention("p_min")} is ${show(p_min)}, but demand ends at a price of ${show(a / b)}.`,
    );
  }
  if (T_min !== undefined && T_min > l) {
    throw new InfeasibleError(
      naming`${mention("T_min")} is ${show(T_min)}, which is longer than the shelf life of ${show(l)}.`,
    );
  }
  if (shortest > longest) {
    throw new InfeasibleError(
      `No cycle up to ${show(longest)} is longer than the fixed production delay (t1) of ${show(delay ?? 0)}.`,
    );
  }
  return p_max === undefined ? longest : longestWithinCapacity(scenario, p_max, shortest, longest);
}

/** A price limit forces a least demand, which must fit capacity when preservation is at its strongest. */
function longestWithinCapacity(scenario: Scenario, price: number, shortest: number, longest: number): number {
  const demand = demandAt(scenario, price);
  if (demand === 0) return longest;
  const output = goodOutput(scenario);
  const allowed = (output - demand) / demand;
  const spend = scenario.y0 > 0 ? (scenario.tau_max ?? UNLIMITED) : 0;
  const fits = (cycle: number): boolean => spoilageOf(scenario, cycle, spend).waste < allowed;
  if (fits(longest)) return longest;

  let low = shortest || longest * 1e-60;
  if (!fits(low)) {
    throw new InfeasibleError(
      naming`At ${mention("p_max")} of ${show(price)}, demand of ${show(demand)} plus spoilage is over the vendor's capacity of ${show(output)} a period.`,
    );
  }
  for (let high = longest; high > low * (1 + 1e-14);) {
    const middle = low * sqrt(high / low);
    if (!(middle > low && middle < high)) break;
    if (fits(middle)) low = middle;
    else high = middle;
  }
  return low;
}
