// Which sheets of a workbook make up a portfolio.
import type { Grid } from "../tables/cells/cell";
import { earlierState } from "./earlier-formats";
import { ABOUT, kindOf, labelled, LIVE_FORMULAS, type SheetCells } from "./format";

/** In the order of their tabs. */
export const PORTFOLIO_TITLES = [
  "Portfolio",
  "Schedule",
  "Deliveries",
  "Investment",
  "Replay",
  "Items",
  "Demand",
  "Quotes",
  "As planned",
] as const;
export type PortfolioTitle = (typeof PORTFOLIO_TITLES)[number];

/** A report on one item has these too. */
const SHARED_TITLES: readonly PortfolioTitle[] = ["Schedule", "Replay"];

/** The ending of the sheets that an update has put aside. */
export const OLD = "old";

export interface FoundPortfolio {
  /** The name of its first sheet. */
  name: string;
  /** The names of all its sheets, by their titles. */
  sheets: Record<string, string>;
  /** What their names have in brackets at the end, if anything. */
  tag: string;
  /** Undefined before format 4. */
  format?: number;
  /** Whether it was made to follow edits, if only by saying that it is out of date. */
  live: boolean;
  outOfDate: boolean;
}

/** The sheets of one report have the same ending, such as " (2)", where a workbook has several. */
export function tagOf({ name }: { name: string }): string {
  return /\((.*)\)$/.exec(name)?.[1] ?? "";
}

function stateOf(first: Grid): Pick<FoundPortfolio, "format" | "live" | "outOfDate"> | undefined {
  const [format, results, changed] = [ABOUT.format, ABOUT.results, ABOUT.changed].map((label) =>
    labelled(first, label),
  );
  if (format === undefined) return undefined;
  const live = results === LIVE_FORMULAS || changed !== undefined;
  return { format: Number(format), live, outOfDate: changed === "yes" };
}

/** Those that can be worked out again, since they have their Items sheet. */
export function findPortfolios(corners: readonly SheetCells[]): FoundPortfolio[] {
  const kinds = corners.map(({ cells }) => kindOf(cells));
  const titled = (title: string): SheetCells[] => corners.filter((_, index) => kinds[index] === title);
  const firsts = titled("Portfolio");
  return firsts.flatMap((first) => {
    const tag = tagOf(first);
    const members = PORTFOLIO_TITLES.flatMap((title): [string, SheetCells][] => {
      const all = title === "Portfolio" ? [first] : titled(title);
      // Tabs may have been renamed.
      const isOnly = firsts.length === 1 && all.length === 1 && !SHARED_TITLES.includes(title);
      const own = all.filter((sheet) => isOnly || tagOf(sheet) === tag);
      return own.length === 1 ? [[title, own[0]]] : [];
    });
    const items = members.find(([title]) => title === "Items")?.[1];
    if (!items || tag.split(" ")[0] === OLD) return [];
    const grids = members.map(([, { cells }]) => cells);
    return {
      name: first.name,
      sheets: Object.fromEntries(members.map(([title, { name }]) => [title, name])),
      tag,
      ...(stateOf(first.cells) ?? earlierState(items.cells, grids)),
    };
  });
}
