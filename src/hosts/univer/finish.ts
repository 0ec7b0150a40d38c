import type { FWorksheet } from "@univerjs/preset-sheets-core";
import type {} from "@univerjs/preset-sheets-data-validation";
import type { FUniver } from "@univerjs/presets";
import type { Sheet, Validation } from "../../report/kit/description";
import { COLOUR } from "../../report/kit/theme";
import { addCharts } from "./charts";
import { univerRange } from "./sheet-data";

function addValidation(api: FUniver, worksheet: FWorksheet, validation: Validation): void {
  const { DataValidationErrorStyle, DataValidationRenderMode } = api.Enum;
  const rule =
    "choices" in validation
      ? api.newDataValidation().requireValueInList([...validation.choices])
      : api.newDataValidation().requireFormulaSatisfied(validation.formula);
  rule.setOptions({
    errorStyle: DataValidationErrorStyle.STOP,
    error: validation.message,
    showErrorMessage: true,
    renderMode: DataValidationRenderMode.ARROW,
  });
  worksheet.getRange(univerRange(validation.area)).setDataValidation(rule.build());
}

/** Adds what Univer cannot take as part of a new sheet's data. */
export function finishSheet(api: FUniver, worksheet: FWorksheet, sheet: Sheet): void {
  const formulas: Record<number, Record<number, { f: string }>> = {};
  for (const { row, column, formula, formulas: all = [[formula]] } of sheet.blocks)
    all.forEach((line, y) => line.forEach((f, x) => f && ((formulas[row + y] ??= {})[column + x] = { f })));
  if (Object.keys(formulas).length > 0)
    worksheet.getRange(0, 0, sheet.height, sheet.columnWidths.length).setValues(formulas);

  const { min, percentile, max } = api.Enum.ConditionFormatValueTypeEnum;
  const stops = [{ type: min }, { type: percentile, value: 50 }, { type: max }].map((value, index) => ({
    index,
    value,
    color: COLOUR.scale[index],
  }));
  for (const place of sheet.colourScales) {
    worksheet.addConditionalFormattingRule(
      worksheet
        .newConditionalFormattingRule()
        .setColorScale(stops)
        .setRanges([univerRange(place)])
        .build(),
    );
  }
  for (const validation of sheet.validations) addValidation(api, worksheet, validation);
  addCharts(api, worksheet, sheet.charts);
}
