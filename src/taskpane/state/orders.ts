// A report's Orders and Agreed sheets, as they stand in the workbook.
import { isWarning, paragraphOf } from "../../findings";
import type { Workbook } from "../../hosts/workbook";
import { InputError, show } from "../../model/errors";
import { answersOn } from "../../report/kept-answers";
import type { Ordering } from "../../report/orders";
import { entriesFor } from "../../report/orders/entries";
import { OrdersOnSheet } from "../../report/orders/on-sheet";
import { morningTables } from "../../report/own-tables";
import { findOrders, tagOf, type FoundOrders } from "../../report/portfolios";
import { orderingOn, rowsOf, type Sheet } from "../../report/read-back";
import { sourceOf } from "../../tables/layout/source";
import { AgreedTable } from "../../tables/orders/agreed";
import { StockTable } from "../../tables/orders/stock";
import { runTask, type Control } from "../../tasks/task";
import { fitSales } from "./own-data";

export async function readSheet(workbook: Workbook, name: string, control?: Control): Promise<Sheet> {
  const table = await workbook.readTable({ name, sheet: name }, control);
  return { ...sourceOf(table.cells, table), name };
}

/** What the Orders and Agreed sheets hold that belong with this Inputs sheet. */
export async function orderingWith(workbook: Workbook, inputs: string): Promise<Ordering | undefined> {
  const all = findOrders(await workbook.readCorners());
  const found = all.find(({ orders }) => tagOf({ name: orders }) === tagOf({ name: inputs }));
  if (!found) return undefined;
  const ordering = orderingOn(
    await readSheet(workbook, found.orders),
    await readSheet(workbook, found.agreed),
  );
  return ordering.agreed?.items.length === 1 ? ordering : undefined;
}

/** Fills in recent sales from the workbook's history, and counts from its stock table. Resolves to what to tell the user. */
export async function refreshOrders(
  workbook: Workbook,
  found: FoundOrders,
  control: Control,
): Promise<string> {
  const tables = await workbook.findTables(control);
  const { sales, stock } = morningTables(tables);
  if (!sales && !stock)
    throw new InputError(
      "No sales history or stock table was found. A history has Date, Item and Units sold, and a stock table Item and On hand.",
    );
  const sold =
    sales && (await fitSales(await workbook.readTable(sales, control), answersOn(tables), control));
  if (sold?.problem)
    throw new InputError(`The history ${show(sales?.name ?? "")} could not be read. ${sold.problem.message}`);
  const counted = stock && (await workbook.readTable(stock, control));
  const counts = counted && new StockTable(counted.cells, counted);
  const [agreed, orders] = [await readSheet(workbook, found.agreed), await readSheet(workbook, found.orders)];
  const table = new AgreedTable(rowsOf(agreed), agreed);
  const onSheet = new OrdersOnSheet(rowsOf(orders), orders.date1904);
  const next = await runTask(entriesFor(table, onSheet.entries, sold?.history, counts), control);
  if (sales && [...next.items.values()].every(({ until }) => until === ""))
    throw new InputError(
      `The history ${show(sales.name)} has sales for none of these items, so nothing was changed.`,
    );
  await workbook.writeCells(found.orders, onSheet.changesTo(next));
  const sources = [
    sales && `recent sales from ${show(sales.name)}`,
    stock && `counts from ${show(stock.name)}`,
  ];
  const isEarlier = sales && Number(next.date) < Number(next.dateFilled);
  return [
    `${found.orders} now has ${sources.filter(Boolean).join(" and ")}. What you typed is kept.`,
    isEarlier && "The history runs past the date that you typed, and only the sales before that date count.",
    paragraphOf(next.findings.filter(isWarning)),
  ]
    .filter(Boolean)
    .join(" ");
}
