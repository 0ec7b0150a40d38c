// A schedule as a planner says it.
import { listOf } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Schedule } from "../store/trial/inputs";
import { deliveryDays } from "../store/trial/quantities";
import { parseDays } from "../store/trial/weekdays";

/** Levels are said in cases from this many on, where rounding up to a whole one changes little. */
const LEAST_CASES = 30;

const whole = (count: number): string => Math.ceil(count - 1e-6).toLocaleString("en-US");

type Days = Pick<Schedule, "levels" | "weeks"> & { topUps?: readonly number[] };

function dayNames({ levels, topUps = [] }: Days, letters?: number): string[] {
  return deliveryDays(levels).map(
    (day) => WEEKDAY_NAMES[day].slice(0, letters) + (topUps.includes(day) ? " (top-up)" : ""),
  );
}

const everyFewWeeks = ({ weeks }: Days): string => (weeks > 1 ? `, every ${weeks} weeks` : "");

/** "Mon (top-up) Wed Fri" or "Mon, every 2 weeks". */
export function markedDays(days: Days): string {
  const names = dayNames(days, 3);
  if (names.length > 1 && days.topUps?.length === names.length)
    return `${dayNames({ ...days, topUps: [] }, 3).join(" ")} (all top-ups)`;
  return names.join(" ") + everyFewWeeks(days);
}

/** "on Monday, Wednesday and Friday", "every day" or "on Monday, every 2 weeks". */
export function daysInWords(days: Days): string {
  const names = dayNames(days);
  if (names.length > 1 && days.topUps?.length === names.length)
    return `${daysInWords({ ...days, topUps: [] })}, as top-ups that mostly need no order`;
  if (names.length === 7 && !days.topUps?.length) return "every day, Monday to Sunday";
  return `on ${listOf(names, "and")}${everyFewWeeks(days)}`;
}

/** "288, 288 and 366 cases", or "55 and 66 units, in cases of 12". */
export function levelsInWords({ levels }: Schedule, pack: number): string {
  const own = levels.filter((level) => level > 0);
  const inCases = pack > 1 && Math.min(...own) >= LEAST_CASES * pack;
  const list = listOf(
    own.map((level) => whole(inCases ? level / pack : level)),
    "and",
  );
  return inCases ? `${list} cases` : `${list} units${pack > 1 ? `, in cases of ${pack}` : ""}`;
}

/** "the sealed pack" for a quote named "Sealed pack"; a name such as "MAP tray" or "Quote 2" stays as it is. */
export function quoteInWords(name: string): string {
  return /^\p{Lu}?[\p{Ll} -]+$/u.test(name) && !/^the /i.test(name) ? `the ${name.toLowerCase()}` : name;
}

/** "on Monday and Friday", for "Mon Fri". */
export function truckDaysInWords(days: string): string {
  const names = parseDays(days).map((day) => WEEKDAY_NAMES[day]);
  return names.length === 7 ? "every day" : `on ${listOf(names, "and")}`;
}
