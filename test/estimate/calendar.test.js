// Each item's days: on sale, ran out, shut or not on sale.
import { replay, scheduleItems } from "../../src";
import { daysOf } from "../../src/estimate/series";
import { readHistory } from "../../src/plan/history";
import { sourceOf } from "../../src/tables/layout/source";
import { finish } from "../../src/tasks/task";
import { near, overDays, read, reading } from "../support/exports";
import { isoDay } from "../support/history";

const HEAD = ["Date", "Item", "Units sold"];
const busy = (day) => 30 + ((day * 11) % 23);
const beside = (units) => [
  HEAD,
  ...overDays(84, (day) => [
    [isoDay(day), "Milk", busy(day)],
    ...(units(day) === undefined ? [] : [[isoDay(day), "Figs", units(day)]]),
  ]),
];

test("a day without a row sold nothing", async () =>
  expect(read(await reading("sparse-daily")).fits[1]).toMatchObject({
    item: "Slow",
    sales: near(0.75, 1e-6),
  }));

test("so did a lone slow seller's, whose store has no row at all on those days", () => {
  const rows = overDays(85, (day) => (day % 5 < 3 ? [] : [[isoDay(day), "Figs", 2]]));
  expect(read([HEAD, ...rows]).fit.sales).toEqual(near(0.8, 0.05));
});

test.each([
  ["the file writes its zeros out", (day) => (day % 5 === 0 ? undefined : day % 2), 0.5],
  ["the item never sells so little", (day) => (day % 10 === 3 ? undefined : busy(day)), 41],
  ["the gap is too long for its rate", (day) => (day % 2 || (day > 30 && day < 70) ? undefined : 2), 1],
])("it was not on sale if %s", (_, units, sales) =>
  expect(read(beside(units)).fits[1].sales).toEqual(near(sales, 0.06)),
);

test("a calendar has each day's state, with its deliveries and waste", () => {
  const rows = overDays(28, (day) =>
    day === 15
      ? []
      : [
          [isoDay(day), "Milk", 40, "no", 0, 0],
          ...(day < 14 ? [] : [[isoDay(day), "Figs", 20, day === 16 ? "yes" : "no", 3, 23]]),
        ],
  );
  const { items, start } = finish(
    readHistory(sourceOf([[...HEAD, "Sold out", "Waste", "Delivered"], ...rows])),
  );
  expect(daysOf(items[1].series(), start + 13, start + 16)).toMatchObject([
    { state: "notOnSale", sold: 0, wasted: 0 },
    { state: "onSale", sold: 20, wasted: 3, delivered: 23 },
    { state: "shut", sold: 0 },
    { state: "ranOut", sold: 20 },
  ]);
});

test("a weekday on which the shop seldom opens gets no delivery", async () => {
  const sales = await reading("shut-mondays-but-one");
  const [{ schedule }] = scheduleItems(await reading("one-day-items"), sales).items;
  expect(schedule.levels.map(Boolean)).toEqual([false, true, true, true, true, true, true]);
});

test("a weekday that has just begun to open is open", () => {
  const rows = overDays(140, (day) => (day % 7 === 0 && day < 119 ? [] : [[isoDay(day), "Milk", 40]]));
  expect(read([HEAD, ...rows]).fit.weekdays[0]).toEqual(near(1, 0.01));
});

test("a replay delivers and wastes nothing while an item is not on sale", async () => {
  const sales = await reading("off-range");
  const { items, verdict } = replay(await reading("off-range-items"), sales);
  expect(Math.abs(items[1].waste - items[1].waste_promised)).toBeLessThan(0.04);
  expect([items[1].notes, verdict.failure]).toEqual([
    expect.stringContaining("not on sale on 30 days"),
    undefined,
  ]);
  const [header, , chard] = (await reading("off-range-items")).head;
  const { days } = replay([header, chard], sales);
  expect(days.filter(({ demand, received, wasted }) => demand + received + wasted === 0)).toHaveLength(30);
});

test("a few dearer lines make no clearance of their days, and no elasticity", async () =>
  expect(read(await reading("dearer-line")).fits[1]).toMatchObject({
    price: 3.2,
    elasticity: undefined,
    tally: { cleared: 0 },
  }));
