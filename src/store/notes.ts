import { attempt, listOf, percent } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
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
import type { Run, Trial } from "./trial/run";
import { deliveryDays } from "./trial/quantities";
import type { Objective } from "./trial/books";

const { abs, round } = Math;

type Notes = (string | false)[];
export type Findings = Pick<Trial, "doubts" | "notes">;

/** Availability under this, and waste over this, need a person's eye. */
export const DOUBTFUL = { fill: 0.9, waste: 0.25 };

/** A share of delivery days below this is not worth a note. */
const NOTABLE = 0.05;
/** With a least availability, the search's larger misses come where more than this share expires. */
const TREACHEROUS_EXPIRY = 0.25;

function findings(doubts: Notes, notes: Notes): Findings {
  return { doubts: doubts.filter((text) => text !== false), notes: notes.filter((text) => text !== false) };
}

/** `lost` is the party whose loss has been told already. */
function runDoubts(store: Store, { schedule, figures }: Run, lost?: Objective): Notes {
  const noise = ROUNDING * schedule.p * figures.sold;
  const told = (party: string): boolean => party === lost || (lost === "total" && figures.vendor >= -noise);
  return [
    ...(["vendor", "buyer"] as const).map(
      (party) => figures[party] < -noise && !told(party) && `The ${party} loses money.`,
    ),
    figures.sold === 0 && "Nothing is sold.",
    figures.fill < DOUBTFUL.fill && `Only ${percent(figures.fill)} of demand is met.`,
    figures.waste > DOUBTFUL.waste && `${percent(figures.waste)} of what is received is wasted.`,
    ...store.doubts,
  ];
}

function topUpNote(topUps: readonly number[], days: number): string | false {
  if (topUps.length === 0) return false;
  const names = listOf(
    topUps.map((day) => WEEKDAY_NAMES[day]),
    "and",
  );
  if (topUps.length === 1) return `${names} is a top-up: it orders less than half the time.`;
  return `${topUps.length === days ? "All its days" : names} are top-ups: each orders less than half the time.`;
}

/** What a reader should know about any run. */
function runNotes(store: Store, { schedule, tally, topUps }: Run): Notes {
  const pattern = patternOf(deliveryDays(schedule.levels), schedule.weeks);
  const { days, gaps, weeks } = pattern;
  const due = (days.length * tally.days) / (7 * weeks);
  const skipped = 1 - tally.deliveries / due;
  const life = wholeDays(store.life + (schedule.quote?.days ?? 0));
  const goesWithout = (gap: number, index: number): boolean =>
    gap > life && store.factors.some((factor, day) => factor > 0 && (days[index] - day + 6) % 7 < gap - life);
  return [
    gaps.some(goesWithout) && "Stock expires before the next delivery, so some days have none.",
    !keepsCapacity(store, pattern) &&
      "On some delivery days the vendor's capacity is under the smallest order, so nothing comes.",
    tally.capped > NOTABLE * due &&
      `Capacity cuts the order for ${percent(tally.capped / due)} of delivery days.`,
    topUpNote(topUps, days.length),
    skipped > NOTABLE && `${percent(skipped)} of delivery days pass without a delivery.`,
    store.scenario.accounting === "paper" &&
      "A schedule always uses cash accounting: the buyer pays for the goods.",
    ...store.notes,
  ];
}

/** The rules that a run breaks. */
export function brokenRules(store: Store, { schedule, figures, tally }: Run): string[] {
  const { p_min = 0, p_max = Infinity, tau_max = Infinity } = store.scenario;
  const pattern = patternOf(deliveryDays(schedule.levels), schedule.weeks);
  const prices = attempt(() => allowedPrices(store));
  const step = prices instanceof Error ? priceStep(store) : prices.step;
  const steps = (schedule.p - (store.given.p_ending ?? 0)) / step;
  return [
    !keepsAllowedDays(store, pattern) && "the delivery days (days)",
    !keepsShortestGap(store, pattern) && "the shortest cycle (T_min)",
    !keepsLongestGap(store, pattern) && "the longest cycle (T_max)",
    figures.sold > 0 && tally.deliveries === 0 && "the vendor's capacity",
    schedule.p < p_min * (1 - ROUNDING) && "the lowest price (p_min)",
    schedule.p > p_max * (1 + ROUNDING) && "the highest price (p_max)",
    step > 0 && abs(steps - round(steps)) > 1e-6 && "the price step (p_step)",
    figures.spend > tau_max && "the preservation budget (tau_max)",
    figures.fill < store.fill_min && "the least availability (fill_min)",
  ].filter((rule) => rule !== false);
}

/** Rules bind only the search, so a schedule of the user's own is played as it is, and told what it breaks. */
export function notesOnTrial(store: Store, played: Run): Findings {
  const broken = brokenRules(store, played).map((rule) => `This schedule breaks ${rule}.`);
  return findings(runDoubts(store, played), [...broken, ...runNotes(store, played)]);
}

export function notesOnBest(store: Store, objective: Objective, played: Run, quoted: boolean): Findings {
  const { schedule, figures } = played;
  const { a, b, y0, p_min, p_max = Infinity, tau_max } = store.scenario;
  const { low, high, step } = allowedPrices(store);
  const free = low < high;
  const whom = objective === "buyer" ? " for the buyer" : "";
  const hopeless = figures[objective] <= 0;
  const inferredFill = store.inferred?.fill ?? 1;
  const doubts = [
    hopeless && `No schedule is profitable${whom}; this one loses least.`,
    ...runDoubts(store, played, hopeless ? objective : undefined),
    inferredFill < DOUBTFUL.fill &&
      figures.fill > inferredFill + NOTABLE &&
      `Today is inferred to meet only ${percent(inferredFill)} of demand, and part of the gain is from meeting more. Check today's availability and waste.`,
  ];
  return findings(doubts, [
    store.fill_min > 0 &&
      fillExcess(figures.fill, store.fill_min) < 0.02 &&
      "The least availability (fill_min) binds.",
    store.fill_min > 0 &&
      figures.expired > TREACHEROUS_EXPIRY &&
      "So much expires that the search may be a few percent of revenue short of the best; try a lower least availability.",
    free && p_min !== undefined && schedule.p === low && "The lowest price limit (p_min) binds.",
    free && p_max < a / b && schedule.p === high && "The highest price limit (p_max) binds.",
    step > 0 && !store.given.p_step && `Price step (p_step) is not given; ${step} is assumed.`,
    step === 0 &&
      priceStep(store) > 0 &&
      "No price with the step and ending lies within the price limits, so the price stays as it is.",
    schedule.tau === tau_max && "The preservation budget limit (tau_max) binds.",
    quoted &&
      !schedule.quote?.name &&
      (tau_max === undefined ? "No quote pays." : "No quote within the budget pays."),
    !quoted && y0 > 0 && schedule.tau === 0 && "Preservation does not pay.",
    ...runNotes(store, played),
  ]);
}
