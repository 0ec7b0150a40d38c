import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type { Area } from "../../report/kit/description";

/** The values in an area, without their number formats, as far as the sheet is in use. */
export function valuesIn(worksheet: FWorksheet, { row, column, rows, columns }: Area): unknown[][] {
  const height = Math.min(rows, worksheet.getMaxRows() - row);
  const width = Math.min(columns, worksheet.getMaxColumns() - column);
  if (height < 1 || width < 1) return [];
  const values = worksheet.getRange(row, column, height, width).getValues();
  return values.map((line) => line.map((value) => value ?? ""));
}
