// A morning's orders, from agreed schedules, a sales history and counts. Nothing here plans.
import { recentSalesOn } from "../estimate/real-days";
import { finding, isWarning, remarksOf, thatApply, type Finding, type Remark } from "../findings";
import { InputError, isolated, ToolkitError } from "../model/errors";
import { frequencies } from "../model/lists";
import { isoDate } from "../model/periods";
import { nextDelivery, orderOn } from "../store/order";
import type { Sales } from "../tables/history";
import { join } from "../tables/items/join";
import { slotOf, type KnownSlot } from "../tables/layout/slots";
import type { Agreed, AgreedTable } from "../tables/orders/agreed";
import type { Count, StockTable } from "../tables/orders/stock";
import { mapTask, type Task } from "../tasks/task";
import { fitted } from "./history";

/** Recent sales that end more days than this before the order get a warning. */
export const FRESH_DAYS = 7;

/** A value for each item of the agreed schedules, and what finds no partner. */
interface Joined<T> {
  each: (T | ToolkitError)[];
  findings: Finding[];
}

/** For each item, the place of its partner among the rows of another table. An error if that is in doubt. */
function partnersIn(
  table: AgreedTable,
  title: string,
  keyColumns: Sales["keyColumns"],
  rows: readonly { name: string; keys: string[] }[],
): Joined<number | undefined> {
  // A name such as "North / Milk" may be all that the two tables share.
  const named = { ...slotOf(-1, "Item"), key: "item" } as KnownSlot<"item">;
  const items = rows.map(({ name, keys }) => ({ keys: [...keys, name] }));
  const isSole = rows.length === 1 && table.rows.length === 1 && !rows[0].keys.some(Boolean);
  const { partners } = isSole
    ? { partners: [[0]] }
    : join(table, { keyColumns: [...keyColumns, named], items });
  const claims = frequencies(partners.flat());
  const each = partners.map(([place, another]) => {
    if (another !== undefined)
      return new InputError(`Several rows or stores of the ${title} fit it. Keep one.`);
    return (claims.get(place) ?? 1) === 1
      ? place
      : new InputError(
          `Several items fit its row of the ${title}. Add a column that tells them apart, such as Store.`,
        );
  });
  const lonely = table.items.filter((_, index) => partners[index].length === 0).map(({ name }) => name);
  const strays = rows.filter((_, place) => !claims.has(place)).map(({ name }) => name);
  const findings = thatApply([
    lonely.length > 0 && finding("notInTable", title, lonely),
    strays.length > 0 && finding("notInPlan", title, strays),
  ]);
  return { each, findings };
}

export interface Recent {
  /** In units a day. */
  recent: number;
  /** The last day that it takes in. Absent where the plan's sales stand in. */
  until?: number;
  findings: Finding[];
}

/** The day after a history's last. Throws an `InputError` if it has no dates. */
export function dayAfter({ timing, end }: Sales): number {
  if (!timing.dated || !timing.length) throw new InputError("Orders need a history with a date in each row.");
  return end + Math.round(timing.length);
}

/** Each item's recent daily sales, as they are known on the morning of `day`. */
export function* recentSales(
  table: AgreedTable,
  history: Sales,
  day = dayAfter(history),
): Task<Joined<Recent>> {
  if (day <= history.start)
    throw new InputError(`The order's date is ${isoDate(day)}, and the history has no sales before it.`);
  const partners = partnersIn(table, "history", history.keyColumns, history.items);
  const goods = new Map(table.items.map(({ agreed }, index) => [partners.each[index], agreed]));
  const { items } = yield* fitted(history, (place) => {
    const agreed = goods.get(place);
    return agreed && "life" in agreed && agreed.life >= 1 ? { ...agreed, periodDays: 1 } : undefined;
  });
  const each = yield* mapTask(table.items, ({ agreed }, index) =>
    isolated((): Recent => {
      const place = partners.each[index];
      if (agreed instanceof ToolkitError) throw agreed;
      if (place instanceof ToolkitError) throw place;
      const sales = place === undefined ? undefined : items[place];
      if (sales?.fit.problem) throw sales.fit.problem;
      const found = sales && recentSalesOn(sales.series(), sales.fit, history.timing, agreed, day);
      if (!found) return { recent: agreed.planned, findings: [finding("plannedSales")] };
      const age = day - found.until;
      if (sales.fit.ended && day > history.end)
        return { ...found, recent: 0, findings: [finding("salesEnded")] };
      return { ...found, findings: thatApply([age > FRESH_DAYS && finding("oldSales", found.until, age)]) };
    }),
  );
  const warnings = history.findings.filter(isWarning).map((one): Finding => ({ ...one, table: "History" }));
  return { each, findings: [...warnings, ...partners.findings] };
}

