import { tablesFor } from "../../src/library/own-data";
import { readPlan, withSchedules } from "../../src/plan";
import { finish } from "../../src/tasks/task";

test("progress counts the items that have been scheduled", () => {
  const header = ["Item", "Price", "Units sold per day", "Purchase price", "Shelf life", "Ordering cost"];
  const rows = [10, 20, 30, 40].map((units) => [`Sells ${units}`, 4, units, 2, 14, 5]);
  const tables = tablesFor([header, ...rows], null, { kappa: 0.3 });
  const told = [...withSchedules(finish(readPlan(tables)))].filter(
    (progress) => progress?.step === "Scheduling",
  );
  expect(told.map(({ share }) => share)).toEqual([0, 0.25, 0.5, 0.75]);
});
