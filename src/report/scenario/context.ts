import type { DEFAULT_FIELDS } from "../../analysis/fields";
import type { Scenario } from "../../model/inputs";
import type { Expression } from "../kit/expression";
import type { Outline } from "./outline";
import type { SheetBuilder } from "../kit/sheet-builder";
import type { InputCells } from "./sheets/inputs";
import type { Voice } from "../kit/wording";

/** What every sheet of a scenario's report is made from. */
export interface Context extends Omit<InputCells, "page"> {
  inputs: Scenario;
  outline: Outline;
  voice: Voice;
  /** Whether the buyer plans alone, so that all that needs a vendor is left out. */
  alone: boolean;
  /** The results that tables show. */
  fields: readonly (typeof DEFAULT_FIELDS)[number][];
  /** The recommended policy's total profit, once Workings has it: a number shows that the functions run. */
  working: Expression;
  /** Sentences that the pane shows before anything is written. */
  findings: string[];
  /** A new sheet with its title and a line of explanation. */
  open: (title: SheetTitle, columnWidths: number[], note: string) => SheetBuilder;
}

/** In the order of their tabs. */
export const SHEET_TITLES = [
  "Summary",
  "Schedule",
  "Orders",
  "Replay",
  "Inputs",
  "Steady model",
  "Comparison",
  "Sensitivity",
  "Wholesale",
  "Deal",
  "Break-even",
  "Risk",
  "Audit",
  "Agreed",
  "Workings",
  "As planned",
] as const;

export type SheetTitle = (typeof SHEET_TITLES)[number];
