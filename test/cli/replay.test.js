import readWorkbook from "read-excel-file/node";
import { tableOf } from "../advice/shops";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { dailySales, listFor } from "../support/daily-sales";
import { PT } from "../support/functions";
import { records } from "../support/history";

const file = scratchFolder();
const TODAY = { Waste: "12%", "Days between deliveries": 2 };
const given = (items, sales) => [
  file("list.csv", csv(tableOf(listFor(items, TODAY)))),
  "--history",
  file("sales.csv", csv(tableOf(dailySales({ items, drift: 0.04, ...sales })))),
];
async function report(...words) {
  ptExcel("report", ...words, "--out", file("report.xlsx"));
  return Object.fromEntries(
    (await readWorkbook(file("report.xlsx"))).map(({ sheet, data }) => [sheet, data]),
  );
}

test("replay prints the formula's rows on any number of threads, and its verdict beside them", () => {
  const [one, two] = ["1", "2"].map((threads) =>
    ptExcel("replay", ...given(3), "--days", "35", "--json", "--threads", threads),
  );
  expect([two.stdout, two.status]).toEqual([one.stdout, 0]);
  const formula = records(
    PT.REPLAY(tableOf(listFor(3, TODAY)), tableOf(dailySales({ items: 3, drift: 0.04 })), null, 35),
  );
  expect(JSON.parse(one.stdout).map(({ total }) => total)).toEqual(formula.map(({ total }) => total));
  expect(one.stderr).toMatch(/On the last 5 weeks, which it had not seen, the plan met [\d.]+% of demand/);
  expect(ptExcel("replay", given(1)[0])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("--history"),
  });
});

test.each([
  [1, "Summary"],
  [12, "Portfolio"],
])(
  "a report on %d items has a Replay sheet, its verdict on %s, and keeps both when read back",
  async (items, first) => {
    const sheets = await report(...given(items));
    const verdict = sheets.Replay[2][0];
    expect(verdict).toMatch(/^On the last 4 weeks/);
    expect(sheets[first].flat()).toContainEqual(expect.stringContaining(verdict));
    ptExcel("report", file("report.xlsx"), "--out", file("again.xlsx"));
    expect((await report(file("again.xlsx"))).Replay).toEqual(sheets.Replay);
  },
);

test("a failed replay is said on the first sheet", async () => {
  const change = (row, day) => ({ ...row, Units: day < 91 ? row.Units : 3 * row.Units });
  expect((await report(...given(2, { change }))).Portfolio.flat()).toContainEqual(
    expect.stringMatching(/^The plan failed its replay: it met less demand/),
  );
});

test.each([
  [{}, ["--no-replay"]],
  [{}, ["--no-schedule"]],
  [{ days: 77 }, []],
])("with %j and %j there is none", async (sales, flags) =>
  expect(Object.keys(await report(...given(2, sales), ...flags))).not.toContain("Replay"),
);
