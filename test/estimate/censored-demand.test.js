import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { forecastsOf } from "../../src/estimate/forecast";
import { fitSeries } from "../../src/estimate/series-fit";
import { weekdayOf } from "../../src/model/periods";
import { finish } from "../../src/tasks/task";
import { near } from "../support/exports";

const DAILY = { spacing: 1, length: 1, dated: true, ordered: true };
const ruleOf = (fit) => finish(forecastsOf([fit], [undefined]))[0];
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** The calendar of days that were out of stock for these shares of their time, and whether the history says for how long. */
const stockOuts = (shares, timed = true) => ({
  state: Array.from(shares, (share) => (share > 0 ? "ranOut" : "onSale")),
  timeOut: shares.map((share) => (timed ? share : 0)),
});

/** Customers come one by one at a rate that differs by day, until the day's stock is gone. */
function shop({ rate, stock, seed, days = 700 }) {
  const generator = xoroshiro128plus(seed);
  const wait = () => -Math.log(1 - uniformFloat64(generator));
  const time = Float64Array.from({ length: days }, (_, day) => day);
  const price = time.map((day) => (day >= days - 7 ? 4 : [3.2, 4, 4.8][Math.floor(day / 7) % 3]));
  const gone = new Float64Array(days);
  const demand = price.map((paid, day) => {
    const today = (rate * (paid / 4) ** -1.5 * sum(Array.from({ length: 16 }, wait))) / 16;
    let came = 0;
    for (let hour = wait() / today; hour < 1; hour += wait() / today)
      if (++came === stock) gone[day] = 1 - hour;
    return came;
  });
  const quantity = demand.map((units) => Math.min(units, stock));
  const series = { time, price, quantity, promotions: [], state: Array(days).fill("onSale") };
  const fill = sum(quantity.slice(-56)) / sum(demand.slice(-56));
  return { series, gone, fill, seen: fitSeries({ ...series, quantity: demand }, DAILY) };
}

describe.each([
  { rate: 40, stock: 44, seed: 1 },
  { rate: 4, stock: 5, seed: 2 },
  { rate: 400, stock: 480, seed: 3 },
])("a shelf of $stock that busy days empty", (setting) => {
  const { series, gone, fill, seen } = shop(setting);

  test.each([
    ["a flag", stockOuts(gone, false)],
    ["the time out of stock", stockOuts(gone)],
  ])("gives back its demand from %s", (_, out) => {
    const fit = fitSeries({ ...series, ...out }, DAILY);
    expect(fit.estimate.elasticity).toEqual(near(seen.estimate.elasticity, 0.1));
    expect(fit.estimate.error).toBeGreaterThan(0.97 * seen.estimate.error);
    expect(fit.salesAt(1.5)).toEqual(near(seen.salesAt(1.5), 0.06));
    expect([fit.fill, ruleOf(fit).cv]).toEqual([near(fill, 0.06), near(ruleOf(seen).cv, 0.15)]);
  });

  test("hides the effect of price if nothing marks those days", () => {
    const fit = fitSeries(series, DAILY);
    expect(fit.estimate.elasticity).toBeLessThan(0.7 * seen.estimate.elasticity);
    expect(fit.fill).toBeUndefined();
  });
});

test("an item that always sells out shows no availability, and says why", () => {
  const { series } = shop({ rate: 40, stock: 5, seed: 1, days: 56 });
  const fit = fitSeries({ ...series, ...stockOuts(series.price, false) }, DAILY);
  expect([fit.fill, fit.salesAt(0)]).toEqual([undefined, near(5, 1e-6)]);
  expect(fit.findings).toContainEqual(expect.objectContaining({ kind: "alwaysSoldOut" }));
});

test("a weekday that never has stock is not taken for a shut one", () => {
  const time = Float64Array.from({ length: 56 }, (_, day) => day);
  const out = time.map((day) => Number(weekdayOf(day) === 6));
  const fit = fitSeries(
    {
      time,
      price: time.map(() => 4),
      quantity: out.map((share) => 40 * (1 - share)),
      promotions: [],
      ...stockOuts(out),
    },
    DAILY,
  );
  expect([ruleOf(fit).weekdays[6], fit.fill, fit.salesAt(0)]).toEqual(
    [1, 6 / 7, 40].map((one) => near(one, 1e-6)),
  );
});

test("a few days of usual sales in one hour of stock do not double the demand", () => {
  const time = Float64Array.from({ length: 56 }, (_, day) => day);
  const out = time.map((day) => (day % 19 === 5 ? 15 / 16 : 0));
  const series = {
    time,
    price: time.map(() => 4),
    quantity: time.map((day) => 30 + 10 * (day % 3)),
    promotions: [],
    ...stockOuts(out),
  };
  expect(fitSeries(series, DAILY).salesAt(0)).toEqual(near(40, 0.25));
});
