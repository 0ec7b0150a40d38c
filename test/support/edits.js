// A sheet of inputs with a warning beside it, and edits that the warning must notice in every spreadsheet.
import { SheetBuilder } from "../../src/report/kit/sheet-builder";
import { warnOfEdits } from "../../src/report/portfolio/staleness";

export const FIRST_ROW = 2;

export const WATCHED = [
  ["Item", "Cost per day", "Days", "Demand", "Pack"],
  ['Milk "1 l" 🥛', 0.0012, "Mon Wed", 1e9, ""],
  ["00123", -2.5, "Tue Fri", 0, "none"],
  ...Array.from({ length: 300 }, (_, row) => [`Crème fraîche ${row}`, 1 / (row + 3), "Sat", row, 12]),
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
  "a shorter text": [[2, 2, "Tue"]],
  "a heading's unit": [[0, 1, "Cost per week"]],
  "two numbers that change places": [
    [4, 3, 2],
    [5, 3, 1],
  ],
  "a new row": [[303, 0, "Eggs"]],
};

/** The warning, in B1 of the first sheet, is on `watched`. The second holds that with these edits. */
export function watchedSheets(edits = [], watched = WATCHED) {
  const rows = [...watched.map((row) => [...row]), ["", "", "", "", ""]];
  for (const [row, column, value] of edits) rows[row][column] = value;
  const [warning, before, after] = [[["Plan"]], watched, rows].map((values, index) => {
    const page = new SheetBuilder(index === 0 ? "Plan" : "My list", Array(5).fill(100), true);
    page.values(index === 0 ? 0 : FIRST_ROW, 0, values);
    return page.sheet;
  });
  warnOfEdits([before], [warning]);
  return [warning, after];
}
