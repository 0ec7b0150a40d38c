import type { Column } from "../../model/columns";
import { FIGURE } from "../../model/figures";
import { Vocabulary } from "../cells/headings";
import { anyOf, wordsFor, type Term } from "../cells/languages";
import { wordsOf } from "../cells/units";
import { KEY_COLUMNS, type KeyKind } from "../layout/keys";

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

const words = (english: string): RegExp => new RegExp(`\\b(?:${english})\\b`);

const CODE = "id|ids|code|no|nbr|nr|num|number|key|#";
const PLACES = "store|shop|outlet|branch|warehouse|plant|depot|site|location|restaurant|kiosk|pharmacy";
const PRODUCTS = "item|product|article|sku|material|dish|meal";
const CUSTOMERS = "customers?|clients?|cust|member|ship|shipping|bill|billing";

/** What else the words of a heading say of its column. */
// prettier-ignore
export const HEADING = {
  cost: having("costs?|purchase|purchasing|buy|buying|supplier|vendor", "cost"),
  notThePrice: words("wholesale|competitor|comp|compare|rival|index|change|margin"),
  listPrice: words("list|regular|base|standard|full|rrp|msrp"),
  netPrice: words("net|paid|final|after|discounted"),
  gross: words("gross|brutto"),
  lineTotal: words("total|amount|value|cogs|goods"),
  takings: /^(?!.*(?:unit|qty|quantity|volume)).*sale/,
  rate: /\b(?:rate|ratio)\b|率/,
  markdown: new RegExp(`mark ?down|clearance|discount|打折|${anyOf(sure("discount"))}`),
  inStock: words("in ?stock|availab\\w+"),
  outOfStock: /\b(?:out|oos)|stockout/,
  lineItem: /^line ?item\b/,
  otherDate: words("expir\\w+|before|use by|due|ship\\w*|deliver\\w*|birth|launch|updated|modified|cancel\\w*"),
  /** Under these a "Delivery" is a way to sell. */
  howSold: words("order type|fulfil\\w*|dining|service|shipping|channel|payment|tender|cash"),
  notAType: words("category|department|group|class|notes?|comments?|customer|name"),
  notUnits: words("time|hour|age|rating|tax|vat|margin|profit|balance|temp\\w*|index|unnamed|row|table|phone|zip"),
  /** Beside a column for each item, these describe the day. */
  ofTheDay: new RegExp(`^(?:week ?day|dow|day of week|hour|time|holiday|temp\\w*|rain\\w*|weather|quarter|customers|footfall|index|unnamed.*|(?:.* )?(?:${CODE}))$`),
  customer: words(CUSTOMERS),
  code: new RegExp(`(?:^| )(?:${CODE})$`),
  name: words("name|title|description|detail"),
  variety: words("type|typ|tipo|kind|grade|class|quality|organic|origin|colou?r|style|option\\w*"),
  /** Who sold, bought or paid, and when. The sales of one shelf are added up over these. */
  notAKey: new RegExp(`^line(?: (?:${CODE}))?$|${words(`${CUSTOMERS}|by|cashier|clerk|staff|employee|server|waiter|user|row|till|register|lane|terminal|device|payment|tender|card|weekday|dow|day|month|time|hour|shift|session|daypart|notes?|comments?|currency|uom|batch|lot`).source}`),
  /** What till lines say of a sale, and not of what was sold. */
  ofTheSale: words("order|sales?|dining|service|fulfil\\w*|delivery|modifiers?|tax|vat|zone|table|gender|age|weather|holiday|season|unit|rating"),
};

const NOT_SALES =
  "balance|cost|price|value|revenue|amount|stock|hand|inventory|order|ordered|received|delivered|waste|wasted|returns?|returned|forecast|budget|plan|measure|per case|pack|promo\\w*|reduced|mark ?downs?|clearance|rtc|last|prior|ly";
