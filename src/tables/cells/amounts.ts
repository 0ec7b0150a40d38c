import { quoted } from "../../findings/phrases";
import { InputError } from "../../model/errors";
import { naming, type Message } from "../../model/message";
import { cellOf, showCell, UNSAVED, type Cell } from "./cell";
import { CURRENCY } from "./currencies";
import { memoised } from "./memo";
import { isNumeric, numberIn, plainNumber, type MarkFinder } from "./numbers";
import { mergeUnits, NO_UNIT, parseUnit, type Unit } from "./units";

/** A number with the unit that its own cell states. A percent is already a fraction. */
export interface Amount {
  value: number;
  unit: Unit;
  /** Whether it was written as an accountant's dash. */
  dash?: boolean;
}

const DASH = new RegExp(`^${CURRENCY}?\\s*[-–—−]{1,2}\\s*${CURRENCY}?$`, "u");
const MARKS = new RegExp(`${CURRENCY}|[%％]`, "gu");
const RANGE = /\d\D{0,8}?(?:[-–—~]|\bto\b|\.\.)\s*\D?\d/;
const NUMBER_THEN_WORDS = /^(\D{0,6}\d(?:[\d.,' ]*\d)?(?:[eE][+-]?\d+)?)\s*([^\d\s.,].*)$/;

export function isDash(cell: Cell): boolean {
  return typeof cell === "string" && cell.length < 24 && DASH.test(cell);
}

/** The unit in a number format: a percent sign, a currency, or a word in quotes such as "days". */
const unitOfFormat = memoised((format): { unit: Unit; divisor: number } => {
  const [section] = format.replace(/[_*]./g, "").split(";");
  const literals = [...section.matchAll(/"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|((?:\\.)+)|(\p{Sc})/gu)].map(
    (match) => (match[1] ?? match[2] ?? match[3] ?? match[4]).replace(/\\/g, ""),
  );
  const percent = section.replace(/"[^"]*"|\\./g, "").includes("%");
  const unit = parseUnit(`${literals.join(" ")}${percent ? " %" : ""}`);
  // A format may scale what it shows, but never the value.
  if (unit.unknown || unit.scale) return { unit: percent ? parseUnit("%") : NO_UNIT, divisor: 1 };
  return { unit, divisor: unit.percent && !percent ? 100 : 1 };
});

/** A number whose format states a unit keeps it, in the shape in which Excel passes a formatted number. */
export function withFormat(value: unknown, format: string | undefined): unknown {
  const states = typeof value === "number" && format && unitOfFormat(format).unit !== NO_UNIT;
  return states ? { type: "FormattedNumber", basicValue: value, numberFormat: format } : value;
}

/** The number format that came with a cell, if any did. */
export function formatOf(raw: unknown): string | undefined {
  const format = typeof raw === "object" && (raw as { numberFormat?: unknown } | null)?.numberFormat;
  return typeof format === "string" ? format : undefined;
}

/** A text as its number and its unit; undefined if it is not of that form. */
const partsOf = memoised((text): { digits: string; unit: Unit } | undefined => {
  const marked = (digits: string): Unit => parseUnit(digits.match(MARKS)?.join(" ") ?? "");
  if (text.length > 80) return undefined;
  if (isNumeric(text)) return { digits: text, unit: marked(text) };
  const [, digits, words] = NUMBER_THEN_WORDS.exec(text) ?? [];
  if (
    !digits ||
    !isNumeric(digits) ||
    RANGE.test(text) ||
    !/^[/(]? ?[\p{L}\p{Sc}%]|^\/[\d ]+\p{L}/u.test(words)
  )
    return undefined;
  const unit = parseUnit(words);
  // A second number, as in "1 week 2 days", is no unit.
  if (unit.unknown || /\d/.test(words.replace(/(per|\/) ?[\d.,]+/gi, ""))) return undefined;
  return { digits: unit.percent ? `${digits}%` : digits, unit: mergeUnits(marked(digits), unit) };
});

/** Whether a cell holds a number, with or without a unit. */
export function isAmount(cell: Cell): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return plainNumber(cell) !== undefined || (/\p{Nd}/u.test(cell) && partsOf(cell) !== undefined);
}

/**
 * The amount in a cell as a host or file hands it over; undefined if it holds none. A range, a
 * number in doubt or a formula without its value throws an `InputError`, in which `name` says which cell.
 */
export function amountIn(raw: unknown, name: () => Message, findMark?: MarkFinder): Amount | undefined {
  const cell = cellOf(raw);
  if (typeof cell === "number") {
    const format = formatOf(raw);
    if (format === undefined) return { value: cell, unit: NO_UNIT };
    const { unit, divisor } = unitOfFormat(format);
    return { value: cell / divisor, unit };
  }
  if (cell === UNSAVED) throw unsaved(name());
  if (typeof cell !== "string") return undefined;
  const plain = plainNumber(cell);
  if (plain !== undefined) return { value: plain, unit: NO_UNIT };
  if (isDash(cell)) return { value: 0, unit: NO_UNIT, dash: true };
  const parts = partsOf(cell);
  const value = parts && numberIn(parts.digits, name, findMark);
  if (parts && value !== undefined) return { value, unit: parts.unit };
  if (cell.length <= 80 && RANGE.test(cell) && !/\d{4}-\d\d-/.test(cell))
    throw new InputError(naming`${name()} is ${showCell(cell)}, which is a range. Give one number.`);
  return undefined;
}

export function unsaved(name: Message): InputError {
  return new InputError(
    naming`${name} is a formula with no saved value. Open the file in Excel, save it, and try again.`,
  );
}

/** An amount with the unit that a column of units states beside it. */
export function withUnitBeside(amount: Amount, text: string, name: () => Message): Amount {
  const beside = parseUnit(text);
  if (beside.unknown)
    throw new InputError(naming`${name()} has the unit ${quoted(text)}, which is not known.`);
  const value = beside.percent && !amount.unit.percent ? amount.value / 100 : amount.value;
  return {
    ...amount,
    value,
    unit: mergeUnits(beside.goods ? { ...beside, perGoods: true } : beside, amount.unit),
  };
}
