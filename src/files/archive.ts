// A workbook's zip archive, unpacked within the limits.
import { strFromU8 } from "fflate";
import { InputError } from "../model/errors";
import { MOST_MEGABYTES, mostBytes } from "./limits";
import { hasPassword, type SheetFilter } from "./sheet";
import { zipEntries, type ZipEntry } from "./zip";

/** The contents of an archive, by name. */
export type Parts = Record<string, Uint8Array>;

/** A sheet's XML packs to between a fifth and, in .ods, a sixtieth. Far less than that is padding. */
const MOST_SWELLING = 150;
const ALWAYS_ALLOWED = 20 * 1024 * 1024;

/** Each format by a part that only it has, with those that are needed. Pictures, charts and macros hold no cells. */
const FORMATS = [
  {
    format: "excel",
    mark: /workbook\d*\.(xml|bin)$/i,
    needed: /^(?!xl\/(charts|drawings|pivotCache)\/).*\.(xml|rels)$|^xl\/(?!vba)(\w*sheets\/)?[^/]+\.bin$/i,
  },
  { format: "ods", mark: /^content\.xml$/, needed: /^(content|styles|META-INF\/manifest)\.xml$/ },
] as const;

const OTHER_FORMATS: [part: RegExp, name: string][] = [
  [/^Index\/.*\.iwa$|^Index\.zip$/, "an Apple Numbers file"],
  [/^word\//, "a Word document"],
  [/^ppt\//, "a PowerPoint file"],
];

/** The ends of the paths of those sheets of an .xlsx file that are not wanted. */
function otherSheets(entries: ZipEntry[], only: SheetFilter, count: (bytes: number) => void): string[] {
  const textOf = (part: string): string =>
    strFromU8(entries.find(({ name }) => name === part)?.unpack(count) ?? new Uint8Array());
  const tags = (part: string, tag: RegExp): string[] => textOf(part).match(tag) ?? [];
  const texts = textOf("xl/sharedStrings.xml");
  const mayHold = (text: string): boolean => texts === "" || texts.includes(text);
  const valueIn = (tag: string, name: string): string => tag.split(` ${name}="`)[1]?.split('"')[0] ?? "";
  const others = tags("xl/workbook.xml", /<sheet [^<>]*>/g).filter(
    (tag) => !only(valueIn(tag, "name"), mayHold),
  );
  const ids = new Set(others.map((tag) => valueIn(tag, "r:id")).filter(Boolean));
  return tags("xl/_rels/workbook.xml.rels", /<Relationship [^<>]*>/g)
    .filter((tag) => ids.has(valueIn(tag, "Id")))
    .map((tag) => `/${valueIn(tag, "Target").split("/").slice(-2).join("/")}`);
}

/** Stated sizes refuse most huge files at once; counting catches those that lie. */
export function unpacked(bytes: Uint8Array, only?: SheetFilter): { format: "excel" | "ods"; parts: Parts } {
  const entries = zipEntries(bytes);
  const has = (part: RegExp): boolean => entries.some(({ name }) => part.test(name));
  if (has(/^encrypted-package$/)) throw hasPassword();
  const found = FORMATS.find(({ mark }) => has(mark));
  if (!found) {
    const [, other = "a zip archive with no workbook in it"] =
      OTHER_FORMATS.find(([part]) => has(part)) ?? [];
    throw new InputError(`The file is ${other}. Open it and save the table as .xlsx or CSV.`);
  }

  const most = Math.min(mostBytes("unpacked"), Math.max(ALWAYS_ALLOWED, MOST_SWELLING * bytes.length));
  let size = 0;
  const count = (more: number): void => {
    size += more;
    if (size > most)
      throw new InputError(
        `The workbook unpacks to more than the limit: ${MOST_MEGABYTES.unpacked} MB, and ${MOST_SWELLING} times its own size. Save the table as CSV.`,
      );
  };
  const needed = entries.filter(({ name }) => found.needed.test(name));
  for (const { statedSize } of needed) count(statedSize);
  size = 0;
  const skipped = only ? otherSheets(needed, only, count) : [];
  const wanted = needed.filter(({ name }) => !skipped.some((target) => name.endsWith(target)));
  const parts = Object.fromEntries(wanted.map((entry) => [entry.name, entry.unpack(count)]));
  return { format: found.format, parts };
}
