import { truncateSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import { strToU8, zipSync } from "fflate";
import iconv from "iconv-lite";
import { readItemFile } from "../../src/cli/read";
import { addressOf, area } from "../../src/report/kit/description";
import { csv, scratchFolder } from "../support/command";
import { across, CASH, down } from "../support/scenarios";

const file = scratchFolder();
const ITEM = { item: "Crème €", ...CASH };
const table = across(ITEM);
const commas = (rows) => rows.map((row) => row.map((cell) => String(cell).replace(".", ",")));

async function read(content, options) {
  const items = await readItemFile(file("inputs", content), options ?? {});
  return Array.from({ length: items.count }, (_, index) => {
    const { name, values, problems } = items.item(index);
    return { name, inputs: values, problems };
  });
}

/** The smallest workbook that readers accept. A string that starts with # is an error value. */
function xlsx(sheets, change = (xml) => xml) {
  const cell = (value, row, column) => {
    const start = `<c r="${addressOf(area(row, column))}"`;
    if (typeof value === "number") return `${start}><v>${value}</v></c>`;
    return value.startsWith("#")
      ? `${start} t="e"><v>${value}</v></c>`
      : `${start} t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const entries = Object.entries(sheets);
  const relationship = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${relationship}"><sheets>${entries.map(([name], index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="s${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${entries.map((_, index) => `<Relationship Id="s${index}" Type="${relationship}/worksheet" Target="worksheets/s${index}.xml"/>`).join("")}</Relationships>`,
  };
  entries.forEach(([, rows], index) => {
    const data = rows
      .map(
        (line, row) =>
          `<row r="${row + 1}">${line.map((value, column) => cell(value, row, column)).join("")}</row>`,
      )
      .join("");
    files[`xl/worksheets/s${index}.xml`] = change(`<worksheet><sheetData>${data}</sheetData></worksheet>`);
  });
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)]))),
  );
}

test.each(
  Object.entries({
    commas: csv(table),
    "semicolons and decimal commas": csv(commas(table), ";", "\r\n"),
    "tabs and old Mac line ends": csv(table, "\t", "\r"),
    "quoted decimal commas": csv(commas(table).map((row) => row.map((cell) => `"${cell}"`))),
    "a title with commas above semicolons": `sep=;\nPlan, final, really\n\n${csv(table, ";")};;;\n`,
    "down, with mixed line ends": csv(down(ITEM)).replace("\n", "\r\n"),
    "a row of totals": csv([...table, ["Total", ...table[1].slice(1)]]),
    "UTF-8 with a BOM": `\uFEFF${csv(table)}`,
    "UTF-16": iconv.encode(csv(table, "\t", "\r\n"), "utf16le", { addBOM: true }),
    "UTF-16 big-endian without a BOM": iconv.encode(csv(table), "utf16be"),
    "Windows-1252": iconv.encode(csv(table), "windows-1252"),
    ".xlsx with the data on the second sheet": xlsx({
      Cover: [["Our plan"], ["Shelf life", "matters"]],
      Data: table,
    }),
  }),
)("%s", async (_, content) => {
  const { item, ...inputs } = ITEM;
  expect(await read(content)).toEqual([{ name: item, inputs, problems: [] }]);
});

test.each([
  ["いちご", "shift_jis"],
  ["牛乳", "shift_jis"],
  ["ヨーグルト 400g", "shift_jis"],
  ["Chef’s pâté", "windows-1252"],
  ["Käse", "windows-1252"],
  ["Ünïcödé 🍓", "utf32le"],
])("%s keeps its name in %s", async (item, encoding) => {
  const bytes = iconv.encode(csv(across({ item, ...CASH })), encoding, { addBOM: true });
  expect((await read(bytes))[0].name).toBe(item);
});

test("a line break in a quoted name may fall anywhere in a long file", async () => {
  const name = `"${"Figs\n".repeat(40)}"`;
  const items = await read(csv(across(...Array(1500).fill({ item: name, ...CASH }))));
  expect([items.length, new Set(items.map((item) => item.name)).size]).toEqual([1500, 1]);
});

