// The days on which today's deliveries come.
import { mention } from "../../model/figures";
import { finding, type Finding } from "../../findings";
import { sum } from "../../model/lists";
import { ln } from "../trial/arithmetic";
import { checked, wholeDays, type Store } from "../trial/inputs";
import {
  ALL_PATTERNS,
  DAILY,
  isAmong,
  keepsAllowedDays,
  keepsCapacity,
  patternOf,
  type Pattern,
} from "../trial/patterns";
import { formatDays, todaysDays } from "../trial/weekdays";

const { abs, min } = Math;

const meanGap = ({ days, weeks }: Pattern): number => (7 * weeks) / days.length;

/**
 * The pattern whose mean gap is nearest, by ratio. One that a store could not run, such as one with a delivery on a
 * day without sales, is a last resort. Among equals, one on allowed days, and then the one whose stock is youngest
 * when it sells. A rule thus never changes how often today's deliveries come.
 */
export function nearestPattern(store: Store, gap: number, patterns = ALL_PATTERNS): Pattern {
  const life = wholeDays(store.life);
  const distance = (pattern: Pattern): number => {
    const { days, gaps, weeks } = pattern;
    let [age, missed] = [0, 0];
    days.forEach((day, index) => {
      for (let ahead = 0; ahead < gaps[(index + 1) % days.length]; ahead++) {
        const demand = store.factors[(day + ahead) % 7];
        age += ahead * demand;
        if (ahead >= life) missed += demand;
      }
    });
    const shut = sum(days.map((day) => Number(store.factors[day] === 0)));
    const runnable = (missed === 0 || gap > life) && shut === 0 && keepsCapacity(store, pattern);
    const ratio = abs(ln(meanGap(pattern) / gap));
    return ratio + (runnable ? 0 : 1) + (keepsAllowedDays(store, pattern) ? 0 : 0.001) + (1e-6 * age) / weeks;
  };
  const distances = patterns.map(distance);
  return patterns[distances.indexOf(min(...distances))];
}

/** Today's days as given, or else the nearest to today's time between deliveries, with a note if that differs. */
export function todaysPattern(store: Store): { pattern: Pattern; note?: Finding } | undefined {
  const { days_today, T_today } = store.given;
  if (days_today !== undefined) return { pattern: patternOf(todaysDays(days_today), 1) };
  if (!T_today) return undefined;
  const gap = checked(mention("T_today"), T_today) * store.periodDays;
  const carried = ALL_PATTERNS.filter((own) => isAmong(own, store.todaysTruck ?? DAILY));
  const pattern = nearestPattern(store, gap, carried);
  if (abs(meanGap(pattern) / gap - 1) < 0.02) return { pattern };
  return { pattern, note: finding("assumedDays", gap, formatDays(pattern.days), pattern.weeks) };
}
