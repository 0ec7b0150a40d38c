// The made-up grocer's half a year of daily sales.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { ITEMS, type Rows } from "./items";

const DAYS = 182;
const FIRST_DAY = Date.UTC(2026, 0, 5);
const WEEKDAYS = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];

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
