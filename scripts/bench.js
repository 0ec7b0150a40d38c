// Each part runs in a process of its own, so that its peak memory is its own.
const { execFileSync } = require("node:child_process");
const { cpus } = require("node:os");
const load = require("./load");

const PARTS = [
  "solvers",
  "misses",
  "grid",
  "items",
  "portfolio",
  "xlsx",
  "history",
  "schedules",
  "trucks",
  "replay",
  "books",
  "orders",
  "live-edit",
];
const [part, ...given] = process.argv.slice(2);

if (part) {
  load(`test/bench/${part}.js`).run(...given);
} else {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
  for (const name of PARTS) execFileSync(process.execPath, [__filename, name], { stdio: "inherit" });
}
