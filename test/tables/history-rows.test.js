// Rows that are not regular sales.
import { asCsv } from "../../src/cli/output";
import { fitFile } from "../../src/cli/fit";
import { near, overDays, read, readExport } from "../support/exports";
import { isoDay } from "../support/history";

const HEAD = ["Date", "Item", "Price", "Quantity"];
const typed = (heading, rowsOf) => [
  [...HEAD, heading],
  ...overDays(56, (day) =>
    rowsOf(day).map(([units, type, price = 4]) => [isoDay(day), "Bun", price, units, type]),
  ),
];
const isDelivery = (day) => day % 7 === 1 || day % 7 === 4;

describe("clearance", () => {
  test("the export's second price gives no elasticity", async () => {
    const { fit, told } = await readExport("markdown-rows");
    expect(fit).toMatchObject({ price: 4, lowest: 4, sales: near(40, 0.07), elasticity: undefined });
    expect(told).toMatch(/clearance sales: 493 units/);
  });

  test("is found on a day without regular sales, and counts as sold beside waste", () => {
    const { fit } = read(
      typed("Type", (day) => [...(day % 8 === 7 ? [] : [[8, "Sale"]]), [1, "Sale", 2], [2, "Waste"]]),
    );
    expect(fit).toMatchObject({ lowest: 4, sales: near(7, 1e-9), waste: near(0.2, 1e-9) });
  });

  test.each(["Discount (Yes/No)", "是否打折销售"])("is found where %s marks it", (heading) => {
    const { fit } = read(
      typed(heading, () => [
        [40, "No"],
        [3, "Yes", 2],
      ]),
    );
    expect(fit).toMatchObject({ price: 4, lowest: 4, sales: near(40, 1e-9) });
  });

  test.each([
    ["Full price units", "Reduced units"],
    ["Units sold", "Markdown value"],
  ])("beside %s, a column %s is neither the sales nor a promotion", (...headings) => {
    const { fit } = read([
      ["Date", "Price", ...headings],
      ...overDays(56, (day) => [[isoDay(day), 4, 40, 6]]),
    ]);
    expect(fit).toMatchObject({ sales: near(40, 1e-9), notes: expect.not.stringContaining("promotion") });
  });

  test("is not a cut of the shelf price, nor a pack priced by its weight", () => {
    const cut = read(
      typed("Note", (day) =>
        day % 14 < 7
          ? [
              [20, ""],
              [20, ""],
            ]
          : [
              [40, "", 2],
              [40, "", 2],
            ],
      ),
    );
    expect(cut.fit).toMatchObject({ lowest: 2, elasticity: near(1, 1e-3) });
    const weighed = typed("Note", (day) =>
      [0, 1, 2, 3, 4, 5].map((pack) => [1, "", 3 + ((day * 7 + pack * 31) % 150) / 100]),
    );
    expect(read(weighed).fit.sales).toEqual(near(6, 1e-6));
  });
});

