// Days that say nothing about demand.
import { near, overDays, read, readExport } from "../support/exports";
import { isoDay } from "../support/history";

const HEAD = ["Date", "Item", "Price", "Units sold"];
const sold = (day) => 40 + [-3, 2, 0, 4, -2, -1][day % 6];
const isBad = (day) => day % 10 === 4;
const milk = (more, cells) => [
  [...HEAD, ...more],
  ...overDays(70, (day) => [[isoDay(day), "Milk", 4, ...cells(day)]]),
];

describe("stock-outs", () => {
  test("the export's empty days are counted, and measure availability", async () => {
    const { fit, told } = await readExport("stock-outs");
    expect(fit).toMatchObject({ price: 4, sales: near(40), elasticity: near(1.5, 0.1), fill: near(0.76) });
    expect(told).toMatch(/Out of stock for all or part of 17 days/);
  });

  test.each([
    ["Stockout", 0, 1],
    ["is_sold_out", false, true],
    ["OOS flag", "", "X"],
    ["Sold out at", "", "9:05"],
    ["In stock", "Y", "N"],
    ["In stock", 12, 0],
    ["Availability", "In stock", "Out of stock"],
    ["Availability (%)", 100, 0],
    ["Shelf", "Available", "Sold out"],
    ["Stock on hand", 12, 0],
    ["End of day inventory", 12, 0],
    ["Hours out of stock", 0, 14],
    ["OOS (minutes)", 0, 600],
    ["Hours in stock", 14, 0],
    ["stock_hours", 14, 0],
    ["Rupture", "non", "oui"],
    ["Endbestand", 7, 0],
    ["欠品", "なし", "あり"],
  ])("%s of %j, and of %j on an empty day, marks them", (heading, good, bad) => {
    const { fit } = read(milk([heading], (day) => (isBad(day) ? [0, bad] : [sold(day), good])));
    expect(fit).toMatchObject({ sales: near(40, 0.02), fill: near(50 / 56, 0.02), periods: 63 });
  });

  test("hours are of the opening hours that are given, or told", () => {
    const table = milk(["Hours out of stock"], (day) => (isBad(day) ? [20, 4] : [40, 0]));
    expect(read(table, { "opening hours": 8 }).fit).toMatchObject({
      sales: near(40, 0.003),
      fill: near(53 / 56, 0.003),
    });
    expect(read(table).told).toMatch(/day of 12 opening hours/);
    expect(() => read(table, { "opening hours": 30 })).toThrow(/at most 24/);
  });

  test("a shelf that is cleared into the bin has not run out", () =>
    expect(read(milk(["Waste", "Closing stock"], () => [40, 10, 0])).fit).toMatchObject({
      fill: 1,
      waste: 0.2,
    }));

  test("till lines are out of stock from an empty shelf until the next line", () => {
    const lines = overDays(56, (day) => [
      [isoDay(day), "Milk", 4, 40, day, 9],
      ...(day > 20 && day < 25 ? [] : [[isoDay(day), "Figs", 4, 10, day, day === 20 ? 0 : 9]]),
    ]);
    expect(read([[...HEAD, "Receipt", "On hand"], ...lines]).fits[1]).toMatchObject({
      sales: near(10, 0.01),
      fill: near(52 / 56, 0.01),
    });
  });

  test("numbers under Out of stock are asked about, and a word that is no answer fails its item", () => {
    expect(() => read(milk(["Out of stock"], (day) => [40, day % 5]))).toThrow(/hours out of stock/);
    expect(read(milk(["Out of stock"], (day) => [40, day === 9 ? "perhaps" : "no"])).fit.notes).toMatch(
      /row 11, column 5 is "perhaps"/,
    );
  });

  test.each(["Opening stock", "Days of stock", "Stock value", "Stock out date"])(
    "%s marks nothing",
    (heading) => expect(read(milk([heading], (day) => [40, day % 5])).fit.fill).toBeUndefined(),
  );
});

