// The items as members of stores and trucks.
import { InputError, isolated, ToolkitError } from "../../model/errors";
import type { SharedQuote } from "../../model/quote";
import type { Structure } from "../../solver/structures";
import type { Quotes } from "../../tables/quotes";
import type { Labels } from "../../tables/scenario/labels";
import { mapTask, type Task } from "../../tasks/task";
import type { Items } from "../items";
import { jobOf, namesOf, type Job } from "../jobs";
import { daysInPeriod } from "../../model/periods";

export interface Member {
  /** Its place among the items. */
  index: number;
  job: Job;
  labels: Labels;
  /** What its truck costs a drop. Absent if it comes on none. */
  truckCost?: number;
  /** The shared quotes that cover it, in its own period. */
  offers: SharedQuote[];
  currency?: string;
}

export function periodDaysOf({ job: { given } }: Member): number {
  return daysInPeriod(given.period);
}

/** A member for each item, or why it is none. */
export function membersOf(
  items: Items,
  quotes: Quotes | undefined,
  structure: Structure,
): Task<(Member | ToolkitError)[]> {
  return mapTask(Array.from({ length: items.count }), (_, index) => {
    const item = items.item(index);
    const { labels, values } = item;
    return isolated(() => {
      const { own = [], shared = [] } = quotes?.for(namesOf(items.table, item), labels, values) ?? {};
      // The truck is paid for as a whole.
      const job = jobOf({ ...item, truckShare: undefined }, structure, own);
      if (labels.problem && quotes?.goesByLabels) throw new InputError(labels.problem);
      return { index, job, labels, truckCost: values.k_truck, offers: shared, currency: values.currency };
    });
  });
}
