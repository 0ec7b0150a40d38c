import { finish } from "../../src/tasks/task";
import { openTable, readScenario } from "../../src/tables/scenario/reading";
import { INPUT } from "../../src/model/inputs";
import { across, cash, CASH, down } from "../support/scenarios";

const rows = down(CASH);
const named = rows.map(([key, value]) => [INPUT[key].name, value]);
const renamed = (names) => rows.map(([key, value]) => [names[key] ?? key, value]);
const [header, values] = across(CASH);

describe.each([0, "", null])("with empty cells arriving as %j", (_) => {
  test.each(
    Object.entries({
      "a title, headings and empty rows": [
        ["Our plan", _],
        [_, _],
        ["Input", "Value"],
        ...rows.slice(0, 4),
        [_, _],
        ["Costs", _],
        ...rows.slice(4),
        [_, _],
      ],
      "margin columns": rows.map(([key, value]) => [_, key, _, value, _]),
      "symbol, unit and remarks": [
        ["Name", "Symbol", "Unit", "Amount", "Remark"],
        ...rows.map(([key, value]) => [INPUT[key].name, key, "units", value, _]),
      ],
      "last year's values beside a column headed Value": [
        ["Input", "2025", "Value"],
        ...rows.map(([key, value]) => [key, 7, value]),
      ],
      "optional inputs left empty": [...rows, ["t1", _], ["p_min", _], ["T_min", _], ["p_max", "None"]],
      "across, under a title": [
        ["Items", ...header.map(() => _)],
        [_, ...header],
        [_, ...values],
        [_, ...header.map(() => _)],
      ],
      "across, with units and other columns": [
        ["Supplier", ...header, "Rank"],
        [_, ...header.map(() => "units"), _],
        ["Farm", ...values, 3],
      ],
    }),
  )("%s", (name, grid) => expect(readScenario(grid)).toEqual(cash()));
});

test.each(
  Object.entries({
    names: named,
    "case, spaces, colons and units": named.map(([name, value]) => [
      `\u00A0${name.toUpperCase().replace(" ", "\u00A0 ")} (per day): `,
      value,
    ]),
    "Greek and subscripts": renamed({ delta: "δ", y0: "y₀", h_v: "hᵥ", l: "lₘ" }),
    "the paper's spellings": renamed({ l: "l_m", y0: "y", k_b: "K_b", h_b: "H_b" }),
    "a lone p": renamed({ P: "p" }),
    "the price p beside P": [["p", 181.95], ["T", 0.6], ["tau", 59], ...rows],
    "words that only look like a limit": [...rows, ["Tax", 0.2], ["Max", 9], ["Q_max", 9]],
    "the same value twice": [...rows, ["Shelf life", "3"]],
    "numbers as text": down({
      ...CASH,
      b: "0,3",
      delta: "5%",
      c: "40 €",
      P: "1e2",
      h_b: "1,800",
      accounting: " CASH ",
    }),
    "formatted numbers as objects": down({ ...CASH, c: { type: "FormattedNumber", basicValue: 40 } }),
  }),
)("%s read like the clean table", (name, grid) => expect(readScenario(grid)).toEqual(cash()));

test.each([
  [rows.slice(1), /Demand scale \(a\) is missing/],
  [down({ ...CASH, c: "" }), /Unit cost \(c\) is missing/],
  [[...rows, ["kapa", 2]], /"kapa" is not an input: did you mean Spoilage scale \(kappa\)/],
  [[...rows, ["p_mx", 200]], /did you mean Highest price/],
  [renamed({ l: "Shelf lfie" }), /did you mean Shelf life/],
  [[["Acounting", "cash"], ...down({ ...CASH, accounting: undefined })], /did you mean Accounting/],
  [[...rows, ["Shelf life", 4]], /given twice, as 3 and 4/],
  [down({ ...CASH, P: "1,200" }), /row 3, column 2 is "1,200", which could be 1200 or 1.2/],
  [down({ ...CASH, kappa: 0 }), /type "none"/],
  [down({ ...CASH, tau_max: 0 }), /Type "zero" for 0; for no limit, type "none"/],
  [down({ ...CASH, delta: 5 }), /type 5%/],
  [down({ ...CASH, t1: 3 }), /below Shelf life/],
  [down({ ...CASH, p_min: 5, p_max: 4 }), /at most Highest price/],
  [down({ ...CASH, accounting: "accrual" }), /paper or cash/],
  [down({ ...CASH, kappa: { code: "#N/A" } }), /the error #N\/A/],
  [down({ ...CASH, c: true }), /TRUE/],
  [rows.map(([key, value]) => [key, value, 1]), /Columns 2 and 3.*both hold values/],
  [rows.map(([key]) => [key]), /names but no values/],
  [rows.map(([, value]) => [value]), /names no input/],
  [null, /is empty/],
  [[header], /no items/],
  [across(CASH, CASH), /has 2 items/],
])("bad table %# is refused with its cause", (grid, message) => {
  expect(() => readScenario(grid)).toThrow(
    expect.objectContaining({ name: "InputError", message: expect.stringMatching(message) }),
  );
});

test.each([
  ["Figs", [1, 2]],
  ["", [2]],
  ["Units", [2]],
])("a first row of words, named %j, leaves items in rows %j", (name, expected) => {
  const table = openTable([
    ["item", ...header],
    [name, ...header.map(() => "tbd")],
    ["Plums", ...values],
  ]);
  expect(finish(table).rows).toEqual(expected);
});

test("100,000 items pass and one more is refused", () => {
  const table = (count) => finish(openTable([header, ...Array(count).fill(values)])).rows;
  expect(table(100_000)).toHaveLength(100_000);
  expect(() => table(100_001)).toThrow(/limit of 100,000/);
});
