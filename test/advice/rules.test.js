import * as structures from "../../src/solver/structures";
import * as schedules from "../../src/store/schedule";
import { plannedReport } from "../../src/report/portfolio";
import { scenarioReport } from "../../src/report/scenario";
import { soleItem } from "../../src/report/scenario/sole-item";
import { readPlan } from "../../src/plan";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { PT } from "../support/functions";
import { valuesOf } from "../support/reports";
import { CHEAP, RULES } from "./rules";
import { adviceFor, shopItem, tableOf } from "./shops";

jest.mock("../../src/solver/structures", () => ({
  __esModule: true,
  ...jest.requireActual("../../src/solver/structures"),
}));
jest.mock("../../src/store/schedule", () => ({
  __esModule: true,
  ...jest.requireActual("../../src/store/schedule"),
}));
afterEach(() => jest.restoreAllMocks());

const SEEDS = Array.from({ length: 60 }, (_, index) => 5001 + index);

describe("on items as a shop writes them", () => {
  let cases;
  beforeAll(() => {
    cases = SEEDS.map((seed) => ({ seed, item: shopItem(seed), advice: adviceFor(shopItem(seed)) }));
  });

  test("each has a plan, or names the rule that leaves none", () => {
    const failed = cases.filter(({ advice }) => advice.failed);
    expect(failed.filter(({ advice }) => !/Least availability .* cannot be met/.test(advice.notes))).toEqual(
      [],
    );
    expect(failed.length).toBeLessThan(4);
  });

  test.each(Object.keys(RULES))("the rule holds: %s", (name) => {
    const tried = cases.filter(({ advice }) => !advice.failed).slice(0, CHEAP.test(name) ? undefined : 12);
    const broken = tried.map(({ seed, item, advice }) => [seed, RULES[name](item, advice)]);
    expect(broken.filter(([, fault]) => fault)).toEqual([]);
  });
});

test.each([
  ["a gap as long as the life", 1940, "the simplest of the near best"],
  ["half a unit a day and two days of life", 1980, "a longer life or another allowed day"],
  ["a case that lasts twelve days", 440, "the simplest of the near best"],
])("with %s, item %i keeps the rule: %s", (_, seed, name) => {
  expect(RULES[name](shopItem(seed), adviceFor(shopItem(seed)))).toBeUndefined();
});

// prettier-ignore
const MILK = { Item: "Milk", "Selling price": 4, "Purchase price": 2.5, "Daily sales": 40, "Shelf life (days)": 7, Waste: "5%", "Days between deliveries": 3.5, "Delivery cost": 10 };
const lone = (changes) => adviceFor({ row: { ...MILK, ...changes }, quotes: [] });
const textOn = ({ sheets }) => valuesOf(sheets[0]).flat().join("\n");

test("a rule that today's policy breaks is named with its cost", () => {
  const { gain, doubts } = lone({ "Delivery days": "Mon", "Delivery cost": 1 });
  expect(doubts).toContain(
    `breaks the delivery days (days). Keeping that rule costs ${(-gain).toPrecision(3)} a day.`,
  );
});

test.each([30298, 30567])(
  "no run gives the books of item %i, so its plan finds no demand beyond them",
  (seed) => {
    const item = shopItem(seed);
    const { sold, gain, doubts } = adviceFor(item, { "Largest price change": "0%" });
    expect(gain).toBeCloseTo(0, 9);
    expect(doubts).toContain("from the figures given");
    expect(sold).toBeLessThan(1.001 * item.row["Daily sales"]);
  },
);

test("an item of one day's life wastes only what is unsold, and its plan finds no demand beyond its books", () => {
  const item = shopItem(30214);
  const { sold, notes } = adviceFor(item, { "Largest price change": "0%" });
  expect(notes).toContain("All of today's waste reaches its date unsold");
  expect(sold).toBeLessThan(1.001 * item.row["Daily sales"]);
});

test("a price ending leaves a held price as it is", () => {
  const { p, notes } = lone({ "Price ending": 0.99 });
  expect([p, notes]).toEqual([4, expect.stringContaining("so the price stays as it is")]);
});

test("a price is not moved by a penny for nothing", () => {
  const priceAt = (Elasticity) => lone({ Elasticity, "Days between deliveries": 7 }).p;
  const prices = [2.6, 2.7, 2.75, 2.8, 2.85, 2.9, 3, 3.3].map(priceAt);
  expect(prices).toContain(4);
  expect(prices.filter((p) => p !== 4 && Math.abs(p - 4) < 0.02)).toEqual([]);
  expect(prices.at(-1)).toBeLessThan(3.95);
});

test("a day that seldom orders is called a top-up", () => {
  const { days, deliveries, notes } = lone({
    "Daily sales": 4,
    "Case pack": 24,
    "Delivery cost": 1,
    "Shelf life (days)": 9,
  });
  expect(days).not.toContain("top-up");
  expect([deliveries, notes]).toEqual(Array(2).fill(expect.stringContaining("top-up")));
});

test("an item fails alone, whatever is thrown", () => {
  for (const [module, name] of [
    [structures, "solve"],
    [schedules, "bestSchedule"],
  ]) {
    const real = module[name];
    jest.spyOn(module, name).mockImplementation((first, ...rest) => {
      if ((first.scenario ?? first).l === 5) throw new RangeError("Matrix is not symmetric");
      return real(first, ...rest);
    });
  }
  const scenario = PT.ESTIMATE(tableOf([{ ...MILK, Item: "Figs", "Shelf life (days)": 5 }, MILK]));
  for (const rows of [
    PT.OPTIMIZE(scenario, null, "total,notes"),
    PT.SCHEDULE(scenario, null, null, "total,notes"),
  ])
    expect(rows).toEqual([
      [expect.any(Error), expect.stringContaining("Matrix is not symmetric")],
      [expect.any(Number), expect.any(String)],
    ]);
});

describe("a doubt stands on the report's first sheet", () => {
  const WARNING_LIMIT = [
    [{ Item: "Bread", "Shelf life (days)": 4, "Delivery days": "Mon" }, /Only [\d.]+% of demand is met/],
    [
      { Item: "Figs", Waste: "40%", "Purchase price": 1, "Shortest cycle": 3 },
      /% of what is received is wasted/,
    ],
    [{ Item: "Leader", "Purchase price": 4.2 }, /No schedule is profitable/],
  ];

  test("of a portfolio, with the item's name", () => {
    const list = itemReader(tableOf([MILK, ...WARNING_LIMIT.map(([changes]) => ({ ...MILK, ...changes }))]));
    const [text, steady] = [true, false].map((wanted) =>
      textOn(finish(plannedReport({ list }, { schedules: wanted }, { live: true }))),
    );
    for (const [{ Item }, words] of WARNING_LIMIT)
      expect(text).toMatch(new RegExp(`^${Item}: .*${words.source}`, "m"));
    expect(text).not.toMatch(/^Milk: /m);
    expect(steady).toMatch(/^Leader: No policy is profitable/m);
    expect(steady).toMatch(/^Figs: Over 25% of each delivery spoils/m);
  });

  test.each(WARNING_LIMIT)("of one item: %j", (changes, words) => {
    const { items } = finish(readPlan({ list: itemReader(tableOf([{ ...MILK, ...changes }])) }));
    const { scenario, outline, store } = soleItem(items);
    const report = finish(
      scenarioReport(scenario, { ...outline, tables: [], grids: [], store: store() }, { live: true }),
    );
    expect(textOn(report)).toMatch(new RegExp(`^Warning: .*${words.source}`, "m"));
  });
});
