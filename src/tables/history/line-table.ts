// A history's rows once their meaning is settled, as one array for each field.
import { FATE_NAMES } from "../../findings/reading";

/** What a row records. Where its columns disagree, the later one here counts. */
export const MOVEMENTS = ["sale", "other", "return", "clearance", "delivery", "waste", "void"] as const;
export type Movement = (typeof MOVEMENTS)[number];

/** What became of a row: a movement, or the reason why it is not used as one. */
export type Fate = keyof typeof FATE_NAMES;
export const FATES = Object.keys(FATE_NAMES) as Fate[];

export interface Lines {
  /** A line's row in the user's own table, counted from 0. */
  rowOf: (line: number) => number;
  fate: Fate[];
  /** A place in `days`, which has every period of the history in order. */
  period: Int32Array;
  days: Float64Array;
  /** Negative for a return, and NaN if not given. */
  units: Float64Array;
  /** The price paid for a unit; NaN if not given. In a history without prices, the share of the list price. */
  paid: Float64Array;
  priced: boolean;
  /** For each kind of promotion, a line's value is `values[codes[line]]`. What a markdown marks may be a clearance. */
  promotions: { codes: Int32Array; values: number[]; isMarkdown: boolean }[];
  /** The following are absent where the history has no such column. The share that was taken off the list price. */
  discount?: Float64Array;
  wasted?: Float64Array;
  delivered?: Float64Array;
  /** Whether the line says that the item ran out, or only that it closed with no stock. */
  shelf?: ("stocked" | "ranOut" | "empty")[];
  /** The share of the opening hours that it was out of stock. */
  timeOut?: Float64Array;
}

/** Calls `visit` with each period's part of an item's lines, which are in order of time. */
export function eachPeriod(
  { period }: Lines,
  own: Int32Array,
  visit: (start: number, end: number, place: number) => void,
): void {
  for (let start = 0, end = 0; start < own.length; start = end) {
    const place = period[own[start]];
    while (end < own.length && period[own[end]] === place) end++;
    visit(start, end, place);
  }
}
