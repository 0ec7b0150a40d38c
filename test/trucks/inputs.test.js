import { estimate, optimize, schedule } from "../../src";
import { tableOf } from "../advice/shops";
import { PT } from "../support/functions";
import { item, line, offer, planFor } from "./stores";

/** One allowed day keeps the searches short. */
const weekly = (name, changes) => item(name, { days: "Mon", l: 9, ...changes });
const messages = ({ rows }) => rows.map((row) => (row instanceof Error ? row.message : row.truckDays));

describe("the steady model", () => {
  const totals = (rows) => PT.OPTIMIZE(tableOf(rows), null, "total").flat();

  test("gives each item that can be planned an equal share of its truck, and says so", () => {
    const rows = [
      item("A", { Supplier: "North", k_truck: 30 }),
      item("B", { Supplier: "north", k_b: "" }),
      item("Bad", { Supplier: "North", l: -1 }),
      item("C", { Supplier: "North", Store: "Other", k_truck: 8 }),
      item("D", { Supplier: "South" }),
    ];
    const alone = [15.5, 15, -1, 8.5, 0.5].map((k_b) => item("X", { k_b }));
    expect(totals(rows)).toEqual(
      totals(alone).map((total) => (total instanceof Error ? expect.any(Error) : total)),
    );
    expect(PT.OPTIMIZE(tableOf(rows), null, "notes")[0][0]).toMatch(/equal share of the truck, 15\./);
    expect(PT.OPTIMIZE(PT.SET(tableOf(rows), "cv", 0.2), null, "total").flat()).toEqual(totals(rows));
  });

  test("gets the same shares through an estimate, whose columns grow only by what is given", () => {
    const list = ["High St", "High St", "Mill Rd"].map((Store, index) =>
      line(`L${index}`, { Store, Vendor: "North", "Drop charge": 12 }),
    );
    const plain = [6, 6, 12].map((cost) => line("L", { "Delivery cost": cost }));
    const [carried, alone] = [list, plain].map((rows) => PT.ESTIMATE(tableOf(rows)));
    expect(PT.OPTIMIZE(carried)).toEqual(PT.OPTIMIZE(alone));
    expect(carried[0]).toEqual([...alone[0].slice(0, -1), "k_truck", "store", "supplier", "notes"]);
    const [[first], [second]] = [list, plain].map((rows) => estimate(rows).items);
    expect(optimize(first.inputs)).toEqual(optimize(second.inputs));
    expect(schedule({ ...first.inputs, days: "Mon" }).total).toBe(
      schedule({ ...second.inputs, days: "Mon" }).total,
    );
  });

  test("takes a Vendor column of numbers for no supplier", () => {
    const rows = [101.5, 87].map((Vendor) => item("A", { Vendor, k_truck: 30 }));
    expect(totals(rows)).toEqual(totals([0, 1].map(() => item("A", { k_b: 15.5 }))));
  });
});

describe("what is wrong with a truck", () => {
  const other = weekly("Other", { Supplier: "South", k_truck: 5 });

  test.each([
    [{ k_truck: 90 }, /^Truck cost is both 80 and 90 for the truck of "North"/],
    [{ Currency: "EUR" }, /truck of "North" are in EUR and GBP/],
  ])("%j fails its items, and no others", (changes, message) => {
    const north = { Supplier: "North", k_truck: 80, Currency: "GBP" };
    const plan = planFor([weekly("A", north), weekly("B", { ...north, ...changes }), other]);
    expect(messages(plan)).toEqual([expect.stringMatching(message), expect.stringMatching(message), "Mon"]);
  });

  test.each([
    [{ days: "Mon Tue", T_max: 3 }, /^No weekly pattern on the Delivery days \(Mon Tue\) meets/],
    [{ days: "Wed", l: 2, fill_min: 0.9 }, /^Least availability .* cannot be met/],
    [{ days: "Someday" }, /^Delivery days \(days\) is "Someday"/],
    [{ k_truck: "lots" }, /^Truck cost in row 3, .* is "lots"/],
    [{ k_truck: -5 }, /^Truck cost is -5; it must be 0 or more/],
  ])("an item with %j is left off, and the rest go on as if it were not there", (changes, message) => {
    const { rows } = planFor([other, { ...other, item: "Bad", ...changes }]);
    expect(rows[1].message).toMatch(message);
    expect(rows[0]).toEqual(planFor([other]).rows[0]);
  });

  test("a cost that is given once and cannot be read fails the whole truck, which does not go without", () => {
    const plan = planFor([
      { ...other, k_truck: "lots" },
      { ...other, k_truck: "" },
    ]);
    expect(messages(plan)[1]).toBe('Truck cost cannot be read for the truck of "South".');
  });

  test("an item with neither cost is told so", () => {
    const { rows } = planFor([other, weekly("A", { Supplier: "North", k_b: "" })]);
    expect(rows[1].message).toMatch(/^Ordering cost \(k_b\) is missing/);
  });

  test("items whose allowed days differ bring the truck on both", () => {
    expect(messages(planFor([other, { ...other, days: "Thu" }]))).toEqual(["Mon Thu", "Mon Thu"]);
  });

  test("a loss that only the truck causes is a warning", () => {
    const [{ doubts }] = planFor([{ ...other, k_truck: 500 }]).rows;
    expect(doubts).toContain("After its part of the truck, it loses money.");
  });
});

