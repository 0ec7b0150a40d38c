import { inWords } from "../../model/message";
import { cellOf, showCell, textOf, type Cell, type Grid } from "../../tables/cells/cell";
import { quoteRows } from "../../tables/layout/down";
import { readQuotes } from "../../tables/quotes";
import { storeInputsOf } from "../../tables/scenario/store-inputs";
import { ItemTable } from "../../tables/scenario/table";
import { itemReader, readItem, tableProblems, type Reading } from "../../tables/scenario/reading";
import { finish } from "../../tasks/task";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { isInput } from "../../model/figures";
import type { InputKey } from "../../model/inputs";
import { withTruckShare } from "../../model/scenario";
import { defaultOutline, outlineOfItem, storeOutline, type Outline } from "./outline";
import { ABOUT, kindOf, PLAIN_VALUES, type SheetCells } from "../format";
import { LABEL, outlineFrom } from "./settings";

/** A scenario that lives on a sheet: a report's Inputs, or a user's own list of names and values. */
export interface Found {
  sheet: string;
  outline: Outline;
  reading: Reading;
  /** What stops it from being reported on as it stands. */
  problem: string | undefined;
  /** What each input's cell holds, and in which row. */
  cells: Map<InputKey, { row: number; cell: Cell }>;
  valueColumn: number;
  grid: Grid;
  /** Whether it is a report's Inputs sheet. */
  ours: boolean;
  /** Whether it belongs to a report of plain values. */
  plain: boolean;
}

/** The outline that a report's Inputs sheet records. */
function recordedOutline(grid: Grid, labelled: ReadonlyMap<string, Cell>, reading: Reading): Outline {
  const outline = outlineFrom(labelled);
  if (!labelled.has(LABEL.store)) return outline;
  const quotes = readQuotes(quoteRows(grid).map((row) => grid[row]))?.all(reading.values);
  return { ...outline, store: storeOutline(storeInputsOf(reading), quotes) };
}

/** A report on one item has no input for a truck. */
function withTruckInOrderingCost({ values, truckShare, ...rest }: Reading): Reading {
  return { ...rest, values: withTruckShare(values, truckShare) };
}

function scenarioOn({ name, cells: grid }: SheetCells): Found | undefined {
  // Other sheets of a report list inputs without being their home.
  if ((kindOf(grid) ?? "Inputs") !== "Inputs") return undefined;
  const reader = attempt(() => itemReader(grid));
  if (reader instanceof ToolkitError || reader.layout.direction !== "down") return undefined;
  const table = finish(ItemTable.open(reader));
  const { valueColumn, ours } = reader.layout;
  const problems = tableProblems(table);
  if (!ours && problems.some((problem) => problem !== table.conflict)) return undefined;

  const reading = withTruckInOrderingCost(readItem(table, 0));
  const apart = quoteRows(grid);
  const labelled = new Map(
    grid
      .filter((_, row) => !apart.includes(row))
      .map((row) => [textOf(cellOf(row[0])), cellOf(row[valueColumn])]),
  );
  const outline = ours
    ? attempt(() => recordedOutline(grid, labelled, reading))
    : outlineOfItem(reading.name || name, reading.values, table.remarks());
  const cells: Found["cells"] = new Map();
  for (const slot of reader.known)
    if (isInput(slot.key)) cells.set(slot.key, { row: slot.index, cell: reader.cell(slot, 0) });
  return {
    sheet: name,
    outline: outline instanceof ToolkitError ? defaultOutline(reading.name) : outline,
    reading,
    problem:
      outline instanceof ToolkitError
        ? outline.message
        : inWords([...problems, ...reading.problems][0]?.message ?? "") || undefined,
    cells,
    valueColumn,
    grid,
    ours,
    plain: textOf(labelled.get(ABOUT.results) ?? null) === PLAIN_VALUES,
  };
}

export function findScenarios(sheets: readonly SheetCells[]): Found[] {
  return sheets.flatMap((sheet) => scenarioOn(sheet) ?? []);
}

/** The scenario on a sheet as it stands now. Throws an `InputError` if it is gone or has a problem. */
export function requireScenario(sheets: readonly SheetCells[], name: string): Found {
  const [found] = findScenarios(sheets.filter((sheet) => sheet.name === name));
  if (!found)
    throw new InputError(
      `The sheet ${showCell(name)} no longer holds a scenario. Look again for the scenarios in this workbook.`,
    );
  if (found.problem) throw new InputError(`On ${showCell(name)}: ${found.problem}`);
  return found;
}
