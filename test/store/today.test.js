import { fitSpoilage } from "../../src/estimate/fits";
import { nearestPattern, withToday } from "../../src/store/today";
import { todaysTrial, trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import { daily, retailer } from "./stores";

const TODAY = { p_today: 4, T_today: 3.5, waste_today: 0.25, kappa: fitSpoilage(0.25, 3.5, 5) };

test.each([
  [1, {}, [1, 1, 1, 1, 1, 1, 1]],
  [1, { days: "Mon-Sat" }, [1, 1, 1, 1, 1, 2]],
  [1, { days: "Mon" }, [1, 1, 1, 1, 1, 1, 1]],
  [2.3, {}, [2, 2, 3]],
  [3, {}, [3, 4]],
  [3, { l: 3 }, [2, 2, 3]],
  [8, { l: 60 }, [7]],
  [15, { l: 60 }, [14]],
  [45, { l: 60 }, [28]],
])("deliveries every %d days, with %j, have the gaps %j", (gap, changes, gaps) => {
  expect([...nearestPattern(retailer(changes), gap).gaps].sort()).toEqual(gaps);
});

test.each([
  [undefined, 0.95],
  [0.9, 0.9],
])("with an availability of %s, today's policy wastes what the store does", (fill_today, fill) => {
  const store = retailer({ ...TODAY, fill_today });
  const today = finish(todaysTrial(store));
  expect(today.waste).toBeCloseTo(0.25, 3);
  expect(today.fill).toBeCloseTo(fill, 3);
  expect(today.expired).toBeGreaterThan(0.005);
  expect(finish(withToday(store)).kappa).toBeLessThan(store.kappa);
  expect(today.notes.join()).toContain("(kappa) is taken as");
});

test("a trial uses the scaled kappa, and scaling twice changes nothing", () => {
  const store = retailer(TODAY);
  const scaled = finish(withToday(store));
  const { total } = finish(trial(retailer({ kappa: scaled.kappa }), daily(50, 4)));
  expect(finish(trial(store, daily(50, 4))).total).toBe(total);
  expect(finish(trial(scaled, daily(50, 4))).total).toBe(total);
});

test("where expiry alone wastes more, there is no decay and a note says so", () => {
  const today = finish(todaysTrial(retailer({ ...TODAY, waste_today: 0.001 })));
  expect(today.waste).toBeCloseTo(today.expired, 9);
  expect(today.notes.join()).toMatch(
    /Expiry alone wastes [\d.]+% under today's policy, more than the 0.1% given/,
  );
});

test("an availability that today's cycle cannot give is noted, and does not inflate the levels", () => {
  const today = finish(todaysTrial(retailer({ ...TODAY, T_today: 7, waste_today: 0.5 })));
  expect(today.notes.join()).toContain("no levels give 95%");
  expect(today.fill).toBeCloseTo(0.7, 1);
  expect(today.waste).toBeCloseTo(0.5, 3);
});

test("without today's waste kappa stays, and without today's price there is no run", () => {
  const store = finish(withToday(retailer({ ...TODAY, waste_today: undefined })));
  expect([store.kappa, store.today.p]).toEqual([TODAY.kappa, 4]);
  expect(finish(todaysTrial(retailer({ ...TODAY, p_today: undefined })))).toBeUndefined();
  expect(() => finish(todaysTrial(retailer({ ...TODAY, p_today: 6 })))).toThrow("Today's price");
});
