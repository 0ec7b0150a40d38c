// A schedule as a planner says it.
import { listOf } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Schedule } from "../store/trial/inputs";
import { deliveryDays } from "../store/trial/quantities";

/** Levels are said in cases from this many on, where rounding up to a whole one changes little. */
const LEAST_CASES = 30;

const whole = (count: number): string => Math.ceil(count - 1e-6).toLocaleString("en-US");

/** "on Monday, Wednesday and Friday", "every day" or "on Monday, every 2 weeks". */
export function daysInWords({ levels, weeks }: Schedule): string {
  const days = deliveryDays(levels).map((day) => WEEKDAY_NAMES[day]);
  if (days.length === 7) return "every day, Monday to Sunday";
  return `on ${listOf(days, "and")}${weeks > 1 ? `, every ${weeks} weeks` : ""}`;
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
