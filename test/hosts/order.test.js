import { inOrderOfUse } from "../../src/hosts/excel/order";
import { createScenario } from "../../src/model/scenario";
import { reportOn } from "../support/reports";
import { CASH } from "../support/scenarios";

const block = (row, column, formula, rows = 1, columns = 1) => ({
  row,
  column,
  formula,
  values: Array.from({ length: rows }, () => Array(columns).fill(0)),
});

test("a formula comes after every spill that it reads, on any sheet", () => {
  const sheets = [
    { name: "Summary", blocks: [block(0, 0, '=A2&"B9"'), block(1, 0, "=SUM('It''s'!$AA$3:$AB$9)")] },
    { name: "It's", blocks: [block(0, 0, "=1"), block(0, 25, "=C20", 3, 2), block(19, 2, "=2")] },
  ];
  expect(inOrderOfUse({ sheets }).map(({ formula }) => formula)).toEqual([
    "=2",
    "=C20",
    "=SUM('It''s'!$AA$3:$AB$9)",
    '=A2&"B9"',
    "=1",
  ]);
});

test("every formula of a full report is entered once", () => {
  const report = reportOn(createScenario(CASH));
  const formulas = (blocks) => blocks.flatMap(({ formula }) => formula ?? []).sort();
  expect(formulas(inOrderOfUse(report))).toEqual(formulas(report.sheets.flatMap(({ blocks }) => blocks)));
});
