// The answers about a history that a report keeps, so that the next export needs none.
import { textOf, type Grid } from "../tables/cells/cell";
import { historyAnswers, readPairRows, withAnswers } from "../tables/choices";
import type { Answer } from "../tables/history/answers";
import { kindOf, labelled } from "./format";

export const ANSWERS_LABEL = "Answers on the history";

/** Where several reports answer one question, the first counts. */
export function answersOn(sheets: readonly { head: Grid }[]): Answer[] {
  return sheets
    .filter(({ head }) => kindOf(head) !== undefined)
    .map(
      ({ head }) =>
        historyAnswers(readPairRows(ANSWERS_LABEL, textOf(labelled(head, ANSWERS_LABEL) ?? null))).given,
    )
    .reduce<Answer[]>((first, next) => withAnswers(next, first), []);
}