describe("types of row", () => {
  test.each([
    ["waste-rows", { waste: near(0.18), gap: undefined }],
    ["movement-types", { waste: near(0.18), gap: 2, days: undefined }],
    ["item-ledger", { item: "Fresh milk", waste: near(0.067), gap: 3 }],
  ])("%s counts only its sales", async (name, today) => {
    const { fits } = await readExport(name);
    expect(fits.map((fit) => ({ gap: undefined, days: undefined, ...fit }))).toMatchObject([
      { price: 4, sales: near(40), elasticity: near(1.5, 0.2), ...today },
    ]);
  });

  test.each([
    ["Movement", "SALE", "WRITE-OFF", "GOODS RECEIPT", "Stock count"],
    ["Transaction type", "POS Sale", "Spoilage", "Purchase", "Transfer out"],
    ["What", "sold", "expired", "received", "voided"],
    ["Bewegungsart", "Verkauf", "Abschrift", "Wareneingang", "Storno"],
    ["Type", "Vente", "Casse", "Livraison", "Inventaire"],
    ["区分", "売上", "廃棄", "入荷", "取消"],
  ])("%s tells today's waste and days, whatever the signs", (heading, sale, waste, delivery, other) => {
    for (const sign of [1, -1]) {
      const table = typed(heading, (day) => [
        [sign * 36, sale],
        [sign * 4, waste],
        ...(isDelivery(day)
          ? [
              [140, delivery, 2],
              [7, other],
            ]
          : []),
      ]);
      expect(read(table).fits).toMatchObject([
        { price: 4, sales: near(36, 1e-9), waste: 0.1, days: "Tue Fri", gap: 3.5 },
      ]);
    }
  });

  test("columns of units wasted and delivered tell the same", () => {
    const rows = overDays(56, (day) => [[isoDay(day), "Bun", 4, 36, 4, 8, isDelivery(day) ? 140 : ""]]);
    const { fit } = read([[...HEAD, "Wasted qty", "Waste cost", "Units received"], ...rows]);
    expect(fit).toMatchObject({ sales: near(36, 1e-9), waste: 0.1, days: "Tue Fri" });
  });

  test("a ledger without types has its sales negative and its deliveries positive", () => {
    const { fit, told } = read(typed("Note", (day) => [[-40, ""], ...(isDelivery(day) ? [[140, ""]] : [])]));
    expect([fit.sales, fit.days, told]).toEqual([
      near(40, 1e-9),
      "Tue Fri",
      expect.stringMatching(/stock ledger/),
    ]);
  });

  test.each([
    [
      "Voided",
      [
        [40, "N"],
        [5, "Y"],
      ],
    ],
    [
      "Status",
      [
        [40, "Delivered"],
        [5, "Cancelled"],
        [3, "Refunded"],
      ],
    ],
    [
      "Type",
      [
        [40, "Sale"],
        [5, "Sale"],
        [-5, "Void"],
      ],
    ],
    [
      "Type",
      [
        [43, "Sale"],
        [3, "Return"],
      ],
    ],
    [
      "Order type",
      [
        [30, "Delivery"],
        [10, "Pickup"],
      ],
    ],
  ])("%s with %j sells 40", (heading, rows) =>
    expect(read(typed(heading, () => rows)).fits).toMatchObject([{ sales: near(40, 1e-9) }]),
  );

  test.each([
    ["What", "Sale", "Waste"],
    ["Type", "", "Waste"],
    ["Wasted", "no", "yes"],
  ])("%s of %j and %j is found although all waste comes last", (heading, sale, waste) => {
    const table = typed(heading, () => Array(50).fill([1, sale]));
    table.push([isoDay(55), "Bun", 4, 700, waste]);
    expect(read(table).fits).toMatchObject([{ sales: near(50, 1e-9), waste: 0.2 }]);
  });

  test("an unknown type is asked about, however late it comes", () => {
    const table = typed("Type", () => Array(50).fill([1, "Sale"]));
    table.push([isoDay(55), "Bun", 4, 700, "ZX9"]);
    expect(() => read(table)).toThrow(
      expect.objectContaining({ kind: "ambiguous", message: expect.stringMatching(/waste rows=ZX9,/) }),
    );
    expect(read(table, { "waste rows": "zx9" }).fit).toMatchObject({ sales: near(50, 1e-9), waste: 0.2 });
    expect(read(table, { "ignore rows": "ZX9" }).fit.waste).toBeUndefined();
  });

  test("the command prints availability, waste and days after its other keys", async () => {
    const table = await fitFile("test/fixtures/exports/waste-rows.csv", {});
    expect(asCsv(table)).toMatch(/,periods,notes,fill,waste,days\n.*,,0\.18\d*,$/);
  });
});

