// The tables that a user has selected, and what they have said about them.
import type { Selection } from "../../hosts/workbook";
import { InputError } from "../../model/errors";
import { readHistory, type History } from "../../plan/history";
import { HistoryColumns, type HistoryOptions } from "../../tables/history/columns";
import type { HistoryKey } from "../../tables/history/vocabulary";
import type { Movement } from "../../tables/history/words";
import type { Choice } from "../../tables/layout/reader";
import { sourceOf } from "../../tables/layout/source";
import type { ItemKey } from "../../tables/scenario/vocabulary";
import { runTask, type Control } from "../../tasks/task";

export interface List {
  selection: Selection;
  choices: Choice<ItemKey>[];
}

/** A history with its fits, or with the question that keeps it from being fitted. */
export interface Sales {
  selection: Selection;
  options: HistoryOptions;
  columns: HistoryColumns;
  history?: History;
  problem?: InputError;
}

/** Rejects only if the cells are no table at all, or the work is cancelled. */
export async function fitSales(
  selection: Selection,
  options: HistoryOptions,
  control: Control,
): Promise<Sales> {
  const source = sourceOf(selection.cells, selection);
  const sales = { selection, options, columns: new HistoryColumns(source, options, true) };
  if (sales.columns.problems.length > 0) return { ...sales, problem: sales.columns.problems[0] };
  try {
    return { ...sales, history: await runTask(readHistory(source, options), control) };
  } catch (error) {
    if (error instanceof InputError) return { ...sales, problem: error };
    throw error;
  }
}

/** The choices with one more. It undoes an earlier one for the same column, and for the same role unless several may have it. */
export function withChoice<Key extends ItemKey | HistoryKey>(
  choices: readonly Choice<Key>[],
  choice: Choice<Key>,
): Choice<Key>[] {
  const several = !choice.key || ["item", "variant", "promotion", "type", "status"].includes(choice.key);
  return [
    ...choices.filter(({ heading, key }) => heading !== choice.heading && (several || key !== choice.key)),
    choice,
  ];
}

type Meanings = NonNullable<HistoryOptions["meanings"]>;

/** The meanings with another for one type of row. None leaves it to the reader again. */
export function withMeaning(meanings: Meanings, text: string, movement: Movement | undefined): Meanings {
  const others = meanings.filter(([other]) => other !== text);
  return movement ? [...others, [text, movement]] : others;
}
