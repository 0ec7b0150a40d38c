// Which columns of a sales history tell its items apart.
import { isAmount } from "../cells/amounts";
import { cellOf, textOf } from "../cells/cell";
import { RANK } from "../cells/headings";
import { wordsOf } from "../cells/units";
import { isKey, namesProduct } from "../layout/keys";
import type { Reader } from "../layout/reader";
import type { KnownSlot, Slot } from "../layout/slots";
import { assign, DISCOUNT_KEYS, phraseOf, type HistoryKey } from "./vocabulary";

type Column = KnownSlot<HistoryKey>;

const NO_ITEM =
  /\b(customer|client|cashier|clerk|user|row|till|register|lane|payment|weekday|dow|time|hour|note|notes|comment|holiday|weather|season|currency|unit|uom)\b/i;

const LINE_ITEM = /^line ?item\b/;
const MOST_SPARE = 8;
const NO_VARIETY =
  /\b(order|sales?|dining|service|fulfil\w*|delivery|shipping|shift|session|daypart|server|staff|employee|device|terminal|tender|card|modifiers?|tax|vat|zone)\b/i;

/** In a web shop's orders, "Name" is the order's number, and only the line items' own amounts are theirs. */
export function settleOrders(reader: Reader<HistoryKey>): void {
  const isLine = ({ label }: Slot): boolean => LINE_ITEM.test(phraseOf(label));
  const hasLines = reader.slots.filter(isLine).length > 1;
  const order = reader.slotsOf("name").find(({ label, rank }) => /^name$/i.test(label) && rank < RANK.chosen);
  const numbers = order ? reader.sample(order).map((raw) => textOf(cellOf(raw))) : [];
  const rival = reader.slots.find(({ refused }) => refused?.key === "name" && !refused.asked);
  const hasOther = rival ?? reader.known.find((slot) => slot !== order && namesProduct(slot.key));
  if (order && hasOther && (hasLines || numbers.every((text) => /^#\w*\d$/.test(text)))) {
    assign(order, "receipt");
    if (rival) assign(rival, "name");
  }
  if (!hasLines) return;
  const amounts: readonly string[] = ["revenue", ...DISCOUNT_KEYS];
  for (const slot of reader.slots.filter(({ rank }) => rank < RANK.chosen)) {
    if (!isLine(slot) && amounts.includes(slot.key ?? "")) reader.refuse(slot, "it is for the whole order");
    else if (isLine(slot) && slot.refused?.key === "discount" && !slot.refused.asked)
      assign(slot, "discount");
  }
}

/** A column that nothing is known of, and which later rows may show to be a key. */
export interface Spare {
  slot: Slot<HistoryKey>;
  isWords: boolean;
  /** Whether it holds whole numbers that may stand for something, and do not just count up. */
  isCode: boolean;
}

export function spareColumns(reader: Reader<HistoryKey>): Spare[] {
  if (reader.known.some(({ key, rank }) => key === "item" && rank === RANK.chosen)) return [];
  const spare = reader.unknown.flatMap((slot): Spare[] => {
    const words = wordsOf(slot.label).join(" ");
    const cells = reader.sample(slot).map(cellOf);
    const texts = new Set(cells.map(textOf));
    const isWords = !cells.some((cell) => isAmount(cell) || /\d:\d\d/.test(textOf(cell)));
    const isCode = [...texts].every((text) => /^\d+$/.test(text));
    const isFew = texts.size <= Math.max(12, cells.length / 10);
    return isFew && (isWords || isCode) && !NO_ITEM.test(words) && !NO_VARIETY.test(words)
      ? [{ slot, isWords, isCode }]
      : [];
  });
  return spare.sort((first, second) => Number(second.isWords) - Number(first.isWords)).slice(0, MOST_SPARE);
}

/** The columns that tell items apart, and further names of an item, such as the description beside its code. */
export function findKeys(reader: Reader<HistoryKey>, time: Column[]): [keys: Column[], labels: Column[]] {
  const all = (): Column[] => reader.known.filter(({ key }) => isKey(key));
  const chosen = all().filter(({ rank }) => rank === RANK.chosen);
  // A variant only adds to what tells items apart.
  if (chosen.some(({ key }) => key !== "variant")) {
    for (const slot of all())
      if (!chosen.includes(slot)) reader.refuse(slot, "other columns were named for the item");
    return [chosen, []];
  }
  if (!all().some(({ key }) => namesProduct(key))) guessKeys(reader, time, all);
  const products = all().filter(({ key }) => namesProduct(key));
  const main =
    products.find(({ key }) => key === "sku") ?? products.find(({ key }) => key === "item") ?? products[0];
  const labels = products.filter((slot) => slot !== main && !(slot.key === "item" && main.key === "item"));
  return [all().filter((slot) => !labels.includes(slot)), labels];
}

/** Takes for keys the unknown columns that tell apart rows of one date. */
function guessKeys(reader: Reader<HistoryKey>, time: Column[], keys: () => Column[]): void {
  const lines = reader.grid.slice(reader.firstRow);
  const distinct = (slots: readonly Slot[]): number => lines.length - repeatedRows(reader, slots, []);
  for (const slot of reader.unknown) {
    const words = wordsOf(slot.label).join(" ");
    const cells = reader.sample(slot).map(cellOf);
    const isCode = /\S (id|code|no|number|nr|key)$/i.test(words);
    const isWords = !cells.some((cell) => isAmount(cell) || /^(mon|sun)(day)?$/i.test(textOf(cell)));
    const repeats = 2 * distinct([slot]) <= lines.length + 1 || (time.length > 0 && distinct(time) === 1);
    if (cells.length === 0 || NO_ITEM.test(words) || (isCode && /^line/i.test(words)) || !repeats) continue;
    const [before, after] = [keys(), [...keys(), slot]].map((slots) => repeatedRows(reader, slots, time));
    // In a long history that is sorted by item, the first rows may all be of one.
    const mayChange = lines.length > 2000 && distinct([slot]) === 1 && keys().length === 0;
    const isWhole =
      cells.every((cell) => /^\d+$/.test(textOf(cell))) && time.length > 0 && !reader.has("receipt");
    if (isCode || isWords ? after < before || mayChange : isWhole && before > 0 && after === 0)
      assign(slot, isWords || reader.has("sku") ? "variant" : "sku");
  }
}

/** How many of the first rows agree with an earlier one in these columns and in time. */
function repeatedRows(
  { grid, firstRow }: Reader<HistoryKey>,
  keys: readonly Slot[],
  time: readonly Slot[],
): number {
  const rows = grid
    .slice(firstRow)
    .map((line) => [...keys, ...time].map(({ index }) => textOf(cellOf(line[index]))).join("\n"));
  return rows.length - new Set(rows).size;
}
