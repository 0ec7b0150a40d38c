import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { mersenne } from "pure-rand/generator/mersenne";
import { attempt, InputError, show, ToolkitError } from "../model/errors";
import { INPUT, labelOf, NUMERIC_INPUTS, type NumericKey, type Scenario } from "../model/inputs";
import { demandAt, goodOutput, outcomeAt, spoilageOf, type Outcome } from "../model/profit";
import { withDefaults, withInput, withValid } from "../model/scenario";
import { delayUnder, solve, type Structure } from "../solver/structures";
import { describe, triangular, type Statistics, type Triangle } from "./statistics";
import { mapTask, type Task } from "../tasks/task";

export const DEFAULT_DRAWS = 10_000;
export const MOST_DRAWS = 200_000;
/** So that an empty cell, which can arrive as 0, gives the default. */
export const DEFAULT_SEED = 0;

export interface Uncertainty extends Triangle {
  key: NumericKey;
}

export interface RiskOptions {
  draws?: number;
  seed?: number;
  structure?: Structure;
}

export interface Risk {
  /** Profits with the recommended policy held fixed, over every draw. */
  vendor: Statistics;
  buyer: Statistics;
  total: Statistics;
  /** Draws whose shelf life is under the recommended cycle. They count with the cycle cut to fit. */
  infeasible: number;
  /** The total when each draw is re-optimised; undefined if no draw can be. */
  reoptimised: Statistics | undefined;
  /** Draws in which no policy at all is feasible, which `reoptimised` leaves out. */
  unsolved: number;
}

/** Rules and limits are the company's own choice, so they are not drawn. */
export function canBeUncertain(key: NumericKey): boolean {
  return INPUT[key].group !== "Rules and limits";
}

function check(scenario: Scenario, uncertainty: readonly Uncertainty[], draws: number, seed: number): void {
  if (!(Number.isInteger(draws) && draws >= 1 && draws <= MOST_DRAWS)) {
    throw new InputError(
      `draws is ${show(draws)}; it must be a whole number from 1 to the limit of 200,000.`,
    );
  }
  if (!(Number.isInteger(seed) && Math.abs(seed) < 2 ** 31)) {
    throw new InputError(`seed is ${show(seed)}; it must be a whole number within ±2,147,483,647.`);
  }
  uncertainty.forEach(({ key, low, likely, high }, index) => {
    if (!canBeUncertain(key))
      throw new InputError(`${labelOf(key)} is a rule that you set, so it cannot be uncertain.`);
    if (uncertainty.findIndex((other) => other.key === key) < index)
      throw new InputError(`${labelOf(key)} is listed twice in uncertainty.`);
    if (!(low <= likely && likely <= high)) {
      throw new InputError(
        `${labelOf(key)} has low ${show(low)}, likely ${show(likely)} and high ${show(high)}; they must be in rising order.`,
      );
    }
    withInput(scenario, key, low);
    withInput(scenario, key, high);
  });
}

/** What the committed policy earns when the inputs turn out as drawn. Demand is floored at 0 and capped by capacity. */
function committed(drawn: Scenario, policy: Outcome): Outcome {
  const T = Math.min(policy.T, drawn.l);
  const servable = goodOutput(drawn) / (1 + spoilageOf(drawn, T, policy.tau).waste);
  return outcomeAt(
    drawn,
    { T, tau: policy.tau, p: policy.p },
    Math.min(demandAt(drawn, policy.p), servable),
    drawn.t1,
  );
}

/** Draws independent triangular inputs from a seeded Mersenne Twister. */
export function* simulate(
  given: Scenario,
  uncertainty: readonly Uncertainty[],
  options: RiskOptions = {},
): Task<Risk> {
  const { draws = DEFAULT_DRAWS, seed = DEFAULT_SEED, structure = "integrated" } = options;
  const scenario = withValid(given, { t1: delayUnder(given, structure) });
  check(scenario, uncertainty, draws, seed);
  const policy = solve(scenario, structure);
  // A fixed order of draws, so that sorting the rows of the table changes nothing.
  const ordered = NUMERIC_INPUTS.flatMap(({ key }) => uncertainty.filter((row) => row.key === key));
  const generator = mersenne(seed);
  const [vendors, buyers, totals, best] = Array.from({ length: 4 }, () => new Float64Array(draws));
  let infeasible = 0;
  let solved = 0;

  const drawn = withDefaults(scenario);
  for (let draw = 0; draw < draws; draw++) {
    for (const row of ordered) drawn[row.key] = triangular(row, uniformFloat64(generator));
    // Where the wholesale price is a decision, it is part of the commitment.
    if (policy.w !== scenario.w) drawn.w = policy.w;
    if (drawn.l < policy.T) infeasible++;
    const outcome = committed(drawn, policy);
    vendors[draw] = outcome.vendor;
    buyers[draw] = outcome.buyer;
    totals[draw] = outcome.total;
    const optimum = attempt(() => solve(drawn, structure));
    if (!(optimum instanceof ToolkitError)) best[solved++] = optimum.total;
    yield { step: "Drawing the risks", share: draw / draws };
  }

  const [vendor, buyer, total] = yield* mapTask([vendors, buyers, totals], describe);
  const reoptimised = solved > 0 ? describe(best.subarray(0, solved)) : undefined;
  return { vendor, buyer, total, infeasible, reoptimised, unsolved: draws - solved };
}
