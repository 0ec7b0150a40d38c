import { runTask } from "../../src/tasks/task";
import { ScenarioTable } from "../../src/tables/scenario-table";
import { portfolioReport } from "../../src/report/portfolio";
import { scaling } from "./measure";

export function run() {
  return scaling("The wizard's portfolio, before it is written", (table) => {
    const controller = new AbortController();
    const done = runTask(portfolioReport(new ScenarioTable(table), { live: false }), {
      signal: controller.signal,
    });
    return { done, cancel: () => controller.abort() };
  });
}
