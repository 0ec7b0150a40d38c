// The tables that a user has selected, and what they have said about them.
import type { Selection } from "../../hosts/workbook";
import { InputError } from "../../model/errors";
import { readHistory, type History } from "../../plan/history";
import { historyAnswers } from "../../tables/choices";
import type { Answer } from "../../tables/history/answers";
import { firstReading, type Overview } from "../../tables/history/reading";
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
  answers: readonly Answer[];
  overview: Overview;
  history?: History;
  problem?: InputError;
}

/** Rejects only if the cells are no table at all, or the work is cancelled. */
export async function fitSales(
  selection: Selection,
  answers: readonly Answer[],
  control: Control,
): Promise<Sales> {
  const [source, said] = [sourceOf(selection.cells, selection), historyAnswers(answers)];
  try {
    const history = await runTask(readHistory(source, said), control);
    return { selection, answers, overview: history, history };
  } catch (error) {
    if (error instanceof InputError)
      return { selection, answers, overview: firstReading(source, said, true), problem: error };
    throw error;
  }
}

/** The choices with one more. It undoes an earlier one for the same column, and for the same role unless several may have it. */
export function withChoice(choices: List["choices"], choice: Choice<ItemKey>): List["choices"] {
  const several = !choice.key || choice.key === "item" || choice.key === "variant";
  return [
    ...choices.filter(({ heading, key }) => heading !== choice.heading && (several || key !== choice.key)),
    choice,
  ];
}
