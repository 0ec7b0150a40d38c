import type { Answer } from "../../analysis/fields";
import { NAMESPACE, type FunctionName } from "../../results/names";
import type { Table } from "../../tables/cells/cell";
import { InfeasibleError, InputError, ToolkitError } from "../../model/errors";
import { addressOf, sheetPrefix, type Series, type Source } from "./description";

/** Part of a formula together with its value, so that one description serves live and plain sheets. */
export interface Expression<T = Answer> {
  text: string;
  value: T;
  /** How tightly its outermost operator binds; undefined if it has none. */
  rank?: number;
  /** The first cells of the spills that it reads. A spill that fails leaves its other cells empty, which would count as 0. */
  anchors?: readonly string[];
}

export const RANK = { comparison: 1, text: 2, sum: 3, product: 4 };

export type Range = Source & Expression<Table>;

/** A cell, or a constant. */
export type Operand = Expression | number | string;

export function rangeOf(source: Source & Pick<Expression, "anchors">): Range {
  return { ...source, text: sheetPrefix(source.sheet) + addressOf(source, "$") };
}

export function slice(source: Range, row: number, column: number, rows: number, columns: number): Range {
  const offsets = Array.from({ length: columns }, (_, x) => column + x);
  const value: Table = [];
  for (let y = row; y < row + rows; y++) value.push(offsets.map((x) => valueAt(source.value, y, x)));
  return rangeOf({ ...source, row: source.row + row, column: source.column + column, rows, columns, value });
}

/** One column of a table, without its header. */
export function columnOf(source: Range, column: number): Range {
  return slice(source, 1, column, source.rows - 1, 1);
}

/** A chart's series: some columns of a table, each against its column `x`. */
export function seriesOf(
  table: Range,
  x: number,
  lines: [name: string, column: number, colour: string][],
): Series[] {
  return lines.map(([name, column, colour]) => ({
    name,
    colour,
    x: columnOf(table, x),
    y: columnOf(table, column),
  }));
}

export function cellAt(source: Range, row = 0, column = 0): Expression {
  const { text, value, anchors } = slice(source, row, column, 1, 1);
  return { text, value: value[0][0], anchors: anchors?.filter((anchor) => anchor !== text) };
}

/** A formula that fails as a whole spills nothing, and all that depends on it fails too. */
function valueAt(table: Table, row: number, column: number): Answer {
  const failed = table.length === 1 && table[0].length === 1 && table[0][0] instanceof ToolkitError;
  return failed ? table[0][0] : (table[row]?.[column] ?? "");
}

/** Excel allows 255 characters in a text constant. */
function quote(text: string): string {
  return (text.match(/.{1,200}/gsu) ?? [""]).map((part) => `"${part.replace(/"/g, '""')}"`).join("&");
}

export function lift(operand: Operand): Expression {
  if (typeof operand === "object") return operand;
  return {
    text: typeof operand === "string" ? quote(operand) : String(operand).toUpperCase(),
    value: operand,
  };
}

export function anchorsOf(parts: readonly Expression[]): string[] {
  return [...new Set(parts.flatMap(({ anchors = [] }) => anchors))];
}

/** The text of an expression, in brackets if an operator of this rank would split it. */
export function textUnder(rank: number, { text, rank: own = Infinity }: Expression): string {
  return own < rank ? `(${text})` : text;
}

/** The text of an expression, made to fail when a spill that it reads has failed. */
export function guarded({ text, anchors = [] }: Expression): string {
  return anchors.reduce((inner, anchor) => `IF(ISERROR(${anchor}),${anchor},${inner})`, text);
}

/**
 * An anchor for a spill with a row per item. One that fails leaves its other cells empty, which would add up to 0. Its
 * first cell does not tell, since one bad item puts an error there too; `column` is one that is never empty.
 */
export function arrivalOf(spill: Range, column: number): string {
  return `IF(ISBLANK(${cellAt(spill, 0, column).text}),NA(),0)`;
}

