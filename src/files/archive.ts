// A workbook's zip archive, checked before a library that trusts it gets to see it.
import { strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync } from "fflate";
import { InputError } from "../model/errors";
import { MOST_MEGABYTES, mostBytes } from "./limits";

const CHUNK = 16 * 1024;
/** A sheet's XML packs to between a fifth and a fortieth. Far less than that is padding. */
const MOST_SWELLING = 150;
const ALWAYS_ALLOWED = 20 * 1024 * 1024;

const OTHER_FORMATS: [part: RegExp, name: string][] = [
  [/^content\.xml$/, "an OpenDocument file (.ods)"],
  [/^xl\/workbook\.bin$/, "a binary workbook (.xlsb)"],
  [/^Index\/.*\.iwa$|^Index\.zip$/, "an Apple Numbers file"],
  [/^word\//, "a Word document"],
  [/^ppt\//, "a PowerPoint file"],
];

/** Pictures, charts and printer settings hold no cells. */
const isNeeded = (name: string): boolean =>
  /\.(xml|rels)$/i.test(name) && !/^xl\/(charts|drawings|pivotCache)\//.test(name);

/**
 * The archive's XML, packed again without compression and with true sizes. Stated sizes refuse most
 * huge files at once; counting catches those that lie.
 */
export function checkedArchive(bytes: Uint8Array): Uint8Array {
  const most = Math.min(mostBytes("unpacked"), Math.max(ALWAYS_ALLOWED, MOST_SWELLING * bytes.length));
  let size = 0;
  const count = (more: number): void => {
    size += more;
    if (size > most)
      throw new InputError(
        `The workbook unpacks to more than the limit: ${MOST_MEGABYTES.unpacked} MB, and ${MOST_SWELLING} times its own size. Save the table as CSV.`,
      );
  };
  const names: string[] = [];
  unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      names.push(name);
      if (isNeeded(name)) count(originalSize);
      return false;
    },
  });
  const [, other = "a zip archive with no workbook in it"] =
    OTHER_FORMATS.find(([part]) => names.some((name) => part.test(name))) ?? [];
  if (!names.some((name) => /workbook\d*\.xml$/i.test(name)))
    throw new InputError(`The file is ${other}. Open it and save the table as .xlsx or CSV.`);

  size = 0;
  const files: Record<string, Uint8Array> = {};
  const archive = new Unzip((file) => {
    if (!isNeeded(file.name)) return;
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final): void => {
      if (error) throw error;
      count(chunk.length);
      chunks.push(chunk);
      if (final) files[file.name] = joined(chunks.splice(0));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let start = 0; start < bytes.length; start += CHUNK)
    archive.push(bytes.subarray(start, start + CHUNK), start + CHUNK >= bytes.length);
  return zipSync(completed(files), { level: 0 });
}

function joined(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The library needs a list of parts and the workbook's namespace, which careless writers leave out. */
function completed(files: Record<string, Uint8Array>): Record<string, Uint8Array> {
  const book = "xl/workbook.xml";
  const namespace = ' xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  if (book in files)
    files[book] = strToU8(
      strFromU8(files[book]).replace(/<workbook(?=[\s>])(?![^>]*\sxmlns=)/, `$&${namespace}`),
    );
  if (Object.keys(files).some((name) => name.toLowerCase() === "[content_types].xml")) return files;
  const parts = { workbook: "sheet.main", sharedStrings: "sharedStrings", styles: "styles" };
  const overrides = Object.entries(parts)
    .filter(([part]) => `xl/${part}.xml` in files)
    .map(
      ([part, type]) =>
        `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`,
    );
  const types = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${overrides.join("")}</Types>`;
  return { ...files, "[Content_Types].xml": strToU8(types) };
}
