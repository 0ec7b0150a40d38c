// @slow: it searches for many schedules.
import { ToolkitError } from "../../src/model/errors";
import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import { findScenarios } from "../../src/report/scenario/discovery";
import { exampleOutline } from "../../src/report/scenario/outline";
import format2 from "../fixtures/workbook-format-2.json";
import format3 from "../fixtures/workbook-format-3.json";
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

test("Summary gives the schedule and charts it, and Schedule compares and values it with live numbers", () => {
  const { Summary, Schedule } = sheetsOf(OUTLINE);
  expect(Summary.cells[3][0]).toMatch(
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
    Summary.charts.map(({ series }) =>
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

test("Summary has one plan and one today, and the steady model's sheets say that they are not it", () => {
  const {
    Summary,
    Schedule,
    Inputs,
    Workings,
    Orders,
    Agreed,
    "As planned": copy,
    ...steady
  } = sheetsOf(OUTLINE);
  expect([Orders, Agreed, copy].map(({ cells }) => cells[1][0]).join()).not.toContain("Steady");
  const row = ({ cells }, label) => cells.find(([first]) => first === label);
  expect(row(Summary, "Profit").slice(1, 3)).toEqual(row(Schedule, "Total profit").slice(1, 3));
  const ideal = PT.OPTIMIZE(PT.EXAMPLE("raspberries"), null, "total")[0][0];
  const hasIdeal = ({ cells }) => cells.flat().some((cell) => Math.abs(cell - ideal) < 1e-6);
  expect([Summary, Inputs, Workings, steady["Steady model"]].map(hasIdeal)).toEqual([
    false,
    false,
    true,
    true,
  ]);
  expect(Object.keys(steady)).toEqual(["Steady model", "Comparison", "Sensitivity", "Audit"]);
  for (const { cells } of Object.values(steady)) expect(cells[1][0]).toMatch(/^Steady model, not the plan\./);
});

test("Schedule has a row for each delivery, with the day to order and its level in numbers", () => {
  const { Schedule, Agreed } = sheetsOf(withStore({ lead: 2, days: "Mon Thu" }, []));
  const row = (label) => Schedule.cells.find(([first]) => first === label).slice(1, 5);
  const [day, units, cases, cover] = row("Monday");
  expect([day, row("Thursday")[0], row("Tuesday")]).toEqual(["Saturday", "Tuesday", ["", "", "", ""]]);
  expect([cases * OUTLINE.store.figures.pack, cover]).toEqual([
    expect.closeTo(units, 6),
    Agreed.cells[3][Agreed.cells[2].indexOf("Mon cover")],
  ]);
});

test("where the vendor loses, Summary gives the fees at which both gain", () => {
  const { Summary, Schedule } = sheetsOf(OUTLINE);
  const [vendor, buyer] = ["Vendor profit", "Buyer profit"].map((label) => {
    const [, today, planned] = Schedule.cells.find(([first]) => first === label);
    return Math.round(planned - today);
  });
  expect(Summary.cells.flat()).toContainEqual(
    expect.stringContaining(
      `The vendor loses ${-vendor} a day and the buyer gains ${buyer}. Both gain if the buyer pays the vendor a fee of between ${-vendor} and ${buyer} a day.`,
    ),
  );
});

test("without a today, Summary leads with what the plan earns", () => {
  const { Summary } = sheetsOf({
    ...withStore({
      p_today: undefined,
      T_today: undefined,
      days_today: undefined,
      sales_today: undefined,
      waste_today: undefined,
    }),
    today: undefined,
  });
  expect(Summary.cells[2][0]).toMatch(/^The plan earns [\d,.]+ a day, or [\d,]+0,000 a year\. It meets/);
  expect(Summary.cells.flat().filter((cell) => cell instanceof ToolkitError)).toEqual([]);
});

test("a spend today, which the schedule leaves out, is a warning on Summary", () => {
  const warns = (tau) =>
    sheetsOf({ ...withStore({}, []), today: { ...OUTLINE.today, tau } })
      .Summary.cells.flat()
      .some((cell) => /preservation spend, on Inputs, is not counted/.test(cell));
  expect([0, 40].map(warns)).toEqual([false, true]);
});

test("a rule that cannot be met is named on Summary, and the rest of the report stands", () => {
  const sheets = sheetsOf(withStore({ days: "Mon", fill_min: 0.999, fresh: 1 }, []));
  expect(sheets.Summary.cells[2][0]).toMatch(/^There is no schedule\. .*Least availability/);
  expect(sheets["Steady model"].cells[2][0]).toMatch(/^Sell at 5\.\d\d, deliver/);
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

test.each([
  [2, format2],
  [3, format3],
])("format %i is read, and its formulas give tables of the same shape and worth", (_, format) => {
  expect(findScenarios([{ name: "Inputs", cells: format.inputs }])[0].outline).toEqual(format.outline);
  const shapeOf = (table) => table.map((row, index) => (index === 0 ? row : row.map((cell) => typeof cell)));
  const totalIn = (table) => table.find(([label]) => label === "Total profit")[2];
  const views = Object.keys(format.views).map((view) =>
    PT.SCHEDULEVIEW(format.scenario, view, format.quotes),
  );
  expect(views.map(shapeOf)).toEqual(Object.values(format.views).map(shapeOf));
  expect(views[0].map(([label]) => label)).toEqual(format.views.compare.map(([label]) => label));
  expect(totalIn(views[0]) / totalIn(format.views.compare)).toBeCloseTo(1, 2);
});

test("the fields behind format 3's Summary keep their kinds and worth", () => {
  const [row] = PT.SCHEDULE(format3.scenario, "integrated", format3.quotes, format3.fields);
  expect(row.map((cell) => typeof cell)).toEqual(format3.row.map((cell) => typeof cell));
  expect(row[0] / format3.row[0]).toBeCloseTo(1, 2);
});
