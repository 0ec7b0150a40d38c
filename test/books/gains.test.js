import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { replay, scheduleItems } from "../../src";
import { tableOf } from "../advice/shops";
import { PT } from "../support/functions";
import { dateOf, exportsOf, trueShop } from "./shops";

const file = (name) => Papa.parse(readFileSync(`test/fixtures/readings/${name}.csv`, "utf8").trim()).data;
const mean = (rows, column) => rows.reduce((total, row) => total + Number(row[column]), 0) / rows.length;

function answers(list, fields, { history, quotes } = {}) {
  const rows = PT.SCHEDULE(PT.ESTIMATE(list, history), null, quotes, fields);
  return rows.map((row) => Object.fromEntries(fields.split(",").map((field, place) => [field, row[place]])));
}

// prettier-ignore
const SALAD = { Item: "Salad", "Selling price": 3, "Purchase price": 1.5, "Daily sales": 40, "Shelf life (days)": 4, Waste: "25%", "Today's delivery days": "Mon Wed Fri", "Delivery days": "Mon Wed Fri", "Ordering cost": 2 };
const salad = (changes, fields, options) => answers(tableOf([{ ...SALAD, ...changes }]), fields, options)[0];

test("a shop that bakes 40 and sells 20 is told to bake less, against what its books show", () => {
  const history = file("overbaked-sales");
  const [bun] = answers(file("overbaked-items"), "today,total,wed,gain,gain_less,missed_today,spoilt_today", {
    history,
  });
  expect(bun.today).toBeCloseTo(3 * mean(history.slice(-56), 3) - 40 - 1, 1);
  expect([bun.wed, bun.total]).toEqual([expect.closeTo(22, -0.5), expect.closeTo(35.45, 0)]);
  expect([bun.gain_less, bun.missed_today, bun.spoilt_today]).toEqual([bun.gain, 0, 0]);
});

test("a share of waste alone claims nothing, and tells what the user's word would then gain", () => {
  const open = salad({}, "gain,gain_if_unsold,unsold_today,spoilt_today,notes");
  expect([open.gain, open.unsold_today, open.spoilt_today]).toEqual([0, 0, 0]);
  expect(open.notes).toMatch(/ordering less would gain [\d.]+ a day: give "Waste that is unsold"/);
  const told = salad({ "Waste that is unsold": "100%" }, "today,gain,gain_less,gain_if_unsold");
  expect(told.today).toBeCloseTo(3 * 40 - (1.5 * 40) / 0.75 - 6 / 7, 1);
  expect([told.gain_less, told.gain_if_unsold]).toEqual([told.gain, 0]);
  expect(Math.abs(open.gain_if_unsold / told.gain - 1)).toBeLessThan(0.15);
  expect(salad({ Waste: "1%", "Shelf life (days)": 14 }, "notes").notes).not.toContain("unsold");
});

test("the user's word divides today's waste", () => {
  const [{ schedule }] = scheduleItems([{ ...SALAD, "Waste that is unsold": "60%" }]).items;
  expect([schedule.before.waste, schedule.before.expired]).toEqual([
    expect.closeTo(0.25, 2.5),
    expect.closeTo(0.15, 1.7),
  ]);
  const [{ error }] = scheduleItems([{ ...SALAD, "Waste that is unsold": 60 }]).items;
  expect(error.message).toMatch(
    /^Waste that is unsold .*is 60; it must be from 0 to 1. For a percentage, type 60%/,
  );
});

test("an availability that is known stands, where lower levels would have to explain little waste", () => {
  const known = {
    "Shelf life (days)": 3,
    "Demand variability": 0.6,
    Waste: "6%",
    "Today's availability": "92%",
  };
  const { missed_today, sold_today, wasted_today } = salad(known, "missed_today,sold_today,wasted_today");
  expect([sold_today, missed_today, wasted_today]).toEqual(
    [40, 40 / 0.92 - 40, 40 / 0.94 - 40].map((units) => expect.closeTo(units, 6)),
  );
});

