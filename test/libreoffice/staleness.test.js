import { readFileSync } from "node:fs";
import { writeXlsx } from "../../src/hosts/xlsx";
import { OUT_OF_DATE } from "../../src/report/portfolio/staleness";
import { finish } from "../../src/tasks/task";
import { scratchFolder } from "../support/command";
import { EDITS, WATCHED, watchedSheets } from "../support/edits";
import { convert } from "../support/libreoffice";

const file = scratchFolder();

const LONGEST = [
  ...WATCHED,
  ...Array.from({ length: 19_700 }, (_, row) => [`No. ${row}`, 4 + row / 700, "Sat", 40 + row, 12]),
];

test.each([
  ["a number or a text", EDITS, WATCHED],
  ["a fourth digit among 20,000 items", { digit: [[303, 1, 4.001]] }, LONGEST],
])("the warning stays empty until %s is changed", (_, changes, watched) => {
  const cases = Object.entries({ none: [], ...changes });
  const paths = cases.map(([, edits], index) => {
    const sheets = watchedSheets(edits, watched);
    const warning = sheets[0].blocks.find(({ formula }) => formula);
    // A file marks the functions that came after Excel 2007.
    warning.formula = warning.formula.replace(/TEXTJOIN|UNICODE/g, "_xlfn.$&");
    warning.values = [["Not recalculated"]];
    return file(`${index}.xlsx`, finish(writeXlsx({ title: "", sheets })));
  });
  convert(file, "csv", ...paths);
  const shown = cases.map(([name], index) => [
    name,
    readFileSync(file(`out/${index}.csv`), "utf8")
      .split(",")[1]
      .trim(),
  ]);
  expect(shown).toEqual(cases.map(([name]) => [name, name === "none" ? "" : OUT_OF_DATE]));
});
