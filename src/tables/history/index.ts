// A sales history as a series for each item.
import type { HistoryItem } from "../../estimate/history";
import type { Calendar } from "../../estimate/series";
import { InputError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import { within, type Task } from "../../tasks/task";
import { mayBeEmpty, showCell, textOf } from "../cells/cell";
import { readDates, spacingOf, type Moment } from "../cells/dates";
import { namesFor, namesPlace, namesProduct } from "../layout/keys";
import { count, quoted, rowList, some } from "../cells/phrases";
import type { KnownSlot } from "../layout/slots";
import { note, warning, type Remark, type Source } from "../layout/source";
import { totalLabel } from "../layout/totals";
import { HistoryColumns, type HistoryOptions } from "./columns";
import { FIELD, Ledger } from "./ledger";
import { seriesOf } from "./series";
import type { HistoryKey } from "./vocabulary";

export interface Sales {
  columns: HistoryColumns;
  /** The columns of each item's `keys`. */
  keyColumns: KnownSlot<HistoryKey>[];
  items: (HistoryItem & { keys: string[]; currency?: string })[];
  calendar: Calendar;
  remarks: Remark[];
}

/** Throws an `InputError` if the columns or the dates are in doubt. A bad item fails alone. */
export function* readSales(source: Source, options?: HistoryOptions): Task<Sales> {
  const columns = new HistoryColumns(source, options);
  if (columns.problems.length > 0) throw columns.problems[0];
  const ledger = yield* within(0, 0.9, Ledger.of(source, columns));
  const moments =
    columns.time.length > 0
      ? readDates(ledger.times, columns.counts, columns.order, source.date1904)
      : undefined;
  const dayOf = moments
    ? (
        (days) => (line: number) =>
          days[ledger.read(line, FIELD.time)]
      )(Float64Array.from(moments, (moment) => moment?.day ?? NaN))
    : (line: number): number => line;
  const remarks = [...columns.remarks];
  const { byItem, merged } = yield* within(0.9, 1, sortLines(ledger, dayOf, moments, source, remarks));
  const kept = ledger.items
    .map((item, id) => ({ ...item, lines: byItem[id] }))
    .filter(({ lines, problem, total }) => total !== "sure" && (lines.length > 0 || problem));
  if (kept.length === 0)
    throw new InputError(`The history has no row to fit. ${remarks.map(({ text }) => text).join(" ")}`);

  const calendar = calendarOf(columns, moments);
  const till = columns.reader.has("receipt") || merged > 0.1 * ledger.count;
  const keyColumns = [...columns.keys, ...columns.labels];
  const partsOf = (keys: string[], places: boolean): string =>
    keys
      .filter((_, part) => part < columns.keys.length && namesPlace(keyColumns[part].key) === places)
      .join("\n");
  const open = new Map<string, Set<number>>();
  for (const { keys, lines } of kept) {
    const days = open.get(partsOf(keys, true)) ?? new Set<number>();
    open.set(partsOf(keys, true), days);
    if (moments) for (const line of lines) days.add(dayOf(line));
    yield 1;
  }
  const trading = new Map([...open].map(([place, days]) => [place, Float64Array.from(days).sort()]));
  const names = namesOf(
    keyColumns,
    kept.map(({ keys }) => keys),
  );
  const items = kept.map(({ keys, currency, lines, problem }, index): Sales["items"][number] => ({
    keys,
    currency,
    name: names[index] || `Item ${index + 1}`,
    product: partsOf(keys, false),
    load: () => {
      if (problem) throw problem;
      return seriesOf(ledger, {
        lines,
        dayOf,
        till,
        trading: trading.get(partsOf(keys, true)) as Float64Array,
      });
    },
  }));

  const odd = items.filter((_, index) => kept[index].total).map(({ name }) => quoted(name));
  if (odd.length > 0) remarks.push(warning(`Fitted in spite of a name like a total's: ${some(odd)}.`));
  if (merged > 0)
    remarks.push(warning(`Rows of one item and date are added up, which merges ${count(merged, "row")}.`));
  if (till)
    remarks.push(note("These are till lines: a trading day with no line for an item on sale counts as 0."));
  remarks.push(
    lengthRemark(calendar),
    ...columns.reader.remarks(["a column of a history", "columns of a history"]),
  );
  return { columns, keyColumns, items, calendar, remarks };
}

/** Each item's lines in order of time, without totals and lines that have no date, and how many share a day. */
function* sortLines(
  ledger: Ledger,
  dayOf: (line: number) => number,
  moments: (Moment | undefined)[] | undefined,
  { hiddenRows }: Source,
  remarks: Remark[],
): Task<{ byItem: Int32Array[]; merged: number }> {
  const { items, times } = ledger;
  const order = new Int32Array(ledger.count);
  let next = 0;
  const starts = items.map(({ lines }) => (next += lines) - lines);
  const ends = [...starts];
  const [totals, undated, hidden]: number[][] = [[], [], []];
  const isHidden = new Set(hiddenRows);
  let sum = 0;
  for (let line = 0; line < ledger.count; line++) {
    if (line % 50_000 === 0) yield line / ledger.count / 2;
    const id = ledger.read(line, FIELD.item);
    const row = ledger.read(line, FIELD.row);
    const sold = ledger.read(line, FIELD.quantity);
    const isSum = line === ledger.count - 1 && line > 2 && sum > 0 && Math.abs(sold - sum) <= 1e-6 * sum;
    if (items[id].total === "sure" || (isSum && (!moments || Number.isNaN(dayOf(line))))) totals.push(row);
    else if (Number.isNaN(dayOf(line))) {
      const cell = times[ledger.read(line, FIELD.time)];
      if (totalLabel(textOf(cell)) || (mayBeEmpty(cell) && items[id].total)) totals.push(row);
      else if (mayBeEmpty(cell)) undated.push(row);
      else
        items[id].problem ??= new InputError(
          `The date in row ${row + 1} is ${showCell(cell)}; write it as in 2026-03-31.`,
        );
    } else {
      order[ends[id]++] = line;
      if (sold) sum += sold;
      if (isHidden.size > 0 && isHidden.has(row)) hidden.push(row);
    }
  }
  if (totals.length > 0) remarks.push(warning(`Totals are passed over: ${rowList(totals)}.`));
  if (undated.length > 0) remarks.push(warning(`Left out for lack of a date: ${rowList(undated)}.`));
  if (hidden.length > 0) remarks.push(warning(`Hidden rows are included: ${rowList(hidden)}.`));

  let merged = 0;
  const byItem: Int32Array[] = [];
  for (const [id, start] of starts.entries()) {
    const lines = order.subarray(start, ends[id]);
    if (lines.some((line, place) => place > 0 && dayOf(line) < dayOf(lines[place - 1])))
      lines.sort((first, second) => dayOf(first) - dayOf(second) || first - second);
    for (let place = 1; place < lines.length; place++)
      if (dayOf(lines[place]) === dayOf(lines[place - 1])) merged++;
    byItem.push(lines);
    yield 0.5 + id / starts.length / 2;
  }
  return { byItem, merged };
}

/** A heading such as "Units sold per day" says what a quantity covers, however far apart the rows are. */
function calendarOf(columns: HistoryColumns, moments: (Moment | undefined)[] | undefined): Calendar {
  const known = moments?.filter((moment) => moment !== undefined) ?? [];
  const stated = (columns.one("quantity") ?? columns.one("revenue"))?.unit.days;
  const [first] = known as (Moment | undefined)[];
  const headed =
    columns.counts === "week" || columns.counts === "month" ? DAYS_IN[columns.counts] : undefined;
  const spacing =
    first?.span === 0 ? undefined : (first?.span ?? headed ?? spacingOf(known.map(({ day }) => day)));
  return { spacing, length: stated ?? spacing, dated: Boolean(first?.dated), ordered: first !== undefined };
}

function lengthRemark({ length }: Calendar): Remark {
  if (!length)
    return warning("Nothing tells how long a row is. Add dates, or head the quantity as in Weekly sales.");
  const [name] = Object.entries(DAYS_IN).find(([, days]) => days === length) ?? [];
  return note(`A row's quantity is read as the sales of ${name ? `a ${name}` : `${length} days`}.`);
}

/** An item's name or code, with the store and whatever else tells it from the others. */
function namesOf(columns: readonly KnownSlot<HistoryKey>[], rows: string[][]): string[] {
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
