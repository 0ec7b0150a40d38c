// @slow
import { readHistory } from "../../src/plan/history";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { plannedReport } from "../../src/report/portfolio";
import { OUT_OF_DATE } from "../../src/report/portfolio/staleness";
import { findPortfolios } from "../../src/report/portfolios";
import { remake } from "../../src/report/remake";
import { sourceOf } from "../../src/tables/layout/source";
import { readQuotes } from "../../src/tables/quotes";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { valuesOf } from "../support/reports";

const QUOTES = [
  ["Name", "Cost per week", "Removes", "Item", "Shared"],
  ["Chiller", 1, "80%", "F-101", "No"],
  ["Cold room", 7000, "10%", "", "Yes"],
];
const history = finish(readHistory(sourceOf(sampleSales())));
const tables = { list: itemReader(sampleItems().slice(0, 3)), history, quotes: readQuotes(QUOTES) };
const report = finish(plannedReport(tables, { schedules: true }, { live: true }));
const corners = report.sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));

test("a portfolio that is made again without an edit keeps its schedules, and a quote that goes by code", () => {
  const sources = corners.map(({ name, cells }) => ({ name, ...sourceOf(cells) }));
  const items = sources.find(({ name }) => name === "Items");
  const again = finish(remake(items, sources, true).make({ live: true }));
  const [before, after] = [report, again].map(({ sheets }) =>
    valuesOf(sheets.find(({ name }) => name === "Schedule")).map((row) =>
      row.filter((cell) => String(cell).length < 30),
    ),
  );
  expect(before.flat()).toContain("Chiller");
  expect(after).toEqual(before);
  expect(again.sheets.map(({ name }) => name)).toEqual(corners.map(({ name }) => name));
});

test("a portfolio is all of its own sheets and none of a user's, whatever their titles", () => {
  const mine = { name: "Mine", cells: [["Quotes"], ["Name", "Cost"]] };
  const second = corners.map(({ name, cells }) => ({ name: `${name} (2)`, cells }));
  const found = findPortfolios([mine, ...second, ...corners]);
  expect(found.map(({ sheets }) => Object.values(sheets).sort())).toEqual(
    [second, corners].map((all) => all.map(({ name }) => name).sort()),
  );
  expect(found.map(({ live }) => live)).toEqual([true, true]);
});

test("a portfolio is out of date if any of its sheets says so", () => {
  const warned = corners.map(({ name, cells }) => ({
    name,
    cells: name === "Deliveries" ? [[name, OUT_OF_DATE], ...cells.slice(1)] : cells,
  }));
  expect([corners, warned].map((all) => findPortfolios(all)[0].outOfDate)).toEqual([false, true]);
});

test("a list too long to be live says when it is out of date, and a copy to share says that it stands still", () => {
  // prettier-ignore
  const list = itemReader([
    ["Item", "Selling price", "Purchase price", "Daily sales", "Shelf life", "Waste", "Days between deliveries", "Delivery cost"],
    ...Array.from({ length: 400 }, (_, index) => [`No. ${index}`, 4, 2.5, 40, 7, "5%", 3.5, 10]),
  ]);
  const [asked, copy] = [true, false].map((live) =>
    finish(plannedReport({ list }, { schedules: true }, { live })),
  );
  const formulasIn = ({ sheets }) =>
    sheets.flatMap(({ name, blocks }) => blocks.flatMap(({ formula }) => (formula ? [[name, formula]] : [])));
  expect(asked.unscheduled).toBe(0);
  expect(formulasIn(asked)).toEqual([
    ["Portfolio", "=Schedule!$B$1"],
    ["Schedule", expect.stringContaining(OUT_OF_DATE)],
  ]);
  expect(formulasIn(copy)).toEqual([]);
  const [again, shared] = [asked, copy].map(({ sheets }) =>
    sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) })),
  );
  expect([again, shared].map((sheets) => findPortfolios(sheets)[0].live)).toEqual([true, false]);
  expect(shared.find(({ name }) => name === "Items").cells[1][0]).toContain("No result follows an edit");
});
