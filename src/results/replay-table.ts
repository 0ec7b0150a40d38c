import type { Answer } from "../analysis/fields";
import { isWarning } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { replayOf, type Replay } from "../plan/replay";
import { readNumber } from "../tables/arguments";
import { gridOf, mayBeEmpty, singleCell, type Table } from "../tables/cells/cell";
import { readQuotes } from "../tables/quotes";
import { argumentReader } from "../tables/scenario/reading";
import type { Task } from "../tasks/task";
import { withHistory, withRemarks } from "./estimate-tables";

// prettier-ignore
export const REPLAY_KEYS = [
  "item", "total", "sold", "received", "fill", "waste", "total_promised", "fill_promised", "waste_promised", "today", "gain", "notes",
] as const;

/** A row in the order of `REPLAY_KEYS`. A failure fills the figures, and `notes` says why. */
export function replayRow({ name, result }: Replay["rows"][number]): (Answer | undefined)[] {
  return REPLAY_KEYS.map((key) => {
    if (key === "item") return name;
    if (result instanceof ToolkitError) return key === "notes" ? result.message : result;
    return result[key];
  });
}

export function* replayTable(
  items: unknown,
  historyArgument: unknown,
  shared?: unknown,
  daysArgument?: unknown,
  quotesArgument?: unknown,
): Task<Table> {
  const days = mayBeEmpty(singleCell("days", daysArgument)) ? undefined : readNumber("days", daysArgument);
  const quotes = readQuotes(gridOf(quotesArgument));
  const { history, ...options } = yield* withHistory(historyArgument, shared);
  if (!history) throw new InputError("history is empty. A replay needs daily sales.");
  const list = argumentReader(items, options);
  const { rows, remarks, forAll } = yield* replayOf({ list, history, quotes }, { days, limit: "formula" });
  const answers = rows.map((row) => replayRow(row).map((answer) => answer ?? ""));
  return [[...REPLAY_KEYS], ...withRemarks(answers, [...forAll, ...remarks.filter(isWarning)])];
}
