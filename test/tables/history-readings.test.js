// Layouts that only their structure gives away.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { estimate, fitHistory, readRows } from "../../src";
import { OpenQuestions } from "../../src/tables/history/answers";
import { near, overDays, read, reading } from "../support/exports";
import { isoDay } from "../support/history";

const salesOf = (fits) => Object.fromEntries(fits.map(({ item, sales }) => [item, sales]));
const about = (sales, names, share = 0.1) =>
  Object.fromEntries(names.map((name) => [name, near(sales, share)]));
const crossed = (stores, items) => stores.flatMap((store) => items.map((item) => `${store} / ${item}`));

function questionsOn(table) {
  try {
    fitHistory(table);
  } catch (error) {
    if (error instanceof OpenQuestions) return error;
    throw error;
  }
}

test.each([
  ["day-name", { 11: near(50.7, 0.002), 12: near(52, 0.002) }],
  ["numbered-keys", { ...about(12, crossed([1, 2], [101])), ...about(0.75, crossed([1, 2], [102])) }],
  ["outlets", about(10, crossed([3, 5, 8], [11, 12]))],
  ["warehouses", about(10, crossed(["North", "South"], ["Fig bun", "Nut bun"]))],
  ["plants", about(10, crossed([1000, 2000], [11, 12]))],
  ["no-quantity", { "Fig bun": near(5.7, 0.01), "Nut bun": near(6.1, 0.01) }],
  ["wide-items-weekday", about(20, ["Fig bun", "Nut bun", "Rye roll"])],
  ["wide-items-decimals", about(9.5, ["Cheddar", "Ham", "Olives"])],
])("%s is read at the first try", async (name, sales) =>
  expect(salesOf(read(await reading(name)).fits)).toEqual(sales),
);

test.each([
  ["from-to-moves", 0],
  ["in-out-ledger", 1],
  ["movement-codes", 3],
])(
  "%s joins its list with its waste and deliveries, after %i answers to one message",
  async (name, count) => {
    const [list, history] = [await reading("ledger-items"), await reading(name)];
    const columns = questionsOn(history)?.guesses ?? [];
    const [{ name: item, fit }] = estimate(list, history, null, { columns }).items;
    expect([columns.length, item, fit.waste, fit.gap]).toEqual([count, "Oat loaf", near(0.065), near(7 / 3)]);
    expect(read(history, columns).fit.sales).toEqual(near(20.4, 0.002));
  },
);

test("moves out of two warehouses are two stores", () => {
  const rows = overDays(28, (day) =>
    ["A", "B"].flatMap((site, place) => [
      [isoDay(day), "Bun", "Vendors", `${site}/Input`, 50],
      [isoDay(day), "Bun", `${site}/Stock`, "Customers", 10 + place],
    ]),
  );
  const { fits } = read([["Date", "Product", "From", "To", "Quantity"], ...rows]);
  expect(salesOf(fits)).toEqual({ "Bun / A": near(10, 1e-9), "Bun / B": near(11, 1e-9) });
});

describe("in till lines", () => {
  const lines = (...headings) => [
    ["Date", "Item", "Qty", ...headings],
    ...overDays(28, (day) =>
      Array.from({ length: 8 }, (_, line) =>
        [isoDay(day), "Bun", 1, "AB"[line >> 2], `C${(day + line) % 5}`].slice(0, 3 + headings.length),
      ),
    ),
  ];

  test.each([
    [["Branch"], 2],
    [["depot_code"], 2],
    [["Cashier"], 1],
    [["Served by"], 1],
    [["City", "Customer"], 1],
  ])("%j make %i series", (headings, count) => expect(read(lines(...headings)).fits).toHaveLength(count));

  test("an amount under an unknown heading is not asked about", () => {
    const sales = overDays(28, (day) => [3, 1, 2, 1].map((units) => [isoDay(day), "Bun", units, 20 * units]));
    expect(read([["Date", "Item", "Qty", "Yhteensä"], ...sales]).fits).toHaveLength(1);
  });

  test("a column that may name stores is asked about", () =>
    expect(questionsOn(lines("Myymälä")).guesses).toEqual([["store", "Myymälä"]]));
});

test("a column that sums the items is none of them, and takings are no item either", () => {
  const table = (last) => [
    ["Date", "Ham", "Brie", "Figs", "Alles"],
    ...overDays(28, (day) => [[isoDay(day), 2 + (day % 3), 5, 7, last(2 + (day % 3))]]),
  ];
  expect(Object.keys(salesOf(read(table((ham) => ham + 12)).fits))).toEqual(["Ham", "Brie", "Figs"]);
  expect(questionsOn(table((ham) => 5 * ham)).questions[0].answers).toContainEqual([
    "layout",
    "item columns",
  ]);
});

test("a share of waste in a history is today's", () => {
  const rows = overDays(28, (day) => [[isoDay(day), "Bun", 45, 10]]);
  expect(read([["Date", "Item", "Units", "Waste %"], ...rows]).fit.waste).toBeCloseTo(0.1, 9);
});