describe("shut days", () => {
  test("the export's are left out", async () => {
    const { fit, told } = await readExport("closed-days");
    expect(fit).toMatchObject({ sales: near(40), elasticity: near(1.5, 0.25), periods: 98 });
    expect(told).toMatch(/shut: 14 days/);
  });

  test.each([
    ["Closed", "no", "yes"],
    ["Store open", "Open", "Closed"],
    ["Status", "Open", "Closed"],
    ["Geöffnet", "ja", "nein"],
  ])("a weekday that %s always marks keeps a factor of 0", (heading, open, shut) => {
    const { fit } = read(milk([heading], (day) => (day % 7 === 6 ? [0, shut] : [35, open])));
    expect([fit.sales, fit.weekdays[6], fit.periods]).toEqual([near(30, 1e-9), 0, 60]);
  });

  test("a store whose items all sell nothing is shut, and the other store is not", () => {
    const rows = overDays(70, (day) =>
      ["North", "South"].flatMap((store) =>
        ["Milk", "Eggs"].map((item) => {
          const idle = isBad(day) && (store === "North" || item === "Eggs");
          return [isoDay(day), item, 4, idle ? 0 : 40, store];
        }),
      ),
    );
    expect(read([[...HEAD, "Store"], ...rows]).fits.map(({ periods }) => periods)).toEqual([63, 63, 70, 70]);
  });

  test("slow sellers that sell nothing together keep their zeros", () => {
    const rows = overDays(70, (day) => ["Figs", "Dates"].map((item) => [isoDay(day), item, 4, day % 2]));
    expect(read([HEAD, ...rows]).fits).toMatchObject([{ periods: 70 }, { periods: 70 }]);
  });

  test("days without any till line are told", async () =>
    expect((await readExport("slow-seller-crash")).told).toMatch(/no sale at all: \d+ days/));
});

describe("launches and ends", () => {
  test("the export's ended items keep a row without sales", async () => {
    const { fits } = await readExport("new-and-delisted");
    expect(fits.map(({ item, sales, ended, problem }) => [item, sales, ended, problem])).toEqual([
      ["Milk", near(40), undefined, undefined],
      ["Winter soup", undefined, true, undefined],
      ["New smoothie", near(40), undefined, undefined],
      ["Gone yoghurt", undefined, true, undefined],
    ]);
    expect(fits[3].notes).toMatch(/^No longer sold: it sold nothing in the last 28 days/);
  });

  test.each([
    ["a fast seller silent for 10 days", (day) => (day < 60 ? 40 : 0), true],
    ["a fast seller silent for 3 days", (day) => (day < 67 ? 40 : 0), undefined],
    ["a slow seller silent for 13 days", (day) => Number(day % 8 === 0 && day < 60), undefined],
  ])("whether %s has ended", (_, units, ended) =>
    expect(read(milk([], (day) => [units(day)])).fit.ended).toBe(ended),
  );

  test.each([
    [10, undefined],
    [35, true],
  ])("whether an item has ended that is out of stock for its last %i days", (days, ended) =>
    expect(read(milk(["Stock"], (day) => (day < 70 - days ? [40, 9] : [0, 0]))).fit.ended).toBe(ended),
  );

  test("a long pause is left out", () => {
    const { fit, told } = read(milk([], (day) => [day >= 30 && day < 50 ? 0 : 40]));
    expect([fit.sales, told]).toEqual([near(40, 1e-9), expect.stringMatching(/not on sale.*20 days/)]);
  });

  test("many items are counted together", () => {
    const rows = overDays(70, (day) =>
      [..."ABCDEFG"].map((item) => [isoDay(day), item, 4, item > "A" && day < 10 ? 0 : 40]),
    );
    expect(read([HEAD, ...rows]).told).toMatch(/before a launch: 60 days across 6 items/);
  });
});

test('"closed" in place of the sales is a shut day', () => {
  const { fit, told } = read(milk([], (day) => [isBad(day) ? "Closed" : sold(day)]));
  expect(fit).toMatchObject({ sales: near(40, 0.02), periods: 63 });
  expect(told).toContain("the store was shut: 7 days");
});

test("unmarked days without a sale are told of where the item is a steady seller, and not on a shut weekday", () => {
  const toldOf = (units) => read(milk([], (day) => [units(day)])).told;
  const busy = (day) => 30 + ((day * 11) % 23);
  expect(toldOf((day) => (isBad(day) ? 0 : busy(day)))).toContain("sold nothing at all in 7 days");
  for (const units of [
    (day) => (day % 7 === 6 ? 0 : busy(day)),
    (day) => (day * 3) % 5,
    (day) => 500 * (day % 3),
  ])
    expect(toldOf(units)).not.toContain("sold nothing");
});
