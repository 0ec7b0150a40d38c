import type { Answer } from "../../analysis/fields";
import { isWide, type Report, type Sheet, type Style } from "../../report/description";
import { styledRows } from "../styled-rows";
import { nativeChart } from "./charts";
import type { Format, Worksheet, Writer } from "./library";
import { patchWorkbook } from "./patch";

const LONGEST_TEXT = 32_767;
const BYTES_PER_CELL = 70;

function formatFor({ Format, FormatAlign, FormatBorder, Color }: Writer, style: Style): Format {
  let format = new Format().setNumFormat(style.format ?? "General");
  if (style.bold) format = format.setBold();
  if (style.size) format = format.setFontSize(style.size);
  if (style.colour) format = format.setFontColor(Color.parse(style.colour));
  if (style.fill) format = format.setBackgroundColor(Color.parse(style.fill));
  if (style.wrap) format = format.setTextWrap();
  if (style.align)
    format = format.setAlign(
      { left: FormatAlign.Left, center: FormatAlign.Center, right: FormatAlign.Right }[style.align],
    );
  if (style.vertical) format = format.setAlign(FormatAlign.VerticalCenter);
  if (style.indent) format = format.setAlign(FormatAlign.Left).setIndent(1);
  if (style.rule)
    format = format.setBorderBottom(FormatBorder.Thin).setBorderBottomColor(Color.parse(style.rule));
  return format;
}

function writeCells(writer: Writer, worksheet: Worksheet, sheet: Sheet): void {
  const formats = new Map<Style | undefined, Format>();
  const formatOf = (style: Style | undefined): Format => {
    const format = formats.get(style) ?? formatFor(writer, style ?? {});
    formats.set(style, format);
    return format;
  };
  for (const { row, column, rows, columns } of sheet.merges)
    worksheet.mergeRange(row, column, row + rows - 1, column + columns - 1, "", formatOf(undefined));

  const styles = Array.from(styledRows(sheet), ([, line]) => line);
  const cells: (Answer | undefined)[][] = styles.map(() => []);
  for (const { row, column, values } of sheet.blocks)
    values.forEach((line, y) => line.forEach((value, x) => (cells[row + y][column + x] = value)));
  styles.forEach((line, row) =>
    sheet.columnWidths.forEach((_, column) => {
      const value = cells[row][column];
      const format = formatOf(line[column]);
      // Every call returns a new handle, which would otherwise wait for the garbage collector.
      if (typeof value === "number") worksheet.writeNumberWithFormat(row, column, value, format).free();
      else if (typeof value === "string" && value !== "")
        worksheet.writeStringWithFormat(row, column, value.slice(0, LONGEST_TEXT), format).free();
      else if (line[column]) worksheet.writeBlank(row, column, format).free();
    }),
  );
  for (const { row, column, values, formula } of sheet.blocks) {
    if (formula)
      worksheet.writeFormulaWithFormat(
        row,
        column,
        new writer.Formula(formula).setResult(String(values[0][0])),
        formatOf(styles[row][column]),
      );
  }
}

/** A report of plain values as an .xlsx file, with native charts and the Audit sheet's formulas. */
export function writeXlsx(writer: Writer, report: Report): Uint8Array {
  // WebAssembly memory grows in small steps, and each one costs a full garbage collection. One large text takes the steps at once.
  const cells = report.sheets.reduce(
    (sum, { height, columnWidths }) => sum + height * columnWidths.length,
    0,
  );
  new writer.Formula(" ".repeat(Math.min(4e8, cells * BYTES_PER_CELL))).free();
  const workbook = new writer.Workbook();
  workbook.setProperties(
    new writer.DocProperties()
      .setTitle(report.title.slice(0, 250))
      .setComment("Made with Preservation Toolkit"),
  );
  for (const sheet of report.sheets) {
    const worksheet = workbook.addWorksheet();
    worksheet
      .setName(sheet.name)
      .setScreenGridlines(false)
      .setFreezePanes(sheet.frozenRows, sheet.frozenColumns);
    worksheet.setPrintFitToPages(1, 0);
    if (isWide(sheet)) worksheet.setLandscape();
    sheet.columnWidths.forEach((width, column) => worksheet.setColumnWidthPixels(column, width));
    for (const [row, height] of sheet.rowHeights) worksheet.setRowHeightPixels(row, height);
    writeCells(writer, worksheet, sheet);
    for (const chart of sheet.charts)
      worksheet.insertChart(chart.area.row, chart.area.column, nativeChart(writer, sheet, chart));
  }
  return patchWorkbook(workbook.saveToBufferSync(), report);
}
