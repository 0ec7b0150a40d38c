// Made-up sales with known elasticities, in which promotions, weekdays and season all move with price.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export const WEEKDAYS = [0.8, 0.8, 0.9, 1, 1.3, 1.5, 0.7];
export const HEADER = ["Date", "Item", "Price", "Units sold", "Promotion"];

/** Day 0 is a Monday. */
export const isoDay = (day) => new Date(Date.UTC(2025, 0, 6 + day)).toISOString().slice(0, 10);

/** `rows` come day by day, as an export has them, and `truth` has each item's elasticity and regular price and sales. */
export function madeUpHistory({ items = 30, days = 546, seed = 1, noise = 0.25 } = {}) {
  const generator = xoroshiro128plus(seed);
  const uniform = () => uniformFloat64(generator);
  const normal = () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  const truth = Array.from({ length: items }, (_, index) => ({
    item: `Item ${index + 1}`,
    elasticity: Math.max(0.5, 1.7 + 0.5 * normal()),
    price: 1 + 5 * uniform(),
    sales: Math.exp(2 + 3 * uniform()),
    season: 0.3 * uniform(),
    shelf: 1,
  }));
  const rows = [];
  for (let day = 0; day < days; day++) {
    const [date, wave] = [isoDay(day), Math.sin((2 * Math.PI * day) / 365.25)];
    for (const one of truth) {
      // Goods are dear in the season in which they sell best, which hides the effect of price.
      if (day % 21 === 0) one.shelf = 1 + 0.3 * one.season * wave + 0.06 * normal();
      if (day % 7 === 0) one.cut = uniform() < 0.12 ? 0.1 + 0.2 * uniform() : 0;
      const price = Number((one.price * one.shelf * (1 - one.cut)).toFixed(2));
      const lift = Math.exp(one.season * wave + noise * normal() - noise ** 2 / 2) * (one.cut ? 1.6 : 1);
      const mean = one.sales * WEEKDAYS[day % 7] * (price / one.price) ** -one.elasticity * lift;
      rows.push([
        date,
        one.item,
        price,
        Math.max(0, Math.round(mean + Math.sqrt(mean) * normal())),
        one.cut ? 1 : 0,
      ]);
    }
  }
  return { rows, table: [HEADER, ...rows], truth };
}

/** A function's table as an object for each row, keyed by its header. */
export function records([header, ...rows]) {
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, row[column]])));
}
