import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tableOf } from "../advice/shops";
import { dailySales, listFor } from "../support/daily-sales";
import { command, line } from "./measure";

const ITEMS = 1000;

/** Each day's delivery is the mean demand, and what it leaves is written off that night. */
function withLedger(row, day, item) {
  const Delivered = 30 + 5 * (item % 9);
  const Units = Math.min(row.Units, Delivered);
  return { ...row, Units, Delivered, Waste: Delivered - Units };
}

export function run() {
  const folder = mkdtempSync(join(tmpdir(), "pt-bench-"));
  const write = (name, rows) => {
    writeFileSync(join(folder, name), tableOf(rows).join("\n"));
    return join(folder, name);
  };
  // Items that are all alike are scheduled quickly, and make as large a report.
  const items = listFor(ITEMS, {
    l: 1,
    sales_today: 40,
    pack: 6,
    days: "Mon",
    cv: 0.3,
    window: 14,
    d_mon: 1,
  });
  const report = join(folder, "plan.xlsx");
  const list = write("list.csv", items);
  const history = ["--history", write("sales.csv", dailySales({ items: ITEMS, days: 56 }))];
  command("report", list, ...history, "--add", "schedule", "--out", report);
  const stock = write(
    "stock.csv",
    items.map(({ Item }) => ({ Item, "On hand": 12, "On order": 6 })),
  );
  console.log(`Ordering ${ITEMS} items from a report: processor time over fitting their history`);
  // A ledger is fitted only beside a list, which has the shelf lives. Solving its items adds next to nothing.
  const [alone, listed] = [(sales) => ["fit", sales], (sales) => ["solve", list, "--history", sales]];
  for (const [label, options, fitting, aim] of [
    ["26 weeks of sales", { days: 182 }, alone, "(1.5 or less)"],
    ["12 weeks", { days: 84 }, alone, "(1.5 or less)"],
    ["26 weeks, with deliveries and waste", { days: 182, change: withLedger }, listed, "(1.5 or less)"],
    ["the same, over a fit that leaves the ledger unplayed", { days: 182, change: withLedger }, alone],
  ]) {
    const sales = write("sales.csv", dailySales({ items: ITEMS, drift: 0.04, ...options }));
    const ratios = [0, 1, 2].map(() => {
      const ordered = command("order", report, "--history", sales, "--stock", stock);
      if (ordered.lines !== ITEMS + 1) throw new Error("The command gave no orders.");
      return ordered.processor / command(...fitting(sales)).processor;
    });
    line(label, ratios.sort((x, y) => x - y)[1], aim);
  }
  rmSync(folder, { recursive: true });
}
