import type { IWorksheetData } from "@univerjs/presets";
import { FREE_CELL } from "../hosts/univer/sheet-data";
import { EXAMPLES, PAPER_EXAMPLE } from "../model/examples";
import { INPUTS } from "../model/inputs";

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
    columnCount: 26,
  };
}

function emptySheet(): Partial<IWorksheetData> {
  const cellData = Array.from({ length: 100 }, () => ({
    ...Array.from({ length: 20 }, () => ({ s: FREE_CELL })),
  }));
  return { id: "Sheet1", name: "Sheet1", cellData: { ...cellData }, defaultColumnWidth: 130 };
}

/** Made-up weeks of price and daily sales around the strawberries example. */
const HISTORY = [
  [4.2, 1090],
  [4.5, 930],
  [3.9, 1175],
  [4.8, 880],
  [4.2, 1020],
  [5.1, 745],
  [4.5, 985],
  [3.6, 1230],
  [4.8, 840],
  [5.4, 700],
  [3.9, 1130],
  [4.5, 975],
];

/** An empty sheet to try formulas on, and illustrative data for the two paths that start from a selection. */
export function sampleSheets(): Partial<IWorksheetData>[] {
  const items = EXAMPLES.filter((example) => example !== PAPER_EXAMPLE);
  const columns = INPUTS.filter(({ key }) => items[0].inputs[key] !== undefined);
  return [
    emptySheet(),
    sheet(
      "Sample sales",
      [["Week", "Price", "Units sold per day"], ...HISTORY.map((week, index) => [index + 1, ...week])],
      100,
    ),
    sheet(
      "Sample items",
      [
        ["Item", ...columns.map(({ name }) => name)],
        ...items.map(({ name, inputs }) => [name, ...columns.map(({ key }) => inputs[key] ?? "")]),
      ],
      104,
    ),
  ];
}
