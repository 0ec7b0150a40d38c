import { InputError, show } from "../../model/errors";
import { WEEKDAY_NAMES, mention, titled } from "../../model/figures";
import { naming, type Message } from "../../model/message";

/** Throughout this folder a weekday is its index here. */
export const EVERY_DAY: readonly number[] = WEEKDAY_NAMES.map((_, day) => day);

function unreadable(label: Message, text: string): InputError {
  return new InputError(
    naming`${label} is ${show(text)}; it must list weekdays, such as "Mon Wed Fri" or "Mon-Sat".`,
  );
}

/** Two letters are enough to tell the days apart. A plural is allowed. */
function weekdayNamed(word: string): number {
  if (word.length < 2) return -1;
  const stem = word.length > 3 ? word.replace(/s$/, "") : word;
  return WEEKDAY_NAMES.findIndex((name) => name.toLowerCase().startsWith(stem));
}

/** The weekdays in a text such as "Mon Wed Fri", "Monday, Thursday" or "Fri-Mon", Monday first. */
export function parseDays(text: string, label = mention("days")): number[] {
  const words = text
    .toLowerCase()
    .replace(/\.|\((all )?top-ups?\)/g, " ")
    .replace(/\s*(?:[-–—]|\b(?:to|through)\b)\s*/g, "-")
    .replace(/\b(?:any|all|daily|every ?day)\b/g, "mon-sun")
    .replace(/\bweekdays\b/g, "mon-fri")
    .replace(/\bweekends?\b/g, "sat-sun")
    .split(/[\s,;/&+]+/)
    .filter((word) => word !== "" && word !== "and");
  if (words.length === 0) throw unreadable(label, text);
  const found = new Set<number>();
  for (const word of words) {
    const ends = word.split("-").map(weekdayNamed);
    if (ends.includes(-1)) throw unreadable(label, text);
    // Two days make a range. More, as in "Mon-Wed-Fri", are a list.
    if (ends.length === 2) for (let day = ends[0]; day !== ends[1]; day = (day + 1) % 7) found.add(day);
    for (const day of ends) found.add(day);
  }
  return EVERY_DAY.filter((day) => found.has(day));
}

export function todaysDays(text: string): number[] {
  return parseDays(text, titled("days_today"));
}

/** "Mon Wed Fri". */
export function formatDays(days: readonly number[]): string {
  return days.map((day) => WEEKDAY_NAMES[day].slice(0, 3)).join(" ");
}
