// A sales history as a series for each item.
import type { HistoryItem } from "../../estimate/history";
import type { Timing } from "../../estimate/series";
import { remarksOf } from "../../findings";
import { InputError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import { sum } from "../../store/trial/arithmetic";
import type { Task } from "../../tasks/task";
import { spacingOf, type Moment } from "../cells/dates";
import { namesFor, namesPlace, namesProduct } from "../layout/keys";
import { count, quoted, some } from "../cells/phrases";
import type { KnownSlot } from "../layout/slots";
import { note, warning, type Remark, type Source } from "../layout/source";
import { FIELD, type Ledger } from "./ledger";
import { MOVEMENTS, type Lines } from "./line-table";
import { markClearance, markUnusable } from "./screening";
import { HistoryColumns, type HistoryOptions } from "./columns";
import { mergedIn, readLines } from "./lines";
import { NONE_LEFT, type RowType } from "./marks";
import { settleHours } from "./movements";
import { seriesOf } from "./series";
import { storeOf, tradeOf, writesZeros, type Store, type Trade } from "./stores";
import type { HistoryKey } from "./vocabulary";

export interface Sales {
  columns: HistoryColumns;
  /** The columns of each item's `keys`. */
  keyColumns: KnownSlot<HistoryKey>[];
  items: (HistoryItem & { keys: string[]; currency?: string })[];
  timing: Timing;
  /** The first and the last day on which any store traded. */
  start: number;
  end: number;
  types: RowType[];
  /** How a table that is not a plain list was read. */
  layout: string[];
  /** The opening hours in a day, where the time out of stock needs them. */
  hours?: number;
  remarks: Remark[];
}

/** Throws an `InputError` if the columns, the dates or the types of row are in doubt. A bad item fails alone. */
export function* readSales(source: Source, options?: HistoryOptions): Task<Sales> {
  const columns = new HistoryColumns(source, options);
  if (columns.problems.length > 0) throw columns.problems[0];
  const read = yield* readLines(columns);
  const { ledger, moments, dayOf, byItem } = read;
  const filled = [...ledger.blanks.filled].map(({ label }) => quoted(label));
  const layout = [
    columns.shape.told,
    filled.length > 0 && `A blank under ${some(filled)} repeats what stands above it.`,
  ].filter((text) => typeof text === "string");
  const remarks = [...layout.map(warning), ...columns.remarks, ...read.remarks];
  const kept = ledger.items
    .map((item, id) => ({ ...item, lines: byItem[id] }))
    .filter(({ lines, problem, total }) => total !== "sure" && (lines.length > 0 || problem));
  if (kept.length === 0)
    throw new InputError(`The history has no row to fit. ${remarks.map(({ text }) => text).join(" ")}`);

  const timing = timingOf(columns, moments);
  const { hours, remarks: timed } = settleHours(ledger, columns, timing.length);
  remarks.push(...timed);
  const keyColumns = [...columns.keys, ...columns.labels];
  const partsOf = (keys: string[], places: boolean): string =>
    keys
      .filter((_, part) => part < columns.keys.length && namesPlace(keyColumns[part].key) === places)
      .join("\n");
  const table = linesOf(ledger, byItem, moments && dayOf, timing);
  const byStore = new Map<string, Int32Array[]>();
  let merged = 0;
  for (const { keys, lines } of kept) {
    markUnusable(table, lines);
    if (mergedIn(read, lines) > 0) {
      markClearance(table, lines, (line) => ledger.isPromoted(line));
      merged += mergedIn(read, lines);
    }
    const place = partsOf(keys, true);
    if (!byStore.get(place)?.push(lines)) byStore.set(place, [lines]);
    yield;
  }
  const trades = new Map<string, Trade>();
  for (const [place, lines] of byStore) trades.set(place, yield* tradeOf(table, lines));
  const withZeros = writesZeros([...trades.values()]);
  const stores = new Map(
    [...trades].map(([place, trade]) => [place, storeOf(trade, table.days, timing, withZeros)]),
  );
  let [first, last] = [Infinity, 0];
  for (const [place, store] of stores) {
    [first, last] = [Math.min(first, store.first), Math.max(last, store.last)];
    for (const lines of byStore.get(place) ?? [])
      for (const line of lines)
        if (store.shut[table.period[line]] && table.fate[line] === "sale") table.fate[line] = "shut";
  }
  const [start, end] = [table.days[first], table.days[last]];
  const setting = { lines: table, timing, writesZeros: withZeros, last };
  const names = namesOf(
    keyColumns,
    kept.map(({ keys }) => keys),
  );
  const items = kept.map(({ keys, currency, lines, problem }, index): Sales["items"][number] => ({
    keys,
    currency,
    name: names[index] || `Item ${index + 1}`,
    product: partsOf(keys, false),
    load: (until) => {
      if (problem) throw problem;
      return seriesOf(lines, stores.get(partsOf(keys, true)) as Store, setting, until);
    },
  }));

  const odd = items.filter((_, index) => kept[index].total).map(({ name }) => quoted(name));
  if (odd.length > 0) remarks.push(warning(`Fitted in spite of a name like a total's: ${some(odd)}.`));
  if (merged > 0)
    remarks.push(warning(`Rows of one item and date are added up, which merges ${count(merged, "row")}.`));
  if (!withZeros)
    remarks.push(note("As in till lines, a trading day with no row for an item on sale counts as 0."));
  const blanks = (shut: boolean): number =>
    sum([...stores.values()].map(({ blanks, blanksAreShut }) => (blanksAreShut === shut ? blanks : 0)));
  const days = timing.spacing === 1 && !withZeros ? blanks(true) : 0;
  if (blanks(false) > 0)
    remarks.push(
      warning(`Taken as open, though the store has no sale at all: ${count(blanks(false), "day")}.`),
    );
  if (days > 0)
    remarks.push(
      warning(
        `Taken as shut, since the store has no sale at all: ${count(days, "day")}. If it was open, sales are lower than shown.`,
      ),
    );
  remarks.push(lengthRemark(timing), ...remarksOf(columns.reader.findings("history")));
  return {
    columns,
    keyColumns,
    items,
    timing,
    start,
    end,
    types: ledger.marks.types,
    layout,
    hours,
    remarks,
  };
}

function linesOf(
  ledger: Ledger,
  byItem: Int32Array[],
  dayOf: ((line: number) => number) | undefined,
  { spacing = 0 }: Timing,
): Lines {
  const { count, records } = ledger;
  const field = (place: number): Float64Array =>
    new Float64Array(count).map((_, line) => ledger.read(line, place));
  const time = new Float64Array(count);
  const seen = new Set<number>();
  for (const lines of byItem)
    lines.forEach((line, place) => seen.add((time[line] = dayOf ? dayOf(line) : place)));
  if (spacing === 1 || spacing === 7)
    [...seen]
      .sort((x, y) => x - y)
      .forEach((day, place, all) => {
        const gap = all[place + 1] - day;
        if (gap % spacing === 0 && gap < 366)
          for (let next = day; next < day + gap; next += spacing) seen.add(next);
      });
  const days = Float64Array.from(seen).sort();
  const places = new Map([...days].map((day, place) => [day, place]));
  const fate = Array.from(field(FIELD.kind), (kind): Lines["fate"][number] => MOVEMENTS[kind] ?? "shut");
  const [units, out] = [field(FIELD.quantity), field(FIELD.out)];
  const flow = (kind: string, place: number): Float64Array =>
    field(place).map((own, line) => (fate[line] === kind ? units[line] || 0 : own));
  return {
    rowOf: (line) => ledger.read(line, FIELD.row),
    fate,
    period: Int32Array.from(time, (day) => places.get(day) ?? 0),
    days,
    units,
    paid: field(FIELD.price),
    priced: records.prices,
    promotions: Array.from({ length: ledger.kinds }, (_, kind) => field(FIELD.promotions + kind)),
    discount: records.discounts ? field(FIELD.discount) : undefined,
    wasted: records.waste ? flow("waste", FIELD.waste) : undefined,
    delivered: records.deliveries ? flow("delivery", FIELD.delivered) : undefined,
    shelf: records.stock
      ? Array.from(out, (one) => (one === NONE_LEFT ? "empty" : one ? "ranOut" : "stocked"))
      : undefined,
    timeOut: records.stock ? out.map((share) => Math.max(0, share)) : undefined,
  };
}

/** A heading such as "Units sold per day" says what a quantity covers, however far apart the rows are. */
function timingOf(columns: HistoryColumns, moments: (Moment | undefined)[] | undefined): Timing {
  const known = moments?.filter((moment) => moment !== undefined) ?? [];
  const stated = (columns.one("quantity") ?? columns.one("revenue"))?.unit.days;
  const [first] = known as (Moment | undefined)[];
  const headed =
    columns.counts === "week" || columns.counts === "month" ? DAYS_IN[columns.counts] : undefined;
  const spacing =
    first?.span === 0 ? undefined : (first?.span ?? headed ?? spacingOf(known.map(({ day }) => day)));
  return { spacing, length: stated ?? spacing, dated: Boolean(first?.dated), ordered: first !== undefined };
}

function lengthRemark({ length }: Timing): Remark {
  if (!length)
    return warning("Nothing tells how long a row is. Add dates, or head the quantity as in Weekly sales.");
  const [name] = Object.entries(DAYS_IN).find(([, days]) => days === length) ?? [];
  return note(`A row's quantity is read as the sales of ${name ? `a ${name}` : `${length} days`}.`);
}

/** An item's name or code, with the store and whatever else tells it from the others. */
function namesOf(keyColumns: readonly KnownSlot<HistoryKey>[], keys: string[][]): string[] {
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
    (part) =>
      !products.includes(part) &&
      namesPlace(columns[part].key) &&
      rows.some((keys) => keys[part] !== rows[0][part]),
  );
  const brand = products.length > 0 ? [] : parts.filter((part) => !namesPlace(columns[part].key));
  return namesFor(rows, [...main, ...brand, ...varying], products);
}
