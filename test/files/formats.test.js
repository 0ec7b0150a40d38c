import { readFileSync } from "node:fs";
import { CFB, utils, write } from "@e965/xlsx";
import { strToU8, unzipSync, zipSync } from "fflate";
import { fitHistory, readRows } from "../../src";
import { asksToRecalculate } from "../../src/files/excel-parts";
import { readingOf, SAMPLE, sampleWorkbook } from "../support/workbooks";

const rowsOf = async (bytes) => (await readingOf(bytes)).rows;

describe.each([false, true])("with date1904 %s", (date1904) => {
  test.each(["xlsx", "xlsb"])(".%s reads in full", async (format) =>
    expect(await readingOf(sampleWorkbook(format, date1904))).toEqual(SAMPLE),
  );
  // SheetJS hides no rows in an .xls that it writes. The tests with LibreOffice cover those.
  test(".xls has its cells", async () =>
    expect(await rowsOf(sampleWorkbook("xls", date1904))).toEqual(SAMPLE.rows));
});

test.each(["xlsx", "xlsb", "xls", "ods"])(
  "dates with no format keep their weekdays in an .%s from 1904",
  async (bookType) => {
    const MONDAY = 46_083 - 1462;
    const days = Array.from({ length: 56 }, (_, day) => [MONDAY + day, 4, day % 7 === 0 ? 100 : 30]);
    const workbook = utils.book_new(utils.aoa_to_sheet([["Date", "Price", "Units sold"], ...days]), "Sales");
    workbook.Workbook = { WBProps: { date1904: true } };
    const { weekdays } = fitHistory(await readRows(write(workbook, { type: "buffer", bookType }))).fits[0];
    expect(weekdays.indexOf(Math.max(...weekdays))).toBe(0);
  },
);

test.each(["biff2", "biff4", "biff5", "ods"])("the library reads %s", async (bookType) => {
  const rows = [
    ["Item", "Price"],
    ["Figs", 2.5],
  ];
  const bytes = write(utils.book_new(utils.aoa_to_sheet(rows), "Items"), { type: "buffer", bookType });
  expect((await readRows(bytes)).head).toEqual(rows);
});

test("a length of time is a number of days, not a date", async () => {
  const workbook = utils.book_new(utils.aoa_to_sheet([[{ t: "n", v: 1.5, z: "[h]:mm" }]]));
  expect(await rowsOf(write(workbook, { type: "buffer" }))).toEqual([[1.5]]);
});

/** An .xls of bare records, with a formula in each cell of the first row. */
function xlsWithFormulas(values) {
  const record = (type, hex) =>
    Buffer.from([type & 255, type >> 8, hex.length / 2, 0, ...Buffer.from(hex, "hex")]);
  const formulas = values.map((value, column) =>
    record(6, `00000${column}000000${value}00000000000003001e0600`),
  );
  return Buffer.concat([record(0x809, "0000001000000000"), ...formulas, record(10, "")]);
}

test("formulas in an .xls have no values if a program gave every one 0 or an empty text", async () => {
  const [zero, empty, six] = ["0000000000000000", "030000000000ffff", "0000000000001840"];
  expect(await rowsOf(xlsWithFormulas([zero, empty]))).toEqual([["#UNSAVED!", "#UNSAVED!"]]);
  expect(await rowsOf(xlsWithFormulas([zero, six]))).toEqual([[0, 6]]);
});

test.each([
  ["6a", false],
  ["6b", true],
])("an .xlsb with the calculation flags %s asks to be recalculated: %s", (flags, asks) => {
  const record = Buffer.from(`9d011a35ea02000100000064000000fca9f1d24d62503f01000000${flags}00`, "hex");
  expect(asksToRecalculate({ "xl/workbook.bin": record })).toBe(asks);
});

function ods(table, styles = "", more = {}) {
  const content = `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles><office:body><office:spreadsheet><table:table table:name="A">${table}</table:table></office:spreadsheet></office:body></office:document-content>`;
  return zipSync({ "content.xml": strToU8(content), ...more });
}
const row = (cells, attributes = "") => `<table:table-row ${attributes}>${cells}</table:table-row>`;
const cell = (attributes, inner = "") => `<table:table-cell ${attributes}>${inner}</table:table-cell>`;
const float = (value) => `office:value-type="float" office:value="${value}"`;
const FORMULA = 'table:formula="of:=1/0"';

