import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import optima from "../fixtures/optima.json";
import { across } from "../support/scenarios";

/** The median milliseconds of each job. The jobs take turns, so a noisy moment hits them alike. */
export async function medians(rounds, jobs, now = () => performance.now()) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const start = now();
      await job();
      if (round >= 0) times[name].push(now() - start);
    }
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, list]) => [name, list.sort((x, y) => x - y)[rounds >> 1]]),
  );
}

/** Milliseconds of processor time, which other programs disturb less than they do the clock. */
export function cpuNow() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function line(label, value, aim = "") {
  console.log(
    `  ${label.padEnd(52)}${String(typeof value === "number" ? Number(value.toPrecision(3)) : value).padStart(10)}  ${aim}`,
  );
}

/** The functions in dist/functions.js. */
export function builtFunctions() {
  const functions = {};
  globalThis.CustomFunctions = {
    associate: (id, work) => (functions[id] = work),
    Error: class {},
    ErrorCode: {},
  };
  runInThisContext(readFileSync("dist/functions.js", "utf8"));
  return functions;
}

/** The longest time in milliseconds for which `job` keeps a timer waiting. */
export async function longestBlock(job) {
  let last = performance.now();
  let longest = 0;
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await job();
  tick();
  clearInterval(timer);
  return longest;
}

/** A table of this many items, drawn in turn from the reference scenarios. */
function itemTable(count) {
  const [header, ...rows] = across(...optima.map(({ scenario }) => scenario));
  return [
    ["item", ...header],
    ...Array.from({ length: count }, (_, index) => [`Item ${index}`, ...rows[index % rows.length]]),
  ];
}

/** How a job over many items scales. `job` takes a table and returns its promise and a way to cancel it. */
export async function scaling(title, job) {
  const [small, large] = [10_000, 100_000].map(itemTable);
  const block = await longestBlock(() => job(large).done);
  const memory = peakMegabytes();
  // Ten small runs in a row, since a lone one leaves its garbage for the next job to collect.
  const tenSmall = async () => {
    for (let run = 0; run < 10; run++) await job(small).done;
  };
  const time = await medians(7, { tenSmall, large: () => job(large).done });

  const { done, cancel } = job(large);
  const asked = performance.now() + 200;
  setTimeout(cancel, 200);
  await done.catch(() => undefined);

  console.log(title);
  line("100,000 items: milliseconds", time.large);
  line("100,000 over 10,000", time.large / (time.tenSmall / 10), "(11 or less)");
  line("longest block, milliseconds", block, "(about 100 or less)");
  line("milliseconds from cancel to stop", performance.now() - asked);
  line("peak memory of the process after one run, MB", memory, "(500 or less)");
}

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

/** The command in a process of its own: its milliseconds by the clock and of processor time, its peak megabytes, and the lines that it printed. */
export function command(...words) {
  const script = `process.on("exit", () => console.error("\\n" + JSON.stringify(process.resourceUsage())));
    require("./lib/cli.js");`;
  const start = performance.now();
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", script, ...words], {
    encoding: "utf8",
    maxBuffer: 1e9,
  });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split("\n").pop());
  const [memory, processor] = [maxRSS / 1024, (userCPUTime + systemCPUTime) / 1000];
  return { time: performance.now() - start, processor, memory, lines: stdout.split("\n").length - 1 };
}
