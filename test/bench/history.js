import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { fitDemand } from "../../src/estimate/fits";
import { readSheets } from "../../src/files";
import { attempt } from "../../src/model/errors";
import { readHistory } from "../../src/plan/history";
import { sourceOf } from "../../src/tables/layout/source";
import { finish, runTask } from "../../src/tasks/task";
import { madeUpHistory } from "../support/history";
import { command, cpuNow, line, longestBlock, medians } from "./measure";

const DAYS = 500;
const csvOf = (rows) => `${madeUpHistory({ items: rows / DAYS, days: DAYS }).table.join("\n")}\n`;
/** The same sales with a shelf that a third of the days empty, waste, and a second key that the first rows do not show. */
function exportOf(count) {
  const { rows, truth } = madeUpHistory({ items: count / DAYS / 2, days: DAYS });
  const shelves = new Map(truth.map(({ item, sales }) => [item, Math.ceil(1.2 * sales)]));
  const lines = ["plain", "organic"].flatMap((kind) =>
    rows.map(([date, item, price, wanted, promoted]) => {
      const left = Math.max(0, shelves.get(item) - wanted);
      return [date, item, kind, price, shelves.get(item) - left, promoted, left, left >> 2];
    }),
  );
  return Buffer.from(`Date,Item,Type,Price,Units sold,Promotion,Closing stock,Waste\n${lines.join("\n")}\n`);
}
const fit = async (bytes) => finish(readHistory((await readSheets(bytes))[0]));

function accuracy() {
  const misses = { fit: [], line: [] };
  for (let seed = 1; seed <= 10; seed++) {
    const { table, rows, truth } = madeUpHistory({ items: 40, seed });
    finish(readHistory(sourceOf(table))).items.forEach(({ fit }, index) => {
      const { item, elasticity, price } = truth[index];
      const { a, b } = attempt(() =>
        fitDemand(rows.filter((row) => row[1] === item).map((row) => row.slice(2, 4))),
      );
      misses.fit.push((fit.elasticity ?? 0) - elasticity);
      misses.line.push(b ? (b * price) / (a - b * price) - elasticity : -elasticity);
    });
  }
  const error = (values) => Math.sqrt(values.reduce((sum, value) => sum + value ** 2, 0) / values.length);
  line("elasticity's RMS error over 400 made-up items", error(misses.fit));
  line("the same for a straight line", error(misses.line));
}

export async function run() {
  const folder = mkdtempSync(join(tmpdir(), "pt-bench-"));
  const [small, large, beyond] = ["small", "large", "beyond"].map((name) => join(folder, `${name}.csv`));
  writeFileSync(small, csvOf(100_000));
  writeFileSync(large, csvOf(1_000_000));
  writeFileSync(beyond, readFileSync(large, "utf8").repeat(2) + readFileSync(small, "utf8"));
  const stocked = exportOf(1_000_000);
  writeFileSync(join(folder, "export.csv"), stocked);
  const [whole, refusal, hardest] = [large, beyond, join(folder, "export.csv")].map((path) =>
    command("fit", path),
  );
  const [few, many] = [small, large].map((path) => readFileSync(path));
  rmSync(folder, { recursive: true });

  const jobs = {
    parse: () => Papa.parse(many.toString(), { delimiter: ",", newline: "\n" }),
    large: () => fit(many),
    parseExport: () => Papa.parse(stocked.toString(), { delimiter: ",", newline: "\n" }),
    export: () => fit(stocked),
    tenSmall: async () => {
      for (let round = 0; round < 10; round++) await fit(few);
    },
  };
  const time = await medians(3, jobs, cpuNow);
  const [source] = await readSheets(many);
  console.log("Fitting a daily history, from the bytes of its CSV, in processor time");
  line("1,000,000 rows: milliseconds", time.large);
  line("over parsing it with Papa Parse", time.large / time.parse, "(4 or less)");
  line("1,000,000 over 100,000 rows", time.large / (time.tenSmall / 10), "(11 or less)");
  line(
    "longest block, milliseconds",
    await longestBlock(() => runTask(readHistory(source))),
    "(about 100 or less)",
  );
  line("peak memory of pt-excel fit, MB", whole.memory, "(600 or less)");
  line("refusing 2,100,000 rows over fitting 1,000,000", refusal.processor / whole.processor);
  line("with stock-outs, waste and a late second key: milliseconds", time.export);
  line("over parsing that", time.export / time.parseExport, "(4 or less)");
  line("its peak memory, MB", hardest.memory, "(600 or less)");
  accuracy();
}
