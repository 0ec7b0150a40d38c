import { PAPER_EXAMPLE } from "../../src/model/examples";
import { createScenario } from "../../src/model/scenario";

export const PAPER = PAPER_EXAMPLE.inputs;
/** The paper's inputs with both of its flaws corrected. */
export const CASH = { ...PAPER, t1: undefined, accounting: "cash" };

export const paper = (changes) => createScenario({ ...PAPER, ...changes });
export const cash = (changes) => createScenario({ ...CASH, ...changes });

/** Inputs as two columns of cells. */
export const down = (inputs) => Object.entries(inputs).filter(([, value]) => value !== undefined);

/** Items as a header row and a row each. */
export function across(...items) {
  const keys = [...new Set(items.flatMap((item) => down(item).map(([key]) => key)))];
  return [keys, ...items.map((item) => keys.map((key) => item[key] ?? "none"))];
}

export function relativeGap(found, expected) {
  return Math.abs(found - expected) / (Math.abs(expected) || 1);
}
