// How often a much finer search beats the solver, on random scenarios that are harder than the references.
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { attempt, ToolkitError } from "../../src/model/errors";
import { Maximiser } from "../../src/solver/maximiser";
import { solve, STRUCTURE } from "../../src/solver/structures";
import { randomScenario } from "../support/random-scenario";
import { line } from "./measure";

const SCENARIOS = { integrated: 100_000, buyer: 100_000, vendor: 100_000, wholesale: 10_000 };
const FINER = 4;

/** Runs `work` with every search scanning more finely. */
function finely(work) {
  const { run } = Maximiser.prototype;
  Maximiser.prototype.run = function () {
    const { spacing } = this;
    this.spacing = {
      stride: spacing.stride / FINER,
      grain: spacing.grain / FINER,
      tolerance: spacing.tolerance,
    };
    try {
      return run.call(this);
    } finally {
      this.spacing = spacing;
    }
  };
  const result = attempt(work);
  Maximiser.prototype.run = run;
  return result;
}

export function run() {
  console.log(`Random scenarios in which a search ${FINER} times finer does better`);
  for (const [structure, count] of Object.entries(SCENARIOS)) {
    const { objective } = STRUCTURE[structure];
    const generator = mersenne(1);
    const draw = (index) =>
      randomScenario(() => uniformFloat64(generator), {
        limits: index % 2,
        accounting: structure === "wholesale" ? "cash" : undefined,
      });
    const scenarios = Array.from({ length: count }, (_, index) => draw(index));
    const found = scenarios.map((scenario) => attempt(() => solve(scenario, structure)));
    const finer = finely(() => scenarios.map((scenario) => attempt(() => solve(scenario, structure))));
    const solvable = finer
      .map((best, index) => ({ best, ours: found[index] }))
      .filter(({ best }) => !(best instanceof ToolkitError));
    const tolerance = objective === "vendor" ? 1e-5 : 1e-7;
    const missed = solvable.filter(
      ({ best, ours }) => !(best[objective] - ours[objective] <= tolerance * Math.abs(best[objective])),
    );
    line(
      structure,
      `${missed.length}/${solvable.length}`,
      `(${missed.filter(({ best }) => best[objective] > 0).length} where the leader can profit)`,
    );
  }
}
