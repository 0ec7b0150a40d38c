import type { Remark } from "../../findings";
import type { SheetBuilder } from "./sheet-builder";
import { STYLE } from "./theme";

export const REMARKS_LABEL = "How the table was read";

/** A remark's cell starts with the label of its level. */
const LEVELS = (["Warning", "Note"] as const).map((level) => ({ level, label: `${level}: ` }));

/** What was converted, assumed or passed over, warnings first. Nothing if there is none. */
export function remarksBlock(page: SheetBuilder, remarks: readonly Remark[]): void {
  if (remarks.length === 0) return;
  page.heading(REMARKS_LABEL);
  for (const { level, label } of LEVELS)
    for (const { text } of remarks.filter((remark) => remark.level === level))
      page.paragraph(label + text, level === "Warning" ? STYLE.remark : STYLE.note);
}

/** The remarks of such a block, from the texts down a sheet's first column. */
export function remarksAmong(texts: readonly string[]): Remark[] {
  const remarks: Remark[] = [];
  for (const text of texts.slice(texts.indexOf(REMARKS_LABEL) + 1 || texts.length)) {
    const found = LEVELS.find(({ label }) => text.startsWith(label));
    if (!found) break;
    remarks.push({ level: found.level, text: text.slice(found.label.length) });
  }
  return remarks;
}
