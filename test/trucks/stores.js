import { scheduleItems } from "../../src";

/** A retailer's item in the model's own inputs, that sells 20 a day at a held price of 4. */
// prettier-ignore
export const item = (name, changes) =>
  ({ item: name, a: 60, b: 10, P: 1e12, l: 6, y0: 0, delta: 0, c: 2.5, w: 2.5, h_b: 0.002, h_v: 0, k_b: 0.5, k_v: 0, K_d: 0, kappa: 0.2, accounting: "cash", p_min: 4, p_max: 4, cv: 0.3, ...changes });

/** A line of a shop's list. */
// prettier-ignore
export const line = (name, changes) =>
  ({ Item: name, "Selling price": 3, "Purchase price": 1.6, "Daily sales": 40, "Shelf life (days)": 7, Waste: "6%", "Days between deliveries": 3.5, ...changes });

export const offer = (Name, changes) => ({ Name, Shared: "Yes", "Spoilage removed": 0.5, ...changes });

export const sumOf = (list, figure) => list.reduce((total, one) => total + figure(one), 0);

/** The library's plan, with each item's schedule or error as `rows`, and the totals of those that have a schedule. */
export function planFor(list, quotes, structure) {
  const plan = scheduleItems(list, null, null, { quotes, structure });
  const planned = plan.items.flatMap(({ schedule }) => schedule ?? []);
  return {
    ...plan,
    rows: plan.items.map(({ schedule, error }) => schedule ?? error),
    total: sumOf(planned, ({ total }) => total),
    today: sumOf(planned, ({ before }) => before?.total),
    revenue: sumOf(planned, ({ p, sold }) => p * sold),
    warnings: plan.remarks.filter(({ level }) => level === "Warning").map(({ text }) => text),
  };
}

export const quotesOf = (offers) =>
  offers.length > 0
    ? offers.map(({ name, category, perPeriod, removes, days }) =>
        offer(name, {
          Category: category,
          "Cost per day": perPeriod,
          "Spoilage removed": removes,
          "Days added": days,
        }),
      )
    : undefined;