test("what was read adds up to the file", () => {
  const rows = overDays(28, (day) => [
    [isoDay(day), "Bun", "Sale", 40, 80],
    [isoDay(day), "Bun", "Sale", 3, 3],
    [
      isoDay(day),
      "Bun",
      ["Return", "Waste", "Void", "Delivery"][day % 4],
      day % 4 ? 2 : -2,
      day % 4 ? 4 : -4,
    ],
  ]);
  rows.push(["", "Bun", "Sale", 5, 10], [isoDay(3), "Odd", "Sale", 1, "?"], ["Total", "", "", 9, 18]);
  const { reconciliation: read, remarks } = fitHistory([["Date", "Item", "Type", "Qty", "Revenue"], ...rows]);
  const sum = (values) => values.reduce((total, value) => total + (Number(value) || 0), 0);
  expect(["rows", "units", "money"].map((key) => sum(read.accounts.map((one) => one[key])))).toEqual([
    rows.length,
    ...[3, 4].map((column) => sum(rows.map((row) => row[column]))),
  ]);
  expect(read.accounts.map(({ reason }) => reason).join()).toBe(
    "sale,return,clearance,waste,delivery,void,undated,unreadable,total",
  );
  expect(remarks[0].text).toBe(
    "Read 87 rows of 2 items, from 2025-01-06 to 2025-02-02: sales of 1,106 units for 2,212.00.",
  );
});

describe("an item list", () => {
  test("takes a filled column over an empty one", async () =>
    expect(estimate(await reading("empty-cost-column")).items[0].inputs.w).toBe(1));

  test("under unknown headings is told which it needs", async () => {
    const list = await reading("spanish-list");
    expect(() => estimate(list)).toThrow(/needs Item, Purchase price.*head its columns so/);
  });

  test("has no item for a Markdown fence", async () => {
    const text = (await reading("ledger-items")).head.join("\n");
    const { items } = estimate(await readRows(`\`\`\`csv\n${text}\n\`\`\`\n`), null, { "Daily sales": 20 });
    expect(items.map(({ name }) => name)).toEqual(["Oat loaf", "Plum tart"]);
  });
});

describe.each(Array.from({ length: 12 }, (_, seed) => seed + 1))("made-up history %i", (seed) => {
  const generator = xoroshiro128plus(seed);
  const draw = (count) => Math.floor(uniformFloat64(generator) * count);
  const pick = (options) => options[draw(options.length)];
  const poisson = (mean) => {
    let count = 0;
    for (let wait = uniformFloat64(generator); wait > Math.exp(-mean); count++)
      wait *= uniformFloat64(generator);
    return count;
  };
  const stores = pick([["Quay"], ["Quay", "Hill"], [7, 8, 9]]);
  const items = pick([
    ["Figs", "Brie", "Ham", "Rye"],
    [4011, 4012, 4013],
  ]);
  const days = Array.from({ length: 42 + draw(20) }, (_, day) => day);
  const sales = days.flatMap((day) =>
    stores.flatMap((store) =>
      items.map((item, place) => ({ day, store, item, units: poisson([9, 0.8, 3, 0.5][place]) })),
    ),
  );
  const sold = sales.filter(({ units }) => units > 0);
  const singly = sold.flatMap((line) => Array(line.units).fill({ ...line, units: 1 }));
  const [store, item] = [pick(["Store", "Myymälä", "Org"]), pick(["Item", "Tuote", "Thing"])];
  const WEEKDAYS = "Ma Ti Ke To Pe La Su".split(" ");
  const long = (lines, ...more) => [
    ["Date", store, item, "Quantity", ...more, "Päivä", "Rivi", "Cashier", "Lippu"],
    ...lines.map((line, row) => [
      isoDay(line.day),
      line.store,
      line.item,
      line.units,
      ...more.map(() => line.type),
      WEEKDAYS[line.day % 7],
      row + 1,
      pick(["Ann", "Bo"]),
      "EU",
    ]),
  ];
  const LAYOUTS = {
    "a daily table with its zeros": () => long(sales),
    "a daily table without them": () => long(sold),
    "till lines": () => long(singly),
    "till lines in order of time": () =>
      long(
        singly
          .map((line) => ({ ...line, time: line.day + uniformFloat64(generator) }))
          .sort((first, second) => first.time - second.time),
      ),
    "a ledger": () =>
      long(
        sales.flatMap((line) => [
          ...(line.day % 3 === 0 ? [{ ...line, units: 30, type: "Purchase" }] : []),
          ...(line.units > 0 ? [{ ...line, units: -line.units, type: "Sale" }] : []),
        ]),
        "Entry type",
      ),
    "a pivot": () => [
      [store, item, "Lippu", ...days.map(isoDay)],
      ...sales
        .filter(({ day }) => day === 0)
        .map((own) => [
          own.store,
          own.item,
          "EU",
          ...sales
            .filter((one) => one.store === own.store && one.item === own.item)
            .map(({ units }) => units || ""),
        ]),
    ],
  };
  const figures = (table, columns) =>
    read(table, columns)
      .fits.map((fit) => fit.sales.toFixed(6))
      .sort();
  const plain = [
    ["Date", "Store", "Item", "Units"],
    ...sales.map((one) => [isoDay(one.day), one.store, one.item, one.units]),
  ];

  test.each(Object.keys(LAYOUTS))("gives the same sales as %s, or asks and then does", (layout) => {
    const table = LAYOUTS[layout]();
    const answers = questionsOn(table) && { store, "product name": item };
    expect(figures(table, answers)).toEqual(figures(plain));
  });
});
