import { eventually } from "../support/eventually";
import { usePreview } from "../support/preview";

const current = usePreview();

test("three clicks give a schedule, which follows the store's inputs and the quotes", async () => {
  const { preview } = current;
  await preview.click("Raspberries in a store", "Next");
  await preview.createReport();
  const advice = async () => (await preview.read("Summary"))[3][0];
  await eventually(async () =>
    expect(await advice()).toMatch(/^Deliver on .* cases; sell at 5\.\d9; take the sealed pack\.$/),
  );
  await eventually(async () => expect(await preview.charts("Summary")).toHaveLength(2));
  await preview.sees(/the total profit on Summary comes to 3,\d{3}/);
  await preview.pictureOfSheet("Schedule", "Schedule-item");
  await preview.pictureOfSheet("Summary", "Summary-schedule");

  const warning = async () => (await preview.read("Orders"))[0][1];
  const [, , allowed] = await preview.row("Inputs", "Delivery days");
  await preview.paste("Inputs", "Delivery days", "Tue Fri");
  await eventually(async () => expect(await warning()).toMatch(/^Out of date.*create the report again/));
  await preview.paste("Inputs", "Delivery days", allowed);
  await eventually(async () => expect(await warning()).toBe(""));

  await preview.paste("Inputs", "Delivery days", "Tue Fri");
  await preview.paste("Inputs", "Sealed pack", 2);
  await eventually(async () =>
    expect(await advice()).toMatch(/^Deliver on Tuesday and Friday;.*take the colder store\.$/),
  );
  await preview.click("Make a copy to share");
  await preview.sees("They need no add-in");
  for (const name of ["Summary", "Schedule"])
    await eventually(async () =>
      expect(await preview.read(name)).toEqual(await preview.read(`${name} (copy)`)),
    );
});

test("the store's inputs stay folded away, and are checked as they are typed", async () => {
  const { preview } = current;
  await preview.click("Strawberries", "Next");
  expect(await preview.root.getByLabel("Case pack").count()).toBe(0);
  await preview.click("A schedule for the store");
  await preview.root.getByLabel("Add a Schedule sheet").check();
  await preview.fill({ "Least availability": "95" });
  await preview.sees("For a percentage, type 95%");
  await preview.fill({ "Least availability": "95%", "Delivery days": "Someday" });
  expect(await preview.button("Create report").getAttribute("aria-disabled")).toBe("true");
  await preview.fill({ "Delivery days": "Mon Thu", "Case pack": "12" });
  await preview.click("Add a quote");
  await preview.fill({ "Quote name": "Chiller", "Cost per day": "10", "Spoilage that it removes": "50" });
  await preview.sees(/^Deliver on Monday and Thursday;.*take the chiller/);
  await preview.picture("pane-store");
});

test("a portfolio chooses among selected quotes, and can go without its replay", async () => {
  const { preview } = current;
  await preview.click("Plan many items", "Use sample data", "Schedules for the store (included)");
  await preview.put("Sheet1", [
    ["Name", "Cost per week", "Removes", "Item"],
    ["Chiller", 7, "50%", "F-101"],
  ]);
  await preview.select("Sheet1", "A1:D2");
  await preview.click("Use the selected quotes");
  await eventually(async () =>
    expect(await preview.root.getByLabel("Quotes", { exact: true }).inputValue()).toBe("Sheet1!A1:D2"),
  );
  await preview.fill({ "Delivery days": "Mon Wed Fri" });
  await preview.sees(/In all, the plan earns \d/);
  await preview.sees("which it had not seen");
  await preview.root.getByLabel("Try the plan on the last weeks of sales").uncheck();
  await preview.picture("pane-schedules");
  await preview.click("Create portfolio");
  await preview.sees("Your report is ready");
  const [, , days, ...rest] = await preview.row("Schedule", "Strawberries 400 g");
  expect([days, rest[12]]).toEqual(["Mon Wed Fri", "Chiller"]);
  expect(await preview.sheetNames()).not.toContain("Replay");
  expect(await preview.sheetNames()).toContain("Quotes");
});
