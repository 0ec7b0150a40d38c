import { schedule, trial } from "../../src";
import { InfeasibleError, InputError } from "../../src/model/errors";
import { EXAMPLES } from "../../src/model/examples";
import { CATALOGUE } from "../../src/results/catalogue";
import { daysInWords, levelsInWords, quoteInWords } from "../../src/results/schedule-words";
import { readQuotes } from "../../src/tables/quotes";
import { Cancelled, runTask } from "../../src/tasks/task";
import { PT } from "../support/functions";
import { across, down } from "../support/scenarios";

const STORE = PT.EXAMPLE("raspberries");
const QUOTES = PT.EXAMPLE("raspberries quotes");
const BERRIES = { ...EXAMPLES[1].inputs, cv: 0.3, fresh: 0.4, pack: 12 };
const named = ([header, row]) => Object.fromEntries(header.map((name, index) => [name, row[index]]));

describe("PT.SCHEDULE", () => {
  test("earns less than the steady model promises, and spends more on preservation", () => {
    const [[total, tau]] = PT.SCHEDULE(down(BERRIES), null, null, "total,tau");
    expect(total).toBeCloseTo(2250, -1.3);
    expect(tau).toBeGreaterThan(70);
    expect(PT.OPTIMIZE(down(BERRIES), null, "total")[0][0]).toBeCloseTo(2382.07, 2);
  });

  test("keeps the example's rules, and PT.TRIAL of its answer gives the same figures", () => {
    const [[p, quote, fill, total, ...levels]] = PT.SCHEDULE(
      STORE,
      "integrated",
      QUOTES,
      "p,quote,fill,total,mon,tue,wed,thu,fri,sat,sun",
    );
    expect([p.toFixed(2).at(-1), quote, levels[6], fill > 0.95]).toEqual(["9", "Sealed pack", "", true]);
    expect(PT.TRIAL([levels], 0, p, STORE, null, [QUOTES[0], QUOTES[2]], "fill,total")).toEqual([
      [fill, total],
    ]);
  });

  test("gives each item the same row in any order, and a bad one fails alone", () => {
    const items = [BERRIES, { ...BERRIES, cv: -1 }, { ...BERRIES, l: 3 }];
    const rows = PT.SCHEDULE(across(...items), null, null, "total,days,notes");
    expect(rows[1]).toEqual([
      expect.any(InputError),
      expect.any(InputError),
      expect.stringMatching(/Demand variability.*-1/),
    ]);
    const [first, , last] = PT.SCHEDULE(across(...items.toReversed()), null, null, "total,days,notes");
    expect([last, first]).toEqual([rows[0], rows[2]]);
  });

  test("the buyer's own schedule earns the buyer more and the two less", () => {
    const [[together], [leading]] = ["integrated", "buyer"].map((structure) =>
      PT.SCHEDULE(down(BERRIES), structure, null, "buyer,total"),
    );
    expect([leading[0] > together[0], leading[1] < together[1]]).toEqual([true, true]);
  });

  test("warns of a price that was never tried", () =>
    expect(PT.SCHEDULE(down({ ...BERRIES, p_lowest: 3, p_highest: 4 }), null, null, "notes")[0][0]).toMatch(
      /outside the prices observed, 3 to 4/,
    ));

  test("gives a quote only to the item that it names, and says when it names none", () => {
    const quotes = [
      ["Name", "Cost per period", "Removes", "Item"],
      ["Chiller", 5, "60%", "b"],
      ["Tray", 1, "60%", "Figs"],
    ];
    const rows = PT.SCHEDULE(
      across({ item: "A", ...BERRIES }, { item: "B", ...BERRIES }),
      null,
      quotes,
      "quote,notes",
    );
    expect(rows.map(([quote]) => quote)).toEqual(["", "Chiller"]);
    expect(rows[0][1]).toMatch(/No item is named "Figs"/);
  });

  test.each([
    [InfeasibleError, /Delivery days|Longest cycle/, [down({ ...BERRIES, days: "Mon", T_max: 3 })]],
    [InfeasibleError, /Least availability/, [down({ ...BERRIES, days: "Mon", l: 2, fill_min: 0.9 })]],
    [InputError, /integrated.*buyer/, [down(BERRIES), "vendor"]],
    [InputError, /Case pack.*"lots"/, [down({ ...BERRIES, pack: "lots" })]],
    [InputError, /"T" is unknown. Use days/, [down(BERRIES), null, null, "T"]],
    [InputError, /at most 500/, [across(...Array(501).fill(BERRIES))]],
  ])("throws %p %s", (kind, message, given) => {
    expect(() => PT.SCHEDULE(...given)).toThrow(kind);
    expect(() => PT.SCHEDULE(...given)).toThrow(message);
  });

  test("can be cancelled", async () => {
    const task = CATALOGUE.SCHEDULE(
      across(...Array.from({ length: 200 }, (_, index) => ({ ...BERRIES, a: BERRIES.a + index }))),
    );
    await expect(runTask(task, { signal: { aborted: true } })).rejects.toThrow(Cancelled);
  });
});

