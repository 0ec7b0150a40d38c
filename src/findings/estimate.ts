// What is assumed in working out an item's inputs from a planner's figures and its history.
import { listOf, percent, show } from "../model/errors";
import { INPUT, type InputKey } from "../model/inputs";
import type { Area } from "./area";
import { count, isOrAre, quoted, some } from "./phrases";

const FROM_HISTORY = {
  fill_today: "availability comes",
  waste_today: "waste comes",
  T_today: "time between deliveries comes",
  days_today: "delivery days come",
};

export type TodaysKey = keyof typeof FROM_HISTORY;

export const ESTIMATE = {
  warnings: {
    ledgerUnbalanced: (share: number) =>
      `Its deliveries, sales and waste do not add up, by ${percent(share)} of the deliveries, so they cannot tell unsold goods from spoilt ones. Check the shelf life, and for losses that are not recorded.`,
    ledgerOverWaste: (recorded: number, listed: number) =>
      `Its recorded waste of ${percent(recorded)} is used, and not the list's ${percent(listed)}.`,
    ledgerOverWord: (found: number, listed: number) =>
      `Its deliveries and waste show that ${percent(found)} of the waste was unsold at its date. That is used, and not the ${percent(listed)} given.`,
    leftOut: (names: readonly string[], why: string) => `${some(names.map(quoted))}: ${why}`,
    notInHistory: (names: readonly string[]) =>
      `${count(names.length, "item")} of the list ${names.length > 1 ? "have" : "has"} no history: ${some(names.map(quoted), 20)}.`,
    notInList: (names: readonly string[]) =>
      `${count(names.length, "item")} of the history ${isOrAre(names)} not in the list, and not planned: ${some(names.map(quoted), 10)}.`,
  },
  notes: {
    moreAssumptions: (more: number) => `The items' own notes have ${count(more, "more assumption")}.`,
    fittedElasticity: (periods: number, elasticity: number, error: number, notes: string) =>
      `The history's ${periods} periods give an elasticity of ${elasticity.toFixed(2)}, with a standard error of ${error.toFixed(2)}. ${notes}`.trim(),
    noHistory: () => "It has no history.",
    historyNotUsed: (why: string) => `Its history is not used: ${why}`,
    salesFromHistory: () => "Its sales are its own in the history, since the list's cover several.",
    salesFromList: () => "Its history covers several rows of the list, so its sales must come from the list.",
    historyTaxed: () => "The history's prices are taken to differ from the list's by the tax.",
    rowIsPeriod: (period: string) => `A row of the history is taken to be a ${period}.`,
    salesAtOtherPrice: (price: number, moved: boolean) =>
      `The history's sales, at a price of ${show(price)}, ${moved ? "are moved to today's price" : "are taken as they are"}.`,
    takenFromHistory: (key: TodaysKey) => `Today's ${FROM_HISTORY[key]} from the history.`,
    fromLedger: () =>
      "Today's waste and availability, and how fast it spoils, come from the recorded deliveries and waste.",
    measuredVariability: () => "Variability is measured on the history, over the days that an order covers.",
    daysDisagree: () =>
      "Today's delivery days disagree with the time between deliveries. A schedule goes by the days.",
    dailyAtMost: () => "Deliveries come at most once a day.",
    noElasticity: () => "With no elasticity, the price is held at today's.",
    priceChange: (change: number) =>
      change === 0 ? "The price is held at today's." : `The price may move by ${show(100 * change)}%.`,
    noWasteGiven: () => "With no waste given, the spoilage scale is the paper's 1.",
    nothingSpoils: () => "Nothing spoils today, so nothing is taken to spoil within the shelf life.",
    steadyWaste: () =>
      "The steady model has spoilage at even demand and nothing unsold, so only a schedule's today has the recorded waste.",
    nothingToPreserve: () => "All of today's waste reaches its date unsold, so the quote removes none of it.",
    noQuote: () => "With no quote, no preservation is planned.",
    plansAlone: () => "With none of the vendor's costs, the buyer plans alone.",
    costAsPrice: () => "Unit cost is taken to be the purchase price.",
    priceAsCost: () => "The vendor's unit cost is taken to be the purchase price.",
    noCapacityLimit: () => "The vendor's capacity is taken to have no limit.",
    takenAsZero(keys: readonly InputKey[]) {
      const names = keys.map((key) => INPUT[key].name);
      return `${listOf(names, "and")} ${isOrAre(names)} taken as 0.`;
    },
  },
} satisfies Area;
