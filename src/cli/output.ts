import Papa from "papaparse";
import { ToolkitError } from "../model/errors";
import type { Remark } from "../tables/layout/source";

/** What a command prints: its result, what it assumed, and a line on each item that failed. */
export interface Printed {
  output: string;
  remarks: Remark[];
  failures: string[];
}

/** Rows as CSV, in which no text can become a formula, or as JSON. What has no value is empty, or null. */
export function printable(
  header: readonly string[],
  rows: readonly (readonly unknown[])[],
  json: boolean | undefined,
): string {
  const plain = rows.map((row) =>
    row.map((value) => (value === undefined || value instanceof ToolkitError ? null : value)),
  );
  if (!json)
    return Papa.unparse([header, ...plain], { newline: "\n", escapeFormulae: /^[=+\-@\t\r＝＋－＠]/ });
  return JSON.stringify(
    plain.map((row) => Object.fromEntries(header.map((key, index) => [key, row[index]]))),
    null,
    2,
  );
}
