import { fitItems, type HistoryFit } from "../estimate/history";
import type { Series } from "../estimate/series";
import { readSales, type Sales } from "../tables/history";
import type { HistoryOptions } from "../tables/history/columns";
import type { Source } from "../tables/layout/source";
import { within, type Task } from "../tasks/task";

/** A sales history with a fit for each item. */
export interface History extends Omit<Sales, "items"> {
  items: { keys: string[]; currency?: string; fit: HistoryFit; series: () => Series }[];
}

/** Throws an `InputError` if the columns or the dates are in doubt. A bad item fails alone. */
export function* readHistory(source: Source, options?: HistoryOptions): Task<History> {
  const sales = yield* within(0, 0.65, readSales(source, options));
  const fits = yield* within(0.65, 1, fitItems(sales.items, sales.calendar));
  const items = sales.items.map(({ keys, currency, load }, index) => ({
    keys,
    currency,
    fit: fits[index],
    series: () => load().series,
  }));
  return { ...sales, items };
}
