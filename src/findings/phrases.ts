import { listOf } from "../model/errors";

/** A heading or a name in quotes. */
export function quoted(text: string): string {
  return `"${(text.length > 44 ? `${text.slice(0, 43)}…` : text).replace(/\s+/g, " ")}"`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString("en-US")} ${noun}${number === 1 ? "" : "s"}`;
}

/** "a, b and 7 more". */
export function some(words: readonly string[], most = 5): string {
  if (words.length <= most) return listOf(words, "and");
  return `${words.slice(0, most).join(", ")} and ${(words.length - most).toLocaleString("en-US")} more`;
}

/** "row 3" or "rows 3 and 9", from rows that count from 0. */
export function rowList(rows: readonly number[]): string {
  return `${rows.length > 1 ? "rows" : "row"} ${some(rows.map((row) => String(row + 1)))}`;
}

export function isOrAre(list: readonly unknown[]): string {
  return list.length > 1 ? "are" : "is";
}
