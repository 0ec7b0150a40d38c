// A history's questions, answered by pasting what each front end prints.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fitHistory, readRows } from "../../src";
import { tell } from "../../src/cli/terminal";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { near, overDays } from "../support/exports";
import { PT } from "../support/functions";
import { isoDay, records } from "../support/history";

const file = scratchFolder();
const LONG = `Stock Entry for "Joe's" $5 bin; rear`;
const history = (days, types = [LONG]) => [
  ["Date", "Item", "Net price", "List price", "Qty", "Movement type"],
  ...overDays(days, (day) =>
    ["Bun", "Roll"].flatMap((item) =>
      ["Sale", ...types].map((type, place) => [isoDay(day), item, 2, 3, place ? 2 : 38, type]),
    ),
  ),
];
const saved = (name, rows) =>
  file(name, csv(rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`))));
const RIGHT = { price: 2, sales: near(38, 1e-6) };
const thrown = (work) => {
  try {
    work();
  } catch ({ message }) {
    return message;
  }
};
const LIST = [
  ["Item", "Purchase price", "Shelf life (days)", "Ordering cost", "Days between deliveries"],
  ["Bun", 1, 3, 1, 1],
  ["Roll", 1, 3, 1, 1],
];

test("the command's work as pasted into a shell, and its report keeps them for the next export", async () => {
  const [list, sales, out] = [
    file("list.csv", csv(LIST)),
    saved("sales.csv", history(28)),
    file("plan.xlsx"),
  ];
  const { stderr, status } = ptExcel("fit", sales);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/2 questions.*\n.*price could be.*\n.*What kind/),
  ]);
  const pasted = stderr.trim().split("\n").at(-1);
  const command = `"${process.execPath}" lib/cli.js report "${list}" --history "${sales}" --out "${out}" ${pasted}`;
  const report = spawnSync(command, { shell: true, encoding: "utf8" });
  expect([report.status, report.stderr.split("\n").slice(0, 2)]).toEqual([
    0,
    [
      expect.stringMatching(/Read 112 rows of 2 items.* 2,128 units for 4,256.00/),
      expect.stringMatching(/waste \(56 rows, 112 units/),
    ],
  ]);
  const { head } = await readRows(readFileSync(out), "Demand");
  expect(head.slice(3, 7).map((row) => row[0])).toEqual(["What was read", "Sales", "Waste", "In the file"]);

  const [next, again] = [saved("next.csv", history(35)), file("again.xlsx")];
  expect(ptExcel("report", out, "--out", again).status).toBe(0);
  const later = ptExcel("solve", again, "--history", next);
  expect([later.status, later.stderr]).toEqual([0, expect.stringContaining("2,660 units")]);
  const stock = file("stock.csv", "Item,On hand\nBun,5\nRoll,0\n");
  const order = ptExcel("order", again, "--history", next, "--stock", stock);
  expect([order.status, order.stdout]).toEqual([0, expect.stringMatching(/Bun.*\n.*Roll/)]);
});

test("a report on one item keeps them too, and hands them on when it is made again", () => {
  const buns = (days) => history(days, ["ZX"]).filter(([, item]) => item !== "Roll");
  const [list, out, again] = [file("bun.csv", csv(LIST.slice(0, 2))), file("bun.xlsx"), file("buns.xlsx")];
  const answers = ["--column", "price=Net price", "--column", "waste rows=ZX"];
  ptExcel("report", list, "--history", saved("buns.csv", buns(28)), ...answers, "--out", out);
  ptExcel("report", out, "--out", again);
  const { status, stderr } = ptExcel("solve", again, "--history", saved("more.csv", buns(35)));
  expect([status, stderr]).toEqual([0, expect.stringContaining("sales of 1,330 units for 2,660.00")]);
});

test("the library's work as pasted", () => {
  const pasted = /columns: (.*)$/.exec(thrown(() => fitHistory(history(28))))[1];
  expect(fitHistory(history(28), JSON.parse(pasted)).fits[0]).toMatchObject({ ...RIGHT, waste: 0.05 });
});

test("a formula's work as pasted, in columns or in shared", () => {
  const literalIn = (work, argument) =>
    new RegExp(`give as ${argument}: "(.*)"$`).exec(thrown(work))[1].replaceAll('""', '"');
  const columns = literalIn(() => PT.FITHISTORY(history(28)), "columns");
  expect(records(PT.FITHISTORY(history(28), [[columns]]))[0]).toMatchObject(RIGHT);
  const shared = literalIn(() => PT.ESTIMATE(LIST, history(28)), "shared");
  expect(records(PT.ESTIMATE(LIST, history(28), [[shared]]))[0]).toMatchObject({
    p_today: 2,
    waste_today: 0.05,
  });
});

test("a formula lists the questions that no error can hold, with answers to copy", () => {
  const table = history(
    28,
    [..."ABCDEF"].map((letter) => `Internal posting ${letter}`),
  );
  const [, ...questions] = PT.FITHISTORY(table);
  const copied = questions.map(([, guess]) => [guess]);
  expect([questions.length, records(PT.FITHISTORY(table, copied))[0]]).toMatchObject([7, RIGHT]);
});

test("a history alone leads to a list, which plans once its gaps are filled", () => {
  const lines = overDays(28, (day) =>
    ["North", "South"].flatMap((store) => [
      [isoDay(day), store, "007", "Bun", 20, 2, 0.8],
      [isoDay(day), store, "012", "Roll", 9, store === "North" ? 3 : 3.5, ""],
    ]),
  );
  const sales = file(
    "till.csv",
    csv([["Date", "Store", "SKU", "Description", "Qty", "Price", "Unit cost"], ...lines]),
  );
  expect(ptExcel("solve", sales).stderr).toContain("pt-excel list HISTORY");
  const { stdout, stderr } = ptExcel("list", sales);
  expect(stdout.split("\n").slice(0, 3)).toEqual([
    "Item code,Product name,Selling price,Purchase price,Shelf life (days),Waste %,Days between deliveries,Delivery cost",
    "007,Bun,2,0.8,,,,",
    "012,Roll,,,,,,",
  ]);
  expect(stderr).toContain("Left to type: Purchase price, Shelf life (days), Waste %");
  const typed = file("typed.csv", stdout.replace("Roll,,", "Roll,,1.5").replaceAll(",,,,\n", ",3,5%,1,1\n"));
  const plans = JSON.parse(ptExcel("solve", typed, "--history", sales, "--json").stdout);
  expect(plans.map(({ p }) => p)).toEqual([2, 2, 3, 3.5]);
});

test("on a terminal the notes are only counted, after the result", () => {
  const lines = [];
  for (const stream of ["log", "error"])
    jest.spyOn(console, stream).mockImplementation((line) => lines.push(line));
  const { isTTY } = process.stderr;
  process.stderr.isTTY = true;
  tell("result", [
    { level: "Note", text: "Minor." },
    { level: "Warning", text: "Check." },
    { level: "Note", text: "Read 9 rows.", leads: true },
  ]);
  process.stderr.isTTY = isTTY;
  jest.restoreAllMocks();
  expect(lines).toEqual([
    "pt-excel: Read 9 rows.",
    "pt-excel: warning: Check.",
    "result",
    expect.stringContaining("--notes shows 1 note"),
  ]);
});
