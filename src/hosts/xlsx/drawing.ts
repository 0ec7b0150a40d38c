import { DEFAULT_ROW_HEIGHT, type Chart, type Sheet } from "../../report/kit/description";
import { DRAWING, escaped, RELATIONS } from "./xml";

const UNITS_PER_PIXEL = 9525;
/** The pixels that are left free to the right of a chart and under it. */
const MARGIN = 6;
/** The pixels above a chart, without which its border is also printed at the foot of the page before. */
const TOP = 2;

function cornerXml(column: number, right: number, row: number, down: number): string {
  return `<xdr:col>${column}</xdr:col><xdr:colOff>${Math.round(right * UNITS_PER_PIXEL)}</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>${Math.round(down * UNITS_PER_PIXEL)}</xdr:rowOff>`;
}

function frameXml({ columnWidths, rowHeights }: Sheet, { title, area }: Chart, index: number): string {
  const [right, bottom] = [area.column + area.columns - 1, area.row + area.rows - 1];
  const end = cornerXml(
    right,
    columnWidths[right] - MARGIN,
    bottom,
    (rowHeights.get(bottom) ?? DEFAULT_ROW_HEIGHT) - MARGIN,
  );
  return [
    '<xdr:twoCellAnchor editAs="oneCell">',
    `<xdr:from>${cornerXml(area.column, 0, area.row, TOP)}</xdr:from><xdr:to>${end}</xdr:to>`,
    '<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr>',
    `<xdr:cNvPr id="${index + 2}" name="Chart ${index + 1}" descr="${escaped(title)}"/>`,
    "<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>",
    '<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>',
    `<a:graphic><a:graphicData uri="${DRAWING}/chart">`,
    `<c:chart xmlns:c="${DRAWING}/chart" xmlns:r="${RELATIONS}" r:id="rId${index + 1}"/>`,
    "</a:graphicData></a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>",
  ].join("");
}

/** Where each chart lies on its sheet. */
export function drawingXml(sheet: Sheet): string {
  const frames = sheet.charts.map((chart, index) => frameXml(sheet, chart, index));
  return `<xdr:wsDr xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main">${frames.join("")}</xdr:wsDr>`;
}
