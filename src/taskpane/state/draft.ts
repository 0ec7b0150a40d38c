import { inWords } from "../../model/message";
import { cellOf, ErrorValue } from "../../tables/cells/cell";
import type { MarkFinder } from "../../tables/cells/numbers";
import { UNSET, valueIn } from "../../tables/scenario/values";
import { attempt, ToolkitError } from "../../model/errors";
import type { Example } from "../../model/examples";
import type { Figures } from "../../model/figures";
import { INPUTS, type InputKey, type Inputs, type InputValue, type Scenario } from "../../model/inputs";
import { problemsOf, withDefaults } from "../../model/scenario";
import type { Found } from "../../report/scenario/discovery";
import { exampleOutline, type Outline } from "../../report/scenario/outline";

/** What is typed in each input's box. */
export type Texts = Partial<Record<InputKey, string>>;

/** A scenario while it is being edited. */
export interface Draft {
  texts: Texts;
  outline: Outline;
  /** What else is known of the item, for a schedule that is added later. */
  figures?: Figures;
}

export interface Parsed {
  inputs: Partial<Scenario>;
  errors: Partial<Record<InputKey, string>>;
  /** Undefined while there is an error. */
  scenario?: Scenario;
}

/** The pane shows a decimal point, so a typed point is one. A comma before three digits stays in doubt. */
export function typedMark(text: string): MarkFinder {
  return () => (text.includes(".") ? "." : undefined);
}

export function parseTexts(texts: Texts): Parsed {
  const values: Partial<Record<InputKey, InputValue>> = {};
  const errors: Parsed["errors"] = {};
  for (const { key } of INPUTS) {
    const text = texts[key] ?? "";
    const value = attempt(() => valueIn(key, cellOf(text), typedMark(text)));
    if (value instanceof ToolkitError) errors[key] = value.message;
    else if (value !== undefined) values[key] = value;
  }
  const inputs = values as Partial<Scenario>;
  for (const { key, message } of problemsOf(inputs)) if (key) errors[key] ??= inWords(message);
  return {
    inputs,
    errors,
    scenario: Object.keys(errors).length === 0 ? withDefaults(inputs as Inputs) : undefined,
  };
}

export function textsOf(inputs: Partial<Scenario>): Texts {
  return Object.fromEntries(INPUTS.map(({ key }) => [key, String(inputs[key] ?? "")]));
}

export function draftOfExample(example: Example): Draft {
  return { texts: textsOf(withDefaults(example.inputs)), outline: exampleOutline(example) };
}

/** A cell that could not be read comes along as it is, to be mended in the form. */
export function draftOfFound({ reading, cells, outline }: Found): Draft {
  const texts = textsOf(reading.values);
  for (const [key, { cell }] of cells) {
    if (texts[key] === "" && cell !== null && cell !== UNSET)
      texts[key] = cell instanceof ErrorValue ? cell.code : String(cell);
  }
  return { texts: { ...texts, accounting: texts.accounting || "paper" }, outline, figures: reading.values };
}
