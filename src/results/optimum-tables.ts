import { compare } from "../analysis/comparison";
import { DEFAULT_FIELDS, FIELD, ITEM_FIELD, type ItemField } from "../analysis/fields";
import { oneWay, tornado, twoWay } from "../analysis/sensitivity";
import { mapTask, type Task } from "../tasks/task";
import { InputError, show, ToolkitError } from "../model/errors";
import { INPUT, labelOf } from "../model/inputs";
import {
  cellsIn,
  limitCells,
  readAxis,
  readField,
  readFields,
  readInput,
  readItemFields,
  readNumericField,
  readOptionalNumber,
  readStructure,
  readStructures,
} from "../tables/arguments";
import type { Table } from "../tables/cells/cell";
import { openTable, readItem, readScenario } from "../tables/scenario/reading";
import { UNSET } from "../tables/scenario/values";
import { addRowAt, itemAnswers } from "./item-answers";

export const DEFAULT_SWING = 0.1;

export function headersOf(fields: readonly ItemField[]): string[] {
  return fields.map((field) => ITEM_FIELD[field].header);
}

/** A row per item. Empty rows between items stay empty, so the result lines up beside the table. */
export function* optimizeTable(
  scenarioArgument: unknown,
  structureArgument?: unknown,
  fieldsArgument?: unknown,
): Task<Table> {
  const structure = readStructure(structureArgument);
  const chosen = readItemFields(fieldsArgument);
  const fields = chosen ?? DEFAULT_FIELDS;
  const table = yield* openTable(scenarioArgument);
  const result: Table = chosen ? [] : [headersOf(fields)];
  if (table.reader.layout.direction === "down") {
    const answers = itemAnswers(readItem(table, 0), structure, [...fields, "p"]);
    const price = answers.pop();
    if (price instanceof ToolkitError) throw price;
    return [...result, answers];
  }
  const offset = result.length - table.reader.firstRow;
  yield* mapTask(table.rows, (row) =>
    addRowAt(result, row + offset, itemAnswers(readItem(table, row, []), structure, fields)),
  );
  return result;
}

export function compareTable(scenarioArgument: unknown, structures?: unknown): Table {
  const scenario = readScenario(scenarioArgument);
  const rows = compare(scenario, readStructures(structures, scenario)).map(
    ({ structure, outcome, share, notes }) => {
      const failed = outcome instanceof ToolkitError;
      return [
        structure,
        ...DEFAULT_FIELDS.map((field) => (failed ? outcome : outcome[field])),
        failed ? outcome : (share ?? ""),
        notes.join(" "),
      ];
    },
  );
  return [["Structure", ...headersOf(DEFAULT_FIELDS), "Share of integrated total", "Notes"], ...rows];
}

export function* sensitivityTable(
  scenario: unknown,
  input: unknown,
  values: unknown,
  structure?: unknown,
  fieldsArgument?: unknown,
): Task<Table> {
  const fields = readFields(fieldsArgument) ?? DEFAULT_FIELDS;
  const cells = cellsIn(values);
  limitCells(cells.length * (fields.length + 1));
  const axis = yield* readAxis(readInput("input", input), cells);
  const rows = yield* oneWay(readScenario(scenario), axis, readStructure(structure), fields);
  const shown = axis.values.map((value, index) =>
    value instanceof ToolkitError && typeof cells[index] === "number" ? cells[index] : (value ?? UNSET),
  );
  return [[INPUT[axis.key].name, ...headersOf(fields)], ...rows.map((row, index) => [shown[index], ...row])];
}

export function* gridTable(
  scenario: unknown,
  rowInput: unknown,
  rowValues: unknown,
  columnInput: unknown,
  columnValues: unknown,
  field?: unknown,
  structure?: unknown,
): Task<Table> {
  const [rowCells, columnCells] = [cellsIn(rowValues), cellsIn(columnValues)];
  limitCells(rowCells.length * columnCells.length);
  const rows = yield* readAxis(readInput("rowInput", rowInput), rowCells);
  const columns = yield* readAxis(readInput("columnInput", columnInput), columnCells);
  if (rows.key === columns.key)
    throw new InputError(
      `rowInput and columnInput are both ${labelOf(rows.key)}; they must be two different inputs.`,
    );
  return yield* twoWay(readScenario(scenario), rows, columns, readStructure(structure), readField(field));
}

export function* tornadoTable(
  scenario: unknown,
  swingArgument?: unknown,
  structure?: unknown,
  fieldArgument?: unknown,
): Task<Table> {
  const swing = readOptionalNumber("swing", swingArgument) ?? DEFAULT_SWING;
  if (!(swing > 0 && swing < 1))
    throw new InputError(`swing is ${show(swing)}; it must be above 0 and below 1, such as 10%.`);
  const field = readNumericField(fieldArgument);
  const swings = yield* tornado(readScenario(scenario), swing, readStructure(structure), field);
  const [header, percent] = [FIELD[field].header, show(100 * swing)];
  return [
    ["Input", `${header} at -${percent}%`, `${header} at +${percent}%`],
    ...swings.map(({ key, low, high }) => [INPUT[key].name, low, high]),
  ];
}
