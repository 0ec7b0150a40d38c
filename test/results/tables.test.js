import { PT } from "../support/functions";
import { repairedFormula } from "../../src/hosts/repair";
import { InfeasibleError, InputError } from "../../src/model/errors";
import { across, CASH, down, PAPER } from "../support/scenarios";

const [paper, cash] = [down(PAPER), down(CASH)];
const near = (value) => expect.closeTo(value, 2);
const [bad, infeasible] = [expect.any(InputError), expect.any(InfeasibleError)];

test("decisions broadcast as Excel's operators do, and a bad point fails alone", () => {
  const at = (T, p) => PT.TPS(T, 50, p, cash)[0][0];
  expect(PT.TPS([[0.5], [1], [9]], 50, [[200, 250, "x"]], cash)).toEqual([
    [at(0.5, 200), at(0.5, 250), bad],
    [at(1, 200), at(1, 250), bad],
    [infeasible, infeasible, bad],
  ]);
  expect(PT.TPS([[0.5], [1], [2]], 50, [[200], [250]], cash)).toEqual([
    [at(0.5, 200)],
    [at(1, 250)],
    [infeasible],
  ]);
});

test("OPTIMIZE lines up with its table, and has a header only without fields", () => {
  const [header, first, second] = across(CASH, { ...CASH, p_min: 999 });
  const table = [header, first, header.map(() => 0), second, header.map(() => "")];
  expect(PT.OPTIMIZE(table, null, [["Total"], ["w"]])).toEqual([
    [near(9165.99), 80],
    ["", ""],
    [infeasible, infeasible],
  ]);
  expect(PT.OPTIMIZE(table).map((row) => row.at(-1))).toEqual([
    "Total profit",
    near(9165.99),
    "",
    infeasible,
  ]);
  expect(() => PT.OPTIMIZE(cash, null, "profit")).toThrow(/"profit" is unknown.*notes\.$/);
});

test("the gain from preservation is measured against the best policy without it", () => {
  const [[total, gain]] = PT.OPTIMIZE(cash, null, "total, preservation_gain");
  expect(total - gain).toBeCloseTo(PT.OPTIMIZE(PT.SET(cash, "y0", 0), null, "total")[0][0], 9);
  expect(gain).toBeGreaterThan(0);
});

test('COMPARE with "all" adds wholesale only where it applies', () => {
  const names = (scenario) =>
    PT.COMPARE(scenario, "all")
      .slice(1)
      .map(([name]) => name);
  expect([names(paper), names(cash)]).toEqual([
    ["integrated", "vendor", "buyer"],
    ["integrated", "vendor", "buyer", "wholesale"],
  ]);
  expect(PT.COMPARE(paper, "buyer, wholesale")[2]).toEqual([
    "wholesale",
    ...Array(7).fill(bad),
    expect.stringMatching(/cash accounting/),
  ]);
});

test("a sensitivity row or grid cell fails alone", () => {
  expect(PT.SENSITIVITY(paper, "l", [[-1], ["5"], [0.1]], null, "total").slice(1)).toEqual([
    [-1, bad],
    [5, near(14093.77)],
    [0.1, bad],
  ]);
  expect(PT.SENSITIVITY(cash, "accounting", [["paper", "cash"]], null, "total").slice(1)).toEqual([
    ["paper", near(14051.05)],
    ["cash", near(9165.99)],
  ]);
  expect(PT.GRID(paper, "l", [[0.1, 3]], "t1", [["none"], [1], ["x"]])).toEqual([
    [expect.any(Number), bad, bad],
    [near(14051.05), near(14051.05), bad],
  ]);
  expect(() => PT.GRID(paper, "l", 1, "Shelf life", 2)).toThrow(/two different inputs/);
  expect(() => PT.SENSITIVITY(paper, "p", 1)).toThrow(/the price, which is a decision/);
});

test("TORNADO puts the widest swing first", () => {
  const rows = PT.TORNADO(cash).slice(1);
  const widths = rows.map(([, low, high]) => Math.abs(high - low));
  expect(widths).toEqual(widths.toSorted((x, y) => y - x));
  expect(rows[0]).toEqual([
    "Demand scale",
    ...PT.GRID(cash, "a", [[108, 132]], "l", 3)
      .flat()
      .map(near),
  ]);
});

test("SET adds, unsets and mends inputs, in either layout", () => {
  const total = (scenario) => PT.OPTIMIZE(scenario, "vendor", "total").flat();
  expect(total(PT.SET(down({ ...PAPER, a: "?" }), ["t1", "none", "Accounting", "cash", "a", 120]))).toEqual([
    near(8730.37),
  ]);
  expect(total(PT.SET(across({ ...CASH, l: 1 }, { ...CASH, l: 9 }), ["l", 3]))).toEqual([
    near(8730.37),
    near(8730.37),
  ]);
  expect(() => PT.SET(cash, ["l"])).toThrow(/pairs/);
  expect(() => PT.SET(cash, ["kapa", 2])).toThrow(/did you mean/);
  expect(() => PT.SET(cash, ["l", -2])).toThrow(/above 0/);
  expect(() => PT.SET([...cash, ["kapa", 2]], ["l", 2])).toThrow(/did you mean/);
});

