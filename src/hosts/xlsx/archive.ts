// fflate's own streaming archive states each size after its data. A streaming reader must then search the
// data for the next header, and in a large file may find a false one. Here every size comes first.
import { strToU8, ZipDeflate } from "fflate";
import { concatenated } from "../../files/zip";

/** Text is compressed in runs of this many characters, which the garbage collector frees cheaply. */
const RUN = 60_000;
/** The default level is slower, for a file that is only a twentieth smaller. */
const LEVEL = 2;
const MOST_BYTES = 2 ** 32 - 1;
/** 1 January 1980, so that the same report always gives the same bytes. */
const DATE = 0x21;
const [VERSION, DEFLATED] = [20, 8];

type Field = readonly [bytes: 2 | 4, value: number];

function record(fields: readonly Field[]): Uint8Array {
  if (fields.some(([, value]) => value >= MOST_BYTES))
    throw new Error("The workbook would be over the 4 GB that its format allows. Split the table.");
  return Uint8Array.from(
    fields.flatMap(([bytes, value]) => Array.from({ length: bytes }, (_, at) => (value >>> (8 * at)) & 255)),
  );
}

const lengthOf = (chunks: readonly Uint8Array[]): number =>
  chunks.reduce((sum, { length }) => sum + length, 0);

/** A zip archive that is written one file after another, and keeps only what is compressed. */
export class Archive {
  private readonly chunks: Uint8Array[] = [];
  private readonly directory: Uint8Array[] = [];
  private files = 0;

  /** Compresses a file as its pieces are made, and pauses after each run. */
  *add(path: string, pieces: Iterable<string>): Generator<void> {
    const file = new ZipDeflate(path, { level: LEVEL });
    const data: Uint8Array[] = [];
    file.ondata = (error, chunk): void => {
      if (error) throw error;
      data.push(chunk);
    };
    let run = "";
    for (const piece of pieces) {
      run += piece;
      if (run.length < RUN) continue;
      file.push(strToU8(run));
      run = "";
      yield;
    }
    file.push(strToU8(run), true);

    const name = strToU8(path);
    // The layouts are those of PKWARE's APPNOTE, 4.3.7 and 4.3.12.
    // prettier-ignore
    const shared: Field[] = [
      [2, VERSION], [2, 0], [2, DEFLATED], [2, 0], [2, DATE],
      [4, file.crc >>> 0], [4, lengthOf(data)], [4, file.size], [2, name.length], [2, 0],
    ];
    const offset = lengthOf(this.chunks);
    this.directory.push(
      record([[4, 0x02014b50], [2, VERSION], ...shared, [2, 0], [2, 0], [2, 0], [4, 0], [4, offset]]),
      name,
    );
    this.chunks.push(record([[4, 0x04034b50], ...shared]), name);
    for (const chunk of data) this.chunks.push(chunk);
    this.files++;
  }

  bytes(): Uint8Array {
    const { chunks, directory, files } = this;
    // prettier-ignore
    const end = record([
      [4, 0x06054b50], [2, 0], [2, 0], [2, files], [2, files], [4, lengthOf(directory)], [4, lengthOf(chunks)], [2, 0],
    ]);
    return concatenated([...chunks, ...directory, end]);
  }
}
