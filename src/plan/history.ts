import { fitItems, type HistoryFit } from "../estimate/history";
import type { Series } from "../estimate/series";
import { count, quoted, some } from "../tables/cells/phrases";
import { readSales, type Sales } from "../tables/history";
import type { HistoryOptions } from "../tables/history/columns";
import { warning, type Remark, type Source } from "../tables/layout/source";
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

export function fitRemarks(fits: readonly HistoryFit[]): Remark[] {
  const kinds: [string, (fit: HistoryFit) => boolean][] = [
    ["A weak fit", ({ quality }) => quality === "weak"],
    ["An elasticity borrowed from other items", ({ quality }) => quality === "borrowed"],
    ["No elasticity from the history", ({ quality }) => quality === "none"],
  ];
  const remarks = kinds.flatMap(([text, applies]) => {
    const names = fits.filter(applies).map(({ item }) => quoted(item));
    return names.length > 0 ? [warning(`${text}: ${some(names, 4)}.`)] : [];
  });
  const left = fits.flatMap(({ item, leftOut = [] }) =>
    leftOut.map((text) => warning(`${quoted(item)}: ${text}`)),
  );
  return [
    ...remarks,
    ...(left.length > 5
      ? [
          warning(
            `Rows of the history are left out in ${count(left.length, "place")}; each fit's notes name them.`,
          ),
        ]
      : left),
  ];
}
