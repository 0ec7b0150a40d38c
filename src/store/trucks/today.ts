// The days on which a truck comes today.
import { mapTask, type Task } from "../../tasks/task";
import { attempt } from "../../model/errors";
import { nearestPattern } from "../today/pattern";
import type { Store } from "../trial/inputs";
import { ALL_PATTERNS, isAmong, patternOf, patternOfAll, type Pattern } from "../trial/patterns";
import { todaysDays } from "../trial/weekdays";

/**
 * The days that its items state, or else the pattern of its most frequent item, which also adds days where it comes
 * more often than those allow. Where several are as frequent, the pattern that most of them have. Undefined if none tells.
 */
export function* todaysTruck(stores: readonly Store[]): Task<Pattern | undefined> {
  const stated = patternOfAll(
    stores.flatMap(({ given: { days_today } }) => {
      const days = days_today === undefined ? undefined : attempt(() => todaysDays(days_today));
      return Array.isArray(days) ? patternOf(days, 1) : [];
    }),
  );
  const gapOf = ({ given, periodDays }: Store): number =>
    given.days_today === undefined && given.T_today ? given.T_today * periodDays : Infinity;
  const gap = stores.reduce((least, store) => Math.min(least, gapOf(store)), Infinity);
  if (gap === Infinity) return stated;
  const patterns = ALL_PATTERNS.filter((pattern) => !stated || isAmong(stated, pattern));
  const frequent = stores.filter((store) => gapOf(store) < gap * (1 + 1e-9));
  const votes = new Map(patterns.map((pattern) => [pattern, 0]));
  for (const pattern of yield* mapTask(frequent, (store) => nearestPattern(store, gap, patterns)))
    votes.set(pattern, (votes.get(pattern) ?? 0) + 1);
  return [...votes].sort(([, few], [, many]) => many - few)[0][0];
}