test("a quote is credited only with the waste that it can remove", () => {
  const quotes = tableOf([{ Name: "Mist", "Cost per day": 1, "Spoilage removed": "60%" }]);
  const taken = (changes) => salad(changes, "quote", { quotes }).quote;
  const daily = { "Shelf life (days)": 1, "Today's delivery days": "Mon-Sun", "Delivery days": "Mon-Sun" };
  expect([{}, { "Waste that is unsold": "100%" }, daily].map(taken)).toEqual(["Mist", "", ""]);
  const steady = (changes) =>
    PT.OPTIMIZE(
      PT.ESTIMATE(tableOf([{ ...SALAD, "Quoted cost (per day)": 1, "Spoilage removed": "60%", ...changes }])),
      null,
      "tau",
    )[0][0];
  expect([steady({}) > 0, steady({ "Waste that is unsold": "100%" }), steady(daily)]).toEqual([true, 0, 0]);
});

test("where no levels give the store's figures, none are printed beside them", () => {
  const [roses] = answers(file("waste-as-given"), "days,mon,cover_mon,order,waste,notes");
  expect(roses).toMatchObject({
    mon: "",
    cover_mon: "",
    order: "what you do now",
    waste: expect.closeTo(0.05, 9),
  });
  expect([roses.days.split(" ").length, roses.notes]).toEqual([
    7,
    expect.stringContaining("order as you do now"),
  ]);
  expect(scheduleItems(file("waste-as-given")).items[0].schedule.levels).toEqual(Array(7).fill(0));
});

test("an item whose days do not change gains nothing from delivery days, nor from its part of the truck", () => {
  const onTruck = { ...SALAD, "Ordering cost": 0.1, "Truck cost": 30, "Shelf life (days)": 12, Waste: "2%" };
  const list = tableOf([
    { ...onTruck, Item: "Stays", "Today's delivery days": "Mon", "Delivery days": "Mon" },
    { ...onTruck, Item: "Moves", "Today's delivery days": "Mon-Sat", "Delivery days": "Mon-Sat" },
  ]);
  const [stays, moves] = answers(list, "gain,gain_days,gain_held");
  expect([stays.gain, stays.gain_days]).toEqual([expect.closeTo(0, 9), 0]);
  expect([moves.gain_days > 10, moves.gain_held]).toEqual([true, expect.closeTo(moves.gain, 9)]);
});

describe("a replay's today is the store's books", () => {
  test("with the list's waste, where the history records none; and a plan behind them has not held", () => {
    const history = file("replay-today-sales");
    const { items, verdict, remarks, days } = replay(file("replay-today-items"), history);
    const sold = mean(history.slice(-days.length), 3);
    expect(items[0].today).toBeCloseTo(2 * sold - (0.6 * sold) / 0.9 - 1, 1);
    expect([verdict.gain < -15, verdict.failure]).toEqual([true, expect.stringContaining("gained less")]);
    expect(JSON.stringify([items, remarks]).match(/favours the store's books/g)).toHaveLength(1);
  });

  test("with the recorded waste and deliveries; and a plan that beats them as promised has held", () => {
    const history = file("overbaked-sales");
    const { items, verdict, days } = replay(file("overbaked-items"), history);
    expect(items[0].today).toBeCloseTo(3 * mean(history.slice(-days.length), 3) - 40 - 1, 9);
    expect([verdict.gain > 12, verdict.failure]).toEqual([true, undefined]);
  });

  test("for a truck and a shared quote too", () => {
    const shops = [1, 2].map((seed) => ({
      ...trueShop(seed),
      life: 6,
      days: [1, 4],
      kappa: 0.25,
      orderCost: 1,
    }));
    const all = shops.map((shop) => exportsOf(shop));
    const history = all.flatMap((one) => one.history);
    const quotes = [{ Name: "Room", Shared: "Yes", "Cost per day": 1, "Spoilage removed": "50%" }];
    const { items } = replay(
      all.map(({ line }) => line),
      history,
      { "Truck cost": 14 },
      { quotes, days: 28 },
    );
    const earned = history
      .filter(({ Date }) => Date >= dateOf(112 - 28))
      .map(({ Item, Price, "Units sold": sold, Waste, Delivered }) => {
        const { cost } = shops.find(({ name }) => name === Item);
        return Price * sold - cost * (sold + Waste) - Number(Delivered > 0);
      });
    expect(items[0].today + items[1].today).toBeCloseTo(
      earned.reduce((x, y) => x + y) / 28 - (2 * 14) / 7,
      6,
    );
  });
});
