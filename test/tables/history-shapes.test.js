import { near, overDays, read, readExport } from "../support/exports";
import { isoDay } from "../support/history";

test("week 53 of a retail calendar is not week 1", async () => {
  expect((await readExport("week-53")).fit).toMatchObject({ elasticity: near(1.8, 0.01), periods: 21 });
  const weeks = [2020, 2021, 2022].flatMap((year) =>
    Array.from({ length: 53 }, (_, week) => [year, week + 1, 4, 70]),
  );
  expect(read([["Year", "Week", "Price", "Units"], ...weeks]).fit).toMatchObject({ periods: 159, sales: 10 });
});

const sales = (table, columns) =>
  read(table, columns).fits.map(({ item, sales }) => [item, Number(sales.toFixed(6))]);
const DAYS = Array.from({ length: 21 }, (_, day) => day);
const DAIRY = [
  ["Milk", 40],
  ["Cream", 10],
];

test("a history without prices gives sales, variability and weekdays", async () => {
  const { fit, told } = await readExport("no-price");
  expect(fit).toMatchObject({ sales: near(40), elasticity: undefined, cv: near(0.15, 0.1) });
  expect([fit.price, fit.lowest, fit.weekdays[5] > 1.3]).toEqual([undefined, undefined, true]);
  expect(told).toMatch(/no column of price/);
});

describe("a column for each date", () => {
  test("is a history", async () =>
    expect((await readExport("wide-days")).fits).toMatchObject(
      ["Milk", "Cream", "Butter"].map((item) => ({ item, price: 4, sales: near(40), periods: 28 })),
    ));

  test.each([
    ["Excel's serial dates", (day) => 46_027 + day, 1],
    ["days first", (day) => isoDay(day).split("-").reverse().join("."), 1],
    ["numbered days", (day) => `d_${day + 1}`, 1],
    ["weeks", (week) => `Week ${week + 1}`, 7],
  ])("may be headed by %s, under a title and between totals", (_, label, length) => {
    const row = (name, units) => [name, ...DAYS.map(() => units * length), 21 * units * length];
    const table = [
      ["Sum of Units", "Column Labels"],
      ["Row Labels", ...DAYS.map(label), "Grand Total"],
      ...DAIRY.map((one) => row(...one)),
      row("Grand Total", 50),
    ];
    expect(sales(table)).toEqual(DAIRY);
  });

  test("has zeros for blanks, and names a bad cell by its own place", () => {
    const table = [
      ["Item", "Price", ...DAYS.map(isoDay)],
      ["Milk", 4, ...DAYS.map(() => 40)],
      ["Figs", 2, ...DAYS.map((day) => (day % 3 === 1 ? "" : 3))],
    ];
    expect(sales(table)[1]).toEqual(["Figs", 2]);
    table[2][6] = "few";
    expect(read(table).fits[1].notes).toMatch(/row 3, column 7 is "few"/);
  });

  test("is not a row of large sales", () => {
    const rows = DAYS.map((day) => [isoDay(day), 4, 46_000 + day, 46_001, 46_002, 46_003]);
    expect(read([["Date", "Price", "Units", "Plan", "Budget", "Target"], ...rows]).fit.periods).toBe(21);
  });
});

test("a column for each item is a history", () =>
  expect(
    sales([["Date", "Milk", "Cream", "Total"], ...DAYS.map((day) => [isoDay(day), 40, 10, 50])]),
  ).toEqual(DAIRY));

describe("a pivot table", () => {
  test("repeats a label over the blanks below it", async () =>
    expect((await readExport("pivot-blank-labels")).fits).toMatchObject([
      { item: "Milk", sales: near(40), periods: 112 },
      { item: "Cream", sales: near(10, 0.1), periods: 112 },
    ]));

  test("may have dates or stores outermost", () => {
    const byDate = overDays(21, (day) => [
      [isoDay(day), "Milk", 40],
      ["", "Cream", 10],
    ]);
    expect(sales([["Date", "Item", "Units"], ...byDate])).toEqual(DAIRY);
    const byStore = ["North", "South"].flatMap((store) =>
      DAIRY.flatMap(([item, units], place) =>
        DAYS.map((day) => [day + place ? "" : store, day ? "" : item, isoDay(day), units]),
      ),
    );
    expect(sales([["Store", "Item", "Date", "Units"], ...byStore]).slice(2)).toEqual([
      ["South / Milk", 40],
      ["South / Cream", 10],
    ]);
  });

  test("may have items and dates in one column", () => {
    const rows = DAIRY.flatMap(([item, units]) => [
      [item, 21 * units],
      ...DAYS.map((day) => [isoDay(day), units]),
    ]);
    expect(sales([["Row Labels", "Sum of Quantity"], ...rows, ["Grand Total", 1050]])).toEqual(DAIRY);
  });

  test("is not a till's list in which some items have no code", () => {
    const rows = overDays(21, (day) => [
      [isoDay(day), "M1", "Milk", 40],
      [isoDay(day), "", "Cream", 10],
      [isoDay(day), "E1", "Eggs", 5],
      [isoDay(day), "", "Figs", 2],
    ]);
    expect(sales([["Date", "SKU", "Item", "Units"], ...rows])).toEqual([...DAIRY, ["Eggs", 5], ["Figs", 2]]);
  });
});

