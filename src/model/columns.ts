/** What a value measures. `money` and `period` stand for the user's own currency and period. */
export type Measure =
  | "units"
  | "units per period"
  | "units per period, per money"
  | "deliveries per period"
  | "periods"
  | "days"
  | "money per unit"
  | "money per unit per period"
  | "money per period"
  | "money per delivery"
  | "money per run"
  | "money"
  | "per money a period"
  | "share"
  | "multiplier"
  | "paper or cash"
  | "text";

/**
 * Something that a table can hold under a heading. Where several headings fit, the symbol, name
 * or a spelling wins over an alias, an alias over a hint, and a hint over the pattern.
 */
export interface Column<Key extends string = string> {
  key: Key;
  name: string;
  unit: Measure;
  /** Other ways to write the symbol or name, beyond case, spacing and Greek letters. */
  spellings?: readonly string[];
  /** What companies call it. */
  aliases?: readonly string[];
  /** Words that may mean it, or may mean something else. */
  hints?: readonly string[];
  /** Matches a heading's words, in lower case and parted by spaces. */
  pattern?: RegExp;
  /** Whether a table may have several, which all count. */
  several?: boolean;
}
