import { InputError, show } from "../../model/errors";
import { frequencies } from "../../model/lists";
import { DAYS_IN } from "../../model/periods";
import { showCell, textOf, type Cell } from "./cell";

export type DateOrder = "dmy" | "mdy";
/** What a heading says that bare numbers count. */
export type Counts = "date" | "day" | "week" | "month" | "year" | "period";

/** A place in time. `day` counts from 1 January 1970 if `dated`, and from any start if not. */
export interface Moment {
  day: number;
  dated: boolean;
  /** The days that it spans, where its form tells, as a week number does. 0 for a count of unknown periods. */
  span?: number;
  /** Whether it is a week 53 in a year to which ISO 8601 gives only 52. */
  extra?: boolean;
}

/** A date such as 03/04/2026, in each order that gives a real day. */
type Either = Partial<Record<DateOrder, Moment>> & { either: true };

/** Excel's number for 1 January 1970. */
export const EXCEL_EPOCH = 25_569;
const DAYS_1900_TO_1904 = 1462;
const TIME = /(?:T| ?,? +|, ?)\d{1,2}:\d\d.*$/;
const LANGUAGES = ["en", "de", "fr", "es", "it", "nl", "pt"];
let monthNames: [name: string, month: number][] | undefined;

function plain(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

function monthNamed(word: string): number | undefined {
  monthNames ??= LANGUAGES.flatMap((language) => {
    const { format } = new Intl.DateTimeFormat(language, { month: "long", timeZone: "UTC" }) as {
      format: (time: number) => string;
    };
    return Array.from({ length: 12 }, (_, month): [string, number] => [
      plain(format(Date.UTC(2000, month))),
      month + 1,
    ]);
  });
  const months = new Set(monthNames.filter(([name]) => name.startsWith(word)).map(([, month]) => month));
  return word.length >= 3 && months.size === 1 ? [...months][0] : undefined;
}

const dayNumber = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / 86_400_000;

/** Only days from 1900 to 2199 count. */
function momentOf(year: string, day: number, span?: number): Moment | undefined {
  return /^(19|2[01])\d\d$/.test(year) ? { day, dated: true, span } : undefined;
}

const fullYear = (year: string): string =>
  year.length === 2 ? (Number(year) < 70 ? "20" : "19") + year : year;

function dateOf(year: string, month: string | number, day?: string): Moment | undefined {
  const [y, m, d] = [fullYear(year), month, day ?? 1].map(Number);
  const isReal = m >= 1 && m <= 12 && d >= 1 && dayNumber(y, m, d) < dayNumber(y, m + 1, 1);
  return isReal ? momentOf(fullYear(year), dayNumber(y, m, d), day ? undefined : DAYS_IN.month) : undefined;
}

/** By ISO 8601, a year's first week is the one with 4 January, and starts on a Monday. */
function firstMonday(year: number): number {
  return dayNumber(year, 1, 4) - ((new Date(Date.UTC(year, 0, 4)).getUTCDay() + 6) % 7);
}

function weekOf(year: string, week: string): Moment | undefined {
  const [y, w] = [fullYear(year), week].map(Number);
  const moment =
    w >= 1 && w <= 53 ? momentOf(fullYear(year), firstMonday(y) + 7 * (w - 1), DAYS_IN.week) : undefined;
  return moment?.day === firstMonday(y + 1) ? { ...moment, extra: true } : moment;
}

/** A retail calendar's week 53 would fall on the next year's week 1, so all later weeks make room for it. */
function withExtraWeeks(moments: (Moment | undefined)[]): (Moment | undefined)[] {
  const extras = [...new Set(moments.flatMap((moment) => (moment?.extra ? moment.day : [])))];
  if (extras.length === 0) return moments;
  return moments.map((moment) => {
    if (!moment) return moment;
    const before = extras.filter((day) => (moment.extra ? day < moment.day : day <= moment.day));
    return { ...moment, day: moment.day + DAYS_IN.week * before.length };
  });
}

function counted(number: number, counts: Counts): Moment {
  const span = counts === "date" || counts === "period" ? 0 : DAYS_IN[counts];
  return { day: number * (span || 1), dated: false, span };
}

/** Whether a cell may be a date as Excel counts them. */
export function isSerial(cell: unknown): boolean {
  return typeof cell === "number" && cell >= 20_000 && cell < 80_000;
}

function fromNumber(number: number, counts: Counts): Moment | undefined {
  const digits = String(number);
  if (isSerial(number)) return { day: Math.floor(number) - EXCEL_EPOCH, dated: true };
  if (/^(19|20)\d{6}$/.test(digits)) return dateOf(digits.slice(0, 4), digits.slice(4, 6), digits.slice(6));
  if (/^(19|20)\d{4}$/.test(digits) && (counts === "week" || counts === "month"))
    return (counts === "week" ? weekOf : dateOf)(digits.slice(0, 4), digits.slice(4));
  return Number.isInteger(number) && number >= 0 && number < 1e7 ? counted(number, counts) : undefined;
}

function withMonthName(text: string): Moment | undefined {
  // A weekday may come first, and "mar" is a Tuesday in three of the languages.
  const month = (text.match(/[a-z]+/g) ?? []).map(monthNamed).filter(Boolean).pop();
  const numbers = text.match(/\d+/g) ?? [];
  const [first = "", second = ""] = numbers;
  if (!month || numbers.length > 2) return undefined;
  if (numbers.length === 0) return counted(month, "month");
  // "Mar-26" is how Excel shows a month; "26 Mar" lacks its year.
  if (numbers.length === 1)
    return first.length === 4 || /^[a-z.]+[-'’]\d\d$/.test(text) ? dateOf(first, month) : undefined;
  return first.length === 4 ? dateOf(first, month, second) : dateOf(second, month, first);
}

/** A date without its time of day, which would make every line of a till's file a different text. */
export function withoutTime(text: string): string {
  return text.length > 10 && text.length < 80 && text.includes(":") ? text.replace(TIME, "") : text;
}

function parse(cell: Cell, counts: Counts): Moment | Either | undefined {
  if (typeof cell === "number") return fromNumber(cell, counts);
  if (typeof cell !== "string" || cell.length >= 80) return undefined;
  const text = plain(withoutTime(cell))
    .replace(/^'|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /, "")
    .replace(/[年月]/g, "-")
    .replace(/[日.-]$/, "");
  let parts: RegExpExecArray | null;
  if (/^\d+([.,]\d+)?$/.test(text) && !/^\d\d?\.\d{4}$|^\d{4}\.\d\d?$/.test(text))
    return fromNumber(Number(text.replace(",", ".")), counts);
  if ((parts = /^(\d{4})[-/. ] ?(\d\d?)[-/. ] ?(\d\d?)$/.exec(text)))
    return dateOf(parts[1], parts[2], parts[3]);
  if ((parts = /^(\d\d?)[-/. ] ?(\d\d?)[-/. ] ?(\d{4}|\d\d)$/.exec(text))) {
    const [dmy, mdy] = [dateOf(parts[3], parts[2], parts[1]), dateOf(parts[3], parts[1], parts[2])];
    return dmy || mdy ? { either: true, dmy, mdy } : undefined;
  }
  if ((parts = /^(?:(\d{4})[-/ ]*)?(?:w|wk|week|kw|cw)[. ]*(\d{1,4})(?:[-/, ]+(\d{4}))?$/.exec(text))) {
    const year = parts[1] ?? parts[3];
    return year ? weekOf(year, parts[2]) : counted(Number(parts[2]), "week");
  }
  if ((parts = /^(\d{4})[-/. ](\d\d?)$|^(\d\d?)[-/. ](\d{4})$/.exec(text)))
    return (counts === "week" ? weekOf : dateOf)(parts[1] ?? parts[4], parts[2] ?? parts[3]);
  if ((parts = /^(\d{4})[- ]?q([1-4])$|^q([1-4])[- ](\d{4})$/.exec(text))) {
    const start = dateOf(parts[1] ?? parts[4], 3 * Number(parts[2] ?? parts[3]) - 2);
    return start && { ...start, span: DAYS_IN.quarter };
  }
  return withMonthName(text);
}

/** Whether a cell is a date in some form; `dated` asks for a real day and not a mere count. */
export function isDate(cell: Cell, counts: Counts, dated = false): boolean {
  const found = parse(cell, counts);
  return found !== undefined && (!dated || "either" in found || found.dated);
}

/** A date such as 03/04/2026, if no other in its column tells whether the day or the month comes first. */
export function ambiguousDate(cells: readonly Cell[]): string | undefined {
  const all = cells.flatMap((cell) => {
    const found = parse(cell, "date");
    return found && "either" in found ? { ...found, text: textOf(cell) } : [];
  });
  return all.every(({ dmy, mdy }) => dmy && mdy)
    ? all.find(({ dmy, mdy }) => dmy?.day !== mdy?.day)?.text
    : undefined;
}

/**
 * The moments in a column's different cells; undefined for one that is no date, or is of another kind
 * than most. The order of day and month goes by the whole column. Throws an `InputError` if that has both orders.
 */
export function readDates(
  cells: readonly Cell[],
  counts: Counts,
  order?: DateOrder,
  date1904 = false,
): (Moment | undefined)[] {
  const parsed = cells.map((cell) =>
    parse(date1904 && isSerial(cell) ? Number(cell) + DAYS_1900_TO_1904 : cell, counts),
  );
  const example = (test: (either: Either) => boolean): string | undefined => {
    const index = parsed.findIndex((found) => found && "either" in found && test(found));
    return index < 0 ? undefined : show(cells[index] as string);
  };
  const [dayFirst, monthFirst] = [example(({ mdy }) => !mdy), example(({ dmy }) => !dmy)];
  if (!order && dayFirst && monthFirst)
    throw new InputError(
      `The dates are mixed: ${dayFirst} has the day first and ${monthFirst} the month. Write them as in 2026-03-31.`,
    );
  const chosen = order ?? (dayFirst ? "dmy" : "mdy");
  const moments = parsed.map((found) => (found && "either" in found ? found[chosen] : found));
  const kindOf = (moment: Moment): string => `${moment.dated} ${moment.span}`;
  const kinds = frequencies(moments.flatMap((moment) => (moment ? kindOf(moment) : [])));
  const [usual] = [...kinds].sort((first, second) => second[1] - first[1])[0] ?? [];
  return withExtraWeeks(moments.map((moment) => (moment && kindOf(moment) === usual ? moment : undefined)));
}

/** The day in a lone cell. Throws an `InputError` if it is none, or leaves the order of day and month open. */
export function dayIn(name: string, cell: Cell, date1904 = false): number {
  const [dayFirst, monthFirst] = (["dmy", "mdy"] as const).map(
    (order) => readDates([cell], "date", order, date1904)[0],
  );
  const found = dayFirst ?? monthFirst;
  if (found?.dated && !found.span && found.day === (monthFirst ?? found).day) return found.day;
  throw new InputError(`${name} is ${showCell(cell)}; it must be a date, such as 2026-03-31.`);
}

/** The days from one row to the next, by the gap that is most common; undefined if no usual one is. */
export function spacingOf(days: readonly number[]): number | undefined {
  const sorted = [...new Set(days)].sort((first, second) => first - second);
  const gaps = sorted.slice(1).map((day, index) => day - sorted[index]);
  if (gaps.length === 0) return undefined;
  const share = (test: (gap: number) => boolean): number => gaps.filter(test).length / gaps.length;
  if (share((gap) => gap < 6) >= 0.5) return 1;
  const regular = [7, 14, 28].find(
    (days) => share((gap) => gap === days) >= 0.5 && share((gap) => gap % days === 0) > 0.8,
  );
  if (regular) return regular;
  if (share((gap) => gap % 7 === 0) === 1 && gaps.includes(7)) return 7;
  return [DAYS_IN.month, DAYS_IN.quarter, DAYS_IN.year].find(
    (days) => share((gap) => Math.abs(gap - days) < 2.6) >= 0.5,
  );
}
