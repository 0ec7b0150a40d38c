import { runTask } from "../../src/tasks/task";
import { itemReader } from "../../src/tables/scenario/reading";
import { plannedReport } from "../../src/report/portfolio";
import { scaling } from "./measure";

function* planned(table) {
  return yield* plannedReport({ list: itemReader(table) }, {}, { live: false });
}

export function run() {
  return scaling("The wizard's portfolio, before it is written", (table) => {
    const controller = new AbortController();
    const done = runTask(planned(table), {
      signal: controller.signal,
    });
    return { done, cancel: () => controller.abort() };
  });
}
