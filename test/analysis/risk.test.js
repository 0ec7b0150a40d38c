import { evaluate, optimize, simulate } from "../../src";
import { describe as statisticsOf } from "../../src/analysis/statistics";
import { CASH } from "../support/scenarios";

const best = optimize(CASH);
const range = (key, low, likely, high) => ({ key, low, likely, high });

test("statistics agree with Excel's AVERAGE, STDEV.S and PERCENTILE.INC", () => {
  expect(statisticsOf(Float64Array.of(10, -2, 4, 0, 3))).toEqual({
    mean: 3,
    deviation: Math.sqrt(21),
    p5: expect.closeTo(-1.6, 12),
    p50: 3,
    p95: expect.closeTo(8.8, 12),
    chanceOfLoss: 0.2,
  });
});

test("a profit that is linear in one input has that input's triangular distribution", () => {
  // Under a fixed policy the vendor's profit falls by k_v / T. It is lost above k_v = 60 + vendor T.
  const [low, likely, high] = [0, 300, 1500];
  const { vendor, buyer } = simulate(CASH, [range("k_v", low, likely, high)], { draws: 40_000 });
  const cost = (profit) => CASH.k_v + (best.vendor - profit) * best.T;
  const deviation = Math.sqrt((likely ** 2 + high ** 2 - likely * high) / 18);
  const above = (share) => high - Math.sqrt(share * high * (high - likely));
  const error = (4 * deviation) / Math.sqrt(40_000);
  expect(Math.abs(cost(vendor.mean) - 600)).toBeLessThan(error);
  expect(Math.abs(vendor.deviation * best.T - deviation)).toBeLessThan(error);
  expect(Math.abs(cost(vendor.p50) - above(0.5))).toBeLessThan(2 * error);
  expect(Math.abs(cost(vendor.p5) - above(0.05))).toBeLessThan(2 * error);
  expect(Math.abs(cost(vendor.p95) - Math.sqrt(0.05 * high * likely))).toBeLessThan(2 * error);
  expect(vendor.chanceOfLoss).toBeCloseTo((high - cost(0)) ** 2 / (high * (high - likely)), 2);
  expect(buyer).toMatchObject({ mean: best.buyer, deviation: 0 });
});

test("a seed fixes the draws, whatever the order of the rows", () => {
  const rows = [range("a", 100, 120, 140), range("c", 30, 40, 60)];
  const first = simulate(CASH, rows);
  expect(simulate(CASH, rows.toReversed(), { draws: 10_000, seed: 0 })).toEqual(first);
  expect(simulate(CASH, rows, { seed: 2 }).total.mean).not.toBe(first.total.mean);
  // Shared workbooks show this figure, so no release may change the generator.
  expect(first.total.mean.toFixed(4)).toBe("8974.8178");
  expect(first.reoptimised.mean).toBeGreaterThan(first.total.mean);
});

test("demand is floored at 0 and capped by capacity", () => {
  const total = (a) => simulate(CASH, [range("a", a, a, a)], { draws: 1 }).total.mean;
  expect(total(10)).toBeCloseTo(-best.tau - 110 / best.T, 9);
  const servable = (97.5 * best.T * best.demand) / best.Q;
  expect(total(1000)).toBeCloseTo(evaluate({ ...CASH, a: servable + CASH.b * best.p }, best).total, 6);
});

test("infeasible draws are counted", () => {
  const risk = simulate({ ...CASH, T_min: 0.5 }, [range("l", 0.2, 1, 1)]);
  expect(risk.infeasible / 10_000).toBeCloseTo((best.T - 0.2) ** 2 / 0.64, 1);
  expect(risk.unsolved / 10_000).toBeCloseTo(0.09 / 0.64, 1);
  expect(risk.infeasible).toBeGreaterThan(risk.unsolved);
});

test.each([
  [[range("a", 3, 2, 4)], {}, /rising order/],
  [[range("a", -1, 2, 4)], {}, /Demand scale \(a\) is -1/],
  [[range("a", 1, 2, 3), range("a", 1, 2, 3)], {}, /twice/],
  [[range("p_max", 1, 2, 3)], {}, /cannot be uncertain/],
  [[], { draws: 1.5 }, /whole number/],
  [[], { seed: 0.5 }, /seed/],
])("refuses %j %j", (rows, options, message) => expect(() => simulate(CASH, rows, options)).toThrow(message));
