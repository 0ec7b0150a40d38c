import { finding, isWarning, paragraphOf, remarksOf, type Remark } from "../findings";
import { quoted } from "../findings/phrases";
import { isFailure, show, ToolkitError } from "../model/errors";
import { readPlan, withSchedules } from "../plan";
import { Assumptions } from "../plan/assumptions";
import { itemName } from "../plan/items";
import { DEFAULT_SCHEDULE_FIELDS, scheduleRow, SHARING_FIELDS } from "../results/schedule-fields";
import { objectiveOf } from "../store/schedule";
import { readStructure } from "../tables/arguments";
import { isTrialKey } from "../tables/scenario/store-inputs";
import type { Printed, Value } from "./output";
import { threadPool } from "./pool";
import { readTables, type QuoteOptions } from "./read";
import type { SolveOptions } from "./solve";
import { withProgress } from "./terminal";

export type ScheduleOptions = SolveOptions & QuoteOptions;

const FIELDS = [...DEFAULT_SCHEDULE_FIELDS, "demand", "window", "today", "gain", ...SHARING_FIELDS] as const;
const MOST_WARNINGS_SHOWN = 20;

function firstOf(warnings: readonly Remark[]): Remark[] {
  const more = warnings.length - MOST_WARNINGS_SHOWN;
  return [
    ...warnings.slice(0, MOST_WARNINGS_SHOWN),
    ...remarksOf(more > 0 ? [finding("moreWarnings", more)] : []),
  ];
}

export async function scheduleFile(path: string, options: ScheduleOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  objectiveOf(structure);
  const tables = await readTables(path, options);
  const read = withProgress(readPlan(tables, { period: options.period, uses: isTrialKey }));
  const runner = threadPool(options.threads);
  const { items, schedules, remarks } = withProgress(withSchedules(read, { structure, runner }));
  const failures: string[] = [];
  const warnings: Remark[] = [];
  const assumptions = new Assumptions(Boolean(tables.quotes));
  const rows = schedules.map((advice, index) => {
    const item = items.item(index);
    const name = itemName(item, index);
    assumptions.add(name, item);
    if (isFailure(advice)) failures.push(`${show(name)}: ${advice.message}`);
    const row: Value[] = scheduleRow(advice, FIELDS, structure);
    if (advice instanceof ToolkitError) return [name, ...row];
    const own = paragraphOf(advice.findings.filter(isWarning));
    if (own) warnings.push({ level: "Warning", text: `${quoted(name)}: ${own}` });
    row[FIELDS.indexOf("notes")] = advice.findings;
    return [name, ...row];
  });
  const told = [...remarks, ...assumptions.remarks, ...firstOf(warnings)];
  return { header: ["item", ...FIELDS], rows, remarks: told, failures };
}
