// Finding tables, the sample, the formulas' sheet and updating, through Microsoft's office.js.
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { eventually } from "../support/eventually";
import { AddIn } from "../support/excel/add-in";
import { HostError } from "../support/excel/api";
import { LANGUAGES } from "../support/excel/languages";

let addIn;
let workbook;
beforeEach(async () => {
  addIn = await AddIn.start();
  ({ workbook } = addIn);
});
afterEach(() => addIn.close());

// prettier-ignore
const LIST = [
  ["Item", "Cost", "Selling price", "Units sold per day", "Shelf life (days)", "Waste %", "Days between deliveries", "Delivery cost"],
  ["Milk", 0.7, 1.2, 200, 8, "4%", 3, 10],
  ["007", 2, 3.5, 40, 5, "9%", 2, 10],
];
const QUOTES = [
  ["Name", "Cost per week", "Removes"],
  ["Chiller", 1, "50%"],
];

const add = (name, rows) => workbook.Worksheets.Add(name).fill(rows);
const chosen = () =>
  Promise.all(
    ["Item list", "Sales history", "Quotes"].map(
      async (label) => (await addIn.find("label", label)).control.value,
    ),
  );
const valuesOf = (sheet, label) =>
  workbook
    .find(sheet)
    .row(label)
    .map(({ value }) => value);

