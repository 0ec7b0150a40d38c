import { utils, write } from "@e965/xlsx";
import { readSheets } from "../../src/files";
import { unpacked } from "../../src/files/archive";
import { tablesFor } from "../../src/library/own-data";
import { agreedTable } from "../../src/plan/agreed";
import { countsOf, recentSales } from "../../src/plan/orders";
import { AgreedTable, isAgreed } from "../../src/tables/orders/agreed";
import { StockTable } from "../../src/tables/orders/stock";
import { finish } from "../../src/tasks/task";
import { dailySales, listFor } from "../support/daily-sales";
import { planOf } from "./shop";

const inStores = (sales) =>
  ["North", "South"].flatMap((Store, place) =>
    sales.map(({ Date, Item, Units }) => ({
      Date,
      Store,
      PLU: 70 + Number(Item.slice(5)),
      Units: Units * (place ? 0.35 : 1),
    })),
  );
const list = listFor(2, { pack: 6, Supplier: "Dale" }).map((row, item) => ({ ...row, SKU: 70 + item }));
const tables = tablesFor(list, inStores(dailySales({ items: 2, days: 56 })));
const plan = planOf(tables);
const grid = agreedTable(plan);

test("the table reads back as the plan's covers, and knows which goods are weighed", () => {
  expect([isAgreed(grid), isAgreed(tables.list.grid)]).toEqual([true, false]);
  const { items } = new AgreedTable(grid);
  expect(items.map(({ agreed }) => agreed.whole)).toEqual([true, false, true, false]);
  plan.schedules.forEach(({ levels, demand }, index) =>
    expect(items[index]).toMatchObject({
      supplier: "Dale",
      agreed: { covers: levels.map((level) => level / demand), lead: 1, pack: 6, cost: 2, standing: false },
    }),
  );
});

test("each store's item finds its own sales by its code, and its count by its name", () => {
  const table = new AgreedTable(grid);
  const { each, findings } = finish(recentSales(table, tables.history));
  expect(findings).toEqual([]);
  expect(each[1].recent / each[0].recent).toBeCloseTo(0.35, 1);
  expect(each[0].until).toBe(tables.history.end);
  const stock = new StockTable([
    ["Product", "Shop", "On hand (cases)", "On order"],
    ["line 1", "South", 2, 5],
    ["Line 0", "North", 0, ""],
  ]);
  expect(countsOf(table, stock).each).toEqual([{ onHand: 0 }, {}, {}, { onHand: 12, onOrder: 5 }]);
});

test("a plan without its history takes the codes and the weighed goods from the earlier table", () => {
  const names = grid.slice(1).map(([name]) => name);
  const alone = listFor(4, { sales_today: 30 }).map((row, index) => ({ ...row, Item: names[index] }));
  const again = new AgreedTable(agreedTable(planOf(tablesFor(alone)), new AgreedTable(grid)));
  expect(again.items.map(({ agreed }) => agreed.whole)).toEqual([true, false, true, false]);
  expect(finish(recentSales(again, tables.history)).findings).toEqual([]);
});

test("advice without levels has no cover, and names its days", () => {
  const schedules = plan.schedules.map((advice) => ({
    ...advice,
    levels: [0, 1, 0, 0, 1, 0, 0],
    asToday: true,
  }));
  const [{ agreed }] = new AgreedTable(agreedTable({ ...plan, schedules })).items;
  expect(agreed.message).toMatch(/no order. Order as you do now, for delivery on Tue Fri\./);
});

test("a workbook's other sheets are not parsed where only some are wanted", async () => {
  const book = utils.book_new();
  for (const name of ["Items", "Agreed", "Orders"])
    utils.book_append_sheet(book, utils.aoa_to_sheet([[name]]), name);
  const whole = write(book, { type: "buffer", bookSST: true });
  const only = (name, mayHold) => (name === "Agreed" && mayHold("Orders")) || mayHold("Figs");
  expect((await readSheets(whole, { only })).map(({ name, head }) => [name, head])).toEqual([
    ["Agreed", [["Agreed"]]],
  ]);
  expect(Object.keys(unpacked(whole, only).parts).filter((name) => name.includes("worksheets"))).toEqual([
    "xl/worksheets/sheet2.xml",
  ]);
});
