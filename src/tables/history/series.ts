// From an item's lines to a row for each period.
import type { Series } from "../../estimate/series";
import { InputError } from "../../model/errors";
import { count, rowList } from "../cells/phrases";
import { FIELD, type Ledger } from "./ledger";

/** An item's lines in order of time, each with its day. */
export interface Lines {
  lines: Int32Array;
  dayOf: (line: number) => number;
  /** The days on which its store sold anything, in order. */
  trading: Float64Array;
  /** Whether a trading day without a line is a day without sales. */
  till: boolean;
}

class Rows {
  readonly series: Series;
  size = 0;

  constructor(most: number, kinds: number) {
    // One buffer, since a history may have 100,000 short series.
    const buffer = new Float64Array(most * (3 + kinds));
    const [time, price, quantity, ...promotions] = Array.from({ length: 3 + kinds }, (_, part) =>
      buffer.subarray(part * most, (part + 1) * most),
    );
    this.series = { time, price, quantity, promotions };
  }

  /** Adds a copy of another series' row. */
  copy({ price, promotions }: Series, row: number, day: number, quantity: number): void {
    const { series } = this;
    series.time[this.size] = day;
    series.price[this.size] = price[row];
    series.quantity[this.size] = quantity;
    for (let kind = 0; kind < promotions.length; kind++)
      series.promotions[kind][this.size] = promotions[kind][row];
    this.size++;
  }

  get filled(): Series {
    const cut = (values: Float64Array): Float64Array => values.subarray(0, this.size);
    const { time, price, quantity, promotions } = this.series;
    return { time: cut(time), price: cut(price), quantity: cut(quantity), promotions: promotions.map(cut) };
  }
}

/**
 * Adds up the lines of each day. Returns are netted; price and promotions are weighted by what was sold.
 * Throws an `InputError` if no sales are left.
 */
export function seriesOf(
  ledger: Ledger,
  { lines, dayOf, trading, till }: Lines,
): { series: Series; notes: string[] } {
  const kinds = ledger.width - FIELD.promotions;
  const rows = new Rows(lines.length, kinds);
  const { time, price, quantity, promotions } = rows.series;
  const [incomplete, returned, left, idle]: number[][] = [[], [], [], []];
  for (let start = 0, end = 0; start < lines.length; start = end) {
    const day = dayOf(lines[start]);
    const row = rows.size;
    let [net, weights, takings, lastReturn] = [0, 0, 0, -1];
    let counted = false;
    for (let kind = 0; kind < kinds; kind++) promotions[kind][row] = 0;
    for (; end < lines.length && dayOf(lines[end]) === day; end++) {
      const line = lines[end];
      const sold = ledger.read(line, FIELD.quantity);
      const paid = ledger.read(line, FIELD.price);
      if (Number.isNaN(sold) || (sold > 0 && Number.isNaN(paid))) {
        incomplete.push(ledger.read(line, FIELD.row));
        continue;
      }
      counted = true;
      net += sold;
      if (sold < 0) lastReturn = ledger.read(line, FIELD.row);
      if (sold < 0 || Number.isNaN(paid)) continue;
      // A line that sold nothing still tells the price, if no other does.
      const weight = sold || 1e-30;
      weights += weight;
      takings += weight * paid;
      for (let kind = 0; kind < kinds; kind++)
        promotions[kind][row] += weight * ledger.read(line, FIELD.promotions + kind);
    }
    if (net < -1e-9) returned.push(lastReturn);
    if (net < -1e-9 || !counted) left.push(day);
    else if (weights === 0) idle.push(day);
    else {
      time[row] = day;
      // A sum of one line gives its price back to the last digit.
      price[row] =
        end === start + 1
          ? ledger.read(lines[start], FIELD.price)
          : Math.round((takings / weights) * 1e10) / 1e10;
      quantity[row] = Math.max(0, net);
      for (let kind = 0; kind < kinds; kind++) promotions[kind][row] /= weights;
      rows.size++;
    }
  }
  const notes = [
    incomplete.length > 0 &&
      `Left out for lack of a price or a quantity: ${rowList(incomplete.sort((x, y) => x - y))}.`,
    returned.length > 0 &&
      `Left out, since returns exceed that period's sales: ${rowList(returned.sort((x, y) => x - y))}.`,
  ].filter((text) => text !== false);
  const sold = rows.filled;
  if (!sold.quantity.some((units) => units > 0))
    throw new InputError(["It has no sales.", ...notes].join(" "));

  const absent = absentDays(sold.time, trading, new Set([...left, ...idle]), till);
  if (absent.length > 0 && !till)
    notes.push(`It has no row in ${count(absent.length, "period")} in which others do; those are left out.`);
  const zeros = till ? [...idle, ...absent].sort((x, y) => x - y) : idle;
  return { series: zeros.length > 0 ? withZeros(sold, zeros) : sold, notes };
}

function placeOf(days: Float64Array, day: number): number {
  let [low, high] = [0, days.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (days[middle] < day) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The trading days on which an item was on sale and has no line. It is on sale from its first line to
 * its last, and in till lines on to either end of the history if its own gaps are as long.
 */
function absentDays(
  time: Float64Array,
  trading: Float64Array,
  known: ReadonlySet<number>,
  till: boolean,
): number[] {
  let [first, last] = [placeOf(trading, time[0]), placeOf(trading, time[time.length - 1])];
  if (trading.length === 0 || (!till && last - first + 1 === time.length)) return [];
  const between = (): number[][] => {
    const gaps: number[][] = [[]];
    for (let place = first, row = 0; place <= last; place++) {
      if (trading[place] === time[row]) row++;
      else if (!known.has(trading[place])) (gaps[row] ??= []).push(trading[place]);
    }
    return gaps;
  };
  if (till) {
    const longest = between().reduce((most, gap) => Math.max(most, gap.length), 1);
    if (first <= longest) first = 0;
    if (trading.length - 1 - last <= longest) last = trading.length - 1;
  }
  return between().flat();
}

/** A day without sales keeps the last price, unless that was a promotion which had ended by the next sale. */
function withZeros(sold: Series, zeros: readonly number[]): Series {
  const { time, quantity, promotions } = sold;
  const rows = new Rows(time.length + zeros.length, promotions.length);
  const isPromoted = (row: number): boolean => promotions.some((values) => values[row] > 0);
  for (let row = 0, zero = 0; row <= time.length; row++) {
    for (; zero < zeros.length && !(zeros[zero] > time[row]); zero++) {
      const ended = row < time.length && (row === 0 || (isPromoted(row - 1) && !isPromoted(row)));
      rows.copy(sold, ended ? row : row - 1, zeros[zero], 0);
    }
    if (row < time.length) rows.copy(sold, row, time[row], quantity[row]);
  }
  return rows.filled;
}
