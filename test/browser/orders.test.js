import { sampleSales } from "../../src/plan/sample/sales";
import { eventually } from "../support/eventually";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { figuresOf, figuresOn, ordersOn } from "../support/orders";
import { usePreview } from "../support/preview";

const current = usePreview();

/** What is typed over the sample's agreed schedules. */
const RULES = [
  { "Lead time": 0 },
  { "Lead time": 1, "Case pack": "", "Minimum order": 250 },
  { "Lead time": 2, "Lasts one day": "yes" },
  { "Lead time": 3, "Tue cover": 4, "Case pack": 12, "Purchase price": 0.8 },
  { "Lead time": 2, "Weeks between deliveries": 3, "A week with a delivery": 46_100 },
];

test("a typed count changes the order, and the formulas give the command's figures for three weeks", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Use sample data");
  await preview.sees("How it was read");
  await preview.choose("Quotes", "None");
  await preview.click("Create portfolio", "Start another");
  await preview.sees("Bring sales up to date");
  const read = async (sheet) =>
    (await preview.read(sheet, "getRawValues", 45)).map((row) => row.map((cell) => cell ?? ""));
  const isDue = ({ Arrives }) => Arrives > 0;
  const soonest = (rows) => Math.min(...rows.map((row) => row["Next order"] || Infinity));
  await eventually(async () => expect(soonest(ordersOn(await read("Orders")))).toBeLessThan(Infinity));
  await preview.set("Orders", 2, 1, soonest(ordersOn(await read("Orders"))));
  await eventually(async () => expect(ordersOn(await read("Orders")).some(isDue)).toBe(true));
  const cells = await read("Orders");
  const { Item: name, Par: par, "Units a case": pack, Notes } = ordersOn(cells).find(isDue);
  const rowOf = (item) => cells.findIndex(([first]) => first === item);
  const shows = (figures) =>
    eventually(async () =>
      expect(ordersOn(await read("Orders")).find(({ Item }) => Item === name)).toMatchObject(figures),
    );
  expect(Notes).toBe("Not counted yet.");
  expect((await preview.read("Orders"))[2][1]).toMatch(/^[A-Z][a-z]{2} \d+ Jul 2026$/);
  await preview.type("Orders", `E${rowOf(name) + 1}`, "0");
  await shows({ Cases: Math.ceil(par / pack), Notes: "" });
  await preview.type("Orders", `E${rowOf(name) + 1}`, "-3");
  await shows({ Cases: "", Notes: expect.stringMatching(/^On hand must be/) });
  await preview.type("Orders", `E${rowOf(name) + 1}`, String(2 * pack));
  await shows({ Cases: Math.ceil(par / pack) - 2 });

  const names = ordersOn(cells).map(({ Item }) => Item);
  const stock = [
    ["Item", "On hand", "On order"],
    ...names.map((item, index) => [item, item === name ? 2 * pack : 9 * index, index % 2 ? 6 : 0]),
  ];
  const header = (await read("Agreed"))[2];
  for (const [index, rule] of RULES.entries())
    for (const [heading, value] of Object.entries(rule))
      await preview.set("Agreed", 3 + index, header.indexOf(heading), value);
  await preview.put(
    "Sheet1",
    stock.map((row) => (row[0] === name ? row.with(1, 999) : row)),
  );
  await preview.click("Bring sales up to date");
  await preview.sees('counts from "Sheet1"');
  await eventually(async () =>
    expect(ordersOn(await read("Orders")).map((row) => [row.Item, row["On hand"], row["On order"]])).toEqual(
      stock.slice(1),
    ),
  );
  for (const sheet of ["Orders", "Schedule", "Items", "Agreed"])
    await preview.pictureOfSheet(sheet, `ordering-${sheet}`);

  const agreed = (await read("Agreed")).slice(2, 3 + names.length);
  const first = cells[2][1];
  for (let date = first; date < first + 21; date++) {
    const given = records(PT.ORDER(agreed, sampleSales(), stock, date)).map(({ item, ...order }) => ({
      item,
      order: Object.fromEntries(Object.entries(order).filter(([, value]) => value !== "")),
    }));
    await preview.set("Orders", 2, 1, date);
    await eventually(async () => expect(figuresOn(await read("Orders"))).toEqual(figuresOf(given)));
  }
  expect((await read("Orders"))[2][3]).toMatch(/over a week old/);
});
