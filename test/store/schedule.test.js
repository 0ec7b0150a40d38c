// @slow: it searches for many schedules.
import fc from "fast-check";
import { worded } from "../../src/library/store";
import { attempt, InfeasibleError, InputError } from "../../src/model/errors";
import { solve } from "../../src/solver/structures";
import { bestSchedule } from "../../src/store/schedule";
import { trial } from "../../src/store/own-schedule";
import { parseDays } from "../../src/store/trial/weekdays";
import { finish } from "../../src/tasks/task";
import { SHORT_LIVES } from "./short-lives";
import { anyChanges, anyQuote, anyRules, berries, daily, quote, retailer } from "./stores";

const best = (...parts) => worded(finish(bestSchedule(...parts)));

test("a finalist of an earlier round is taken where the last round's proves dearer on the reported days", () => {
  const { store, structure, judge } = SHORT_LIVES[23];
  expect(judge(best(store, structure)).shortfall).toBeLessThan(-0.0015);
});

test("heavy expiry under a least availability is said to weaken the search", () => {
  const notes = (changes) => best(retailer({ l: 2, cv: 0.7, days: "Mon-Sat", ...changes })).notes.join();
  expect(notes({ fill_min: 0.98 })).toContain("short of the best");
  expect(notes({ fill_min: 0.98, l: 14 })).not.toContain("short of the best");
  expect(notes({})).not.toContain("short of the best");
});

test("real strawberries earn less than the paper's model promises, and call for more preservation", () => {
  const store = berries();
  const { total, tau } = best(store);
  const steady = solve(store.scenario);
  expect(total).toBeGreaterThan(2240);
  expect(total).toBeLessThan(0.96 * steady.total);
  expect(tau).toBeGreaterThan(1.4 * steady.tau);
});

test("a rule is kept, or else named", () => {
  let answered = 0;
  const keeps = (changes, rules, terms, structure) => {
    const quotes = terms.map((offer, index) => quote(`Offer ${index}`, offer));
    const found = attempt(() => best(berries({ ...changes, ...rules }), structure, quotes));
    if (found instanceof Error) {
      expect(found).toBeInstanceOf(InfeasibleError);
      expect(found.message).toMatch(/T_max|fill_min|q_min|p_step|\(days\)/);
      expect(found.message).not.toContain("…");
      return;
    }
    answered++;
    const { T_min = 1, T_max = 28, p_min = 0, p_max = 7.5, p_step, tau_max = Infinity, fill_min = 0 } = rules;
    const days = parseDays(found.days);
    const gaps = days.map((day, index) => (days[index + 1] ?? days[0] + 7 * found.weeks) - day);
    expect(parseDays(rules.days ?? "any")).toEqual(expect.arrayContaining(days));
    expect(gaps.filter((gap) => gap < T_min || gap > T_max)).toEqual([]);
    expect(found.p).toBeGreaterThanOrEqual(p_min);
    expect(found.p).toBeLessThanOrEqual(p_max);
    if (p_step) expect(found.p / p_step).toBeCloseTo(Math.round(found.p / p_step), 9);
    expect(found.spend).toBeLessThanOrEqual(tau_max);
    expect(found.fill).toBeGreaterThanOrEqual(fill_min);
    expect(found.received).toBeLessThanOrEqual(changes.P);
    if (quotes.length > 0) expect(found.tau).toBe(0);
  };
  const offers = fc.array(anyQuote, { maxLength: 2 });
  const structures = fc.constantFrom("integrated", "buyer");
  fc.assert(fc.property(anyChanges, anyRules, offers, structures, keeps), { seed: 2, numRuns: 40 });
  expect(answered).toBeGreaterThan(20);
});

test.each([
  [{ days: "Mon", T_max: 3 }, "on the Delivery days (Mon) meets Longest cycle (T_max) of 3 days"],
  [{ T_min: 2, T_max: 2 }, "both Shortest cycle (T_min) of 2 days and Longest cycle"],
  [{ T_min: 30, l: 60 }, "at most 4 weeks apart"],
  [{ p_min: 8 }, "Lowest price (p_min)"],
  [{ p_min: 4.5, p_max: 4.5, p_step: 0.1, p_ending: 0.09 }, "equals the held price of 4.5"],
  [{ p_step: 100 }, "Price step (p_step) of 100"],
  [{ q_min: 1e6 }, "Minimum order (q_min)"],
  [{ pack: 1e6 }, "Case pack (pack)"],
  [{ fill_min: 1 }, "can exceed any stock"],
  [{ fill_min: 0.9, days: "Mon" }, "stock expires before the next delivery"],
  [{ fill_min: 0.9, P: 500, p_max: 4, days: "Mon Thu" }, "(fill_min) of 0.9 cannot be met: capacity"],
])("%j cannot be met", (rules, words) => {
  expect(() => best(berries(rules))).toThrow(InfeasibleError);
  expect(() => best(berries(rules))).toThrow(words);
});

