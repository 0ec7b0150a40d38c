// A portfolio, worked out again from its own sheets.
import type { Task } from "../tasks/task";
import { itemReader } from "../tables/scenario/reading";
import { isUsedByStore } from "../tables/scenario/store-inputs";
import type { Destination, Report } from "./kit/description";
import { plannedReport } from "./portfolio";
import { PORTFOLIO_TITLES } from "./portfolios";
import { keptWith, rowsOf, type Sheet } from "./read-back";

export interface Remake {
  /** The rows below the header of Items. */
  rows: number;
  /** The titles of the sheets that it stands for. A sheet that could not be read back is not among them. */
  replaces: string[];
  make: (destination: Destination) => Task<Report>;
}

/** `items` is one of `sheets`. With `stands`, the agreed schedules stay as they are. Throws an `InputError` if it or the quotes cannot be read. */
export function remake(items: Sheet, sheets: readonly Sheet[], scheduled: boolean, stands = false): Remake {
  const list = itemReader(rowsOf(items), items);
  const kept = keptWith(list, items, sheets);
  const options = scheduled ? { schedules: true } : { uses: isUsedByStore };
  return {
    rows: list.grid.length - list.firstRow,
    replaces: PORTFOLIO_TITLES.filter(
      (title) =>
        (title !== "Quotes" || kept.quotes) &&
        (title !== "Demand" || kept.fits) &&
        (title !== "Replay" || (kept.replay && scheduled)),
    ),
    make: (destination) =>
      plannedReport({ list, ...kept, ordering: { ...kept.ordering, stands } }, options, destination),
  };
}
