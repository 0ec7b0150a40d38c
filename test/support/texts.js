import fc from "fast-check";

export const SEEDED = { seed: 20, numRuns: 1500 };

// prettier-ignore
const PIECES = [
  "0", "1", "7", "12", "31", "000", "2026", "1.2.3", ".", ",", "'", " ", "-", "/", ":", "%", "$", "€", "(", ")", "[", "]", "e", "T", "W", "per ",
  "day", "weeks", "case", "kg", "to", "Mar", "price", "Shelf life", "sales", "年", "\u00A0", "\n", "constructor", "__proto__",
];
const pieced = fc.array(fc.constantFrom(...PIECES), { maxLength: 8 }).map((pieces) => pieces.join(""));

/** Texts that come close to numbers, units, dates and headings; any Unicode; and runs so long that a slow parser would hang. */
export const anyText = fc.oneof(
  { arbitrary: pieced, weight: 30 },
  { arbitrary: fc.string({ unit: "binary" }), weight: 10 },
  {
    arbitrary: fc
      .tuple(pieced, fc.constantFrom(9, 30, 20_000), pieced)
      .map(([run, times, end]) => run.repeat(times) + end),
    weight: 3,
  },
);
