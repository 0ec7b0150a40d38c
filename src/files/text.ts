import { strFromU8 } from "fflate";
import { finding, type Finding } from "../findings";
import { InputError } from "../model/errors";

const BYTE_ORDER_MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding.startsWith("utf-32")) {
    const view = new DataView(bytes.buffer, bytes.byteOffset);
    const pointAt = (index: number): number => view.getUint32(4 * index + 4, encoding.endsWith("le"));
    return Array.from({ length: (bytes.length >> 2) - 1 }, (_, index) =>
      String.fromCodePoint(Math.min(pointAt(index), 0x10ffff)),
    ).join("");
  }
  // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Western text is often valid Shift-JIS, since an accent and the letter after it make a rare kanji.
 * Japanese shows in kana, or in runs of the common kanji, whose first bytes are no Western letters.
 */
function asJapanese(bytes: Uint8Array): string | undefined {
  const text = strictly(bytes, "shift_jis");
  const foreign = text?.match(/[^\0-\x7F]+/g) ?? [];
  const isJapanese = (run: string): boolean =>
    /[\u3041-\u30FF]{2}|[\u3041-\u30FF][\u4E00-\u9FFF]|[\u4E00-\u9FFF][\u3041-\u30FF]/.test(run);
  const [common, all] = [/[\x88-\x9F]/g, /[\x80-\xFF]/g].map(
    (pattern) => latin1(bytes.subarray(0, 1e6)).match(pattern)?.length ?? 0,
  );
  // A curly apostrophe and its s make one common kanji, but it stands amid Latin letters.
  const inWords = /[a-z][\u4E00-\u9FFF]|[\u4E00-\u9FFF][a-z]/i.test(text ?? "");
  return foreign.some(isJapanese) || (foreign.length > 0 && !inWords && 3 * common >= all) ? text : undefined;
}

/** A character for each byte. */
const latin1 = (bytes: Uint8Array): string => strFromU8(bytes, true);

type Decoded = { text: string; findings: Finding[] };

export interface TextOptions {
  /** The encoding of a file that is not Unicode, by its name on the web. */
  codePage?: string;
  /** How the user can name one. */
  howToName?: string;
}

/** A text file's characters, and a remark if its encoding had to be guessed. */
export function decodeText(
  bytes: Uint8Array,
  { codePage, howToName = "as in --encoding windows-1251" }: TextOptions,
): Decoded {
  const sure = (text: string): Decoded => ({ text, findings: [] });
  const marked = BYTE_ORDER_MARKS.find(([mark]) => signatureOf(bytes).startsWith(mark));
  if (marked) return sure(decode(bytes, marked[1]));
  // Without a mark, UTF-16 shows as a zero in every other byte of digits and Latin letters.
  const sample = bytes.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (parity) => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length,
  );
  if (Math.abs(even - odd) > sample.length / 4)
    return sure(decode(bytes, odd > even ? "utf-16le" : "utf-16be"));
  const unicode = even + odd > 0 ? decode(bytes, "utf-8") : strictly(bytes, "utf-8");
  if (unicode !== undefined) return sure(unicode);
  if (codePage) {
    if (strictly(bytes, codePage) !== undefined) return sure(decode(bytes, codePage));
    throw new InputError(
      `The file is not ${codePage} text. Name another code page, or save it as CSV UTF-8.`,
    );
  }

  const guessed = (text: string, name: string): Decoded => ({
    text,
    findings: [finding("guessedCodePage", name)],
  });
  const japanese = asJapanese(bytes);
  if (japanese) return guessed(japanese, "Shift-JIS");
  // Western text has no long runs of accents. They mean another alphabet, or UTF-8 with damage in it.
  if (/[\xA1-\xFF]{4}|\xC3[\x80-\xBF]/.test(latin1(bytes)))
    throw new InputError(
      `The file is neither UTF-8, Western European nor Japanese text. Save it as CSV UTF-8, or name its code page, ${howToName}.`,
    );
  return guessed(decode(bytes, "windows-1252"), "Windows-1252");
}

/** A text with every line ending in \n. Throws an `InputError` if it is no text at all. */
export function tidyText(text: string): string {
  if (text.includes("\0"))
    throw new InputError("The file is not text or a workbook. Save it as CSV or as an Excel workbook.");
  // DOS programs end a file with Ctrl+Z.
  const whole = text.endsWith("\x1A") ? text.slice(0, -1) : text;
  return whole.includes("\r") ? whole.replace(/\r+\n|\r/g, "\n") : whole;
}
