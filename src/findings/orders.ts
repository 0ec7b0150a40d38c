// What is found in working out a morning's orders.
import { show } from "../model/errors";
import { isoDate } from "../model/periods";
import type { Area } from "./area";
import { count, quoted, some } from "./phrases";

const listed = (names: readonly string[]): string => some(names.map(quoted), 20);

const rounded = (units: number): string => show(Number(units.toPrecision(3)));

export const ORDERS = {
  warnings: {
    staleLevels: (recent: number, basis: number) =>
      `Recent sales are ${rounded(recent)} a day, and its levels in units are for ${rounded(basis)}. Order by days of cover, which follow sales.`,
    plannedSales: () => "The history has no sales of its own for it, so those of the plan stand in.",
    oldSales: (until: number, days: number) =>
      `Recent sales run up to ${isoDate(until)}, ${count(days, "day")} before the order.`,
    salesEnded: () => "The history shows that it is no longer sold.",
    oldCounts: (names: readonly string[]) =>
      `The date has moved on, and what you typed under On hand, On order or Lift is still there for ${listed(names)}. Count again, or clear it.`,
    nothingOnOrder: () =>
      "The stock table has no column On order, so deliveries that are on their way are ordered again.",
    zeroCounts: (names: readonly string[]) =>
      `On hand is 0 for ${listed(names)}. Some builds of Excel pass an empty cell as 0, so check that it was counted.`,
    notInPlan: (table: string, names: readonly string[]) =>
      `In the ${table} but not in the plan: ${listed(names)}.`,
    notInTable: (table: string, names: readonly string[]) =>
      `In the plan but not in the ${table}: ${listed(names)}.`,
  },
  notes: {
    orderAsToday: (days: string) => `Order as you do now, for delivery on ${days}.`,
    nextOrder: (day: number) => `Its next order is due on ${isoDate(day)}.`,
    vendorsLimit: (units: number) => `The vendor can make no more than ${show(units)} units for it.`,
    plannedFirst: () =>
      "These items were planned first. To keep the days that were agreed, order from a report's agreed schedules.",
  },
} satisfies Area;
