import { NOT_CALCULATED } from "../../src/report/kit/sheet-builder";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

/** Replaces every call of our functions by an error, and returns the texts of the formulas that are left. */
async function sentencesUnder(error) {
  const { preview } = current;
  await preview.page.evaluate((error) => {
    for (const sheet of univerAPI.getActiveWorkbook().getSheets())
      sheet
        .getSheet()
        .getCellMatrix()
        .forValue((row, column, cell) => {
          if (/^=(PT\.|NA\(\)|UNKNOWN\(\))/.test(cell?.f))
            setTimeout(() => sheet.getRange(row, column).setValue({ f: error }));
        });
  }, error);
  return async () => {
    const texts = [];
    for (const name of await preview.sheetNames()) {
      // These two need no add-in.
      if (name === "Audit" || name === "Orders") continue;
      const [formulas, values] = await Promise.all(
        ["getFormulas", "getDisplayValues"].map((method) => preview.read(name, method)),
      );
      values.forEach((row, y) =>
        row.forEach((text, x) => formulas[y][x] && /[a-z] [a-z]/.test(text) && texts.push(text)),
      );
    }
    return texts;
  };
}

async function expectNoFinding(least) {
  for (const error of ["=NA()", "=UNKNOWN()"]) {
    const sentences = await sentencesUnder(error);
    await eventually(async () => {
      const texts = await sentences();
      expect([...new Set(texts)]).toEqual([NOT_CALCULATED]);
      expect(texts.length).toBeGreaterThanOrEqual(least);
    });
  }
}

test("when the functions fail, no sentence of a report sounds like a finding", async () => {
  const { preview } = current;
  await preview.click("Strawberries", "Next", "More sheets");
  for (const label of ["Wholesale:", "Deal:", "Break-even:", "Risk:"])
    await preview.root.getByLabel(label).check();
  await preview.createReport();
  await expectNoFinding(15);
});

test("nor does one of a portfolio, whose sums are not taken for 0", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Use sample data");
  await preview.choose("Quotes", "None");
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");
  await expectNoFinding(3);
  expect((await preview.row("Portfolio", "Delivery days"))[1]).toMatch(/^#/);
});
