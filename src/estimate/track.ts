// What a fit keeps of an item's rows, for the rule by which levels follow sales.
import { type Series } from "./series";
import { weekdayOf } from "../model/periods";
import type { Track } from "./variability";

/** Older days say little about today's errors. */
const LONGEST_TRACK = 364;
const LIFTS = { least: 0.5, most: 10 };
/** A week is regular up to this lift. At least so many are kept, the most regular first. */
const REGULAR = { lift: 1.25, weeks: 12 };

/** What being on offer does to demand, in logarithms. */
export interface Effects {
  /** Of each kind of promotion at the same price, and of the price cut that usually comes with any. */
  kinds: number[];
  cut: number;
  /** The slope in ln(1 - discount). */
  discount: number;
}

/** The multiple of regular demand that a row's promotions and discount are expected to bring. */
export function liftOf(
  { kinds, cut, discount: slope }: Effects,
  { promotions, discount }: Series,
  row: number,
): number {
  let [log, any] = [discount?.[row] ? slope * Math.log(1 - Math.min(0.9, discount[row])) : 0, 0];
  for (let kind = 0; kind < kinds.length; kind++) {
    log += kinds[kind] * promotions[kind][row];
    any = Math.max(any, promotions[kind][row]);
  }
  log += any * cut;
  return log === 0 ? 1 : Math.min(LIFTS.most, Math.max(LIFTS.least, Math.exp(log)));
}

/** `kinds` are the fitted slopes of the promotions, and `slope` that of ln(price). */
export function effectsOf({ price, promotions, discount }: Series, kinds: number[], slope: number): Effects {
  const [sums, counts] = [
    [0, 0],
    [0, 0],
  ];
  for (let row = 0; slope !== 0 && kinds.length > 0 && row < price.length; row++) {
    let side = 0;
    for (const values of promotions) if (values[row] > 0) side = 1;
    sums[side] += price[row] / (1 - Math.min(0.9, discount?.[row] ?? 0));
    counts[side]++;
  }
  const cut = slope * Math.log(sums[1] / counts[1] / (sums[0] / counts[0]));
  return { kinds, cut: Number.isFinite(cut) ? cut : 0, discount: slope };
}

/** A week on offer is far harder to foretell than the regular ones that a plan is for, and its error would swamp theirs. */
function withoutOffers(demand: Float32Array, lift: Float32Array): void {
  const known = lift.filter((multiple) => multiple > 0).sort();
  const most = Math.max(REGULAR.lift, known[Math.min(REGULAR.weeks, known.length) - 1]);
  lift.forEach((multiple, step) => {
    if (multiple > most) demand[step] = NaN;
  });
}

/** The last rows on an even grid of `spacing` days. A plan holds one price, so `liftAt` takes in what prices did too. */
export function trackOf(
  time: Float64Array,
  y: Float64Array,
  liftAt: (row: number) => number,
  { spacing, hidden }: Pick<Track, "spacing" | "hidden">,
): Track {
  const last = time[time.length - 1];
  const steps = Math.min(Math.round((last - time[0]) / spacing) + 1, LONGEST_TRACK / spacing);
  const both = new Float32Array(2 * steps).fill(NaN);
  const [demand, lift] = [both.subarray(0, steps), both.subarray(steps)];
  for (let row = time.length - 1; row >= 0; row--) {
    const step = steps - 1 - Math.round((last - time[row]) / spacing);
    if (step < 0) break;
    demand[step] = y[row];
    lift[step] = liftAt(row);
  }
  if (spacing > 1) withoutOffers(demand, lift);
  return { demand, lift, spacing, weekday: weekdayOf(last - (steps - 1) * spacing), hidden };
}
