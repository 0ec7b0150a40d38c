// Units, totals and headers in a table of the model's own inputs.
import fc from "fast-check";
import { EXAMPLES } from "../../src/model/examples";
import { INPUT } from "../../src/model/inputs";
import { readScenario } from "../../src/tables/scenario/reading";
import { PT } from "../support/functions";
import { across, down } from "../support/scenarios";
import { SEEDED } from "../support/texts";

const BERRIES = EXAMPLES[1].inputs;
const CLEAN = readScenario(down(BERRIES));
const same = Object.fromEntries(
  Object.entries(CLEAN).map(([key, value]) => [
    key,
    typeof value === "number" ? expect.closeTo(value, 9) : value,
  ]),
);
/** The example with some inputs taken out, and these headings and values put in. */
const restated = (without, added) =>
  across({ ...BERRIES, ...Object.fromEntries(without.split(" ").map((key) => [key, undefined])), ...added });
const checks = (table) => PT.CHECK(table).flat().join(" ");

test.each([
  [
    "the Period input",
    restated("a", { "Demand scale (per week)": 16_800, Period: "Days" }),
    /from per week to per day/,
  ],
  [
    "the unit of demand",
    restated("a l", { "Daily demand scale": 2400, l: "144 hours" }),
    /from hours to days/,
  ],
  [
    "a percent per year",
    restated("h_b", { Period: "day", h_b: `${(100 * 0.03 * 365) / 2.7}% a year` }),
    /share of the purchase price/,
  ],
  [
    "a percent of the vendor's cost",
    restated("h_v", { Period: "day", "Vendor holding cost (% per week)": 8.75 }),
    /vendor's unit cost/,
  ],
  [
    "cases",
    restated("w P", { "Wholesale price per case": 27, P: "300 cases", "Units per case": 10 }),
    /by Case pack/,
  ],
  [
    "cents and thousands",
    restated("c P", { "Unit cost (cents)": 160, "Production rate ('000)": 3 }),
    /0.01 times/,
  ],
  [
    "a column of units",
    restated("l", { l: 6 / 7, "Shelf life unit": "weeks", Period: "day" }),
    /from weeks to days/,
  ],
  ["a neighbour headed UoM", restated("l", { l: 6 / 7, UoM: "weeks", Period: "day" }), /from weeks to days/],
  [
    "fractions under a % heading",
    restated("delta", { "Defect rate %": 0.04 }),
    /Warning: .*read as fractions: 0.04 is 4%/,
  ],
  ["a weight beside the price", restated("", { "W (kg)": 9 }), /"W \(kg\)" is passed over/],
  [
    "a yearly sum beside the cost of an order",
    restated("", { "Ordering cost (per year)": 9e4 }),
    /per year\)" is passed over/,
  ],
  ["a unit that is not known", restated("l", { "Shelf life (shifts)": 6 }), /"shifts" is not a known unit/],
])("%s is read, and told", (_, table, told) => {
  expect(readScenario(table)).toEqual(same);
  expect(checks(table)).toMatch(told);
});

test("units stand in a row under the header, or in a column beside the values", () => {
  const [header, values] = across({ ...BERRIES, l: 6 / 7, h_b: 10.95 });
  const units = header.map((key) => ({ a: "units/day", l: "weeks", h_b: "$ per year" })[key] ?? "");
  expect(readScenario([header, units, values])).toEqual(same);
  expect(readScenario(header.map((key, index) => [key, values[index], units[index]]))).toEqual(same);
  expect(readScenario(header.map((key, index) => [values[index], units[index], INPUT[key].name]))).toEqual(
    same,
  );
});

test("a name may take two rows", () => {
  const [header, values] = across(BERRIES);
  const words = header.map((key) => INPUT[key].name.split(/ (?=\S+$)/));
  expect(
    readScenario([words.map((pair) => (pair[1] ? pair[0] : "")), words.map((pair) => pair.at(-1)), values]),
  ).toEqual(same);
});

test("numbers left of the names are values, unless they count the rows", () => {
  expect(readScenario(down(BERRIES).map(([key, value], row) => [row + 1, value, key]))).toEqual(same);
  expect(() => readScenario(down(BERRIES).map(([key], row) => [row + 1, key]))).toThrow(
    /names but no values/,
  );
});

test.each([
  [
    restated("l h_b", { "Shelf life (days)": 6, "Buyer holding cost (per year)": 11 }),
    /by the day and .* by the year. Give Period/,
  ],
  [restated("l", { "Shelf life (hours)": 144 }), /Give Period/],
  [restated("w", { "Wholesale price (per case)": 27 }), /Give Case pack/],
  [restated("w", { "Wholesale price (per pallet)": 900 }), /pallet, whose size is not known/],
  [
    restated("w c", { w: "2.7 per kg", c: "0.7 per lb" }),
    /by the lb and .* by the kg|by the kg and .* by the lb/,
  ],
  [restated("k_b", { k_b: "5%" }), /Ordering cost.*a percent; it must be in money per delivery/],
  [restated("k_b", { "Ordering cost (per year)": 9e4 }), /Ordering cost.*missing.*it is per year/],
  [restated("w", { "Wholesale price (EUR)": "$2.70" }), /two currencies, EUR and \$/],
  [restated("l", { "L (cm)": 40 }), /Shelf life \(l\) is missing. "L \(cm\)" is passed over/],
])("table %# is refused with its cause", (table, message) =>
  expect(() => readScenario(table)).toThrow(message),
);