/** Each item's count in units; empty where the stock table has no row for it. */
export function countsOf(table: AgreedTable, stock: StockTable): Joined<Count> {
  const rows = stock.rows.map((row) => ({ keys: stock.keysIn(row), name: stock.nameIn(row) }));
  const partners = partnersIn(table, "stock table", stock.keyColumns, rows);
  const each = partners.each.map((place, index) => {
    const { agreed } = table.items[index];
    if (agreed instanceof ToolkitError) return agreed;
    if (typeof place !== "number") return place ?? {};
    return isolated(() => stock.countIn(stock.rows[place], agreed.pack));
  });
  const isAwaited = table.items.some(({ agreed }) => "lead" in agreed && agreed.lead > 0 && !agreed.standing);
  const blind = thatApply([isAwaited && !stock.reader.has("onOrder") && finding("nothingOnOrder")]);
  return { each, findings: [...stock.reader.findings("stock"), ...blind, ...partners.findings] };
}

export interface Order {
  /** As 2026-12-21. Absent, with `par`, if no order is due. */
  arrives?: string;
  recent: number;
  par?: number;
  units: number;
  /** Absent for an item without a case pack. */
  cases?: number;
  value: number;
  findings: Finding[];
}

function orderOf(agreed: Agreed, day: number, { recent, findings }: Recent, count: Count): Order {
  const { lead, pack, whole, cost, largest } = agreed;
  const amounts = (units: number): Pick<Order, "units" | "cases" | "value"> => ({
    units,
    ...(pack > 0 && { cases: Number((units / pack).toPrecision(12)) }),
    value: units * cost,
  });
  const due = nextDelivery(agreed, day + lead) - lead;
  if (due > day) return { recent, ...amounts(0), findings: [finding("nextOrder", due)] };
  const { onHand, onOrder = 0, lift = 1 } = count;
  if (onHand === undefined)
    throw new InputError("It has no count, so there is no order. Type 0 for an empty shelf.");
  const rule = { ...agreed, pack: pack || Number(whole) };
  const { par, units } = orderOn(rule, day, { recent, lift, onHand, onOrder });
  const limited = thatApply([largest.includes(units) && finding("vendorsLimit", units)]);
  return {
    arrives: isoDate(day + lead),
    recent,
    par,
    ...amounts(units),
    findings: [...findings, ...limited],
  };
}

export type OrderRow = { item: string; supplier: string; order: Order | ToolkitError };

/** Throws an `InputError` for what is wrong with a whole table. A bad count fails its own row. */
export function* ordersOf(
  table: AgreedTable,
  history: Sales,
  stock: StockTable,
  asked?: number,
): Task<{ rows: OrderRow[]; findings: Finding[] }> {
  const next = dayAfter(history);
  const day = asked ?? next;
  const [sales, counts] = [yield* recentSales(table, history, day), countsOf(table, stock)];
  const rows = table.items.map(({ name, supplier, agreed }, index) => {
    const parts = [agreed, counts.each[index], sales.each[index]];
    const failure = parts.find((part) => part instanceof ToolkitError);
    const order =
      failure ?? isolated(() => orderOf(agreed as Agreed, day, parts[2] as Recent, parts[1] as Count));
    return { item: name, supplier, order };
  });
  const old = thatApply([day - next >= FRESH_DAYS && finding("oldSales", next - 1, day - next + 1)]);
  return { rows, findings: [...old, ...counts.findings, ...sales.findings] };
}

/** What was said in planning first, and then what is new in the orders' findings. */
export function remarksOnOrders(planning: readonly Remark[], findings: readonly Finding[]): Remark[] {
  return [...new Map([...planning, ...remarksOf(findings)].map((one) => [one.text, one])).values()];
}
