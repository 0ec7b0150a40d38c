import { sentencesOf } from "../findings";
import { attempt, ToolkitError } from "../model/errors";
import type { Scenario } from "../model/inputs";
import type { Outcome } from "../model/profit";
import { solve, STANDARD_STRUCTURES, type Structure } from "../solver/structures";
import { findingsOn } from "./notes";

export interface Compared {
  structure: Structure;
  outcome: Outcome | ToolkitError;
  /** The total as a share of the integrated total; undefined when that is no profit. */
  share: number | undefined;
  notes: string[];
}

/** The optimum under each structure. Throws only when even the integrated one does not exist. */
export function compare(
  scenario: Scenario,
  structures: readonly Structure[] = STANDARD_STRUCTURES,
): Compared[] {
  const together = solve(scenario, "integrated");
  return structures.map((structure) => {
    const outcome = structure === "integrated" ? together : attempt(() => solve(scenario, structure));
    if (outcome instanceof ToolkitError)
      return { structure, outcome, share: undefined, notes: [outcome.message] };
    const share = together.total > 0 ? outcome.total / together.total : undefined;
    return { structure, outcome, share, notes: sentencesOf(findingsOn(scenario, structure, outcome)) };
  });
}
