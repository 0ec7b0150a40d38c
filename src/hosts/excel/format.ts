import { isWide, type Area, type Sheet, type Style } from "../../report/kit/description";
import { COLOUR, FONT, FONT_SIZE } from "../../report/kit/theme";
import { isOnePage, pageBreaks, printScale } from "../pages";
import { POINTS_PER_PIXEL } from "../workbook";

export function rangeAt(worksheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return worksheet.getRangeByIndexes(row, column, rows, columns);
}

function applyStyle(range: Excel.Range, rows: number, style: Style): void {
  const { format } = range;
  if (style.bold !== undefined) format.font.bold = style.bold;
  if (style.size) format.font.size = style.size;
  if (style.colour) format.font.color = style.colour;
  if (style.fill) format.fill.color = style.fill;
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.align)
    format.horizontalAlignment = ({ left: "Left", center: "Center", right: "Right" } as const)[style.align];
  if (style.vertical) format.verticalAlignment = "Center";
  if (style.indent) {
    format.horizontalAlignment = "Left";
    format.indentLevel = 1;
  }
  // Excel applies a single value to every cell of a range, though the typings ask for a matrix.
  if (style.format) range.numberFormat = style.format as unknown as string[][];
  if (!style.rule) return;
  for (const edge of rows > 1 ? (["EdgeBottom", "InsideHorizontal"] as const) : (["EdgeBottom"] as const)) {
    const border = format.borders.getItem(edge);
    border.style = "Continuous";
    border.color = style.rule;
  }
}

export function addColourScales(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const [low, middle, high] = COLOUR.scale;
  for (const place of sheet.colourScales) {
    rangeAt(worksheet, place).conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum: { type: "LowestValue", color: low },
      midpoint: { type: "Percentile", formula: "50", color: middle },
      maximum: { type: "HighestValue", color: high },
    };
  }
}

/** Queues the look of a sheet's cells. It comes after the cells, since Excel may format a formula's cell like those it refers to. */
export function formatSheet(worksheet: Excel.Worksheet, sheet: Sheet): void {
  const { font } = rangeAt(worksheet, {
    row: 0,
    column: 0,
    rows: sheet.height,
    columns: sheet.columnWidths.length,
  }).format;
  font.name = FONT;
  font.size = FONT_SIZE;
  sheet.columnWidths.forEach((width, column) => {
    worksheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_PIXEL;
  });
  for (const place of sheet.merges) rangeAt(worksheet, place).merge();
  for (const { area, style } of sheet.styles) applyStyle(rangeAt(worksheet, area), area.rows, style);
  for (const [row, height] of sheet.rowHeights)
    worksheet.getRangeByIndexes(row, 0, 1, 1).format.rowHeight = height * POINTS_PER_PIXEL;
}

export function setView(worksheet: Excel.Worksheet, sheet: Sheet): void {
  worksheet.showGridlines = false;
  if (sheet.frozenColumns > 0)
    worksheet.freezePanes.freezeAt(worksheet.getRangeByIndexes(0, 0, sheet.frozenRows, sheet.frozenColumns));
  else if (sheet.frozenRows > 0) worksheet.freezePanes.freezeRows(sheet.frozenRows);
}

export function fitToPage(worksheet: Excel.Worksheet, sheet: Sheet): void {
  worksheet.pageLayout.orientation = isWide(sheet) ? "Landscape" : "Portrait";
  if (sheet.printedColumns)
    worksheet.pageLayout.setPrintArea(worksheet.getRangeByIndexes(0, 0, sheet.height, sheet.printedColumns));
  if (sheet.repeatsHeader)
    worksheet.pageLayout.setPrintTitleRows(`$${sheet.frozenRows}:$${sheet.frozenRows}`);
  // Excel passes over page breaks in a sheet that it is told to fit on so many pages.
  worksheet.pageLayout.zoom = isOnePage(sheet)
    ? { horizontalFitToPages: 1, verticalFitToPages: 1 }
    : { scale: printScale(sheet) };
  for (const row of pageBreaks(sheet))
    worksheet.horizontalPageBreaks.add(worksheet.getRangeByIndexes(row, 0, 1, 1));
}
