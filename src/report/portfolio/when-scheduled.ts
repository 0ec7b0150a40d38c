// Whether a portfolio gets schedules, and what they are made from.
import type { Answer } from "../../analysis/fields";
import { scheduleRows } from "../../results/schedule-fields";
import { jobsOf } from "../../results/schedule-tables";
import { cellOf, ErrorValue } from "../../tables/cells/cell";
import type { Items } from "../../plan/items";
import type { Quotes } from "../../tables/quotes";
import { note, type Remark } from "../../tables/layout/source";
import { STORE_KEYS } from "../../tables/scenario/store-inputs";
import { within, type Task } from "../../tasks/task";
import { SheetBuilder } from "../kit/sheet-builder";
import { PORTFOLIO_SCHEDULE_FIELDS } from "./sheets/item-schedules";

/** More items than this take over half a minute, so they are scheduled only on request. */
export const MOST_SCHEDULED_UNASKED = 500;

export interface Scheduling {
  quotes?: Quotes;
  /** Each item's schedule, if they have been worked out already. */
  rows?: Answer[][];
}

function hasStoreColumns({ givenKeys }: Items): boolean {
  return STORE_KEYS.some((key) => givenKeys.includes(key));
}

/** Item lists and tables with any of the store's inputs are scheduled, unless they are long. */
export function isScheduledUnasked(items: Items): boolean {
  return (items.estimated || hasStoreColumns(items)) && items.count <= MOST_SCHEDULED_UNASKED;
}

/** Says which columns go unused for want of schedules. */
export function unscheduledRemarks(items: Items): Remark[] {
  const text =
    "The store's inputs, such as case pack and lead time, are not used, since schedules were not asked for.";
  return hasStoreColumns(items) ? [note(text)] : [];
}

export function* portfolioSchedules(items: Items, { quotes, rows }: Scheduling): Task<Answer[][]> {
  return (
    rows ??
    (yield* scheduleRows(yield* within(0, 0, jobsOf(items, quotes)), "integrated", PORTFOLIO_SCHEDULE_FIELDS))
  );
}

export const QUOTES_ROW = 3;

/** The quotes as they were given, for the record. */
export function quotesSheet(name: string, { reader }: Quotes): SheetBuilder {
  const width = reader.grid.reduce((widest, row) => Math.max(widest, row.length), 1);
  const page = new SheetBuilder(name, Array<number>(width).fill(160), false);
  page.title("Quotes", "The offers that the schedules chose among, as they were given.");
  const rows = reader.grid.map((row) =>
    Array.from({ length: width }, (_, column) => {
      const cell = cellOf(row[column]);
      return typeof cell === "number" ? cell : cell instanceof ErrorValue ? cell.code : String(cell ?? "");
    }),
  );
  page.table(page.values(QUOTES_ROW, 0, rows), []);
  return page;
}