const NOT_A_COUNT = `\\b(?:costs?|value|amount|rate|share|ratio|reason|code|type|id|target|forecast)\\b|${anyOf([...wordsFor("revenue"), "wert", "valeur", "waarde", "率"])}`;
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
  { key: "timeOut", name: "Hours out of stock", unit: "text", aliases: ["Time out of stock"], pattern: /\b(stock\w*|oos|sold out)\b.*\b(hours?|hrs|minutes)\b|\b(hours?|hrs|minutes)\b.*\b(stock\w*|oos|sold out)\b/ },
  { key: "timeIn", name: "Hours in stock", unit: "text", aliases: ["Hours available"] },
  {
    key: "soldOut", name: "Out of stock", unit: "text", several: true,
    aliases: ["Stockout", "Stockouts", "Ran out"],
    pattern: having("out of stock|oos|stock ?outs?|sold ?out", "soldOut", `${NOT_A_COUNT}|\\b(?:lost|units|quantity)\\b`),
  },
  { key: "inStock", name: "In stock", unit: "text", several: true, aliases: ["Available", "Availability", "Is in stock", "In stock flag", "Stock status", "On shelf", "On shelf availability", "OSA"] },
  {
    key: "revenue", name: "Revenue", unit: "money",
    aliases: ["Turnover", "Sales value", "Sales amount", "Sales revenue", "Net revenue", "Dollar sales", "Line total", "Line amount", "Total price", "Extended price", ...sure("revenue")],
    hints: ["Amount", "Total", "Value", "Money", "Paid", "Net sales", "Gross sales", "Net amount", "Total amount", ...vague("revenue")],
    pattern: having("revenue|turnover", "revenue"),
  },
  {
    key: "price", name: "Price", unit: "money per unit",
    spellings: ["Unit price", "Selling price", "Sales price", "Retail price", "Shelf price"],
    aliases: ["ASP", ...sure("price")],
    hints: ["Retail", ...vague("price")],
    pattern: having("price", "price"),
  },
  {
    key: "stock", name: "Closing stock", unit: "text",
    aliases: ["On hand", "Stock on hand", "SOH", "Units in stock", "Quantity in stock", "Stock level", "Stock quantity", "Inventory", "Inventory level", "Units left", "Left over", "Balance quantity", ...sure("stock")],
    pattern: new RegExp(`^(?!.*(?:${NOT_A_COUNT}|\\b(?:opening|start\\w*|begin\\w*)\\b)).*\\b(?:on hand|(?:clos\\w+|end\\w*|eod|remaining) .*(?:stock|inventory)|(?:stock|inventory) .*(?:clos\\w+|end|eod|left|remaining|balance|after))\\b`),
  },
  { key: "waste", name: "Units wasted", unit: "units", several: true, pattern: having("wast(e|ed|age)|spoil(ed|t|age)|shrink(age)?|write ?offs?|written off|discard(ed|s)|binned|thrown|dumped|disposed|scrapped|expired|unsold", "waste", NOT_A_COUNT) },
  { key: "wasteShare", name: "Share wasted", unit: "text", aliases: ["Waste rate", "Waste share", "Waste ratio", "Shrink rate", "Spoilage rate"] },
  { key: "cost", name: "Cost", unit: "money per unit", aliases: ["Unit cost", "Cost price", "Purchase price", "Buying price", "Valuation rate"], hints: ["COGS", "Total cost", "Cost of goods", "Cost of goods sold", "Cost amount", ...wordsFor("cost")] },
  { key: "from", name: "Moved from", unit: "text", aliases: ["From", "From location", "Source location", "Von", "De", "Desde"], hints: ["Source", "Origin"] },
  { key: "to", name: "Moved to", unit: "text", aliases: ["To", "To location", "Destination location", "Nach", "Vers", "Hasta"], hints: ["Destination"] },
  { key: "delivered", name: "Units delivered", unit: "units", aliases: ["Delivery", "Deliveries", "Goods in", "Qty in", "In qty", "In quantity", "Quantity in", "Units in", "Baked", "Produced"], pattern: having("delivered|received|delivery (quantity|units)", "delivered", `${NOT_A_COUNT}|\\b(?:cash|payment|at|by|on)\\b`) },
  {
    key: "quantity", name: "Units sold", unit: "units",
    spellings: ["Units", "Sold", "Quantity sold", "Unit sales", "Sales units", "Sales quantity"],
    aliases: ["Volume", "Sales volume", "Total volume", "Qty out", "Out qty", "Out quantity", "Quantity out", "Units out", "Quantity done", "Full price units", "Full price quantity", ...sure("quantity")],
    hints: ["Sales", "Total sales", "Demand", "Count", "Cases", "Movement", "Sale amount", ...vague("quantity")],
    pattern: having("quantity|units|sold|volume", "quantity", `\\b(?:${NOT_SALES})\\b|${NOT_FOREIGN_SALES}`),
  },
  { key: "discount", name: "Discount", unit: "text", aliases: ["Discounts", "Disc"], pattern: having("discounts?", "discount", "\\b(?:code|name|type|reason|id|flag|is|has)\\b") },
  { key: "percentOff", name: "Percent off", unit: "text", spellings: ["% off"] },
  { key: "unitOff", name: "Amount off each", unit: "text" },
  { key: "lineOff", name: "Amount off the row", unit: "text" },
  { key: "sharePaid", name: "Share paid", unit: "text" },
  {
    key: "promotion", name: "Promotion", unit: "text", several: true,
    aliases: ["Ad", "TPR", "On sale", "Special", "Activity flag"],
    pattern: having("promo\\w*|deals?|feat|featured?|display|flyer|circular|coupon|discount(ed|s)?|markdown|clearance|offer|campaign|advert\\w*", "promotion", "\\b(?:cost|units|sales|quantity|spend|(?:markdown|clearance) (?:value|amount))\\b"),
  },
  { key: "open", name: "Store open", unit: "text", aliases: ["Is open", "Open flag", "Shop open", "Trading", "Trading day", ...sure("open")] },
  { key: "closed", name: "Store closed", unit: "text", aliases: ["Is closed", "Closed flag", "Shop closed", "Shut", ...sure("closed")] },
  {
    key: "type", name: "Type of row", unit: "text", several: true,
    aliases: ["Movement type", "Entry type", "Posting type", "Transaction type", "Txn type", "Trans type", "Voucher type", "Measure", "Metric", ...sure("type")],
    hints: ["Event type", "Line type", "Record type", "Document type", "Sale type", "Price type", "Kind", "Action", "Activity", "Operation", ...vague("type")],
  },
  { key: "status", name: "Status of row", unit: "text", several: true, aliases: ["Financial status", "Order status", "Line status", "Payment status", "Transaction status", "Reason", "Reason code", "Statut", "Estado", "Stato"] },
  { key: "voided", name: "Voided", unit: "text", several: true, aliases: ["Void", "Void?", "Voided?", "Is void", "Is voided", "Void flag", "Cancelled", "Canceled", "Is cancelled", "Cancelled at", "Canceled at", ...sure("void")] },
  { key: "receipt", name: "Receipt", unit: "text", several: true, pattern: having("receipt|transaction|invoice|ticket|basket|(order|bill|voucher|document) (id|number)", "receipt", "\\b(?:type|quantity|amount|total|value)\\b") },
] as const satisfies readonly Column[];

