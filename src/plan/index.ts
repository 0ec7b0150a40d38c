// From tables to a plan, in two calls: `readPlan`, and then `withSchedules` where schedules are wanted.
// The formulas, the pane, the command and the library all come through here.
import type { HistoryFit } from "../estimate/history";
import type { Remark } from "../findings";
import { reworded, ToolkitError } from "../model/errors";
import type { Structure } from "../solver/structures";
import { objectiveOf } from "../store/schedule";
import type { Sales } from "../tables/history";
import type { Quotes } from "../tables/quotes";
import type { ItemReader } from "../tables/scenario/reading";
import type { Task } from "../tasks/task";
import { historyRead, type HistoryRead } from "./history";
import { held, readItems, type ItemOptions, type Items } from "./items";
import { checkChoices, checkCount, type MOST_SCHEDULED } from "./limits";
import { oneByOne, type Runner } from "./runner";
import { scheduleAll, type Schedules } from "./sharing";
import { membersOf } from "./sharing/members";
import { withStaleLevels } from "./stale-levels";

export interface Tables {
  list: ItemReader;
  history?: Sales;
  quotes?: Quotes;
  /** The fits in an earlier report, whose history is not at hand. */
  fits?: HistoryFit[];
  /** What that report says of how its history was read. */
  read?: HistoryRead;
}

export type ReadOptions = Omit<ItemOptions, "history">;

export interface ScheduleOptions {
  structure?: Structure;
  /** A formula schedules fewer items than the pane or the command. */
  limit?: keyof typeof MOST_SCHEDULED;
  /** Whether each gain over today is split by decision. */
  splits?: boolean;
  runner?: Runner;
}

export interface Plan extends Pick<Tables, "quotes" | "fits" | "read">, Partial<Schedules> {
  items: Items;
  /** What was converted, assumed or passed over in the tables. */
  remarks: Remark[];
}

/** Throws an `InputError` for what is wrong with a whole table. A bad item fails alone. */
export function* readPlan(
  { list, history, quotes, fits, read }: Tables,
  options: ReadOptions = {},
): Task<Plan> {
  const items = yield* readItems(list, { history, ...options });
  return {
    items,
    quotes,
    read: items.history ? historyRead(items.history) : read,
    fits: fits ?? items.history?.fits,
    remarks: items.remarks,
  };
}

/** Throws an `InputError` where the items are too many. One that has no schedule fails alone. */
export function* withSchedules(
  plan: Plan,
  { structure = "integrated", limit = "values", splits, runner = oneByOne }: ScheduleOptions = {},
): Task<Plan & Schedules> {
  objectiveOf(structure);
  checkCount(plan.items.count, limit);
  const items = yield* held(plan.items);
  const members = yield* membersOf(items, plan.quotes, structure);
  checkChoices(members, limit);
  const found = yield* scheduleAll(members, runner, splits);
  const schedules = withStaleLevels(found.schedules, items).map((advice) =>
    advice instanceof ToolkitError ? reworded(advice, items.headings) : advice,
  );
  return { ...plan, items, ...found, schedules, remarks: [...plan.remarks, ...(plan.quotes?.remarks ?? [])] };
}
