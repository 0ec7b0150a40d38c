// The file that --out names.
import { rename, rm, stat, writeFile } from "node:fs/promises";
import { InputError, listOf, show } from "../model/errors";

/** The same for every name of one file. Undefined where there is no such file. */
async function identityOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && `${stats.dev} ${stats.ino}`;
}

/** Throws an `InputError` if `out` has another ending, or is a file that one of the command's other words names. */
export async function checkOut(
  out: string,
  endings: readonly string[],
  others: readonly unknown[],
): Promise<void> {
  if (!endings.some((ending) => out.toLowerCase().endsWith(ending)))
    throw new InputError(`--out is ${show(out)}; it must end in ${listOf(endings, "or")}.`);
  const own = await identityOf(out);
  for (const other of others)
    if (own && typeof other === "string" && (await identityOf(other)) === own)
      throw new InputError("--out is the input file. Choose another name, so that the inputs are not lost.");
}

/** Writes the file beside its place and then moves it there, so a failure spoils no earlier file. */
export async function writeOut(out: string, bytes: Uint8Array): Promise<void> {
  const draft = `${out}.${process.pid}.tmp`;
  try {
    await writeFile(draft, bytes);
    await rename(draft, out);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw new Error(
      `Could not write ${out} (${(error as NodeJS.ErrnoException).code}). Check that its folder exists and that it is not open in Excel.`,
      { cause: error },
    );
  }
}
