import { addressOf, area, sheetPrefix, type Report } from "../../report/kit/description";
import type { Task } from "../../tasks/task";
import { Archive } from "./archive";
import { textsXml } from "./cells";
import { chartXml } from "./charts";
import { drawingXml } from "./drawing";
import { sheetXml } from "./sheet";
import { Styles } from "./styles";
import { DECLARATION, escaped, Numbering, RELATIONS, relationships, SCHEMAS, SPREADSHEET } from "./xml";

const OFFICE = "application/vnd.openxmlformats-officedocument";
const PACKAGE = "application/vnd.openxmlformats-package";

/** A file of the package. Its XML is made only when its turn comes. A list of links needs no type. */
interface Part {
  path: string;
  type?: string;
  xml: () => string | Iterable<string>;
}

function linksOf(path: string, links: Parameters<typeof relationships>[0]): Part {
  return { path: path.replace(/[^/]*$/, "_rels/$&.rels"), xml: () => relationships(links) };
}

function propertiesXml({ title }: Report): string {
  return `<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${escaped(title.slice(0, 250))}</dc:title><dc:description>Made with Preservation Toolkit</dc:description></cp:coreProperties>`;
}

function workbookXml({ sheets }: Report): string {
  const list = sheets.map(
    ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const printed = sheets.flatMap(({ name, height, printedColumns, repeatsHeader, frozenRows }, index) =>
    Object.entries({
      Print_Area: printedColumns && addressOf(area(0, 0, height, printedColumns), "$"),
      Print_Titles: repeatsHeader && `$${frozenRows}:$${frozenRows}`,
    }).flatMap(([kind, address]) =>
      address
        ? `<definedName name="_xlnm.${kind}" localSheetId="${index}">${escaped(sheetPrefix(name) + address)}</definedName>`
        : [],
    ),
  );
  const names = printed.length > 0 ? `<definedNames>${printed.join("")}</definedNames>` : "";
  return `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${list.join("")}</sheets>${names}<calcPr fullCalcOnLoad="1"/></workbook>`;
}

function typesXml(parts: readonly Part[]): string {
  const types = parts.map(({ path, type }) =>
    type ? `<Override PartName="/${path}" ContentType="${type}+xml"/>` : "",
  );
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="${PACKAGE}.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join("")}</Types>`;
}

/** The drawing of each sheet that has charts, and the charts, numbered through the workbook. */
function chartParts({ sheets }: Report): Part[] {
  let count = 0;
  return sheets.flatMap((sheet, index): Part[] => {
    if (sheet.charts.length === 0) return [];
    const drawing = `drawings/drawing${index + 1}.xml`;
    const charts = sheet.charts.map((chart) => ({ chart, path: `charts/chart${++count}.xml` }));
    return [
      linksOf(`xl/worksheets/sheet${index + 1}.xml`, [[`${RELATIONS}/drawing`, `../${drawing}`]]),
      { path: `xl/${drawing}`, type: `${OFFICE}.drawing`, xml: () => drawingXml(sheet) },
      linksOf(
        `xl/${drawing}`,
        charts.map(({ path }) => [`${RELATIONS}/chart`, `../${path}`]),
      ),
      ...charts.map(({ chart, path }) => ({
        path: `xl/${path}`,
        type: `${OFFICE}.drawingml.chart`,
        xml: () => chartXml(chart),
      })),
    ];
  });
}

function partsOf(report: Report): Part[] {
  const shared = { styles: new Styles(), texts: new Numbering() };
  // Styles and texts are gathered while the sheets are written, so they come after them.
  const members: [kind: string, path: string, xml: Part["xml"]][] = [
    ...report.sheets.map((sheet, index): (typeof members)[number] => [
      "worksheet",
      `worksheets/sheet${index + 1}.xml`,
      () => sheetXml(sheet, index === 0, shared),
    ]),
    ["styles", "styles.xml", () => shared.styles.xml()],
    ["sharedStrings", "sharedStrings.xml", () => textsXml(shared.texts)],
  ];
  const parts: Part[] = [
    linksOf("", [
      [`${RELATIONS}/officeDocument`, "xl/workbook.xml"],
      [`${SCHEMAS}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
    ]),
    { path: "docProps/core.xml", type: `${PACKAGE}.core-properties`, xml: () => propertiesXml(report) },
    { path: "xl/workbook.xml", type: `${OFFICE}.spreadsheetml.sheet.main`, xml: () => workbookXml(report) },
    linksOf(
      "xl/workbook.xml",
      members.map(([kind, path]) => [`${RELATIONS}/${kind}`, path]),
    ),
    ...members.map(([kind, path, xml]) => ({
      path: `xl/${path}`,
      type: `${OFFICE}.spreadsheetml.${kind}`,
      xml,
    })),
    ...chartParts(report),
  ];
  return [{ path: "[Content_Types].xml", xml: () => typesXml(parts) }, ...parts];
}

/** A report of plain values as an .xlsx file, with native charts and the formulas of Audit and Orders. */
export function* writeXlsx(report: Report): Task<Uint8Array> {
  const archive = new Archive();
  const rows = report.sheets.reduce((sum, { height }) => sum + height, 0);
  // A long part comes in pieces, about one for each row.
  let pieces = 0;
  function* declared(xml: string | Iterable<string>): Generator<string> {
    yield DECLARATION;
    for (const piece of typeof xml === "string" ? [xml] : xml) {
      pieces++;
      yield piece;
    }
  }
  for (const { path, xml } of partsOf(report)) {
    const adding = archive.add(path, declared(xml()));
    while (!adding.next().done) yield { step: "Writing", share: Math.min(1, pieces / rows) };
  }
  return archive.bytes();
}
