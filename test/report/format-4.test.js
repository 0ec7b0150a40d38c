// @slow
import { EXAMPLES } from "../../src/model/examples";
import { findPortfolios } from "../../src/report/portfolios";
import { homesAmong } from "../../src/report/read-back";
import { remake } from "../../src/report/remake";
import { findScenarios } from "../../src/report/scenario/discovery";
import { sourceOf } from "../../src/tables/layout/source";
import { finish } from "../../src/tasks/task";
import format4 from "../fixtures/workbook-format-4.json";
import { valuesOf } from "../support/reports";

const sourcesOf = (sheets) => sheets.map(({ name, cells }) => ({ name, ...sourceOf(cells) }));

describe("workbooks of format 4", () => {
  const { portfolio, item } = format4;
  const numbers = (cells) => cells.flat().filter((cell) => typeof cell === "number");

  test("a portfolio is found whole, and updated with its fits, quote and replay", () => {
    const names = portfolio.map(({ name }) => name);
    const [found] = findPortfolios(portfolio);
    expect(found).toMatchObject({ name: "Portfolio", live: true, outOfDate: false });
    expect(Object.values(found.sheets).sort()).toEqual(names.toSorted());
    const sources = sourcesOf(portfolio);
    const again = finish(remake(homesAmong(sources)[0], sources, true).make({ live: true }));
    const cellsOn = (name) => valuesOf(again.sheets.find((sheet) => sheet.name === name));
    const before = (name) => portfolio.find((sheet) => sheet.name === name).cells;
    expect(again.sheets.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
    expect(cellsOn("Schedule").flat()).toContain("Chiller");
    for (const name of ["Demand", "Replay"]) expect(numbers(cellsOn(name))).toEqual(numbers(before(name)));
    const profit = (cells) => cells.find(([label]) => label === "Profit")[2];
    expect(profit(cellsOn("Portfolio")) / profit(before("Portfolio"))).toBeCloseTo(1, 2);
  });

  test("a report on one item gives back its scenario", () => {
    const { inputs } = EXAMPLES.find(({ id }) => id === "raspberries");
    const found = findScenarios(item).find(({ sheet }) => sheet === "Inputs");
    expect([found.problem, found.ours]).toEqual([undefined, true]);
    expect(found.reading.values).toMatchObject(inputs);
  });
});
