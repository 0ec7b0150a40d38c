// Replays real series against a planner's rule of thumb. It takes the daily file of FreshRetailNet-50K.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { readPlan } from "../../src/plan";
import { readHistory } from "../../src/plan/history";
import { replayOf } from "../../src/plan/replay";
import { verdictOn } from "../../src/plan/verdict";
import { replayed, WARM_UP } from "../../src/store/replay";
import { createStore } from "../../src/store/trial/inputs";
import { sourceOf } from "../../src/tables/layout/source";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { line } from "./measure";

const COSTS = { p_today: 4, w: 2, l: 4, kappa: 0.3, k_b: 1 };
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Daily deliveries, up to a multiple of last week's daily mean. */
function ruleOfThumb({ items, history }, span, multiple) {
  const levels = Array(7).fill(multiple);
  return sum(
    history.items.map(({ series }, index) => {
      const { time, quantity } = series();
      const start = time.length - span - WARM_UP;
      const demand = [...quantity.slice(start)];
      const recent = demand.map((_, day) => sum([...quantity.slice(start + day - 7, start + day)]) / 7);
      const { values } = items.item(index);
      const days = { first: time[start], demand, recent, lift: [] };
      return replayed(createStore(values, values), { levels, weeks: 1, p: values.p_today, tau: 0 }, 1, days)
        .figures.total;
    }),
  );
}

/** `changes` are such as l=7, k_b=5 and days=42. */
export function run(path, ...changes) {
  const { days = 28, ...costs } = { ...COSTS, ...Object.fromEntries(changes.map((pair) => pair.split("="))) };
  const { data } = Papa.parse(readFileSync(path, "utf8").trim(), { header: true });
  const sales = data.map((row) => [
    `${row.store_id}-${row.product_id}`,
    row.dt,
    Math.round(2000 * row.sale_amount) / 100,
  ]);
  const history = finish(readHistory(sourceOf([["Item", "Date", "Units"], ...sales])));
  const rows = history.items.map(({ name }) => [name, ...Object.values(costs)]);
  const list = itemReader([["Item", ...Object.keys(costs)], ...rows]);
  const replay = finish(replayOf({ list, history }, { days: Number(days) }));
  const { fill, waste, total, count } = verdictOn(replay);
  const { items } = finish(readPlan({ list, history }));
  const multiples = Array.from({ length: 41 }, (_, step) => 1 + step / 10);
  const rules = multiples.map((multiple) => ruleOfThumb({ items, history }, Number(days), multiple));
  const best = Math.max(...rules);
  console.log(`The last ${days} days of ${count} series`);
  line("availability, %: promised", 100 * fill.promised);
  line("and met", 100 * fill.replayed, "(within 2)");
  line("waste, %: promised", 100 * waste.promised);
  line("and made", 100 * waste.replayed, "(within 2)");
  line("the best rule of thumb's days of sales", multiples[rules.indexOf(best)]);
  line("profit over that rule's, %", (100 * (total - best)) / Math.abs(best), "(0 or more)");
}
