import { finding, isWarning, paragraphOf, remarksOf, type Remark } from "../findings";
import { quoted } from "../findings/phrases";
import { isFailure, show, ToolkitError } from "../model/errors";
import { readPlan, withSchedules } from "../plan";
import { itemName } from "../plan/items";
import { DEFAULT_SCHEDULE_FIELDS, scheduleRow, SHARING_FIELDS } from "../results/schedule-fields";
import { objectiveOf } from "../store/schedule";
import { readStructure } from "../tables/arguments";
import { isTrialKey } from "../tables/scenario/store-inputs";
import type { Printed, Value } from "./output";
import { threadPool } from "./pool";
import { readTables, type TableOptions } from "./read";
import { withProgress } from "./terminal";
import { remarksOn } from "../plan/assumptions";

const FIELDS = [...DEFAULT_SCHEDULE_FIELDS, "demand", "window", "today", "gain", ...SHARING_FIELDS] as const;
const MOST_WARNINGS_SHOWN = 5;

export async function scheduleFile(path: string, options: TableOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  objectiveOf(structure);
  const tables = await readTables(path, options);
  const read = withProgress(readPlan(tables, { period: options.period, uses: isTrialKey }));
  const runner = threadPool(options.threads);
  const { items, schedules, remarks } = withProgress(withSchedules(read, { structure, runner }));
  const failures: string[] = [];
  const warnings: Remark[] = [];
  const rows = schedules.map((advice, index) => {
    const name = itemName(items.item(index), index);
    if (isFailure(advice)) failures.push(`${show(name)}: ${advice.message}`);
    const row: Value[] = scheduleRow(advice, FIELDS, structure);
    if (advice instanceof ToolkitError) return [name, ...row];
    const own = paragraphOf(advice.findings.filter(isWarning));
    if (own) warnings.push({ level: "Warning", text: `${quoted(name)}: ${own}` });
    row[FIELDS.indexOf("notes")] = advice.findings;
    return [name, ...row];
  });
  const more = warnings.splice(MOST_WARNINGS_SHOWN).length;
  if (more > 0) warnings.push(...remarksOf([finding("moreWarnings", more)]));
  const told = [...remarks, ...remarksOn(items, Boolean(tables.quotes)), ...warnings];
  return { header: ["item", ...FIELDS], rows, remarks: told, failures };
}
