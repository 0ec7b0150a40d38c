import { finish } from "../../src/tasks/task";
import { CATALOGUE } from "../../src/results/catalogue";
import { GAIN_FIELD } from "../../src/results/plan-fields";
import { line } from "./measure";

const ITEMS = 100;
const EDITS = 10;
// prettier-ignore
const HEADER = ["Item", "Price", "Purchase price", "Sales per day", "Shelf life (days)", "Waste %", "Days between deliveries", "Ordering cost", "Elasticity", "Case pack"];

/** What a live portfolio's Schedule sheet recalculates, in processor time. */
function recalculate(list) {
  const start = process.cpuUsage();
  const fields = ["total", ...Object.keys(GAIN_FIELD)].join();
  finish(CATALOGUE.SCHEDULE(finish(CATALOGUE.ESTIMATE(list)), null, null, fields));
  const { user, system } = process.cpuUsage(start);
  return user + system;
}

export function run() {
  const items = Array.from({ length: ITEMS }, (_, index) => [
    `Item ${index}`,
    3,
    1.6,
    20 + 2 * index,
    5 + (index % 9),
    "8%",
    3,
    6,
    2,
    6,
  ]);
  const each = recalculate([HEADER, ...items]) / ITEMS;
  const editOf = (item, cost) => {
    items[item][2] = cost;
    return recalculate([HEADER, ...items]) / each;
  };
  // The lesser of two edits, since one may also pay for collecting the garbage of the hundred.
  const edits = Array.from({ length: EDITS }, (_, edit) =>
    Math.min(editOf(11 * edit, 1.7), editOf(11 * edit, 1.65)),
  );
  console.log(`An edit to one of ${ITEMS} live items, in schedules`);
  line("the mean", edits.reduce((sum, cost) => sum + cost) / EDITS);
  line("the most", Math.max(...edits), "(3 or less)");
}
