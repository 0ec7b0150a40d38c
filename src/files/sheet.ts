// What the readers of every kind of workbook share.
import { InputError } from "../model/errors";
import { withFormat } from "../tables/cells/amounts";
import { sourceOf, type Source, type SourceFacts } from "../tables/layout/source";

/** A lone cell in a far corner would cost a whole rectangle. */
const MOST_CELLS = 20_000_000;

export interface SheetSource extends Source {
  name: string;
  hidden: boolean;
}

/** Whether a sheet is wanted. `mayHold` is false for a text that stands in no cell of the workbook. */
export type SheetFilter = (name: string, mayHold: (text: string) => boolean) => boolean;

/** A block of merged cells, by its first and last row and column. */
export interface Merge {
  s: { r: number; c: number };
  e: { r: number; c: number };
}

export interface SavedSheet extends SourceFacts {
  name: string;
  hidden: boolean;
  /** Empty rows and cells are holes. */
  cells: unknown[][];
  merges: readonly Merge[];
}

export function checkSpan(cells: number): void {
  if (cells > MOST_CELLS)
    throw new InputError(
      "The rows and columns in use span more than the limit of 20,000,000 cells. Copy the table to a new workbook.",
    );
}

export function hasPassword(): InputError {
  return new InputError("The workbook has a password. Save a copy without one.");
}

/** A number with what its format says about it. */
export function formatted(value: number, format: string): unknown {
  // A code such as 00123 is often a number in a format of zeros.
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0)
    return String(value).padStart(format.length, "0");
  return withFormat(value, format);
}

/** An ISO date and time as people write it, without a time of midnight. */
export function dateText(iso: string): string {
  return iso.slice(0, 19).replace("T00:00:00", "").replace("T", " ");
}

/** A merged cell counts for all that it covers. */
export function sheetSource({ name, hidden, cells, merges, ...facts }: SavedSheet): SheetSource {
  const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0);
  const rows = Array.from(cells, (line) => Array.from(line ?? [], (value) => value ?? null));
  for (const { s: start, e: end } of merges) {
    const value = rows[start.r]?.[start.c] ?? null;
    for (let row = start.r; row <= Math.min(end.r, rows.length - 1) && value !== null; row++) {
      const line = rows[row];
      const last = Math.min(end.c, width - 1);
      while (line.length <= last) line.push(null);
      line.fill(value, start.c, last + 1);
    }
  }
  return { ...sourceOf(rows, facts), name, hidden };
}
