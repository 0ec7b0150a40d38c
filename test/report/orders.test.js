import { sampleItems } from "../../src/plan/sample/items";
import { OrdersOnSheet } from "../../src/report/orders/on-sheet";
import { plannedReport } from "../../src/report/portfolio";
import { remake } from "../../src/report/remake";
import { sourceOf } from "../../src/tables/layout/source";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { figuresOn, FIRST_DAY, morning, ordersOn, THREE_WEEKS } from "../support/orders";
import { valuesOf } from "../support/reports";

test("the values that are saved with the formulas are the command's, on every day of three weeks", () => {
  for (const day of THREE_WEEKS) {
    const { sheets, wanted } = morning(day);
    expect(figuresOn(valuesOf(sheets[0]))).toEqual(wanted);
  }
});

test("items stand under their supplier in the list's order, with its total and the day of their next order", () => {
  const cells = valuesOf(morning(FIRST_DAY).sheets[0]);
  const [items, suppliers] = [ordersOn(cells), ordersOn(cells, true)];
  expect(suppliers.map(({ Item }) => Item)).toEqual(["=North", "Dale"]);
  expect(items.slice(0, 4).map((row) => row["Line of Agreed"])).toEqual([1, 3, 5, 6]);
  expect(suppliers[0].Value).toBeCloseTo(
    items.slice(0, 12).reduce((sum, { Value }) => sum + Value, 0),
    9,
  );
  const waits = (name) => items.find(({ Item }) => Item === name)["Next order"] - cells[2][1];
  expect(["weighed, on Sundays, lead 2", "every third week, lead 1"].map(waits)).toEqual([4, 16]);
});

describe("a portfolio without a history", () => {
  const [header, ...rows] = sampleItems();
  const list = itemReader([
    [...header, "Price", "Daily sales"],
    ...rows.slice(0, 2).map((row) => [...row, 4, 50]),
  ]);
  const report = finish(plannedReport({ list }, { schedules: true }, { live: false }));
  const cellsOn = ({ sheets }, title) => valuesOf(sheets.find(({ name }) => name === title));

  test("has formulas on Orders alone, none of which needs the add-in", () => {
    const formulas = report.sheets.map(({ name, blocks }) => [
      name,
      blocks.flatMap(({ formula, formulas = [[formula]] }) => formulas.flat()).filter(Boolean),
    ]);
    expect(formulas.filter(([, own]) => own.length > 0).map(([name]) => name)).toEqual(["Orders"]);
    expect(formulas.join()).not.toContain("PT.");
  });

  test("asks for the date, and starts from the sales of the plan", () => {
    const cells = cellsOn(report, "Orders");
    expect(cells[2][3]).toMatch(/^Type the date/);
    expect(ordersOn(cells).map((row) => [Math.round(row["Recent daily sales"] / 5), row.Units])).toEqual(
      Array(2).fill([10, ""]),
    );
  });

  test("keeps what was typed on Orders through Update, and typed-over schedules only where it is opened again", () => {
    const sheets = report.sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));
    const [orders, agreed] = ["Orders", "Agreed"].map(
      (title) => sheets.find(({ name }) => name === title).cells,
    );
    orders[2][1] = "2026-12-07";
    Object.assign(orders[5], {
      [orders[3].indexOf("On hand")]: 7,
      [orders[3].indexOf("Recent daily sales")]: 99,
    });
    const lead = agreed[2].indexOf("Lead time");
    agreed[3][lead] = 4;
    const sources = sheets.map(({ name, cells }) => ({ name, ...sourceOf(cells) }));
    const [updated, opened] = [false, true].map((stands) =>
      finish(
        remake(
          sources.find(({ name }) => name === "Items"),
          sources,
          true,
          stands,
        ).make({ live: false }),
      ),
    );
    for (const again of [updated, opened]) {
      expect(cellsOn(again, "Orders")[2][1]).toBe(46_363);
      expect(ordersOn(cellsOn(again, "Orders"))[0]).toMatchObject({ "On hand": 7, "Recent daily sales": 99 });
    }
    expect([updated, opened].map((again) => cellsOn(again, "Agreed")[3][lead])).toEqual([1, 4]);
  });

  test("says so in a copy whose inputs have left the agreed schedules behind", () => {
    const copyWith = (life) => {
      const sheets = report.sheets.map((sheet) => ({ name: sheet.name, cells: valuesOf(sheet) }));
      const { cells } = sheets.find(({ name }) => name === "Items");
      cells[3][cells[2].indexOf("Shelf life (days)")] = life;
      const sources = sheets.map(({ name, cells }) => ({ name, ...sourceOf(cells) }));
      const items = sources.find(({ name }) => name === "Items");
      return cellsOn(finish(remake(items, sources, true, true).make({ live: false })), "Orders")[2][3];
    };
    expect([6, 3].map((life) => copyWith(life).includes("differs from Schedule"))).toEqual([false, true]);
  });

  test("an Orders sheet that has lost a label says which", () => {
    const cells = cellsOn(report, "Orders").map((row) =>
      row.map((cell) => (cell === "On order" ? "Coming" : cell)),
    );
    expect(() => new OrdersOnSheet(cells)).toThrow('lost its label "On order"');
  });
});
