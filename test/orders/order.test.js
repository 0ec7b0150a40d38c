import { readFileSync } from "node:fs";
import { order, scheduleItems } from "../../src";
import { InputError } from "../../src/model/errors";
import { tableOf } from "../advice/shops";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { dailySales, dateOf, listFor } from "../support/daily-sales";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { only, typedPlan } from "./shop";

/** Four weeks from a Monday, at 20 a day. The first order is on Monday 2026-02-02. */
const steady = (keys = { Item: "Figs" }, change = () => ({})) =>
  Array.from({ length: 28 }, (_, day) => ({ Date: dateOf(day), ...keys, Units: 20, ...change(day) }));
const one = (plan, count, date, sales = steady()) =>
  order(typedPlan(plan), sales, [{ Item: "Figs", "On hand": 10, "On order": 0, ...count }], date).items[0];
const texts = ({ remarks }) => remarks.map(({ text }) => text).join(" ");

test("an order is the par less what is on hand and on order", () => {
  expect(one({}, { "On order": 15 })).toEqual({
    ...{ item: "Figs", supplier: "Dale", arrives: "2026-02-03", recent: 20, par: 60 },
    ...{ units: 35, value: 70, notes: "" },
  });
});

test.each([
  ["whole cases", { "Case pack": 12 }, {}, { units: 60, cases: 5 }],
  ["no further case for an exact fit", { "Case pack": 10 }, {}, { units: 50, cases: 5 }],
  ["the minimum, in whole cases", { "Case pack": 12, "Minimum order": 65 }, {}, { units: 72 }],
  ["nothing for a full shelf", { "Minimum order": 65 }, { "On hand": 60 }, { units: 0, par: 60 }],
  ["whole units of counted goods", {}, { "On hand": 9.75 }, { units: 51 }],
  ["any weight", { "Whole units": "No" }, { "On hand": 9.75 }, { units: 50.25 }],
  ["the par, with a life of one day", { "Lasts one day": "Yes" }, { "On order": 60 }, { units: 60 }],
  ["a lift", {}, { Lift: 1.5 }, { par: 90, units: 80 }],
  ["a count in cases", { "Case pack": 10 }, { "On hand": "3 cases" }, { units: 30 }],
  [
    "the vendor's limit",
    { "Tue limit": 30 },
    {},
    { units: 30, notes: expect.stringMatching(/no more than 30/) },
  ],
  [
    "the cover of the day of delivery",
    { "Lead time": 3, ...only({ Thu: 8 }) },
    {},
    { par: 160, arrives: "2026-02-05" },
  ],
])("it takes %s", (_, plan, count, expected) => expect(one(plan, count)).toMatchObject(expected));

