import { readPlan, withSchedules } from "../../src/plan";
import { isTrialKey } from "../../src/tables/scenario/store-inputs";
import { portfolioReport } from "../../src/report/portfolio";
import { verdictOn } from "../../src/report/portfolio/verdict";
import { keptWith } from "../../src/report/read-back";
import { findScenarios } from "../../src/report/scenario/discovery";
import { askedFor } from "../../src/plan/readings";
import { sourceOf } from "../../src/tables/layout/source";
import { readQuotes } from "../../src/tables/quotes";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { tableOf } from "../advice/shops";
import { PT } from "../support/functions";
import { valuesOf } from "../support/reports";
import { down } from "../support/scenarios";
import { item, line, offer, sumOf } from "../trucks/stores";

function reportOn(tables, live = false) {
  const plan = finish(withSchedules(finish(readPlan(tables, { uses: isTrialKey, comparesToday: true }))));
  const report = finish(portfolioReport(plan, { live }));
  return {
    plan,
    report,
    cells: Object.fromEntries(report.sheets.map((sheet) => [sheet.name, valuesOf(sheet)])),
  };
}
const tablesOf = (list, quotes) => ({
  list: itemReader(tableOf(list)),
  quotes: quotes && readQuotes(tableOf(quotes)),
});
const rowOf = (cells, label) => cells.find(([first]) => first === label);

const rounded = (sum) => (Math.abs(sum) < 100 ? Math.round(sum) : Number(sum.toPrecision(3)));

const NORTH = { Supplier: "North", "Truck cost": 14, "Delivery days": "Mon Wed Fri", Currency: "£" };
const TODAY = { "Today's delivery days": "Mon Wed Fri", "Days between deliveries": "" };
const LIST = [
  line("Milk", { Store: "High St", ...NORTH, ...TODAY, Category: "Dairy" }),
  line("Figs", { Store: "High St", ...NORTH, ...TODAY, "Truck cost": "", "Daily sales": 15 }),
  line("Milk", { Store: "Mill Rd", ...NORTH, ...TODAY, Category: "Dairy", "Daily sales": 3 }),
];
const ROOM = offer("Room", {
  Category: "Dairy",
  "Cost per week": 1.4,
  "Up-front cost": 730,
  "Years of use": 4,
});

describe("a portfolio of two stores with trucks and a shared quote", () => {
  const { plan, report, cells } = reportOn(tablesOf(LIST, [ROOM]));

  test("has each truck's week, and its profit by deliveries", () => {
    const [truck] = plan.trucks;
    const rows = plan.schedules.slice(0, 2);
    const [, today, ...week] = rowOf(cells.Deliveries, "High St: North");
    expect(today).toBe("Mon Wed Fri");
    expect(week.slice(0, 7).map((text) => parseInt(text) || 0)).toEqual(
      [0, 1, 2, 3, 4, 5, 6].map((day) => rows.filter(({ levels }) => levels[day] > 0).length),
    );
    expect(week[7] * truck.deliveries).toBeCloseTo(7 * 1.6 * sumOf(rows, ({ received }) => received), 6);
    const [one, two, three, none] = cells.Deliveries.slice(
      cells.Deliveries.indexOf(rowOf(cells.Deliveries, 1)),
    );
    expect([three[1], none[0]]).toEqual(["Mon Wed Fri", ""]);
    expect(two[3]).toBe(rounded(365 * (two[2] - one[2])));
    expect([one, two, three][truck.deliveries - 1][2]).toBeCloseTo(
      sumOf(rows, ({ total }) => total),
      9,
    );
  });

  test("makes the case at each store, and puts the verdict on the first sheet", () => {
    const [, decision, gain, , worth, cost, upFront, months] = rowOf(cells.Investment, "High St: Room");
    expect([decision, upFront]).toEqual(["Take it", 730]);
    expect(Math.abs(cost - (73 + 182.5))).toBe(0.5);
    const taken = plan.investments.find(({ outcome }) => outcome === "taken");
    const exact = 365 * taken.worth;
    expect([worth, gain, months]).toEqual([
      rounded(exact),
      rounded(exact - 255.5),
      expect.closeTo((12 * 730) / (exact - 73), 6),
    ]);
    expect(rowOf(cells.Investment, "Mill Rd: Room")[1]).toBe("Does not pay");
    expect(cells.Investment[2][0]).toMatch(/^Take "Room" at 1 of the 2 stores\. That gains £[\d,]+ a year/);
    expect(report.findings).toContain(cells.Investment[2][0]);
  });

  test("gives the gain a year alike in the verdict and in both tables", () => {
    const said = Number(/gains £([\d,]+) a year/.exec(cells.Investment[2][0])[1].replace(",", ""));
    expect([rowOf(cells.Investment, "High St: Room")[2], rowOf(cells.Investment, "Gain")[1]]).toEqual([
      said,
      said,
    ]);
  });

  test("is read back whole", () => {
    const sheets = Object.entries(cells).map(([name, rows]) => ({ ...sourceOf(rows), name }));
    const list = itemReader(cells.Items);
    const again = reportOn({
      list,
      ...keptWith(
        list,
        sheets.find(({ name }) => name === "Items"),
        sheets,
      ),
    });
    for (const name of ["Schedule", "Deliveries", "Investment"])
      expect(again.cells[name]).toEqual(cells[name]);
    expect(findScenarios(Object.entries(cells).map(([name, rows]) => ({ name, cells: rows })))).toEqual([]);
  });
});

