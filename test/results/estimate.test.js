import fc from "fast-check";
import { InputError } from "../../src/model/errors";
import { evaluate } from "../../src/model/profit";
import { estimateTyped } from "../../src/plan/typed";
import { PT } from "../support/functions";
import { madeUpHistory, records } from "../support/history";
import { across, CASH } from "../support/scenarios";
import { SEEDED } from "../support/texts";

// prettier-ignore
const BERRIES = {
  Item: "Raspberries", "Selling price": 5.49, "Daily sales": 350, "Purchase price": 3.2, "Shelf life (days)": 7, Waste: "12%",
  "Days between deliveries": 3, "Ordering cost": 60,
};
const list = (changes) => across({ ...BERRIES, ...changes });
const estimated = (...given) => records(PT.ESTIMATE(...given));
const best = (table, fields = "p,total") => PT.OPTIMIZE(table, null, fields)[0];
const near = (value, digits = 2) => expect.closeTo(value, digits);

test("a retailer alone holds its price, and every assumption is in the notes", () => {
  const table = PT.ESTIMATE(list());
  expect(best(table, "p,vendor,total")).toEqual([5.49, 0, near(699.12)]);
  expect(records(table)).toMatchObject([
    { c: 3.2, w: 3.2, y0: 0, h_b: 0, accounting: "cash", period: "day", p_min: 5.49, p_max: 5.49 },
  ]);
  expect(records(table)[0].notes).toMatch(
    /price is held.*no quote.*plans alone.*holding cost and Spoilage cost are taken as 0/,
  );
  expect(PT.CHECK(table).flat().join()).toMatch(/^All is well/);
});

test("today's policy gives back today's sales and waste", () => {
  const table = PT.ESTIMATE(list({ Elasticity: -2 }));
  const [stock] = PT.STOCK(3, 0, 5.49, table, 2).slice(1);
  expect(1 - (3 * 350) / stock[1]).toBeCloseTo(0.12, 9);
  expect(best(table)).toEqual([near(5.79), near(710.57)]);
});

test.each([
  [{ Elasticity: 0.5 }, 5.49 * 1.1],
  [{ Elasticity: 30 }, 5.49 * 0.9],
  [{ Elasticity: 0.5, "Max price change %": 25 }, 5.49 * 1.25],
  [{ Elasticity: 0.5, "Maximum price": 5.75 }, 5.75],
  [{ Elasticity: 0.5, "Largest price change": "0%" }, 5.49],
  [{ Elasticity: 0, "Maximum price": 9 }, 5.49],
])("with %j the price is %d", (changes, price) =>
  expect(best(PT.ESTIMATE(list(changes)))[0]).toBeCloseTo(price, 9),
);

test("nothing is said about another price where there is no elasticity", () => {
  const table = PT.ESTIMATE(list());
  expect(PT.TORNADO(table).map(([name]) => name)).not.toContain("Highest price");
  expect(best(PT.SET(table, ["p_max", 9]), "notes")[0]).toMatch(/this price is no advice/);
});

test("a quote, the vendor's costs, a period and model inputs are used as given", () => {
  const shared = [
    ["Period", "week"],
    ["Quoted cost (per day)", 50],
    ["Spoilage that it removes", "50%"],
    ["kappa", 0.7],
  ];
  expect(estimated(list({ "Unit cost": 2, "Setup cost": 150 }), null, shared)).toMatchObject([
    {
      l: 1,
      sales_today: 2450,
      y0: near(1 / 350, 12),
      kappa: 0.7,
      c: 2,
      w: 3.2,
      k_v: 150,
      notes: expect.stringMatching(/capacity is taken to have no limit/),
    },
  ]);
  expect(best(PT.ESTIMATE(across(CASH)))).toEqual(best(across(CASH)));
});

test("no waste is allowed, and then needs no time between deliveries", () => {
  const [, profit] = best(PT.ESTIMATE(list({ Waste: 0, "Days between deliveries": undefined })));
  expect(profit).toBeCloseTo(350 * (5.49 - 3.2) - 60 / 7, 6);
});

test("the store's inputs come along, and one that cannot be read stops no plan", () => {
  expect(
    estimated(
      list({
        MOQ: "20 cases",
        "Case pack": 12,
        "Delivery days": "Mon Thu",
        "Lead time (weeks)": 1,
        cv: "high",
      }),
    ),
  ).toMatchObject([{ q_min: 240, pack: 12, days: "Mon Thu", lead: 7, cv: "high", a: near(350) }]);
});

