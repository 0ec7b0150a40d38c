import fc from "fast-check";
import { attempt, ToolkitError } from "../../src/model/errors";
import { NUMERIC_INPUTS } from "../../src/model/inputs";
import { evaluate } from "../../src/model/profit";
import { createScenario, withInput } from "../../src/model/scenario";
import { solve, STRUCTURE, STRUCTURES } from "../../src/solver/structures";
import { bruteForce } from "../support/brute-force";
import { expectFeasible } from "../support/feasible";
import { randomScenario } from "../support/random-scenario";
import { CASH } from "../support/scenarios";

const share = fc.noBias(fc.integer({ min: 0, max: 999_999 })).map((count) => count / 1e6);
const scenarios = (options) =>
  fc.array(share, { minLength: 50, maxLength: 50 }).map((shares) => randomScenario(drawer(shares), options));
const drawer = (shares) => {
  let next = 0;
  return () => shares[next++];
};
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 2020, numRuns });

function optimum(scenario, structure) {
  const best = attempt(() => solve(scenario, structure));
  fc.pre(!(best instanceof ToolkitError));
  return best;
}

/** Rounding is relative to turnover, since a profit can be near 0. */
const slack = (outcome, tolerance = 1e-9) =>
  tolerance * (outcome.p * outcome.demand + Math.abs(outcome.vendor) + Math.abs(outcome.buyer));

test("no feasible policy beats the optimum", () => {
  check(
    2000,
    scenarios(),
    share,
    share,
    share,
    fc.constantFrom(1e-4, 1e-2, 1),
    (scenario, x, y, z, reach) => {
      const best = solve(scenario);
      const towards = (from, to) => from + reach * (to - from);
      const policy = {
        T: towards(best.T, x * scenario.l),
        tau: towards(best.tau, y * (2 * best.tau + 1)),
        p: towards(best.p, (z * scenario.a) / scenario.b),
      };
      const other = attempt(() => evaluate(scenario, policy));
      fc.pre(!(other instanceof ToolkitError));
      expect(other.total).toBeLessThanOrEqual(best.total + slack(best));
    },
  );
});

test.each(["integrated", "vendor", "buyer"])("a dense search finds nothing better for %s", (structure) => {
  const { objective } = STRUCTURE[structure];
  check(40, scenarios({ limits: true }), (scenario) => {
    const best = optimum(scenario, structure);
    expectFeasible(scenario, structure, best);
    expect(bruteForce(scenario, structure, 60)[objective]).toBeLessThanOrEqual(
      best[objective] + slack(best, structure === "vendor" ? 1e-6 : 1e-9),
    );
  });
});

test("no wholesale price that the buyer would accept earns the vendor more", () => {
  check(60, scenarios({ limits: true, accounting: "cash" }), (scenario) => {
    const best = optimum(scenario, "wholesale");
    expect(best.buyer).toBeGreaterThanOrEqual(0);
    expectFeasible(scenario, "wholesale", best);
    const answers = Array.from({ length: 200 }, (_, step) =>
      solve(withInput(scenario, "w", (step / 200) * (scenario.a / scenario.b)), "buyer"),
    );
    expect(
      Math.max(...answers.filter(({ buyer }) => buyer >= 0).map(({ vendor }) => vendor)),
    ).toBeLessThanOrEqual(best.vendor + slack(best));
  });
});

test("without t1, integrated earns at least as much as any other structure", () => {
  check(500, scenarios({ limits: true }), fc.constantFrom(...STRUCTURES), (scenario, structure) => {
    const other = optimum(scenario, structure);
    expect(other.total).toBeLessThanOrEqual(optimum(scenario).total + slack(other));
  });
});

test("under cash accounting the integrated policy ignores w", () => {
  check(300, scenarios({ limits: true, accounting: "cash" }), share, (scenario, factor) => {
    const { T, tau, p } = optimum(scenario);
    expect(solve(withInput(scenario, "w", 5 * factor * scenario.w))).toMatchObject({ T, tau, p });
  });
});

