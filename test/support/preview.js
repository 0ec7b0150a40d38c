import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { startServer } from "./command";

export function launchChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)),
  );
  const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
  if (!executablePath)
    throw new Error("Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");
  const quiet = ["gpu", "quic", "background-networking", "component-update", "sync"].map(
    (feature) => `--disable-${feature}`,
  );
  return chromium.launch({ executablePath, args: quiet });
}

/** The pane on a page, as a user works it. */
export class Pane {
  constructor(page) {
    this.page = page;
    this.root = page.locator("#pane");
    this.errors = [];
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  button(name, within = this.root) {
    return within.getByRole("button", { name }).first();
  }

  async click(...names) {
    for (const name of names) await this.button(name).click();
  }

  async fill(boxes) {
    for (const [label, text] of Object.entries(boxes))
      await this.root.getByLabel(label, { exact: true }).fill(text);
  }

  async choose(label, option) {
    await this.root.getByLabel(label, { exact: true }).selectOption(option);
  }

  sees(text) {
    return this.root.getByText(text).first().waitFor();
  }

  /** Saves a picture under test-results/, for a person to look at. */
  async picture(name) {
    mkdirSync("test-results", { recursive: true });
    await this.page.screenshot({ path: `test-results/${name}.png` });
  }
}

/** The preview page: the pane, and the spreadsheet beside it. */
export class Preview extends Pane {
  /** In a browser, the page has storage of its own. In a context, it shares that of the others. */
  static async open(browser, url, prepare = () => {}) {
    const preview = new Preview(await browser.newPage());
    await preview.page.setViewportSize({ width: 1440, height: 860 });
    await prepare(preview.page);
    await preview.page.goto(url);
    await preview.sees("Start from an example");
    return preview;
  }

  saysOfStorage(text) {
    return this.page.locator("#storage").getByText(text).waitFor();
  }

  async reload() {
    await this.page.reload();
    await this.sees("Start from an example");
  }

  async createReport() {
    await this.click("Create report");
    await this.sees("Your report is ready");
  }

  sheetNames() {
    return this.page.evaluate(() =>
      univerAPI
        .getActiveWorkbook()
        .getSheets()
        .map((sheet) => sheet.getSheetName()),
    );
  }

  /** A sheet's values as they are shown, or its formulas. */
  read(name, method = "getDisplayValues", columns = 30) {
    return this.page.evaluate(
      ([name, method, columns]) => {
        const sheet = univerAPI.getActiveWorkbook().getSheetByName(name);
        const range = sheet.getRange(
          0,
          0,
          Math.min(200, sheet.getMaxRows()),
          Math.min(columns, sheet.getMaxColumns()),
        );
        return range[method]();
      },
      [name, method, columns],
    );
  }

  async row(sheet, label) {
    return (await this.read(sheet)).find(([first]) => first === label);
  }

  select(name, address) {
    return this.page.evaluate(
      ([name, address]) => {
        const workbook = univerAPI.getActiveWorkbook();
        workbook.setActiveSheet(workbook.getSheetByName(name)).getRange(address).activate();
      },
      [name, address],
    );
  }

  /** Puts text in cells as text, and a string that starts with = as a formula unless `literal`. */
  put(name, rows, literal = false) {
    return this.page.evaluate(
      ([name, rows, literal]) => {
        const cell = (v) =>
          v === ""
            ? { v: null }
            : typeof v === "number"
              ? { v, t: 2 }
              : !literal && v.startsWith("=")
                ? { f: v }
                : { v, t: 4 };
        const range = univerAPI
          .getActiveWorkbook()
          .getSheetByName(name)
          .getRange(0, 0, rows.length, rows[0].length);
        range.setValues(rows.map((row) => row.map(cell)));
      },
      [name, rows, literal],
    );
  }

  /** Types into a cell with the mouse and keyboard. */
  async type(name, address, text) {
    await this.page
      .locator("#sheet canvas[id^=univer-sheet-main-canvas]")
      .click({ position: { x: 300, y: 300 } });
    await this.select(name, address);
    await this.page.keyboard.type(text, { delay: 15 });
    await this.page.keyboard.press("Enter");
  }

  async setInput(sheet, label, text) {
    const row = (await this.read(sheet)).findIndex(([first]) => first === label);
    await this.type(sheet, `C${row + 1}`, text);
  }

  /** Changes an input as pasting does, past its validation and without showing its sheet. */
  async paste(sheet, label, value) {
    const row = (await this.read(sheet)).findIndex(([first]) => first === label);
    await this.set(sheet, row, 2, value);
  }

  set(sheet, row, column, value) {
    return this.page.evaluate(
      ([sheet, row, column, value]) => {
        const cell = univerAPI.getActiveWorkbook().getSheetByName(sheet).getRange(row, column);
        if (value === "") cell.clearContent();
        else cell.setValue({ v: value, t: typeof value === "number" ? 2 : 1 });
      },
      [sheet, row, column, value],
    );
  }

  /** Shows a sheet, and returns the text alternatives of its charts. */
  async charts(name) {
    await this.select(name, "A1");
    return this.page
      .locator("#sheet figure [role=img]")
      .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  }

  async pictureOfSheet(name, file = name) {
    await this.select(name, "A1");
    await this.page.evaluate(() => new Promise((done) => setTimeout(() => requestAnimationFrame(done), 200)));
    await this.picture(`preview-${file}`);
  }
}

/** Gives each test of a file a fresh preview, and fails it if the page throws. */
export function usePreview() {
  const current = {};
  beforeAll(async () => {
    [current.browser, current.server] = await Promise.all([launchChromium(), startServer(["preview"])]);
  });
  beforeEach(async () => {
    current.preview = await Preview.open(current.browser, current.server.url);
  });
  afterEach(async () => {
    await current.preview.page.close();
    expect(current.preview.errors).toEqual([]);
  });
  afterAll(() => Promise.all([current.browser?.close(), current.server?.stop()]));
  return current;
}
