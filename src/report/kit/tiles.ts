import { area } from "./description";
import type { Operand } from "./expression";
import type { SheetBuilder } from "./sheet-builder";
import { STYLE } from "./theme";

/** A label, a value, and its number format. */
export type Tile = [Operand, Operand, string | undefined];

export const TILE_ROWS = 2;

/** Key figures side by side, each across its span of columns. */
export function tiles(page: SheetBuilder, all: readonly Tile[], spans: readonly number[]): void {
  const { row } = page;
  let column = 0;
  all.forEach(([label, value, format], index) => {
    const [top, bottom] = [row, row + 1].map((line) => area(line, column, 1, spans[index]));
    page.cells(row, column, [[label], [value]]);
    if (spans[index] > 1) page.sheet.merges.push(top, bottom);
    page.style(top, { ...STYLE.header, align: "center" });
    page.style(bottom, { ...STYLE.figure, format });
    column += spans[index];
  });
  page.sheet.rowHeights.set(row, 24).set(row + 1, 40);
  page.row += TILE_ROWS;
}
