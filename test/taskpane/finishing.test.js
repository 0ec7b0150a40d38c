// Whatever Excel refuses of a report's look, the report stays.
import { AddIn } from "../support/excel/add-in";
import { HostError } from "../support/excel/api";
import { LANGUAGES } from "../support/excel/languages";

let addIn;
let workbook;
beforeEach(async () => {
  addIn = await AddIn.start();
  workbook = addIn.workbook;
});
afterEach(() => addIn.close());

const create = () => addIn.createReport("The paper's example", "Next");
const charts = () => workbook.sheets.map((sheet) => sheet.charts.length);
const EVERY_CHART = [4, 0, 1, 5, 0, 0, 0];

test("another workbook that takes the focus costs only the view", async () => {
  addIn.host.beforeAction = (name) => (addIn.host.focused &&= name !== "Formulas");
  await create();
  await addIn.sees("Excel refused hiding gridlines and freezing headers and showing Summary.");
  expect(charts()).toEqual(EVERY_CHART);
  expect(workbook.find("Inputs").validations.get("C6").Rule).toBeDefined();
});

test.each([
  ["ColumnWidth", "the formats on Summary", EVERY_CHART],
  ["Rule", "the checks on entries on Inputs", EVERY_CHART],
  ["Criteria", "the colour scales on Sensitivity", EVERY_CHART],
  ["SetXAxisValues", "the charts on Summary", Array(7).fill(0)],
])("a refusal of %s is named, and leaves nothing half made", async (action, what, left) => {
  addIn.host.beforeAction = (name) => {
    if (name === action) throw new HostError("GeneralException", "Something went wrong.");
  };
  await create();
  await addIn.sees(`Every cell was written, but Excel refused ${what}`);
  expect(charts()).toEqual(left);
});

test("a cell that is edited meanwhile only delays the look", async () => {
  const execute = addIn.host.execute.bind(addIn.host);
  addIn.host.execute = (body, flags) => {
    if (body.includes('"FreezeRows"')) setTimeout(addIn.host.startEditing(), 50);
    return execute(body, flags);
  };
  await create();
  expect(addIn.text).not.toContain("refused");
  expect(workbook.find("Inputs").FreezePanes.called).toHaveLength(1);
});

test("German Excel gets its rules in German, and no trace of the translation", async () => {
  workbook.language = LANGUAGES.German;
  await create();
  expect(addIn.text).not.toContain("refused");
  const { validations, cells } = workbook.find("Inputs");
  expect(validations.get("C6").Rule.custom.formula).toBe("=UND(ISTZAHL(C6);C6>0)");
  expect([...validations.values()].filter(({ Rule }) => !Rule)).toEqual([]);
  expect(cells.flatMap((line) => line.slice(5))).toEqual([{ value: "Report sheet: Inputs" }]);
});
