import { INPUT, NUMERIC_INPUTS, type NumericKey, type Scenario } from "../../../model/inputs";
import { canVary, type Outline } from "../../../report/scenario/outline";
import { settingsOf } from "../../../report/scenario/settings";

export interface OptionsProps {
  outline: Outline;
  scenario: Scenario;
  onChange: (outline: Outline) => void;
}

/** Analyses move an input by shares of its value, so it needs one that is not 0. */
export function variableInputs(scenario: Scenario): NumericKey[] {
  return NUMERIC_INPUTS.map(({ key }) => key).filter((key) => canVary(key, scenario));
}

export function choicesOf(keys: readonly NumericKey[]): [NumericKey, string][] {
  return keys.map((key) => [key, INPUT[key].name]);
}

/** Why an outline cannot be written yet. */
export function outlineProblem(outline: Outline): string | undefined {
  const settings = settingsOf(outline);
  const invalid = settings.find(({ value }) => Number.isNaN(value));
  if (invalid) return `Correct the setting "${invalid.label}".`;
  if (outline.grids.some(({ rows, columns }) => rows === columns))
    return "A grid needs two different inputs.";
  if (new Set(settings.map(({ label }) => label)).size < settings.length)
    return "The same grid or question is there twice. Change or remove one.";
  return undefined;
}
