import { Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { InputError, messageOf, ToolkitError } from "../model/errors";
import type { SheetCells } from "../report/discovery";
import { MOST_BYTES, MOST_ROWS, tooLarge } from "./limits";

/** The reader fills every gap, so a lone cell in a far corner costs a whole rectangle. */
const MOST_CELLS = 20_000_000;
const CHUNK = 16 * 1024;

const isXml = (name: string): boolean => /\.(xml|rels)$/i.test(name);

/** The archive's XML files. Their stated sizes refuse most huge ones at once; counting catches those that lie. */
function unpack(bytes: Uint8Array): Map<string, Buffer> {
  let size = 0;
  const count = (more: number): void => {
    size += more;
    if (size > MOST_BYTES) throw tooLarge("The workbook unpacks to more than");
  };
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (isXml(name)) count(originalSize);
      return false;
    },
  });

  size = 0;
  const files = new Map<string, Buffer>();
  const archive = new Unzip((file) => {
    if (!isXml(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final): void => {
      if (error) throw error;
      count(chunk.length);
      chunks.push(chunk);
      if (final) files.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK)
    archive.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
  return files;
}

/** The rectangle from A1 to the last cell that holds something. */
function cellsSpanned(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [tag, letters, row] of xml.matchAll(
    /<(?:\w+:)?(?:c|row)\s(?:[^<>]*\s)?r=["']([A-Z]*)(\d+)["'][^<>]*>/g,
  )) {
    if (Number(row) > MOST_ROWS) return Infinity;
    if (!letters || tag.endsWith("/>")) continue;
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

export async function readXlsx(bytes: Uint8Array): Promise<SheetCells[]> {
  try {
    const files = unpack(bytes);
    let cells = 0;
    for (const [name, content] of files) {
      const xml = content.toString("latin1");
      if (!/<(\w+:)?sheetData[\s>]/.test(xml)) continue;
      cells += cellsSpanned(xml);
      if (cells > MOST_CELLS)
        throw new InputError(
          "The workbook's sheets span more than the limit of 20,000,000 cells. Copy the table to a new workbook.",
        );
      // The reader would turn an error value into an empty cell, and so into a default. As text it is reported.
      files.set(name, Buffer.from(xml.replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(["'])/g, "$1str$2"), "latin1"));
    }
    const sheets = await readWorkbook(Buffer.from(zipSync(Object.fromEntries(files), { level: 0 })));
    return sheets.map(({ sheet, data }) => ({ name: sheet, cells: data }));
  } catch (error) {
    if (error instanceof ToolkitError) throw error;
    throw new InputError(`The file is damaged or is not an .xlsx workbook (${messageOf(error)}).`);
  }
}
