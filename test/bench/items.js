import { runTask } from "../../src/analysis/task";
import { ScenarioTable } from "../../src/cells/scenario-table";
import { portfolioReport } from "../../src/report/portfolio";
import optima from "../fixtures/optima.json";
import { across } from "../support/scenarios";
import { builtFunctions, line, longestBlock, medians, peakMegabytes } from "./measure";

export async function run() {
  const { OPTIMIZE } = builtFunctions();
  const [header, ...rows] = across(...optima.map(({ scenario }) => scenario));
  const [small, large] = [10_000, 100_000].map((count) => [
    ["item", ...header],
    ...Array.from({ length: count }, (_, index) => [`Item ${index}`, ...rows[index % rows.length]]),
  ]);
  const portfolio = (table, control) =>
    runTask(portfolioReport(new ScenarioTable(table), { live: false }), control);
  const time = await medians(5, {
    small: () => OPTIMIZE(small),
    large: () => OPTIMIZE(large),
    smallReport: () => portfolio(small),
    largeReport: () => portfolio(large),
  });

  let reports = 0;
  const reportBlock = await longestBlock(() => portfolio(large, { onProgress: () => reports++ }));
  const invocation = {};
  const call = OPTIMIZE(large, null, null, invocation).catch(() => undefined);
  const asked = performance.now() + 200;
  setTimeout(() => invocation.onCanceled(), 200);
  await call;
  const delay = performance.now() - asked;

  console.log("Many items");
  line("PT.OPTIMIZE, 100,000 items: milliseconds", time.large);
  line("PT.OPTIMIZE, 100,000 over 10,000", time.large / time.small, "(11 or less)");
  line(
    "PT.OPTIMIZE: longest block, milliseconds",
    await longestBlock(() => OPTIMIZE(large)),
    "(about 100 or less)",
  );
  line("PT.OPTIMIZE: milliseconds from cancel to stop", delay);
  line("portfolio report, 100,000 over 10,000", time.largeReport / time.smallReport, "(11 or less)");
  line("portfolio report: longest block, milliseconds", reportBlock);
  line("portfolio report: progress reports", reports);
  line("peak memory of the process, MB", peakMegabytes(), "(500 or less)");
}
