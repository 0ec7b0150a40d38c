// The items that a table stands for, whether it gives the model's inputs or a planner's figures.
import { finding } from "../findings";
import { FIGURE, isFigure, isInput, type ValueKey } from "../model/figures";
import { inWords } from "../model/message";
import { labelsInUse } from "../tables/scenario/labels";
import { checked, hasTodaysFigures, missingInputs, nameSlots, readItem } from "../tables/scenario/reading";
import type { ItemReader } from "../tables/scenario/reading";
import { ItemTable } from "../tables/scenario/table";
import { usersHeadings } from "../tables/scenario/users-headings";
import type { ValueProblem } from "../tables/scenario/values";
import { mapTask, type Task } from "../tasks/task";
import { estimateItems } from "./estimated-items";
import type { Item, ItemOptions, Items } from "./item";

export type { Item, ItemOptions, Items };

export function itemName({ name }: Item, index: number): string {
  return name || `Item ${index + 1}`;
}

/** `mapTask` over the items, each with its name. Each is worked out when its turn comes. */
export function mapItems<T>(items: Items, change: (item: Item, name: string) => T, step?: string): Task<T[]> {
  const changeAt = (_: unknown, index: number): T => {
    const item = items.item(index);
    return change(item, itemName(item, index));
  };
  return mapTask(Array.from({ length: items.count }), changeAt, step);
}

/** Whether a table needs an estimate before the model can run on it. */
export function needsEstimate(reader: ItemReader, hasHistory: boolean): boolean {
  return hasHistory || (missingInputs(reader).length > 0 && (hasTodaysFigures(reader) || !reader.has("a")));
}

/** Throws an `InputError` for what is wrong with the whole table. A bad item fails alone. */
export function* readItems(reader: ItemReader, options: ItemOptions = {}): Task<Items> {
  const estimated = options.estimate ?? needsEstimate(reader, Boolean(options.history));
  const items = yield* (estimated ? estimateItems : scenarioItems)(reader, options);
  const reword = (problem: ValueProblem): ValueProblem => ({
    ...problem,
    message: inWords(problem.message, items.headings),
  });
  const item = (index: number): Item => {
    const read = items.item(index);
    if (read.problems.length + read.unread.length === 0) return read;
    const unread = read.unread.map(reword);
    const told = estimated ? unread.map(({ message }) => finding("problem", message)) : [];
    return { ...read, problems: read.problems.map(reword), unread, findings: [...told, ...read.findings] };
  };
  return { ...items, item };
}

function* scenarioItems(reader: ItemReader, options: ItemOptions): Task<Items> {
  const { period, uses = () => false } = options;
  const table = checked(yield* ItemTable.open(reader, { period }));
  const names = nameSlots(reader);
  const policy: ValueKey[] = ["p_today", "T_today"];
  const compares = options.comparesToday && policy.every((key) => reader.has(key));
  const isIdle = (key: ValueKey): boolean =>
    isFigure(key) &&
    FIGURE[key].group !== "Labels" &&
    key !== "k_truck" &&
    !uses(key, reader) &&
    !(compares && policy.includes(key));
  const keys = [...new Set(reader.known.map(({ key }) => key))].filter(
    (key) => isInput(key) || isFigure(key),
  );
  if (table.period && !keys.includes("period")) keys.push("period");
  return {
    table,
    count: table.rows.length,
    item: (index) => {
      const row = table.rows[index];
      const reading = readItem(table, row, names);
      return Object.assign(reading, { findings: [], row, given: reading.values });
    },
    keys,
    givenKeys: keys,
    labelKeys: labelsInUse(table.rows.map(table.labelsOf)),
    estimated: false,
    headings: usersHeadings(reader, false),
    remarks: table.remarks(isIdle),
  };
}

/** The same items, each worked out once and kept. */
export function* held(items: Items): Task<Items> {
  const all = yield* mapItems(items, (item) => item);
  return { ...items, item: (index) => all[index] };
}
