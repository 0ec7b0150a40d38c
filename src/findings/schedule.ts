// What is found in searching for a schedule, and in its trial.
import { listOf, percent, show } from "../model/errors";
import { WEEKDAY_NAMES } from "../model/figures";
import type { Area } from "./area";
import { count } from "./phrases";

const RULES = {
  days: "the delivery days (days)",
  T_min: "the shortest cycle (T_min)",
  T_max: "the longest cycle (T_max)",
  P: "the vendor's capacity",
  p_min: "the lowest price (p_min)",
  p_max: "the highest price (p_max)",
  p_step: "the price step (p_step)",
  tau_max: "the preservation budget (tau_max)",
  fill_min: "the least availability (fill_min)",
};

/** A rule that a schedule can break, by the input that sets it. */
export type Rule = keyof typeof RULES;

export const SCHEDULE = {
  warnings: {
    noProfitableSchedule: (objective: string) =>
      `No schedule is profitable${objective === "buyer" ? " for the buyer" : ""}; this one loses least.`,
    losesMoney: (party: "vendor" | "buyer") => `The ${party} loses money.`,
    losesAfterOverhead: (truck: boolean, quote: boolean) =>
      `After its part of ${truck ? "the truck" : ""}${truck && quote ? " and " : ""}${quote ? "the shared quote" : ""}, it loses money.`,
    moreWarnings: (items: number) => `The notes of ${count(items, "more item")} have a warning too.`,
    nothingSold: () => "Nothing is sold.",
    lowAvailability: (fill: number) => `Only ${percent(fill)} of demand is met.`,
    highWaste: (waste: number) => `${percent(waste)} of what is received is wasted.`,
    lowAvailabilityToday: (fill: number) =>
      `Today is inferred to meet only ${percent(fill)} of demand, and part of the gain is from meeting more. Check today's availability and waste.`,
    costOfRules(broken: readonly Rule[], cost: number, period: string, payer: "item" | "truck") {
      const rules = broken.map((rule) => RULES[rule]);
      return `Today's policy breaks ${listOf(rules, "and")}. Keeping ${rules.length > 1 ? "those rules" : "that rule"} costs ${payer === "truck" ? "its truck " : ""}${show(Number(cost.toPrecision(3)))} a ${period}.`;
    },
  },
  notes: {
    unscheduled: () =>
      "The store's inputs, such as case pack and lead time, are not used, since schedules were not asked for.",
    keepToday: (hasNoLevels: boolean) =>
      `Keep today's schedule${hasNoLevels ? ", and order as you do now" : ""}: no other earns measurably more.`,
    losesForTruck: () => "It earns less than today, while its truck as a whole earns more.",
    breaksRule: (rule: Rule) => `This schedule breaks ${RULES[rule]}.`,
    assumedVariability: (cv: number) => `Demand variability (cv) is not given; ${cv} is assumed.`,
    assumedWeekday: () => "A weekday whose demand is not given counts as the mean of the others with sales.",
    assumedPriceStep: (step: number) => `Price step (p_step) is not given; ${step} is assumed.`,
    noPriceOnStep: () =>
      "No price with the step and ending lies within the price limits, so the price stays as it is.",
    availabilityBinds: () => "The least availability (fill_min) binds.",
    searchMayFallShort: () =>
      "So much expires that the search may be a few percent of revenue short of the best; try a lower least availability.",
    noQuotePays: (budgeted: boolean) => `No quote ${budgeted ? "within the budget " : ""}pays.`,
    expiresBeforeDelivery: () => "Stock expires before the next delivery, so some days have none.",
    capacityUnderOrder: () =>
      "On some delivery days the vendor's capacity is under the smallest order, so nothing comes.",
    capacityCutsOrders: (share: number) => `Capacity cuts the order for ${percent(share)} of delivery days.`,
    topUps(days: readonly number[], all: boolean) {
      const names = days.map((day) => WEEKDAY_NAMES[day]);
      if (names.length === 1) return `${names[0]} is a top-up: it orders less than half the time.`;
      return `${all ? "All its days" : listOf(names, "and")} are top-ups: each orders less than half the time.`;
    },
    skippedDeliveries: (share: number) => `${percent(share)} of delivery days pass without a delivery.`,
    cashAccounting: () => "A schedule always uses cash accounting: the buyer pays for the goods.",
  },
} satisfies Area;
