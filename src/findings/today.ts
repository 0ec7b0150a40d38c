// What is found in fitting today's policy to the store's own figures.
import { percent, show } from "../model/errors";
import type { Area } from "./area";

const AS_GIVEN = "So today's profit comes from the figures given, not from a trial.";

export const TODAY = {
  warnings: {
    expiryExceedsWaste: (expiry: number, waste: number) =>
      `Expiry alone wastes ${percent(expiry)} on today's days, more than the ${percent(waste)} given, and lower levels do not mend that. ${AS_GIVEN} Check the shelf life, variability and case pack.`,
    noLevelsMatch: () =>
      `No levels on today's days give both its sales and its waste. ${AS_GIVEN} Check the variability and the case pack.`,
    nearlyCertainDemand: () =>
      "To waste as little as today, demand must be nearly certain, so the levels keep little in reserve. Give its variability, or a daily history.",
    availabilityMissed: (met: number, given: number) =>
      `Today's policy meets ${percent(met)} of demand; no levels give ${percent(given)}.`,
  },
  notes: {
    assumedDays: (gap: number, days: string, weeks: number) =>
      `Today's deliveries, every ${gap === 1 ? "day" : `${show(Number(gap.toFixed(1)))} days`}, are taken to come on ${days}${weeks > 1 ? `, every ${weeks} weeks` : ""}.`,
    loweredVariability: (from: number, to: number, waste: number) =>
      `Demand variability (cv) is not given. At ${from}, expiry alone would waste more than today's ${percent(waste)}, so the variability is lowered to ${to}.`,
    loweredLevels: (from: number, to: number, expiry: number, waste: number) =>
      `At ${percent(from)} availability, expiry alone would waste ${percent(expiry)}, more than today's ${percent(waste)}, so today's levels are lowered to meet ${percent(to)} of demand.`,
    assumedBestLevels: (fill: number) =>
      `Today's availability is not given, so today's levels are taken to be the best for today's days. They meet ${percent(fill)} of demand.`,
    overOrdered: (unsold: number) =>
      `${unsold < 1 ? percent(unsold) : "All"} of today's waste reaches its date unsold, so today's levels are taken to be high enough for that.`,
    mayBeUnsold: (gain: number, period: string) =>
      `Today's waste is taken to spoil early. If it reaches its date unsold, ordering less would gain ${show(Number(gain.toPrecision(3)))} a ${period}: give "Waste that is unsold", or a history with deliveries and waste.`,
    booksAsGiven: () => `No levels give both today's availability and its waste. ${AS_GIVEN}`,
    noGainFromAvailability: () => "Today's availability is not given, so no gain is claimed from it.",
    fittedSpoilage: (waste: number, kappa: number) =>
      `The goods are taken to spoil just fast enough that today's deliveries waste ${percent(waste)}, expiry included (kappa ${Number(kappa.toPrecision(3))}).`,
    scaledDemand: (sales: number, line: number) =>
      `Demand is scaled to today's sales of ${show(sales)}, though the demand line gives ${show(line)} at today's price.`,
  },
} satisfies Area;
