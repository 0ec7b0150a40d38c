// A shelf that shares no code with the trial's follows `order` for four weeks, and is compared with their replay.
import { order, replay } from "../../src";
import { dailySales, dateOf, listFor } from "../support/daily-sales";
import { agreedOn } from "./shop";

const [PLANNED, DAYS, WARM_UP, KAPPA] = [84, 112, 14, 0.3];
const KINDS = [
  { l: 4, lead: 1, pack: 0, k_b: 1 },
  { l: 1, lead: 1, pack: 0, k_b: 1 },
  { l: 9, lead: 3, pack: 6, k_b: 25 },
  { l: 3, lead: 0, pack: 0, k_b: 1, q_min: 60 },
  { l: 60, lead: 0, pack: 12, k_b: 25, T_min: 14, T_max: 14 },
];
const list = listFor(KINDS.length, { h_b: 0, K_d: 0 }).map((row, item) => ({ ...row, ...KINDS[item] }));
const sales = dailySales({ items: list.length, days: DAYS, drift: 0.06, seed: 5 });
const before = (day) => sales.filter(({ Date }) => Date < dateOf(day));

class Shop {
  batches = [];
  due = new Map();
  books = { received: 0, sold: 0, wasted: 0, deliveries: 0 };

  constructor(life) {
    this.life = life;
  }

  get onHand() {
    return this.batches.reduce((sum, { units }) => sum + units, 0);
  }

  get onOrder() {
    return [...this.due.values()].reduce((sum, units) => sum + units, 0);
  }

  /** Goods decay until midday, the oldest are sold, and the rest decay until night. */
  trade(date, demand, counts) {
    const received = this.due.get(date) ?? 0;
    this.due.delete(date);
    this.batches.push({ units: received, age: 0 });
    const opening = this.onHand;
    const left = (age) => (1 - age / (1 + this.life)) ** KAPPA;
    let sold = 0;
    for (const batch of this.batches) {
      batch.units *= left(batch.age + 0.5) / left(batch.age);
      const taken = Math.min(batch.units, demand - sold);
      sold += taken;
      batch.units = ((batch.units - taken) * left(batch.age + 1)) / left(batch.age + 0.5);
      batch.age++;
    }
    this.batches = this.batches.filter(({ age }) => age < this.life);
    const day = { received, sold, wasted: opening - sold - this.onHand, deliveries: Number(received > 0) };
    if (counts) for (const key in day) this.books[key] += day[key];
  }
}

function followed(plan) {
  const shops = list.map(({ l }) => new Shop(l));
  for (let day = PLANNED - WARM_UP; day < DAYS; day++) {
    const stock = shops.map(({ onHand, onOrder }, item) => ({
      Item: list[item].Item,
      "On hand": Math.max(0, onHand),
      "On order": onOrder,
    }));
    order(plan, before(day), stock).items.forEach(({ arrives, units }, item) => {
      if (units > 0) shops[item].due.set(arrives, units);
      shops[item].trade(dateOf(day), sales[item * DAYS + day].Units, day >= PLANNED);
    });
  }
  return shops.map(({ books }, item) => ({
    received: (books.sold + books.wasted) / 28,
    total: (4 * books.sold - 2 * (books.sold + books.wasted) - list[item].k_b * books.deliveries) / 28,
  }));
}

const claimed = replay(list, sales, null, { days: 28 }).items;
const plan = agreedOn(list, before(PLANNED));

test("a shop that places the orders receives and earns what the replay claims, within rounding to whole units", () => {
  followed(plan).forEach(({ received, total }, item) => {
    expect(Math.abs(received - claimed[item].received)).toBeLessThan(1);
    expect(Math.abs(total - claimed[item].total)).toBeLessThan(2);
  });
});

test("without that rounding the two agree exactly", () => {
  const weighed = plan.map((row) =>
    row.map((cell, column) => (plan[0][column] === "Whole units" && cell === "Yes" ? "No" : cell)),
  );
  followed(weighed).forEach(({ received, total }, item) => {
    expect(received).toBeCloseTo(claimed[item].received, 6);
    expect(total).toBeCloseTo(claimed[item].total, 6);
  });
});
