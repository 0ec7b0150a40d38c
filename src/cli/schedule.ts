import { isWarning, paragraphOf } from "../findings";
import { isFailure, show, ToolkitError } from "../model/errors";
import { readPlan, withSchedules } from "../plan";
import { Assumptions } from "../plan/assumptions";
import { itemName } from "../plan/items";
import { DEFAULT_SCHEDULE_FIELDS, scheduleRow, SHARING_FIELDS } from "../results/schedule-fields";
import { objectiveOf } from "../store/schedule";
import { readStructure } from "../tables/arguments";
import { count, quoted } from "../tables/cells/phrases";
import { warning, type Remark } from "../tables/layout/source";
import { isTrialKey } from "../tables/scenario/store-inputs";
import { printable, type Printed } from "./output";
import { threadPool } from "./pool";
import { readTables, type QuoteOptions } from "./read";
import type { SolveOptions } from "./solve";
import { withProgress } from "./terminal";

export type ScheduleOptions = SolveOptions & QuoteOptions;

const FIELDS = [...DEFAULT_SCHEDULE_FIELDS, "demand", "window", "today", "gain", ...SHARING_FIELDS] as const;
const MOST_DOUBTS_SHOWN = 20;

function firstOf(doubts: readonly string[]): Remark[] {
  const more = doubts.length - MOST_DOUBTS_SHOWN;
  const rest = more > 0 ? [`The notes of ${count(more, "more item")} have a warning too.`] : [];
  return [...doubts.slice(0, MOST_DOUBTS_SHOWN), ...rest].map(warning);
}

export async function scheduleFile(path: string, options: ScheduleOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  objectiveOf(structure);
  const tables = await readTables(path, options);
  const read = withProgress(readPlan(tables, { period: options.period, uses: isTrialKey }));
  const runner = threadPool(options.threads);
  const { items, schedules, remarks } = withProgress(withSchedules(read, { structure, runner }));
  const failures: string[] = [];
  const doubts: string[] = [];
  const assumptions = new Assumptions(Boolean(tables.quotes));
  const rows = schedules.map((advice, index) => {
    const item = items.item(index);
    const name = itemName(item, index);
    assumptions.add(name, item);
    if (isFailure(advice)) failures.push(`${show(name)}: ${advice.message}`);
    const warnings = advice instanceof ToolkitError ? [] : advice.findings.filter(isWarning);
    if (warnings.length > 0) doubts.push(`${quoted(name)}: ${paragraphOf(warnings)}`);
    return [name, ...scheduleRow(advice, FIELDS, structure)];
  });
  const output = printable(["item", ...FIELDS], rows, options.json);
  return { output, remarks: [...remarks, ...assumptions.remarks, ...firstOf(doubts)], failures };
}
