// One workbook with all that a reader must get right, and how it should read.
import { utils, write } from "@e965/xlsx";
import { readSheets } from "../../src/files";
import { amountIn } from "../../src/tables/cells/amounts";
import { cellOf, ErrorValue } from "../../src/tables/cells/cell";

const number = (v, z) => ({ t: "n", v, z });

export function sampleWorkbook(bookType, date1904 = false) {
  const day = (serial, format = "yyyy\\-mm\\-dd") => number(serial - (date1904 ? 1462 : 0), format);
  const row = (name, price, date) => [
    name,
    number(123, "00000"),
    number(price, '0.00\\ "€"'),
    number(0.04, "0.0%"),
    date,
    number(6, '0" days"'),
  ];
  const sheet = utils.aoa_to_sheet([
    ["Item", "Code", "Price", "Waste", "Date", "Life"],
    row("Crème & Клубника", 2.5, day(46_083)),
    row(null, 3, day(46_084.5, "d/m/yy\\ hh:mm")),
    row("Figs", 3, day(46_085)),
    row("Figs", 3, day(46_085)),
    [],
    [
      "Formulas",
      { t: "e", v: 42, f: "NA()" },
      { t: "n", v: 0, f: "1-1" },
      { t: "s", v: "", f: '""' },
      { t: "n", v: 6, f: "2*3" },
    ],
  ]);
  sheet["!merges"] = [utils.decode_range("A2:A3")];
  sheet["!rows"] = [null, null, null, { hidden: true }];
  sheet["!cols"] = [null, { hidden: true, wch: 9 }];
  const workbook = utils.book_new(sheet, "Items");
  utils.book_append_sheet(workbook, utils.aoa_to_sheet([["Old"]]), "Old");
  workbook.Workbook = { WBProps: { date1904 }, Sheets: [{ Hidden: 0 }, { Hidden: 1 }] };
  return write(workbook, { type: "buffer", bookType, cellStyles: true, bookSST: true });
}

const row = (name, price, date) => [name, "00123", `${price} €`, "0.04 %", date, "6 day"];
export const SAMPLE = {
  sheets: [
    ["Items", false],
    ["Old", true],
  ],
  rows: [
    ["Item", "Code", "Price", "Waste", "Date", "Life"],
    row("Crème & Клубника", 2.5, "2026-03-02"),
    row("Crème & Клубника", 3, "2026-03-03 12:00:00"),
    row("Figs", 3, "2026-03-04"),
    row("Figs", 3, "2026-03-04"),
    [],
    ["Formulas", "#N/A", 0, null, 6],
  ],
  hiddenRows: [3],
  hiddenColumns: [1],
};

/** A cell as the tables see it: a number is followed by the unit of its format. */
function seen(raw) {
  const cell = cellOf(raw);
  if (cell instanceof ErrorValue) return cell.code;
  if (typeof cell !== "number") return cell;
  const { percent, currency, period } = amountIn(raw, () => "").unit;
  const unit = percent ? "%" : (currency ?? period);
  return unit ? `${cell} ${unit}` : cell;
}

export async function readingOf(bytes) {
  const sheets = await readSheets(bytes);
  const [{ head, hiddenRows, hiddenColumns }] = sheets;
  return {
    sheets: sheets.map(({ name, hidden }) => [name, hidden]),
    rows: head.map((line) => line.map(seen)),
    hiddenRows,
    hiddenColumns,
  };
}
