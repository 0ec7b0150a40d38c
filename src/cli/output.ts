import Papa from "papaparse";
import { ToolkitError } from "../model/errors";
import type { Remark } from "../tables/layout/source";
import { tableFor, type Row } from "./table";

/** A result as text: for a terminal of this width, or with none for a program. */
export type Output = (width?: number) => string;

/** What a command prints: its result, what it assumed, and a line on each item that failed. */
export interface Printed {
  output: Output;
  remarks: Remark[];
  failures: string[];
}

/** Rows as JSON, as a table, or as CSV in which no text can become a formula. What has no value is empty, or null. */
export function printable(
  header: readonly string[],
  rows: readonly (readonly unknown[])[],
  json: boolean | undefined,
): Output {
  const plain = rows.map((row) =>
    row.map((value) => (value === undefined || value instanceof ToolkitError ? null : value)),
  );
  const records = (): Row[] =>
    plain.map((row) => Object.fromEntries(header.map((key, index) => [key, row[index] as Row[string]])));
  return (width) => {
    if (json) return JSON.stringify(records(), null, 2);
    if (width) return tableFor(records(), width);
    return Papa.unparse([header, ...plain], { newline: "\n", escapeFormulae: /^[=+\-@\t\r＝＋－＠]/ });
  };
}
