import fc from "fast-check";
import { fitHistory } from "../../src";
import { attempt, InputError } from "../../src/model/errors";
import { readDates, spacingOf } from "../../src/tables/cells/dates";
import { anyText, SEEDED } from "../support/texts";

const dayOf = (iso) => Date.parse(iso) / 864e5;
const days = (cells, counts = "date", order) => readDates(cells, counts, order).map((moment) => moment?.day);

// prettier-ignore
test.each([
  "2026-03-14", "2026/3/14", "2026-03-14T23:30:00Z", "2026-03-14 08:15", "14/03/2026", "3/14/26 2:05 PM", "14.03.2026", "14-Mar-26",
  "March 14, 2026", "Sat, 14 Mar 2026", "14. März 2026", "14 de marzo de 2026", "2026年3月14日", "20260314", 20_260_314, 46_095, 46_095.75,
])("%j is 14 March 2026", (cell) => expect(days([cell])).toEqual([dayOf("2026-03-14")]));

test.each([
  [12, 365 / 12],
  [30, 7],
])("%i periods written as 2026-01 are %d days long", (periods, days) => {
  const rows = Array.from({ length: periods }, (_, at) => [`2026-${String(at + 1).padStart(2, "0")}`, 70]);
  expect(fitHistory([["Date", "Units"], ...rows]).fits[0].sales).toBeCloseTo(70 / days);
});

test("a history of which no item can be read has no first and last day", () => {
  const { reconciliation } = fitHistory([
    ["Date", "Units"],
    ...["5", "many", "7"].map((units, day) => [`2026-01-0${day + 1}`, units]),
  ]);
  expect(reconciliation).toMatchObject({ rows: 3, sold: 0, span: undefined });
});

test("weeks and months start on their first day, and know their length", () => {
  expect(
    ["2026-W11", 202_611, "2026-11", "Week 11, 2026"].map((cell) => readDates([cell], "week")[0]),
  ).toEqual(Array(4).fill({ day: dayOf("2026-03-09"), dated: true, span: 7 }));
  expect(["2026-03", "Mar-26", "March 2026", "03/2026"].map((cell) => readDates([cell], "date")[0])).toEqual(
    Array(4).fill({ day: dayOf("2026-03-01"), dated: true, span: 365 / 12 }),
  );
});

test("day and month order goes by the whole column, and is an error if that does not tell", () => {
  expect(days(["03/04/2026", "13/04/2026"])[0]).toBe(dayOf("2026-04-03"));
  expect(days(["03/04/2026", "04/13/2026"])[0]).toBe(dayOf("2026-03-04"));
  const sales = [["Date", "Units sold"], ...["03/04/2026", "04/04/2026"].map((date) => [date, 5])];
  expect(() => fitHistory(sales)).toThrow(/"03\/04\/2026" has the day or the month first/);
  expect(() => days(["13/04/2026", "04/13/2026"])).toThrow(/mixed/);
  expect(days(["03/04/2026"], "date", "dmy")).toEqual([dayOf("2026-04-03")]);
});

test("what is no day is not taken for one", () => {
  expect(
    days(["2026-03-02", "2026-03-03", "2026-02-30", "31/31/2026", "26 Mar", "soon", 7]).slice(2),
  ).toEqual(Array(5).fill(undefined));
});

test.each([
  [[0, 1, 2, 3, 4, 7, 8], 1],
  [[0, 2, 4, 7, 9, 11], 1],
  [[0, 7, 14, 35, 42], 7],
  [[0, 28, 56], 28],
  [[0, 31, 59, 90], 365 / 12],
  [[0, 10, 55, 300], undefined],
])("the days %j are %s apart", (list, spacing) => expect(spacingOf(list)).toBe(spacing));

test("any text is a whole or counted day, no date, or a clear error", () => {
  fc.assert(
    fc.property(
      fc.array(anyText, { maxLength: 3 }),
      fc.constantFrom("date", "week", "month"),
      (cells, counts) => {
        const found = attempt(() => days(cells, counts));
        if (found instanceof InputError) expect(found.message).toMatch(/Write them as in/);
        else expect(found.filter((day) => day !== undefined && !Number.isFinite(day))).toEqual([]);
      },
    ),
    SEEDED,
  );
});

test("any day comes back from the way any of these locales writes it in words", () => {
  const locales = fc.constantFrom("en-US", "en-GB", "de-DE", "fr-FR", "es-ES", "nl-NL");
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 30_000 }), locales, (day, locale) => {
      const text = new Date(day * 864e5).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
      expect(days([text])).toEqual([day]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
