// Each file in fixtures/tables stands for a kind of table that is easy to misread.
import { asJson } from "../../src/cli/output";
import { readdirSync } from "node:fs";
import { fitFile } from "../../src/cli/fit";
import { readHistoryFile } from "../../src/cli/read";
import { solveFile } from "../../src/cli/solve";
import { fitDemand } from "../../src/estimate/fits";
import { PT } from "../support/functions";

const FOLDER = "test/fixtures/tables";
const BASE = ["1052.42", "741.20"];

async function solved(file, options) {
  const { remarks, failures, ...table } = await solveFile(`${FOLDER}/${file}`, { ...options });
  const items = JSON.parse(asJson(table));
  const fixed = (key) => items.map((item) => item[key]?.toFixed(2) ?? null);
  return {
    names: items.map(({ item }) => item),
    totals: fixed("total"),
    prices: fixed("p"),
    told: remarks.map(({ text }) => text).join(" "),
    failures,
  };
}

const PLANNED = [
  ["base.csv", BASE, /^$/],
  ["base-with-highest-price.csv", ["987.15", "720.86"], /^$/],
  ["base-with-longest-cycle.csv", ["977.11", "584.74"], /^$/],
  ["items.ods", BASE, /^$/],
  ["merged-down.xlsx", ["977.11", "584.74"], /^$/],
  ["units-in-headers.csv", BASE, /from per year to per day/],
  ["shelf-life-weeks.csv", BASE, /from weeks to days/],
  ["cost-per-case.csv", BASE, /by Case pack/],
  ["defect-percent-header.csv", ["1052.42", "741.71"], /read as percents/],
  ["length-as-life.csv", BASE, /"L \(cm\)" is passed over/],
  ["limits-maximum.csv", ["1014.06", "727.01"], /"Maximum price" is Highest price/],
  ["moq-case-pack.csv", BASE, /does not use "Case pack", "MOQ", "Waste %" and "Selling price"/],
  ["subtotal-rows.csv", BASE, /Totals are passed over: rows 4 and 5/],
  ["total-blank.csv", BASE, /Totals are passed over: row 4/],
  ["sku-and-desc.csv", BASE, /"Item No." is Item code/],
  ["dash-zero.csv", ["1060.41", "744.91"], /dash in "Spoilage cost" is read as 0/],
  ["two-row-header.csv", BASE, /^$/],
  ["hidden-row.xlsx", BASE, /Hidden rows are included: row 3/],
  ["chart-sheet.xlsx", BASE, /^$/],
  ["no-cell-addresses.xlsx", BASE, /^$/],
  ["iso-time.xlsx", BASE, /^$/],
];
const FAILING = [
  ["text-days.csv", ["1052.42", null], /row 3, column 4 is "1 - 2 Weeks", which is a range/],
  ["holding-cost-percent.csv", [null, null], /per what time/],
  ["mixed-currency.csv", [null, null], /two currencies, € and PLN/],
  ["formula-zero-cached.xlsx", [null, null], /Unit cost.*no saved value. Open the file in Excel, save it/],
  ["formula-no-value.xlsx", [null, null], /no saved value. Open the file in Excel, save it/],
];
const LINES = [
  ["history-unit-cost-as-quantity.csv", 803.571, 201.429, /"Unit cost" is Cost/],
  ["history-numeric-headings.csv", 803.571, 201.429, /"4011" and "4012"/],
  ["history-total-row.csv", 803.571, 201.429, /Totals are passed over: row 8/],
  ["history-return.csv", 803.571, 201.429, /returns exceed.*row 8/],
  ["history-till-lines.csv", 55.667, 16, /till lines/],
];
const OTHERS = ["erp.csv", "history-two-items.csv", "history-one-price-with-rounding-noise.csv"];

test("every file has its test", () => {
  expect([...[...PLANNED, ...FAILING, ...LINES].map(([file]) => file), ...OTHERS].sort()).toEqual(
    readdirSync(FOLDER).sort(),
  );
});

test.each(PLANNED)("%s gives %j", async (file, totals, told) => {
  expect(await solved(file)).toMatchObject({
    names: ["Raspberries", "Cream"],
    totals,
    told: expect.stringMatching(told),
    failures: [],
  });
});

test.each(FAILING)("%s gives %j and the cause", async (file, totals, why) => {
  const result = await solved(file);
  expect([result.totals, result.failures.at(-1)]).toEqual([totals, expect.stringMatching(why)]);
});

test("a maximum price holds", async () =>
  expect((await solved("limits-maximum.csv")).prices).toEqual(["4.99", "2.29"]));

test("an item master asks for two things, and is then planned", async () => {
  await expect(solved("erp.csv")).rejects.toThrow(/^Ordering cost and Time between deliveries are missing/);
  const set = [
    ["Ordering cost", "60"],
    ["Time between deliveries", "3 days"],
  ];
  expect(await solved("erp.csv", { set })).toMatchObject({
    totals: ["699.12", "479.24"],
    prices: ["5.49", "2.49"],
  });
  expect(await solved("erp.csv", { set: [...set, ["Price elasticity", "2"]] })).toMatchObject({
    totals: ["710.57", "488.55"],
    prices: ["5.79", "2.64"],
  });
});

test.each(LINES)("the periods of %s lie around the line %d - %d p", async (file, a, b, told) => {
  const { items } = await readHistoryFile(`${FOLDER}/${file}`, {});
  const { price, quantity } = items[0].series();
  expect([items.length, fitDemand(Array.from(price, (one, row) => [one, quantity[row]]))]).toMatchObject([
    1,
    { a: expect.closeTo(a, 3), b: expect.closeTo(b, 3) },
  ]);
  expect((await fitFile(`${FOLDER}/${file}`, {})).remarks.map(({ text }) => text).join(" ")).toMatch(told);
});

const fitted = async (file) => JSON.parse(asJson(await fitFile(`${FOLDER}/${file}`, {})));

test("two items get two fits", async () => {
  expect(await fitted("history-two-items.csv")).toMatchObject([
    { item: "Carrots", elasticity: expect.closeTo(0.5, 1) },
    { item: "Asparagus", elasticity: expect.closeTo(3, 0) },
  ]);
});

test("prices that differ by rounding are one price, in FITDEMAND too", async () => {
  expect(await fitted("history-one-price-with-rounding-noise.csv")).toMatchObject([
    { elasticity: null, notes: expect.stringMatching(/^Too few distinct prices/) },
  ]);
  expect(() => PT.FITDEMAND([[2.3000000000000003, 2.3, 2.3]], [[11, 19, 21]])).toThrow(
    /Too few distinct prices: found 1/,
  );
});
