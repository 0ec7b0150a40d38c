// @slow: it schedules the sample several times.
import { bestSchedule } from "../../src/store/schedule";
import { readHistory } from "../../src/plan/history";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { plannedReport } from "../../src/report/portfolio";
import { sourceOf } from "../../src/tables/layout/source";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { ptExcel } from "../support/command";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { valuesOf } from "../support/reports";

jest.mock("../../src/store/schedule", () => {
  const real = jest.requireActual("../../src/store/schedule");
  return { ...real, bestSchedule: jest.fn(real.bestSchedule) };
});

const history = finish(readHistory(sourceOf(sampleSales())));
const portfolio = (grid, tables = {}) =>
  finish(
    plannedReport({ list: itemReader(grid), ...tables }, { schedules: true, replay: false }, { live: true }),
  );
const rowOf = (sheet, label) => valuesOf(sheet).find(([first]) => first === label);
const sum = (values) => values.reduce((total, value) => total + value, 0);
const PARTS = "gain_days,gain_preservation,gain_availability,gain_price";

describe("the sample's portfolio", () => {
  const report = portfolio(sampleItems(), { history });
  const [page, schedule] = report.sheets;

  test("has one total, on its first sheet, in the pane's sentences and from the command", () => {
    const { stdout } = ptExcel(
      "schedule",
      "docs/tutorial/items.csv",
      "--history",
      "docs/tutorial/sales.csv",
      "--json",
    );
    const total = sum(JSON.parse(stdout).map((item) => item.total));
    expect([rowOf(page, "Profit")[2], report.keyFigure.value]).toEqual(
      Array(2).fill(expect.closeTo(total, 8)),
    );
    expect(report.findings).toContainEqual(
      expect.stringContaining(`In all, the plan earns ${total.toFixed(2)} a day`),
    );
  });

  test("leads with the gain at today's prices, whose parts add up with the new prices' to the whole", () => {
    const [days, preservation, orderingLess, held, prices, whole] = [
      "Delivery days",
      "Preservation, after its cost",
      "Ordering less",
      "At today's prices",
      "New prices, still to test",
      "The whole gain",
    ].map((label) => rowOf(page, label)[1]);
    const [, today, planned] = rowOf(page, "Profit");
    const availability = rowOf(page, "Fewer empty shelves")?.[1] ?? 0;
    expect(Math.min(days, preservation, orderingLess, prices)).toBeGreaterThan(1);
    expect([days + preservation + orderingLess + availability, held + prices, whole]).toEqual(
      [held, whole, planned - today].map((value) => expect.closeTo(value, 8)),
    );
    const year = Number((365 * held).toPrecision(3)).toLocaleString("en-US");
    expect(report.findings[0]).toContain(
      `At today's prices the plan earns ${held.toFixed(2)} a day more than today, or ${year} a year: ${days.toFixed(2)} from delivery days,`,
    );
  });

  test("says that a level is for the day of the order", () => {
    expect(valuesOf(schedule)[1][0]).toMatch(/^A level is for the day of the order, .* on hand and on order/);
  });

  test("has a Schedule that fits a screen, and Items that opens on its inputs", () => {
    expect(sum(schedule.columnWidths.slice(0, -1))).toBeLessThanOrEqual(1020);
    const header = valuesOf(report.sheets.find(({ name }) => name === "Items"))[2];
    expect(header.slice(0, 3)).toEqual(["Item", "Demand fit", "Today's price"]);
    expect(header.at(-1)).toBe("Notes");
  });

  test("gives the days to order, and each level once in cases, on Schedule, and once in days of cover", () => {
    const [strawberries] = records(valuesOf(schedule).slice(3));
    const [agreed] = records(valuesOf(report.sheets.find(({ name }) => name === "Agreed")).slice(2));
    const week = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
    const days = week.filter((day) => strawberries[day] > 0);
    expect([strawberries.Deliveries, strawberries["Order on"]]).toEqual(
      [days, days.map((day) => week.at(week.indexOf(day) - 1))].map((list) => list.join(" ")),
    );
    const demands = days.map(
      (day) => (strawberries[day] * strawberries["Units a case"]) / agreed[`${day} cover`],
    );
    expect(demands).toEqual(days.map(() => expect.closeTo(demands[0], 6)));
    expect(demands[0] / agreed["Planned daily sales"]).toBeCloseTo(1, 0);
    expect(
      valuesOf(page)
        .flat()
        .filter((cell) => /\d cases/.test(cell)),
    ).toEqual([]);
  });
});

const ITEM = [
  [
    "Item",
    "Price",
    "Purchase price",
    "Sales per day",
    "Shelf life (days)",
    "Waste %",
    "Days between deliveries",
    "Ordering cost",
    "Elasticity",
  ],
  ["Plums", 3, 2, 80, 8, "8%", 7, 10, 4],
];

test("the gain at today's prices is what holding the price would gain", () => {
  const gainOf = (shared, fields) => PT.SCHEDULE(PT.ESTIMATE(ITEM, null, shared), null, null, fields)[0];
  const [held, price] = gainOf(null, "gain_held,gain_price");
  const [whole, ...parts] = gainOf([["Largest price change", "0%"]], `gain,${PARTS}`);
  expect(price).toBeGreaterThan(0.1);
  expect(Math.abs(held - whole)).toBeLessThan(0.002 * 3 * 80);
  expect(parts).toEqual([whole, 0, 0, 0]);
});

test("a new price is marked where it rests on a weak fit or lies outside the prices seen", () => {
  const [header, row] = ITEM;
  const cautionOf = (...more) =>
    rowOf(
      portfolio([
        [...header, "Demand fit", "Lowest price observed", "Highest price observed"],
        [...row, ...more],
      ]).sheets[0],
      "Plums",
    )[4];
  expect([cautionOf("good", 1, 9), cautionOf("weak", 1, 9), cautionOf("good", 2.99, 3.01)]).toEqual([
    "",
    "Rests on a weak fit. ",
    "Lies outside the prices seen.",
  ]);
});

test("an edit to one item schedules that item alone, and gives what a fresh start gives", () => {
  const [header, row] = ITEM;
  const list = (sales) => [header, ...sales.map((own, index) => row.with(0, `Item ${index}`).with(3, own))];
  const totals = (sales) => PT.SCHEDULE(PT.ESTIMATE(list(sales)), null, null, "total,gain_held");
  totals([11, 12, 13]);
  bestSchedule.mockClear();
  const edited = totals([11, 50, 13]);
  expect(bestSchedule).toHaveBeenCalledTimes(1);
  jest.isolateModules(() => {
    const { PT: fresh } = require("../support/functions");
    expect(fresh.SCHEDULE(fresh.ESTIMATE(list([11, 50, 13])), null, null, "total,gain_held")).toEqual(edited);
  });
});
