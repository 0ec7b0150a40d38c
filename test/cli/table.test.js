import { spawnSync } from "node:child_process";
import { asText } from "../../src/cli/output";
import { finding } from "../../src/findings";
import { InputError } from "../../src/model/errors";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { across, CASH } from "../support/scenarios";

const file = scratchFolder();
const table = (rows, width) => asText({ header: Object.keys(rows[0]), rows: rows.map(Object.values) }, width);
const notes = (...texts) => texts.map((text) => finding("problem", text));

test("a schedule's row has its days with their levels, and rounded figures", () => {
  const row = {
    item: "Milk",
    weeks: 2,
    mon: 1419.14,
    thu: "",
    p: 1.2912,
    fill: 0.9812,
    error: 3,
    gain: 12.345678,
  };
  expect(table([row], 80).split("\n").slice(0, 3)).toEqual([
    "Item  Order up to               Price  Availability   Gain",
    "----  ------------------------  -----  ------------  -----",
    "Milk  Mon 1,420, every 2 weeks   1.29         98.1%  12.35",
  ]);
});

test("a narrow terminal loses the lesser columns, and no name or note", () => {
  const figures = { fill: 0.9, fill_promised: 0.95, waste: 0.1, waste_promised: 0.05, total: 12345.678 };
  const rows = [
    {
      item: "Organic baby spinach, washed, 200 g bag",
      ...figures,
      notes: notes("Lead time is 1.", "It sells out."),
    },
    {
      item: "Eggs\x1B[2J",
      ...figures,
      total: new InputError("No cost."),
      notes: notes("Lead time is 1.", "No cost."),
    },
  ];
  expect(table(rows, 120)).toContain("promised");
  const narrow = table(rows, 50);
  expect(narrow).not.toMatch(/promised/);
  expect(narrow).not.toContain("\x1B");
  expect(Math.max(...narrow.split("\n").map(({ length }) => length))).toBeLessThanOrEqual(50);
  expect(narrow.replace(/\s+/g, " ")).toMatch(
    /12,345.68.*200 g bag.*All items: Lead time is 1\. Organic .* bag: It sells out\. Eggs \[2J: No cost\./,
  );
});

test("wide letters keep the columns in line", () => {
  const rows = ["いちご", "Apples"].map((item) => ({ item, p: 2 }));
  expect(table(rows, 80)).toContain("いちご   2.00\nApples   2.00");
});

test("the command gives a terminal the table, unless it is asked for CSV or JSON", () => {
  const path = file("items.csv", csv(across({ item: "Milk", ...CASH })));
  const terminal = file("terminal.js", "process.stdout.isTTY = true;");
  const shown = (...flags) =>
    spawnSync(process.execPath, ["-r", terminal, "lib/cli.js", "solve", path, ...flags], {
      encoding: "utf8",
    });
  expect(shown().stdout).toMatch(/^Item +time +Price/m);
  expect(shown("--csv").stdout).toBe(ptExcel("solve", path).stdout);
  expect(shown("--json").stdout).toBe(ptExcel("solve", path, "--json").stdout);
});
