import Papa from "papaparse";
import { cellOf, type Grid } from "../tables/cell";
import { inputNamed } from "../tables/names";
import type { DecimalMark } from "../tables/numbers";
import { MOST_ITEMS, ScenarioTable, tooManyItems } from "../tables/scenario-table";
import { InputError } from "../model/errors";
import { MOST_ROWS } from "./limits";

const DELIMITERS = [",", ";", "\t", "|"];
const LONGEST_LINE = 1_000_000;
/** Room for titles and headings beside the items. */
const MOST_FILLED_ROWS = MOST_ITEMS + 1000;

/** The delimiter that reveals the most names of inputs. Counting delimiters would be misled by titles and decimal commas. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, 50_000);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = Papa.parse<string[]>(sample, { delimiter, newline: "\n" }).data;
    return rows
      .filter((row) => row.length > 1)
      .flat()
      .filter((field) => inputNamed(cellOf(field))).length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function checkLines(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (line > MOST_ROWS)
      throw new InputError("The file has more than 1,048,576 lines; the limit is 100,000 items.");
    if (end - start > LONGEST_LINE)
      throw new InputError(`Line ${line} is longer than the limit of 1,000,000 characters.`);
    start = end;
  }
}

function parse(text: string, delimiter: string): Grid {
  const rows: string[][] = [];
  let filled = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step: ({ data, errors }) => {
      if (errors.length > 0)
        throw new InputError(`Row ${rows.length + 1} has a quotation mark that is not closed properly.`);
      const empty = data.every((field) => field === "");
      if (!empty && ++filled > MOST_FILLED_ROWS) throw tooManyItems();
      rows.push(empty ? [] : data);
    },
  });
  return rows;
}

/** An unquoted delimiter inside a value, as in 1,8 between commas, would shift or cut numbers without a trace. */
function checkWidths({ grid, layout, inputSlots, firstRow }: ScenarioTable, delimiter: string): void {
  let row: number | undefined;
  if (layout.direction === "across") {
    const width = grid[layout.headerRow].length;
    row = grid.findIndex(
      (line, index) => index >= firstRow && line.slice(width).some((field) => cellOf(field) !== null),
    );
  } else if (delimiter === ",") {
    const narrowest = Math.min(...inputSlots.map(({ index }) => grid[index].length));
    const isSplit = (line: readonly unknown[]): boolean =>
      line.length > narrowest && /^\d/.test(String(line[layout.valueColumn + 1]));
    row = inputSlots.find(({ index }) => isSplit(grid[index]))?.index;
  }
  if (row !== undefined && row >= 0) {
    throw new InputError(
      `Row ${row + 1} has more fields than the others. Put quotation marks around a value that contains ${JSON.stringify(delimiter)}.`,
    );
  }
}

export function readCsv(text: string, mark: DecimalMark | undefined): ScenarioTable {
  checkLines(text);
  const delimiter = delimiterOf(text);
  const grid = parse(text, delimiter);
  // A program that separates fields by commas writes a decimal point. A quoted "1,200" stays in doubt.
  const hasQuotedComma = (): boolean => /"[^"\n]*\d,\d/.test(text);
  const table = new ScenarioTable(grid, {
    mark: mark ?? (delimiter === "," && !hasQuotedComma() ? "." : undefined),
  });
  checkWidths(table, delimiter);
  return table;
}
