// What a command that gives a table does with it: prints it for a person or a program, or writes it to a file.
import Papa from "papaparse";
import { paragraphOf, type Finding, type Remark } from "../findings";
import { writeXlsx } from "../hosts/xlsx";
import { ToolkitError } from "../model/errors";
import { area, type Report } from "../report/kit/description";
import { NUMBER_WIDTH, SheetBuilder } from "../report/kit/sheet-builder";
import { STYLE } from "../report/kit/theme";
import { finish } from "../tasks/task";
import { tableFor } from "./table";

/** Notes may be findings. A failure is shown as an empty cell, since the row's notes say why. */
export type Value = string | number | readonly Finding[] | ToolkitError | undefined;

/** What a command gives: a row for each item, what it assumed, and a line on each item that failed. */
export interface Printed {
  header: readonly string[];
  rows: readonly (readonly Value[])[];
  remarks: Remark[];
  failures: string[];
  /** What goes to an .xlsx file, where that is more than the plain table. */
  workbook?: Report;
}

type Rows = Pick<Printed, "header" | "rows" | "workbook">;

const BYTE_ORDER_MARK = "\uFEFF";
const WIDE_COLUMNS: Record<string, number | undefined> = { item: 220, notes: 620 };

function plain(value: Value): string | number | null {
  if (value === undefined || value instanceof ToolkitError) return null;
  return typeof value === "object" ? paragraphOf(value) : value;
}

function recordsOf({ header, rows }: Rows): Record<string, string | number | null>[] {
  return rows.map((row) => Object.fromEntries(header.map((key, index) => [key, plain(row[index])])));
}

export function asJson(table: Rows): string {
  return JSON.stringify(recordsOf(table), null, 2);
}

/** For a terminal of this width. */
export function asText(table: Rows, width: number): string {
  const notes = table.header.indexOf("notes");
  const findings = table.rows.map((row) =>
    Array.isArray(row[notes]) ? (row[notes] as Finding[]) : undefined,
  );
  return tableFor(recordsOf(table), findings, width);
}

/** No text in it can become a formula. */
export function asCsv({ header, rows }: Rows, newline = "\n"): string {
  const cells = rows.map((row) => row.map(plain));
  return Papa.unparse([header, ...cells], { newline, escapeFormulae: /^[=+\-@\t\r＝＋－＠]/ });
}

function asWorkbook({ header, rows }: Rows, title: string): Report {
  const widths = header.map((key) => WIDE_COLUMNS[key] ?? NUMBER_WIDTH);
  const page = new SheetBuilder(title, widths, false);
  const cells = rows.map((row) => row.map((value) => plain(value) ?? ""));
  page.values(0, 0, [[...header], ...cells]);
  page.style(area(0, 0, 1, header.length), STYLE.header);
  header.forEach((key, place) => {
    const [column, values] = [area(1, place, rows.length), cells.map((row) => row[place])];
    const numbers = values.filter((value) => typeof value === "number");
    if (key === "notes") page.wrapNotes(column, values);
    if (numbers.length > 0) page.style(area(0, place), { align: "right" });
    if (!numbers.every(Number.isInteger)) page.style(column, { format: "0.000" });
  });
  return { title, sheets: [{ ...page.sheet, frozenRows: 1, frozenColumns: 1 }], findings: [], live: false };
}

/** A .csv or .xlsx file. Without a byte-order mark, Excel on Windows would not read a .csv as Unicode. */
export function asFile(table: Rows, path: string, title: string): Uint8Array {
  return /\.csv$/i.test(path)
    ? new TextEncoder().encode(`${BYTE_ORDER_MARK}${asCsv(table, "\r\n")}\r\n`)
    : finish(writeXlsx(table.workbook ?? asWorkbook(table, title)));
}
