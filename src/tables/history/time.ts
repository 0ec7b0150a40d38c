// Which columns tell a line's time, and on which day each line falls.
import { finding } from "../../findings";
import { attempt, InputError, ToolkitError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import type { Cell } from "../cells/cell";
import { ambiguousDate, readDates, spacingOf, type DateOrder, type Moment } from "../cells/dates";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { crossed, firstRows } from "./groups";
import { countsOf, holdsDates } from "./suggestions";
import { HEADING, TIME_KEYS } from "./vocabulary";

export interface Time {
  /** The different days, in order, and each line's place among them: -1 if it has no date. */
  days: Float64Array;
  place: Int32Array;
  cellAt: (line: number) => Cell;
  spacing?: number;
  dated: boolean;
  /** Whether the dates came with times of day. */
  hasTimes: boolean;
}

/** A column of dates, or else year, month and day or week together, or else a count of periods. The largest unit comes first. */
function timeColumns(decisions: Decisions): Column[] {
  const [chosen] = decisions.suggested(...TIME_KEYS).filter(({ isChosen }) => isChosen) as (
    Column | undefined
  )[];
  const dates = decisions.suggested("date");
  const [headed, ofSale] = [
    dates.filter(({ slot }) => slot.key),
    dates.filter(({ phrase }) => !HEADING.otherDate.test(phrase)),
  ];
  const filled = ({ codes, tallies, values }: Column): number =>
    codes.length - (tallies[values.indexOf("")] ?? 0);
  const named = headed.some((column) => ofSale.includes(column))
    ? headed.filter((column) => ofSale.includes(column))
    : headed;
  const [unnamed] = [...ofSale, ...dates].sort((first, second) => filled(second) - filled(first));
  const date = chosen ?? decisions.surest("date", named) ?? (unnamed as Column | undefined);
  const [day, week, month, year, period] = TIME_KEYS.slice(1).map(
    (key): Column | undefined => decisions.suggested(key)[0],
  );
  const isWhole = (column: Column | undefined): boolean => column !== undefined && holdsDates(column, true);
  const byParts = year && month && day && !isWhole(month) ? [year, month, day] : undefined;
  // Beside a week, a day's number is its weekday.
  const finest =
    date ?? (isWhole(day) || byParts ? day : undefined) ?? week ?? day ?? month ?? period ?? year;
  if (!finest || isWhole(finest)) return finest ? [finest] : [];
  if (year && /week|month/.test(countsOf(finest))) return [year, finest];
  if (month && finest === day && !byParts)
    decisions.problems.push(
      new InputError("The history has a day and a month, but no whole date. Add a column Date or Year."),
    );
  return finest === day ? (byParts ?? [day]) : [finest];
}

/** The days from the first date to the last. Of two orders of day and month, the right one mostly spans fewer. */
function spanOf(moments: readonly (Moment | undefined)[]): number {
  const days = Float64Array.from(moments.flatMap((moment) => moment?.day ?? [])).sort();
  return days[days.length - 1] - days[0];
}

/** Undefined for a history without a time, in which each row is a period. */
export function decideTime(decisions: Decisions): Time | undefined {
  const columns = timeColumns(decisions).map((column) => decisions.take(column));
  if (columns.length === 0) return undefined;
  const [first, ...others] = columns;
  const finest = columns[columns.length - 1];
  const groups = crossed(first, ...others);
  const joined = (line: number): Cell =>
    columns
      .map((column) => column.textAt(line))
      .join(" ")
      .trim() || null;
  const cells =
    others.length > 0
      ? Array.from(firstRows(groups), joined)
      : first.values.map((_, code) => first.cell(code));

  const counts = countsOf(finest);
  const read = (order?: DateOrder): (Moment | undefined)[] =>
    readDates(cells, counts, order, decisions.profile.shape.source.date1904);
  const stated = /\b(?:(dd?|tt)|mm?)\W(?:dd?|mm?)\W[yj]{2}/i.exec(finest.label);
  let order = decisions.answers.order ?? (stated ? (stated[1] ? "dmy" : "mdy") : undefined);
  const example = order ? undefined : ambiguousDate(cells);
  if (example) {
    const orders = (["dmy", "mdy"] as const).slice().sort((x, y) => spanOf(read(x)) - spanOf(read(y)));
    decisions.ask(
      finding("whichDateOrder", example),
      orders.map((one) => ["date order", one]),
    );
    [order] = orders;
  }
  const found = attempt(() => read(order));
  if (found instanceof InputError) decisions.problems.push(found);
  const moments = found instanceof ToolkitError ? read("dmy") : found;

  const known = moments.filter((moment) => moment !== undefined);
  const days = Float64Array.from(new Set(known.map(({ day }) => day))).sort();
  const places = new Map([...days].map((day, place) => [day, place]));
  const placeOf = Int32Array.from(moments, (moment) => places.get(moment?.day ?? NaN) ?? -1);
  const { span, dated = false } = known[0] ?? {};
  const headed = counts === "week" || counts === "month" ? DAYS_IN[counts] : undefined;
  return {
    days,
    place: groups.codes.map((code) => placeOf[code]),
    cellAt: (line) => cells[groups.codes[line]],
    spacing: span === 0 ? undefined : (span ?? headed ?? spacingOf([...days])),
    dated,
    hasTimes: finest.hasTimes,
  };
}
