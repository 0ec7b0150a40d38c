// A made-up grocer's item list, and its quote for a cold room.

export type Rows = (string | number)[][];

/** Delivery days, of which 0 is Monday. An order's `reserve` is in days of sales, and the loaf's is far too large. */
const TWICE: readonly number[] = [0, 4];
const OFTEN: readonly number[] = [0, 2, 4, 5];

/** Each item as the list has it, then its regular price, daily sales, elasticity, how widely its price has varied, `kappa`, and how it is ordered. */
// prettier-ignore
export const ITEMS = [
  [["F-101", "Strawberries 400 g", 2.1, 6, "11%", 3, 32, 12, 2, "35%", "Greenfield", "Chilled"], 3.99, 140, 1.9, 0.12, 0.37, { days: TWICE, reserve: 0.5 }],
  [["F-204", "Baby spinach 200 g", 0.95, 8, "9%", 4, 32, 8, 1, "30%", "Greenfield", "Chilled"], 1.79, 90, 1.4, 0.1, 0.37, { days: TWICE, reserve: 0.5 }],
  [["D-310", "Greek yoghurt 500 g", 1.2, 21, "2%", 2, 40, 6, "", "", "Harbour Foods", "Chilled"], 2.29, 160, 2.4, 0.1, 0.25, { days: OFTEN, reserve: 0.4 }],
  [["D-322", "Single cream 300 ml", 0.7, 12, "4%", 3, 40, 12, "", "", "Harbour Foods", "Chilled"], 1.39, 70, 0.9, 0.012, 0.2, { days: TWICE, reserve: 0.5 }],
  [["S-415", "Salmon fillet 240 g", 4.3, 5, "8%", 2, 40, 6, 2.5, "40%", "Harbour Foods", "Chilled"], 6.99, 55, 2.8, 0.1, 0.3, { days: OFTEN, reserve: 0.4 }],
  [["B-508", "Sourdough loaf", 1.6, 3, "19%", 2, 32, 10, "", "", "Greenfield", "Bakery"], 3.49, 80, 1.2, 0, 0.05, { days: OFTEN, reserve: 2.2 }],
] as const;

export function sampleItems(): Rows {
  // prettier-ignore
  const header = ["SKU", "Description", "Purchase price", "Shelf life (days)", "Waste %", "Days between deliveries", "Truck cost", "Case pack", "Quoted cost (per day)", "Spoilage removed", "Supplier", "Category"];
  return [header, ...ITEMS.map(([row]) => [...row])];
}

// prettier-ignore
export function sampleQuotes(): Rows {
  return [
    ["Name", "Shared", "Category", "Cost per day", "Up-front cost", "Years of use", "Spoilage removed", "Days of life added"],
    ["Cold room", "Yes", "Chilled", 4, 9000, 8, "35%", 1],
  ];
}