test.each([
  [{ "Days between deliveries": 9 }, /within the shelf life of 7/],
  [{ Waste: 12 }, /type 12%/],
  [{ "Quoted cost": 50 }, /Spoilage that it removes is missing/],
  [{ "Maximum price": 5 }, /outside the price limits/],
  [{ "Purchase price": 0 }, /Purchase price is missing/],
  [{ "Largest price change": 15, Elasticity: 2 }, /type 15%/],
])("an item with %j fails alone, and OPTIMIZE says why", (changes, why) => {
  const table = PT.ESTIMATE(across({ ...BERRIES, ...changes }, BERRIES));
  expect(PT.OPTIMIZE(table, null, "total,notes")).toEqual([
    [expect.any(InputError), expect.stringMatching(why)],
    [near(699.12), expect.any(String)],
  ]);
});

test("what a list lacks is named in words, and so is the way on", () => {
  expect(() => PT.ESTIMATE(list({ "Ordering cost": undefined, Waste: undefined }))).toThrow(
    /^Ordering cost and Share that spoils today are missing/,
  );
  expect(() => PT.ESTIMATE(list({ "Daily sales": "$1,921" }))).toThrow(
    /Today's sales is missing. "Daily sales" is passed over/,
  );
  expect(() => PT.ESTIMATE(list(), null, [["Ordring cost", 60]])).toThrow(/did you mean Ordering cost/);
  expect(estimated(list({ "Daily sales": undefined, "Sales (2025)": 9e4 }))[0].notes).toMatch(
    /over how long/,
  );
  expect(() => PT.OPTIMIZE(list())).toThrow(/^Demand scale, Price sensitivity.*PT\.ESTIMATE makes/);
});

