import { sentencesOf } from "../../src/findings";
import { InputError } from "../../src/model/errors";
import { exp, ln } from "../../src/store/trial/arithmetic";
import { checkQuotes } from "../../src/store/trial/inputs";
import { formatDays, parseDays } from "../../src/store/trial/weekdays";
import { berries, quote } from "./stores";

test.each([
  ["Mon Wed Fri", "Mon Wed Fri"],
  ["Mon-Sat", "Mon Tue Wed Thu Fri Sat"],
  ["Monday, Thursday", "Mon Thu"],
  ["Fri-Mon", "Mon Fri Sat Sun"],
  ["tues/THURS. and saturdays", "Tue Thu Sat"],
  ["Mon – Wed; Sat to Sun", "Mon Tue Wed Sat Sun"],
  ["Mon-Wed-Fri", "Mon Wed Fri"],
  ["weekdays", "Mon Tue Wed Thu Fri"],
  ["any", "Mon Tue Wed Thu Fri Sat Sun"],
])("delivery days %s are %s", (text, days) => {
  expect(formatDays(parseDays(text))).toBe(days);
});

test.each(["", "T", "Mon-", "month", "1 3 5", "all but Sunday"])("delivery days %j are refused", (text) => {
  expect(() => parseDays(text)).toThrow(/^Delivery days \(days\) is/);
});

test.each([
  [{ lead: 1.5 }, "Lead time"],
  [{ lead: 29 }, "Lead time"],
  [{ l: 0.9 }, "Shelf life (l) is 0.9 days"],
  [{ l: 2, period: "year" }, "Shelf life (l) is 730 days"],
  [{ period: "season" }, "Period"],
  [{ a: 1e200 }, "too far apart in size"],
  [{ cv: NaN }, "Demand variability"],
  [{ fresh: 40 }, "Share picking freshest"],
  [{ pack: -1 }, "Case pack"],
  [{ fill_min: 95 }, "Least availability"],
  [{ d_tue: -1 }, "Tuesday demand"],
  [{ d_mon: 0, d_tue: 0, d_wed: 0, d_thu: 0, d_fri: 0, d_sat: 0, d_sun: 0 }, "every weekday"],
])("%j is named as bad input", (changes, words) => {
  expect(() => berries(changes)).toThrow(InputError);
  expect(() => berries(changes)).toThrow(words);
});

test("weekday demands are scaled to a mean of 1, and what is assumed is noted", () => {
  const { factors, cv, findings } = berries({ cv: undefined, d_mon: 10, d_sat: 30, d_sun: 0 });
  expect(factors.map((factor) => (factor * 120) / 7)).toEqual(
    [10, 20, 20, 20, 20, 30, 0].map((x) => expect.closeTo(x)),
  );
  expect(cv).toBe(0.3);
  expect(sentencesOf(findings)).toEqual([
    expect.stringContaining("0.3 is assumed"),
    expect.stringContaining("not given"),
  ]);
});

test.each([
  [[quote("A"), quote("A")], "Two quotes"],
  [[quote(" ")], "no name"],
  [[quote("A", { removes: 30 })], 'Spoilage that "A" removes'],
  [[quote("A", { days: -1 })], "Days of life"],
])("bad quotes %# are named", (quotes, words) => {
  expect(() => checkQuotes(quotes)).toThrow(words);
});

test("exp and ln agree with the engine's own", () => {
  for (let x = -290; x < 290; x += 0.37) {
    expect(Math.abs(exp(x) / Math.exp(x) - 1)).toBeLessThan(1e-11);
    expect(Math.abs(ln(Math.exp(x)) - x)).toBeLessThan(1e-12);
  }
});
