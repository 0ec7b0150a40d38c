// Plain values cannot follow an edit, but a formula can tell that there has been one, by comparing the inputs with a copy.
import { ABOUT } from "./format";
import { area } from "./kit/description";
import { cellAt, lift, rangeOf, type Expression, type Range } from "./kit/expression";
import { SheetBuilder } from "./kit/sheet-builder";
import { STYLE } from "./kit/theme";

const CHANGED = "Out of date: an input has changed since the plan was made.";
export const OUT_OF_DATE = `${CHANGED} Choose Update on the pane's first step.`;
/** A report on one item has no Update. */
export const ITEM_OUT_OF_DATE = `${CHANGED} Open it in the pane and create the report again.`;

const COPY_WIDTH = 110;

/**
 * A sheet with a copy of these tables side by side, and a formula that is "no" until one of them differs from its copy.
 * An item or a quote that is typed in the `spare` rows under its table counts as an edit.
 */
export function copyOfInputs(
  name: string,
  tables: readonly Range[],
  spare = 5,
): { page: SheetBuilder; changed: Expression } {
  const widths = tables.flatMap(({ columns }) => Array<number>(columns).fill(COPY_WIDTH));
  const page = new SheetBuilder(name, widths, false);
  page.title("As planned", "A copy of the inputs as they were when the plan was made. Leave it as it is.");
  const withSpareRows = (range: Range): string => rangeOf({ ...range, rows: range.rows + spare }).text;
  let column = 0;
  const differences = tables.map((table) => {
    const copy = page.values(2, column, table.value);
    column += table.columns;
    // As text, an empty cell differs from 0.
    return `SUMPRODUCT(--(${withSpareRows(table)}&""<>${withSpareRows(copy)}&""))`;
  });
  // An error in a cell, or a row put in or taken out, fails the comparison.
  return { page, changed: { text: `IF(IFERROR(${differences.join("+")},1)=0,"no","yes")`, value: "no" } };
}

/** Adds `changed` as a labelled row on `first`, and a warning that follows it beside the title of each of `shownOn`. */
export function warnOfEdits(
  first: SheetBuilder,
  changed: Expression,
  shownOn: readonly SheetBuilder[],
  warning = OUT_OF_DATE,
): void {
  first.values(first.row, 0, [[ABOUT.changed]]);
  const cell = cellAt(first.formula(first.row, 2, changed));
  first.style(area(first.row++, 0, 1, 3), STYLE.note);
  for (const page of shownOn) {
    const place = area(0, 1, 1, Math.min(8, page.width - 2));
    page.formula(0, 1, { text: `IF(${cell.text}="no","",${lift(warning).text})`, value: "" });
    page.sheet.merges.push(place);
    page.style(place, { ...STYLE.warning, wrap: true, vertical: "center" });
  }
}
