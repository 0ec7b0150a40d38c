// The library: the solver and its analyses, with inputs checked on the way in.
import { breakEven as findBreakEven } from "./analysis/breakeven";
import { compare as compareChecked, type Compared } from "./analysis/comparison";
import { contract as contractFor, type Contract } from "./analysis/contract";
import type { NumericField } from "./analysis/fields";
import { findingsOn } from "./analysis/notes";
import { simulate as simulateChecked, type Risk, type RiskOptions, type Uncertainty } from "./analysis/risk";
import { sentencesOf } from "./findings";
import { finish } from "./tasks/task";
import { readNumber, readNumericField, readNumericInput, readStructure } from "./tables/arguments";
import type { Inputs, NumericKey } from "./model/inputs";
import type { Outcome, Policy } from "./model/profit";
import { createScenario } from "./model/scenario";
import { evaluateUnder, solve, type Structure } from "./solver/structures";

export {
  demandFromElasticity,
  fitDemand,
  fitPreservation,
  fitSpoilage,
  type DemandFit,
} from "./estimate/fits";
export { estimate, fitHistory, readRows } from "./library/own-data";
export type { EstimatedItem, EstimateOptions, Rows } from "./library/own-data";
export { schedule, trial, type Advice, type Offer, type Trial } from "./library/store";
export { scheduleItems, type ScheduledItem, type ScheduleOptions } from "./library/plan";
export { combinedQuote, type Quote } from "./model/quote";
export type { Investment, Truck } from "./library/trucks";
export { replay, type Replayed, type ReplayOptions } from "./library/replay";
export { order, type OrderLine } from "./library/order";
export type { StoreInputs } from "./store/trial/inputs";
export type { Fit as HistoryFit } from "./library/own-data";
export type { Remark } from "./findings";
export { InfeasibleError, InputError, ToolkitError } from "./model/errors";
export { EXAMPLES, PAPER_EXAMPLE } from "./model/examples";
export { INPUTS, type Accounting } from "./model/inputs";
export type {
  Compared,
  Contract,
  Inputs,
  NumericField,
  NumericKey,
  Outcome,
  Policy,
  Risk,
  RiskOptions,
  Structure,
  Uncertainty,
};

/** The best policy under a structure, what it earns, and notes on what binds. */
export function optimize(inputs: Inputs, structure?: Structure): Outcome & { notes: string[] } {
  const [scenario, leader] = [createScenario(inputs), readStructure(structure)];
  const outcome = solve(scenario, leader);
  return { ...outcome, notes: sentencesOf(findingsOn(scenario, leader, outcome)) };
}

/** What a given policy earns. */
export function evaluate(inputs: Inputs, { T, tau, p }: Policy, structure?: Structure): Outcome {
  const policy = { T: readNumber("T", T), tau: readNumber("tau", tau), p: readNumber("p", p) };
  return evaluateUnder(createScenario(inputs), policy, readStructure(structure));
}

/** The best policy under each structure. */
export function compare(inputs: Inputs, structures?: readonly Structure[]): Compared[] {
  return compareChecked(
    createScenario(inputs),
    structures?.map((structure) => readStructure(structure)),
  );
}

/** Terms under which the buyer freely picks the integrated policy. */
export function contract(inputs: Inputs, fallback?: Structure, vendorShare?: number): Contract {
  return contractFor(createScenario(inputs), readStructure(fallback, "fallback", "buyer"), vendorShare);
}

/** The nearest value of an input at which the re-optimised field reaches the target. */
export function breakEven(
  inputs: Inputs,
  input: NumericKey,
  field: NumericField,
  target: number,
  structure?: Structure,
): number {
  const key = readNumericInput("input", input);
  return finish(
    findBreakEven(
      createScenario(inputs),
      key,
      readNumericField(field),
      readNumber("target", target),
      readStructure(structure),
    ),
  );
}

/** The spread of profit under triangular inputs, with the recommended policy held fixed. */
export function simulate(
  inputs: Inputs,
  uncertainty: readonly Uncertainty[],
  options: RiskOptions = {},
): Risk {
  const rows = uncertainty.map((row) => ({ ...row, key: readNumericInput("key", row.key) }));
  return finish(
    simulateChecked(createScenario(inputs), rows, {
      ...options,
      structure: readStructure(options.structure),
    }),
  );
}
