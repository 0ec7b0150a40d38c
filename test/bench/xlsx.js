import { unzipSync } from "fflate";
import { writeXlsx } from "../../src/hosts/xlsx";
import { area } from "../../src/report/description";
import { SheetBuilder } from "../../src/report/sheet-builder";
import { STYLE } from "../../src/report/theme";
import { finish } from "../../src/tasks/task";
import { line, medians, peakMegabytes } from "./measure";

const NOTE =
  "The best price lies outside the prices observed, so try it on a small scale before relying on it.";

/** The hardest case for the writer: numbers of full length, and texts that all differ. */
function longSheet(name, rows, numbers, notes) {
  const page = new SheetBuilder(name, Array(1 + numbers + notes).fill(100), false);
  const values = Array.from({ length: rows }, (_, row) => [
    `Item ${row}`,
    ...Array.from({ length: numbers }, (_, column) => 1000 * Math.sin(row * numbers + column)),
    ...Array.from({ length: notes }, (_, column) => [NOTE, row, column].join(" ")),
  ]);
  page.values(0, 0, values);
  page.style(area(0, 0, rows, page.width), { ...STYLE.row, format: "#,##0.00" });
  return page.sheet;
}

function reportOf(items) {
  return { title: "Long", sheets: [longSheet("Items", items, 37, 2), longSheet("Demand", items, 9, 0)] };
}

export async function run() {
  const large = reportOf(100_000);
  const before = peakMegabytes();
  const bytes = finish(writeXlsx(large));
  const after = peakMegabytes();
  let unpacked = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => void (unpacked += originalSize) });
  const small = reportOf(10_000);
  const time = await medians(1, {
    small: () => finish(writeXlsx(small)),
    large: () => finish(writeXlsx(large)),
  });

  console.log("Writing an .xlsx file of 100,000 items by 50 columns");
  line("milliseconds", time.large);
  line("100,000 over 10,000", time.large / time.small, "(about 10)");
  line("the file, MB", bytes.length / 2 ** 20);
  line("its XML, MB", unpacked / 2 ** 20);
  line("peak memory over that of the report alone", after / before, "(2 or less)");
  line("peak memory of the process, MB", after, "(600 or less)");
}
