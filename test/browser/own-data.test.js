import { EXAMPLES } from "../../src/model/examples";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { columnLetters } from "../../src/report/kit/description";
import { plannedReport } from "../../src/report/portfolio";
import { readHistory } from "../../src/plan/history";
import { itemReader } from "../../src/tables/scenario/reading";
import { sourceOf } from "../../src/tables/layout/source";
import { finish } from "../../src/tasks/task";
import { valuesOf } from "../support/reports";
import { eventually } from "../support/eventually";
import { overDays } from "../support/exports";
import { isoDay } from "../support/history";
import { usePreview } from "../support/preview";

const current = usePreview();

const ANSWERS = {
  "Today's price": "4.00",
  "Shelf life": "6",
  "Time between deliveries": "3",
  "Share that spoils today": "14%",
  "Quoted cost": "50",
  "Spoilage that it removes": "43%",
  "Purchase price": "2,70",
  "Ordering cost": "120",
};

test("a sales history leads to a recommendation beside today's policy", async () => {
  const { preview } = current;
  await preview.click("Start from my numbers");
  await preview.root.getByLabel("A history of prices and sales").check();
  await preview.select("Sheet1", "A1");
  await preview.click("Use the selection as history");
  await preview.sees("The selected cells are empty");

  // Demand is 2400 - 320 p, give or take 10, at prices well under the best one.
  await preview.put("Sheet1", [
    ["Week", "Sold", "Price"],
    [1, 1450, 3],
    [2, 1430, 3],
    [3, 1290, 3.5],
    [4, 1270, 3.5],
    [5, 1130, 4],
    [6, 1110, 4],
  ]);
  await preview.select("Sheet1", "A1:C7");
  await preview.click("Use the selection as history");
  await preview.sees("loses 0.87% of its sales");
  await preview.root.getByRole("img", { name: "Chart: Sales against price" }).waitFor();
  await preview.fill(ANSWERS);
  await preview.sees("of stock that is kept until expiry spoils");
  await preview.sees("outside the prices observed, 3 to 4");
  await preview.click("The vendor's costs");
  await preview.fill({ "Unit cost": "1.6", "Setup cost": "260" });
  await preview.sees("for the vendor and the buyer together");
  const [, gain] = /([\d.]+) a day/.exec(await preview.root.getByText("The gain is").textContent());
  expect(Number(gain)).toBeGreaterThan(10);

  await preview.click("Next");
  await preview.createReport();
  await eventually(async () => {
    const text = (await preview.read("Summary")).flat().join(" ");
    expect(text).toContain(`earns ${gain} more a day than today's`);
    expect(text).toContain("outside the prices observed");
  });
  expect((await preview.row("Summary", "Today")).slice(2, 5)).toEqual(["3.0 days", "0.00", "4.00"]);
  expect((await preview.row("Inputs", "Accounting"))[2]).toBe("cash");
  expect((await preview.read("Inputs")).flat().join(" ")).toMatch(/How the table was read.*may move by 10%/);
});

test("a history's unknown type of row is settled in the table, which then shows what was found", async () => {
  const { preview } = current;
  await preview.click("Start from my numbers");
  await preview.root.getByLabel("A history of prices and sales").check();
  const rows = overDays(28, (day) => [
    [isoDay(day), 4, day === 9 ? 18 : 36, "Sale", day === 9 ? 6 : 0],
    [isoDay(day), 4, 4, "ZX", 0],
    ...(day % 7 === 1 || day % 7 === 4 ? [[isoDay(day), 2, 140, "Delivery", 0]] : []),
  ]);
  await preview.put("Sheet1", [["Date", "Price", "Quantity", "Type", "Hours out of stock"], ...rows]);
  await preview.select("Sheet1", `A1:E${rows.length + 1}`);
  await preview.click("Use the selection as history");
  await preview.sees("The history leaves 1 question open");
  await preview.choose('What kind of row is "ZX" under "Type"?', "waste rows = ZX");
  await preview.click("Use these answers");
  const table = preview.root.getByRole("table", { name: "How the columns are read" });
  await eventually(async () =>
    expect(await table.textContent()).toMatch(/availability98%Today's waste10%Today's delivery daysTue Fri/),
  );
  await preview.root.getByLabel("Opening hours").selectOption("8");
  await eventually(async () => expect(await table.textContent()).toMatch(/availability97%/));
  await preview.root.getByLabel("Opening hours").evaluate((box) => box.scrollIntoView({ block: "center" }));
  await preview.picture("history-readings");
});