test("a workbook's number formats tell percents, currencies and codes", async () => {
  const workbook = (formats) => {
    const sheet = utils.aoa_to_sheet(
      across({ SKU: 123, ...CASH, delta: undefined, "Defect rate (%)": 0.008 }),
    );
    const [header] = utils.sheet_to_json(sheet, { header: 1 });
    for (const [key, format] of Object.entries(formats))
      sheet[utils.encode_cell({ r: 1, c: header.indexOf(key) })].z = format;
    return write(utils.book_new(sheet, "Items"), { type: "buffer" });
  };
  const items = await readItemFile(
    file("formats.xlsx", workbook({ SKU: "00000", "Defect rate (%)": "0.0%" })),
    {},
  );
  expect([items.item(0), items.remarks.filter(({ level }) => level === "Warning")]).toMatchObject([
    { name: "00123", values: { delta: 0.008 } },
    [],
  ]);
  expect((await read(workbook({ w: '"€"0.00', c: "[$$-409]0.00" })))[0].problems[0].message).toMatch(
    /two currencies/,
  );
});

test("an error value in a workbook is a problem, not an input left out", async () => {
  expect((await read(xlsx({ Data: across({ ...CASH, kappa: "#N/A" }) })))[0].problems[0].message).toMatch(
    /Spoilage scale.*the error #N\/A/,
  );
});

test("options settle what a file leaves open", async () => {
  const whole = csv(down({ ...CASH, b: 1, y0: 0, delta: 0, h_b: 2, h_v: 2, P: "1.200" }), ";");
  expect((await read(whole))[0].problems[0].message).toMatch(/could be 1200 or 1.2/);
  expect((await read(whole, { decimal: "comma" }))[0].inputs.P).toBe(1200);
  const cyrillic = iconv.encode(csv(across({ item: "Клубника", ...CASH })), "windows-1251");
  await expect(read(cyrillic)).rejects.toThrow(/--encoding/);
  expect((await read(cyrillic, { encoding: "windows-1251" }))[0].name).toBe("Клубника");
  const two = xlsx({ Old: table, New: across({ ...CASH, l: 9 }) });
  await expect(read(two)).rejects.toThrow(/--sheet: "Old" and "New"/);
  expect((await read(two, { sheet: "new" }))[0].inputs.l).toBe(9);
});

const bomb = xlsx({ Data: table }, (xml) => xml + " ".repeat(101 * 2 ** 20));
function withFalseSizes(archive) {
  const bytes = Buffer.from(archive);
  for (const [signature, offset] of [
    ["PK\x01\x02", 24],
    ["PK\x03\x04", 22],
  ])
    bytes.writeUInt32LE(1000, bytes.lastIndexOf(signature, undefined, "latin1") + offset);
  return bytes;
}

test.each([
  ["an empty file", "", /empty/],
  ["a decimal comma between commas, down", csv(down({ ...CASH, h_b: "1,8" })), /Row 9 has more fields/],
  ["a decimal comma between commas, across", csv(across({ ...CASH, h_b: "1,8" })), /Row 2 has more fields/],
  ["an open quotation mark", `${csv(table)}"Figs,1\n`, /Row 3.*quotation mark/],
  ["a binary file", Buffer.from([137, 80, 78, 71, 0, 0, 0, 13]), /not text/],
  ["a page saved as .xls", "<html><table><tr><td>a</td></tr></table>", /HTML or XML/],
  ["a Word document", Buffer.from(zipSync({ "word/document.xml": strToU8("") })), /a Word document/],
  ["half a workbook", xlsx({ Data: table }).subarray(0, 500), /damaged/],
  ["too many items", csv(table) + csv([table[1]]).repeat(100_000), /limit of 100,000 items/],
  ["a small workbook that unpacks to a huge one", bomb, /unpacks to more than the limit/],
  ["one that lies about its size", withFalseSizes(bomb), /unpacks to more than the limit/],
  [
    "a cell in the far corner",
    xlsx({ Data: table }, (xml) =>
      xml.replace("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
    ),
    /20,000,000 cells/,
  ],
])("%s is refused", (_, content, message) => expect(read(content)).rejects.toThrow(message));

test("a file over 100 MB is refused unread", async () => {
  truncateSync(file("large.csv", ""), 100 * 2 ** 20 + 1);
  await expect(readItemFile(file("large.csv"), {})).rejects.toThrow(/over the limit of 100 MB/);
});
