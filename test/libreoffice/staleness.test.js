import { readFileSync } from "node:fs";
import { writeXlsx } from "../../src/hosts/xlsx";
import { plannedReport } from "../../src/report/portfolio";
import { OUT_OF_DATE } from "../../src/report/staleness";
import { remake } from "../../src/report/remake";
import { sourceOf } from "../../src/tables/layout/source";
import { itemReader } from "../../src/tables/scenario/reading";
import { finish } from "../../src/tasks/task";
import { scratchFolder } from "../support/command";
import { EDITS, LONG_LIST, WATCHED, watchedSheets } from "../support/edits";
import { convert } from "../support/libreoffice";
import { valuesOf } from "../support/reports";

const file = scratchFolder();

/** What B1 of the first sheet of each workbook comes to. */
function warningsIn(workbooks) {
  const paths = workbooks.map((sheets, index) => {
    for (const block of sheets[0].blocks) if (block.formula) block.values = [["Not recalculated"]];
    return file(`${index}.xlsx`, finish(writeXlsx({ title: "", sheets })));
  });
  convert(file, "csv", ...paths);
  return paths.map((_, index) => readFileSync(file(`out/${index}.csv`), "utf8").split(",")[1]);
}

const LONGEST = [
  ...WATCHED,
  ...Array.from({ length: 19_700 }, (_, row) => [`No. ${row}`, 4 + row / 700, "Sat", 40 + row, 12]),
];

test.each([
  ["a number or a text", EDITS, WATCHED],
  ["a fourth digit among 20,000 items", { digit: [[303, 1, 4.001]] }, LONGEST],
])("the warning stays empty until %s is changed", (_, changes, watched) => {
  const cases = Object.entries({ none: [], ...changes });
  const shown = warningsIn(cases.map(([, edits]) => watchedSheets(edits, watched)));
  expect(cases.map(([name], index) => [name, shown[index]])).toEqual(
    cases.map(([name]) => [name, name === "none" ? "" : OUT_OF_DATE]),
  );
});

test("a live portfolio of 400 items is not out of date when made, is after an edit, and is not after Update", () => {
  const made = finish(plannedReport({ list: itemReader(LONG_LIST) }, { schedules: true }, { live: true }));
  const edited = structuredClone(made.sheets);
  const inputs = edited
    .find(({ name }) => name === "Items")
    .blocks.find(({ values }) => values[0].includes("Purchase price"));
  const { values } = inputs;
  inputs.values = values.with(400, values[400].with(values[0].indexOf("Purchase price"), 2.51));
  const sources = edited.map((sheet) => ({ name: sheet.name, ...sourceOf(valuesOf(sheet)) }));
  const items = sources.find(({ name }) => name === "Items");
  const updated = finish(remake(items, sources, true).make({ live: true }));
  expect(warningsIn([made.sheets, edited, updated.sheets])).toEqual(["", OUT_OF_DATE, ""]);
});
