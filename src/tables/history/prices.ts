// What was paid for a unit on each line, and what it cost.
import type { Fate } from "./line-table";
import { finding } from "../../findings";
import type { Amounts } from "./amounts";
import type { Decisions } from "./decisions";
import { takeOffDiscounts } from "./discounts";
import { Figures } from "./figures";
import type { Groups } from "./groups";
import { HEADING } from "./vocabulary";

export interface Prices {
  /** NaN where it is not given. In a history without prices, the share of the list price. */
  paid: Float64Array;
  priced: boolean;
  /** The share that was taken off the list price. */
  discount?: Float64Array;
  /** The column with each line's money, if there is one. */
  takings?: Figures;
  /** What a unit cost on a line, or NaN. */
  costAt: (line: number) => number;
}

/** An amount is the whole line's if it grows with the quantity in this many pairs of lines, and in this share of them. */
const PROPORTIONAL = { pairs: 5, share: 0.7 };

/** Whether an amount is in proportion to the units, from each of an item's lines to its next with other units. */
function isForWholeLine(amounts: Figures, units: Float64Array, { codes, count }: Groups): boolean {
  const last = new Int32Array(count).fill(-1);
  let [pairs, proportional] = [0, 0];
  for (let line = 0; line < codes.length; line++) {
    if (!units[line] || !amounts.on(line)) continue;
    const before = last[codes[line]];
    last[codes[line]] = line;
    const growth = before < 0 ? 1 : Math.abs(units[line] / units[before]);
    if (Math.abs(growth - 1) < 0.1) continue;
    pairs++;
    if (Math.abs(Math.abs(amounts.on(line) / amounts.on(before)) / growth - 1) < 0.02) proportional++;
  }
  return proportional >= PROPORTIONAL.pairs && proportional > PROPORTIONAL.share * pairs;
}

export function decidePrices(decisions: Decisions, amounts: Amounts, items: Groups, fate: Fate[]): Prices {
  const { units, price: listed, revenue, stockValue } = amounts;
  const isWhole = listed && !listed.column.isChosen && isForWholeLine(listed, units, items);
  if (isWhole) decisions.findings.push(finding("priceOfWholeRow", listed.column.label));
  const [price, takings] = isWhole ? [undefined, listed.take("revenue")] : [listed?.take(), revenue];
  const source = (price ?? takings)?.column;
  const paid = new Float64Array(units.length).fill(1);
  for (let line = 0; source && line < paid.length; line++) {
    let each = price ? price.on(line) : NaN;
    if (takings && !(each > 0)) each = takings.on(line) / units[line];
    // A stock ledger books a sale as money in and goods out.
    if (!price && units[line] < 0) each = Math.abs(each);
    paid[line] = each > 0 && each < Infinity ? each : NaN;
  }
  const discount = takeOffDiscounts(decisions, { paid, units, items, fate, source });
  const costs = stockValue ?? Figures.of(decisions, "cost", decisions.take(decisions.first("cost")));
  const isTotal =
    costs &&
    (stockValue ?? (HEADING.lineTotal.test(costs.column.phrase) || isForWholeLine(costs, units, items)));
  const costAt = (line: number): number => Math.abs((costs?.on(line) ?? NaN) / (isTotal ? units[line] : 1));
  return { paid, priced: Boolean(source), discount, takings, costAt };
}