test("CHECK lists every problem, both flaws and unknown names", () => {
  const rows = (scenario) => PT.CHECK(scenario).flat();
  const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
  expect(rows([...down({ ...CASH, a: -1, c: "x", k_v: undefined }), ["Colour", "red"]])).toEqual(
    like(/Setup cost.*missing/, /Unit cost/, /Demand scale/, /"Colour" is not an input/),
  );
  expect(rows(paper)).toEqual(like(/never pays for the goods/, /never delivered/));
  expect(rows(across({ item: "Figs", ...CASH, T_min: 9 }, CASH))).toEqual(
    like(/shelf life of 3.*row 2, "Figs"/),
  );
  expect(rows("hello")).toEqual(like(/^Problem: .*names no input/));
});

test("the everyday examples are marked illustrative and use cash accounting", () => {
  for (const [name, total] of [
    ["Strawberries", 2382.07],
    ["yoghurt", 3459.52],
    ["salmon fillet", 3074.25],
  ]) {
    expect(PT.EXAMPLE(name)).toEqual(
      expect.arrayContaining([
        ["accounting", "cash"],
        ["item", expect.stringMatching(/illustrative/)],
      ]),
    );
    expect(PT.OPTIMIZE(PT.EXAMPLE(name), null, "total")).toEqual([[near(total)]]);
  }
  expect(() => PT.EXAMPLE("figs")).toThrow(/paper, strawberries, yoghurt, salmon or raspberries/);
});

test("FITDEMAND passes over headings and gaps, and its rows serve in a scenario", () => {
  const fit = PT.FITDEMAND(
    [["Price"], [100], [0], ["200"], [250], [300]],
    [["Sold"], [90], [0], [60], [""], [30]],
  );
  expect(Object.fromEntries(fit)).toMatchObject({
    a: 120,
    b: 0.3,
    Count: 3,
    Notes: expect.stringMatching(/left out.*: 1/),
  });
  expect(PT.OPTIMIZE([...fit, ...cash.slice(2)], null, "total")).toEqual([[near(9165.99)]]);
  const warnings = (history) =>
    PT.CHECK([...history, ...cash.slice(2)])
      .flat()
      .filter((row) => row.startsWith("Warning"));
  expect(warnings(fit)).toEqual([]);
  expect(warnings(PT.FITDEMAND([[50, 100, 150]], [[105, 90, 75]]))).toEqual([
    expect.stringMatching(/222\.4.*outside the prices observed, 50 to 150/),
  ]);
  const between = (lowest, highest) =>
    warnings([...cash.slice(0, 2), ["Lowest price observed", lowest], ["Highest price observed", highest]]);
  expect(between(200, 200)).toEqual([
    expect.stringMatching(/222\.4\d, lies outside .* which were all 200\./),
  ]);
  expect(() => PT.FITDEMAND([[1, 2, 3]], [[1, 2]])).toThrow(/same size/);
  expect(() => PT.FITDEMAND([[1, 2, 3]], [[3, "n/a", 1]])).toThrow(/Cell 2 of quantities/);
});

test("SIMULATE reads a headed table and reports infeasible draws", () => {
  const rows = PT.SIMULATE(
    cash,
    [
      ["Input", "Low", "Likely", "High"],
      ["Shelf life", 0.1, "0,2", 0.3],
    ],
    50,
  );
  expect(rows[3].slice(7)).toEqual([50, expect.stringMatching(/50 infeasible draws/)]);
});

test.each([
  ["=PT.TPS(1,0,200,A1:B14)", "#NAME?", "=PT.TPS(1,0,200,A1:B14)"],
  ["=2*_xldudf_PT_TPS(1,0,9,_xldudf_PT_EXAMPLE())", 5, "=2*PT.TPS(1,0,9,PT.EXAMPLE())"],
  ["='C:\\It''s\\FUNCRES.XLAM'!_xldudf_PT_CHECK('My sheet'!A1:B9)", 1, "=PT.CHECK('My sheet'!A1:B9)"],
  ["=[1]!PT.CHECK(Sheet1!A1)&Tools.xlam!_xldudf_PT_CHECK(A1)", 1, "=PT.CHECK(Sheet1!A1)&PT.CHECK(A1)"],
  ['=_xldudf_PT_SET(A1,"_xldudf_PT_SET(",1)', 1, '=PT.SET(A1,"_xldudf_PT_SET(",1)'],
  ["=PT.TPS(1,0,200,A1:B14)", 14_000, undefined],
  ["=_xldudf_OPT_TPS(1)+OPT.TPS(1)+_xldudf_PT_OTHER(1)", "#NAME?", undefined],
  ["='PT.TPS(x)'!A1+NOPE()", "#NAME?", undefined],
  ["=_xldudf_PT_EXAMPLE()", "=_xldudf_PT_EXAMPLE()", undefined],
])("repairing %s, which shows %s", (formula, value, expected) =>
  expect(repairedFormula(formula, value)).toBe(expected),
);
