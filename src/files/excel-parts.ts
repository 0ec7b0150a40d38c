// The parts of an .xlsx or .xlsb file, where SheetJS would misread them or passes them over.
import { strFromU8, strToU8, zipSync } from "fflate";
import type { Parts } from "./archive";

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
function completed(files: Parts): Parts {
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

/** An archive for the library, without compression and with true sizes. */
export function repacked(parts: Parts): Uint8Array {
  const mended = Object.entries(parts).map(([name, part]) => [name, withPlainStrings(part)] as const);
  return zipSync(completed(Object.fromEntries(mended)), { level: 0 });
}

/** Whether the workbook asks to be recalculated on load. */
export function asksToRecalculate(parts: Parts): boolean {
  return Object.entries(parts).some(([name, part]) => {
    if (!/workbook\d*\.(xml|bin)$/i.test(name)) return false;
    // In .xlsb it is the lowest bit of the last field of BrtCalcProp, which is record 157 and 26 bytes long.
    const flags = strFromU8(part, true).split("\x9D\x01\x1A")[1]?.charCodeAt(24) ?? 0;
    return /\.bin$/i.test(name)
      ? (flags & 1) === 1
      : /\sfullCalcOnLoad=["'](1|true)["']/.test(strFromU8(part));
  });
}
