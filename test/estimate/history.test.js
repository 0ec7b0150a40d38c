import { fitDemand } from "../../src/estimate/fits";
import { poolOf, shrunk } from "../../src/estimate/pooling";
import { fitItems } from "../../src/estimate/history";
import { fitPoisson } from "../../src/estimate/poisson";
import { finish } from "../../src/tasks/task";
import { madeUpHistory, WEEKDAYS } from "../support/history";

const DAILY = { spacing: 1, length: 1, dated: true, ordered: true };
const WEEKLY = { spacing: 7, length: 7, dated: false, ordered: true };
const rootMeanSquare = (values) =>
  Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);

/** Each item is a list of rows of day, price, quantity and promotion. */
function fit(items, timing) {
  const load = (rows) => () => {
    const [time, price, quantity, promotion] = [0, 1, 2, 3].map((part) =>
      Float64Array.from(rows, (row) => row[part] ?? 0),
    );
    return {
      series: { time, price, quantity, promotions: [promotion], state: rows.map(() => "onSale") },
      findings: [],
    };
  };
  return finish(
    fitItems(
      items.map((rows, index) => ({
        name: `${index}`,
        product: rows.product ?? `${index}`,
        load: load(rows),
      })),
      timing,
    ),
  );
}

const weeks = (count, row) => Array.from({ length: count }, (_, week) => [7 * week, ...row(week)]);
const exact = (elasticity) =>
  weeks(30, (week) => [2 + (week % 5) / 10, 100 * (2 + (week % 5) / 10) ** -elasticity]);

test("the regression agrees with the closed form for two prices", () => {
  // With two values of x the fit passes through both means. The quasi-Poisson variance is phi (1/Y0 + 1/Y1).
  const y = Float64Array.of(9, 11, 10, 10, 9, 11, 3, 7, 5, 5, 3, 7);
  const x = Float64Array.from(y, (_, row) => (row < 6 ? -0.5 : 0.5));
  const { slopes, freedom, error } = fitPoisson({ y, columns: [x], group: new Uint8Array(12), groups: 1 }, 0);
  const sandwich = (12 / 10) * (4 / 60 ** 2 + 16 / 30 ** 2);
  const quasi = ((4 / 10 + 16 / 5) / 10) * (1 / 60 + 1 / 30);
  expect([slopes[0], freedom]).toEqual([expect.closeTo(Math.log(0.5), 7), 10]);
  expect(error).toBeCloseTo(Math.sqrt((Math.max(sandwich, quasi) * 10) / 8), 6);
});

test.each([1, 2, 3])(
  "made-up sales give back their elasticities, weekdays and honest errors (seed %i)",
  (seed) => {
    const { rows, truth } = madeUpHistory({ seed });
    const series = truth.map(({ item }) =>
      rows.filter((row) => row[1] === item).map(([date, , ...rest]) => [Date.parse(date) / 864e5, ...rest]),
    );
    const fits = fit(series, DAILY);
    const misses = fits.map(({ elasticity }, index) => elasticity - truth[index].elasticity);
    const lines = series.map((own, index) => {
      const { a, b } = fitDemand(own.map(([, price, sold]) => [price, sold]));
      return (b * truth[index].price) / (a - b * truth[index].price) - truth[index].elasticity;
    });
    expect(rootMeanSquare(misses)).toBeLessThan(0.3);
    expect(rootMeanSquare(lines)).toBeGreaterThan(3 * rootMeanSquare(misses));
    expect(
      Math.abs(Math.log(rootMeanSquare(misses.map((miss, index) => miss / fits[index].error)))),
    ).toBeLessThan(0.4);
    expect(
      rootMeanSquare(fits.flatMap(({ weekdays }) => weekdays.map((factor, day) => factor - WEEKDAYS[day]))),
    ).toBeLessThan(0.06);
    const busiest = fits.reduce((best, one) => (one.sales > best.sales ? one : best));
    expect(Math.abs(busiest.cv - 0.27)).toBeLessThan(0.05);
  },
);

test("price and sales are the regular ones, per day, whatever was promoted last", () => {
  const rows = weeks(40, (week) =>
    week % 4 === 3 ? [1.5 + (week % 3) / 10, 900, 1] : [week < 20 ? 2.2 : 2, week < 20 ? 120 : 140, 0],
  );
  expect(fit([rows], WEEKLY)[0]).toMatchObject({
    price: 2,
    sales: expect.closeTo(20, 9),
    lowest: 1.5,
    highest: 2.2,
    weekdays: undefined,
  });
});

test("three rows at two prices give a fit, marked weak", () => {
  const [one] = fit(
    [
      weeks(
        3,
        (week) =>
          [
            [2, 100],
            [2, 104],
            [3, 51],
          ][week],
      ),
    ],
    WEEKLY,
  );
  expect(one).toMatchObject({ elasticity: expect.closeTo(Math.log(2) / Math.log(1.5), 6), quality: "weak" });
});

test.each([
  ["one price", weeks(20, (week) => [2 + (week % 2) * 1e-3, 50 + week]), /distinct prices/],
  [
    "a price that moved only in promotions",
    weeks(20, (week) => (week % 5 ? [2, 50 + (week % 3), 0] : [1.5, 200, 1])),
    /only with promotions/,
  ],
  ["two rows", weeks(2, (week) => [2 + week, 50 - week]), /3 rows/],
])("%s says nothing about price: it borrows an elasticity if others have one", (_, rows, why) => {
  expect(fit([rows], WEEKLY)[0]).toMatchObject({
    elasticity: undefined,
    quality: "none",
    notes: expect.stringMatching(why),
  });
  expect(fit([rows, exact(1), exact(2)], WEEKLY)[0]).toMatchObject({
    elasticity: expect.closeTo(1.5, 4),
    quality: "borrowed",
    notes: expect.stringMatching(/borrowed from the other/),
  });
});

test("sales that rise with price give no elasticity", () => {
  expect(fit([exact(-1)], WEEKLY)[0]).toMatchObject({
    elasticity: undefined,
    notes: expect.stringMatching(/do not fall/),
  });
});

test("a store borrows from the other stores of its product, not from other products", () => {
  const stores = (product, elasticity) =>
    Array.from({ length: 5 }, () => Object.assign(exact(elasticity), { product }));
  const silent = Object.assign(
    weeks(20, () => [2, 50]),
    { product: "milk" },
  );
  expect(fit([silent, ...stores("milk", 0.6), ...stores("berries", 3)], WEEKLY)[0].elasticity).toBeCloseTo(
    0.6,
    4,
  );
});

test("pooling pulls an estimate by its own uncertainty", () => {
  // With equal errors, tau² is the sample variance less the error's square: 4 - 1.
  const pool = poolOf([0, 2, 4].map((elasticity) => ({ elasticity, error: 1 })));
  expect(pool).toMatchObject({ mean: expect.closeTo(2, 9), betweenVariance: expect.closeTo(3, 6) });
  expect(shrunk({ elasticity: 4, error: 1 }, pool).elasticity).toBeCloseTo(3.5, 6);
  expect(shrunk({ elasticity: 4, error: 0 }, pool)).toMatchObject({ elasticity: 4, error: 0 });
});

test("two idle days among months of promotion do not stand for regular sales", () => {
  const rows = Array.from({ length: 90 }, (_, day) => (day % 45 === 3 ? [day, 4, 0, 0] : [day, 3, 40, 1]));
  const [{ price, sales, notes }] = fit([rows], DAILY);
  expect([price, sales > 35, notes]).toEqual([
    3,
    true,
    expect.stringMatching(/Nearly every row is a promotion/),
  ]);
});
