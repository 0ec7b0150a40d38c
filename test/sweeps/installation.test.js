import { readFileSync } from "node:fs";
import { CATALOGUE } from "../../src/results/catalogue";
import { eventually } from "../support/eventually";
import { AddIn } from "../support/excel/add-in";
import { HostError } from "../support/excel/api";
import { Host } from "../support/excel/host";
import { LANGUAGES } from "../support/excel/languages";

let addIn;
afterEach(() => addIn.close());

async function start(prepare = () => {}) {
  const host = new Host();
  host.workbook.Worksheets.Add("PT check").fill([["mine"]]);
  prepare(host);
  addIn = await AddIn.start(host);
  await addIn.click("If something is not working", "Check this installation");
}

async function check(prepare) {
  await start(prepare);
  const { value } = await addIn.find("textarea", "Preservation Toolkit");
  return { text: value, failed: value.match(/^FAILED .*/gm) ?? [] };
}

function expectUntouched() {
  expect(addIn.workbook.names).toEqual(["Sheet1", "PT check"]);
  expect(addIn.workbook.find("PT check").cells).toEqual([[{ value: "mine" }]]);
}

const refusing = (action) => (host) => {
  host.beforeAction = (name) => {
    if (name === action) throw new HostError("GeneralException", "Something went wrong.");
  };
};

/** Changes what one function answers. */
const altering = (altered, change) => (host) => {
  const call = host.functions.call.bind(host.functions);
  host.functions.call = async (name, ...given) =>
    (name === altered ? change : (x) => x)(await call(name, ...given));
};

test("a sound installation passes every function, names its host, and is left as it was", async () => {
  const { text, failed } = await check();
  expect(failed).toEqual([]);
  expect(text.match(/(?<=^Passed PT\.)\w+/gm).sort()).toEqual(Object.keys(CATALOGUE).sort());
  expect(text).toContain(`Toolkit ${JSON.parse(readFileSync("package.json")).version}: All `);
  expect(text).toMatch(/Host: Excel on PC, version 16\.0\.18000.*\nLanguage: en-US; locale: en-US/);
  expectUntouched();
});

test("German Excel passes, with its own errors and separators", async () => {
  const { text, failed } = await check(({ workbook }) => (workbook.language = LANGUAGES.German));
  expect(failed).toEqual([]);
  expect(text).toContain('locale: de-DE; decimal separator: ","');
});

test.each([
  [
    "an unknown function",
    ({ functions }) => functions.registered.delete("GRID"),
    [/PT.GRID.*#NAME\?.*Repair/],
  ],
  [
    "a nested call that is cut to its first value",
    ({ workbook }) => (workbook.calculator.nestsFirstValueOnly = true),
    [/One call inside another/],
  ],
  [
    "a wrong number",
    altering("FITSPOILAGE", (value) => value * 1.001),
    [/PT.FITSPOILAGE: B\d+ is 0.*, not 0/],
  ],
  [
    "a wrong last cell",
    altering("TORNADO", (rows) => rows.with(-1, rows.at(-1).with(-1, 1e9))),
    [/PT.TORNADO: .* is 1000000000, not/],
  ],
  [
    "an error that takes its spill with it",
    altering("TPS", (rows) => (rows.length === 2 ? { error: "#VALUE!" } : rows)),
    [/An error inside a spill/],
  ],
  [
    "manual calculation",
    ({ workbook }) => (workbook.Application.CalculationMode = "Manual"),
    [/Automatic calc/],
  ],
  ["a refused chart", refusing("SetValues"), [/Writing and formatting.*the charts/, /A chart/]],
  ["a refused rule", refusing("Rule"), [/Writing and formatting.*checks on entries/, /Validation.*missing/]],
])("%s fails alone", async (_, prepare, problems) => {
  const { failed } = await check(prepare);
  expect(failed).toEqual(problems.map((problem) => expect.stringMatching(problem)));
  expectUntouched();
});

test("sheets that cannot be removed are named", async () => {
  const { failed } = await check((host) => {
    host.beforeAction = (name) => (host.workbook.Protection.Protected ||= name === "Activate");
  });
  expect(failed).toEqual([expect.stringContaining("Delete PT check (2) and PT check data (2) yourself")]);
});

test("Cancel removes the sheets while the functions are busy", async () => {
  let asked = false;
  await start(({ functions }) => (functions.call = () => new Promise(() => (asked = true))));
  await eventually(() => expect(asked).toBe(true));
  await addIn.click("Cancel");
  await addIn.sees("Cancelled.");
  expectUntouched();
});
