// From a file's bytes to its sheets. Nothing here needs Node, so a page can open files too.
import { InputError } from "../model/errors";
import type { DecimalMark } from "../tables/cells/numbers";
import { csvSource } from "./csv";
import type { SheetFilter, SheetSource } from "./sheet";
import { decodeText, signatureOf, tidyText, type TextOptions } from "./text";

export type { SheetFilter, SheetSource };

export interface ReadOptions extends TextOptions {
  /** The decimal mark to assume when no number in the file tells. */
  mark?: DecimalMark;
  /** Decodes a text file whose code page the user has named. */
  decode?: (bytes: Uint8Array) => string;
  /** The sheets that are wanted of an .xlsx file. The others are not parsed. */
  only?: SheetFilter;
}

const ZIP = "504b0304";
/** A compound file, or the bare records that the oldest Excel wrote and some stock systems still do. */
const XLS = /^d0cf11e0|^090[0248](04|06|08|10)00/;

const OTHER_FORMATS: Record<string, string> = {
  "25504446": "a PDF. Export the table as .xlsx or CSV",
  "50415231": "a Parquet file. Export the table as CSV",
  "1f8b0800": "packed with gzip. Unpack it first",
  "1f8b0808": "packed with gzip. Unpack it first",
};

/** The sheets of a text file or a workbook, told apart by content. A text file has one, with no name. */
export async function readSheets(
  bytes: Uint8Array,
  { mark, decode, only, ...textOptions }: ReadOptions = {},
): Promise<SheetSource[]> {
  const signature = signatureOf(bytes);
  if (signature in OTHER_FORMATS) throw new InputError(`The file is ${OTHER_FORMATS[signature]}.`);
  if (signature === ZIP || XLS.test(signature))
    return (await import("./workbook")).readWorkbook(bytes, signature === ZIP, { mark }, only);
  const { text, findings } = decode ? { text: decode(bytes), findings: [] } : decodeText(bytes, textOptions);
  const markup = /^\s*(?:(<(?:\?xml|html|!doctype|table))|[[{]\s*["{[])/i.exec(text.slice(0, 200));
  if (markup)
    throw new InputError(
      `The file is ${markup[1] ? "HTML or XML" : "JSON"}. Open it and save the table as .xlsx or CSV.`,
    );
  return [{ ...csvSource(tidyText(text), { mark, findings }), name: "", hidden: false }];
}
