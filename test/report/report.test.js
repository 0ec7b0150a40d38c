import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { finish } from "../../src/tasks/task";

import { attempt, ToolkitError } from "../../src/model/errors";
import { createScenario } from "../../src/model/scenario";
import { findScenarios } from "../../src/report/scenario/discovery";
import { numberFormat } from "../../src/report/kit/formats";
import { defaultOutline, suitedTo } from "../../src/report/scenario/outline";
import { freeNames } from "../../src/report/kit/sheet-names";
import { sideBySideReport } from "../../src/report/scenario/side-by-side";
import { EXAMPLES } from "../../src/model/examples";
import paperTables from "../fixtures/paper-tables.json";
import format1 from "../fixtures/workbook-format-1.json";
import { PT } from "../support/functions";
import { randomScenario } from "../support/random-scenario";
import { FULL_OUTLINE, reportOn, valuesOf } from "../support/reports";
import { cash, CASH, down, paper } from "../support/scenarios";

const LIMITS = { t1: 0.1, p_min: 10, p_max: 390, T_min: 0.2, T_max: 2.9, tau_max: 900 };
const cellsOf = ({ sheets }) => sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));

test("no cell is used twice, even when every limit is set and the spills are at their longest", () => {
  const [short, long] = [cash(), cash(LIMITS)].map((scenario) => reportOn(scenario));
  long.sheets.forEach(({ name, blocks, charts, merges }, index) => {
    const places = (list) => list.map(({ row, column }) => [row, column]);
    expect(places(blocks)).toEqual(places(short.sheets[index].blocks));
    const areas = [
      ...blocks.map(({ row, column, values }) => ({
        row,
        column,
        rows: values.length,
        columns: values[0].length,
      })),
      ...charts.map(({ area }) => area),
      ...merges.map((area) => ({ ...area, column: area.column + 1, columns: area.columns - 1 })),
    ];
    const used = areas.flatMap(({ row, column, rows, columns }) =>
      Array.from(
        { length: rows * columns },
        (_, cell) => `${name} ${row + Math.floor(cell / columns)} ${column + (cell % columns)}`,
      ),
    );
    expect(used.filter((cell, place) => used.indexOf(cell) < place)).toEqual([]);
  });
});

test("a report on valid inputs has no error value, and every chart has numbers", () => {
  const report = reportOn(cash());
  expect(
    cellsOf(report)
      .flatMap(({ cells }) => cells.flat())
      .filter((value) => value instanceof ToolkitError),
  ).toEqual([]);
  const plotted = report.sheets
    .flatMap(({ charts }) => charts)
    .flatMap(({ series }) => series)
    .flatMap(({ y }) => y.value.flat());
  expect(plotted.length).toBeGreaterThan(200);
  expect(plotted.filter((value) => typeof value !== "number")).toEqual([]);
});

test("every number outside Inputs and Audit is live, in cells and in sentences", () => {
  const fixed = reportOn(cash())
    .sheets.filter(({ name }) => name !== "Inputs" && name !== "Audit")
    .flatMap(({ blocks }) => blocks.filter(({ formula }) => !formula))
    .flatMap(({ values }) => values.flat());
  expect(fixed.filter((value) => typeof value === "number" || /\d\.\d/.test(value))).toEqual([]);
});

test("the curve of profit against spend starts at no preservation and peaks at the optimum", () => {
  const [{ y }] = reportOn(cash()).sheets[0].charts[1].series;
  const curve = y.value.flat();
  expect(Math.max(...curve)).toBeCloseTo(9165.988, 3);
  expect(reportOn(cash()).findings).toContainEqual(
    expect.stringContaining(`earns €${(9165.988 - curve[0]).toFixed(2)} a week more than spending nothing`),
  );
});

test.each([
  [{ y0: 1e-5 }, /spend nothing on preservation.*Preservation does not pay/],
  [{ c: 900 }, /^No policy is profitable/],
])("the sentences fit %j", (changes, words) =>
  expect(reportOn(cash(changes), defaultOutline("")).findings.join(" ")).toMatch(words),
);

