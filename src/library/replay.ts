import type { Remark } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { remarksOn } from "../plan/assumptions";
import { replayOf, type ItemReplay } from "../plan/replay";
import { verdictOn, type Verdict } from "../plan/verdict";
import type { PlayedDay } from "../store/replay";
import { readStructure } from "../tables/arguments";
import { finish } from "../tasks/task";
import { tablesFor, type Named, type Rows } from "./own-data";
import { quotesIn, type ScheduleOptions } from "./plan";

export interface ReplayOptions extends ScheduleOptions {
  /** How many of the history's last days are replayed. */
  days?: number;
}

export interface Replayed {
  /** An item with no replay has an `error`, which its `notes` repeat. */
  items: (Partial<ItemReplay> & { item: string; notes: string; error?: ToolkitError })[];
  /** All items together, on each replayed day. */
  days: PlayedDay[];
  verdict: Verdict;
  remarks: Remark[];
}

/** Plans from a daily history's earlier days, and plays the plan on its later ones. */
export function replay(
  list: Rows,
  history: Rows,
  shared?: Named | null,
  options: ReplayOptions = {},
): Replayed {
  const { days, period, columns } = options;
  const { history: sales, ...tables } = tablesFor(list, history, shared, columns);
  if (!sales) throw new InputError("A replay needs a history of daily sales.");
  const quotes = quotesIn(options.quotes);
  const structure = readStructure(options.structure);
  const found = finish(replayOf({ ...tables, history: sales, quotes }, { days, period, structure }));
  return {
    items: found.rows.map(({ name: item, result }) =>
      result instanceof ToolkitError ? { item, notes: result.message, error: result } : { item, ...result },
    ),
    days: found.days,
    verdict: verdictOn(found),
    remarks: [...found.remarks, ...remarksOn(found.items, Boolean(quotes)), ...found.forAll],
  };
}
