// How many items are scheduled, and when.
import { InputError } from "../model/errors";
import { STORE_KEYS } from "../tables/scenario/store-inputs";
import type { Items } from "./items";

/** The most items that one formula schedules, and that the pane or the command do. */
export const MOST_SCHEDULED = { formula: 500, values: 20_000 };
/** More items than this take over half a minute, so they are scheduled only on request. */
export const MOST_SCHEDULED_UNASKED = 500;

export function checkCount(count: number, limit: keyof typeof MOST_SCHEDULED): void {
  if (count <= MOST_SCHEDULED[limit]) return;
  throw new InputError(
    limit === "formula"
      ? `The table has ${count} items; a formula schedules at most ${MOST_SCHEDULED.formula}. Use Plan many items in the pane, or pt-excel schedule.`
      : `There are ${count.toLocaleString("en-US")} items; the limit for schedules is 20,000. Split the table.`,
  );
}

export function hasStoreColumns({ givenKeys }: Items): boolean {
  return STORE_KEYS.some((key) => givenKeys.includes(key));
}

/** Item lists and tables with any of the store's inputs are scheduled, unless they are long. */
export function isScheduledUnasked(items: Items): boolean {
  return (items.estimated || hasStoreColumns(items)) && items.count <= MOST_SCHEDULED_UNASKED;
}
