import { InputError } from "../../model/errors";
import { naming, type Message } from "../../model/message";
import { showCell, type Cell, type Grid } from "./cell";
import { CURRENCY } from "./currencies";
import { memoised } from "./memo";

export type DecimalMark = "." | ",";

/** Says which decimal mark a table uses, if anything in it tells. It is asked only when that matters. */
export type MarkFinder = () => DecimalMark | undefined;

/** What a text means with a decimal point and with a decimal comma; undefined where it is no number. */
type Readings = Record<DecimalMark, number | undefined>;

/** Digits that mean the same whatever the table's decimal mark: not 1.200, which may be 1200. */
const PLAIN = /^-?(?:\d{1,15}|0\.\d{1,20}|\d{1,15}\.(?:\d\d?|\d{4,20}))$/;
const DRESSED = new RegExp(
  `^([+-]?) ?(${CURRENCY})? ?([+-]?)([\\d.,](?:[\\d.,' ]*[\\d.,])?)(?:[eE]([+-]?\\d{1,3}))? ?(%|${CURRENCY})?$`,
  "u",
);

/** Whole digits, plain or in groups of three (or the Indian two), then the decimals. */
const DIGITS: Record<DecimalMark, RegExp> = {
  ".": /^(\d*|[1-9]\d{0,2}([, '])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/,
  ",": /^(\d*|[1-9]\d{0,2}([. '])(?:\d{3}\2)*\d{3})(?:,(\d*))?$/,
};

const readingsOf = memoised((text): Readings => {
  const plain = text
    .replace(/[\uFF01-\uFF5E]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/\s+/g, " ")
    .replace(/[−–]/g, "-")
    .replace(/’/g, "'")
    .replace(/^'/, "")
    .replace(/^\((.*)\)$|^(.*\d) ?-$/, "-$1$2");
  const match = plain.length < 64 ? DRESSED.exec(plain) : null;
  if (!match || (match[1] && match[3])) return { ".": undefined, ",": undefined };
  const [, signBefore, currency, signAfter, digits, exponent = "0", suffix] = match as (string | undefined)[];
  const read = (mark: DecimalMark): number | undefined => {
    const parts = DIGITS[mark].exec(digits ?? "");
    if (!parts || !(parts[1] || parts[3])) return undefined;
    const power = Number(exponent) - (suffix === "%" ? 2 : 0);
    const value = Number(
      `${signBefore}${signAfter}0${parts[1].replace(/\D/g, "")}.${parts[3] ?? ""}0e${power}`,
    );
    return Number.isFinite(value) ? value + 0 : undefined;
  };
  const withPoint = read(".");
  // After a dollar or pound sign, as in $1,200, a comma before three digits separates thousands.
  const english = withPoint !== undefined && /^[$£]$/.test(currency ?? "") && digits?.includes(",");
  return { ".": withPoint, ",": english ? undefined : read(",") };
});

/** The number in a text that needs no closer look. */
export function plainNumber(text: string): number | undefined {
  // Most are small counts, which are quicker to read digit by digit.
  for (let at = 0, count = 0; text.length <= 6 && at < text.length;) {
    const digit = text.charCodeAt(at++) - 48;
    if (digit < 0 || digit > 9) break;
    count = 10 * count + digit;
    if (at === text.length) return count;
  }
  return PLAIN.test(text) ? Number(text) + 0 : undefined;
}

/** Whether a cell holds a number in any spelling. */
export function isNumeric(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  const readings = readingsOf(cell);
  return (readings["."] ?? readings[","]) !== undefined;
}

/** Rows that are searched for a number whose decimal mark is beyond doubt. */
export const EVIDENCE_ROWS = 2000;

/** Finds the decimal mark from the numbers typed as text in `cells`. `fallback` applies only if none of them tells. */
export function markFinder(cells: () => Grid, fallback?: DecimalMark): MarkFinder {
  let marks: Set<DecimalMark> | undefined;
  return () => {
    if (!marks) {
      marks = new Set();
      for (const raw of cells().slice(0, EVIDENCE_ROWS).flat()) {
        if (typeof raw !== "string") continue;
        // Words after a number, as in "2,5 days", do not hide its mark.
        const readings = readingsOf(raw.trim().replace(/^([\d.,]+) ?[%/]? ?\p{L}{2}.*/u, "$1"));
        if ((readings["."] === undefined) !== (readings[","] === undefined))
          marks.add(readings["."] === undefined ? "," : ".");
      }
    }
    return marks.size === 0 ? fallback : marks.size === 1 ? [...marks][0] : undefined;
  };
}

/**
 * The number in a cell, or undefined if it holds none. Text that could be either of two numbers
 * throws an `InputError`, in which `name` says which cell it is.
 */
export function numberIn(cell: Cell, name: () => Message, findMark?: MarkFinder): number | undefined {
  if (typeof cell !== "string") return typeof cell === "number" ? cell : undefined;
  const plain = plainNumber(cell);
  if (plain !== undefined) return plain;
  const readings = readingsOf(cell);
  const { ".": withPoint, ",": withComma } = readings;
  if (withPoint === undefined || withComma === undefined || withPoint === withComma)
    return withPoint ?? withComma;
  const mark = findMark?.();
  if (mark) return readings[mark];
  const [small, large] = [withPoint, withComma].sort((x, y) => Math.abs(x) - Math.abs(y));
  throw new InputError(
    naming`${name()} is ${showCell(cell)}, which could be ${large} or ${small}. Enter it as a number, or as ${large} or ${small.toFixed(4)}.`,
  );
}

/** The number in a cell. Throws an `InputError` that names the cell if it holds none. */
export function requireNumber(cell: Cell, name: string, findMark?: MarkFinder): number {
  const value = numberIn(cell, () => name, findMark);
  if (value === undefined) throw new InputError(`${name} is ${showCell(cell)}; it must be a number.`);
  return value;
}
