// The built taskpane.html in Chromium, 320 px wide, on real office.js and the stand-in host.
import { readFileSync } from "node:fs";
import { bridgeScript, fileFor, PANE_URL } from "../support/excel/bridge";
import { Host } from "../support/excel/host";
import { launchChromium, Pane } from "../support/preview";
import { sampleItems } from "../../src/plan/sample/items";
import { sampleSales } from "../../src/plan/sample/sales";
import { madeUpHistory } from "../support/history";
import { across, CASH } from "../support/scenarios";

let browser;
let host;
let pane;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

async function open(options) {
  host = new Host();
  const page = await browser.newPage({ viewport: { width: 320, height: 720 }, reducedMotion: "reduce" });
  pane = new Pane(page);
  // Every request is answered from disk, and one for any other address fails the test.
  await page.route("**/*", (route) => {
    const path = fileFor(route.request().url());
    if (!path) pane.errors.push(`The pane asked for ${route.request().url()}`);
    return path ? route.fulfill({ path }) : route.abort();
  });
  await page.exposeFunction("executeInHost", (body, flags) => host.execute(body, flags));
  await page.addInitScript(bridgeScript(options));
  await page.goto(PANE_URL);
  await pane.sees("Start from an example");
}

afterEach(async () => {
  await pane.page.close();
  expect([...pane.errors, ...host.faults]).toEqual([]);
});

/** The step has no serious finding and nothing that sticks out sideways. Its picture shows all of it. */
async function inspect(name) {
  const { page } = pane;
  await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await page.mouse.move(0, 0);
  await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { scrolled, tooWide } = await page.evaluate(() => {
    const body = document.querySelector("main").children[1];
    const sticksOut = (element) => element.getBoundingClientRect().right > 320.5;
    return {
      scrolled: body.scrollHeight - body.clientHeight,
      tooWide: [...document.querySelectorAll("main *")].filter(sticksOut).map(({ outerHTML }) => outerHTML),
    };
  });
  expect(tooWide).toEqual([]);
  await page.evaluate(readFileSync(require.resolve("axe-core/axe.min.js"), "utf8"));
  const findings = () =>
    page.evaluate(async () =>
      (await axe.run()).violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    );
  expect(await findings()).toEqual([]);
  await page.setViewportSize({ width: 320, height: 720 + scrolled });
  expect(await findings()).toEqual([]);
  await pane.picture(`pane-${name}`);
  await page.setViewportSize({ width: 320, height: 720 });
}