export type HistoryKey = (typeof SALES_COLUMNS)[number]["key"] | KeyKind | "pack" | "currency";

/** What only a history calls its keys. */
// prettier-ignore
const KEYS_OF_TILLS: Partial<Record<KeyKind, Pick<Column, "hints" | "pattern">>> = {
  name: { pattern: new RegExp(`^(line ?item|menu item|${PRODUCTS}) (name|title|detail|purchased)$|^(menu item|dish|meal)$`) },
  sku: { pattern: new RegExp(`^(line ?item|variant) sku$|^(menu )?(${PRODUCTS}) (${CODE})$`) },
  store: { pattern: new RegExp(`^(?!.*(?:${CUSTOMERS}|storage))(\\w+ )?(${PLACES})( (${CODE}|name))?$`) },
  variant: { hints: ["Size", "Item size", "Price point name", "Price point", "Variation", "Item variation", "Variation name", "Variant name", "Variant title", ...wordsFor("variant")] },
};

export const TIME_KEYS = ["date", "day", "week", "month", "year", "period"] as const;
export const DISCOUNT_KEYS = ["discount", "percentOff", "unitOff", "lineOff", "sharePaid"] as const;

/** The columns whose numbers are amounts. */
export const AMOUNT_KEYS: readonly unknown[] = [
  "price",
  "quantity",
  "revenue",
  "cost",
  "waste",
  "wasteShare",
  "delivered",
  "stock",
  "timeOut",
  "timeIn",
  ...DISCOUNT_KEYS,
];

export function isTime(key: string | undefined): boolean {
  return TIME_KEYS.some((kind) => kind === key);
}

export const HISTORY_WORDS = new Vocabulary<HistoryKey>([
  ...SALES_COLUMNS,
  ...KEY_COLUMNS.map((column) => ({ ...column, ...KEYS_OF_TILLS[column.key] })),
  { ...FIGURE.pack, key: "pack" },
  { ...FIGURE.currency, key: "currency" },
]);

/** What a user calls a role. A column with none is ignored. */
export function roleName(key: HistoryKey | undefined): string {
  return key === "quantity" ? key : key ? HISTORY_WORDS.column[key].name.toLowerCase() : "ignore";
}
