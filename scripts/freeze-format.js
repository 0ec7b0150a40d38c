// Writes the frozen fixture of the present workbook format: every cell of a live portfolio and of a report on one item.
// Run it once, when a format is released: node scripts/freeze-format.js
const { writeFileSync } = require("node:fs");
const load = require("./load");

const { format, reports } = load("test/support/frozen-format.js").frozenFormat();
const path = `test/fixtures/workbook-format-${format}.json`;
// A fixture that exists is never written again.
writeFileSync(path, `${JSON.stringify(reports)}\n`, { flag: "wx" });
console.log(`Wrote ${path}.`);
