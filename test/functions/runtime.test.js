// Every function, through Microsoft's functions runtime. Results come back in batches, so the tests run together.
import { EXAMPLES } from "../../src/model/examples";
import { tableOf } from "../advice/shops";
import { typedPlan } from "../orders/shop";
import { dailySales, listFor } from "../support/daily-sales";
import { AddIn, errorValue, METADATA } from "../support/excel/add-in";
import { across, CASH, down, PAPER } from "../support/scenarios";

const paper = down(PAPER);
const cash = down(CASH);
const near = (value, digits = 2) => expect.closeTo(value, digits);
const POLICY = [0.622, 59.133, 181.953];
const STORE = EXAMPLES[1].inputs;
/** Sales with an elasticity of 2. */
const SALES = [
  ["Week", "Price", "Units"],
  ...[4, 5, 3, 4, 5, 4, 3, 4].map((price, week) => [week + 1, price, Math.round(90_000 / price ** 2)]),
];
const text = expect.any(String);

let addIn;
beforeAll(async () => (addIn = await AddIn.start()));
afterAll(() => addIn.close());

const ANSWERS = {
  TPS: [[...POLICY, paper], [[near(14051.05)]]],
  TPB: [[2.498, 279.07, 203.795, paper, "vendor"], [[near(11249.75, 1)]]],
  TPV: [[0.374, 59.259, 201.07, paper, "buyer"], [[near(2487.288)]]],
  BREAKDOWN: [
    [...POLICY, paper],
    expect.arrayContaining([
      ["Buyer", "Preservation", -59.133],
      ["Vendor", "Setup", -60 / 0.622],
    ]),
  ],
  STOCK: [
    [1, 0, 200, paper, 2],
    [
      [text, text, text],
      [0, near(-240 * Math.log(0.75)), 0],
      [1, 0, near(-240 * Math.log(0.75))],
    ],
  ],
  OPTIMIZE: [
    [paper],
    [
      ["Cycle time", "Preservation spend", "Price", "Vendor profit", "Buyer profit", "Total profit"],
      [0.6225, 59.1339, 181.9532, 2527.996, 11523.052, 14051.048].map((x) => near(x, 3)),
    ],
  ],
  COMPARE: [
    [cash, "wholesale"],
    [
      expect.any(Array),
      [
        "wholesale",
        ...[0.34, 83.66, 310.98].map((x) => near(x)),
        expect.any(Number),
        expect.any(Number),
        near(6740.39),
        near(0.7354, 4),
        "",
      ],
    ],
  ],
  SENSITIVITY: [
    [paper, "Shelf life", [[1, 5]], null, "total"],
    [
      ["Shelf life", "Total profit"],
      [1, near(13956.45)],
      [5, near(14093.77)],
    ],
  ],
  GRID: [
    [paper, "l", [[3], [5]], "b", [[0.3]]],
    [[near(14051.05)], [near(14093.77)]],
  ],
  TORNADO: [[paper, 1 / 6], expect.arrayContaining([["Demand scale", near(10024.37), near(18746.08)]])],
  EXAMPLE: [[], paper],
  SET: [[paper, "l", 5, "accounting", "Cash"], down({ ...PAPER, l: 5, accounting: "cash" })],
  CHECK: [[cash], [[expect.stringMatching(/^All is well/)]]],
  FITDEMAND: [
    [
      [[1], [2], [3]],
      [[90], [80], [70]],
    ],
    expect.arrayContaining([
      ["a", 100],
      ["b", 10],
      ["R squared", 1],
    ]),
  ],
  FITHISTORY: [
    [SALES],
    [expect.arrayContaining(["item", "elasticity"]), expect.arrayContaining([near(2, 1)])],
  ],
  ESTIMATE: [
    [
      [
        ["Item", "Cost", "Shelf life (days)", "Waste", "Days between deliveries"],
        ["Figs", 2, 6, 0.1, 3],
      ],
      SALES,
      [["Ordering cost", 60]],
    ],
    [expect.arrayContaining(["a", "b", "kappa"]), expect.arrayContaining(["Figs", 60, "cash"])],
  ],
  FITSPOILAGE: [[1 + 0.25 / Math.log(0.75), 1, 3], near(1, 9)],
  FITPRESERVATION: [[50, "50%"], 0.02],
  BREAKEVEN: [[paper, "l", "total", 14093.77], near(5)],
  CONTRACT: [
    [cash],
    expect.arrayContaining([
      ["Vendor profit", near(1778.92)],
      ["Buyer profit", near(7387.07)],
    ]),
  ],
  ORDER: [
    [
      tableOf(typedPlan({ Item: "Line 0" })),
      tableOf(dailySales({})),
      [
        ["Item", "On hand"],
        ["Line 0", 900],
      ],
    ],
    [expect.arrayContaining(["item", "units"]), expect.arrayContaining(["Line 0", "2026-04-28", 0])],
  ],
  REPLAY: [
    [tableOf(listFor(1)), tableOf(dailySales({}))],
    [expect.arrayContaining(["item", "fill"]), expect.arrayContaining(["Line 0", near(0.97, 1)])],
  ],
  SCHEDULE: [
    [down({ ...STORE, days: "Mon Thu" }), null, null, "days,tue,total"],
    [["Mon Thu", "", expect.any(Number)]],
  ],
  TRIAL: [
    [[[3000, 0, 3000, 0, 4000, 0, 0]], 50, 4.5, down(STORE), null, null, "days,spend"],
    [["Mon Wed Fri", 50]],
  ],
  SCHEDULEVIEW: [
    [down(STORE), "changes"],
    expect.arrayContaining([["Half the case size", "", "", "There is no case pack."]]),
  ],
  SIMULATE: [
    [cash, [["c", 40, 40, 40]], 10],
    expect.arrayContaining([
      ["Total", near(9165.99), 0, near(9165.99), near(9165.99), near(9165.99), 0, 0, ""],
    ]),
  ],
};

