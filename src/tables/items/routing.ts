import { attempt, InputError, show, ToolkitError } from "../../model/errors";
import { choiceOf, historyOptions, isHistorySetting, type Pair } from "../choices";
import type { Vocabulary } from "../cells/headings";
import type { HistoryOptions } from "../history/columns";
import { HISTORY_WORDS } from "../history/vocabulary";
import { Reader, type Choice } from "../layout/reader";
import type { Source } from "../layout/source";
import { ITEM_WORDS, type ItemKey } from "../scenario/vocabulary";

function hasHeading<Key extends string>(
  sheets: readonly Source[],
  vocabulary: Vocabulary<Key>,
  [, heading]: Pair,
): boolean {
  return sheets.some(({ head }) => {
    const reader = attempt(() => new Reader(head, vocabulary, { anyHeadings: true }));
    return !(reader instanceof ToolkitError) && reader.slotNamed(String(heading)) !== undefined;
  });
}

/** Hands each pair of a role and a heading to the item list, the history or both: to whichever has the two. */
export function routeChoices(
  pairs: readonly Pair[],
  lists: readonly Source[],
  histories: readonly Source[],
): { choices: Choice<ItemKey>[]; forHistory: HistoryOptions } {
  const suitsHistory = (pair: Pair): boolean =>
    isHistorySetting(pair) ||
    (choiceOf(pair, HISTORY_WORDS) !== undefined &&
      (!choiceOf(pair, ITEM_WORDS) || hasHeading(histories, HISTORY_WORDS, pair)));
  const theirs = histories.length > 0 ? pairs.filter(suitsHistory) : [];
  const choices = pairs.flatMap((pair) => {
    const choice = choiceOf(pair, ITEM_WORDS);
    if (theirs.includes(pair)) return choice && hasHeading(lists, ITEM_WORDS, pair) ? [choice] : [];
    if (choice) return [choice];
    throw new InputError(
      `The role ${show(pair[0])} is no input${histories.length > 0 ? ", and no role of a history" : ""}.`,
    );
  });
  return { choices, forHistory: historyOptions(theirs) };
}
