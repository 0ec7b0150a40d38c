// The columns of a table of quotes.
import type { Column } from "../../model/columns";
import { FIGURE } from "../../model/figures";
import type { Quote } from "../../model/quote";
import type { Table } from "../cells/cell";
import { Vocabulary } from "../cells/headings";
import { GROUPING_COLUMNS } from "../layout/keys";

export const NUMBERS = ["perPeriod", "perUnit", "removes", "days"] as const;
/** What says whom a quote is for. */
export const TARGETS = ["item", "supplier", "category"] as const;
export type Target = (typeof TARGETS)[number];
export type NumberKey = (typeof NUMBERS)[number] | "upFront" | "years";
export type QuoteKey = "name" | "shared" | Target | NumberKey;

// prettier-ignore
const COLUMNS: readonly Column<QuoteKey>[] = [
  { key: "name", name: "Name", unit: "text", aliases: ["Quote", "Offer", "Quote name", "Option"] },
  {
    key: "perPeriod", name: "Cost per period", unit: "money per period", aliases: ["Fixed cost", "Quoted cost", "Running cost"],
    pattern: /^(cost|fee|price) per (day|week|month|year)$|^(daily|weekly|monthly|yearly|annual) (cost|fee)$/,
  },
  {
    key: "perUnit", name: "Cost per unit", unit: "money per unit", aliases: ["Unit cost", "Cost per unit received", "Received cost per unit"],
    pattern: /^(cost|fee|price) per (case|item|piece|kg|\d+)$/,
  },
  { ...FIGURE.quote_removes, key: "removes" },
  { key: "days", name: "Days of life added", unit: "days", aliases: ["Life added", "Shelf life added", "Extra life", "Extra shelf life", "Extra days", "Days added"] },
  { key: "item", name: "Item", unit: "text", aliases: ["SKU", "Product", "Brand"] },
  ...GROUPING_COLUMNS,
  { key: "shared", name: "Shared", unit: "text", aliases: ["Shared quote", "Shared?", "Is shared"] },
  { key: "upFront", name: "Up-front cost", unit: "money", aliases: ["Up front", "One-off cost", "One-time cost", "Capital cost", "Investment", "Capex"] },
  { key: "years", name: "Years of use", unit: "days", aliases: ["Useful life", "Service life"] },
];
export const QUOTE_WORDS = new Vocabulary(COLUMNS);

/** Quotes as a table that reads back the same. */
export function quotesTable(quotes: readonly Quote[]): Table {
  return [
    COLUMNS.slice(0, 5).map(({ name }) => name),
    ...quotes.map((quote) => [quote.name, ...NUMBERS.map((key) => quote[key])]),
  ];
}
