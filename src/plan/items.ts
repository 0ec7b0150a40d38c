// The items that a table stands for, whether it gives the model's inputs or a planner's figures.
import type { HistoryFit } from "../estimate/history";
import { finding, type Finding } from "../findings";
import { FIGURE, isFigure, isInput, type ValueKey, type Values } from "../model/figures";
import { inWords, type Headings } from "../model/message";
import { mapTask, type Task } from "../tasks/task";
import type { History } from "./history";
import { ItemTable, type ValueProblem } from "../tables/scenario/table";
import { labelsInUse, type LabelKey } from "../tables/scenario/labels";
import { checked, hasTodaysFigures, missingInputs, nameSlots, readItem } from "../tables/scenario/reading";
import type { ItemReader, Reading } from "../tables/scenario/reading";
import { type Remark } from "../tables/layout/source";
import { usersHeadings } from "../tables/scenario/users-headings";
import { estimateItems } from "./estimated-items";

export interface Item extends Reading {
  /** What was assumed for it. */
  findings: Finding[];
  /** What the table and the history gave, before anything was worked out. */
  given: Values;
  /** Its row in the table. */
  row: number;
  fit?: HistoryFit;
}

export interface Items {
  table: ItemTable;
  count: number;
  /** Worked out on each call, so that 100,000 items need not be held. */
  item: (index: number) => Item;
  /** The values that items may have, in the order of their declarations. */
  keys: ValueKey[];
  /** Those of them that the table or the history gives. */
  givenKeys: ValueKey[];
  /** The labels that tell with whom an item shares a truck or a quote. */
  labelKeys: LabelKey[];
  estimated: boolean;
  history?: History;
  remarks: Remark[];
  headings: Headings;
}

export interface ItemOptions {
  history?: History;
  period?: string;
  /** Left out, a table is estimated unless it has all of the model's inputs. */
  estimate?: boolean;
  /** The figures that the caller has a use for, beyond those that go into an estimate. */
  uses?: (key: ValueKey, reader: ItemReader) => boolean;
  /** Whether the caller sets today's policy beside the best one, where a table gives it. */
  comparesToday?: boolean;
}

export function itemName({ name }: Item, index: number): string {
  return name || `Item ${index + 1}`;
}

/** Whether a table needs an estimate before the model can run on it. */
export function needsEstimate(reader: ItemReader, hasHistory: boolean): boolean {
  return hasHistory || (missingInputs(reader).length > 0 && (hasTodaysFigures(reader) || !reader.has("a")));
}

/** Throws an `InputError` for what is wrong with the whole table. A bad item fails alone. */
export function* readItems(reader: ItemReader, options: ItemOptions = {}): Task<Items> {
  const estimated = options.estimate ?? needsEstimate(reader, Boolean(options.history));
  const items = yield* (estimated ? estimateItems : scenarioItems)(reader, options);
  const headings = usersHeadings(reader, estimated);
  const reword = (problem: ValueProblem): ValueProblem => ({
    ...problem,
    message: inWords(problem.message, headings),
  });
  const item = (index: number): Item => {
    const read = items.item(index);
    if (read.problems.length + read.unread.length === 0) return read;
    const unread = read.unread.map(reword);
    const told = estimated ? unread.map(({ message }) => finding("problem", message)) : [];
    return { ...read, problems: read.problems.map(reword), unread, findings: [...told, ...read.findings] };
  };
  return { ...items, item, headings };
}

export type Unworded = Omit<Items, "headings">;

function* scenarioItems(reader: ItemReader, options: ItemOptions): Task<Unworded> {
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
    remarks: table.remarks(isIdle),
  };
}

/** The same items, each worked out once and kept. */
export function* held(items: Items): Task<Items> {
  const all = yield* mapTask(Array.from({ length: items.count }), (_, index) => items.item(index));
  return { ...items, item: (index) => all[index] };
}