describe("PT.TRIAL", () => {
  const LEVELS = [[3000, "", 3000, 0, 4000, "", ""]];

  test("has a header, and agrees with the library", () => {
    const row = named(PT.TRIAL(LEVELS, 50, 4.5, down(BERRIES)));
    const played = trial(BERRIES, { levels: [3000, 0, 3000, 0, 4000, 0, 0], tau: 50, p: 4.5 });
    expect(row).toMatchObject({
      "Delivery days": "Mon Wed Fri",
      Tuesday: "",
      "Total profit": played.total,
      Waste: played.waste,
    });
    expect(schedule(BERRIES).total).toBeGreaterThan(played.total);
  });

  test.each([
    [/needs seven/, [[[1, 2]], 0, 4.5]],
    [/Wednesday's level/, [[[1, 0, "many", 0, 0, 0, 0]], 0, 4.5]],
  ])("refuses levels: %s", (message, given) =>
    expect(() => PT.TRIAL(...given, down(BERRIES))).toThrow(message),
  );

  test("takes one quote", () =>
    expect(() => PT.TRIAL(LEVELS, 0, 4.5, STORE, null, QUOTES)).toThrow(/several offers/));
});

test("PT.SCHEDULEVIEW sets the schedule between today and the steady ideal, and names a view that it lacks", () => {
  const [, today, best, buyers, ideal] = PT.SCHEDULEVIEW(STORE, "compare", QUOTES).find(
    ([label]) => label === "Total profit",
  );
  expect([today < best, buyers < best, best < ideal]).toEqual([true, true, true]);
  expect(PT.SCHEDULE(STORE, null, QUOTES, "today,total")).toEqual([[today, best]]);
  expect(() => PT.SCHEDULEVIEW(STORE, "all")).toThrow(/compare, quotes, changes, levels or weeks/);
});

test("the comparison names a bad input of the store in its last row", () =>
  expect(PT.SCHEDULEVIEW(down({ ...BERRIES, pack: "lots" }), "compare").at(-1)[2]).toMatch(
    /Case pack.*"lots"/,
  ));

describe("a table of quotes", () => {
  test.each([
    [[], /a header and no offers/],
    [[["Film", "", 0.3]], /No cost is given for "Film"/],
  ])("with the rows %j gets a warning", (rows, text) =>
    expect(readQuotes([["Name", "Cost per unit", "Removes"], ...rows]).remarks).toEqual([
      { level: "Warning", text: expect.stringMatching(text) },
    ]),
  );

  const read = (rows, figures = {}) => readQuotes(rows).all(figures);

  test("is converted to the item's period and to units", () =>
    expect(
      read(
        [
          ["Offer", "Cost per week", "Cost per case", "Spoilage removed (%)", "Extra days"],
          ["Film", "70", "1,20", 25, 2],
          ["Total", "70", "1,20", 25, 2],
        ],
        { period: "day", pack: 12 },
      ),
    ).toEqual([{ name: "Film", perPeriod: 10, perUnit: expect.closeTo(0.1, 12), removes: 0.25, days: 2 }]));

  test.each([
    [
      /"Rent" is not understood/,
      [
        ["Name", "Rent", "Removes"],
        ["A", 40, 0.3],
      ],
    ],
    [
      /"Cost per day" is "tbc"; it must be an amount/,
      [
        ["Name", "Cost per day", "Removes"],
        ["A", "tbc", 0.3],
      ],
    ],
    [
      /No quote does anything/,
      [
        ["Name", "Cost per period"],
        ["A", 40],
      ],
    ],
    [
      /"ask"/,
      [
        ["Name", "Cost per period", "Removes"],
        ["A", "ask", 0.3],
      ],
    ],
    [
      /goes by the case/,
      [
        ["Name", "Cost per case", "Removes"],
        ["A", 1, 0.3],
      ],
    ],
  ])("is refused: %s", (message, rows) => expect(() => read(rows)).toThrow(message));
});

test("a schedule is said as a planner says it", () => {
  const policy = { levels: [3456, 0, 3456, 0, 4381, 0, 0], weeks: 1 };
  expect([daysInWords(policy), levelsInWords(policy, 12), levelsInWords(policy, 200)]).toEqual([
    "on Monday, Wednesday and Friday",
    "288, 288 and 366 cases",
    "17.3, 17.3 and 21.9 cases of 200",
  ]);
  expect(daysInWords({ levels: [0, 5, 0, 0, 0, 0, 0], weeks: 2 })).toBe("on Tuesday, every 2 weeks");
  expect(["Sealed pack", "MAP tray"].map(quoteInWords)).toEqual(["the sealed pack", "MAP tray"]);
});

test("a trial splits its gain over today, where it has today's figures", () => {
  const list = [
    [
      "Selling price",
      "Purchase price",
      "Daily sales",
      "Shelf life",
      "Waste",
      "Delivered on",
      "Ordering cost",
    ],
    [4, 2.5, 200, 5, 0.12, "Mon Thu", 20],
  ];
  const fields = "gain,gain_held,gain_price,gain_days,gain_availability,gain_preservation";
  const [[gain, held, price, ...parts]] = PT.TRIAL(
    [600, 0, 600, 0, 800, 0, 0],
    0,
    4,
    PT.ESTIMATE(list),
    1,
    null,
    fields,
  );
  expect(Math.abs(gain)).toBeGreaterThan(1);
  expect([held, price]).toEqual([expect.closeTo(gain, 9), 0]);
  expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(gain, 9);
});

test("an optimum and a schedule give their warnings, and whether the price is untried, as fields", () => {
  const seen = (...more) => PT.SET(PT.EXAMPLE("strawberries"), "p_lowest", 1, "p_highest", ...more);
  expect(PT.OPTIMIZE(seen(2), null, "untried,doubts")).toEqual([[1, ""]]);
  expect(PT.OPTIMIZE(seen(99), null, "untried")).toEqual([[0]]);
  expect(PT.SCHEDULE(seen(2), null, null, "untried")).toEqual([[1]]);
  expect(PT.OPTIMIZE(seen(99, "k_b", 1e6), null, "doubts")[0][0]).toMatch(/^No policy is profitable/);
});
