import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { findScenarios } from "../../src/report/scenario/discovery";
import { suitedTo } from "../../src/report/scenario/outline";
import { plannedReport } from "../../src/report/portfolio";
import { soleItem } from "../../src/report/scenario/sole-item";
import { readHistory } from "../../src/plan/history";
import { readItems } from "../../src/plan/items";
import { itemReader } from "../../src/tables/scenario/reading";
import { sourceOf } from "../../src/tables/layout/source";
import { finish } from "../../src/tasks/task";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { FULL_OUTLINE, reportOn, valuesOf } from "../support/reports";
import { across, CASH } from "../support/scenarios";

const history = finish(readHistory(sourceOf(sampleSales())));
const itemsIn = (grid, options) => finish(readItems(itemReader(grid), { comparesToday: true, ...options }));
const portfolio = (grid, { history, ...options } = {}, live = true) =>
  finish(plannedReport({ list: itemReader(grid), history }, options, { live }));
const rowOf = (sheet, label) => valuesOf(sheet).find(([first]) => first === label);
const [header, ...rows] = sampleItems();

describe("a portfolio from an item list and a history", () => {
  const report = portfolio(sampleItems(), { history });
  const [page, items] = report.sheets;
  const results = records(valuesOf(items).slice(2));
  const sum = (key, among = results) => among.reduce((total, item) => total + item[key], 0);

  test("leads with today against the recommendation, and splits the gain", () => {
    expect(report.sheets.map(({ name }) => name)).toEqual(["Portfolio", "Items", "Demand"]);
    const today = results.map((item) => {
      const [price, sales, waste] = ["Today's price", "Today's sales (per day)", "Waste today"].map(
        (key) => item[key],
      );
      const cycle = 7 / item["Today's delivery days"].split(" ").length;
      return sales * price - (sales + waste) * item["Purchase price"] - item["Truck cost"] / 3 / cycle;
    });
    const [, before, after, gain] = rowOf(page, "Profit");
    expect([before, after]).toEqual(
      [today.reduce((x, y) => x + y), sum("Total profit")].map((value) => expect.closeTo(value, 6)),
    );
    const parts = ["New prices, still to test", "Delivery cycle", "Preservation, after its cost"].map(
      (label) => rowOf(page, label)[1],
    );
    expect(Math.min(...parts)).toBeGreaterThan(0.1);
    expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(gain, 9);
    expect(report.findings[0]).toContain(
      `At today's prices the plan earns ${(parts[1] + parts[2]).toFixed(2)} a day more`,
    );
  });

  test("ranks the items by gain, and marks those whose gain rests on a weak fit", () => {
    const listed = valuesOf(page).filter(([name]) => rows.some((row) => row[1] === name));
    const [prices, leaders] = ["string", "number"].map((type) =>
      listed.filter((row) => typeof (type === "string" ? row[4] : row[3]) === type),
    );
    const ranked = (key) =>
      results
        .map((item) => item[key])
        .filter((gain) => gain > 1e-6)
        .sort((x, y) => y - x);
    const tests = ranked("From the price");
    expect(prices.slice(0, tests.length).map((row) => row[3])).toEqual(tests);
    expect(leaders.slice(tests.length).map(([, gain]) => gain)).toEqual(ranked("Gain at today's price"));
    expect(listed.flatMap((row) => (/weak fit/.test(row[4]) ? row[0] : [])).sort()).toEqual([
      "Single cream 300 ml",
      "Sourdough loaf",
    ]);
  });

  test("names no vendor, and says how the table was read", () => {
    expect(valuesOf(items)[2].join()).not.toMatch(/vendor|production|setup/i);
    expect(valuesOf(page).flat().join(" ")).toMatch(
      /How the table was read.*does not use "Case pack".*joined on "SKU"/,
    );
  });

  test("its Items sheet reads back as the same plan", () => {
    const again = portfolio(valuesOf(items));
    expect(again.findings.slice(0, 2)).toEqual(report.findings.slice(0, 2));
  });
});

