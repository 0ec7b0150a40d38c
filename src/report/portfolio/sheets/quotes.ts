import { cellOf, ErrorValue } from "../../../tables/cells/cell";
import type { Quotes } from "../../../tables/quotes";
import { SheetBuilder } from "../../kit/sheet-builder";

export const QUOTES_ROW = 3;

/** The quotes as they were given, for the record. */
export function quotesSheet(name: string, { reader }: Quotes): SheetBuilder {
  const width = reader.grid.reduce((widest, row) => Math.max(widest, row.length), 1);
  const page = new SheetBuilder(name, Array<number>(width).fill(160), false);
  page.title("Quotes", "The offers that the schedules chose among, as they were given.");
  const rows = reader.grid.map((row) =>
    Array.from({ length: width }, (_, column) => {
      const cell = cellOf(row[column]);
      return typeof cell === "number" ? cell : cell instanceof ErrorValue ? cell.code : String(cell ?? "");
    }),
  );
  page.table(page.values(QUOTES_ROW, 0, rows), []);
  return page;
}