/** The powers of money and of quantity in each input's unit. */
// prettier-ignore
const UNITS = {
  a: [0, 1], b: [-1, 2], P: [0, 1], y0: [-1, 0], c: [1, -1], w: [1, -1], h_b: [1, -1], h_v: [1, -1],
  k_b: [1, 0], k_v: [1, 0], K_d: [1, -1], p_min: [1, -1], p_max: [1, -1], tau_max: [1, 0],
};

test.each([
  ["money in cents", 100, 1],
  ["quantities in thousands", 1, 0.001],
])("restating %s changes nothing", (_, money, quantity) => {
  check(400, scenarios({ limits: true }), fc.constantFrom(...STRUCTURES), (scenario, structure) => {
    const best = optimum(scenario, structure);
    const converted = Object.entries(UNITS).map(([key, [m, q]]) => [
      key,
      scenario[key] && scenario[key] * money ** m * quantity ** q,
    ]);
    const restated = solve(createScenario({ ...scenario, ...Object.fromEntries(converted) }), structure);
    expect(Math.abs(restated.total / money - best.total)).toBeLessThan(slack(best, 1e-6));
    expect(restated.T / best.T).toBeCloseTo(1, 5);
    expect(Math.abs((restated.p * quantity) / money - best.p)).toBeLessThan((1e-6 * scenario.a) / scenario.b);
  });
});

test("profit is continuous at tau = 0 and at g = 1", () => {
  check(500, scenarios(), share, fc.constantFrom(1e-15, 1e-13, 1e-11), (drawn, x, nudge) => {
    const profit = (kappa, tau) =>
      evaluate(
        { ...drawn, kappa, P: 1e30 },
        { T: (0.001 + 0.999 * x) * drawn.l, tau, p: drawn.a / drawn.b / 2 },
      );
    const tiny = nudge / (drawn.y0 || 1);
    for (const [at, beside] of [
      [profit(drawn.kappa, 0), profit(drawn.kappa, tiny)],
      [profit(1, 0), profit(1, tiny)],
      [profit(1, 0), profit(1 + nudge, 0)],
      [profit(1, 0), profit(1 - nudge, 0)],
    ]) {
      expect(Math.abs(beside.total - at.total)).toBeLessThan(slack(at));
    }
  });
});

test("a tighter limit never raises the integrated total", () => {
  check(
    1000,
    scenarios({ limits: true }),
    fc.constantFrom("p_min", "p_max", "T_min", "T_max", "tau_max"),
    share,
    (scenario, key, x) => {
      const best = optimum(scenario);
      const limit = scenario[key] ?? (best[key.split("_")[0]] || 1);
      const tighter = attempt(() => withInput(scenario, key, limit * (key.endsWith("min") ? 1 + x : 1 - x)));
      fc.pre(!(tighter instanceof ToolkitError));
      expect(optimum(tighter).total).toBeLessThanOrEqual(best.total + slack(best));
    },
  );
});

test("an answer does not depend on what was solved before", () => {
  check(
    200,
    scenarios({ limits: true }),
    scenarios({ limits: true }),
    fc.constantFrom(...STRUCTURES),
    fc.constantFrom(...STRUCTURES),
    (scenario, other, structure, between) => {
      const first = optimum(scenario, structure);
      attempt(() => solve(other, between));
      expect(solve(scenario, structure)).toEqual(first);
    },
  );
});

test("inputs from 1e-9 to 1e12 give a finite result or a clear error", () => {
  const size = fc.oneof(
    fc.constantFrom(1e-9, 1e12),
    share.map((x) => 10 ** (21 * x - 9)),
  );
  const changes = fc.dictionary(fc.constantFrom(...NUMERIC_INPUTS.map(({ key }) => key)), size, {
    maxKeys: 14,
  });
  check(
    3000,
    changes,
    fc.constantFrom("paper", "cash"),
    fc.constantFrom(...STRUCTURES),
    (changed, accounting, structure) => {
      const result = attempt(() => solve(createScenario({ ...CASH, accounting, ...changed }), structure));
      if (result instanceof ToolkitError) expect(result.message).not.toMatch(/NaN|Infinity|undefined|…/);
      else expect(Object.values(result).filter((value) => !Number.isFinite(value))).toEqual([]);
    },
  );
});
