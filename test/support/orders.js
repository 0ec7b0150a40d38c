// Agreed schedules of every kind, with a history and counts, for which a sheet must give the command's figures.
import { readHistory } from "../../src/plan/history";
import { ordersOf } from "../../src/plan/orders";
import { orderingSheets } from "../../src/report/orders";
import { entriesFor } from "../../src/report/orders/entries";
import { EXCEL_EPOCH } from "../../src/tables/cells/dates";
import { sourceOf } from "../../src/tables/layout/source";
import { agreedGrid, AgreedTable } from "../../src/tables/orders/agreed";
import { StockTable } from "../../src/tables/orders/stock";
import { finish } from "../../src/tasks/task";

/** Monday 7 December 2026, the day after the history's last. */
export const FIRST_DAY = Date.UTC(2026, 11, 7) / 86_400_000;
export const THREE_WEEKS = Array.from({ length: 21 }, (_, day) => FIRST_DAY + day);

// prettier-ignore
const USUAL = {
  weeks: 1, anchor: 0, standing: false, pack: 6, q_min: 0, largest: Array(7).fill(Infinity), whole: true, cost: 1.25,
  planned: 30, window: 14, factors: Array(7).fill(1), life: 5, fresh: 0,
};
const KINDS = {
  "three a week": { covers: [3.4, 0, 3.1, 0, 4.2, 0, 0] },
  "every third week": { covers: [0, 0, 0, 24.5, 0, 0, 0], weeks: 3, anchor: FIRST_DAY + 40, q_min: 700 },
  "weighed, on Sundays": { covers: [0, 0, 0, 0, 0, 0, 8.3], pack: 0, whole: false, q_min: 2.5 },
  "lasts a day": { covers: [1, 1.1, 0.9, 1, 1.3, 1.5, 0.8], pack: 0, standing: true },
  "a small vendor": { covers: [0, 5, 0, 0, 0, 4, 0], largest: [9, 60, 9, 9, 9, 600, 9] },
};
const ITEMS = [0, 1, 2, 3].flatMap((lead) =>
  Object.entries(KINDS).map(([kind, rule], index) => ({
    keys: [`${kind}, lead ${lead}`],
    supplier: index % 2 ? "Dale" : "=North",
    agreed: { ...USUAL, ...rule, lead },
    notes: "",
  })),
);
const AGREED = agreedGrid(["item"], ITEMS);

const history = finish(
  readHistory(
    sourceOf([
      ["Date", "Item", "Units sold"],
      ...Array.from({ length: 28 }, (_, day) =>
        ITEMS.map(({ keys }, item) => [
          FIRST_DAY - 28 + day + EXCEL_EPOCH,
          keys[0],
          20 + item + ((7 * day) % 5),
        ]),
      ).flat(),
    ]),
  ),
);

/** Some shelves are empty and some overfull. */
const countsOn = (day) =>
  ITEMS.map(({ keys }, item) => {
    const turn = item + day;
    return [keys[0], [0, 13, 40.5, 900][turn % 4], ["", 12, 0][turn % 3], ["", 1.3, "", 0.5, 0][turn % 5]];
  });

/** Orders and Agreed on a day, filled from the history and the counts, and what the command gives for them. */
export function morning(day, tag = "") {
  const table = new AgreedTable(AGREED);
  const stock = new StockTable([["Item", "On hand", "On order", "Lift"], ...countsOn(day)]);
  const typed = { date: day + EXCEL_EPOCH, dateFilled: "", items: new Map() };
  const entries = finish(entriesFor(table, typed, history, stock));
  const names = { Orders: `Orders${tag}`, Agreed: `Agreed${tag}` };
  const { orders, agreed } = finish(
    orderingSheets(names, structuredClone(AGREED), "£", undefined, { entries }),
  );
  return {
    sheets: [orders.sheet, agreed.sheet],
    wanted: figuresOf(finish(ordersOf(table, history, stock, day)).rows),
  };
}

const near = (number) => (number === undefined ? "" : expect.closeTo(number, 7));

/** By item: when it arrives, its par, cases, units and value. */
export function figuresOf(rows) {
  return Object.fromEntries(
    rows.map(({ item, order: { arrives = "", par, cases, units, value } }) => [
      item,
      [arrives, ...[par, cases, units, value].map(near)],
    ]),
  );
}

/** The rows of an Orders sheet as records, without those of suppliers unless asked. */
export function ordersOn(cells, ofSuppliers = false) {
  const [header, ...rows] = cells.slice(3);
  return rows
    .map((row) => Object.fromEntries(header.map((name, column) => [name, row[column] ?? ""])))
    .filter((row) => row.Item !== "" && (row["Line of Agreed"] === "") === ofSuppliers);
}

/** The same figures as an Orders sheet shows them. */
export function figuresOn(cells) {
  const iso = (date) =>
    date &&
    new Date(date instanceof Date ? date : (date - EXCEL_EPOCH) * 86_400_000).toISOString().slice(0, 10);
  return Object.fromEntries(
    ordersOn(cells).map((row) => [row.Item, [iso(row.Arrives), row.Par, row.Cases, row.Units, row.Value]]),
  );
}
