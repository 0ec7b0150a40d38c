// What a user says about columns and shared values, as rows of a name and a value.
import { InputError } from "../model/errors";
import { cellOf, gridOf, isEmptyRow, mayBeEmpty, textOf, type Cell } from "./cells/cell";
import type { DateOrder } from "./cells/dates";
import { normalise, type Vocabulary } from "./cells/headings";
import type { HistoryOptions } from "./history/columns";
import { HISTORY_WORDS } from "./history/vocabulary";
import { MOVEMENTS, type Movement } from "./history/words";
import { requireNumber } from "./cells/numbers";
import { quoted } from "./cells/phrases";
import type { Choice } from "./layout/reader";
import { UNIT_HEADING } from "./layout/slots";
import { parseUnit } from "./cells/units";

export type Pair = readonly [name: string, value: unknown];

const HEADINGS = /^(name|input|role|setting|parameter)\n(value|heading|column)$/i;
const PASS_OVER = /^(ignore|none|skip|notused)$/;

/** The rows of a range, without empty ones, a margin and a header. A third cell may give the unit. */
export function readPairRows(what: string, argument: unknown): Pair[] {
  return gridOf(argument).flatMap((row, index): Pair[] => {
    if (isEmptyRow(row)) return [];
    const [first, value, third] = row.slice(row.findIndex((raw) => !mayBeEmpty(cellOf(raw))));
    const [name, unit] = [first, third].map((raw) => textOf(cellOf(raw)));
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
  return /^(dateorder|openinghours)$/.test(normalise(pair[0])) || meaningOf(pair) !== undefined;
}

export function historyOptions(pairs: readonly Pair[]): HistoryOptions {
  const valueOf = (name: string): Cell => cellOf(pairs.find(([role]) => normalise(role) === name)?.[1]);
  const order = textOf(valueOf("dateorder")).toLowerCase();
  if (order && order !== "dmy" && order !== "mdy")
    throw new InputError(`The date order is ${quoted(order)}; it must be dmy or mdy.`);
  const open = valueOf("openinghours");
  const hours = open === null ? undefined : requireNumber(open, "Opening hours");
  if (hours !== undefined && !(hours > 0 && hours <= 24))
    throw new InputError(`Opening hours is ${hours}; it must be above 0 and at most 24.`);
  const meanings = pairs.flatMap((pair) => {
    const movement = meaningOf(pair);
    return movement ? [[textOf(cellOf(pair[1])), movement] as const] : [];
  });
  const choices = pairs
    .filter((pair) => !isHistorySetting(pair))
    .map((pair) => {
      const choice = choiceOf(pair, HISTORY_WORDS);
      if (choice) return choice;
      throw new InputError(
        `${quoted(pair[0])} is not a role. Use item, date, price, quantity, revenue, promotion, discount, out of stock, open, waste, delivered, type or ignore.`,
      );
    });
  return { choices, order: (order || undefined) as DateOrder | undefined, meanings, hours };
}
