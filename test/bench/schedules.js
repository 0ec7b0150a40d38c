import { createScenario } from "../../src/model/scenario";
import { solve } from "../../src/solver/structures";
import { bestSchedule } from "../../src/store/schedule";
import { trial } from "../../src/store/own-schedule";
import { finish } from "../../src/tasks/task";
import optima from "../fixtures/optima.json";
import references from "../fixtures/schedules.json";
import { SHORT_LIVES } from "../store/short-lives";
import { daily, retailer, storeOf } from "../store/stores";
import { cpuNow, line } from "./measure";

const SOLVES = 10_000;
const SLOW_SELLER = { a: 9, b: 1.5, cv: 1.5, l: 21, pack: 12, k_b: 0.5, fill_min: 0.95 };
const TODAY = { p_today: 4, T_today: 3.5, waste_today: 0.3 };

/** The median of three runs, after one that warms the engine up. */
function cost(job) {
  const times = [0, 1, 2, 3].map(() => {
    const start = cpuNow();
    job();
    return cpuNow() - start;
  });
  return times.slice(1).sort((x, y) => x - y)[1];
}

function solveCost(cases) {
  const scenarios = cases.map(({ scenario }) => createScenario(scenario));
  const solveAll = () => {
    for (let count = 0; count < SOLVES; count++) solve(scenarios[count % scenarios.length]);
  };
  return cost(solveAll) / SOLVES;
}

function stepTimes(task) {
  const times = [];
  for (let done = false; !done;) {
    const start = performance.now();
    ({ done } = task.next());
    times.push(performance.now() - start);
  }
  return times;
}

/** The longest a task runs without offering to pause. Its steps repeat exactly, so each counts its better of two runs. */
function longestStep(start) {
  const [first, second] = [stepTimes(start()), stepTimes(start())];
  return first.reduce((longest, time, step) => Math.max(longest, Math.min(time, second[step])), 0);
}

function shortLives() {
  let time = 0;
  const shortfalls = SHORT_LIVES.map(({ store, structure, judge }) => {
    const start = cpuNow();
    const found = finish(bestSchedule(store, structure));
    time += cpuNow() - start;
    return judge(found).shortfall;
  });
  const misses = shortfalls.filter((shortfall) => shortfall > 0.003).length;
  line("a short life with a least availability: milliseconds", time / shortfalls.length);
  line("of those, over 0.3% of revenue short", `${misses} of ${shortfalls.length}`);
  line("the worst, in % of revenue", 100 * Math.max(...shortfalls));
}

export function run() {
  const searches = references.map(
    ({ scenario, structure, quotes }) =>
      () =>
        bestSchedule(storeOf(scenario), structure, quotes),
  );
  const schedule = cost(() => searches.forEach((start) => finish(start()))) / references.length;
  const scheduleCost = (changes) => cost(() => finish(bestSchedule(retailer(changes))));
  console.log("Schedules, in processor time");
  line("reference scenarios: milliseconds a schedule", schedule);
  line("in solves of the solver's reference scenarios", schedule / solveCost(optima), "(15,000 or less)");
  line("in solves of the same scenarios", schedule / solveCost(references), "(15,000 or less)");
  line("a retailer's item: milliseconds", scheduleCost({}));
  line("the same with today's figures", scheduleCost(TODAY));
  line("an erratic slow seller with a least availability", scheduleCost(SLOW_SELLER));
  shortLives();

  // The worst case: a level that is never reached, so that every day leaves a batch that lives to expire.
  const crowded = (l) => retailer({ l, fresh: 1, pack: undefined, P: 100 });
  const trialCost = (store, level, days) => cost(() => finish(trial(store, daily(level, 4), days)));
  // Both lengths play as many days in all, since a lone run leaves its garbage for the next job to collect.
  const meanCost = (days, runs = 6_000_000 / days) =>
    cost(() => Array.from({ length: runs }, () => finish(trial(retailer(), daily(50, 4), days)))) / runs;
  line("a trial: milliseconds", trialCost(retailer(), 50));
  line("1,000,000 days over 100,000", meanCost(1_000_000) / meanCost(100_000), "(11 or less)");
  const [month, year] = [36, 360].map((l) => trialCost(crowded(l), 1e9, 200_000));
  line("a full shelf: 360 days of life over 36", year / month, "(11 or less)");

  const hardest = [
    () => bestSchedule(retailer({ ...SLOW_SELLER, ...TODAY, l: 366, fresh: 1 })),
    () => bestSchedule(retailer({ l: 2, fill_min: 0.98 })),
    () => trial(crowded(366), daily(1e9, 4)),
  ];
  line(
    "longest block, milliseconds",
    Math.max(...[...searches, ...hardest].map(longestStep)),
    "(20 or less)",
  );
}