test("any feasible scenario gives a report whose sentences and values are clean", () => {
  const generator = mersenne(7);
  const outline = { ...FULL_OUTLINE, breakEvens: [], risk: { ...FULL_OUTLINE.risk, draws: 5 } };
  const scenarios = Array.from({ length: 60 }, () =>
    randomScenario(() => uniformFloat64(generator), { limits: true }),
  );
  const reports = scenarios
    .map((scenario) => attempt(() => reportOn(scenario, suitedTo(outline, scenario))))
    .filter((report) => !(report instanceof ToolkitError));
  expect(reports.length).toBeGreaterThan(45);
  const values = reports.flatMap(cellsOf).flatMap(({ cells }) => cells.flat());
  expect(values.filter((value) => /NaN|Infinity|undefined|\[object/.test(String(value)))).toEqual([]);
});

test("Summary and Comparison name both flaws of the paper", () => {
  for (const { cells } of cellsOf(reportOn(paper(), defaultOutline(""))).filter(({ name }) =>
    /Summary|Comparison/.test(name),
  )) {
    expect(cells.flat().join(" ")).toMatch(/never pays for the goods.*never delivered/);
  }
});

describe("as a manager would read it", () => {
  const berries = createScenario(EXAMPLES[1].inputs);
  const reportIn = (currency, scenario = berries) =>
    reportOn(scenario, { ...FULL_OUTLINE, period: "day", currency, observed: undefined, today: undefined });
  const textOn = (report, index) => cellsOf(report)[index].cells.flat().join(" ");

  test("Summary gives the cycle in days, one line for no warnings, and one table on leading", () => {
    const text = textOn(reportIn("£"), 0);
    expect(text).toMatch(
      /every 2\.2 days.*earn £\d+\.\d\d less a day if the vendor leads.*Buyer leads.*No warnings/,
    );
    expect(text).not.toContain("Warnings and limits");
    expect(textOn(reportIn("£", { ...berries, p_max: 4 }), 0)).toMatch(
      /Warnings and limits.*highest price limit/,
    );
  });

  test.each(["", "CHF"])("no unit says money, with the currency %j", (currency) => {
    expect(
      cellsOf(reportIn(currency))[1]
        .cells.map((row) => row[3])
        .join(),
    ).not.toContain("money");
  });

  test("every sheet with amounts shows their currency", () => {
    const bare = reportIn("£").sheets.filter(
      ({ styles }) => !styles.some(({ style }) => style.format?.startsWith('"£"')),
    );
    expect(bare.map(({ name }) => name)).toEqual(["Inputs"]);
  });

  test("no sheet is wider than the preview's window", () => {
    const widths = reportIn("£").sheets.map(({ name, columnWidths }) => [
      name,
      columnWidths.reduce((sum, width) => sum + width),
    ]);
    expect(widths.filter(([, width]) => width > 1020)).toEqual([]);
  });

  test("Comparison has the printed Table 2 for the paper's inputs alone", () => {
    const rows = (scenario) =>
      cellsOf(reportOn(scenario, defaultOutline("")))[2]
        .cells.filter((row) => /^(Printed|Ours)$/.test(row[1]))
        .map((row) => row.slice(2, 8));
    const printed = paperTables.table2.map(({ T, tau, p, vendor, buyer, total }) => [
      T,
      tau,
      p,
      vendor,
      buyer,
      total,
    ]);
    const both = rows(paper());
    expect(both.filter((_, index) => index % 2 === 0)).toEqual(printed);
    const gaps = printed.flatMap((row, index) =>
      row.map((value, column) => Math.abs(value - both[2 * index + 1][column])),
    );
    expect([Math.max(...gaps).toFixed(1), rows(paper({ l: 4 }))]).toEqual(["3.1", []]);
  });
});

test("a currency is text inside a formula", () => {
  const { formula, values } = reportOn(cash(), defaultOutline("", "day", '"&A1')).sheets[0].blocks[2];
  expect(values[0][0]).toMatch(/^Sell at "&A1222\.43/);
  expect(formula.replace(/"(?:[^"]|"")*"/g, "")).not.toContain("&A1");
});

test("number formats suit the size of the values", () => {
  expect([2e7, 14_051, 0.045, 3e-9].map((value) => numberFormat("money", [value]))).toEqual([
    "#,##0",
    "#,##0.00",
    "#,##0.0000",
    "0.000E+00",
  ]);
});

test("sheet names are free, short enough and legal", () => {
  const taken = ["summary"];
  for (let round = 0; round < 12; round++) {
    const names = Object.values(
      freeNames(["Summary", "Sensitivity"], taken, "Äpfel 🍎🍎🍎🍎 [grade A/B]: a very long name"),
    );
    for (const name of names) expect(name.isWellFormed() && name).toMatch(/^[^:\\/?*[\]]{1,31}$/);
    taken.push(...names);
  }
  expect(new Set(taken.map((name) => name.toLowerCase())).size).toBe(25);
});

describe("a workbook holds everything", () => {
  test("the outline and the inputs come back from the Inputs sheet, and from no other", () => {
    const found = findScenarios(cellsOf(reportOn(cash(LIMITS))));
    expect(found).toMatchObject([{ sheet: "Inputs", problem: undefined, plain: false }]);
    expect(found[0].outline).toEqual(FULL_OUTLINE);
    expect(createScenario(found[0].reading.values)).toEqual(cash(LIMITS));
  });

  test("a side-by-side sheet is not taken for a scenario, even when its columns are alike", () => {
    const [found] = findScenarios(cellsOf(reportOn(cash())));
    expect(findScenarios(cellsOf(finish(sideBySideReport([found, found], { live: true }))))).toEqual([]);
  });

  test("a hand-made sheet keeps its units and its period side by side", () => {
    const cells = [...down({ ...CASH, l: undefined }), ["l", 21, "days"], ["Period", "week"]];
    const [found] = findScenarios([{ name: "Mine", cells }]);
    expect(finish(sideBySideReport([found], { live: true })).keyFigure.value).toBeCloseTo(9165.988, 3);
  });

  test("format 1 is read, and its formulas give what they gave", () => {
    const inputs = format1.plan.risk.inputs.map(({ key, spread }) => ({ key, margin: spread }));
    const risk = { ...format1.plan.risk, inputs };
    expect(findScenarios([{ name: "Inputs", cells: format1.inputs }])[0].outline).toEqual({
      ...format1.plan,
      risk,
    });
    const close = (value) =>
      Array.isArray(value)
        ? value.map(close)
        : typeof value === "number"
          ? expect.closeTo(value, 5)
          : expect.any(String);
    for (const { name, given, result } of format1.calls)
      expect(PT[name](...given.map((x) => (x === "inputs" ? format1.scenario : x)))).toEqual(close(result));
  });

  test("a newer format is named as such", () => {
    const cells = format1.inputs.map((row) => (row[0] === "Workbook format" ? [row[0], "", 5] : row));
    expect(findScenarios([{ name: "Inputs", cells }])[0].problem).toMatch(/newer/);
  });
});
