import { tablesFor } from "../../src/library/own-data";
import { plannedReport } from "../../src/report/portfolio";
import { finish } from "../../src/tasks/task";
import { ptExcel, scratchFolder } from "../support/command";
import { valuesOf } from "../support/reports";

// prettier-ignore
const LINE = { "Selling price": 3, "Purchase price": 1.5, "Daily sales": 40, "Shelf life (days)": 4, Waste: "25%", "Today's delivery days": "Mon Wed Fri", "Delivery days": "Mon Wed Fri", "Ordering cost": 2 };

function firstSheet(...changes) {
  const tables = tablesFor(changes.map((own, index) => ({ Item: `Salad ${index}`, ...LINE, ...own })));
  const { findings, sheets } = finish(plannedReport(tables, { schedules: true }, { live: true }));
  return { said: findings.join(" "), rows: valuesOf(sheets[0]) };
}

test("the first sheet divides today's waste, names the gain from levels, and sets today beside each tile", () => {
  const { said, rows } = firstSheet(
    { "Waste that is unsold": "100%" },
    { "Waste that is unsold": "60%" },
    {},
    {},
  );
  expect(said).toMatch(
    /^At today's prices the plan earns ([\d.]+) a day more than today, or [\d,]+ a year: \1 from ordering less\. /,
  );
  expect(said).toContain(
    "Of today's waste, 40% reaches its date unsold, which ordering less mends, and 10% spoils early",
  );
  expect(said).toMatch(
    /whether the other 50% spoils early .* would gain about [\d.]+ a day more\. To settle it, give "Waste that is unsold"/,
  );
  expect(
    rows
      .find(([first]) => /^Gain a year/.test(first))
      .filter(Boolean)
      .slice(1, 4),
  ).toEqual([
    "Waste (today 25.0%)",
    expect.stringMatching(/^Availability \(today \d+\.\d%\)$/),
    "Deliveries a week (today 3.0)",
  ]);
});

test("a cause of waste that is nothing goes unsaid", () => {
  const [unsold, spoilt] = ["100%", "0%"].map((share) => {
    const line = { "Waste that is unsold": share };
    return /Of today's waste, (.*?)\./.exec(firstSheet(line, line).said)[1];
  });
  expect(unsold).toBe("100% reaches its date unsold, which ordering less mends");
  expect(spoilt).toBe("100% spoils early, which preservation mends");
});

test("a shop that often runs out gains from fewer empty shelves", () => {
  const empty = { "Today's availability": "75%", Waste: "3%", "Shelf life (days)": 9 };
  expect(firstSheet(empty, empty).said).toMatch(/a year: [\d.]+ from fewer empty shelves\. /);
});

test("a gain that is noise beside the revenue gets no headline", () => {
  const { said, rows } = firstSheet(
    { "Daily sales": 40_000 },
    { "Daily sales": 4, "Waste that is unsold": "100%" },
  );
  expect(rows.find(([first]) => first === "Ordering less")[1]).toBeGreaterThan(0.1);
  expect(said).toMatch(/^At today's prices the plan earns what today does, as near as can be told\. /);
  expect(rows[rows.findIndex(([first]) => /^Gain a year/.test(first)) + 1][0]).toBe(0);
});

const file = scratchFolder();

test("the command tells a failed replay beside the report", () => {
  const [items, sales] = ["items", "sales"].map((name) => `test/fixtures/readings/replay-today-${name}.csv`);
  const { stderr } = ptExcel("report", items, "--history", sales, "--out", file("rolls.xlsx"));
  expect(stderr).toMatch(
    /warning: The plan failed its replay: it gained less .* less a day than the store did/,
  );
});