test("the formulas' sheet is added, and its texts stay text", async () => {
  await addIn.click("Try the formulas");
  await addIn.sees("Added Try the formulas.");
  const sheet = workbook.find("Try the formulas");
  const cells = sheet.cells.flat();
  const formulas = cells.flatMap(({ formula }) => formula ?? []);
  expect(formulas.map((formula) => /\w+(?=\()/.exec(formula)[0])).toEqual([
    "OPTIMIZE",
    "TPS",
    "COMPARE",
    "GRID",
  ]);
  expect(cells.map(({ value }) => value).filter((value) => /^=/.test(value))).toEqual(formulas);
  expect((await addIn.calculate(sheet, formulas[0]))[1][5]).toBeCloseTo(2382.07, 2);
});

test("an empty workbook is three clicks from the sample's portfolio", async () => {
  await addIn.click("Plan many items", "Use sample data", "Create portfolio");
  await addIn.sees("Your report is ready");
  expect(workbook.find("Demand").row("F-101")).toBeDefined();
});

test("Excel Tables are found side by side, without their totals, and hidden sheets and the sample give way", async () => {
  add("Last year", LIST).Visibility = "Hidden";
  add("Sample items", sampleItems());
  add("Sample sales", sampleSales());
  const sheet = add("Range", [
    [],
    ...[...LIST, ["Sum", 2.7]].map((row, y) => ["", ...row, ...(QUOTES[y] ?? [])]),
  ]);
  sheet.addTable("Lines", [1, 1, 4, 8], true);
  sheet.addTable("Offers", [1, 9, 2, 3]);
  await addIn.click("Plan many items");
  await addIn.sees("How it was read");
  expect(await chosen()).toEqual(["Lines on Range", "", "Offers on Range"]);
  expect(addIn.text).toContain("Range!B2:I4");
});

test("a search of many sheets of long texts stays within the size of a response", async () => {
  const notes = Array(60).fill(Array(10).fill("x".repeat(3000)));
  for (let count = 0; count < 6; count++) add(`Notes ${count}`, notes);
  add("List", sampleItems());
  add("Till", sampleSales());
  await addIn.click("Plan many items");
  await addIn.sees("How it was read");
  expect(await chosen()).toEqual(["List", "Till", ""]);
  expect(addIn.host.oversized).toBeGreaterThan(0);
});

test.each([
  ["British", "£#,##0.00", "£"],
  ["German", "#,##0.00 €", "€"],
  ["English", "$#,##0.00", "$"],
  ["British", "[$$-409]#,##0.00", "$"],
  ["English", "[$€-407] #,##0.00", "€"],
])(
  "in %s Excel, a list in the format %s is in %s, and still is after Update",
  async (language, format, sign) => {
    workbook.language = LANGUAGES[language];
    const [header, ...rows] = LIST;
    add("List", [
      header.with(1, `Cost (${sign})`),
      ...rows.map((row) => row.with(2, { value: row[2], format })),
    ]);
    await addIn.click("Plan many items", "Plain values", "Create portfolio", "Start another");
    const total = () =>
      workbook.find("Portfolio").cells.find((line) => /^In all/.test(line?.[0]?.value))[0].value;
    const before = total();
    expect(before).toContain(`In all, the plan earns ${sign}`);
    await addIn.click("Update");
    await addIn.sees("Portfolio is up to date");
    expect(total()).toBe(before);
  },
);

describe("a portfolio whose quote has been edited", () => {
  async function plan(...choices) {
    add("List", LIST);
    add("Offers", QUOTES);
    await addIn.click("Plan many items", ...choices, "Create portfolio", "Start another");
    expect(valuesOf("Schedule", "Milk")).toContain("Chiller");
    workbook.find("Quotes").put(4, 1, { value: 7000 });
    return [...workbook.sheets];
  }

  test("is shown to be out of date, and is updated with the old sheets kept", async () => {
    const before = await plan();
    const names = workbook.names;
    // The stand-in does not work out Excel's own functions.
    workbook.find("Portfolio").row("Inputs changed since")[2] = { value: "yes" };
    addIn.window.dispatchEvent(new addIn.window.Event("focus"));
    await addIn.sees("Out of date");
    await addIn.click("Update");
    await addIn.sees("Portfolio is up to date");
    await eventually(() => expect(addIn.text).not.toContain("Out of date"));
    expect(valuesOf("Schedule", "Milk")).not.toContain("Chiller");
    expect(workbook.find("Schedule").row("007")).toBeDefined();
    expect(workbook.find("Portfolio").row("Inputs changed since")[2].formula).toMatch(/Items!.*Quotes!/);
    expect(workbook.find("Portfolio (old)")).toBe(before[0]);
    await addIn.click("Delete the old sheets");
    await eventually(() => expect(workbook.names).toEqual(names));
  });

  test("stays plain values if it was", async () => {
    await plan("Plain values");
    await addIn.click("Update");
    await addIn.sees("Portfolio is up to date");
    const withFormulas = workbook.sheets.filter(({ cells }) => cells.flat().some(({ formula }) => formula));
    expect(withFormulas.map(({ Name }) => Name)).toEqual(["Orders", "Orders (old)"]);
  });

  const onWriting = (act) => () => (addIn.host.beforeAction = (name) => name === "Formulas" && act());
  test.each([
    [
      "Excel fails",
      onWriting(() => {
        throw new HostError("GeneralException", "Out of memory.");
      }),
      "Out of memory",
    ],
    [
      "it is cancelled",
      onWriting(() =>
        [...addIn.window.document.querySelectorAll("button")]
          .find((one) => one.textContent === "Cancel")
          .click(),
      ),
      "Cancelled",
    ],
    ["the workbook is protected", () => (workbook.Protection.Protected = true), "is protected"],
    [
      "no item would have a plan",
      () => {
        const items = workbook.find("Items");
        const column = items.cells[2].findIndex((cell) => cell?.value === "Purchase price");
        for (const row of [3, 4]) items.put(row, column, { value: "ask" });
      },
      /No item would have a plan.*"ask"/,
    ],
    [
      "the quotes cannot be read",
      () => workbook.find("Quotes").put(3, 1, { value: "Rent" }),
      '"Rent" is not understood',
    ],
  ])("keeps its sheets and their names if %s", async (_, arrange, message) => {
    const before = await plan();
    const names = workbook.names;
    arrange();
    await addIn.click("Update");
    await addIn.sees(message);
    expect(workbook.names).toEqual(names);
    expect(workbook.sheets.every((sheet, index) => sheet === before[index])).toBe(true);
  });
});

test("a report's long sheets get page breaks, at a scale that leaves them in force", async () => {
  await addIn.createReport("The paper's example", "Next");
  const { HorizontalPageBreaks, PageLayout, charts } = workbook.find("Sensitivity");
  expect(charts.length).toBeGreaterThan(0);
  expect(HorizontalPageBreaks.called.length).toBeGreaterThan(0);
  expect(Object.keys(PageLayout.Zoom)).toEqual(["scale"]);
});
