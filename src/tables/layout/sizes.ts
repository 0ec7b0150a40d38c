// How long a table and its rows may be.
import { InputError } from "../../model/errors";
import { cellOf } from "../cells/cell";
import type { Reader } from "./reader";

export const MOST_ITEMS = 100_000;

export function tooManyItems(): InputError {
  return new InputError("The table has more than the limit of 100,000 items. Split it into smaller tables.");
}

/** A text file's row that is longer than its header has a delimiter inside a value, which would shift numbers without a trace. */
export function splitValue(row: number, delimiter: string): InputError {
  return new InputError(
    `Row ${row + 1} has more fields than the others. Put quotation marks around a value that contains ${JSON.stringify(delimiter)}.`,
  );
}

export function checkWidths<Key extends string>({
  grid,
  layout,
  known,
  options: { delimiter },
}: Reader<Key>): void {
  let row = -1;
  if (delimiter && layout.direction === "across") {
    const width = grid[layout.headerRow].length;
    const isLonger = (line: readonly unknown[]): boolean =>
      line.length > width && line.slice(width).some((field) => cellOf(field) !== null);
    row = grid.findIndex((line, index) => index >= layout.firstRow && isLonger(line));
  } else if (delimiter === "," && layout.direction === "down") {
    const rows = known.filter(({ shared }) => !shared).map(({ index }) => index);
    const narrowest = Math.min(...rows.map((index) => grid[index].length));
    const isSplit = (line: readonly unknown[]): boolean =>
      line.length > narrowest && /^\d/.test(String(line[layout.valueColumn + 1]));
    row = rows.find((index) => isSplit(grid[index])) ?? -1;
  }
  if (row >= 0 && delimiter) throw splitValue(row, delimiter);
}
