// Sheets to start a portfolio from: a made-up grocer's tables, or headings to fill in.
import { sampleItems, sampleQuotes, type Rows } from "../plan/sample/items";
import { sampleSales } from "../plan/sample/sales";
import { area, type Destination, type Report, type Sheet } from "./kit/description";
import { SheetBuilder } from "./kit/sheet-builder";
import { freeNames } from "./kit/sheet-names";
import { STYLE } from "./kit/theme";
import { SAMPLE_SHEETS } from "./own-tables";

/** The rows of a template that are marked for typing. */
const EMPTY_ROWS = 20;

// prettier-ignore
const TEMPLATE: Record<string, Rows> = {
  "My items": [["Item", "Purchase price", "Selling price", "Units sold per day", "Shelf life (days)", "Waste %", "Days between deliveries", "Delivery cost", "Case pack"]],
  "My sales": [["Date", "Item", "Price", "Units sold"]],
};

const isPercent = (cell: string | number): cell is string => /^[\d.]+%$/.test(String(cell));

function tableSheet(name: string, rows: Rows): Sheet {
  const [header, first = []] = rows;
  const widths = header.map((heading, column) =>
    Math.max(
      heading === "Item" ? 170 : 96,
      ...rows.slice(1, 50).map((row) => 20 + 7 * String(row[column]).length),
    ),
  );
  const page = new SheetBuilder(name, widths, false);
  page.sheet.frozenRows = 1;
  const values = rows.map((row) => row.map((cell) => (isPercent(cell) ? parseFloat(cell) / 100 : cell)));
  page.table(page.values(0, 0, values), []);
  header.forEach((heading, column) => {
    const isName = /^(Item|Date)$/.test(String(heading)) || /^\p{L}|-/u.test(String(first[column] ?? ""));
    const body = area(1, column, rows.length === 1 ? EMPTY_ROWS : rows.length - 1);
    if (rows.length === 1) page.style(body, { ...STYLE.row, ...STYLE.input });
    page.style(area(0, column, body.rows + 1), isName ? { indent: true } : { align: "right" });
    if (rows.some((row) => isPercent(row[column])) || heading === "Waste %")
      page.style(body, { format: "0.0%" });
    page.sheet.height = body.rows + 1;
  });
  return page.sheet;
}

function reportOf(title: string, tables: Record<string, Rows>, taken: Destination["taken"] = []): Report {
  const names = freeNames(Object.keys(tables), taken, "");
  const sheets = Object.entries(tables).map(([name, rows]) => tableSheet(names[name], rows));
  return { title, sheets, findings: [], live: false };
}

export function sampleReport(taken?: readonly string[]): Report {
  const tables = [sampleItems(), sampleSales(), sampleQuotes()];
  return reportOf(
    "Sample data",
    Object.fromEntries(SAMPLE_SHEETS.map((name, index) => [name, tables[index]])),
    taken,
  );
}

export function templateReport(taken?: readonly string[]): Report {
  return reportOf("Template", TEMPLATE, taken);
}
