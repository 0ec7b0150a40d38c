// From a history's rows to each item's lines, with signs, discounts and keys settled.
import { InputError } from "../../model/errors";
import type { Task } from "../../tasks/task";
import { cellOf, mayBeEmpty, showCell, textOf } from "../cells/cell";
import { readDates, type Moment } from "../cells/dates";
import { RANK } from "../cells/headings";
import { quoted, rowList } from "../cells/phrases";
import type { Slot } from "../layout/slots";
import { warning, type Remark, type Source } from "../layout/source";
import { totalLabel } from "../layout/totals";
import type { HistoryColumns } from "./columns";
import { settleDiscounts } from "./discounts";
import { furtherKeys } from "./further-keys";
import { FIELD, Ledger } from "./ledger";
import { KIND, UnknownTypes } from "./marks";
import { settleSigns, typeRemarks } from "./movements";
import { holdsTypes } from "./stock-columns";
import { assign, HISTORY_WORDS } from "./vocabulary";

/** A history's lines, and each item's in order of time. */
export interface Lines {
  ledger: Ledger;
  moments: (Moment | undefined)[] | undefined;
  dayOf: (line: number) => number;
  byItem: Int32Array[];
  remarks: Remark[];
}

const mayBeType = ({ label }: Slot): boolean => HISTORY_WORDS.match(label)?.key === "type";

/** Whether lines of several units cost as many times the item's last line of one. */
function hasLineTotals(ledger: Ledger): boolean {
  const single = new Float64Array(ledger.items.length);
  let [several, multiples] = [0, 0];
  for (let line = 0; line < ledger.count; line++) {
    const item = ledger.read(line, FIELD.item);
    const price = ledger.read(line, FIELD.price);
    const units = ledger.read(line, FIELD.quantity);
    if (units === 1) single[item] = price;
    if (!(units >= 2 && single[item] > 0)) continue;
    several++;
    if (Math.abs(price / units / single[item] - 1) < 0.02) multiples++;
  }
  return multiples >= 5 && multiples > 0.7 * several;
}

/** Reads the lines, and again if the whole of them shows a column to be something else than its first cells did. */
export function* readLines(columns: HistoryColumns): Task<Lines> {
  const ledger = yield* Ledger.of(columns);
  const typed = ledger.spare.find(({ slot, codes }) =>
    holdsTypes(slot, [...codes.keys()].map(cellOf), mayBeType(slot)),
  );
  if (typed) {
    assign(typed.slot, "type");
    return yield* readLines(columns);
  }
  const price = columns.one("price");
  if (price && price.rank < RANK.chosen && hasLineTotals(ledger)) {
    assign(price, "revenue");
    columns.remarks.push(
      warning(`${quoted(price.label)} grows with the quantity, so it is read as the price of the whole row.`),
    );
    return yield* readLines(columns);
  }
  const { types } = ledger.marks;
  if (types.some(({ movement }) => !movement)) throw new UnknownTypes(types);
  yield;
  const signs = settleSigns(ledger);
  yield;
  const { time, counts, order, shape } = columns;
  const moments = time.length > 0 ? readDates(ledger.times, counts, order, shape.source.date1904) : undefined;
  const days = moments && Float64Array.from(moments, (moment) => moment?.day ?? NaN);
  const dayOf = (line: number): number => (days ? days[ledger.read(line, FIELD.time)] : line);
  for (;;) {
    const remarks = [...typeRemarks(ledger), ...signs];
    const byItem = yield* sortLines(ledger, dayOf, moments, shape.source, remarks);
    const { key, remarks: hints } = yield* furtherKeys(ledger, columns, byItem, dayOf);
    if (!key) {
      const discounts = settleDiscounts(ledger, columns);
      if (!discounts) break;
      return { ledger, moments, dayOf, byItem, remarks: [...remarks, ...discounts, ...hints] };
    }
    // S and W under "Type" are more likely sales and waste than two items, and so are asked about.
    if (mayBeType(key.slot) && [...key.codes.keys()].every((raw) => textOf(cellOf(raw)).length <= 3)) {
      assign(key.slot, "type");
      break;
    }
    // Only reading again tells which part of an item had the bad cell.
    const isSound = !ledger.items.some(({ problem }) => problem);
    if (isSound) ledger.split(key);
    columns.addKey(key.slot);
    if (!isSound) break;
  }
  return yield* readLines(columns);
}

/** How many of an item's sales and returns share their day with an earlier one. */
export function mergedIn({ ledger, dayOf }: Lines, lines: Int32Array): number {
  let [merged, before] = [0, NaN];
  for (const line of lines) {
    if (!ledger.isSale(line) && ledger.read(line, FIELD.kind) !== KIND.return) continue;
    if (dayOf(line) === before) merged++;
    before = dayOf(line);
  }
  return merged;
}

/** Each item's lines in order of time, without totals and lines that have no date. */
function* sortLines(
  ledger: Ledger,
  dayOf: (line: number) => number,
  moments: (Moment | undefined)[] | undefined,
  { hiddenRows }: Source,
  remarks: Remark[],
): Task<Int32Array[]> {
  const { items, times } = ledger;
  const order = new Int32Array(ledger.count);
  let next = 0;
  const starts = items.map(({ lines }) => (next += lines) - lines);
  const ends = [...starts];
  const [totals, undated, hidden]: number[][] = [[], [], []];
  const isHidden = new Set(hiddenRows);
  let sum = 0;
  for (let line = 0; line < ledger.count; line++) {
    if (line % 50_000 === 0) yield;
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
  if (totals.length > 0) remarks.push(warning(`Totals are passed over: ${rowList([...new Set(totals)])}.`));
  if (undated.length > 0) remarks.push(warning(`Left out for lack of a date: ${rowList(undated)}.`));
  if (hidden.length > 0) remarks.push(warning(`Hidden rows are included: ${rowList([...new Set(hidden)])}.`));

  const byItem: Int32Array[] = [];
  for (const [id, start] of starts.entries()) {
    const lines = order.subarray(start, ends[id]);
    if (lines.some((line, place) => place > 0 && dayOf(line) < dayOf(lines[place - 1])))
      lines.sort((first, second) => dayOf(first) - dayOf(second) || first - second);
    byItem.push(lines);
    yield;
  }
  return byItem;
}
