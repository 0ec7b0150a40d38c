import { breakEven, contract, optimize } from "../../src";
import twinPeaks from "../fixtures/twin-peaks.json";
import { CASH, PAPER } from "../support/scenarios";

const infeasible = (message) =>
  expect.objectContaining({ name: "InfeasibleError", message: expect.stringMatching(message) });

describe("a contract", () => {
  test("for the paper's inputs", () => {
    const { unitPrice, orderFee, gain, vendor, buyer, coordinates } = contract(CASH);
    expect([
      unitPrice.toFixed(4),
      orderFee.toFixed(4),
      gain.toFixed(3),
      vendor.toFixed(2),
      buyer.toFixed(2),
      coordinates,
    ]).toEqual(["41.5126", "52.7754", "158.022", "1778.92", "7387.07", true]);
  });

  test("leads the buyer to the integrated policy, and its payments give the stated profits", () => {
    const terms = contract(CASH, "vendor", 0.3);
    const answer = optimize({ ...CASH, w: terms.unitPrice, k_b: CASH.k_b + terms.orderFee }, "buyer");
    const together = optimize(CASH);
    for (const decision of ["T", "tau", "p"]) expect(answer[decision]).toBeCloseTo(together[decision], 6);
    expect(answer.buyer - terms.fixedFee).toBeCloseTo(terms.buyer, 6);
    expect(answer.vendor + terms.orderFee / answer.T + terms.fixedFee).toBeCloseTo(terms.vendor, 6);
  });

  test("gives a party with no share of the gain exactly its fallback", () => {
    const { vendor, buyer } = optimize(CASH, "buyer");
    expect(contract(CASH, "buyer", 0).vendor).toBeCloseTo(vendor, 8);
    expect(contract(CASH, "buyer", 1).buyer).toBeCloseTo(buyer, 8);
  });

  test("says when the buyer would not follow it", () => {
    expect(contract({ ...CASH, h_v: 1000, k_v: 5000 })).toMatchObject({
      coordinates: false,
      notes: expect.arrayContaining([expect.stringMatching(/do not coordinate/)]),
    });
  });

  test("leaves t1 out, and says so", () => {
    expect(contract({ ...CASH, t1: 0.112 })).toMatchObject({
      gain: contract(CASH).gain,
      notes: expect.arrayContaining([expect.stringMatching(/t1/)]),
    });
  });

  test("refuses the paper's accounting and a share above 1", () => {
    expect(() => contract(PAPER)).toThrow(/cash accounting/);
    expect(() => contract(CASH, "buyer", 50)).toThrow(/from 0 to 1/);
  });
});

describe("break-even", () => {
  test("finds the unit cost at which the vendor earns nothing", () => {
    const c = breakEven(CASH, "c", "vendor", 0);
    expect(c).toBeGreaterThan(CASH.c);
    expect(optimize({ ...CASH, c }).vendor).toBeCloseTo(0, 6);
  });

  test.each([0.02, 1e-4, 0])("finds where preservation starts to pay, from y0 = %s", (y0) => {
    const edge = breakEven({ ...CASH, y0 }, "y0", "tau", 0);
    expect(optimize({ ...CASH, y0: edge * 0.9999 }).tau).toBe(0);
    expect(optimize({ ...CASH, y0: edge * 1.0001 }).tau).toBeGreaterThan(0);
  });

  test("takes the nearer of two crossings", () => {
    // The best spend rises and then falls as preservation gets more effective.
    const [below, above] = [0.016, 0.04].map((y0) => breakEven({ ...PAPER, y0 }, "y0", "tau", 57));
    expect([below < 0.02, above > 0.03]).toEqual([true, true]);
    for (const y0 of [below, above]) expect(optimize({ ...PAPER, y0 }).tau).toBeCloseTo(57, 6);
  });

  test("returns the present value if it already meets the target", () => {
    expect(breakEven(CASH, "l", "total", optimize(CASH).total)).toBe(3);
  });

  test("does not pass a jump off as a root", () => {
    // The best cycle leaps from about 0.2 to over 2 as the wholesale price rises.
    expect(() => breakEven(twinPeaks[0].scenario, "w", "T", 1)).toThrow(
      infeasible(/never equals 1: it jumps/),
    );
  });

  test("says when there is no crossing, or no present value", () => {
    expect(() => breakEven(CASH, "h_b", "total", 1e6)).toThrow(infeasible(/stays below/));
    expect(() => breakEven(CASH, "p_max", "total", 0)).toThrow(/not set/);
  });
});
