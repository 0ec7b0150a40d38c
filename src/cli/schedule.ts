import { show, ToolkitError } from "../model/errors";
import { itemName } from "../results/estimate-tables";
import { DEFAULT_SCHEDULE_FIELDS as FIELDS } from "../results/schedule-fields";
import { jobsOf } from "../results/schedule-tables";
import { objectiveOf } from "../store/schedule";
import { readStructure } from "../tables/arguments";
import { Assumptions } from "../plan/assumptions";
import { isTrialKey } from "../tables/scenario/store-inputs";
import { printable, type Printed } from "./output";
import { scheduleAll } from "./pool";
import { readItemFile, readQuoteFile, type QuoteOptions } from "./read";
import type { SolveOptions } from "./solve";
import { withProgress } from "./terminal";

export type ScheduleOptions = SolveOptions & QuoteOptions;

export async function scheduleFile(path: string, options: ScheduleOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  objectiveOf(structure);
  const quotes = await readQuoteFile(options);
  const items = await readItemFile(path, options, { uses: isTrialKey });
  const jobs = withProgress("Reading the items", jobsOf(items, quotes));
  const answers = await scheduleAll(jobs, { structure, fields: FIELDS }, options.threads);
  const failures: string[] = [];
  const assumptions = new Assumptions(Boolean(quotes));
  const rows = answers.map((row, index) => {
    const item = items.item(index);
    const name = itemName(item, index);
    assumptions.add(name, item);
    if (row[0] instanceof ToolkitError) failures.push(`${show(name)}: ${row[0].message}`);
    return [name, ...row];
  });
  const remarks = [...items.remarks, ...(quotes?.remarks ?? []), ...assumptions.remarks];
  return { output: printable(["item", ...FIELDS], rows, options.json), remarks, failures };
}
