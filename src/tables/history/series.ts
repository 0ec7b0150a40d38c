// From a history's lines to each item's series and calendar, with a finding on all that was left out.
import { completeCalendar, fillGaps, oddZeros } from "../../estimate/calendar";
import type { Loaded, Tally } from "../../estimate/history";
import type { Timing } from "../../estimate/series";
import { supplyOf } from "../../estimate/supply";
import { finding, paragraphOf, thatApply, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import { byKey, sum } from "../../model/lists";
import type { Task } from "../../tasks/task";
import type { ItemLines } from "./items";
import type { Fate, Lines } from "./line-table";
import { periodsOf } from "./periods";
import { markClearance, markUnusable } from "./screening";
import { storeOf, tradeOf, writesZeros, type Store, type Trade } from "./stores";

/** What all items of a history share. */
interface Setting {
  lines: Lines;
  timing: Timing;
  /** Whether the file has a row for a period without a sale. */
  withZeros: boolean;
  /** The last period in which any store traded, as a place in `lines.days`. */
  last: number;
}

/** A store that has reported nothing for this many days, while others have, has closed down. */
const CLOSED_DOWN = 56;

/** `all` are the item's lines in order of time. Throws an `InputError` if no sales are left. */
function seriesOf(all: Int32Array, whole: Store, setting: Setting, until = Infinity): Loaded {
  const { lines, timing, withZeros } = setting;
  const { days, period, fate, rowOf } = lines;
  let last = setting.last;
  while (days[last] >= until) last--;
  const own = last < setting.last ? all.filter((line) => period[line] <= last) : all;
  const store = { ...whole, last: Math.max(whole.first - 1, Math.min(whole.last, last)) };
  const series = periodsOf(lines, own, store, withZeros);
  const having = (kind: Fate, valueOf: (line: number) => number): number[] =>
    [...new Set(own.filter((line) => fate[line] === kind).map(valueOf))].sort((x, y) => x - y);
  const [incomplete, returned] = [having("incomplete", rowOf), having("overReturned", rowOf)];
  const leftOut = thatApply([
    incomplete.length > 0 && finding("incompleteRows", incomplete),
    returned.length > 0 && finding("overReturnedRows", returned),
  ]);
  const { quantity, state, cleared } = series;
  if (!quantity.some((units, row) => units > 0 && state[row] !== "shut"))
    throw new InputError(paragraphOf([finding("noSales"), ...leftOut]));

  const { spacing = 7 } = timing;
  const silence = days[last] - days[store.last];
  const closedFor = silence > CLOSED_DOWN ? Math.round(silence / spacing) : 0;
  if (!timing.ordered) fillGaps(series, spacing, true);
  const { early, paused, missing, silent } = timing.ordered
    ? completeCalendar(series, { spacing, writesZeros: withZeros, closedFor })
    : { early: 0, paused: 0, missing: 0, silent: undefined };
  const tally: Tally = {
    period: spacing === 1 ? "day" : timing.spacing === 7 ? "week" : "period",
    shut: having("shut", (line) => period[line]).length,
    early,
    paused: paused + missing,
    out: state.reduce((rows, one) => rows + Number(one === "ranOut"), 0),
    odd: oddZeros(series, spacing),
    cleared: Math.round(sum(cleared ?? []) * 100) / 100,
  };
  const findings = thatApply([
    silent !== undefined && finding("noLongerSold", silent, tally.period),
    early > 0 && finding("beforeLaunch", early, tally.period),
    paused > 0 && finding("paused", paused, tally.period),
    missing > 0 && finding("withoutRow", missing, tally.period),
    tally.shut > 0 && finding("storeShut", tally.shut, tally.period),
    tally.out > 0 && finding("outOfStock", tally.out, tally.period),
    tally.odd > 0 && finding("oddZeros", tally.odd, tally.period),
    tally.cleared > 0 && finding("clearedUnits", tally.cleared),
    ...leftOut,
  ]);
  const ended = silent !== undefined;
  return { series, findings, tally, supply: ended ? {} : supplyOf(series, timing), ended };
}

interface Calendars {
  /** With `until`, it knows nothing of that day or later ones. */
  load: (item: ItemLines, until?: number) => Loaded;
  /** The first and the last day on which any store traded. */
  start: number;
  end: number;
  /** How many sales share their item and period with an earlier one. */
  merged: number;
  findings: Finding[];
}

/** Screens each item's lines, and finds the days on which each store was shut. What does not count is marked in `lines.fate`. */
export function* calendarsOf(lines: Lines, items: readonly ItemLines[], timing: Timing): Task<Calendars> {
  const { fate, period, days } = lines;
  const byStore = byKey(items, ({ store }) => store);
  let merged = 0;
  for (const { lines: own } of items) {
    const repeats = markUnusable(lines, own);
    if (repeats > 0) markClearance(lines, own);
    merged += repeats;
    yield;
  }
  const trades = new Map<string, Trade>();
  for (const [name, own] of byStore) trades.set(name, yield* tradeOf(lines, own));
  const withZeros = writesZeros([...trades.values()]);
  const stores = new Map<string, Store>();
  for (const [name, trade] of trades) {
    const store = storeOf(trade, days, timing, withZeros);
    stores.set(name, store);
    for (const { lines: own } of byStore.get(name) ?? [])
      for (let at = 0; at < own.length; at++)
        if (store.shut[period[own[at]]] && fate[own[at]] === "sale") fate[own[at]] = "shut";
    yield;
  }
  const all = [...stores.values()].filter((store) => store.last >= 0);
  const first = all.reduce((least, store) => Math.min(least, store.first), days.length - 1);
  const last = all.reduce((most, store) => Math.max(most, store.last), 0);
  const blanks = (shut: boolean): number =>
    sum(all.map((store) => (store.blanksAreShut === shut ? store.blanks : 0)));
  const isSparse = !withZeros && timing.spacing === 1;
  const findings = thatApply([
    !withZeros &&
      timing.spacing !== undefined &&
      sum([...trades.values()].map(({ gaps }) => gaps)) > 0 &&
      finding("missingIsZero"),
    isSparse && blanks(true) > 0 && finding("blankDaysShut", blanks(true)),
    isSparse && blanks(false) > 0 && finding("blankDaysOpen", blanks(false)),
  ]);
  const setting = { lines, timing, withZeros, last };
  const load: Calendars["load"] = (item, until) =>
    seriesOf(item.lines, stores.get(item.store) as Store, setting, until);
  return { load, start: days[first], end: days[last], merged, findings };
}
