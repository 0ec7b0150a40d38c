// What a reader should know about a schedule's trial: losses, broken rules, and what binds.
import { finding, thatApply, type Finding } from "../findings";
import type { Rule } from "../findings/schedule";
import { attempt } from "../model/errors";
import { ROUNDING } from "../model/profit";
import { fillExcess } from "./trial/family";
import { wholeDays, type Store } from "./trial/inputs";
import {
  keepsAllowedDays,
  keepsCapacity,
  keepsLongestGap,
  keepsShortestGap,
  patternOf,
} from "./trial/patterns";
import { allowedPrices, priceStep } from "./search/prices";
import type { Run } from "./trial/run";
import { deliveryDays } from "./trial/quantities";
import type { Objective } from "./trial/books";

const { abs, round } = Math;

/** Availability under this, and waste over this, need a person's eye. */
export const WARNING_LIMIT = { fill: 0.9, waste: 0.25 };

/** A share of delivery days below this is not worth a note. */
const NOTABLE = 0.05;
/** With a least availability, the search's larger misses come where more than this share expires. */
const HEAVY_EXPIRY = 0.25;

/** `lost` is the party whose loss has been told already. */
function runWarnings({ schedule, figures }: Run, lost?: Objective): Finding[] {
  const noise = ROUNDING * schedule.p * figures.sold;
  const told = (party: string): boolean => party === lost || (lost === "total" && figures.vendor >= -noise);
  return thatApply([
    ...(["vendor", "buyer"] as const).map(
      (party) => figures[party] < -noise && !told(party) && finding("losesMoney", party),
    ),
    figures.sold === 0 && finding("nothingSold"),
    figures.fill < WARNING_LIMIT.fill && finding("lowAvailability", figures.fill),
    figures.waste > WARNING_LIMIT.waste && finding("highWaste", figures.waste),
  ]);
}

function runNotes(store: Store, { schedule, tally, topUps }: Run): Finding[] {
  const pattern = patternOf(deliveryDays(schedule.levels), schedule.weeks);
  const { days, gaps, weeks } = pattern;
  const due = (days.length * tally.days) / (7 * weeks);
  const skipped = 1 - tally.deliveries / due;
  const life = wholeDays(store.life + (schedule.quote?.days ?? 0));
  const goesWithout = (gap: number, index: number): boolean =>
    gap > life && store.factors.some((factor, day) => factor > 0 && (days[index] - day + 6) % 7 < gap - life);
  return thatApply([
    gaps.some(goesWithout) && finding("expiresBeforeDelivery"),
    !keepsCapacity(store, pattern) && finding("capacityUnderOrder"),
    tally.capped > NOTABLE * due && finding("capacityCutsOrders", tally.capped / due),
    topUps.length > 0 && finding("topUps", topUps, topUps.length === days.length),
    skipped > NOTABLE && finding("skippedDeliveries", skipped),
    store.scenario.accounting === "paper" && finding("cashAccounting"),
  ]);
}

export function brokenRules(store: Store, { schedule, figures, tally }: Run): Rule[] {
  const { p_min = 0, p_max = Infinity, tau_max = Infinity } = store.scenario;
  const pattern = patternOf(deliveryDays(schedule.levels), schedule.weeks);
  const prices = attempt(() => allowedPrices(store));
  const step = prices instanceof Error ? priceStep(store) : prices.step;
  const steps = (schedule.p - (store.given.p_ending ?? 0)) / step;
  const breaks: Record<Rule, boolean> = {
    days: !keepsAllowedDays(store, pattern),
    T_min: !keepsShortestGap(store, pattern),
    T_max: !keepsLongestGap(store, pattern),
    P: figures.sold > 0 && tally.deliveries === 0,
    p_min: schedule.p < p_min * (1 - ROUNDING),
    p_max: schedule.p > p_max * (1 + ROUNDING),
    p_step: step > 0 && abs(steps - round(steps)) > 1e-6,
    tau_max: figures.spend > tau_max,
    fill_min: figures.fill < store.fill_min,
  };
  return (Object.keys(breaks) as Rule[]).filter((rule) => breaks[rule]);
}

/** Rules bind only the search, so a schedule of the user's own is played as it is, and told what it breaks. */
export function findingsOnTrial(store: Store, played: Run): Finding[] {
  const broken = brokenRules(store, played).map((rule) => finding("breaksRule", rule));
  return [...runWarnings(played), ...broken, ...runNotes(store, played), ...store.findings];
}

export function findingsOnBest(store: Store, objective: Objective, played: Run, quoted: boolean): Finding[] {
  const { schedule, figures } = played;
  const { a, b, y0, p_min, p_max = Infinity, tau_max } = store.scenario;
  const { low, high, step } = allowedPrices(store);
  const free = low < high;
  const unprofitable = figures[objective] <= 0;
  const inferredFill = store.inferredFill ?? 1;
  return thatApply([
    unprofitable && finding("noProfitableSchedule", objective),
    ...runWarnings(played, unprofitable ? objective : undefined),
    store.fill_min > 0 && fillExcess(figures.fill, store.fill_min) < 0.02 && finding("availabilityBinds"),
    store.fill_min > 0 && figures.expired > HEAVY_EXPIRY && finding("searchMayFallShort"),
    free && p_min !== undefined && schedule.p === low && finding("limitBinds", "p_min"),
    free && p_max < a / b && schedule.p === high && finding("limitBinds", "p_max"),
    step > 0 && !store.given.p_step && finding("assumedPriceStep", step),
    step === 0 && priceStep(store) > 0 && finding("noPriceOnStep"),
    schedule.tau === tau_max && finding("limitBinds", "tau_max"),
    quoted && !schedule.quote?.name && finding("noQuotePays", tau_max !== undefined),
    !quoted && y0 > 0 && schedule.tau === 0 && tau_max !== 0 && finding("noPreservation", true),
    ...runNotes(store, played),
    ...store.findings,
    inferredFill < WARNING_LIMIT.fill &&
      figures.fill > inferredFill + NOTABLE &&
      finding("lowAvailabilityToday", inferredFill),
  ]);
}
