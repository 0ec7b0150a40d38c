// Sales at a much lower second price on a day with regular sales. They show what was left over, and not what a price cut sells.
import { FIELD, type Ledger } from "./ledger";
import { KIND } from "./marks";

/** A clearance price is at most this share of the regular one. */
const MOST_PAID = 0.8 + 1e-9;

/** Marks the clearance sales among one item's lines, which are in order of time. */
export function markClearance(ledger: Ledger, lines: Int32Array, dayOf: (line: number) => number): void {
  const price = (line: number): number => ledger.read(line, FIELD.price);
  const units = (some: number[]): number =>
    some.reduce((sum, line) => sum + ledger.read(line, FIELD.quantity), 0);
  const cleared: number[] = [];
  const prices = new Set<number>();
  let [regular, regularUnits, days, slight] = [NaN, 0, 0, 0];
  for (let end = 0; end < lines.length;) {
    const sales: number[] = [];
    let top = 0;
    for (const day = dayOf(lines[end]); end < lines.length && dayOf(lines[end]) === day; end++) {
      const line = lines[end];
      if (
        !ledger.isSale(line) ||
        !(ledger.read(line, FIELD.quantity) > 0 && price(line) > 0) ||
        ledger.isPromoted(line)
      )
        continue;
      sales.push(line);
      top = Math.max(top, price(line));
    }
    if (sales.length === 0) continue;
    const usual = regularUnits / days;
    // On a slow day only the reduced packs may sell. A cut of the shelf price would sell more than usual.
    const onlyReduced = prices.has(top) && top <= MOST_PAID * regular && units(sales) <= usual;
    const low = sales.filter((line) => onlyReduced || price(line) <= MOST_PAID * top);
    const [lowUnits, allUnits] = [units(low), units(sales)];
    const isClearance = lowUnits <= 2 * (allUnits - lowUnits) || lowUnits <= usual;
    if (isClearance)
      for (const line of low) {
        cleared.push(line);
        prices.add(price(line));
      }
    if (!onlyReduced && isClearance) regular = top;
    regularUnits += isClearance ? allUnits - lowUnits : allUnits;
    days++;
    slight += sales.filter((line) => price(line) > MOST_PAID * top && price(line) < 0.99 * top).length;
  }
  // Packs priced by weight have every price in between, and what outsells the regular price is no remainder.
  const byWeight = prices.size > 20 && 5 * slight > cleared.length;
  if (byWeight || units(cleared) > regularUnits) return;
  for (const line of cleared) ledger.write(line, FIELD.kind, KIND.clearance);
}
