import readWorkbook from "read-excel-file/node";
import { EXAMPLES } from "../../src/model/examples";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { PT } from "../support/functions";
import { across } from "../support/scenarios";

const file = scratchFolder();
const BERRIES = { ...EXAMPLES[1].inputs, pack: 12, days: "Mon-Sat", T_max: 7 };
const ITEMS = [
  { item: "A", ...BERRIES },
  { item: "Bad", ...BERRIES, pack: -1 },
  { item: "Tight", ...BERRIES, days: "Mon", T_max: 3 },
  { item: "B", ...BERRIES, l: 4 },
];
const items = () => file("items.csv", csv(across(...ITEMS)));
const quotes = () => file("quotes.csv", csv(PT.EXAMPLE("raspberries quotes")));
const sheetsIn = async (path) =>
  Object.fromEntries((await readWorkbook(path)).map(({ sheet, data }) => [sheet, data]));

test("schedule gives the formula's rows on any number of threads, and names the items that fail", () => {
  const [one, three] = ["1", "3"].map((threads) =>
    ptExcel("schedule", items(), "--quotes", quotes(), "--json", "--threads", threads),
  );
  expect([three.stdout, three.stderr, three.status]).toEqual([one.stdout, one.stderr, 1]);
  expect(one.stderr).toMatch(/"Bad": Case pack[^]*"Tight": /);
  const [[total, quote]] = PT.SCHEDULE(
    across(ITEMS[3]),
    null,
    PT.EXAMPLE("raspberries quotes"),
    "total,quote",
  );
  expect(JSON.parse(one.stdout)[3]).toMatchObject({ item: "B", total, quote });
});

test("a portfolio has a row for each item's schedule, and keeps the quotes", async () => {
  const { stderr } = ptExcel("report", items(), "--quotes", quotes(), "--out", file("many.xlsx"));
  expect(stderr).toMatch(/There is no schedule for 2 items/);
  const { Portfolio, Schedule, Quotes } = await sheetsIn(file("many.xlsx"));
  expect(Math.max(...Schedule.find(([name]) => name === "B").slice(4, 11))).toBeGreaterThan(1);
  expect(Portfolio.flat()).toContainEqual(expect.stringMatching(/^The plan earns [\d,.]+ a /));
  expect(Portfolio.flat()).toContainEqual(expect.stringMatching(/^The plan leaves out 2 items/));
  expect(Quotes.flat()).toContain("Sealed pack");
});

test("--no-schedule leaves them out, and says that the store's inputs go unused", () => {
  const { stdout, stderr } = ptExcel("report", items(), "--no-schedule", "--out", file("none.xlsx"));
  expect(stdout).toMatch(/: Portfolio and Items\./);
  expect(stderr).toMatch(/not used|does not use/);
});

test("a report on one item keeps its store and quotes when it is read again", async () => {
  ptExcel(
    "report",
    file("one.csv", csv(PT.EXAMPLE("raspberries"))),
    "--quotes",
    quotes(),
    "--out",
    file("one.xlsx"),
  );
  ptExcel("report", file("one.xlsx"), "--out", file("again.xlsx"));
  const [first, again] = await Promise.all(["one.xlsx", "again.xlsx"].map((name) => sheetsIn(file(name))));
  expect(first.Schedule[2][0]).toMatch(/take the sealed pack/);
  expect(again.Schedule).toEqual(first.Schedule);
});

test("a daily history gives the variability and the weekdays", () => {
  const run = (...flags) =>
    JSON.parse(
      ptExcel(
        "schedule",
        "docs/tutorial/items.csv",
        "--history",
        "docs/tutorial/sales.csv",
        "--json",
        ...flags,
      ).stdout,
    );
  const loaf = run().at(-1);
  expect(loaf.sat).toBeGreaterThan(1.3 * loaf.mon);
  expect(loaf.notes).not.toMatch(/variability/i);
});

test("a report read back keeps its quotes, and a portfolio its Demand sheet", async () => {
  const offers = file("offers.csv", "Name;Cost per day;Removes\nFilm;0,25;60%\n");
  const lists = [
    ["docs/tutorial/items.csv", "--history", "docs/tutorial/sales.csv"],
    [file("lone.csv", csv(PT.EXAMPLE("raspberries")))],
  ];
  for (const list of lists) {
    const given = [...list, "--quotes", offers];
    ptExcel("report", ...given, "--out", file("first.xlsx"));
    const [direct, read] = [given, [file("first.xlsx")]].map((words) =>
      JSON.parse(ptExcel("schedule", ...words, "--json").stdout).map(({ quote, total }) => [quote, total]),
    );
    expect(direct.flat()).toContain("Film");
    expect(read).toEqual(direct.map(([quote, total]) => [quote, expect.closeTo(total, 6)]));
    ptExcel("report", file("first.xlsx"), "--out", file("second.xlsx"));
    const [first, second] = await Promise.all(
      ["first.xlsx", "second.xlsx"].map((name) => sheetsIn(file(name))),
    );
    expect(Object.keys(second)).toEqual(Object.keys(first));
    expect([second.Demand, second.Quotes]).toEqual([first.Demand, first.Quotes]);
  }
});

test("trucks and a shared quote give the same rows on any number of threads, with their fields last", () => {
  const [items, sales, quotes] = ["items", "sales", "quotes"].map((name) => `docs/tutorial/${name}.csv`);
  const [one, three] = ["1", "3"].map(
    (threads) =>
      ptExcel("schedule", items, "--history", sales, "--quotes", quotes, "--threads", threads).stdout,
  );
  expect(three).toBe(one);
  const [header, strawberries] = one.split(/\r?\n/);
  expect(header).toMatch(/,gain,supplier,truck_days,shared,overhead$/);
  expect(strawberries).toMatch(/,Greenfield,Mon [\w ]+,Cold room,[\d.]+$/);
});
