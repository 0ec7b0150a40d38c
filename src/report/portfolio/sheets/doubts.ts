// The items on Portfolio that need a person.
import { HEAVY_WASTE, UNPROFITABLE } from "../../../analysis/notes";
import { WEAK_FITS } from "../../../model/figures";
import { above, choose, minus, type Expression } from "../../kit/expression";
import type { SheetBuilder } from "../../kit/sheet-builder";
import { STYLE } from "../../kit/theme";
import { counted, say } from "../../kit/wording";
import { countWith, namedTexts, type Column } from "../../kit/aggregates";

const MOST_LISTED = 8;

export function isWeak({ text, value, anchors }: Expression): Expression {
  const tests = WEAK_FITS.map((word) => `${text}="${word}"`);
  return { text: `OR(${tests.join(",")})`, value: Number(WEAK_FITS.includes(String(value))), anchors };
}

/** A line for each of the first items with a doubt. The last line counts the rest, which an edit can add to. */
export function doubtsBlock(page: SheetBuilder, names: Column, doubts: Column, sheet: string): void {
  const { lines, count } = namedTexts(names, doubts, MOST_LISTED);
  page.heading("Items that need a look");
  for (const line of lines) page.paragraph(line, STYLE.remark);
  const more = minus(count, lines.length);
  const rest = say`The sheet ${sheet} marks ${counted(more, lines.length > 0 ? "more item" : "item")}.`;
  const none = lines.length > 0 ? "No other item needs a look." : "No item needs a look.";
  page.paragraph(choose(above(more, 0), rest, none), STYLE.note);
}

/** Without schedules, the steady model's losses and heavy waste. */
export function steadyDoubts(notes: Column): Expression {
  const [losing, wasting] = [UNPROFITABLE, HEAVY_WASTE].map((phrase) => countWith(notes, phrase));
  return say`${choose(above(losing, 0), say` Warning: no policy is profitable for ${counted(losing, "item")}.`, "")}${choose(above(wasting, 0), say` Warning: more than a quarter of what is delivered spoils for ${counted(wasting, "item")}.`, "")}`;
}
