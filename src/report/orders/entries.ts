// What stands in the cells of an Orders sheet that are no formulas: what a user typed, and what was filled in for them.
import { paragraphOf, type Finding } from "../../findings";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import type { History } from "../../plan/history";
import { countsOf, dayAfter, recentSales } from "../../plan/orders";
import { cellOf, ErrorValue, textOf, type Cell, type Grid } from "../../tables/cells/cell";
import { dayIn, EXCEL_EPOCH } from "../../tables/cells/dates";
import type { AgreedTable } from "../../tables/orders/agreed";
import type { StockTable } from "../../tables/orders/stock";
import type { Task } from "../../tasks/task";
import type { Block } from "../kit/description";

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

const DATES = ["date", "until"];

type Value = string | number;

/** One item's cells. Here and in `Entries`, a date is a serial number that counts from 1900. */
export type Entry = Record<(typeof ENTRY_KEYS)[number], Value>;

export interface Entries {
  date: Value;
  dateFilled: Value;
  /** By `identities`. */
  items: Map<string, Entry>;
}

/** What stands for a count that could not be read, so that it gives no order. */
const UNREAD = "?";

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
  return {
    ...dates,
    items: new Map(items),
    findings: [...(sales?.findings ?? []), ...(counts?.findings ?? [])],
  };
}

/** An Orders sheet as it stands, from A1. */
export class OrdersOnSheet {
  readonly entries: Entries;
  private readonly rows: Map<string, number>;
  private readonly columns: Record<keyof Entry, number>;
  private readonly dateCells: Record<"date" | "dateFilled", { row: number; column: number }>;

  /** Throws an `InputError` if one of its labels is gone. */
  constructor(grid: Grid, date1904 = false) {
    const cells = grid.map((row) => row.map(cellOf));
    const find = (key: keyof typeof LABEL): { row: number; column: number } => {
      const row = cells.findIndex((line) => line.includes(LABEL[key]));
      if (row < 0) throw new InputError(`The Orders sheet has lost its label "${LABEL[key]}". Put it back.`);
      return { row, column: cells[row].indexOf(LABEL[key]) };
    };
    const beside = (key: "date" | "dateFilled"): { row: number; column: number } => {
      const { row, column } = find(key);
      return { row, column: column + 1 };
    };
    const valueOf = (key: string, cell: Cell = null): Value => {
      const day = cell !== null && DATES.includes(key) && attempt(() => dayIn("", cell, date1904));
      if (typeof day === "number") return day + EXCEL_EPOCH;
      return typeof cell === "number" ? cell : cell instanceof ErrorValue ? UNREAD : textOf(cell);
    };
    const [line, item] = [find("line"), find("item")];
    const rows = [...cells.keys()]
      .filter((row) => row > line.row && typeof cells[row][line.column] === "number")
      .sort((one, other) => Number(cells[one][line.column]) - Number(cells[other][line.column]));
    const names = identities(rows.map((row) => textOf(cells[row][item.column])));
    this.rows = new Map(names.map((identity, index) => [identity, rows[index]]));
    this.columns = Object.fromEntries(
      ENTRY_KEYS.map((key) => [key, find(key).column]),
    ) as typeof this.columns;
    this.dateCells = { date: beside("date"), dateFilled: beside("dateFilled") };
    const entryIn = (row: number): Entry =>
      Object.fromEntries(
        ENTRY_KEYS.map((key) => [key, valueOf(key, cells[row][this.columns[key]])]),
      ) as Entry;
    const [date, dateFilled] = Object.values(this.dateCells).map(({ row, column }) =>
      valueOf("date", cells[row][column]),
    );
    this.entries = {
      date,
      dateFilled,
      items: new Map([...this.rows].map(([identity, row]) => [identity, entryIn(row)])),
    };
  }

  /** The cells to write so that the sheet holds these entries. No other cell is touched, so a user's formulas stay. */
  changesTo(next: Entries): Block[] {
    const blocks: Block[] = [];
    const put = (row: number, column: number, key: string, value: Value): void => {
      const last = blocks[blocks.length - 1] as Block | undefined;
      if (last?.column === column && last.row + last.values.length === row) last.values.push([value]);
      else blocks.push({ row, column, values: [[value]], dateColumns: DATES.includes(key) ? [0] : [] });
    };
    for (const key of ["date", "dateFilled"] as const)
      if (next[key] !== this.entries[key])
        put(this.dateCells[key].row, this.dateCells[key].column, "date", next[key]);
    const rows = [...this.rows].sort(([, one], [, other]) => one - other);
    for (const key of ENTRY_KEYS)
      for (const [identity, row] of rows) {
        const value = next.items.get(identity)?.[key];
        if (value !== undefined && value !== this.entries.items.get(identity)?.[key])
          put(row, this.columns[key], key, value);
      }
    return blocks;
  }
}
