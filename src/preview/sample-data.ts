// A made-up grocer's two exports: an item list, and half a year of daily sales.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";

type Rows = (string | number)[][];

/** Each item as the list has it, then its regular price, daily sales, elasticity and how widely its price has varied. */
// prettier-ignore
const ITEMS = [
  [["F-101", "Strawberries 400 g", 2.1, 6, "11%", 3, 18, 12, 2, "35%"], 3.99, 140, 1.9, 0.12],
  [["F-204", "Baby spinach 200 g", 0.95, 8, "9%", 4, 12, 8, 1, "30%"], 1.79, 90, 1.4, 0.1],
  [["D-310", "Greek yoghurt 500 g", 1.2, 21, "2%", 2, 10, 6, "", ""], 2.29, 160, 2.4, 0.1],
  [["D-322", "Single cream 300 ml", 0.7, 12, "4%", 3, 8, 12, "", ""], 1.39, 70, 0.9, 0.012],
  [["S-415", "Salmon fillet 240 g", 4.3, 5, "8%", 2, 20, 6, 2.5, "40%"], 6.99, 55, 2.8, 0.1],
  [["B-508", "Sourdough loaf", 1.6, 3, "12%", 2, 9, 10, "", ""], 3.49, 80, 1.2, 0],
] as const;

const DAYS = 182;
const FIRST_DAY = Date.UTC(2026, 0, 5);
const WEEKDAYS = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];

export function sampleItems(): Rows {
  // prettier-ignore
  const header = ["SKU", "Description", "Purchase price", "Shelf life (days)", "Waste %", "Days between deliveries", "Delivery cost", "Case pack", "Quoted cost (per day)", "Spoilage removed"];
  return [header, ...ITEMS.map(([row]) => [...row])];
}

export function sampleSales(): Rows {
  const generator = mersenne(11);
  const between = (): number => 2 * uniformFloat64(generator) - 1;
  const rows: Rows = [];
  for (const [[sku], regular, sales, elasticity, spread] of ITEMS) {
    let [shelf, promoted] = [regular as number, false];
    for (let day = 0; day < DAYS; day++) {
      // Prices move every two weeks, and the last month is at the regular one.
      const settled = day >= DAYS - 28;
      if (day % 14 === 0) shelf = settled ? regular : regular * (1 + spread * between());
      if (day % 7 === 0) promoted = spread > 0.05 && !settled && between() > 0.7;
      const price = Number((promoted ? 0.8 * shelf : shelf).toFixed(2));
      const mean = sales * WEEKDAYS[day % 7] * (price / regular) ** -elasticity * (promoted ? 1.3 : 1);
      const sold = Math.round(mean * (1 + 0.18 * (between() + between() + between())));
      rows.push([
        new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 10),
        sku,
        price,
        sold,
        promoted ? "yes" : "no",
      ]);
    }
  }
  rows.sort(([first], [second]) => (first < second ? -1 : Number(first > second)));
  return [["Date", "SKU", "Price", "Units sold", "Promotion"], ...rows];
}
