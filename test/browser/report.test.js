import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();
const STRUCTURES = ["Acting together", "Vendor leads", "Buyer leads"];

async function totals(preview, sheet = "Comparison") {
  const rows = await preview.read(sheet);
  return STRUCTURES.map((name) => rows.find(([first]) => first === name)[7]);
}

/** Every cell that Univer calculates reads as the solver's plain value does. */
async function expectLiveToMatchCopy(preview, names) {
  await preview.click("Make a copy to share");
  await preview.sees("They need no add-in");
  // A copy sets the printed table beside its own only if the inputs are still the paper's.
  const own = async (name) => {
    const rows = (await preview.read(name)).filter((row) => row.some(Boolean));
    const start = rows.findIndex(([first]) => first === "Beside the paper's Table 2");
    return start < 0 ? rows : rows.toSpliced(start, 9);
  };
  for (const name of names)
    await eventually(async () => expect(await own(name)).toEqual(await own(`${name} (copy)`)));
}

test("three clicks give the paper's report, and it follows Inputs", async () => {
  const { preview } = current;
  await preview.click("The paper's example", "Next");
  await preview.createReport();
  expect((await preview.sheetNames()).slice(0, 6)).toEqual([
    "Summary",
    "Inputs",
    "Comparison",
    "Sensitivity",
    "Audit",
    "Workings",
  ]);
  await eventually(async () =>
    expect(await totals(preview)).toEqual(["14,051.05", "14,677.67", "14,169.63"]),
  );
  expect((await preview.read("Sensitivity")).map((row) => row[6])).toEqual(
    expect.arrayContaining(["13,956.45", "37,986.02", "18,746.08", "14,034.77", "14,075.17"]),
  );
  for (const name of ["Summary", "Inputs", "Comparison", "Sensitivity", "Audit", "Workings"])
    await preview.pictureOfSheet(name);

  await preview.setInput("Inputs", "Shelf life", "5");
  await eventually(async () => expect((await totals(preview))[0]).toBe("14,093.77"));
  await eventually(async () =>
    expect((await preview.read("Summary"))[2][0]).toMatch(/181\.88.*0\.68.*42\.06.*14,093\.77/),
  );
  await expectLiveToMatchCopy(preview, ["Summary", "Comparison", "Sensitivity", "Workings"]);
});

test("a bad input that is pasted on the sheet is named, and leaves no number in Summary", async () => {
  const { preview } = current;
  await preview.click("Strawberries", "Next");
  await preview.createReport();
  await preview.paste("Inputs", "Shelf life", "soon");
  await eventually(async () => {
    const cells = (await preview.read("Summary")).flat();
    expect(cells).toContainEqual(expect.stringMatching(/Problem: Shelf life \(l\).*"soon"/));
    expect(cells.filter((cell) => /\d/.test(cell) && !cell.startsWith("Problem"))).toEqual([]);
  });
});

test("a formula typed in a cell calls the built functions", async () => {
  const { preview } = current;
  await preview.type("Sheet1", "A1", "=PT.TPS(0.622, 59.133, 181.953, PT.EXAMPLE())");
  await eventually(async () => expect((await preview.read("Sheet1"))[0][0]).toBe("14051.05"));
  await preview.put("Sheet1", [
    ['=PT.OPTIMIZE(PT.SET(PT.EXAMPLE(),"l",5),,"total")'],
    ["=PT.TPS(9,0,200,PT.EXAMPLE())"],
  ]);
  await eventually(async () => {
    const [[optimum], [infeasible]] = await preview.read("Sheet1");
    expect([optimum, infeasible]).toEqual(["14093.77", "#N/A"]);
    expect(await preview.page.locator("#error").textContent()).toMatch(/shelf life of 3/);
  });
});

test("the form validates and recomputes while typing, and one click corrects the paper's flaws", async () => {
  const { preview } = current;
  await preview.click("The paper's example");
  await preview.sees("bills goods that are never delivered");
  await preview.fill({ "Shelf life (l)": "-1" });
  await preview.sees("Shelf life (l) is -1; it must be above 0.");
  expect(await preview.button("Next").getAttribute("aria-disabled")).toBe("true");
  await preview.fill({ "Shelf life (l)": "5" });
  await preview.sees("14,093.77");
  await preview.fill({ "Shelf life (l)": "3" });
  await preview.click("Correct both");
  for (const total of ["9,165.99", "8,730.37", "9,007.97"]) await preview.sees(total);
  expect(await preview.root.getByText("never pays for the goods").count()).toBe(0);
});

test("keys pressed in the pane stay out of the sheet", async () => {
  const { preview } = current;
  const { keyboard } = preview.page;
  await preview.type("Sheet1", "A1", "kept");
  await preview.select("Sheet1", "A1");
  await preview.click("The paper's example");
  await preview.root.getByLabel("Shelf life (l)").click();
  for (const key of ["Control+a", "Delete", "5", "7", "Backspace", "ArrowLeft", "Enter", "Tab"])
    await keyboard.press(key);
  await preview.sees("14,093.77");
  expect(await preview.page.evaluate(() => document.activeElement.labels?.[0].textContent)).toBe(
    "Preservation effectiveness (y0)",
  );
  await preview.button("Next").focus();
  await keyboard.press("Enter");
  await preview.sees("Choose the analyses");
  expect((await preview.read("Sheet1"))[0][0]).toBe("kept");
});

test("the optional sheets are live, and the pane draws their charts first", async () => {
  const { preview } = current;
  await preview.click("The paper's example", "Correct both");
  await preview.fill({ Currency: "$" });
  await preview.click("Next", "More sheets");
  for (const name of [/^Wholesale:/, /^Deal:/, /^Break-even:/, /^Risk:/])
    await preview.root.getByLabel(name).check();
  await preview.sees("Profit in bad, middling and good cases");
  await eventually(async () => {
    const inked = await preview.root
      .locator("canvas")
      .evaluateAll((canvases) =>
        canvases.map((canvas) =>
          canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
        ),
      );
    expect(inked).toEqual(Array(14).fill(true));
  });
  await preview.createReport();
  await eventually(async () =>
    expect((await preview.read("Wholesale"))[2][0]).toMatch(/charge \$216\.69 a unit/),
  );
  await eventually(async () =>
    expect([(await preview.row("Deal", "Vendor"))[2], (await preview.row("Deal", "Buyer"))[2]]).toEqual([
      "$1,778.92",
      "$7,387.07",
    ]),
  );
  const extras = ["Wholesale", "Deal", "Break-even", "Risk"];
  await preview.setInput("Inputs", "Unit cost", "45");
  await expectLiveToMatchCopy(preview, ["Summary", ...extras]);
  for (const name of extras) await preview.pictureOfSheet(name);
});