test("the cases below cover every function in the metadata", () => {
  expect(Object.keys(ANSWERS).sort()).toEqual(METADATA.functions.map(({ id }) => id).sort());
});

test.concurrent.each(Object.entries(ANSWERS))("PT.%s answers", async (name, [given, expected]) => {
  expect(await addIn.call(name, ...given)).toEqual(expected);
});

const many = (count) => Array.from({ length: count }, (_, index) => [1 + index / count]);

test.concurrent.each([
  ["#VALUE!", /Shelf life \(l\) is -1; it must be above 0/, "OPTIMIZE", [down({ ...PAPER, l: -1 })]],
  [
    "#VALUE!",
    /Unit cost \(c\).*the error #DIV\/0!/,
    "COMPARE",
    [down({ ...PAPER, c: errorValue("#DIV/0!") })],
  ],
  ["#VALUE!", /Price \(p\) is "high"/, "TPS", [1, 0, "high", paper]],
  ["#VALUE!", /integrated, vendor, buyer or wholesale/, "OPTIMIZE", [paper, "retailer"]],
  ["#VALUE!", /needs cash accounting/, "OPTIMIZE", [paper, "wholesale"]],
  ["#VALUE!", /limit is 250,000/, "GRID", [paper, "l", many(501), "b", many(500)]],
  ["#VALUE!", /limit of 200,000/, "SIMULATE", [cash, [["c", 30, 40, 50]], 200_001]],
  ["#N/A", /shelf life of 3/, "TPS", [3.5, 0, 200, paper]],
  ["#N/A", /capacity/, "TPV", [1, 0, 10, paper]],
  ["#N/A", /Longest cycle/, "SCHEDULE", [down({ ...STORE, days: "Mon", T_max: 3 })]],
  ["#N/A", /No crossing/, "BREAKEVEN", [cash, "k_b", "total", 1e6]],
])("%s %s", async (error, message, name, given) => {
  const answer = await addIn.call(name, ...given);
  expect(answer).toEqual({ error, message: expect.stringMatching(message) });
  expect(answer.message.length).toBeLessThan(200);
});

test.concurrent("a bad item fails in its own cells", async () => {
  const rows = await addIn.call("OPTIMIZE", across(CASH, { ...CASH, b: 0 }), null, "total,notes");
  expect(rows).toEqual([
    [near(9165.99), ""],
    [expect.objectContaining({ code: "#VALUE!" }), expect.stringMatching(/Price sensitivity/)],
  ]);
});

test("a result over Excel's 5 MB is an error that says so, and one under it arrives", async () => {
  const table = (count) => addIn.call("OPTIMIZE", across(...Array(count).fill(CASH)));
  expect(await table(40_000)).toHaveLength(40_001);
  expect(await table(50_000)).toEqual({
    error: "#VALUE!",
    message: expect.stringMatching(/^The result is 5\.\d MB, and Excel takes 5 MB/),
  });
});

test.concurrent("metadata from an older release, with fewer arguments, still works", async () => {
  expect((await addIn.send("OPTIMIZE", [paper]))[1][5]).toBeCloseTo(14051.05, 2);
});

test("a long call lets a short one through, and can be cancelled", async () => {
  const long = addIn.call("GRID", cash, "l", many(500), "b", many(500), null, "wholesale");
  expect(await addIn.call("OPTIMIZE", paper, null, "total")).toEqual([[near(14051.05)]]);
  long.cancel();
  expect(await long).toEqual({ error: "#N/A", message: expect.stringMatching(/cancelled/) });
});
