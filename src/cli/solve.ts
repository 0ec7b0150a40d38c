import { DEFAULT_FIELDS } from "../analysis/fields";
import { findingsOn } from "../analysis/notes";
import { finding } from "../findings";
import { isFailure, isolated, reworded, show, ToolkitError } from "../model/errors";
import { mapItems, type Item } from "../plan/items";
import { solve } from "../solver/structures";
import { scenarioOf } from "../tables/scenario/reading";
import { readStructure } from "../tables/arguments";
import { Assumptions } from "../plan/assumptions";
import type { Printed, Value } from "./output";
import { readItemFile, type TableOptions } from "./read";
import { withProgress } from "./terminal";

export async function solveFile(path: string, options: TableOptions): Promise<Printed> {
  const structure = readStructure(options.structure, "--structure");
  const items = await readItemFile(path, options);
  const failures: string[] = [];
  const assumptions = new Assumptions();
  const rowOf = (item: Item, name: string): Value[] => {
    assumptions.add(name, item);
    const row = isolated(() => {
      const scenario = scenarioOf(item);
      const best = solve(scenario, structure);
      const { findings = item.fit ? [finding("problem", item.fit.notes)] : [] } = item.fit ?? {};
      const notes = [...findingsOn(scenario, structure, best, item), ...item.findings, ...findings];
      return [name, ...DEFAULT_FIELDS.map((field) => best[field]), notes];
    });
    if (!(row instanceof ToolkitError)) return row;
    const { message } = reworded(row, items.headings);
    if (isFailure(row)) failures.push(`${show(name)}: ${message}`);
    return [name, ...DEFAULT_FIELDS.map(() => row), message];
  };
  const rows = withProgress(mapItems(items, rowOf, "Solving"));
  return {
    header: ["item", ...DEFAULT_FIELDS, "notes"],
    rows,
    remarks: [...items.remarks, ...assumptions.remarks],
    failures,
  };
}
