import type { IWorksheetData } from "@univerjs/presets";
import { FREE_CELL } from "../hosts/univer/sheet-data";
import { sampleItems } from "../plan/sample/items";
import { sampleSales } from "../plan/sample/sales";

function sheet(name: string, rows: (string | number)[][], width: number): Partial<IWorksheetData> {
  const cellData = rows.map((row, index) => ({
    ...row.map((v) => ({ v, s: index === 0 ? { bl: 1, tb: 3 } : undefined })),
  }));
  return {
    id: name,
    name,
    cellData: { ...cellData },
    defaultColumnWidth: width,
    rowData: { 0: { h: 40, ia: 0 } },
    rowCount: rows.length + 100,
    columnCount: 26,
  };
}

function emptySheet(): Partial<IWorksheetData> {
  const cellData = Array.from({ length: 100 }, () => ({
    ...Array.from({ length: 20 }, () => ({ s: FREE_CELL })),
  }));
  return { id: "Sheet1", name: "Sheet1", cellData: { ...cellData }, defaultColumnWidth: 130 };
}

/** An empty sheet to try formulas on, and made-up data for the two paths that start from a selection. */
export function sampleSheets(): Partial<IWorksheetData>[] {
  return [emptySheet(), sheet("Sample items", sampleItems(), 132), sheet("Sample sales", sampleSales(), 100)];
}