describe("discounts", () => {
  const offAt = (day) => [0, 0.1, 0, 0.25, 0, 0.3][Math.floor(day / 5) % 6];
  const history = (headings, cells) => [
    ["Date", "Item", "Quantity", ...headings],
    ...overDays(90, (day) => {
      const units = 40 * (1 - offAt(day)) ** -1.5;
      return [[isoDay(day), "Salmon", units, ...cells(offAt(day), units)]];
    }),
  ];
  const RIGHT = { price: near(3.5, 1e-6), sales: near(40, 1e-4), elasticity: near(1.5, 1e-4) };

  test("the export's give an elasticity, and its list price stays the regular one", async () =>
    expect((await readExport("discount-column")).fit).toMatchObject({
      price: 4,
      lowest: 2.8,
      sales: near(40),
      elasticity: near(1.5, 0.1),
    }));

  test.each([
    [["Price", "Discount"], (off) => [3.5, off]],
    [["Price", "Discount"], (off) => [3.5, off ? 100 * off : ""]],
    [["Price", "Rabatt %"], (off) => [3.5, 100 * off]],
    [["Price", "Discount"], (off) => [3.5, 1 - off]],
    [["Price", "Discount"], (off) => [3.5, `$${(3.5 * off).toFixed(4)}`]],
    [["Price", "Discount amount"], (off, units) => [3.5, -3.5 * off * units]],
    [["Price", "Discount"], (off) => [3.5 * (1 - off), off]],
    [["Gross sales", "Discounts"], (off, units) => [3.5 * units, 3.5 * off * units]],
    [
      ["Gross sales", "Discounts", "Net sales"],
      (off, units) => [1, -off, 1 - off].map((share) => 3.5 * units * share),
    ],
  ])("%j (case %#) gives the price paid", (headings, cells) =>
    expect(read(history(headings, cells)).fit).toMatchObject(RIGHT),
  );

  test("without a price they still give the elasticity", () => {
    const { fit } = read(history(["discount"], (off) => [1 - off]));
    expect([fit.price, fit.lowest, fit.sales, fit.elasticity]).toEqual([
      undefined,
      undefined,
      RIGHT.sales,
      RIGHT.elasticity,
    ]);
  });

  test("numbers that may be shares or money are asked about", () => {
    const table = history(["Price", "Discount"], (off) => [2, off ? 0.5 : 0]);
    expect(() => read(table)).toThrow(/percent off=Discount, amount off each=Discount/);
    expect(read(table, { "amount off each": "Discount" }).fit.lowest).toBe(1.5);
    expect(read(table, { "percent off": "Discount" }).fit.lowest).toBe(1);
  });

  test.each([
    [0, 1],
    ["no", "yes"],
  ])("%j and %j mark a promotion", (no, yes) =>
    expect(read(history(["Price", "Discount"], (off) => [3.5, off ? yes : no])).fit).toMatchObject({
      lowest: 3.5,
      sales: near(40, 1e-4),
    }),
  );
});

test("quantities in and out are deliveries and sales", () => {
  const rows = overDays(56, (day) => [
    [isoDay(day), "Bun", "", 40],
    ...(isDelivery(day) ? [[isoDay(day), "Bun", 140, ""]] : []),
  ]);
  expect(read([["Date", "Item", "Qty In", "Qty Out"], ...rows]).fit).toMatchObject({
    sales: near(40, 1e-9),
    days: "Tue Fri",
  });
});

test.each([
  ["Type", ["S", "W"]],
  ["Type", ["Sale", "Xfr", "Own use", "Other"]],
  ["Movement type", [251, 551]],
  ["Measure", ["Units", "Price"]],
])("%s with %j is asked about", (heading, types) =>
  expect(() => read(typed(heading, () => types.map((type) => [5, type])))).toThrow(/What kind of row/),
);

test("a price that is the whole line's makes no clearance of single units", () => {
  const { fit, told } = read(typed("Note", () => [1, 2, 3].map((units) => [units, "", 4 * units])));
  expect([fit.price, fit.sales, told]).toEqual([
    4,
    near(6, 1e-9),
    expect.stringMatching(/grows with the quantity/),
  ]);
});

test("beside a list price, the takings give the price that was paid", () => {
  const table = (heading) => [
    ["Date", "Qty", heading, "Net sales"],
    ...overDays(70, (day) => [day % 14 < 4 ? [isoDay(day), 50, 4, 160] : [isoDay(day), 40, 4, 160]]),
  ];
  const { fit, told } = read(table("List price"));
  expect(fit).toMatchObject({ price: 4, lowest: 3.2, elasticity: near(1, 1e-3) });
  expect(told).toContain('"Net sales" is what was paid');
  expect(read(table("Retail")).fit).toMatchObject({ price: 4, lowest: 4 });
});
