// The made-up grocer's half a year of daily sales, as unruly as real ones.
import { sum } from "../../model/lists";
import { randomShares } from "../../store/trial/draws";
import { ITEMS, type Rows } from "./items";

const DAYS = 182;
const FIRST_DAY = Date.UTC(2026, 0, 5);
const EASTER_SUNDAY = 90;
const WEEKDAYS = [0.85, 0.8, 0.85, 0.95, 1.25, 1.45, 0.85];
/** How much of yesterday's drift in demand is left today. */
const MEMORY = 0.95;

type Item = (typeof ITEMS)[number];

interface Day {
  price: number;
  promoted: boolean;
  /** What the grocer expects to sell, and what the customers want. */
  expected: number;
  demand: number;
}

function demandOf([, regular, sales, elasticity, variation]: Item, between: () => number): Day[] {
  let [shelf, promoted, drift] = [regular as number, false, 0];
  // The last orders look a week past the history's end.
  return Array.from({ length: DAYS + 7 }, (_, day) => {
    // Prices move every two weeks, and the last six weeks are at the regular one.
    if (day % 14 === 0) shelf = day >= DAYS - 42 ? regular : regular * (1 + variation * between());
    if (day % 7 === 0) promoted = variation > 0.05 && day < DAYS - 14 && between() > 0.7;
    drift = MEMORY * drift + 0.03 * between();
    const price = Number((promoted ? 0.8 * shelf : shelf).toFixed(2));
    const expected = sales * WEEKDAYS[day % 7] * (price / regular) ** -elasticity * (promoted ? 1.3 : 1);
    const demand = expected * (1 + drift) * (1 + 0.18 * (between() + between() + between()));
    return { price, promoted, expected, demand: day === EASTER_SUNDAY ? 0 : Math.round(demand) };
  });
}

/** The grocer orders the day before a delivery, for the days until the next, and sells the oldest stock first. */
function salesOf(item: Item, between: () => number): Rows {
  const [[sku, , , life, , , , pack], , sales, , , kappa, { days, reserve }] = item;
  const all = demandOf(item, between);
  const lots: number[] = [];
  let due = 3 * sales;
  return all.slice(0, DAYS).map(({ price, promoted, demand }, day) => {
    const delivered = due;
    if (lots.push(delivered) > life) lots.shift();
    const next = all.findIndex((_, later) => later > day + 1 && days.includes(later % 7));
    const level = sum(all.slice(day, next).map(({ expected }) => expected)) + reserve * sales;
    due = days.includes((day + 1) % 7) ? pack * Math.ceil(Math.max(0, level - sum(lots)) / pack) : 0;
    let [sold, wasted] = [0, 0];
    lots.forEach((units, place) => {
      const age = lots.length - 1 - place;
      const taken = Math.min(units, demand - sold);
      const spoilt = Math.min(units - taken, Math.round((kappa * (units - taken / 2)) / (life + 0.5 - age)));
      const lost = age === life - 1 ? units - taken : spoilt;
      [lots[place], sold, wasted] = [units - taken - lost, sold + taken, wasted + lost];
    });
    const date = new Date(FIRST_DAY + day * 86_400_000).toISOString().slice(0, 10);
    return [date, sku, price, sold, promoted ? "yes" : "no", delivered, wasted];
  });
}

export function sampleSales(): Rows {
  const random = randomShares(11);
  const rows = ITEMS.flatMap((item) => salesOf(item, () => 2 * random() - 1));
  rows.sort(([first], [second]) => String(first).localeCompare(String(second)));
  return [["Date", "SKU", "Price", "Units sold", "Promotion", "Delivered", "Waste"], ...rows];
}
