// A sheet of inputs with a warning beside it, and edits that the warning must notice in every spreadsheet.
import { SheetBuilder } from "../../src/report/kit/sheet-builder";
import { copyOfInputs, warnOfEdits } from "../../src/report/staleness";

export const FIRST_ROW = 2;

export const WATCHED = [
  ["Item", "Cost per day", "Days", "Demand", "Pack"],
  ['Milk "1 l" 🥛', 0.0012, "Mon Wed", 1e9, ""],
  ["00123", -2.5, "Tue Fri", 0, "none"],
  ["x".repeat(30_000) + "y", 1 / 3, "Sat", 0, 12],
  ...Array.from({ length: 299 }, (_, row) => [`Crème fraîche ${row}`, 1 / (row + 4), "Sat", row + 1, 12]),
];

/** Each is a list of the row, column and new value of a cell. */
export const EDITS = {
  "a small number": [[1, 1, 0.00121]],
  "a large number": [[1, 3, 1.0001e9]],
  "a sign": [[2, 1, 2.5]],
  "the last number": [[302, 4, 6]],
  "a zero in an empty cell": [[1, 4, 0]],
  "a zero that is cleared": [[2, 3, ""]],
  "a text for a number": [[3, 4, "six"]],
  "a text of the same length": [[1, 2, "Mon Thu"]],
  "a longer last text": [[302, 2, "Sat Sun"]],
  "the last letter of a long text": [[3, 0, "x".repeat(30_001)]],
  "a shorter text": [[2, 2, "Tue"]],
  "a heading's unit": [[0, 1, "Cost per week"]],
  "two numbers that change places": [
    [4, 3, 2],
    [5, 3, 1],
  ],
  "a new row": [[303, 0, "Eggs"]],
};

/** The warning, in B1 of the first sheet, is on `watched`. The second holds that with these edits, and the third its copy. */
export function watchedSheets(edits = [], watched = WATCHED) {
  const rows = [...watched.map((row) => [...row]), ["", "", "", "", ""]];
  for (const [row, column, value] of edits) rows[row][column] = value;
  const [plan, list] = ["Plan", "My list"].map((name) => new SheetBuilder(name, Array(5).fill(200), true));
  plan.title("Plan", "");
  const table = list.values(FIRST_ROW, 0, rows);
  const { page, changed } = copyOfInputs("Copy", [{ ...table, rows: watched.length, value: watched }]);
  warnOfEdits(plan, changed, [plan]);
  return [plan.sheet, list.sheet, page.sheet];
}

/** A list that is too long for live formulas. Its items are alike, so that one schedule serves them all. */
export const LONG_LIST = [
  // prettier-ignore
  ["Item", "Selling price", "Purchase price", "Daily sales", "Shelf life", "Waste", "Days between deliveries", "Ordering cost"],
  ...Array.from({ length: 400 }, (_, index) => [`Crème fraîche, no. ${index}`, 4, 2.5, 40, 7, "5%", 3.5, 10]),
];
