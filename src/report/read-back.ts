// What an earlier report holds beside its items, so that it is whole when it is read again.
import type { Tables } from "../plan";
import { cellOf, textOf, type Grid } from "../tables/cells/cell";
import { quoteRows } from "../tables/layout/down";
import type { Source } from "../tables/layout/source";
import { readQuotes } from "../tables/quotes";
import type { ItemReader } from "../tables/scenario/reading";
import { fitsOn } from "./portfolio/sheets/demand";
import { QUOTES_NOTE, QUOTES_ROW } from "./portfolio/sheets/quotes";
import { tagOf, titleOf } from "./portfolios";

type Sheet = Source & { name: string };

/** `list` reads `own`, which is one of `sheets`. Nothing, unless that is a report's Inputs or Items. */
export function keptWith(
  list: ItemReader,
  own: Sheet,
  sheets: readonly Sheet[],
): Pick<Tables, "quotes" | "fits"> {
  const { grid, layout } = list;
  if (layout.direction === "down")
    return layout.ours ? { quotes: readQuotes(quoteRows(grid).map((row) => grid[row])) } : {};
  const titled = (title: string): Sheet[] => sheets.filter(({ head }) => titleOf(head) === title);
  if (titleOf(grid) !== "Items") return {};
  const [quotes, demand] = ["Quotes", "Demand"].map((title) =>
    titled(title).find((sheet) => titled("Items").length === 1 || tagOf(sheet) === tagOf(own)),
  );
  const rowsOf = (sheet: Sheet): Grid => [...sheet.batches()].flatMap(({ rows }) => rows);
  const isOurs = quotes && textOf(cellOf(quotes.head[1]?.[0])) === QUOTES_NOTE;
  return {
    quotes: isOurs ? readQuotes(rowsOf(quotes).slice(QUOTES_ROW), { ...quotes, hiddenRows: [] }) : undefined,
    fits: demand && fitsOn(rowsOf(demand)),
  };
}
