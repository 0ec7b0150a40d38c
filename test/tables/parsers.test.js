import fc from "fast-check";
import { attempt, InputError } from "../../src/model/errors";
import { amountIn } from "../../src/tables/cells/amounts";
import { HISTORY_WORDS } from "../../src/tables/history/vocabulary";
import { parseUnit } from "../../src/tables/cells/units";
import { ITEM_WORDS } from "../../src/tables/scenario/vocabulary";
import { anyText, SEEDED } from "../support/texts";

const amount = (raw) =>
  amountIn(
    raw,
    () => "B4",
    () => ".",
  );

test.each([
  ["7 days", 7, { period: "day" }],
  ["2wks", 2, { period: "week" }],
  ["25% p.a.", 0.25, { percent: true, period: "year" }],
  ["$7.30/year", 7.3, { currency: "$", period: "year" }],
  ["38,40 € per case", 38.4, { currency: "€", goods: "case" }],
  ["900 per 4 weeks", 900, { days: 28 }],
  ["PLN 8.60", 8.6, { currency: "PLN" }],
  ["45 cents", 45, { scale: 0.01 }],
  [" $-   ", 0, {}],
  [{ basicValue: 0.008, numberFormat: "0.0%" }, 0.008, { percent: true }],
  [{ basicValue: 8, numberFormat: '0"%"' }, 0.08, { percent: true }],
  [{ basicValue: 2, numberFormat: '0 "weeks"' }, 2, { period: "week" }],
  [{ basicValue: 3, numberFormat: "#,##0.00\\ [$€-407]" }, 3, { currency: "€" }],
])("%j is an amount", (raw, value, unit) => expect(amount(raw)).toMatchObject({ value, unit }));

test.each(["4 - 7 days", "4-7", "1 to 2 weeks", "3 days – 1 week", "$2-$3"])("%j is a range", (text) =>
  expect(() => amount(text)).toThrow(/^B4 is .*a range/),
);

test.each(["1 week 2 days", "3 q", "7 bananas", "about 7", "7+", ">7 days", "2026-03-02", "7/3/2026", "1/2"])(
  "%j is no amount",
  (text) => expect(amount(text)).toBeUndefined(),
);

test.each([
  ["Weekly sales", "sales_today", { period: "week" }],
  ["avg_units_per_wk", "sales_today", { period: "week" }],
  ["Sales (last 4 weeks)", "sales_today", { days: 28 }],
  ["Annual demand (000s)", "sales_today", { period: "year", scale: 1000 }],
  ["ShelfLifeDays", "l", { period: "day" }],
  ["Shelf life in weeks", "l", { period: "week" }],
  ["Cost per case", "w", { goods: "case" }],
  ["Unit cost per 100", "c", { batch: 100 }],
  ["Units per case", "pack", {}],
  ["Max. price (EUR)", "p_max", { currency: "EUR" }],
  ["Holding cost (% per year)", "h_b", { percent: true, period: "year" }],
  ["Item No.", "sku", {}],
  ["Price (max)", "p_max", {}],
  ["Lower price limit", "p_min", {}],
  ["Holding cost (vendor, per year)", "h_v", { period: "year" }],
  ["Units/case", "pack", {}],
  ["Cost (per case of 12)", "w", { goods: "unit", batch: 12 }],
  ["Best before (days)", "l", { period: "day" }],
])("the heading %j is %s", (heading, key, unit) =>
  expect(ITEM_WORDS.match(heading)).toMatchObject({ key, unit }),
);

test("a symbol in brackets is no unit", () => {
  expect(
    ["Shelf life (l)", "Wholesale price (w)", "Preservation effectiveness (y)"].map(
      (name) => ITEM_WORDS.match(name).unit,
    ),
  ).toEqual([{}, {}, {}]);
});

test("any text is a finite amount, none, or a clear error", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const found = attempt(() => amountIn(text, () => "B4"));
      if (found instanceof InputError) expect(found.message).toMatch(/^B4 is /);
      else expect(found === undefined || Number.isFinite(found.value)).toBe(true);
    }),
    SEEDED,
  );
});

test("any text is a unit whose factors are finite and above 0, and a heading or not", () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const units = [parseUnit(text), ITEM_WORDS.match(text)?.unit, HISTORY_WORDS.match(text)?.unit];
      const factors = units
        .flatMap((unit) => [unit?.days, unit?.batch, unit?.scale])
        .filter((factor) => factor !== undefined);
      expect(factors.filter((factor) => !(factor > 0 && factor < Infinity))).toEqual([]);
    }),
    SEEDED,
  );
});

test("a number comes back from the way any locale writes it", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "fr-FR", "de-CH", "en-IN");
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), locales, (cents, locale) => {
      const text = (cents / 100).toLocaleString(locale, { style: "currency", currency: "EUR" });
      expect(amountIn(text, () => "B4").value).toBe(cents / 100);
    }),
    SEEDED,
  );
});