test("items that state different units ask for Period, since their other inputs state none", () => {
  expect(() => PT.OPTIMIZE(across({ ...BERRIES, l: "6 days" }, { ...BERRIES, l: "1 week" }))).toThrow(
    /Give Period/,
  );
});

test("columns that only look like a store's inputs leave the optimum alone", () => {
  expect(
    readScenario(restated("", { Lead: "Ann", Fresh: "Y", Pack: "tray", Period: "Q1", Price: "tbd" })),
  ).toEqual(CLEAN);
});

test("SET converts, records the period, and carries the figures after the inputs", () => {
  const result = PT.SET(down({ "Case pack": 10, ...BERRIES, a: "2400 a day" }), ["l", "1 week", "cv", 0.3]);
  expect(result.slice(-3)).toEqual([
    ["pack", 10],
    ["cv", 0.3],
    ["period", "day"],
  ]);
  expect(Object.fromEntries(result)).toMatchObject({ a: 2400, l: 7 });
});

describe("rows of totals", () => {
  const [first, second] = [BERRIES, EXAMPLES[2].inputs];
  const sum = Object.fromEntries(
    down(first).map(([key, value]) => [key, typeof value === "number" ? value + second[key] : ""]),
  );
  const names = (...more) =>
    PT.SET(across({ item: "A", ...first }, { item: "B", ...second }, ...more), [])
      .map(([name]) => name)
      .slice(1);

  test.each([
    ["Gesamt", { ...first }],
    ["合計", { ...first }],
    ["Total chilled", sum],
    ["All lines", sum],
    ["", { ...first, a: sum.a }],
  ])("%j is passed over", (item, row) => expect(names({ item, ...row })).toEqual(["A", "B"]));

  test.each(["Total Greek yoghurt", "Dim sum"])("%s is an item", (item) => {
    expect(names({ item, ...EXAMPLES[3].inputs })).toEqual(["A", "B", item]);
  });

  test.each(["All items", "Chilled Total"])("%s is passed over above its rows too", (item) => {
    const table = across({ item, ...sum }, { item: "A", ...first }, { item: "B", ...second });
    expect(PT.CHECK(table).flat()).toEqual(["Warning: Totals are passed over: row 2."]);
  });

  test("a sweep in which one input happens to add up keeps all its rows", () => {
    expect(
      PT.OPTIMIZE(across(...[1200, 1200, 2400].map((a) => ({ ...BERRIES, a }))), null, "p"),
    ).toHaveLength(3);
  });
});

test("a table restated in other units gives the same plan", () => {
  const DAYS = { day: 1, week: 7, month: 365 / 12, year: 365 };
  const POWER = { a: -1, b: -1, P: -1, h_b: -1, h_v: -1, l: 1, y0: 1 };
  const forms = {
    brackets: (name, value, unit) => [`${name} (${unit})`, value],
    words: (name, value, unit) => [`${name} ${unit}`, value],
    cell: (name, value, unit) => [name, `${value.toPrecision(15)} ${unit}`],
  };
  const choice = fc.tuple(
    fc.constantFrom(...Object.keys(DAYS)),
    fc.constantFrom(...Object.values(forms)),
    fc.boolean(),
  );
  const expected = PT.OPTIMIZE(down(BERRIES), null, "T,tau,p,total")[0].map((value) =>
    expect.closeTo(value, 4),
  );
  fc.assert(
    fc.property(fc.array(choice, { minLength: 15, maxLength: 15 }), fc.boolean(), (choices, runsDown) => {
      const pairs = down(BERRIES).map(([key, value], index) => {
        const [time, form, inCases] = choices[index];
        const perCase = inCases && ["w", "c", "K_d", "h_b", "h_v"].includes(key);
        const unit = [perCase && "per case", POWER[key] && (key === "l" ? `${time}s` : `per ${time}`)]
          .filter(Boolean)
          .join(" ");
        return unit
          ? form(INPUT[key].name, (value * (perCase ? 12 : 1)) / DAYS[time] ** (POWER[key] ?? 0), unit)
          : [key, value];
      });
      const item = Object.fromEntries([...pairs, ["Period", "day"], ["Case pack", 12]]);
      expect(PT.OPTIMIZE(runsDown ? down(item) : across(item), null, "T,tau,p,total")[0]).toEqual(expected);
    }),
    { ...SEEDED, numRuns: 150 },
  );
});
