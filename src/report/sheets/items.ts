import type { Answer, Field } from "../../analysis/fields";
import { PAPER_NOTE } from "../../analysis/notes";
import { mapTask, within, type Task } from "../../tasks/task";
import { textOf, type Table } from "../../tables/cell";
import { headersOf } from "../../results/optimum-tables";
import type { ScenarioTable } from "../../tables/scenario-table";
import { UNSET } from "../../tables/values";
import { attempt, ToolkitError } from "../../model/errors";
import { INPUT, INPUTS, isOptional, type InputKey } from "../../model/inputs";
import { numberColumns } from "../context";
import { area } from "../description";
import { call, rangeOf, type Expression, type Range } from "../expression";
import { kindsOf, SheetBuilder } from "../sheet-builder";
import { STYLE } from "../theme";

const FIELDS = [
  "T",
  "tau",
  "p",
  "Q",
  "vendor",
  "buyer",
  "total",
  "preservation_gain",
  "notes",
] as const satisfies Field[];
export const TOTALLED = ["vendor", "buyer", "total", "tau", "preservation_gain"] as const;
const HEADER_ROW = 2;

/** One value for each item. A flat list takes a fraction of the memory of 100,000 rows of one cell. */
export type Column = Expression<Answer[]>;

export interface Items {
  page: SheetBuilder;
  names: Column;
  /** How many items use the paper's accounting. */
  flawed: Expression;
  column: (field: (typeof TOTALLED)[number]) => Column;
}

/** The items as a clean table. What could not be read is kept as typed, and a gap is spelt out so that it is not taken for 0. */
function* tidyInputs(table: ScenarioTable, rows: number[]): Task<{ names: Table; inputs: Table }> {
  const { shared } = table;
  const own = table.inputSlots.map((slot) => ({ key: slot.role, slot }));
  const added = INPUTS.filter(
    ({ key }) => shared[key] !== undefined && !own.some((column) => column.key === key),
  );
  const columns = [...own, ...added.map(({ key }) => ({ key, slot: undefined }))];
  const gap = (key: InputKey): Answer => shared[key] ?? (isOptional(key) ? UNSET : "missing");
  const names: Table = [];
  const inputs = yield* mapTask(rows, (row, index) => {
    names.push([table.nameOf(row) || `Item ${index + 1}`]);
    return columns.map(({ key, slot }) => {
      const value = slot && attempt(() => table.value(slot, key, row));
      return slot && value instanceof ToolkitError ? textOf(table.cell(slot, row)) : (value ?? gap(key));
    });
  });
  return { names, inputs: [columns.map(({ key }) => INPUT[key].name), ...inputs] };
}

/** Every item's results, with its inputs beside them. */
export function* itemsSheet(name: string, table: ScenarioTable, rows: number[], live: boolean): Task<Items> {
  const tidy = yield* within(0, 0.15, tidyInputs(table, rows));
  const page = new SheetBuilder(
    name,
    [190, ...numberColumns(FIELDS.length - 1), 520, ...numberColumns(tidy.inputs[0].length)],
    live,
  );
  page.title(
    "Items",
    `The best policy for each item, acting together. Its inputs are to the right${live ? ": edit the yellow cells" : ""}.`,
  );
  page.sheet.frozenRows = HEADER_ROW + 1;
  page.sheet.frozenColumns = 1;

  const inputs = page.values(HEADER_ROW, 1 + FIELDS.length, tidy.inputs);
  const names = page.values(HEADER_ROW, 0, [["Item"], ...tidy.names]);
  const header = page.values(HEADER_ROW, 1, [headersOf(FIELDS)]);
  const formula = yield* within(0.15, 1, call("OPTIMIZE", inputs, "integrated", FIELDS.join(",")));
  const results = page.spill(HEADER_ROW + 1, 1, formula, rows.length, FIELDS.length);
  page.table(names, []);
  page.table(
    { ...header, rows: rows.length + 1, value: [...header.value, ...results.value.slice(0, 1000)] },
    kindsOf(FIELDS),
  );
  page.table(inputs, []);
  page.style(area(HEADER_ROW, FIELDS.length, rows.length + 1), { indent: true });
  page.style(area(HEADER_ROW + 1, FIELDS.length, rows.length), { ...STYLE.note, wrap: false });
  page.style(area(HEADER_ROW, inputs.column, inputs.rows, inputs.columns), { align: "right" });
  if (live) page.style(area(HEADER_ROW + 1, inputs.column, rows.length, inputs.columns), STYLE.input);
  const flat = (range: Range, column: number, first: number): Column => ({
    text: rangeOf({ ...range, ...area(range.row + first, range.column + column, rows.length) }).text,
    value: rows.map((_, index) => range.value[first + index][column]),
  });
  const columns = yield* within(
    1,
    1,
    mapTask(TOTALLED, (field) => flat(results, FIELDS.indexOf(field), 0)),
  );
  const notes = flat(results, FIELDS.indexOf("notes"), 0);
  const flawed = {
    text: `COUNTIF(${notes.text},"*${PAPER_NOTE}*")`,
    value: notes.value.filter((note) => typeof note === "string" && note.includes(PAPER_NOTE)).length,
  };
  yield 1;
  return { page, flawed, names: flat(names, 0, 1), column: (field) => columns[TOTALLED.indexOf(field)] };
}
