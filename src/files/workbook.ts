import { InputError, messageOf, ToolkitError } from "../model/errors";
import type { SourceFacts } from "../tables/layout/source";
import { unpacked } from "./archive";
import { excelSheets, xlsSheets } from "./excel";
import { odsSheets } from "./ods";
import { sheetSource, type SavedSheet, type SheetFilter, type SheetSource } from "./sheet";

async function zippedSheets(bytes: Uint8Array, only?: SheetFilter): Promise<SavedSheet[]> {
  const { format, parts } = unpacked(bytes, only);
  return format === "ods" ? odsSheets(parts) : excelSheets(parts, only !== undefined);
}

/** Each worksheet's saved values. Every kind of workbook but .xls is `zipped`. */
export async function readWorkbook(
  bytes: Uint8Array,
  zipped: boolean,
  facts: SourceFacts,
  only?: SheetFilter,
): Promise<SheetSource[]> {
  try {
    const sheets = await (zipped ? zippedSheets(bytes, only) : xlsSheets(bytes));
    return sheets.map((sheet) => sheetSource({ ...facts, ...sheet }));
  } catch (error) {
    if (error instanceof ToolkitError) throw error;
    throw new InputError(`The file is damaged or is not a workbook (${messageOf(error)}).`);
  }
}
