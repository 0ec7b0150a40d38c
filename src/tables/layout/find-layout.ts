// Where a table's names, values and units are.
import { InputError } from "../../model/errors";
import { acrossLayout, findHeader, guessHeaderRow } from "./across";
import { isAmount } from "../cells/amounts";
import { cellOf, isEmptyRow, mayBeEmpty, showCell, type Grid } from "../cells/cell";
import { downLayout } from "./down";
import type { Vocabulary } from "../cells/headings";
import { isGrouping, isKey } from "./keys";
import { keysIn, type Layout } from "./slots";

/** Names are looked for in this many rows that are not empty. */
const SEARCHED_ROWS = 200;

export interface LayoutOptions {
  /** Whether the names must be in a header row. */
  across?: boolean;
  /** Whether a header row counts even if none of its headings is known, since the user will say what they are. */
  anyHeadings?: boolean;
}

/** Finds the names: along one or two rows, or down a column. Throws an `InputError` if there are none. */
export function findLayout<Key extends string>(
  grid: Grid,
  vocabulary: Vocabulary<Key>,
  { across, anyHeadings }: LayoutOptions,
): Layout<Key> {
  const searched: number[] = [];
  for (let row = 0; row < grid.length && searched.length < SEARCHED_ROWS; row++) {
    if (!isEmptyRow(grid[row])) searched.push(row);
  }
  const width = across ? 0 : Math.max(0, ...searched.map((row) => grid[row].length));
  const byColumn = Array.from({ length: width }, (_, column) =>
    keysIn(
      searched.map((row) => grid[row][column]),
      vocabulary,
    ),
  );
  const most = Math.max(0, ...byColumn.map((keys) => keys.length));
  const header = findHeader(grid, searched, vocabulary);
  const isAcross = header.keys.length > most;
  const found = (isAcross ? header.keys : byColumn.flat()).some((key) => !isKey(key) && !isGrouping(key));

  if (anyHeadings && (!found || (!isAcross && most < 3))) {
    const row = isAcross ? header.row : guessHeaderRow(grid, searched);
    if (row !== undefined) return acrossLayout(grid, row, vocabulary);
  }
  if (!found) throw noTable(grid[searched[0]], across, searched.length > 1);
  if (isAcross) return acrossLayout(grid, header.row, vocabulary);
  const nameColumns = byColumn
    .map((_, column) => column)
    .filter((column) => 2 * byColumn[column].length >= most)
    .sort((x, y) => byColumn[y].length - byColumn[x].length);
  const rows = searched.length < SEARCHED_ROWS ? searched : [...grid.keys()];
  return downLayout(grid, rows, nameColumns, vocabulary);
}

function noTable(
  firstRow: readonly unknown[] | undefined,
  across: boolean | undefined,
  hasRows: boolean,
): InputError {
  const words = firstRow?.map(cellOf).filter((cell) => typeof cell === "string" && !isAmount(cell)) ?? [];
  if (!across && hasRows && words.length > 2)
    return new InputError(
      `The table starts with ${showCell(words[0])} and has no known heading. An item list needs Item, Purchase price, Selling price, Daily sales, Shelf life and Waste %: head its columns so.`,
      "noTable",
    );
  const first = firstRow?.map(cellOf).find((cell) => !mayBeEmpty(cell));
  const [what, lack, remedy] = across
    ? [
        "The table",
        "has no known heading",
        "It needs a header row, such as Date, Item, Price and Units sold.",
      ]
    : [
        "The scenario",
        "names no input",
        "Select the names with their values; PT.EXAMPLE() shows the layout.",
      ];
  const found = first === undefined ? "is empty" : `starts with ${showCell(first)} and ${lack}`;
  return new InputError(`${what} ${found}. ${remedy}`, "noTable");
}