describe("a second key", () => {
  const sorted = (headings, kinds) => [
    ["Date", ...headings, "Price", "Units sold"],
    ...kinds.flatMap(([kind, price, units]) =>
      Array.from({ length: 30 }, (_, place) =>
        overDays(169, (week) => [[isoDay(7 * week), `No. ${place}`, kind, price, 7 * units]]),
      ).flat(),
    ),
  ];

  test.each([
    [
      ["Region", "Type"],
      [
        ["conventional", 1, 14],
        ["organic", 2, 4],
      ],
    ],
    [
      ["Item", "Farming"],
      [
        ["conventional", 1, 14],
        ["organic", 2, 4],
      ],
    ],
    [
      ["Item", "Grade"],
      [
        [1, 2, 14],
        [2, 2, 4],
      ],
    ],
  ])("under %j is found beyond the first rows", (headings, kinds) => {
    const found = sales(sorted(headings, kinds));
    expect([found.length, found[0], found[59]]).toEqual([
      60,
      [`No. 0 / ${kinds[0][0]}`, 14],
      [`No. 29 / ${kinds[1][0]}`, 4],
    ]);
  });

  test.each([
    ["Counter", ["No. 0 / front", 14], "ignore", 30],
    ["Cashier", ["No. 0", 18], "variant", 60],
  ])("under %s gives %j, unless it gets the role %s", (heading, first, role, items) => {
    const table = sorted(
      ["Item", heading],
      [
        ["front", 2, 14],
        ["back", 2, 4],
      ],
    );
    expect(sales(table)[0]).toEqual(first);
    expect(sales(table, { [role]: heading })).toHaveLength(items);
  });

  test("is a till's size, under its own heading or any other", async () => {
    expect((await readExport("square-sizes")).fits).toMatchObject([
      { item: "Cheesecake / Small", price: 3 },
      { item: "Cheesecake / Large", price: 6 },
    ]);
    const lines = overDays(21, (day) =>
      ["tall", "short", "short"].map((cup) => [isoDay(day), day, "Latte", cup, cup === "tall" ? 4 : 3, 1]),
    );
    expect(sales([["Date", "Receipt", "Item", "Cup", "Price", "Qty"], ...lines])).toEqual([
      ["Latte / tall", 1],
      ["Latte / short", 2],
    ]);
  });
});

test("a web shop's orders have their items in the line items, and later lines share the first one's details", async () => {
  const { fits } = await readExport("shopify-orders");
  expect(fits.map(({ item, price, sales, periods }) => [item, price, sales * periods])).toEqual([
    ["Sourdough", 9, near(188, 0.01)],
    ["Bun", 4, near(376, 0.01)],
  ]);
});

test("columns of dates without a year are refused with that cause", () =>
  expect(() =>
    read([
      ["Item", ...DAYS.map((day) => `${day + 1} Jan`)],
      ["Milk", ...DAYS],
    ]),
  ).toThrow(/"1 Jan" is a date without its year/));

test("a bad cell fails only its own size of an item", () => {
  const rows = overDays(21, (day) => [
    [isoDay(day), "Latte", "tall", 4, day === 9 ? "?" : 1],
    [isoDay(day), "Latte", "short", 3, 2],
  ]);
  const { fits } = read([["Date", "Item", "Cup", "Price", "Qty"], ...rows]);
  expect(fits.map(({ problem }) => Boolean(problem))).toEqual([true, false]);
});

test("a name is one item however its letters are encoded", () => {
  const rows = DAYS.map((day) => [isoDay(day), ["Crème", "Crème".normalize("NFD"), "Ｃrème"][day % 3], 10]);
  expect(sales([["Date", "Item", "Units"], ...rows])).toEqual([["Crème", 10]]);
});
