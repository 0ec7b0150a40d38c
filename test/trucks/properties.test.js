// @slow
import { combinedQuote, trial } from "../../src";
import { randomShares } from "../../src/store/trial/draws";
import { ALL_PATTERNS } from "../../src/store/trial/patterns";
import { formatDays } from "../../src/store/trial/weekdays";
import { shopItem } from "../advice/shops";
import { item, line, offer, planFor, sumOf } from "./stores";

const WEEKENDS = { d_mon: 0.8, d_tue: 0.8, d_wed: 0.9, d_thu: 1, d_fri: 1.3, d_sat: 1.5, d_sun: 0.7 };
const THREE = [
  item("Fish", { l: 3, ...WEEKENDS }),
  item("Cheese", { l: 20, pack: 12, a: 70 }),
  item("Milk", { a: 120, p_min: 3.6, p_max: 4.4, ...WEEKENDS }),
];
const on = (items, k_truck) => items.map((one) => ({ ...one, k_truck }));
const withoutTruck = (row) => ({
  ...row,
  truckDays: "",
  before: row.before && { ...row.before, truckDays: "" },
});

test("with a truck cost of 0 the items are as alone, today included", () => {
  const shop = [
    line("A", { "Delivery cost": 3 }),
    line("B", { "Delivery cost": 1, "Days between deliveries": 2 }),
  ];
  for (const items of [THREE, shop])
    expect(planFor(on(items, 0)).rows.map(withoutTruck)).toEqual(planFor(items).rows);
});

test.each(["integrated", "buyer"])("for %s, a truck with one item is as an ordering cost", (structure) => {
  const vendor = { c: 1.5, k_v: 12, l: 9, ...WEEKENDS };
  const [[carried], [alone]] = [{ k_b: 0, k_truck: 6 }, { k_b: 6 }].map(
    (costs) => planFor([item("A", { ...vendor, ...costs })], undefined, structure).rows,
  );
  const whose = structure === "buyer" ? "buyer" : "total";
  expect([carried.truckDays, carried.days.length]).toEqual([carried.days, alone.days.length]);
  expect(Math.abs(carried[whose] - alone[whose])).toBeLessThan(0.001 * alone.p * alone.sold);
});

test("a dearer truck never earns more, and comes no more often", () => {
  const plans = [0, 2, 10, 40, 200].map((cost) => planFor(on(THREE, cost)));
  const totals = plans.map(({ total }) => total);
  const counts = plans.map(({ trucks }) => trucks[0].deliveries);
  expect(totals).toEqual([...totals].sort((x, y) => y - x));
  expect(counts).toEqual([...counts].sort((x, y) => y - x));
  expect(counts[0]).toBeGreaterThan(counts[4] + 2);
});

test("the order of the rows, and of the quotes, does not matter", () => {
  const list = [1, 3.5, 1, 7].map((gap, index) =>
    line(`L${index}`, {
      Supplier: index < 3 ? "North" : "South",
      "Truck cost": 20,
      "Days between deliveries": gap,
      "Daily sales": 20 + 15 * index,
    }),
  );
  const quotes = [
    offer("Room", { "Cost per day": 2 }),
    offer("Doors", { "Cost per day": 1, Supplier: "South" }),
  ];
  const [forth, back] = [planFor(list, quotes), planFor([...list].reverse(), [...quotes].reverse())];
  expect(back.rows.reverse()).toEqual(forth.rows);
  expect(back.investments).toEqual(forth.investments);
});

