import { eventually } from "../support/eventually";
import { Preview, usePreview } from "../support/preview";

const current = usePreview();
const SAVED = "Saved in this browser.";

const expectCorner = (preview, text) =>
  eventually(async () => expect((await preview.read("Sheet1"))[0][0]).toBe(text));

async function expectToWork(preview) {
  await preview.put("Sheet1", [["=PT.TPS(0.622,59.133,181.953,PT.EXAMPLE())"]]);
  await expectCorner(preview, "14051.05");
}

test("a report outlives a reload, live, with its charts and validation, until one starts afresh", async () => {
  const { preview } = current;
  const { page } = preview;
  const fresh = await preview.sheetNames();
  await preview.click("The paper's example", "Next");
  await preview.createReport();
  await preview.setInput("Inputs", "Shelf life", "5");
  await eventually(async () => expect((await preview.row("Inputs", "Shelf life"))[2]).toBe("5"));
  await preview.saysOfStorage(SAVED);

  await preview.reload();
  await preview.sees("In this workbook");
  const expectTotal = (total) =>
    eventually(async () => expect((await preview.charts("Summary"))[0]).toContain(`together ${total}`));
  await expectTotal("14,093.77");
  await preview.pictureOfSheet("Summary", "reloaded");
  await preview.setInput("Inputs", "Shelf life", "-1");
  await page.getByRole("dialog").getByRole("button", { name: "OK" }).click();
  await preview.paste("Inputs", "Shelf life", 3);
  await expectTotal("14,051.05");

  const afresh = page.getByRole("button", { name: "Start afresh" });
  page.once("dialog", (dialog) => dialog.dismiss());
  await afresh.click();
  expect(await preview.sheetNames()).toContain("Summary");
  page.once("dialog", (dialog) => dialog.accept());
  await Promise.all([page.waitForEvent("load"), afresh.click()]);
  await preview.sees("Start from an example");
  expect(await preview.sheetNames()).toEqual(fresh);
});

test("storage that is refused is named, and the page works", async () => {
  const { preview } = current;
  await preview.page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException("Denied.", "SecurityError");
    };
  });
  await preview.reload();
  await preview.saysOfStorage("this browser refuses storage");
  await expectToWork(preview);
  await preview.saysOfStorage("this browser refuses storage");
});

test("storage that is full is named, and saving resumes when there is room", async () => {
  const { preview } = current;
  const session = await preview.page.context().newCDPSession(preview.page);
  const allow = (quotaSize) =>
    session.send("Storage.overrideQuotaForOrigin", { origin: new URL(current.server.url).origin, quotaSize });
  await allow(1);
  await expectToWork(preview);
  await preview.saysOfStorage("storage is full");
  await preview.picture("preview-storage-full");
  await allow(undefined);
  await preview.put("Sheet1", [["kept"]]);
  await preview.saysOfStorage(SAVED);
  await preview.reload();
  await expectCorner(preview, "kept");
});

test("a workbook that is too large to save says so, until it shrinks", async () => {
  const { preview } = current;
  await preview.page.evaluate(() => {
    const row = { ...Array(100).fill({ v: 1 }) };
    const sheet = { rowCount: 10_000, columnCount: 100, cellData: { ...Array(10_000).fill(row) } };
    univerAPI.getActiveWorkbook().insertSheet("Large", { sheet });
  });
  await preview.put("Sheet1", [["one too many"]]);
  await preview.saysOfStorage("over 1,000,000 cells");
  await preview.page.evaluate(() => {
    const workbook = univerAPI.getActiveWorkbook();
    workbook.deleteSheet(workbook.getSheetByName("Large"));
  });
  await preview.saysOfStorage(SAVED);
});

test("a saved workbook that is damaged gives way to a new one", async () => {
  const { preview } = current;
  await preview.page.evaluate(
    () =>
      new Promise((done) => {
        indexedDB.open("preservation-toolkit").onsuccess = ({ target }) => {
          const store = target.result.transaction("workbooks", "readwrite").objectStore("workbooks");
          store.put({ workbook: { sheetOrder: ["gone"] } }, "/");
          store.transaction.oncomplete = () => done();
        };
      }),
  );
  await preview.reload();
  await preview.saysOfStorage("could not be read");
  await expectToWork(preview);
  await preview.saysOfStorage(SAVED);
});

test("a tab does not write over what another has saved, and one that only looks saves nothing", async () => {
  const context = await current.browser.newContext();
  const open = () => Preview.open(context, current.server.url);
  const first = await open();
  await expectToWork(first);
  await first.saysOfStorage(SAVED);
  const second = await open();
  await expectCorner(second, "14051.05");
  await first.put("Sheet1", [["first"]]);
  await first.saysOfStorage(SAVED);
  await second.put("Sheet1", [["second"]]);
  await second.saysOfStorage("another tab has saved");
  await second.reload();
  await expectCorner(second, "first");
  await context.close();
});
