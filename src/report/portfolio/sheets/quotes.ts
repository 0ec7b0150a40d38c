import { attempt } from "../../../model/errors";
import { amountIn, formatOf } from "../../../tables/cells/amounts";
import { NO_UNIT } from "../../../tables/cells/units";
import { cellOf, ErrorValue } from "../../../tables/cells/cell";
import type { Quotes } from "../../../tables/quotes";
import { area } from "../../kit/description";
import type { Range } from "../../kit/expression";
import { SheetBuilder } from "../../kit/sheet-builder";

export const QUOTES_ROW = 3;

/** The quotes as they were given, for the record. */
export function quotesSheet(name: string, { reader }: Quotes): { page: SheetBuilder; table: Range } {
  const width = reader.grid.reduce((widest, row) => Math.max(widest, row.length), 1);
  const page = new SheetBuilder(name, Array<number>(width).fill(160), false);
  page.title("Quotes", "The offers that the schedules chose among, as they were given.");
  const across = reader.layout.direction === "across" ? reader.known : [];
  const measured = new Set(across.filter((slot) => reader.isMeasured(slot)).map(({ index }) => index));
  const rows = reader.grid.map((row, index) =>
    Array.from({ length: width }, (_, column) => {
      const cell = cellOf(row[column]);
      const known = typeof cell === "string" && index >= reader.firstRow && measured.has(column);
      const amount = known ? attempt(() => amountIn(cell, () => "", reader.findMark)) : undefined;
      // A number is written as one, so that it reads back without the file's decimal mark.
      if (amount && "value" in amount && amount.unit === NO_UNIT) return amount.value;
      return typeof cell === "number" ? cell : cell instanceof ErrorValue ? cell.code : String(cell ?? "");
    }),
  );
  const table = page.values(QUOTES_ROW, 0, rows);
  page.table(table, []);
  page.style(table, { align: "left" });
  // A format can state a percent or a currency.
  reader.grid.forEach((row, y) =>
    row.forEach((raw, x) => formatOf(raw) && page.style(area(QUOTES_ROW + y, x), { format: formatOf(raw) })),
  );
  return { page, table };
}
