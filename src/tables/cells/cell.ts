import type { Answer } from "../../analysis/fields";
import { InputError, show } from "../../model/errors";

/** Cells as a host or a file hands them over, by row. Rows may be ragged. */
export type Grid = readonly (readonly unknown[])[];

/** A result laid out as cells, by row. */
export type Table = Answer[][];

/** An error value found in a cell, such as `#DIV/0!`. */
export class ErrorValue {
  constructor(readonly code: string) {}
}

/** A formula whose value a file does not hold. */
export const UNSAVED = new ErrorValue("#UNSAVED!");

/** A cell's content; `null` is empty. Text is trimmed. */
export type Cell = number | string | boolean | ErrorValue | null;

const ERROR_TEXT = /^#(N\/A|[A-Z][A-Z_/0]*[!?])$/;
/** The line that opens or closes a table that was copied from a Markdown page. */
const FENCE = /^```+\w*$/;
/** Spaces that `trim` leaves. Inside a name they can matter, as between the parts of an emoji. */
const INVISIBLE = /^[\u200B-\u200F\u2060]{1,9}|[\u200B-\u200F\u2060]{1,9}$/g;

/** Excel passes errors and formatted numbers as objects, whose class differs by build, so this goes by shape. */
export function cellOf(raw: unknown): Cell {
  if (typeof raw === "number") return Number.isFinite(raw) ? raw : new ErrorValue("#NUM!");
  if (typeof raw === "string") {
    const [first, last] = [raw.charCodeAt(0), raw.charCodeAt(raw.length - 1)];
    // Most texts start and end in a letter or digit, and a history has millions of them.
    if (first > 35 && first < 127 && first !== 96 && last > 32 && last < 127) return raw;
    const text = raw.trim().replace(INVISIBLE, "").trim();
    if (text === UNSAVED.code) return UNSAVED;
    return text === "" || FENCE.test(text) ? null : ERROR_TEXT.test(text) ? new ErrorValue(text) : text;
  }
  if (typeof raw === "boolean" || raw instanceof ErrorValue) return raw;
  if (raw === null || typeof raw !== "object") return null;
  if (raw instanceof Date) return raw.toISOString().slice(0, 10);
  const { type, basicValue, code } = raw as { type?: unknown; basicValue?: unknown; code?: unknown };
  if (type === "Empty") return null;
  if (type !== "Error" && basicValue !== undefined) return cellOf(basicValue);
  const text = basicValue ?? code;
  return new ErrorValue(typeof text === "string" ? text : "#VALUE!");
}

/** Whether a cell may be empty: some builds of Excel pass an empty cell as 0. */
export function mayBeEmpty(cell: Cell): cell is null | 0 {
  return cell === null || cell === 0;
}

export function isEmptyRow(row: readonly unknown[]): boolean {
  return row.every((raw) => mayBeEmpty(cellOf(raw)));
}

/** A cell as a message shows it. */
export function showCell(cell: Cell): string {
  if (cell === null) return "empty";
  if (cell === UNSAVED) return "a formula with no saved value (open the file in Excel and save it)";
  return cell instanceof ErrorValue ? `the error ${cell.code}` : show(cell);
}

/** A cell as a label, such as an item's name. */
export function textOf(cell: Cell): string {
  if (mayBeEmpty(cell)) return "";
  return cell instanceof ErrorValue ? cell.code : String(cell);
}

/** Any argument as rows of cells: a lone value is one cell, and a flat list is a column. */
export function gridOf(argument: unknown): Grid {
  if (!Array.isArray(argument)) return [[argument]];
  const rows = argument as unknown[];
  return rows.every(Array.isArray)
    ? (rows as Grid)
    : rows.map((row) => (Array.isArray(row) ? (row as unknown[]) : [row]));
}

/** The one cell of an argument. */
export function singleCell(name: string, argument: unknown): Cell {
  const grid = gridOf(argument);
  if (grid.length > 1 || grid[0]?.length > 1)
    throw new InputError(`${name} is a range; it must be a single value.`);
  return cellOf(grid[0]?.[0]);
}
