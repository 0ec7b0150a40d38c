import { readFileSync } from "node:fs";
import Papa from "papaparse";
import readWorkbook from "read-excel-file/node";
import { estimate, schedule } from "../../src";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { PT } from "../support/functions";
import { records } from "../support/history";
import { tableOf } from "./shops";

const EXPORTS = "test/fixtures/exports";
const file = scratchFolder();
const scheduled = (name, ...flags) =>
  JSON.parse(ptExcel("schedule", `${EXPORTS}/${name}.csv`, "--json", ...flags).stdout);

test("with the price held, an item with no elasticity gets the plan of its twin that has one", () => {
  const rows = scheduled("held-price", "--set", "Largest price change=0%");
  expect(rows).toHaveLength(6);
  for (let row = 0; row < rows.length; row += 2) {
    expect(rows[row].days).toBe(rows[row + 1].days);
    expect(rows[row].total).toBeCloseTo(rows[row + 1].total, 2);
  }
  expect(rows[0].days).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(rows[0].total).toBeGreaterThan(94);
});

test("bread that keeps for a day is a standing order, whatever the lead time", () => {
  const [dayBefore, sameDay] = scheduled("one-day-life");
  expect({ ...dayBefore, item: "" }).toEqual({ ...sameDay, item: "" });
  expect(dayBefore.days).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(dayBefore.total).toBeGreaterThan(95);
});

// prettier-ignore
const ROSES = { Item: "Roses", "Selling price": 12, "Purchase price": 8, "Daily sales": 20, Elasticity: 3, "Shelf life (days)": 7, Waste: "8%", "Days between deliveries": 2, "Delivery cost": 10 };
const without = (...headings) =>
  Object.fromEntries(Object.entries(ROSES).filter(([name]) => !headings.includes(name)));
const solved = (row, history) =>
  PT.OPTIMIZE(PT.ESTIMATE(tableOf([row]), history), null, "total,p,T,notes")[0];

describe("tax_rate", () => {
  test("is out of profits and in shelf prices, in the steady model and in a schedule", () => {
    const [{ total, p }] = JSON.parse(ptExcel("solve", `${EXPORTS}/vat-list.csv`, "--json").stdout);
    const [netTotal, netPrice] = solved({ ...ROSES, "Selling price": 10 });
    expect([total, total, p]).toEqual(
      [28.425, netTotal, 1.2 * netPrice].map((value) => expect.closeTo(value, 3)),
    );
    const [gross] = scheduled("vat-list", "--set", "Price ending=0.99", "--set", "Highest price=13");
    const [net] = scheduled(
      "vat-list",
      "--column",
      "ignore=VAT %",
      "--set",
      "Tax rate=0%",
      "--set",
      "Price ending=0.99",
      "--set",
      "Highest price=13",
    );
    expect(gross.p).toBe(12.99);
    expect(gross.total).toBeLessThan(0.6 * net.total);
  });

  test.each([
    [{ ...without("Selling price"), "Price inc VAT": 12, "VAT rate": 20 }],
    [{ ...without("Selling price"), "Selling price TTC": 12, TVA: "20%" }],
    [{ ...without("Purchase price"), "Cost price (including tax)": 9.6, "Tax rate": 0.2 }],
    [{ ...without("Selling price"), "Selling price (ex VAT)": 10, "VAT %": 20 }],
  ])("is understood in %j", (row) => expect(solved(row)[0]).toBeCloseTo(28.425, 3));

  test("that a heading speaks of, in the list or the history, needs a rate", () => {
    const sales = [
      ["Date", "Item", "Price incl. VAT", "Units"],
      ["2026-03-01", "Roses", 12, 20],
    ];
    expect(() => solved({ ...without("Selling price"), "Selling price (including tax)": 12 })).toThrow(
      /includes tax.*Give Tax rate/,
    );
    expect(() => solved(without("Selling price"), sales)).toThrow(/"Price incl. VAT" includes tax/);
  });

  test.each([
    ["Selling price", 12, "Price ex VAT", 10, { "VAT %": 20 }],
    ["Selling price", 12, "Price ex VAT", 10, {}],
    ["Selling price ex VAT", 10, "Price incl. VAT", 12, { "VAT %": 20 }],
  ])(
    "between a list's %s of %d and a history's %s is no change of price",
    (own, price, other, paid, rate) => {
      const rest = without("Selling price", "Daily sales");
      const days = [1, 2, 3].map((day) => [`2026-03-0${day}`, ROSES.Item, paid, 20]);
      const [header, row] = PT.ESTIMATE(tableOf([{ ...rest, Elasticity: 2, [own]: price, ...rate }]), [
        ["Date", "Item", other, "Units"],
        ...days,
      ]);
      expect(row[header.indexOf("sales_today")]).toBeCloseTo(20, 6);
      expect(row.join()).toContain("differ from the list's by the tax");
    },
  );

  test("has a row on Inputs and enters Audit", async () => {
    ptExcel("report", `${EXPORTS}/vat-list.csv`, "--out", file("roses.xlsx"));
    const sheets = Object.fromEntries(
      (await readWorkbook(file("roses.xlsx"))).map(({ sheet, data }) => [sheet, data]),
    );
    const valueOn = (sheet, label) => sheets[sheet].find(([first]) => first === label)[2];
    expect([valueOn("Inputs", "Tax rate"), valueOn("Audit", "Buyer profit")]).toEqual([
      0.2,
      expect.closeTo(28.425, 3),
    ]);
  });
});

