// What the lines say of whether the store was open, and whether the shelf had stock.
import { finding } from "../../findings";
import { InputError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import { showCell, textOf } from "../cells/cell";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { Figures, placeOf, type Faults } from "./figures";
import type { Lines } from "./line-table";
import { exceedsOne, periodOf } from "./suggestions";
import { HEADING } from "./vocabulary";
import { answerIn, CLOCK, STATES } from "./words";

/** The opening hours in a day, where neither the user nor the rows tell. */
const USUAL_HOURS = 12;
/** A day that sells under this share of another had an empty shelf throughout. */
const EMPTY = 0.2;

/** A column of yes and no: for each cell, from 0 for open or in stock to 1 for neither. NaN where it says nothing. */
export interface Flags extends Faults {
  lacks: number[];
}

function flagsIn(
  decisions: Decisions,
  column: Column,
  state: keyof typeof STATES,
  yesIsGood: boolean,
): Flags {
  const bad = new Set<number>();
  const lacks = column.values.map((raw, code) => {
    const [answer = NaN, text] = [answerIn(raw), textOf(column.cell(code))];
    const share = Math.max(0, Math.min(1, column.slot.unit.percent && answer > 1 ? answer / 100 : answer));
    if (!Number.isNaN(answerIn(raw))) return yesIsGood ? 1 - share : share;
    const place =
      state === "stock" && !yesIsGood && CLOCK.test(text)
        ? 1
        : STATES[state].findIndex((words) => words.test(text));
    if (place < 0) bad.add(code);
    return place < 0 ? NaN : place;
  });
  const problemAt = (line: number): InputError =>
    new InputError(
      `${column.label}${placeOf(decisions, column, line)} is ${showCell(column.cell(column.codes[line]))}; it must be yes or no.`,
    );
  return { codes: column.codes, lacks, bad, problemAt };
}

export function decideDoors(decisions: Decisions): Flags[] {
  return decisions
    .takeAll("open", "closed")
    .map((column) => flagsIn(decisions, column, "store", decisions.roles.get(column) === "open"));
}

/** The share of each cell's period that was out of stock, and the opening hours in a day if it took them to tell. */
function timeOutIn(
  decisions: Decisions,
  column: Column,
  units: Float64Array,
  days: number,
): { figures: Figures; shares: Float64Array; hours?: number } {
  const figures = new Figures(decisions, column, "timeOut");
  const most = figures.values.reduce((largest, time) => Math.max(largest, Math.abs(time) || 0), 0);
  const meanSold = (time: number): number => {
    const sold = units.filter((_, line) => figures.at(line) === time);
    return Math.abs(sold.reduce((sum, one) => sum + (one || 0), 0)) / sold.length;
  };
  const [atMost, atNone] = [meanSold(most), meanSold(0)];
  // "Stock hours" may count either way, but only an empty shelf sells nothing.
  const isIn =
    decisions.likely(column) === "timeIn" ||
    (!HEADING.outOfStock.test(column.phrase) && atNone < EMPTY * atMost);
  decisions.take(column, isIn ? "timeIn" : "timeOut");
  const period = periodOf(column);
  const inDays = period === "day" && !/hour|hrs|min/.test(column.phrase);
  const perHour = period === "minute" ? DAYS_IN.hour / DAYS_IN.minute : 1;
  const longest = most / perHour / days;
  const isShown = isIn || atMost < EMPTY * atNone;
  const hours = decisions.answers.hours ?? (isShown ? longest : Math.max(USUAL_HOURS, longest + 1));
  const shares = figures.values.map((time) => {
    const share = Math.min(1, Math.abs(time) / (inDays ? days : hours * perHour * days));
    return isIn ? 1 - share : share > 0 ? share : NaN;
  });
  if (inDays || most === 0) return { figures, shares };
  decisions.findings.push(
    finding(decisions.answers.hours || isShown ? "openingHours" : "assumedHours", column.label, isIn, hours),
  );
  return { figures, shares, hours };
}

export interface Shelves extends Pick<Lines, "shelf" | "timeOut"> {
  faults: Faults[];
  hours?: number;
}

/** The time out of stock outweighs a flag, and a flag the closing stock. A row covers `days` days. */
export function decideShelves(decisions: Decisions, units: Float64Array, days = 1): Shelves {
  const counts = decisions
    .suggested("soldOut")
    .filter((column) => !column.isChosen && !column.slot.unit.percent && exceedsOne(column));
  for (const column of counts)
    decisions.ask(
      finding("whichStockOut", column.label),
      (["timeOut", "soldOut", undefined] as const).map((role) => decisions.answer(role, column)),
    );
  const [timed] = [...decisions.suggested("timeOut", "timeIn"), ...counts] as (Column | undefined)[];
  const time = timed && timeOutIn(decisions, timed, units, days);
  const flags = decisions
    .takeAll("soldOut", "inStock")
    .map((column) => flagsIn(decisions, column, "stock", decisions.roles.get(column) === "inStock"));
  const stock = decisions.take(decisions.suggested("stock")[0] as Column | undefined);
  if (!time && !stock && flags.length === 0) return { faults: [] };
  const isEmpty = stock?.values.map((raw) => answerIn(raw) === 0);
  const shelf: Lines["shelf"] = new Array<"stocked">(units.length).fill("stocked");
  const timeOut = time || flags.length > 0 ? new Float64Array(units.length) : undefined;
  for (let line = 0; line < units.length; line++) {
    const share = time ? time.shares[time.figures.codes[line]] : NaN;
    let lack = share;
    for (let part = 0; part < flags.length && Number.isNaN(lack); part++)
      lack = flags[part].lacks[flags[part].codes[line]];
    if (lack > 0) shelf[line] = "ranOut";
    else if (Number.isNaN(lack) && stock && isEmpty?.[stock.codes[line]]) shelf[line] = "empty";
    // A plain yes does not say for how long.
    if (timeOut && lack > 0 && (lack < 1 || share === 1)) timeOut[line] = lack;
  }
  return { shelf, timeOut, faults: time ? [time.figures, ...flags] : flags, hours: time?.hours };
}
