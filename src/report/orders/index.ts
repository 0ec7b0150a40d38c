// The two sheets from which a morning's order is made: Agreed, of plain values, and Orders, whose formulas read it.
import { attempt, ToolkitError } from "../../model/errors";
import type { History } from "../../plan/history";
import { dayAfter } from "../../plan/orders";
import { cellOf, textOf, type Table } from "../../tables/cells/cell";
import { EXCEL_EPOCH } from "../../tables/cells/dates";
import { AgreedTable, type AgreedKey } from "../../tables/orders/agreed";
import type { Task } from "../../tasks/task";
import { area } from "../kit/description";
import type { Range } from "../kit/expression";
import { NUMBER_WIDTH, SheetBuilder } from "../kit/sheet-builder";
import { entriesFor, type Entries } from "./entries";
import { ordersSheet } from "./sheet";

/** What an earlier report's two sheets hold. */
export interface Ordering {
  agreed?: AgreedTable;
  entries?: Entries;
  /** Whether the agreed schedules stay as they are, as in a copy. Otherwise the new plan replaces them. */
  stands?: boolean;
}

const NOT_THE_PLAN = "These follow Agreed, which differs from Schedule. ";
const HEADER_ROW = 2;
// prettier-ignore
const FORMATS: [first: AgreedKey, columns: number, format: string][] = [
  ["cover_0", 7, "0.00"], ["anchor", 1, "yyyy-mm-dd"], ["planned", 1, "#,##0.0"], ["d_mon", 7, "0.00"],
];

/** A table's header and rows as they were typed. */
function cellsOf(table: AgreedTable): Table {
  const { grid, firstRow } = table.reader;
  const typed = (row: number): Table[number] =>
    grid[firstRow - 1]
      .map((_, x) => cellOf(grid[row][x]))
      .map((cell) => (typeof cell === "number" ? cell : textOf(cell)));
  const rows = table.items.map(({ agreed }, index) => {
    const cells = typed(table.rows[index]);
    if ("weeks" in agreed && agreed.weeks > 1)
      cells[table.columnOf("anchor") ?? 0] = agreed.anchor + EXCEL_EPOCH;
    return cells;
  });
  return [typed(firstRow - 1), ...rows];
}

function agreedSheet(
  name: string,
  cells: Table,
  table: AgreedTable,
  currency: string,
): [SheetBuilder, Range] {
  const [at, rows] = [(key: AgreedKey): number => table.columnOf(key) ?? 0, cells.length - 1];
  const widths = cells[0].map((_, x): number =>
    x === 0 ? 170 : x === at("notes") ? 400 : x < at("lead") ? 110 : NUMBER_WIDTH,
  );
  const page = new SheetBuilder(name, widths.fill(52, at("cover_0"), at("weeks")), false, currency);
  page.title(
    "Agreed",
    "The schedules that orders follow, in days of cover by day of delivery. They change only if you type over them or update the plan. Do not sort them.",
  );
  Object.assign(page.sheet, {
    frozenRows: HEADER_ROW + 1,
    frozenColumns: 1,
    printedColumns: at("whole"),
    repeatsHeader: true,
  });
  const range = page.values(HEADER_ROW, 0, cells, { dateColumns: [at("anchor")] });
  page.table(range, [], 54);
  page.style(area(HEADER_ROW, at("lead"), rows + 1, at("notes") - at("lead")), { align: "right" });
  page.style(area(HEADER_ROW, at("notes"), rows + 1), { indent: true });
  for (const [key, columns, format] of FORMATS)
    page.style(area(HEADER_ROW + 1, at(key), rows, columns), { format });
  return [page, range];
}

/** Whether each item has the same days of delivery in both, and about the same cover. */
function agrees(one: AgreedTable, other: AgreedTable): boolean {
  const [first, second] = [one, other].map(({ items }) =>
    items.flatMap(({ agreed }) => ("covers" in agreed ? [agreed.weeks, ...agreed.covers] : [])),
  );
  const isNear = (value: number, place: number): boolean => Math.abs(value - second[place]) <= 0.01 * value;
  return first.length === second.length && first.every(isNear);
}

/** Orders and Agreed. `planned` is the new plan's table of agreed schedules. A history without dates gives no recent sales. */
export function* orderingSheets(
  names: Record<"Orders" | "Agreed", string>,
  planned: Table,
  currency: string,
  history?: History,
  earlier: Ordering = {},
): Task<{ orders: SheetBuilder; agreed: SheetBuilder }> {
  const cells = earlier.stands && earlier.agreed ? cellsOf(earlier.agreed) : planned;
  const table = new AgreedTable(cells);
  const isDated = history && !(attempt(() => dayAfter(history)) instanceof ToolkitError);
  const entries = yield* entriesFor(table, earlier.entries, isDated ? history : undefined);
  const [agreed, range] = agreedSheet(names.Agreed, cells, table, currency);
  const caution = cells === planned || agrees(table, new AgreedTable(planned)) ? "" : NOT_THE_PLAN;
  return { agreed, orders: yield* ordersSheet(names.Orders, table, range, entries, currency, caution) };
}
