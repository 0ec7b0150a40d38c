// What a column can be read as, in groups, with those that a planner's tables usually have first.
import { FIGURE, isFigure, isInput } from "../../../model/figures";
import { INPUT } from "../../../model/inputs";
import { roleName } from "../../../plan/readings";
import { HISTORY_WORDS, type HistoryKey } from "../../../tables/history/vocabulary";
import { isGrouping, isKey } from "../../../tables/layout/keys";
import type { ItemReader } from "../../../tables/scenario/reading";
import type { ItemKey } from "../../../tables/scenario/vocabulary";

/** A group without a title is a plain list. */
export type Menu<Key> = readonly { title?: string; roles: readonly (readonly [Key, string])[] }[];

const USUAL = "Most used";
const LABELS = "Other names and labels";

// prettier-ignore
const USUAL_IN_LISTS: readonly ItemKey[] = ["item", "sku", "name", "w", "p_today", "sales_today", "l", "waste_today", "T_today", "days_today", "k_b", "pack"];
const USUAL_IN_HISTORIES: readonly HistoryKey[] = [
  "date",
  "item",
  "sku",
  "price",
  "quantity",
  "revenue",
  "promotion",
];

const TITLES = {
  Today: "Prices, deliveries and quotes",
  Store: "The store and its orders",
  Truck: "Suppliers and their trucks",
  "Rules and limits": "Rules and limits",
  Buyer: "Your other costs",
  Vendor: "The vendor's costs",
  Demand: "The model's own inputs",
  Spoilage: "The model's own inputs",
  Labels: LABELS,
};

function grouped<Key>(
  keys: readonly Key[],
  usual: readonly Key[],
  titles: readonly string[],
  titleOf: (key: Key) => string,
  nameOf: (key: Key) => string,
): Menu<Key> {
  const others = keys.filter((key) => !usual.includes(key));
  return [USUAL, ...new Set(titles)].map((title) => ({
    title,
    roles: (title === USUAL ? usual : others.filter((key) => titleOf(key) === title)).map((key) => [
      key,
      nameOf(key),
    ]),
  }));
}

export function listMenu(reader: ItemReader, estimated: boolean): Menu<ItemKey> {
  return grouped(
    reader.vocabulary.columns.map(({ key }) => key),
    USUAL_IN_LISTS,
    Object.values(TITLES),
    (key) =>
      isInput(key)
        ? TITLES[INPUT[key].group]
        : isFigure(key)
          ? TITLES[FIGURE[key].group]
          : isGrouping(key)
            ? TITLES.Truck
            : LABELS,
    (key) => roleName(reader, key, estimated),
  );
}

const MORE = "Other times and figures";

export const HISTORY_MENU = grouped(
  HISTORY_WORDS.columns.map(({ key }) => key),
  USUAL_IN_HISTORIES,
  [MORE, LABELS],
  (key) => (isKey(key) ? LABELS : MORE),
  (key) => HISTORY_WORDS.column[key].name,
);