test.each([
  [{ "On hand": "" }, /no count/],
  [{ Item: "Dates" }, /no count/],
  [{ "On hand": -1 }, /On hand is -1/],
  [{ "On hand": "a few" }, /On hand is "a few"/],
  [{ "On hand": "-" }, /On hand is "-"/],
  [{ "On hand": "#N/A" }, /the error #N\/A/],
  [{ "On hand": true }, /TRUE/],
  [{ "On hand": "3 cases" }, /no Case pack/],
  [{ "On order": -6 }, /On order is -6/],
  [{ Lift: "20%" }, /Lift is "20%"/],
  [{ Lift: 20 }, /Type 1.2/],
])("%j fails its own row, and is no order", (count, reason) => {
  const stock = [
    { Item: "Figs", "On hand": 10, ...count },
    { Item: "Kale", "On hand": 0 },
  ];
  const { items } = order(typedPlan({}, { Item: "Kale" }), [...steady(), ...steady({ Item: "Kale" })], stock);
  expect(items[0]).toEqual({
    item: "Figs",
    supplier: "Dale",
    notes: expect.stringMatching(reason),
    error: expect.any(InputError),
  });
  expect(items[1].units).toBe(60);
});

test("a delivery every third week falls in the weeks of its date, and other days need no count", () => {
  const plan = {
    ...only({ Wed: 25 }),
    "Weeks between deliveries": 3,
    "A week with a delivery": "2026-03-01",
  };
  const due = Array.from({ length: 49 }, (_, day) => one(plan, {}, dateOf(28 + day)).arrives).filter(Boolean);
  expect(due).toEqual(["2026-02-04", "2026-02-25", "2026-03-18"]);
  expect(one(plan, { "On hand": "" }, "2026-02-04")).toMatchObject({
    units: 0,
    notes: "Its next order is due on 2026-02-24.",
  });
  expect(one({ ...plan, "A week with a delivery": "" }).notes).toMatch(/is empty; it must be a date/);
});

test("recent sales leave out the order's own day and later ones, and say when they are old", () => {
  const sales = steady(undefined, (day) => ({ Units: day < 21 ? 20 : 40 }));
  expect([one({}, {}, dateOf(21), sales).recent, one({}, {}, null, sales).recent]).toEqual([20, 40]);
  expect(one({}, {}, dateOf(34), sales).notes).toBe("");
  expect(one({}, {}, dateOf(35), sales)).toMatchObject({
    recent: 40,
    notes: "Recent sales run up to 2026-02-01, 8 days before the order.",
  });
  expect(() => one({}, {}, dateOf(0))).toThrow(/no sales before it/);
  expect(() => one({}, {}, "03/04/2026")).toThrow(/must be a date, such as 2026-03-31/);
});

test("neither a promotion nor a day out of stock distorts recent sales", () => {
  const change = (day) => ({
    Promotion: Number(day % 9 === 7),
    "Out of stock": Number(day === 26),
    Units: day % 9 === 7 ? 60 : day === 26 ? 2 : 20,
  });
  expect(one({}, {}, null, steady(undefined, change)).recent / 20).toBeCloseTo(1, 1);
});

test("weekly sales are taken by the day", () => {
  const weeks = Array.from({ length: 10 }, (_, week) => ({
    Date: dateOf(7 * week),
    Item: "Figs",
    Units: week < 9 ? 140 : 210,
  }));
  expect(one({}, {}, null, weeks)).toMatchObject({ recent: 30, arrives: dateOf(71) });
});

test("stores are kept apart, and a count that could be either's is no order", () => {
  const stores = ["North", "South"];
  const plan = typedPlan(
    ...stores.map((Store) => ({ Item: `${Store} / Figs`, "Product name": "Figs", Store })),
  );
  const sales = stores.flatMap((Store, place) =>
    steady({ Store, Item: "Figs" }, () => ({ Units: 20 + 10 * place })),
  );
  const counts = [
    { Item: "Figs", Store: "South", "On hand": 5 },
    { Item: "Figs", Store: "North", "On hand": 7 },
  ];
  const outcome = (...given) => order(...given).items.map(({ units, notes }) => units ?? notes);
  expect(outcome(plan, sales, counts)).toEqual([53, 85]);
  expect(outcome(plan, sales, [{ Item: "Figs", "On hand": 5 }])).toEqual(
    Array(2).fill(expect.stringMatching(/Several items fit/)),
  );
  expect(outcome(typedPlan({}), steady(), counts)).toEqual([
    expect.stringMatching(/Several rows or stores of the stock/),
  ]);
  expect(outcome(typedPlan({}), sales, [counts[0]])).toEqual([
    expect.stringMatching(/Several rows or stores of the history/),
  ]);
});

test("what finds no partner is listed, and an item without cover has no order", () => {
  const plan = typedPlan({}, { Item: "Kale" }, { Item: "Buns", ...only({}), Notes: "Order as you do now." });
  const stock = ["Figs", "Kale", "Leeks"].map((Item) => ({ Item, "On hand": 0 }));
  const result = order(plan, [...steady(), ...steady({ Item: "Plums" })], stock);
  expect(result.items[1]).toMatchObject({
    units: 150,
    notes: expect.stringMatching(/those of the plan stand in/),
  });
  expect(result.items[2]).toMatchObject({
    notes: expect.stringMatching(/no order. Order as you do now/),
    error: { kind: "leftOut" },
  });
  for (const told of [
    'not in the plan: "Leeks"',
    'not in the plan: "Plums"',
    'not in the history: "Kale" and "Buns"',
    "no column On order",
  ])
    expect(texts(result)).toContain(told);
});

describe("the formula and the command", () => {
  const file = scratchFolder();
  const plan = typedPlan({ "Case pack": 12 }, { Item: "Crème" }, { Item: "Kale", ...only({ Fri: 9 }) });
  const sales = plan.flatMap(({ Item }) => steady({ Item }));
  const stock = [7, -1, 0].map((count, row) => ({ Item: plan[row].Item, "On hand": count, "On order": 2 }));
  const tables = [plan, sales, stock].map(tableOf);
  const [path, history, counts] = tables.map((rows, place) => file(`${place}.csv`, csv(rows, ";")));
  const run = (...more) => ptExcel("order", path, "--history", history, "--stock", counts, ...more);

  test("give the library's figures", () => {
    const figures = (rows) =>
      rows.map(({ item, arrives, recent, par, units, cases, value }) =>
        [item, arrives, recent, par, units, cases, value].map((cell) =>
          cell instanceof Error ? "" : (cell ?? ""),
        ),
      );
    const expected = figures(order(plan, sales, stock, "2026-02-03").items);
    expect(expected[0]).toEqual(["Figs", "2026-02-04", 20, 60, 60, 5, 120]);
    const { stdout, stderr, status } = run("--date", "2026-02-03", "--json");
    expect([figures(JSON.parse(stdout)), status]).toEqual([expected, 1]);
    expect(stderr).toContain('"Crème": On hand is "-1"');
    const spill = records(PT.ORDER(...tables, 46_056));
    expect(figures(spill)).toEqual(expected);
    expect(spill[0].notes).toMatch(/On hand is 0 for "Kale"/);
  });

  test("the command writes a file, but never over the counts", () => {
    run("--out", file("order.csv"));
    expect(readFileSync(file("order.csv"), "utf8")).toContain("Crème,Dale");
    expect(run("--out", counts).stderr).toMatch(/--out is/);
    expect(run("--set", "Lead time=2").stderr).toMatch(/edit its row/);
  });

  test("refuse a stock table without counts", () => {
    expect(() =>
      PT.ORDER(tables[0], tables[1], [
        ["Item", "Qty"],
        ["Figs", 3],
      ]),
    ).toThrow(/needs the columns Item and On hand/);
  });
});

test("a day that a ledger shows to have sold out counts with its demand, and not its sales alone", () => {
  const sold = (day) => Math.min(20, 14 + ((day * 7) % 13));
  const ledger = steady(undefined, (day) => ({ Units: sold(day), Delivered: 20, Waste: 20 - sold(day) }));
  const plain = steady(undefined, (day) => ({ Units: sold(day) }));
  const bread = { "Lasts one day": "Yes", "Days of life today": 1 };
  expect(one(bread, {}, null, ledger).recent).toBeGreaterThan(1.04 * one(bread, {}, null, plain).recent);
});

test("schedules warn where recent sales have left their basis by over a fifth", () => {
  const lately = [0.4, 0.9, 2];
  const change = (row, day, item) => ({
    ...row,
    Units: Math.round(row.Units * (day < 91 ? 1 : lately[item])),
  });
  const { items } = scheduleItems(listFor(3), dailySales({ items: 3, cv: 0.1, change }));
  const warned = items.map(({ schedule }) =>
    /Recent sales are [\d.]+ a day, and its levels/.test(schedule.doubts.join()),
  );
  expect(warned).toEqual([true, false, true]);
});

describe("a report", () => {
  const file = scratchFolder();

  test("is ordered from with the answers that were given about its history", () => {
    const rows = [0, 1].flatMap((item) => steady({ Item: `Line ${item}` }, () => ({ Scanned: 31 })));
    const history = ["--history", file("sales.csv", csv(tableOf(rows)))];
    const list = file("list.csv", csv(tableOf(listFor(2, { lead: 1, l: 1 }))));
    const report = file("plan.xlsx");
    ptExcel("report", list, ...history, "--column", "quantity=Scanned", "--add", "schedule", "--out", report);
    const stock = file("stock.csv", "Item,On hand\nLine 0,0\nLine 1,0\n");
    const { stdout, stderr } = ptExcel("order", report, ...history, "--stock", stock, "--json");
    expect(JSON.parse(stdout).map(({ recent }) => recent)).toEqual(Array(2).fill(expect.closeTo(31)));
    expect(stderr).not.toMatch(/planned first/);
  });
});
