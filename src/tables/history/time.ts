// Which columns tell a line's time, and on which day each line falls.
import { finding } from "../../findings";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import { ambiguousDate, readDates, spacingOf, type DateOrder, type Moment } from "../cells/dates";
import type { Answer } from "./answers";
import { Column } from "./column";
import type { Decisions } from "./decisions";
import { countsOf, holdsDates } from "./suggestions";
import { HEADING, TIME_KEYS } from "./vocabulary";

export interface Time {
  column: Column;
  /** The different days, in order, and each line's place among them: -1 if it has no date. */
  days: Float64Array;
  place: Int32Array;
  spacing?: number;
  dated: boolean;
}

/** A column of dates, or else year, month and day or week together, or else a count of periods. The largest unit comes first. */
function timeColumns(decisions: Decisions): Column[] {
  const all = decisions.suggested("date");
  const ofSale = all.filter(({ phrase }) => !HEADING.otherDate.test(phrase));
  const dates = ofSale.length > 0 ? ofSale : all;
  const date =
    decisions.suggested(...TIME_KEYS).find(({ isChosen }) => isChosen) ??
    (dates[0]?.slot.key
      ? decisions.surest("date", dates)
      : dates.sort((x, y) => x.blankShare - y.blankShare).shift());
  const [day, week, month, year, period] = TIME_KEYS.slice(1).map((key) => decisions.first(key));
  const isWhole = (column: Column | undefined): boolean => column !== undefined && holdsDates(column, true);
  const byParts = year && month && day && !isWhole(month) ? [year, month, day] : undefined;
  // Beside a week, a day's number is its weekday.
  const finest =
    date ?? (isWhole(day) || byParts ? day : undefined) ?? week ?? day ?? month ?? period ?? year;
  if (!finest || isWhole(finest)) return finest ? [finest] : [];
  if (year && /week|month/.test(countsOf(finest))) return [year, finest];
  const problem = "The history has a day and a month, but no whole date. Add a column Date or Year.";
  if (month && finest === day && !byParts) decisions.problems.push(new InputError(problem));
  return finest === day ? (byParts ?? [day]) : [finest];
}

const daysIn = (moments: readonly (Moment | undefined)[]): Float64Array =>
  Float64Array.from(new Set(moments.flatMap((moment) => moment?.day ?? []))).sort();

/** Undefined for a history without a time, in which each row is a period. */
export function decideTime(decisions: Decisions): Time | undefined {
  const parts = timeColumns(decisions).map((column) => decisions.take(column));
  if (parts.length === 0) return undefined;
  const finest = parts[parts.length - 1];
  const column = parts.length > 1 ? Column.joined(finest.slot, parts, (texts) => texts.join(" ")) : finest;
  const [cells, counts] = [column.map((cell) => cell), countsOf(finest)];
  const read = (order?: DateOrder): (Moment | undefined)[] =>
    readDates(cells, counts, order, decisions.profile.shape.source.date1904);
  const stated = /\b(?:(dd?|tt)|mm?)\W(?:dd?|mm?)\W[yj]{2}/i.exec(finest.label);
  let order = decisions.answers.order ?? (stated ? (stated[1] ? "dmy" : "mdy") : undefined);
  const example = order ? undefined : ambiguousDate(cells);
  if (example) {
    // The right order mostly spans the fewer days.
    const [dmy, mdy] = [read("dmy"), read("mdy")].map(daysIn).map((days) => days[days.length - 1] - days[0]);
    order = mdy < dmy ? "mdy" : "dmy";
    const answers = [order, mdy < dmy ? "dmy" : "mdy"].map((one): Answer => ["date order", one]);
    decisions.ask(finding("whichDateOrder", example), answers);
  }
  const found = attempt(() => read(order));
  if (found instanceof InputError) decisions.problems.push(found);
  const moments = found instanceof ToolkitError ? read("dmy") : found;

  const days = daysIn(moments);
  const places = new Map([...days].map((day, place) => [day, place]));
  const placeOf = Int32Array.from(moments, (moment) => places.get(moment?.day ?? NaN) ?? -1);
  const { span, dated = false } = moments.find(Boolean) ?? {};
  const headed = counts === "week" || counts === "month" ? DAYS_IN[counts] : undefined;
  // Till lines are by the day, however few of them there are.
  const ofTill = dated && decisions.first("receipt") ? 1 : undefined;
  const spacing = span === 0 ? undefined : (span ?? headed ?? spacingOf([...days]) ?? ofTill);
  return { column, days, place: column.codes.map((code) => placeOf[code]), spacing, dated };
}
