// Builds lib/: the command, the library and its type declarations.
const { execFileSync } = require("node:child_process");
const { rmSync } = require("node:fs");
const { buildSync } = require("esbuild");
const { logErrorMessage } = require("office-addin-cli");

try {
  rmSync("lib", { recursive: true, force: true });
  buildSync({
    entryPoints: { index: "src/index.ts", cli: "src/cli/index.ts", worker: "src/cli/worker.ts" },
    outdir: "lib",
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20",
    logLevel: "warning",
  });
  execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "-p", "tsconfig.library.json"], {
    stdio: "inherit",
  });
} catch (error) {
  // Both compilers have printed their findings, which a stack would only bury.
  logErrorMessage(error);
  process.exitCode = 1;
}
