// One morning's order under a periodic-review, order-up-to rule. The replay and the orders both come through `orderOn`.
import { weekdayOf } from "../model/periods";
import type { Schedule, Store } from "./trial/inputs";
import { patternIn } from "./trial/patterns";
import { largestOrder, roundedOrder, smallestOrder, survivalOf } from "./trial/quantities";

/** Monday 1 January 2024. Deliveries every few weeks count from it, so that planning again does not shift their weeks. */
const FIRST_WEEK = 19_723;

/** A schedule as it is agreed with a supplier. Days count from 1 January 1970, and lists go by the weekday of delivery. */
export interface OrderRule {
  /** Days of cover; 0 is no delivery. */
  covers: readonly number[];
  weeks: number;
  /** Any day of a week in which the delivery comes. */
  anchor: number;
  lead: number;
  /** With a life of one day nothing carries over, so the par is the order. */
  standing: boolean;
  /** 0 where any quantity may be ordered. */
  pack: number;
  q_min: number;
  /** The most that the vendor can make for each delivery. */
  largest: readonly number[];
}

/** What is known on the morning of an order, before its delivery and sales. `onOrder` includes that delivery. */
export interface Morning {
  recent: number;
  lift: number;
  onHand: number;
  onOrder: number;
}

/** `basis` is the mean daily demand at which the levels were found. */
export function ruleOf(store: Store, schedule: Schedule, basis: number): OrderRule {
  const { days, gaps, weeks } = patternIn(schedule);
  const { lead, pack, q_min } = store;
  return {
    ...{ weeks, anchor: FIRST_WEEK, lead, pack, q_min },
    covers: schedule.levels.map((level) => level / basis),
    standing: survivalOf(store, schedule.tau, schedule.quote).length >> 1 === 1,
    largest: schedule.levels.map((level, day) =>
      level > 0 ? largestOrder(store, gaps[days.indexOf(day)]) : Infinity,
    ),
  };
}

export function deliversOn({ covers, weeks, anchor }: OrderRule, day: number): boolean {
  const week = Math.floor((day - anchor + weekdayOf(anchor)) / 7);
  return covers[weekdayOf(day)] > 0 && week % weeks === 0;
}

/** The first day of delivery from this one on. The rule must have one. */
export function nextDelivery(rule: OrderRule, from: number): number {
  return deliversOn(rule, from) ? from : nextDelivery(rule, from + 1);
}

/**
 *     par   = days of cover × recent daily sales × lift
 *     units = par - on hand - on order, up to the minimum and to whole cases
 *
 * Both are 0 on a day whose order would arrive on no day of delivery.
 */
export function orderOn(
  rule: OrderRule,
  day: number,
  { recent, lift, onHand, onOrder }: Morning,
): { par: number; units: number } {
  if (!deliversOn(rule, day + rule.lead)) return { par: 0, units: 0 };
  const weekday = weekdayOf(day + rule.lead);
  const par = rule.covers[weekday] * recent * lift;
  const wanted = roundedOrder(par, rule.standing ? 0 : onHand + onOrder, rule.pack, smallestOrder(rule));
  return { par, units: Math.min(wanted, rule.largest[weekday]) };
}
