// What an earlier report holds beside its items, so that it is whole when it is read again.
import type { Tables } from "../plan";
import type { Replay } from "../plan/replay";
import { replayOn } from "./replay-sheet";
import { cellOf, textOf, type Grid } from "../tables/cells/cell";
import { quoteRows } from "../tables/layout/down";
import type { Source } from "../tables/layout/source";
import { readQuotes } from "../tables/quotes";
import type { ItemReader } from "../tables/scenario/reading";
import { fitsOn } from "./portfolio/sheets/demand";
import { QUOTES_NOTE, QUOTES_ROW } from "./portfolio/sheets/quotes";
import { tagOf, titleOf } from "./portfolios";

type Sheet = Source & { name: string };

export type Kept = Pick<Tables, "quotes" | "fits"> & { replay?: Replay };

const rowsOf = (sheet: Sheet): Grid => [...sheet.batches()].flatMap(({ rows }) => rows);

/** `list` reads `own`, which is one of `sheets`. Nothing, unless that is a report's Inputs or Items. */
export function keptWith(list: ItemReader, own: Sheet, sheets: readonly Sheet[]): Kept {
  const { grid, layout } = list;
  if (layout.direction === "down" ? !layout.ours : titleOf(grid) !== "Items") return {};
  const titled = (title: string): Sheet[] => sheets.filter(({ head }) => titleOf(head) === title);
  const isAlone = titled("Items").length + titled("Inputs").length === 1;
  const [quotes, demand, replayed] = ["Quotes", "Demand", "Replay"].map((title) =>
    titled(title).find((sheet) => isAlone || tagOf(sheet) === tagOf(own)),
  );
  const replay = replayed && replayOn(rowsOf(replayed));
  if (layout.direction === "down")
    return { replay, quotes: readQuotes(quoteRows(grid).map((row) => grid[row])) };
  const isOurs = quotes && textOf(cellOf(quotes.head[1]?.[0])) === QUOTES_NOTE;
  return {
    replay,
    quotes: isOurs ? readQuotes(rowsOf(quotes).slice(QUOTES_ROW), { ...quotes, hiddenRows: [] }) : undefined,
    fits: demand && fitsOn(rowsOf(demand)),
  };
}
