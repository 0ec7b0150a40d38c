import { plannersName, unsoldShareOf } from "../../../estimate/inputs";
import type { Remark } from "../../../findings";
import { count } from "../../../findings/phrases";
import { InputError, listOf } from "../../../model/errors";
import { definitionOf, type ValueKey } from "../../../model/figures";
import { inWords } from "../../../model/message";
import type { History } from "../../../plan/history";
import { readPlan } from "../../../plan";
import { mapItems, type Items } from "../../../plan/items";
import { Assumptions } from "../../../plan/assumptions";
import { askedFor } from "../../../plan/readings";
import { pairsOf, type Typed } from "../../../plan/typed";
import { itemReader, type ItemReader } from "../../../tables/scenario/reading";
import { isUsedByStore } from "../../../tables/scenario/store-inputs";
import { type Task } from "../../../tasks/task";
import type { List } from "../../state/own-data";

/** The items whose problems and assumptions are shown before a portfolio is made. */
const MOST_CHECKED = 2000;

export interface Assessed {
  reader: ItemReader;
  /** Whether the table is an item list, and what its columns lack. */
  estimated: boolean;
  asked: ValueKey[];
  items?: Items;
  remarks: Remark[];
  /** What keeps a portfolio from being made, and whether that is for want of a period. */
  problem?: string;
  asksPeriod: boolean;
  /** Whether some item wastes goods, and neither its tables nor its life tell why. */
  asksCause?: boolean;
}

/** Throws an `InputError` unless the cells are a table with a header row. */
export function readerOf({ selection, choices }: List, typed: Typed = {}): ItemReader {
  const reader = itemReader(selection.cells, {
    ...selection,
    choices,
    shared: pairsOf(typed),
    anyHeadings: true,
  });
  if (reader.layout.direction === "down")
    throw new InputError("An item list needs a row of headings, and one item in each row below it.");
  return reader;
}

export function* assess(list: List, history: History | undefined, typed: Typed): Task<Assessed> {
  const own = readerOf(list);
  const { estimated, keys: asked } = askedFor(own, history);
  const paysCash = !estimated && !own.has("accounting") && !typed.accounting;
  const reader = readerOf(list, paysCash ? { ...typed, accounting: "cash" } : typed);
  const assessed: Assessed = { reader, estimated, asked, remarks: [], asksPeriod: false };
  try {
    const { items } = yield* readPlan(
      { list: reader, history },
      { estimate: estimated || undefined, comparesToday: true, uses: isUsedByStore },
    );
    const assumptions = new Assumptions();
    let asksCause = Boolean(typed.unsold_today);
    const problems = yield* mapItems({ ...items, count: Math.min(items.count, MOST_CHECKED) }, (item) => {
      assumptions.add(item.name, item);
      asksCause ||= Boolean(item.values.waste_today) && unsoldShareOf(item.values) === undefined;
      return item.problems[0]?.kind === "leftOut" ? undefined : inWords(item.problems[0]?.message ?? "");
    });
    const failures = problems.filter(Boolean);
    const remarks = [...items.remarks, ...assumptions.remarks];
    if (failures.length === problems.length) return { ...assessed, remarks, problem: failures[0] };
    if (failures.length > 0)
      remarks.unshift({
        level: "Warning",
        text: `${count(failures.length, "item")} cannot be planned. ${failures.length > 1 ? "The first: " : ""}${failures[0]}`,
      });
    return { ...assessed, items, remarks, asksCause };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lacking = asked.filter((key) => !reader.has(key) && !(key === "k_truck" && reader.has("k_b")));
    if (error.kind !== "missing" || lacking.length === 0)
      return { ...assessed, problem: error.message, asksPeriod: error.kind === "missing" && !history };
    const names = lacking.map((key) =>
      (estimated ? plannersName(key) : definitionOf(key).name).toLowerCase(),
    );
    return {
      ...assessed,
      problem: `Still needed: ${names.length > 3 ? `${names.length} figures` : listOf(names, "and")}. Pick a column below, or type one value for all items.`,
    };
  }
}
