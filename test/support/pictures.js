// The manual's pictures, taken in the preview by following the README and the tutorial.
import { startServer } from "./command";
import { launchChromium, Preview } from "./preview";

async function take(preview, name, sheet) {
  if (sheet) await preview.select(sheet, "A1");
  await preview.page.mouse.move(0, 0);
  await preview.page.waitForTimeout(1500);
  await preview.page.screenshot({ path: `docs/pictures/${name}.png` });
}

async function comparison(preview) {
  await preview.click("Strawberries", "Next");
  await preview.createReport();
  await preview.sees("Checked:");
  await take(preview, "comparison", "Comparison");
  await preview.select("Sensitivity", "A1");
  const lastRow = (await preview.read("Sensitivity")).findLastIndex((row) => row.some(Boolean));
  await preview.page.evaluate(
    (row) => univerAPI.getActiveWorkbook().getActiveSheet().scrollToCell(row, 0),
    lastRow - 23,
  );
  await take(preview, "sensitivity");
}

async function tutorial(preview) {
  await preview.click("Plan many items", "Use sample data");
  await preview.sees("How it was read");
  await take(preview, "tables");
  await preview.click("Create portfolio");
  await preview.sees("Checked:");
  await take(preview, "portfolio", "Portfolio");
  await preview.click("Start another");
  await preview.type("Orders", "B3", "2026-07-07");
  const row = (await preview.read("Orders")).findIndex(([first]) => first === "Strawberries 400 g");
  await preview.type("Orders", `E${row + 1}`, "150");
  await take(preview, "orders", "Orders");
}

export async function run() {
  const [browser, server] = await Promise.all([launchChromium(), startServer(["preview"])]);
  try {
    for (const follow of [comparison, tutorial]) await follow(await Preview.open(browser, server.url));
  } finally {
    await Promise.all([browser.close(), server.stop()]);
  }
}