test.each(["light", "dark"])("every step fits 320 px and passes axe-core in the %s theme", async (theme) => {
  await open({ dark: theme === "dark" });
  const [red] = (
    await pane.root.locator("> div").evaluate((element) => getComputedStyle(element).backgroundColor)
  ).match(/\d+/g);
  expect(red < 128).toBe(theme === "dark");
  const look = (step) => inspect(`${theme}-${step}`);

  await pane.click("The paper's example", "Rules and limits");
  await look("inputs");
  await pane.click("Correct both");
  await pane.fill({ "Unit cost (c)": "a lot" });
  await look("invalid");
  await pane.fill({ "Unit cost (c)": "40" });
  await pane.click("Next");
  await look("report");
  await pane.click("Sensitivity tables", "More sheets");
  for (const name of [/^Wholesale:/, /^Deal:/, /^Break-even:/, /^Risk:/])
    await pane.root.getByLabel(name).check();
  await look("options");
  host.workbook.Protection.Protected = true;
  await pane.click("Create report");
  await pane.sees("This workbook is protected");
  await look("refused");
  host.workbook.Protection.Protected = false;
  await pane.click("Create report", "Make a copy to share");
  await pane.sees("They need no add-in");
  await look("done");
  await pane.click("Start another");
  await pane.sees("Inputs (copy)");
  await look("start");

  host.workbook.active = host.workbook.find("Sheet1").fill([
    ["Price", "Sold"],
    [3, 1500],
    [3.5, 1250],
    [4, 1180],
    [4.5, 900],
    [5, 830],
  ]);
  await pane.click("Start from my numbers");
  await pane.root.getByLabel("A history of prices and sales").check();
  await pane.click("Use the selection as history", "The vendor's costs");
  await pane.fill({
    "Today's price": "4.2",
    "Shelf life": "6",
    "Time between deliveries": "3",
    "Share that spoils today": "14%",
    "Quoted cost": "50",
    "Spoilage that it removes": "40%",
    "Purchase price": "2.7",
    "Unit cost": "1.6",
    "Production rate": "3000",
    "Ordering cost": "120",
    "Setup cost": "260",
  });
  await pane.sees("The gain is");
  await look("numbers");

  host.workbook.active.fill(
    across({ item: "Figs", ...CASH, K_d: undefined }, { item: "Plums", ...CASH, K_d: undefined, l: 1 }),
  );
  await pane.click("Back", "Plan many items", "Use the selected cells");
  await pane.fill({ "Spoilage cost (K_d)": "80" });
  await pane.sees("Every item has a plan");
  await look("portfolio");

  host.workbook.active.fill(sampleItems().map((row) => row.filter((_, column) => column !== 6)));
  await pane.click("Use the selected cells");
  await pane.sees("Days between deliveries");
  host.workbook.active.fill(sampleSales());
  await pane.click("Use the selection as history", "How sales follow price");
  await pane.sees("Still needed: truck cost");
  await pane.fill({ "Truck cost": "30" });
  await pane.sees(/At today's prices the plan earns \d/);
  await look("item-list");
});

test("a report can be made with the keyboard alone", async () => {
  await open();
  const { keyboard } = pane.page;
  async function tabTo(name) {
    for (let presses = 0; presses < 60; presses++) {
      await keyboard.press("Tab");
      if (
        (
          await pane.page.evaluate(
            () => (document.activeElement.labels?.[0] ?? document.activeElement).textContent,
          )
        ).startsWith(name)
      )
        return;
    }
    throw new Error(`Tab never reaches "${name}".`);
  }
  await tabTo("The paper's example");
  await keyboard.press("Enter");
  await tabTo("Shelf life");
  await keyboard.type("5");
  await tabTo("Next");
  await keyboard.press("Enter");
  expect(await pane.page.evaluate(() => document.activeElement.textContent)).toBe("Choose the analyses");
  await tabTo("Live formulas");
  await keyboard.press("ArrowDown");
  await tabTo("Create report");
  await keyboard.press("Space");
  await pane.sees("Your report is ready");
  expect(host.workbook.find("Comparison").row("Acting together")[7].value).toBeCloseTo(14093.77, 2);
});

/** Presses Cancel from within the page as soon as a bar moves, so that the work cannot end first. */
function cancelOnProgress(label) {
  return pane.page.evaluate((label) => {
    const observer = new MutationObserver(() => {
      if (!(Number(document.querySelector(`[aria-label='${label}']`)?.ariaValueNow) > 0)) return;
      observer.disconnect();
      [...document.querySelectorAll("button")].find(({ textContent }) => textContent === "Cancel").click();
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  }, label);
}

test("long work shows its progress and can be cancelled", async () => {
  await open();
  host.workbook.active.fill(across(...Array(60_000).fill(CASH)));
  await cancelOnProgress("Planning the items");
  await pane.click("Plan many items", "Use the selected cells", "Create portfolio");
  await pane.sees("Cancelled. No sheet was added.");
  expect(host.workbook.names).toEqual(["Sheet1"]);
});

test("fitting a long history shows its progress and can be cancelled", async () => {
  await open();
  host.workbook.active.fill(madeUpHistory({ items: 200 }).table);
  await cancelOnProgress("Looking for your tables");
  await pane.click("Plan many items");
  await pane.sees("Cancelled.");
  expect(await pane.root.getByText("How it was read").count()).toBe(0);
});

test("dates that do not tell day from month are asked about", async () => {
  await open();
  host.workbook.active.fill([
    ["Date", "Price", "Units"],
    ...[1, 2, 3, 4].map((month) => [`01/0${month}/2026`, month, 730 / month]),
  ]);
  await pane.click("Plan many items");
  await pane.root.getByLabel("which comes first").selectOption("date order = dmy");
  await pane.click("Use these answers", "How sales follow price");
  await pane.sees("It sells 8.000 a day at 3.00");
});
