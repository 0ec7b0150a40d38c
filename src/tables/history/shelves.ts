// What the lines say of whether the store was open, and whether the shelf had stock.
import { mean } from "../../model/lists";
import type { Lines } from "./line-table";
import { finding } from "../../findings";
import { InputError } from "../../model/errors";
import { DAYS_IN } from "../../model/periods";
import { showCell, textOf } from "../cells/cell";
import type { Column } from "./column";
import type { Decisions } from "./decisions";
import { Figures } from "./figures";
import { exceedsOne, periodOf } from "./suggestions";
import { HEADING } from "./vocabulary";
import { answerIn, CLOCK, STATES } from "./words";

/** The opening hours in a day, where neither the user nor the rows tell. */
const USUAL_HOURS = 12;
/** A day that sells under this share of another had an empty shelf throughout. */
const EMPTY = 0.2;

/** For each cell's code, from 0 for open or in stock to 1 for neither. NaN where it says nothing. */
interface Lacks {
  codes: Int32Array;
  lacks: ArrayLike<number>;
}

export interface Shelves extends Pick<Lines, "shelf" | "timeOut"> {
  doors: Lacks[];
  /** The opening hours in a day, where the time out of stock needs them. */
  hours?: number;
}

/** Takes the columns of yes and no in which yes is good, and those in which it is bad. */
function flagsIn(
  decisions: Decisions,
  state: keyof typeof STATES,
  good: "open" | "inStock",
  bad: "closed" | "soldOut",
): Lacks[] {
  return decisions.takeAll(good, bad).map((column) => {
    const { codes, slot, label } = column;
    const role = decisions.roles.get(column);
    const lacks = column.map((cell) => {
      const answer = answerIn(cell);
      if (Number.isNaN(answer) && role === "soldOut" && CLOCK.test(textOf(cell))) return 1;
      if (Number.isNaN(answer)) return STATES[state].findIndex((words) => words.test(textOf(cell)));
      const share = Math.max(
        0,
        Math.min(1, slot.unit.percent && Number(answer) > 1 ? Number(answer) / 100 : Number(answer)),
      );
      return role === good ? 1 - share : share;
    });
    const problemAt = (line: number): InputError =>
      new InputError(
        `${label}${decisions.profile.place(line, column)} is ${showCell(column.cellAt(line))}; it must be yes or no.`,
      );
    decisions.checks.push({
      codes,
      bad: new Map(lacks.flatMap((lack, code) => (lack < 0 ? [[code, problemAt]] : []))),
    });
    return { codes, lacks };
  });
}

/** The share of each cell's period that was out of stock. A row covers `days` days. */
function timeOutIn(
  decisions: Decisions,
  column: Column,
  units: Float64Array,
  days: number,
): Lacks & Pick<Shelves, "hours"> {
  const figures = new Figures(decisions, column, "timeOut");
  const { most, codes } = figures;
  const [atMost, atNone] = [most, 0].map((time) =>
    Math.abs(mean(units.filter((_, line) => figures.on(line) === time).map((sold) => sold || 0))),
  );
  // "Stock hours" may count either way, but only an empty shelf sells nothing.
  const isIn =
    decisions.likely.get(column) === "timeIn" ||
    (!HEADING.outOfStock.test(column.phrase) && atNone < EMPTY * atMost);
  figures.take(isIn ? "timeIn" : "timeOut");
  const inDays = periodOf(column) === "day" && !/hour|hrs|min/.test(column.phrase);
  const perHour = periodOf(column) === "minute" ? DAYS_IN.hour / DAYS_IN.minute : 1;
  const shown =
    decisions.answers.hours ?? (isIn || atMost < EMPTY * atNone ? most / perHour / days : undefined);
  const hours = shown ?? Math.max(USUAL_HOURS, most / perHour / days + 1);
  const lacks = figures.values.map((time) => {
    const share = Math.min(1, Math.abs(time) / (inDays ? days : hours * perHour * days));
    return isIn ? 1 - share : share > 0 ? share : NaN;
  });
  if (inDays || most === 0) return { codes, lacks };
  decisions.findings.push(finding(shown ? "openingHours" : "assumedHours", column.label, isIn, hours));
  return { codes, lacks, hours };
}

/** The time out of stock outweighs a flag, and a flag the closing stock. */
export function decideShelves(decisions: Decisions, units: Float64Array, days = 1): Shelves {
  const doors = flagsIn(decisions, "store", "open", "closed");
  const counts = decisions
    .suggested("soldOut")
    .find((one) => !one.isChosen && !one.slot.unit.percent && exceedsOne(one));
  if (counts)
    decisions.askRole(finding("whichStockOut", counts.label), counts, ["timeOut", "soldOut", undefined]);
  const timed = decisions.first("timeOut", "timeIn") ?? counts;
  const time = timed && timeOutIn(decisions, timed, units, days);
  const all = [...(time ? [time] : []), ...flagsIn(decisions, "stock", "inStock", "soldOut")];
  const stock = decisions.take(decisions.first("stock"));
  if (!stock && all.length === 0) return { doors };
  const isEmpty = stock?.map((cell) => answerIn(cell) === 0);
  const shelf: Lines["shelf"] = new Array<"stocked">(units.length).fill("stocked");
  const timeOut = all.length > 0 ? new Float64Array(units.length) : undefined;
  for (let line = 0; line < units.length; line++) {
    let lack = NaN;
    let part = 0;
    for (; part < all.length && Number.isNaN(lack); part++) lack = all[part].lacks[all[part].codes[line]];
    if (lack > 0) shelf[line] = "ranOut";
    else if (Number.isNaN(lack) && stock && isEmpty?.[stock.codes[line]]) shelf[line] = "empty";
    // A plain yes does not say for how long.
    if (timeOut && lack > 0 && (lack < 1 || all[part - 1] === time)) timeOut[line] = lack;
  }
  return { doors, shelf, timeOut, hours: time?.hours };
}