test("one till export leads to a portfolio by way of the filled list, and its answers serve the next", async () => {
  const { preview } = current;
  const till = (days) => [
    ["Date", "Receipt", "Item", "Qty", "Unit price", "Unit cost", "Line type"],
    ...overDays(days, (day) => [
      [isoDay(day), 4 * day, "Rye loaf", 9 + (day % 4), 3, 1.2, "Sale"],
      [isoDay(day), 4 * day + 1, "Rye loaf", 11, 3, 1.2, "Sale"],
      [isoDay(day), 4 * day + 2, "Fig bun", 30 + (day % 5), 2, "", "Sale"],
      [isoDay(day), 4 * day + 3, "Fig bun", 2, 2, "", "ZX"],
    ]),
  ];
  await preview.put("Sheet1", till(28));
  await preview.click("Plan many items");
  await preview.sees("The history leaves 1 question open");
  await preview.picture("history-questions");
  await preview.click("Use these answers");
  await preview.sees("112 rows of 2 items");
  await preview.picture("history-alone");
  await preview.click("Make a list from the history");
  await preview.sees("Type Purchase price, Shelf life (days), Days between deliveries and Delivery cost");
  await preview.pictureOfSheet("My items", "filled-list");
  const [header, ...items] = await preview.read("My items", "getValues");
  expect(items.filter(([name]) => name).map((row) => row.slice(0, 3).map((cell) => cell || ""))).toEqual([
    ["Rye loaf", 3, 1.2],
    ["Fig bun", 2, ""],
  ]);
  await preview.put("My items", [
    header.filter(Boolean),
    ["Rye loaf", 3, 1.2, 3, 1, 1],
    ["Fig bun", 2, 0.8, 2, 1, 1],
  ]);
  await preview.click("Look again", "Create portfolio");
  await eventually(async () =>
    expect((await preview.row("Demand", "In the file")).slice(1, 3)).toEqual(["112", "1,551"]),
  );
  await preview.pictureOfSheet("Demand", "reconciliation");

  await preview.put("Sheet1", till(35));
  await preview.saysOfStorage("Saved in this browser.");
  await preview.reload();
  await preview.click("Plan many items");
  await preview.sees("140 rows of 2 items");
});