test.each(["solve", "schedule"])("%s leaves out what does not perish, and says so", (command) => {
  const { stdout, stderr, status } = ptExcel(command, `${EXPORTS}/never-expires.csv`, "--json");
  expect(JSON.parse(stdout).map(({ total }) => total)).toEqual([null, null, null, expect.closeTo(108.33, 1)]);
  expect(stderr).toMatch(/warning: "Salt": Left out.* does not perish[^]*"Rice"[^]*"Tins"/);
  expect(status).toBe(0);
});

test("the steady model delivers at most daily, unless today does or the user allows more", () => {
  const cheap = { ...ROSES, "Delivery cost": 0.01 };
  const cycles = [{}, { "Days between deliveries": 0.5 }, { "Shortest cycle": 0.25 }].map(
    (more) => solved({ ...cheap, ...more })[2],
  );
  expect(cycles).toEqual([1, 0.5, 0.25]);
});

test("today's delivery days stand in for the time between deliveries", () => {
  const [byDays, byGap] = [{ "Today's delivery days": "Tue Fri" }, { "Days between deliveries": 3.5 }].map(
    (more) => solved({ ...without("Days between deliveries"), ...more }),
  );
  expect(byDays).toEqual(byGap);
});

test.each([
  [{ ...ROSES, "Purchase price": -1 }, /^Purchase price is -1/],
  [{ ...without("Purchase price"), "Unit cost": -1 }, /^Unit cost is -1/],
  [{ ...without("Delivery cost"), "Delivery fee (£)": "free" }, /^Delivery fee in row 2, column 9 is "free"/],
  [{ ...ROSES, Waste: 7 }, /^Waste is 7/],
  [{ ...ROSES, MOQ: "lots" }, /^MOQ in row 2/],
  [{ ...ROSES, "Supplier lead time": 40 }, /^Supplier lead time is 40/],
])("a message on %j uses its heading", (row, words) => {
  const { stdout } = ptExcel("schedule", file("list.csv", csv(tableOf([row]))), "--json");
  expect(JSON.parse(stdout)[0].notes).toMatch(words);
});

describe("a history tells what the list then need not", () => {
  const LIST = { Item: "Milk", "Purchase price": 2.5, "Shelf life (days)": 7, "Delivery cost": 10 };
  const historyIn = (name) => Papa.parse(readFileSync(`${EXPORTS}/${name}.csv`, "utf8").trim()).data;
  const estimated = (row, name) => {
    const history = historyIn(name);
    const Item = PT.FITHISTORY(history)[1][0];
    return records(PT.ESTIMATE(tableOf([{ ...row, Item }]), history))[0];
  };

  test("waste and delivery days", () => {
    const { waste_today, T_today, sales_today } = estimated(LIST, "movement-types");
    expect([waste_today, T_today, sales_today]).toEqual([
      expect.closeTo(0.18, 2),
      2,
      expect.closeTo(40, -0.7),
    ]);
  });

  test("availability, with today's sales being what really sold", () => {
    const { fill_today, sales_today } = estimated(
      { ...LIST, Waste: "5%", "Days between deliveries": 2 },
      "stock-outs",
    );
    expect(fill_today).toBeLessThan(0.9);
    expect(sales_today / fill_today).toBeCloseTo(40, -0.7);
  });

  test("sales without prices, at the list's price", () => {
    const { stdout, status } = ptExcel(
      "solve",
      `${EXPORTS}/list-milk.csv`,
      "--history",
      `${EXPORTS}/no-price.csv`,
      "--json",
    );
    expect([status, JSON.parse(stdout)[0].p]).toEqual([0, 4]);
    expect(JSON.parse(stdout)[0].total).toBeCloseTo(50, -1);
  });

  test("an item that is no longer sold gets a plan only from the list's own sales", () => {
    const history = historyIn("new-and-delisted");
    const { item } = records(PT.FITHISTORY(history)).find(({ notes }) => /no longer sold/i.test(notes));
    const row = { ...LIST, Item: item, Waste: "5%", "Days between deliveries": 2 };
    expect(solved(row, history)[3]).toMatch(/^Left out.* no longer sold/);
    expect(solved({ ...row, "Daily sales": 10 }, history)[0]).toBeGreaterThan(0);
  });
});

test("the library's schedule of an estimated item is the command's", () => {
  const row = {
    ...ROSES,
    "Case pack": 6,
    "Saturday demand": 2,
    "Sunday demand": 1,
    "Demand variability": 0.5,
  };
  const [command] = JSON.parse(ptExcel("schedule", file("list.csv", csv(tableOf([row]))), "--json").stdout);
  const [good, bad] = estimate([row, { ...row, Item: "Other", "Case pack": "lots" }]).items;
  expect(schedule(good.inputs)).toMatchObject({
    days: command.days,
    total: command.total,
    before: { sold: expect.closeTo(20, 1) },
  });
  expect(() => schedule(bad.inputs)).toThrow(/Case pack.*"lots"/);
});
