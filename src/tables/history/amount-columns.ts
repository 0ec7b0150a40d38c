// Which of a history's columns hold the price paid, the units and the takings, where their headings mislead.
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { RANK } from "../cells/headings";
import { quoted } from "../cells/phrases";
import type { KnownSlot, Slot } from "../layout/slots";
import { warning, type Remark } from "../layout/source";
import type { HistoryColumns } from "./columns";
import { assign, LIST_PRICE, NOT_THE_PRICE, phraseOf, type HistoryKey } from "./vocabulary";

type Column = KnownSlot<HistoryKey>;

function amountsOf(columns: HistoryColumns): (Column | undefined)[] {
  return (["price", "quantity", "revenue"] as const).map((key) => columns.one(key));
}

/** A cost is never the price, and "Sales" may be units or money. */
export function settleAmounts(columns: HistoryColumns): void {
  const { reader } = columns;
  for (const slot of reader.slotsOf("price"))
    if (slot.rank < RANK.chosen && NOT_THE_PRICE.test(phraseOf(slot.label)))
      reader.refuse(slot, "it is not what customers paid");
  const takings = reader.slots.find(
    ({ refused, label }) =>
      refused?.key === "quantity" &&
      !refused.asked &&
      /sale/i.test(label) &&
      !/unit|qty|quantity|volume/i.test(label),
  );
  if (takings && !reader.has("revenue") && !(reader.has("price") && reader.has("quantity")))
    assign(takings, "revenue");

  const takingsBy = (word: RegExp): Column[] =>
    reader.slotsOf("revenue").filter(({ label }) => word.test(label));
  const [net] = takingsBy(/^net/i);
  for (const gross of net ? takingsBy(/^gross/i) : [])
    reader.refuse(gross, `${quoted(net.label)} is what was paid`);

  settleListPrice(columns);

  const [price, quantity, revenue] = amountsOf(columns);
  const vague = quantity ?? revenue;
  if (!price && !revenue && quantity?.rank === RANK.hint) columns.remarks.push(mayBeMoney(quantity));
  if (!price || !vague || vague.rank !== RANK.hint) return;
  const amounts = numbersOf(columns, vague);
  const prices = numbersOf(columns, price);
  const whole = (number: number): boolean => !(Math.abs(number - Math.round(number)) > 0.011);
  const fractions = amounts.some((amount) => amount % 1 > 0);
  const multiples = amounts.every((amount, row) => whole(amount / prices[row]));
  // Counts of units are multiples of their prices by chance about once in as many rows as the price.
  const surprise = prices.reduce(
    (sum, one, row) => sum + (one > 1 && amounts[row] > 0 ? Math.log(one) : 0),
    0,
  );
  if (vague === quantity && multiples && (fractions || surprise > 9)) assign(vague, "revenue");
  else if (vague === quantity && fractions) columns.remarks.push(mayBeMoney(vague));
  else if (vague === revenue && !multiples)
    columns.problems.push(
      new InputError(
        `${quoted(vague.label)} could be money or units sold. Give it the role revenue or quantity.`,
        "ambiguous",
      ),
    );
}

/** Takings that are now and then below a list price show what was paid. */
function settleListPrice(columns: HistoryColumns): void {
  const [price, quantity, revenue] = amountsOf(columns);
  if (!price || !quantity || !revenue || columns.discount) return;
  if (price.rank === RANK.chosen || !LIST_PRICE.test(phraseOf(price.label))) return;
  const [prices, units] = [price, quantity].map((slot) => numbersOf(columns, slot));
  const paid = numbersOf(columns, revenue)
    .map((takings, row) => takings / prices[row] / units[row])
    .filter((share) => share > 0 && share < Infinity);
  const [full, less] = [
    paid.filter((share) => Math.abs(share - 1) < 0.01),
    paid.filter((share) => share < 0.97),
  ];
  if (full.length > 0.2 * paid.length && less.length > 0.02 * paid.length)
    columns.reader.refuse(price, `${quoted(revenue.label)} is what was paid`);
}

function numbersOf({ reader }: HistoryColumns, slot: Slot): number[] {
  return reader.grid.slice(reader.firstRow, reader.firstRow + 500).map((line) => {
    const amount = attempt(() => reader.amount(slot, line[slot.index], line, () => ""));
    return amount instanceof ToolkitError ? NaN : (amount?.value ?? NaN);
  });
}

function mayBeMoney({ label }: Slot): Remark {
  return warning(`${quoted(label)} is read as units sold. If it is money, give it the role revenue.`);
}
