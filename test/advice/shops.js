import { randomShares } from "../../src/store/trial/draws";
import { PT } from "../support/functions";

const WEEK = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const PATTERNS = { 1: "Mon-Sun", [7 / 3]: "Mon Wed Fri", 3.5: "Tue Fri", 7: "Thu" };
const rounded = (value, digits = 3) => Number(value.toPrecision(digits));

/** Twelve weeks of an item's sales, with busy weekends and a few changes of price. */
function salesOf(row, random) {
  const price = (day) => rounded(row["Selling price"] * (day < 56 && day % 28 < 9 ? 0.85 : 1));
  const noise = 0.2 + 0.6 * random();
  const rows = Array.from({ length: 84 }, (_, day) => {
    const mean =
      row["Daily sales"] * (day % 7 < 4 ? 0.85 : 1.2) * (price(day) / row["Selling price"]) ** -1.5;
    const date = new Date(Date.UTC(2026, 0, 5 + day)).toISOString().slice(0, 10);
    return [date, row.Item, price(day), rounded(mean * (1 + noise * (random() + random() - 1)))];
  });
  return [["Date", "Item", "Price", "Units sold"], ...rows];
}

/** One line of an item list as a shop writes it, with its quotes and history if it has any. The same for each seed. */
export function shopItem(seed) {
  const random = randomShares(seed);
  const between = (low, high) => rounded(low * (high / low) ** random());
  const oneOf = (...values) => values[Math.floor(random() * values.length)];
  const sometimes = (chance, make) => (random() < chance ? make() : {});
  const [sales, price, life] = [between(0.2, 3000), between(0.5, 30), Math.round(between(1, 60))];
  const gap = oneOf(...[1, 2, 7 / 3, 3, 3.5, 7, 14].filter((days) => Math.ceil(days) <= life));
  const cost = rounded(price * (0.3 + 0.45 * random()));
  const revenue = sales * price;
  const row = {
    Item: `Item ${seed}`,
    "Selling price": price,
    "Purchase price": cost,
    "Daily sales": sales,
    "Shelf life (days)": life,
    Waste: `${oneOf(0, 1, 2, 3, 5, 5, 8, 8, 12, 20)}%`,
    ...(PATTERNS[gap] && random() < 0.3
      ? { "Today's delivery days": PATTERNS[gap] }
      : { "Days between deliveries": gap }),
    "Delivery cost": between(0.002 * revenue * gap, 0.15 * revenue * gap),
    ...sometimes(0.5, () => ({ Elasticity: between(0.5, 3) })),
    ...sometimes(0.5, () => ({
      "Case pack": oneOf(...[1, 4, 6, 12, 24, 48].filter((pack) => pack < 2 || pack < sales * life)),
    })),
    ...sometimes(0.4, () => ({ "Lead time (days)": oneOf(0, 2, 3) })),
    ...sometimes(0.15, () => ({ "Share picking freshest": oneOf("20%", "50%") })),
    ...sometimes(0.15, () => ({ "Today's availability": oneOf("90%", "95%", "98%") })),
    ...sometimes(0.1, () => ({ "Least availability": oneOf("90%", "95%") })),
    ...sometimes(0.15, () => ({ "Delivery days": oneOf("Mon-Sat", "Mon-Fri", "Mon Wed Fri") })),
    ...sometimes(0.25, () => ({
      "Vendor cost": rounded(0.7 * cost),
      "Setup cost": between(0.002 * revenue * gap, 0.05 * revenue * gap),
      "Production capacity": rounded(sales * between(1.6, 10)),
    })),
  };
  const quotes = random() < 0.25 ? [quoteFor(row, random)] : [];
  return { row, gap, quotes, history: random() < 0.2 ? salesOf(row, random) : undefined };
}

export function quoteFor(row, random) {
  return {
    Name: `Offer ${Math.floor(1e6 * random())}`,
    "Cost per day": rounded(0.01 * random() * row["Daily sales"] * row["Selling price"]),
    "Cost per unit": rounded(0.02 * random() * row["Purchase price"]),
    "Spoilage that it removes": rounded(0.6 * random()),
    "Days of life added": Math.floor(3 * random()),
  };
}

/** Objects as a table with a header, in which a missing value is an empty cell. */
export function tableOf(rows) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return [header, ...rows.map((row) => header.map((heading) => row[heading] ?? ""))];
}

// prettier-ignore
const FIELDS = ["days", "deliveries", "weeks", "p", "quote", "total", "buyer", "sold", "fill", "waste", "error", "today", "gain", "doubts", "notes"];

/** What `=PT.SCHEDULE(PT.ESTIMATE(…))` shows for an item, with changes to its line. */
export function adviceFor({ row, quotes, history }, changes = {}) {
  const scenario = PT.ESTIMATE(tableOf([{ ...row, ...changes }]), history);
  const [answers] = PT.SCHEDULE(scenario, null, quotes.length > 0 ? tableOf(quotes) : null, FIELDS.join());
  const advice = Object.fromEntries(FIELDS.map((field, index) => [field, answers[index]]));
  return { ...advice, failed: advice.total instanceof Error, revenue: advice.p * advice.sold };
}

export const otherDays = (days) => WEEK.filter((day) => !days.includes(day));
