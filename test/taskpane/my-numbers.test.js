import { evaluate } from "../../src/model/profit";
import { FIRST_ANSWERS, imply } from "../../src/taskpane/state/my-numbers";

// prettier-ignore
const ANSWERS = {
  ...FIRST_ANSWERS, price: "$4", sales: "1 000", elasticity: "-1,5", l: "6", cycle: "3", spoiled: "14%",
  quote: "50", reduction: "50%", w: "2.7", c: "1.6", P: "3000", k_b: "120", k_v: "260",
};
const implied = (changes) => imply({ ...ANSWERS, ...changes }, undefined, false);

test("under today's policy the implied inputs give back today's sales and spoilage", () => {
  const { scenario, today } = implied();
  expect(scenario).toMatchObject({ a: 2500, b: 375, y0: 0.02, accounting: "cash" });
  expect(evaluate(scenario, today)).toMatchObject({ demand: 1000, spoiled_share: expect.closeTo(0.14, 10) });
});

test("no quote means no preservation, but half a quote is incomplete", () => {
  expect(implied({ quote: "", reduction: "" }).scenario.y0).toBe(0);
  expect(implied({ reduction: " " })).toMatchObject({ missing: ["Spoilage that it removes"] });
});

test.each([
  [{ spoiled: "14" }, "spoiled", /such as 5%/],
  [{ cycle: "7" }, "cycle", /shelf life of 6/],
  [{ sales: "1,000" }, "sales", /could be 1000 or 1/],
  [{ elasticity: "0" }, "elasticity", /above 0/],
  [{ k_b: "0" }, "k_b", /above 0/],
])("%j is marked on its own box, and gives no advice", (changes, box, message) => {
  const { errors, scenario } = implied(changes);
  expect([errors, scenario]).toEqual([{ [box]: expect.stringMatching(message) }, undefined]);
});
