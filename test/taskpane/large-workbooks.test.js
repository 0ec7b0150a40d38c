// Excel on the web gives at most 5 MB in a response, and takes as much in a request.
import { AddIn } from "../support/excel/add-in";
import { Host } from "../support/excel/host";
import { across, CASH, down } from "../support/scenarios";

const LONGEST_TEXT = "x".repeat(32_767);
const block = (rows, columns, cell) => Array.from({ length: rows }, () => Array(columns).fill(cell));

let addIn;
async function start(prepare) {
  const host = new Host();
  prepare(host.workbook);
  addIn = await AddIn.start(host);
  return host;
}
afterEach(() => addIn.close());

test("scenarios among 120 sheets, one of them over the limit by itself, are found, compared, shared and opened", async () => {
  const host = await start(({ Worksheets }) => {
    Worksheets.Add("Base").fill(down(CASH));
    for (let sheet = 0; sheet < 117; sheet++) Worksheets.Add(`Blank ${sheet}`);
    Worksheets.Add("Minutes").fill(block(100, 2, LONGEST_TEXT));
    Worksheets.Add("Longer life").fill(down({ ...CASH, l: 5 }));
  });
  await addIn.click("Compare side by side");
  await addIn.sees("Added Scenarios");
  await addIn.click("Make a copy to share");
  await addIn.sees("They need no add-in");
  await addIn.click("Open");
  await addIn.sees("9,165.99");
  expect(host.oversized).toBeGreaterThan(0);
});

test("a selection with long texts is read whole and in order", async () => {
  const items = Array.from({ length: 200 }, (_, index) => ({
    item: `No. ${index}`,
    ...CASH,
    Story: LONGEST_TEXT,
  }));
  const { workbook } = await start(({ active }) => (active.fill(across(...items)).hiddenRows = [150]));
  await addIn.click("Plan many items", "Use the selected cells");
  await addIn.sees("Hidden rows are included: row 151");
  await addIn.click("Create portfolio");
  await addIn.sees("is ready");
  const names = workbook.find("Items").cells.flatMap((line) => /^No\. \d+/.exec(line?.[0]?.value) ?? []);
  expect(names).toEqual(items.map(({ item }) => item));
  expect(addIn.host.oversized).toBeGreaterThan(0);
});

test("Repair reads a row that is over the limit, and enters formulas that together are", async () => {
  const formula = `=PT.SET(PT.EXAMPLE(),${Array(30).fill(`"${"x".repeat(250)}"`)})`;
  const broken = { formula: formula.replace("PT.SET", "_xldudf_PT_SET"), value: "old" };
  const { workbook } = await start(({ active }) =>
    active.fill([...block(200, 0), [...Array(160).fill(LONGEST_TEXT), ...Array(700).fill(broken)]]),
  );
  await addIn.click("If something is not working", "Repair formulas");
  await addIn.sees("Repaired 700 formulas");
  expect(workbook.active.cells[200].map((cell) => cell.formula === formula)).toEqual([
    ...Array(160).fill(false),
    ...Array(700).fill(true),
  ]);
});
