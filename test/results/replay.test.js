// @slow
import { replay, schedule } from "../../src";
import { InputError } from "../../src/model/errors";
import { replayed, WARM_UP } from "../../src/store/replay";
import { tableOf } from "../advice/shops";
import { retailer } from "../store/stores";
import { dailySales, dateOf, listFor } from "../support/daily-sales";
import { PT } from "../support/functions";
import { records } from "../support/history";

const TODAY = { kappa: undefined, Waste: "12%", "Today's delivery days": "Mon Wed Fri" };

test("a history drawn from the trial's own demand replays to the trial's figures", () => {
  const { items, verdict } = replay(listFor(10), dailySales({ items: 10, days: 728 }), null, { days: 364 });
  expect(verdict.fill.replayed).toBeCloseTo(verdict.fill.promised, 2);
  expect(verdict.waste.replayed).toBeCloseTo(verdict.waste.promised, 2);
  const promised = items.reduce((sum, item) => sum + item.total_promised, 0);
  expect(verdict.total / promised).toBeCloseTo(1, 1.3);
});

test.each([
  [{}, 28],
  [{ l: 2, lead: 0 }, 42],
  [{ l: 10, k_b: 25, pack: 6 }, 56],
])("on drifting sales, with %j, the plan keeps its promise over %d days", (more, days) => {
  const sales = dailySales({ items: 30, days: 140, drift: 0.08, seed: days });
  const { fill, waste, failure } = replay(listFor(30, more), sales, null, { days }).verdict;
  expect(Math.abs(fill.replayed - fill.promised)).toBeLessThan(0.02);
  expect(Math.abs(waste.replayed - waste.promised)).toBeLessThan(0.02);
  expect(failure).toBeUndefined();
});

test("levels that follow drifting sales earn more than the same levels standing still", () => {
  const store = retailer({ pack: undefined, cv: 0.35 });
  const plan = schedule({ ...store.scenario, ...store.given });
  const demand = dailySales({ days: 700, drift: 0.08 }).map(({ Units }) => (Units * 2) / 3);
  const lately = (day) =>
    demand.slice(Math.max(0, day - 14), day || 1).reduce((sum, units, _, all) => sum + units / all.length, 0);
  const [following, still] = [lately, () => plan.demand].map(
    (recent) =>
      replayed(store, plan, plan.demand, {
        first: 4,
        demand,
        recent: demand.map((_, day) => recent(day)),
        lift: [],
      }).figures,
  );
  expect(following.total).toBeGreaterThan(1.03 * still.total);
});

test.each([
  ["ten times as high", (units) => 10 * units],
  // A longer run without a sale would be a pause, which is known ahead.
  ["nothing for six days, and then a tenth", (units, since) => (since < 6 ? 0 : Math.ceil(units / 10))],
])("with a day's sales and all later ones %s, no order up to that day changes", (_, altered) => {
  const run = (from) => {
    const change = (row, day, item) => ({
      ...row,
      Units: item === 0 && day >= from ? altered(row.Units, day - from) : row.Units,
      Promotion: Number(day % 21 < 3),
      "Out of stock": day % 13 === 0 ? "yes" : "no",
    });
    return replay(listFor(3, { ...TODAY, lead: 2 }), dailySales({ items: 3, drift: 0.05, change })).days.map(
      ({ received }) => received,
    );
  };
  const plain = run(Infinity);
  for (const day of [0, 9, 17]) {
    const changed = run(84 + day);
    // What is ordered on that day comes two days later.
    expect(changed.slice(0, day + 3)).toEqual(plain.slice(0, day + 3));
    expect(changed).not.toEqual(plain);
  }
});

test("a promotion is known ahead, and neither it nor a shut day distorts the days after", () => {
  const fillWith = (marked) => {
    const change = (row, day) => {
      const promoted = day % 28 >= 10 && day % 28 < 14;
      return {
        ...row,
        Units: day === 92 ? 0 : row.Units * (promoted ? 3 : 1),
        ...(marked && { Promotion: Number(promoted) }),
      };
    };
    return replay(listFor(6), dailySales({ items: 6, change })).verdict;
  };
  const [known, unknown] = [true, false].map(fillWith);
  expect(known.fill.replayed).toBeGreaterThan(known.fill.promised - 0.02);
  expect(known.waste.replayed).toBeLessThan(known.waste.promised + 0.03);
  expect(known.total).toBeGreaterThan(1.1 * unknown.total);
});

test("what holds for every item is said once, and the price is a field", () => {
  const { items, remarks } = replay(listFor(2), dailySales({ items: 2 }));
  expect(items.map(({ p, notes }) => [p, notes])).toEqual(Array(2).fill([4, ""]));
  for (const words of [/cannot test a price/, /no comparison with today/])
    expect(remarks.filter(({ text }) => words.test(text))).toHaveLength(1);
});

test("a day that ran out counts with its estimated demand, and is told", () => {
  const change = (row, day) => ({
    ...row,
    Units: day % 7 === 2 && day > 84 ? 3 : row.Units,
    "Out of stock": day % 7 === 2 && day > 84,
  });
  const { days, items } = replay(listFor(1), dailySales({ change }));
  expect(days[2].demand).toBeGreaterThan(18);
  expect(items[0].notes).toMatch(/run out on 14.3% of the days/);
});

