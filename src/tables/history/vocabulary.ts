import type { Column } from "../../model/columns";
import { FIGURE } from "../../model/figures";
import { RANK, Vocabulary } from "../cells/headings";
import { KEY_COLUMNS, type KeyKind } from "../layout/keys";
import type { Slot } from "../layout/slots";

/** Words that make a price someone else's. */
export const NOT_THE_PRICE =
  /\b(costs?|purchase|purchasing|buy|buying|wholesale|supplier|vendor|competitor|comp|rival|index|change|margin)\b/i;
const NOT_SALES =
  "cost|price|value|revenue|amount|stock|hand|inventory|order|ordered|received|delivered|waste|wasted|returns?|returned|forecast|budget|plan|measure|per case|pack|promo\\w*|last|prior|ly";

// prettier-ignore
const SALES_COLUMNS = [
  {
    key: "date", name: "Date", unit: "text",
    aliases: ["Sale date", "Sales date", "Transaction date", "Business date", "Calendar date", "Week ending", "Week starting", "Week commencing", "Week beginning", "Week start", "Week end"],
    pattern: /\b(date|datum|fecha|timestamp|datetime)\b|日付/,
  },
  { key: "day", name: "Day", unit: "text", aliases: ["Day number"], hints: ["Tag", "Jour"] },
  { key: "week", name: "Week", unit: "text", aliases: ["Week number", "Week ID", "Wk", "ISO week", "Fiscal week", "Year week", "Calendar week"], hints: ["KW", "Woche", "Semaine", "Semana"] },
  { key: "month", name: "Month", unit: "text", aliases: ["Month number", "Year month"], hints: ["Monat", "Mois", "Mes"] },
  { key: "year", name: "Year", unit: "text", aliases: ["Fiscal year", "ISO year"], hints: ["Jahr", "Année", "Año"] },
  { key: "period", name: "Period", unit: "text", aliases: ["Period number"] },
  {
    key: "revenue", name: "Revenue", unit: "money",
    aliases: ["Turnover", "Sales value", "Sales amount", "Sales revenue", "Net revenue", "Dollar sales", "Line total", "Line amount", "Total price", "Extended price", "Umsatz"],
    hints: ["Amount", "Total", "Value", "Net sales", "Gross sales", "Net amount", "Total amount"],
    pattern: /\b(revenue|turnover)\b/,
  },
  {
    key: "price", name: "Price", unit: "money per unit",
    spellings: ["Unit price", "Selling price", "Sales price", "Retail price", "Shelf price"],
    aliases: ["ASP"],
    pattern: /\b(price|preis|verkaufspreis|prix|precio|prezzo|prijs)\b|単価|価格/,
  },
  {
    key: "quantity", name: "Units sold", unit: "units",
    spellings: ["Units", "Sold", "Quantity sold", "Unit sales", "Sales units", "Sales quantity"],
    aliases: ["Volume", "Sales volume", "Total volume"],
    hints: ["Sales", "Total sales", "Demand", "Count", "Cases", "Movement"],
    pattern: new RegExp(`^(?!.*\\b(${NOT_SALES})\\b).*(\\b(quantity|units|sold|volume|menge|absatz|quantité|cantidad)\\b|数量)`),
  },
  {
    key: "promotion", name: "Promotion", unit: "text", several: true,
    aliases: ["Ad", "TPR", "On sale", "Special"],
    pattern: /^(?!.*\b(cost|units|sales|quantity|spend)\b).*\b(promo\w*|deals?|feat|featured?|display|flyer|circular|coupon|discount(ed)?|markdown|offer|campaign|advert\w*|aktion)\b/,
  },
  { key: "receipt", name: "Receipt", unit: "text", several: true, pattern: /\b(receipt|transaction|invoice|ticket|basket|order (id|number))\b/ },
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
