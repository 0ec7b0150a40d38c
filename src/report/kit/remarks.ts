import type { Remark } from "../../findings";
import type { SheetBuilder } from "./sheet-builder";
import { STYLE } from "./theme";

export const REMARKS_LABEL = "How the table was read";

/** What was converted, assumed or passed over, warnings first. Nothing if there is none. */
export function remarksBlock(page: SheetBuilder, remarks: readonly Remark[]): void {
  if (remarks.length === 0) return;
  page.heading(REMARKS_LABEL);
  for (const level of ["Warning", "Note"])
    for (const { text } of remarks.filter((remark) => remark.level === level))
      page.paragraph(`${level}: ${text}`, level === "Warning" ? STYLE.remark : STYLE.note);
}
