import type { HistoryFit } from "../estimate/history";
import { estimateInputs, stillNeeded } from "../estimate/inputs";
import type { Finding } from "../findings";
import type { ValueKey, Values } from "../model/figures";
import type { Inputs, Scenario } from "../model/inputs";
import { inWords } from "../model/message";
import { withDefaults, withTruckShare } from "../model/scenario";
import { finish, type Task } from "../tasks/task";
import { cellOf } from "../tables/cells/cell";
import type { Pair } from "../tables/choices";
import { ItemTable } from "../tables/scenario/table";
import type { Cells } from "../tables/scenario/values";
import { itemReader, type ItemReader } from "../tables/scenario/reading";
import { fitted, type History } from "./history";
import { goodsIn } from "./ledgers";

/** What is typed in each value's box. */
export type Typed = Partial<Record<ValueKey, string>>;

export interface Implied {
  /** What follows from the boxes so far. */
  values: Values;
  findings: Finding[];
  /** What is wrong with a box, and with the item as a whole. */
  errors: Partial<Record<ValueKey | "item", string>>;
  /** The boxes that are still needed. */
  missing: ValueKey[];
  scenario?: Scenario;
}

export function pairsOf(typed: Typed): Pair[] {
  return Object.entries(typed).filter(([, text]) => cellOf(text) !== null);
}

/** A form's item as a list, with the keys that join it to one item of a history. Later pairs replace earlier ones. */
export function typedList(pairs: readonly Pair[], history: History, index: number): ItemReader {
  const keys = history.keyColumns.map(({ label }, part): Pair => [label, history.items[index].keys[part]]);
  const columns = [...keys, ...new Map(pairs)];
  return itemReader([columns.map(([name]) => name), columns.map(([, value]) => value)]);
}

function readerOf(typed: Typed, period: string): { reader: ItemReader; cells: Cells } {
  const reader = itemReader([], { shared: pairsOf({ ...typed, period }) });
  return {
    reader,
    cells: finish(ItemTable.open(reader, { defaultPeriod: "day", incomplete: true })).read(0),
  };
}

/** The fit of one item of a history, with its deliveries and waste read at the shelf life that is typed. */
export function* fitAtLife(
  history: History,
  index: number,
  l: string | undefined,
  period: string,
): Task<HistoryFit> {
  const goods = goodsIn(readerOf({ l }, period).cells.values);
  return (yield* fitted(history, (place) => (place === index ? goods : undefined))).fits[index];
}

/** One item from a form, read and estimated as a row of an item list is. */
export function estimateTyped(typed: Typed, period: string, fit?: HistoryFit): Implied {
  const { reader, cells } = readerOf(typed, period);
  const { values, given, findings, problems } = estimateInputs(cells.values, fit);
  const missing = stillNeeded((key) => reader.has(key) || given[key] !== undefined, given.waste_today !== 0);
  const errors: Implied["errors"] = {};
  for (const { key, message } of [...cells.problems, ...problems])
    if (!key || !missing.includes(key)) errors[key ?? "item"] ??= inWords(message);
  const complete = cells.problems.length + problems.length === 0;
  return {
    values,
    findings,
    errors,
    missing,
    scenario: complete ? withDefaults(withTruckShare(values as Inputs, values.k_truck)) : undefined,
  };
}
