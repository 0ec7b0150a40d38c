import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import readWorkbook from "read-excel-file/node";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

test("a second run gets new sheets, and scenarios are reopened from their cells and compared", async () => {
  const { preview } = current;
  await preview.click("Strawberries", "Next");
  await preview.createReport();
  await preview.setInput("Inputs", "Unit cost", "1.75");
  await preview.click("Start another", "Open");
  expect(await preview.root.getByLabel("Unit cost (c)").inputValue()).toBe("1.75");
  await preview.fill({ "Scenario name": "Cheaper", "Unit cost (c)": "1.6" });
  await preview.click("Next");
  await preview.createReport();
  expect([
    (await preview.row("Inputs", "Unit cost"))[2],
    (await preview.row("Inputs (Cheaper)", "Unit cost"))[2],
  ]).toEqual(["1.75", "1.6"]);

  await preview.click("Start another", "Compare side by side");
  await preview.sees("Added Scenarios");
  await eventually(async () => expect((await preview.row("Scenarios", "Cheaper"))[7]).toBe("2,382.07"));
  await preview.pictureOfSheet("Scenarios");
  await preview.setInput("Inputs", "Unit cost", "1.6");
  await eventually(async () =>
    expect((await preview.row("Scenarios", "Strawberries (illustrative)"))[7]).toBe("2,382.07"),
  );
});

test("a copy to share has no formula outside Audit, and leaves the live sheets alone", async () => {
  const { preview } = current;
  await preview.click("Yoghurt", "Next");
  await preview.createReport();
  const live = (await preview.sheetNames()).slice(0, 6);
  const formulas = (names) =>
    Promise.all(names.map(async (name) => (await preview.read(name, "getFormulas")).flat().filter(Boolean)));
  const before = await formulas(live);
  expect(before.flat().filter((formula) => formula.includes("PT.")).length).toBeGreaterThan(10);
  await preview.click("Make a copy to share");
  await preview.sees("They need no add-in");
  expect(await formulas(live)).toEqual(before);
  expect(
    (await formulas(live.filter((name) => name !== "Audit").map((name) => `${name} (copy)`))).flat(),
  ).toEqual([]);
  const audit = (await formulas(["Audit (copy)"])).join();
  expect(audit).toContain("'Inputs (copy)'!");
  expect(audit).not.toMatch(/PT\.|Inputs!/);
  await eventually(async () =>
    expect((await preview.row("Audit (copy)", "Total profit"))[2]).toBe("3,459.52"),
  );
});

test("Download saves a workbook with charts, from the inputs as they stand", async () => {
  const { preview } = current;
  await preview.click("The paper's example", "Next");
  await preview.createReport();
  await preview.setInput("Inputs", "Shelf life", "5");
  const [download] = await Promise.all([
    preview.page.waitForEvent("download"),
    preview.click("Download .xlsx"),
  ]);
  expect(download.suggestedFilename()).toBe("The paper's example.xlsx");
  const bytes = readFileSync(await download.path());
  const { data } = (await readWorkbook(bytes)).find(({ sheet }) => sheet === "Comparison");
  expect(data[3][7]).toBeCloseTo(14093.77, 2);
  const files = unzipSync(bytes);
  expect(Object.keys(files).filter((name) => /charts\/chart\d+\.xml$/.test(name))).toHaveLength(10);
  expect(strFromU8(files["xl/worksheets/sheet5.xml"])).toContain("<f>MAX(0,Inputs!");
});

test("Repair formulas mends ours and nothing else", async () => {
  const { preview } = current;
  await preview.put("Sheet1", [
    ["=_xldudf_PT_TPS(0.622,59.133,181.953,_xldudf_PT_EXAMPLE())"],
    ["=OTHER.THING(1)"],
    ['="_xldudf_PT_TPS("'],
  ]);
  await eventually(async () => expect((await preview.read("Sheet1"))[0][0]).toBe("#NAME?"));
  await preview.click("If something is not working", "Repair formulas");
  await preview.sees("Repaired 1 formula.");
  await eventually(async () => expect((await preview.read("Sheet1"))[0][0]).toBe("14051.05"));
  expect((await preview.read("Sheet1", "getFormulas")).slice(1, 3).map(([formula]) => formula)).toEqual([
    "=OTHER.THING(1)",
    '="_xldudf_PT_TPS("',
  ]);
});

test.each(["=1+1", "<b>", "007", "a/b'c"])(
  "the name %s stays text in the pane, in cells and in sheet names",
  async (name) => {
    const { preview } = current;
    await preview.click("Salmon", "Next");
    await preview.createReport();
    await preview.click("Start another", /^Salmon/);
    await preview.fill({ "Scenario name": name });
    await preview.click("Next");
    await preview.createReport();
    const ending = ` (${name.replace("/", " ")})`;
    expect((await preview.row(`Inputs${ending}`, "Scenario name"))[2]).toBe(name);
    await eventually(async () => expect((await preview.read(`Comparison${ending}`))[3][7]).toBe("3,074.25"));
    await preview.click("Start another");
    await preview.root.getByText(name, { exact: true }).waitFor();
  },
);
