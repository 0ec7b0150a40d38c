// The order of elements is that of CT_Worksheet in ECMA-376; Excel refuses any other.
import {
  addressOf,
  area,
  DEFAULT_ROW_HEIGHT,
  isWide,
  type Area,
  type Sheet,
  type Validation,
} from "../../report/kit/description";
import { COLOUR } from "../../report/kit/theme";
import { isOnePage, pageBreaks } from "../pages";
import { ALERT_TITLE, POINTS_PER_PIXEL } from "../workbook";
import { rowsXml, type Shared } from "./cells";
import { argb, counted, escaped, RELATIONS, SPREADSHEET } from "./xml";

/** A column's width is counted in digits of the default font. */
const PIXELS_PER_DIGIT = 7;
const LAST_ROW = 1_048_576;

function viewXml({ frozenRows, frozenColumns }: Sheet, first: boolean): string {
  const scrolling = frozenColumns === 0 ? "bottomLeft" : frozenRows === 0 ? "topRight" : "bottomRight";
  const corner = addressOf(area(frozenRows, frozenColumns));
  const pane =
    frozenRows + frozenColumns > 0
      ? `<pane xSplit="${frozenColumns}" ySplit="${frozenRows}" topLeftCell="${corner}" activePane="${scrolling}" state="frozen"/><selection pane="${scrolling}"/>`
      : "";
  return `<sheetViews><sheetView showGridLines="0"${first ? ' tabSelected="1"' : ""} workbookViewId="0">${pane}</sheetView></sheetViews>`;
}

function columnXml(pixels: number, column: number): string {
  const width = Math.floor((pixels / PIXELS_PER_DIGIT) * 256) / 256;
  return `<col min="${column + 1}" max="${column + 1}" width="${width}" customWidth="1"/>`;
}

function colourScaleXml(place: Area, index: number): string {
  const stops = '<cfvo type="min"/><cfvo type="percentile" val="50"/><cfvo type="max"/>';
  const colours = COLOUR.scale.map((colour) => `<color ${argb(colour)}/>`).join("");
  return `<conditionalFormatting sqref="${addressOf(place)}"><cfRule type="colorScale" priority="${index + 1}"><colorScale>${stops}${colours}</colorScale></cfRule></conditionalFormatting>`;
}

function validationXml(validation: Validation): string {
  const [type, formula] =
    "choices" in validation
      ? ["list", `"${validation.choices.join(",")}"`]
      : ["custom", validation.formula.slice(1)];
  const alert = `showErrorMessage="1" errorTitle="${ALERT_TITLE}" error="${escaped(validation.message)}"`;
  return `<dataValidation type="${type}" ${alert} sqref="${addressOf(validation.area)}"><formula1>${escaped(formula)}</formula1></dataValidation>`;
}

function breaksXml(rows: readonly number[]): string {
  const breaks = rows.map((row) => `<brk id="${row}" max="16383" man="1"/>`).join("");
  return (
    breaks && `<rowBreaks count="${rows.length}" manualBreakCount="${rows.length}">${breaks}</rowBreaks>`
  );
}

export function* sheetXml(sheet: Sheet, first: boolean, shared: Shared): Generator<string> {
  if (sheet.height > LAST_ROW)
    throw new Error(`${sheet.name} would have more than the 1,048,576 rows of a sheet. Split the table.`);
  yield [
    `<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}">`,
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    `<dimension ref="${addressOf(area(0, 0, sheet.height, sheet.columnWidths.length))}"/>`,
    viewXml(sheet, first),
    `<sheetFormatPr defaultRowHeight="${DEFAULT_ROW_HEIGHT * POINTS_PER_PIXEL}"/>`,
    `<cols>${sheet.columnWidths.map(columnXml).join("")}</cols>`,
    "<sheetData>",
  ].join("");
  yield* rowsXml(sheet, shared);
  yield [
    "</sheetData>",
    counted(
      "mergeCells",
      sheet.merges.map((place) => `<mergeCell ref="${addressOf(place)}"/>`),
    ),
    ...sheet.colourScales.map(colourScaleXml),
    counted("dataValidations", sheet.validations.map(validationXml)),
    '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>',
    `<pageSetup fitToHeight="${Number(isOnePage(sheet))}" orientation="${isWide(sheet) ? "landscape" : "portrait"}"/>`,
    breaksXml(pageBreaks(sheet)),
    sheet.charts.length > 0 ? '<drawing r:id="rId1"/>' : "",
    "</worksheet>",
  ].join("");
}