describe("a table of shared quotes", () => {
  const list = [
    weekly("A", { Category: "Dairy", Supplier: "North" }),
    weekly("B", { Category: "Fruit", Supplier: "South" }),
  ];
  const cost = { "Cost per week": 0.7 };

  test.each([
    [{ Category: "dairy" }, ["Room", undefined], []],
    [{ Supplier: "South" }, [undefined, "Room"], []],
    [
      { Category: "Frozen" },
      [undefined, undefined],
      [/No item has the category "Frozen", so "Room" is not used/],
    ],
    [{ Supplier: "West" }, [undefined, undefined], [/No item has the supplier "West"/]],
    [
      { Supplier: "South", Category: "Dairy" },
      [undefined, undefined],
      [/No one item has all that is asked .* by "Room"/],
    ],
  ])("with %j covers whom it names", (target, names, warnings) => {
    const plan = planFor(list, [offer("Room", { ...cost, ...target })]);
    expect(plan.rows.map(({ shared }) => shared?.name)).toEqual(names);
    expect(plan.rows.map(({ overhead }) => overhead)).toEqual(
      names.map((name) => expect.closeTo(name ? 0.1 : 0, 9)),
    );
    expect(plan.warnings).toEqual(warnings.map((text) => expect.stringMatching(text)));
  });

  test("spreads an up-front cost over its years, for an item's own quote too", () => {
    const own = offer("Lid", { Shared: "No", "Up-front cost": 73, "Years of use": "24 months" });
    expect(planFor(list.slice(0, 1), [own]).rows[0].spend).toBeCloseTo(0.1, 9);
  });

  test.each([
    [[offer("Room", { "Up-front cost": 900 })], /"Room" has an Up-front cost. Give its Years of use/],
    [[offer("Room", { "Up-front cost": -9, "Years of use": 2 })], /Up-front cost of "Room" is -9/],
    [[offer("Room", { Shared: "maybe" })], /Shared is "maybe" for the quote "Room"; it must be Yes or No/],
    [[offer("Room", { "Spoilage removed": 40 })], /Spoilage that "Room" removes is 40/],
    [[offer("Room"), offer("Room")], /Two shared quotes are named "Room"/],
    [
      Array.from({ length: 11 }, (_, index) => offer(`Room ${index}`)),
      /11 shared quotes for one store; the limit is 10/,
    ],
  ])("is refused for %j", (quotes, message) => expect(() => planFor(list, quotes)).toThrow(message));

  test("is refused by a formula, before any work, where it calls for too many schedules", () => {
    const many = tableOf(Array.from({ length: 400 }, (_, index) => item(`I${index}`)));
    const quotes = tableOf(["A", "B", "C"].map((name) => offer(name, cost)));
    expect(() => PT.SCHEDULE(many, null, quotes)).toThrow(/takes 1,600 schedules; the limit is 1,500/);
  });

  test("gives a formula its fields on request", () => {
    const [scenario, quotes] = [
      list.map((one) => ({ ...one, k_truck: 7 })),
      [offer("Room", { ...cost, Item: "A" })],
    ].map(tableOf);
    expect(PT.SCHEDULE(scenario, null, quotes, "supplier,truck_days,shared,overhead")).toEqual([
      ["North", "Mon", "Room", expect.closeTo(1.1, 9)],
      ["South", "Mon", "", 1],
    ]);
  });
});
