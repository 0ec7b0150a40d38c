import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import iconv from "iconv-lite";
import { csv, ptExcel, scratchFolder } from "../support/command";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";
import { across, CASH } from "../support/scenarios";
import { sampleWorkbook } from "../support/workbooks";

const current = usePreview();
const file = scratchFolder();
const TABLES = "test/fixtures/tables";

async function open(path, told = /^Opened/) {
  const { page } = current.preview;
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByRole("button", { name: "Open a file" }).click(),
  ]);
  await chooser.setFiles(path);
  await page.locator("header").first().getByText(told).waitFor();
}

async function drop(name, content) {
  const { page } = current.preview;
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.dispatchEvent("#sheet", "drop", { dataTransfer });
  await page.getByText(`Opened ${name.split(".")[0]}`).waitFor();
}

test("two exports, one picked and one dropped, become a portfolio without a request to any other place", async () => {
  const { preview } = current;
  const requests = [];
  preview.page.on("request", (request) =>
    requests.push(`${request.method()} ${new URL(request.url()).origin}/`),
  );
  await open("docs/tutorial/items.csv");
  await preview.click("Plan many items", "Use the selected cells");
  await preview.sees("How it was read");
  await drop("sales.csv", readFileSync("docs/tutorial/sales.csv"));
  await preview.click("Use the selection as history");
  await preview.sees("a day more than today");
  expect([...new Set(requests)]).toEqual([`GET ${current.server.url}`]);
});

test("a text file's numbers follow its decimal mark, and its texts stay texts", async () => {
  await drop("list.csv", "Item;Price;Sales\n007;3,20;2.450\n=1+1;12%;7 days\n");
  expect(
    (await current.preview.read("list", "getRawValues")).slice(1, 3).map((row) => row.slice(0, 3)),
  ).toEqual([
    ["007", 3.2, 2450],
    ["=1+1", "12%", "7 days"],
  ]);
});

test("a workbook reads as it does for the command", async () => {
  const { preview } = current;
  await open(`${TABLES}/merged-down.xlsx`);
  await preview.click("Plan many items", "Use the selected cells");
  await preview.sees(/The plan earns 1,561\.8/);
  await open(`${TABLES}/formula-zero-cached.xlsx`, "Opened Items (2)");
  await preview.click("Use the selected cells");
  await preview.sees("formula with no saved value");
});

test.each(["ods", "xls", "xlsb"])("an .%s file opens", async (format) => {
  await open(file(`list.${format}`, sampleWorkbook(format)), "Opened Items and Old");
  expect((await current.preview.read("Items"))[1].slice(0, 4)).toEqual([
    "Crème & Клубника",
    "00123",
    expect.stringMatching(/^2\.5/),
    expect.stringMatching(/^4\.0+%$/),
  ]);
});

test("an .xls from before Unicode is read in its own code page", async () => {
  const bytes = write(utils.book_new(utils.aoa_to_sheet([["######"]]), "Old"), {
    type: "buffer",
    bookType: "biff5",
  });
  bytes.set(iconv.encode("Молоко", "windows-1251"), bytes.indexOf("######"));
  bytes.writeUInt16LE(1251, bytes.indexOf("42000200", "hex") + 4);
  await open(file("old.xls", bytes));
  expect((await current.preview.read("Old"))[0][0]).toBe("Молоко");
});

test("text in another alphabet opens once its code page is chosen, and Unicode still does", async () => {
  const { preview } = current;
  const list = (name, encoding) => file(`${encoding}.csv`, iconv.encode(`Item,Price\n${name},2\n`, encoding));
  const nameIn = async (sheet) => (await preview.read(sheet))[1][0];
  await open(list("Молоко", "cp1251"), /not opened.*in the list beside Open a file/);
  await preview.page.screenshot({ path: "test-results/code-page.png" });
  await preview.page.getByLabel("Code page").selectOption("Cyrillic");
  await preview.page.getByText("Opened cp1251").waitFor();
  expect(await nameIn("cp1251")).toBe("Молоко");
  for (const [codePage, name, encoding] of [
    ["Chinese, simplified", "牛奶", "gbk"],
    ["Korean", "딸기", "cp949"],
    ["Korean", "Crème", "utf8"],
  ]) {
    await preview.page.getByLabel("Code page").selectOption(codePage);
    await open(list(name, encoding), `Opened ${encoding}`);
    expect(await nameIn(encoding)).toBe(name);
  }
  await open(list("Café", "cp1252"), /not opened.*not euc-kr text/);
});

test.each([
  [file("list.pdf", "%PDF-1.7"), /list\.pdf was not opened.*a PDF/],
  [file("shifted.csv", csv(across({ ...CASH, h_b: "1,8" }))), /Row 2 has more fields/],
])("%s is refused with its cause, and adds no sheet", async (path, why) => {
  const before = await current.preview.sheetNames();
  await open(path, why);
  expect(await current.preview.sheetNames()).toEqual(before);
});

test("a downloaded report opens live, with its charts, and can be carried on from", async () => {
  const { preview } = current;
  await preview.click("The paper's example", "Next");
  const [download] = await Promise.all([
    preview.page.waitForEvent("download"),
    preview.click("Download .xlsx"),
  ]);
  await download.saveAs(file("report.xlsx"));
  await preview.click("Back", "Back");
  await open(file("report.xlsx"));
  await preview.sees("On the sheet Inputs");
  expect(await preview.charts("Summary")).toHaveLength(4);
  await preview.setInput("Inputs", "Shelf life", "5");
  await eventually(async () =>
    expect((await preview.row("Comparison", "Acting together"))[7]).toBe("14,093.77"),
  );
});

test("a portfolio opens live too, with all its sheets", async () => {
  const { preview } = current;
  ptExcel(
    "report",
    "docs/tutorial/items.csv",
    "--history",
    "docs/tutorial/sales.csv",
    "--quotes",
    "docs/tutorial/quotes.csv",
    "--currency",
    "£",
    "--out",
    file("plan.xlsx"),
  );
  await open(
    file("plan.xlsx"),
    "Opened Portfolio, Schedule, Orders, Deliveries, Investment, Replay, Items, Demand, Quotes, Agreed, Workings and As planned",
  );
  await eventually(async () =>
    expect((await preview.read("Portfolio"))[2][0]).toMatch(/the plan earns £[\d.]+ a day more than today/),
  );
  await preview.page.setViewportSize({ width: 1700, height: 1100 });
  for (const [sheet, count] of Object.entries({ Deliveries: 2, Investment: 1 })) {
    await eventually(async () => expect(await preview.charts(sheet)).toHaveLength(count));
    await preview.pictureOfSheet(sheet);
  }
  expect((await preview.row("Investment", "Cold room"))[1]).toBe("Take it");
  expect((await preview.read("Items", "getFormulas", 45)).flat().join()).toContain("PT.OPTIMIZE");
});
