// Given a truck's days its items are independent, so a truck's pattern is worth what each item's best pattern in it is.
import { sum } from "../../model/lists";
import type { Survey } from "../search/survey";
import { ALL_PATTERNS, deliveriesAWeek, isAmong, type Pattern } from "../trial/patterns";

/** Rough values rank the patterns this far from the best, in shares of revenue, too unsurely to drop them. */
const ROUGH_MARGIN = 0.01;
const MOST_CONTENDERS = 6;

/** For each of a truck's patterns, the places in `ALL_PATTERNS` of those that an item on it may take. */
const CARRIED = new Map(
  ALL_PATTERNS.map((truck) => [
    truck,
    ALL_PATTERNS.flatMap((own, place) => (isAmong(own, truck) ? place : [])),
  ]),
);

export interface ValuedPattern {
  /** One of `ALL_PATTERNS`, so that two can be compared by identity. */
  pattern: Pattern;
  /** Per day, after the truck. */
  profit: number;
}

/** Per day. */
export function truckCost(cost: number, pattern: Pattern | undefined): number {
  return pattern ? (cost * deliveriesAWeek(pattern)) / 7 : 0;
}

/** The profit of an item's best pattern on a truck; -Infinity where it has none. */
export function bestOn({ profits }: Survey, truck: Pattern): number {
  let best = -Infinity;
  for (const place of CARRIED.get(truck) ?? []) best = Math.max(best, profits[place] ?? -Infinity);
  return best;
}

/** The patterns that serve every item, best first. Among equals, the one with most of today's days. */
export function rankPatterns(
  surveys: readonly Survey[],
  cost: number,
  patterns: readonly Pattern[],
  today?: Pattern,
): ValuedPattern[] {
  const shared = ({ pattern }: ValuedPattern): number =>
    pattern.days.filter((day) => today?.days.includes(day)).length;
  return ALL_PATTERNS.filter((pattern) => patterns.includes(pattern))
    .map((pattern) => ({
      pattern,
      profit: sum(surveys.map((survey) => bestOn(survey, pattern))) - truckCost(cost, pattern),
    }))
    .filter(({ profit }) => profit > -Infinity)
    .sort((x, y) => y.profit - x.profit || shared(y) - shared(x));
}

/** The first of each frequency, the rarest first. Those that skip weeks count only where the very first does. */
export function firstOfEachFrequency<T extends ValuedPattern>(ranked: readonly T[]): T[] {
  const frequencies = ranked.map(({ pattern }) => deliveriesAWeek(pattern));
  return ranked
    .filter((_, place) => frequencies.indexOf(frequencies[place]) === place)
    .filter(({ pattern }) => pattern.weeks === 1 || frequencies[0] < 1)
    .sort((x, y) => deliveriesAWeek(x.pattern) - deliveriesAWeek(y.pattern));
}

/** The patterns that are worth a closer look: those that may be the best, the best of each frequency, and today's. */
export function shortlist(
  ranked: readonly ValuedPattern[],
  revenue: number,
  today?: Pattern,
): { contenders: Pattern[]; others: Pattern[] } {
  const isTwin = (one: ValuedPattern, other?: ValuedPattern): boolean =>
    one.profit === other?.profit && deliveriesAWeek(one.pattern) === deliveriesAWeek(other.pattern);
  const contenders = ranked
    .filter((one, place) => !isTwin(one, ranked[place - 1]))
    .filter(({ profit }) => profit >= ranked[0].profit - ROUGH_MARGIN * revenue)
    .slice(0, MOST_CONTENDERS)
    .map(({ pattern }) => pattern);
  const others = [...firstOfEachFrequency(ranked), ...ranked.filter(({ pattern }) => pattern === today)];
  const patterns = new Set(others.map(({ pattern }) => pattern));
  return { contenders, others: [...patterns].filter((pattern) => !contenders.includes(pattern)) };
}

/** The places in `ALL_PATTERNS` of an item's best pattern on each truck, and on a contender of a close second too. */
export function patternsToRefine(
  { profits, revenue }: Survey,
  { contenders, others }: ReturnType<typeof shortlist>,
): number[] {
  const ranked = profits
    .flatMap((profit, place) => (profit === null ? [] : { profit, place }))
    .sort((x, y) => y.profit - x.profit);
  const places = [...contenders, ...others].flatMap((truck) => {
    const inside = ranked.filter(({ place }) => isAmong(ALL_PATTERNS[place], truck));
    const [best] = inside;
    const second = inside.find(({ profit }) => profit < best.profit);
    const isClose =
      second && contenders.includes(truck) && second.profit > best.profit - ROUGH_MARGIN * revenue;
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

/** Of patterns ranked best first, the simplest within `reach` of the best: today's, and then the fewest deliveries. */
export function simplestOf<T extends ValuedPattern>(ranked: readonly T[], reach: number, today?: Pattern): T {
  const complexity = ({ pattern }: T): number => (pattern === today ? 0 : deliveriesAWeek(pattern));
  return ranked
    .filter(({ profit }) => profit >= ranked[0].profit - reach)
    .reduce((simplest, next) => (complexity(next) < complexity(simplest) ? next : simplest));
}
