import { fitSpoilage } from "../../src/estimate/fits";
import { worded } from "../../src/library/store";
import { todaysTrial, trial } from "../../src/store/own-schedule";
import { bestSchedule } from "../../src/store/schedule";
import { withToday } from "../../src/store/today";
import { nearestPattern } from "../../src/store/today/pattern";
import { finish } from "../../src/tasks/task";
import { daily, retailer } from "./stores";

const TODAY = { p_today: 4, T_today: 3.5, waste_today: 0.25, kappa: fitSpoilage(0.25, 3.5, 5) };
const todayOf = (changes) => {
  const today = finish(todaysTrial(retailer({ ...TODAY, ...changes })));
  return today && worded(today);
};

test.each([
  [1, {}, [1, 1, 1, 1, 1, 1, 1]],
  [1, { days: "Mon-Sat" }, [1, 1, 1, 1, 1, 1, 1]],
  [1, { d_sun: 0, l: 1 }, [1, 1, 1, 1, 1, 2]],
  [2.3, {}, [2, 2, 3]],
  [3, {}, [3, 4]],
  [3.5, { days: "Mon Wed" }, [2, 5]],
  [3, { l: 3 }, [2, 2, 3]],
  [8, { l: 60 }, [7]],
  [15, { l: 60 }, [14]],
  [45, { l: 60 }, [28]],
])("deliveries every %d days, with %j, have the gaps %j", (gap, changes, gaps) => {
  expect([...nearestPattern(retailer(changes), gap).gaps].sort()).toEqual(gaps);
});

test("today's delivery days are used as they stand, and a gap that is no weekly pattern is said to be replaced", () => {
  expect(todayOf({ days_today: "Tue Wed", days: "Mon Thu" }).days).toBe("Tue Wed");
  expect(todayOf({ T_today: 2 }).notes.join()).toMatch(
    /every 2 days, are taken to come on (\w{3} ){3}\w{3}\./,
  );
  expect(() => todayOf({ days_today: "often" })).toThrow(`Today's delivery days is "often"`);
});

test.each([undefined, 0.9])(
  "with an availability of %s, today's run sells and wastes what the store does",
  (fill_today) => {
    const store = retailer({ ...TODAY, sales_today: 20, fill_today });
    const today = worded(finish(todaysTrial(store)));
    expect([today.waste, today.sold / 20]).toEqual([expect.closeTo(0.25, 3), expect.closeTo(1, 3)]);
    if (fill_today) expect(today.fill).toBeCloseTo(fill_today, 3);
    expect(today.notes.join()).toContain("spoil just fast enough");
  },
);

test("an availability that is not given brings no gain, and one that is given does", () => {
  const gainAt = (fill_today) => {
    const known = { ...TODAY, waste_today: 0.1, sales_today: 20, days_today: "Tue Fri", days: "Tue Fri" };
    const { total, before } = finish(bestSchedule(retailer({ ...known, fill_today })));
    return total - before.total;
  };
  expect(gainAt(undefined)).toBe(0);
  expect(gainAt(0.75)).toBeGreaterThan(1);
});

test("a trial uses the scaled kappa, and scaling twice changes nothing", () => {
  const store = retailer(TODAY);
  const scaled = finish(withToday(store));
  const { total } = finish(trial(retailer({ kappa: scaled.kappa }), daily(50, 4)));
  expect(finish(trial(store, daily(50, 4))).total).toBe(total);
  expect(finish(trial(scaled, daily(50, 4))).total).toBe(total);
});

test.each([
  [undefined, /the variability is lowered to 0\.\d+\./, /levels are lowered|0\.3 is assumed/],
  [0.25, /today's levels are lowered to meet \d/, /variability/],
])(
  "where expiry alone would waste more, with a variability of %s, one thing gives way",
  (cv, said, unsaid) => {
    const today = todayOf({ l: 1, T_today: 1, waste_today: 0.05, sales_today: 20, pack: undefined, cv });
    expect([today.waste, today.sold / 20]).toEqual([expect.closeTo(0.05, 2.7), expect.closeTo(1, 3)]);
    expect(today.notes.join()).toMatch(said);
    expect(today.notes.join()).not.toMatch(unsaid);
  },
);

test("where no run wastes as little as the store, today is the books all the same, and is kept", () => {
  const books = { ...TODAY, sales_today: 20, waste_today: 0.05, pack: 500, k_b: 1e-9, h_b: 0 };
  const { total, before, doubts, notes } = worded(finish(bestSchedule(retailer(books))));
  expect([total, before.total]).toEqual(Array(2).fill(expect.closeTo(4 * 20 - (2.5 * 20) / 0.95, 6)));
  expect(doubts.join()).toMatch(/Expiry alone wastes [\d.]+% .* more than the 5% given.* not from a trial/);
  expect(notes.join()).toContain("Keep today's schedule");
});

test("an availability that today's cycle cannot give is noted, and does not inflate the levels", () => {
  const today = todayOf({ T_today: 7, waste_today: 0.5, fill_today: 0.95 });
  expect(today.doubts.join()).toContain("no levels give 95%");
  expect(today.fill).toBeCloseTo(0.7, 1);
  expect(today.waste).toBeCloseTo(0.5, 3);
});

test("without today's waste kappa stays, and without today's price there is no run", () => {
  const store = finish(withToday(retailer({ ...TODAY, waste_today: undefined })));
  expect([store.kappa, store.today.p]).toEqual([TODAY.kappa, 4]);
  expect(todayOf({ p_today: undefined })).toBeUndefined();
  expect(() => todayOf({ p_today: 6 })).toThrow("Today's price");
});
