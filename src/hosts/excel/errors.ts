const EDITING =
  "Excel is busy with a cell that is being edited. Press Enter or Esc in the sheet, then try again.";
export const PROTECTED =
  "This workbook is protected. Choose Review > Protect Workbook to lift that, or use another workbook, then try again.";

const ADVICE: Record<string, string> = {
  InvalidOperationInCellEditMode: EDITING,
  AccessDenied:
    "Excel denied access: the workbook or a sheet is protected or read-only. Lift that on the Review tab, then try again.",
  ItemAlreadyExists:
    "A sheet name was taken while the report was being written. Try again, and the report will get new names.",
  InvalidSelection: "Select one block of cells, then try again.",
  RequestPayloadSizeLimitExceeded:
    "That is more than Excel accepts at once. Select fewer cells, then try again.",
  ResponsePayloadSizeLimitExceeded:
    "That is more than Excel hands over at once. Select fewer cells, then try again.",
};

/** An error from Office.js in words that say what to do. Any other error stays as it is. */
export function explain(error: unknown): Error {
  if (!(error instanceof OfficeExtension.Error))
    return error instanceof Error ? error : new Error(String(error));
  const fallback =
    // Some builds report edit mode under this general code.
    error.code === "InvalidOperation"
      ? `Excel refused (${error.message}) If a cell is being edited, press Enter or Esc in the sheet, then try again.`
      : `Excel could not finish (${error.code}: ${error.message}) Check that the workbook is open for editing, then try again.`;
  return new Error(ADVICE[error.code] ?? fallback, { cause: error });
}
