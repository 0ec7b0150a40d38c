// What was paid for a unit on each line, and what it cost.
import { finding } from "../../findings";
import type { Amounts } from "./amounts";
import type { Decisions } from "./decisions";
import { takeOffDiscounts } from "./discounts";
import { Figures } from "./figures";
import type { Groups } from "./groups";
import type { Fate } from "./line-table";
import { HEADING } from "./vocabulary";

export interface Prices {
  /** NaN where it is not given. In a history without prices, the share of the list price. */
  paid: Float64Array;
  priced: boolean;
  /** The share that was taken off the list price, and the column that tells. */
  discount?: { shares: Float64Array; figures: Figures };
  /** The column with each line's money, if there is one. */
  takings?: Figures;
  /** What a unit cost, where a line tells. */
  costAt?: (line: number) => number;
}

/** An amount is the whole line's if it grows with the quantity in this many pairs of lines, and in this share of them. */
const PROPORTIONAL = { pairs: 5, share: 0.7 };

/** Whether an amount is in proportion to the units, from each of an item's lines to its next with other units. */
function isForWholeLine(amounts: Figures, units: Float64Array, { codes, count }: Groups): boolean {
  const last = new Int32Array(count).fill(-1);
  let [pairs, proportional] = [0, 0];
  for (let line = 0; line < codes.length; line++) {
    if (!units[line] || !amounts.at(line)) continue;
    const before = last[codes[line]];
    last[codes[line]] = line;
    const growth = Math.abs(units[line] / units[before]);
    if (before < 0 || Math.abs(growth - 1) < 0.1) continue;
    pairs++;
    if (Math.abs(Math.abs(amounts.at(line) / amounts.at(before)) / growth - 1) < 0.02) proportional++;
  }
  return proportional >= PROPORTIONAL.pairs && proportional > PROPORTIONAL.share * pairs;
}

/** From a column of costs, or from the value of the stock that moved. */
function costsIn(
  decisions: Decisions,
  stockValue: Figures | undefined,
  units: Float64Array,
  items: Groups,
): Prices["costAt"] {
  const column = stockValue ? undefined : decisions.take(decisions.suggested("cost")[0]);
  const costs = column ? new Figures(decisions, column, "cost") : stockValue;
  if (!costs) return undefined;
  let isWhole: boolean | undefined =
    stockValue || HEADING.lineTotal.test(costs.column.phrase) ? true : undefined;
  return (line) =>
    Math.abs(costs.at(line) / ((isWhole ??= isForWholeLine(costs, units, items)) ? units[line] : 1));
}

/** `units` are as the file has them. */
export function decidePrices(
  decisions: Decisions,
  amounts: Amounts,
  units: Float64Array,
  items: Groups,
  fate: Fate[],
): Prices {
  const isWhole =
    amounts.price && !amounts.price.column.isChosen && isForWholeLine(amounts.price, units, items);
  decisions.take(amounts.price?.column, isWhole ? "revenue" : "price");
  if (amounts.price && isWhole)
    decisions.findings.push(finding("priceOfWholeRow", amounts.price.column.label));
  const [price, takings] = isWhole ? [undefined, amounts.price] : [amounts.price, amounts.revenue];
  const priced = Boolean(price ?? takings);
  const paid = new Float64Array(units.length).fill(1);
  for (let line = 0; priced && line < paid.length; line++) {
    let each = price ? price.at(line) : NaN;
    // A stock ledger books a sale as money in and goods out.
    if (takings && !(each > 0))
      each = units[line] < 0 ? Math.abs(takings.at(line) / units[line]) : takings.at(line) / units[line];
    paid[line] = each > 0 && each < Infinity ? each : NaN;
  }
  const discount = takeOffDiscounts(decisions, {
    paid,
    units,
    items,
    fate,
    source: (price ?? takings)?.column,
  });
  return { paid, priced, discount, takings, costAt: costsIn(decisions, amounts.stockValue, units, items) };
}