test("each number of deliveries earns about what it does when only those days are allowed", () => {
  const { trucks, revenue, total } = planFor(on(THREE, 15));
  const [{ rhythms, days }] = trucks;
  expect(rhythms.map(({ deliveries }) => deliveries)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(rhythms.find((rhythm) => rhythm.days === days).profit).toBeCloseTo(total, 9);
  for (const rhythm of [rhythms[0], rhythms[3], rhythms[6]]) {
    const free = planFor(THREE.map((one) => ({ ...one, days: rhythm.days })));
    const expected = free.total - (15 * rhythm.deliveries) / 7;
    expect(Math.abs(rhythm.profit - expected) / revenue).toBeLessThan(0.004);
  }
});

test("a shared quote and an item's own combine, and the shared one is paid for once at each store", () => {
  const list = ["High St", "Mill Rd"].flatMap((store) =>
    [item("A", { kappa: 0.6 }), item("B", { kappa: 0.6, a: 100 })].map((one) => ({ ...one, store })),
  );
  const { rows, investments } = planFor(list, [
    offer("Room", {
      "Cost per day": 1,
      "Cost per unit": 0.01,
      "Days added": 1,
      "Up-front cost": 3650,
      "Years of use": 5,
    }),
    { Name: "Film", Item: "A", "Cost per unit": 0.005, "Spoilage removed": 0.6, "Days added": 2 },
  ]);
  const [a, b] = rows;
  expect(rows.map(({ quote, shared }) => `${quote?.name} ${shared.name}`).join()).toBe(
    "Film Room,undefined Room,Film Room,undefined Room",
  );
  expect(a.overhead + b.overhead).toBeCloseTo(3, 9);
  expect(a.overhead / b.overhead).toBeCloseTo(a.received / b.received, 9);
  const both = combinedQuote(a.quote, a.shared);
  expect(both).toMatchObject({
    removes: expect.closeTo(0.8),
    days: 3,
    perUnit: expect.closeTo(0.015),
    perPeriod: 0,
  });
  expect(trial(list[0], { ...a, quote: both }).total - a.overhead).toBeCloseTo(a.total, 9);

  const without = planFor(list.slice(0, 2), [
    { Name: "Film", Item: "A", "Cost per unit": 0.005, "Spoilage removed": 0.6, "Days added": 2 },
  ]);
  const gain = a.total + b.total - without.total;
  expect(investments.map(({ store }) => store).sort()).toEqual(["High St", "Mill Rd"]);
  expect(investments[0]).toMatchObject({
    outcome: "taken",
    gain: expect.closeTo(gain, 9),
    payback: expect.closeTo(3650 / (gain + 2) / (365 / 12), 9),
    mostUpFront: expect.closeTo((gain + 2) * 365 * 5, 6),
  });
});

test("a shared quote is taken up to the most that it is worth, though no item could pay for it alone", () => {
  const list = on(THREE, 15);
  const at = (cost) => planFor(list, [offer("Room", { "Cost per day": cost })]);
  const free = at(0);
  const [{ worth }] = free.investments;
  const [cheap, close, dear] = [0.8, 0.999, 1.05].map((share) => at(share * worth));
  expect([cheap, close, dear].map(({ investments }) => investments[0].outcome)).toEqual([
    "taken",
    "close",
    "loses",
  ]);
  expect(cheap.total).toBeCloseTo(free.total - 0.8 * worth, 9);
  expect(dear.rows).toEqual(planFor(list).rows);
});

test("today's truck comes with its most frequent item, and is kept where nothing is gained", () => {
  const list = [
    line("Cream", { "Days between deliveries": 7 / 3 }),
    line("Butter", { "Shelf life (days)": 30, Waste: "1%" }),
  ];
  const [{ daysToday }] = planFor(on(list, 10)).trucks;
  const { rows } = planFor(on(list, 10));
  expect(rows[0].before.days).toBe(daysToday);
  expect(rows[1].before.days.split(" ").filter((day) => daysToday.includes(day))).toHaveLength(2);
  expect(sumOf(rows, ({ before }) => before.overhead)).toBeCloseTo(30 / 7, 9);

  const fixed = { "Today's delivery days": "Tue Fri", "Delivery days": "Tue Fri", "Truck cost": 10 };
  const kept = planFor([line("A", fixed), line("B", { ...fixed, "Daily sales": 9 })]);
  expect(kept.total).toBe(kept.today);
  expect(kept.rows.map(({ notes }) => notes[0])).toEqual(
    Array(2).fill(expect.stringMatching(/^Keep today's/)),
  );
});

test("where today's truck breaks a rule, a warning names the rule and what it costs", () => {
  const today = { "Today's delivery days": "Mon Wed Fri", "Days between deliveries": "", "Truck cost": 2 };
  const {
    rows,
    total,
    today: before,
  } = planFor([line("A", { ...today, "Delivery days": "Mon", "Shelf life (days)": 4 }), line("B", today)]);
  const [, cost] = /breaks the delivery days.* costs its truck ([\d.]+) a day/.exec(rows[0].doubts.join());
  expect(Number(cost)).toBeCloseTo(before - total, 0);
});

test.each([1, 2, 3, 4, 5])(
  "a shop's truck %i is never worse than today, and its items ride on its days",
  (seed) => {
    const list = [0, 1, 2].map((place) => {
      const {
        "Delivery days": days,
        "Least availability": fill,
        ...row
      } = shopItem(900 + 3 * seed + place).row;
      return { ...row, ...(days || fill ? {} : { "Delivery cost": "" }) };
    });
    const sales = sumOf(list, (row) => row["Selling price"] * row["Daily sales"]);
    const { rows, total, today, trucks, revenue } = planFor(on(list, 0.1 * sales * randomShares(seed)()));
    const gain = (total - today) / revenue;
    expect(gain === 0 || gain > 0.0009 || /costs its truck/.test(rows.flatMap((row) => row.doubts))).toBe(
      true,
    );
    expect(new Set(rows.flatMap(({ days }) => days.split(" ")))).toEqual(new Set(trucks[0].days.split(" ")));
    for (const row of rows)
      expect(/loses/.test(row.doubts)).toBe(Math.min(row.buyer, row.total, row.vendor + 1e-9) < 0);
  },
);

test("where large cases expire, the truck's days are within 0.15% of revenue of the best of every set", () => {
  const rugged = { ...WEEKENDS, d_sun: 0, pack: 48, lead: 2, fresh: 0.6, days: "Mon Tue Thu Fri" };
  const items = [item("A", { ...rugged, l: 2, a: 90 }), item("B", { ...rugged, l: 3 })];
  const { total, revenue } = planFor(on(items, 3));
  const sets = ALL_PATTERNS.flatMap(({ days, weeks }) => (weeks === 1 ? [days] : [])).filter((days) =>
    days.every((day) => [0, 1, 3, 4].includes(day)),
  );
  const totals = sets.map(
    (days) => planFor(items.map((one) => ({ ...one, days: formatDays(days) }))).total - (3 * days.length) / 7,
  );
  expect(total).toBeGreaterThan(Math.max(...totals) - 0.0015 * revenue);
});

test("a truck that comes every four weeks is paid for every four weeks", () => {
  const cheese = line("Cheese", {
    "Daily sales": 5,
    "Shelf life (days)": 120,
    Waste: "1%",
    "Days between deliveries": 28,
  });
  const [carried, alone] = ["Truck cost", "Ordering cost"].map((cost) =>
    planFor([{ ...cheese, [cost]: 60 }]),
  );
  expect(carried.trucks).toMatchObject([
    { days: "Mon, every 4 weeks", daysToday: "Mon, every 4 weeks", deliveries: 0.25 },
  ]);
  expect([carried.total, carried.today]).toEqual([
    expect.closeTo(alone.total, 2),
    expect.closeTo(alone.today, 2),
  ]);
});

test("a dear truck skips weeks where its items keep, and they come on its days", () => {
  const keeps = { l: 90, kappa: 0.01, k_b: 0.01 };
  const { trucks, rows } = planFor(on([item("A", keeps), item("B", { ...keeps, a: 45 })], 200));
  expect(trucks[0].days).toMatch(/^\w{3}, every 4 weeks$/);
  expect(rows.map(({ days, weeks }) => `${days}, every ${weeks} weeks`)).toEqual([
    trucks[0].days,
    trucks[0].days,
  ]);
  expect(rows[0].overhead + rows[1].overhead).toBeCloseTo(200 / 28, 9);
  expect(
    planFor(on([item("A", keeps), item("B", { l: 7 })], 200)).trucks[0].deliveries,
  ).toBeGreaterThanOrEqual(1);
});

test("a day that no item needs still has its row, at the cost of a drop", () => {
  const [{ rhythms }] = planFor(on([item("A", { l: 60, kappa: 0.01, k_b: 9 })], 0.07)).trucks;
  expect(rhythms.map(({ deliveries }) => deliveries)).toEqual([1 / 4, 1 / 3, 1 / 2, 1, 2, 3, 4, 5, 6, 7]);
  expect(rhythms.at(-2).profit - rhythms.at(-1).profit).toBeCloseTo(0.01, 9);
});
