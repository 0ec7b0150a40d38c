import { paragraphOf } from "../../src/findings";
import { InfeasibleError, InputError } from "../../src/model/errors";
import { EXAMPLES } from "../../src/model/examples";
import { sum } from "../../src/model/lists";
import { evaluate } from "../../src/model/profit";
import { solve } from "../../src/solver/structures";
import { standardError } from "../../src/store/trial/arithmetic";
import { drawDemand } from "../../src/store/trial/draws";
import { run } from "../../src/store/trial/run";
import { trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import benchmark from "../fixtures/perishable-benchmark.json";
import references from "../fixtures/schedules.json";
import { relativeGap } from "../support/scenarios";
import { berries, daily, quote, retailer, storeOf, STRAWBERRIES } from "./stores";

test.each([
  ["strawberries", 1],
  ["salmon", 1],
  ["yoghurt", 1],
  ["yoghurt", 7],
  ["yoghurt", 14],
  ["yoghurt", 21],
])("with steady demand, %s every %d days earn what the paper's model says", (id, T) => {
  const store = storeOf({ ...EXAMPLES.find((example) => example.id === id).inputs, cv: 0, lead: 0 });
  const { p, tau } = solve(store.scenario);
  const { Q, total } = evaluate(store.scenario, { T, tau, p });
  const schedule = T === 1 ? daily(Q, p, tau) : { levels: [Q, 0, 0, 0, 0, 0, 0], weeks: T / 7, p, tau };
  const played = finish(trial(store, schedule));
  expect(relativeGap(played.total, total)).toBeLessThan(0.001);
  expect(played.fill).toBeGreaterThan(0.999);
});

test.each(benchmark.cases)("De Moor and others: $setting", ({ scenario, p, level, printed_return }) => {
  const { buyer } = finish(trial(storeOf(scenario), daily(level, p)));
  expect(relativeGap(-(20 - buyer) * 97.4482, printed_return)).toBeLessThan(0.0075);
});

test.each(references)("reference schedule %# gives its figures", ({ scenario, quotes, best, figures }) => {
  const schedule = { ...best, quote: quotes.find(({ name }) => name === best.quote) };
  const played = finish(trial(storeOf(scenario), schedule));
  for (const party of ["vendor", "buyer", "total"])
    expect(Math.abs(played[party] - figures[party])).toBeLessThan(0.005 * best.p * figures.sold);
  for (const share of ["fill", "waste", "expired"])
    expect(Math.abs(played[share] - figures[share])).toBeLessThan(0.005);
});

test("the error is the spread that other draws show", () => {
  const store = retailer();
  const schedule = daily(50, 4);
  const totals = Array.from({ length: 40 }, (_, seed) => {
    const draws = finish(drawDemand(store, 100 + seed, 720, 16));
    return finish(run(store, schedule, draws)).figures.total;
  });
  const { total, error } = finish(trial(store, schedule));
  const spread = standardError(totals) * Math.sqrt(totals.length);
  expect(error / spread).toBeGreaterThan(0.6);
  expect(error / spread).toBeLessThan(1.6);
  expect(Math.abs(total - sum(totals) / totals.length)).toBeLessThan(3 * spread);
});

test.each([
  ["week", 7],
  ["month", 365 / 12],
  ["year", 365],
])("a %s earns as much as its days", (period, days) => {
  const byDay = { ...STRAWBERRIES, kappa: 1e-12, cv: 0.5, fresh: 1, pack: 12 };
  const scaled = Object.fromEntries(["a", "b", "P", "h_b", "h_v"].map((key) => [key, byDay[key] * days]));
  const play = (inputs, perPeriod) =>
    finish(
      trial(storeOf(inputs), {
        ...daily(2500, 4.5),
        quote: quote("Cold", { perPeriod, perUnit: 0.1, days: 1 }),
      }),
    );
  const day = play(byDay, 10);
  const long = play({ ...byDay, ...scaled, l: byDay.l / days, period }, 10 * days);
  for (const field of ["vendor", "buyer", "spend", "sold"])
    expect(long[field] / days).toBeCloseTo(day[field], 5);
  expect(long.expired).toBeCloseTo(day.expired, 9);
  expect(day.expired).toBeGreaterThan(0.01);
});

test("a schedule that breaks rules is played, and told so", () => {
  const store = berries({ days: "Mon-Fri", fill_min: 0.99, p_step: 0.5, T_max: 3, P: 400 });
  const { findings, days } = finish(
    trial(store, { levels: [0, 0, 0, 0, 0, 9000, 0], weeks: 1, p: 4.6, tau: 0 }),
  );
  expect(days).toBe("Sat");
  for (const words of ["(days)", "(fill_min)", "(p_step)", "(T_max)", "Stock expires", "Capacity cuts"])
    expect(paragraphOf(findings)).toContain(words);
});

test.each([
  [{ levels: [1, 2, 3] }, InputError, "needs seven"],
  [{ levels: [0, 0, 0, 0, 0, 0, 0] }, InputError, "no delivery"],
  [{ levels: [0, -5, 9, 0, 0, 0, 0] }, InputError, "Tuesday's level"],
  [{ weeks: 5 }, InputError, "1, 2, 3 or 4"],
  [{ weeks: 2 }, InputError, "single delivery day"],
  [{ tau: -1 }, InputError, "Preservation spend"],
  [{ p: 8 }, InfeasibleError, "where demand ends"],
])("a schedule with %j is refused", (changes, kind, words) => {
  const play = () => finish(trial(berries(), { ...daily(2000, 4.5), ...changes }));
  expect(play).toThrow(kind);
  expect(play).toThrow(words);
});
