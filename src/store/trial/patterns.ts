import { InfeasibleError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming, type Message } from "../../model/message";
import { goodOutput } from "../../model/profit";
import type { Pattern, Schedule, Store } from "./inputs";
import { deliveryDays, gapsBefore, largestOrder, smallestOrder } from "./quantities";
import { EVERY_DAY, formatDays } from "./weekdays";

export type { Pattern };

export function patternOf(days: readonly number[], weeks: number): Pattern {
  return { days, weeks, gaps: gapsBefore(days, weeks) };
}

export function patternIn({ levels, weeks }: Pick<Schedule, "levels" | "weeks">): Pattern {
  return patternOf(deliveryDays(levels), weeks);
}

export function deliveriesAWeek({ days, weeks }: Pattern): number {
  return days.length / weeks;
}

/** "Mon Thu" or "Mon, every 4 weeks"; "" for none. */
export function formatPattern(pattern: Pattern | undefined): string {
  if (!pattern) return "";
  return formatDays(pattern.days) + (pattern.weeks > 1 ? `, every ${pattern.weeks} weeks` : "");
}

/** Whether each delivery of one pattern is also one of the other. */
export function isAmong(part: Pattern, whole: Pattern): boolean {
  return part.weeks % whole.weeks === 0 && part.days.every((day) => whole.days.includes(day));
}

export function isPatternOf({ levels, weeks }: Schedule, pattern: Pattern): boolean {
  return weeks === pattern.weeks && levels.every((level, day) => level > 0 === pattern.days.includes(day));
}

/** The 127 sets of weekdays, and each weekday every 2, 3 and 4 weeks. Those early in the week come first. */
export const ALL_PATTERNS: readonly Pattern[] = Array.from({ length: 127 }, (_, index) =>
  EVERY_DAY.filter((day) => (index + 1) & (1 << day)),
).flatMap((days) => (days.length === 1 ? [1, 2, 3, 4] : [1]).map((weeks) => patternOf(days, weeks)));

export const DAILY = ALL_PATTERNS[ALL_PATTERNS.length - 1];

/** The one of `ALL_PATTERNS` with the fewest deliveries that has all those of the given ones. Undefined if none is given. */
export function patternOfAll(patterns: readonly Pattern[]): Pattern | undefined {
  const { size } = new Set(patterns.flatMap(({ days }) => days));
  return ALL_PATTERNS.filter(
    (whole) => whole.days.length === size && patterns.every((part) => isAmong(part, whole)),
  ).pop();
}

/** A limit typed in weeks or months is seldom a whole number of days to the last digit. */
const SLACK_DAYS = 1e-4;

export function keepsShortestGap({ scenario, periodDays }: Store, { gaps }: Pattern): boolean {
  return Math.min(...gaps) >= (scenario.T_min ?? 0) * periodDays - SLACK_DAYS;
}

export function keepsLongestGap({ scenario, periodDays }: Store, { gaps }: Pattern): boolean {
  return Math.max(...gaps) <= (scenario.T_max ?? Infinity) * periodDays + SLACK_DAYS;
}

export function keepsAllowedDays({ allowed, truckWeeks = 1 }: Store, { days, weeks }: Pattern): boolean {
  return weeks % truckWeeks === 0 && days.every((day) => allowed.includes(day));
}

/** Whether the vendor makes at least the smallest order between any two deliveries. */
export function keepsCapacity(store: Store, { gaps }: Pattern): boolean {
  return gaps.every((gap) => largestOrder(store, gap) > 0);
}

/** Where all weekdays sell alike, patterns with the same gaps in turn earn the same. Those get the same text. */
export function likeness({ factors }: Store, { days, weeks, gaps }: Pattern): string {
  if (factors.some((factor) => factor !== factors[0])) return `${days.join()}/${weeks}`;
  return gaps.map((_, turn) => [...gaps.slice(turn), ...gaps.slice(0, turn)].join()).sort()[0];
}

/** Of patterns that earn the same, today's, or else the first, stands for all. */
export function distinctPatterns(store: Store, all: readonly Pattern[]): readonly Pattern[] {
  const { factors, today } = store;
  if (factors.some((factor) => factor !== factors[0])) return all;
  const patterns = [...all.filter((pattern) => today && isPatternOf(today, pattern)), ...all];
  const keys = patterns.map((pattern) => likeness(store, pattern));
  return patterns.filter((_, index) => keys.indexOf(keys[index]) === index);
}

/** The patterns that the rules allow. Throws an `InfeasibleError` that names the rule that leaves none. */
export function allowedPatterns(store: Store): Pattern[] {
  const { scenario, periodDays, allowed, pack, q_min } = store;
  const limit = (key: "T_min" | "T_max"): Message =>
    naming`${mention(key)} of ${show((scenario[key] ?? 0) * periodDays)} days`;
  const on = allowed.length < 7 ? ` on the Delivery days (${formatDays(allowed)})` : "";
  let patterns = ALL_PATTERNS.filter((pattern) => keepsAllowedDays(store, pattern));
  const narrow = (keeps: (store: Store, pattern: Pattern) => boolean, message: Message): void => {
    patterns = patterns.filter((pattern) => keeps(store, pattern));
    if (patterns.length === 0) throw new InfeasibleError(message);
  };
  narrow(keepsShortestGap, naming`${limit("T_min")} cannot be met: deliveries are at most 4 weeks apart.`);
  const both = scenario.T_min ? naming`both ${limit("T_min")} and ` : "";
  narrow(keepsLongestGap, naming`No weekly pattern${on} meets ${both}${limit("T_max")}.`);
  narrow(
    keepsCapacity,
    naming`${mention(q_min > pack ? "q_min" : "pack")} asks for ${show(smallestOrder(store))} units, more than the vendor's capacity of ${show(goodOutput(scenario))} a period makes between deliveries.`,
  );
  return patterns;
}
