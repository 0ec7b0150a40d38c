import { EXAMPLES } from "../../src/model/examples";
import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

const ANSWERS = {
  "Today's price": "4.20",
  "Shelf life (l)": "6",
  "Time between deliveries": "3",
  "Share that spoils today": "14%",
  "Quoted cost": "50",
  "Spoilage that it removes": "43%",
  "Wholesale price (w)": "2,70",
  "Unit cost (c)": "1.6",
  "Production rate (P)": "3000",
  "Ordering cost (k_b)": "120",
  "Setup cost (k_v)": "260",
};

test("a sales history leads to a recommendation beside today's policy", async () => {
  const { preview } = current;
  await preview.click("Start from my numbers");
  await preview.root.getByLabel("A history of prices and sales").check();
  await preview.click("Use the selected cells");
  await preview.sees("The selected cells are empty");

  // Demand is 2400 - 320 p, give or take 10, at prices well under the best one.
  await preview.put("Sheet1", [
    ["Week", "Sold", "Price"],
    [1, 1450, 3],
    [2, 1430, 3],
    [3, 1290, 3.5],
    [4, 1270, 3.5],
    [5, 1130, 4],
    [6, 1110, 4],
  ]);
  await preview.select("Sheet1", "A1:C7");
  await preview.click("Use the selected cells");
  await preview.sees("Demand is 2400 − 320 × price");
  await preview.root.getByRole("img", { name: "Chart: Sales against price" }).waitFor();
  await preview.fill(ANSWERS);
  await preview.sees("of stock that is kept until expiry spoils");
  await preview.sees("outside the prices observed, 3.00 to 4.00");
  const [, gain] = /([\d.]+) a day/.exec(await preview.root.getByText("The gain is").textContent());
  expect(Number(gain)).toBeGreaterThan(100);

  await preview.click("Next");
  await preview.createReport();
  await eventually(async () => {
    const text = (await preview.read("Summary")).flat().join(" ");
    expect(text).toContain(`earns ${gain} more a day than today's`);
    expect(text).toContain("outside the prices observed");
  });
  expect((await preview.row("Summary", "Today")).slice(2, 5)).toEqual(["3.000", "0.00", "4.20"]);
  expect((await preview.row("Inputs", "Accounting"))[2]).toBe("cash");
});

test("a table with odd headings becomes a live portfolio in which a bad row fails alone", async () => {
  const { preview } = current;
  const keys = ["a", "b", "P", "l", "y0", "delta", "c", "w", "h_b", "h_v", "k_b", "k_v", "kappa"];
  const row = (name, example, changes) => [
    name,
    ...keys.map((key) => ({ ...EXAMPLES[example].inputs, ...changes })[key]),
  ];
  const header = ["Product", ...keys.map((key) => (key === "l" ? "Days fresh" : key))];
  await preview.put("Sheet1", [header, row("Spoilt", 1, { b: "lots" }), row("=1+1", 3), row("007", 1)], true);
  await preview.select("Sheet1", "A1:N4");
  await preview.click("Plan many items", "Use the selected cells");
  await preview.sees("shared value for shelf life and spoilage cost");
  await preview.root.getByLabel("Days fresh").selectOption("Shelf life");
  await preview.fill({ "Spoilage cost (K_d)": "0.25" });
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");

  await eventually(async () => expect((await preview.row("Items", "007"))[7]).toBe("2,382.07"));
  expect((await preview.row("Items", "Spoilt")).slice(7, 10)).toEqual([
    "#VALUE!",
    "#VALUE!",
    expect.stringMatching(/Price sensitivity.*"lots"/),
  ]);
  const total = 2382.07 + Number((await preview.row("Items", "=1+1"))[7].replace(",", ""));
  await eventually(async () =>
    expect(Number((await preview.row("Portfolio", "Total profit"))[1].replace(",", ""))).toBeCloseTo(
      total,
      1,
    ),
  );
  const sheet = await preview.read("Portfolio");
  expect(sheet[3][0]).toMatch(/left out.*: 1\./);
  const first = sheet.findIndex(([cell]) => cell === "Item") + 1;
  expect(sheet.slice(first, first + 3).map(([name]) => name)).toEqual(["007", "=1+1", ""]);
  expect(Number(sheet[first][1])).toBeGreaterThan(Number(sheet[first + 1][1]));
  for (const name of ["Portfolio", "Items"]) await preview.pictureOfSheet(name);

  expect(sheet[3][0]).not.toMatch(/never pays/);
  await preview.type("Items", "Y5", "paper");
  await eventually(async () =>
    expect((await preview.read("Portfolio"))[3][0]).toMatch(/never pays for the goods/),
  );
});
