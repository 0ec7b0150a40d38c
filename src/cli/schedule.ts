import { isFailure, show } from "../model/errors";
import { Assumptions } from "../plan/assumptions";
import { itemName } from "../results/estimate-tables";
import { DEFAULT_SCHEDULE_FIELDS as FIELDS, scheduleRow } from "../results/schedule-fields";
import { objectiveOf } from "../store/schedule";
import { readStructure } from "../tables/arguments";
import { printable, type Printed } from "./output";
import { planFor, readTables, type QuoteOptions } from "./read";
import type { SolveOptions } from "./solve";

export type ScheduleOptions = SolveOptions & QuoteOptions;

export async function scheduleFile(path: string, options: ScheduleOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  objectiveOf(structure);
  const tables = await readTables(path, options);
  const { items, schedules = [], remarks } = planFor(tables, options, { schedules: true, structure });
  const failures: string[] = [];
  const assumptions = new Assumptions(Boolean(tables.quotes));
  const rows = schedules.map((advice, index) => {
    const item = items.item(index);
    const name = itemName(item, index);
    assumptions.add(name, item);
    if (isFailure(advice)) failures.push(`${show(name)}: ${advice.message}`);
    return [name, ...scheduleRow(advice, FIELDS, structure)];
  });
  const output = printable(["item", ...FIELDS], rows, options.json);
  return { output, remarks: [...remarks, ...assumptions.remarks], failures };
}
