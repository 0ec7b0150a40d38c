// The sheet of an item list that was filled from a history. What is left to type is yellow.
import type { FilledList } from "../plan/filled-list";
import { area, type Report } from "./kit/description";
import { SheetBuilder } from "./kit/sheet-builder";
import { freeNames } from "./kit/sheet-names";
import { STYLE } from "./kit/theme";

const NAME = "My items";

export function filledListReport({ header, rows }: FilledList, taken: readonly string[] = []): Report {
  const isName = header.map((_, column) =>
    rows.some((row) => row[column] && typeof row[column] === "string"),
  );
  const page = new SheetBuilder(
    freeNames([NAME], taken, "")[NAME],
    isName.map((is) => (is ? 200 : 96)),
    false,
  );
  page.sheet.frozenRows = 1;
  page.table(page.values(0, 0, [header, ...rows.map((row) => row.map((cell) => cell ?? ""))]), []);
  header.forEach((_, column) => {
    page.style(area(0, column, rows.length + 1), isName[column] ? { indent: true } : { align: "right" });
    for (let start = 0, end = 0; start < rows.length; start = ++end) {
      while (end < rows.length && rows[end][column] === undefined) end++;
      if (end > start) page.style(area(start + 1, column, end - start), STYLE.input);
    }
  });
  return { title: NAME, sheets: [page.sheet], findings: [], live: false };
}
