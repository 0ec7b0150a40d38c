// Tables of one item, with a name and a value in each row.
import { InputError } from "../../model/errors";
import { isAmount } from "../cells/amounts";
import { cellOf, ErrorValue, isEmptyRow, mayBeEmpty, textOf, type Cell, type Grid } from "../cells/cell";
import { normalise, type Vocabulary } from "../cells/headings";
import { isGrouping, isKey } from "./keys";
import { isText } from "../cells/measures";
import { matchOf, slotOf, UNIT_HEADING, type Layout, type Slot } from "./slots";
import { isStated, mergeUnits, parseUnit } from "../cells/units";

/** The row that marks a report's Inputs sheet. */
export const FORMAT_LABEL = "Workbook format";
/** The heading of its table of quotes. */
export const QUOTES_LABEL = "Preservation quotes";

/** The rows of that table, from its header to the next empty row. A quote may have any name, even an input's. */
export function quoteRows(grid: Grid): number[] {
  const start = grid.findIndex((row) => cellOf(row[0]) === QUOTES_LABEL) + 1;
  const end = grid.findIndex((row, index) => index >= start && isEmptyRow(row));
  return start > 0 ? range(start, end < 0 ? grid.length : end) : [];
}

function isValueHeading(cell: Cell): boolean {
  return typeof cell === "string" && /^values?$/.test(normalise(cell));
}

function isHeadingText(cell: Cell): boolean {
  return !isAmount(cell) && !(typeof cell === "string" && /^(paper|cash)$/i.test(cell));
}

function range(start: number, end: number): number[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => start + offset);
}

/** `candidates` are the columns that hold names, the fullest first. */
export function downLayout<Key extends string>(
  grid: Grid,
  allRows: readonly number[],
  candidates: readonly number[],
  vocabulary: Vocabulary<Key>,
): Layout<Key> {
  const apart = grid.some((row) => row[0] === FORMAT_LABEL) ? quoteRows(grid) : [];
  const rows = allRows.filter((row) => !apart.includes(row));
  const measures = (cell: Cell): boolean => {
    const key = matchOf(cell, vocabulary)?.key;
    return key !== undefined && vocabulary.column[key].unit !== "text";
  };
  const inputRows = rows.filter((row) => candidates.some((column) => measures(cellOf(grid[row][column]))));
  const list = new InputRows(grid, inputRows.length > 0 ? inputRows : rows);
  const firstName = Math.min(...candidates);
  const valueColumn = list.valueColumn(firstName);
  const before = candidates.filter((column) => column < valueColumn);
  const nameColumns = before.length > 0 ? before : candidates;
  // A report's own column of units only repeats its period and currency, and its formulas do not see it.
  const ours = rows.some((row) => cellOf(grid[row][firstName]) === FORMAT_LABEL);
  const unitColumn = ours ? undefined : list.unitColumn([valueColumn, ...nameColumns]);

  const slots = rows.flatMap((index): Slot<Key>[] => {
    const row = grid[index];
    const names = nameColumns.map((column) => cellOf(row[column])).filter((cell) => typeof cell === "string");
    if (names.length === 0) return [];
    // A symbol beside an everyday name settles what the name means, and the name may carry the unit.
    const [slot] = names
      .map((name) => slotOf(index, name, matchOf(name, vocabulary)))
      .sort((first, second) => second.rank - first.rank);
    const value = cellOf(row[valueColumn]);
    const isHeading =
      slot.key && !isGrouping(slot.key)
        ? isKey(slot.key) && isValueHeading(value)
        : mayBeEmpty(value) || (index < inputRows[0] && isHeadingText(value));
    if (isHeading) return [];
    const { key } = slot;
    if (!key || isText(vocabulary.column[key].unit)) return [slot];
    const stated = unitColumn === undefined ? [] : [parseUnit(textOf(cellOf(row[unitColumn])))];
    slot.unit = [...names.map((name) => vocabulary.unitOf(name, key)), ...stated].reduce(mergeUnits);
    return [slot];
  });
  return { direction: "down", valueColumn, slots, ours };
}

/** The rows that name inputs, and what their columns hold. */
class InputRows {
  private readonly width: number;
  private readonly above: Grid;

  constructor(
    private readonly grid: Grid,
    private readonly rows: readonly number[],
  ) {
    this.width = rows.reduce((widest, row) => Math.max(widest, grid[row].length), 0);
    this.above = grid.slice(Math.max(0, rows[0] - 10), rows[0]);
  }

  /** The column headed "Value", or else the only one that is mostly numbers: right of the names, or failing that left. */
  valueColumn(nameColumn: number): number {
    const right = range(nameColumn + 1, this.width);
    const headed = range(0, this.width).filter((column) => this.isHeaded(column, isValueHeading));
    if (headed.length === 1 && headed[0] !== nameColumn) return headed[0];
    const left = range(0, nameColumn).filter(
      (column) => this.numbersIn(column) > 0 && !this.countsRows(column),
    );
    const columns = left.length > 0 && right.every((column) => this.numbersIn(column) === 0) ? left : right;
    if (columns.length === 0)
      throw new InputError("The scenario has names but no values. Select the column of values as well.");

    const counts = columns.map((column) => this.numbersIn(column));
    const most = Math.max(...counts);
    const best = columns[counts.indexOf(most)];
    const values = this.cellsOf(best);
    const rival = columns.find(
      (column, index) =>
        column !== best &&
        2 * counts[index] > most &&
        this.cellsOf(column).some((cell, row) => cell !== values[row]),
    );
    if (rival === undefined) return best;
    throw new InputError(
      `Columns ${Math.min(best, rival) + 1} and ${Math.max(best, rival) + 1} of the scenario both hold values. Head the right one "Value", or select only that one.`,
    );
  }

  /** The column headed "Unit", or else one whose texts are mostly units. */
  unitColumn(taken: readonly number[]): number | undefined {
    const columns = range(0, this.width).filter((column) => !taken.includes(column));
    const holdsUnits = (column: number): boolean => {
      const units = this.cellsOf(column)
        .filter((cell) => typeof cell === "string")
        .map(parseUnit);
      const known = units.filter((unit) => isStated(unit) && !unit.unknown);
      return known.length > 0 && 2 * known.length >= units.length;
    };
    return (
      columns.find((column) => this.isHeaded(column, (cell) => UNIT_HEADING.test(textOf(cell)))) ??
      columns.find(holdsUnits)
    );
  }

  private cellsOf(column: number): Cell[] {
    return this.rows.map((row) => cellOf(this.grid[row][column]));
  }

  private isHeaded(column: number, test: (cell: Cell) => boolean): boolean {
    return this.above.some((row) => test(cellOf(row[column])));
  }

  private numbersIn(column: number): number {
    return this.cellsOf(column).filter((cell) => cell !== 0 && (isAmount(cell) || cell instanceof ErrorValue))
      .length;
  }

  /** Whether a column numbers the rows: 1, 2, 3. */
  private countsRows(column: number): boolean {
    const numbers = this.cellsOf(column).map(Number);
    const steps = numbers.filter((number, index) => number === numbers[index - 1] + 1).length;
    return 2 * steps >= numbers.length;
  }
}
