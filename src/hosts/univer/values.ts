import type { FWorksheet } from "@univerjs/preset-sheets-core";
import { addressOf, area, type Area } from "../../report/kit/description";
import { withFormat } from "../../tables/cells/amounts";
import { checkSelection, type Selection } from "../workbook";

/** The values in an area, without their number formats, as far as the sheet is in use. */
export function valuesIn(worksheet: FWorksheet, { row, column, rows, columns }: Area): unknown[][] {
  const height = Math.min(rows, worksheet.getMaxRows() - row);
  const width = Math.min(columns, worksheet.getMaxColumns() - column);
  if (height < 1 || width < 1) return [];
  const values = worksheet.getRange(row, column, height, width).getValues();
  return values.map((line) => line.map((value) => value ?? ""));
}

export function usedArea(worksheet: FWorksheet): Area {
  return area(0, 0, worksheet.getLastRow() + 1, worksheet.getLastColumn() + 1);
}

/** The cells of an area with their number formats, and which of its rows and columns are hidden. */
export function tableIn(worksheet: FWorksheet, place: Area): Selection {
  checkSelection(place.rows, place.columns);
  const sheet = worksheet.getSheet();
  const cells = valuesIn(worksheet, place).map((line, y) =>
    line.map((value, x) =>
      withFormat(value, sheet.getCellStyle(place.row + y, place.column + x)?.n?.pattern),
    ),
  );
  const hiddenRows = [...cells.keys()].filter((y) => !sheet.getRowVisible(place.row + y));
  const hiddenColumns = [...(cells[0] ?? []).keys()].filter((x) => !sheet.getColVisible(place.column + x));
  return { address: `${worksheet.getSheetName()}!${addressOf(place)}`, cells, hiddenRows, hiddenColumns };
}
