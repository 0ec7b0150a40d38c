import { existsSync } from "node:fs";
import { cp, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "../model/errors";

/** The address in the built files. */
const BUILT_FOR = "https://localhost:3000/";

/** The built files that hold absolute addresses. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json"];

/** One of those files, for a site at `base`. */
export async function addressedTo(base: string, built: string, file: string): Promise<string> {
  const address = file.endsWith(".xml") ? base.replace(/&/g, "&amp;") : base;
  return (await readFile(join(built, file), "utf8")).replaceAll(BUILT_FOR, () => address);
}

function baseOf(given: string): string {
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (url?.protocol !== "https:")
    throw new InputError(
      "--url must be an address that starts with https://, since Excel loads add-ins over HTTPS only.",
    );
  if (url.search || url.hash || url.username || url.password)
    throw new InputError("--url must be a plain folder address, with no ?, # or password.");
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** Copies the built add-in to a folder and returns the address that it is set up for. */
export async function writeSite(built: string, url: string, out: string): Promise<string> {
  const base = baseOf(url);
  const clash = (await readdir(built)).find((name) => existsSync(join(out, name)));
  const manifest = await readFile(join(out, "manifest.xml"), "utf8").catch(() => "");
  if (clash && !manifest.includes("Preservation Toolkit")) {
    throw new InputError(
      `--out already holds ${clash}, which would be overwritten. Choose an empty folder, or one with an earlier copy of this site.`,
    );
  }
  await cp(built, out, { recursive: true });
  for (const file of ADDRESSED_FILES) await writeFile(join(out, file), await addressedTo(base, built, file));
  return base;
}
