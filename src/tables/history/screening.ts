// The sales lines that do not count as regular sales, which only an item's other lines show.
import { eachPeriod, type Lines } from "./line-table";

/** A clearance price is at most this share of the regular one. */
const MOST_PAID = 0.8 + 1e-9;
/** A remainder is at most this multiple of the day's regular sales, or else a usual day's sales. */
const MOST_CLEARED = 2;
/** Packs priced by weight have more low prices than this, and a slight cut for every few deep ones. */
const BY_WEIGHT = { prices: 20, deepPerSlight: 5 };
/** A price that sells less than this share of an item's units is an exception, and never its regular one. */
const LEAST_SHARE = 0.25;

/**
 * Marks the lines that lack a figure, those that a later line cancels, and those of a period whose returns exceed
 * its sales. `own` are one item's lines, in order of time. Returns how many sales share their period with an earlier one.
 */
export function markUnusable(lines: Lines, own: Int32Array): number {
  const { fate, units, paid, shelf, wasted, delivered } = lines;
  const isCounted = (line: number): boolean => fate[line] === "sale" || fate[line] === "return";
  let repeats = 0;
  eachPeriod(lines, own, (start, end) => {
    let net = 0;
    let sales = 0;
    for (let at = start; at < end; at++) {
      const line = own[at];
      if (fate[line] === "void" && units[line] < 0) {
        // Some tills cancel a sale by a second line for minus its quantity, and leave the first as it was.
        const undone = own
          .subarray(start, end)
          .find((other) => fate[other] === "sale" && units[other] === -units[line]);
        if (undone !== undefined) fate[undone] = "void";
      } else if (isCounted(line) && Number.isNaN(units[line])) {
        const tellsMore = (shelf && shelf[line] !== "stocked") || wasted?.[line] || delivered?.[line];
        if (!tellsMore) fate[line] = "incomplete";
      } else if (isCounted(line) && units[line] > 0 && Number.isNaN(paid[line])) fate[line] = "incomplete";
    }
    for (let at = start; at < end; at++) {
      if (isCounted(own[at])) net += units[own[at]] || 0;
      if (fate[own[at]] === "sale" && units[own[at]] && sales++ > 0) repeats++;
    }
    if (net < -1e-9)
      for (const line of own.subarray(start, end).filter(isCounted)) fate[line] = "overReturned";
  });
  return repeats;
}

/**
 * Marks the sales at a much lower second price on a day with regular sales. They show what was left over, and not
 * what a price cut sells. The lines of a promotion are none.
 */
export function markClearance(lines: Lines, own: Int32Array): void {
  const { fate, units, paid } = lines;
  const offers = lines.promotions.filter(({ isMarkdown }) => !isMarkdown);
  const isOffer = (line: number): boolean => offers.some(({ codes, values }) => values[codes[line]] > 0);
  const unitsOf = (some: number[]): number => some.reduce((sum, line) => sum + units[line], 0);
  const cleared: number[] = [];
  const prices = new Set<number>();
  let [regular, regularUnits, days, slight] = [NaN, 0, 0, 0];
  eachPeriod(lines, own, (start, end) => {
    const sales: number[] = [];
    for (let at = start; at < end; at++)
      if (fate[own[at]] === "sale" && units[own[at]] > 0 && !isOffer(own[at])) sales.push(own[at]);
    if (sales.length === 0) return;
    const [all, usual] = [unitsOf(sales), regularUnits / days];
    const top = regularPrice(lines, sales, all, regular);
    // On a slow day only the reduced packs may sell. A cut of the shelf price would sell more than usual.
    const onlyReduced = prices.has(top) && top <= MOST_PAID * regular && all <= usual;
    const low = sales.filter((line) => onlyReduced || paid[line] <= MOST_PAID * top);
    const lowUnits = unitsOf(low);
    const isClearance = lowUnits <= MOST_CLEARED * (all - lowUnits) || lowUnits <= usual;
    for (const line of isClearance ? low : []) {
      cleared.push(line);
      prices.add(paid[line]);
    }
    if (!onlyReduced && isClearance) regular = top;
    regularUnits += isClearance ? all - lowUnits : all;
    days++;
    slight += sales.filter((line) => paid[line] > MOST_PAID * top && paid[line] < 0.99 * top).length;
  });
  const isByWeight = prices.size > BY_WEIGHT.prices && BY_WEIGHT.deepPerSlight * slight > cleared.length;
  // What outsells the regular price is no remainder.
  if (!isByWeight && unitsOf(cleared) <= regularUnits) for (const line of cleared) fate[line] = "clearance";
}

/** A day's regular price: the last one if it still sells, or else the highest at which a fair share is sold. */
function regularPrice({ units, paid }: Lines, sales: number[], all: number, last: number): number {
  if (sales.some((line) => paid[line] === last)) return last;
  let sold = 0;
  const dearest = [...sales].sort((x, y) => paid[y] - paid[x]);
  return paid[dearest.find((line) => (sold += units[line]) >= LEAST_SHARE * all) ?? sales[0]];
}
