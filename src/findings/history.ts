// What is found in fitting a sales history.
import { listOf, percent } from "../model/errors";
import type { Area } from "./area";
import { count, quoted, rowList, some } from "./phrases";

const named = (items: readonly string[]): string => some(items.map(quoted), 3);

/** What is counted of the periods that say little or nothing of demand. */
export const TALLY_NAMES = {
  out: "Out of stock, and allowed for",
  shut: "Left out as shut",
  early: "Left out as before a launch",
  paused: "Left out as not on sale",
  odd: "Counted as no demand, though it may have been out of stock",
  cleared: "Left out as clearance",
} as const;

/** "60 days across 6 items". */
export function tallied(total: number, noun: string, items: readonly string[]): string {
  return `${count(total, noun)} ${items.length > 2 ? `across ${count(items.length, "item")}` : `of ${named(items)}`}`;
}

export const HISTORY = {
  warnings: {
    oddZeros: (periods: number, noun: string) =>
      `It sold nothing at all in ${count(periods, noun)}, unlike its others. If it was out of stock or the store was shut, mark them: they count as no demand.`,
    oddZerosOfItems: (total: number, noun: string, items: string[]) =>
      `Steady sellers sold nothing at all in ${tallied(total, noun, items)}. If they were out of stock or the store was shut, mark those rows: they count as no demand.`,
    unsureElasticities: (weak: string[], borrowed: string[]) =>
      `How sales answer to price is ${listOf([weak.length > 0 ? `only a weak fit for ${named(weak)}` : [], borrowed.length > 0 ? `borrowed from other items for ${named(borrowed)}` : []].flat(), "and")}. Try a new price before you rely on it.`,
    endedItems: (items: string[]) =>
      `No longer sold, to judge by the history: ${named(items)}. To plan such an item, give its sales in the item list.`,
  },
  notes: {
    noElasticities: (items: string[]) =>
      `The history does not tell how sales answer to price for ${named(items)}.`,
    tallyOfItems: (kind: keyof typeof TALLY_NAMES, total: number, noun: string, items: string[]) =>
      `${TALLY_NAMES[kind]}: ${tallied(total, noun, items)}.`,

    noSales: () => "It has no sales.",
    noLongerSold: (periods: number, noun: string) =>
      `No longer sold: it sold nothing in the last ${count(periods, noun)}.`,
    beforeLaunch: (periods: number, noun: string) =>
      `Left out as before its launch: ${count(periods, noun)}.`,
    paused: (periods: number, noun: string) =>
      `Left out as not on sale, being too long a time without a sale: ${count(periods, noun)}.`,
    withoutRow: (periods: number, noun: string) =>
      `Left out as not on sale, for lack of a row: ${count(periods, noun)}.`,
    storeShut: (periods: number, noun: string) =>
      `Left out since the store was shut: ${count(periods, noun)}.`,
    outOfStock: (periods: number, noun: string) =>
      `Out of stock for all or part of ${count(periods, noun)}, whose sales are only a floor on demand.`,
    clearedUnits: (units: number) => `Left out as clearance sales: ${count(units, "unit")}.`,
    incompleteRows: (rows: number[]) => `Left out for lack of a price or a quantity: ${rowList(rows)}.`,
    overReturnedRows: (rows: number[]) =>
      `Left out, since returns exceed that period's sales: ${rowList(rows)}.`,

    alwaysSoldOut: () => "It sold out nearly every time, so its sales are only a floor on demand.",
    weekdaySoldOut: () => "On some weekdays it always sold out, so their demand is a rough guess.",
    tooFewForPromotions: () => "There are too few rows to allow for promotions.",
    alwaysPromoted: (without: "some" | "none") =>
      `${without === "some" ? "Nearly every" : "Every"} row is a promotion, so price and sales are not regular ones.`,
    noPrices: () => "The history has no prices.",
    onePrice: () => "Too few distinct prices: it never changed.",
    strayPrices: () => "Too few distinct prices: nearly all was sold at one.",
    tooFewRows: (least: number) => `A fit needs at least ${least} rows with a sale.`,
    priceFollowsTime: () => "The price moved in step with time, so a trend cannot be told from it.",
    priceFollows: (what: "promotions" | "the weekday") => `The price changed only with ${what}.`,
    priceTellsLittle: () => "Its sales say too little about price.",
    noElasticityAtAll: () => "It has no elasticity, and borrowed none.",
    risingDemand: () => "Its sales do not fall with price, so it has no elasticity and borrowed none.",
    borrowedElasticity: () => "Its elasticity is borrowed from the other items.",
    wideError: (elasticity: number, error: number) =>
      `Weak fit: its own sales give an elasticity of ${elasticity.toFixed(1)} ± ${error.toFixed(1)}.`,
    unreliableFit: () => "Weak fit: there are few rows, or something else moved with price.",
    salesPerRow: () => "Sales are per row, since nothing tells how long a row is.",
    weeklyVariability: () => "Its variability is a week's, scaled to a day as if days were independent.",
    recentFill: (fill: number) =>
      `Lately it met ${percent(fill)} of demand; sales are given with the missed demand added.`,
    recentWaste: (waste: number) => `Lately ${percent(waste)} was wasted.`,
    recentDeliveries: (days: string | undefined, gap: number) =>
      `Deliveries come ${days ? `on ${days}` : `every ${Number(gap.toFixed(1))} days`}.`,
  },
} satisfies Area;
