import { InputError } from "../../src/model/errors";
import { PT } from "../support/functions";
import { HEADER, isoDay, madeUpHistory, records } from "../support/history";

const fits = (table, columns) => records(PT.FITHISTORY(table, columns));
const numbersOf = (list) =>
  list.map(({ price, sales, elasticity, cv, periods }) =>
    [price, sales, elasticity, cv, periods].map((value) =>
      typeof value === "number" ? Number(value.toPrecision(7)) : value,
    ),
  );
const { rows, table } = madeUpHistory({ items: 3, days: 120 });
const CLEAN = numbersOf(fits(table));
const changed = (header, change) => [header, ...rows.map((row, index) => change(...row, index))];

test("a header and a row per item", () => {
  const [header, ...body] = PT.FITHISTORY(table);
  expect(header.join()).toBe(
    "item,price,sales,elasticity,error,lowest,highest,cv,d_mon,d_tue,d_wed,d_thu,d_fri,d_sat,d_sun,periods,notes",
  );
  expect(body.map((row) => [row[0], row[15]])).toEqual([
    ["Item 1", 120],
    ["Item 2", 120],
    ["Item 3", 120],
  ]);
});

test.each(
  Object.entries({
    "rows in another order": [HEADER, ...rows.slice(0, 3), ...rows.slice(3).reverse()],
    "Excel's serial dates, and empty rows as zeros": [
      ...changed(HEADER, (date, ...rest) => [Date.parse(date) / 864e5 + 25_569, ...rest.slice(0, 4)]),
      [0, 0, 0, 0, 0],
    ],
    "day-first dates under an unknown heading": changed(["When", ...HEADER.slice(1)], (date, ...rest) => [
      date.split("-").reverse().join("/"),
      ...rest.slice(0, 4),
    ]),
    "year, month and day apart": changed(["Year", "Month", "Day", ...HEADER.slice(1)], (date, ...rest) => [
      ...date.split("-").map(Number),
      ...rest.slice(0, 4),
    ]),
    "a week number and a weekday beside the date": changed([...HEADER, "Week", "Day"], (...row) => [
      ...row.slice(0, 5),
      1 + Math.floor(row[5] / 21),
      "Mon",
    ]),
    "revenue in place of price": changed(
      ["Date", "Product", "Sales", "Qty", "On promo"],
      (date, item, price, sold, promoted) => [date, item, price * sold, sold, promoted ? "Y" : "N"],
    ),
    "sales in money beside the price": changed(
      ["Date", "Item", "Price", "Sales ($)", "Deal"],
      (date, item, price, sold, promoted) => [date, item, price, price * sold, promoted === 1],
    ),
    "sales in money that only the numbers tell": changed(
      ["Date", "Item", "Price", "Sales", "Deal"],
      (date, item, price, sold, promoted) => [date, item, price, price * sold, promoted],
    ),
    "costs and a rival's price beside the price": changed(
      ["Cost price", "Competitor price", "Date", "Item", "Net price", "Units", "Promo", "Units in stock"],
      (...row) => [1, row[5], ...row.slice(0, 5), 99],
    ),
    "an item under an unknown heading": changed(["Date", "Fruit", ...HEADER.slice(2)], (...row) =>
      row.slice(0, 5),
    ),
    "a number for the item under an unknown heading": changed(
      ["Date", "Art", ...HEADER.slice(2)],
      (date, item, ...rest) => [date, 4000 + Number(item.at(-1)), ...rest.slice(0, 3)],
    ),
    "a description that changed under one code": changed(
      ["Date", "SKU", ...HEADER.slice(2), "Description"],
      (...row) => [...row.slice(0, 5), row[5] < 99 ? "Old" : "New"],
    ),
    "a title, a repeated header and totals": [
      ["Sales"],
      [],
      HEADER,
      ...rows.slice(0, 30),
      HEADER,
      ...rows.slice(30),
      [isoDay(5), "Total", 2, 9999, 0],
      ["", "Item 1 Total", "", 9999, ""],
    ],
    "a sale and its return": [
      ...table,
      [isoDay(9), "Item 2", rows[28][2], 5, rows[28][4]],
      [isoDay(9), "Item 2", 9.99, -5, 0],
    ],
    "cases with a case pack": changed(
      ["Date", "Item", "Price per case", "Cases sold", "Promo", "Case pack"],
      (date, item, price, sold, promoted) => [date, item, 6 * price, sold / 6, promoted, 6],
    ),
  }),
)("%s read like the clean history", (_, grid) => expect(numbersOf(fits(grid))).toEqual(CLEAN));

