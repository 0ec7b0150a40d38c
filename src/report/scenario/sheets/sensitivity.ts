import type { Task } from "../../../tasks/task";

import { INPUT } from "../../../model/inputs";
import { type Context } from "../context";
import { kindsOf, numberColumns, type SheetBuilder } from "../../kit/sheet-builder";
import { area } from "../../kit/description";
import { call } from "../../kit/calls";
import { cellAt, columnOf, plus, slice, steps, times, type Expression } from "../../kit/expression";
import type { GridOutline, TableOutline } from "../outline";
import { LABEL } from "../settings";
import { COLOUR, STYLE } from "../../kit/theme";
import { amount, say } from "../../kit/wording";

const TABLE_STEPS = [-2, -1, 0, 1, 2];
const GRID_STEPS = [-3, -2, -1, 0, 1, 2, 3];
/** The columns left of the charts: an input and up to six results, or the grid less its last. */
const TABLE_COLUMNS = 7;
const CHART_ROWS = 11;

function stepped(present: Expression, step: Expression, count: number): Expression {
  return count === 0 ? present : times(present, plus(1, times(count, step)));
}

function* oneWayTable(
  page: SheetBuilder,
  { scenario, input, setting, voice, alone, fields }: Context,
  { key }: TableOutline,
): Task<void> {
  const { name } = INPUT[key];
  const values = steps(input(key), times(input(key), setting(LABEL.table(key))), TABLE_STEPS);
  page.heading(name);
  const top = page.row;
  const table = page.spill(
    top + 1,
    0,
    yield* call("SENSITIVITY", scenario, key, values, ...(alone ? ["integrated", fields.join(",")] : [])),
    TABLE_STEPS.length + 1,
    1 + fields.length,
  );
  const [tried, totals] = [columnOf(table, 0), columnOf(table, fields.length)];
  const last = TABLE_STEPS.length - 1;
  const sentence = say`As ${name.toLowerCase()} goes from ${amount("input", cellAt(tried))} to ${amount("input", cellAt(tried, last))}, total profit goes from ${voice.money(cellAt(totals))} to ${voice.money(cellAt(totals, last))} a ${voice.period}.`;
  page.paragraph(sentence, {}, 0, TABLE_COLUMNS);
  page.table(table, ["input", ...kindsOf(fields)]);
  page.style(slice(table, 1 + TABLE_STEPS.indexOf(0), 0, 1, table.columns), STYLE.total);
  page.chart(area(top, TABLE_COLUMNS + 1, CHART_ROWS, 1), {
    kind: "lines",
    markers: true,
    title: `Total profit against ${name.toLowerCase()}`,
    xTitle: name,
    yTitle: `Profit per ${voice.period}`,
    series: [{ name: "Total profit", colour: COLOUR.total, x: tried, y: totals }],
  });
  page.row = top + CHART_ROWS;
}

function* grid(page: SheetBuilder, { scenario, input, setting }: Context, outline: GridOutline): Task<void> {
  const [down, across] = [INPUT[outline.rows].name, INPUT[outline.columns].name];
  const step = setting(LABEL.grid(outline));
  const size = GRID_STEPS.length;
  page.heading(`Total profit by ${down.toLowerCase()} (down) and ${across.toLowerCase()} (across)`);
  page.gap();
  const { row } = page;
  const columns = page.cells(row, 1, [
    GRID_STEPS.map((count) => stepped(input(outline.columns), step, count)),
  ]);
  const rows = page.cells(
    row + 1,
    0,
    GRID_STEPS.map((count) => [stepped(input(outline.rows), step, count)]),
  );
  const body = page.spill(
    row + 1,
    1,
    yield* call("GRID", scenario, outline.rows, rows, outline.columns, columns),
    size,
    size,
  );
  for (const axis of [rows, columns]) {
    page.style(axis, STYLE.axis);
    page.format(axis, "input");
  }
  page.format(body, "money");
  page.style(slice(body, GRID_STEPS.indexOf(0), GRID_STEPS.indexOf(0), 1, 1), { bold: true });
  page.sheet.colourScales.push(area(body.row, body.column, size, size));
  page.row = body.row + size;
}

export function* sensitivitySheet(context: Context): Task<void> {
  const page = context.open(
    "Sensitivity",
    [100, ...numberColumns(TABLE_COLUMNS), 310],
    `Every row and cell is optimised afresh${context.alone ? "" : ", acting together"}. The present inputs are in bold.`,
  );
  for (const table of context.outline.tables) yield* oneWayTable(page, context, table);
  for (const outline of context.outline.grids) yield* grid(page, context, outline);
}
