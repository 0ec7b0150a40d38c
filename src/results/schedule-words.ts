// A schedule as a planner says it.
import { listOf } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Pattern, Schedule } from "../store/trial/inputs";
import { deliveryDays } from "../store/trial/quantities";

/** From this many cases or units on, rounding a level up to a whole one changes little. */
const LEAST_WHOLE = 30;

const whole = (count: number): string => Math.ceil(count - 1e-6).toLocaleString("en-US");

type Days = Pick<Schedule, "levels" | "weeks"> & { topUps?: readonly number[] };

function dayNames({ levels, topUps = [] }: Days, letters?: number): string[] {
  return deliveryDays(levels).map(
    (day) => WEEKDAY_NAMES[day].slice(0, letters) + (topUps.includes(day) ? " (top-up)" : ""),
  );
}

const everyFewWeeks = ({ weeks }: Pick<Days, "weeks">): string => (weeks > 1 ? `, every ${weeks} weeks` : "");

/** "Mon (top-up) Wed Fri" or "Mon, every 2 weeks". */
export function markedDays(days: Days): string {
  const names = dayNames(days, 3);
  if (names.length > 1 && days.topUps?.length === names.length)
    return `${dayNames({ ...days, topUps: [] }, 3).join(" ")} (all top-ups)`;
  return names.join(" ") + everyFewWeeks(days);
}

/** "Sun Tue Thu" for deliveries on "Mon Wed Fri" a day later. A lead time of a week or more is said too. */
export function orderDays({ levels, lead }: Days & { lead: number }): string {
  const names = deliveryDays(levels).map((day) => WEEKDAY_NAMES[(day + 7 - (lead % 7)) % 7].slice(0, 3));
  return names.join(" ") + (lead >= 7 ? `, ${lead} days ahead` : "");
}

/** "on Monday, Wednesday and Friday", "every day" or "on Monday, every 2 weeks". */
export function daysInWords(days: Days): string {
  const names = dayNames(days);
  if (names.length > 1 && days.topUps?.length === names.length)
    return `${daysInWords({ ...days, topUps: [] })}, as top-ups that mostly need no order`;
  if (names.length === 7 && !days.topUps?.length) return "every day, Monday to Sunday";
  return `on ${listOf(names, "and")}${everyFewWeeks(days)}`;
}

/** "288, 288 and 366 cases", "4.6 and 5.5 cases of 12" or "55 units". */
export function levelsInWords({ levels, asToday }: Schedule & { asToday?: true }, pack: number): string {
  if (asToday) return "what you do now";
  const counts = levels.filter((level) => level > 0).map((level) => (pack > 1 ? level / pack : level));
  const list = (words: (count: number) => string): string => listOf(counts.map(words), "and");
  if (Math.min(...counts) >= LEAST_WHOLE) return `${list(whole)} ${pack > 1 ? "cases" : "units"}`;
  return `${list((count) => count.toFixed(1))} ${pack > 1 ? `cases of ${pack}` : "units"}`;
}

/** "the sealed pack" for a quote named "Sealed pack"; a name such as "MAP tray" or "Quote 2" stays as it is. */
export function quoteInWords(name: string): string {
  return /^\p{Lu}?[\p{Ll} -]+$/u.test(name) && !/^the /i.test(name) ? `the ${name.toLowerCase()}` : name;
}

/** "on Monday and Friday". */
export function truckDaysInWords(pattern: Pattern): string {
  const names = pattern.days.map((day) => WEEKDAY_NAMES[day]);
  return names.length === 7 ? "every day" : `on ${listOf(names, "and")}${everyFewWeeks(pattern)}`;
}
