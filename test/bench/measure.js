import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";

/** The median milliseconds of each job. The jobs take turns, so a noisy moment hits them alike. */
export async function medians(rounds, jobs) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const start = performance.now();
      await job();
      if (round >= 0) times[name].push(performance.now() - start);
    }
  }
  return Object.fromEntries(
    Object.entries(times).map(([name, list]) => [name, list.sort((x, y) => x - y)[rounds >> 1]]),
  );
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

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
