import { demandFromElasticity, fitDemand, fitPreservation, fitSpoilage } from "../../src/estimate/fits";
import { evaluate } from "../../src/model/profit";
import { cash } from "../support/scenarios";

test("a demand fit matches least squares worked by hand", () => {
  // Sxx = 5 and Sxy = -9; the residuals are 0.3, -0.9, 0.9 and -0.3.
  expect(
    fitDemand([
      [1, 10],
      [2, 7],
      [3, 7],
      [4, 4],
    ]),
  ).toEqual({
    a: expect.closeTo(11.5, 12),
    b: expect.closeTo(1.8, 12),
    rSquared: expect.closeTo(0.9, 12),
    errorOfA: expect.closeTo(Math.sqrt(0.9 * 1.5), 12),
    errorOfB: expect.closeTo(Math.sqrt(0.9 / 5), 12),
    count: 4,
    lowestPrice: 1,
    highestPrice: 4,
    warnings: [],
  });
});

test("a weak fit is a warning", () => {
  expect(
    fitDemand([
      [1, 10],
      [2, 3],
      [3, 12],
      [4, 6],
    ]).warnings[0],
  ).toMatch(/^Weak fit/);
});

test.each([
  [
    [
      [1, 1],
      [2, 2],
      [3, 4],
    ],
    /demand rises with price/,
  ],
  [
    [
      [1, 5],
      [2, 5],
      [3, 5],
    ],
    /does not fall/,
  ],
  [
    [
      [2, 1],
      [2, 2],
      [2, 3],
    ],
    /Too few distinct prices/,
  ],
  [
    [
      [1, 2],
      [2, 1],
    ],
    /at least 3 rows/,
  ],
  [
    [
      [1, 2],
      [2, -1],
      [3, 0],
    ],
    /quantity is -1/,
  ],
])("the history %j is refused", (history, message) => expect(() => fitDemand(history)).toThrow(message));

test("an elasticity of either sign gives the line through today's sales", () => {
  expect([1.5, -1.5].map((elasticity) => demandFromElasticity(4, 1000, elasticity))).toEqual(
    Array(2).fill({ a: 2500, b: 375 }),
  );
});

test.each([
  [1e-6, 0.01, 3],
  [0.08, 2, 6],
  [0.5, 300, 365],
  [0.99, 4, 4],
])("the fitted kappa spoils a share of %s", (share, T, l) => {
  const { spoiled_share } = evaluate(cash({ l, P: 1e9, kappa: fitSpoilage(share, T, l) }), {
    T,
    tau: 0,
    p: 200,
  });
  expect(spoiled_share / share).toBeCloseTo(1, 10);
});

test.each([
  [0, 1, 3],
  [1, 1, 3],
  [0.1, 4, 3],
  [0.1, 1, 0],
])("a spoilage fit refuses share %s, T %s, l %s", (...given) => {
  expect(() => fitSpoilage(...given)).toThrow(/must be/);
});

test("consistent quotes give their y0, and others the least-squares one", () => {
  expect(
    fitPreservation([
      [50, 0.5],
      [150, 0.75],
    ]),
  ).toBeCloseTo(0.02, 12);
  // At one spend the best fit removes the mean share, 40%.
  expect(
    fitPreservation([
      [10, 0],
      [10, 0.5],
      [10, 0.7],
    ]),
  ).toBeCloseTo(0.4 / 0.6 / 10, 9);
  expect(() => fitPreservation([[10, 1]])).toThrow(/below 1/);
});
