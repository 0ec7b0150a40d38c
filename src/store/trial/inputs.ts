import { finding, type Finding } from "../../findings";
import { InputError, show } from "../../model/errors";
import { WEEKDAY_KEYS, mention } from "../../model/figures";
import { type Scenario } from "../../model/inputs";
import { sum } from "../../model/lists";
import { naming, type Message } from "../../model/message";
import { DAYS_IN, isPeriod, type Period } from "../../model/periods";
import { ROUNDING, tooExtreme } from "../../model/profit";
import type { Quote } from "../../model/quote";
import { EVERY_DAY, parseDays } from "./weekdays";

export const DEFAULT_CV = 0.3;
export const DEFAULT_WINDOW = 14;
const MOST_CV = 10;
const LONGEST_LEAD = 28;
export const LONGEST_LIFE = 366;

/** What a store adds to a scenario, keyed by the symbols that users type. `d_mon` … are relative demands. */
export interface StoreInputs extends Partial<Record<(typeof WEEKDAY_KEYS)[number], number>> {
  period?: Period;
  /** A day's standard deviation of demand over its mean. */
  cv?: number;
  /** The days of recent sales that levels follow. */
  window?: number;
  /** Lead time, in whole days. */
  lead?: number;
  /** Allowed delivery days, such as "Mon Wed Fri". */
  days?: string;
  pack?: number;
  q_min?: number;
  /** The share of demand that takes the freshest stock. */
  fresh?: number;
  fill_min?: number;
  p_step?: number;
  p_ending?: number;
  p_today?: number;
  sales_today?: number;
  /** Today's delivery days, which count before `T_today`. */
  days_today?: string;
  /** Today's time between deliveries, in periods. */
  T_today?: number;
  /** The share of what is received that is wasted today. */
  waste_today?: number;
  /** The share of that which reaches its date unsold. */
  unsold_today?: number;
  fill_today?: number;
  /** The mean units on hand, where a ledger gave today's figures and `kappa`. */
  stock_ledger?: number;
}

export type { Quote };

/** When deliveries come. */
export interface Pattern {
  days: readonly number[];
  weeks: number;
  /** For each delivery, the days since the one before. */
  gaps: readonly number[];
}

/** All that a store decides. */
export interface Schedule {
  /** Seven order-up-to levels in units, Monday first. 0 is no delivery. */
  levels: readonly number[];
  /** Weeks from one delivery to the next on the same weekday. Above 1 only with a single weekday. */
  weeks: number;
  p: number;
  tau: number;
  quote?: Quote;
}

/** What a store's own books say. Units are per period. */
export interface Books {
  demand: number;
  sold: number;
  wasted: number;
  deliveries: number;
  /** The mean units on hand. */
  stock: number;
  /** As a share of what is received. */
  expired: number;
}

/** A scenario and a store's inputs, checked, with the defaults filled and times in days. */
export interface Store {
  /** With its demand scaled to today's sales, once `withToday` has done that. */
  scenario: Scenario;
  given: StoreInputs;
  /** d, the days in a period. */
  periodDays: number;
  /** l d. */
  life: number;
  /** The scenario's, unless it has been scaled to today's waste. */
  kappa: number;
  cv: number;
  /** Each weekday's demand, with a mean of 1. */
  factors: readonly number[];
  lead: number;
  allowed: readonly number[];
  /** 0 where any quantity may be ordered. */
  pack: number;
  q_min: number;
  fresh: number;
  fill_min: number;
  /** A quote that it shares with other items. The search adds it to every option. */
  shared?: Quote;
  /** The weeks from one delivery of its truck to the next on the same weekday. Its own are a multiple. */
  truckWeeks?: number;
  /** When its truck comes today. Its own deliveries are among those. */
  todaysTruck?: Pattern;
  /** Today's policy, once `withToday` has worked it out. */
  today?: Schedule;
  /** What was assumed on the way from the inputs, and what does not fit together in today's figures. */
  findings: readonly Finding[];
  /** Whether today's levels follow from the store's own figures, so that better ones are a gain. */
  levelsKnown?: boolean;
  /** Today's availability, where it is not the store's own figure. */
  inferredFill?: number;
  /** Where today's figures are arithmetic on these. `today` then tells only the days and the price. */
  books?: Books;
  /** The share of today's waste that reaches its date unsold, where that can be told. */
  unsold?: number;
  /** Where it cannot: what the best levels on today's days would sell and waste if it were all unsold. */
  ifUnsold?: { sold: number; waste: number };
}

