import { readFileSync } from "node:fs";
import { estimate, fitHistory, InputError, optimize, readRows } from "../../lib";
import { ptExcel } from "../support/command";

const [ITEMS, SALES] = ["items", "sales"].map((name) => `docs/tutorial/${name}.csv`);
const rowsOf = (path) => readRows(readFileSync(path));
const json = (...args) => JSON.parse(ptExcel(...args, "--json").stdout);

test("the library and the command give the same fits and plans from the same inputs", async () => {
  const [list, sales] = await Promise.all([ITEMS, SALES].map(rowsOf));
  expect(fitHistory(sales).fits.map(({ elasticity }) => elasticity)).toEqual(
    json("fit", SALES).map(({ elasticity }) => elasticity),
  );
  const columns = { ignore: "Promotion", item: "SKU" };
  const { items } = estimate(list, sales, { "Largest price change": "5%" }, { period: "week", columns });
  const options = [
    "--period",
    "week",
    "--set",
    "Largest price change=5%",
    "--column",
    "ignore=Promotion",
    "--column",
    "item=SKU",
  ];
  expect(items.map(({ name, inputs }) => [name, optimize(inputs).total])).toEqual(
    json("solve", ITEMS, "--history", SALES, ...options).map(({ item, total }) => [item, total]),
  );
  expect(items[0]).toMatchObject({ name: "F-101", inputs: { l: 6 / 7, p_max: 4.1895 } });
});

test("objects serve as rows, and a bad item fails alone", () => {
  const item = { Price: 5.49, "Weekly sales": 2450, Cost: 3.2, "Shelf life": 7, Waste: 0.12 };
  const { items, remarks } = estimate([item, { ...item, Cost: "?" }], null, {
    "Ordering cost": 60,
    "Days between deliveries": 3,
  });
  expect([optimize(items[0].inputs).total, items[1].error]).toEqual([
    expect.closeTo(699.12, 2),
    expect.any(InputError),
  ]);
  expect(remarks).toContainEqual({
    level: "Note",
    text: '"Weekly sales" is converted from per week to per day.',
  });
});
