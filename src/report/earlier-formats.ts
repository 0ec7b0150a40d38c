// Sheets of workbook formats 1 to 3 have no label, so they are known by their prose. No other file may do that.
import { cellOf, textOf, type Grid } from "../tables/cells/cell";

// prettier-ignore
const TITLES = [
  "Summary", "Schedule", "Replay", "Inputs", "Steady model", "Comparison", "Sensitivity", "Wholesale", "Deal",
  "Break-even", "Risk", "Audit", "Workings", "Portfolio", "Deliveries", "Investment", "Items", "Demand", "Quotes",
  "Try the formulas", "Scenarios side by side",
];
const RESULTS_ON_ITEMS = ["Cycle time", "Preservation spend", "Delivery size"];

const textAt = (cells: Grid, row: number, column = 0): string => textOf(cellOf(cells[row]?.[column]));

/** Under its title stands a sentence alone, where a user's "Items" has a header. Ours is also known by its results. */
export function earlierKindOf(cells: Grid): string | undefined {
  const [title] = textAt(cells, 0).split(":");
  const hasSentence = /\s\S*\.(\s|$)/.test(textAt(cells, 1)) && !textAt(cells, 1, 1);
  const hasResults = RESULTS_ON_ITEMS.every((heading) => cells[2]?.includes(heading));
  return TITLES.includes(title) && (hasSentence || hasResults) ? title : undefined;
}

/** The sheets that a portfolio had. A report on one item has its name after the title. */
export function isOfEarlierPortfolio(cells: Grid): boolean {
  return /^(Portfolio|Schedule|Deliveries|Investment|Replay|Items|Demand|Quotes)$/.test(textAt(cells, 0));
}

/** Whether a portfolio was made to follow edits, and whether one of its sheets says that it no longer does. */
export function earlierState(items: Grid, all: readonly Grid[]): { live: boolean; outOfDate: boolean } {
  return {
    live: textAt(items, 1).includes("yellow cells"),
    outOfDate: all.some((cells) => textAt(cells, 0, 1).startsWith("Out of date")),
  };
}

/** The weeks between deliveries, which a Schedule sheet of format 3 tells only in words: "Mon, every 2 weeks". */
export function weeksIn(deliveries: string): number {
  return Number(/every (\d) weeks/.exec(deliveries)?.[1] ?? 1);
}
