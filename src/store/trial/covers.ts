import type { Store } from "./inputs";
import type { Pattern } from "./patterns";
import { smallestOrder } from "./quantities";

const { max, min, sqrt } = Math;

/** One delivery when demand is a certain unit a day, times the weekday's factor, and is just met. */
export interface Cover {
  /** Q, the delivery's size. */
  size: number;
  sold: number;
  held: number;
  /** The order-up-to level that calls for it. */
  level: number;
  /** The sum of the squared factors from the order to the next delivery. */
  variance: number;
}

export function coversOf({ factors, lead }: Store, pattern: Pattern, survival: Float64Array): Cover[] {
  const { days, gaps, weeks } = pattern;
  const life = survival.length >> 1;
  const cycle = 7 * weeks;
  const ages: number[] = [];
  days.forEach((day, index) => {
    for (let age = 0; age < gaps[(index + 1) % days.length]; age++) ages[(day + age) % cycle] = age;
  });
  return days.map((day, index) => {
    const cover = { size: 0, sold: 0, held: 0, level: 0, variance: 0 };
    for (let ahead = life === 1 ? 0 : -lead; ahead < gaps[(index + 1) % days.length]; ahead++) {
      const slot = (day + ahead + 4 * cycle) % cycle;
      const age = ages[slot];
      if (age >= life) continue;
      const factor = factors[slot % 7];
      // Stock that decays a thousandfold is not worth ordering for, and would swamp the rest.
      const bought = factor / max(1e-3, survival[2 * age + 1]);
      cover.level += bought * survival[2 * max(0, age - ahead - lead)];
      cover.variance += factor * factor;
      if (ahead < 0) continue;
      cover.size += bought;
      cover.sold += factor;
      cover.held += (age + 0.5) * factor;
    }
    return cover;
  });
}

/** A cover at a given demand, in units. */
export interface LevelScale {
  size: number;
  /** The level that just meets mean demand. */
  mean: number;
  /** The standard deviation of demand from the order to the next delivery, in which a safety factor counts. */
  sigma: number;
}

export function levelScale(store: Store, cover: Cover, demand: number): LevelScale {
  const size = demand * cover.size;
  const daily = (cover.sold > 0 ? size / cover.sold : demand) * max(store.cv, 0.02);
  // Rounding up to a case adds half of one on average, and a variance of its own.
  const rounding = min(size, smallestOrder(store));
  return {
    size,
    mean: demand * cover.level - min(size, store.pack) / 2,
    sigma: sqrt(daily * daily * max(cover.variance, 0.25) + (rounding * rounding) / 12),
  };
}
