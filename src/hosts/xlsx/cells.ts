import type { Answer } from "../../analysis/fields";
import { columnLetters, type Block, type Sheet, type Style } from "../../report/kit/description";
import { styledRows } from "../styled-rows";
import { errorCode, POINTS_PER_PIXEL } from "../workbook";
import type { Styles } from "./styles";
import { escaped, escapedCell, SPREADSHEET, type Numbering } from "./xml";

const LONGEST_TEXT = 32_767;

/** What the cells of every sheet refer to by number. */
export interface Shared {
  styles: Styles;
  texts: Numbering;
}

/** A cell's type and content: all that follows its address and style. A formula is saved with its value. */
function contentOf(value: Answer, formula: string | undefined, texts: Numbering): string {
  const code = formula ? `<f>${escaped(formula.slice(1))}</f>` : "";
  if (typeof value === "object") return ` t="e">${code}<v>${errorCode(value)}</v></c>`;
  if (typeof value === "number") {
    // `String` would keep each result in the engine's cache, long enough to make it costly garbage.
    return Number.isFinite(value)
      ? `>${code}<v>${JSON.stringify(value)}</v></c>`
      : ` t="e">${code}<v>#NUM!</v></c>`;
  }
  if (formula) return ` t="str">${code}<v>${escapedCell(value)}</v></c>`;
  return value === "" ? "/>" : ` t="s"><v>${texts.of(value)}</v></c>`;
}

/** For rows that are asked for in order: the blocks that reach into each, the later ones last. */
function sweep(blocks: readonly Block[]): (row: number) => Block[] {
  const waiting = [...blocks.keys()].sort((x, y) => blocks[y].row - blocks[x].row);
  let open: number[] = [];
  return (row) => {
    open = open.filter((index) => row < blocks[index].row + blocks[index].values.length);
    while (waiting.length > 0 && blocks[waiting[waiting.length - 1]].row <= row)
      open.push(waiting.pop() as number);
    return open.sort((x, y) => x - y).map((index) => blocks[index]);
  };
}

/** A sheet's rows, one at a time, so that a long sheet is never in memory as text. */
export function* rowsXml(sheet: Sheet, { styles, texts }: Shared): Generator<string> {
  const letters = sheet.columnWidths.map((_, column) => columnLetters(column));
  const blocksAt = sweep(sheet.blocks);
  let last: (Style | undefined)[] | undefined;
  let looks: string[] = [];
  for (const [row, line] of styledRows(sheet)) {
    if (line !== last) looks = line.map((style) => (style ? ` s="${styles.numberOf(style)}"` : ""));
    last = line;
    const contents = letters.map(() => "/>");
    for (const { row: top, column, values, formula, formulas } of blocksAt(row)) {
      values[row - top].forEach((value, x) => {
        contents[column + x] = contentOf(
          value,
          row === top && x === 0 && formula ? formula : formulas?.[row - top][x],
          texts,
        );
      });
    }
    const number = String(row + 1);
    const height = sheet.rowHeights.get(row);
    let xml = `<row r="${number}"${height ? ` ht="${height * POINTS_PER_PIXEL}" customHeight="1"` : ""}>`;
    letters.forEach((letter, column) => {
      if (looks[column] || contents[column] !== "/>")
        xml += `<c r="${letter}${number}"${looks[column]}${contents[column]}`;
    });
    yield `${xml}</row>`;
  }
}

/** Each distinct text of the workbook, once. */
export function* textsXml({ texts }: Numbering): Generator<string> {
  yield `<sst xmlns="${SPREADSHEET}" uniqueCount="${texts.length}">`;
  for (const text of texts) {
    const kept = escapedCell(text.slice(0, LONGEST_TEXT));
    yield `<si><t${/^\s|\s$|\n/.test(kept) ? ' xml:space="preserve"' : ""}>${kept}</t></si>`;
  }
  yield "</sst>";
}
