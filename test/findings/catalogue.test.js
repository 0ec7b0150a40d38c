import { AREAS, finding, remarksOf, wordsOf } from "../../src/findings";
import { inWords, naming } from "../../src/model/message";

test("no two entries of the catalogue have the same kind", () => {
  const kinds = AREAS.flatMap(({ warnings, notes }) => [...Object.keys(warnings), ...Object.keys(notes)]);
  expect(kinds.filter((kind, place) => kinds.indexOf(kind) < place)).toEqual([]);
});

test("a finding is plain data, and takes its level from the catalogue", () => {
  const findings = JSON.parse(JSON.stringify([finding("takenAsShut", 2), finding("noReplay", "Why.")]));
  expect(remarksOf(findings)).toEqual([
    { level: "Note", text: "Taken as shut: 2 days." },
    { level: "Warning", text: "There is no replay, since the earlier days alone give no plan. Why." },
  ]);
});

test.each([
  [{ item: "Milk" }, /^"Milk": Taken/],
  [{ item: 1200 }, /^1,200 items: Taken/],
  [{ table: "History" }, /^History: Taken/],
])("a finding on %j says so", (subject, words) =>
  expect(wordsOf({ ...finding("takenAsShut", 2), ...subject })).toMatch(words),
);

test("a message calls an input by the user's heading, where there is one", () => {
  const [life, cost] = ["l", "c"].map((key) => ({ key, label: `Ours (${key})` }));
  const message = naming`${naming`${life} is 0`}, and so is ${cost}.`;
  expect(inWords(message, { l: "MHD" })).toBe("MHD is 0, and so is Ours (c).");
});
