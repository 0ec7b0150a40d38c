import { OUT_OF_DATE } from "../../src/report/staleness";
import { EDITS, FIRST_ROW, LONG_LIST, WATCHED, watchedSheets } from "../support/edits";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

test("the warning notices each edit, and its undoing", async () => {
  const { preview } = current;
  const { formula } = watchedSheets()[0].blocks.find((block) => block.formula);
  for (const name of ["My list", "Copy"]) {
    await preview.page.evaluate((name) => void univerAPI.getActiveWorkbook().insertSheet(name), name);
    await preview.put(name, [...Array(FIRST_ROW).fill(["", "", "", "", ""]), ...WATCHED], true);
  }
  await preview.put("Sheet1", [[formula]]);
  const says = (name, text) =>
    eventually(async () => expect([name, (await preview.read("Sheet1"))[0][0]]).toEqual([name, text]));
  await says("none", "no");
  for (const [name, edits] of Object.entries(EDITS)) {
    for (const [row, column, value] of edits) await preview.set("My list", FIRST_ROW + row, column, value);
    await says(name, "yes");
    for (const [row, column] of edits)
      await preview.set("My list", FIRST_ROW + row, column, WATCHED[row]?.[column] ?? "");
    await says(name, "no");
  }
});

test("a live portfolio of 400 items is not out of date when made, is after an edit, and is not after Update", async () => {
  const { preview } = current;
  await preview.put("Sheet1", LONG_LIST);
  await preview.click("Plan many items", "Create portfolio", "Start another");
  const says = (changed, warning) =>
    eventually(async () => {
      const [[, shown]] = await preview.read("Schedule");
      expect([(await preview.row("Portfolio", "Inputs changed since"))[2], shown]).toEqual([
        changed,
        warning,
      ]);
    });
  await says("no", "");
  await preview.set("Items", 402, (await preview.read("Items"))[2].indexOf("Purchase price"), 2.51);
  await says("yes", OUT_OF_DATE);
  await preview.sees("Out of date");
  await preview.click("Update");
  await preview.sees("Portfolio is up to date");
  await says("no", "");
});

test("a plan with quotes says that it is out of date, and the pane updates it under the same names", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Use sample data");
  await preview.sees("How it was read");
  await preview.put("Sheet1", [
    ["Name", "Cost per week", "Removes", "Item"],
    ["Chiller", 1, "80%", "F-101"],
  ]);
  await preview.click("Look again");
  await preview.choose("Quotes", "Sheet1");
  await preview.click("Create portfolio", "Start another");
  const names = await preview.sheetNames();
  const warns = (text) =>
    eventually(async () => {
      for (const sheet of ["Portfolio", "Schedule"]) expect((await preview.read(sheet))[0][1]).toBe(text);
    });
  const berries = () => preview.row("Schedule", "Strawberries 400 g");
  const before = await berries();
  expect(before).toContain("Chiller");
  await preview.sees("Update plans the items again");
  await warns("");

  await preview.put("Sheet1", [["=Quotes!B5"]]);
  await preview.type("Quotes", "B5", "7000");
  await warns(OUT_OF_DATE);
  await preview.sees("Out of date");
  await preview.pictureOfSheet("Portfolio", "out-of-date");
  await preview.click("Update");
  await preview.sees("Portfolio is up to date");
  await preview.sees("Checked:");
  await preview.pictureOfSheet("Schedule", "updated");
  await warns("");
  expect(await berries()).not.toContain("Chiller");
  expect(await preview.row("Schedule (old)", "Strawberries 400 g")).toEqual(before);
  expect((await preview.read("Sheet1", "getFormulas"))[0][0]).toBe("='Quotes (old)'!B5");

  await preview.click("Delete the old sheets");
  await eventually(async () => expect(await preview.sheetNames()).toEqual(names));
  const column = (await preview.read("Items"))[2].indexOf("Purchase price");
  await preview.set("Items", 3, column, 2.11);
  await warns(OUT_OF_DATE);
});
