// @slow: it searches for many schedules.
import { bestSchedule } from "../../src/store/schedule";
import { changeValues, quoteValues } from "../../src/store/worth";
import { finish } from "../../src/tasks/task";
import { quote, retailer } from "./stores";

const best = (store, quotes) => finish(bestSchedule(store, "buyer", quotes));
const valued = (values, store, quotes = []) => finish(values(store, "buyer", quotes, best(store, quotes)));
/** 0.2% of the retailer's revenue. */
const CLOSE = 0.16;

test("a quote gains what it adds to the best schedule, and nothing at the most that it is worth", () => {
  const store = retailer({ l: 3, days: "Mon-Sat" });
  const sealed = quote("Sealed", { perUnit: 0.03, days: 2, removes: 0.2 });
  const quotes = [quote("Useless", { perPeriod: 2 }), sealed];
  const [useless, value] = valued(quoteValues, store, quotes);
  expect(Math.abs(useless.gain + 2)).toBeLessThan(CLOSE / 2);
  expect(useless.mostPerPeriod).toBeLessThan(CLOSE / 2);
  expect(best(store, quotes)).toMatchObject(value.trial);
  expect(value.gain).toBeGreaterThan(20 * value.error);
  expect(Math.abs(value.gain - (value.trial.buyer - best(store).buyer))).toBeLessThan(CLOSE);
  for (const cost of [{ perUnit: 0, perPeriod: value.mostPerPeriod }, { perUnit: value.mostPerUnit }])
    expect(Math.abs(valued(quoteValues, store, [{ ...sealed, ...cost }])[0].gain)).toBeLessThan(CLOSE);
});

test("a quote that breaks a rule, or alone keeps one, has a problem instead of a gain", () => {
  const store = retailer({ days: "Mon", fill_min: 0.9, tau_max: 5 });
  const quotes = [quote("Long", { days: 3 }), quote("Dear", { days: 3, perPeriod: 6 })];
  const [long, dear] = valued(quoteValues, store, quotes);
  expect([long.gain, long.trial.quote.name]).toEqual([undefined, "Long"]);
  expect(long.problem).toContain("Without a quote: Least availability");
  expect(dear.problem).toContain("Preservation budget");
});

test("each change is worth what a search with it adds", () => {
  const inputs = { l: 3, pack: 24, lead: 2, days: "Mon-Sat" };
  const changed = { life: { l: 4 }, pack: { pack: 12 }, lead: { lead: 1 } };
  const values = valued(changeValues, retailer(inputs));
  expect(values.map(({ change }) => change)).toEqual(["life", "pack", "lead"]);
  for (const { change, gain } of values) {
    const added = best(retailer({ ...inputs, ...changed[change] })).buyer - best(retailer(inputs)).buyer;
    expect(gain).toBeGreaterThan(0);
    expect(Math.abs(gain - added)).toBeLessThan(CLOSE);
  }
});

test("a day more of a life that never runs out is worth nothing, and what cannot change is left out", () => {
  const values = valued(changeValues, retailer({ l: 80, kappa: 1e-12, fresh: 0, lead: 0, pack: undefined }));
  expect(values).toEqual([{ change: "life", gain: expect.closeTo(0, 6), error: expect.closeTo(0, 6) }]);
});
