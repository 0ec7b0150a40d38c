// How many items are scheduled, and when.
import { InputError, ToolkitError } from "../model/errors";
import { groupedBy } from "../model/lists";
import { comparable } from "../tables/layout/keys";
import { STORE_KEYS } from "../tables/scenario/store-inputs";
import type { Items } from "./items";
import { type Member } from "./sharing/members";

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

/** Each shared quote plans its items once more. */
export const MOST_SHARED = { quotes: 10, plansPerItem: 3 };

/** Throws an `InputError` where the shared quotes call for too much work. */
export function checkChoices(
  all: readonly (Member | ToolkitError)[],
  limit: keyof typeof MOST_SCHEDULED,
): void {
  const members = all.filter((one): one is Member => !(one instanceof ToolkitError));
  for (const store of groupedBy(members, ({ labels }) => comparable(labels.store))) {
    const { size } = new Set(store.flatMap(({ offers }) => offers.map(({ name }) => name)));
    if (size > MOST_SHARED.quotes)
      throw new InputError(
        `There are ${size} shared quotes for one store; the limit is ${MOST_SHARED.quotes}.`,
      );
  }
  const plans = members.reduce((total, { offers }) => total + 1 + offers.length, 0);
  const most = MOST_SHARED.plansPerItem * MOST_SCHEDULED[limit];
  if (plans <= most) return;
  const remedy = limit === "formula" ? "Use the pane or pt-excel schedule" : "Plan fewer stores at once";
  throw new InputError(
    `Planning each item without and with each of its shared quotes takes ${plans.toLocaleString("en-US")} schedules; the limit is ${most.toLocaleString("en-US")}. ${remedy}, or give fewer quotes.`,
  );
}

export function hasStoreColumns({ givenKeys }: Items): boolean {
  return STORE_KEYS.some((key) => givenKeys.includes(key));
}

/** Item lists and tables with any of the store's inputs are scheduled, unless they are long. */
export function isScheduledUnasked(items: Items): boolean {
  const suits = items.estimated || hasStoreColumns(items) || items.givenKeys.includes("k_truck");
  return suits && items.count <= MOST_SCHEDULED_UNASKED;
}
