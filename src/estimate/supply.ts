// Today's waste and delivery days, from what a history records of them.
import { WEEKDAY_NAMES } from "../model/figures";
import { sum } from "../model/lists";
import type { Ledger } from "./ledger";
import { RECENT_DAYS } from "./recent";
import type { Series, Timing } from "./series";
import { weekdayOf } from "../model/periods";

export interface Supply {
  /** Wasted / (sold + wasted). */
  waste?: number;
  /** Today's delivery weekdays, as "Tue Fri", if they are steady. */
  days?: string;
  /** The mean number of days between deliveries. */
  gap?: number;
  /** Where deliveries and waste balance, once the shelf life is known. */
  ledger?: Ledger;
}

/** A weekday is a delivery day if it has one in this share of weeks, and such days must bring as large a share of all. */
const STEADY = 0.75;

function deliveries({ time, delivered }: Series, dated: boolean): Supply {
  const all = [...time.filter((_, row) => delivered && delivered[row] > 0)];
  if (all.length === 0) return {};
  const [start, end] = [time[0], time[time.length - 1]];
  const lately = all.filter((day, place) => day > end - RECENT_DAYS || place >= all.length - 3);
  if (lately.length === 1) return { gap: end - start + 1 };
  const [first, last] = [lately[0], lately[lately.length - 1]];
  const [chances, came] = [0, 1].map(() => Array<number>(7).fill(0));
  for (let day = first; day <= last; day++) chances[weekdayOf(day)]++;
  for (const day of lately) came[weekdayOf(day)]++;
  const steady = [...came.keys()].filter((day) => came[day] > 1 && came[day] >= STEADY * chances[day]);
  const brought = sum(steady.map((day) => came[day]));
  if (!dated || brought < STEADY * lately.length) return { gap: (last - first) / (lately.length - 1) };
  return { days: steady.map((day) => WEEKDAY_NAMES[day].slice(0, 3)).join(" "), gap: 7 / steady.length };
}

/** Over a series' last eight weeks. Clearance sales count as sold. Only days can show when deliveries come. */
export function supplyOf(series: Series, { spacing, dated }: Timing): Supply {
  const { time, quantity, cleared, wasted, delivered } = series;
  const since = spacing ? time[time.length - 1] - Math.max(RECENT_DAYS, 3 * spacing) : -Infinity;
  const lately = (units: Float64Array | undefined): number =>
    Math.max(0, sum(units?.subarray(time.findIndex((day) => day > since)) ?? []));
  const sold = wasted ? lately(quantity) + lately(cleared) : 0;
  return {
    ...(sold > 0 && { waste: lately(wasted) / (sold + lately(wasted)) }),
    ...(spacing === 1 && delivered && deliveries(series, dated)),
  };
}
