// The made-up grocer's half a year of daily sales, as unruly as real ones.
import { randomShares } from "../../store/trial/draws";
import { ITEMS, type Rows } from "./items";

const DAYS = 182;
const FIRST_DAY = Date.UTC(2026, 0, 5);
const EASTER_SUNDAY = 90;
const WEEKDAYS = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];
/** The share of days on which the shelf empties, and how much of yesterday's drift in demand is left today. */
const RUNS_OUT = 0.05;
const MEMORY = 0.95;

export function sampleSales(): Rows {
  const random = randomShares(11);
  const between = (): number => 2 * random() - 1;
  const rows: Rows = [];
  for (const [[sku], regular, sales, elasticity, spread] of ITEMS) {
    let [shelf, promoted, drift] = [regular as number, false, 0];
    for (let day = 0; day < DAYS; day++) {
      // Prices move every two weeks, and the last six weeks are at the regular one.
      if (day % 14 === 0) shelf = day >= DAYS - 42 ? regular : regular * (1 + spread * between());
      if (day % 7 === 0) promoted = spread > 0.05 && day < DAYS - 14 && between() > 0.7;
      drift = MEMORY * drift + 0.06 * between();
      const price = Number((promoted ? 0.8 * shelf : shelf).toFixed(2));
      const mean =
        sales * (1 + drift) * WEEKDAYS[day % 7] * (price / regular) ** -elasticity * (promoted ? 1.3 : 1);
      const demand = mean * (1 + 0.18 * (between() + between() + between()));
      const ranOut = random() < RUNS_OUT && day !== EASTER_SUNDAY;
      const sold =
        day === EASTER_SUNDAY
          ? 0
          : Math.round(ranOut ? Math.min(demand, mean * (0.7 + 0.3 * between())) : demand);
      const date = new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 10);
      rows.push([
        date,
        sku,
        price,
        sold,
        promoted ? "yes" : "no",
        sold < Math.round(demand) && ranOut ? "yes" : "no",
      ]);
    }
  }
  rows.sort(([first], [second]) => (first < second ? -1 : Number(first > second)));
  return [["Date", "SKU", "Price", "Units sold", "Promotion", "Out of stock"], ...rows];
}
