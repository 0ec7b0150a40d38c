import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export function ptExcel(...args) {
  return spawnSync(process.execPath, ["lib/cli.js", ...args], { encoding: "utf8", maxBuffer: 1e8 });
}

/** Starts a server of the command and resolves once it has printed its address. */
export async function startServer(args, command = "lib/cli.js") {
  const child = spawn(process.execPath, [command, ...args, "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exit = once(child, "exit");
  const [output] = await Promise.race([once(child.stdout, "data"), exit]);
  return { url: /https?:\S+/.exec(output)[0], stop: () => child.kill() && exit };
}

/** A folder that lasts for one test file. `file(name)` is a path in it, written if there is content. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "pt-excel-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name, content) => {
    if (content !== undefined) writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
}

export const csv = (rows, delimiter = ",", newline = "\n") =>
  rows.map((row) => row.join(delimiter) + newline).join("");
