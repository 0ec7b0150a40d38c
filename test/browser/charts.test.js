import { PAPER_EXAMPLE } from "../../src/model/examples";
import { exampleOutline } from "../../src/report/scenario/outline";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";
import { reportOn } from "../support/reports";
import { paper } from "../support/scenarios";

const current = usePreview();

async function paperReport() {
  const { preview } = current;
  await preview.click("The paper's example", "Next");
  await preview.createReport();
  await preview.sees("Checked: the total profit on Summary comes to 14,051.05, as it should.");
  return preview;
}

const expectChart = (preview, sheet, text) =>
  eventually(async () => expect(await preview.charts(sheet)).toContainEqual(expect.stringMatching(text)));

test("every chart is drawn over its cells, with its figures in words", async () => {
  const preview = await paperReport();
  for (const [sheet, count] of Object.entries({ Inputs: 0, Comparison: 1, Sensitivity: 5, Summary: 4 }))
    await eventually(async () => expect(await preview.charts(sheet)).toHaveLength(count));
  await expectChart(preview, "Summary", /Total: Acting together 14,051.05; Vendor leads 14,677.67/);
  await expectChart(preview, "Summary", /against preservation spend.*from .* at 0.00 to .*; highest 14,05/);

  await preview.page.setViewportSize({ width: 1440, height: 1400 });
  const [{ area }] = reportOn(paper(), exampleOutline(PAPER_EXAMPLE)).sheets[0].charts;
  const [first, last] = await preview.page.evaluate(({ row, column, rows, columns }) => {
    const sheet = univerAPI.getActiveWorkbook().getActiveSheet();
    const origin = document.querySelector("canvas[id^=univer-sheet-main-canvas]").getBoundingClientRect();
    const start = sheet.getRange(row, column).getCell();
    const end = sheet.getRange(row + rows - 1, column + columns - 1).getCell();
    return [
      { x: origin.x + start.startX, y: origin.y + start.startY },
      { x: origin.x + end.endX, y: origin.y + end.endY },
    ];
  }, area);
  const figure = preview.page.locator("#sheet figure", { hasText: "Profit by" });
  await eventually(async () => {
    const { x, y, width, height } = await figure.boundingBox();
    const margins = [x - first.x, y - first.y, last.x - x - width, last.y - y - height];
    expect(margins.filter((margin) => margin < 0 || margin > 16)).toEqual([]);
    const inked = (canvas) => canvas.getContext("2d").getImageData(0, 0, 400, 200).data.some(Boolean);
    expect(await figure.locator("canvas").evaluate(inked)).toBe(true);
  });
  await preview.pictureOfSheet("Summary", "whole-Summary");
});

test("a chart follows an input, an inserted row and a renamed sheet, and says when its cells are gone", async () => {
  const preview = await paperReport();
  await preview.page.evaluate(() => {
    const sheet = univerAPI.getActiveWorkbook().getSheetByName("Comparison");
    sheet.insertRowsBefore(2, 3);
    sheet.setName("Who's ahead");
  });
  await preview.setInput("Inputs", "Shelf life", "5");
  await expectChart(preview, "Summary", /Total: Acting together 14,093.77/);
  // With the chart in view, so that it is not simply drawn afresh.
  await preview.paste("Inputs", "Shelf life", 3);
  await expectChart(preview, "Summary", /Total: Acting together 14,051.05/);
  await preview.page.evaluate(() => {
    const workbook = univerAPI.getActiveWorkbook();
    workbook.deleteSheet(workbook.getSheetByName("Who's ahead"));
  });
  await expectChart(preview, "Summary", /Profit by.*no figures to draw/);
});

test.each([
  ["Shelf life", "-1", "3", "Shelf life must be above 0."],
  ["Shelf life", "soon", "3", "Shelf life must be above 0."],
  ["Accounting", "barter", "paper", "Accounting must be"],
])("%s refuses %s with its message, and keeps its value", async (label, entry, kept, message) => {
  const preview = await paperReport();
  await preview.setInput("Inputs", label, entry);
  await preview.page.getByRole("dialog").getByText(message).waitFor();
  await preview.picture(`preview-refused-${entry}`);
  await eventually(async () => expect((await preview.row("Inputs", label))[2]).toBe(kept));
});

test("a chart scrolls with its sheet, and can be moved and deleted", async () => {
  const preview = await paperReport();
  const { mouse, keyboard } = preview.page;
  const figure = preview.page.locator("#sheet figure", { hasText: "Profit by" });
  const start = await figure.boundingBox();
  await mouse.move(start.x + 100, start.y + 50);
  await mouse.wheel(0, 300);
  await eventually(async () => expect((await figure.boundingBox()).y).toBeLessThan(start.y - 100));
  await preview.picture("preview-scrolled");

  const { x, y } = await figure.boundingBox();
  await mouse.move(x + 100, y + 100);
  await mouse.down();
  await mouse.move(x + 160, y + 100, { steps: 5 });
  await mouse.up();
  await eventually(async () => expect((await figure.boundingBox()).x).toBeGreaterThan(x + 40));
  await keyboard.press("Delete");
  await figure.waitFor({ state: "detached" });
  expect(await preview.charts("Summary")).toHaveLength(3);
});
