// Builds dist/ and lib/, unless they are what the last build made of the same files.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");

const RECORD = "node_modules/.cache/last-build";
// prettier-ignore
const PATHS = [
  "src", "assets", "scripts", "docs/functions.md", "manifest.xml", "package.json", "package-lock.json",
  "webpack.config.js", "tsconfig.json", "tsconfig.library.json", "dist", "lib",
];
const STEPS = [
  [require.resolve("webpack/bin/webpack.js"), "--mode", "production"],
  [join(__dirname, "build-library.js")],
];

/** A hash of all that a build reads and writes. */
function fingerprint(paths = PATHS, hash = createHash("sha256")) {
  for (const path of paths.filter(existsSync).sort()) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
    else
      fingerprint(
        readdirSync(path).map((name) => join(path, name)),
        hash,
      );
  }
  return hash.copy().digest("hex");
}

function build(steps = STEPS) {
  if (existsSync(RECORD) && readFileSync(RECORD, "utf8") === fingerprint()) return 0;
  for (const step of steps) {
    const { status } = spawnSync(process.execPath, step, { stdio: "inherit" });
    if (status !== 0) return status ?? 1;
  }
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, fingerprint());
  return 0;
}

if (require.main === module) process.exitCode = build();
module.exports = build;
