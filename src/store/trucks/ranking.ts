// Given a truck's days its items are independent, so a set of days is worth what each item's best pattern in it is.
import type { Survey } from "../search/survey";
import { sum } from "../trial/arithmetic";
import { ALL_PATTERNS } from "../trial/patterns";
import { DAY_SETS, daysIn, EVERY_DAY, isWithin, setOf, WHOLE_WEEK, type DaySet } from "../trial/weekdays";

/** Rough values rank the sets this far from the best, in shares of revenue, too unsurely to drop them. */
const ROUGH_MARGIN = 0.01;
const MOST_CONTENDERS = 6;
const PATTERN_SETS = ALL_PATTERNS.map(({ days }) => setOf(days));

export interface ValuedSet {
  set: DaySet;
  /** Per day, after the truck. */
  profit: number;
}

export const sizeOf = (set: DaySet): number => daysIn(set).length;

/** Per day. */
export function truckCost(cost: number, set: DaySet): number {
  return (cost * sizeOf(set)) / 7;
}

/** By set of days, the profit of the best pattern within it; -Infinity where there is none. */
export function bestWithin({ profits }: Survey): Float64Array {
  const best = new Float64Array(WHOLE_WEEK + 1).fill(-Infinity);
  profits.forEach((profit, place) => {
    if (profit !== null) best[PATTERN_SETS[place]] = Math.max(best[PATTERN_SETS[place]], profit);
  });
  for (const set of DAY_SETS)
    for (const day of EVERY_DAY) best[set] = Math.max(best[set], best[set & ~(1 << day)]);
  return best;
}

/** The sets that serve every item, best first. Among equals, the one with most of today's days. */
export function rankSets(
  surveys: readonly Survey[],
  cost: number,
  sets: readonly DaySet[],
  today: DaySet,
): ValuedSet[] {
  const values = surveys.map(bestWithin);
  return sets
    .map((set) => ({ set, profit: sum(values.map((best) => best[set])) - truckCost(cost, set) }))
    .filter(({ profit }) => profit > -Infinity)
    .sort((x, y) => y.profit - x.profit || sizeOf(y.set & today) - sizeOf(x.set & today) || x.set - y.set);
}

/** The sets that are worth a closer look: those that may be the best, the best of each size, and today's. */
export function shortlist(
  ranked: readonly ValuedSet[],
  revenue: number,
  today: DaySet,
): { contenders: DaySet[]; others: DaySet[] } {
  const distinct = ranked.filter(
    ({ set, profit }, place) =>
      place === 0 || profit !== ranked[place - 1].profit || sizeOf(set) !== sizeOf(ranked[place - 1].set),
  );
  const contenders = distinct
    .filter(({ profit }) => profit >= ranked[0].profit - ROUGH_MARGIN * revenue)
    .slice(0, MOST_CONTENDERS)
    .map(({ set }) => set);
  const leaders = EVERY_DAY.flatMap((day) => ranked.find(({ set }) => sizeOf(set) === day + 1) ?? []);
  const others = [...leaders, ...ranked.filter(({ set }) => set === today)].map(({ set }) => set);
  return { contenders, others: [...new Set(others)].filter((set) => !contenders.includes(set)) };
}

/** The places in `ALL_PATTERNS` of an item's best pattern in each set, and in a contender of a close second too. */
export function patternsToRefine(
  { profits, revenue }: Survey,
  { contenders, others }: ReturnType<typeof shortlist>,
): number[] {
  const ranked = profits
    .flatMap((profit, place) => (profit === null ? [] : { profit, place }))
    .sort((x, y) => y.profit - x.profit);
  const places = [...contenders, ...others].flatMap((set) => {
    const inside = ranked.filter(({ place }) => isWithin(PATTERN_SETS[place], set));
    const [best] = inside;
    const second = inside.find(({ profit }) => profit < best.profit);
    const isClose =
      second && contenders.includes(set) && second.profit > best.profit - ROUGH_MARGIN * revenue;
    return isClose ? [best.place, second.place] : [best.place];
  });
  return [...new Set(places)].sort((x, y) => x - y);
}

/** The close values of the chosen patterns alone. One that narrowly broke a rule there keeps its rough value. */
export function refined(rough: Survey, close: Survey, chosen: readonly number[]): Survey {
  const profits = close.profits.map(
    (profit, place) => profit ?? (chosen.includes(place) ? rough.profits[place] : null),
  );
  return {
    profits,
    revenue: close.revenue || rough.revenue,
    errorBound: Math.max(close.errorBound, rough.errorBound),
  };
}

/** Of sets ranked best first, the simplest within `reach` of the best: today's, and then the fewest days. */
export function simplestSet<T extends ValuedSet>(ranked: readonly T[], reach: number, today: DaySet): T {
  const complexity = ({ set }: T): number => (set === today ? 0 : sizeOf(set));
  return ranked
    .filter(({ profit }) => profit >= ranked[0].profit - reach)
    .reduce((simplest, next) => (complexity(next) < complexity(simplest) ? next : simplest));
}