test("only two structures have a schedule", () => {
  expect(() => best(berries(), "vendor")).toThrow(InputError);
});

test("the result depends neither on the order of quotes nor on what was solved before, and is its own trial's", () => {
  const quotes = [quote("B", { days: 2, perUnit: 0.02 }), quote("A", { days: 2, perUnit: 0.02 }), quote("C")];
  const first = best(retailer(), "buyer", quotes);
  best(berries({ cv: 0.6, days: "Mon Thu" }));
  expect(best(retailer(), "buyer", [...quotes].reverse())).toEqual(first);
  expect(first).toMatchObject({ ...worded(finish(trial(retailer(), first))), notes: first.notes });
});

test("no function whose rounding differs between engines has a say", () => {
  const spies = ["exp", "expm1", "log", "log1p", "pow", "random"].map((name) => jest.spyOn(Math, name));
  best(berries({ days: "Mon Thu", p_today: 4.5, T_today: 3, waste_today: 0.15 }));
  best(retailer({ l: 2, fill_min: 0.95 }));
  const calls = spies.map((spy) => spy.mock.calls.length);
  jest.restoreAllMocks();
  expect(calls).toEqual([0, 0, 0, 0, 0, 0]);
});

test.each([{}, { l: 2, fill_min: 0.95 }])("a search can pause often, with %j", (changes) => {
  const pauses = [...bestSchedule(retailer({ p_today: 4, T_today: 2, waste_today: 0.1, ...changes }))];
  expect(pauses.length).toBeGreaterThan(30);
});

test("a price ending gives a price that reads as one", () => {
  expect(String(best(berries({ p_step: 0.1, p_ending: 0.09 })).p)).toMatch(/^4\.\d9$/);
  const { p, notes } = best(berries({ p_ending: 0.99 }));
  expect([p, notes[0]]).toEqual([4.99, "Price step (p_step) is not given; 1 is assumed."]);
});

test("a tight capacity with a least availability raises the price", () => {
  const { fill, sold, notes } = best(berries({ P: 600, fill_min: 0.98 }));
  expect(fill).toBeGreaterThanOrEqual(0.98);
  expect(sold).toBeGreaterThan(450);
  expect(notes).toContain("The least availability (fill_min) binds.");
});

test("with certain demand, all of it can be met", () => {
  const { fill, expired } = best(retailer({ cv: 0, pack: undefined, fill_min: 1 }));
  expect([fill, expired]).toEqual([1, expect.closeTo(0, 3)]);
});

test("a longest cycle is not dodged by days that never order", () => {
  const found = best(retailer({ l: 30, k_b: 15, pack: undefined, cv: 0.3, T_max: 1 }));
  expect(found.days).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(found.notes.join()).not.toContain("without a delivery");
});

test("a slow seller that keeps for a year comes every few weeks", () => {
  const store = retailer({ a: 6, b: 1, l: 365, kappa: 1e-12, cv: 1.4, k_b: 20, pack: undefined });
  const found = best(store);
  expect(found.weeks).toBe(4);
  expect(found.total).toBeGreaterThan(finish(trial(store, daily(20, 4))).total);
});

test("a loss is said, and so is a quote that does not pay or is over the budget", () => {
  expect(best(retailer({ w: 4.2, c: 4.2 })).notes[0]).toBe(
    "No schedule is profitable; this one loses least.",
  );
  expect(best(retailer(), "buyer", [quote("Dear", { perUnit: 1, days: 1 })]).notes).toContain(
    "No quote pays.",
  );
  const good = [quote("Good", { perUnit: 0.02, days: 5, removes: 0.9 })];
  expect(best(retailer(), "buyer", good).quote).toBe(good[0]);
  expect(best(retailer({ tau_max: 0.01 }), "buyer", good).notes).toContain(
    "No quote within the budget pays.",
  );
});