test("the gain over today is the sum of its three parts, none of them negative", () => {
  const table = PT.ESTIMATE(list({ Elasticity: 2, "Quoted cost": 5, "Spoilage removed": "40%" }));
  const [total, today, gain, ...parts] = best(
    table,
    "total,today,gain,gain_price,gain_cycle,gain_preservation",
  );
  expect(today).toBeCloseTo(350 * 5.49 - (350 * 3.2) / 0.88 - 20, 6);
  expect([total - today, parts[0] + parts[1] + parts[2]]).toEqual([near(gain, 9), near(gain, 9)]);
  expect(Math.min(...parts)).toBeGreaterThan(1);
  expect(best(across(CASH), "gain,notes")).toEqual([
    expect.any(InputError),
    expect.stringMatching(/Today's price is missing/),
  ]);
});

test("an item list restated in other units gives the same plan", () => {
  const time = fc.constantFrom(["day", 1], ["week", 7], ["month", 365 / 12], ["year", 365]);
  const expected = best(PT.ESTIMATE(list({ Elasticity: 2 })), "T,p,total").map((value) => near(value, 5));
  fc.assert(
    fc.property(time, time, time, fc.integer({ min: 2, max: 48 }), (sales, life, cycle, pack) => {
      const item = {
        "Price per case": 5.49 * pack,
        [`Sales (cases per ${sales[0]})`]: (350 * sales[1]) / pack,
        "Cost price (cents)": 320,
        [`Shelf life, ${life[0]}s`]: 7 / life[1],
        "Waste (%)": 12,
        [`Deliveries per ${cycle[0]}`]: cycle[1] / 3,
        "Case size": pack,
      };
      expect(
        best(
          PT.ESTIMATE(across(item), null, [
            ["Ordering cost", 60],
            ["Elasticity", 2],
          ]),
          "T,p,total",
        ),
      ).toEqual(expected);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

describe("with a history", () => {
  const { rows } = madeUpHistory({ items: 4, days: 120 });
  const keys = { "Item 1": [1, "007"], "Item 2": [2, "007"], "Item 3": [1, "8"], "Item 4": [1, "9"] };
  const history = [
    ["Store", "Item", "Date", "Price", "Units", "Promo"],
    ...rows.map(([date, item, ...rest]) => [...keys[item], date, ...rest]),
  ];
  const costs = {
    ...BERRIES,
    Item: undefined,
    "Selling price": undefined,
    "Daily sales": undefined,
    "Purchase price": 0.5,
  };
  const fits = records(PT.FITHISTORY(history));

  test("a row joins every store that sold it, and what finds no partner is listed", () => {
    const items = across(
      ...[
        [7, "Figs"],
        [8, "Plums"],
        [6, "Quinces"],
      ].map(([SKU, Description]) => ({ SKU, Description, ...costs })),
    );
    const found = estimated(items, history);
    expect(found.map(({ item }) => item)).toEqual(["1 / 007 / Figs", "2 / 007 / Figs", "Plums", "Quinces"]);
    expect(found[1]).toMatchObject({
      p_today: fits[1].price,
      sales_today: fits[1].sales,
      elasticity: fits[1].elasticity,
      cv: expect.closeTo(fits[1].cv, 1.5),
      d_sat: fits[1].d_sat,
    });
    expect(found[0].notes).toMatch(/no history: "Quinces".*not in the list, and not planned: "1 \/ 9"/);
    expect(found[3]).toMatchObject({
      a: expect.any(InputError),
      notes: expect.stringMatching(/It has no history/),
    });
  });

  test("the list's own price moves the history's sales, and its sales are not given to every store", () => {
    const [first] = estimated(across({ SKU: 7, ...costs, Price: 1.05 * fits[0].price, Sales: 1e6 }), history);
    expect(first.sales_today).toBeCloseTo(fits[0].sales * 1.05 ** -fits[0].elasticity, 9);
  });

  test("tables with no key in common are refused", () => {
    expect(() => estimated(across(costs, costs), history)).toThrow(/share no column that names items/);
  });
});

describe("a form", () => {
  // prettier-ignore
  const TYPED = {
    p_today: "$4", sales_today: "1 000", elasticity: "-1,5", l: "6", T_today: "3", waste_today: "14%",
    quote_cost: "50", quote_removes: "50%", w: "2.7", c: "1.6", P: "3000", k_b: "120", k_v: "260",
  };
  const implied = (changes) => estimateTyped({ ...TYPED, ...changes }, "day");

  test("gives back today's sales and spoilage under today's policy", () => {
    const { scenario } = implied({ T_today: "72 hours" });
    expect(scenario).toMatchObject({ a: 2500, b: 375, y0: 0.02, accounting: "cash", p_min: 3.6, p_max: 4.4 });
    expect(evaluate(scenario, { T: 3, tau: 0, p: 4 })).toMatchObject({
      demand: 1000,
      spoiled_share: near(0.14, 10),
    });
  });

  test("asks for what is missing without marking it", () => {
    expect(implied({ k_b: " ", l: "" })).toMatchObject({
      missing: ["l", "k_b"],
      errors: {},
      scenario: undefined,
    });
    expect(implied({ quote_cost: "", quote_removes: "" }).scenario.y0).toBe(0);
  });

  test.each([
    [{ waste_today: "14" }, "waste_today", /type 14%/],
    [{ T_today: "7" }, "T_today", /shelf life of 6/],
    [{ sales_today: "1,000" }, "sales_today", /could be 1000 or 1/],
    [{ quote_removes: "" }, "quote_removes", /needs both/],
    [{ k_b: "0" }, "k_b", /above 0/],
  ])("marks %j on its own box, and gives no advice", (changes, box, message) => {
    const { errors, scenario } = implied(changes);
    expect([errors, scenario]).toEqual([{ [box]: expect.stringMatching(message) }, undefined]);
  });
});

describe("a shelf life that Excel has turned into a date", () => {
  const notesFor = (life, heading = "Shelf life") => {
    const header = [
      "Selling price",
      "Purchase price",
      "Daily sales",
      heading,
      "Waste",
      "Delivered on",
      "Ordering cost",
    ];
    return PT.ESTIMATE([header, [4, 2.5, 200, life, 0.12, "Mon Thu", 20]])[1].at(-1);
  };

  test.each([46086, 11232, { type: "FormattedNumber", basicValue: 46086, numberFormat: "d-mmm" }])(
    "is refused as %j",
    (life) =>
      expect(notesFor(life)).toMatch(/^Shelf life in row 2, column 4 is \d+, which looks like a date/),
  );

  test("is refused among the model's inputs too", () =>
    expect(() => PT.SET(PT.EXAMPLE(), "l", 46086)).toThrow(/looks like a date/));

  test("is not a stock system's figure for goods that keep, or a life in hours", () => {
    for (const life of [9999, 32767, 50000, 99999]) expect(notesFor(life)).toContain("does not perish");
    expect(notesFor(17520, "Shelf life (hours)")).not.toContain("looks like a date");
  });
});
