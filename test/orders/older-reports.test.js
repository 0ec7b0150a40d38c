import { utils, write } from "@e965/xlsx";
import { readFileSync } from "node:fs";
import { readSheets } from "../../src/files";
import { cellOf } from "../../src/tables/cells/cell";
import { dayIn } from "../../src/tables/cells/dates";
import { tableOf } from "../advice/shops";
import format2 from "../fixtures/workbook-format-2.json";
import format3 from "../fixtures/workbook-format-3-portfolio.json";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { dailySales, dateOf, listFor } from "../support/daily-sales";

const file = scratchFolder();
const days = Array.from({ length: 29 }, (_, day) => dateOf(day));
const sales = csv([
  ["Date", "SKU", "Units"],
  ...days.flatMap((date) => [
    [date, "F-101", 100],
    [date, "F-204", 50],
  ]),
]);
const stock = csv([
  ["Item", "On hand", "On order"],
  ["Strawberries 400 g", 0, 0],
  ["Baby spinach 200 g", 0, 0],
]);

function saved(sheets, edit) {
  const book = utils.book_new();
  for (const { name, cells } of sheets) {
    const rows = cells.map((row, place) => (place < 2 ? row : edit(name, row, cells[2])));
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  return file("plan.xlsx", write(book, { type: "buffer" }));
}

function ordered(edit) {
  const report = saved(format3, edit);
  const files = ["--history", file("sales.csv", sales), "--stock", file("stock.csv", stock)];
  return JSON.parse(ptExcel("order", report, ...files, "--json").stdout);
}

test("a portfolio of format 3 is ordered by the covers that it shows, and is not planned again", () => {
  const [strawberries, spinach] = ordered((name, row, header) =>
    name === "Schedule" && row[0] === "Baby spinach 200 g" ? row.with(header.indexOf("Wed cover"), 9) : row,
  );
  expect(strawberries).toMatchObject({ arrives: "2026-02-04", cases: 39, supplier: "Greenfield", notes: "" });
  expect(spinach).toMatchObject({ recent: expect.closeTo(50), par: expect.closeTo(450), units: 456 });
});

test("a report on one item of format 2 is planned first, and then ordered", () => {
  const report = saved([{ name: "Inputs", cells: format2.inputs }], (_, row) => row);
  const history = file("own.csv", csv([["Date", "Units"], ...days.map((date) => [date, 1000])]));
  const count = file("count.csv", "On hand,On order\n0,0\n");
  const weekOf = ["03", "04", "05"].map((day) => {
    const given = ["--history", history, "--stock", count, "--date", `2026-02-${day}`, "--json"];
    return JSON.parse(ptExcel("order", report, ...given).stdout)[0];
  });
  const due = weekOf.find(({ arrives }) => arrives);
  expect(due).toMatchObject({ recent: expect.closeTo(1000), cases: Math.ceil(due.par / 12) });
});

test("a plan from a report and a new history keeps the week that was typed for a delivery", async () => {
  const list = file("list.csv", csv(tableOf(listFor(2, { l: 90, kappa: 0.01, T_min: 21, T_max: 21 }))));
  const history = ["--history", file("lines.csv", csv(tableOf(dailySales({ items: 2, days: 28 }))))];
  const [first, second] = [file("first.xlsx"), file("second.xlsx")];
  ptExcel("report", list, ...history, "--add", "schedule", "--out", first);
  const sheetsOf = async (path) =>
    (await readSheets(readFileSync(path))).map(({ name, head }) => ({ name, cells: head }));
  const week = (header) => header.indexOf("A week with a delivery");
  const typed = saved(await sheetsOf(first), (name, row, header) =>
    name === "Agreed" && row[0] === "Line 0" ? row.with(week(header), 46_030) : row.map(cellOf),
  );
  ptExcel("report", typed, ...history, "--add", "schedule", "--out", second);
  const [header, ...rows] = (await sheetsOf(second)).find(({ name }) => name === "Agreed").cells.slice(2);
  expect(rows.map((row) => dayIn("", cellOf(row[week(header)])))).toEqual([20_461, 19_723]);
});

test("without its item codes, it finds each item's history by the figures of its fit", () => {
  const rows = ordered((name, row, header) =>
    name === "Items" ? row.slice(0, header.indexOf("Item code")) : row,
  );
  expect(rows.map(({ recent }) => Math.round(recent))).toEqual([100, 50]);
});
