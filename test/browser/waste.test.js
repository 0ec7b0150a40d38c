import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { tableOf } from "../advice/shops";
import { usePreview } from "../support/preview";

const current = usePreview();
const QUESTION = "What you throw away has mostly…";

test("the pane asks why goods are thrown away, and the answer finds the over-ordering", async () => {
  const { preview } = current;
  // prettier-ignore
  const line = { "Selling price": 3, "Purchase price": 1.5, "Daily sales": 40, "Shelf life (days)": 4, "Waste %": 25, "Today's delivery days": "Mon Wed Fri", "Ordering cost": 9 };
  await preview.put("Sheet1", tableOf(["Salad", "Herbs"].map((Item) => ({ Item, ...line }))));
  await preview.click("Plan many items");
  await preview.choose(QUESTION, "Reached its date unsold");
  await preview.picture("waste-question");
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");
  await preview.sees("Of today's waste, 100% reaches its date unsold");
  await preview.sees("from ordering less");
});

test("one item's deliveries and waste settle that without a question", async () => {
  const { preview } = current;
  const text = readFileSync("test/fixtures/readings/overbaked-sales.csv", "utf8");
  const { data } = Papa.parse(text.trim(), { dynamicTyping: true });
  await preview.put("Sheet1", data);
  await preview.click("Start from my numbers");
  await preview.root.getByLabel("A history of prices and sales").check();
  await preview.select("Sheet1", `A1:F${data.length}`);
  await preview.click("Use the selection as history");
  await preview.sees(QUESTION);
  await preview.fill({ "Shelf life": "1", "Purchase price": "1", "Ordering cost": "1" });
  await preview.root.getByText(QUESTION).waitFor({ state: "detached" });
  await preview.click("Next");
  await preview.createReport();
  await preview.sees("Checked:");
  expect((await preview.read("Summary")).flat().join(" ")).toMatch(
    /earns 1[45]\.\d\d a day more .* from ordering less/,
  );
});
