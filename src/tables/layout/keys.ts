import type { Column } from "../../model/columns";
import { wordsFor } from "../cells/languages";

/** The columns that tell items apart, in an item list and in a history alike. */
// prettier-ignore
export const KEY_COLUMNS = [
  { key: "item", name: "Item", unit: "text", spellings: ["Item name", "Scenario name"] },
  {
    key: "name", name: "Product name", unit: "text", spellings: ["Product", "Article", "Items", "Scenario"],
    aliases: ["Description", "Item description", "Product description", "Article description", "Article name", "SKU name", "SKU description", "Material description"],
    hints: wordsFor("name"),
  },
  {
    key: "sku", name: "Item code", unit: "text",
    aliases: ["Item number", "Item ID", "Product code", "Product number", "Product ID", "Article number", "Article code", "SKU code", "SKU ID", "SKU number", "Stock code", "Material number", "Part number"],
    hints: ["UPC", "EAN", "GTIN", "PLU", "Barcode", "Code", "Material", ...wordsFor("sku")],
  },
  { key: "brand", name: "Brand", unit: "text", aliases: ["Brand name"], hints: wordsFor("brand") },
  { key: "variant", name: "Variant", unit: "text", aliases: ["Variety", "Flavour", "Flavor"], several: true },
  {
    key: "store", name: "Store", unit: "text",
    aliases: ["Store ID", "Store number", "Store code", "Store name", "Shop", "Shop ID", "Outlet", "Branch", "Site", "Location", ...wordsFor("store")],
  },
  { key: "region", name: "Region", unit: "text", aliases: ["Market", "City", "Country", "Territory"], hints: wordsFor("region"), several: true },
  { key: "channel", name: "Channel", unit: "text", aliases: ["Sales channel"] },
] as const satisfies readonly Column[];

export type KeyKind = (typeof KEY_COLUMNS)[number]["key"];

/** The columns that put items in groups, in an item list and in a table of quotes alike. */
// prettier-ignore
export const GROUPING_COLUMNS = [
  {
    key: "supplier", name: "Supplier", unit: "text", aliases: ["Supplier name", "Vendor name"],
    hints: ["Vendor", "Supplier code", "Supplier ID", "Supplier number", "Vendor code", "Vendor ID", "Vendor number"],
  },
  { key: "category", name: "Category", unit: "text", aliases: ["Product category", "Item category", "Category name"], hints: ["Department", "Product group"] },
] as const satisfies readonly Column[];

export type Grouping = (typeof GROUPING_COLUMNS)[number]["key"];

export function isGrouping(key: string | undefined): key is Grouping {
  return key === "supplier" || key === "category";
}

export function isKey(key: string | undefined): key is KeyKind {
  return KEY_COLUMNS.some((column) => column.key === key);
}

/** Whether a kind of key says what is sold, and not where. */
export function namesProduct(key: string | undefined): boolean {
  return key === "item" || key === "name" || key === "sku";
}

export function namesPlace(key: string | undefined): boolean {
  return key === "store" || key === "region" || key === "channel";
}

/** A key as two exports must agree on it: case, spacing and a code's leading zeros do not count. */
export function comparable(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^0+(?=\d+$)/, "");
}

/**
 * A name for each row of keys: the `main` part, and as few others as tell the rows apart, in the
 * table's order. `spare` parts are tried last.
 */
export function namesFor(
  rows: readonly (readonly string[])[],
  main: readonly number[],
  spare: readonly number[] = [],
): string[] {
  const named = (parts: readonly number[]): string[] => {
    const order = [...parts].sort((first, second) => first - second);
    return rows.map((row) =>
      order
        .map((part) => row[part])
        .filter(Boolean)
        .join(" / "),
    );
  };
  let parts = main;
  let names = named(parts);
  let distinct = new Set(names).size;
  const others = (rows[0] ?? []).map((_, part) => part).filter((part) => !spare.includes(part));
  for (const part of [...others, ...spare].filter((part) => !main.includes(part))) {
    if (distinct === rows.length && names.every(Boolean)) break;
    const longer = named([...parts, part]);
    const now = new Set(longer).size;
    if (now > distinct || !names.some(Boolean)) [parts, names, distinct] = [[...parts, part], longer, now];
  }
  return names;
}
