// A file's cells as a sheet that reads as the file does.
import type { Answer } from "../analysis/fields";
import type { SheetSource } from "../files";
import { attempt, InputError, ToolkitError } from "../model/errors";
import { area, type Sheet } from "../report/kit/description";
import { SheetBuilder } from "../report/kit/sheet-builder";
import { formatOf } from "../tables/cells/amounts";
import { cellOf, ErrorValue, type Grid } from "../tables/cells/cell";
import { markFinder, numberIn, type MarkFinder } from "../tables/cells/numbers";
import { itemReader } from "../tables/scenario/reading";
import { checkWidths } from "../tables/layout/sizes";

/** The page stands still while a sheet is added, and holds every cell as an object. */
const MOST_CELLS = 2_000_000;
const DIGITS_ONLY = /^-?(?:0|0[.,]\d+|[1-9][\d.,]{0,14})$/;

export function rowsOf(source: SheetSource): Grid {
  const rows: (readonly unknown[])[] = [];
  let width = 0;
  for (const batch of source.batches()) {
    for (const row of batch.rows) {
      rows.push(row);
      width = Math.max(width, row.length);
    }
    if (rows.length * width > MOST_CELLS)
      throw new InputError(
        "It has more than the 2,000,000 cells that this page can show. pt-excel reads larger files.",
      );
  }
  return rows;
}

/** In a text file, bare digits become a number unless they are a code such as 007 or their decimal mark is in doubt. */
function valueOf(raw: unknown, findMark: MarkFinder | undefined): Answer {
  const cell = cellOf(raw);
  if (typeof cell === "string" && findMark && DIGITS_ONLY.test(cell)) {
    const number = attempt(() => numberIn(cell, () => "", findMark));
    if (typeof number === "number") return number;
  }
  return cell instanceof ErrorValue
    ? cell.code
    : typeof cell === "boolean"
      ? String(cell).toUpperCase()
      : (cell ?? "");
}

/** Throws an `InputError` for a text file whose fields have shifted. */
export function plainSheet(name: string, source: SheetSource, rows: Grid): Sheet {
  if (source.delimiter) {
    const reader = attempt(() => itemReader(rows, { ...source, anyHeadings: true }));
    if (!(reader instanceof ToolkitError)) checkWidths(reader);
  }
  const findMark = source.delimiter ? markFinder(() => rows, source.mark) : undefined;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  const columns = Array.from({ length: width }, (_, column) => column);
  const values = rows.map((row) => columns.map((column) => valueOf(row[column], findMark)));
  const pixels = (column: number): number =>
    Math.min(
      260,
      Math.max(70, ...values.slice(0, 200).map((row) => 16 + 7.5 * String(row[column]).slice(0, 40).length)),
    );
  const page = new SheetBuilder(name, columns.map(pixels), false);
  page.sheet.frozenRows = 0;
  page.values(0, 0, values);
  // The spreadsheet would show the code 007 as 7.0.
  const formatAt = (row: number, column: number): string | undefined => {
    const value = values[row][column];
    return typeof value === "string" && /^[\d.]+$/.test(value) ? "@" : formatOf(rows[row][column]);
  };
  for (const column of columns) {
    for (let start = 0, row = 1; row <= rows.length; row++) {
      const format = formatAt(start, column);
      if (row < rows.length && formatAt(row, column) === format) continue;
      if (format) page.style(area(start, column, row - start), { format });
      start = row;
    }
  }
  return page.sheet;
}
