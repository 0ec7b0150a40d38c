import { area, type Sheet, type Validation } from "../../report/kit/description";
import { ALERT_TITLE } from "../workbook";
import { rangeAt } from "./format";

function queue(worksheet: Excel.Worksheet, validations: readonly Validation[]): void {
  for (const validation of validations) {
    const { dataValidation } = rangeAt(worksheet, validation.area);
    dataValidation.clear();
    dataValidation.rule =
      "choices" in validation
        ? { list: { inCellDropDown: true, source: validation.choices.join(",") } }
        : { custom: { formula: validation.formula } };
    dataValidation.errorAlert = {
      title: ALERT_TITLE,
      message: validation.message,
      showAlert: true,
      style: "Stop",
    };
  }
}

/** The rules in the user's language and separators. Only a cell can translate, so each spends a moment in one beside the report. */
async function translated(worksheet: Excel.Worksheet, sheet: Sheet): Promise<Validation[]> {
  const { validations, columnWidths } = sheet;
  const cells = rangeAt(worksheet, area(0, columnWidths.length, validations.length));
  cells.formulas = validations.map((validation) => ["formula" in validation ? validation.formula : ""]);
  cells.load("formulasLocal");
  cells.clear();
  await worksheet.context.sync();
  return validations.map((validation, row) =>
    "formula" in validation ? { ...validation, formula: String(cells.formulasLocal[row][0]) } : validation,
  );
}

/** Excel may want a rule's formula as its user would type it, as it does a name's. English is tried first. */
export async function addValidations(worksheet: Excel.Worksheet, sheet: Sheet): Promise<void> {
  try {
    queue(worksheet, sheet.validations);
    await worksheet.context.sync();
  } catch {
    const { context } = worksheet;
    // An object from a batch that failed may not have been made.
    const again = context.workbook.worksheets.getItem(sheet.name);
    queue(again, await translated(again, sheet));
  }
}
