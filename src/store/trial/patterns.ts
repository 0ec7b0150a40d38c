import { InfeasibleError, show } from "../../model/errors";
import { mention } from "../../model/figures";
import { naming, type Message } from "../../model/message";
import { goodOutput } from "../../model/profit";
import type { Schedule, Store } from "./inputs";
import { gapsBefore, largestOrder, smallestOrder } from "./quantities";
import { DAY_SETS, daysIn, formatDays } from "./weekdays";

/** When deliveries come. */
export interface Pattern {
  days: readonly number[];
  weeks: number;
  /** For each delivery, the days since the one before. */
  gaps: readonly number[];
}

export function patternOf(days: readonly number[], weeks: number): Pattern {
  return { days, weeks, gaps: gapsBefore(days, weeks) };
}

export function isPatternOf({ levels, weeks }: Schedule, pattern: Pattern): boolean {
  return weeks === pattern.weeks && levels.every((level, day) => level > 0 === pattern.days.includes(day));
}

/** The 127 sets of weekdays, and each weekday every 2, 3 and 4 weeks. Those early in the week come first. */
export const ALL_PATTERNS: readonly Pattern[] = DAY_SETS.map(daysIn).flatMap((days) =>
  (days.length === 1 ? [1, 2, 3, 4] : [1]).map((weeks) => patternOf(days, weeks)),
);

/** A limit typed in weeks or months is seldom a whole number of days to the last digit. */
const SLACK_DAYS = 1e-4;

export function keepsShortestGap({ scenario, periodDays }: Store, { gaps }: Pattern): boolean {
  return Math.min(...gaps) >= (scenario.T_min ?? 0) * periodDays - SLACK_DAYS;
}

export function keepsLongestGap({ scenario, periodDays }: Store, { gaps }: Pattern): boolean {
  return Math.max(...gaps) <= (scenario.T_max ?? Infinity) * periodDays + SLACK_DAYS;
}

export function keepsAllowedDays({ allowed }: Store, { days }: Pattern): boolean {
  return days.every((day) => allowed.includes(day));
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
