import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { read, readExport } from "../support/exports";
import { isoDay } from "../support/history";

test("a slow seller whose regression runs away still gets its row", async () => {
  const { fits } = await readExport("slow-seller-crash");
  expect(fits.map(({ item, sales, problem }) => [item, sales > 0, problem])).toEqual([
    ["Bread", true, undefined],
    ["Mango", true, undefined],
  ]);
});

test("a slow seller without a sale in the last eight weeks is counted from its last one", async () => {
  const { fits } = await readExport("slow-seller-crash");
  // Mango last sold 137 days before the history ends.
  expect(fits[1].sales).toBeCloseTo(1 / 137, 3);
});

describe("in a shop that is open every day", () => {
  /** Figs have these lines of a day, a price and units. */
  const figs = (lines) => {
    const bread = Array.from({ length: 28 }, (_, day) => [isoDay(day), "Bread", 2, 40]);
    const own = lines.map(([day, price, units]) => [isoDay(day), "Figs", price, units]);
    return read([["Date", "Item", "Price", "Units"], ...bread, ...own]).fits[1];
  };

  test.each([[[0, 7, 14]], [[0, 3, 9, 14, 17, 25]]])("sales on the days %j shut no weekday", (days) => {
    const { weekdays, sales } = figs(days.map((day) => [day, 5, 1]));
    expect(weekdays).toEqual(Array(7).fill(expect.closeTo(1, 1)));
    expect(sales).toBeCloseTo(days.length / 28);
  });

  test("two sales at two prices give no elasticity", () => {
    const { elasticity, sales, notes } = figs([
      [1, 7, 12],
      [23, 3, 3],
    ]);
    expect([elasticity, notes]).toEqual([undefined, expect.stringContaining("8 rows with a sale")]);
    expect(sales).toBeCloseTo(15 / 28);
  });

  test("an item that sells well on one weekday alone has no demand on the others", () => {
    const { weekdays } = figs([5, 12, 19, 26].map((day) => [day, 5, 30]));
    expect(weekdays.filter(Boolean)).toEqual([7]);
  });
});

test("short and sparse histories with stock-outs give finite figures or a plain refusal", () => {
  const generator = xoroshiro128plus(1);
  const draw = () => uniformFloat64(generator);
  const rows = Array.from({ length: 1500 }, (_, item) => {
    const [rate, empty, days] = [10 ** (3 * draw() - 1.5), draw() ** 2, 2 + Math.floor(60 * draw())];
    return Array.from({ length: days }, (_, day) => [
      isoDay(day),
      item,
      (1 + draw()).toFixed(2),
      Math.round(-rate * Math.log(1 - draw())),
      Number(draw() < 0.2),
      draw() < empty ? [1, 1, 0.5][item % 3] : 0,
    ]);
  });
  const { fits } = read([["Date", "Item", "Price", "Units", "Promo", "Out of stock"], ...rows.flat()]);
  const isSound = ({ problem, ended, sales, fill = 1, cv = 0, elasticity = 0 }) =>
    problem
      ? /no sales/.test(problem.message)
      : (ended || sales >= 0) && fill >= 0 && fill <= 1 && Number.isFinite(cv + elasticity + (sales ?? 0));
  expect(fits.filter((fit) => !isSound(fit)).slice(0, 3)).toEqual([]);
  // No item's mean is above 32 a day.
  expect(fits.filter(({ sales }) => sales > 320).slice(0, 3)).toEqual([]);
});
