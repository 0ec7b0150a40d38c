// Today's waste and delivery days, from what a history records of them.
import { WEEKDAY_NAMES } from "../model/figures";
import { RECENT_DAYS } from "./recent";
import { type Timing } from "./series";
import { weekdayOf } from "../model/periods";

/** What came and went in one period. Clearance sales count as sold. */
export interface Flow {
  day: number;
  sold: number;
  wasted: number;
  delivered: number;
}

export interface Supply {
  /** Wasted / (sold + wasted). */
  waste?: number;
  /** Today's delivery weekdays, as "Tue Fri", if they are steady. */
  days?: string;
  /** The mean number of days between deliveries. */
  gap?: number;
}

/** A weekday is a delivery day if it has one in this share of weeks, and such days must bring as large a share of all. */
const STEADY = 0.75;

function deliveries(flows: readonly Flow[], dated: boolean): Supply {
  const all = flows.filter(({ delivered }) => delivered > 0).map(({ day }) => day);
  if (all.length === 0) return {};
  const [start, end] = [flows[0].day, flows[flows.length - 1].day];
  const lately = all.filter((day, place) => day > end - RECENT_DAYS || place >= all.length - 3);
  if (lately.length === 1) return { gap: end - start + 1 };
  const [first, last] = [lately[0], lately[lately.length - 1]];
  const [chances, came] = [0, 1].map(() => Array<number>(7).fill(0));
  for (let day = first; day <= last; day++) chances[weekdayOf(day)]++;
  for (const day of lately) came[weekdayOf(day)]++;
  const steady = [...came.keys()].filter((day) => came[day] > 1 && came[day] >= STEADY * chances[day]);
  const brought = steady.reduce((sum, day) => sum + came[day], 0);
  if (!dated || brought < STEADY * lately.length) return { gap: (last - first) / (lately.length - 1) };
  return { days: steady.map((day) => WEEKDAY_NAMES[day].slice(0, 3)).join(" "), gap: 7 / steady.length };
}

/** Over the last eight weeks of `flows`, which are in order of time. Only days can show when deliveries come. */
export function supplyOf(flows: readonly Flow[], { spacing, dated }: Timing, recordsWaste: boolean): Supply {
  if (flows.length === 0) return {};
  const since = spacing ? flows[flows.length - 1].day - Math.max(RECENT_DAYS, 3 * spacing) : -Infinity;
  const lately = flows.filter(({ day }) => day > since);
  const [sold, wasted] = (["sold", "wasted"] as const).map((key) =>
    Math.max(
      0,
      lately.reduce((sum, flow) => sum + flow[key], 0),
    ),
  );
  return {
    ...(recordsWaste && sold > 0 && { waste: wasted / (sold + wasted) }),
    ...(spacing === 1 && deliveries(flows, dated)),
  };
}
