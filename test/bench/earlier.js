// Schedules beside those of an earlier build: `node scripts/bench.js earlier PATH/lib/index.js`.
import { resolve } from "node:path";
import * as present from "../../src/library/store";
import { WEEKDAY_KEYS } from "../../src/model/figures";
import { trial } from "../../src/store/own-schedule";
import { randomShares } from "../../src/store/trial/draws";
import { finish } from "../../src/tasks/task";
import references from "../fixtures/schedules.json";
import { storeOf } from "../store/stores";
import { cpuNow, line } from "./measure";

const [ITEMS, DAYS] = [30, 280_000];

/** For each kind of item, how it differs from an ordinary one that sells `sales` a day. */
const KINDS = {
  "ordinary items": () => ({}),
  "short lives that come daily": ({ between, oneOf, revenue }) => ({
    l: oneOf(2, 3, 3, 4, 4, 5),
    k_b: between(0.002, 0.03) * revenue,
  }),
  "large cases": ({ between, sales }) => ({ l: between(4, 21), pack: Math.round(sales * between(1, 3.5)) }),
  "a least availability": ({ oneOf }) => ({ l: oneOf(2, 3, 4, 5, 7, 10), fill_min: oneOf(0.9, 0.95, 0.98) }),
  "a short life and a least availability of 98%": ({ oneOf }) => ({ l: oneOf(2, 3, 4, 5), fill_min: 0.98 }),
  "a life and a lead time of 2 days": ({ between, sales, revenue }) => ({
    l: 2,
    lead: 2,
    pack: Math.round(sales / 2),
    k_b: between(0.002, 0.05) * revenue,
  }),
};

/** The same for each seed. Half have a held price, and most sell more at the end of the week. */
function madeUpItems(kind) {
  return Array.from({ length: ITEMS }, (_, index) => {
    const random = randomShares(1000 * kind.length + index);
    const between = (low, high) => low * (high / low) ** random();
    const oneOf = (...values) => values[Math.floor(random() * values.length)];
    const [sales, p, elasticity] = [between(3, 500), between(1, 20), between(1.2, 3)];
    const [w, revenue] = [p * between(0.3, 0.7), sales * p];
    const weekdays = WEEKDAY_KEYS.map((key, day) => [key, (day > 3 ? 1.25 : 0.85) * between(0.85, 1.18)]);
    // prettier-ignore
    const scenario = {
      a: sales * (1 + elasticity), b: (sales * elasticity) / p, c: w, w, h_b: 0.0007 * w, accounting: "cash",
      P: 1e12, y0: 0, delta: 0, h_v: 0, k_v: 0, K_d: 0,
      l: between(4, 40), k_b: between(0.01, 0.3) * revenue, kappa: between(0.02, 0.4), cv: between(0.2, 0.7),
      lead: oneOf(0, 1, 1, 1, 2), fresh: oneOf(0, 0, 0.2, 0.5),
      ...(random() < 0.5 && { p_min: p, p_max: p }),
      ...(random() < 0.7 && Object.fromEntries(weekdays)),
      ...(random() < 0.4 && { pack: Math.ceil(sales * between(0.05, 0.5)) }),
      ...KINDS[kind]({ between, oneOf, sales, revenue }),
    };
    return { scenario, structure: "integrated", quotes: [] };
  });
}

/** The builds take turns on each item, so a noisy moment hits them alike. Both schedules are played on the same days. */
function compare(title, cases, builds) {
  const times = [0, 0];
  const gains = cases.map(({ scenario, structure, quotes }) => {
    const [now, before] = builds.map(({ schedule }, index) => {
      const start = cpuNow();
      const found = schedule(scenario, structure, quotes);
      times[index] += cpuNow() - start;
      return finish(trial(storeOf(scenario), found, DAYS));
    });
    const leader = structure === "buyer" ? "buyer" : "total";
    return (100 * (now[leader] - before[leader])) / (before.p * before.sold);
  });
  console.log(`${cases.length} schedules: ${title}`);
  line("milliseconds of processor time", times[0] / cases.length);
  line("as a share of the earlier build's", times[0] / times[1]);
  line("gain over its profit, % of revenue: mean", gains.reduce((x, y) => x + y) / cases.length);
  line("least", Math.min(...gains));
  line("most", Math.max(...gains));
}

export function run(path) {
  if (!path) throw new Error("Give the path of an earlier build's lib/index.js.");
  const builds = [present, require(resolve(path))];
  // The engine compiles both before either is timed.
  for (const { scenario, structure, quotes } of references)
    for (const { schedule } of builds) schedule(scenario, structure, quotes);
  compare("the references", references, builds);
  for (const kind of Object.keys(KINDS)) compare(kind, madeUpItems(kind), builds);
}
