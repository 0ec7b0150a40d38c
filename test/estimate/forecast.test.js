import { fitHistory } from "../../src";
import { dailySales, dateOf } from "../support/daily-sales";

const fitsOf = (options) => fitHistory(dailySales(options)).fits;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

test("steady sales choose a long window and give their own variability; drifting ones a short window and more", () => {
  const [steady, drifting] = [0, 0.12].map((drift) => fitsOf({ items: 30, drift }));
  expect(mean(steady.map(({ window }) => window))).toBeGreaterThan(24);
  expect(mean(drifting.map(({ window }) => window))).toBeLessThan(10);
  expect(mean(steady.map(({ cv }) => cv))).toBeCloseTo(0.32, 1.4);
  expect(mean(drifting.map(({ cv }) => cv))).toBeGreaterThan(0.45);
  expect(mean(drifting.map(({ cvs }) => cvs[4] / cvs[0]))).toBeGreaterThan(1.5);
});

test("promotions, a shut day and days that ran out do not count as variability", () => {
  const change = (row, day) => {
    const [promoted, out] = [day % 28 >= 21, day % 11 === 5];
    const Units = day === 50 ? 0 : row.Units * (promoted ? 3 : 1) * (out ? 0.5 : 1);
    return { ...row, Units, Promotion: Number(promoted), "Hours out of stock": out ? 6 : 0 };
  };
  const { fits } = fitHistory(dailySales({ items: 20, change }), { "opening hours": 12 });
  expect(mean(fits.map(({ cv }) => cv))).toBeLessThan(0.38);
});

test("a noisy item's weekdays come nearer the truth among similar items, and an unlike one keeps its own", () => {
  const truth = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];
  const miss = ({ weekdays }) => Math.hypot(...weekdays.map((factor, day) => factor - truth[day]));
  const rows = dailySales({ items: 30, days: 42, cv: 0.7 });
  const together = fitHistory(rows).fits;
  const apart = together.map(({ item }) => fitHistory(rows.filter(({ Item }) => Item === item)).fits[0]);
  expect(mean(together.map(miss))).toBeLessThan(0.5 * mean(apart.map(miss)));

  const change = (row, day, item) =>
    item === 0
      ? { ...row, Units: [90, 30, 30, 30, 20, 10, 0][day % 7] + (day % 3) * Math.sign(6 - (day % 7)) }
      : row;
  const [{ weekdays }] = fitsOf({ items: 30, change });
  expect([weekdays[0] > 2.8, weekdays[6]]).toEqual([true, 0]);
});

test("a weekly history gives a day's variability, and says how", () => {
  const days = dailySales({ items: 10, days: 364 });
  const weeks = days
    .filter((_, row) => row % 7 === 0)
    .map(({ Item }, week) => ({
      Item,
      Date: dateOf(7 * (week % 52)),
      Units: 7 * mean(days.slice(7 * week, 7 * week + 7).map(({ Units }) => Units)),
    }));
  const { fits } = fitHistory(weeks);
  expect(mean(fits.map(({ cv }) => cv))).toBeCloseTo(0.35, 1);
  expect(fits[0].notes).toContain("scaled to a day");
});

test("wild weeks on offer leave a weekly history's variability as the regular weeks have it", () => {
  const cvWith = (offers) =>
    fitHistory(
      Array.from({ length: 52 }, (_, week) => {
        const Promotion = week % 4 === 2;
        return {
          Date: dateOf(7 * week),
          Promotion,
          Units: Promotion ? offers[week % 3] : 90 + ((week * 13) % 21),
        };
      }),
    ).fits[0].cv;
  expect(cvWith([200, 500, 1500])).toBeCloseTo(cvWith([400, 400, 400]), 2);
  expect(cvWith([200, 500, 1500])).toBeLessThan(0.3);
});
