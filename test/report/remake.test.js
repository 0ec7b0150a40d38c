// @slow
import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import { readHistory } from "../../src/plan/history";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { plannedReport } from "../../src/report/portfolio";
import { OUT_OF_DATE } from "../../src/report/staleness";
import { findPortfolios } from "../../src/report/portfolios";
import { homesAmong } from "../../src/report/read-back";
import { remake } from "../../src/report/remake";
import { exampleOutline } from "../../src/report/scenario/outline";
import { sourceOf } from "../../src/tables/layout/source";
import { readQuotes } from "../../src/tables/quotes";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import format3 from "../fixtures/workbook-format-3-portfolio.json";
import { LONG_LIST } from "../support/edits";
import { reportOn, valuesOf } from "../support/reports";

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

test("a portfolio takes no sheet of a report on one item that has the same ending", () => {
  const cellsOf = ({ sheets }) => sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));
  const example = EXAMPLES.find(({ id }) => id === "raspberries");
  const item = cellsOf(reportOn(createScenario(example.inputs), exampleOutline(example)));
  const steady = cellsOf(
    finish(plannedReport({ list: itemReader(LONG_LIST.slice(0, 3)) }, {}, { live: true })),
  );
  const earlier = format3.filter(({ name }) => /Portfolio|Items/.test(name));
  for (const sheets of [steady, earlier])
    expect(findPortfolios([...item, ...sheets])[0].sheets).toEqual({
      Portfolio: "Portfolio",
      Items: "Items",
    });
});

const changed = (sheets, change) => sheets.map(({ name, cells }) => ({ name, cells: change(cells, name) }));
const sourcesOf = (sheets) => sheets.map(({ name, cells }) => ({ name, ...sourceOf(cells) }));

test("a portfolio is out of date if its labelled cell says so", () => {
  const warned = changed(corners, (cells) =>
    cells.map((row) => (row[0] === "Inputs changed since" ? [row[0], "", "yes"] : row)),
  );
  expect([corners, warned].map((all) => findPortfolios(all)[0].outOfDate)).toEqual([false, true]);
});

test("titles and subtitles that are rewritten hide no sheet, and leave the portfolio live with its quotes", () => {
  const reworded = changed(corners, ([title, , ...rest]) => [title.with(0, "Ours"), ["for Monday"], ...rest]);
  expect(findPortfolios(reworded)).toEqual(findPortfolios(corners));
  const sources = sourcesOf(reworded);
  const [items, ...others] = homesAmong(sources);
  expect([items.name, others]).toEqual(["Items", []]);
  expect(remake(items, sources, true).replaces).toEqual(
    expect.arrayContaining(["Quotes", "Demand", "Replay"]),
  );
});

describe("a portfolio of format 3", () => {
  const sheets = Object.fromEntries(format3.map(({ name }) => [name, name]));

  test("is found whole, even with words added to its subtitles, and says when it is out of date", () => {
    const found = { name: "Portfolio", sheets, tag: "", live: true, outOfDate: false };
    const added = changed(format3, (cells) => cells.with(1, [`${cells[1][0]} For Monday`]));
    expect([format3, added].map(findPortfolios)).toEqual([[found], [found]]);
    const warned = changed(format3, (cells, name) =>
      name === "Deliveries" ? cells.with(0, [name, "Out of date: an input has changed."]) : cells,
    );
    expect(findPortfolios(warned)[0].outOfDate).toBe(true);
  });

  test("is updated with its quotes, fits and replay", () => {
    const sources = sourcesOf(format3);
    const again = finish(remake(homesAmong(sources)[0], sources, true).make({ live: true }));
    const cellsOn = (name) => valuesOf(again.sheets.find((sheet) => sheet.name === name));
    const before = (name) => format3.find((sheet) => sheet.name === name).cells;
    expect(again.sheets.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(sheets)));
    expect(cellsOn("Schedule").flat()).toContain("Chiller");
    const numbers = (cells) => cells.flat().filter((cell) => typeof cell === "number");
    expect(numbers(cellsOn("Demand"))).toEqual(numbers(before("Demand")));
    // Its gain was over a simulated today, which is no longer given.
    const gain = before("Replay")
      .find((row) => row.includes("Gain over today"))
      .indexOf("Gain over today");
    expect(numbers(cellsOn("Replay"))).toEqual(numbers(before("Replay").map((row) => row.with(gain, ""))));
    const profit = (cells) => cells.find(([label]) => label === "Profit")[2];
    expect(profit(cellsOn("Portfolio")) / profit(before("Portfolio"))).toBeCloseTo(1, 2);
  });
});

test("a list too long to be live says when it is out of date, and a copy to share says that it stands still", () => {
  const list = itemReader(LONG_LIST);
  const [asked, copy] = [true, false].map((live) =>
    finish(plannedReport({ list }, { schedules: true }, { live })),
  );
  const formulasIn = ({ sheets }) =>
    sheets.flatMap(({ name, blocks }) =>
      blocks
        .filter(({ row }) => name !== "Orders" || row === 0)
        .flatMap(({ formula }) => (formula ? [[name, formula]] : [])),
    );
  expect(asked.unscheduled).toBe(0);
  expect(formulasIn(asked)).toEqual([
    [
      "Portfolio",
      `=IF(IFERROR(SUMPRODUCT(--(Items!$A$3:$A$408&""<>'As planned'!$A$3:$A$408&""))+SUMPRODUCT(--(Items!$B$3:$I$408&""<>'As planned'!$B$3:$I$408&"")),1)=0,"no","yes")`,
    ],
    ...["Portfolio", "Schedule", "Orders", "Items", "Agreed"].map((name) => [
      name,
      expect.stringContaining(OUT_OF_DATE),
    ]),
  ]);
  expect(formulasIn(copy)).toEqual([]);
  const [again, shared] = [asked, copy].map(({ sheets }) =>
    sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) })),
  );
  expect([again, shared].map((sheets) => findPortfolios(sheets)[0].live)).toEqual([true, false]);
  expect(shared.find(({ name }) => name === "Items").cells[1][0]).toContain("No result follows an edit");
});
