import type { Answer } from "../analysis/fields";
import { finding, isWarning, paragraphOf, type Finding } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { agreedOf } from "../plan/agreed";
import { ordersOf, remarksOnOrders, type OrderRow } from "../plan/orders";
import { cellOf, gridOf, mayBeEmpty, singleCell, type Table } from "../tables/cells/cell";
import { dayIn } from "../tables/cells/dates";
import { StockTable } from "../tables/orders/stock";
import { argumentReader } from "../tables/scenario/reading";
import type { Task } from "../tasks/task";
import { withHistory, withRemarks } from "./estimate-tables";

const FIGURES = ["arrives", "recent", "par", "units", "cases", "value"] as const;
export const ORDER_KEYS = ["item", "supplier", ...FIGURES, "notes"];

/** A row in the order of `ORDER_KEYS`. A failure fills the figures, and the notes say why. */
export function orderRow({ item, supplier, order }: OrderRow): (Answer | Finding[] | undefined)[] {
  if (order instanceof ToolkitError) return [item, supplier, ...FIGURES.map(() => order), order.message];
  return [item, supplier, ...FIGURES.map((key) => order[key]), order.findings];
}

export function* orderTable(
  plan: unknown,
  sales: unknown,
  counts: unknown,
  date?: unknown,
  shared?: unknown,
): Task<Table> {
  const given = singleCell("date", date);
  const day = mayBeEmpty(given) ? undefined : dayIn("date", given);
  const stock = new StockTable(gridOf(counts));
  const { history, ...options } = yield* withHistory(sales, shared);
  if (!history) throw new InputError("history is empty. An order needs recent sales.");
  const list = argumentReader(plan, options);
  const { table, remarks } = yield* agreedOf({ list, history }, { limit: "formula" });
  const { rows, findings } = yield* ordersOf(table, history, stock, day);
  // Only an empty cell in the range shows that this build of Excel does not pass those as 0.
  const isSure = gridOf(counts).some((row) => row.some((raw) => cellOf(raw) === null));
  const [onHand] = stock.reader.slotsOf("onHand");
  const zeros = stock.rows.flatMap((row) => (stock.reader.cell(onHand, row) === 0 ? stock.nameIn(row) : []));
  if (!isSure && zeros.length > 0) findings.push(finding("zeroCounts", zeros));
  const answers = rows.map((row) =>
    orderRow(row).map((value) => (Array.isArray(value) ? paragraphOf(value) : (value ?? ""))),
  );
  return [[...ORDER_KEYS], ...withRemarks(answers, remarksOnOrders(remarks.filter(isWarning), findings))];
}
