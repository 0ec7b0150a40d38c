// wasm-xlsxwriter has no validation, colour scales, error cells or axis options, so they are added to its XML.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { ToolkitError } from "../../model/errors";
import {
  addressOf,
  area,
  type Chart,
  type Report,
  type Sheet,
  type Validation,
} from "../../report/description";
import { COLOUR } from "../../report/theme";
import { errorCode } from "../workbook";

function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function validationXml(validation: Validation): string {
  const [type, formula] =
    "choices" in validation
      ? ["list", `"${validation.choices.join(",")}"`]
      : ["custom", validation.formula.slice(1)];
  const attributes = `type="${type}" showErrorMessage="1" error="${escapeXml(validation.message)}" sqref="${addressOf(validation.area)}"`;
  return `<dataValidation ${attributes}><formula1>${escapeXml(formula)}</formula1></dataValidation>`;
}

function errorsOn({ blocks }: Sheet): Map<string, string> {
  const errors = new Map<string, string>();
  for (const { row, column, values } of blocks) {
    values.forEach((line, y) =>
      line.forEach((value, x) => {
        if (value instanceof ToolkitError) errors.set(addressOf(area(row + y, column + x)), errorCode(value));
      }),
    );
  }
  return errors;
}

function patchSheet(xml: string, sheet: Sheet): string {
  const stops = '<cfvo type="min"/><cfvo type="percentile" val="50"/><cfvo type="max"/>';
  const colours = COLOUR.scale.map((colour) => `<color rgb="FF${colour.slice(1)}"/>`).join("");
  const scales = sheet.colourScales.map(
    (place, index) =>
      `<conditionalFormatting sqref="${addressOf(place)}"><cfRule type="colorScale" priority="${index + 1}"><colorScale>${stops}${colours}</colorScale></cfRule></conditionalFormatting>`,
  );
  const { validations } = sheet;
  const rules =
    validations.length > 0
      ? `<dataValidations count="${validations.length}">${validations.map(validationXml).join("")}</dataValidations>`
      : "";
  const errors = errorsOn(sheet);
  const withErrors =
    errors.size === 0
      ? xml
      : xml.replace(/<c r="(\w+)"( s="\d+")?\/>/g, (cell, address: string, style = "") =>
          errors.has(address)
            ? `<c r="${address}"${String(style)} t="e"><v>${errors.get(address)}</v></c>`
            : cell,
        );
  return withErrors.replace("<pageMargins", () => `${scales.join("")}${rules}<pageMargins`);
}

function patchChart(xml: string, { kind }: Chart): string {
  const patched = xml
    // The library puts a series' marker before its line; the schema wants the reverse.
    .replace(/(<c:marker>(?:(?!<\/c:marker>).)*<\/c:marker>)(<c:spPr>.*?<\/c:spPr>)/g, "$2$1")
    .replaceAll(
      "<c:majorGridlines/>",
      `<c:majorGridlines><c:spPr><a:ln><a:solidFill><a:srgbClr val="${COLOUR.rule.slice(1)}"/></a:solidFill></a:ln></c:spPr></c:majorGridlines>`,
    )
    .replace('<c:tickLblPos val="nextTo"/>', '<c:tickLblPos val="low"/>');
  if (kind !== "bars") return patched;
  // The first axis is that of the categories; the second crosses it at its far end, now the bottom.
  return patched
    .replace("<c:axId ", '<c:gapWidth val="50"/><c:overlap val="100"/><c:axId ')
    .replace('<c:orientation val="minMax"/>', '<c:orientation val="maxMin"/>')
    .replace(/(<c:valAx>.*)<c:crosses val="autoZero"\/>/s, '$1<c:crosses val="max"/>');
}

export function patchWorkbook(bytes: Uint8Array, report: Report): Uint8Array {
  const files = unzipSync(bytes);
  const patch = (path: string, change: (xml: string) => string): void => {
    files[path] = strToU8(change(strFromU8(files[path])));
  };
  report.sheets.forEach((sheet, index) =>
    patch(`xl/worksheets/sheet${index + 1}.xml`, (xml) => patchSheet(xml, sheet)),
  );
  report.sheets
    .flatMap(({ charts }) => charts)
    .forEach((chart, index) => patch(`xl/charts/chart${index + 1}.xml`, (xml) => patchChart(xml, chart)));
  return zipSync(files);
}
