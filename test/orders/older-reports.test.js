import { utils, write } from "@e965/xlsx";
import format3 from "../fixtures/workbook-format-3-portfolio.json";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { dateOf } from "../support/daily-sales";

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

function ordered(edit) {
  const book = utils.book_new();
  for (const { name, cells } of format3) {
    const rows = cells.map((row, place) => (place < 2 ? row : edit(name, row, cells[2])));
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  const report = file("plan.xlsx", write(book, { type: "buffer" }));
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

test("without its item codes, it finds each item's history by the figures of its fit", () => {
  const rows = ordered((name, row, header) =>
    name === "Items" ? row.slice(0, header.indexOf("Item code")) : row,
  );
  expect(rows.map(({ recent }) => Math.round(recent))).toEqual([100, 50]);
});
