import { cellOf } from "../../src/tables/cells/cell";
import { markFinder, requireNumber } from "../../src/tables/cells/numbers";

const read = (text, ...others) =>
  requireNumber(
    cellOf(text),
    "B4",
    markFinder(() => [others]),
  );

test.each([
  ["5%", 0.05],
  ["1,5 %", 0.015],
  ["$1,200.50", 1200.5],
  ["1.200,50 €", 1200.5],
  ["EUR 12", 12],
  ["R38,70", 38.7],
  ["$1,200", 1200],
  ["1,8", 1.8],
  ["1 200", 1200],
  ["1\u00A0200,5", 1200.5],
  ["1\u202F200", 1200],
  ["1'200.5", 1200.5],
  ["1,20,000", 120_000],
  ["1.200.000", 1_200_000],
  ["1e3", 1000],
  ["1,5E-02", 0.015],
  ["0,015", 0.015],
  ["0.015", 0.015],
  ["1234,567", 1234.567],
  [".5", 0.5],
  ["5.", 5],
  [" +3 ", 3],
  ["−2", -2],
  ["-$2", -2],
  ["(2.5)", -2.5],
  ["'40", 40],
  ["007", 7],
])("%j is %s", (text, value) => expect(read(text)).toBe(value));

test.each([
  "ten",
  "R100",
  "3 days",
  "1.2.2024",
  "1,2,3",
  "1 2",
  "1-2",
  "1/2",
  "10²",
  "0x10",
  "1e999",
  "Infinity",
  "--1",
  "%",
  ".",
  true,
])("%j is no number", (text) => {
  expect(() => read(text)).toThrow(/^B4 is .* it must be a number/);
});

test("a number that could be either of two goes by the others, or is refused", () => {
  expect([read("1,200", "0.3"), read("1,200", "0,3"), read("1.200", "0,3"), read("1.200", "$4.50")]).toEqual([
    1200, 1.2, 1200, 1.2,
  ]);
  for (const others of [[], ["12", 0.3], ["0.3", "0,3"]])
    expect(() => read("1,200", ...others)).toThrow('B4 is "1,200", which could be 1200 or 1.2');
});