test("store and brand combine into a name, and a key that never changes is left out of it", () => {
  const grid = changed(["Region", "Store", "Date", "Brand", "Price", "Units"], (date, item, price, sold) => [
    "North",
    item === "Item 3" ? 7 : 2,
    date,
    item === "Item 2" ? "B" : "A",
    price,
    sold,
  ]);
  expect(fits(grid).map(({ item }) => item)).toEqual(["2 / A", "2 / B", "7 / A"]);
});

test("where two columns fit equally it asks, and columns settles it", () => {
  const grid = changed(["Date", "Item", "Net price", "Units", "Flag", "List price"], (...row) => [
    ...row.slice(0, 5),
    9,
  ]);
  expect(() => fits(grid)).toThrow(/price could be "Net price" or "List price"/);
  const columns = [
    ["Role", "Heading"],
    ["price", "net price"],
    ["Promotion", "Flag"],
  ];
  expect(numbersOf(fits(grid, columns))).toEqual(CLEAN);
  expect(() => fits(grid, [["price", "Gross"]])).toThrow(/No column is headed "Gross"/);
  expect(() => fits(grid, [["colour", "Flag"]])).toThrow(/"colour" is not a role/);
});

test("weeks of different years stay apart, and sales are per day", () => {
  const weeks = [2025, 2026].flatMap((year) => [1, 2, 3].map((week) => [year, week, week, 700 / week]));
  expect(fits([["Year", "Week", "Price", "Units"], ...weeks])).toMatchObject([
    {
      periods: 6,
      price: 2,
      sales: expect.closeTo(50, 5),
      elasticity: expect.closeTo(1, 6),
      cv: "",
      d_mon: "",
    },
  ]);
});

test.each([
  ["Weekly sales", 50, /^(?!.*per row)/],
  ["Units sold", 350, /Sales are per row/],
])("without dates, %j gives sales of %d", (heading, sales, notes) => {
  expect(
    fits([
      ["Price", heading],
      [1, 700],
      [4, 175],
      [2, 350],
    ]),
  ).toMatchObject([{ sales: expect.closeTo(sales, 5), notes: expect.stringMatching(notes) }]);
});

test("in till lines a trading day without a line is a 0, and a closed day or one before the launch is not", () => {
  const lines = Array.from({ length: 56 }, (_, day) => day)
    .filter((day) => day % 7 < 6)
    .flatMap((day) => [
      [`${isoDay(day)} 09:15`, day, "Bread", 2, 7],
      ...(day % 2 === 0 ? [[`${isoDay(day)} 17:40`, day, "Cake", 4, 7]] : []),
      ...(day >= 28 ? [[`${isoDay(day)} 10:00`, day, "Bun", 1, 7]] : []),
    ]);
  expect(fits([["Timestamp", "Receipt", "Item", "Unit price", "Qty"], ...lines])).toMatchObject([
    { item: "Bread", periods: 48, sales: expect.closeTo(6, 9), d_sun: 0 },
    { item: "Cake", periods: 48, sales: expect.closeTo(3, 9) },
    { item: "Bun", periods: 24, sales: expect.closeTo(6, 9) },
  ]);
});

test.each([
  [[isoDay(1), "Odd", "cheap", 4, 0], /Price in row 362, column 3 is "cheap"/],
  [["someday", "Odd", 2, 4, 0], /date in row 362 is "someday"/],
  [[isoDay(1), "Odd", 2, 0, 0], /no sales/],
  [[isoDay(1), "Odd", { code: "#N/A" }, 4, 0], /the error #N\/A/],
])("the item of %j fails alone", (row, why) => {
  const found = fits([...table, row]);
  expect(numbersOf(found.slice(0, 3))).toEqual(CLEAN);
  expect(found[3]).toMatchObject({
    item: "Odd",
    price: expect.any(InputError),
    notes: expect.stringMatching(why),
  });
});

test("rows that are left out are named", () => {
  const [{ notes }] = fits([...table, [isoDay(200), "Item 1", "n/a", 4, 0], ["", "Item 1", 2, 4, 0]]);
  expect(notes).toMatch(/lack of a price or a quantity: row 362.*lack of a date: row 363/);
});

test.each([
  [
    [
      ["Item", "Unit cost", "Units"],
      ["Milk", 1, 2],
    ],
    /no column of price/,
  ],
  [
    [
      ["Date", "Price", "Margin ($)"],
      [isoDay(0), 1, 2],
    ],
    /no column of quantity/,
  ],
  [
    [
      ["Date", "Price", "Amount"],
      [isoDay(0), 1.7, 2],
    ],
    /could be money or units/,
  ],
  [[[46_000, 2, 10]], /needs a header row/],
  [[HEADER], /no sales below/],
  [[HEADER, ...Array(200_000).fill(rows[0])], /limit is 1,000,000/],
])("history %# is refused with its cause", (grid, message) => expect(() => fits(grid)).toThrow(message));
