import { availableParallelism, tmpdir } from "node:os";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPlan, withSchedules } from "../../src/plan";
import { readQuotes } from "../../src/tables/quotes";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import references from "../fixtures/trucks.json";
import { across } from "../support/scenarios";
import { cpuNow, line } from "./measure";

const KINDS = references.flatMap(({ items }) => items).slice(0, 40);
const ROOM = [
  ["Name", "Shared", "Cost per day", "Spoilage removed"],
  ["Cold room", "Yes", 100, 0.3],
];

/** The same 40 kinds over and over, on any day, and each a little different so that no work is shared. */
function items(count, onTruck, share = 25) {
  return across(
    ...Array.from({ length: count }, (_, index) => {
      const kind = { ...KINDS[index % KINDS.length], supplier: "North", days: "Mon-Sun" };
      delete kind.k_truck;
      const costs = onTruck ? { k_truck: share * count } : { k_b: kind.k_b + share };
      return { ...kind, item: `Item ${index}`, kappa: kind.kappa * (1 + index / 1e4), ...costs };
    }),
  );
}

function cost(table, quotes) {
  const start = cpuNow();
  finish(withSchedules(finish(readPlan({ list: itemReader(table), quotes: quotes && readQuotes(quotes) }))));
  return cpuNow() - start;
}

function onThreads(table) {
  const folder = mkdtempSync(join(tmpdir(), "trucks-"));
  writeFileSync(join(folder, "items.csv"), table.join("\n"));
  const [one, all] = [1, availableParallelism()].map((threads) => {
    const start = performance.now();
    const words = ["lib/cli.js", "schedule", join(folder, "items.csv"), "--threads", String(threads)];
    const output = execFileSync(process.execPath, words, { encoding: "utf8", stdio: "pipe" });
    return { output, time: performance.now() - start };
  });
  rmSync(folder, { recursive: true });
  line(`120 items on one truck: speed-up on ${availableParallelism()} cores`, one.time / all.time);
  line("the same results on one", one.output === all.output ? "yes" : "NO");
}

export function run() {
  cost(items(10, true));
  const rounds = [0, 1, 2].map(() => [
    cost(items(40, false)),
    cost(items(40, true)),
    cost(items(40, true), ROOM),
  ]);
  const [alone, truck, quoted] = [0, 1, 2].map(
    (job) => rounds.map((times) => times[job]).sort((x, y) => x - y)[1],
  );
  console.log("Trucks, in processor time");
  line("a truck of 40 items: milliseconds", truck);
  line("over the same items alone", truck / alone, "(3 or less)");
  line(
    "the same where it is cheap, and comes most days",
    cost(items(40, true, 2)) / cost(items(40, false, 2)),
    "(3 or less)",
  );
  line("with a shared quote, for each of the two choices", quoted / 2 / alone, "(3 or less)");
  // Ten small runs around the large one, since a lone run leaves its garbage for the next job to collect.
  const fiveSmall = () => [0, 1, 2, 3, 4].reduce((time) => time + cost(items(40, true)), 0);
  const [before, large, after] = [fiveSmall(), cost(items(400, true)), fiveSmall()];
  line("400 items over 40", (10 * large) / (before + after), "(11 or less)");
  onThreads(items(120, true));
}
