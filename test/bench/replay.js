import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tableOf } from "../advice/shops";
import { dailySales, listFor } from "../support/daily-sales";
import { command, line } from "./measure";

const ITEMS = 100;

export function run() {
  const folder = mkdtempSync(join(tmpdir(), "pt-bench-"));
  const write = (name, rows) => {
    writeFileSync(join(folder, name), tableOf(rows).join("\n"));
    return join(folder, name);
  };
  const list = write("list.csv", listFor(ITEMS, { Waste: "12%", T_today: 2 }));
  const [short, long] = [182, 3640].map((days) =>
    write(`${days}.csv`, dailySales({ items: ITEMS, days, drift: 0.04 })),
  );
  const runOf = (name, sales, ...flags) =>
    [0, 1, 2]
      .map(() => command(name, list, "--history", sales, ...flags))
      .sort((one, other) => one.time - other.time)[1];
  const [schedule, replay, alone] = [
    runOf("schedule", short),
    runOf("replay", short),
    runOf("replay", short, "--threads", "1"),
  ];
  const [longSchedule, longReplay] = [runOf("schedule", long), runOf("replay", long)];
  rmSync(folder, { recursive: true });
  console.log(`Replaying ${ITEMS} items with the command`);
  line("over scheduling them", replay.time / schedule.time, "(1.3 or less)");
  line("on one thread over on every core", alone.time / replay.time);
  line(
    "with 20 times the history: over scheduling them",
    longReplay.time / longSchedule.time,
    "(1.3 or less)",
  );
  line("and its peak memory over theirs", longReplay.memory / longSchedule.memory);
}
