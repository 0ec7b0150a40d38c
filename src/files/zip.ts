// A zip archive, read by its central directory. fflate's own readers either trust the stated sizes, or
// search the data for headers and so find one in any picture that holds those four bytes.
import { Inflate, strFromU8 } from "fflate";

export interface ZipEntry {
  name: string;
  statedSize: number;
  /** `count` hears of each piece before it is kept, and stops the work by throwing. */
  unpack(count: (bytes: number) => void): Uint8Array;
}

const SIGNATURE = { local: 0x04034b50, central: 0x02014b50, end: 0x06054b50, locator: 0x07064b50 };
const METHOD = { stored: 0, deflated: 8 };
/** Stands for a number that is in the entry's Zip64 field. */
const ELSEWHERE = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const CHUNK = 16 * 1024;

function inflated(packed: Uint8Array, count: (bytes: number) => void): Uint8Array {
  const chunks: Uint8Array[] = [];
  const stream = new Inflate((chunk) => {
    count(chunk.length);
    chunks.push(chunk);
  });
  for (let start = 0; start < packed.length; start += CHUNK)
    stream.push(packed.subarray(start, start + CHUNK), start + CHUNK >= packed.length);
  return concatenated(chunks);
}

export function concatenated(chunks: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The offsets are those of PKWARE's APPNOTE, section 4.3. Throws if the archive is damaged. */
export function zipEntries(bytes: Uint8Array): ZipEntry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  let end = bytes.length - 22;
  const earliest = Math.max(0, end - LONGEST_COMMENT);
  while (end >= earliest && u32(end) !== SIGNATURE.end) end--;
  if (end < earliest) throw new Error("its end is missing");
  const end64 = end >= 20 && u32(end - 20) === SIGNATURE.locator ? u64(end - 12) : undefined;
  const length = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);

  const entries: ZipEntry[] = [];
  let packedInAll = 0;
  while (entries.length < length) {
    if (u32(at) !== SIGNATURE.central) throw new Error("its list of parts is broken");
    const extras = at + 46 + u16(at + 28);
    const comment = extras + u16(at + 30);
    let zip64 = extras;
    while (zip64 < comment && u16(zip64) !== 1) zip64 += 4 + u16(zip64 + 2);
    let taken = 0;
    const [statedSize, packedSize, local] = [u32(at + 24), u32(at + 20), u32(at + 42)].map((number) =>
      number === ELSEWHERE ? u64(zip64 + 4 + 8 * taken++) : number,
    );
    if ((packedInAll += packedSize) > bytes.length) throw new Error("its parts overlap");
    const [name, method] = [strFromU8(bytes.subarray(at + 46, extras)), u16(at + 10)];
    const unpack: ZipEntry["unpack"] = (count) => {
      if (u32(local) !== SIGNATURE.local) throw new Error(`its part ${name} is missing`);
      const start = local + 30 + u16(local + 26) + u16(local + 28);
      const packed = bytes.subarray(start, start + packedSize);
      if (method === METHOD.deflated) return inflated(packed, count);
      if (method !== METHOD.stored) throw new Error(`its part ${name} is packed in an unknown way`);
      count(packed.length);
      return packed;
    };
    entries.push({ name, statedSize, unpack });
    at = comment + u16(at + 32);
  }
  return entries;
}
