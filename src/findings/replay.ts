// What is found in playing a plan on a history's later days.
import { percent } from "../model/errors";
import type { Area } from "./area";
import { count } from "./phrases";

export const REPLAY = {
  warnings: {
    noReplay: (why: string) => `There is no replay, since the earlier days alone give no plan. ${why}`,
  },
  notes: {
    ranOut: (share: number) =>
      `The store had run out on ${percent(share)} of the days, whose demand is an estimate.`,
    ranOutOverall: (share: number) =>
      `The store had run out on ${percent(share)} of the replayed days, whose demand is an estimate.`,
    takenAsShut: (days: number) => `Taken as shut: ${count(days, "day")}.`,
    notReplayed: (days: number) => `It was not on sale on ${count(days, "day")}, which do not count.`,
    noComparison: () => "Today's deliveries are not given, so there is no comparison with today.",
    missedSalesHidden: () =>
      "Where the history shows no stock-outs, the sales that the store missed are unknown, and the plan cannot win them. That favours the store's books.",
    pricesHeld: () => "Prices are held at today's: a replay cannot test a price.",
    rowsEnd: (days: number) => `Its rows end after ${count(days, "day")}, and so does its replay.`,
  },
} satisfies Area;