test.each([
  ["a range", { 3: "4 - 7 days" }],
  ["two currencies", { 2: "€2.10", 6: "$18" }],
  ["a price per case without a case pack", { 2: "25 per case", 7: "" }],
])("an item with %s fails in the live formula as it does in plain values", (_, cells) => {
  const report = portfolio([header, Object.assign([...rows[0]], cells), rows[1]], { history });
  const inputs = valuesOf(report.sheets[1]).slice(2);
  const notes = inputs[0].indexOf("Notes");
  const live = PT.OPTIMIZE(PT.ESTIMATE(inputs.map((row) => row.slice(notes + 1))), null, "total").flat();
  expect([report.failures, live.map((total) => typeof total)]).toEqual([1, ["object", "number"]]);
});

test("items that cannot be compared with today are counted, and kept out of both sides", () => {
  const known = { ...CASH, "Today's price": 240, "Time between deliveries": 1 };
  const { sheets, findings } = portfolio(across(known, CASH));
  expect(rowOf(sheets[0], "Profit")[2]).toBeCloseTo(9165.99, 2);
  expect(findings.join(" ")).toMatch(/The gain leaves out 1 item with no today/);
});

test("without schedules, an item that loses money needs a look, and a period without a name has no sums a year", () => {
  const { sheets, findings } = portfolio(
    across({ item: "Good", ...CASH }, { item: "Dear", ...CASH, c: 900 }),
  );
  const texts = valuesOf(sheets[0]).flat();
  expect(texts.filter((text) => /^(Good|Dear): /.test(text))).toEqual([
    expect.stringMatching(/^Dear: No policy is profitable/),
  ]);
  expect(findings[0]).toMatch(/^The plan earns [\d,.]+ a period\. Spending/);
  expect(texts.join()).not.toContain("year");
});

test("the paper's accounting is a warning as soon as one item has it", () => {
  const warns = (...items) => /never pays for the goods/.test(portfolio(across(...items)).findings.join());
  const unstated = { ...CASH, accounting: undefined };
  expect([
    warns(CASH, CASH),
    warns(CASH, { ...CASH, accounting: "paper" }),
    warns(unstated, unstated),
  ]).toEqual([false, true, true]);
});

test.each([
  [{ w: "€80" }, { w: "$80" }, /in € and some in \$/],
  [{ Period: "day" }, { Period: "week" }, /in days and some in weeks/],
])("items with %j and %j are not added up", (first, second, why) => {
  expect(() => portfolio(across({ ...CASH, ...first }, { ...CASH, ...second }))).toThrow(why);
});

test.each([
  ["scenarios", (count) => across(...Array(count).fill(CASH)), 713],
  [
    "items of a list",
    (count) => [[...header, "Price", "Sales"], ...Array(count).fill([...rows[0], 4, 100])],
    321,
  ],
])("a live formula is given at most 10,000 cells of %s", (_, table, most) => {
  expect([most, most + 1].map((count) => portfolio(table(count)).live)).toEqual([true, false]);
});

test("one item alone gets a report without a vendor, whose remarks come back from its Inputs sheet", () => {
  const { scenario, outline } = soleItem(itemsIn([header, rows[0]], { history }));
  const { sheets } = reportOn(
    scenario,
    suitedTo({ ...FULL_OUTLINE, ...outline, wholesale: true }, scenario),
    {
      live: false,
    },
  );
  expect(sheets.map(({ name }) => name)).toEqual([
    "Summary",
    "Schedule",
    "Orders",
    "Inputs",
    "Steady model",
    "Sensitivity",
    "Risk",
    "Audit",
    "Agreed",
    "Workings",
  ]);
  expect(sheets.slice(0, 2).flatMap(valuesOf).flat().join(" ")).not.toMatch(/vendor/i);
  const [found] = findScenarios([{ name: "Inputs", cells: valuesOf(sheets[3]) }]);
  expect(found.outline.remarks).toEqual(
    expect.arrayContaining(outline.remarks.map(({ level, text }) => ({ level, text }))),
  );
  expect(outline.remarks.map(({ text }) => text).join()).toMatch(/not in the list.*elasticity of 1\.39/);
});
