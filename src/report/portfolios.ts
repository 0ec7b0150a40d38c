// Which sheets of a workbook make up a portfolio.
import type { Grid } from "../tables/cells/cell";
import { earlierState, isOfEarlierPortfolio } from "./earlier-formats";
import { ABOUT, kindOf, labelled, LIVE_FORMULAS, type SheetCells } from "./format";

/** In the order of their tabs. */
export const PORTFOLIO_TITLES = [
  "Portfolio",
  "Schedule",
  "Orders",
  "Deliveries",
  "Investment",
  "Replay",
  "Items",
  "Demand",
  "Quotes",
  "Agreed",
  "Workings",
  "As planned",
] as const;
export type PortfolioTitle = (typeof PORTFOLIO_TITLES)[number];

/** A report on one item has these too. */
const SHARED_TITLES: readonly PortfolioTitle[] = [
  "Schedule",
  "Orders",
  "Replay",
  "Agreed",
  "Workings",
  "As planned",
];

/** The ending of the sheets that an update has put aside. */
export const OLD = "old";
const isOld = (tag: string): boolean => tag.split(" ")[0] === OLD;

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

/** An Orders sheet, and the sheet of agreed schedules that it reads. */
export interface FoundOrders {
  orders: string;
  agreed: string;
}

/** Those of every report, on one item or many, that an update has not put aside. */
export function findOrders(corners: readonly SheetCells[]): FoundOrders[] {
  const [all, tables] = ["Orders", "Agreed"].map((kind) =>
    corners.filter((sheet) => kindOf(sheet.cells) === kind && !isOld(tagOf(sheet))),
  );
  return all.flatMap((orders) => {
    const agreed = tables.find((table) => all.length + tables.length === 2 || tagOf(table) === tagOf(orders));
    return agreed ? { orders: orders.name, agreed: agreed.name } : [];
  });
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
    // A report on one item may have the same ending, and sheets of the titles that this portfolio lacks.
    const listed = labelled(first.cells, ABOUT.sheets);
    const isOwn = (title: string, { cells }: SheetCells): boolean =>
      typeof listed === "string" ? listed.split(", ").includes(title) : isOfEarlierPortfolio(cells);
    const members = PORTFOLIO_TITLES.flatMap((title): [string, SheetCells][] => {
      const all = title === "Portfolio" ? [first] : titled(title).filter((sheet) => isOwn(title, sheet));
      // Tabs may have been renamed.
      const mayBeOthers = SHARED_TITLES.includes(title) && kinds.includes("Inputs");
      const isOnly = firsts.length === 1 && all.length === 1 && !mayBeOthers;
      const own = all.filter((sheet) => isOnly || tagOf(sheet) === tag);
      return own.length === 1 ? [[title, own[0]]] : [];
    });
    const items = members.find(([title]) => title === "Items")?.[1];
    if (!items || isOld(tag)) return [];
    const grids = members.map(([, { cells }]) => cells);
    return {
      name: first.name,
      sheets: Object.fromEntries(members.map(([title, { name }]) => [title, name])),
      tag,
      ...(stateOf(first.cells) ?? earlierState(items.cells, grids)),
    };
  });
}
