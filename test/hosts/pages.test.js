import { pageBreaks } from "../../src/hosts/pages";
import { SheetBuilder } from "../../src/report/kit/sheet-builder";

test("a short table is not cut by a page, wherever it stands", () => {
  const cut = Array.from({ length: 60 }, (_, above) => {
    const page = new SheetBuilder("Plan", [200, 100], false);
    page.row = above;
    const { row, rows } = page.list([["Item", "Gain"], ...Array(7).fill(["Milk", 1])], ["text", "money"]);
    page.row += 100;
    page.heading("The end");
    page.paragraph("Breaks are set only as far as the last heading.");
    return pageBreaks(page.sheet).filter((first) => first > row && first < row + rows);
  });
  expect(cut.flat()).toEqual([]);
});
