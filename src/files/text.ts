import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { InputError, show } from "../model/errors";

const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf32le"],
  ["0000feff", "utf32be"],
  ["fffe", "utf16le"],
  ["feff", "utf16be"],
] as const;

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows as a zero in every other byte of digits and Latin letters.
  const sample = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(even - odd) > sample.length / 4) return odd > even ? "utf16le" : "utf16be";
  if (isUtf8(bytes) || even + odd > 0) return "utf8";
  // Western text has no long runs of accents. They mean another alphabet, or UTF-8 with damage in it.
  if (/[\xA1-\xFF]{4}|\xC3[\x80-\xBF]/.test(bytes.toString("latin1"))) {
    throw new InputError(
      "The file is neither UTF-8 nor Western European text. Save it as CSV UTF-8, or name its code page, as in --encoding windows-1251.",
    );
  }
  return "windows-1252";
}

/** A text file's content, with no byte order mark and with every line ending in \n. */
export function decodeText(bytes: Buffer, encoding = encodingOf(bytes)): string {
  if (!iconv.encodingExists(encoding))
    throw new InputError(
      `--encoding is ${show(encoding)}; use a name such as utf8, windows-1250 or shift_jis.`,
    );
  const text = iconv.decode(bytes, encoding);
  if (text.includes("\0"))
    throw new InputError("The file is not text or .xlsx. Save it as CSV or as an Excel workbook.");
  // DOS programs end a file with Ctrl+Z.
  return (text.endsWith("\x1A") ? text.slice(0, -1) : text).replace(/\r+\n|\r/g, "\n");
}
