// Sums, counts and rankings over columns with a row for each item, each as a formula with its value.
import type { Answer } from "../../analysis/fields";
import type { Expression } from "./expression";

/** One value for each item. A flat list takes a fraction of the memory of 100,000 rows of one cell. */
export type Column = Expression<Answer[]>;

/** This criterion matches every number, and passes over the errors of items that failed. */
const ANY_NUMBER = '"<1E+300"';

/** The sum of a column over the items that have a number in `among`. */
export function sumOf(column: Column, among = column): Expression {
  const value = column.value.reduce<number>(
    (sum, cell, index) =>
      sum + (typeof cell === "number" && typeof among.value[index] === "number" ? cell : 0),
    0,
  );
  const text = `SUMIF(${among.text},${ANY_NUMBER}${among.text === column.text ? "" : `,${column.text}`})`;
  return { text, value, anchors: column.anchors };
}

export function countOf({ text, value, anchors }: Column): Expression {
  return { text: `COUNT(${text})`, value: value.filter((cell) => typeof cell === "number").length, anchors };
}

export function countAbove({ text, value, anchors }: Column, least: number): Expression {
  const count = value.filter((cell) => typeof cell === "number" && cell > least).length;
  return { text: `COUNTIF(${text},">"&${least.toFixed(6)})`, value: count, anchors };
}

/** How many cells hold this word. */
export function countIs({ text, value, anchors }: Column, word: string): Expression {
  return { text: `COUNTIF(${text},"${word}")`, value: value.filter((cell) => cell === word).length, anchors };
}

/** For each of the first ranks by a column, highest first, a way to pick that item's cell, which is empty unless the item is above `floor`. The ranking is part of each formula, so it follows the inputs. */
export function ranking(by: Column, ranks: number, floor: number): ((column: Column) => Expression)[] {
  const keys = Float64Array.from(by.value, (cell) => (typeof cell === "number" ? cell : -Infinity));
  // Sorting bare numbers is quick, and leaves only the leaders to be sorted with their places.
  const least = keys.slice().sort()[Math.max(0, keys.length - ranks)];
  const order = [...keys.keys()]
    .filter((index) => keys[index] >= least)
    .sort((x, y) => keys[y] - keys[x] || x - y);
  return order.slice(0, ranks).map((index, rank) => {
    const ranked = ({ text }: Column): string =>
      `INDEX(SORTBY(${text},IFERROR(${by.text},-1E+300),-1),${rank + 1})`;
    return (column) => ({
      text: `IF(IFERROR(${ranked(by)}>${floor.toFixed(6)},FALSE),${ranked(column)},"")`,
      value: keys[index] <= floor ? "" : column.value[index],
      anchors: by.anchors,
    });
  });
}

/** Each text that is not empty after its item's name, for the first `most` of them, and how many there are. */
export function namedTexts(
  names: Column,
  texts: Column,
  most: number,
): { lines: Expression[]; count: Expression } {
  const all = texts.value.flatMap((text, index) =>
    text === "" ? [] : `${String(names.value[index])}: ${String(text)}`,
  );
  const { anchors } = texts;
  const lines = all.slice(0, most).map((value, index) => ({
    text: `IFERROR(INDEX(FILTER(${names.text}&": "&${texts.text},${texts.text}<>""),${index + 1}),"")`,
    value,
    anchors,
  }));
  return { lines, count: { text: `COUNTIF(${texts.text},"?*")`, value: all.length, anchors } };
}
