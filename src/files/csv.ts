import { InputError } from "../model/errors";
import { cellOf, type Grid } from "../tables/cells/cell";
import { MOST_LINES, tooManyLines } from "../tables/history/profile";
import { HISTORY_WORDS } from "../tables/history/vocabulary";
import { matchOf } from "../tables/layout/slots";
import { HEAD_ROWS, type Source, type SourceFacts } from "../tables/layout/source";
import { ITEM_WORDS } from "../tables/scenario/vocabulary";
import { rowsIn } from "./rows";

const DELIMITERS = [",", ";", "\t", "|"];
const LONGEST_LINE = 1_000_000;
const BATCH = 1 << 16;

/**
 * The delimiter that reveals the most known headings; counting delimiters would be misled by titles and
 * decimal commas. Where none is known, the one that most lines have equally often.
 */
function delimiterOf(text: string): string {
  const sample = text.slice(0, 50_000);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsIn(sample, 0, sample.length, delimiter)
      .rows.slice(0, 250)
      .filter((row) => row.length > 1);
    const isWhole = (field: string): boolean =>
      !DELIMITERS.some((other) => other !== delimiter && other !== "," && field.includes(other));
    const known = rows
      .flat()
      .filter(
        (field) =>
          isWhole(field) && (matchOf(cellOf(field), ITEM_WORDS) ?? matchOf(cellOf(field), HISTORY_WORDS)),
      );
    return new Set(known).size + rows.filter((row) => row.length === rows[0].length).length / 1000;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Refuses what no table can be, before any of it is parsed. */
function checkLines(text: string): void {
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (line > MOST_LINES + HEAD_ROWS) throw tooManyLines();
    if (end - start > LONGEST_LINE)
      throw new InputError(`Line ${line} is longer than the limit of 1,000,000 characters.`);
    start = end;
  }
}

function* batchesOf(text: string, delimiter: string): Generator<{ rows: Grid; share: number }> {
  for (let start = 0, done = 0, width = 0; start < text.length;) {
    const end = text.indexOf("\n", start + BATCH) + 1 || text.length;
    const { rows, next, misquoted } = rowsIn(text, start, end, delimiter, width);
    if (misquoted !== undefined)
      throw new InputError(`Row ${done + misquoted + 1} has a quotation mark that is not closed properly.`);
    for (const { length } of rows) if (length > 1) width = length;
    done += rows.length;
    start = next;
    yield { rows, share: Math.min(1, next / text.length) };
  }
}

/** A text whose lines end in \n, parsed as its rows are asked for. */
export function csvSource(text: string, facts: SourceFacts = {}): Source {
  checkLines(text);
  const delimiter = delimiterOf(text);
  const head: (readonly unknown[])[] = [];
  for (const { rows } of batchesOf(text, delimiter)) {
    for (const row of rows) head.push(row);
    if (head.length >= HEAD_ROWS) break;
  }
  // A program that separates fields by commas writes a decimal point. A quoted "1,200" stays in doubt.
  const hasQuotedComma = (): boolean => text.includes('"') && /(?:^|[,\n])"[^"\n,]{0,24}\d,\d/.test(text);
  const mark = facts.mark ?? (delimiter === "," && !hasQuotedComma() ? "." : undefined);
  return { ...facts, mark, delimiter, head, batches: () => batchesOf(text, delimiter) };
}
