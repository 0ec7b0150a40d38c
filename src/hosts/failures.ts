import type { ErrorValue } from "../tables/cells/cell";

const FAILURES = ["#NAME?", "#CALC!", "#SPILL!", "#N/A", "#VALUE!", "#REF!", "#NUM!", "#DIV/0!"] as const;

export type Failure = (typeof FAILURES)[number];

/**
 * The English name of an error that a formula has ended in. Undefined while it is busy, and for an
 * error in another language, save that only the one for an unknown name ends in a question mark.
 */
export function errorNameOf({ code }: ErrorValue): Failure | undefined {
  return code.endsWith("?") ? "#NAME?" : FAILURES.find((failure) => failure === code);
}
