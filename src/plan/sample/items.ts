// A made-up grocer's item list.

export type Rows = (string | number)[][];

/** Each item as the list has it, then its regular price, daily sales, elasticity and how widely its price has varied. */
// prettier-ignore
export const ITEMS = [
  [["F-101", "Strawberries 400 g", 2.1, 6, "11%", 3, 18, 12, 2, "35%"], 3.99, 140, 1.9, 0.12],
  [["F-204", "Baby spinach 200 g", 0.95, 8, "9%", 4, 12, 8, 1, "30%"], 1.79, 90, 1.4, 0.1],
  [["D-310", "Greek yoghurt 500 g", 1.2, 21, "2%", 2, 10, 6, "", ""], 2.29, 160, 2.4, 0.1],
  [["D-322", "Single cream 300 ml", 0.7, 12, "4%", 3, 8, 12, "", ""], 1.39, 70, 0.9, 0.012],
  [["S-415", "Salmon fillet 240 g", 4.3, 5, "8%", 2, 20, 6, 2.5, "40%"], 6.99, 55, 2.8, 0.1],
  [["B-508", "Sourdough loaf", 1.6, 3, "12%", 2, 9, 10, "", ""], 3.49, 80, 1.2, 0],
] as const;

export function sampleItems(): Rows {
  // prettier-ignore
  const header = ["SKU", "Description", "Purchase price", "Shelf life (days)", "Waste %", "Days between deliveries", "Delivery cost", "Case pack", "Quoted cost (per day)", "Spoilage removed"];
  return [header, ...ITEMS.map(([row]) => [...row])];
}
