// The Orders sheet through Microsoft's office.js. The stand-in does not work out its formulas.
import { eventually } from "../support/eventually";
import { AddIn } from "../support/excel/add-in";

let addIn;
let workbook;
beforeEach(async () => {
  addIn = await AddIn.start();
  ({ workbook } = addIn);
});
afterEach(() => addIn.close());

const NAMES = ["=1+1", "007", "1-2"];
const LIST = [
  [
    "Item",
    "Cost",
    "Selling price",
    "Shelf life (days)",
    "Waste %",
    "Days between deliveries",
    "Ordering cost",
  ],
  ...NAMES.map((name) => [name, 2, 3.5, 5, "9%", 2, 10]),
];
const dayOf = (day) => new Date(Date.UTC(2026, 10, 2 + day)).toISOString().slice(0, 10);
const sales = (from, to, units) =>
  Array.from({ length: to - from }, (_, day) =>
    NAMES.map((name) => [dayOf(from + day), name, units + (day % 2)]),
  ).flat();
const HISTORY = [["Date", "Item", "Units sold"], ...sales(0, 28, 40)];

const add = (name, rows) => workbook.Worksheets.Add(name).fill(rows);
const orders = () => workbook.find("Orders");
const columnOf = (heading) => orders().cells[3].findIndex((cell) => cell?.value === heading);
const column = (heading) => NAMES.map((name) => orders().row(name)[columnOf(heading)].value);
const type = (name, heading, value) => (orders().row(name)[columnOf(heading)] = { value });

async function plan() {
  add("List", LIST);
  add("Till", HISTORY);
  await addIn.click("Plan many items", "Plain values", "Create portfolio", "Start another");
}

test.each([
  [1900, 46_356],
  [1904, 44_894],
])(
  "with dates from %i, one button fills in sales and counts, and it and Update keep what was typed",
  async (year, date) => {
    workbook.date1904 = year === 1904;
    await plan();
    expect(orders().cell(2, 1)).toEqual({ value: date });
    expect(NAMES.map((name) => orders().row(name)[0])).toEqual(NAMES.map((value) => ({ value })));
    expect(orders().row("007")[columnOf("Cases")].formula).toMatch(/^=IF\(/);
    expect(orders().PageLayout.called).toContainEqual(
      expect.objectContaining({ name: "SetPrintTitleRows", given: ["$4:$4"] }),
    );
    expect(column("Recent daily sales").map(Math.floor)).toEqual([40, 40, 40]);

    type("007", "Recent daily sales", 75);
    type("007", "On hand", 3);
    workbook.find("Till").fill([...HISTORY, ...sales(28, 56, 50)]);
    add("Count", [
      ["Item", "On hand"],
      ["=1+1", 8],
      ["007", 9],
      ["1-2", -4],
    ]);
    const agreed = workbook.find("Agreed").writes;
    await addIn.click("Bring sales up to date");
    await addIn.sees('Orders now has recent sales from "Till" and counts from "Count"');
    await addIn.sees('is still there for "007". Count again');
    const expectFilled = () => {
      expect(column("Recent daily sales").map(Math.floor)).toEqual([50, 75, 50]);
      expect(column("On hand")).toEqual([8, 3, "?"]);
      expect(column("Note on stock")).toEqual(["", "", expect.stringMatching(/On hand is -4/)]);
      expect([orders().cell(2, 1).value, ...column("Sales up to")]).toEqual([
        date + 28,
        ...Array(3).fill(date + 27),
      ]);
    };
    expectFilled();
    expect(workbook.find("Agreed").writes).toBe(agreed);

    await addIn.click("Update");
    await addIn.sees("Portfolio is up to date");
    expectFilled();
    workbook.find("Count").fill([
      ["Item", "On hand"],
      ["007", 1],
      ["1-2", 5],
    ]);
    await addIn.click("Bring sales up to date");
    await addIn.sees('In the plan but not in the stock table: "=1+1"');
    expect(column("On hand")).toEqual(["", 3, 5]);
  },
);

test.each([
  ["there is no history", [["Mine"]], "No sales history or stock table was found"],
  [
    "the history is of other items",
    HISTORY.map((row, y) => (y ? row.with(1, `Pie ${row[1]}`) : row)),
    "has sales for none of these items",
  ],
])("the button says so and changes nothing if %s", async (_, rows, message) => {
  await plan();
  workbook.find("Till").fill(rows);
  const { writes } = orders();
  await addIn.click("Bring sales up to date");
  await addIn.sees(message);
  expect(orders().writes).toBe(writes);
});

test("a copy to share of one item keeps its Orders as formulas, with what was typed and agreed", async () => {
  await addIn.createReport("Raspberries in a store", "Next");
  const agreed = workbook.find("Agreed");
  const lead = agreed.cells[2].findIndex((cell) => cell?.value === "Lead time");
  agreed.put(3, lead, { value: 4 });
  orders().put(5, columnOf("On hand"), { value: 17 });
  await addIn.click("Make a copy to share");
  await eventually(() => expect(addIn.text).toContain("They need no add-in"));
  const row = workbook.find("Orders (copy)").cells[5];
  expect([row[columnOf("On hand")].value, workbook.find("Agreed (copy)").cell(3, lead).value]).toEqual([
    17, 4,
  ]);
  const formulas = workbook
    .find("Orders (copy)")
    .cells.flat()
    .flatMap(({ formula }) => formula ?? [])
    .join();
  expect(formulas).toContain("'Agreed (copy)'!");
  expect(formulas).not.toMatch(/PT\.|[^']Agreed!|Workings/);
});
