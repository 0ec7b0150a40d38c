import type { Column } from "../../model/columns";
import { FIGURE } from "../../model/figures";
import { RANK, Vocabulary } from "../cells/headings";
import { anyOf, wordsFor, type Term } from "../cells/languages";
import { wordsOf } from "../cells/units";
import { KEY_COLUMNS, type KeyKind } from "../layout/keys";
import type { Slot } from "../layout/slots";

const sure = (term: Term): string[] => wordsFor(term, "sure");
const vague = (term: Term): string[] => wordsFor(term, "vague");

/** A heading or a cell as the patterns see it. */
export function phraseOf(text: string): string {
  // The Turkish İ keeps its dot as a mark of its own in lower case.
  return wordsOf(text.replace(/İ/g, "I")).join(" ").toLowerCase();
}

/** Matches a heading that has one of the English words or another language's word for `term`, and none of `unless`. */
function having(english: string, term: Term, unless?: string): RegExp {
  return new RegExp(`^${unless ? `(?!.*(?:${unless}))` : ""}.*(?:\\b(?:${english})\\b|${anyOf(sure(term))})`);
}

/** Words that make a price someone else's. */
export const NOT_THE_PRICE = having(
  "costs?|purchase|purchasing|buy|buying|wholesale|supplier|vendor|competitor|comp|compare|rival|index|change|margin",
  "cost",
);
const NOT_SALES =
  "cost|price|value|revenue|amount|stock|hand|inventory|order|ordered|received|delivered|waste|wasted|returns?|returned|forecast|budget|plan|measure|per case|pack|promo\\w*|last|prior|ly";
const NOT_FOREIGN_SALES = anyOf((["cost", "stock", "return", "waste", "delivered"] as const).flatMap(sure));

// prettier-ignore
const SALES_COLUMNS = [
  {
    key: "date", name: "Date", unit: "text",
    aliases: ["Sale date", "Sales date", "Transaction date", "Business date", "Calendar date", "Week ending", "Week starting", "Week commencing", "Week beginning", "Week start", "Week end", ...sure("date")],
    hints: vague("date"),
    pattern: having("date|timestamp|datetime", "date"),
  },
  { key: "day", name: "Day", unit: "text", aliases: ["Day number"], hints: wordsFor("day") },
  { key: "week", name: "Week", unit: "text", aliases: ["Week number", "Week ID", "Wk", "ISO week", "Fiscal week", "Year week", "Calendar week"], hints: wordsFor("week") },
  { key: "month", name: "Month", unit: "text", aliases: ["Month number", "Year month"], hints: wordsFor("month") },
  { key: "year", name: "Year", unit: "text", aliases: ["Fiscal year", "ISO year"], hints: wordsFor("year") },
  { key: "period", name: "Period", unit: "text", aliases: ["Period number"] },
  {
    key: "revenue", name: "Revenue", unit: "money",
    aliases: ["Turnover", "Sales value", "Sales amount", "Sales revenue", "Net revenue", "Dollar sales", "Line total", "Line amount", "Total price", "Extended price", ...sure("revenue")],
    hints: ["Amount", "Total", "Value", "Net sales", "Gross sales", "Net amount", "Total amount", ...vague("revenue")],
    pattern: having("revenue|turnover", "revenue"),
  },
  {
    key: "price", name: "Price", unit: "money per unit",
    spellings: ["Unit price", "Selling price", "Sales price", "Retail price", "Shelf price"],
    aliases: ["ASP", ...sure("price")],
    pattern: having("price", "price"),
  },
  {
    key: "quantity", name: "Units sold", unit: "units",
    spellings: ["Units", "Sold", "Quantity sold", "Unit sales", "Sales units", "Sales quantity"],
    aliases: ["Volume", "Sales volume", "Total volume", ...sure("quantity")],
    hints: ["Sales", "Total sales", "Demand", "Count", "Cases", "Movement", "Sale amount", ...vague("quantity")],
    pattern: having("quantity|units|sold|volume", "quantity", `\\b(?:${NOT_SALES})\\b|${NOT_FOREIGN_SALES}`),
  },
  {
    key: "promotion", name: "Promotion", unit: "text", several: true,
    aliases: ["Ad", "TPR", "On sale", "Special", "Activity flag"],
    pattern: having("promo\\w*|deals?|feat|featured?|display|flyer|circular|coupon|discount(ed)?|markdown|clearance|offer|campaign|advert\\w*", "promotion", "\\b(?:cost|units|sales|quantity|spend)\\b"),
  },
  { key: "receipt", name: "Receipt", unit: "text", several: true, pattern: having("receipt|transaction|invoice|ticket|basket|order (id|number)", "receipt") },
] as const satisfies readonly Column[];

export type HistoryKey = (typeof SALES_COLUMNS)[number]["key"] | KeyKind | "pack" | "currency";

export const HISTORY_WORDS = new Vocabulary<HistoryKey>([
  ...SALES_COLUMNS,
  ...KEY_COLUMNS,
  { ...FIGURE.pack, key: "pack" },
  { ...FIGURE.currency, key: "currency" },
]);

/** Gives a column the role that its cells show. */
export function assign(slot: Slot<HistoryKey>, key: HistoryKey): void {
  Object.assign(slot, { key, rank: RANK.content, refused: undefined });
}
