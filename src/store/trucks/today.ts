// The days on which a truck comes today.
import { mapTask, type Task } from "../../tasks/task";
import { attempt } from "../../model/errors";
import { nearestPattern } from "../today/pattern";
import type { Store } from "../trial/inputs";
import { ALL_PATTERNS } from "../trial/patterns";
import { isWithin, setOf, todaysDays, type DaySet } from "../trial/weekdays";

/**
 * The days that its items state, or else the pattern of its most frequent item, which also adds days where it comes
 * more often than those allow. Where several are as frequent, the pattern that most of them have. 0 if none tells.
 */
export function* todaysTruck(stores: readonly Store[]): Task<DaySet> {
  const stated = setOf(
    stores.flatMap(({ given: { days_today } }) => {
      const days = days_today === undefined ? [] : attempt(() => todaysDays(days_today));
      return days instanceof Error ? [] : days;
    }),
  );
  const gapOf = ({ given, periodDays }: Store): number =>
    given.days_today === undefined && given.T_today ? given.T_today * periodDays : Infinity;
  const gap = stores.reduce((least, store) => Math.min(least, gapOf(store)), Infinity);
  if (gap === Infinity) return stated;
  const patterns = ALL_PATTERNS.filter(({ days }) => isWithin(stated, setOf(days)));
  const frequent = stores.filter((store) => gapOf(store) < gap * (1 + 1e-9));
  const votes = new Map<DaySet, number>();
  for (const set of yield* mapTask(frequent, (store) => setOf(nearestPattern(store, gap, patterns).days)))
    votes.set(set, (votes.get(set) ?? 0) + 1);
  return [...votes].sort(([one, few], [other, many]) => many - few || one - other)[0][0];
}