/** Applies a function to numbers. As in Excel, an error among them is the result. */
export function numeric(
  operands: Operand[],
  write: (...texts: string[]) => string,
  compute: (...values: number[]) => Answer,
): Expression {
  const parts = operands.map(lift);
  const text = write(...parts.map((part) => part.text));
  const anchors = anchorsOf(parts);
  const bad = parts.find(({ value }) => typeof value !== "number")?.value;
  if (bad !== undefined)
    return {
      text,
      anchors,
      value: bad instanceof ToolkitError ? bad : new InputError("A number is missing."),
    };
  const value = compute(...parts.map((part) => part.value as number));
  return {
    text,
    anchors,
    value:
      typeof value === "number" && !Number.isFinite(value) ? new InfeasibleError("Division by zero.") : value,
  };
}

function operator(
  symbol: string,
  rank: number,
  compute: (x: number, y: number) => number,
): (x: Operand, y: Operand) => Expression {
  return (x, y) => ({
    ...numeric([x, y], () => textUnder(rank, lift(x)) + symbol + textUnder(rank + 1, lift(y)), compute),
    rank,
  });
}

export function worksheetFunction(
  name: string,
  compute: (...values: number[]) => number,
): (...operands: Operand[]) => Expression {
  return (...operands) => numeric(operands, (...texts) => `${name}(${texts.join(",")})`, compute);
}

export const plus = operator("+", RANK.sum, (x, y) => x + y);
export const minus = operator("-", RANK.sum, (x, y) => x - y);
export const times = operator("*", RANK.product, (x, y) => x * y);
export const over = operator("/", RANK.product, (x, y) => x / y);
export const above = operator(">", RANK.comparison, (x, y) => Number(x > y));
export const abs = worksheetFunction("ABS", Math.abs);
export const min = worksheetFunction("MIN", Math.min);
export const max = worksheetFunction("MAX", Math.max);

/** A share of nothing is 0. */
export const shareOf = (part: Expression, whole: Expression): Expression => over(part, max(abs(whole), 1e-9));

/** A row of values, `start + count * step` for each count, as one array formula. Univer needs the array first. */
export function steps(start: Expression, step: Expression, counts: readonly number[]): Expression<Table> {
  return {
    text: `{${counts.join(",")}}*${textUnder(RANK.product + 1, step)}+${textUnder(RANK.product, start)}`,
    value: [counts.map((count) => plus(start, times(step, count)).value)],
  };
}

/** As in Excel, upper and lower case are alike. */
const isSame = (x: string | number, y: string | number): boolean =>
  typeof x === typeof y && String(x).toLowerCase() === String(y).toLowerCase();

/** Whether a value is one of these. */
export function isAny({ text, value, anchors }: Expression, ...wanted: (string | number)[]): Expression {
  const tests = wanted.map((one) => `${text}=${lift(one).text}`);
  return {
    text: tests.length > 1 ? `OR(${tests.join()})` : tests[0],
    rank: RANK.comparison,
    anchors,
    value: value instanceof ToolkitError ? value : Number(wanted.some((one) => isSame(one, value))),
  };
}

export function choose(condition: Expression, ifTrue: Operand, ifFalse: Operand): Expression {
  const [yes, no] = [lift(ifTrue), lift(ifFalse)];
  const value =
    condition.value instanceof ToolkitError ? condition.value : (condition.value ? yes : no).value;
  return {
    text: `IF(${condition.text},${yes.text},${no.text})`,
    value,
    anchors: anchorsOf([condition, yes, no]),
  };
}

export function ifError(expression: Expression, otherwise: Operand): Expression {
  const fallback = lift(otherwise);
  return {
    text: `IFERROR(${guarded(expression)},${guarded(fallback)})`,
    value: expression.value instanceof ToolkitError ? fallback.value : expression.value,
  };
}

/**
 * What to say where one of our functions finds that there is no answer, which it tells by #N/A. Any other
 * error stays one, and so does #N/A while `working` is no number: the functions are then not running at all.
 */
export function ifNoAnswer(expression: Expression, working: Expression, otherwise: Operand): Expression {
  const fallback = lift(otherwise);
  const text = guarded(expression);
  return {
    text: `IFNA(${text},IF(ISNUMBER(${guarded(working)}),${guarded(fallback)},NA()))`,
    value:
      expression.value instanceof InfeasibleError && typeof working.value === "number"
        ? fallback.value
        : expression.value,
  };
}

export function callText(name: FunctionName, ...operands: string[]): string {
  return `${NAMESPACE}.${name}(${operands.join(",")})`;
}
