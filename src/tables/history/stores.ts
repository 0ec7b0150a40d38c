// The days on which each store traded.
import { weekdayOf } from "../../model/periods";
import type { Task } from "../../tasks/task";
import { FIELD, type Ledger } from "./ledger";
import { KIND } from "./marks";

export interface Store {
  /** The days on which it was open and has a line of sales, in order. */
  trading: Float64Array;
  /** The days on which it sold nothing at all. */
  shut: ReadonlySet<number>;
}

/** Items that sell this many units between them all sell nothing by chance once in a thousand days. */
const LEAST_EXPECTED = 7;
/** An item is expected to sell from this many days before its first sale until as many after its last. */
const MARGIN = 14;

/** The days within a store's history on which it has no line at all, without the weekdays on which it never has. */
export function blankDays({ trading, shut }: Store): number {
  const weekdays = new Set(trading.map(weekdayOf));
  let days = 0;
  for (let place = 1; place < trading.length; place++)
    for (let day = trading[place - 1] + 1; day < trading[place]; day++)
      if (weekdays.has(weekdayOf(day)) && !shut.has(day)) days++;
  return days;
}

/** `items` has the lines of each of the store's items, in order of time. */
export function* storeOf(
  ledger: Ledger,
  items: readonly Int32Array[],
  dayOf: (line: number) => number,
): Task<Store> {
  const [listed, selling] = [new Set<number>(), new Set<number>()];
  const idle = new Map<number, { items: number; expected: number }>();
  for (const lines of items) {
    const zeros = new Set<number>();
    let [first, last, sold, days, previous] = [NaN, NaN, 0, 0, NaN];
    for (const line of lines) {
      const kind = ledger.read(line, FIELD.kind);
      if (kind !== KIND.sale && kind !== KIND.clearance && kind !== KIND.return) continue;
      const day = dayOf(line);
      const units = ledger.read(line, FIELD.quantity);
      if (units === 0 && ledger.read(line, FIELD.out) === 0) zeros.add(day);
      if (!units) listed.add(day);
      if (!units) continue;
      sold += units;
      if (day === previous) continue;
      selling.add((last = previous = day));
      if (days++ === 0) first = day;
    }
    const during = [...zeros].filter((day) => day > first && day < last).length;
    for (const day of zeros) {
      if (!(day >= first - MARGIN && day <= last + MARGIN) || selling.has(day)) continue;
      const { items = 0, expected = 0 } = idle.get(day) ?? {};
      idle.set(day, { items: items + 1, expected: expected + sold / (days + during) });
    }
    yield;
  }
  const shut = new Set<number>();
  for (const [day, { items, expected }] of idle)
    if (!selling.has(day) && items > 1 && expected >= LEAST_EXPECTED) shut.add(day);
  for (const day of listed) if (!shut.has(day)) selling.add(day);
  return { trading: Float64Array.from(selling).sort(), shut };
}
