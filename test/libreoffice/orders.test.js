import { execFileSync } from "node:child_process";
import readWorkbook from "read-excel-file/node";
import { writeXlsx } from "../../src/hosts/xlsx";
import { finish } from "../../src/tasks/task";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { convert } from "../support/libreoffice";
import { figuresOf, figuresOn, FIRST_DAY, morning, ordersOn, THREE_WEEKS } from "../support/orders";

const file = scratchFolder();
const bodyOf = ({ blocks }) => blocks.find(({ formulas }) => formulas);

/** The cells of each sheet, as LibreOffice works them out. The saved values are spoilt first. */
async function calculated(sheets) {
  for (const { values, formulas } of sheets.flatMap((sheet) => bodyOf(sheet) ?? []))
    formulas.forEach((line, y) => line.forEach((_, x) => (values[y][x] = "Not recalculated")));
  convert(file, "xlsx", file("orders.xlsx", finish(writeXlsx({ title: "", sheets }))));
  return (await readWorkbook(file("out/orders.xlsx"))).map(({ data }) => data);
}

test("the formulas give the command's figures on every weekday, for lead times of 0 to 3 and every third week", async () => {
  const mornings = THREE_WEEKS.map((day, index) => morning(day, String(index)));
  const sheets = await calculated(mornings.flatMap((one) => one.sheets));
  mornings.forEach(({ wanted }, index) => expect(figuresOn(sheets[2 * index])).toEqual(wanted));
  const ordered = sheets
    .flatMap((cells, index) => (index % 2 ? [] : ordersOn(cells)))
    .filter(({ Units }) => Units > 0);
  const lowered = ordered.filter(({ Notes }) => /^A lift under 1 lowers the par/.test(Notes));
  expect([...new Set(lowered.map(({ Lift }) => Lift))]).toEqual([0.5]);
  expect(new Set(ordered.map(({ Item }) => Item)).size).toBeGreaterThan(16);
  expect([7, 8].map((day) => sheets[2 * day - 2][2][3])).toEqual([
    null,
    expect.stringMatching(/over a week old/),
  ]);
});

const COUNTS = [
  ["On hand", "", /^Not counted yet/],
  ["On hand", -1, /^On hand must be a number, 0 or more/],
  ["On hand", "12 or so", /^On hand must be/],
  ["On order", "?", /^On order must be/],
  ["Lift", 20, /^Lift must be 0 to 10/],
  ["Recent daily sales", "", /^It needs its recent sales/],
  ["Recent daily sales", -5, /^Sales must be/],
];
const RULES = [
  ["Item", "Another item"],
  ["Mon cover", "three"],
  ["Lead time", 0.5],
  ["Case pack", -6],
  ["Lasts one day", "Y"],
  ["Weeks between deliveries", 2],
];

test("a missing or bad count, or a bad row of Agreed, gives no order and says why in its row", async () => {
  const cases = [...COUNTS, ...RULES].map(([heading, value], index) => {
    const { sheets } = morning(FIRST_DAY, String(index));
    const [header, row] =
      index < COUNTS.length
        ? [sheets[0].blocks.find(({ row }) => row === 3).values[0], bodyOf(sheets[0]).values[1]]
        : sheets[1].blocks.find(({ row }) => row === 2).values;
    row[header.indexOf(heading)] = value;
    return sheets;
  });
  const sheets = await calculated(cases.flat());
  cases.forEach((_, index) => {
    const [{ Cases, Units, Value, Notes }, other] = ordersOn(sheets[2 * index]);
    expect([Cases, Units, Value, other.Units]).toEqual(["", "", "", 0]);
    expect(Notes).toMatch(COUNTS[index]?.[2] ?? /^Check its row of Agreed/);
    expect(ordersOn(sheets[2 * index], true)[0].Notes).toBe("The total leaves out 1 item.");
  });
});

test("a report's Orders has the pars that the command gives from that report", async () => {
  const history = ["--history", "docs/tutorial/sales.csv"];
  ptExcel(
    "report",
    "docs/tutorial/items.csv",
    ...history,
    "--set",
    "Delivery days=Tue Fri",
    "--no-replay",
    "--out",
    file("plan.xlsx"),
  );
  convert(file, "xlsx", file("plan.xlsx"));
  const { data } = (await readWorkbook(file("out/plan.xlsx"))).find(({ sheet }) => sheet === "Orders");
  const stock = file("stock.csv", csv([["Item", "On hand"], ...ordersOn(data).map(({ Item }) => [Item, 0])]));
  const rows = JSON.parse(
    ptExcel("order", file("out/plan.xlsx"), ...history, "--stock", stock, "--json").stdout,
  );
  const pars = (all) =>
    Object.entries(all)
      .map(([item, figures]) => [item, ...figures.slice(0, 2)])
      .sort();
  const given = rows.map(({ item, arrives, par }) => ({
    item,
    order: { arrives: arrives || "", par: par || undefined },
  }));
  expect(pars(figuresOn(data))).toEqual(pars(figuresOf(given)));
  expect(rows.filter(({ par }) => par > 0).length).toBeGreaterThan(0);
});

test("Orders prints in a readable size, with its header on every page and without its workings", () => {
  convert(
    file,
    "pdf",
    file("printed.xlsx", finish(writeXlsx({ title: "", sheets: morning(FIRST_DAY).sheets }))),
  );
  const pages = String(execFileSync("pdftotext", ["-bbox", file("out/printed.pdf"), "-"]))
    .split("<page ")
    .slice(1);
  const own = pages.slice(
    0,
    pages.findIndex((page) => /^[^>]*>\s*<word[^>]*>Agreed</.test(page)),
  );
  expect(own.length).toBeGreaterThan(1);
  for (const page of own) {
    const [, top, bottom] = /yMin="([\d.]+)"[^>]*yMax="([\d.]+)">Arrives</.exec(page);
    expect(bottom - top).toBeGreaterThan(8);
    expect(page).not.toContain(">filled<");
  }
});
