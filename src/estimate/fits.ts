import { InputError, show } from "../model/errors";
import { Spoilage } from "../model/spoilage";
import { Maximiser, type Sample } from "../solver/maximiser";

export type Pair = readonly [number, number];

export interface DemandFit {
  a: number;
  b: number;
  rSquared: number;
  errorOfA: number;
  errorOfB: number;
  count: number;
  lowestPrice: number;
  highestPrice: number;
  warnings: string[];
}

function sumOver(pairs: readonly Pair[], term: (x: number, y: number) => number): number {
  return pairs.reduce((sum, [x, y]) => sum + term(x, y), 0);
}

function requirePositive(name: string, value: number): void {
  if (!(value > 0 && Number.isFinite(value)))
    throw new InputError(`${name} is ${show(value)}; it must be above 0.`);
}

/** The least-squares line D = a - b p through pairs of price and quantity. */
export function fitDemand(history: readonly Pair[]): DemandFit {
  const count = history.length;
  for (const [price, quantity] of history) {
    requirePositive("A price", price);
    if (!(quantity >= 0)) throw new InputError(`A quantity is ${show(quantity)}; it must be 0 or more.`);
  }
  // Prices that differ only by rounding, as revenue over quantity gives them, are one price.
  const prices = Float64Array.from(history, ([price]) => price).sort();
  const distinct = prices.filter(
    (price, index) => index === 0 || price > prices[index - 1] * (1 + 1e-6),
  ).length;
  if (count < 3 || distinct < 2) {
    throw new InputError(
      `Too few distinct prices: found ${distinct} in ${count} rows. A fit needs at least 3 rows and 2 different prices.`,
    );
  }
  const meanPrice = sumOver(history, (price) => price) / count;
  const meanQuantity = sumOver(history, (_, quantity) => quantity) / count;
  const priceSquares = sumOver(history, (price) => (price - meanPrice) ** 2);
  const b =
    -sumOver(history, (price, quantity) => (price - meanPrice) * (quantity - meanQuantity)) / priceSquares;
  if (!(b * meanPrice > 1e-12 * meanQuantity)) {
    throw new InputError(
      `In this history demand ${b < 0 ? "rises" : "does not fall"} with price, so there is no best price. Check the columns, and look for seasons or promotions.`,
    );
  }
  const a = meanQuantity + b * meanPrice;
  const unexplained = sumOver(history, (price, quantity) => (quantity - a + b * price) ** 2);
  const variance = unexplained / (count - 2);
  const rSquared = 1 - unexplained / sumOver(history, (_, quantity) => (quantity - meanQuantity) ** 2);
  const errorOfB = Math.sqrt(variance / priceSquares);
  const warnings = [
    rSquared < 0.5 &&
      `Weak fit: price explains only ${Math.round(100 * rSquared)}% of the variation in sales.`,
    b < 2 * errorOfB && "Weak fit: the price sensitivity is within two standard errors of zero.",
    distinct === 2 && "With two prices the history cannot show whether demand follows a straight line.",
  ].filter((warning) => warning !== false);
  return {
    a,
    b,
    rSquared,
    errorOfA: Math.sqrt(variance * (1 / count + meanPrice ** 2 / priceSquares)),
    errorOfB,
    count,
    lowestPrice: prices[0],
    highestPrice: prices[count - 1],
    warnings,
  };
}

/** The line through today's price and sales with this elasticity, whose sign does not matter. */
export function demandFromElasticity(
  price: number,
  sales: number,
  elasticity: number,
): { a: number; b: number } {
  const size = Math.abs(elasticity);
  requirePositive("Today's price", price);
  requirePositive("Today's sales", sales);
  requirePositive("The elasticity", size);
  return { a: sales * (1 + size), b: (size * sales) / price };
}

/** The kappa at which W / Q equals `share` without preservation. W / Q rises with kappa. */
export function fitSpoilage(share: number, cycle: number, shelfLife: number): number {
  if (!(share > 0 && share < 1))
    throw new InputError(`The spoiled share is ${show(share)}; it must be above 0 and below 1, such as 5%.`);
  requirePositive("Shelf life (l)", shelfLife);
  if (!(cycle > 0 && cycle <= shelfLife)) {
    throw new InputError(
      `Cycle time (T) is ${show(cycle)}; it must be above 0 and within the shelf life of ${show(shelfLife)}.`,
    );
  }
  const spoilage = new Spoilage();
  spoilage.setCycle(cycle, shelfLife);
  let low = 1e-100;
  let high = 1e100;
  for (let halving = 0; halving < 64; halving++) {
    spoilage.rate = Math.sqrt(low * high);
    spoilage.update();
    if (spoilage.waste < share / (1 - share)) low = spoilage.rate;
    else high = spoilage.rate;
  }
  return high;
}

/** The y0 for which y0 tau / (1 + y0 tau) is nearest, in least squares, to pairs of spend and reduction. */
export function fitPreservation(quotes: readonly Pair[]): number {
  if (quotes.length === 0)
    throw new InputError(
      "Give at least one quote: a spend and the share of the spoilage rate that it removes.",
    );
  for (const [spend, reduction] of quotes) {
    requirePositive("A quoted spend", spend);
    if (!(reduction >= 0 && reduction < 1))
      throw new InputError(`A reduction is ${show(reduction)}; it must be from 0 to below 1, such as 40%.`);
  }
  // Each quote alone gives a y0, and the best fit lies between the least and the greatest of them.
  const alone = quotes.map(([spend, reduction]) => reduction / (1 - reduction) / spend);
  const greatest = alone.reduce((x, y) => Math.max(x, y));
  const least = alone.reduce((x, y) => Math.min(x, y));
  if (least === greatest) return least;

  const measure = (sample: Sample): void => {
    const y0 = Math.exp(sample.x);
    const removed = (spend: number): number => (y0 * spend) / (1 + y0 * spend);
    sample.value = -sumOver(quotes, (spend, reduction) => (removed(spend) - reduction) ** 2);
    sample.slope =
      -2 *
      sumOver(
        quotes,
        (spend, reduction) => ((removed(spend) - reduction) * removed(spend)) / (1 + y0 * spend),
      );
    sample.step = 0;
    sample.ceiling = 1;
    sample.noise = 1e-15 * quotes.length;
  };
  const search = new Maximiser({ measure }, { stride: 0.25, grain: 0.25, tolerance: 1e-11 });
  search.high = Math.log(greatest);
  search.low = Math.max(Math.log(least), search.high - 30);
  return Math.exp(search.run().x);
}
