// LibreOffice recalculates the command's workbooks, with every saved result spoiled first.
import { readFileSync, writeFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { evaluate, optimize } from "../../src";
import { PROFIT_LINES } from "../../src/model/breakdown";
import { EXAMPLES } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";
import optima from "../fixtures/optima.json";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { PT } from "../support/functions";
import { convert } from "../support/libreoffice";
import { CASH, down, PAPER, relativeGap } from "../support/scenarios";

const file = scratchFolder();

/** Inputs, and what is typed into the decision cells if they are not left at the optimum. */
const CASES = Object.entries({
  "the paper's accounting": [PAPER],
  "cash accounting": [CASH],
  "an optimum with no spend": [{ ...CASH, y0: 1e-5 }],
  "tau = 0 typed in": [PAPER, { T: 1.5, tau: 0, p: 210 }],
  kappa: [EXAMPLES[1].inputs],
  "kappa above 1, at expiry": [
    { ...CASH, kappa: 2.5, P: 900 },
    { T: 3, tau: 5, p: 300 },
  ],
  "a rate beside 1": [
    { ...CASH, kappa: 1 + 1e-9 },
    { T: 2, tau: 0, p: 250 },
  ],
  "a tiny rate and a long life": [{ ...CASH, kappa: 1e-7, l: 1e5 }],
  "a very short cycle": [CASH, { T: 1e-6, tau: 10, p: 250 }],
  "a fixed delay, vendor-led": [PAPER, { T: 2.498, tau: 279.07, p: 203.795, structure: "vendor" }],
  "a reference scenario": [optima[0].scenario],
});

function prepare(inputs, typed, index) {
  const path = file(`${index}.xlsx`);
  expect(ptExcel("report", file("inputs.csv", csv(down(inputs))), "--out", path)).toMatchObject({
    status: 0,
  });
  const parts = unzipSync(readFileSync(path));
  let audit = strFromU8(parts["xl/worksheets/sheet5.xml"]).replace(/<\/f><v>[^<]*/g, "</f><v>-1");
  for (const [key, address] of Object.entries({ T: "C6", tau: "C7", p: "C8", structure: "C9" })) {
    if (typed?.[key] === undefined) continue;
    const content =
      key === "structure" ? ` t="inlineStr"><is><t>${typed[key]}</t></is>` : `><v>${typed[key]}</v>`;
    audit = audit.replace(new RegExp(`<c r="${address}".*?</c>`), `<c r="${address}"${content}</c>`);
  }
  writeFileSync(path, zipSync({ ...parts, "xl/worksheets/sheet5.xml": strToU8(audit) }));
  return path;
}

beforeAll(() => {
  convert(file, "xlsx", ...CASES.map(([, [inputs, typed]], index) => prepare(inputs, typed, index)));
});

test.each(CASES.map(([name, given], index) => [name, given, index]))(
  "Audit agrees with the solver to 1e-9: %s",
  async (_, [inputs, typed], index) => {
    const { data } = (await readWorkbook(file(`out/${index}.xlsx`))).find(({ sheet }) => sheet === "Audit");
    const expected = typed ? evaluate(inputs, typed, typed.structure) : optimize(inputs);
    const value = (label) => data.find(([first]) => first === label)[2];
    for (const [label, field] of [
      ["Buyer profit", "buyer"],
      ["Vendor profit", "vendor"],
      ["Total profit", "total"],
      ["Delivery size", "Q"],
      ["Units spoiled", "spoiled"],
    ]) {
      expect(relativeGap(value(label), expected[field])).toBeLessThan(1e-9);
    }
    const lines = data
      .slice(data.findIndex(([first]) => first === "Sales"))
      .filter(([, symbol, amount]) => !symbol && typeof amount === "number");
    expect(lines.map(([name]) => name)).toEqual(PROFIT_LINES.map(({ name }) => name));
    PROFIT_LINES.forEach(({ amount }, line) =>
      expect(relativeGap(lines[line][2], amount(createScenario(inputs), expected))).toBeLessThan(1e-9),
    );
    expect(value("Is the policy feasible?")).toBe("yes");
  },
);

test("every sheet, chart, rule and colour scale survives LibreOffice", async () => {
  const path = file("all.xlsx");
  ptExcel("report", file("inputs.csv", csv(down({ item: "=1+1", ...CASH }))), "--out", path, "--add", "all");
  convert(file, "xlsx", path);
  const sheets = Object.fromEntries(
    (await readWorkbook(file("out/all.xlsx"))).map(({ sheet, data }) => [sheet, data.flat()]),
  );
  expect(Object.keys(sheets)).toEqual([
    "Summary",
    "Inputs",
    "Comparison",
    "Sensitivity",
    "Wholesale",
    "Deal",
    "Break-even",
    "Risk",
    "Audit",
    "Workings",
  ]);
  expect(sheets.Inputs).toContain("=1+1");
  expect(sheets.Wholesale).toContainEqual(expect.closeTo(216.69, 2));
  expect(sheets.Deal).toContainEqual(expect.closeTo(1778.92, 2));
  expect(sheets["Break-even"]).toContainEqual(
    expect.stringMatching(/^Vendor profit reaches 0.00 when unit cost rises from 40/),
  );
  expect(sheets.Risk).toContainEqual(expect.stringMatching(/^In nine draws out of ten/));
  const parts = unzipSync(readFileSync(file("out/all.xlsx")));
  expect(Object.keys(parts).filter((name) => /charts\/chart\d+\.xml$/.test(name))).toHaveLength(15);
  expect(strFromU8(parts["xl/worksheets/sheet2.xml"])).toContain("AND(ISNUMBER(C6),C6&gt;0)");
  expect(strFromU8(parts["xl/worksheets/sheet4.xml"])).toContain("<colorScale>");
});

test("a schedule and its charts survive LibreOffice, and Audit still adds up beside it", async () => {
  const path = file("store.xlsx");
  const quotes = file("quotes.csv", csv(PT.EXAMPLE("raspberries quotes")));
  ptExcel("report", file("inputs.csv", csv(PT.EXAMPLE("raspberries"))), "--quotes", quotes, "--out", path);
  convert(file, "xlsx", path);
  const sheets = await readWorkbook(file("out/store.xlsx"));
  const row = (name, label) =>
    sheets.find(({ sheet }) => sheet === name).data.find(([first]) => first === label);
  const [[total]] = PT.SCHEDULE(PT.EXAMPLE("raspberries"), null, PT.EXAMPLE("raspberries quotes"), "total");
  expect(row("Schedule", "Total profit")[2]).toBeCloseTo(total, 6);
  expect(row("Audit", "Total profit")[2]).toBeCloseTo(optimize(EXAMPLES[4].inputs).total, 6);
  const parts = unzipSync(readFileSync(file("out/store.xlsx")));
  expect(strFromU8(parts["xl/drawings/drawing1.xml"]).match(/<c:chart /g)).toHaveLength(2);
});
