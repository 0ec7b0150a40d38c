import { attempt, InputError, ToolkitError } from "../model/errors";
import { cellOf, isEmptyRow, textOf, type Grid } from "./cell";
import { acrossLayout, findLayout, type Layout } from "./layout";
import { isNumeric } from "./numbers";

/** The row with the most words among those above the numbers; -1 if the numbers come first. */
function guessHeaderRow(grid: Grid): number {
  let best = -1;
  let most = 1;
  for (let row = 0; row < Math.min(grid.length, 200); row++) {
    const cells = grid[row].map(cellOf);
    if (cells.filter(isNumeric).length >= 2) break;
    const words = cells.filter((cell) => typeof cell === "string").length;
    if (words > most) [best, most] = [row, words];
  }
  return best;
}

/** How a selected table of items is read at first, even if none of its headings is known. */
export function guessItemColumns(grid: Grid): Layout & { direction: "across" } {
  const layout = attempt(() => findLayout(grid));
  if (!(layout instanceof ToolkitError) && layout.direction === "across") return layout;
  const headerRow = guessHeaderRow(grid);
  if (
    headerRow < 0 ||
    (!(layout instanceof ToolkitError) && layout.slots.filter(({ role }) => role).length > 3)
  ) {
    throw new InputError("Select a table with a header row and one item in each row below it.");
  }
  return acrossLayout(grid, headerRow);
}

export interface HistoryColumns {
  /** The columns that hold numbers. */
  choices: { index: number; label: string }[];
  price: number;
  quantity: number;
}

/** Which columns of a selected sales history hold the price and the quantity: by heading, or else the last two. */
export function guessHistoryColumns(grid: Grid): HistoryColumns {
  const headerRow = guessHeaderRow(grid);
  const sample = grid.slice(headerRow + 1, headerRow + 201).filter((row) => !isEmptyRow(row));
  const choices = (grid[0] ?? [])
    .map((_, index) => ({ index, label: textOf(cellOf(grid[headerRow]?.[index])) || `Column ${index + 1}` }))
    .filter(({ index }) => 2 * sample.filter((row) => isNumeric(cellOf(row[index]))).length > sample.length);
  if (choices.length < 2)
    throw new InputError("Select a history with a column of prices and a column of units sold.");
  const price = choices.find(({ label }) => /price/i.test(label));
  const others = choices.filter((choice) => choice !== price);
  const quantity =
    others.find(({ label }) => /quant|qty|sold|unit|volume|demand/i.test(label)) ??
    others.find(({ label }) => /sales/i.test(label)) ??
    others[others.length - 1];
  const rest = others.filter((choice) => choice !== quantity);
  return { choices, price: (price ?? rest[rest.length - 1]).index, quantity: quantity.index };
}
