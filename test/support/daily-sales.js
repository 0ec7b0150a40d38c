import { gammaSlices, randomShares } from "../../src/store/trial/draws";

const WEEK = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];
export const dateOf = (day) => new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);

/** Made-up daily sales from a Monday: the trial's own demand, unless the mean drifts. `change` may alter each row. */
export function dailySales({ items = 1, days = 112, cv = 0.3, drift = 0, seed = 1, change = (row) => row }) {
  const random = randomShares(seed);
  const slices = gammaSlices(cv, 1000);
  return Array.from({ length: items }).flatMap((_, item) => {
    let wander = 0;
    return Array.from({ length: days }, (_, day) => {
      wander = 0.97 * wander + drift * (random() + random() + random() - 1.5) * 2;
      const Units =
        (30 + 5 * (item % 9)) * Math.exp(wander) * WEEK[day % 7] * slices[Math.floor(1000 * random())];
      return change({ Date: dateOf(day), Item: `Line ${item}`, Units: Math.round(Units) }, day, item) ?? [];
    }).flat();
  });
}

/** A list for those items: fresh food that keeps for 4 days. */
export const listFor = (items, more) =>
  Array.from({ length: items }, (_, item) => ({
    Item: `Line ${item}`,
    p_today: 4,
    w: 2,
    l: 4,
    kappa: 0.3,
    k_b: 1,
    ...more,
  }));
