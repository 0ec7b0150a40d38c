// After a live report, the pane waits for its key figure.
import { AddIn } from "../support/excel/add-in";
import { Host } from "../support/excel/host";
import { LANGUAGES } from "../support/excel/languages";
import { CASH, down } from "../support/scenarios";

let addIn;
let workbook;
async function start(prepare = () => {}) {
  const host = new Host();
  workbook = host.workbook;
  prepare(host);
  addIn = await AddIn.start(host);
}
afterEach(() => addIn.close());

const create = (...choices) => addIn.createReport("The paper's example", "Next", ...choices);
const CHECKED = "Checked: the total profit on Summary comes to 14,051.05, as it should.";

test("it arrives through the functions runtime, and nothing more is offered", async () => {
  await start();
  await create();
  await addIn.sees(CHECKED);
  expect(addIn.text).not.toContain("Add it as plain values");
});

test("plain values are not checked", async () => {
  await start();
  await create("Plain values");
  expect(addIn.text).not.toMatch(/Check(ing|ed)/);
});

test("in manual calculation the formulas are entered in order, and the setting is named and left alone", async () => {
  await start(() => (workbook.Application.CalculationMode = "Manual"));
  await create();
  await addIn.sees(/is right for now. Excel is set to calculate manually/);
  expect(workbook.Application.CalculationMode).toBe("Manual");
  workbook.Application.CalculationMode = "Automatic";
  await addIn.click("Check again");
  await addIn.sees(CHECKED);
});

test.each([
  ["unknown functions", ({ functions }) => functions.registered.clear(), /shows #NAME\?.*Repair formulas/],
  ["Turkish", () => (workbook.language = LANGUAGES.Turkish), /shows #AD\?. Excel in Turkish/],
  ["too many cells", () => (workbook.calculator.mostCells = 10), /shows #CALC!.*too many cells/],
  ["silence", ({ functions }) => (functions.call = () => new Promise(() => {})), /#BUSY! after 30 seconds/],
  [
    "other answers",
    ({ functions }) => (functions.call = async (name) => (name === "OPTIMIZE" ? [Array(10).fill(7)] : 7)),
    /but is 7.00.*older release/,
  ],
])("%s: the pane says why, and offers plain values", async (_, prepare, reason) => {
  await start(prepare);
  addIn.hurry();
  await create();
  await addIn.sees(reason);
  expect(addIn.text).toContain("The total profit on Summary should be 14,051.05");
  await addIn.click("Add it as plain values");
  await addIn.sees("Added Summary (values)");
  expect(workbook.find("Comparison (values)").row("Acting together")[7]).toEqual({
    value: expect.closeTo(14051.05, 2),
  });
});

test("a function that fails beside the key figure is named too", async () => {
  await start(({ functions }) => functions.registered.delete("TORNADO"));
  await create();
  await addIn.sees(/but Workings!A\d+ shows #NAME\?/);
});

test("a cell that is being edited only delays the check", async () => {
  await start();
  await create();
  const stopEditing = addIn.host.startEditing();
  const execute = addIn.host.execute.bind(addIn.host);
  addIn.host.execute = (body, flags) =>
    execute(body, flags).finally(() => body.includes("valueTypes") && stopEditing());
  await addIn.sees(CHECKED);
  expect(addIn.host.editing).toBeUndefined();
});

test("scenarios side by side are checked too, by the call whose spill holds the figure", async () => {
  await start(({ functions }) => {
    workbook.Worksheets.Add("Base").fill(down(CASH));
    workbook.Worksheets.Add("Longer life").fill(down({ ...CASH, l: 5 }));
    functions.registered.delete("OPTIMIZE");
  });
  await addIn.click("Compare side by side");
  await addIn.sees("should be 9,165.99, but Scenarios!B4 shows #NAME?");
  addIn.host.functions.registered.add("OPTIMIZE");
  await addIn.click("If something is not working", "Repair formulas");
  await addIn.sees("Repaired 2 formulas.");
  await addIn.click("Check again");
  await addIn.sees("Checked: the total profit on Scenarios");
});

test("Repair formulas knows an unknown name in any language", async () => {
  await start(() => {
    workbook.language = { ...LANGUAGES.German, words: { "#NAME?": "#ИМЯ?" } };
    workbook.active.fill([[{ formula: "=PT.EXAMPLE()", value: "#NAME?", failed: true }]]);
  });
  await addIn.click("If something is not working", "Repair formulas");
  await addIn.sees("Repaired 1 formula.");
  expect(workbook.active.writes).toBe(1);
});
