// The choice of one truck's days, under one shared quote or none, as its items' searches come in.
import type { Rule } from "../../findings/schedule";
import { sum } from "../../model/lists";
import type { Advice } from "../advice";
import { objectiveOf, type ItemProblem, type Scheduled } from "../schedule";
import { NEAR_ENOUGH } from "../search/simplest";
import type { Survey } from "../search/survey";
import { ALL_PATTERNS, DAILY, isAmong, patternIn, patternOfAll, type Pattern } from "../trial/patterns";
import {
  bestOn,
  firstOfEachFrequency,
  rankPatterns,
  simplestOf,
  truckCost,
  type ValuedPattern,
} from "./ranking";

const MOST_RIVALS = 4;
const MOST_SEARCHED = 8;
/** With this many items, only the best pattern and one other are searched at first, which bounds the time. */
const LARGE_TRUCK = 12;

/** Money is per day, after the truck and before any shared quote's fixed cost. */
export interface TruckPlan extends ValuedPattern {
  advice: Advice[];
  /** The best pattern for each number of deliveries a week. */
  rhythms: ValuedPattern[];
  /** For each item, the rules that today's policy breaks. */
  broken: Rule[][];
}

interface Searched extends ValuedPattern {
  advice: Advice[];
  ifKept: Scheduled["ifKept"][];
}

/** When a truck must come today to bring these items. */
export function todaysPatternOf(items: readonly ItemProblem[]): Pattern | undefined {
  return patternOfAll(items.flatMap(({ store }) => (store.today ? patternIn(store.today) : [])));
}

export class TruckSearch {
  private readonly today?: Pattern;
  private readonly ranked: ValuedPattern[];
  private readonly revenue: number;
  /** By the pattern that was offered. An item may leave some of its days out, or need others. */
  private readonly searched = new Map<Pattern, Searched>();

  /** `surveys` value each item closely on the `patterns` that are still in question. A truck may be free. */
  constructor(
    private readonly items: readonly ItemProblem[],
    private readonly cost: number,
    private readonly surveys: readonly Survey[],
    patterns: readonly Pattern[],
  ) {
    this.today = todaysPatternOf(items);
    this.ranked = rankPatterns(surveys, cost, patterns, this.today);
    this.revenue = sum(surveys.map(({ revenue }) => revenue));
  }

  /** The patterns on which every item should be searched next: the best, and those that may yet be preferred to it. */
  wanted(): Pattern[] {
    const { searched, today } = this;
    if (this.cost === 0) return searched.size === 0 ? [DAILY] : [];
    const viable = this.ranked.filter(({ pattern }) =>
      isAmong(searched.get(pattern)?.pattern ?? pattern, pattern),
    );
    if (viable.length === 0 || searched.size >= MOST_SEARCHED) return [];
    const [best, ...others] = viable;
    // The items' errors partly cancel, so the larger a truck, the fewer rivals to the best need a search.
    const error = Math.sqrt(sum(this.surveys.map(({ errorBound }) => errorBound * errorBound)));
    const near = NEAR_ENOUGH * this.revenue;
    const patterns = [best.pattern, simplestOf(viable, near + Math.min(near, error / 2), today).pattern];
    const rivals = others.slice(0, Math.min(MOST_RIVALS, Math.floor(error / (2 * near))));
    for (const { pattern, profit } of rivals) if (best.profit - profit < error) patterns.push(pattern);
    const first = [...new Set(patterns)].slice(0, this.items.length < LARGE_TRUCK ? undefined : 2);
    if (today && this.expectedOn(today) >= (searched.get(best.pattern)?.profit ?? Infinity) - near)
      first.push(today);
    return [...new Set(first)].filter((pattern) => !searched.has(pattern));
  }

  take(offered: Pattern, scheduled: Scheduled[]): void {
    const ifKept: Searched["ifKept"] = [];
    const advice = scheduled.map(({ ifKept: kept, ...own }) => (ifKept.push(kept), own));
    this.searched.set(offered, { ...this.valued(advice), advice, ifKept });
  }

  /** The simplest of the near best, or today's truck where that gains no more than is near enough. */
  result(): TruckPlan {
    const placeOf = ({ pattern }: Searched): number => ALL_PATTERNS.indexOf(pattern);
    const ranked = [...this.searched.values()].sort((x, y) => y.profit - x.profit || placeOf(x) - placeOf(y));
    const chosen = simplestOf(ranked, NEAR_ENOUGH * this.revenue, this.today);
    const advice = this.todayIfAsGood(chosen) ?? chosen.advice;
    const plan = this.valued(advice);
    const broken = chosen.ifKept.map((today) => today?.broken ?? []);
    return { ...plan, advice, broken, rhythms: this.rhythms(plan) };
  }

  private perDay(advice: Advice, place: number): number {
    const { store, structure } = this.items[place];
    return advice[objectiveOf(structure)] / store.periodDays;
  }

  /** The truck that these schedules need, and what they earn after it. */
  private valued(advice: readonly Advice[]): ValuedPattern {
    const pattern = patternOfAll(advice.map(patternIn)) ?? DAILY;
    const profit = sum(advice.map((one, place) => this.perDay(one, place)));
    return { pattern, profit: profit - truckCost(this.cost, pattern) };
  }

  /** What today's days should earn where each item may also stay as it is, which the first search tells. */
  private expectedOn(today: Pattern): number {
    const [first] = this.searched.values();
    if (!first) return -Infinity;
    const profits = first.ifKept.map((kept, place) => {
      const stays = kept?.broken.length === 0 && !this.items[place].store.shared;
      const value = bestOn(this.surveys[place], today);
      return stays ? Math.max(value, this.perDay(kept.advice, place)) : value;
    });
    return sum(profits) - truckCost(this.cost, today);
  }

  /** On a free truck each item has been held against its own today. */
  private todayIfAsGood({ ifKept, profit }: Searched): Advice[] | undefined {
    const { items } = this;
    const todays = ifKept.flatMap((today) => (today?.broken.length === 0 ? today : []));
    if (this.cost === 0 || todays.length < items.length || items.some(({ store }) => store.shared))
      return undefined;
    const advice = todays.map((today) => today.advice);
    const error = sum(todays.map((today, place) => today.error / items[place].store.periodDays));
    const gain = profit - this.valued(advice).profit;
    return gain > Math.max(2 * error, NEAR_ENOUGH * this.revenue) ? undefined : advice;
  }

  /** A pattern that was not searched is taken to lie as far below the best as its close value does. */
  private rhythms(plan: ValuedPattern): ValuedPattern[] {
    const { ranked, searched, cost } = this;
    const anchor = ranked.find(({ pattern }) => searched.has(pattern)) ?? ranked[0];
    const shift = (searched.get(anchor.pattern) ?? plan).profit - anchor.profit;
    const estimates = ranked.flatMap(({ pattern, profit }) => {
      const found = searched.get(pattern);
      if (!found) return { pattern, profit: profit + shift };
      // A delivery that no item took is paid for all the same.
      const idle = truckCost(cost, pattern) - truckCost(cost, found.pattern);
      return isAmong(found.pattern, pattern) ? { pattern, profit: found.profit - idle } : [];
    });
    const all = [...searched.values(), ...estimates].sort((x, y) => y.profit - x.profit);
    return firstOfEachFrequency([plan, ...all]).map(({ pattern, profit }) => ({ pattern, profit }));
  }
}