describe("an .ods", () => {
  test.each([
    ["a value with no text", cell(float(3)), 3],
    ["a percent with no style", cell('office:value-type="percentage" office:value="0.04"'), "0.04 %"],
    [
      "a currency with no style",
      cell('office:value-type="currency" office:currency="EUR" office:value="2"'),
      "2 EUR",
    ],
    ["a truth value", cell('office:value-type="boolean" office:boolean-value="true"'), true],
    ["a duration", cell('office:value-type="time" office:time-value="PT36H00M00S"'), 1.5],
    ["a number that is none", cell(float("1,5")), "#NUM!"],
    ["a formula with no value", cell(FORMULA), "#UNSAVED!"],
    ["a formula with a placeholder", cell(`${FORMULA} ${float(0)}`), "#UNSAVED!"],
    ["a failed formula saved as 0", cell(`${FORMULA} ${float(0)}`, "<text:p>Err:502</text:p>"), "#VALUE!"],
    [
      "a text with a comment",
      cell(
        "",
        "<office:annotation><text:p>Ask</text:p></office:annotation><text:p>Red<text:s/><text:span>figs</text:span></text:p>",
      ),
      "Red figs",
    ],
  ])("reads %s", async (_, xml, value) => expect(await rowsOf(ods(row(xml)))).toEqual([[value]]));

  test("gives a cell the format of its column, through a parent style", async () => {
    const styles = `<number:number-style style:name="N"><number:number number:decimal-places="0"/><number:text> weeks</number:text></number:number-style><style:style style:name="P" style:family="table-cell" style:data-style-name="N"/><style:style style:name="C" style:family="table-cell" style:parent-style-name="P"/>`;
    const columns = '<table:table-column/><table:table-column table:default-cell-style-name="C"/>';
    const cells = cell(`${float(2)} table:number-columns-repeated="2"`);
    expect(await rowsOf(ods(columns + row(cells), styles))).toEqual([[2, "2 week"]]);
  });

  test("counts repeated and empty rows, and pays nothing for a million at its end", async () => {
    const rest = row(
      cell('table:number-columns-repeated="16384"'),
      'table:number-rows-repeated="1048573" table:visibility="filter"',
    );
    const twice = row(cell(float(1)), 'table:number-rows-repeated="2" table:visibility="collapse"');
    expect(await readingOf(ods(`<table:table-row/>${twice}${rest}`))).toMatchObject({
      rows: [[], [1], [1]],
      hiddenRows: [1, 2],
    });
  });
});

function compound(stream) {
  const file = CFB.utils.cfb_new();
  CFB.utils.cfb_add(file, stream, Buffer.alloc(16));
  return CFB.write(file, { type: "buffer" });
}
const padded = (bytes, part) => zipSync({ ...unzipSync(bytes), [part]: new Uint8Array(21 * 2 ** 20) });

test.each([
  [
    "a cell repeated over a whole sheet",
    () =>
      ods(
        row(
          cell(`${float(1)} table:number-columns-repeated="16384"`),
          'table:number-rows-repeated="1048576"',
        ),
      ),
    /20,000,000 cells/,
  ],
  ["a repeat that is no count", () => ods(row(cell('table:number-columns-repeated="-1"'))), /damaged/],
  ["an .ods that unpacks to a huge one", () => padded(ods(""), "content.xml"), /unpacks to more/],
  ["an .xlsb that does", () => padded(sampleWorkbook("xlsb"), "xl/worksheets/sheet1.bin"), /unpacks to more/],
  ["an .ods that breaks off", () => ods("<table:table-row>"), /damaged/],
  [
    "an .ods with a password",
    () => ods("", "", { "META-INF/manifest.xml": strToU8("<manifest:encryption-data/>") }),
    /password/,
  ],
  ["an .xlsx with a password", () => compound("EncryptedPackage"), /password/],
  ["an OpenDocument text", () => zipSync({ "content.xml": strToU8("<office:text/>") }), /no spreadsheet/],
  ["an old Word document", () => compound("WordDocument"), /no workbook/],
  ["half an .xls", () => sampleWorkbook("xls").subarray(0, 3000), /damaged/],
  ["half an .ods", () => readFileSync("test/fixtures/tables/items.ods").subarray(0, 3000), /damaged/],
])("%s is refused", (_, make, message) => expect(readingOf(make())).rejects.toThrow(message));
