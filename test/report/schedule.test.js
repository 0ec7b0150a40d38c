// @slow: it searches for many schedules.
import { ToolkitError } from "../../src/model/errors";
import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import { findScenarios } from "../../src/report/scenario/discovery";
import { exampleOutline } from "../../src/report/scenario/outline";
import format2 from "../fixtures/workbook-format-2.json";
import { PT } from "../support/functions";
import { reportOn, valuesOf } from "../support/reports";

const EXAMPLE = EXAMPLES.find(({ id }) => id === "raspberries");
const OUTLINE = exampleOutline(EXAMPLE);
const withStore = (figures, quotes = OUTLINE.store.quotes) => ({
  ...OUTLINE,
  store: { figures: { ...OUTLINE.store.figures, ...figures }, quotes },
});

function sheetsOf(outline) {
  const { sheets } = reportOn(createScenario(EXAMPLE.inputs), outline);
  return Object.fromEntries(sheets.map((sheet) => [sheet.name, { ...sheet, cells: valuesOf(sheet) }]));
}

test("Summary leads with the schedule, and Schedule compares, values and charts it with live numbers", () => {
  const { Summary, Schedule } = sheetsOf(OUTLINE);
  expect(Summary.cells[2][0]).toMatch(
    /^Deliver on Monday, .* and Saturday; order up to [\d, ]+ and \d+ cases; sell at \d\.\d9; take the sealed pack\.$/,
  );
  const row = (label) => Schedule.cells.find(([first]) => first === label);
  expect(row("Per day").slice(1, 5)).toEqual(["Today", "This schedule", "The buyer's own", "Steady ideal"]);
  expect(row("Waste")[1]).toBeCloseTo(0.12, 3);
  const [, cost, gain, most] = row("Sealed pack");
  expect([gain > 0, most]).toEqual([true, expect.closeTo(cost + gain, 6)]);
  expect(
    ["One more day of life", "Half the case size", "A day less of lead time"].map(
      (label) => typeof row(label)[1],
    ),
  ).toEqual(Array(3).fill("number"));
  expect(
    Schedule.charts.map(({ series }) =>
      series.map(({ y }) => y.value.filter(([value]) => Number.isFinite(value)).length),
    ),
  ).toEqual([
    [10, 2],
    [28, 28, 28],
  ]);
  expect(Schedule.cells.flat().filter((cell) => cell instanceof ToolkitError)).toEqual([]);
  const constants = Schedule.blocks.filter(({ formula }) => !formula).flatMap(({ values }) => values.flat());
  expect(constants.filter((value) => typeof value === "number")).toEqual([]);
});

test("a spend today, which the schedule leaves out, is mentioned beside the gain", () => {
  const outcomes = (tau) => {
    const { Summary, Schedule } = sheetsOf({ ...withStore({}, []), today: { ...OUTLINE.today, tau } });
    return [Summary, Schedule].map(({ cells }) => cells.flat().find((cell) => /than today\./.test(cell)));
  };
  for (const text of outcomes(0)) expect(text).toMatch(/of what is received\.$/);
  for (const text of outcomes(40)) expect(text).toMatch(/preservation spend, on Inputs, is not counted/);
});

test("a rule that cannot be met is named on Summary, and the rest of the report stands", () => {
  const { Summary } = sheetsOf(withStore({ days: "Mon", fill_min: 0.999, fresh: 1 }, []));
  expect(Summary.cells[2][0]).toMatch(/^There is no schedule\. .*Least availability/);
  expect(Summary.cells.flat()).toContainEqual(expect.stringMatching(/^Sell at 5\.\d\d, deliver/));
});

test("Inputs records the store and its quotes, even one that is named like an input", () => {
  const outline = withStore({}, [
    { name: "Shelf life", perPeriod: 9, perUnit: 0.5, removes: 0.1, days: 1 },
    { name: "Period", perPeriod: 0, perUnit: 0.01, removes: 0.2, days: 0 },
  ]);
  const [found] = findScenarios([{ name: "Inputs", cells: sheetsOf(outline).Inputs.cells }]);
  expect([found.problem, found.reading.values.l]).toEqual([undefined, 6]);
  expect(found.outline).toEqual(outline);
});

test("format 2 is read, and its formulas give tables of the same shape and worth", () => {
  expect(findScenarios([{ name: "Inputs", cells: format2.inputs }])[0].outline).toEqual(format2.outline);
  const shapeOf = (table) => table.map((row, index) => (index === 0 ? row : row.map((cell) => typeof cell)));
  const totalIn = (table) => table.find(([label]) => label === "Total profit")[2];
  const views = Object.keys(format2.views).map((view) =>
    PT.SCHEDULEVIEW(format2.scenario, view, format2.quotes),
  );
  expect(views.map(shapeOf)).toEqual(Object.values(format2.views).map(shapeOf));
  expect(views[0].map(([label]) => label)).toEqual(format2.views.compare.map(([label]) => label));
  expect(totalIn(views[0]) / totalIn(format2.views.compare)).toBeCloseTo(1, 2);
});
