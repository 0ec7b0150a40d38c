import { finding, isWarning, paragraphOf } from "../findings";
import { attempt, InputError, isolated, ToolkitError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import type { Outcome, Policy } from "../model/profit";
import { withValid } from "../model/scenario";
import { solve, type Structure } from "../solver/structures";
import { findingsOn, untriedPrice, type Listed } from "./notes";
import { gainsOver, isTodayField, TODAY_FIELD, type Gains } from "./gains";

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

/** The default fields, less the parties' own profits where the buyer plans alone. */
export function fieldsShown(alone = false): (typeof DEFAULT_FIELDS)[number][] {
  return DEFAULT_FIELDS.filter((field) => !alone || (field !== "vendor" && field !== "buyer"));
}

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
  return outcome.total - solve(withValid(scenario, { y0: 0 }), structure).total;
}

export function solveFor(scenario: Scenario, structure: Structure, field: NumericField): number {
  return measureOf(scenario, structure, solve(scenario, structure), field);
}

export const WARNING_FIELD = {
  doubts: { header: "Needs a look", kind: "text", meaning: "The notes that are warnings. Only on request." },
  untried: {
    header: "Untried price",
    kind: "units",
    meaning: "1 if the price lies outside those observed, else 0. Only on request.",
  },
} as const;

/** What `PT.OPTIMIZE` can give: the fields, those that compare with today, and those that warn. */
export const ITEM_FIELD = { ...FIELD, ...TODAY_FIELD, ...WARNING_FIELD };
export type ItemField = keyof typeof ITEM_FIELD;

/** `today` is today's policy, or why there is none. */
type Item = Listed & { today?: Policy | ToolkitError };

const NO_TODAY = new InputError("Only PT.OPTIMIZE compares with today.");

/** Solves once and picks the fields. A failure, of `scenarioOf` too, fills them all, and `notes` says why. */
export function solveFields(
  scenarioOf: () => Scenario,
  structure: Structure,
  fields: readonly ItemField[],
  item: Item = {},
): Answer[] {
  const answers = isolated(() => pickFields(scenarioOf(), structure, fields, item));
  return answers instanceof ToolkitError ? failedFields(answers, fields) : answers;
}

function pickFields(
  scenario: Scenario,
  structure: Structure,
  fields: readonly ItemField[],
  item: Item,
): Answer[] {
  const outcome = solve(scenario, structure);
  const { today = NO_TODAY } = item;
  const compared = fields.some(isTodayField);
  const gains =
    !compared || today instanceof ToolkitError
      ? today
      : attempt(() => gainsOver(today, scenario, structure, outcome));
  return fields.map((field) => {
    if (isTodayField(field)) return gains instanceof ToolkitError ? gains : (gains as Gains)[field];
    if (field === "untried") return untriedPrice(outcome.p, item.values ?? {}) ? 1 : 0;
    if (field !== "notes" && field !== "doubts")
      return attempt(() => measureOf(scenario, structure, outcome, field));
    const findings = findingsOn(scenario, structure, outcome, item);
    if (compared && gains instanceof ToolkitError) findings.unshift(finding("problem", gains.message));
    return paragraphOf(field === "notes" ? findings : findings.filter(isWarning));
  });
}

export function failedFields(error: ToolkitError, fields: readonly string[]): Answer[] {
  return fields.map((field) => (field === "notes" || field === "doubts" ? error.message : error));
}
