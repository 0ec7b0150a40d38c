// What an earlier report holds beside its items, so that it is whole when it is read again.
import { attempt, ToolkitError } from "../model/errors";
import type { Tables } from "../plan";
import type { Replay } from "../plan/replay";
import { OrdersOnSheet } from "./orders/on-sheet";
import { replayOn } from "./replay-sheet";
import type { Grid } from "../tables/cells/cell";
import { quoteRows } from "../tables/layout/down";
import type { Source } from "../tables/layout/source";
import { readQuotes } from "../tables/quotes";
import type { ItemReader } from "../tables/scenario/reading";
import { fitsOn, readOn } from "./portfolio/sheets/demand";
import { QUOTES_ROW } from "./portfolio/sheets/quotes";
import { AgreedTable } from "../tables/orders/agreed";
import type { Ordering } from "./orders";
import { kindOf } from "./format";
import { tagOf } from "./portfolios";

export type Sheet = Source & { name: string };

export type Kept = Pick<Tables, "quotes" | "fits" | "read"> & { replay?: Replay; ordering?: Ordering };

export const rowsOf = (sheet: Sheet): Grid => [...sheet.batches()].flatMap(({ rows }) => rows);

/** The sheets that can be the home of items: a user's own, and a report's Inputs or Items. */
export function homesAmong<Own extends Sheet>(sheets: readonly Own[]): Own[] {
  const homes = sheets.filter(({ head }) => [undefined, "Inputs", "Items"].includes(kindOf(head)));
  return homes.length > 0 ? homes : [...sheets];
}

/** A sheet that can no longer be read hands on nothing. */
export function orderingOn(orders: Sheet | undefined, agreed: Sheet | undefined): Ordering {
  const read = <T>(work: () => T): T | undefined => {
    const result = attempt(work);
    return result instanceof ToolkitError ? undefined : result;
  };
  return {
    entries: orders && read(() => new OrdersOnSheet(rowsOf(orders), orders.date1904).entries),
    agreed: agreed && read(() => new AgreedTable(rowsOf(agreed), agreed)),
  };
}

/** `list` reads `own`, which is one of `sheets`. Nothing, unless that is a report's Inputs or Items. */
export function keptWith(list: ItemReader, own: Sheet, sheets: readonly Sheet[]): Kept {
  const { grid, layout } = list;
  if (layout.direction === "down" ? !layout.ours : kindOf(grid) !== "Items") return {};
  const titled = (title: string): Sheet[] => sheets.filter(({ head }) => kindOf(head) === title);
  const isAlone = titled("Items").length + titled("Inputs").length === 1;
  const [quotes, demand, replayed, orders, agreed] = ["Quotes", "Demand", "Replay", "Orders", "Agreed"].map(
    (title) => titled(title).find((sheet) => isAlone || tagOf(sheet) === tagOf(own)),
  );
  const replay = replayed && replayOn(rowsOf(replayed));
  const ordering = orderingOn(orders, agreed);
  if (layout.direction === "down")
    return { replay, ordering, quotes: readQuotes(quoteRows(grid).map((row) => grid[row])) };
  return {
    replay,
    ordering,
    quotes: quotes && readQuotes(rowsOf(quotes).slice(QUOTES_ROW), { ...quotes, hiddenRows: [] }),
    fits: demand && fitsOn(rowsOf(demand)),
    read: demand && readOn(demand.head),
  };
}
