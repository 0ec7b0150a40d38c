// A 0 is a 0, but in a formula's argument it may be an empty cell.
import { readFileSync } from "node:fs";
import { estimate, optimize, readRows, scheduleItems } from "../../src";
import { readItems } from "../../src/plan/items";
import { plannedReport } from "../../src/report/portfolio";
import { soleItem } from "../../src/report/scenario/sole-item";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { reportOn, valuesOf } from "../support/reports";

const FILE = readFileSync("test/fixtures/readings/budget-zero.csv");
const [HEADER, CELLS] = String(FILE)
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(","));
const listWith = (budget) => [HEADER, [...CELLS.slice(0, -1), budget]];
const spendOf = (scenario) => PT.OPTIMIZE(scenario, null, "tau")[0][0];

test("a budget of 0 in a file spends nothing, in the steady model and in a schedule", async () => {
  const rows = await readRows(FILE);
  const { tau, notes } = optimize(estimate(rows).items[0].inputs);
  const [{ schedule }] = scheduleItems(rows).items;
  expect([tau, schedule.spend]).toEqual([0, 0]);
  for (const told of [notes, schedule.notes]) {
    expect(told).toContain("The preservation budget limit (tau_max) binds.");
    expect(told).not.toContain("Preservation does not pay.");
  }
  expect(optimize(estimate(listWith(null)).items[0].inputs).tau).toBeCloseTo(5.38, 2);
});

test("a budget of 0 takes a quote only if it is free", () => {
  const taken = (cost) =>
    scheduleItems(listWith(0), null, null, {
      quotes: [{ Name: "Film", "Cost per period": cost, Removes: "40%" }],
    }).items[0].schedule.quote?.name;
  expect([taken(0.5), taken(0)]).toEqual([undefined, "Film"]);
});

describe.each([true, false])("in a report that is live: %s", (live) => {
  test("one item's Inputs spend nothing", () => {
    const { scenario, outline } = soleItem(
      finish(readItems(itemReader(listWith(0)), { comparesToday: true })),
    );
    const inputs = reportOn(scenario, outline, { live }).sheets.find(({ name }) => name === "Inputs");
    expect(spendOf(valuesOf(inputs))).toBe(0);
  });

  test("a portfolio's Items spend nothing", () => {
    const list = itemReader([...listWith(0), ["Cherries", ...listWith(null)[1].slice(1)]]);
    const { sheets } = finish(plannedReport({ list }, { schedules: false }, { live }));
    const cells = valuesOf(sheets.find(({ name }) => name === "Items")).slice(2);
    const spends = [0, expect.closeTo(5.38, 2)];
    expect(records(cells).map((item) => item["Preservation spend"])).toEqual(spends);
    const { validations } = sheets.find(({ name }) => name === "Items");
    expect(validations.filter(({ message }) => message.includes("zero"))).toHaveLength(live ? 1 : 0);
    const inputs = cells.map((row) => row.slice(cells[0].indexOf("Notes") + 1));
    expect(PT.OPTIMIZE(PT.ESTIMATE(inputs), null, "tau").flat()).toEqual(spends);
  });
});

test("a formula takes the word zero for a budget of 0, and says what it makes of a bare 0", () => {
  expect(spendOf(PT.ESTIMATE(listWith("zero")))).toBe(0);
  expect(spendOf(PT.SET(PT.ESTIMATE(listWith("zero")), "h_b", 0.01))).toBe(0);
  const unclear = PT.ESTIMATE(listWith(0));
  expect(spendOf(unclear)).toBeCloseTo(5.38, 2);
  expect(unclear[1].at(-1)).toMatch(/A 0 in "Preservation budget" is taken as no limit.*type "zero"/);
  expect(() => PT.SET(PT.EXAMPLE(), "tau_max", 0)).toThrow(/Type "zero" for 0/);
});
