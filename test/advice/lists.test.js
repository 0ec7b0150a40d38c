import { ptExcel } from "../support/command";

const scheduled = (name, ...flags) =>
  JSON.parse(ptExcel("schedule", `test/fixtures/exports/${name}.csv`, "--json", ...flags).stdout);

test("with the price held, an item with no elasticity gets the plan of its twin that has one", () => {
  const rows = scheduled("held-price", "--set", "Largest price change=0%");
  expect(rows).toHaveLength(6);
  for (let row = 0; row < rows.length; row += 2) {
    expect(rows[row].days).toBe(rows[row + 1].days);
    expect(rows[row].total).toBeCloseTo(rows[row + 1].total, 2);
  }
  expect(rows[0].days).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(rows[0].total).toBeGreaterThan(94);
});

test("bread that keeps for a day is a standing order, whatever the lead time", () => {
  const [dayBefore, sameDay] = scheduled("one-day-life");
  expect({ ...dayBefore, item: "" }).toEqual({ ...sameDay, item: "" });
  expect(dayBefore.days).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(dayBefore.total).toBeGreaterThan(95);
});
