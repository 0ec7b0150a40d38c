import { evaluate, EXAMPLES, optimize } from "../../src";
import { sampleItems } from "../../src/plan/sample/items";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();
const SHEET = "Try the formulas";

/** The numbers in the rows under a formula's text. */
async function numbersUnder(name, rows) {
  const cells = await current.preview.read(SHEET, "getValues");
  const at = cells.findIndex((row) => row.some((cell) => String(cell).startsWith(`=PT.${name}(`)));
  return cells
    .slice(at + 2, at + 2 + rows)
    .map((row) => row.slice(3).filter((cell) => typeof cell === "number"));
}

async function expectResults(inputs) {
  const close = (value) => expect.closeTo(value, 6);
  const best = optimize(inputs);
  await eventually(async () => {
    expect((await numbersUnder("OPTIMIZE", 1))[0].at(-1)).toEqual(close(best.total));
    const [[T, tau, p, total]] = await numbersUnder("TPS", 1);
    expect(total).toEqual(close(evaluate(inputs, { T, tau, p }).total));
    expect((await numbersUnder("COMPARE", 3))[2][5]).toEqual(close(optimize(inputs, "buyer").total));
    expect((await numbersUnder("GRID", 3))[0][1]).toEqual(
      close(optimize({ ...inputs, l: 4, k_b: 60 }).total),
    );
  });
}

test("the preview opens on live formulas, each beside its own text", async () => {
  const { preview } = current;
  const { inputs } = EXAMPLES[1];
  expect(
    await preview.page.evaluate(() => univerAPI.getActiveWorkbook().getActiveSheet().getSheetName()),
  ).toBe(SHEET);
  await expectResults(inputs);
  await preview.picture("first-screen");
  const [texts, formulas] = await Promise.all(
    ["getValues", "getFormulas"].map((kind) => preview.read(SHEET, kind)),
  );
  const calls = (cells) => cells.flat().filter((cell) => String(cell).startsWith("=PT."));
  expect(calls(texts)).toEqual(calls(formulas));

  await preview.type(SHEET, "B5", "2600");
  await expectResults({ ...inputs, a: 2600 });
  await preview.click("If something is not working", "Look again");
  await preview.sees("Found no plans");
  await preview.picture("first-step-unfolded");
});

test("three clicks give the sample's portfolio", async () => {
  const { preview } = current;
  await preview.click("Plan many items");
  await preview.sees("None was found");
  await preview.picture("no-tables");
  await preview.click("Use sample data");
  await preview.sees("How it was read");
  await preview.picture("sample-found");
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");
  await preview.sees("Checked:");
  await preview.picture("sample-portfolio");
  for (const [, name] of sampleItems().slice(1)) expect(await preview.row("Schedule", name)).toBeDefined();
  expect(await preview.sheetNames()).toContain("Demand");

  // The report's own sheets are not offered as tables.
  await preview.click("Start another", "Plan many items");
  await preview.button("Create portfolio").click({ trial: true });
  const offered = await preview.root.getByLabel("Item list").locator("option").allTextContents();
  expect(offered.filter((name) => !name.startsWith("Sample"))).toEqual(["None"]);
});

test("a filled template is planned, and an edit after it was read is not passed over", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Add an empty template");
  await preview.sees("Fill in the items");
  await preview.picture("template");
  for (const [column, value] of ["Milk", 0.7, 1.2, 200, 8, "4%", 3, 10, 6].entries())
    await preview.set("My items", 1, column, value);
  await preview.click("Look again");
  await preview.sees("How it was read");
  const roles = await preview.root
    .getByRole("table")
    .getByRole("combobox")
    .evaluateAll((menus) => menus.map(({ selectedOptions: [option] }) => option.parentElement.label));
  expect(roles).toEqual(Array(9).fill("Most used"));

  await preview.set("My items", 1, 0, "Whole milk");
  await preview.click("Create portfolio");
  await preview.sees('You have changed "My items"');
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");
  expect(await preview.row("Schedule", "Whole milk")).toBeDefined();
});
