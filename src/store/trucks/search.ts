// The choice of one truck's days, under one shared quote or none, as its items' searches come in.
import type { Rule } from "../../findings/schedule";
import type { Advice } from "../advice";
import { objectiveOf, type ItemProblem, type Scheduled } from "../schedule";
import { NEAR_ENOUGH } from "../search/simplest";
import type { Survey } from "../search/survey";
import { sum } from "../trial/arithmetic";
import type { Schedule } from "../trial/inputs";
import { deliveryDays } from "../trial/quantities";
import type { Trial } from "../trial/run";
import { daysIn, EVERY_DAY, formatDays, isWithin, setOf, WHOLE_WEEK, type DaySet } from "../trial/weekdays";
import { bestWithin, rankSets, simplestSet, sizeOf, truckCost, type ValuedSet } from "./ranking";

const MOST_RIVALS = 4;
const MOST_SEARCHED = 8;
/** With this many items, only the best set and one other are searched at first, which bounds the time. */
const LARGE_TRUCK = 12;

/** The best days for a number of deliveries a week, and the profit with them. */
export interface Rhythm {
  deliveries: number;
  days: string;
  profit: number;
}

/** Money is per day, after the truck and before any shared quote's fixed cost. */
export interface TruckPlan extends ValuedSet {
  advice: Advice[];
  rhythms: Rhythm[];
  /** For each item, the rules that today's policy breaks. */
  broken: Rule[][];
}

interface Searched extends ValuedSet {
  advice: Advice[];
  ifKept: Scheduled["ifKept"][];
}

export function daysOfAll(schedules: readonly (Schedule | undefined)[]): DaySet {
  return setOf(schedules.flatMap((schedule) => (schedule ? deliveryDays(schedule.levels) : [])));
}

export class TruckSearch {
  private readonly today: DaySet;
  private readonly ranked: ValuedSet[];
  private readonly revenue: number;
  /** By the days that were offered. An item may leave some out, or need others. */
  private readonly searched = new Map<DaySet, Searched>();

  /** `surveys` value each item closely on the `sets` that are still in question. A truck may be free. */
  constructor(
    private readonly items: readonly ItemProblem[],
    private readonly cost: number,
    private readonly surveys: readonly Survey[],
    sets: readonly DaySet[],
  ) {
    this.today = daysOfAll(items.map(({ store }) => store.today));
    this.ranked = rankSets(surveys, cost, sets, this.today);
    this.revenue = sum(surveys.map(({ revenue }) => revenue));
  }

  /** The sets on which every item should be searched next: the best, and those that may yet be preferred to it. */
  wanted(): DaySet[] {
    const { searched, today } = this;
    if (this.cost === 0) return searched.size === 0 ? [WHOLE_WEEK] : [];
    const viable = this.ranked.filter(({ set }) => isWithin(searched.get(set)?.set ?? set, set));
    if (viable.length === 0 || searched.size >= MOST_SEARCHED) return [];
    const [best, ...others] = viable;
    // The items' errors partly cancel, so the larger a truck, the fewer rivals to the best need a search.
    const errorBound = Math.sqrt(sum(this.surveys.map((survey) => survey.errorBound * survey.errorBound)));
    const near = NEAR_ENOUGH * this.revenue;
    const sets = [best.set, simplestSet(viable, near + Math.min(near, errorBound / 2), today).set];
    const rivals = others.slice(0, Math.min(MOST_RIVALS, Math.floor(errorBound / (2 * near))));
    for (const { set, profit } of rivals) if (best.profit - profit < errorBound) sets.push(set);
    const first = [...new Set(sets)].slice(0, this.items.length < LARGE_TRUCK ? undefined : 2);
    const todayMayWin = this.expectedOnTodaysDays() >= (searched.get(best.set)?.profit ?? Infinity) - near;
    return [...new Set(todayMayWin ? [...first, today] : first)].filter((set) => !searched.has(set));
  }

  take(offered: DaySet, scheduled: Scheduled[]): void {
    const ifKept: Searched["ifKept"] = [];
    const advice = scheduled.map(({ ifKept: kept, ...own }) => (ifKept.push(kept), own));
    const set = daysOfAll(advice);
    this.searched.set(offered, { set, advice, ifKept, profit: this.profitOf(advice, set) });
  }

  /** The simplest of the near best, or today's truck where that gains no more than is near enough. */
  result(): TruckPlan {
    const ranked = [...this.searched.values()].sort((x, y) => y.profit - x.profit || x.set - y.set);
    const chosen = simplestSet(ranked, NEAR_ENOUGH * this.revenue, this.today);
    const advice = this.todayIfAsGood(chosen) ?? chosen.advice;
    const broken = chosen.ifKept.map((today) => today?.broken ?? []);
    const set = daysOfAll(advice);
    const profit = this.profitOf(advice, set);
    return { set, profit, advice, broken, rhythms: this.rhythms({ set, profit }) };
  }

  private perDay(trial: Trial, place: number): number {
    const { store, structure } = this.items[place];
    return trial[objectiveOf(structure)] / store.periodDays;
  }

  private profitOf(trials: readonly Trial[], set: DaySet): number {
    return sum(trials.map((trial, place) => this.perDay(trial, place))) - truckCost(this.cost, set);
  }

  /** What today's days should earn where each item may also stay as it is, which the first search tells. */
  private expectedOnTodaysDays(): number {
    const [first] = this.searched.values();
    if (!first || !this.today) return -Infinity;
    const profits = first.ifKept.map((today, place) => {
      const stays = today?.broken.length === 0 && !this.items[place].store.shared;
      const value = bestWithin(this.surveys[place])[this.today];
      return stays ? Math.max(value, this.perDay(today.advice, place)) : value;
    });
    return sum(profits) - truckCost(this.cost, this.today);
  }

  /** On a free truck each item has been held against its own today. */
  private todayIfAsGood({ ifKept, profit }: Searched): Advice[] | undefined {
    const { items } = this;
    const todays = ifKept.flatMap((today) => (today?.broken.length === 0 ? today : []));
    if (this.cost === 0 || todays.length < items.length || items.some(({ store }) => store.shared))
      return undefined;
    const advice = todays.map((today) => today.advice);
    const error = sum(todays.map((today, place) => today.error / items[place].store.periodDays));
    const gain = profit - this.profitOf(advice, this.today);
    return gain > Math.max(2 * error, NEAR_ENOUGH * this.revenue) ? undefined : advice;
  }

  /** A set that was not searched is taken to lie as far below the best as its close value does. */
  private rhythms(plan: ValuedSet): Rhythm[] {
    const { ranked, searched } = this;
    const anchor = ranked.find(({ set }) => searched.has(set)) ?? ranked[0];
    const shift = (searched.get(anchor.set) ?? plan).profit - anchor.profit;
    const estimates = ranked.flatMap(({ set, profit }) => {
      const found = searched.get(set);
      if (!found) return { set, profit: profit + shift };
      // A day that no item took is paid for all the same.
      return isWithin(found.set, set)
        ? { set, profit: found.profit - truckCost(this.cost, set & ~found.set) }
        : [];
    });
    const all = [...searched.values(), ...estimates].sort((x, y) => y.profit - x.profit);
    return EVERY_DAY.flatMap((day) => {
      const best = [plan, ...all].find(({ set }) => sizeOf(set) === day + 1);
      return best ? { deliveries: day + 1, days: formatDays(daysIn(best.set)), profit: best.profit } : [];
    });
  }
}