test("a day with no stock at all is replayed with its usual demand", () => {
  const change = (row, day) => ({
    ...row,
    Units: day === 86 ? 0 : row.Units,
    "Hours out of stock": day === 86 ? 24 : 0,
  });
  const { days, verdict } = replay(listFor(1), dailySales({ change }));
  expect(days[2].demand).toBeGreaterThan(18);
  expect(verdict.fill.replayed).toBeGreaterThan(0.9);
});

test("a plan that meets a collapse in demand fails its replay", () => {
  const change = (row, day) => ({ ...row, Units: day < 91 ? row.Units : Math.ceil(row.Units / 8) });
  expect(replay(listFor(4), dailySales({ items: 4, change })).verdict.failure).toMatch(
    /failed its replay: it wasted more/,
  );
});

test("the warm-up is not counted", () => {
  const demand = [...Array(WARM_UP - 3).fill(1000), ...Array(10).fill(20)];
  const { days, figures } = replayed(retailer(), { levels: Array(7).fill(60), weeks: 1, p: 4, tau: 0 }, 20, {
    first: 6,
    demand,
    recent: demand.map(() => 20),
    lift: [],
  });
  expect([days.length, figures.fill]).toEqual([7, 1]);
});

test.each([0, 5, 11, 17, 23])(
  "a delivery every fourth week finds the shelf stocked, from day %d",
  (first) => {
    const demand = Array(WARM_UP + 28).fill(20);
    const monthly = { levels: [800, 0, 0, 0, 0, 0, 0], weeks: 4, p: 4, tau: 0 };
    const days = { first, demand, recent: demand, lift: [] };
    const played = replayed(retailer({ l: 90, kappa: 0.01 }), monthly, 20, days);
    expect([played.figures.fill, played.days.filter(({ received }) => received > 0).length]).toEqual([1, 1]);
  },
);

describe("PT.REPLAY", () => {
  const list = (items, more) => tableOf(listFor(items, more));

  test("holds the price, compares with today, and lets each odd item say why it has no figures", () => {
    const change = (row, day, item) =>
      (item === 1 && day < 80) || (item === 2 && day >= 84) ? undefined : row;
    const rows = [...listFor(5, { ...TODAY, Elasticity: 3 })];
    rows[3].l = "long";
    const table = PT.REPLAY(tableOf(rows), tableOf(dailySales({ items: 4, change })), [["Lead time", 0]], 28);
    const [good, ...odd] = records(table);
    expect(table[0].join()).toBe(
      "item,total,sold,received,fill,waste,total_promised,fill_promised,waste_promised,today,gain,notes",
    );
    expect([good.gain, good.notes]).toEqual([
      expect.closeTo(good.total - good.today, 9),
      expect.stringMatching(/^For all rows: Prices are held at today's: /),
    ]);
    expect(good.gain).toBeGreaterThan(0);
    expect(odd.map(({ total }) => total)).toEqual(Array(4).fill(expect.any(InputError)));
    expect(odd.map(({ notes }) => notes).join("|")).toMatch(
      /too few days.*: 4,.*\|It has no row among.*\|Shelf life.*"long".*\|It has no history/,
    );
  });

  test.each([
    [/has 40 days. To replay 28 it needs 56/, dailySales({ days: 40 }), undefined],
    [/has 112 days. To replay 100 it needs 128/, dailySales({}), 100],
    [/days is 2.5/, dailySales({}), 2.5],
    [
      /needs a daily history/,
      dailySales({ change: (row, day) => ({ ...row, Date: dateOf(7 * day) }) }),
      undefined,
    ],
  ])("is refused: %s", (message, sales, days) =>
    expect(() => PT.REPLAY(list(1), tableOf(sales), null, days)).toThrow(message),
  );

  test.each([
    [60, 28],
    [182, 42],
    [800, 91],
  ])("of %d days, replays the last %d unasked", (days, span) =>
    expect(replay(listFor(1), dailySales({ days })).days).toHaveLength(span),
  );
});

test("a truck and a shared quote are paid for in the replay as they were in the promise", () => {
  const list = listFor(4, { k_b: 0.2, "Truck cost": 30 });
  const quotes = [{ Name: "Cold room", Shared: "yes", "Cost per day": 8, Removes: "80%" }];
  const { items, verdict } = replay(list, dailySales({ items: 4, days: 364 }), null, { quotes, days: 182 });
  const bare = replay(list, dailySales({ items: 4, days: 364 }), null, { days: 182 }).verdict;
  const costs = items.reduce((sum, { sold, received, total }) => sum + 4 * sold - 2 * received - total, 0);
  // A life of 4 days needs at least two drops a week.
  expect(costs).toBeGreaterThan(8 + (2 * 30) / 7);
  expect(costs).toBeLessThanOrEqual(8 + 30 + 4 * 0.2);
  expect(verdict.waste.replayed).toBeLessThan(0.6 * bare.waste.replayed);
});
