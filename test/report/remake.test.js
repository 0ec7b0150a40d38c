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
