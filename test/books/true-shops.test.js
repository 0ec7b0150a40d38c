// @slow
import { gainsIn, summaryOf, trueShop } from "./shops";

test("from a ledger, the plan takes the gain that is there, claims what it takes, and harms no shop", () => {
  const gains = Array.from({ length: 12 }, (_, index) => gainsIn(trueShop(101 + index), ["ledger"])[0]);
  const { possible, takes, claims, worse } = summaryOf(gains);
  expect(possible).toBeGreaterThan(0.03);
  expect(takes).toBeGreaterThan(0.9);
  expect(Math.abs(claims - 1)).toBeLessThan(0.2);
  expect(worse).toBe(0);
});
