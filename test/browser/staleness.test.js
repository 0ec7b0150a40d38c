import { OUT_OF_DATE } from "../../src/report/portfolio/staleness";
import { EDITS, FIRST_ROW, WATCHED, watchedSheets } from "../support/edits";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

test("the warning notices each edit, and is empty again once that is undone", async () => {
  const { preview } = current;
  const { formula } = watchedSheets()[0].blocks.find((block) => block.formula);
  await preview.page.evaluate(() => void univerAPI.getActiveWorkbook().insertSheet("My list"));
  await preview.put("My list", [...Array(FIRST_ROW).fill(["", "", "", "", ""]), ...WATCHED], true);
  await preview.put("Sheet1", [[`${formula}&"."`]]);
  const says = (name, text) =>
    eventually(async () => expect([name, (await preview.read("Sheet1"))[0][0]]).toEqual([name, `${text}.`]));
  await says("none", "");
  for (const [name, edits] of Object.entries(EDITS)) {
    for (const [row, column, value] of edits) await preview.set("My list", FIRST_ROW + row, column, value);
    await says(name, OUT_OF_DATE);
    for (const [row, column] of edits)
      await preview.set("My list", FIRST_ROW + row, column, WATCHED[row]?.[column] ?? "");
    await says(name, "");
  }
});