/** Returns a number from 0 to `most`, and throws an `InputError` that names anything else. */
export function checked(label: Message, value: number, most = Infinity): number {
  if (Number.isFinite(value) && value >= 0 && value <= most) return value;
  const range = most === Infinity ? "0 or more" : `from 0 to ${most}`;
  throw new InputError(naming`${label} is ${show(value)}; it must be ${range}.`);
}

/** A day that is left out counts as the mean of the days with sales that are given. */
function weekdayFactors(given: StoreInputs, findings: Finding[]): number[] {
  const values = WEEKDAY_KEYS.map((key) => {
    const value = given[key];
    return value === undefined ? value : checked(mention(key), value);
  });
  const open = values.filter((value): value is number => Boolean(value));
  if (open.length > 0 && values.includes(undefined)) findings.push(finding("assumedWeekday"));
  const filled = values.map((value) => value ?? (open.length > 0 ? sum(open) / open.length : 1));
  const total = sum(filled);
  if (total === 0)
    throw new InputError("Demand is 0 on every weekday (d_mon to d_sun); one must be above 0.");
  return filled.map((value) => (7 * value) / total);
}

/** Checks what the trial relies on. Throws an `InputError` for the first problem. */
export function createStore(scenario: Scenario, given: StoreInputs = {}): Store {
  const { period = "day", lead = 1 } = given;
  if (!isPeriod(period))
    throw new InputError(`Period is ${show(period)}; it must be day, week, month or year.`);
  // Quantities are squared on the way, and must stay finite and above 0.
  if (scenario.a > 1e100 || scenario.a < 1e-100) throw tooExtreme();
  const periodDays = DAYS_IN[period];
  const life = scenario.l * periodDays;
  if (wholeDays(life) < 1 || life > LONGEST_LIFE * (1 + ROUNDING)) {
    throw new InputError(
      naming`${mention("l")} is ${show(life)} days; a schedule needs from 1 to ${LONGEST_LIFE}. Check Period, which is ${period}.`,
    );
  }
  if (!(Number.isInteger(lead) && lead >= 0 && lead <= LONGEST_LEAD))
    throw new InputError(
      naming`${mention("lead")} is ${show(lead)}; it must be whole days from 0 to ${LONGEST_LEAD}.`,
    );
  const findings = given.cv === undefined ? [finding("assumedVariability", DEFAULT_CV)] : [];
  return {
    scenario,
    given,
    periodDays,
    life,
    kappa: scenario.kappa,
    cv: checked(mention("cv"), given.cv ?? DEFAULT_CV, MOST_CV),
    factors: weekdayFactors(given, findings),
    lead,
    allowed: given.days === undefined ? EVERY_DAY : parseDays(given.days),
    pack: checked(mention("pack"), given.pack ?? 0),
    q_min: checked(mention("q_min"), given.q_min ?? 0),
    fresh: checked(mention("fresh"), given.fresh ?? 0, 1),
    fill_min: checked(mention("fill_min"), given.fill_min ?? 0, 1),
    findings,
  };
}

/** floor(days), forgiving a life such as 0.857143 weeks that was meant to be whole. */
export function wholeDays(days: number): number {
  return Math.floor(days + 1e-4);
}

export function checkQuotes(quotes: readonly Quote[]): void {
  quotes.forEach(({ name, perPeriod, perUnit, removes, days }, index) => {
    if (name.trim() === "") throw new InputError(`Quote ${index + 1} has no name.`);
    if (quotes.findIndex((other) => other.name === name) < index)
      throw new InputError(`Two quotes are named ${show(name)}; give each a name of its own.`);
    checked(`Cost per period of ${show(name)}`, perPeriod);
    checked(`Cost per unit of ${show(name)}`, perUnit);
    checked(`Spoilage that ${show(name)} removes`, removes, 1);
    checked(`Days of life added by ${show(name)}`, days, LONGEST_LIFE);
  });
}
