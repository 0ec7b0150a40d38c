import { itemRowsOf } from "../files/choose";
import { paragraphOf, type Remark } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { agreedOf } from "../plan/agreed";
import { ordersOf, remarksOnOrders, type Order } from "../plan/orders";
import { cellOf } from "../tables/cells/cell";
import { dayIn } from "../tables/cells/dates";
import { StockTable } from "../tables/orders/stock";
import { finish } from "../tasks/task";
import { sourceFor, tablesFor, type Named, type Rows } from "./own-data";

/** An item with no order has an `error`, which its `notes` repeat. */
export interface OrderLine extends Partial<Omit<Order, "findings">> {
  item: string;
  supplier: string;
  notes: string;
  error?: ToolkitError;
}

/** A morning's orders. `plan` is a report's agreed schedules, or an item list, which is planned first. */
export function order(
  plan: Rows,
  history: Rows,
  stock: Rows,
  date?: string | Date | null,
  { columns, shared }: { columns?: Named; shared?: Named } = {},
): { items: OrderLine[]; remarks: Remark[] } {
  const day = date === undefined || date === null ? undefined : dayIn("date", cellOf(date));
  const counts = sourceFor(stock);
  const counted = new StockTable(itemRowsOf(counts), counts);
  const tables = tablesFor(plan, history, shared, columns);
  if (!tables.history) throw new InputError("An order needs a history of recent sales.");
  const { table, remarks } = finish(agreedOf(tables));
  const { rows, findings } = finish(ordersOf(table, tables.history, counted, day));
  const items = rows.map(({ order: line, ...names }): OrderLine => {
    if (line instanceof ToolkitError) return { ...names, notes: line.message, error: line };
    const { findings: own, ...figures } = line;
    return { ...names, ...figures, notes: paragraphOf(own) };
  });
  return { items, remarks: remarksOnOrders(remarks, findings) };
}
