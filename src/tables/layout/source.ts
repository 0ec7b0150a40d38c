import type { Finding } from "../../findings";
import type { Grid } from "../cells/cell";
import type { DecimalMark } from "../cells/numbers";

/** What a host or a file knows about cells, beyond their values. */
export interface SourceFacts {
  /** The decimal mark to assume when no number in the table tells. */
  mark?: DecimalMark;
  /** What parts the fields of a text file. */
  delimiter?: string;
  /** Whether dates that come as numbers count from 1904, as in some workbooks from a Mac. */
  date1904?: boolean;
  hiddenRows?: readonly number[];
  hiddenColumns?: readonly number[];
  findings?: readonly Finding[];
}

/** Rows that need not all be in memory at once. */
export interface Source extends SourceFacts {
  /** The first rows, from which headings and kinds of column are told. */
  head: Grid;
  /** All rows from the first, each batch with the share that is done after it. */
  batches(): Iterable<{ rows: Grid; share: number }>;
}

export const HEAD_ROWS = 2500;

export function sourceOf(grid: Grid, facts: SourceFacts = {}): Source {
  return {
    ...facts,
    head: grid.slice(0, HEAD_ROWS),
    *batches() {
      for (let start = 0; start < grid.length; start += HEAD_ROWS)
        yield {
          rows: grid.slice(start, start + HEAD_ROWS),
          share: Math.min(1, (start + HEAD_ROWS) / grid.length),
        };
    },
  };
}
