// The labelled cells by which a report is known again. Later releases must read them.
import { InputError } from "../model/errors";
import { cellOf, textOf, type Cell, type Grid } from "../tables/cells/cell";
import { FORMAT_LABEL } from "../tables/layout/down";
import { earlierKindOf } from "./earlier-formats";
import { KIND_LABEL, type SheetBuilder } from "./kit/sheet-builder";
import { STYLE } from "./kit/theme";

/** Format 2 added the store's inputs and quotes, 3 more of those inputs, and 4 the label on every sheet. */
const WORKBOOK_FORMAT = 4;

export const ABOUT = {
  sheets: "Its sheets",
  format: FORMAT_LABEL,
  results: "Results are",
  changed: "Inputs changed since",
};
export const [LIVE_FORMULAS, PLAIN_VALUES] = ["live formulas", "plain values"];

/** A user may have put a few rows above a sheet's title. */
const LABELLED_ROWS = 10;

export interface SheetCells {
  name: string;
  /** From A1. */
  cells: Grid;
}

/** Which sheet of a report this is, such as "Items", whatever its tab and title say. Undefined for a user's own. */
export function kindOf(cells: Grid): string | undefined {
  const label = cells
    .slice(0, LABELLED_ROWS)
    .flat()
    .find((cell) => typeof cell === "string" && cell.startsWith(KIND_LABEL));
  return typeof label === "string" ? label.slice(KIND_LABEL.length) : earlierKindOf(cells);
}

/** The first cell to the right of a label in column A. Undefined if there is no such label. */
export function labelled(cells: Grid, label: string): Cell | undefined {
  const row = cells.find(([first]) => textOf(cellOf(first)) === label)?.map(cellOf);
  return row && (row.slice(1).find((cell) => cell !== null) ?? null);
}

/** Records how a report was made: `facts`, whether its results are live, and the format. Values are in column C. */
export function aboutBlock(page: SheetBuilder, facts: [label: string, value: string][]): void {
  const rows = [
    ...facts.filter(([, value]) => value !== ""),
    [ABOUT.results, page.live ? LIVE_FORMULAS : PLAIN_VALUES],
    [ABOUT.format, WORKBOOK_FORMAT],
  ];
  page.heading("About this report");
  const block = page.values(
    page.row,
    0,
    rows.map(([label, value]) => [label, "", value]),
  );
  page.style(block, { ...STYLE.note, align: "left" });
  page.row += block.rows;
}

export function checkFormat(format: number): void {
  if (format > WORKBOOK_FORMAT)
    throw new InputError(
      "This report comes from a newer Preservation Toolkit. Update the add-in to open it.",
    );
}
