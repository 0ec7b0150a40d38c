// Whether what a user says about a column is meant for the item list or for the history.
import { attempt, InputError, show, ToolkitError } from "../../model/errors";
import { choiceOf, historyAnswers, isHistorySetting, withAnswers, type Pair } from "../choices";
import type { Vocabulary } from "../cells/headings";
import type { Answers } from "../history/answers";
import { HISTORY_WORDS } from "../history/vocabulary";
import { findLayout } from "../layout/find-layout";
import type { Choice } from "../layout/reader";
import { findSlot } from "../layout/slots";
import type { Source } from "../layout/source";
import { ITEM_WORDS, type ItemKey } from "../scenario/vocabulary";

function hasHeading<Key extends string>(
  sheets: readonly Source[],
  vocabulary: Vocabulary<Key>,
  [, heading]: Pair,
): boolean {
  return sheets.some(({ head }) => {
    const layout = attempt(() => findLayout(head, vocabulary, { anyHeadings: true }));
    return !(layout instanceof ToolkitError) && findSlot(layout.slots, String(heading)) !== undefined;
  });
}

/** Whether a pair is a setting of a history, or gives a role to a column that one of these has. */
export function appliesTo(histories: readonly Source[], pair: Pair): boolean {
  return (
    isHistorySetting(pair) ||
    (choiceOf(pair, HISTORY_WORDS) !== undefined && hasHeading(histories, HISTORY_WORDS, pair))
  );
}

/**
 * Hands each pair of a role and a heading to the item list, the history or both: to whichever has the two.
 * `kept` are a report's answers about an earlier history. They hold where they apply, unless a pair says otherwise.
 */
export function routeChoices(
  pairs: readonly Pair[],
  lists: readonly Source[],
  histories: readonly Source[],
  kept: readonly Pair[] = [],
): { choices: Choice<ItemKey>[]; answers: Answers } {
  const suitsHistory = (pair: Pair): boolean =>
    appliesTo(histories, pair) ||
    (choiceOf(pair, HISTORY_WORDS) !== undefined && !choiceOf(pair, ITEM_WORDS));
  const theirs = histories.length > 0 ? pairs.filter(suitsHistory) : [];
  const choices = pairs.flatMap((pair) => {
    const choice = choiceOf(pair, ITEM_WORDS);
    if (theirs.includes(pair)) return choice && hasHeading(lists, ITEM_WORDS, pair) ? [choice] : [];
    if (choice) return [choice];
    throw new InputError(
      `The role ${show(pair[0])} is no input${histories.length > 0 ? ", and no role of a history" : ""}.`,
    );
  });
  return {
    choices,
    answers: historyAnswers(
      withAnswers(
        kept.filter((pair) => appliesTo(histories, pair)),
        theirs,
      ),
    ),
  };
}
