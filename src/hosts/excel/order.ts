import { columnLetters, sheetPrefix, type Block, type Report } from "../../report/kit/description";

/** A formula's block, and the place of its sheet in the report. */
export interface Entry extends Block {
  formula: string;
  sheet: number;
}

const TEXT = /"(?:[^"]|"")*"/g;
const REFERENCE = /((?:'(?:[^']|'')*'|\w+)!)?\$?([A-Z]{1,3})\$?(\d+)(?::\$?([A-Z]{1,3})\$?(\d+))?/g;

/** Columns are in the order of their letters, the shorter first. */
function isUpTo(first: string, second: string): boolean {
  return first.length === second.length ? first <= second : first.length < second.length;
}

/**
 * A report's formulas, each after those that it reads. In manual calculation Excel works a formula out
 * only as it is entered, and one that came too early would keep what it made of empty cells.
 */
export function inOrderOfUse({ sheets }: Report): Entry[] {
  const prefixes = sheets.map(({ name }) => sheetPrefix(name));
  const entries = sheets.map(({ blocks }, sheet) =>
    blocks.flatMap(({ formula, ...block }) => (formula ? [{ ...block, formula, sheet }] : [])),
  );
  const seen = new Set<Entry>();
  const ordered: Entry[] = [];
  const visit = (entry: Entry): void => {
    if (seen.has(entry)) return;
    seen.add(entry);
    for (const [, prefix, left, top, right = left, bottom = top] of entry.formula
      .replace(TEXT, "")
      .matchAll(REFERENCE)) {
      for (const other of entries[prefix ? prefixes.indexOf(prefix) : entry.sheet] ?? []) {
        const { row, column, values } = other;
        if (row >= Number(bottom) || row + values.length < Number(top)) continue;
        const [first, last] = [column, column + values[0].length - 1].map(columnLetters);
        if (isUpTo(first, right) && isUpTo(left, last)) visit(other);
      }
    }
    ordered.push(entry);
  };
  entries.flat().forEach(visit);
  return ordered;
}
