import { errorNameOf, type Failure } from "../../hosts/workbook";
import type { ErrorValue } from "../../tables/cells/cell";

export const MANUAL =
  "Excel is set to calculate manually, so formulas do not follow their inputs and may show old figures. Choose Formulas > Calculation Options > Automatic.";

const TURKISH =
  "Excel in Turkish is reported not to know an add-in's functions in formulas that the add-in enters. Use plain values, or another display language.";

const CAUSES: Partial<Record<Failure, string>> = {
  "#NAME?":
    "Excel has not loaded the add-in's functions. Close and reopen Excel, then choose Repair formulas on the first step.",
  "#CALC!": "Excel would not run the function, as happens on the web when it is given too many cells.",
  "#SPILL!": "Something is in the way of the function's results. Clear the cells below it and to its right.",
  "#REF!": "A cell that it needs is gone, or another add-in has a function of the same name.",
};

/** Why a formula of ours shows this error, and what to do. Undefined where the function itself gives the reason. */
export function causeOf(error: ErrorValue, language: string): string | undefined {
  const failure = errorNameOf(error);
  if (failure === "#NAME?" && language.startsWith("tr")) return TURKISH;
  return failure && CAUSES[failure];
}
