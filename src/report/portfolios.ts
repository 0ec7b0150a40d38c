// Which sheets of a workbook are a report's, and which of them make up a portfolio.
import { cellOf, textOf, type Grid } from "../tables/cells/cell";
import type { SheetCells } from "./scenario/discovery";
import { OUT_OF_DATE } from "./portfolio/staleness";

export const PORTFOLIO_TITLES = [
  "Portfolio",
  "Schedule",
  "Deliveries",
  "Investment",
  "Replay",
  "Items",
  "Demand",
  "Quotes",
];

/** The ending of the sheets that an update has put aside. */
export const OLD = "old";

export interface FoundPortfolio {
  /** The name of its first sheet. */
  name: string;
  /** The names of all its sheets, by their titles. */
  sheets: Record<string, string>;
  /** What their names have in brackets at the end, if anything. */
  tag: string;
  live: boolean;
  outOfDate: boolean;
}

const textAt = (cells: Grid, row: number, column = 0): string => textOf(cellOf(cells[row]?.[column]));

/** What a report's sheet is, by the title in its first cell, whatever its tab is called. */
export function titleOf(cells: Grid): string {
  return textAt(cells, 0).split(":")[0];
}

/** The sheets of one report have the same ending, such as " (2)", where a workbook has several. */
export function tagOf({ name }: { name: string }): string {
  return /\((.*)\)$/.exec(name)?.[1] ?? "";
}

/** A report's sheet has one of these titles, and under it a sentence that stands alone. A user's "Items" has a header there. */
export function isTitled(cells: Grid, titles: readonly string[]): boolean {
  return titles.includes(titleOf(cells)) && /\s.*\.$/.test(textAt(cells, 1)) && !textAt(cells, 1, 1);
}

/** Those that can be worked out again, since they have their Items sheet. */
export function findPortfolios(corners: readonly SheetCells[]): FoundPortfolio[] {
  const ours = corners.filter(({ cells }) => isTitled(cells, PORTFOLIO_TITLES));
  const titled = (title: string): SheetCells[] => ours.filter(({ cells }) => textAt(cells, 0) === title);
  const firsts = titled("Portfolio");
  return firsts.flatMap((first) => {
    const tag = tagOf(first);
    const members = PORTFOLIO_TITLES.flatMap((title): [string, SheetCells][] => {
      const all = title === "Portfolio" ? [first] : titled(title);
      // Tabs may have been renamed. A report on one item has a Schedule and a Replay too.
      const isOnly = firsts.length === 1 && all.length === 1 && !["Schedule", "Replay"].includes(title);
      const own = all.filter((sheet) => isOnly || tagOf(sheet) === tag);
      return own.length === 1 ? [[title, own[0]]] : [];
    });
    const items = members.find(([title]) => title === "Items")?.[1];
    if (!items || tag.split(" ")[0] === OLD) return [];
    return {
      name: first.name,
      sheets: Object.fromEntries(members.map(([title, { name }]) => [title, name])),
      tag,
      live: textAt(items.cells, 1).includes("yellow cells"),
      outOfDate: members.some(([, { cells }]) => textAt(cells, 0, 1) === OUT_OF_DATE),
    };
  });
}
