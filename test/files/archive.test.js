import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, Zip, ZipDeflate } from "fflate";
import { readSheets } from "../../src/files";
import { zipEntries } from "../../src/files/zip";

const PLAIN = readFileSync("test/fixtures/tables/hidden-row.xlsx");
const rowsOf = async (bytes) => (await readSheets(bytes))[0].head;

/** An archive as a streaming writer makes it: each part's size comes only after its data. */
function streamed(parts) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, content] of Object.entries(parts)) {
    const part = new ZipDeflate(name, { level: name.endsWith(".png") ? 0 : 6 });
    zip.add(part);
    part.push(content, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

test.each(["0304", "0708", "0102", "0506"])("a picture may hold the zip signature PK %s", async (kind) => {
  const picture = Buffer.alloc(120_000, `504b${kind}${"14000800".repeat(40)}`, "hex");
  const bytes = streamed({ "xl/media/image1.png": picture, ...unzipSync(PLAIN) });
  expect(await rowsOf(bytes)).toEqual(await rowsOf(PLAIN));
});

test("sizes and places may be in Zip64 fields", () => {
  const bytes = streamed({ a: strToU8("text") });
  const [central, end] = ["PK\x01\x02", "PK\x05\x06"].map((mark) => bytes.lastIndexOf(mark));
  const [entry, field] = [Buffer.from(bytes.subarray(central, end)), Buffer.alloc(28)];
  field.writeUInt32LE(1 + (24 << 16));
  [24, 20, 42].forEach((offset, place) => {
    field.writeUInt32LE(entry.readUInt32LE(offset), 4 + 8 * place);
    entry.writeUInt32LE(0xffffffff, offset);
  });
  entry.writeUInt16LE(field.length, 30);
  const ends = Buffer.alloc(56 + 20 + 22);
  const numbers = { 0: 0x06064b50, 32: 1, 48: central, 56: 0x07064b50, 64: end + 28, 76: 0x06054b50 };
  for (const [offset, number] of Object.entries(numbers)) ends.writeUInt32LE(number, Number(offset));
  const [read] = zipEntries(
    Buffer.concat([bytes.subarray(0, central), entry, field, ends.fill(255, 80, 96)]),
  );
  expect([read.name, read.statedSize, strFromU8(read.unpack(() => {}))]).toEqual(["a", 4, "text"]);
});

test.each([
  ["<si/>", (xml) => xml],
  ["<si />", (xml) => xml.replace("<si/>", "<si />")],
  ["an empty text with phonetics", (xml) => xml.replace("<si/>", '<si><t/><phoneticPr fontId="1"/></si>')],
  ["attributes", (xml) => xml.replace(/<si\b/g, '<si xml:space="preserve"').replaceAll("</si>", "</si >")],
  ["a prefix", (xml) => xml.replace(/<(\/?)(?=s|t)/g, "<$1x:").replace("xmlns", "xmlns:x")],
])("shared strings with %s keep their places", async (_, change) => {
  const parts = unzipSync(readFileSync("test/fixtures/exports/empty-shared-string.xlsx"));
  const strings = change(strFromU8(parts["xl/sharedStrings.xml"])).replace("Plums", "Pêches");
  const rows = await rowsOf(streamed({ ...parts, "xl/sharedStrings.xml": strToU8(strings) }));
  expect(rows.map(([name]) => name)).toEqual(["Item", "Figs", "Pêches", "Salmon"]);
});
