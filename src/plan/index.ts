// From tables to a plan. The formulas, the pane, the command and the library all come through here.
import type { HistoryFit } from "../estimate/history";
import { reworded, ToolkitError } from "../model/errors";
import type { Structure } from "../solver/structures";
import { objectiveOf } from "../store/schedule";
import type { Remark } from "../tables/layout/source";
import type { Quotes } from "../tables/quotes";
import type { ItemReader } from "../tables/scenario/reading";
import { isTrialKey, isUsedByStore } from "../tables/scenario/store-inputs";
import type { Task } from "../tasks/task";
import { oneByOne, type Runner } from "./runner";
import { withGains } from "./gains";
import type { History } from "./history";
import { held, readItems, type ItemOptions, type Items } from "./items";
import { checkChoices, checkCount, isScheduledUnasked, MOST_SCHEDULED } from "./limits";
import { scheduleAll, type Schedules } from "./sharing";
import { membersOf } from "./sharing/members";

export interface Tables {
  list: ItemReader;
  history?: History;
  quotes?: Quotes;
  /** The fits in an earlier report, whose history is not at hand. */
  fits?: HistoryFit[];
}

export interface PlanOptions extends Pick<
  ItemOptions,
  "period" | "estimate" | "comparesToday" | "uses" | "holdsPrice"
> {
  /** Whether the items get schedules. */
  schedules?: boolean | "where they suit";
  /** A formula schedules fewer items than the pane or the command. */
  limit?: keyof typeof MOST_SCHEDULED;
  structure?: Structure;
  /** Whether each gain over today is split by decision. */
  splits?: boolean;
  runner?: Runner;
}

export interface Plan extends Pick<Tables, "quotes" | "fits">, Partial<Schedules> {
  items: Items;
  /** What was converted, assumed or passed over in the tables. */
  remarks: Remark[];
}

/** Throws an `InputError` for what is wrong with a whole table. A bad item fails alone. */
export function* planOf({ list, history, ...rest }: Tables, options: PlanOptions = {}): Task<Plan> {
  const {
    schedules: wanted = false,
    limit = "values",
    structure = "integrated",
    runner = oneByOne,
  } = options;
  const { quotes, fits = history?.items.map(({ fit }) => fit) } = rest;
  const uses = wanted === true ? isTrialKey : wanted ? isUsedByStore : undefined;
  const read = yield* readItems(list, { history, uses, ...options });
  if (wanted === false || (wanted !== true && !isScheduledUnasked(read)))
    return { items: read, quotes, fits, remarks: read.remarks };

  objectiveOf(structure);
  checkCount(read.count, limit);
  const items = yield* held(read);
  const members = yield* membersOf(items, quotes, structure);
  checkChoices(members, limit);
  const found = yield* scheduleAll(members, runner);
  if (options.splits) found.schedules = yield* withGains(found.schedules, members, runner);
  const schedules = found.schedules.map((advice) =>
    advice instanceof ToolkitError ? reworded(advice, items.inUsersWords) : advice,
  );
  return {
    items,
    quotes,
    fits,
    ...found,
    schedules,
    remarks: [...items.remarks, ...(quotes?.remarks ?? [])],
  };
}
