import { PROFIT_LINES } from "../../src/model/breakdown";
import { evaluate } from "../../src/model/profit";
import { lossByAge, stockAt } from "../../src/model/stock";
import { cash, paper, relativeGap } from "../support/scenarios";

/**
 * Runge-Kutta on dI/dt = -D - g I / (L - t), backwards from I(T) = 0 with D = 1. It carries the
 * units spoiled as a state of their own, so a tiny loss keeps its digits.
 */
function integrate(T, l, g) {
  const steps = 20_000;
  const h = T / steps;
  const rates = (left, [stock]) => [
    1 + (g * stock) / (1 + l - T + left),
    (g * stock) / (1 + l - T + left),
    stock,
  ];
  const ahead = (state, slope, share) => state.map((value, index) => value + share * h * slope[index]);
  let state = [0, 0, 0];
  for (let step = 0; step < steps; step++) {
    const k1 = rates(step * h, state);
    const k2 = rates((step + 0.5) * h, ahead(state, k1, 0.5));
    const k3 = rates((step + 0.5) * h, ahead(state, k2, 0.5));
    const k4 = rates((step + 1) * h, ahead(state, k3, 1));
    state = state.map(
      (value, index) => value + (h * (k1[index] + 2 * k2[index] + 2 * k3[index] + k4[index])) / 6,
    );
  }
  return state;
}

describe.each([1e-12, 1e-4, 0.3, 0.995, 1 - 1e-9, 1, 1.002, 2.5])(
  "at g = %s the closed forms match numerical integration",
  (kappa) => {
    test.each([
      [1e-9, 3],
      [0.01, 3],
      [0.059, 3],
      [0.061, 3],
      [0.13, 3],
      [1, 3],
      [3, 3],
      [40, 40],
      [1, 1e9],
    ])("T = %s, l = %s", (T, l) => {
      const { Q, spoiled, stockTime, demand } = evaluate(paper({ kappa, l, P: 1e9 }), { T, tau: 0, p: 200 });
      const expected = integrate(T, l, kappa);
      [Q, spoiled, stockTime].forEach((value, index) =>
        expect(relativeGap(value / demand, expected[index])).toBeLessThan(1e-10),
      );
    });
  },
);

test("profit lines add up to each party's profit", () => {
  for (const [scenario, delay] of [
    [paper(), undefined],
    [paper(), 0.112],
    [cash({ kappa: 0.4 }), undefined],
  ]) {
    const outcome = evaluate(scenario, { T: 1.3, tau: 80, p: 210 }, delay);
    for (const party of ["buyer", "vendor"]) {
      const lines = PROFIT_LINES.filter((line) => line.party === party).map(({ amount }) =>
        amount(scenario, outcome),
      );
      expect(lines.reduce((sum, line) => sum + line)).toBeCloseTo(outcome[party], 8);
    }
  }
});

test("a fixed delay bills 232.6 units where 156.6 are delivered", () => {
  expect(evaluate(paper(), { T: 2.4976, tau: 279.035, p: 203.7953 }, 0.112)).toMatchObject({
    billed: expect.closeTo(232.6, 1),
    Q: expect.closeTo(156.6, 1),
  });
});

test("the stock curves hold the areas that the books charge for", () => {
  const scenario = cash();
  const outcome = evaluate(scenario, { T: 2, tau: 30, p: 250 });
  const levels = Array.from({ length: 2000 }, (_, index) => stockAt(scenario, outcome, (index + 0.5) / 1000));
  const area = (party) => levels.reduce((sum, level) => sum + level[party] / 1000, 0);
  expect(area("buyer")).toBeCloseTo(outcome.stockTime, 4);
  expect(area("vendor")).toBeCloseTo((outcome.Q * (2 - outcome.t1)) / 2, 4);
});

test("a four-day life loses 80% by expiry in days and 1% in years", () => {
  expect([4, 4 / 365].map((l) => lossByAge({ l, kappa: 1 }, l).toFixed(2))).toEqual(["0.80", "0.01"]);
});

test.each([
  [{ T: 0 }, /above 0/],
  [{ T: 3.01 }, /shelf life of 3/],
  [{ tau: -1 }, /0 or more/],
  [{ p: 401 }, /a\/b = 400/],
  [{ p: -1 }, /from 0/],
  [{ p: 20 }, /capacity/],
  [{ T: 0.1 }, /fixed production delay/],
])("the policy %j is infeasible", (change, message) => {
  expect(() => evaluate(paper(), { T: 1, tau: 0, p: 200, ...change }, 0.112)).toThrow(
    expect.objectContaining({ name: "InfeasibleError", message: expect.stringMatching(message) }),
  );
});
