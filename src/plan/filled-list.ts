// An item list made from a sales history, for someone who has none.
import type { HistoryFit } from "../estimate/history";
import { groupedBy } from "../model/lists";
import { HISTORY_WORDS } from "../tables/history/vocabulary";
import { namesPlace } from "../tables/layout/keys";
import type { History } from "./history";

type Sold = History["items"];

export interface FilledList {
  header: string[];
  /** A row for each product that is still sold. A cell that is left to type is undefined. */
  rows: (string | number | undefined)[][];
  /** The headings of the columns with such cells. */
  toType: string[];
}

/** Stores whose prices are within this share of each other have one price. */
const SAME_PRICE = 0.01;

const rounded = (value: number | undefined): number | undefined => value && Number(value.toPrecision(6));

/** Where its stores' prices differ the cell stays empty, so that each keeps its own from the history. */
function priceOf(stores: Sold): number | "" | undefined {
  const prices = stores.flatMap(({ fit }) => fit.price ?? []);
  return prices.every((price) => Math.abs(price / prices[0] - 1) < SAME_PRICE) ? rounded(prices[0]) : "";
}

export function filledList({ items, keyColumns, columns }: History): FilledList {
  const sold = items.filter(({ fit }) => !fit.ended);
  const products = groupedBy(sold, ({ product }) => product);
  const parts = [...keyColumns.keys()].filter((part) => !namesPlace(keyColumns[part].key));
  const names = parts.map((part) => {
    const { key, label } = keyColumns[part];
    return keyColumns.some((other, place) => place !== part && other.key === key)
      ? label
      : HISTORY_WORDS.column[key].name;
  });
  const tax = columns.find(({ key }) => key === "price" || key === "revenue")?.unit.tax;
  const told = (field: keyof HistoryFit) => (stores: Sold) =>
    stores.every(({ fit }) => fit[field] !== undefined) ? "" : undefined;
  const figures: [heading: string, valueOf: (stores: Sold) => number | "" | undefined][] = [
    [`Selling price${tax ? ` (${tax === "included" ? "incl." : "excl."} tax)` : ""}`, priceOf],
    ["Tax rate", () => (tax === "included" ? undefined : "")],
    ["Purchase price", (stores) => rounded(stores.map(({ cost }) => cost()).find(Boolean))],
    ["Shelf life (days)", () => undefined],
    ["Waste %", told("waste")],
    ["Days between deliveries", told("gap")],
    ["Delivery cost", () => undefined],
  ];
  const cells = products.map((stores) => figures.map(([, valueOf]) => valueOf(stores)));
  // What the history gives for every item needs no column.
  const shown = [...figures.keys()].filter((place) => cells.some((row) => row[place] !== ""));
  return {
    header: [...names, ...shown.map((place) => figures[place][0])],
    rows: products.map(([{ keys }], row) => [
      ...parts.map((part) => keys[part]),
      ...shown.map((place) => cells[row][place]),
    ]),
    toType: shown
      .filter((place) => cells.some((row) => row[place] === undefined))
      .map((place) => figures[place][0]),
  };
}
