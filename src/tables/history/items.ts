// The items of a history: their keys, their lines in order of time, and what fails them.
import { InputError, type ToolkitError } from "../../model/errors";
import { mayBeEmpty, showCell, textOf } from "../cells/cell";
import { isCurrency, sameCurrency } from "../cells/currencies";
import { namesFor, namesPlace, namesProduct } from "../layout/keys";
import { MOST_ITEMS, tooManyItems } from "../layout/sizes";
import type { KnownSlot } from "../layout/slots";
import { totalLabel } from "../layout/totals";
import type { Faults } from "./figures";
import { crossed, rowsByGroup, type Groups } from "./groups";
import type { Reading } from "./reading";
import type { HistoryKey } from "./vocabulary";

export interface ItemLines {
  /** Its texts in the key columns. */
  keys: string[];
  lines: Int32Array;
  currency?: string;
  /** Its first cell that could not be read. */
  problem?: ToolkitError;
  /** Whether its name looks like a total's. */
  mayBeTotal: boolean;
}

/** Where goods move between places, a shop with several own places has a store in each. */
function storesOf({ ownPlace, fate }: Reading): Groups | undefined {
  if (!ownPlace) return undefined;
  const places = new Map<string, number>();
  fate.forEach(
    (kind, line) => kind === "sale" && places.set(ownPlace(line), places.get(ownPlace(line)) ?? places.size),
  );
  const codes = Int32Array.from(fate, (_, line) => places.get(ownPlace(line)) ?? places.size);
  return places.size > 1 ? { codes, count: places.size + 1 } : undefined;
}

/** Whether the last line holds the sum of the others, and no date. */
function endsInSum({ units, fate, time }: Reading): boolean {
  const last = fate.length - 1;
  if (last < 3 || (time && fate[last] !== "undated")) return false;
  const sum = units.reduce(
    (total, sold, line) => total + (line < last && fate[line] !== "total" ? sold || 0 : 0),
    0,
  );
  return sum > 0 && Math.abs(units[last] - sum) <= 1e-6 * sum;
}

/** Gives each item the first of its cells that cannot be read, and its currency. */
function checkCells(reading: Reading, itemAt: (line: number) => ItemLines | undefined): void {
  const { amounts, discount, wasteShare, doors, faults, currency, decisions } = reading;
  const figures = [
    amounts.price,
    amounts.quantity,
    amounts.revenue,
    discount?.figures,
    amounts.delivered,
    ...amounts.wasted,
    wasteShare,
  ].filter((one) => one !== undefined);
  for (const one of [...figures, ...doors, ...faults] as Faults[])
    for (let line = 0; one.bad.size > 0 && line < one.codes.length; line++) {
      const item = one.bad.has(one.codes[line]) ? itemAt(line) : undefined;
      if (item) item.problem ??= one.problemAt(line);
    }
  const named = currency?.values
    .map((_, code) => [code, textOf(currency.cell(code))] as const)
    .filter(([, text]) => isCurrency(text));
  for (const { codes, currencies } of currency
    ? [...figures, { codes: currency.codes, currencies: new Map(named) }]
    : figures)
    for (let line = 0; currencies.size > 0 && line < codes.length; line++) {
      const [own, item] = [currencies.get(codes[line]), itemAt(line)];
      if (!own || !item || own === (item.currency ??= own) || sameCurrency(item.currency, own)) continue;
      item.problem ??= new InputError(
        `Row ${decisions.profile.origin(line)[0] + 1} is in ${own}, and an earlier one in ${item.currency}. Convert them to one currency.`,
      );
    }
}

/** The items, and the columns of their `keys`. It marks the lines of totals, and of items that fail, in `reading.fate`. */
export function itemsOf(reading: Reading): { items: ItemLines[]; keyColumns: KnownSlot<HistoryKey>[] } {
  const { decisions, fate, time, ownPlace } = reading;
  const columns = [...reading.keys, ...reading.labels];
  const keyColumns = columns.map((column) => ({
    ...column.slot,
    key: decisions.roles.get(column) as HistoryKey,
  }));
  const stores = storesOf(reading);
  if (stores) keyColumns.push({ ...decisions.having("from")[0].slot, key: "store" });
  const groups = stores ? crossed(reading.items, stores) : reading.items;
  if (groups.count > MOST_ITEMS + 1) throw tooManyItems();
  if (endsInSum(reading)) fate[fate.length - 1] = "total";

  const hasProduct = keyColumns.some(({ key }) => namesProduct(key));
  const items = rowsByGroup(groups).map((all): ItemLines | undefined => {
    const keys = [
      ...columns.map((column) => column.textAt(all[0])),
      ...(stores && ownPlace ? [ownPlace(all[0])] : []),
    ];
    // Total is also a brand.
    const marks = keys.map((text, part) =>
      keyColumns[part].key === "brand" && hasProduct && totalLabel(text) ? "likely" : totalLabel(text),
    );
    const item: ItemLines = { keys, lines: all, mayBeTotal: marks.includes("likely") };
    let [kept, isSorted] = [0, true];
    for (const line of all) {
      if (fate[line] === "blank") continue;
      const cell = fate[line] === "undated" && time ? time.cellAt(line) : null;
      if (marks.includes("sure") || (fate[line] === "undated" && item.mayBeTotal && mayBeEmpty(cell)))
        fate[line] = "total";
      else if (!mayBeEmpty(cell))
        item.problem ??= new InputError(
          `The date in row ${decisions.profile.origin(line)[0] + 1} is ${showCell(cell)}; write it as in 2026-03-31.`,
        );
      if (fate[line] === "total" || fate[line] === "undated") continue;
      if (time && kept > 0 && time.place[line] < time.place[all[kept - 1]]) isSorted = false;
      all[kept++] = line;
    }
    item.lines = all.subarray(0, kept);
    if (time && !isSorted)
      item.lines.sort((first, second) => time.place[first] - time.place[second] || first - second);
    return kept > 0 || item.problem ? item : undefined;
  });
  checkCells(reading, (line) =>
    fate[line] === "total" || fate[line] === "blank" ? undefined : items[groups.codes[line]],
  );
  for (const item of items) if (item?.problem) for (const line of item.lines) fate[line] = "unreadable";
  return { items: items.filter((item) => item !== undefined), keyColumns };
}

/** An item's name or code, with the store and whatever else tells it from the others. */
export function namesOf(keyColumns: readonly KnownSlot<HistoryKey>[], keys: string[][]): string[] {
  // A size follows the name that stands to its left, although that name is only a label of the code.
  const follows = ({ key, index }: KnownSlot<HistoryKey>): number =>
    Number(key === "variant" && keyColumns.some((other) => namesProduct(other.key) && other.index < index));
  const order = [...keyColumns.keys()].sort((x, y) => follows(keyColumns[x]) - follows(keyColumns[y]));
  const columns = order.map((part) => keyColumns[part]);
  const rows = keys.map((row) => order.map((part) => row[part]));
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
