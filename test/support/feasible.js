import { evaluateUnder } from "../../src/solver/structures";

/** An optimum keeps every limit, and the model's own books give the same profits for its policy. */
export function expectFeasible(scenario, structure, best) {
  const { p_min = 0, p_max = Infinity, T_min = 0, T_max = Infinity, tau_max = Infinity } = scenario;
  const { T, tau, p } = best;
  expect([p >= p_min, p <= p_max, T >= T_min, T <= T_max, tau <= tau_max]).not.toContain(false);
  expect(evaluateUnder({ ...scenario, w: best.w }, best, structure)).toEqual(best);
}
