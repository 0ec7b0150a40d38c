// The items of a history: their keys, their lines in order of time, and what fails them.
import { InputError, type ToolkitError } from "../../model/errors";
import { mayBeEmpty, showCell } from "../cells/cell";
import { sameCurrency } from "../cells/currencies";
import { namesFor, namesPlace, namesProduct } from "../layout/keys";
import { MOST_ITEMS, tooManyItems } from "../layout/sizes";
import type { KnownSlot } from "../layout/slots";
import { totalLabel } from "../layout/totals";
import { rowsByGroup } from "./groups";
import type { Reading } from "./reading";
import type { HistoryKey } from "./vocabulary";

export interface ItemLines {
  /** Its texts in the key columns, and those that say what is sold and where. */
  keys: string[];
  product: string;
  store: string;
  lines: Int32Array;
  currency?: string;
  /** Its first cell that could not be read. */
  problem?: ToolkitError;
  /** Whether its name looks like a total's. */
  mayBeTotal: boolean;
}

/** Whether the last line holds the sum of the others, and no date. */
function endsInSum({ units, fate, time }: Reading): boolean {
  const last = fate.length - 1;
  if (last < 3 || (time && fate[last] !== "undated")) return false;
  const sum = units
    .subarray(0, last)
    .reduce((total, sold, line) => total + (fate[line] === "total" ? 0 : sold || 0), 0);
  return sum > 0 && Math.abs(units[last] - sum) <= 1e-6 * sum;
}

/** Gives an item the first of its cells that cannot be read, and its currency. */
function checkCells({ decisions: { checks, profile } }: Reading, item: ItemLines): void {
  for (const { codes, bad, currencies } of checks.filter((one) => one.bad?.size || one.currencies?.size))
    for (const line of item.lines) {
      item.problem ??= bad?.get(codes[line])?.(line);
      const own = currencies?.get(codes[line]);
      if (!own || own === (item.currency ??= own) || sameCurrency(item.currency, own)) continue;
      const clash = `Row ${profile.rowOf(line) + 1} is in ${own}, and an earlier one in ${item.currency}.`;
      item.problem ??= new InputError(`${clash} Convert them to one currency.`);
    }
}

/** The items, and the columns of their `keys`. It marks the lines of totals, and of items that fail, in `reading.fate`. */
export function itemsOf(reading: Reading): { items: ItemLines[]; keyColumns: KnownSlot<HistoryKey>[] } {
  const { decisions, fate, time } = reading;
  const columns = [...reading.keys, ...reading.labels];
  const keyColumns = columns.map((one) => ({ ...one.slot, key: decisions.roles.get(one) as HistoryKey }));
  if (reading.items.count > MOST_ITEMS + 1) throw tooManyItems();
  if (endsInSum(reading)) fate[fate.length - 1] = "total";
  const hasProduct = keyColumns.some(({ key }) => namesProduct(key));
  const items = rowsByGroup(reading.items).flatMap((all) => {
    const keys = columns.map((column) => column.textAt(all[0]));
    const [store, product] = [true, false].map((places) =>
      keys.filter((_, part) => namesPlace(keyColumns[part].key) === places).join("\n"),
    );
    // Total is also a brand.
    const marks = keys
      .map(totalLabel)
      .map((mark, part) => (mark && hasProduct && keyColumns[part].key === "brand" ? "likely" : mark));
    const item: ItemLines = { keys, store, product, lines: all, mayBeTotal: marks.includes("likely") };
    const isTotal = marks.includes("sure");
    let [kept, isSorted] = [0, true];
    for (const line of all) {
      const date = fate[line] === "undated" ? time?.column.cellAt(line) : undefined;
      if (fate[line] !== "blank" && (isTotal || (date !== undefined && item.mayBeTotal && mayBeEmpty(date))))
        fate[line] = "total";
      else if (date)
        item.problem ??= new InputError(
          `The date in row ${decisions.profile.rowOf(line) + 1} is ${showCell(date)}; write it as in 2026-03-31.`,
        );
      if (fate[line] === "blank" || fate[line] === "total" || fate[line] === "undated") continue;
      if (time && kept > 0 && time.place[line] < time.place[all[kept - 1]]) isSorted = false;
      all[kept++] = line;
    }
    item.lines = all.subarray(0, kept);
    checkCells(reading, item);
    if (time && !isSorted) item.lines.sort((x, y) => time.place[x] - time.place[y] || x - y);
    if (item.problem) for (const line of item.lines) fate[line] = "unreadable";
    return kept > 0 || item.problem ? [item] : [];
  });
  return { items, keyColumns };
}

/** An item's name or code, with the store and whatever else tells it from the others. */
export function namesOf(keyColumns: readonly KnownSlot<HistoryKey>[], items: readonly ItemLines[]): string[] {
  // A size follows the name that stands to its left, although that name is only a label of the code.
  const follows = ({ key, index }: KnownSlot<HistoryKey>): number =>
    Number(key === "variant" && keyColumns.some((other) => namesProduct(other.key) && other.index < index));
  const order = [...keyColumns.keys()].sort((x, y) => follows(keyColumns[x]) - follows(keyColumns[y]));
  const columns = order.map((part) => keyColumns[part]);
  const rows = items.map(({ keys }) => order.map((part) => keys[part]));
  const parts = columns.map((_, part) => part);
  const products = parts.filter((part) => namesProduct(columns[part].key));
  const worded = products.filter((part) => columns[part].key !== "sku");
  const main =
    columns.filter(({ key }) => key === "item").length > 1 ? worded : [...worded, ...products].slice(0, 1);
  const varying = parts.filter(
    (part) => namesPlace(columns[part].key) && rows.some((texts) => texts[part] !== rows[0][part]),
  );
  const brand = products.length > 0 ? [] : parts.filter((part) => !namesPlace(columns[part].key));
  return namesFor(rows, [...main, ...brand, ...varying], products);
}
