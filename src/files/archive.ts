// A workbook's zip archive, checked before a library that trusts it gets to see it.
import { strFromU8, strToU8, zipSync } from "fflate";
import { InputError } from "../model/errors";
import { MOST_MEGABYTES, mostBytes } from "./limits";
import { zipEntries } from "./zip";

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
  const entries = zipEntries(bytes);
  const names = entries.map(({ name }) => name);
  const needed = entries.filter(({ name }) => isNeeded(name));
  for (const { statedSize } of needed) count(statedSize);
  const [, other = "a zip archive with no workbook in it"] =
    OTHER_FORMATS.find(([part]) => names.some((name) => part.test(name))) ?? [];
  if (!names.some((name) => /workbook\d*\.xml$/i.test(name)))
    throw new InputError(`The file is ${other}. Open it and save the table as .xlsx or CSV.`);

  size = 0;
  const files = Object.fromEntries(
    needed.map((entry) => [entry.name, withPlainStrings(entry.unpack(count))]),
  );
  return zipSync(completed(files), { level: 0 });
}

/**
 * The library finds shared strings by the exact tags `<si>` and `</si>`. It would skip `<si/>` and so
 * shift every later text, and lose one whose tag has an attribute. Latin-1 keeps each byte as it is.
 */
function withPlainStrings(part: Uint8Array): Uint8Array {
  if (!/<(\w+:)?sst[\s>]/.test(strFromU8(part.subarray(0, 2000), true))) return part;
  const xml = strFromU8(part, true)
    .replace(/<((?:\w+:)?(?:si|t))(?:\s[^<>]*)?\/>/g, "<$1></$1>")
    .replace(/<(\/?(?:\w+:)?si)\s[^<>]*>/g, "<$1>");
  return strToU8(xml, true);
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
