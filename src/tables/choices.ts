// What a user says about columns and shared values, as rows of a name and a value.
import { quoted } from "../findings/phrases";
import { InputError } from "../model/errors";
import { cellOf, gridOf, isEmptyRow, mayBeEmpty, textOf } from "./cells/cell";
import { normalise, type Vocabulary } from "./cells/headings";
import type { Answer, Answers } from "./history/answers";
import { HISTORY_WORDS } from "./history/vocabulary";
import { MOVEMENTS, type Movement } from "./history/line-table";
import { numberIn } from "./cells/numbers";
import type { Choice } from "./layout/reader";
import { UNIT_HEADING } from "./layout/slots";
import { parseUnit } from "./cells/units";

export type Pair = readonly [name: string, value: unknown];

const HEADINGS = /^(name|input|role|setting|parameter)\n(value|heading|column)$/i;
const PASS_OVER = /^(ignore|none|skip|notused)$/;

/**
 * The rows of a range, without empty ones, a margin and a header. A third cell may give the unit. A lone cell may
 * hold pairs as text, as in "price=Net price; date order=dmy".
 */
export function readPairRows(what: string, argument: unknown): Pair[] {
  return gridOf(argument).flatMap((row, index): Pair[] => {
    if (isEmptyRow(row)) return [];
    const [first, value, third] = row.slice(row.findIndex((raw) => !mayBeEmpty(cellOf(raw))));
    const [name, unit] = [first, third].map((raw) => textOf(cellOf(raw)));
    if (mayBeEmpty(cellOf(value)) && /^[^;=]+=./.test(name))
      return name
        .split(/; *(?=[\p{L} ]+=)/u)
        .map((text) => [text.slice(0, text.indexOf("=")).trim(), text.slice(text.indexOf("=") + 1)]);
    if (HEADINGS.test(`${name}\n${textOf(cellOf(value))}`)) return [];
    const hasUnit = unit !== "" && !UNIT_HEADING.test(unit);
    if (
      value === undefined ||
      typeof cellOf(first) !== "string" ||
      row.filter((raw) => !mayBeEmpty(cellOf(raw))).length > 3
    )
      throw new InputError(`Row ${index + 1} of ${what} must have a name and, to its right, one value.`);
    return [[hasUnit && !parseUnit(unit).unknown ? `${name} (${unit})` : name, value]];
  });
}

/** A role and a heading as a choice; undefined if this kind of table has no such role. */
export function choiceOf<Key extends string>(
  [role, heading]: Pair,
  vocabulary: Vocabulary<Key>,
): Choice<Key> | undefined {
  const key = vocabulary.match(role)?.key;
  return key || PASS_OVER.test(normalise(role)) ? { key, heading: textOf(cellOf(heading)) } : undefined;
}

/** The roles that say what a type of row means, as in "waste rows=Shrink". */
function meaningOf([role]: Pair): Movement | undefined {
  const [, name] = /^(.+?)s?rows?$/.exec(normalise(role)) ?? [];
  return PASS_OVER.test(name) ? "other" : MOVEMENTS.find((movement) => movement === name);
}

/** Whether a pair says something of a history that is not a column's role. */
export function isHistorySetting(pair: Pair): boolean {
  return (
    /^(dateorder|openinghours|unitsperrow|layout)$/.test(normalise(pair[0])) || meaningOf(pair) !== undefined
  );
}

/** Throws an `InputError` for a pair that says nothing of a history. */
export function historyAnswers(pairs: readonly Pair[]): Answers {
  const given = pairs.map(([name, value]): Answer => [
    name,
    textOf(cellOf(value)) || String(cellOf(value) === 0 ? 0 : ""),
  ]);
  const setting = <Value>(
    name: string,
    read: (text: string) => Value | undefined,
    range: string,
  ): Value | undefined => {
    const text = given.find(([role]) => normalise(role) === normalise(name))?.[1];
    const value = text ? read(text) : undefined;
    if (text && value === undefined) throw new InputError(`${name} is ${quoted(text)}; it must be ${range}.`);
    return value;
  };
  const upTo = (most: number) => (text: string) =>
    [numberIn(text, () => "A number")].find((value) => value && value > 0 && value <= most);
  const choices = pairs
    .filter((pair) => !isHistorySetting(pair))
    .map((pair) => {
      const choice = choiceOf(pair, HISTORY_WORDS);
      if (choice) return choice;
      throw new InputError(
        `${quoted(pair[0])} is not a role. Use item, store, date, price, quantity, revenue, promotion, discount, out of stock, open, waste, delivered, type or ignore.`,
      );
    });
  return {
    given,
    choices,
    meanings: new Map(
      given.flatMap((pair) =>
        [meaningOf(pair) ?? []].flat().map((movement) => [pair[1].toLowerCase(), movement]),
      ),
    ),
    order: setting(
      "Date order",
      (text) => (["dmy", "mdy"] as const).find((order) => order === text.toLowerCase()),
      "dmy or mdy",
    ),
    hours: setting("Opening hours", upTo(24), "above 0 and at most 24"),
    unitsPerRow: setting("Units per row", upTo(Infinity), "above 0"),
    itemColumns: setting(
      "Layout",
      (text) => normalise(text) === "itemcolumns" || undefined,
      '"item columns"',
    ),
  };
}

/** Pairs with later ones, each of which undoes an earlier answer to the same question. */
export function withAnswers<Given extends Pair>(earlier: readonly Given[], later: readonly Given[]): Given[] {
  const subjectsOf = (pair: Pair): string[] => {
    const text = textOf(cellOf(pair[1])).toLowerCase();
    if (isHistorySetting(pair)) return [meaningOf(pair) ? `type ${text}` : normalise(pair[0])];
    const key = choiceOf(pair, HISTORY_WORDS)?.key;
    return [
      `column ${text}`,
      ...(key && key !== "item" && key !== "store" && !HISTORY_WORDS.column[key].several
        ? [`role ${key}`]
        : []),
    ];
  };
  const settled = new Set(later.flatMap(subjectsOf));
  return [...earlier.filter((pair) => !subjectsOf(pair).some((subject) => settled.has(subject))), ...later];
}
