import { solve } from "../../src/solver/structures";
import { trace, tradeOffs } from "../../src/store/charts";
import { steadyIdeal } from "../../src/store/ideal";
import { trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import { berries, quote, retailer } from "./stores";

const SCHEDULE = { levels: [85, 0, 85, 0, 105, 0, 0], weeks: 1, p: 4, tau: 0 };

test("waste rises with availability, along a curve through the schedule's own trial", () => {
  const points = finish(tradeOffs(retailer(), SCHEDULE));
  for (const field of ["fill", "waste"]) {
    const values = points.map((point) => point[field]);
    expect(values).toEqual([...new Set(values)].sort((x, y) => x - y));
  }
  const { fill, waste, total } = finish(trial(retailer(), SCHEDULE));
  expect(points.filter(({ own }) => own)).toMatchObject([{ fill, waste, total }]);
});

test("a trace carries its stock from day to day, and receives whole cases on delivery days", () => {
  const days = finish(trace(retailer({ d_sun: 0 }), SCHEDULE, 6));
  expect(days).toHaveLength(42);
  days.slice(1).forEach(({ weekday, received, sold, demand, wasted, stock }, before) => {
    expect(days[before].stock + received - sold - wasted).toBeCloseTo(stock, 9);
    expect(sold).toBeLessThanOrEqual(demand);
    expect(demand === 0).toBe(weekday === 6);
    expect(received % 6).toBe(0);
    expect(received > 0).toBe(SCHEDULE.levels[weekday] > 0);
  });
});

test("the steady ideal is the paper's optimum under cash accounting", () => {
  const { T, p, tau, total } = solve(berries().scenario, "buyer");
  expect(finish(steadyIdeal(berries({ accounting: "paper", t1: 0.5 }), "buyer"))).toMatchObject({
    T,
    p,
    tau,
    total,
  });
});

test("the steady ideal takes the best quote, whose cost falls on the buyer", () => {
  const store = berries({ p_min: 4.5, p_max: 4.5, T_min: 2, T_max: 2 });
  const ideal = (terms) =>
    finish(
      steadyIdeal(store, "integrated", [
        quote("Useless", { perPeriod: 1 }),
        quote("Cold", { removes: 0.8, ...terms }),
      ]),
    );
  const [free, paid] = [ideal({}), ideal({ perPeriod: 10, perUnit: 0.02 })];
  expect([paid.quote.name, paid.tau]).toEqual(["Cold", 0]);
  expect(paid.spend).toBeCloseTo(10 + 0.02 * paid.received);
  expect(paid.buyer).toBeCloseTo(free.buyer - paid.spend);
  expect(paid.vendor).toBeCloseTo(free.vendor);
});
