import type { Answer } from "../analysis/fields";
import type { HistoryFit } from "../estimate/history";
import { paragraphOf } from "../findings";
import { InputError, ToolkitError } from "../model/errors";
import { isInput, WEEKDAY_KEYS, type ValueKey, type Values } from "../model/figures";
import { isOptional } from "../model/inputs";
import { inWords } from "../model/message";
import { isAmount } from "../tables/cells/amounts";
import { gridOf, isEmptyRow, type Table } from "../tables/cells/cell";
import { historyOptions, readPairRows } from "../tables/choices";
import { readHistory, type History } from "../plan/history";
import { readPlan } from "../plan";
import { itemName, type Item, type Items } from "../plan/items";
import { argumentReader } from "../tables/scenario/reading";
import { sourceOf, type Remark } from "../tables/layout/source";
import { spelledOut } from "../tables/scenario/values";
import { mapTask, type Task } from "../tasks/task";

const MOST_HISTORY_CELLS = 1_000_000;

export const FIT_KEYS = [
  "item",
  "price",
  "sales",
  "elasticity",
  "error",
  "lowest",
  "highest",
  "cv",
  ...WEEKDAY_KEYS,
  "periods",
  "notes",
] as const;

/** A fit in the order of `FIT_KEYS`; undefined where it has no value. */
export function fitRow(fit: HistoryFit): (number | string | undefined)[] {
  const { item, price, sales, elasticity, error, lowest, highest, cv, weekdays, periods, notes } = fit;
  return [
    item,
    price,
    sales,
    elasticity,
    error,
    lowest,
    highest,
    cv,
    ...WEEKDAY_KEYS.map((_, day) => weekdays?.[day]),
    periods,
    notes,
  ];
}

export function* historyIn(argument: unknown, columns?: unknown): Task<History> {
  const grid = gridOf(argument);
  // Whole columns are often selected, so only the rows in use count.
  let height = grid.length;
  while (height > 0 && isEmptyRow(grid[height - 1])) if (--height % 5000 === 0) yield;
  const cells = height * (grid[0]?.length ?? 0);
  if (cells > MOST_HISTORY_CELLS)
    throw new InputError(
      `The history has ${cells.toLocaleString("en-US")} cells; a formula's limit is 1,000,000. Use Plan many items in the pane, or pt-excel.`,
    );
  return yield* readHistory(
    sourceOf(grid.slice(0, height)),
    historyOptions(readPairRows("columns", columns)),
  );
}

/**
 * A formula has nowhere else to say what holds for the whole table, so the notes of the first row without an error
 * carry it. A formula that is fed a failed row takes that row's notes for the cause.
 */
export function withRemarks(rows: Table, remarks: readonly Remark[]): Table {
  const first = rows.find((row) => !row.some((cell) => cell instanceof ToolkitError)) ?? rows[0];
  const texts = remarks.map(({ text }) => text).join(" ");
  if (texts)
    first[first.length - 1] = `${String(first[first.length - 1])} For all rows: ${texts}`
      .trim()
      .slice(0, 32_000);
  return rows;
}

export function* historyTable(history: unknown, columns?: unknown): Task<Table> {
  const { items, remarks } = yield* historyIn(history, columns);
  const rows = mapTask(items, ({ fit }) => fitRow(fit).map((value) => value ?? fit.problem ?? ""));
  const warnings = remarks.filter(({ level, text }) => level === "Warning" || text.endsWith("passed over."));
  return [[...FIT_KEYS], ...withRemarks(yield* rows, warnings)];
}

/**
 * One of an item's `values` as a cell that reads back the same. What could not be read is kept as typed, and
 * a gap is spelt out so that it is not taken for 0. The `first` cell also carries a problem of the whole item.
 */
export function cellFor(
  { table, estimated }: Items,
  item: Item,
  key: ValueKey,
  values: Values,
  first = false,
): Answer {
  const problem = item.garbled.find((candidate) => candidate.key === key || (first && !candidate.key));
  const isNeeded = isInput(key) && !isOptional(key) && !estimated;
  if (!problem) return isNeeded ? (values[key] ?? "missing") : spelledOut(key, values[key]);
  const typed = table.typed(key, item.row);
  // A number whose heading is gone would read back as if all were well.
  return problem.key && !isAmount(typed) ? typed : `${typed} (${inWords(problem.message)})`.trim();
}

export function* estimateTable(
  itemsArgument: unknown,
  historyArgument?: unknown,
  shared?: unknown,
): Task<Table> {
  const reader = argumentReader(itemsArgument, { shared: readPairRows("shared", shared) });
  const history = gridOf(historyArgument).every(isEmptyRow) ? undefined : yield* historyIn(historyArgument);
  const { items } = yield* readPlan({ list: reader, history }, { estimate: true, uses: () => true });
  const rows = mapTask(Array.from({ length: items.count }), (_, index): Answer[] => {
    const item = items.item(index);
    const problem = item.problems.length > 0 ? new InputError(item.problems[0].message) : undefined;
    const notes = problem ? [problem.message] : [paragraphOf(item.findings), item.fit?.notes];
    return [
      itemName(item, index),
      ...items.keys.map((key) =>
        problem && isInput(key) ? problem : cellFor(items, item, key, item.values),
      ),
      ...items.labelKeys.map((key) => item.labels[key]),
      notes.filter(Boolean).join(" "),
    ];
  });
  return [["item", ...items.keys, ...items.labelKeys, "notes"], ...withRemarks(yield* rows, items.remarks)];
}
