// The items on Portfolio that need a person.
import { HEAVY_WASTE, UNPROFITABLE } from "../../../analysis/notes";
import { above, choose, minus, type Expression } from "../../kit/expression";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import { say } from "../../kit/wording";
import { countWith, namedTexts, type Column } from "../../kit/aggregates";

const MOST_LISTED = 8;

/** A line for each of the first items with a doubt. The last line counts the rest, which an edit can add to. */
export function doubtsBlock(page: SheetBuilder, names: Column, doubts: Column, sheet: string): void {
  const { lines, count } = namedTexts(names, doubts, MOST_LISTED);
  page.heading("Warnings: items that need a look");
  for (const line of lines) page.paragraph(line, STYLE.remark);
  const more = minus(count, lines.length);
  const rest = say`${sheet} has a warning for ${more} ${lines.length > 0 ? "more" : "of them"}.`;
  const none = lines.length > 0 ? "No other item has a warning." : "No item has a warning.";
  page.paragraph(choose(above(more, 0), rest, none), STYLE.note);
}

/** Without schedules, the steady model's losses and heavy waste. */
export function steadyDoubts(notes: Column): Expression {
  const [losing, wasting] = [UNPROFITABLE, HEAVY_WASTE].map((phrase) => countWith(notes, phrase));
  return say`${choose(above(losing, 0), say` Warning: no policy is profitable for ${losing} of the items.`, "")}${choose(above(wasting, 0), say` Warning: over a quarter spoils of ${wasting} of the items.`, "")}`;
}
