// The days on which each store was shut.
import { SURE_SALES } from "../../estimate/calendar";
import type { Timing } from "../../estimate/series";
import { sum } from "../../model/lists";
import { weekdayOf } from "../../model/periods";
import type { Task } from "../../tasks/task";
import { eachPeriod, type Lines } from "./line-table";

/** Periods are places in the history's `days`. */
export interface Store {
  first: number;
  last: number;
  /** 1 for each period in which it was shut. */
  shut: Uint8Array;
  /** How many periods have no line at all, weekdays that are shut aside, and whether they are taken as shut. */
  blanks: number;
  blanksAreShut: boolean;
}

/** What a store's lines show of each period. */
export interface Trade {
  units: number;
  saleLines: number;
  /** Whether anything sold or ran out, and whether there is any line of sales, were it of 0 units. */
  active: Uint8Array;
  listed: Uint8Array;
  /** Of the items that have a line of 0 units: how many there are, and what they usually sell. */
  idleItems: Int32Array;
  idleRate: Float64Array;
  /** Over its items: the periods with a bare 0, and those between an item's first and last line that have none. */
  zeros: number;
  gaps: number;
}

/** An item is expected to sell from this many days before its first sale until as many after its last. */
const MARGIN = 14;
/** A weekday is shut if it opened in at most this share of the last weeks, while the others nearly always did. */
const SELDOM = { share: 0.25, weeks: 12, leastWeeks: 6, others: 0.85 };
/** It is not, if it has opened for this many weeks running. */
const NEWLY_OPEN = 3;
/** Blank days that are rarer than this are closures. With this many lines a day, chance makes them no commoner. */
const BLANK = { share: 0.2, lines: 1.9 };
/** A file writes its zeros out if it has this many for each period that an item lacks. A stray 0 is not enough. */
const ZEROS_PER_GAP = 0.1;

/** `items` has the lines of each of one store's items, in order of time. */
export function* tradeOf(lines: Lines, items: readonly { lines: Int32Array }[]): Task<Trade> {
  const { fate, units, shelf, wasted, delivered, days, period } = lines;
  const [active, listed] = [new Uint8Array(days.length), new Uint8Array(days.length)];
  const [idleItems, idleRate] = [new Int32Array(days.length), new Float64Array(days.length)];
  const trade = { units: 0, saleLines: 0, active, listed, idleItems, idleRate, zeros: 0, gaps: 0 };
  for (const { lines: own } of items) {
    const idle: number[] = [];
    let [first, last, sold, selling] = [NaN, NaN, 0, 0];
    eachPeriod(lines, own, (start, end, place) => {
      const before = sold;
      let isZero = false;
      let isBare = true;
      for (let at = start; at < end; at++) {
        const line = own[at];
        const kind = fate[line];
        if (wasted?.[line] || delivered?.[line]) isBare = false;
        if (kind !== "sale" && kind !== "clearance" && kind !== "return" && kind !== "incomplete") continue;
        listed[place] = 1;
        if (shelf && shelf[line] !== "stocked") active[place] = 1;
        else if (units[line] === 0) isZero = true;
        if (!(units[line] > 0)) continue;
        sold += units[line];
        trade.saleLines++;
      }
      trade.gaps--;
      if (sold > before) {
        active[place] = 1;
        last = days[place];
        if (selling++ === 0) first = last;
      } else if (isZero) {
        idle.push(place);
        if (isBare) trade.zeros++;
      }
    });
    const rate = sold / (selling + idle.filter((place) => days[place] > first && days[place] < last).length);
    for (const place of idle) {
      if (!(days[place] >= first - MARGIN && days[place] <= last + MARGIN)) continue;
      idleItems[place]++;
      idleRate[place] += rate;
    }
    trade.units += sold;
    if (own.length > 0) trade.gaps += period[own[own.length - 1]] - period[own[0]] + 1;
    yield;
  }
  return trade;
}

export function writesZeros(trades: readonly Trade[]): boolean {
  return sum(trades.map(({ zeros }) => zeros)) > ZEROS_PER_GAP * sum(trades.map(({ gaps }) => gaps));
}

/** The weekdays on which a store has seldom opened of late. `places` are its periods. */
function shutWeekdays({ active }: Trade, days: Float64Array, places: readonly number[]): number[] {
  const weeks = Array.from({ length: 7 }, (): number[] => []);
  for (const place of places.slice(-7 * SELDOM.weeks)) weeks[weekdayOf(days[place])].push(active[place]);
  const isSeldom = (opened: number[]): boolean =>
    sum(opened) <= (opened.length < SELDOM.leastWeeks ? 0 : SELDOM.share * opened.length) &&
    sum(opened.slice(-NEWLY_OPEN)) < NEWLY_OPEN &&
    opened.length > 1;
  const others = weeks.filter((opened) => !isSeldom(opened)).flat();
  return sum(others) > SELDOM.others * others.length
    ? [...weeks.keys()].filter((day) => isSeldom(weeks[day]))
    : [];
}

/** A store is shut on a weekday on which it seldom opens, and when it sells nothing although it is too busy for that. */
export function storeOf(
  trade: Trade,
  days: Float64Array,
  { spacing, dated }: Timing,
  withZeros: boolean,
): Store {
  const { active, listed, idleItems, idleRate, units, saleLines } = trade;
  const [first, last] = [listed.indexOf(1), listed.lastIndexOf(1)];
  const places = [...days.keys()].slice(first, last + 1);
  const weekdays = spacing === 1 && dated ? shutWeekdays(trade, days, places) : [];
  const isShutWeekday = (place: number): boolean => weekdays.includes(weekdayOf(days[place]));
  const usual = places.filter((place) => !isShutWeekday(place));
  const blanks = usual.filter((place) => !listed[place]).length;
  const open = usual.length - blanks;
  const isBusy = Math.max(units, saleLines) >= SURE_SALES * open;
  const isUnusual = blanks < BLANK.share * usual.length || saleLines >= BLANK.lines * open;
  const blanksAreShut = withZeros || spacing === undefined || (isBusy && (isUnusual || spacing > 1));
  const shut = new Uint8Array(days.length).map((_, place) => {
    const isIdle = !active[place] && idleItems[place] > 1 && idleRate[place] >= SURE_SALES;
    return Number(isShutWeekday(place) || (listed[place] ? isIdle : blanksAreShut));
  });
  // A quiet store may sell nothing on the history's first or last days too.
  return {
    ...(blanksAreShut ? { first, last } : { first: 0, last: days.length - 1 }),
    shut,
    blanks,
    blanksAreShut,
  };
}
