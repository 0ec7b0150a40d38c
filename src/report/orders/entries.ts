// What stands in the cells of an Orders sheet that are no formulas: what a user typed, and what was filled in for them.
import { finding, paragraphOf, type Finding } from "../../findings";
import { ToolkitError } from "../../model/errors";
import type { History } from "../../plan/history";
import { countsOf, dayAfter, recentSales } from "../../plan/orders";
import { EXCEL_EPOCH } from "../../tables/cells/dates";
import type { AgreedTable } from "../../tables/orders/agreed";
import type { StockTable } from "../../tables/orders/stock";
import type { Task } from "../../tasks/task";

/** The labels by which the sheet is read back. A "filled" cell keeps what was last filled in, so a cell that differs from it was typed. */
export const LABEL = {
  date: "Date of the order",
  dateFilled: "Date filled in",
  item: "Item",
  line: "Line of Agreed",
  onHand: "On hand",
  onOrder: "On order",
  lift: "Lift",
  recent: "Recent daily sales",
  until: "Sales up to",
  onHandFilled: "On hand, filled in",
  onOrderFilled: "On order, filled in",
  liftFilled: "Lift, filled in",
  recentFilled: "Sales, filled in",
  salesNote: "Note on sales",
  stockNote: "Note on stock",
};

const COUNTS = ["onHand", "onOrder", "lift"] as const;
// prettier-ignore
export const ENTRY_KEYS = [
  ...COUNTS, "recent", "until", "onHandFilled", "onOrderFilled", "liftFilled", "recentFilled", "salesNote", "stockNote",
] as const;

export type Value = string | number;

/** One item's cells. Here and in `Entries`, a date is a serial number that counts from 1900. */
export type Entry = Record<(typeof ENTRY_KEYS)[number], Value>;

export interface Entries {
  date: Value;
  dateFilled: Value;
  /** By `identities`. */
  items: Map<string, Entry>;
}

/** What stands for a count that could not be read, so that it gives no order. */
export const UNREAD = "?";

/** Names, told apart where several items have the same. */
export function identities(names: readonly string[]): string[] {
  const seen = new Map<string, number>();
  return names.map((name) => `${seen.set(name, (seen.get(name) ?? 0) + 1).get(name)} ${name}`);
}

/** Fills a cell unless it holds something typed. */
function fill<Key extends string>(cells: Record<Key | `${Key}Filled`, Value>, key: Key, value: Value): void {
  if (cells[key] === "" || cells[key] === cells[`${key}Filled`]) cells[key] = value;
  cells[`${key}Filled`] = value;
}

/**
 * The entries for these schedules, with recent sales from a history and counts from a stock table where there is one.
 * An item that has no sales yet takes the plan's. Also returns what was found in the tables as a whole.
 */
export function* entriesFor(
  table: AgreedTable,
  earlier?: Entries,
  history?: History,
  stock?: StockTable,
): Task<Entries & { findings: Finding[] }> {
  const dates = { date: earlier?.date ?? "", dateFilled: earlier?.dateFilled ?? "" };
  if (history) fill(dates, "date", dayAfter(history) + EXCEL_EPOCH);
  const day = typeof dates.date === "number" ? Math.floor(dates.date) - EXCEL_EPOCH : undefined;
  const sales = history && (yield* recentSales(table, history, day));
  const counts = stock && countsOf(table, stock);
  const empty = Object.fromEntries(ENTRY_KEYS.map((key) => [key, ""])) as Entry;
  const items = identities(table.items.map(({ name }) => name)).map((identity, index): [string, Entry] => {
    const entry = { ...empty, ...earlier?.items.get(identity) };
    const [{ agreed }, sold, count] = [table.items[index], sales?.each[index], counts?.each[index]];
    if (agreed instanceof ToolkitError) return [identity, entry];
    if (sold instanceof ToolkitError) {
      fill(entry, "recent", "");
      Object.assign(entry, { until: "", salesNote: sold.message });
    } else if (sold) {
      fill(entry, "recent", sold.recent);
      entry.until = sold.until === undefined ? "" : sold.until + EXCEL_EPOCH;
      // The sheet's own formula tells when sales are old.
      entry.salesNote = paragraphOf(sold.findings.filter(({ kind }) => kind !== "oldSales"));
    } else if (entry.until === "" && entry.salesNote === "") fill(entry, "recent", agreed.planned);
    if (count) {
      const failed = count instanceof ToolkitError;
      for (const key of COUNTS) fill(entry, key, failed ? UNREAD : (count[key] ?? ""));
      entry.stockNote = failed ? count.message : "";
    }
    return [identity, entry];
  });
  const isTyped = (entry: Entry): boolean =>
    COUNTS.some((key) => entry[key] !== "" && entry[key] !== entry[`${key}Filled`]);
  const hasMoved = typeof earlier?.date === "number" && earlier.date !== dates.date;
  const old = table.items.filter((_, index) => hasMoved && isTyped(items[index][1])).map(({ name }) => name);
  const findings = [...(sales?.findings ?? []), ...(counts?.findings ?? [])];
  if (old.length > 0) findings.unshift(finding("oldCounts", old));
  return { ...dates, items: new Map(items), findings };
}
