import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { scratchFolder } from "./support/command";

const file = scratchFolder();

test("a checkout with Git's settings for Windows has LF, which the linter needs", () => {
  const paths = ["src/index.ts", ".ci/run"];
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${file("copy")}/`, ...paths]);
  for (const path of paths) expect(readFileSync(file(`copy/${path}`), "utf8")).not.toContain("\r");
});
