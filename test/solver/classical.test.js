import { findingsOn } from "../../src/analysis/notes";
import { paragraphOf } from "../../src/findings";
import { solve } from "../../src/solver/structures";
import { cash, paper } from "../support/scenarios";

const DURABLE = { kappa: 1e-9, y0: 0, l: 1e4, P: 1e9 };
const PINNED = { ...DURABLE, p_min: 200, p_max: 200 };

test("with its price pinned the buyer orders the economic order quantity", () => {
  expect(solve(cash(PINNED), "buyer").Q).toBeCloseTo(Math.sqrt((2 * 50 * 60) / 1.8), 6);
});

test("the chain's order quantity counts both fixed costs", () => {
  expect(solve(cash({ ...PINNED, h_v: 0 })).Q).toBeCloseTo(Math.sqrt((2 * 110 * 60) / 1.8), 6);
});

test.each(["integrated", "vendor", "buyer", "wholesale"])(
  "a shelf life of 1e12 is as good as any long one: %s",
  (structure) => {
    const [long, endless] = [1e4, 1e12].map((l) => solve(cash({ ...DURABLE, P: 100, l }), structure));
    expect(endless.T).toBeCloseTo(long.T, 5);
  },
);

test("with negligible stock costs the wholesale price gives 75% of the integrated total", () => {
  const scenario = cash({ ...DURABLE, delta: 0, k_b: 1e-9, k_v: 0, h_b: 1e-9, h_v: 0 });
  const { w, total } = solve(scenario, "wholesale");
  expect(w).toBeCloseTo((400 + 40) / 2, 3);
  expect(total / solve(scenario).total).toBeCloseTo(0.75, 5);
});

test.each([
  [{ p_min: 500 }, "integrated", /demand ends at a price of 400/],
  [{ T_min: 4 }, "integrated", /shelf life of 3/],
  [{ p_max: 50 }, "integrated", /capacity of 97.5/],
  [{ p_max: 100, y0: 0, T_min: 2 }, "buyer", /capacity/],
  [{ T_max: 0.1, t1: 0.112 }, "vendor", /fixed production delay/],
  [{ k_b: 1e6 }, "wholesale", /No wholesale price/],
])("%j has no feasible policy under %s", (changes, structure, message) => {
  expect(() => solve(cash(changes), structure)).toThrow(
    expect.objectContaining({ name: "InfeasibleError", message: expect.stringMatching(message) }),
  );
});

test("the vendor's optimum can lie in the sliver where the buyer stops buying", () => {
  // prettier-ignore
  const scenario = paper({
  a: 125.128, b: 8.18714, P: 98.0038, l: 19.211, y0: 0.00257991, delta: 0.0514791, c: 0.480881, w: 0.521794,
  h_b: 0.00782813, h_v: 0.00789336, k_b: 87.0022, k_v: 75.2642, K_d: 0, kappa: 3.50756, t1: undefined,
});
  const best = solve(scenario, "vendor");
  expect(best.demand).toBeGreaterThan(0);
  expect(best.vendor).toBeGreaterThan(solve({ ...scenario, T_min: scenario.l }, "vendor").vendor + 0.1);
});

describe("notes", () => {
  const notes = (scenario, structure = "integrated") =>
    paragraphOf(findingsOn(scenario, structure, solve(scenario, structure)));

  test("are empty when nothing binds", () => expect(notes(cash())).toBe(""));

  test.each([
    [{ P: 40 }, /^Capacity binds/],
    [{ k_v: 20_000 }, /Shelf life binds/],
    [{ p_min: 300 }, /p_min\) binds/],
    [{ p_max: 200 }, /p_max\) binds/],
    [{ T_min: 1 }, /T_min\) binds/],
    [{ T_max: 0.3 }, /T_max\) binds/],
    [{ tau_max: 10 }, /tau_max\) binds/],
    [{ y0: 1e-4 }, /^Preservation does not pay\.$/],
    [{ c: 500 }, /^No policy is profitable.*Nothing is sold/],
    [{ w: 30 }, /^The vendor loses money/],
  ])("%j", (changes, expected) => expect(notes(cash(changes))).toMatch(expected));

  test("name each flaw where it applies", () => {
    expect(notes(paper())).toBe("Paper accounting: the buyer never pays for the goods.");
    expect(notes(paper(), "vendor")).toMatch(/bills 232\.6 units a cycle, but 156\.6 are delivered/);
  });

  test("explain a cycle that shrinks without end", () => {
    expect(notes(cash({ k_v: 0, h_v: 50 }), "vendor")).toMatch(/no setup cost/);
  });
});
