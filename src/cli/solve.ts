import Papa from "papaparse";
import { DEFAULT_FIELDS, solveFields } from "../analysis/fields";
import { finish } from "../tasks/task";
import { readStructure } from "../tables/arguments";
import { scenarioOf } from "../tables/scenario-table";
import { show, ToolkitError } from "../model/errors";
import { readTable, type FileOptions } from "./read";

const FIELDS = [...DEFAULT_FIELDS, "notes"] as const;
const HEADER = ["item", ...FIELDS];
const MOST_FAILURES_SHOWN = 20;

export interface SolveOptions extends FileOptions {
  structure?: string;
  json?: boolean;
}

/** The text to print, with a row for every item, and a line on each item that failed. */
export async function solveFile(
  path: string,
  options: SolveOptions,
): Promise<{ output: string; failures: string[] }> {
  const structure = readStructure(options.structure, "--structure");
  const table = await readTable(path, options);
  const failures: string[] = [];
  const rows = finish(table.itemRows()).map((row, index) => {
    const reading = table.read(row);
    const name = reading.name || `Item ${index + 1}`;
    const answers = solveFields(scenarioOf(reading), structure, FIELDS);
    if (answers[0] instanceof ToolkitError) failures.push(`${show(name)}: ${answers[0].message}`);
    return [name, ...answers.map((answer) => (answer instanceof ToolkitError ? null : answer))];
  });
  const output = options.json
    ? JSON.stringify(
        rows.map((row) => Object.fromEntries(HEADER.map((key, index) => [key, row[index]]))),
        null,
        2,
      )
    : Papa.unparse([HEADER, ...rows], { newline: "\n", escapeFormulae: /^[=+\-@\t\r＝＋－＠]/ });
  const more = failures.length - MOST_FAILURES_SHOWN;
  return {
    output,
    failures:
      more > 0
        ? [...failures.slice(0, MOST_FAILURES_SHOWN), `${more} more items failed; see their notes.`]
        : failures,
  };
}
