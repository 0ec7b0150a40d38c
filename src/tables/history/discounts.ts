// What a column of discounts counts, and the price that was paid.
import { finding } from "../../findings";
import { sum } from "../../model/lists";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { Figures, sampleOf } from "./figures";
import type { Groups } from "./groups";
import type { Fate } from "./line-table";
import { DISCOUNT_KEYS, HEADING } from "./vocabulary";

type Reading = Exclude<(typeof DISCOUNT_KEYS)[number], "discount">;

interface Sold {
  /** Each line's price, before any discount is taken off here. */
  paid: Float64Array;
  units: Float64Array;
  items: Groups;
  fate: Fate[];
  /** The column from which the prices come, if there are any. */
  source: Column | undefined;
}

/** So many lines with a discount show what it counts. */
const COMPARED = 2000;
/** Discounts that reach this are percents, and not fractions. */
const PERCENTS_FROM = 1.5;
/** A reading may give an impossible or odd discount on this share of the lines. */
const SLIPS = 0.05;
/** Prices that fall with the discount on this share of its lines are net of it already. */
const NET = 0.75;

/** For each line, its item's latest price without a discount, or its first such price. */
function listPrices({ paid, items, fate }: Sold, discounts: Figures): Float64Array {
  const latest = new Float64Array(items.count).fill(NaN);
  const prices = new Float64Array(paid.length);
  const visit = (line: number): void => {
    if (paid[line] > 0 && fate[line] === "sale" && !discounts.on(line))
      latest[items.codes[line]] = paid[line];
    prices[line] = latest[items.codes[line]];
  };
  for (let line = paid.length - 1; line >= 0; line--) visit(line);
  for (let line = 0; line < paid.length; line++) visit(line);
  return prices;
}

/** The readings that a column's heading, units and range leave open. */
function readingsOf({ column, values, written, codes, most }: Figures, priced: boolean): Reading[] {
  const { slot, phrase } = column;
  if (slot.key !== "discount") return [slot.key as Reading];
  const [percent, money] = [slot.unit.percent ?? written.percent, slot.unit.money ?? written.money];
  // Hardly any line is given away, while most are sold at the full price.
  if (!money && most < PERCENTS_FROM && codes.filter((code) => !values[code]).length < 0.02 * codes.length)
    if (values.includes(1)) return ["sharePaid"];
    else if (values.every((value) => !value || Math.abs(value) > 0.5)) return ["sharePaid", "percentOff"];
  if (percent || HEADING.rate.test(phrase) || !priced) return ["percentOff"];
  if (/\b(unit|each)\b/.test(phrase)) return ["unitOff"];
  if (/\b(total|line|lineitem)\b/.test(phrase)) return ["lineOff"];
  return money || /\b(amount|value)\b|[額额]/.test(phrase)
    ? ["unitOff", "lineOff"]
    : ["percentOff", "unitOff", "lineOff"];
}

/** The readings that differ, narrowed to one if only one gives possible discounts, or round ones. `shares` are each one's on some lines. */
function plausible(readings: Reading[], sharesBy: (reading: Reading) => number[]): Reading[] {
  const shares = new Map(readings.map((reading) => [reading, sharesBy(reading)]));
  const of = (reading: Reading): number[] => shares.get(reading) ?? [];
  const mostly = (reading: Reading, test: (share: number) => boolean): boolean =>
    sum(of(reading).map((share) => Number(!test(share)))) <= SLIPS * of(reading).length;
  const agree = (first: Reading, second: Reading): boolean =>
    of(first).every((share, place) => !(Math.abs(share - of(second)[place]) > 1e-9));
  const distinct = readings.filter(
    (reading, place) => !readings.slice(0, place).some((other) => agree(other, reading)),
  );
  const possible = distinct.filter((reading) => mostly(reading, (share) => !(share > 1)));
  // A round discount is a multiple of 5%.
  const round = possible.filter((reading) =>
    mostly(reading, (share) => !(share < 0.04 || Math.abs(20 * share - Math.round(20 * share)) > 0.06)),
  );
  return (
    [possible, round].find(({ length }) => length === 1) ?? [...new Set([...round, ...possible, ...distinct])]
  );
}

/** Leaves in `sold.paid` the price that was paid, and returns each line's share off the list price. */
export function takeOffDiscounts(decisions: Decisions, sold: Sold): Float64Array | undefined {
  const all = decisions.suggested(...DISCOUNT_KEYS);
  const column = all.find(({ slot }) => slot.unit.percent && !all[0].isChosen) ?? all.shift();
  if (!column) return undefined;
  const { paid, units, fate, source } = sold;
  const figures = new Figures(decisions, column, "discount");
  const shares = new Float64Array(paid.length);
  const value = (line: number): number => Math.abs(figures.on(line)) || 0;
  const { most } = figures;
  const scale = most >= PERCENTS_FROM ? 100 : 1;
  const shareBy: Record<Reading, (line: number) => number> = {
    percentOff: (line) => value(line) / scale,
    unitOff: (line) => value(line) / paid[line],
    lineOff: (line) => value(line) / paid[line] / Math.abs(units[line]),
    sharePaid: (line) => 1 - value(line) / scale,
  };
  const discounted: number[] = [];
  for (let line = 0; line < paid.length; line++)
    if (fate[line] === "sale" && value(line) > 0) discounted.push(line);
  const lines = sampleOf(discounted.length, COMPARED).map((place) => discounted[place]);
  const readings = readingsOf(figures, Boolean(source));
  const list = listPrices(sold, figures);
  const compared = lines.filter((line) => list[line] > 0 && paid[line] > 0);
  const isHeadedNet =
    source &&
    (decisions.roles.get(source) === "price"
      ? HEADING.netPrice.test(source.phrase)
      : !HEADING.gross.test(source.phrase));
  const isNet =
    source &&
    readings[0] !== "sharePaid" &&
    (compared.length > 0
      ? compared.filter((line) => paid[line] < 0.998 * list[line]).length > NET * compared.length
      : isHeadedNet);

  const open = isNet || most === 0 ? [] : plausible(readings, (reading) => lines.map(shareBy[reading]));
  const [reading] = open as (Reading | undefined)[];
  if (open.length > 1)
    decisions.askRole(finding("whichDiscount", column.label), column, [...open, "promotion"]);
  figures.take(reading);
  if (most > 0)
    decisions.findings.push(
      reading ? finding("discountRead", column.label, reading) : finding("pricesAreNet", column.label),
    );
  for (let line = 0; line < paid.length; line++) {
    const share = !value(line) ? 0 : reading ? shareBy[reading](line) : 1 - paid[line] / list[line];
    const off = Number.isFinite(share) ? share : 0;
    if (reading) paid[line] = off < 1 ? Math.round(paid[line] * (1 - off) * 1e9) / 1e9 : NaN;
    shares[line] = Math.max(0, off);
  }
  return shares;
}
