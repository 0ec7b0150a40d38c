// From an item's lines to its series and calendar, with a finding on all that was left out.
import { completeCalendar, fillGaps, oddZeros } from "../../estimate/calendar";
import type { Loaded, Tally } from "../../estimate/history";
import type { Timing } from "../../estimate/series";
import { supplyOf } from "../../estimate/supply";
import { finding, paragraphOf, thatApply, type Finding } from "../../findings";
import { InputError } from "../../model/errors";
import type { Lines } from "./line-table";
import { periodsOf } from "./periods";
import type { Store } from "./stores";

/** What all items of a history share. */
export interface Setting {
  lines: Lines;
  timing: Timing;
  /** Whether the file has a row for a period without a sale. */
  writesZeros: boolean;
  /** The last period in which any store traded, as a place in `lines.days`. */
  last: number;
}

/** A store that has reported nothing for this many days, while others have, has closed down. */
const CLOSED_DOWN = 56;

/** What an item's lines say of the rows that were left out, and how many periods with a row were shut. */
function leftOutOf({ fate, period, rowOf }: Lines, own: Int32Array): { findings: Finding[]; shut: number } {
  const [incomplete, returned, shut] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const line of own)
    if (fate[line] === "incomplete") incomplete.add(rowOf(line));
    else if (fate[line] === "overReturned") returned.add(rowOf(line));
    else if (fate[line] === "shut") shut.add(period[line]);
  const sorted = (rows: Set<number>): number[] => [...rows].sort((x, y) => x - y);
  const findings = thatApply([
    incomplete.size > 0 && finding("incompleteRows", sorted(incomplete)),
    returned.size > 0 && finding("overReturnedRows", sorted(returned)),
  ]);
  return { findings, shut: shut.size };
}

/** `all` are the item's lines in order of time. Throws an `InputError` if no sales are left. */
export function seriesOf(all: Int32Array, whole: Store, setting: Setting, until = Infinity): Loaded {
  const { lines, timing, writesZeros } = setting;
  const { days, period } = lines;
  let last = setting.last;
  while (days[last] >= until) last--;
  const own = last < setting.last ? all.filter((line) => period[line] <= last) : all;
  const store = { ...whole, last: Math.max(whole.first - 1, Math.min(whole.last, last)) };
  const series = periodsOf(lines, own, store, writesZeros);
  const leftOut = leftOutOf(lines, own);
  const { quantity, state, cleared } = series;
  if (!quantity.some((units, row) => units > 0 && state[row] !== "shut"))
    throw new InputError(paragraphOf([finding("noSales"), ...leftOut.findings]));

  const { spacing = 7 } = timing;
  const silence = days[last] - days[store.last];
  const closedFor = silence > CLOSED_DOWN ? Math.round(silence / spacing) : 0;
  if (!timing.ordered) fillGaps(series, spacing, true);
  const { early, paused, missing, silent } = timing.ordered
    ? completeCalendar(series, { spacing, writesZeros, closedFor })
    : { early: 0, paused: 0, missing: 0, silent: undefined };
  const tally: Tally = {
    period: spacing === 1 ? "day" : timing.spacing === 7 ? "week" : "period",
    shut: leftOut.shut,
    early,
    paused: paused + missing,
    out: state.reduce((rows, one) => rows + Number(one === "ranOut"), 0),
    odd: oddZeros(series, spacing),
    cleared: Math.round((cleared?.reduce((sum, units) => sum + units) ?? 0) * 100) / 100,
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
    ...leftOut.findings,
  ]);
  const ended = silent !== undefined;
  return { series, findings, tally, supply: ended ? {} : supplyOf(series, timing), ended };
}
