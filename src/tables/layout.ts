import { InputError } from "../model/errors";
import { cellOf, ErrorValue, isEmptyRow, mayBeEmpty, showCell, type Cell, type Grid } from "./cell";
import { inputNamed, isSmallP, namesItems, normalise, roleOf, type Role } from "./names";
import { isNumeric } from "./numbers";

/** A named row of a table that runs down, or a named column of one that runs across. */
export interface Slot {
  index: number;
  label: string;
  /** Undefined for a name that is passed over. */
  role: Role | undefined;
}

export type Layout =
  | { direction: "down"; valueColumn: number; slots: Slot[] }
  | { direction: "across"; headerRow: number; slots: Slot[] };

/** Names are looked for in this many rows that are not empty. */
const SEARCHED_ROWS = 200;

function countInputs(cells: readonly unknown[]): number {
  return new Set(cells.map((raw) => inputNamed(cellOf(raw))).filter(Boolean)).size;
}

function indexOfMost(counts: readonly number[]): number {
  return counts.reduce((best, count, index) => (count > counts[best] ? index : best), 0);
}

/** Finds where the names are: along one row, or down one column. */
export function findLayout(grid: Grid): Layout {
  const searched: number[] = [];
  for (let row = 0; row < grid.length && searched.length < SEARCHED_ROWS; row++) {
    if (!isEmptyRow(grid[row])) searched.push(row);
  }
  const width = Math.max(0, ...searched.map((row) => grid[row].length));
  const byRow = searched.map((row) => countInputs(grid[row]));
  const byColumn = Array.from({ length: width }, (_, column) =>
    countInputs(searched.map((row) => grid[row][column])),
  );
  const bestRow = indexOfMost(byRow);
  const most = byColumn[indexOfMost(byColumn)] ?? 0;
  if (most === 0) {
    const first =
      searched.length > 0 ? grid[searched[0]].map(cellOf).find((cell) => !mayBeEmpty(cell)) : undefined;
    const found =
      first === undefined
        ? "The scenario is empty"
        : `The scenario starts with ${showCell(first)} and names no input`;
    throw new InputError(
      `${found}. Select the names with their values; PT.EXAMPLE() shows the layout.`,
      "noTable",
    );
  }
  if (byRow[bestRow] > most) return acrossLayout(grid, searched[bestRow]);
  const nameColumns = byColumn.map((_, column) => column).filter((column) => 2 * byColumn[column] >= most);
  const rows = searched.length < SEARCHED_ROWS ? searched : [...grid.keys()];
  return downLayout(
    grid,
    rows,
    nameColumns.sort((x, y) => byColumn[y] - byColumn[x]),
  );
}

export function acrossLayout(grid: Grid, headerRow: number): Layout & { direction: "across" } {
  const slots = grid[headerRow].flatMap((raw, index): Slot[] => {
    const cell = cellOf(raw);
    return typeof cell === "string" ? [{ index, label: cell, role: roleOf(cell) }] : [];
  });
  const standIn = slots.find(({ label }) => namesItems(label));
  if (standIn && !slots.some(({ role }) => role === "item")) standIn.role = "item";
  return { direction: "across", headerRow, slots: withoutPrice(slots) };
}

function downLayout(grid: Grid, rows: number[], candidates: number[]): Layout {
  const firstName = Math.min(...candidates);
  const inputRows = rows.filter((row) => candidates.some((column) => inputNamed(cellOf(grid[row][column]))));
  const valueColumn = findValueColumn(grid, inputRows, firstName);
  const nameColumns = candidates.filter((column) => column < valueColumn);
  const slots = rows.flatMap((index): Slot[] => {
    const row = grid[index];
    const names = nameColumns.map((column) => cellOf(row[column])).filter((cell) => typeof cell === "string");
    if (names.length === 0) return [];
    const label = names.find(roleOf) ?? names[0];
    const role = roleOf(label);
    const value = cellOf(row[valueColumn]);
    const isHeading = role
      ? role === "item" && isValueHeading(value)
      : mayBeEmpty(value) || (index < inputRows[0] && isHeadingText(value));
    return isHeading ? [] : [{ index, label, role }];
  });
  return { direction: "down", valueColumn, slots: withoutPrice(slots) };
}

function isValueHeading(cell: Cell): boolean {
  return typeof cell === "string" && /^values?$/.test(normalise(cell));
}

function isHeadingText(cell: Cell): boolean {
  return !isNumeric(cell) && !(typeof cell === "string" && /^(paper|cash)$/i.test(cell));
}

/** The column headed "Value", or else the only one that is mostly numbers. */
function findValueColumn(grid: Grid, inputRows: number[], nameColumn: number): number {
  const width = inputRows.reduce((widest, row) => Math.max(widest, grid[row].length), 0);
  const columns = Array.from({ length: width - nameColumn - 1 }, (_, offset) => nameColumn + 1 + offset);
  if (columns.length === 0)
    throw new InputError(
      "The scenario has names but no values. Select the column of values to their right as well.",
    );
  const above = grid.slice(Math.max(0, inputRows[0] - 10), inputRows[0]);
  const headed = columns.filter((column) => above.some((row) => isValueHeading(cellOf(row[column]))));
  if (headed.length === 1) return headed[0];

  const cellsOf = (column: number): Cell[] => inputRows.map((row) => cellOf(grid[row][column]));
  const counts = columns.map(
    (column) =>
      cellsOf(column).filter((cell) => cell !== 0 && (isNumeric(cell) || cell instanceof ErrorValue)).length,
  );
  const best = indexOfMost(counts);
  const values = cellsOf(columns[best]);
  const rival = columns.find(
    (column, index) =>
      2 * counts[index] > counts[best] &&
      cellsOf(column).some((cell, row) => cell !== values[row]) &&
      index !== best,
  );
  if (rival !== undefined) {
    const [first, second] = [columns[best], rival].sort((x, y) => x - y);
    throw new InputError(
      `Columns ${first + 1} and ${second + 1} of the scenario both hold values. Head the right one "Value", or select only that one.`,
    );
  }
  return columns[best];
}

function withoutPrice(slots: Slot[]): Slot[] {
  const hasRate = slots.some(({ role, label }) => role === "P" && !isSmallP(label));
  return slots.map((slot) => (hasRate && isSmallP(slot.label) ? { ...slot, role: undefined } : slot));
}