test("live formulas on Items share the trucks as the report does", () => {
  const { report, cells } = reportOn(tablesOf(LIST), true);
  const items = report.sheets.find(({ name }) => name === "Items");
  const inputs = items.blocks.find(({ values }) => values[0].includes("Supplier")).values;
  const total = (rows) => rows.slice(3).map((row) => row[rows[2].indexOf("Total profit")]);
  expect(PT.SCHEDULE(PT.ESTIMATE(inputs), null, null, "total").flat()).toEqual(total(cells.Workings));
  const fed = inputs.map((row) => row.slice(0, inputs[0].indexOf("Category") + 1));
  expect(PT.OPTIMIZE(PT.ESTIMATE(fed), null, "total").flat()).toEqual(total(cells.Items));
  const deliveries = report.sheets.find(({ name }) => name === "Deliveries");
  expect(deliveries.blocks.map(({ formula }) => formula).join()).toContain("Out of date");
});

test.each([
  [
    { outcome: "taken", gain: 31.2, payback: 13.6 },
    'Take "Room": after all its costs it gains £11,400 a year over the best plan without it, and pays back its £9,000 in 14 months.',
  ],
  [
    { outcome: "taken", gain: 1, payback: 54 },
    'Take "Room": after all its costs it gains £365 a year over the best plan without it, and pays back its £9,000 in 4.5 years.',
  ],
  [
    { outcome: "loses", gain: -3, worth: 2 },
    '"Room" does not pay: it is worth at most £730 a year, and costs £1,830 a year.',
  ],
])("the verdict on %j reads as a person would say it", (figures, text) => {
  const investment = { name: "Room", store: "", upFront: 9000, running: 2, spread: 3, worth: 9, ...figures };
  expect(verdictOn([investment], { period: "day", currency: "£" })).toBe(text);
});

test("the pane asks several items for the cost of a drop, and one for its ordering cost", () => {
  const asked = (count) => askedFor(itemReader(tableOf(Array(count).fill(line("A")))), undefined).keys;
  expect([asked(1), asked(2)]).toEqual([["k_b"], ["k_truck"]]);
});

test("a sheet with one item counts its truck in the ordering cost", () => {
  const [{ reading, problem }] = findScenarios([{ name: "Mine", cells: down(item("A", { k_truck: 7 })) }]);
  expect([reading.values.k_b, problem]).toEqual([7.5, undefined]);
});
