import { evaluateUnder, solve } from "../../src/solver/structures";
import tables from "../fixtures/paper-tables.json";
import { bruteResponse } from "../support/brute-force";
import { cash, paper } from "../support/scenarios";

/** The paper mostly truncates and sometimes rounds. */
function expectPrinted(value, printed, decimals) {
  const unit = 10 ** -decimals;
  expect(value - printed).toBeGreaterThanOrEqual(-unit / 2);
  expect(value - printed).toBeLessThan(unit);
}

/** How far three printed decisions are from the optimum, in their last digit. */
const MISPRINTS = { "p at b = 0.1": -0.002, "tau at a = 110": 0.001, "tau at y0 = 0.01": 0.001 };

test.each(tables.sensitivity)("sensitivity table: $input = $value", ({ input, value, T, tau, p, total }) => {
  const best = solve(paper({ [input]: value }));
  expectPrinted(best.T, T, 3);
  expectPrinted(best.tau, tau + (MISPRINTS[`tau at ${input} = ${value}`] ?? 0), 3);
  expectPrinted(best.total, total, total < 10_000 ? 3 : 2);
  expectPrinted(best.p, p + (MISPRINTS[`p at ${input} = ${value}`] ?? 0), 3);
});

test.each([
  ["integrated", 0.6225, 59.134, 181.9532, 2527.996, 11523.052, 14051.048],
  ["vendor", 2.4976, 279.035, 203.7953, 3427.841, 11249.831, 14677.671],
  ["buyer", 0.3749, 59.26, 201.0706, 2490.379, 11679.249, 14169.628],
])("Table 2's true optimum: %s", (structure, ...expected) => {
  const { T, tau, p, vendor, buyer, total } = solve(paper(), structure);
  expect(
    [T, tau, p, vendor, buyer, total].map((value, index) =>
      Number(value.toFixed(index === 0 || index === 2 ? 4 : 3)),
    ),
  ).toEqual(expected);
});

test("Table 2 as printed, at the cycles that the paper used", () => {
  const [, vendorLed, buyerLed] = tables.table2;
  const answer = solve(paper({ T_min: 2.498, T_max: 2.498 }), "vendor");
  expectPrinted(answer.tau, vendorLed.tau, 3);
  expectPrinted(answer.buyer, vendorLed.buyer, 2);
  expectPrinted(answer.total, vendorLed.total, 2);
  expectPrinted(evaluateUnder(paper(), { ...buyerLed, p: 201.07 }, "buyer").vendor, buyerLed.vendor, 3);
});

test.each([
  ["paper", "integrated", "14051.048"],
  ["paper", "vendor", "13468.694"],
  ["paper", "buyer", "13885.995"],
  ["cash", "integrated", "9165.988"],
  ["cash", "vendor", "8730.367"],
  ["cash", "buyer", "9007.966"],
  ["cash", "wholesale", "6740.390"],
])("without t1, %s accounting, %s: %s", (accounting, structure, total) => {
  expect(solve(cash({ accounting }), structure).total.toFixed(3)).toBe(total);
});

test("the wholesale price is 216.69, whatever t1 is", () => {
  expect([cash(), cash({ t1: 0.5 })].map((scenario) => solve(scenario, "wholesale").w.toFixed(2))).toEqual([
    "216.69",
    "216.69",
  ]);
});

test("the follower's answer is its own best", () => {
  const { T, buyer } = solve(cash(), "vendor");
  expect(buyer).toBeCloseTo(bruteResponse(cash(), T, "buyer").score, 8);
});
