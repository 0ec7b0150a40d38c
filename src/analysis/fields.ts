import { attempt, ToolkitError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import type { Outcome } from "../model/profit";
import { withValid } from "../model/scenario";
import { solve, type Structure } from "../solver/structures";
import { notesOn } from "./notes";

/** The results that a user can ask for. `kind` decides how a report formats one. */
export const FIELD = {
  T: { header: "Cycle time", kind: "time", meaning: "Periods between deliveries" },
  tau: { header: "Preservation spend", kind: "money", meaning: "Per period" },
  p: { header: "Price", kind: "price", meaning: "What customers pay" },
  vendor: { header: "Vendor profit", kind: "money", meaning: "Per period" },
  buyer: { header: "Buyer profit", kind: "money", meaning: "Per period" },
  total: { header: "Total profit", kind: "money", meaning: "Per period" },
  demand: { header: "Demand", kind: "units", meaning: "Units sold per period" },
  Q: { header: "Delivery size", kind: "units", meaning: "Units per delivery" },
  t1: { header: "Production delay", kind: "time", meaning: "The vendor's idle time in each cycle" },
  w: { header: "Wholesale price", kind: "price", meaning: "The input, or the best one under wholesale" },
  spoiled: { header: "Units spoiled", kind: "units", meaning: "Per cycle" },
  spoiled_share: { header: "Share spoiled", kind: "share", meaning: "Of each delivery" },
  defectives: { header: "Defective units", kind: "units", meaning: "Per cycle, on average" },
  preservation_gain: {
    header: "Gain from preservation",
    kind: "money",
    meaning: "Total profit less the best total with no preservation",
  },
  notes: { header: "Notes", kind: "text", meaning: "What binds, who loses money, and any flaw that applies" },
} as const;

export type Field = keyof typeof FIELD;
export type NumericField = Exclude<Field, "notes">;

export const FIELDS = Object.keys(FIELD) as Field[];
export const NUMERIC_FIELDS = FIELDS.filter((field) => field !== "notes");
export const DEFAULT_FIELDS = ["T", "tau", "p", "vendor", "buyer", "total"] as const;

/** One result, or the reason why there is none. */
export type Answer = number | string | ToolkitError;

/** A numeric field of an optimum. */
export function measureOf(
  scenario: Scenario,
  structure: Structure,
  outcome: Outcome,
  field: NumericField,
): number {
  if (field !== "preservation_gain") return outcome[field];
  if (outcome.tau === 0 && structure === "integrated") return 0;
  return outcome.total - solve(withValid(scenario, "y0", 0), structure).total;
}

export function solveFor(scenario: Scenario, structure: Structure, field: NumericField): number {
  return measureOf(scenario, structure, solve(scenario, structure), field);
}

/** Solves once and picks the fields. A failure fills them all, and `notes` says why. */
export function solveFields(
  scenario: Scenario | ToolkitError,
  structure: Structure,
  fields: readonly Field[],
): Answer[] {
  if (scenario instanceof ToolkitError) return failedFields(scenario, fields);
  const outcome = attempt(() => solve(scenario, structure));
  if (outcome instanceof ToolkitError) return failedFields(outcome, fields);
  return pickFields(scenario, structure, outcome, fields);
}

export function pickFields(
  scenario: Scenario,
  structure: Structure,
  outcome: Outcome,
  fields: readonly Field[],
): Answer[] {
  return fields.map((field) =>
    field === "notes"
      ? notesOn(scenario, structure, outcome).join(" ")
      : attempt(() => measureOf(scenario, structure, outcome, field)),
  );
}

function failedFields(error: ToolkitError, fields: readonly Field[]): Answer[] {
  return fields.map((field) => (field === "notes" ? error.message : error));
}
