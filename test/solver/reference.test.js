import { createScenario } from "../../src/model/scenario";
import { solve, STRUCTURE } from "../../src/solver/structures";
import limits from "../fixtures/limits.json";
import optima from "../fixtures/optima.json";
import twinPeaks from "../fixtures/twin-peaks.json";
import { expectFeasible } from "../support/feasible";
import { relativeGap } from "../support/scenarios";

describe.each([
  ["optima", optima, ["integrated", "vendor", "buyer"]],
  ["twin peaks", twinPeaks, ["integrated"]],
  ["limits", limits, ["integrated", "buyer"]],
])("%s", (_, cases, structures) => {
  test.each(structures)("%s reaches every reference optimum", (structure) => {
    const { objective } = STRUCTURE[structure];
    // A few scenarios have no reference for the vendor.
    const known = cases.filter((reference) => reference[structure]);
    expect(known.length).toBeGreaterThanOrEqual(0.95 * cases.length);
    const missed = known.filter((reference) => {
      const scenario = createScenario(reference.scenario);
      const best = solve(scenario, structure);
      expectFeasible(scenario, structure, best);
      return !(
        relativeGap(best[objective], reference[structure][objective]) < (structure === "vendor" ? 1e-5 : 1e-7)
      );
    });
    expect(missed).toEqual([]);
  });
});
