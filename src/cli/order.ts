import type { SheetFilter, SheetSource } from "../files";
import { itemRowsOf } from "../files/choose";
import type { Remark } from "../findings";
import { InputError, isFailure, listOf, show } from "../model/errors";
import { readPlan } from "../plan";
import { agreedOf, agreedTable } from "../plan/agreed";
import { ordersOf, remarksOnOrders } from "../plan/orders";
import { ANSWERS_LABEL } from "../report/kept-answers";
import { olderSchedules } from "../report/older-schedules";
import { kindOf } from "../report/format";
import { ORDER_KEYS, orderRow } from "../results/order-table";
import { dayIn } from "../tables/cells/dates";
import type { Sales } from "../tables/history";
import { AgreedTable, isAgreed } from "../tables/orders/agreed";
import { isStock, StockTable } from "../tables/orders/stock";
import type { Printed } from "./output";
import { threadPool } from "./pool";
import { readTables, sheetsIn, type TableOptions } from "./read";
import { withProgress } from "./terminal";

export interface OrderOptions extends TableOptions {
  stock: string;
  stockSheet?: string;
  date?: string;
}

/** Undefined if no sheet holds such a table. */
function soleSheet(
  sheets: SheetSource[],
  holds: typeof isStock,
  wanted: string | undefined,
  option: string,
): SheetSource | undefined {
  const found = sheets.filter(
    ({ name, head }) => name.toLowerCase() === (wanted ?? name).toLowerCase() && holds(head),
  );
  if (found.length < 2) return found[0];
  const names = found.map(({ name }) => show(name));
  throw new InputError(
    `Several sheets hold such a table. Choose one with ${option}: ${listOf(names, "and")}.`,
  );
}

/** Only an item list, or an older report without a table of schedules, is planned. */
async function agreedIn(
  path: string,
  options: OrderOptions,
): Promise<{ table: AgreedTable; history?: Sales; remarks: Remark[] }> {
  const { sheet: wanted, period, threads } = options;
  // Most of a large report need not be parsed.
  const only: SheetFilter = (name, mayHold) =>
    /^Agreed(?! \(old)/.test(name) || (/^(Demand|Inputs)(?! \(old)/.test(name) && mayHold(ANSWERS_LABEL));
  let sheets = await sheetsIn(path, "items", options, wanted ? undefined : only);
  if (!wanted && !sheets.some(({ head }) => isAgreed(head))) sheets = await sheetsIn(path, "items", options);
  const agreed = soleSheet(sheets, isAgreed, wanted, "--sheet");
  const tables = await readTables(path, options, agreed ? [agreed] : sheets, sheets);
  const { history, list } = tables;
  // A report's own figures keep its plan the same from one morning to the next.
  const isReport = !agreed && kindOf(list.grid) !== undefined;
  const own = isReport ? await readTables(path, { ...options, history: undefined }, sheets) : tables;
  const older = isReport && olderSchedules(withProgress(readPlan(own, { period })), sheets);
  if (older) return { table: new AgreedTable(agreedTable(older)), history, remarks: [] };
  return { ...withProgress(agreedOf(own, { period, runner: threadPool(threads) })), history };
}

export async function orderFile(path: string, options: OrderOptions): Promise<Printed> {
  const day = options.date === undefined ? undefined : dayIn("--date", options.date);
  const sheets = await sheetsIn(options.stock, "items", options);
  const counts = soleSheet(sheets, isStock, options.stockSheet, "--stock-sheet");
  const stock = new StockTable(counts ? itemRowsOf(counts) : [], counts);
  const { table, history, remarks } = await agreedIn(path, options);
  if (!history) throw new InputError("An order needs recent sales. Give them with --history.");
  const { rows, findings } = withProgress(ordersOf(table, history, stock, day));
  return {
    header: ORDER_KEYS,
    rows: rows.map(orderRow),
    remarks: remarksOnOrders(remarks, findings),
    failures: rows.flatMap(({ item, order }) => (isFailure(order) ? `${show(item)}: ${order.message}` : [])),
  };
}