test("a retailer alone gets a report without a vendor, which follows its purchase price", async () => {
  const { preview } = current;
  await preview.click("Start from my numbers");
  await preview.fill({
    "Today's price": "5.49",
    "Today's sales": "2450 a week",
    "Shelf life": "7",
    "Time between deliveries": "3",
    "Share that spoils today": "12%",
    "Purchase price": "3.2",
    "Ordering cost": "60",
  });
  await preview.click("Next");
  await preview.createReport();
  const summary = async () => (await preview.read("Summary")).flat().join(" ");
  await eventually(async () => expect(await summary()).toMatch(/Sell at 5\.49.*That earns 699\.12 a day/));
  expect(await summary()).not.toMatch(/vendor|#/i);
  expect(await preview.sheetNames()).not.toContain("Comparison");
  await preview.setInput("Inputs", "Wholesale price", "3");
  await eventually(async () => expect(await summary()).toMatch(/That earns 772\.\d\d a day/));
});

test("an item list and a history become a live portfolio that sets today against the recommendation", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Use sample data");
  await preview.sees("The figures are made up");
  await preview.choose("Quotes", "None");
  await preview.choose("Sales history", "None");
  await preview.sees("Still needed: today's price and today's sales");
  await preview.select(
    "Sample sales",
    `A1:${columnLetters(sampleSales()[0].length - 1)}${sampleSales().length}`,
  );
  await preview.click("Use the selection as history", "How sales follow price");
  await preview.root.getByLabel("Item of the history").selectOption("D-322 (weak)");
  await preview.sees("Weak fit: its own sales");
  await preview.root.getByRole("img", { name: "Chart: Sales against price" }).waitFor();
  expect(await preview.root.getByLabel("Purchase price").first().inputValue()).toBe("w");
  const promised = await preview.root.getByText("At today's prices the plan earns").textContent();
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");

  // The formulas, calculated by the sheet, agree cell by cell with the values that the command works out.
  const list = itemReader(sampleItems());
  const history = finish(readHistory(sourceOf(sampleSales())));
  const plain = finish(plannedReport({ list, history }, { schedules: true }, { live: true }));
  await eventually(async () => expect((await preview.read("Portfolio"))[2][0]).toBe(promised));
  for (const sheet of plain.sheets.filter(({ name }) =>
    /Portfolio|Schedule|Replay|Items|Workings/.test(name),
  )) {
    const shown = await preview.read(sheet.name, "getValues", 50);
    const expected = valuesOf(sheet)
      .slice(2)
      .map((row) =>
        row.slice(0, 50).map((value) => (typeof value === "number" ? expect.closeTo(value, 5) : value)),
      );
    expect(expected.map((row, y) => row.map((_, x) => shown[y + 2][x] ?? ""))).toEqual(expected);
  }
  expect((await preview.row("Demand", "B-508"))[1]).toBe("borrowed");
  for (const name of ["Portfolio", "Schedule", "Replay", "Items", "Demand"])
    await preview.pictureOfSheet(name);

  const sales = (await preview.read("Items"))[2].indexOf("Today's sales (per day)");
  await preview.type("Items", `${columnLetters(sales)}4`, "lots");
  await eventually(async () =>
    expect((await preview.read("Portfolio")).flat().join()).toMatch(/leaves out 1 item:/),
  );
  expect((await preview.read("Items", undefined, 50))[3].join(" ")).toMatch(/Today's sales in .* is "lots"/);
});

test("a table with odd headings becomes a live portfolio in which a bad row fails alone", async () => {
  const { preview } = current;
  const keys = ["a", "b", "P", "l", "y0", "delta", "c", "w", "h_b", "h_v", "k_b", "k_v", "kappa"];
  const row = (name, example, changes) => [
    name,
    ...keys.map((key) => ({ ...EXAMPLES[example].inputs, ...changes })[key]),
  ];
  const header = ["Product", ...keys.map((key) => (key === "l" ? "Days fresh" : key))];
  await preview.put("Sheet1", [header, row("Spoilt", 1, { b: "lots" }), row("=1+1", 3), row("007", 1)], true);
  await preview.select("Sheet1", "A1:N4");
  await preview.click("Plan many items", "Use the selected cells");
  await preview.sees("Still needed: shelf life and spoilage cost");
  await preview.root.getByLabel("Days fresh").selectOption("Shelf life");
  await preview.fill({ "Spoilage cost (K_d)": "0.25" });
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");

  await eventually(async () => expect((await preview.row("Items", "007"))[7]).toBe("2,382.07"));
  expect((await preview.row("Items", "Spoilt")).slice(7, 10)).toEqual([
    "#VALUE!",
    "#VALUE!",
    expect.stringMatching(/Price sensitivity.*"lots"/),
  ]);
  const total = 2382.07 + Number((await preview.row("Items", "=1+1"))[7].replace(",", ""));
  await eventually(async () =>
    expect(Number((await preview.row("Portfolio", "Profit"))[1].replace(",", ""))).toBeCloseTo(total, 1),
  );
  const sheet = await preview.read("Portfolio");
  expect(sheet[5][0]).toMatch(/leaves out 1 item:/);
  const first = sheet.findIndex(([cell]) => cell === "Item") + 1;
  expect(sheet.slice(first, first + 3).map(([name]) => name)).toEqual(["007", "=1+1", ""]);
  expect(Number(sheet[first][1])).toBeGreaterThan(Number(sheet[first + 1][1]));

  expect(sheet[5][0]).not.toMatch(/never pays/);
  await preview.type("Items", "Z5", "paper");
  await eventually(async () =>
    expect((await preview.read("Portfolio"))[5][0]).toMatch(/never pays for the goods/),
  );
});
