import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { sampleItems } from "../../src/plan/sample/items";
import { command, line } from "./measure";

/** An item list whose items all differ, so that every result is a number of full length. */
function itemList(count) {
  const [header, ...rows] = sampleItems();
  const items = Array.from({ length: count }, (_, index) => {
    const [, , cost, ...rest] = rows[index % rows.length];
    return [
      index,
      `Item ${index}`,
      cost,
      ...rest,
      (cost * 1.9).toFixed(2),
      50 + index / 100,
      1.2 + (index % 13) / 10,
    ];
  });
  return `${[[...header, "Price", "Sales", "Elasticity"], ...items].join("\n")}\n`;
}

export function run() {
  const folder = mkdtempSync(join(tmpdir(), "pt-bench-"));
  const [list, workbook] = ["items.csv", "plan.xlsx"].map((name) => join(folder, name));
  const [small, large] = [10_000, 100_000].map((count) => {
    writeFileSync(list, itemList(count));
    return command("report", list, "--out", workbook);
  });
  const { size } = statSync(workbook);
  const back = command("solve", workbook);
  rmSync(folder, { recursive: true });

  console.log("pt-excel report on an item list of 100,000, and solve on its workbook");
  line("writing: milliseconds", large.time);
  line("100,000 over 10,000", large.time / small.time, "(about 10)");
  line("peak memory of the process, MB", large.memory, "(600 or less)");
  line("the file, MB", size / 2 ** 20);
  line("reading back over writing", back.time / large.time);
  line("peak memory in reading back, MB", back.memory);
  line("items read back", String(back.lines - 1), "(100000)");
}
