import { estimate } from "../../src";
import { exportsOf, trueShop } from "./shops";

const SHOP = {
  ...trueShop(1),
  demand: 60,
  cv: 0.3,
  life: 4,
  days: [0, 2, 4],
  kappa: 0.2,
  isStanding: true,
  excess: 1.5,
};
const totalOf = (days, key) => days.slice(-56).reduce((total, day) => total + day[key], 0);

function read(changes, { evidence, edit = (rows) => rows, listed } = {}) {
  const { line, history, days } = exportsOf({ ...SHOP, ...changes }, evidence);
  const { items, remarks } = estimate([{ ...line, ...listed }], edit(history));
  const warnings = remarks.filter(({ level }) => level === "Warning").map(({ text }) => text);
  return { ...items[0].figures, days, warnings };
}

test.each([
  ["unsold and spoilt", {}],
  ["only unsold", { kappa: 0 }],
  ["only spoilt", { life: 9, excess: 0.95 }],
  ["of one day's life", { life: 1, kappa: 0, days: [0, 1, 2, 3, 4, 5, 6] }],
])("a ledger that starts with unknown stock divides waste that is %s", (_, changes) => {
  const { unsold_today, kappa, days, warnings } = read(changes);
  expect(Math.abs(unsold_today - totalOf(days, "unsold") / totalOf(days, "wasted"))).toBeLessThan(0.08);
  expect(Math.abs(kappa - (changes.kappa ?? SHOP.kappa))).toBeLessThan(0.04);
  expect(warnings).toEqual([]);
});

test("the running balance shows the demand that was missed, and invents none for days that ended with stock", () => {
  const { fill_today, days } = read({ excess: 0.9 });
  const met = totalOf(days, "sold") / (totalOf(days, "sold") + totalOf(days, "missed"));
  expect(met).toBeLessThan(0.9);
  expect(Math.abs(fill_today - met)).toBeLessThan(0.05);
  expect(read({ excess: 1.8 }).fill_today).toBe(1);
});

test("waste that is written off the next morning is still unsold", () => {
  const edit = (rows) => rows.map((row, day) => ({ ...row, Waste: rows[day - 1]?.Waste ?? 0 }));
  expect(read({ kappa: 0 }, { edit }).unsold_today).toBeGreaterThan(0.95);
});

test.each([
  ["losses that nobody records", {}, { evidence: "drifts" }],
  ["losses while the shelf often empties", { excess: 0.9, life: 9 }, { evidence: "drifts" }],
  [
    "deliveries that were not recorded",
    {},
    { edit: (rows) => rows.map((row, day) => (day % 21 === 0 ? { ...row, Delivered: 0 } : row)) },
  ],
])("a ledger with %s is said not to balance, and the user's word counts", (_, changes, options) => {
  const { warnings, unsold_today, stock_ledger } = read(changes, {
    ...options,
    listed: { "Waste that is unsold": "30%" },
  });
  expect(warnings).toEqual([expect.stringMatching(/do not add up, by [\d.]+% of the deliveries/)]);
  expect([unsold_today, stock_ledger]).toEqual([0.3, undefined]);
});

test("a ledger that balances counts before the list, and says so", () => {
  const { warnings, unsold_today, waste_today } = read(
    { kappa: 0 },
    { listed: { Waste: "5%", "Waste that is unsold": "30%" } },
  );
  expect([unsold_today > 0.95, waste_today > 0.25]).toEqual([true, true]);
  expect(warnings).toEqual([
    expect.stringMatching(/recorded waste of [\d.]+% is used, and not the list's 5%/),
    expect.stringMatching(/[\d.]+% of the waste was unsold .* not the 30% given/),
  ]);
});
